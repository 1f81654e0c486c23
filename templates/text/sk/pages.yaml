# The catalogue's own pages: suppliers, lists, decisions and networks.
count:
  suppliers:
    one: '{count} dodávateľ'
    few: '{count} dodávatelia'
    other: '{count} dodávateľov'
  decisions:
    one: '{count} rozhodnutie'
    few: '{count} rozhodnutia'
    other: '{count} rozhodnutí'
  lists:
    one: '{count} cenník'
    few: '{count} cenníky'
    other: '{count} cenníkov'
suppliers:
  description: Dodávatelia, od ktorých máme cenník alebo rozhodnutie o maximálnych cenách.
  example: Názov, IČO alebo rok
  current: S cenami platnými k {day}
  since_ended: (na dnešok ceny nemáme)
  since_begun: (dnešné ceny máme)
  were_current: S cenami, ktoré platili k {day}
  none_today: Na dnešok nemáme žiadne ceny.
  other: Bez cien v katalógu k {day}
supplier:
  description: IČO {ico} · {markets}
  website: Web dodávateľa
  not_today: Tieto ceny dnes neplatia.
  show_prices: Ukázať ceny
  next: Ceny od {day}
  newest: Najnovšie ceny dodávateľa
  begun: Pozrite si ceny platné od {day}
  history: Vývoj cien, všetky cenníky a rozhodnutia ({count})
  history_caption: Ceny bez DPH pri bežnej spotrebe; pri dvoch pásmach VT
  capped: '{days} s vládnym stropom {price} €/kWh'
  no_prices: Od tohto dodávateľa zatiaľ nemáme žiadne ceny.
decisions:
  description: Rozhodnutia ÚRSO o maximálnych cenách.
  example: Číslo, dodávateľ alebo rok
  current: Platné k {day}
  were_current: Platili k {day}
  none_today: Nemáme žiadne rozhodnutie, ktoré dnes platí.
  others: Ostatné podľa roka začiatku platnosti
  by_year: Podľa roka začiatku platnosti
decision:
  in_sentence: rozhodnutie {number}
  issued: Vydané {day}.
  first_year: Rozhodnutie je na prvý rok regulačného obdobia, preto môže platiť až do {day}, ak ho ÚRSO nezmenil (§ 14 ods. 12 zákona č. 250/2012 Z. z.). My to nepredpokladáme.
  replaced: '{market}, {days}: namiesto týchto cien platí'
  repriced: '{market}, {days}: ceny {codes} uvedené na tejto stránke neplatia. Ostatné zostávajú a nové určuje'
  carried_on: '{market}, {days}: tieto ceny ponecháva v platnosti'
  repealed: Od {day} ho zrušuje
  repeals: 'Od {day} sa zrušuje aj so svojimi zmenami:'
  repeals_from: Od {day} zrušuje {numbers}
  as_it_stood: Všetky maximálne ceny v znení tejto zmeny.
  incomplete: Menené rozhodnutie nemáme, preto poznáme len tieto ceny. Môžu existovať aj ďalšie.
  fragments: 'Tu poznáme len časť maximálnych cien (bez DPH):'
  uncapped: Bez maximálnej ceny
  above: Nad {kwh} kWh za rok
  overflow: Celá spotreba sa účtuje cenou tarify {tariff} z cenníka dodávateľa
  chain: Rozhodnutie a jeho zmeny
  original: pôvodné rozhodnutie
  amendment: zmena
  not_held: v katalógu ho nemáme
  lists: Cenníky podľa tohto rozhodnutia
  downloads: Schéma nepripustí vyššiu než maximálnu cenu. Vo vzoroch sú maximálne ceny už vyplnené.
  how: Ako skontrolovať cenník
  schema: Schéma JSON
  template: 'Vzor: {customers}'
changes:
  title: Čo sa zmenilo
  against: Predtým platilo
  none: Maximálne ceny zostávajú také, aké určilo
  not_held: Predchádzajúce ceny v katalógu nemáme, preto ich nevieme porovnať.
  extends: Rozhodnutie len predlžuje platnosť doterajších maximálnych cien na obdobie {days}.
  unlike: Mení sa aj to, čo cena zahŕňa, preto percentá neuvádzame.
  all: Všetky zmenené ceny ({count})
  caption: Zmenené maximálne ceny bez DPH
  before: Predtým
  after: Po zmene
  added: pribudla
  dropped: vypadla
list:
  unnamed: '{market}, cenník od {day}'
  unnamed_aid: '{market}, cenník s energopomocou od {day}'
  open_ended: od {day} do odvolania
  for_aid: Tieto ceny platia len pre domácnosti s energopomocou.
  prices: Ceny
  margins:
    none: Ceny energie sú presne na maxime.
    same: Cena energie je o {least} nižšia než maximum.
    range: Ceny energie sú o {least} až {most} nižšie než maximá.
  maximums_from: Maximálne ceny určuje
  unverified: Na tieto dni nemáme rozhodnutie, s ktorým by sa dal cenník porovnať. Neznamená to, že je chybný.
  cites: Uvedené rozhodnutie
  no_source: Cenník dodávateľa; bližší zdroj nie je uvedený
networks:
  description: Distribúciu platíte prevádzkovateľovi siete na svojom území. Nevyberáte si ho a pri zmene dodávateľa zostáva rovnaký.
  example: Názov alebo územie
  none: Zatiaľ nemáme žiadnu sieť.
network:
  kind: Distribučná sieť
  website: Web prevádzkovateľa
  tariffs: Poplatky {days}
  no_tariffs: Poplatky tejto siete nepoznáme.
  not_today: Dnešné poplatky tejto siete nepoznáme.
  type_them: Do kalkulačky ich môžete prepísať zo svojej faktúry.
  per_ampere: za ampér a fázu
  serves: k dodávke {codes}
  part:
    distribution: distribúcia
    losses: straty
    transport: preprava
    storage: uskladnenie
  national: Celoštátne tarify, ktoré sa platia navyše
  same_for_all: Sieťové poplatky sú rovnaké u každého dodávateľa.
  only_these: Sadzby a obdobia, ktoré tu nie sú, nepoznáme.
  calculate: Vypočítať celý účet
conditions:
  title: Podmienky
  summary: Naše zhrnutie s číslami bodov. Záväzné je pôvodné znenie.
facts:
  period: Obdobie
  source: Zdroj
  covers: Rozsah ceny
  part_month: Neúplný mesiac
  eligibility: Kto má nárok
  at_most: Najviac {kwh} kWh za rok ({customers})
  prices_from: Ceny určuje
  bands_from: Pásma spotreby určuje
part_month:
  days-of-month: Za každý deň sa účtuje mesačná platba vydelená počtom dní v mesiaci
  days-of-year: Za každý deň sa účtuje dvanásťnásobok mesačnej platby vydelený počtom dní v roku
prices:
  label: Ceny, {days}
  tariff: Tarifa
  tariff_of:
    gas: Tarifa
    electricity: Sadzba
  fee: Mesačná platba
  energy: Cena energie
  max_fee: Maximálna mesačná platba
  max_energy: Maximálna cena energie
  network_fee: Mesačná platba
  network_energy: Podľa spotreby
  most: max.
  under: 'o {amount} menej ({percent})'
  at_most: presne na maxime
  gross: s DPH
  vat: ceny bez DPH, pod nimi s DPH {percent} %
  vat_unknown: ceny bez DPH; sadzbu DPH na tieto dni nepoznáme
  clause: bod {clause}
  set_by: bez zmeny podľa {number}
  dynamic: 'dynamická: cena sa mení podľa trhu; uvedená je horná hranica priemeru na faktúre'
  replaces: nahrádza {codes}
  aliases: označuje sa aj {codes}
  band:
    above: nad {above} kWh za rok
    through: do {through} kWh za rok
    above-through: nad {above} do {through} kWh za rok
  explained: Ceny neobsahujú spotrebnú daň ani odvody.
  time_bands: VT je vysoké pásmo, NT nízke (lacnejšie hodiny dňa).
paid:
  title: 'Ceny s vládnym stropom: {customers}'
  unknown: 'Strop nevieme vypočítať pre: {codes}.'
  reported: 'Cenu, z ktorej sa strop počíta, poznáme len nepriamo:'
  following:
    price-list: Ceny v cenníku bez stropu
    approved-maximum: Schválené maximá bez stropu
cap:
  title: Vládny strop
  aid_title: Energopomoc
  only_with_aid: Len pre domácnosti, ktoré ju dostávajú.
  energy: Cena energie je najviac {price} {unit} bez DPH.
  below_maximum: Cena energie je aspoň o {price} {unit} bez DPH nižšia než schválené maximum.
  relative: Cena energie je najviac {factor}-násobok maximálnej ceny danej tarify z roku {year}.
  unknown: Výšku nepoznáme.
  fee: Mesačná platba je najviac {price} bez DPH.
chart:
  history: Vývoj ceny energie, €/kWh bez DPH
  cost: Ročné náklady podľa spotreby, € bez daní
  yearly_kwh: kWh za rok
  approved-maximum: Schválené maximum
  price-list: Cenník
  aid-list: Cenník s energopomocou
  capped: Cena s vládnym stropom
  covers_change: Mení sa, čo cena zahŕňa
  as_table: Graf ako tabuľka
  from_kwh: Od kWh
  cost_from: Náklady na začiatku, €
  to_kwh: Do kWh
  cost_to: Náklady na konci, €
coverage:
  description: Čo nám chýba, čo sa čoskoro končí a za čo sa nevieme zaručiť; potom dni, na ktoré máme maximálne ceny a cenníky.
  blank: Prázdne miesto znamená, že ceny nepoznáme, nie že neexistovali.
  today: Deň aktualizácie
  maximums: Máme maximá
  lists: Máme cenníky
  lacking: Chýba rozhodnutie
  absent: 'Žiadne ceny zatiaľ nemáme pre tieto trhy:'
  networks: 'Na ktoré obdobia poznáme sieťové poplatky:'
no_repository:
  action: Slovo OWNER v ňom nahraďte názvom účtu na GitHube, v ktorom je vaša kópia Cenostropu. Tento web žiadny neuvádza.
  install: Slovo OWNER v prvom príkaze nahraďte názvom účtu na GitHube, v ktorom je vaša kópia Cenostropu. Ak ju máte ako priečinok, spustite v ňom namiesto toho „pip install .“.
