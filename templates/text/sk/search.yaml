# The words that people search by. One form of a word is enough, as endings and accents do not count.
# What a thing is also called. A query that has one of these phrases finds it, whatever else the query says.
called:
  gas: cena plynu, cenník plynu, najlacnejší plyn
  electricity: cena elektriny, cenník elektriny, cena elektrickej energie, najlacnejšia elektrina
  calculator: kalkulátor, koľko stojí, koľko zaplatím, koľko ušetrím, výpočet, vypočítať, spočítať, spotreba, tepelné čerpadlo, kúrenie
  check: >-
    skontrolovať faktúru, kontrola faktúry, overiť faktúru, skontrolovať vyúčtovanie, kontrola vyúčtovania, skontrolovať cenu,
    overiť cenu, prepočítať faktúru, položky faktúry, faktúra PDF, vysvetliť faktúru,
    kontrola ceny, overenie ceny, predražená, vzor reklamácie, reklamačný list, platím veľa, platím priveľa, platím viac
  suppliers: zoznam dodávateľov
  decisions: cenové rozhodnutia
  networks: distribučné spoločnosti, prevádzkovateľ siete
  compare: porovnať, zmena dodávateľa, zmeniť dodávateľa, porovnanie dodávateľov
  trends: zdraženie, zdražovanie, zdražie, zlacnenie, história cien, rast cien
  coverage: pokrytie
  method: metodika, o nás, súkromie, cookies
  check-list: skontrolovať cenník, overiť cenník, overenie cenníka, nahrať cenník
  for-suppliers: pridať cenník, šablóna cenníka
  open-data: API, CSV, JSON, export, stiahnuť
  help_aid: energošek, energopoukážka, energetická pomoc, adresná pomoc, štátna pomoc, dotácia, príspevok na energie
  help_complaint: >-
    reklamácia, reklamovať, sťažnosť, sťažovať, spor, vysoká faktúra, vysoký účet, vysoký nedoplatok, vysoká záloha,
    chybná faktúra, nesprávna faktúra, chybné vyúčtovanie
  help_regulator: regulácia cien, regulované ceny, regulátor
  help_today: platný cenník
  # The first is the term as the glossary has it.
  term:
    advance: Preddavok, zálohová platba, nedoplatok, preplatok, vyúčtovanie
    fee: Mesačná platba, stála platba, fixná platba, fixná sadzba, mesačný poplatok, paušál
    bands: VT, vysoká tarifa, nízka tarifa, vysoké pásmo, nízke pásmo, dvojtarif, dvojpásmová
    dynamic: Dynamická sadzba, dynamická tarifa, spotová cena
    unit: kWh, kilowatthodina, megawatthodina, kubík, kubický meter
    tax: DPH, daň, jadrový fond
    regulator: ÚRSO, Úrad pre reguláciu sieťových odvetví, regulačný úrad
    cap: Vládny strop, cenový strop, strop, zastropovanie
# What else describes a thing. It is found if it has every word of the query.
keywords:
  gas: zemný plyn
  electricity: elektrina elektrika elektrická prúd
  household: domácnosť byt rodinný
  small-business: malý podnik firma podnikateľ živnostník
  social-services: sociálne služby zariadenie nájomné bývanie
  apartment-building: bytový dom bytovka kotolňa
  tariff: tarifa sadzba produkt cena cenník ponuka maximálna
  supplier: dodávateľ IČO
  decision: cenové rozhodnutie ÚRSO
  aid: energopomoc
  network: distribúcia distribučná sieť sústava sadzba tarifa poplatky cena cenník IČO
  ranking: porovnanie porovnať najlacnejší lacný najvýhodnejší najlepší rebríček dodávateľ energia kWh MWh
  trend: vývoj rast zdražie zlacnenie zdraženie zdražovanie história graf cena energia
  term: pojem význam skratka definícia vysvetlenie prepočet
  calculator: cena účet faktúra kWh m3 plyn elektrina elektrika energia nočný prúd ročná mesačne dom byt
  check: účet plyn elektrina správna
  suppliers: plyn elektrina energia
  decisions: ÚRSO zoznam
  networks: zoznam poplatky
  compare: najlacnejší rebríček cena ponuka
  trends: graf energia
  coverage: medzery
  help: energopomoc záloha preddavok faktúra ÚRSO
  glossary: nočný denný prúd skratky
  method: zdroje údaje výpočet
  check-list: dodávateľ prehliadač Excel PDF
  for-suppliers: zverejniť
  open-data: údaje Excel tabuľka
  help_aid: nárok žiadosť požiadať podmienky príjem dostanem dostane overiť výška plyn elektrina domácnosť
  help_complaint: podať postup napísať vzor dodávateľ plyn elektrina ÚRSO
  help_regulator: ÚRSO schvaľuje plyn elektrina
  help_today: dodávateľ
browser:
  search:
    ask: Do poľa hore napíšte, čo hľadáte.
    searching: Hľadáme…
    none: K výrazu „{query}“ v katalógu nič nemáme. Skúste menej slov alebo iný výraz.
    other_years: 'K výrazu „{query}“ v katalógu nič nemáme. Bez ohľadu na rok máme toto:'
    partly: Celý výraz „{query}“ sme nenašli. Toto máme k jeho časti „{part}“.
    # Words of a question that say nothing of its topic. Search leaves them out.
    fillers: >-
      a aj ak aká aké ako aký aktuálna aktuálne aktuálny ale alebo bude by č či číslo čo dnes do hľadám i ja je k kde kedy
      kto ktorá ktoré ktorý ku chcem ma mám máme máte mi moja moje moju môj môžem na nájdem o od po potrebujem pre pred prečo
      pri robiť rok roka roku s sa si so som sú teraz to u v vo z za zistím znamená zo
    failed: Vyhľadávanie zlyhalo.
    text_failed: Hľadanie v textoch stránok zlyhalo, preto môžu niektoré výsledky chýbať.
    found:
      one: '{count} výsledok pre „{query}“'
      few: '{count} výsledky pre „{query}“'
      other: '{count} výsledkov pre „{query}“'
