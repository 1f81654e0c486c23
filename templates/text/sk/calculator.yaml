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
    per-mwh: Nie je {typed} cena za MWh? Za kWh je to {perKwh}.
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
    network-breaker: Platba za istič
    network-distribution: Distribúcia
    network-losses: Straty pri distribúcii
    network-transport: Preprava
    network-storage: Uskladnenie
  scope:
    whole-bill: Celý účet
    supply: Iba dodávka
    supply-and-network: Dodávka aj distribúcia
  footing:
    aid-list: podľa cenníkov s energopomocou
    paid: koľko by ste naozaj zaplatili
    before-cap: bez vládneho stropu, ktorého výšku nepoznáme
  left_out:
    dynamic: Cena sa mení podľa burzy každú hodinu, preto sa účet nedá vypočítať vopred.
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
