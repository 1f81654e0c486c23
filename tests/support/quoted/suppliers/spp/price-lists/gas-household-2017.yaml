# yaml-language-server: $schema=../../../../schema/price-list.json
name: {sk: Plyn pre domácnosti 2017, en: Gas for households 2017}
supplier: "35815256"
commodity: gas
customers: household
valid_from: 2017-01-01
valid_through: 2017-12-31
covers: supply-and-network
unit: EUR/kWh
source:
  title: {sk: Tarify a ceny na stránke SPP, en: Tariffs and prices on SPP's website}
  url: https://www.spp.sk/sk/domacnosti/plyn/pre-domacnosti/tarify-a-ceny/
tariffs:
  D1:
    monthly_fee: 1.96
    energy: 0.0434
    with_vat: {monthly_fee: 2.35, energy: 0.0521}
    annual_kwh: {through: 2138, clause: "223/2016 Z. z., § 15"}
  D2:
    monthly_fee: 5.76
    energy: 0.0325
    with_vat: {monthly_fee: 6.91, energy: 0.0390}
    annual_kwh: {above: 2138, through: 18173, clause: "223/2016 Z. z., § 15"}
  D3:
    monthly_fee: 8.64
    energy: 0.0310
    with_vat: {monthly_fee: 10.37, energy: 0.0372}
    annual_kwh: {above: 18173, through: 42760, clause: "223/2016 Z. z., § 15"}
  D4:
    monthly_fee: 13.36
    energy: 0.0304
    with_vat: {monthly_fee: 16.03, energy: 0.0365}
    annual_kwh: {above: 42760, through: 69485, clause: "223/2016 Z. z., § 15"}
  D5:
    monthly_fee: 42.45
    energy: 0.0399
    with_vat: {monthly_fee: 50.94, energy: 0.0479}
    annual_kwh: {above: 69485, through: 85000, clause: "223/2016 Z. z., § 15"}
  D6:
    monthly_fee: 51.78
    energy: 0.0398
    with_vat: {monthly_fee: 62.14, energy: 0.0478}
    annual_kwh: {above: 85000, through: 100000, clause: "223/2016 Z. z., § 15"}
  D7:
    monthly_fee: 127.67
    energy: 0.0361
    with_vat: {monthly_fee: 153.20, energy: 0.0433}
    annual_kwh: {above: 100000, through: 300000, clause: "223/2016 Z. z., § 9"}
  D8:
    monthly_fee: 284.33
    energy: 0.0357
    with_vat: {monthly_fee: 341.20, energy: 0.0428}
    annual_kwh: {above: 300000, through: 641400, clause: "223/2016 Z. z., § 9"}
note:
  sk: |
    Zdroj neuvádza, dokedy ceny platia, preto ich vedieme do konca roka 2017.
    Stránka nemá dátum; začiatok sme odvodili z toho, že sa odvoláva na cenník D/1/2017.
    Pásma spotreby sú tarifné skupiny 1 až 8 z vyhlášky č. 223/2016 Z. z.
  en: |
    The source gives no end date, so we record the prices through the end of 2017.
    The page has no date; we inferred the start from its reference to list D/1/2017.
    The consumption bands are tariff groups 1 to 8 of Decree 223/2016.
