check:
  description: Otvorte alebo vložte faktúru za plyn či elektrinu. Prepočítame ju a každú položku porovnáme s tým, čo poznáme.
  intake: Vaša faktúra
  pdf: Otvorte faktúru v PDF
  paste: Alebo vložte jej text
  paste_hint: Vo faktúre označte všetko, skopírujte to a vložte sem.
  type_lines: Radšej položky prepíšem
  type_price: Poznám iba jednotkovú cenu
  privacy: Faktúru číta váš prehliadač a nikam ju neposiela. V adrese stránky zostávajú jej sumy, nikdy nie vaše meno, adresa ani čísla účtov.
  steps:
    title: Čo sa dozviete
    sums: Či na faktúre sedia súčty. Potrebujete vyúčtovaciu faktúru, nie rozpis preddavkov.
    limits: Za čo v ktorej položke platíte a či dodržiava limity, ktoré poznáme. Kde žiadny nemáme, povieme to.
    letter: Koľko vás naozaj stojí jedna kWh. Ak vám účtovali priveľa, pripravíme vám list.
  help: Ako reklamovať faktúru
  method: Ako faktúru kontrolujeme
  regulator: Web ÚRSO
  about: O akú faktúru ide
  both: Oboje
  addressee: Názov dodávateľa na faktúre
  from: Obdobie od
  through: Obdobie do
  tariff: Sadzba alebo tarifa
  lines: Položky faktúry
  totals_hint: Za celé obdobie, ešte pred odpočítaním preddavkov.
  net_total: Bez DPH, €
  tax: DPH, €
  total: S DPH, €
  line:
    kind: Za čo sa platí
    quantity: Množstvo
    price: Cena za jednotku, €
    amount: Suma, €
    month: mesiace
    day: dni
    other: iná
    band: Pásmo
    all_hours: Jedno (JT)
    amperes: Ampéry
    amperes_hint: Len ak je cena za jeden ampér. 3 × 25 A je 75.
    days: Dátumy, ak nejde o celé obdobie
    remove: Odstrániť položku
  prices: Vaše ceny za dodávku
  date: Deň, keď ceny platili
  date_hint: Deň z fakturovaného obdobia, nie dátum vystavenia faktúry.
  disputes:
    title: Ak dodávateľ chybu nenapraví
    household: List aj odpoveď si odložte. Dodávateľ má na vybavenie reklamácie 30 dní, v zložitom prípade tri mesiace. Ak nápravu odmietne alebo do 30 dní neodpovie, môžete požiadať ÚRSO o alternatívne riešenie sporu. ÚRSO môže návrh odmietnuť, ak ho podáte po viac ako roku alebo ak ide najviac o 20 €.
    business: List aj odpoveď si odložte. Ak s vybavením reklamácie nesúhlasíte, môžete podať na ÚRSO návrh na mimosúdne riešenie sporu. Urobte to bezodkladne, najneskôr do 45 dní od doručenia odpovede (zákon č. 250/2012 Z. z., § 37).
    link: Riešenie sporov na ÚRSO
    steps: Postup a lehoty
browser:
  unit:
    EUR/m3: €/m³
    EUR/day: €/deň
    EUR/A/month: €/A za mesiac
  check:
    choose: Vyberte…
    other_supplier: Iný dodávateľ
    reading: Čítame faktúru…
    unread:
      lines: Nenašli sme položky s množstvom, cenou a sumou. Použite celé vyúčtovanie aj s rozpisom alebo položky prepíšte nižšie.
      picture: Toto je fotografia alebo sken a tie čítať nevieme. Položky prepíšte nižšie.
      locked: Toto PDF je chránené heslom. Otvorte si ho a vložte sem jeho text alebo položky prepíšte nižšie.
      damaged: Tento súbor nevieme otvoriť ako PDF. Vložte text faktúry alebo položky prepíšte nižšie.
      large: Tento súbor je na faktúru priveľký. Vložte text faktúry alebo položky prepíšte nižšie.
      'off': Otváranie PDF je na tejto kópii stránky vypnuté. Vložte text faktúry alebo položky prepíšte.
    edit: Upraviť
    add_line: Pridať položku
    correct: Opraviť položku
    correct_totals: Opraviť súčty
    printed_so: Tak je to na faktúre
    all_printed_so: Položky sú všetky a tak je to na faktúre
    show_line: Ukázať položku
    points: Na čo sa pozrieť
    totals: Súčty faktúry
    sum_net: Položky dávajú spolu {sum}.
    sum_gross: Položky dávajú spolu {sum} a ich sumy sú s DPH.
    counted: {month: mes., day: d., other: ks}
    of: {gas: plyn, electricity: elektrina}
    preview:
      incomplete: Údaje zatiaľ nesedia
      faulty: Vo faktúre je chyba
      over: Cena je nad limitom
      unverified: Súčty sedia, nie všetko je overené
      within: Všetko je v poriadku
    verdict:
      empty: Prepíšte položky faktúry a jej celkovú sumu.
      incomplete: Údaje zatiaľ navzájom nesedia. Porovnajte tieto s faktúrou.
      faulty: "Vo faktúre sme našli chybu. Kde: {places}."
      over: Súčty sedia, no jedna z cien je nad limitom.
      query: Súčty sedia, no na niečo sa oplatí opýtať.
      unverified: Súčty sedia. V tom, čo vieme overiť, sme chybu nenašli.
      within: Súčty sedia a všetky položky dodržiavajú limity, ktoré poznáme.
    unverified:
      one: Nevedeli sme overiť {count} položku z {all}. Neznamená to, že je správna, ani že je nesprávna.
      few: Nevedeli sme overiť {count} položky z {all}. Neznamená to, že sú správne, ani že sú nesprávne.
      other: Nevedeli sme overiť {count} položiek z {all}. Neznamená to, že sú správne, ani že sú nesprávne.
    supply_unverified: Neoverili sme ani cenu samotnej energie, lebo maximálne ceny vášho dodávateľa na tieto dni nemáme.
    lookalike:
      tariff: Sú to presne ceny pre {code}, preto si najprv overte, akú sadzbu či tarifu máte.
      period: Sú to presne ceny z iného obdobia, preto si najprv overte dátumy.
      try: Overiť ako {code}
      days: Tieto ceny mal dodávateľ v období {period}.
    excess: Rozdiel je {amount} s DPH.
    in_your_favour: Rozdiel je {amount} vo váš prospech.
    slight: Rozdiel je menší než euro, preto list neponúkame.
    aid_not_counted: Predpokladáme, že energopomoc nedostávate. S ňou môže byť váš limit nižší.
    aid_next: Vyžiadajte si od dodávateľa cenník pre domácnosti s energopomocou.
    aid_help: O energopomoci
    ask: {tariff: Vybrať sadzbu či tarifu, network: Vybrať oblasť, breaker: Vybrať istič, aid: Dostávam ju, other: Opraviť údaje}
    status:
      open: Nesedí
      printed: Tak je na faktúre
      confirmed: Výpočet sedí
      faulty: Chyba
      over: Nad limitom
      query: Opýtajte sa
      unverified: Neoverené
      within: V poriadku
    misfit:
      unfinished: Napíšte číslami množstvo, cenu a sumu. Pri jednorazovej položke stačí suma.
      days: Potrebujeme vedieť, za ktoré dni sa platí.
      unit: Jednotka sa nehodí k druhu položky alebo k cene. Pozrite sa, či množstvo a cena nie sú zamenené.
      product: '{working} je {due}, no uvedená suma je {amount}.'
      count: '{working} je za dlhší čas než {period}. Tieto dni by stáli {due}.'
      no-total: Napíšte celkovú sumu faktúry s DPH.
      no-vat: Položky ({sum}) ani s DPH nedávajú celkovú sumu ({total}). Pozrite sa, či niektorá nechýba, a napíšte aj DPH.
      sum: Položky dávajú spolu {sum}, no súčet na faktúre je {stated}. Líšia sa o {gap}.
      addition: '{net} a DPH {vat} je spolu {added}, no celková suma je {total}.'
    kind:
      supply-fee: {name: Mesačná platba za dodávku, about: 'Platí sa bez ohľadu na spotrebu. Určuje ju dodávateľ, najviac do maxima od ÚRSO.'}
      supply-energy: {name: Energia, about: 'Samotný plyn alebo elektrina. Cenu určuje dodávateľ, najviac do maxima od ÚRSO a prípadného vládneho stropu.'}
      network-fee: {name: Mesačná platba za distribúciu, about: Za vaše pripojenie do siete. Pre vašu oblasť ju určuje ÚRSO.}
      distribution: {name: Distribúcia, about: Za dopravu energie až k vám. Pre vašu oblasť ju určuje ÚRSO.}
      losses: {name: Straty, about: 'Za energiu, ktorá sa stratí cestou v sieti. Pre vašu oblasť ich cenu určuje ÚRSO.'}
      transport: {name: Preprava plynu, about: Za dopravu plynu diaľkovými plynovodmi. Reguluje ju ÚRSO.}
      storage: {name: Uskladnenie plynu, about: Za zásoby plynu na zimu. Dodávateľ vám účtuje svoje náklady.}
      system-operation: {name: Prevádzkovanie systému (TPS), about: Najmä podpora obnoviteľných zdrojov a kombinovanej výroby. Pre celú krajinu ju určuje ÚRSO.}
      system-services: {name: Systémové služby (TSS), about: Za udržiavanie rovnováhy v sústave. Pre celú krajinu ich cenu určuje ÚRSO.}
      nuclear-levy: {name: Odvod do jadrového fondu, about: Na vyraďovanie starých jadrových elektrární. Určuje ho vláda.}
      excise: {name: Spotrebná daň, about: Určuje ju zákon. Domácnosti ju neplatia.}
      aid: {name: Pomoc od štátu (odpočet), about: 'Časť ceny, ktorú za vás platí štát. Určuje ju vláda.'}
      other: {name: Iná položka, about: 'Služba, zľava alebo zaokrúhlenie. Riadi sa zmluvou a cenníkom dodávateľa.'}
    counted_price: So súvisiacimi položkami vychádza cena {price}.
    found:
      within: Limit neprekračuje.
      agrees: Zhoduje sa so sadzbou, ktorú poznáme.
      zero: Správne sa neúčtuje.
      no-cost: Účet prakticky nezvyšuje.
      aid-enough: Cenu znižuje tak, ako podľa našich údajov má.
      above: Cena je vyššia, než je dovolené.
      rate-high: Sadzba je vyššia, než bola na tieto dni určená.
      rate-low: Sadzba je nižšia, než bola na tieto dni určená.
      exempt: Je účtovaná, hoci domácnosť je od nej oslobodená.
      above-second-hand: Cena je vyššia než údaj, ktorý máme len z druhej ruky.
      below-second-hand: Cena je nižšia než údaj, ktorý máme len z druhej ruky.
      above-list: Cena je vyššia než v cenníku dodávateľa. Vaša zmluva sa môže riadiť iným.
      above-predecessor: Cena je nad maximom spoločnosti, ktorej je váš dodávateľ nástupcom. Sám môže mať iné.
      network-tariff: Cena je vyššia než v obvyklej distribučnej sadzbe. Vyberte svoju podľa faktúry.
      aid-short: Odpočet je menší než suma, ktorú poznáme.
      quantity: Účtuje iný počet kWh než ostatné položky za tie isté dni.
      repeated: Tá istá položka je na faktúre dvakrát.
      doubt:
        twin: Cena sa zdá privysoká, no za tie isté dni je tu aj iná položka tohto druhu. Skontrolujte jej druh, pásmo a dátumy.
        months: Cena sa zdá privysoká, no položka má iný počet mesiacov než jej obdobie. Skontrolujte, či ide o cenu za jeden mesiac.
        days: Cena sa zdá nesprávna, no položky tohto druhu nepokrývajú obdobie faktúry. Skontrolujte ich dátumy.
        vat: DPH sa zdá nesprávna, no niektoré položky pokrývajú tie isté dni dvakrát. Skontrolujte ich dátumy.
        all-in: Cena sa zdá privysoká, no nevidíme položku za distribúciu. Môže byť zahrnutá v nej.
        deduction: Cena sa zdá privysoká, no na faktúre je odpočet, ktorý ju môže znižovať.
      not-held: Na tieto dni nemáme s čím porovnávať.
      no-prices: Maximálne ceny tohto dodávateľa na tieto dni nemáme.
      no-tariff: Limit nájdeme, keď budeme poznať vašu sadzbu či tarifu.
      other-tariff: Pre túto sadzbu či tarifu maximálnu cenu nemáme.
      no-band: Vaša sadzba má viac pásiem. Vyberte pásmo tejto položky.
      list-only: Nie je vyššia než v cenníku dodávateľa. Schválené maximum nemáme.
      successor: Máme iba maximum spoločnosti, ktorej je váš dodávateľ nástupcom.
      cap-unknown: Túto cenu obmedzila aj vláda a jej strop nevieme vypočítať.
      aid-unknown: Energopomoc môže túto cenu znižovať, no nevieme o koľko.
      too-large: Ceny, ktoré máme, platia pre odberateľov s nižšou spotrebou.
      no-area: Distribúciu overíme, keď budeme poznať vašu oblasť.
      no-breaker: Platbu za distribúciu overíme, keď budeme poznať váš istič.
      lump: Neuvádza cenu za kWh ani za mesiac.
      other: Nevzťahuje sa na ňu žiadny limit, ktorý poznáme.
      vat-agrees: DPH je správna.
      vat-unknown: Sadzbu DPH na tieto dni nepoznáme.
      vat-changed: Počas obdobia sa menila DPH a faktúra neúčtuje každý úsek jeho sadzbou. Opýtajte sa, ako ju dodávateľ vypočítal.
      vat-high: DPH je {vat}. Pri zákonnej sadzbe na tieto dni by bola {dueVat}.
      vat-low: DPH je iba {vat}. Pri zákonnej sadzbe na tieto dni by bola {dueVat}.
    limit:
      maximum: Maximálna cena
      cap: Vládny strop
      aid: Limit s energopomocou
      list: Cenník dodávateľa
      aid-list: Cenník s energopomocou
      network: Distribučná tarifa
      rate: Platná sadzba
    cap_base: 'Cenu, z ktorej sa strop počíta, poznáme len nepriamo: {source}.'
    decision: rozhodnutie ÚRSO č. {number}
    amended: rozhodnutie ÚRSO č. {number} v znení rozhodnutia č. {amendment}
    picture: Kam ide vašich {total}
    true_price: vás naozaj stála jedna kWh so všetkými platbami a DPH ({commodity}, {kwh} kWh). Dodávka z toho tvorí {share} a len tá závisí od dodávateľa.
    onward:
      title: Mám správny preddavok? Bol by iný dodávateľ lacnejší?
      text: Kalkulačka prevezme tieto položky ako vaše ceny.
      one_off: Jednorazové položky vynechá.
      go: Otvoriť v kalkulačke
    read_back:
      title: Najprv skontrolujte, či faktúre dobre rozumieme
      text: Názov, sadzbu ani dátum súčty nepotvrdia. Porovnajte tieto údaje s faktúrou a čo sa líši, opravte.
      tariff: 'Sadzba či tarifa: {code}'
      'yes': Všetko sa s faktúrou zhoduje
    caution:
      amendment: ÚRSO mohol rozhodnutie medzitým zmeniť a je možné, že o zmene nevieme.
      other_list: Vaša zmluva sa môže riadiť iným cenníkom alebo sa cenník mohol zmeniť.
      eligibility: Regulované ceny platia len pri spotrebe do {kwh} kWh za rok na všetkých odberných miestach spolu.
      cap: Koho strop chráni, určuje nariadenie. Overte si, či sa vzťahuje aj na vás.
    letter:
      how: List skopírujte, doplňte údaje v [zátvorkách] a pošlite ho dodávateľovi. Je to vzor, nie právna rada.
      copy: Skopírovať list
      copied: List je skopírovaný.
      selected: List je označený; skopírujte ho cez ponuku prehliadača.
      in_slovak: Ten istý list po slovensky
      site: 'Odberné miesto: [číslo a adresa]'
      greeting: Dobrý deň,
      aid: Moja domácnosť dostáva energopomoc.
      to: 'Adresát: {name}'
      supplier: '[dodávateľ]'
      charged: Účtované
      net: bez DPH
      gross: s DPH
      second_hand: údaj poznám len z prepisu
      exempt: Domácnosť je od tejto dane oslobodená (§ 7 a 31 zákona č. 609/2007 Z. z.).
      difference: 'Rozdiel: {amount} s DPH'
      complaint:
        title: Reklamujte faktúru a žiadajte {amount}
        subject: 'Vec: Reklamácia faktúry č. [číslo]'
        opening: 'reklamujem uvedenú faktúru za obdobie {period} z týchto dôvodov:'
        request: Žiadam vás o opravu faktúry o {amount} s DPH a o vrátenie preplatku. Ak ju považujete za správnu, oznámte mi písomne, z čoho vychádza.
        household: Reklamáciu vybavte, prosím, do 30 dní (§ 17a ods. 5 zákona č. 251/2012 Z. z.). Považujte ju aj za žiadosť o nápravu podľa zákona č. 391/2015 Z. z. Ak ju zamietnete alebo na ňu do 30 dní neodpoviete, môžem požiadať ÚRSO o alternatívne riešenie sporu.
        business: Výsledok reklamácie mi, prosím, oznámte písomne. Ak s ním nebudem súhlasiť, môžem do 45 dní od jeho doručenia predložiť spor ÚRSO na mimosúdne riešenie (§ 37 zákona č. 250/2012 Z. z.).
      enquiry:
        title: Opýtajte sa dodávateľa na {amount}
        subject: 'Vec: Žiadosť o vysvetlenie faktúry č. [číslo]'
        opening: 'v uvedenej faktúre za obdobie {period} sú iné ceny, než aké poznám:'
        request: Oznámte mi, prosím, písomne, z ktorého cenníka a z ktorého rozhodnutia ÚRSO vychádzajú. Rozdiel je {amount} s DPH. Ak sú nesprávne, žiadam o opravu faktúry.
      closing: "S pozdravom\n[meno, adresa, zákaznícke číslo a dátum]"
    price:
      rate: Cena energie
      preview: Vaše ceny vedľa limitov
      beside: Toto sú limity na daný deň. Zo samotnej ceny sa nedá zistiť, či je faktúra správna.
      above: vaša je vyššia
      at: vaša je rovnaká
      below: vaša je nižšia
      ask_supplier: Vyberte dodávateľa z faktúry.
      ask_tariff: Vyberte sadzbu či tarifu z faktúry.
      none: Pre tohto dodávateľa a sadzbu nemáme na deň {date} žiadny limit.
      no_conversion: Takúto cenu na tento deň nevieme prepočítať. Zadajte cenu za kWh bez DPH.
      supply_alone: Týkajú sa iba dodávky; distribúcia a odvody sa platia navyše.
      with_network: Zahŕňajú aj distribúciu.
      estimate: Kubický meter prepočítavame odhadom.
      dynamic: Pri tejto sadzbe platí limit iba pre priemer za celú faktúru.
      elsewhere: Kde nájsť ceny, ktoré nemáme
      invitation: Z celej faktúry vieme údaje potvrdiť, a ak je cena privysoká, pripravíme aj list.
      to_invoice: Vložiť faktúru
