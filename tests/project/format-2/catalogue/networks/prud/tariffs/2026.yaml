valid_from: 2026-01-01
valid_through: 2026-12-31
source: {title: Vzor}
unit: EUR/kWh
part_month: days-of-year
tariffs:
  D2: {serves: [DD2], monthly_fee: 4, per_ampere: 0.1, distribution: 0.02, losses: 0.01, name: Bežná, note: Vzor}
  D3: {serves: [DD3], per_ampere: 0.2, distribution: {VT: 0.02, NT: 0.005}}
note: Vzor
