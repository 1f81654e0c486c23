"""The words that may stand with a maximum and leave it just that. Any other word may qualify it, so it is marked.

A gap in these lists costs a needless mark, never a wrong price. So add a word only if no sentence could use it to
turn a price into a margin, a discount, a fee for another measure, or a price for some places or days alone.
Words are in small letters without accents, and one that ends in * stands for all that start so.
"""

import re
from functools import cache

from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.text.identifiers import DATE, NUMBER
from site_builder._internal.importing.text.source_text import Span

_GRAMMAR = """
    a aj ako ale alebo ani bez bude budu by ich je jeho jej ktor* ma maju moze mozu na nie pre pri pricom s sa si so
    su t j tak takto teda ten tento tato tej tejto tieto to tohto tomto toto tu tuto tych tychto tymito tymto touto v
    vo z za ze zo resp dalej ide nasled* tzv im mu nim spolu este oboch obe obidv* smie nesmie nesmu
"""
_PRICES = """
    cen cena cenam* cenach cene cenou cenu ceny cien cenov* cennik* sadzb* sadzieb tarif* platb* platieb poplat*
    uhrad* zlozk* zloziek zlozen* polozk* cast casti castou suma sume sumu sumou vysk* hodnot* urovn* strop* limit
    maxim* max najviac najvyss* nanajvys prekroc* presiahn* neprekroc* nepresiah* nepresah* fixn* stal* pevn* pausal*
    variabil* silov* jednotk* mern* mj mesac* mesia* mes kalendarn* fms sop eur euro eura eurach e kwh mwh wh
    kilowatthod* megawatthod* jeden jedn* kazd* vsetk* om odbern* miest miesta miesto mieste miestach elektrin*
    elektrick* energi* plyn* zemn* komodit* dodavk* dodavok dodavat* dodan* dodav* odobra* odober* odber odberu
    odberom odbery spotreb* mnozstv* cinn* vt nt jt pasm* pasiem vysok* nizk* dvojpasm* dvojtarif* trojpasm* casov*
    case rozlisen* dph dan dane dani danou pridanej netto druh* typ* kod* oznacen* skupin* produkt* nazov regulovan*
    zakladn* struktur* prehlad* samostatn* osobitne jednotliv* prislusn* uveden* dynamick* vazen* priemer* fakturacn*
    zuctovac* ohladu zdruzen* univerzaln* sluzb*
"""
_VERBS = """
    sklada* pozostav* tvori* obsahuje plat plati platia platit platn* zaplat* uctuj* uctova* fakturuj* fakturov*
    vyfaktur* uplat* urcuj* urcen* urci urcil schval* stanov* ustanov* predstav* cini stoji uvadza* ocen* pouzij*
    pouziv* byt opravnen* povinn* vztahuj* dohodnut* zvolen* priraden* priznan* pridelen* vyjadren*
"""
_CUSTOMERS = """
    odberate* zranite* koncov* zakazn* kategori* segment domacnost* mimo okrem vynimkou mal maly male malym malymi
    malych maleho malemu podnik* ostatn* celkov* rocn* predchadzajuc* prevadzk* zariaden* socialn* sluzieb zapisan*
    registra ochran* deti kuratel* byt* dom domu dome domy domov domom domoch domami najomn* byvan* vlastn* nebytov*
    priestor* obce obci vyssieho uzemneho celku statom podporovan* ramci osobitn* predpis* spolocn* tepeln* tepl*
    zdroj* vyrob* ohrev* vody uzitkov* zasobuj* zastupen* fyzick* pravnick* osob* vykonavaj* sprav* kotol* zakonne
    ucel* subjekt* urad*
"""
_DOCUMENTS = """
    rozhodnut* vyrok* clan* oddiel* bod bodu bode body bodov bodmi bodoch pism* odsek* ods tabul* tab priloh* riad*
    stlp* veta vete podla zmysle sulade zakon* vyhlask* regulac* sietovych odvetviach podmien* vseobecn* znie zneju
    zneni* nahradz* meni menia zmen* dopln* vklada* pripaja* vypusta* doterajs* povodn* nov nova nove novy novu novym
    novou novymi text* slov slova slovami cel* nazvu nadpis* konci ucinn* obdobi* pokracovanie
"""
# Headings of columns that hold no price.
_COLUMNS = """
    popis* opis* charakter* poznamk* pozn pouzit* vyuzit* vhodn* odporuc* komu koho por poradov* cislo p c pocet doba
    dlzka trvanie hodin* hod h denne rozsah* rozpat* interval* hranic* doln* horn* od do nad vratane predpoklad* rok
    orientacn* pribliz* m3 m obchodn* specifik* zodpovedaj* sposob* meran* 12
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
    | \b do \s konca \s (?: \S+ \s regulacneho | roka )
    | \b 1 \s? (?= [km]wh | om\b | odbern | mes | t\b ) | \b do \s (?= vysky | (?:jedneho\s)? odbern )
    | \b (?: najviac | do ) \s (?: 30 | 100 ) (?: \s?000 \s k | \s m ) wh                     # a small business
    | \b (?: predchadzajuci \s rok | rok\w? \s t\s?-\s?[12] )
    | \b bez \s (?: spotrebnej | odvodu | distrib | poplatkov ) [^;:)]* | \b spotrebnej \s dane
    | \b (?: s | vratane ) \s (?: [0-9]+\s?%\s )? dph | \b vratane \s (?= nazvu | nadpisu | podmien | tabul | poznam )
    | \b distribucn\w+ \s (?: sadzb | tarif )\w* (?: \s [a-z][0-9] \b )? | \b sadzba \s (?: za\s )? distribuci\w
    | \b pasm[eo] \s [a-z]?[0-9][a-z]? \b
    | \b [0-9]{{1,2}} \s? (?: hod\w*\.? | h\b ) (?: \s? (?: denne | /den ) )?                   # how long NT lasts
    | \( slovom [^)]* \) | \b dalej \s len | \b dvoch \s (?= cast | zloz ) | \b neuplatnuje \s sa \Z
"""
_WORD = r"[a-z][a-z0-9]*|[0-9]+|[+×%]"


def unknown_words(span: Span, *, heads_a_column: bool = False) -> list[re.Match[str]]:
    """Those that are not known to be plain. A column that `heads_a_column` of descriptions has more to choose from."""
    known = [range(*match.span()) for match in span.find_all(_PHRASES)]
    known += [range(each.words.start, each.words.end) for each in mentions_in(span)]
    plain = _pattern(heads_a_column=heads_a_column)
    words = (match for match in span.find_all(_WORD) if not plain.fullmatch(match[0]))
    return [match for match in words if not any(match.start() in each for each in known)]


@cache
def _pattern(*, heads_a_column: bool) -> re.Pattern[str]:
    words = " ".join([_GRAMMAR, _PRICES, _VERBS, _CUSTOMERS, _DOCUMENTS, _COLUMNS * heads_a_column]).split()
    return re.compile("|".join(words).replace("*", r"\w*"))
