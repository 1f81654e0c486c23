caps:
  - {commodities: [electricity], customers: household, only_with_aid: true, valid_from: 2026-01-01, valid_through: 2026-12-31, below_maximum: 30, unit: EUR/MWh, source: {title: Vzor}}
  - {commodities: [electricity], customers: social-services, valid_from: 2026-01-01, valid_through: 2026-12-31, monthly_fee: 1, below_maximum: 0.02, unit: EUR/kWh, source: {title: Vzor}}
