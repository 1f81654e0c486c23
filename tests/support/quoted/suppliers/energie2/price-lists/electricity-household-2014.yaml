# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: "Elektrina pre domácnosti 2014, západné Slovensko", en: "Electricity for households 2014, western Slovakia"}
supplier: "46113177"
commodity: electricity
customers: household
valid_from: 2014-01-01
valid_through: 2014-12-31
covers: supply
unit: EUR/kWh
source:
  title: {sk: Cenník elektriny na stránke Energie2, en: The electricity price list on Energie2's website}
  url: https://www.energie2.sk/elektricka-energia-pre-domacnosti/cennik-elektriny/distribucne-uzemie-zse/
tariffs:
  DD1:
    monthly_fee: 0.65
    energy: 0.049950
    with_vat:
      monthly_fee: 0.78
      energy: 0.059940
  DD2:
    monthly_fee: 0.65
    energy: 0.049950
    with_vat:
      monthly_fee: 0.78
      energy: 0.059940
  DD3:
    monthly_fee: 0.65
    energy: {VT: 0.059470, NT: 0.039950}
    with_vat:
      monthly_fee: 0.78
      energy: {VT: 0.071364, NT: 0.047940}
  DD4:
    monthly_fee: 0.65
    energy: {VT: 0.057290, NT: 0.036320}
    with_vat:
      monthly_fee: 0.78
      energy: {VT: 0.068748, NT: 0.043584}
  DD5:
    monthly_fee: 0.65
    energy: {VT: 0.072170, NT: 0.043270}
    with_vat:
      monthly_fee: 0.78
      energy: {VT: 0.086604, NT: 0.051924}
doubt:
  sk: Ceny platia iba na západnom Slovensku.
  en: The prices apply only in western Slovakia.
note:
  sk: |
    Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2014.
    Platia iba na západoslovenskom distribučnom území.
  en: |
    The source gives no end date, so we record the prices through the end of 2014.
    They apply only in the western distribution area.
