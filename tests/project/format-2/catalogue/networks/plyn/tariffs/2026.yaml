valid_from: 2026-01-01
valid_through: 2026-12-31
source: {title: Vzor}
unit: EUR/MWh
tariffs:
  TD1: {annual_kwh: {through: 2138}, monthly_fee: 2, distribution: 25, transport: 6, storage: 3}
