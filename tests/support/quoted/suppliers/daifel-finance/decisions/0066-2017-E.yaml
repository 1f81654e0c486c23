# yaml-language-server: $schema=../../../../schema/decision.json
number: 0066/2017/E
issued: 2016-12-21
supplier: "46195165"
commodity: electricity
valid_from: 2017-01-01
valid_through: 2021-12-31
source:
  title: {sk: Rozhodnutie ÚRSO 0066/2017/E, en: ÚRSO decision 0066/2017/E}
  note: {sk: Spis 6495-2016-BA, en: File 6495-2016-BA}
schedules:
  - customers: [household, small-business]
    covers: supply
    part_month: days-of-year
    unit: EUR/MWh
    clauses: {prices: III.1, covers: "I.6, I.8", part_month: I.17}
    eligibility:
      small-business: {max_annual_kwh: 30000, clause: II.1}
    tariffs:
      DD1:
        monthly_fee: 0.0000
        energy: 41.5221
        replaces: [DMP1, DMP2, DMP3]
doubt:
  sk: Rozhodnutie sa mohlo neskôr zmeniť; žiadnu jeho zmenu nemáme.
  en: The decision may have been amended later; we hold no amendment of it.
note:
  sk: |
    Rozhodnutie vychádza z vyhlášky č. 260/2016 Z. z., ktorú vo februári 2017 nahradila vyhláška č. 18/2017 Z. z.
    Mohlo sa preto neskôr zmeniť, no žiadnu jeho zmenu v katalógu nemáme.
  en: |
    The decision is based on Decree 260/2016, which gave way to Decree 18/2017 in February 2017.
    It may therefore have been amended later, but we hold no amendment of it.
conditions:
  sk: |
    - **Kto má nárok (I.2, II.1, II.2).** Domácnosti a malé podniky. Malý podnik spotrebuje na všetkých miestach spolu najviac 30 000 kWh za rok. Rozhoduje predminulý rok, u nového odberateľa plán. Ak dodávateľ spotrebu nepozná, podnik ju musí doložiť faktúrami; dovtedy na tieto ceny nemá nárok.
    - **Sadzby (I.10, I.11, II.3, III.1).** Schválenú cenu má iba jednopásmová DD1, ktorá nahradila aj DMP1, DMP2 a DMP3. Text spomína DD2 až DD5 a DD9, cenu im však neurčuje. Sadzba za dodávku sa viaže na zodpovedajúcu distribučnú sadzbu.
    - **Zmena sadzby (I.19).** Najskôr po 12 mesiacoch; skôr pri zmene odberu, ak súhlasí dodávateľ aj prevádzkovateľ sústavy. Nemení sa sama ani spätne.
    - **Neúplný mesiac (I.17).** Za každý deň sa účtuje 1/365 súčtu dvanástich stálych platieb, v priestupnom roku 1/366. Maximálna stála platba je tu nulová.
    - **Čo sa platí navyše (I.8, I.9, III).** Prenos, distribúcia, straty, systémové služby, príspevky na podporované zdroje, dane a odvod do jadrového fondu. V cene je zmena dodávateľa, nájom zariadenia na rozlíšenie VT a NT, výmena elektromera, ktorú zákazník nevyvolal, a jeho overenie pri reklamácii, ak chybu nezavinil zákazník (I.21).
    - **Preddavky a vyúčtovanie (I.14 až I.16, I.23, I.25).** Preddavky vychádzajú z minulej alebo plánovanej spotreby a domácnosti ich platia spravidla mesačne. Dodávateľ ich smie zvýšiť najviac o toľko, o koľko stúpli ceny a poplatky, a tiež pri nedoplatku. Vyúčtuje sa podľa odpočtu na konci obdobia. Pri neoprávnene pridelenej sadzbe môže dodávateľ rozdiel doúčtovať.
  en: |
    - **Who qualifies (I.2, II.1, II.2).** Households and small businesses. A small business uses at most 30,000 kWh a year across all its sites, judged on the year before last or, for a new customer, on its plans. If the supplier has no record of that use, the business must prove it with invoices, and cannot claim these prices until it does.
    - **Tariffs (I.10, I.11, II.3, III.1).** Only the single-band DD1 has an approved price, and it also took the place of DMP1, DMP2 and DMP3. The text mentions DD2 to DD5 and DD9 without pricing them. A tariff goes with the matching distribution tariff.
    - **Changing tariff (I.19).** After 12 months at the earliest; sooner if your use changes and both the supplier and the network operator agree. It never changes by itself or backwards.
    - **Part months (I.17).** A day costs 1/365 of twelve monthly fees, or 1/366 in a leap year. The maximum fee here is zero.
    - **What comes on top (I.8, I.9, III).** Transmission, distribution, losses, system services, support for subsidised generation, taxes and the nuclear fund levy. The price includes a change of supplier, the hire of equipment that tells VT from NT, a change of meter that you did not cause, and a test of the meter after a complaint if the fault found is not yours (I.21).
    - **Advances and settlement (I.14 to I.16, I.23, I.25).** Advances follow past or planned use, and households usually pay them monthly. The supplier may raise them by no more than prices and charges have risen, and after an underpayment. The bill follows a reading at the end of the period. If you had a tariff without qualifying, the supplier may charge the difference.
