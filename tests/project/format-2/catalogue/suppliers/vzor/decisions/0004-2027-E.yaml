number: 0004/2027/E
issued: 2027-06-10
supplier: "99000008"
commodity: electricity
source: {title: Vzor}
valid_from: 2027-07-01
repeals: [0001/2026/E]
