# The pages that answer a question: home, comparisons and trends.
home:
  title: Koľko stojí elektrina a plyn?
  title_past: Koľko stáli elektrina a plyn?
  description: Koľko za rok zaplatí bežná domácnosť, kto je najlacnejší a či neplatíte viac, než dovoľuje ÚRSO. Každá cena so zdrojom.
  for_year: Za rok s DPH pri spotrebe {kwh} kWh a cenách na obdobie {days}.
  for_year_at_most: Za rok s DPH pri spotrebe {kwh} kWh a maximálnych cenách na obdobie {days}.
  before_unknown_cap: Bez vládneho stropu, ktorý nevieme vypočítať.
  covers:
    whole-bill: Celý účet
    supply: Iba dodávka, distribúcia sa platí navyše
    supply-and-network: Dodávka aj distribúcia
  incomplete_total: Chýba daň alebo odvod, ktorý nepoznáme.
  capped: S vládnym stropom.
  not_today: Dnes táto cena neplatí.
  where_today: Kde nájdem dnešné ceny?
  calculate:
    electricity: Vypočítať môj účet za elektrinu
    gas: Vypočítať môj účet za plyn
  median: Medián cien {count} dodávateľov
  basis: Z čoho tieto sumy vychádzajú
  priced: 'Bežná spotreba: {profile}, {tariff}.'
  middle: Ide o medián cien {count} dodávateľov. Najnižšia je {least}, najvyššia {most}.
  before_cap: Bez vládneho stropu by to bolo {total}.
  aid_unknown: S energopomocou sa môže platiť menej, no nevieme o koľko.
  aid_unknown_today: Kto dnes dostáva energopomoc a v akej výške, nevieme.
  midway: Medián leží v strede medzi dvoma prostrednými cenami.
  network: 'Sieťové poplatky sa líšia podľa územia. Počítame so sieťou'
  allowed:
    title: Neplatím priveľa?
    text: Otvorte svoju faktúru. Skontrolujeme súčty, dane a každú cenu, pre ktorú poznáme limit.
  cheapest:
    title: Kto je najlacnejší?
    text: Poradie dodávateľov pri vašej sadzbe a spotrebe.
  changed:
    title: Ako sa ceny menili?
    text: Maximálne a skutočne účtované ceny v jednotlivých rokoch.
  aid:
    title: Mám nárok na energopomoc?
    text: Kto ju dostáva a kam sa obrátiť s reklamáciou.
  holdings: Čo je v katalógu
  about: Úrad pre reguláciu sieťových odvetví (ÚRSO) schvaľuje každému dodávateľovi maximálne ceny. Zbierame ich spolu s cenníkmi, vždy so zdrojom.
  incomplete: 'Katalóg nie je úplný: ak v ňom dodávateľ alebo rok chýba, znamená to iba to, že ho ešte nemáme.'
  labels: Ako čítať označenia
compare:
  description: Poradie dodávateľov podľa toho, koľko u nich za rok zaplatíte pri bežnej spotrebe.
  page_description: Poradie dodávateľov podľa účtu za rok {year} pri bežnej spotrebe.
  choose: Čo porovnať
  title_past: Kto bol najlacnejší v roku {year}?
  title_future: Kto bude najlacnejší v roku {year}?
  this_year: Prejsť na ceny na rok {year}
  market: Trh
  year: Rok
  area: Územie
  no_area: Celý účet podľa územia
  without_network: Bez územia
  breaker: istič {phases} × {amperes} A
  sums_lead: Každá suma vedie na svoj výpočet.
  none_in_area: Na tomto území nevieme za tento rok vypočítať celý účet u žiadneho dodávateľa.
  why_not_in_area: Môžu nám chýbať aj sieťové poplatky k ich sadzbám.
  consumption: Ročná spotreba
  no_years: Zatiaľ nemáme žiadne ceny.
  no_typical: Z cien, ktoré máme, sa ročný účet pri bežnej spotrebe vypočítať nedá.
  not_today: Sú to ceny na rok {year}, nie dnešné.
  to_aid: Prejsť na ceny s energopomocou
  caption: Za rok s DPH
  caption_net: Za rok bez DPH
  before_cap: (bez vládneho stropu)
  footing:
    capped: Sumy už zohľadňujú vládny strop.
    before-cap: Na tieto ceny sa vzťahuje vládny strop, ktorý nevieme vypočítať. Skutočná suma môže byť oveľa nižšia.
    aid-list: Podľa cenníkov pre domácnosti s energopomocou.
    aid-cap: Cenník s energopomocou od týchto dodávateľov nemáme. Uvádzame najviac, čo po jej odpočítaní smú účtovať.
  cheapest: najlacnejšie
  gross: '{total} s DPH'
  no_price: bez ceny
  show_all: Ukázať všetky ({count})
  none_whole: Na celý tento rok nemáme ceny žiadneho dodávateľa.
  only_one: Iné porovnateľné ceny na tento rok nemáme.
  only_held: Porovnávame len dodávateľov, ktorých ceny máme.
  own: Vypočítať pre moju spotrebu
  not_compared: Mimo porovnania
  why_not: Ceny týchto dodávateľov nepokrývajú celý rok alebo žiadnu z bežných spotrieb. V kalkulačke môžete zvoliť aj kratšie obdobie.
upcoming:
  title: Ohlásené ceny
  begun: Ceny ohlásené do {day}
trends:
  title: '{market}: vývoj cien'
  description: Ako sa z roka na rok menili schválené maximálne ceny a ceny, ktoré zákazníci naozaj platili.
  measure: ročne bez daní pri spotrebe {kwh} kWh
  series:
    paid: Platená cena
    aided: S energopomocou
    maximum: Schválené maximum
  # With soft hyphens, for a phone's narrow columns.
  column:
    paid: Platená cena
    unaided: "bez energo\u00adpomoci"
    aided: "S energo\u00adpomocou"
    maximum: Schválené maximum
  in_euros: V eurách {measure}
  since: '{change} od roku {year}'
  newest: Ceny v roku {year}
  caption: Percentá sú medziročné zmeny týchto súm.
  unlike: iní dodávatelia či sadzby
  between: v strede medzi
  and: a
  suppliers: '{count} dod.'
  capped: so stropom
  doubted: s výhradou
  announced: ohlásené
  none: Pre bežnú spotrebu na tomto trhu nemáme žiadnu cenu.
  finding:
    paid: '{market} ({covers}): pri cenách z roku {year} vychádza spotreba {kwh} kWh na {cost} ročne bez daní.'
    capped: '{market} ({covers}): pri cenách z roku {year} vychádza spotreba {kwh} kWh s vládnym stropom na {cost} ročne bez daní.'
    unaided: '{market} ({covers}): pri cenách z roku {year} vychádza spotreba {kwh} kWh bez energopomoci na {cost} ročne bez daní.'
    aided: '{market} ({covers}): pri cenách z roku {year} vychádza spotreba {kwh} kWh s energopomocou na {cost} ročne bez daní.'
    maximum: '{market} ({covers}): podľa maximálnych cien ÚRSO na rok {year} smie spotreba {kwh} kWh stáť najviac {cost} ročne bez daní.'
    and_aided: S energopomocou je to {cost}.
    of_one: Ide o cenu jediného dodávateľa ({name}).
    of_many: Ide o medián cien {count} dodávateľov.
    change: Oproti roku {year}, keď to bolo {before}, je to zmena o {change}.
    like_of_one: Dodávatelia alebo sadzby sa v týchto rokoch líšia; u jediného porovnateľného dodávateľa sa cena zmenila z {before} na {after} ({change}).
    like_of_many: Dodávatelia alebo sadzby sa v týchto rokoch líšia; u {count} porovnateľných dodávateľov sa priemer zmenil z {before} na {after} ({change}).
    second_hand: Údaje sú z druhej ruky.
    aided_second_hand: Údaj s energopomocou je z druhej ruky.
    before_cap: Platil aj vládny strop, takže zákazníci mohli platiť oveľa menej.
  cite: Ako citovať
  credit: 'Zdroj: {site}, stav k {day}.'
  download: Stiahnuť vývoj cien (CSV)
  reading: Ako tabuľku čítať
  notes:
    paid: Platená cena je z cenníka, prípadne znížená na vládny strop. Maximum je to, čo dovolil ÚRSO; zákazníci ho platiť nemuseli.
    middle: Ak je dodávateľov viac, uvádzame medián; pri párnom počte leží v strede medzi dvoma prostrednými cenami. Nevystihuje celý trh, iba dodávateľov, ktorých ceny máme.
    like: Percento je zmena medzi dvoma sumami v stĺpci. Ak vychádzajú z iných dodávateľov alebo sadzieb, upozorníme na to, lebo už to samo môže medián posunúť. Ak nemajú spoločného nikoho, percento neuvádzame.
    gaps: Pomlčka alebo chýbajúci rok znamená, že cenu nepoznáme.
