# The site's text. Both languages have the same keys and {blanks}; those under `browser` also go to scripts.
nav:
  skip: Preskočiť na obsah
  main: Hlavná ponuka
  about: O stránke
  other_language: English
  calculator: Kalkulačka
  check: Overiť cenu
  compare: Porovnanie
  suppliers: Dodávatelia
  decisions: Rozhodnutia
  search: Hľadanie
  method: Ako počítame
  coverage: Čo máme a čo chýba
  for-suppliers: Pre dodávateľov
  open-data: Otvorené dáta
footer:
  updated: Aktualizované
  data_file: Zdrojový súbor
  json: Údaje v JSON
  report: Nahlásiť chybu
  feed: Nové rozhodnutia a cenníky
  independent: Táto stránka je nezávislá od ÚRSO aj od dodávateľov. Záväzné je vždy znenie rozhodnutia. Nepoužívame cookies ani sledovanie.
nothing_current:
  title: Žiadna z cien v katalógu dnes neplatí.
  text: Aktuálne ceny vám povie váš dodávateľ.
status:
  expired: Už neplatí
  current: Platí
  upcoming: Ešte neplatí
since: od {day}
glossary: Slovník pojmov
commodity:
  gas: Plyn
  electricity: Elektrina
customers:
  household: domácnosti
  small-business: malé podniky
keywords:
  gas: zemný plyn plynu
  electricity: elektrina elektriny elektrika prúd
  household: domácnosť domácnosti
  small-business: malý podnik malé podniky firma
  tariff: tarifa sadzba cena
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
method:
  description: Odkiaľ sú ceny, ako z nich počítame účet a podľa čoho zoraďujeme ponuky.
  taxes: Dane, odvody a prepočty
  vat: 'DPH: {commodity}'
  exempt: Neplatia ju {customers}.
  gas_energy: Energia v kubickom metri plynu (len na odhad)
  caps: Vládne stropy
for-suppliers:
  description: Porovnajte svoj cenník s maximálnymi cenami skôr, než ho zverejníte.
open-data:
  description: Celý katalóg na stiahnutie, bez registrácie a bez kľúča.
not_found:
  title: Túto stránku nemáme
  description: Adresa je možno neúplná alebo stará. Skúste hľadanie hore.
  home: Na úvodnú stránku
search:
  description: Podľa dodávateľa, IČO, čísla rozhodnutia, tarify, produktu alebo podmienok.
  label: Hľadať na stránke
  placeholder: Dodávateľ, IČO, tarifa…
  button: Hľadať
  more: Ďalšie výsledky
form:
  needs_script: 'Táto stránka potrebuje JavaScript. Tabuľky cien fungujú aj bez neho:'
  commodity: Čo odoberáte
  customers: Kto ste
  household: Domácnosť
  small-business: Malý podnik
  supplier: Dodávateľ
  result: Výsledok
  to_result: Prejsť na výsledok
calculator:
  description: Koľko stojí vaša spotreba u každého dodávateľa.
  presets: Nepoznáte spotrebu? Vyberte odhad
  amount: Spotreba za obdobie
  unit: Jednotka
  low: Z toho v nízkom pásme (NT)
  low_hint: Lacnejší „nočný prúd“, v rovnakej jednotke. Ak ho nemáte, nechajte prázdne.
  from: Prvý deň
  through: Posledný deň
  more: Môj dodávateľ, tarifa a distribúcia
  mine: Porovnať s mojím dodávateľom
  network_monthly: Sieťové poplatky, € za mesiac
  network_hint: Preprava a distribúcia z vašej faktúry, bez DPH. Pripočítame ich k ponukám, ktoré ich neobsahujú.
  network_kwh: Sieťové poplatky, € za kWh
  privacy: Počíta sa vo vašom prehliadači a zadané čísla sa nikam neposielajú. Výsledok zdieľate skopírovaním adresy.
check:
  description: Porovnajte ceny z faktúry so schváleným maximom.
  date: Dátum
  date_hint: Ktorýkoľvek deň, za ktorý vám cenu účtovali.
  vat: Ceny na faktúre sú
  net: Bez DPH
  gross: S DPH
  fee: Mesačná platba, €
browser:
  money: '{amount} €'
  percent: '{number} %'
  decision: Rozhodnutie {number}
  tariff: tarifa {code}
  inferred: odvodené
  load_failed: Údaje sa nepodarilo načítať. Skontrolujte pripojenie a obnovte stránku.
  market:
    gas-household: Plyn pre domácnosti
    gas-small-business: Plyn pre malé podniky
    electricity-household: Elektrina pre domácnosti
    electricity-small-business: Elektrina pre malé podniky
  unit:
    EUR/kWh: €/kWh
    EUR/MWh: €/MWh
    EUR/month: €/mesiac
  covers:
    supply: Iba dodávka
    supply-and-network: Dodávka aj distribúcia
  leaves_out:
    supply: 'Nie je to celý účet: chýbajú poplatky za dopravu energie k vám (preprava a distribúcia).'
    supply-and-network: Doprava energie k vám je v cene. Chýbajú len osobitne objednané služby a prípadné miestne siete.
    network-added: K dodávke sme pripočítali sieťové poplatky, ktoré ste zadali.
  basis:
    maximum: Schválené maximum
    verified: Overený cenník
    unverified: Neoverený cenník
  basis_explained:
    maximum: Najviac, čo ÚRSO dodávateľovi dovolil účtovať. Skutočná cena môže byť nižšia.
    verified: Ceny dodávateľa. Porovnali sme ich s rozhodnutím a maximum neprekračujú.
    unverified: Ceny dodávateľa, ktoré nemáme s čím porovnať, lebo nám chýba rozhodnutie.
  unknown_charge: 'Suma nie je úplná. Chýba v nej položka, ktorej sadzbu nepoznáme: {name}.'
  distribution_tariff: Tarifa elektriny musí zodpovedať vašej distribučnej sadzbe, takže nie každú si môžete vybrať.
  input:
    not-a-number: Napíšte číslo, napríklad 2 500 alebo 0,05.
    ambiguous: Myslíte {whole}, alebo {fraction}? Napíšte jedno z toho.
    missing: Napíšte spotrebu alebo si vyberte odhad.
    not-a-date: Zadajte celý dátum medzi rokmi 1990 a 2199.
    date-order: Posledný deň nemôže byť pred prvým.
    low-too-high: Spotreba v nízkom pásme nemôže byť vyššia než celková.
    correct: 'Opravte zadanie: {problem}'
    no-conversion: Kubické metre na toto obdobie nevieme prepočítať. Zadajte kWh.
  calculator:
    exact_dates: Presné dátumy…
    none: Nevybraný
    any_tariff: Podľa spotreby
    asked: '{market} · {kwh} kWh · {period}'
    estimated: Spotreba je odhad, nie meranie.
    from_cubic_metres: Kubické metre prepočítavame odhadom ({factor} kWh na m³); faktúra používa nameranú hodnotu.
    offers:
      one: '{count} ponuka.'
      few: '{count} ponuky.'
      other: '{count} ponúk.'
    lowest: '{covers}: od {total} ({name}).'
    no_offers: Pre túto spotrebu a obdobie nemáme žiadnu cenu.
    latest: Ukázať obdobie {period}
    expired: Toto obdobie sa už skončilo. Nie sú to dnešné ceny.
    upcoming: Toto obdobie sa ešte nezačalo. Nie sú to dnešné ceny.
    separate: Ponuky s distribúciou a bez nej sa nedajú porovnať, preto ich uvádzame osobitne.
    add_network: Doplniť z mojej faktúry
    all_high: Bez údaja o nízkom pásme počítame všetku spotrebu vo vysokom.
    show_all: Ukázať všetky ({count})
    left_out: Vynechané ponuky a dôvody ({count})
    mine_missing: Váš dodávateľ ({name}) nemá na toto zadanie ponuku; dôvod je medzi vynechanými.
    cap: Na obdobie {period} sa vzťahuje opatrenie vlády, ktoré môže účet znížiť.
    cap_unknown: Kde sumu so stropom neuvádzame, nevieme ju vypočítať.
  offer:
    for_year: za rok s DPH
    for_period: za obdobie s DPH
    monthly: '{amount} mesačne'
    yearly: asi {amount} ročne
    cheapest: Najlacnejšia
    mine: Váš dodávateľ
    above_cheapest: o {amount} viac než najlacnejšia
    above_mine: o {amount} viac než u vášho dodávateľa
    below_mine: o {amount} menej než u vášho dodávateľa
    same_as_mine: rovnako ako u vášho dodávateľa
    capped: S vládnym stropom to vychádza na {amount}.
    cap_base: 'Cenu, z ktorej sa strop počíta, poznáme len nepriamo: {source}.'
    cheaper_above: Tarifa {code} je lacnejšia pri spotrebe nad {kwh} kWh za rok.
    cheaper_below: Tarifa {code} je lacnejšia pri spotrebe pod {kwh} kWh za rok.
    cheaper_always: Tarifa {code} je lacnejšia pri každej spotrebe.
    cheaper_now: To je aj váš prípad; či vám ju pridelí, rozhodne dodávateľ.
    arithmetic: Celý výpočet
    item: Položka
    amount: Suma
    months: '{count} mes.'
    net: Spolu bez DPH
    vat: DPH {percent} z {base}
    total: Spolu s DPH
    sources: Zdroje
    list: Cenník dodávateľa
    vat_rate: DPH {percent}
  part:
    fee: Mesačné platby
    energy: Energia
    network: Sieť
    taxes: Dane a odvody
  line:
    fee: Mesačná platba
    energy: Energia
    network-fee: Sieť, mesačná platba
    network-energy: Sieť, za kWh
  left_out:
    no-price: Na deň {detail} nemáme cenu.
    covers-change: Počas obdobia sa mení, čo cena zahŕňa.
    not-eligible: Ceny platia len pri spotrebe do {detail} kWh za rok.
    no-tariff: Pre {detail} kWh za rok nie je určená žiadna tarifa.
    unknown-tariff: Nemá tarifu {detail}.
    tariff-ends: Od {detail} táto tarifa nemá cenu.
    overflow: Nad {detail} kWh platí sadzba z cenníka dodávateľa, ktorú nemáme.
    fee-only: Tarifa má iba mesačnú platbu a je pre odber bez merania.
    other-bands: Tarifa má iné pásma než vysoké a nízke a spotrebu do nich nevieme rozdeliť.
    vat-unknown: Sadzbu DPH na deň {detail} nepoznáme.
  check:
    choose: Vyberte…
    other_supplier: Iný dodávateľ
    other_tariff: Iná tarifa
    band_rate: Cena energie v pásme {band}
    ask_supplier: Vyberte dodávateľa z faktúry.
    ask_tariff: Vyberte tarifu z faktúry.
    ask_prices: Napíšte mesačnú platbu a cenu energie z faktúry.
    within: Zadané ceny maximum neprekračujú.
    over: Cena je nad schváleným maximom.
    no_decision: 'Nevieme to posúdiť: na tento deň nemáme rozhodnutie pre vášho dodávateľa.'
    no_maximum: 'Nevieme to posúdiť: rozhodnutie pre túto tarifu maximum neurčuje.'
    no_vat: 'Nevieme to posúdiť: DPH na tento deň nepoznáme. Zadajte ceny bez DPH.'
    held: 'Maximá tohto dodávateľa máme na tieto obdobia:'
    maximum: Maximum je {maximum} bez DPH.
    maximum_gross: Maximum je {maximum} s DPH {percent}, po zaokrúhlení. Cenu zadajte so všetkými desatinnými miestami z faktúry.
    above: o {difference} nad maximom
    below: o {difference} pod maximom
    at: presne na maxime
    may_include_network: Toto maximum platí iba pre dodávku. Ak cena na faktúre obsahuje aj prepravu, distribúciu, spotrebnú daň alebo odvod, môže byť oprávnene vyššia. Hľadajte riadok „dodávka“.
    includes_network: Toto maximum zahŕňa aj distribúciu. Porovnávajte ho s celou cenou vrátane nej.
    wrong_unit: Cena energie je zrejme v inej jednotke. Zadajte ju v eurách a skontrolujte, či je za kWh, alebo za MWh.
    cap: V tento deň platilo aj opatrenie vlády, ktoré mohlo cenu obmedziť ešte viac.
    next_step: Požiadajte dodávateľa o vysvetlenie alebo faktúru reklamujte. ÚRSO mohol rozhodnutie medzitým zmeniť a túto zmenu nemusíme mať.
    rate: Cena energie
    within_but_capped: Ceny neprekračujú maximum ÚRSO, no cena energie je nad vládnym stropom.
    cap_at: Vládny strop na cenu energie bol v tento deň {price} bez DPH.
    all_prices: Všetky ceny, ktoré od tohto dodávateľa máme
  search:
    ask: Napíšte, čo hľadáte, do poľa hore.
    none: Pre „{query}“ sme nič nenašli. Skúste kratšie slovo alebo IČO.
    found:
      one: '{count} výsledok pre „{query}“'
      few: '{count} výsledky pre „{query}“'
      other: '{count} výsledkov pre „{query}“'
