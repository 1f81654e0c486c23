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

  - commodities: [gas, electricity]
    customers: household
    valid_from: 2026-01-01
    valid_through: 2026-12-31
    source:
      title:
        sk: Zákon č. 260/2025 Z. z. a nariadenie vlády č. 353/2025 Z. z.
        en: Act 260/2025 and Regulation 353/2025
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/260/
    note:
      sk: Pomoc závisí od príjmu domácnosti, preto dodávatelia vydávajú dva cenníky. Jej výšku nepoznáme.
      en: The aid depends on household income, which is why suppliers issue two lists. We do not know its amounts.
