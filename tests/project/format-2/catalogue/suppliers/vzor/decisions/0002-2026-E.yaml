number: 0002/2026/E
issued: 2026-06-12
supplier: "99000008"
commodity: electricity
source: {title: Vzor}
valid_from: 2026-07-01
valid_through: 2026-12-31
amends: 0001/2026/E
schedules:
  - {customers: [household], partial: true, tariffs: {DD2: {energy: 100}}}
