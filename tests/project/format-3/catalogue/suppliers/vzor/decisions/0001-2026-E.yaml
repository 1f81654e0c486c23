number: 0001/2026/E
issued: 2025-11-28
supplier: "99000008"
commodity: electricity
valid_from: 2026-01-01
valid_through: 2026-12-31
source: {title: Vzor, sha256: 650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5}
schedules:
  - customers: [household]
    covers: supply
    part_month: days-of-month
    unit: EUR/MWh
    tariffs:
      DD2: {monthly_fee: 1.50, energy: 120}
checked:
  on: 2026-02-03
  by: vzor
corrections:
  - on: 2026-02-02
    note: DD2 120, nie 102.
