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
home:
  title: Koľko smie stáť plyn a elektrina
  description: Úrad pre reguláciu sieťových odvetví (ÚRSO) schvaľuje každému dodávateľovi najvyššie ceny pre domácnosti a malé podniky. Tu ich nájdete vedľa cenníkov, vždy so zdrojom.
  cost:
    title: Koľko zaplatím?
    text: Zadajte spotrebu alebo si vyberte odhad. Uvidíte každú ponuku aj s celým výpočtom.
  cheapest:
    title: Kto je najlacnejší?
    text: Ročné náklady pri bežnej spotrebe v jednej tabuľke, rok po roku.
  allowed:
    title: Neplatím viac, než je dovolené?
    text: Zadajte dve čísla z faktúry a porovnáme ich so schváleným maximom.
  holdings: Čo je v katalógu
  incomplete: 'Katalóg nie je úplný: ak v ňom dodávateľ alebo rok chýba, znamená to iba to, že ho ešte nemáme.'
  labels: Ako čítať označenia
upcoming:
  title: Ohlásené ceny
  none: Nemáme žiadne ceny, ktoré by mali začať platiť v budúcnosti.
suppliers:
  description: Dodávatelia, od ktorých máme cenník alebo rozhodnutie o maximálnych cenách. IČO je identifikačné číslo firmy.
supplier:
  description: IČO {ico} · {markets}
  website: Web dodávateľa
  history: Vývoj cien
  history_caption: Ceny bez DPH v tarife pre bežnú spotrebu
  older: Staršie cenníky a rozhodnutia otvoríte z tabuľky.
  no_prices: Od tohto dodávateľa zatiaľ nemáme žiadne ceny.
decisions:
  description: Rozhodnutia ÚRSO o maximálnych cenách podľa roka, v ktorom začali platiť.
decision:
  replaced: '{market}, {days}: namiesto týchto cien platí'
  uncapped: Tarify bez maxima
  above: Nad {kwh} kWh za rok
  overflow: Celá spotreba sa účtuje sadzbou {tariff} z cenníka dodávateľa
  chain: Rozhodnutie a jeho zmeny
  original: pôvodné rozhodnutie
  amendment: zmena
  not_held: v katalógu ho nemáme
  lists: Cenníky podľa tohto rozhodnutia
  downloads: Schéma odmietne cenu nad maximom. Vzory sú vyplnené maximami.
  how: Ako skontrolovať cenník
  schema: Schéma JSON
  template: 'Vzor: {customers}'
list:
  unnamed: '{market}, cenník od {day}'
  prices: Ceny
  maximums_from: Maximá určuje
  unverified: Na tieto dni nemáme rozhodnutie, s ktorým by sa dal cenník porovnať. Neznamená to, že je chybný.
  cites: Odvoláva sa na rozhodnutie
  no_source: Cenník dodávateľa; bližší zdroj nie je uvedený
conditions:
  title: Podmienky
  summary: Naše zhrnutie s číslami bodov. Záväzné je pôvodné znenie.
facts:
  period: Obdobie
  issued: Vydané
  source: Zdroj
  covers: Cena zahŕňa
  part_month: Neúplný mesiac
  eligibility: Kto má nárok
  at_most: Najviac {kwh} kWh za rok ({customers})
  prices_from: Ceny podľa
  bands_from: Pásma spotreby podľa
part_month:
  days-of-month: Deň stojí mesačnú platbu vydelenú počtom dní mesiaca
  days-of-year: Deň stojí dvanásť mesačných platieb vydelených počtom dní roka
prices:
  label: Ceny, {days}
  tariff: Tarifa
  fee: Mesačná platba
  energy: Cena energie
  max_fee: Najvyššia platba
  max_energy: Najvyššia cena
  gross: s DPH
  vat: ceny bez DPH, pod nimi s DPH {percent} %
  vat_unknown: ceny bez DPH; sadzbu DPH na tieto dni nepoznáme
  clause: bod {clause}
  replaces: nahrádza {codes}
  aliases: tiež ako {codes}
  band:
    above: nad {above} kWh za rok
    through: do {through} kWh za rok
    above-through: nad {above} do {through} kWh za rok
  explained: Ceny neobsahujú spotrebnú daň ani odvody.
  time_bands: VT je vysoké a NT nízke, lacnejšie pásmo dňa. Grafy počítajú s vysokým.
cap:
  title: Opatrenie vlády
  energy: Zákazníci platili za energiu najviac {price} {unit} bez DPH.
  relative: Zákazníci platili za energiu najviac {factor}-násobok maxima svojej tarify z roku {year}.
  fee: Mesačná platba bola najviac {price} bez DPH.
chart:
  history: Cena energie v čase, €/kWh bez DPH
  cost: Ročné náklady podľa spotreby, € bez daní
  yearly_kwh: kWh za rok
  approved-maximum: Schválené maximum
  price-list: Cenník
  covers_change: Mení sa, čo cena zahŕňa
  as_table: Graf ako tabuľka
  from_kwh: Od kWh
  cost_from: Náklady na začiatku, €
  to_kwh: Do kWh
  cost_to: Náklady na konci, €
compare:
  description: Ročné náklady u každého dodávateľa pri bežnej spotrebe.
  page_description: Koľko stojí celý rok {year} pri odhadovanej bežnej spotrebe, vrátane daní.
  choose: Vyberte si rok
  years: Roky
  no_years: Zatiaľ nemáme žiadne ceny.
  caption: Náklady za rok s DPH; spotreby sú odhady
  capped: s vládnym stropom {total}
  slide: Pre ďalšie spotreby posuňte tabuľku →
  no_tariff: bez tarify
  cheapest_tariff: Uvádzame najlacnejšiu tarifu dodávateľa.
  own: Vypočítať pre moju spotrebu
  not_compared: Mimo porovnania
  why_not: Ceny týchto dodávateľov nepokrývajú celý rok alebo žiadnu z bežných spotrieb. Kalkulačka vie počítať aj kratšie obdobie.
coverage:
  description: Na ktoré dni máme maximá a cenníky. Prázdne miesto znamená, že ceny nepoznáme, nie že neexistovali.
  today: Deň aktualizácie
  maximums: Máme maximá
  lists: Máme cenníky
  lacking: Chýba rozhodnutie
