supplier: "99000008"
commodity: electricity
customers: household
valid_from: 2026-01-01
unit: EUR/kWh
tariffs:
  DD2: {monthly_fee: 1.50, energy: 0.1000}
source: {title: Vzor, sha256: "650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5"}
checked: {"on": 2026-03-02, by: vzor}
corrections: [{on: 2026-03-01, note: {sk: "Platba bola 1,05.", en: The fee was 1.05.}}]
