# What stands round every page, and the pages that belong to no price.
nav:
  skip: Preskočiť na obsah
  main: Hlavná ponuka
  about: O stránke
  other_language: English
  other_language_short: EN
  calculator: Kalkulačka
  check: Overiť cenu
  compare: Porovnanie
  trends: Vývoj cien
  suppliers: Dodávatelia
  decisions: Rozhodnutia
  networks: Distribučné siete
  search: Vyhľadávanie
  help: Pomoc a reklamácie
  glossary: Slovník pojmov
  method: Ako počítame
  coverage: Čo máme a čo chýba
  for-suppliers: Pre dodávateľov
  open-data: Otvorené dáta
footer:
  regulator: Web ÚRSO
  updated: Aktualizované
  data_file: Zdrojový súbor
  json: Údaje v JSON
  report: Nahlásiť chybu
  feed: Nové rozhodnutia a cenníky
  independent: Táto stránka je nezávislá od ÚRSO aj od dodávateľov. Záväzné je vždy znenie rozhodnutia. Nepoužívame cookies ani sledovanie.
fictional:
  title: Vymyslené údaje.
  text: Títo dodávatelia ani ich ceny neexistujú.
filter:
  label: Filtrovať zoznam
  shown: 'Zobrazené: {count}'
  none: Nič také v katalógu nemáme.
  rest: Ďalšie ({count})
keywords:
  gas: zemný plyn plynu
  electricity: elektrina elektriny elektrika prúd
  household: domácnosť domácnosti
  small-business: malý podnik malé podniky firma
  social-services: sociálne služby zariadenie nájomné bývanie
  apartment-building: bytový dom bytové domy kotolňa
  tariff: tarifa sadzba cena
  aid: energopomoc
  network: distribúcia distribučná sieť sústava sadzba tarifa istič distribučné poplatky
  help: energopomoc energošek pomoc dotácia reklamácia sťažnosť spor záloha preddavok nedoplatok preplatok faktúra ÚRSO úrad
  calculator: výpočet účet faktúra spotreba koľko stojí zaplatím kWh kúrenie plynom tepelné čerpadlo nočný prúd
  glossary: nočný denný prúd zastropovanie cien
  coverage: pokrytie chýba medzery
  check: kontrola faktúry predražená cena
  compare: najlacnejší dodávateľ rebríček zmena dodávateľa cena ceny plyn plynu elektrina elektriny
  ranking: porovnanie najlacnejší najlacnejšia rebríček cena ceny
  trends: zdraženie zdražovanie história graf cena ceny plyn plynu elektrina elektriny
  trend: zdraženie história graf cena
  method: metodika zdroje údaje výpočet
help:
  description: Kto dostane energopomoc, ako reklamovať faktúru a na koho sa obrátiť, keď dodávateľ nevyhovie.
glossary:
  description: Čo znamenajú slová na faktúre a na tejto stránke.
method:
  description: Odkiaľ sú ceny, ako z nich počítame účet a podľa čoho zoraďujeme ponuky.
  taxes: Dane, odvody a prepočty
  vat: 'DPH: {commodity}'
  exempt: Neplatia ju {customers}.
  gas_energy: Energia v kubickom metri plynu (len na odhad)
  caps: Vládne stropy
  profiles: Príklady bežnej spotreby
  own_estimate: Náš odhad
for-suppliers:
  description: Porovnajte svoj cenník s maximálnymi cenami skôr, než ho zverejníte.
open-data:
  description: Celý katalóg na stiahnutie, bez registrácie a bez kľúča.
not_found:
  title: Túto stránku nemáme
  description: Adresa je možno neúplná alebo stará. Skúste vyhľadávanie hore.
  home: Na úvodnú stránku
search:
  description: Podľa dodávateľa, IČO, čísla rozhodnutia, sadzby, produktu alebo podmienok.
  label: Hľadať na stránke
  placeholder: Hľadať…
  button: Hľadať
  more: Ďalšie výsledky
  elsewhere: 'Katalóg nie je úplný. Ak v ňom váš dodávateľ chýba, jeho ceny môžete zadať do kalkulačky sami.'
  needs_script: Vyhľadávanie potrebuje JavaScript. Zoznamy fungujú aj bez neho.
browser:
  search:
    ask: Do poľa hore napíšte, čo hľadáte.
    none: K výrazu „{query}“ v katalógu nič nemáme. Skúste menej slov alebo iný výraz.
    # Words of a question that say nothing of its topic. Search leaves them out.
    fillers: >-
      a aj ak aká aké ako aký ale alebo by č čo číslo do i ja je k ku ktorá ktoré ktorý kde kedy kto ma mám máme máte mi
      moja moje môj môžem na o od po pre pred prečo pri robiť roku s sa si so som sú to u ÚRSO v vo z za znamená zo
    failed: Vyhľadávanie zlyhalo. Skontrolujte pripojenie a obnovte stránku.
    found:
      one: '{count} výsledok pre „{query}“'
      few: '{count} výsledky pre „{query}“'
      other: '{count} výsledkov pre „{query}“'
