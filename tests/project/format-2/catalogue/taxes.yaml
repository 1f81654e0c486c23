vat:
  - {commodities: [gas, electricity], percent: 20, valid_from: 2011-01-01, source: {title: Vzor}}
charges:
  - id: excise
    kind: excise
    name: Daň
    commodities: [gas, electricity]
    exempt: [household]
    unknown_for: [apartment-building]
    rates: [{eur_per_mwh: 1, valid_from: 2011-01-01, source: {title: Vzor}}]
national_tariffs:
  - id: system-operation
    name: TPS
    commodities: [electricity]
    max_annual_kwh: 1000000
    note: Vzor
    rates: [{eur_per_mwh: 15, valid_from: 2026-01-01, source: {title: Vzor, second_hand: true}}]
