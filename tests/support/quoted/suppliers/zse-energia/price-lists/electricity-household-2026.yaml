# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Elektrina pre domácnosti 2026, en: Electricity for households 2026}
supplier: "36677281"
commodity: electricity
customers: household
valid_from: 2026-01-01
valid_through: 2026-12-31
covers: supply
unit: EUR/kWh
source:
  title: {sk: Prepis cenníkov ZSE na rok 2026, en: A transcription of ZSE's price lists for 2026}
  url: https://github.com/EnergyHack2026/energy-sharing-frontend
  second_hand: true
  note: {sk: Súbor doc/cenniky.md, en: The file doc/cenniky.md}
tariffs:
  DD1:
    name: DomovMini
    monthly_fee: 1.50
    energy: 0.1137
    with_vat: {monthly_fee: 1.79, energy: 0.1353}
  DD2:
    name: DomovKlasik
    monthly_fee: 1.50
    energy: 0.1233
    with_vat: {monthly_fee: 1.79, energy: 0.1467}
  DD3:
    name: DomovNočnýPrúd
    monthly_fee: 1.50
    energy: {VT: 0.1371, NT: 0.0885}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1631, NT: 0.1053}}
  DD4:
    name: DomovAku
    monthly_fee: 1.50
    energy: {VT: 0.1442, NT: 0.1011}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1716, NT: 0.1203}}
  DD5:
    name: DomovVykurovanie
    monthly_fee: 1.50
    energy: {VT: 0.1533, NT: 0.1073}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1824, NT: 0.1277}}
  DD6:
    name: DomovVykurovanie
    monthly_fee: 1.50
    energy: {VT: 0.1533, NT: 0.1073}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1824, NT: 0.1277}}
doubt:
  sk: Iný prepis uvádza pri sadzbách DD1 až DD3 vyššie ceny.
  en: Another transcription gives higher prices for DD1 to DD3.
note:
  sk: |
    Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2026.
    Pôvodný cenník sme nevideli. Cenu DD2 potvrdzujú dva ďalšie prepisy. Iný prepis má pri DD1 až DD3 vyššie ceny a nevieme prečo.
  en: |
    The source gives no end date, so we record the prices through the end of 2026.
    We have not seen the original list. Two further transcriptions confirm DD2. Yet another has higher prices for DD1 to DD3, and we do not know why.
