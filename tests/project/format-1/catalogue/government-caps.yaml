caps:
  - {commodities: [electricity], customers: household, valid_from: 2020-01-01, valid_through: 2020-12-31, monthly_fee: 1, energy: 80, unit: EUR/MWh, source: {title: Vzor}}
  - commodities: [electricity]
    customers: household
    valid_from: 2021-01-01
    valid_through: 2021-12-31
    relative: {factor: 1.1, base_year: 2019, reported: [{supplier: "99000008", tariffs: [DD1], eur_per_kwh: 0.05, source: {title: Vzor}}]}
    source: {title: Vzor}
    note: Vzor
