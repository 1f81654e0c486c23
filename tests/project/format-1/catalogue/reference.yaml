regulatory_periods:
  - {number: 5, valid_from: 2017-01-01, valid_through: 2022-12-31, source: {title: Vzor}}
gas_energy:
  - {kwh_per_m3: 10.69, valid_from: 2017-01-01, source: {title: Vzor}}
profiles:
  - {name: Dom, commodity: electricity, customers: [household], kwh: 3000, low_kwh: 1000, typical: true}
