number: 0003/2027/E
issued: 2026-12-10
supplier: "99000008"
commodity: electricity
source: {title: Vzor}
valid_from: 2027-01-01
valid_through: 2027-12-31
amends: 0001/2026/E
