check:
  description: Neplatíte priveľa? Porovnajte ceny z faktúry s najnižším limitom, ktorý pre ne platí.
  date: Deň z fakturovaného obdobia
  date_hint: Ktorýkoľvek deň, za ktorý platíte, nie dátum vystavenia faktúry.
  vat: Ceny zadávam
  net: Bez DPH
  gross: S DPH
  fee: Stála mesačná platba, €
  fee_hint: Zvyčajne pár eur. Nie je to preddavok (záloha).
  use: Nepovinné, na výpočet rozdielu za rok
  elsewhere: Neznamená to, že vaša cena je správna, ani že je nesprávna. Vypýtajte si od dodávateľa cenník a cenové rozhodnutie; rozhodnutie môžete vyhľadať aj na webe ÚRSO.
  regulator: Web ÚRSO
  aid_next: Vyžiadajte si od dodávateľa cenník pre domácnosti s energopomocou a faktúru porovnajte s ním.
  aid_help: O energopomoci
  disputes:
    title: Ak dodávateľ chybu nenapraví
    household: List aj odpoveď si odložte. Dodávateľ má na vybavenie reklamácie 30 dní, v zložitom prípade tri mesiace. Ak nápravu odmietne alebo do 30 dní neodpovie, môžete požiadať ÚRSO o alternatívne riešenie sporu. ÚRSO môže návrh odmietnuť, ak ho podáte po viac ako roku alebo ak ide najviac o 20 €.
    business: List aj odpoveď si odložte. Ak s vybavením reklamácie nesúhlasíte, môžete podať na ÚRSO návrh na mimosúdne riešenie sporu. Urobte to bezodkladne, najneskôr do 45 dní od doručenia odpovede (zákon č. 250/2012 Z. z., § 37).
    link: Riešenie sporov na ÚRSO
    steps: Postup a lehoty
  guide:
    title: Kde to na faktúre nájdete
    date: Fakturované obdobie. Ak sa v ňom ceny menili, overte každú zvlášť, s dňom, keď platila.
    tariff: Tarifa pri plyne, sadzba pri elektrine. Hľadajte tú za dodávku, nie distribučnú.
    vat: Či sú ceny s DPH. V rozpise bývajú bez nej.
    fee: Stála (fixná) mesačná platba za dodávku.
    rate: Cena za jednu kWh alebo MWh so všetkými desatinnými miestami. Elektrina môže mať vysoké (VT) a nízke (NT) pásmo.
    use: Spotreba v kWh. Potrebujeme ju, len ak je cena privysoká.
    not: Riadky s krížikom nezadávajte, najmä nie preddavok. Údaje hľadajte vo vyúčtovacej faktúre; u každého dodávateľa vyzerá trochu inak.
    help: Ako reklamovať faktúru
  drawing:
    description: Vymyslená faktúra so šiestimi označenými údajmi, ktoré vysvetľuje očíslovaný zoznam.
    title: Vyúčtovacia faktúra
    sample: vzor
    period: Fakturované obdobie
    days: 1. 1. – 31. 12.
    code: DD4
    supply: Dodávka
    net: Cena bez DPH
    gas: Odobratý plyn
    volume: Objem podľa plynomera
    high: Elektrina VT alebo 1T
    low: Elektrina NT
    use: Spotreba
    network: Distribúcia a poplatky
    network_fee: Platba za distribúciu
    gas_network: Distribúcia, preprava
    electricity_network: Prenos, straty, odvody
    totals: Vyúčtovanie
    total: Spolu s DPH
    advance: Mesačný preddavok (záloha)
    per_kwh: 0,•••• €/kWh
    per_month: •,•• €/mesiac
    sum: ••,•• €
browser:
  unit:
    EUR/m3: €/m³
  check:
    choose: Vyberte…
    other_supplier: Iný dodávateľ
    tariff: {gas: Tarifa, electricity: Sadzba}
    other_tariff: {gas: Iná tarifa, electricity: Iná sadzba}
    fee: Stála mesačná platba
    rate:
      single: Cena energie
      band: Cena v pásme {band}
    kwh:
      single: Spotreba za rok, kWh
      band: Spotreba v pásme {band} za rok, kWh
    with_vat: '{amount} s DPH'
    without_vat: '{amount} bez DPH'
    unnamed_list: Cenník dodávateľa
    held:
      maximum: 'Vieme to overiť. Na tento deň máme schválené maximálne ceny:'
      part: 'Vieme to overiť len sčasti. Cenu môže znižovať opatrenie vlády a nevieme o koľko. Maximálne ceny máme:'
      list: 'Vieme to overiť len sčasti. Schválené maximum nemáme, preto porovnávame s cenníkom dodávateľa:'
      cap: Vieme to overiť len sčasti. Ceny dodávateľa nemáme, preto porovnávame iba s vládnym stropom.
    ask_supplier:
      one: Na deň {date} máme ceny od {count} dodávateľa. Vyberte toho, ktorý je na vašej faktúre.
      few: Na deň {date} máme ceny od {count} dodávateľov. Vyberte toho, ktorý je na vašej faktúre.
      other: Na deň {date} máme ceny od {count} dodávateľov. Vyberte toho, ktorý je na vašej faktúre.
    ask_any_supplier: Na tento deň poznáme iba vládny strop. Vyberte dodávateľa z faktúry.
    ask_tariff:
      gas: Vyberte tarifu z faktúry.
      electricity: Vyberte sadzbu z faktúry.
    nobody: 'Nevieme to overiť: na deň {date} nemáme takéto ceny od žiadneho dodávateľa.'
    no_decision: 'Nevieme to overiť: na deň {date} nemáme rozhodnutie ani cenník vášho dodávateľa.'
    no_maximum:
      gas: 'Nevieme to overiť: rozhodnutie, ktoré máme, pre túto tarifu maximálnu cenu neurčuje.'
      electricity: 'Nevieme to overiť: rozhodnutie, ktoré máme, pre túto sadzbu maximálnu cenu neurčuje.'
    not_listed:
      gas: 'Nevieme to overiť: v cenníku, ktorý máme, táto tarifa nie je.'
      electricity: 'Nevieme to overiť: v cenníku, ktorý máme, táto sadzba nie je.'
    no_vat: 'Nevieme to overiť: DPH na tento deň nepoznáme. Zadajte ceny bez DPH.'
    no_conversion: 'Nevieme to overiť: kubické metre na tento deň nevieme prepočítať. Zadajte cenu za kWh.'
    not_eligible: 'Nevieme to overiť: regulované ceny platia len pri spotrebe do {kwh} kWh za rok.'
    overflow: 'Nevieme to overiť: pri spotrebe nad {kwh} kWh môže dodávateľ účtovať cenu tarify {code}.'
    other_periods: 'Máte faktúru z iného roka? Ceny máme na tieto obdobia:'
    cap_applied: 'V tento deň platilo opatrenie vlády:'
    all_prices: Všetky ceny, ktoré od tohto dodávateľa máme
    preview:
      within: Ceny limit neprekračujú
      over: Cena je nad limitom
      unsure: Máme čiastočnú odpoveď
      question: Máme na vás otázku
      cannot: Nevieme to overiť
    verdict:
      nothing-typed: Napíšte ceny z faktúry.
      unfinished: Zatiaľ nič nie je privysoké. Doplňte ešte zvyšné ceny z faktúry.
      within: Zadané ceny neprekračujú najnižší limit, ktorý poznáme.
      over:
        maximum: Cena je vyššia než schválená maximálna cena.
        cap: Cena je vyššia než vládny strop.
        aid: Cena je vyššia než limit pre domácnosti s energopomocou.
      above-list: Cena je vyššia než v cenníku dodávateľa. Či prekračuje aj zákonný limit, nevieme.
      within-list: Ceny nie sú vyššie než v cenníku dodávateľa. Schválené maximum nemáme.
      within-cap: Ceny neprekračujú vládny strop. Schválené maximum nemáme a môže byť nižšie.
      cap-unknown: Ceny neprekračujú schválené maximum, no môže platiť aj nižší limit, ktorý nevieme vypočítať.
      seems-within: Podľa nášho odhadu ceny nie sú privysoké. Istotu získate, keď zadáte cenu za kWh.
      seems-over: Podľa nášho odhadu je cena privysoká. Pred reklamáciou zadajte cenu za kWh.
    limit:
      maximum: Maximálna cena
      cap: Vládny strop
      aid: Limit s energopomocou
      list: Cena v cenníku
      aid-list: Cena v cenníku s energopomocou
    side:
      above:
        maximum: o {difference} nad maximom
        cap: o {difference} nad stropom
        aid: o {difference} nad limitom
        list: o {difference} viac než v cenníku
      at:
        maximum: presne vo výške maxima
        cap: presne vo výške stropu
        aid: presne vo výške limitu
        list: rovnako ako v cenníku
      below:
        maximum: o {difference} pod maximom
        cap: o {difference} pod stropom
        aid: o {difference} pod limitom
        list: o {difference} menej než v cenníku
      estimate:
        above: asi o {difference} viac
        at: približne rovnako
        below: asi o {difference} menej
    second_hand: 'Tieto údaje máme z druhej ruky: čítali sme prepis, nie pôvodný dokument.'
    dynamic: Pri tejto sadzbe sa cena mení podľa burzy každú hodinu. Limit platí iba pre priemer za celú faktúru, preto sumu za energiu vydeľte počtom kWh a zadajte výsledok.
    by_average: Sadzba je dynamická, preto vašu cenu energie berieme ako priemer za celú faktúru.
    dynamic_fee: Pri tejto sadzbe sa cena mení podľa burzy každú hodinu a limit pre energiu nemáme. Porovnávame iba stálu platbu.
    cap_unknown: Túto cenu obmedzila aj vláda. Vládny strop nevieme vypočítať, takže privysoká môže byť aj cena, ktorá ostatné limity spĺňa.
    aid_unknown: Energopomoc môže túto cenu znižovať, no nevieme o koľko. Privysoká preto môže byť aj cena, ktorá ostatné limity spĺňa.
    aid_by_list: Zákonný limit s energopomocou nevieme vypočítať, preto vychádzame z cenníka dodávateľa pre domácnosti s energopomocou.
    above_own_list: Cena je však vyššia než v cenníku dodávateľa. Opýtajte sa ho, podľa ktorého cenníka vám účtuje.
    aid_not_counted: Predpokladáme, že energopomoc nedostávate. S ňou by bol váš limit nižší.
    today: Porovnávali sme s dnešnými údajmi. Ak máte faktúru za obdobie pred {date}, zmeňte dátum.
    by_estimate: Na kubický meter počítame {factor} kWh. Na faktúre je nameraná hodnota a nájdete tam aj cenu za kWh.
    period: Tieto údaje sa vzťahujú na obdobie {period}.
    supply_alone: Týkajú sa iba dodávky; distribúcia a dane sa platia navyše.
    with_network: Zahŕňajú aj distribúciu.
    includes_network: Tieto ceny zahŕňajú aj distribúciu. Ak ju máte na faktúre zvlášť, k zadaným cenám ju pripočítajte.
    gross_rounded: Pripočítali sme k nim DPH a zaokrúhlili ich tak ako dodávatelia.
    dearest_list: Dodávateľ má viac cenníkov a my vychádzame z najdrahšieho.
    ask:
      unit:
        question: Nie je {price} v inej jednotke?
        why: Jedna kWh stojí niekoľko centov, jedna MWh desiatky až stovky eur. Zadajte jednotkovú cenu, nie sumu za celý riadok.
        per_mwh: Je to cena za MWh
        per_kwh: Je to cena za kWh
        cents: Je to v centoch, nie v eurách
      advance:
        question: Nie je {price} váš preddavok?
        why: Preddavkom (zálohou) každý mesiac splácate celý účet a maximálna cena sa naň nevzťahuje. Stála platba je malá položka vo vyúčtovaní; za jeden mesiac by sme čakali najviac {limit}.
        correct: Je to preddavok
        sure: Je to stála platba
      m3:
        question: Nezadali ste cenu za kubický meter?
        why: V kubickom metri plynu je vyše desať kWh. Čakali by sme najviac {limit} a zadali ste {price}.
        correct: Je to cena za m³
        sure: Je to cena za kWh
      low:
        question: Je {price} naozaj celá cena energie?
        why: Je to oveľa menej než cena {limit}, s ktorou porovnávame. Skontrolujte počet núl, jednotku a to, či ide o riadok za dodávku.
        correct: Opravím to
        sure: Tak je to na faktúre
      swapped:
        question: Nezamenili ste VT a NT?
        why: Nízke pásmo (NT) býva lacnejšie. V opačnom poradí by ani jedna cena nebola privysoká.
        correct: Vymeniť ich
        sure: Tak je to na faktúre
      rounding:
        question: Nie je cena {price} zaokrúhlená?
        why: Od ceny {limit} sa líši iba zaokrúhlením. Vyhľadajte cenu bez DPH so všetkými desatinnými miestami.
        correct: Zadám ju presne
        sure: Je to presná cena
      gross:
        question: Nie sú vaše ceny s DPH?
        why: Označili ste ich ako ceny bez DPH. Ak je v cene {price} už aj DPH, nie je privysoká.
        correct: Sú s DPH
        sure: Sú bez DPH
      net:
        question: Sú vaše ceny naozaj s DPH?
        why: Jedna z nich sa presne zhoduje s cenou, ktorú poznáme bez DPH. Ak je bez DPH aj cena {price}, je privysoká.
        correct: Sú bez DPH
        sure: Sú s DPH
      earlier:
        question: Nie je to cena za skoršie obdobie?
        why: Faktúra prichádza až po období, za ktoré platíte. V období {period} cena {price} privysoká nebola.
        correct: Overiť skoršie obdobie
        sure: Dátum je správny
      average:
        question: Je {price} priemer za celú faktúru?
        why: Pri dynamickej sadzbe môže byť cena v niektorých hodinách či dňoch vyššia. Sumu za energiu z faktúry vydeľte počtom kWh.
        correct: Vypočítam priemer
        sure: Je to priemer
      aid:
        question: Malo toto odberné miesto v ten deň energopomoc?
        why: Cenu {price} sme porovnali s cenou pre domácnosti s energopomocou, teda {limit}. Bez energopomoci môže byť v poriadku.
        correct: Overiť bez energopomoci
        sure: Energopomoc malo
      network:
        question: Nie je v cene {price} aj distribúcia?
        why: Porovnávame s cenou {limit}, ktorá platí iba pre dodávku. Cena vrátane distribúcie, ďalších poplatkov či odvodov môže byť oprávnene vyššia. Hľadajte riadok v časti „dodávka“.
        correct: Vyhľadám cenu za dodávku
        sure: Je to iba dodávka
    excess:
      title: O koľko viac zaplatíte za rok
      about: asi {amount}
      whole_year: Počítame, akoby tieto ceny a limity platili dvanásť mesiacov.
      typical: Počítame s bežnou spotrebou, nie s vašou.
      needs_use: Na výpočet potrebujeme vašu spotrebu.
      type_use: Zadať moju spotrebu
    caution:
      deduction: Najprv sa pozrite, či faktúra neodpočítava pomoc od štátu v osobitnom riadku. Ak áno, rozhoduje cena po tomto odpočte.
      amendment: ÚRSO mohol rozhodnutie medzitým zmeniť a je možné, že o zmene nevieme.
      other_list: Vaša zmluva sa môže riadiť iným cenníkom alebo sa cenník mohol zmeniť.
      cap_alone: Koho strop chráni, určuje nariadenie. Overte si, či sa vzťahuje aj na vás.
      eligibility: Regulované ceny platia len pri spotrebe do {kwh} kWh za rok na všetkých odberných miestach spolu.
      overflow: Pri spotrebe nad {kwh} kWh môže platiť iná cena.
    letter:
      complain: Reklamujte faktúru u dodávateľa
      enquire: Opýtajte sa dodávateľa
      how: List skopírujte, doplňte údaje v [zátvorkách] a pošlite ho dodávateľovi. Je to vzor, nie právna rada.
      copy: Skopírovať list
      copied: List je skopírovaný.
      selected: List je označený; skopírujte ho cez ponuku prehliadača.
      in_slovak: Ten istý list po slovensky
      to: 'Adresát: {name}, IČO {ico}'
      to_other: 'Adresát: [dodávateľ]'
      site: 'Odberné miesto: [číslo a adresa]'
      greeting: Dobrý deň,
      charged: 'Účtovaná cena: {price}'
      decision: rozhodnutie ÚRSO č. {number}
      amended: rozhodnutie ÚRSO č. {number} v znení rozhodnutia č. {amendment}
      aid: Moja domácnosť dostáva energopomoc.
      excess: Pri mojej spotrebe je to za rok rozdiel {amount}.
      complaint:
        subject: 'Vec: Reklamácia faktúry č. [číslo]'
        opening: 'reklamujem uvedenú faktúru. Za obdobie, do ktorého patrí {date}, mi účtujete viac, než podľa mojich informácií smiete:'
        request: Žiadam vás o opravu faktúry a vrátenie preplatku. Ak cenu považujete za správnu, oznámte mi písomne, z ktorého rozhodnutia alebo predpisu vychádza.
        household: Reklamáciu vybavte, prosím, do 30 dní (§ 17a ods. 5 zákona č. 251/2012 Z. z.). Považujte ju aj za žiadosť o nápravu podľa zákona č. 391/2015 Z. z. Ak ju zamietnete alebo na ňu do 30 dní neodpoviete, môžem požiadať ÚRSO o alternatívne riešenie sporu.
        business: Výsledok reklamácie mi, prosím, oznámte písomne. Ak s ním nebudem súhlasiť, môžem do 45 dní od jeho doručenia predložiť spor ÚRSO na mimosúdne riešenie (§ 37 zákona č. 250/2012 Z. z.).
      enquiry:
        subject: 'Vec: Žiadosť o vysvetlenie faktúry č. [číslo]'
        opening: 'v uvedenej faktúre mi za obdobie, do ktorého patrí {date}, účtujete viac, než podľa mojich informácií uvádza váš cenník:'
        request: Oznámte mi, prosím, písomne, z ktorého cenníka a z ktorého rozhodnutia ÚRSO cena vychádza. Ak je nesprávna, žiadam o opravu faktúry a vrátenie preplatku.
      closing: "S pozdravom\n[meno, adresa, zákaznícke číslo a dátum]"
