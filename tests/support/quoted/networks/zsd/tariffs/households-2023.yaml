# yaml-language-server: $schema=../../../../schema/network-tariffs.json
valid_from: 2023-01-01
valid_through: 2023-12-31
source:
  title: {sk: Prepis faktúry z augusta 2023, en: A transcription of an invoice of August 2023}
  url: https://servisprofi.sk/1-kwh-cena-2023-co-nas-caka/
  second_hand: true
  note:
    sk: Odkaz vedie na koncovú cenu zverejnenú k 1. 1. 2023 (0,159886 €/kWh a 7,29684 € mesačne s DPH). Súčet všetkých zložiek sa s ňou presne zhoduje.
    en: The link is to the end price published for 1 January 2023 (€0.159886 a kWh and €7.29684 a month with VAT). All the parts add up to it exactly.
unit: EUR/kWh
tariffs:
  D2:
    serves: [DD2]
    monthly_fee: 4.5807
    distribution: 0.013005
    losses: 0.011466
