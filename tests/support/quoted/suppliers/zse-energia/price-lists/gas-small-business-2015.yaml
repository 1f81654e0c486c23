# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Plyn pre malé podniky 2015, en: Gas for small businesses 2015}
supplier: "36677281"
commodity: gas
customers: small-business
valid_from: 2015-01-01
valid_through: 2016-12-31
decision: 0003/2015/P
covers: supply
part_month: days-of-month
unit: EUR/kWh
clauses: {prices: I, covers: II.5.4, part_month: II.5.2}
eligibility:
  small-business: {max_annual_kwh: 100000, clause: II.1.1}
source:
  title:
    sk: Cenník plynu ZSE Energia pre malé podniky, účinný od 1. 1. 2015
    en: ZSE Energia's gas price list for small businesses, effective 1 January 2015
tariffs:
  M1:
    name: FirmaMiniPlyn
    monthly_fee: 1.11
    energy: 0.03680
    with_vat: {monthly_fee: 1.33, energy: 0.04416}
    annual_kwh: {through: 2110, recommended: true, clause: "II.3"}
    clause: I.1
  M2:
    name: FirmaMediumPlyn
    monthly_fee: 1.21
    energy: 0.03630
    with_vat: {monthly_fee: 1.45, energy: 0.04356}
    annual_kwh: {above: 2110, through: 17935, recommended: true, clause: "II.3"}
    clause: I.2
  M3:
    name: FirmaMaxiPlyn
    monthly_fee: 1.58
    energy: 0.03610
    with_vat: {monthly_fee: 1.90, energy: 0.04332}
    annual_kwh: {above: 17935, through: 68575, recommended: true, clause: "II.3"}
    clause: I.3
  M4:
    name: FirmaKompletPlyn
    monthly_fee: 2.06
    energy: 0.03600
    with_vat: {monthly_fee: 2.47, energy: 0.04320}
    annual_kwh: {above: 68575, recommended: true, clause: "II.3"}
    clause: I.4
note:
  sk: Cenník neuvádza, dokedy platí. Bod II.1.1 hovorí o rokoch 2015 a 2016, preto ho vedieme do 31. decembra 2016.
  en: The list gives no end date. Clause II.1.1 speaks of 2015 and 2016, so we record it through 31 December 2016.
conditions:
  sk: |
    - **Kto má nárok (II.1.1 až II.1.3).** Podnik, ktorý odoberal plyn celý predminulý rok a na všetkých miestach spolu spotreboval najviac 100 000 kWh. Ak dodávateľ spotrebu nepozná, treba ju doložiť. Kto dostal tarifu neoprávnene, môže o ňu prísť a dodávateľ mu spotrebu doúčtuje v cenách pre ostatné podniky.
    - **Výber tarify (II.3, II.4.1, II.4.2).** Dohodne sa pre každé miesto zvlášť a ocení sa ňou celá spotreba, aj keď vyjde mimo pásma.
    - **Zmena tarify (II.4.3, II.4.4).** Písomne, spravidla najskôr po 12 mesiacoch; skôr po zmene spotrebičov, s ktorou vopred súhlasil prevádzkovateľ siete. Platí odo dňa po doručení žiadosti.
    - **Neúplný mesiac (II.5.2).** Platí sa pomerná časť podľa počtu dní daného mesiaca. Kým je plynomer pre ohlásenú rekonštrukciu odmontovaný, stála platba sa neúčtuje; jeho demontáž a montáž však platí zákazník.
    - **Čo sa platí navyše (II.5.4, II.5.10, II.6).** Preprava, distribúcia vrátane nadväzujúcich sietí, uskladnenie za neregulovanú cenu, spotrebná daň a DPH.
    - **Preddavky a vyúčtovanie (II.5.6, II.5.7, II.5.11).** Preddavky zahŕňajú aj sieťové poplatky. Vyúčtovanie príde najmenej raz za rok a preplatok sa vracia do 14 dní od odoslania faktúry.
  en: |
    - **Who qualifies (II.1.1 to II.1.3).** A business that took gas throughout the year before last and used at most 100,000 kWh across all its sites. If the supplier has no record of that, you must prove it. If you had the tariff without qualifying, the supplier may withdraw it and bill your past use at its prices for other businesses.
    - **Choosing a tariff (II.3, II.4.1, II.4.2).** It is agreed site by site and prices all the gas, even if your use falls outside its band.
    - **Changing tariff (II.4.3, II.4.4).** In writing, as a rule after 12 months; sooner after a change of appliances to which the network operator agreed beforehand. It starts the day after the request arrives.
    - **Part months (II.5.2).** You pay a share by the days of that month. No fee is due while the meter is removed for announced rebuilding work, but you pay for its removal and refitting.
    - **What comes on top (II.5.4, II.5.10, II.6).** Transmission, distribution including further connected networks, storage at an unregulated price, excise and VAT.
    - **Advances and settlement (II.5.6, II.5.7, II.5.11).** Advances include the network charges. You are billed at least once a year, and an overpayment comes back within 14 days of the bill being sent.
