supplier: "99000008"
commodity: electricity
customers: household
aid: true
valid_from: 2026-01-01
valid_through: open
unit: EUR/kWh
tariffs:
  DD2: {monthly_fee: 1.50, energy: 0.0700}
  DD9: {monthly_fee: 1.50, dynamic: true}
source: {title: Vzor, second_hand: true}
doubt: Vzor
