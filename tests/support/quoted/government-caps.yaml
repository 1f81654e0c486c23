# yaml-language-server: $schema=../schema/government-caps.json
# Net ceilings below ÚRSO's maximums. Suppliers were paid the difference by the state.
caps:
  - commodities: [gas]
    customers: small-business
    valid_from: 2023-01-01
    valid_through: 2023-12-31
    monthly_fee: 1.50
    energy: 99
    unit: EUR/MWh
    source:
      title: {sk: "Nariadenie vlády č. 19/2023 Z. z., § 5", en: "Regulation 19/2023, § 5"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/19/

  - commodities: [electricity]
    customers: small-business
    valid_from: 2023-01-01
    valid_through: 2023-12-31
    energy: 199
    unit: EUR/MWh
    source:
      title: {sk: "Nariadenie vlády č. 19/2023 Z. z., § 3", en: "Regulation 19/2023, § 3"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/19/

  - commodities: [gas]
    customers: household
    valid_from: 2023-01-01
    valid_through: 2023-12-31
    monthly_fee: 1.50
    relative:
      factor: 1.15
      base_year: 2022
      reported:
        - supplier: "31366937"
          tariffs: ["2", "3"]
          eur_per_kwh: 0.0248
          source:
            title: {sk: Odôvodnenie rozhodnutia 0022/2023/P, en: The reasoning of decision 0022/2023/P}
    source:
      title: {sk: "Nariadenie vlády č. 19/2023 Z. z., § 1", en: "Regulation 19/2023, § 1"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/19/

  - commodities: [gas]
    customers: household
    valid_from: 2024-01-01
    valid_through: 2024-12-31
    monthly_fee: 1.50
    relative:
      factor: 1.15
      base_year: 2022
      reported:
        - supplier: "31366937"
          tariffs: ["2", "3"]
          eur_per_kwh: 0.0248
          source:
            title: {sk: Odôvodnenie rozhodnutia 0022/2023/P, en: The reasoning of decision 0022/2023/P}
    source:
      title: {sk: "Nariadenie vlády č. 463/2023 Z. z., § 1", en: "Regulation 463/2023, § 1"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/463/

  - commodities: [gas]
    customers: household
    valid_from: 2025-01-01
    valid_through: 2025-12-31
    monthly_fee: 1.50
    relative:
      factor: 1.15
      base_year: 2022
      reported:
        - supplier: "31366937"
          tariffs: ["2", "3"]
          eur_per_kwh: 0.0248
          source:
            title: {sk: Odôvodnenie rozhodnutia 0022/2023/P, en: The reasoning of decision 0022/2023/P}
    source:
      title: {sk: "Nariadenie vlády č. 384/2024 Z. z., § 1", en: "Regulation 384/2024, § 1"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2024/384/

  - commodities: [electricity]
    customers: household
    only_with_aid: true
    valid_from: 2026-01-01
    valid_through: 2026-12-31
    below_maximum: 31.24
    unit: EUR/MWh
    source:
      title: {sk: Nariadenie vlády č. 353/2025 Z. z., en: Regulation 353/2025}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/353/
      second_hand: true
      note:
        sk: Prílohu nariadenia sme nečítali. Sumu máme z cenníkov dodávateľov a z jednej faktúry, ktoré sa zhodujú.
        en: We have not read the regulation's annex. The amount comes from suppliers' lists and one invoice, which agree.
    note:
      sk: Energopomoc dostanú bez žiadosti domácnosti s váženým príjmom do 1 930 € mesačne (§ 8).
      en: Energy aid goes unasked to households with a weighted income of up to €1,930 a month (§ 8).

  - commodities: [gas]
    customers: household
    only_with_aid: true
    valid_from: 2026-01-01
    valid_through: 2026-12-31
    source:
      title:
        sk: Zákon č. 260/2025 Z. z. a nariadenie vlády č. 353/2025 Z. z.
        en: Act 260/2025 and Regulation 353/2025
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/353/
    note:
      sk: Energopomoc dostanú bez žiadosti domácnosti s váženým príjmom do 1 930 € mesačne (§ 8 nariadenia). Jej výšku pri plyne nepoznáme.
      en: Energy aid goes unasked to households with a weighted income of up to €1,930 a month (§ 8 of the regulation). We do not know its amount for gas.

  - commodities: [electricity]
    customers: social-services
    valid_from: 2026-01-01
    valid_through: 2026-12-31
    monthly_fee: 1.50
    below_maximum: 31.24
    unit: EUR/MWh
    source:
      title: {sk: "Nariadenie vlády č. 359/2025 Z. z., § 1 ods. 4 a 5", en: "Regulation 359/2025, § 1(4) and (5)"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/359/

  - commodities: [electricity]
    customers: social-services
    valid_from: 2023-01-01
    valid_through: 2025-12-31
    monthly_fee: 1.50
    source:
      title:
        sk: Nariadenia vlády č. 465/2022 (§ 1), 463/2023 (§ 3) a 384/2024 Z. z. (§ 3)
        en: Regulations 465/2022 (§ 1), 463/2023 (§ 3) and 384/2024 (§ 3)
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
    note:
      sk: Strop na cenu energie sa odvíja od cien iných skupín odberateľov v roku 2022. Jeho výšku nepoznáme.
      en: The cap on energy follows what other customer groups paid in 2022. We do not know its amount.

  - commodities: [gas]
    customers: social-services
    valid_from: 2023-01-01
    valid_through: 2026-12-31
    monthly_fee: 1.50
    source:
      title:
        sk: Nariadenia vlády č. 465/2022 (§ 2), 463/2023 (§ 5), 384/2024 (§ 5) a 359/2025 Z. z. (§ 3)
        en: Regulations 465/2022 (§ 2), 463/2023 (§ 5), 384/2024 (§ 5) and 359/2025 (§ 3)
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
    note:
      sk: Strop na cenu energie sa odvíja od cien iných skupín odberateľov v roku 2022. Jeho výšku nepoznáme.
      en: The cap on energy follows what other customer groups paid in 2022. We do not know its amount.

  - commodities: [electricity]
    customers: apartment-building
    valid_from: 2026-01-01
    valid_through: 2026-12-31
    monthly_fee: 1.50
    below_maximum: 31.24
    unit: EUR/MWh
    source:
      title: {sk: "Nariadenie vlády č. 359/2025 Z. z., § 1 ods. 4 a 5", en: "Regulation 359/2025, § 1(4) and (5)"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/359/

  - commodities: [electricity]
    customers: apartment-building
    valid_from: 2023-01-01
    valid_through: 2025-12-31
    monthly_fee: 1.50
    source:
      title:
        sk: Nariadenia vlády č. 465/2022 (§ 1), 463/2023 (§ 3) a 384/2024 Z. z. (§ 3)
        en: Regulations 465/2022 (§ 1), 463/2023 (§ 3) and 384/2024 (§ 3)
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
    note:
      sk: Strop na cenu energie sa odvíja od cien iných skupín odberateľov v roku 2022. Jeho výšku nepoznáme.
      en: The cap on energy follows what other customer groups paid in 2022. We do not know its amount.

  - commodities: [gas]
    customers: apartment-building
    valid_from: 2023-01-01
    valid_through: 2026-12-31
    monthly_fee: 1.50
    source:
      title:
        sk: Nariadenia vlády č. 465/2022 (§ 2), 463/2023 (§ 5), 384/2024 (§ 5) a 359/2025 Z. z. (§ 3)
        en: Regulations 465/2022 (§ 2), 463/2023 (§ 5), 384/2024 (§ 5) and 359/2025 (§ 3)
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
    note:
      sk: Strop na cenu energie sa odvíja od cien iných skupín odberateľov v roku 2022. Jeho výšku nepoznáme.
      en: The cap on energy follows what other customer groups paid in 2022. We do not know its amount.
