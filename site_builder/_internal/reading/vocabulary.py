"""The Slovak and English words that files may use. To accept another spelling, add it here.

Phrases are written as `fold` leaves them: lower case, no accents, no punctuation, € as eur.
A word that ends in * stands for every word that starts so.
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Literal

Phrases = Mapping[str, str]

VALUES: Mapping[str, Phrases] = {
    "commodity": {
        "gas": "gas | natural gas | plyn | plynu | zemny plyn | zemneho plynu",
        "electricity": "electricity | power | elektrina | elektriny | elektrinu | elektrick* energi*",
    },
    "customers": {
        "household": "household* | domacnost* | odberatel* v domacnosti | odberatel* plynu v domacnosti"
        " | odberatel* elektriny v domacnosti | zranitel* odberatel* v domacnosti | residential"
        " | domestic | obyvatelstv*",
        "small-business": "small business* | mal* podnik* | mimo domacnost* | okrem domacnost* | mal* firm* | firmy"
        " | podnikatel*",
        "social-services": "social service* | socialn* sluzb* | socialnych sluzieb | zariaden* socialnych sluzieb"
        " | prevadzk* zariaden* socialnych sluzieb",
        "apartment-building": "apartment building* | bytov* dom*",
    },
    "covers": {
        "supply": "supply | supply only | dodavka | dodavku | len dodavk* | iba dodavk* | bez distribucie",
        "supply-and-network": "supply and network | dodavk* a distribuci* | dodavk* a siet*"
        " | dodavka s distribuciou | vratane distribucie | s distribuciou",
    },
    "partMonth": {"days-of-month": "days of month | dni mesiaca", "days-of-year": "days of year | dni roka"},
    "unit": {
        "EUR/kWh": "eur kwh | eur za kwh | eur per kwh | kwh",
        "EUR/MWh": "eur mwh | eur za mwh | eur per mwh | mwh",
    },
    "flag": {"true": "true | yes", "false": "false | no"},
}

# Labels of the rows above a table, or headings of columns, that say whose list it is.
LABELS: Phrases = {
    "supplier": "ico | ic | ico dodavatela | dodavatel ico | supplier ico | ico supplier | supplier id"
    " | company id | company number",
    "supplier_name": "dodavatel | supplier | spolocnost | company | nazov dodavatela | supplier name",
    "commodity": "komodita | commodity | druh energie",
    "customers": "odberatel | odberatelia | zakaznik | zakaznici | customer | customers | segment | kategoria"
    " | skupina odberatel* | kategoria odberatel* | typ odberatel* | druh odberatel* | skupina zakaznik*"
    " | typ zakaznik* | customer group | customer type",
    "valid_from": "valid from | effective from | from | od | plat* od | ucinn* od | datum od | cennik plat* od"
    " | ceny plat* od | zaciatok platnosti | start date | plat* cennika od | datum ucinnosti"
    " | datum zaciatku | effective date",
    "valid_through": "valid through | valid to | valid until | through | until | to | do | plat* do"
    " | ucinn* do | datum do | koniec platnosti | end date | plat* cennika do | cennik plat* do"
    " | ceny plat* do | datum ukoncenia | expiry date | expires",
    "validity": "platnost | ucinnost | obdobie | obdobie platnosti | platnost od do | platnost cennika"
    " | validity | period | valid",
    "year": "rok | year",
    "decision": "rozhodnutie | rozhodnutie urso | rozhodnutie c | cislo rozhodnutia | cenove rozhodnutie"
    " | rozhodnutie urso c | cislo rozhodnutia urso | decision | decision number",
    "covers": "covers | price covers | rozsah | rozsah ceny | zahrna | cena zahrna | ceny zahrnaju | pokryva",
    "part_month": "part month | neuplny mesiac",
    "unit": "jednotka | jednotky | merna jednotka | mj | jednotka ceny | unit | units",
    "name": "nazov cennika | list name | price list name",
    "currency": "mena | currency",
    "aid": "energopomoc | adresna energopomoc | energeticka pomoc | aid | energy aid",
    "area": "oblast | region | uzemie | distribucn* oblast | distribucn* uzemie | distribucn* sustava | pds"
    " | distributor | distribucn* spolocnost | area | network area",
}

# Headings of the columns that hold no price.
COLUMNS: Phrases = {
    "tariff": "tarifa | tarify | tarif | druh tarify | typ tarify | oznacenie druhu tarify | oznacenie tarify"
    " | kod tarify | tarifna skupina | sadzba | sadzby | druh sadzby | oznacenie sadzby | kod sadzby | kod"
    " | tarifa produkt | sadzba produkt | tariff | tariffs | tariff code | tariff type | code"
    " | tarifa sadzba | sadzba tarifa | tarifa dodavky | rate | typ sadzby | sadzba dodavky | dodavatelska sadzba"
    " | oznacenie | produkt sadzba | produkt tarifa | tarifa za dodavku | sadzba za dodavku"
    " | sadzba dodavky distribucie",
    "name": "nazov | nazov produktu | nazov tarify | nazov sadzby | obchodny nazov | produkt | name | product"
    " | product name | tariff name",
    "item": "tarifa je zlozena z | sadzba sa sklada z | polozka | zlozka | zlozka ceny | pasmo | casove pasmo"
    " | tarifne pasmo | item | component | band | time band | vt nt | polozk* sadzby | polozk* tarify | polozky"
    " | zlozk* sadzby | zlozk* tarify | zlozky ceny | druh ceny | typ ceny | druh platby | parameter | cenova polozka",
    "annual": "rocna spotreba | rocny odber | spotreba | odber | pasmo spotreby | odberne pasmo | annual"
    " | annual consumption | yearly consumption | consumption | odporucan* rocn* spotreba | odporucan* spotreba"
    " | pasmo odberu | rocna spotreba plynu | rocny odber plynu | rozsah spotreby | pasmo rocnej spotreby",
    "above": "spotreba nad | spotreba od | rocna spotreba nad | rocna spotreba od | rocny odber nad"
    " | rocny odber od | odber od | odber nad | nad | annual above | consumption above | consumption from"
    " | annual consumption above | above",
    "through": "spotreba do | rocna spotreba do | rocny odber do | odber do | annual through"
    " | consumption through | consumption to | annual consumption through | up to",
    "remark": "poznamka | poznamky | popis | popis sadzby | popis tarify | pozn | urcenie | pouzitie | podmienky"
    " | charakteristika | vhodn* pre | pre koho | note | notes | remark* | comment* | description",
    "skipped": "p c | por c | poradove cislo | poradie | c | no | id | kod sap | dph | sadzba dph | vat | vat rate"
    " | interne | internal | pasma | pocet pasiem | pocet tarif | pocet hodin* | dlzka nt | trvanie nt | hodin* nt"
    " | nt hodin* | kod produktu | cislo produktu | viazanost | distribucna sadzba | distribucna tarifa"
    " | sadzba distribucie | bands | network tariff",
}

# The parts of a price's heading, tried in this order.
PRICE_WORDS: Phrases = {
    "net": "zaklad dane | bez dph | bez dph a spotrebnej dane | bez dph a sd | bez dane z pridanej hodnoty | bez dane"
    " | bez dani | without vat | w o vat | excl* vat | vat excl* | ex vat | before vat | net of vat | net | netto"
    " | bezdph",
    "gross": "vratane dane | s dph | vratane dph | vrat dph | vr dph | vc dph | vcetne dph | s danou"
    " | vratane dane z pridanej hodnoty | with vat | inc* vat | vat inc* | gross | brutto | sdph"
    " | s danou z pridanej hodnoty",
    "EUR/kWh": "kilowatthodin* | 1 kwh | kwh",
    "EUR/MWh": "megawatthodin* | 1 mwh | mwh",
    "VT": "denn* prud | vt | vysok* tarif* | vysok* pasm* | high band | high tariff | high rate | high | (?<!off )peak"
    " | cez den | denn* tarif*",
    "NT": "nt | nizk* tarif* | nizk* pasm* | low band | low tariff | low rate | low | off peak | noc | noci | nocn*"
    " | night",
    "single": "jt | 1t | jednotarif* | jednopasm* | jedno pasmo | jednotna | single band | single",
    "fee": "mesacn* | mesiac | mes | eur m | fms | fix* | stal* | pausal* | platba za om | poplatok za om"
    " | platba za odberne miesto | poplatok za odberne miesto | platba za jedno odberne miesto | eur om"
    " | month* | fee | standing",
    "price": "premenliv* | cena | ceny | sadzba | sadzby | sop | energi* | plyn* | elektrin* | elektrick* | variabil*"
    " | silov* | price | prices | rate | energy | gas | electricity | variable | pohybliv* | consumption charge",
    "filler": "prud* | eur | za | z | zo | v | vo | na | a | alebo | jedno | odberne miesto | 1 odberne miesto | om"
    " | 1 om | odobrat* | odobran* | spotrebovan* | za spotrebu | za odber | mnozstvo | dodan* | dodavk* | komodit*"
    " | zemn* | platb* | plat | poplatok | zlozka | maximaln* | vyska | pasm* | jednotk* | tarif* | pevn* | zakladn*"
    " | cennikov* | predajn* | regulovan* | bez spotrebnej dane | pre domacnosti | pre male podniky | pre | vsetk*"
    " | kazde | je | su | sa | aj | hodnota | suma | cene | tejto | ucinn* | platn* | predstavuje | per | for | of"
    " | in | or | the | charge | payment | supply | supply point | delivery point | unit | band | maximum | consumed"
    " | commodity | natural | base | cast | obchod | obchodn*",
}

# Words that set one list of a file apart from another, beside its customers and days.
VARIANTS: Mapping[str, Phrases] = {
    "aid": {
        "false": "bez energopomoci | bez adresnej energopomoci | bez energetickej pomoci"
        " | bez adresnej energetickej pomoci | bez naroku na energopomoc | bez pomoci | bez dotacie | nedotovan*"
        " | without aid | without energy aid | no aid",
        "true": "s energopomocou | s adresnou energopomocou | s energetickou pomocou | s adresnou energetickou pomocou"
        " | s narokom na energopomoc | po energopomoci | energopomoc* | s pomocou | s dotaciou | dotovan*"
        " | with aid | with energy aid",
    },
    "area": {
        "ZSD": "zsd | zsdis | zapad | zapadne slovensko | zapadoslovensk* distribucn* | west",
        "SSD": "ssd | sse d | stred | stredne slovensko | stredoslovensk* distribucn* | centre",
        "VSD": "vsd | vsds | vychod | vychodne slovensko | vychodoslovensk* distribucn* | east",
    },
    "offer": {
        "former": "povodn* | doterajs* | stara | stare | predchadzajuc* | former | old",
        "new": "nova | nove | new",
        "discounted": "po zlave | so zlavou | zvyhodnen* | akciov* | discounted",
        "fixed term": "s viazanostou",
        "approved": "urso",
    },
}

# What an amount can be about, other than the supplier's price. Such a table or column is set aside, and named.
TOPICS: Phrases = {
    "internal": "interne | interny | interna | internal | nakupn* | nakup | marz* | kalkulac* | pomocn* vypoc*"
    " | margin*",
    "example": "priklad* | modelov* | porovnani* | rocn* naklad* | rocn* platb* | uspor* | usetri* | odhad* | preddav*"
    " | zaloh* | rozdiel | medzirocn* | example* | saving*",
    "network": "distribuci* | distribucn* | preprav* | prenos* | straty | strat | skladovan* | uskladn* | tps | tss"
    " | systemov* sluzb* | prevadzkovan* systemu | sietov* | istic* | rezervovan* kapacit* | distribution"
    " | pristup do | transport | transmission | network | losses",
    "tax": "dan | dane | dani | danou | dph | odvod* | jadrov* fond* | njf | tax* | vat | excise | levy | kurz",
    "service": "sluzba | sluzby | sluzieb | ukon* | upomienk* | odpojen* | pripojen* | prerusen* | obnoven* | odpoct*"
    " | odpocet | splatkov* | pokut* | urok* | poplatky | vykup* | virtualn* bateri* | kopi* | duplikat* | hovor*"
    " | service* | fees | reminder*",
    "total": "spolu | celkov* | celkom | total",
}

# A table under such a title is only for comparison.
EARLIER_PRICES = (
    "povodn* cen* | povodn* sadzb* | doterajs* cen* | predchadzajuc* cen* | star* cen* | vlan* | minuloroc*"
    " | na porovnanie | pre porovnanie | archiv* | historick* | last year* | previous*"
)
OTHERS_PRICES = "konkuren* | inych dodavatel* | velkoobchodn* | v eu | paliv* | competitor*"

# How the months' names begin, in Slovak and English. Endings vary with the case, and with OCR.
MONTHS = "jan feb mar apr maj|may jun jul aug sep okt|oct nov dec"


def normalized(form: Literal["NFC", "NFD"], text: str) -> str:
    """In pieces, cut before a plain letter where one is near: a long run of accents takes quadratic time."""
    if text.isascii():
        return text
    return "".join(unicodedata.normalize(form, piece) for piece in re.findall(r"(?s).{1,100}[^\0-\x7f]{0,50}", text))


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    decomposed = normalized("NFD", text)
    for accent in filter(unicodedata.combining, set(decomposed)):
        decomposed = decomposed.replace(accent, "")
    return decomposed


def fold(text: str) -> str:
    words = re.findall(r"[^\W_¹²³]+", unaccented(text).casefold().replace("€", " eur "))
    return " ".join("eur" if word in ("euro", "eura", "eurach", "euros") else word for word in words)


@cache
def pattern_of(phrases: str) -> re.Pattern[str]:
    longest_first = sorted((phrase.strip() for phrase in phrases.split("|")), key=len, reverse=True)
    return re.compile(r"\b(?:" + "|".join(longest_first).replace("*", r"\w*") + r")\b")


def meaning_of(text: str, meanings: Phrases) -> str | None:
    """The meaning that has the whole text among its phrases."""
    folded = fold(text)
    return next((name for name, phrases in meanings.items() if pattern_of(phrases).fullmatch(folded)), None)
