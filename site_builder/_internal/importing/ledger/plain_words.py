"""The words that may stand with a maximum and leave it just that. Any other word may qualify it, so it is marked.

A gap in these lists costs a needless mark, never a wrong price. So add a word only if no sentence could use it to
turn a price into a margin, a discount, a fee for another measure, or a price for some places or days alone.
Words are in small letters without accents, and one that ends in * stands for all that start so.
"""

import re
from functools import cache, lru_cache
from itertools import pairwise

from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.text.identifiers import DATE, NUMBER
from site_builder._internal.importing.text.source_text import Span

_GRAMMAR = """
    voci medzi prostrednictvom uplne presne prave kazdorazovo zakazdym jednak respektive cize popri spolocne zaroven
    sucasne dalej nasledne potom vzdy stale ak kde kym pokial teda tiez taktiez rovnak* takt* taky* taka take takej
    takuto ta ti on ono ho nej nich nimi svoj* sebe nizsie kto co vsak pritom pripad* namiesto dalsi* dalsich ine iny
    inych konkretn* danej danom dany tym dole a aj ako ale alebo ani bez bude budu by ich je jeho jej ktor* ma maju
    moze mozu na nie o pre pri pricom s sa si so su t j tak takto ten tento tato tej tejto tieto to tohto tomto toto
    tu tuto tych tychto tymito tymto touto v vo z za ze zo resp ide nasled* tzv im mu nim spolu este oboch obe obidv*
    smie nesmie nesmu tom
"""
_PRICES = """
    vedenie obsluh* zoznam* suhrn* sadzobnik* zostav* rozpis* udaj* parametr* ukazovate* ocenen* oceno* vysvetliv*
    legend* horn* hranic* pripustn* povolen* plateb* odplat* poplatok pausal* zlozit* energet* dvojzlozk* obchodn*
    zmluv* fakturac* faktur* meran* namer* skutocn* standardn* bezn* klasick* univerz* tarifik* dvojit* viacpasm*
    jednoduch* jedin* eurami nt1 mesacne cen cena cenam* cenach cene cenou cenu ceny cien cenov* cennik* sadzb* sadzieb
    tarif* platb* platieb poplat* uhrad* zlozk* zloziek zlozen* polozk* cast casti castou suma sume sumu sumou sumy sum
    sumach sumami vysk* hodnot* urovn* strop* limit maxim* max najviac najvyss* nanajvys prekroc* presiahn* neprekroc*
    nepresiah* nepresah* fixn* stal* pevn* variabil* silov* jednotk* mern* mj mesac* mesia* mes kalendarn* fms sop eur
    euro eura eurach e kwh mwh wh kilowatthod* megawatthod* jeden jedn* kazd* vsetk* om odbern* miest miesta miesto
    mieste miestach elektrin* elektrick* energi* plyn* zemn* komodit* dodavk* dodavok dodavat* dodan* dodav* odobra*
    odober* odber odberu odberom odbery spotreb* mnozstv* cinn* vt nt jt pasm* pasiem vysok* nizk* dvojpasm* dvojtarif*
    trojpasm* casov* case rozlisen* dph dan dane dani danou pridanej netto druh* typ* kod* oznacen* skupin* produkt*
    nazov regulovan* zakladn* struktur* prehlad* samostatn* osobitne jednotliv* prislusn* uveden* dynamick* vazen*
    priemer* fakturacn* zuctovac* ohladu zdruzen* univerzaln* sluzb*
"""
_VERBS = """
    uzavr* uzatvor* splni* vyplyv* pripojen* zodpoved* nastav* obmedz* ohranic* limitov* dosiahn* uplatnit* zarad*
    patri* dosah* rovna* vychadz* pozadov* ziada* vyzad* vyber* vybrat* ziskav* nakup* poskyt* ponuk* predav* predaj*
    odobrat* hradi* uhradi* zauct* vyuct* nauct* rozumie* oznac* ustanoven* zobraz* obsiahnut* obsahuju vymedz* zverejn*
    dodrz* zavazn* riadi* spada* prislucha* nalezi* vyuziv* majuc* mat sluzi* zostav* ostav* zachov* rozdel* clenen*
    deli* rozlis* sucast* neoddelitel* sklada* pozostav* tvori* obsahuje plat plati platia platit platn* zaplat* uctuj*
    uctova* fakturuj* fakturov* vyfaktur* uplat* urcuj* urcen* urci urcil schval* stanov* ustanov* predstav* cini stoji
    uvadza* ocen* dojedn* pouzij* pouziv* byt opravnen* povinn* vztahuj* dohodnut* zvolen* priraden* priznan* pridelen*
    vyjadren*
"""
_CUSTOMERS = """
    uzitkovou vodou voda napat* spotrebitel* maloodberate* obyvatel* obcan* firm* nepodnikat* dotknut* ucastnik* konan*
    spolocenst* spravc* vykurovan* ustredn* centraln* domov* pobytov* poskytovatel* neziskov* vlastnou potreb* zoskupen*
    zdruzen* splna* definic* definovan* postaven* status* odberate* zranite* koncov* zakazn* kategori* segment
    domacnost* mimo okrem vynimkou mal maly male malym malymi malych maleho malemu podnik* ostatn* celkov* rocn*
    predchadzajuc* prevadzk* zariaden* socialn* sluzieb zapisan* registra ochran* deti kuratel* byt* dom domu dome domy
    domov domom domoch domami najomn* byvan* vlastn* nebytov* priestor* obce obci vyssieho uzemneho celku statom
    podporovan* ramci osobitn* predpis* spolocn* tepeln* tepl* zdroj* vyrob* ohrev* vody uzitkov* zasobuj* zastupen*
    fyzick* pravnick* osob* vykonavaj* sprav* kotol* zakonne ucel* subjekt* urad*
"""
_DOCUMENTS = """
    hlava kapitol* sekci* oddel* stat strana strane poznamk* pozn znak* predmet* uvod* zaver* osobitn* spolocn*
    neskorsich platnost* rozsahu celom plnom upravuje zrusuj* nazvom stlpc* koniec zaciatku doplnen* vlozen* nahraden*
    existuj* sucasn* aktualn* rozhodnut* vyrok* clan* oddiel* bod bodu bode body bodov bodmi bodoch pism* odsek* ods
    tabul* tab priloh* riad* stlp* veta vete podla zmysle sulade zakon* vyhlask* regulac* sietovych odvetviach
    podmien* vseobecn* znie zneju zneni* nahradz* meni menia zmen* dopln* vklada* pripaja* vypusta* doterajs* povodn*
    nov nova nove novy novu novym novou novymi text* slov slova slovami cel* nazvu nadpis* konci ucinn* obdobi*
    pokracovanie
"""
# Headings of columns that hold no price.
_COLUMNS = """
    doplnuj* informac* pozadovan* predpoklad* prikon* vykon* spotrebic* priklad* kriteri* odberov* charakteristik*
    pasiem hodinach dennej casu interval* tyzdenne rocne denn* pocas ked cas nepretrzit* minimaln* najmenej aspon
    popis* opis* charakter* poznamk* pozn pouzit* vyuzit* vhodn* odporuc* komu koho por poradov* cislo p c pocet doba
    dlzka trvanie hodin* hod h denne rozsah* rozpat* hranic* doln* horn* od do nad vratane rok orientacn* pribliz* m3
    m obchodn* specifik* zodpovedaj* sposob* meran* 12
"""
_RANGE = r"(?: \s (?: od | nad | do ) \s [0-9]+ (?:\s[0-9]{3})? (?:\s[km]wh)? ){1,2}"
_BAND = rf"""(?x)
    (?: \b (?: odporuca \s sa \s )? (?: pri | pre | s ) \s (?: (?:predpokladan|rocn)\w+ \s ){{0,2}}
        (?:odber|spotreb)\w* )?
    {_RANGE} (?<=wh) (?: /rok | \s za \s rok | \s rocne )?
"""
# Citations, numberings, and days, which are held to the decision's own by another rule.
_PHRASES = rf"""(?x)
      § \s? [0-9]+[a-z]? | \b (?: ods | pism | c ) \. \s? (?: [0-9]+ (?:/[0-9]+)? | [a-z]\) ) | \b z\.\s?z\b | {NUMBER}
    | \b (?: bod | ods | cast | clan | cl\b | oddiel | tab | priloh | pism | riad )\w* \.? \s (?:c\.\s?)?
         (?: (?: [0-9]{{1,2}} (?:\.[0-9]{{1,2}})* | [ivx]{{1,4}} | [a-z][0-9l]? ) \b [.)]? (?: ,\s | \s a z? \s )? )+
    | \b (?: prv | druh | tret | stvrt | piat | siest | siedm | osm ) (?: eho | ieho | y | i | a | ej | om )
         (?= [\s\w,]{{0,40}}? \b (?: bod | vet | cast | riad ) )
    | (?<![\w(]) (?: [a-z][0-9l]? | [0-9]{{1,2}} | [ivx]{{1,4}} ) \) | \( [0-9a-z] \)     # numbers of items
    | \b (?: (?:od|do) \s (?:dna\s)? | zo\sdna\s )? {DATE} | \b (?: rok[uy]? \s )? 20[0-9]{{2}} \b
    | \b (?: cast | hlava | oddiel | skupina | tabulka ) \s (?: prv | druh | tret | stvrt | piat ) \w{{1,2}} \b
    | ^ [1-9] \s (?= [a-z]{{4}} ) (?! mes | rok | tyzd | hodin )                           # a heading's number
    | \A \(? [a-j0-9] \)? \Z                                                              # a column's own letter
    | \b (?: skupin | kategori )\w \s [ivxa-d]{{1,3}} \b | \b byt \s vyss\w+ \s (?: ako | nez )
    | (?: (?<=mesiac\s) | (?<=mesacne\s) | (?<=mes\.\s) ) (?: \+ | plus )
    | \b (?:po\s)? cely \s den \b
    | [„"] [a-z\s]{{2,30}} [“"] (?= \s \( (?: sadzba | tarifa | [a-z]{{1,3}} [0-9] ) )   # a product
    | (?: (?<=[0-9]\s) | (?<=[0-9],\s) ) urcen\w+ \s pre \s rocn\w \s (?: odber | spotrebu ) {_RANGE}
    | \b pohybliv\w \s (?= zlozk )
    | \b prevadzkovate\w+ \s (?:\w+\s)? (?: sustavy | siete ) (?= \s* [.,] | \Z ) | \b (?:pocas\s)? celeho \s dna \b
    | (?: \b vratane \s )? (?: nakladov \s na \s )? \b odchylk\w | (?<=wh) \s? [-–] 1 \b
    | (?<=[„"]) (?: [0-9]{{1,2}} | [ivx]{{1,4}} ) \.
    | \b do \s konca \s (?: \S+ \s regulacneho | roka )
    | \b 1 \s? (?= [km]wh | om\b | odbern | mes | t\b )
    | \b do \s (?= vysky | tarif | sadzb | skupin | kategor | (?:jedneho\s)? odbern )
    | \b (?: najviac | do ) \s (?: 30 | 100 ) (?: \s?000 \s k | \s m ) wh                     # a small business
    | \b (?: predchadzajuci \s rok | rok\w? \s t\s?-\s?[12] )
    | \b bez \s (?: spotrebnej | odvodu | distrib | poplatkov | platieb | preprav ) [^;:)]* | \b spotrebnej \s dane
    | \b (?: s | vratane ) \s (?: [0-9]+\s?%\s )? dph | \b vratane \s (?= nazvu | nadpisu | podmien | tabul | poznam )
    | \b distribucn\w+ \s (?: sadzb | tarif )\w* (?: \s [a-z][0-9] \b )? | \b sadzba \s (?: za\s )? distribuci\w
    | \b pasm[eo] \s [a-z]?[0-9][a-z]? \b
    | \b [0-9]{{1,2}} \s? (?: hod\w*\.? | h\b ) (?: \s? (?: denne | /den ) )?                   # how long NT lasts
    | \( slovom [^)]* \) | \b dalej \s len | \b dvoch \s (?= cast | zloz ) | \b neuplatnuje \s sa \Z
"""
# Words for customers are plain, except as what a fee is counted by: "za každý byt".
_FOR_EACH_CUSTOMERS_THING = r"\b(?:za|na) (?:kazd\w+ |jed\w+ )?(?=(?:byt|dom|osobu|zariadenie|spotrebic|priestor)\b)"
# Of a price's name, as in "MP (€/mesiac)", but not of a network or a measure.
_ABBREVIATION = r"\b(?![zsv]s[de]\b|[km]v?[wa]\b|gj|vn|ct|rok|den|zim)[a-z]{2,3}\b"
_WORD = r"[a-z][a-z0-9]*|[0-9]+|[+×%]"


@lru_cache(maxsize=512)
def unknown_words(span: Span, *, describes: bool = False, has_band: bool = False) -> list[re.Match[str]]:
    """Those that are not known to be plain. What `describes` a tariff has more words to choose from."""
    plain = _pattern(describes=describes)
    known = [range(*match.span()) for match in span.find_all(_PHRASES)]
    known += [range(*match.span()) for match in span.find_all(_BAND) if has_band]
    known += [range(each.words.start, each.words.end) for each in mentions_in(span)]
    words = list(span.find_all(_WORD))
    if span.find(r"€|\beur|="):
        known += [range(*each.span()) for each in span.find_all(_ABBREVIATION) if span.written(each).isupper()]
    # A narrow column breaks a long word anywhere.
    for start, rest in pairwise(words):
        whole = start[0] + rest[0]
        if whole == "mesiac" or (len(start[0]) > 3 and not plain.fullmatch(start[0]) and plain.fullmatch(whole)):
            known.append(range(start.start(), rest.end()))
    measures = {match.end() for match in span.find_all(_FOR_EACH_CUSTOMERS_THING)}
    unknown = (match for match in words if not plain.fullmatch(match[0]) or match.start() in measures)
    return [match for match in unknown if not any(match.start() in each for each in known)]


@cache
def _pattern(*, describes: bool) -> re.Pattern[str]:
    words = " ".join([_GRAMMAR, _PRICES, _VERBS, _CUSTOMERS, _DOCUMENTS, _COLUMNS * describes]).split()
    return re.compile("|".join(words).replace("*", r"\w*"))
