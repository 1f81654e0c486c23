# yaml-language-server: $schema=../../../../schema/decision.json
number: 0067/2022/P
issued: 2021-12-15
supplier: "35847689"
commodity: gas
valid_from: 2022-01-01
valid_through: 2022-12-31
amends: 0017/2017/P
earlier_amendments: [0009/2018/P, 0020/2019/P, 0032/2021/P]
source:
  title: {sk: Rozhodnutie ÚRSO 0067/2022/P, en: ÚRSO decision 0067/2022/P}
  note: {sk: Spis 6739-2021-BA, en: File 6739-2021-BA}
schedules:
  - customers: [small-business]
    covers: supply
    part_month: days-of-month
    unit: EUR/kWh
    clauses: {prices: "I a)", covers: "II.4, II.8", part_month: II.11}
    eligibility:
      small-business: {max_annual_kwh: 100000, clause: II.2}
    tariffs:
      "1":
        monthly_fee: 1.10
        energy: 0.0260
        annual_kwh: {through: 2138, clause: II.9}
      "2":
        monthly_fee: 1.10
        energy: 0.0253
        annual_kwh: {above: 2138, through: 18173, clause: II.9}
      "3":
        monthly_fee: 1.10
        energy: 0.0248
        annual_kwh: {above: 18173, through: 42760, clause: II.9}
      "4":
        monthly_fee: 1.10
        energy: 0.0248
        annual_kwh: {above: 42760, through: 69485, clause: II.9}
doubt:
  sk: Ceny predpokladajú odberné miesto v miestnej sieti KSP.
  en: The prices presume a site on KSP's own local network.
note:
  sk: |
    Rozhodnutie platí do konca 5. regulačného obdobia, teda do 31. decembra 2022.
    Pôvodné rozhodnutie ani jeho tri skoršie zmeny nemáme, takže maximálne ceny KSP pred rokom 2022 nepoznáme.
  en: |
    The decision runs until the 5th regulatory period ends, that is, through 31 December 2022.
    We hold neither the original decision nor its three earlier amendments, so KSP's maximums before 2022 are unknown to us.
conditions:
  sk: |
    - **Kto má nárok (II.1, II.2).** Podnik, ktorý odoberal plyn celý rok 2020 a na všetkých miestach spolu spotreboval najviac 100 000 kWh. Dokladá sa to faktúrami.
    - **Kde ceny platia (II.4, II.14).** Podmienky predpokladajú odberné miesto v miestnej distribučnej sieti, ktorú prevádzkuje KSP.
    - **Výber a zmena tarify (II.7, II.9, II.10).** Tarifa sa dohodne v zmluve podľa spotreby miesta za 12 mesiacov a ocení sa ňou všetok plyn. Nad 69 485 kWh tarifa chýba, hoci nárok trvá do 100 000 kWh. Postup zmeny tarify rozhodnutie neopisuje.
    - **Neúplný mesiac (II.11).** Platí sa pomerná časť podľa počtu dní daného mesiaca. Stála platba sa účtuje aj počas odpojenia pre dlh.
    - **Čo sa platí navyše (II.4, II.8, II.13).** Preprava, distribúcia cez všetky použité siete vrátane siete KSP, uskladnenie za neregulovanú cenu a úkony, ktoré zákazník vyvolal.
    - **Vyúčtovanie (II.14, II.15).** Zvyčajne každý mesiac. Preplatok sa vracia do 14 dní od vystavenia faktúry.
  en: |
    - **Who qualifies (II.1, II.2).** A business that took gas throughout 2020 and used at most 100,000 kWh across all its sites. Invoices serve as proof.
    - **Where the prices apply (II.4, II.14).** The conditions presume a site on the local network that KSP itself runs.
    - **Choosing and changing tariff (II.7, II.9, II.10).** The contract names a tariff by the site's use over 12 months, and all the gas is priced at it. There is no tariff above 69,485 kWh, although customers qualify up to 100,000 kWh. The decision does not say how to change tariff.
    - **Part months (II.11).** You pay a share by the days of that month. The fee keeps running while you are cut off for debt.
    - **What comes on top (II.4, II.8, II.13).** Transmission, distribution through every network used, KSP's own included, storage at an unregulated price, and work that you cause.
    - **Settlement (II.14, II.15).** Usually every month. An overpayment comes back within 14 days of the bill's date.
