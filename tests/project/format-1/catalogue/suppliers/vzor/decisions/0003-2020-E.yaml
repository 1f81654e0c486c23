number: 0003/2020/E
issued: 2019-12-01
supplier: "99000008"
commodity: electricity
valid_from: 2020-01-01
valid_through: 2021-12-31
amends: 0001/2017/E
earlier_amendments: [0002/2018/E]
source: {title: Vzor}
schedules:
  - customers: [household, small-business]
    covers: supply
    part_month: days-of-year
    unit: EUR/MWh
    clauses: {prices: III, covers: I.8, part_month: I.17}
    eligibility: {small-business: {max_annual_kwh: 30000, clause: II.1}}
    uncapped: [DD8]
    overflow: {above: 50000, tariff: DD8, clause: I.9}
    tariffs:
      DD1: {monthly_fee: 1.50, energy: 100, annual_kwh: {through: 1000, clause: I.1}, aliases: [D1], replaces: [DMP1], name: Malá, clause: III.1, note: Vzor}
      DD3: {monthly_fee: 1.50, energy: {VT: 120, NT: 60}, annual_kwh: {above: 1000}}
      DMP9: {monthly_fee: 0.75}
note: Vzor
conditions: {sk: "**Podmienky** (I.1)", en: "**Conditions** (I.1)"}
