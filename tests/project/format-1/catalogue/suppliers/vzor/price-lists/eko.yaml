name: Eko 2020
supplier: "99000008"
commodity: electricity
customers: household
valid_from: 2020-01-01
decision: 0003/2020/E
part_month: days-of-year
unit: EUR/kWh
source: {title: Vzor}
tariffs:
  DD3:
    name: Noc
    monthly_fee: 1.25
    energy: {VT: 0.1100, NT: 0.0500}
    with_vat: {monthly_fee: 1.50, energy: {VT: 0.1320, NT: 0.0600}}
