# What stands round every page, and the pages that belong to no price.
nav:
  skip: Preskočiť na obsah
  main: Hlavná ponuka
  about: O stránke
  other_language: English
  other_language_short: EN
  calculator: Kalkulačka
  check: Overiť faktúru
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
