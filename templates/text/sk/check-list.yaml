# The page on which a supplier checks a price list. Findings and questions come from the engine, in sk.po.
nav:
  check-list: Kontrola cenníka
check-list:
  description: Pre dodávateľov. Zistite ešte pred zverejnením, či váš cenník neprekračuje maximálne ceny. Nič sa neinštaluje.
  drop: Presuňte sem cenník a svoje cenové rozhodnutie
  choose: Vybrať súbory
  formats: Cenník z Excelu, z Wordu, v PDF či CSV. Rozhodnutie aj jeho zmeny v PDF. Ak máte z minula sprievodcu s odpoveďami, pridajte aj ten.
  chosen: Vybrané súbory
  private: Súbory neopustia váš počítač.
  private_how: Kontrola beží priamo v prehliadači. Ceny, odpovede ani názvy súborov nikam neposielame a neukladáme.
  example: Nemáte poruke súbor? Vyskúšajte vymyslený príklad
  reset: Začať odznova
  cancel: Zrušiť
  needs_script: Kontrola beží vo vašom prehliadači, preto potrebuje JavaScript.
  'off': Na tejto kópii webu je kontrola cenníka v prehliadači vypnutá.
  off_link: Cenník skontrolujete príkazom vo svojom počítači.
  for_household: Ste odberateľ a chcete preveriť svoju faktúru?
  licences: Licencie použitých programov
  invitation: Ste dodávateľ?
  invitation_link: Skontrolujte si cenník priamo v prehliadači
browser:
  list:
    progress:
      loading: Sťahujeme kontrolu do vášho prehliadača. Stačí to raz a súbory môžete vybrať už teraz.
      starting: Pripravujeme kontrolu…
      checking: Kontrolujeme…
    role:
      list: Cenník
      decision: Rozhodnutie
      guide: Sprievodca
      scan: Sken
    which_role: Čo je súbor „{name}“?
    remove: Odobrať
    headline:
      within: Cenník neprekračuje maximálne ceny.
      over: Cenník prekračuje maximálnu cenu.
      invalid: Cenník obsahuje chyby.
      waiting: Na výsledok potrebujeme vašu odpoveď.
      unverified: Cenník sa nedá celý overiť.
      scan: Sken tu prečítať nevieme.
    headline_of_many:
      within: Žiadny z cenníkov neprekračuje maximálne ceny.
      over: Aspoň jeden cenník prekračuje maximálnu cenu.
      invalid: Aspoň jeden cenník obsahuje chyby.
      waiting: Na výsledok potrebujeme vašu odpoveď.
      unverified: Aspoň jeden cenník sa nedá celý overiť.
      scan: Jeden zo súborov je sken a ten tu prečítať nevieme.
    advice:
      within: Pozrite si ešte nižšie, či sme ceny prečítali správne a čo sme nekontrolovali.
      warned: Nižšie sú však upozornenia. Pred zverejnením si ich prečítajte.
      over: Nižšie vidíte, kde a o koľko. Cenu opravte a súbor vyberte znova.
      invalid: Kým ich neopravíte, nevieme povedať, či sú ceny v poriadku. Opravený súbor vyberte znova.
      waiting: Niečomu sme nerozumeli a nechceme hádať. Po odpovedi kontrola prebehne znova.
      unverified: Na niektoré jeho dni alebo ceny nemáme rozhodnutie. Pridajte hore svoje cenové rozhodnutie aj s jeho zmenami.
      scan: Cenám z obrázka sa nedá veriť. Použite súbor, z ktorého vznikol, alebo sken prepíšte príkazom „cenostrop import“ a prepis porovnajte s originálom.
      role: Z obsahu to nevieme s istotou určiť. Zvoľte to hore pri jeho názve.
      no_list: Súbory, ktoré ste už vybrali, zostanú v zozname.
      refused: Ak je problém v rozhodnutí, môžete ho hore odobrať. Cenník potom porovnáme s rozhodnutiami v našom katalógu.
    badge:
      within: V poriadku
      over: Nad maximom
      invalid: S chybami
      waiting: Čaká na odpoveď
      unverified: Neoverený
      scan: Sken
    no_list: Pridajte ešte cenník.
    unchecked: Nič sme neskontrolovali.
    unreliable: Na tento výsledok sa nespoliehajte.
    example_note: Toto je vymyslený príklad. Dodávateľ, jeho rozhodnutie ani ceny neexistujú.
    about_command: Ako použiť príkaz cenostrop
    too_large: Súbor „{name}“ je väčší než limit {limit} MiB. Uložte ho bez obrázkov alebo len so stranami s cenami a súbory vyberte znova.
    too_many: Naraz vyberte najviac {limit} súborov.
    unopened: Súbor „{name}“ sa nedá otvoriť. Ak je to priečinok, vyberte súbory v ňom.
    stopped:
      cancelled: Kontrolu ste zrušili.
      time: Kontrola trvala dlhšie než {seconds} sekúnd, preto sme ju zastavili. Skúste menší súbor alebo príkaz cenostrop.
      memory: Kontrole došla pamäť. Niektorý súbor je priveľký alebo poškodený. Skúste menší súbor alebo príkaz cenostrop.
      died: Kontrola sa nečakane zastavila. Vaše súbory sú nedotknuté. Skúste to znova, a ak sa to zopakuje, použite príkaz cenostrop.
      start: V tomto prehliadači sa kontrolu nepodarilo spustiť. Môže byť starý alebo mať vypnuté WebAssembly. Skúste aktuálny Edge, Chrome alebo Firefox.
    retry: Skúsiť znova
    detail: Technické podrobnosti
    warning: Upozornenie.
    warnings:
      one: '{count} upozornenie'
      few: '{count} upozornenia'
      other: '{count} upozornení'
    items:
      one: '{count} položka'
      few: '{count} položky'
      other: '{count} položiek'
    show_place: Ukázať v tabuľke ({place})
    more_findings:
      one: Ešte {count} zistenie nájdete v správe na stiahnutie.
      few: Ešte {count} zistenia nájdete v správe na stiahnutie.
      other: Ešte {count} zistení nájdete v správe na stiahnutie.
    more_questions:
      one: Potom nasleduje ešte {count} otázka.
      few: Potom nasledujú ešte {count} otázky.
      other: Potom nasleduje ešte {count} otázok.
    why_asked: Prečo sa pýtame
    type_day: Zadajte deň, napríklad 1. 1. 2027
    type_ico: Zadajte IČO alebo hore pridajte svoje rozhodnutie
    type_other: Zadajte odpoveď
    use: Potvrdiť
    your_answers: Vaše odpovede
    change: Zmeniť
    prices: Ceny bez DPH a najnižšie maximum, ktoré pre ne počas platnosti cenníka platí
    over_elsewhere: Táto tabuľka neukazuje každé prekročenie. Príplatky a ceny z poznámok nájdete v zisteniach vyššie.
    your_price: Vaša cena
    maximum: Maximálna cena
    margin: Rozdiel
    facts:
      read_as: Prečítali sme ako
      held_to: Porovnané s
      guided: Podľa sprievodcu
      set_aside: Nekontrolovali sme
    as_read: Ako sme prečítali súbor {name}
    sheet: Hárok {name}
    more_rows:
      one: Ešte {count} riadok sme prečítali, no tu ho neukazujeme.
      few: Ešte {count} riadky sme prečítali, no tu ich neukazujeme.
      other: Ešte {count} riadkov sme prečítali, no tu ich neukazujeme.
    decision: Vaše rozhodnutie {number}
    compare_decision: Toto sme z neho prečítali. Nikto iný to s originálom neporovnal, preto to, prosím, urobte vy.
    maximums: 'Maximálne ceny bez DPH: {customers}'
    origin: Kde v rozhodnutí
    confirm: Súhlasí to s vaším rozhodnutím?
    agrees: Áno, súhlasí
    differs: Nie, niečo je inak
    own:
      unconfirmed: Výsledok platí, len ak sme vaše rozhodnutie prečítali správne.
      compare: Porovnať s originálom
      confirmed: Potvrdili ste, že sme rozhodnutie prečítali správne.
      disputed: Rozhodnutie sme prečítali nesprávne. Prepíšte ho príkazom „cenostrop import“, prepis opravte a vyberte ho tu namiesto originálu.
    keep:
      title: Na stiahnutie
      report: Stiahnuť správu z kontroly
      report_hint: Na tlač alebo do spisu. Obsahuje všetky ceny, zistenia a odtlačok každého súboru.
      report_file: kontrola-cennika-{day}.html
      guide: Stiahnuť sprievodcu s odpoveďami
      guide_hint: Súbor {name} nabudúce vyberte spolu s cenníkom a na to isté sa už nespýtame.
      automatic: Tá istá kontrola automaticky (pre vaše IT)
      workflow: Na GitHube uložte tieto riadky ako {name} do repozitára, v ktorom sú tieto súbory aj sprievodca.
      download: Stiahnuť {name}
      command: 'V inom CI alebo v príkazovom riadku:'
