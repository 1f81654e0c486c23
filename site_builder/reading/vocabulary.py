"""The Slovak and English words that files may use. To accept another spelling, add it here.

Phrases are written as `fold` leaves them: lower case, no accents, no punctuation, € as eur.
A word that ends in * stands for every word that starts so.
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

Phrases = Mapping[str, str]

VALUES: Mapping[str, Phrases] = {
    "commodity": {
        "gas": "gas | natural gas | plyn | zemny plyn",
        "electricity": "electricity | power | elektrina | elektricka energia",
    },
    "customers": {
        "household": "household* | domacnost* | odberatel* v domacnosti",
        "small-business": "small business* | maly podnik | male podniky | malych podnikov | mimo domacnost*",
    },
    "covers": {
        "supply": "supply | supply only | dodavka | dodavku | len dodavk* | iba dodavk* | bez distribucie",
        "supply-and-network": "supply and network | dodavk* a distribuci* | dodavk* a siet*"
        " | dodavka s distribuciou | vratane distribucie | s distribuciou",
    },
    "partMonth": {
        "days-of-month": "days of month | dni mesiaca",
        "days-of-year": "days of year | dni roka",
    },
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
    " | ceny plat* od | zaciatok platnosti | start date",
    "valid_through": "valid through | valid to | valid until | through | until | to | do | plat* do"
    " | ucinn* do | datum do | koniec platnosti | end date",
    "validity": "platnost | ucinnost | obdobie | obdobie platnosti | platnost od do | platnost cennika"
    " | validity | period | valid",
    "decision": "rozhodnutie | rozhodnutie urso | rozhodnutie c | cislo rozhodnutia | cenove rozhodnutie"
    " | decision | decision number",
    "covers": "covers | price covers | rozsah | rozsah ceny | zahrna | cena zahrna | ceny zahrnaju | pokryva",
    "part_month": "part month | neuplny mesiac",
    "unit": "jednotka | jednotky | merna jednotka | mj | jednotka ceny | unit | units",
    "name": "nazov cennika | list name | price list name",
    "currency": "mena | currency",
}

# Headings of the columns that hold no price.
COLUMNS: Phrases = {
    "tariff": "tarifa | tarify | tarif | druh tarify | typ tarify | oznacenie druhu tarify | oznacenie tarify"
    " | kod tarify | tarifna skupina | sadzba | sadzby | druh sadzby | oznacenie sadzby | kod sadzby | kod"
    " | tarifa produkt | sadzba produkt | tariff | tariffs | tariff code | tariff type | code",
    "name": "nazov | nazov produktu | nazov tarify | nazov sadzby | obchodny nazov | produkt | name | product"
    " | product name | tariff name",
    "item": "tarifa je zlozena z | sadzba sa sklada z | polozka | zlozka | zlozka ceny | pasmo | casove pasmo"
    " | tarifne pasmo | item | component | band | time band | vt nt",
    "annual": "rocna spotreba | rocny odber | spotreba | odber | pasmo spotreby | odberne pasmo | annual"
    " | annual consumption | yearly consumption | consumption",
    "above": "spotreba nad | spotreba od | rocna spotreba nad | rocna spotreba od | rocny odber nad"
    " | rocny odber od | odber od | odber nad | nad | annual above | consumption above | consumption from"
    " | annual consumption above | above",
    "through": "spotreba do | rocna spotreba do | rocny odber do | odber do | annual through"
    " | consumption through | consumption to | annual consumption through | up to",
    "remark": "poznamka | poznamky | popis | pozn | p c | por c | poradove cislo | c | dph | sadzba dph"
    " | note | notes | remark* | comment* | description | no | vat | vat rate",
}

# The parts of a price's heading, tried in this order. Every word of a heading must be among them:
# "Cena za distribúciu" is refused, never taken for the price of energy.
PRICE_WORDS: Phrases = {
    "net": "bez dph | bez dph a spotrebnej dane | bez dane z pridanej hodnoty | bez dane | without vat"
    " | excl* vat | ex vat | before vat"
    " | net of vat | net | netto",
    "gross": "s dph | vratane dph | vrat dph | vr dph | vc dph | vcetne dph | s danou"
    " | vratane dane z pridanej hodnoty | with vat | inc* vat | gross | brutto",
    "EUR/kWh": "1 kwh | kwh",
    "EUR/MWh": "1 mwh | mwh",
    "VT": "vt | vysok* tarif* | vysok* pasm* | high band | high tariff | high rate | high | peak",
    "NT": "nt | nizk* tarif* | nizk* pasm* | low band | low tariff | low rate | low",
    "single": "jt | 1t | jednotarif* | jednopasm* | jedno pasmo | jednotna | single band | single",
    "fee": "mesacn* | mesiac | mes | fix* | stal* | pausal* | month* | fee | standing",
    "price": "cena | ceny | sadzba | sadzby | price | prices | rate | energi* | energy | plyn* | elektrin*"
    " | elektrick* | gas | electricity | variabil* | variable | silov*",
    "filler": "eur | za | z | zo | v | vo | na | a | alebo | jedno | odberne miesto | om | odobrat* | odobran*"
    " | spotrebovan* | dodan* | dodavk* | zemn* | platb* | poplatok | zlozka | maximaln* | vyska | pasm*"
    " | jednotkov* | tarif* | per | for | of | in | or | the | charge | payment | supply | unit | band"
    " | maximum | consumed",
}

# How the months' names begin, in Slovak and English. Endings vary with the case, and with OCR.
MONTHS = "jan feb mar apr maj|may jun jul aug sep okt|oct nov dec"


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))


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
