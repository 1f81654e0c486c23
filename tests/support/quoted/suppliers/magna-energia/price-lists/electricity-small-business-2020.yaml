# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Elektrina pre malé podniky 2020, en: Electricity for small businesses 2020}
supplier: "35743565"
commodity: electricity
customers: small-business
valid_from: 2020-01-01
valid_through: 2020-12-31
decision: 0001/2020/E
covers: supply
unit: EUR/MWh
source:
  title: {sk: Oznam spoločnosti MAGNA ENERGIA o cenách na rok 2020, en: MAGNA ENERGIA's notice of its prices for 2020}
  url: https://www.magna-energia.sk/novinka/cennik-elektriny-pre-domacnosti-male-podniky-na-rok-2020
tariffs:
  DMP3:
    monthly_fee: 0.75
    energy: 62.7514
  DMP4:
    monthly_fee: 0.75
    energy: 62.7514
  DMP5:
    monthly_fee: 0.75
    energy: 62.7514
  DMP6:
    monthly_fee: 0.75
    energy: 62.7514
  DMP7:
    monthly_fee: 0.75
    energy: 62.7514
doubt:
  sk: Zdroj neuvádza, či sú ceny bez DPH; predpokladáme, že áno.
  en: The source does not say whether the prices are net; we take it that they are.
note:
  sk: |
    Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2020.
    O DPH sa nezmieňuje; ceny berieme ako ceny bez DPH, tak ako ich uvádza regulátor.
    Vo vysokom aj nízkom pásme je cena rovnaká.
  en: |
    The source gives no end date, so we record the prices through the end of 2020.
    It is silent on VAT; we take the prices as net, which is how the regulator states them.
    The price is the same in the high and the low band.
