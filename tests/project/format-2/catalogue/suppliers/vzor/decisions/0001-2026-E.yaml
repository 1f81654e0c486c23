number: 0001/2026/E
issued: 2025-11-28
supplier: "99000008"
commodity: electricity
source: {title: Vzor}
valid_from: 2026-01-01
valid_through: 2026-12-31
schedules:
  - customers: [household, social-services, apartment-building]
    covers: supply
    part_month: days-of-month
    unit: EUR/MWh
    tariffs:
      DD2: {monthly_fee: 1.50, energy: 120, misreadings: [OD2], annual_kwh: {above: 1000, recommended: true}}
      DD3: {monthly_fee: 1.50, energy: {VT: 130, NT: 90}}
      DD9: {monthly_fee: 1.50, energy: 140, dynamic: true}
doubt: Vzor
