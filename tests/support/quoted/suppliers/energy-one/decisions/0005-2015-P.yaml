# yaml-language-server: $schema=../../../../schema/decision.json
number: 0005/2015/P
issued: 2014-12-19
supplier: "31366937"
commodity: gas
valid_from: 2015-01-01
valid_through: 2016-12-31
source:
  title: {sk: Rozhodnutie ÚRSO 0005/2015/P, en: ÚRSO decision 0005/2015/P}
  note: {sk: Spis 7826-2014-BA, en: File 7826-2014-BA}
schedules:
  - customers: [household]
    covers: supply-and-network
    part_month: days-of-month
    unit: EUR/kWh
    clauses: {prices: "a)", covers: "1.9, 5.2", part_month: "5.3"}
    uncapped: [D4]
    overflow: {above: 68575, tariff: D4, clause: "5.11"}
    tariffs:
      D1:
        monthly_fee: 1.76
        energy: 0.0533
        annual_kwh: {through: 2110, recommended: true, clause: "3"}
      D2:
        monthly_fee: 4.15
        energy: 0.0396
        annual_kwh: {above: 2110, through: 17935, recommended: true, clause: "3"}
      D3:
        monthly_fee: 6.46
        energy: 0.0380
        annual_kwh: {above: 17935, through: 68575, recommended: true, clause: "3"}
conditions:
  sk: |
    - **Kto má nárok (1.2).** Ľudia, ktorí plyn používajú doma a nepodnikajú s ním. Spoločná kotolňa bytového domu sem nepatrí.
    - **Výber tarify (3, 4.1, 4.9).** Pásma spotreby sú len odporúčaním, no zjavne nevhodnú tarifu si vybrať nemožno. Dohodnutou tarifou sa ocení celá spotreba.
    - **Zmena tarify (4.3 až 4.8).** Žiada sa o ňu písomne, spravidla najskôr po 12 mesiacoch. Skôr sa dá po zmene spotrebičov, s ktorou vopred súhlasil prevádzkovateľ siete. Zmena podlieha schváleniu dodávateľa a platí od začiatku ďalšieho mesiaca. Kým trvá zmluva o distribúcii, dá sa prejsť iba na vyššiu tarifu. Dodávateľ môže tarifu zmeniť aj sám, ak prevádzkovateľ siete pre zmenu predpisov preradí odberné miesto.
    - **Neúplný mesiac (5.3).** Platí sa pomerná časť podľa počtu dní daného mesiaca. Kým je plynomer pre ohlásenú rekonštrukciu odmontovaný, stála platba sa neúčtuje.
    - **Čo sa platí navyše (1.9, 5.6, 5.8, 5.9).** Distribúcia už v cene je, dane nie. Pribudnúť môže distribúcia cez nadväzujúce siete a služby, ktoré si zákazník objednal alebo vyvolal.
    - **Nad 68 575 kWh (5.11).** Ak spotreba za fakturačné obdobie, ktoré zasahuje do roka 2015, prekročí túto hranicu, stála platba zostáva, ale všetok plyn sa ocení sadzbou tarify D4 z cenníka dodávateľa. O neskorších obdobiach tento bod nehovorí. Pre D4 rozhodnutie maximálnu cenu neurčuje.
    - **Preddavky a vyúčtovanie (1.11, 5.7, 5.10).** Preddavok je aspoň vo výške stálej platby. Vyúčtovanie príde najmenej raz za rok a preplatok sa vracia do 14 dní od odoslania faktúry.
  en: |
    - **Who qualifies (1.2).** People who use gas at home and not for business. The shared boiler of a block of flats does not qualify.
    - **Choosing a tariff (3, 4.1, 4.9).** The consumption bands are only advice, though a plainly unsuitable tariff cannot be chosen. All the gas is priced at the agreed tariff.
    - **Changing tariff (4.3 to 4.8).** Ask in writing, as a rule after 12 months. You may ask sooner after a change of appliances to which the network operator agreed beforehand. The change needs the supplier's approval, and starts with the next month. While the distribution contract runs, you can only move up. The supplier may also change your tariff itself, if a change in the law makes the operator reclassify your site.
    - **Part months (5.3).** You pay a share by the days of that month. No fee is due while the meter is removed for announced rebuilding work.
    - **What comes on top (1.9, 5.6, 5.8, 5.9).** Distribution is included; taxes are not. Distribution through further connected networks may be added, as may services that you order or cause.
    - **Above 68,575 kWh (5.11).** If you use more than this in a billing period that reaches into 2015, the fee stays, but all the gas costs the D4 rate from the supplier's own list. The clause says nothing of later periods. The decision sets no maximum for D4.
    - **Advances and settlement (1.11, 5.7, 5.10).** An advance is at least the monthly fee. You are billed at least once a year, and an overpayment comes back within 14 days of the bill being sent.
