caps:
  - {commodities: [electricity], customers: household, only_with_aid: true, valid_from: 2026-01-01, valid_through: 2026-12-31, below_maximum: 30, unit: EUR/MWh, source: {title: Vzor, sha256: 650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5}}
