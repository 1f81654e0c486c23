vat:
  - {commodities: [gas, electricity], percent: 20, valid_from: 2011-01-01, inferred: true, source: {title: Vzor}}
charges:
  - id: levy
    kind: levy
    name: {sk: Odvod, en: Levy}
    commodities: [electricity]
    exempt: [small-business]
    note: Vzor
    rates:
      - {eur_per_mwh: 3, valid_from: 2020-01-01, valid_through: 2021-12-31, source: {title: Vzor, url: "https://ceny.example/odvod", note: Vzor}}
