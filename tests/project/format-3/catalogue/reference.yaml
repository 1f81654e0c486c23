regulatory_periods:
  - {number: 6, valid_from: 2023-01-01, valid_through: 2027-12-31, source: {title: Vzor, sha256: 650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5}}
gas_energy:
  - {kwh_per_m3: 10.69, valid_from: 2017-01-01, source: {title: Vzor}}
profiles:
  - {name: Dom, commodity: electricity, customers: [household], kwh: 2000, tariff: DD2, typical: true}
