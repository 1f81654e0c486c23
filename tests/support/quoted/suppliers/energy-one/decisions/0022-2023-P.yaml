# yaml-language-server: $schema=../../../../schema/decision.json
number: 0022/2023/P
issued: 2022-12-28
supplier: "31366937"
commodity: gas
valid_from: 2023-01-01
valid_through: 2023-12-31
source:
  title: {sk: Rozhodnutie ÚRSO 0022/2023/P, en: ÚRSO decision 0022/2023/P}
  note: {sk: Spis 6646-2022-BA, en: File 6646-2022-BA}
schedules:
  - customers: [household]
    covers: supply
    part_month: days-of-month
    unit: EUR/kWh
    clauses: {prices: A1, covers: "A2 1.9, 5.8", part_month: A2 5.3}
    tariffs:
      "2":
        monthly_fee: 1.50
        energy: 0.1059
        annual_kwh: {above: 2138, through: 18173, clause: "223/2016 Z. z., § 15"}
        aliases: [TO2]
        misreadings: ["702", T02, 7O2]
      "3":
        monthly_fee: 1.50
        energy: 0.1059
        annual_kwh: {above: 18173, through: 42760, clause: "223/2016 Z. z., § 15"}
        aliases: [TO3]
        misreadings: ["703", T03, 7O3]
  - customers: [small-business]
    covers: supply
    part_month: days-of-month
    unit: EUR/kWh
    clauses: {prices: B1, covers: "B2 1.9, 5.8", part_month: B2 5.3}
    eligibility:
      small-business: {max_annual_kwh: 100000, clause: B2 1.1}
    tariffs:
      "2":
        monthly_fee: 1.50
        energy: 0.1059
        annual_kwh: {above: 2138, through: 18173, clause: "223/2016 Z. z., § 15"}
        aliases: [TO2]
        misreadings: ["702", T02, 7O2]
note:
  sk: |
    Kódy taríf sú neisté. Náš sken je zle čitateľný; zrejme v ňom stojí „TO2“ a „TO3“.
    Odôvodnenie hovorí o tarifných skupinách 2 a 3, preto ich vedieme pod týmito číslami.

    Pásma spotreby rozhodnutie neurčuje, odkazuje na skupiny prevádzkovateľa siete (A2 3, B2 3).
    Hranice sme prevzali z § 15 vyhlášky č. 223/2016 Z. z.; rovnaké má § 10 vyhlášky č. 147/2024 Z. z.
  en: |
    The tariff codes are in doubt. Our scan is hard to read; it most likely says "TO2" and "TO3".
    The reasoning speaks of tariff groups 2 and 3, so we record them under those numbers.

    The decision sets no consumption bands and refers to the network operator's groups (A2 3, B2 3).
    We took the limits from § 15 of Decree 223/2016; § 10 of Decree 147/2024 has the same ones.
conditions:
  sk: |
    Čísla bodov sú rovnaké v časti A2 (domácnosti) aj B2 (ostatní zraniteľní odberatelia, u nás malé podniky).

    - **Kto má nárok (1.1).** Ľudia, ktorí plyn používajú doma a nepodnikajú s ním, okrem spoločných kotolní. Mimo domácností ten, kto v predošlom roku spotreboval na všetkých miestach spolu najviac 100 000 kWh; ak dodávateľ spotrebu nepozná, treba ju doložiť.
    - **Ktoré tarify majú cenu (A1, B1).** Pre domácnosti iba skupiny 2 a 3, mimo domácností iba skupina 2.
    - **Výber tarify (3, 4.1, 4.9).** Tarifa sa riadi distribučnou skupinou odberného miesta a musí zhruba zodpovedať spotrebe. Ocení sa ňou celá spotreba.
    - **Zmena tarify (4.3 až 4.8).** Žiada sa o ňu písomne, spravidla najskôr po 12 mesiacoch. Skôr sa dá po zmene spotrebičov, s ktorou vopred súhlasil prevádzkovateľ siete. Zmena podlieha schváleniu dodávateľa a platí od začiatku ďalšieho mesiaca. Kým trvá zmluva o distribúcii, dá sa prejsť iba na vyššiu tarifu. Dodávateľ môže tarifu zmeniť aj sám, ak prevádzkovateľ siete pre zmenu predpisov preradí odberné miesto.
    - **Neúplný mesiac (5.3).** Platí sa pomerná časť podľa počtu dní daného mesiaca. Kým je plynomer pre ohlásenú rekonštrukciu odmontovaný, stála platba sa neúčtuje.
    - **Čo sa platí navyše (1.9, 5.6, 5.8 až 5.10).** Preprava, distribúcia a objednané či vyvolané služby. Mimo domácností môže pribudnúť aj uskladnenie plynu.
    - **Preddavky a vyúčtovanie (1.11, 5.7, 5.11).** Preddavok je aspoň vo výške stálej platby. Vyúčtovanie príde najmenej raz za rok a preplatok sa vracia do 14 dní od vystavenia faktúry.
  en: |
    The clause numbers are the same in part A2 (households) and part B2 (other vulnerable customers, our small businesses).

    - **Who qualifies (1.1).** People who use gas at home and not for business, shared boilers excepted. Outside households, anyone who used at most 100,000 kWh across all their sites in the year before; if the supplier has no record of that, you must prove it.
    - **Which tariffs are priced (A1, B1).** For households only groups 2 and 3; outside households only group 2.
    - **Choosing a tariff (3, 4.1, 4.9).** The tariff follows the site's distribution group and must roughly fit the consumption. All the gas is priced at it.
    - **Changing tariff (4.3 to 4.8).** Ask in writing, as a rule after 12 months. You may ask sooner after a change of appliances to which the network operator agreed beforehand. The change needs the supplier's approval, and starts with the next month. While the distribution contract runs, you can only move up. The supplier may also change your tariff itself, if a change in the law makes the operator reclassify your site.
    - **Part months (5.3).** You pay a share by the days of that month. No fee is due while the meter is removed for announced rebuilding work.
    - **What comes on top (1.9, 5.6, 5.8 to 5.10).** Transmission, distribution, and services that you order or cause. Outside households, gas storage may be added too.
    - **Advances and settlement (1.11, 5.7, 5.11).** An advance is at least the monthly fee. You are billed at least once a year, and an overpayment comes back within 14 days of the bill's date.
