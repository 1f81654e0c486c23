# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Elektrina pre domácnosti s energopomocou 2026, en: Electricity for households with energy aid 2026}
supplier: "36677281"
commodity: electricity
customers: household
aid: true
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
    energy: 0.0825
    with_vat: {monthly_fee: 1.79, energy: 0.0982}
  DD2:
    name: DomovKlasik
    monthly_fee: 1.50
    energy: 0.0921
    with_vat: {monthly_fee: 1.79, energy: 0.1096}
  DD3:
    name: DomovNočnýPrúd
    monthly_fee: 1.50
    energy: {VT: 0.1058, NT: 0.0572}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1259, NT: 0.0681}}
  DD4:
    name: DomovAku
    monthly_fee: 1.50
    energy: {VT: 0.1130, NT: 0.0698}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1345, NT: 0.0831}}
  DD5:
    name: DomovVykurovanie
    monthly_fee: 1.50
    energy: {VT: 0.1221, NT: 0.0760}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1453, NT: 0.0904}}
  DD6:
    name: DomovVykurovanie
    monthly_fee: 1.50
    energy: {VT: 0.1221, NT: 0.0760}
    with_vat: {monthly_fee: 1.79, energy: {VT: 0.1453, NT: 0.0904}}
doubt:
  sk: Iný prepis uvádza pri sadzbách DD1 až DD3 vyššie ceny.
  en: Another transcription gives higher prices for DD1 to DD3.
note:
  sk: |
    Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2026.
    Pôvodný cenník sme nevideli. Cenu DD2 potvrdzujú dva ďalšie prepisy. Iný prepis má pri DD1 až DD3 vyššie ceny a nevieme prečo.
    Tabuľka s energopomocou stálu platbu neuvádza; 1,50 € sme odvodili z cenníka bez energopomoci a z jednej faktúry.
  en: |
    The source gives no end date, so we record the prices through the end of 2026.
    We have not seen the original list. Two further transcriptions confirm DD2. Yet another has higher prices for DD1 to DD3, and we do not know why.
    The table with aid states no fee; we inferred €1.50 from the list without aid and from one customer's bill.
