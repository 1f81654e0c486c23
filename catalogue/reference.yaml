# yaml-language-server: $schema=../schema/reference.json
regulatory_periods:
  - number: 5
    valid_from: 2017-01-01
    valid_through: 2022-12-31
    source:
      title: {sk: Oznámenie ÚRSO o predĺžení obdobia, en: ÚRSO's notice of the period's extension}
      url: https://www.urso.gov.sk/urso-dolezite-upozornenie-pre-subjekty-podnikajuce-v-oblasti-vodneho-hospodarstva/
      note:
        sk: V roku 2020 sa predĺžilo o rok. Rozhodnutia s koncom 31. 12. 2021 sa tým samy nepredĺžili.
        en: A year was added in 2020. That did not by itself prolong decisions that end on 31 December 2021.
  - number: 6
    valid_from: 2023-01-01
    valid_through: 2027-12-31
    source:
      title: {sk: 6. regulačné obdobie ÚRSO, en: ÚRSO's 6th regulatory period}

gas_energy:
  - kwh_per_m3: 10.55
    valid_from: 1990-01-01
    valid_through: 2016-12-31
    inferred: true
    source:
      title: {sk: "Rozhodnutie 0005/2015/P, bod 3 (2 110 kWh ÷ 200 m³)", en: "Decision 0005/2015/P, clause 3 (2,110 kWh ÷ 200 m³)"}
  - kwh_per_m3: 10.69
    valid_from: 2017-01-01
    valid_through: 2024-06-30
    source:
      title: {sk: "Vyhláška č. 223/2016 Z. z., § 11", en: "Decree 223/2016, § 11"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2016/223/
  - kwh_per_m3: 10.79
    valid_from: 2024-07-01
    source:
      title: {sk: "Vyhláška č. 147/2024 Z. z., § 12", en: "Decree 147/2024, § 12"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2024/147/

# A profile with no source is our own round estimate. The names are ours throughout.
profiles:
  - name: {sk: Varenie, en: Cooking}
    commodity: gas
    customers: [household]
    kwh: 610
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Varenie a teplá voda, en: Cooking and hot water}
    commodity: gas
    customers: [household]
    kwh: 4000
  - name: {sk: Kúrenie v byte, en: Heating a flat}
    commodity: gas
    customers: [household]
    kwh: 14000
    typical: true
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Kúrenie v dome, en: Heating a house}
    commodity: gas
    customers: [household]
    kwh: 29000
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Kuchynka, en: A small kitchen}
    commodity: gas
    customers: [small-business]
    kwh: 610
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Kancelária, en: An office}
    commodity: gas
    customers: [small-business]
    kwh: 14000
    typical: true
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Dielňa, en: A workshop}
    commodity: gas
    customers: [small-business]
    kwh: 29000
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Penzión, en: A guest house}
    commodity: gas
    customers: [small-business]
    kwh: 56000
    source:
      title: {sk: Priemer v rozhodnutí 0067/2022/P, en: An average in decision 0067/2022/P}
  - name: {sk: Byt, en: A flat}
    commodity: electricity
    customers: [household]
    kwh: 1500
  - name: {sk: Dom, en: A house}
    commodity: electricity
    customers: [household]
    kwh: 2500
    typical: true
  - name: {sk: Dom s bojlerom, en: A house with a water heater}
    commodity: electricity
    customers: [household]
    kwh: 5000
    low_kwh: 2500
  - name: {sk: Dom s elektrickým kúrením, en: A house with electric heating}
    commodity: electricity
    customers: [household]
    kwh: 12000
    low_kwh: 10000
  - name: {sk: Kancelária, en: An office}
    commodity: electricity
    customers: [small-business]
    kwh: 4000
    typical: true
  - name: {sk: Predajňa, en: A shop}
    commodity: electricity
    customers: [small-business]
    kwh: 10000
  - name: {sk: Dielňa, en: A workshop}
    commodity: electricity
    customers: [small-business]
    kwh: 25000
    low_kwh: 8000
