# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Elektrina pre domácnosti 2023, en: Electricity for households 2023}
supplier: "36677281"
commodity: electricity
customers: household
valid_from: 2023-01-01
valid_through: 2023-12-31
covers: supply
unit: EUR/kWh
source:
  title: {sk: Prepis faktúry z augusta 2023, en: A transcription of an invoice of August 2023}
  url: https://servisprofi.sk/1-kwh-cena-2023-co-nas-caka/
  second_hand: true
  note:
    sk: Odkaz vedie na koncovú cenu zverejnenú k 1. 1. 2023 (0,159886 €/kWh a 7,29684 € mesačne s DPH). Súčet všetkých zložiek sa s ňou presne zhoduje.
    en: The link is to the end price published for 1 January 2023 (€0.159886 a kWh and €7.29684 a month with VAT). All the parts add up to it exactly.
tariffs:
  DD2:
    name: DomovKlasik
    monthly_fee: 1.50
    energy: 0.0833
note:
  sk: Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2023. Poznáme iba sadzbu DD2.
  en: The source gives no end date, so we record the prices through the end of 2023. DD2 is the only tariff that we know.
