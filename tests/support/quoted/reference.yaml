# yaml-language-server: $schema=../schema/reference.json
regulatory_periods:
  - number: 5
    valid_from: 2017-01-01
    valid_through: 2022-12-31
    source:
      title: {sk: Oznámenie ÚRSO o predĺžení obdobia, en: ÚRSO's notice of the period's extension}
      url: https://www.urso.gov.sk/urso-dolezite-upozornenie-pre-subjekty-podnikajuce-v-oblasti-vodneho-hospodarstva/
      note:
        sk: V roku 2020 sa predĺžilo o rok. Rozhodnutia platné do 31. 12. 2021 sa tým automaticky nepredĺžili.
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

# Each document below states the limit for its own years. That it has held ever since is our inference.
consumption_limits:
  - commodities: [gas]
    customers: small-business
    max_annual_kwh: 100000
    valid_from: 2015-01-01
    inferred: true
    source:
      title: {sk: Cenník ZSE 2015 a rozhodnutia 0067/2022/P a 0022/2023/P, en: ZSE's list of 2015 and decisions 0067/2022/P and 0022/2023/P}
  - commodities: [electricity]
    customers: small-business
    max_annual_kwh: 30000
    valid_from: 2017-01-01
    inferred: true
    source:
      title: {sk: "Rozhodnutie 0066/2017/E, bod II.1", en: "Decision 0066/2017/E, clause II.1"}

# A source vouches for kwh alone. Names, tariffs, low_kwh and profiles with no source are our own round estimates.
profiles:
  - name: {sk: Varenie, en: Cooking}
    commodity: gas
    customers: [household]
    kwh: 560
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.topky.sk/cl/10/9299291/
      second_hand: true
  - name: {sk: Teplá voda a kúrenie v byte, en: Hot water and heating in a flat}
    commodity: gas
    customers: [household]
    kwh: 10000
    typical: true
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.topky.sk/cl/10/9299291/
      second_hand: true
  - name: {sk: Kúrenie v dome, en: Heating a house}
    commodity: gas
    customers: [household]
    kwh: 21000
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.topky.sk/cl/10/9299291/
      second_hand: true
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
  - name: {sk: Zariadenie sociálnych služieb, en: A care home}
    commodity: gas
    customers: [social-services]
    kwh: 80000
    typical: true
  - name: {sk: Bytový dom s kotolňou, en: A building with its own boiler}
    commodity: gas
    customers: [apartment-building]
    kwh: 250000
    typical: true
  - name: {sk: Menší byt, en: A small flat}
    commodity: electricity
    customers: [household]
    kwh: 1100
    tariff: DD1
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.interez.sk/pripravte-si-penazenky-ceny-elektriny-pojdu-poriadne-hore-moze-to-byt-aj-o-desiatky-eur/
      second_hand: true
  - name: {sk: Väčší byt alebo dom, en: A larger flat or a house}
    commodity: electricity
    customers: [household]
    kwh: 2272
    tariff: DD2
    typical: true
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.interez.sk/pripravte-si-penazenky-ceny-elektriny-pojdu-poriadne-hore-moze-to-byt-aj-o-desiatky-eur/
      second_hand: true
  - name: {sk: Dom s bojlerom, en: A house with a water heater}
    commodity: electricity
    customers: [household]
    kwh: 5000
    low_kwh: 2500
    tariff: DD4
  - name: {sk: Dom s elektrickým kúrením, en: A house with electric heating}
    commodity: electricity
    customers: [household]
    kwh: 9000
    low_kwh: 7500
    tariff: DD5
    source:
      title: {sk: Typická domácnosť podľa ÚRSO (zo správy v tlači), en: "ÚRSO's typical household, from a press report"}
      url: https://www.interez.sk/pripravte-si-penazenky-ceny-elektriny-pojdu-poriadne-hore-moze-to-byt-aj-o-desiatky-eur/
      second_hand: true
  - name: {sk: Kancelária, en: An office}
    commodity: electricity
    customers: [small-business]
    kwh: 4000
    tariff: DMP1
    typical: true
  - name: {sk: Predajňa, en: A shop}
    commodity: electricity
    customers: [small-business]
    kwh: 10000
    tariff: DMP2
  - name: {sk: Dielňa, en: A workshop}
    commodity: electricity
    customers: [small-business]
    kwh: 25000
    low_kwh: 8000
    tariff: DMP4
  - name: {sk: Zariadenie sociálnych služieb, en: A care home}
    commodity: electricity
    customers: [social-services]
    kwh: 40000
    typical: true
  - name: {sk: Kotolňa bytového domu, en: A building's boiler room}
    commodity: electricity
    customers: [apartment-building]
    kwh: 8000
    typical: true
