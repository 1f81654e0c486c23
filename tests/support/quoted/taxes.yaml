# yaml-language-server: $schema=../schema/taxes.json
# Laws are cited in their wording of spring 2026. A day with no rate is unknown, never zero.
vat:
  - commodities: [gas, electricity]
    percent: 20
    valid_from: 2011-01-01
    valid_through: 2024-12-31
    source:
      title: {sk: "Zákon č. 222/2004 Z. z., § 27 a § 85j", en: "Act 222/2004, § 27 and § 85j"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2004/222/
  - commodities: [electricity]
    percent: 19
    valid_from: 2025-01-01
    source:
      title: {sk: "Zákon č. 222/2004 Z. z., § 27 (prehľad zmien)", en: "Act 222/2004, § 27 (a summary of the changes)"}
      url: https://ceelegalmatters.com/slovakia/27912-changes-in-value-added-tax-rates-in-slovakia
  - commodities: [gas]
    percent: 23
    valid_from: 2025-01-01
    inferred: true
    source:
      title: {sk: "Zákon č. 222/2004 Z. z., § 27", en: "Act 222/2004, § 27"}
      url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2004/222/
      note:
        sk: Používame základnú sadzbu, lebo plyn sme v prehľadoch znížených sadzieb nenašli.
        en: We use the standard rate because we found gas in none of the summaries of reduced rates.

charges:
  - id: excise
    kind: excise
    name: {sk: Spotrebná daň, en: Excise duty}
    commodities: [gas, electricity]
    exempt: [household]
    note:
      sk: Že daň platia aj sociálne služby, usudzujeme z toho, že nie sú domácnosťami. Bytové domy ju platia, lebo oslobodenie domácností sa nevzťahuje na výrobu tepla pre byty bez vlastného zdroja vykurovania (§ 7 ods. 1 písm. j) a § 31 ods. 1 písm. f)).
      en: We infer that social services pay it, since they are not households. Apartment buildings pay it, as the households' exemption leaves out heat for flats with no source of their own (§§ 7(1)(j) and 31(1)(f)).
    rates:
      - eur_per_mwh: 1.32
        valid_from: 2010-01-01
        source:
          title: {sk: "Zákon č. 609/2007 Z. z., § 6, 7, 30 a 31", en: "Act 609/2007, §§ 6, 7, 30 and 31"}
          url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2007/609/
  - id: nuclear-fund
    kind: levy
    name: {sk: Odvod do Národného jadrového fondu, en: Nuclear fund levy}
    commodities: [electricity]
    note:
      sk: Odvod sa platil aj pred rokom 2017, ale vtedajšie sadzby nepoznáme.
      en: The levy was due before 2017 too, but we do not know its rates for those years.
    rates:
      - eur_per_mwh: 3.21
        valid_from: 2017-01-01
        valid_through: 2018-06-30
        source:
          title: sle.sk
          url: https://sle.sk/?p=1671
          note:
            sk: Sadzba platila už skôr; odkedy, nevieme.
            en: The rate applied earlier as well; we do not know from when.
      - eur_per_mwh: 3.27
        valid_from: 2018-07-01
        source:
          title: {sk: "sle.sk; nariadenie vlády č. 21/2019 Z. z., § 2", en: "sle.sk; Regulation 21/2019, § 2"}
          url: https://sle.sk/narodny-jadrovy-fond/

national_tariffs:
  - id: system-operation
    name: {sk: Tarifa za prevádzkovanie systému (TPS), en: System operation tariff (TPS)}
    commodities: [electricity]
    max_annual_kwh: 1000000
    rates:
      - eur_per_mwh: 22.9000
        valid_from: 2016-01-01
        valid_through: 2016-12-31
        source:
          title: {sk: Oznam OKTE o cenovom rozhodnutí na rok 2016, en: OKTE's notice of the price decision for 2016}
          url: https://www.okte.sk/sk/informacie/oznamy/2016/02/10/cenove-rozhodnutie-na-rok-2016/
      - eur_per_mwh: 15.9000
        valid_from: 2022-01-01
        valid_through: 2023-12-31
        source:
          title: {sk: "Nariadenie vlády č. 465/2022 Z. z., § 4 a 5", en: "Regulation 465/2022, §§ 4 and 5"}
          url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
      - eur_per_mwh: 15.9000
        valid_from: 2024-01-01
        valid_through: 2024-12-31
        source:
          title: {sk: "Nariadenie vlády č. 472/2023 Z. z., § 2 a 3", en: "Regulation 472/2023, §§ 2 and 3"}
          url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/472/
      - eur_per_mwh: 14.071
        valid_from: 2026-01-01
        valid_through: 2026-12-31
        source:
          title: {sk: Prepis taríf na rok 2026, en: A transcription of the tariffs for 2026}
          second_hand: true
          note:
            sk: Suma je možno zaokrúhlená. Číslo rozhodnutia nepoznáme.
            en: The amount may have been rounded. We do not know the number of its decision.
  - id: system-services
    name: {sk: Tarifa za systémové služby (TSS), en: System services tariff (TSS)}
    commodities: [electricity]
    max_annual_kwh: 1000000
    rates:
      - eur_per_mwh: 7.0500
        valid_from: 2016-01-01
        valid_through: 2016-12-31
        source:
          title: {sk: Oznam OKTE o cenovom rozhodnutí na rok 2016, en: OKTE's notice of the price decision for 2016}
          url: https://www.okte.sk/sk/informacie/oznamy/2016/02/10/cenove-rozhodnutie-na-rok-2016/
      - eur_per_mwh: 6.2976
        valid_from: 2022-01-01
        valid_through: 2023-12-31
        source:
          title: {sk: "Nariadenie vlády č. 465/2022 Z. z., § 4 a 5", en: "Regulation 465/2022, §§ 4 and 5"}
          url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2022/465/
      - eur_per_mwh: 6.2976
        valid_from: 2024-01-01
        valid_through: 2024-12-31
        source:
          title: {sk: "Nariadenie vlády č. 472/2023 Z. z., § 2 a 3", en: "Regulation 472/2023, §§ 2 and 3"}
          url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2023/472/
      - eur_per_mwh: 10.9796
        valid_from: 2026-01-01
        valid_through: 2026-12-31
        source:
          title: {sk: Prepis tarify z rozhodnutia 0067/2026/E, en: A transcription of the tariff in decision 0067/2026/E}
          second_hand: true
