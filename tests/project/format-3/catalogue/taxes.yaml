vat:
  - {commodities: [gas, electricity], percent: 20, valid_from: 2011-01-01, source: {title: Vzor, sha256: 650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5}}
charges: []
national_tariffs:
  - id: system-operation
    name: TPS
    commodities: [electricity]
    rates: [{eur_per_mwh: 15, valid_from: 2025-01-01, source: {title: Vzor}}]
