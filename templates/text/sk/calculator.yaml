form:
  needs_script: 'Táto stránka potrebuje JavaScript. Tabuľky cien fungujú aj bez neho:'
  commodity: Čo odoberáte
  customers: Kto ste
  household: Domácnosť
  small-business: Malý podnik
  social-services: Sociálne služby
  apartment-building: Bytový dom
  aid: Dostávate energopomoc?
  aid_hint: Závisí od príjmu a netreba o ňu žiadať.
  aid_lookup: Overiť nárok
  'yes': Áno
  'no': Nie
  result: Výsledok
  to_result: Prejsť na výsledok
calculator:
  description: Koľko by ste zaplatili a či je iný dodávateľ lacnejší.
  presets: Nepoznáte spotrebu? Vyberte si odhad
  unit: Jednotka
  low: Spotreba v NT, ak máte dve pásma
  period: Obdobie
  from: Prvý deň
  through: Posledný deň
  network: Kde ste pripojení
  breaker: Hlavný istič
  breaker_hint: Počet fáz a ampérov je na faktúre, napríklad 3 × 25 A.
  mine: Váš dodávateľ (nepovinné)
  product: Váš cenník
  own: Moje ceny
  own_hint: Z faktúry alebo z ponuky. Zaradíme ich medzi ostatné.
  own_fee: Mesačná platba za dodávku, €
  own_fee_hint: Zvyčajne jedno či dve eurá. Nie je to preddavok.
  own_low: Cena v nízkom pásme (NT), €/kWh
  own_vat: Tieto ceny sú
  net: bez DPH
  gross: s DPH
  own_aid: Pomoc od štátu odpočítaná v osobitnom riadku, €/kWh
  own_covers: Je v nich viac než dodávka?
  covers_supply: Nie, iba dodávka
  covers_all: Áno, distribúcia aj všetky odvody
  covers_network: Distribúcia, no bez odvodu a spotrebnej dane
  changes: Ceny, ktoré sa počas obdobia zmenili
  changes_hint: Zadajte prvý deň nových cien. Cena, ktorú necháte prázdnu, sa nemení.
  add_change: Pridať zmenu cien
  change_from: Nové ceny od
  change_use: Spotreba od tohto dňa do ďalšej zmeny alebo do konca, kWh
  change_use_hint: Vo VT alebo v jedinom pásme. Ak ju nezadáte, rozpočítame ju podľa dní.
  change_low: To isté v NT, kWh
  remove_change: Odstrániť túto zmenu
  charges: Distribúcia a poplatky z mojej faktúry
  charges_hint: Bez DPH. Čo napíšete, použijeme namiesto našich údajov. Ak je na faktúre niektorá položka zahrnutá v inej, napíšte 0.
  network_tariff: Distribučná sadzba alebo tarifa
  advances: Môj preddavok
  advance: Jeden preddavok s DPH, €
  advance_hint: Záloha, ktorú platíte vopred, zvyčajne každý mesiac.
  advance_count: Počet preddavkov za obdobie
  advance_count_hint: Ak platíte každý mesiac, nechajte prázdne.
  privacy: Výpočet prebieha vo vašom prehliadači a zadané čísla sa nikam neposielajú. Ak chcete výsledok niekomu poslať, skopírujte adresu stránky.
browser:
  input:
    not-a-number: Napíšte číslo, napríklad 2 500 alebo 0,05.
    not-a-count: Napíšte celé číslo, napríklad 11.
    ambiguous: Myslíte {whole}, alebo {fraction}? Napíšte jednu z týchto možností.
    per-mwh: '{typed} je za jednu kWh priveľa. Ak je to cena za MWh, napíšte {perKwh}. Ak je v centoch, napíšte {inEuros}.'
    change-outside: Deň musí patriť do obdobia a nasledovať po predchádzajúcej zmene.
    too-much-use: To je viac než spotreba za celé obdobie.
    missing: Napíšte spotrebu alebo si vyberte odhad.
    not-a-date: Zadajte úplný dátum medzi rokmi 1990 a 2199.
    date-order: Posledný deň nemôže byť pred prvým.
    correct: 'Opravte zadanie: {problem}'
    no-conversion: Kubické metre na toto obdobie nevieme prepočítať. Zadajte kWh.
  query:
    consumption: '{kwh} kWh za rok je na domácnosť veľa. Skontrolujte číslo aj jednotku.'
    fee: '{price} je na mesačnú platbu veľa. Nie je to váš preddavok? Ten patrí do časti „Môj preddavok“.'
    gas: '{price} je za plyn veľa. Nie je to cena za m³? Na faktúre nájdete aj cenu za kWh.'
    electricity: '{price} je za elektrinu veľa. Skontrolujte údaj na faktúre.'
    low: '{price} je za energiu veľmi málo. Skontrolujte počet núl a jednotku.'
    part: '{price} je na jeden poplatok veľa. Skontrolujte údaj na faktúre.'
  calculator:
    tariff:
      gas: Tarifa
      electricity: Sadzba (je na faktúre)
    any_tariff:
      gas: Podľa spotreby
      electricity: Neviem
    amount: Spotreba za obdobie
    high: Spotreba vo VT
    high_or_single: Spotreba (VT alebo 1T)
    unpriced: '{year} (ceny nemáme)'
    exact_dates: Presné dátumy…
    none: Nevybraný
    no_network: Inde alebo neviem
    any_network_tariff: Obvyklá
    with_low: '{kwh} kWh, z toho {low} v NT'
    estimated: Spotreba je odhad, nie meranie.
    from_cubic_metres: Kubické metre prepočítavame odhadom ({factor} kWh na m³); na faktúre je nameraná hodnota.
    no_offers: Pre túto spotrebu a obdobie nemáme žiadnu cenu.
    no_price: Cenu nemáme
    latest: Ukázať obdobie {period}
    regulator: Kde nájsť ceny, ktoré nemáme
    sums_gross: Sumy s DPH, od najnižšej.
    sums_net: Sumy bez DPH, od najnižšej.
    sums_capped: Vládny strop je započítaný.
    apart: Počítajú sa inak než ponuky vyššie, preto ich uvádzame osobitne.
    show_all: Ukázať všetky ({count})
    left_out: Vynechané ponuky a dôvody ({count})
    mine_missing: Výsledok neplatí pre vášho dodávateľa ({name}). {reason}
  answer:
    at_most: najviac
    year_gross: za rok s DPH
    year_net: za rok bez DPH
    period_gross: za obdobie s DPH
    period_net: za obdobie bez DPH
    gross: '{amount} s DPH'
    net: '{sum} bez DPH'
    monthly: '{amount} mesačne'
    yearly: asi {amount} ročne
    expired: Toto obdobie sa už skončilo. Nie sú to dnešné ceny.
    upcoming: Toto obdobie sa ešte nezačalo. Nie sú to dnešné ceny.
    today: Kde nájdem dnešné ceny?
    capped: Vládny strop je započítaný. Bez neho by to bolo {amount}.
    aided: Energopomoc je započítaná. Bez nej by to bolo {amount}.
    cap_unknown: Túto sumu môže znížiť opatrenie vlády. Nevieme však vypočítať, o koľko.
    cheapest_of: najlacnejšia z porovnateľných ponúk ({count})
    only_one: jediná takáto ponuka, ktorú máme
    saving: o {amount} menej by vás stála najlacnejšia ponuka ({name})
    whole: 'V sume je dodávka, dane, odvody aj distribúcia:'
    whole_typed: V sume je dodávka, dane, odvody aj poplatky z vašej faktúry.
    not_whole: Nie je to celý účet.
    leaves_out: 'Čo v sume chýba: {parts}.'
    network: distribúcia
    choose_network: Vybrať oblasť
    choose_breaker: Vybrať istič
    type_parts: Doplniť z mojej faktúry
    presumed: Predpokladáme sadzbu {code}. Svoju nájdete na faktúre; ľubovoľnú si vybrať nemožno.
    presumed_network: Oblasť sme vybrali za vás; závisia od nej poplatky za distribúciu.
    choose_tariff: Zadať moju sadzbu
    typed: 'Vaše údaje majú prednosť pred našimi. Použili sme ich pre tieto položky: {parts}.'
    levies_added: K vašim cenám sme pripočítali odvod a prípadnú spotrebnú daň. Ak v nich už sú, uveďte to.
    say_covers: Uviesť, čo ceny zahŕňajú
    winter: V zime sa míňa oveľa viac plynu než v lete a my prepočítavame iba podľa dní. Odhad spotreby aj tarifa určená podľa nej preto môžu byť pri časti roka nepresné.
    shared_by_days: Ceny alebo dane sa počas obdobia menia a spotrebu delíme podľa dní. V zime sa míňa oveľa viac plynu, preto ju faktúra môže rozdeliť inak.
    all_high: Bez údaja o nízkom pásme počítame všetku spotrebu vo vysokom.
  advance:
    back: Vyšiel by vám preplatok {amount}.
    owed: Vyšiel by vám nedoplatok {amount}.
    even: Preddavky presne pokryjú účet.
    working: Na preddavkoch zaplatíte {count} × {amount} = {paid}. Účtu by presne zodpovedal preddavok {even}.
    at_maximum: Počítame so schválenou maximálnou cenou; pri nižšej na tom budete lepšie.
    estimated: Vychádzame z odhadu, preto zadajte svoju skutočnú spotrebu.
    needs_supplier: Na kontrolu preddavku potrebujeme poznať vášho dodávateľa alebo vaše ceny.
    choose_supplier: Vybrať dodávateľa
    needs_whole_bill: Preddavkom platíte celý účet, preto ho skontrolujeme až po doplnení chýbajúcich položiek.
    needs_stretches: Na kontrolu preddavku potrebujeme ceny spred Nového roka aj po ňom.
    needs_prices: Na kontrolu preddavku potrebujeme ceny, ktoré vám naozaj účtujú.
  own:
    name: Vaše ceny
    rate: Cena energie, €/kWh
    high: Cena vo vysokom pásme (VT), €/kWh
    unfinished: Vaše ceny zatiaľ nepočítame. Vyplňte všetky ich polia; ak mesačnú platbu nemáte, napíšte 0.
    second_hand: Niektoré poplatky, ktoré sme k vašim cenám pripočítali, máme z druhej ruky.
    invitation: S cenami z vašej faktúry to vypočítať vieme.
    add: Zadať moje ceny
    as_typed: Vaše ceny počítame tak, ako ste ich zadali. Odpočítame len tú pomoc, ktorú ste uviedli.
    new_year: Ceny sa zvyčajne menia 1. januára a vy ste zadali jedny na celé obdobie.
    add_new_year: Pridať ceny od 1. januára
  invoice:
    source: Údaj, ktorý ste zadali
    gas:
      network-monthly: mesačná platba za distribúciu
      network-kwh: distribúcia
      losses: straty, ak sa účtujú osobitne
      transport: preprava
      transport-monthly: mesačná platba za prepravu, ak ju máte
      storage: uskladnenie
    electricity:
      network-monthly: mesačná platba za distribúciu či istič
      network-kwh: distribúcia vrátane prenosu
      network-low: distribúcia v NT, ak sa líši
      losses: straty
  offer:
    cheapest: Najlacnejšia
    yours: Vaša
    above_cheapest: o {amount} viac než najlacnejšia
    above_yours: o {amount} viac než vaša
    below_yours: o {amount} menej než vaša
    same_as_yours: rovnako ako vaša
    cap: Vládny strop
    before_cap: Ceny sú znížené na vládny strop; bez neho by suma s DPH bola {amount}.
    cap_base: 'Cenu, z ktorej sa strop počíta, poznáme len nepriamo: {source}.'
    other_tariff: Suma je za sadzbu {code}, nie {presumed}; nemusíte na ňu mať nárok.
    cheaper_above: Tarifa {code} je lacnejšia pri spotrebe nad {kwh} kWh za rok.
    cheaper_below: Tarifa {code} je lacnejšia pri spotrebe pod {kwh} kWh za rok.
    cheaper_always: Tarifa {code} je lacnejšia pri každej spotrebe.
    cheaper_now: To je aj váš prípad; o jej pridelení však rozhoduje dodávateľ.
    other_tariffs: 'Ostatné položky cenníka (nie na každú máte nárok): {sums}'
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
    fee: Mesačná platba
    energy: Energia
    network: Distribúcia a poplatky
    taxes: Dane a odvody
    other: Iné položky
  line:
    fee: Mesačná platba
    energy: Energia
    network-fee: Mesačná platba za distribúciu
    network-energy: Distribúcia a poplatky za kWh
    network-breaker: Platba za istič
    network-distribution: Distribúcia
    network-losses: Straty pri distribúcii
    network-transport: Preprava
    network-storage: Uskladnenie
    aid: Pomoc od štátu
  scope:
    whole-bill: Celý účet
    supply: Iba dodávka
    supply-and-network: Dodávka aj distribúcia
    supply-and-typed: Dodávka a časť poplatkov
  footing:
    aid-list: podľa cenníkov s energopomocou
    paid: koľko by ste naozaj zaplatili
    aid-worked-out: s energopomocou podľa nášho výpočtu
    before-cap: bez vládneho stropu, ktorého výšku nepoznáme
  left_out:
    ceased: Posledný deň jeho dodávok je {detail}.
    no-price: Na deň {detail} nemáme cenu.
    covers-change: Počas obdobia sa mení, čo cena zahŕňa.
    not-eligible: Regulované ceny platia len pri spotrebe do {detail} kWh za rok.
    no-tariff: Pre {detail} kWh za rok nepoznáme žiadnu tarifu.
    unknown-tariff: Cenu pre {detail} nemáme.
    tariff-ends: Od {detail} nemáme cenu.
    overflow: Nad {detail} kWh platí cena z cenníka dodávateľa, ktorú nemáme.
    fee-only: Má iba mesačnú platbu a je určená pre nemeraný odber.
    other-bands: Má iné pásma než vysoké a nízke a spotrebu do nich nevieme rozdeliť.
    dynamic: Cena sa mení podľa burzy každú hodinu, preto sa účet nedá vypočítať vopred.
    vat-unknown: Sadzbu DPH na deň {detail} nepoznáme.
