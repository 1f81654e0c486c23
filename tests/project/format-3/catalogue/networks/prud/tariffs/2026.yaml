valid_from: 2026-01-01
valid_through: 2026-12-31
source: {title: Vzor, sha256: 650a4296acbde4e071dd0a094c579d48255531d07e9a1e5701ce88856ff2a5d5}
unit: EUR/kWh
tariffs:
  D2: {serves: [DD2], monthly_fee: 4, distribution: 0.02, losses: 0.01}
checked: {on: 2026-01-05, by: vzor}
corrections:
  - {on: 2026-02-01, note: {sk: "Straty boli 0,02.", en: Losses were 0.02.}}
