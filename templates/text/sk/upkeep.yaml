# What the catalogue lacks and doubts, on the coverage page and from `cenostrop status --format json`.
upkeep:
  title:
    missing: Čo chýba k {day}
    ending: Čo sa končí do 60 dní od {day} a nemá pokračovanie
    doubtful: Z druhej ruky alebo bez kontroly
  none: Nič.
  how: Čo treba urobiť
  lead: Najužitočnejšie je na začiatku. DOCUMENT v príkaze znamená súbor, ktorý stiahnete, a LINE číslo riadka, na ktorom je záznam.
  more: 'Tu nezobrazené: {count}. Všetky vypíše príkaz „cenostrop status --format json“.'
  timeline: Čo máme
  subject:
    vat: DPH
    aid: Energopomoc
    cap: Vládny strop
    cap-amount: Vládny strop
    operator: Siete
    regulatory-period: Regulačné obdobie
    gas-energy: Energia v metri kubickom plynu
  from: 'Od {day}:'
  lacks:
    vat: Nemáme sadzbu, preto nevypočítame žiadny účet.
    charge: Nemáme sadzbu, preto v účtoch chýba.
    national-tariff: Nemáme sadzbu, preto žiadny účet nie je celý.
    decision: Nemáme rozhodnutie.
    amended-decision: Máme len zmenu rozhodnutia, preto niektoré maximá nepoznáme.
    supplier: Nemáme maximá ani cenník.
    list: Nemáme nasledujúci cenník.
    aid: Jej výšku nepoznáme.
    cap: Nevieme, či ho vláda obnovila.
    cap-amount: Platí, ale jeho výšku pre cenu energie nepoznáme.
    network: Nemáme tarify, preto žiadny účet v tejto oblasti nie je celý.
    network-tariffs: Nemáme distribučnú sadzbu k {codes}.
    operator: Nemáme žiadneho prevádzkovateľa, preto žiadny účet nie je celý.
    regulatory-period: Nemáme žiadne.
    gas-energy: Nemáme údaj, preto metre kubické neprepočítame.
  last_decision: Posledný deň podľa rozhodnutia {number} je {day}.
  last_list: Posledný deň jeho cenníka je {day}.
  last_held: Údaj máme do {day}.
  first_year: Ide o prvý rok regulačného obdobia, takže môže platiť až do {day}.
  has_list: Jeho cenník nevieme overiť.
  fetch:
    vat: Nájdite sadzbu v zákone č. 222/2004 Z. z. a doplňte ju do {file}.
    charge: Nájdite sadzbu v zákone alebo nariadení, ktoré ju určuje, a doplňte ju do {file}.
    national-tariff: Stiahnite rozhodnutie ÚRSO o tejto tarife a doplňte sadzbu do {file}.
    decision: Stiahnite cenové rozhodnutie zo stránky dodávateľa alebo ÚRSO.
    amended-decision: Stiahnite rozhodnutie {number} zo stránky dodávateľa alebo ÚRSO.
    supplier: Stiahnite cenové rozhodnutia zo stránky dodávateľa alebo ÚRSO.
    list: Stiahnite nasledujúci cenník zo stránky dodávateľa.
    aid: Stiahnite nariadenie vlády k zákonu č. 260/2025 Z. z. na daný rok a doplňte sumu do {file}.
    cap: Pohľadajte v Slov-Lexe nariadenie vlády na daný rok. Ak existuje, doplňte ho do {file}.
    cap-amount: Stiahnite nariadenie, ktoré záznam uvádza, a doplňte sumu do {file}.
    network: Stiahnite cenník prevádzkovateľa alebo rozhodnutie ÚRSO a prepíšte tarify do {file}.
    network-tariffs: Stiahnite cenník prevádzkovateľa alebo rozhodnutie ÚRSO a prepíšte tieto sadzby do {file}.
    operator: Uveďte prevádzkovateľa v {file} a potom doplňte jeho tarify.
    regulatory-period: Stiahnite regulačnú politiku ÚRSO a doplňte obdobie do {file}.
    gas-energy: Nájdite údaj vo vyhláške ÚRSO o cene dodávky plynu a doplňte ho do {file}.
  successor: Jeho nástupcom je {name}, preto hľadajte aj pod týmto menom.
  may_have_ceased: Ak už nedodáva, zapíšte jeho posledný deň ako „ceased“ do jeho súboru supplier.yaml.
  reason:
    faulty: Má chyby alebo nevyriešené značky, preto s ním tento zoznam nemusí rátať.
    second-hand: Údaje sú z druhej ruky.
    in-doubt: O cenách máme pochybnosť.
    inferred: Údaj je odvodený; neuvádza ho žiadny zdroj, ktorý sme čítali.
    corrected-since-check: Po kontrole človekom sa údaje opravovali.
    unchecked: Nemáme záznam o kontrole človekom.
  settle:
    faulty: Opravte, čo príkaz ohlási.
    second-hand: Stiahnite originál a uveďte ho namiesto prepisu.
    in-doubt: Stiahnite zdroj a vyriešte pochybnosť, ktorú súbor uvádza.
    inferred: Stiahnite zdroj, ktorý údaj uvádza, a odkážte naň.
    corrected-since-check: Stiahnite zdroj, znova s ním súbor porovnajte a obnovte „checked“.
    unchecked: Stiahnite zdroj, porovnajte s ním súbor a doplňte „checked“.
  source_at: Zdroj je na adrese {url}
# What has happened to a file's figures, and to their supplier.
provenance:
  hash: 'SHA-256 dokumentu:'
  checked: 'S originálom porovnané {day}; kontrola: {by}.'
  corrected_since: Odvtedy sa údaje opravovali.
  corrected: Opravené {day}.
  correction_of: 'Oprava: {title}'
  ceased: 'Posledný deň dodávok tohto dodávateľa: {day}.'
  ceased_short: 'posledný deň dodávok: {day}'
  not_offered: Na neskoršie dni jeho ceny neplatia a neponúkame ich.
  successor: 'Nástupca:'
  predecessors: 'Je nástupcom spoločnosti:'
  former_name: Do {day} pod menom {name}
  formerly: predtým {name}
  then: vtedy {name}
  moved: Táto stránka má novú adresu.
  moved_link: Prejsť na novú adresu
