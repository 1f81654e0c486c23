regulatory_periods:
  - {number: 6, valid_from: 2023-01-01, valid_through: 2027-12-31, source: {title: Vzor}}
gas_energy:
  - {kwh_per_m3: 10.69, valid_from: 2017-01-01, source: {title: Vzor}}
consumption_limits:
  - {commodities: [electricity], customers: small-business, max_annual_kwh: 30000, valid_from: 2017-01-01, inferred: true, source: {title: Vzor}}
profiles:
  - {name: Dom, commodity: electricity, customers: [household, social-services, apartment-building], kwh: 2000, tariff: DD2, typical: true}
