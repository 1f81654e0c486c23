"""The words that say what an amount is. They are written as in the reader's own vocabulary.

A word that is missing here costs the user one question. A word that excuses an amount can hide a surcharge, so
add those sparingly. "0 eur" stands for the amount itself.
"""

from site_builder._internal.reading.vocabulary import EARLIER_PRICES, OTHERS_PRICES, TOPICS, Phrases

_LESS = (
    "nizs* o | 0 eur nizs* | zniz* o | lacnejs* o | 0 eur lacnejs* | 0 eur menej | 0 eur lower | 0 eur cheaper"
    " | 0 eur less | 0 eur off | 0 eur mesacne menej | 0 eur kwh menej | 0 eur mwh menej"
)

# What an amount beside the prices is plainly about, tried in this order.
MATTERS: Phrases = {
    "past": f"{EARLIER_PRICES} | povodne | minul* rok* | bol* 0 eur | bol* cen* | bol* sadzb*"
    " | klesl* z* 0 eur | znizil* z* 0 eur | neplatn* | was 0 eur",
    "discount": f"zlav* | bonus* | usetr* | uspor* | vratime | vyplatime | odpocitame | klesl* | znizil*"
    f" | discount* | save | saving* | {_LESS}",
    "others": OTHERS_PRICES,
    "internal": TOPICS["internal"],
    "example": "priklad* | napriklad | modelov* | porovnani* | rocn* naklad* | odhad* | priblizne | asi | priemer*"
    " | typick* | bezn* domacnost* | pri spotrebe | so spotrebou | rozdiel | medzirocn* | example* | typical | average"
    " | estimate*",
    "advance": "zaloh* | preddav* | zabezpek* | kauci* | deposit* | advance* | instalment*",
    "tax": "oslobod* | spotrebn* dan* | jadrov* fond* | njf | excise | nuclear",
    "network": TOPICS["network"],
    "total": TOPICS["total"],
    "service": f"{TOPICS['service']} | interest",
}
# What an amount is paid per.
MEASURES: Phrases = {
    "EUR/kWh": "kwh | kilowat*",
    "EUR/MWh": "mwh | megawat*",
    "month": "mesacn* | mesiac | mes | kazdomesac* | pausal* | month | monthly",
    "day": "denne | za den | na den | eur den | om den | kazd* den | denn* platb* | denn* poplat* | daily | per day"
    " | eur a day | eur day",
    "week": "tyzden* | week | weekly",
    "quarter": "stvrtroc* | stvrtrok | kvartal* | quarter | quarterly",
    "half": "polrok* | polroc*",
    "year": "eur na rok | kalendarn* rok* | rocn* | kazdoroc* | za rok | eur rok | om rok | kazd* rok | yearly"
    " | annual* | per year | eur a year | eur year",
}
# The other words that bear on what an amount is.
AMOUNT_WORDS: Phrases = {
    "surcharge": "priplat* | prirazk* | prirazok | navysen* | surcharge* | markup",
    "adds": "0 eur vyss* | 0 eur higher | pripocit* | prirat* | priuct* | douct* | pridav* | pribud* | navys* | naviac"
    " | zvys* o | vyss* o | zvysuj* | zvysi | zvysia | viac | drahs* | dalsi* 0 eur | further 0 eur | este | plus"
    " | add | adds | added | additional | extra | on top | more",
    "less": _LESS,
    "to the price": "k cen* | k sadzb* | k platb* | k mesacn* | k stal* | k fixn* | ku kazd* | to the price*"
    " | to the fee",
    # With these, an amount that seems to be added may not be, or not to the regulated price.
    "hedge": "voliteln* | dobrovoln* | doplnkov* | zahrnut* | zahrna* | obsahuj* | uz | oproti | nie | ziadn*"
    " | neuctuj* | bez priplat* | bez navys* | bez prirazk* | zrus* | optional | include* | already | no | not",
    "already": "po odpocitani | net of | oproti | po zlave | bez zlav* | bez bonus* | bez narok* | so zlavou | zahrn*"
    " | obsahuj* | zohladn* | zapocit* | uz | strat* | zanik* | vratane zlavy | include* | already | without | after",
    "fee": "mesacn* platb* | mesacn* poplat* | mesacn* sadzb* | stal* platb* | stal* zlozk* | stal* mesacn*"
    " | stal* plat* | stal* poplat* | fixn* platb* | fixn* sadzb* | fixn* zlozk* | fixn* mesacn* | fixn* poplat*"
    " | pevn* platb* | pausal* | monthly fee | monthly charge | standing charge | fixed fee",
    "energy": "cen* za plyn | cen* za elektr* | cen* za energ* | cen* plynu | cen* elektr* | cen* energie"
    " | cen* komodit* | sadzb* za plyn | sadzb* za odobrat* | sadzb* za elektr* | variabiln[aue]* | jednotkov* cen*"
    " | vt | nt | unit rate*",
    "often": "recurring | obdobie | kazd* zakaznik* | kazd* odberatel* | kazd* vyuctovac* | pravideln* | opakovan*"
    " | kazd* faktur* | kazd* vyuctovan* | kazd* platb* | kazd* zaloh* | every bill",
    "once": "zaokruhl* | do 0 eur | nad 0 eur | jednorazov* | raz za zmluvu | za ukon | ks | minut* | min | one off"
    " | one time | imanie | imania | capital",
    "charge": "cen(?!t)* | sadzb* | tarif* | platb* | poplat* | plati* | zaplat* | uctuj* | price* | pay* | charge*"
    " | fee* | rate*",
    "money": "nasobime | koeficientom | ocen* | ucet | ucte | uctu | tarif* | cen(?!t)* | sadzb* | platb* | poplat*"
    " | plati* | zaplat* | uctuj* | sum* | fakturovan* | drah* | price* | pay* | charge* | fee* | rate* | bill*",
    # An amount for these may well recur, though its words do not say so.
    "upkeep": "sprav* | obsluh* | vedeni* | administra* | clensk* | udrziav* | spracovan* | servisn* | management"
    " | handling",
    "still": "plati | platia | zostava* | nadalej | still | remain* | appl*",
    # With these a sentence compares, looks back or asks, so its amount alone makes no list over.
    "unsure": "ako | nez | than | bol* | stal | klesl* | zvysil* | zo 0 eur | z 0 eur | na 0 eur | was | were",
    "price": "cena | ceny | cenu | cene | cenam | sadzb* | platb* | platia | platite | price* | rate* | fee*",
    "average": "priemern* | average | naklad*",
    "we charge": "uctujeme | fakturujeme | zaplatite | platia | platite | we charge | you pay",
    "suppliers own": "obchodn* | dodavatel* | administra* | sprav* | nas* | our | handling",
    "with network": "vratane distribuc* | vr distribuc* | s distribuciou | dodavk* a distribuc* | dodavk* distribuc*"
    " | celkov* cen* | konecn* cen* | cena spolu | incl* distribution | incl* network | total price",
    "part of": "z toho | z ceny | zahrn* | obsahuj* | tvori* | pripada | of which | include*",
    "difference": "rozdiel | zmena | medzirocn* | difference | change",
    "interest": "urok* | omeskan* | pokut* | interest | late",
    "quantity": "kwh | mwh | m3 | m | mj | objemov* | prepoc* | hod* | dni | dna | pocet | teplo | verzia | kurz"
    " | hours | days",
    "except": "okrem | mimo | ostatn* | inych | vynimk* | except | other",
    "all": "vsetk* | kazd* tarif* | kazd* sadzb* | obidv* | oboch | all | every tariff",
    "vat": "dan | dane | dph | vat | pridanej hodnoty",
    "euros": "eur",
    "cents": "cent | centy | centov | centoch | eurocent* | cents | ct",
    "no matter": "bez distribuc* | bez sietov* poplatk* | distribucn* oblast* | distribucn* uzem*"
    " | socialn* sluzb* | socialnych sluzieb | univerzaln* sluzb* | mesacne poplatky",
    # These add nothing to the words for a price.
    "plain": "pri | ktor* | teda | cize | cca | vo vyske | stoji | stoja | bude | budu | cini | zaplat* | plati*"
    " | uctuj* | kazd* | zacat* | tarife | sadzbe | cen(?!t)* | odberatel* | zakaznik* | domacnost* | odbern* | miest*"
    " | rok | roku | len | iba | used | which | is | are | will | be | pay | costs | you | each | every",
}
