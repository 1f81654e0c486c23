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
