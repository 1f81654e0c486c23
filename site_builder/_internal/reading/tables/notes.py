"""Titles and footnotes: what they say about the prices, and whether they hide any."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.document import Document, OtherReading
from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.tables.codes import codes_in, tariff_in
from site_builder._internal.reading.tables.headings import looks_like_tariff
from site_builder._internal.reading.tables.priced_text import holds_price, prices_in, told_apart
from site_builder._internal.reading.tables.statements import plain_text, sentences_of
from site_builder._internal.reading.tables.topics import other_measure, topic_of, why_not_comparable
from site_builder._internal.reading.vocabulary import PRICE_WORDS, fold, pattern_of

# The patterns are for text in lower case without accents.
_NO_AMOUNTS = re.compile(
    r"""
      [0-9]{1,2}\.\ ?[0-9]{1,2}\.\ ?[0-9]{2,4}                               # a date
    | [0-9]{1,2} (?:[.,][0-9]+)? \ ?%
    | (?: bod\w{0,3} | cl\. | § | clause | verzia | version | v\. ) \ ?[0-9.]{1,12}
    | ^ (?:-\ )? [0-9]{1,2}\.[0-9]{1,2}\.? (?=\ [^\W\d]{1,2}(?<!eu))         # a clause's own number
    """,
    re.VERBOSE,
)
# "0,05 €/kWh", "2 eur mesačne", "€ 3", or a bare "0,0450"
_AMOUNT = re.compile(
    r"""
    (?<![0-9.,/]) (?P<sign>€\ ?)? (?P<number>[0-9]{1,9}(?:[.,][0-9]{1,12})?) (?![0-9])
    (?P<currency> \ ?(?:€|eur[oa]?\b) | \ ?(?:euro)?cent\w* | \ ?ct\b )?
    (?: (?:\ bez\ dph)? (?: \ ?/\ ?(?:om/)? | \ za\ (?:1\ |kazd\w\ )? | \ ) (?P<per>kwh|mwh|mes|month|den\b|denne) )?
    """,
    re.VERBOSE,
)
# "Stála platba je uvedená za deň", "Ceny sú v centoch", or a footnote's bare "za deň"
_GIVES_A_MEASURE = re.compile(
    r"""
      (?: platb | poplat | sadzb | cen[ay] | hodnot | sum[ay] | fee | price ) [^,;]{0,60}?
      \b (?: je | su | sa | is | are | plati\w* | uveden\w+ ) [ ]
      (?: (?:uv|stan|ur|uct|vyj|fakt|plat|quot|giv|charg)\w+\ )?
      (?P<measure> (?: za | na | v | per | in ) \ [^,;]{1,25} | (?:tyz)?denn\w+ | rocn\w+ )
    | (?: platb | poplat | sadzb | cen[ay] | hodnot | sum[ay] ) [^,;0-9]{0,40}?
      \b (?P<span> za\ (?:1\ |jeden\ |kazdy\ )? (?:den|tyzden) ) \b (?!\ (?:omesk|odpoct))
    | (?<![0-9]\ ) (?P<unit> \bv\ (?:euro)?centoch | \bv\ (?:€|eur|ct|cent\w*)\ ?/\ ?(?:om/)?\w+ )
    | ^ \W* (?: [0-9]\)?\ )? (?: (?:platba|poplatok|sadzba|cen[ay])\ )?
      (?P<bare> (?:za|v|per)\ [^,;]{1,25} | denn\w+\ \w+ ) $
    """,
    re.VERBOSE,
)
_PART_OF_A_MONTH = re.compile(r"pomern|alikvot|neupln|neucel|zacat|36[56]|zaokruhl|pro rata|splatn|na rok [0-9]")
_SURCHARGE = re.compile(r"(?<!bez )(?<!ziadny )(?<!ziadne )\b(?:priplat|prirazk|surcharge|(?:dvoj|troj)nasob)")
# "šesť centov"
_IN_WORDS = re.compile(r"\b(?:jed\w+|dv[ae]|tri|styri|pat|sest|sedem|osem|devat|\w*(?:sat|nast)) (?:cent|eur)")
_ADDS = re.compile(r"\b(?:pripocit|priratav)|\b(?:navys|zvys|vyssi|zdraz)\w+ (?:\w+ ){0,4}(?:o|na) +[0-9]")
# The amounts in "bez spotrebnej dane z elektriny (1,32 €/MWh)", "základné imanie 5 000 €" and "zľava 0,20 €"
_IS_NO_PRICE = re.compile(r"spotrebnej dane (?:(?!cen|sadzb)[^,;]){0,40}$|iman|\bzlav[au] (?:vo vyske )?$")
_PER = {"kwh": "EUR/kWh", "mwh": "EUR/MWh", "mes": FEE_UNIT, "month": FEE_UNIT, "den": FEE_UNIT, "denne": FEE_UNIT}
_DAYS_IN_A_MONTH = 30


def hides_prices(row: Row) -> bool:
    """Whether a row outside any table looks like tariffs' prices all the same."""
    cells = distinct_cells(row)
    text = _NO_AMOUNTS.sub(" ", plain_text(" ".join(cell.text for cell in cells)))
    amounts = [cell.text for cell in cells if holds_price(cell.text) and not re.fullmatch("[0-9 ]{4,}", cell.text)]
    if amounts and any(looks_like_tariff(cell.text) or tariff_in(cell.text) for cell in cells):
        return any(not amount.isdigit() for amount in amounts) or any(looks_like_tariff(cell.text) for cell in cells)
    # A row that was typed into one cell: "D3 1,20 0,05"
    if (
        len(cells) == 1
        and (coded := tariff_in(cells[0].text))
        and re.search(r"[0-9][.,][0-9]+ [0-9]+[.,][0-9]", coded.rest)
    ):
        return True
    has_decimals = any(re.search("[0-9][.,][0-9]", amount) and plain_text(amount) in text for amount in amounts)
    return has_decimals and topic_of(text) is None


def heed_note(cells: list[Cell], document: Document, codes: Sequence[str] = (), part: Part | None = None) -> None:
    """Report what a note does to the prices. `codes` and `part` say which price it is attached to, if any."""
    place = cells[-1].place
    for sentence in sentences_of(" ".join(cell.text for cell in cells)):
        plain = _NO_AMOUNTS.sub(" 0 ", plain_text(sentence))
        if measure := _measure_given(plain):
            reason = why_not_comparable(measure)
            message = say("the note {note} changes what a price means: {reason}", note=quoted(sentence), reason=reason)
            document.report_at(Rule.CONFLICT, place, message)
        elif _raises_the_price(plain):
            message = say("this note may raise the price, and was not checked: {note}", note=quoted(sentence))
            document.report_at(Rule.UNREAD_NOTE, place, message)
        if not re.search(r"priplat|prirazk|pripocit|\bo [0-9]", plain) or not _raises_the_price(plain):
            cell = cells[-1]._replace(text=sentence)
            document.other_readings += _amounts_in(plain, cell, codes_in(sentence) or tuple(codes), part)


def _measure_given(plain: str) -> str | None:
    for given in () if _PART_OF_A_MONTH.search(plain) else _GIVES_A_MEASURE.finditer(plain[:400].rstrip(". ")):
        measure = other_measure(given[given.lastgroup or 0])
        if measure not in (None, "change") and not topic_of(plain[: given.end()]):
            return measure
    return None


def _raises_the_price(plain: str) -> bool:
    """Taxes and network charges come on top of every price, and are not the supplier's."""
    if _SURCHARGE.search(plain) or (_IN_WORDS.search(plain) and not topic_of(plain) and "zaokruhl" not in plain):
        return True
    return (
        bool(_ADDS.search(plain))
        and topic_of(plain) not in ("tax", "network")
        and not re.search("dph|regulovan", plain)
    )


def _amounts_in(plain: str, cell: Cell, codes: tuple[str, ...], part: Part | None) -> Iterator[OtherReading]:
    for amount in _AMOUNT.finditer(plain):
        number, is_money = amount["number"].replace(",", "."), amount["currency"] or amount["sign"]
        is_bare_price = not amount["per"] and (re.match(r"0\.(?:[0-9]{3}|0[0-9])", number) or (part and "." in number))
        if not (is_money or is_bare_price or (part and amount[0] == plain.strip())):
            continue
        before, after = plain[max(amount.start() - 200, 0) : amount.start()], plain[amount.end() :][:40]
        topic = topic_of(before + re.split("[,;]| a ", after)[0])
        if topic in ("tax", "network", "example") or _IS_NO_PRICE.search(before):
            continue
        value, unit = Decimal(number), _PER.get(amount["per"] or "")
        value /= 100 if re.search("c(?:en)?t", amount["currency"] or "") else 1
        value *= _DAYS_IN_A_MONTH if (amount["per"] or "").startswith("den") else 1
        if unit is None and part is None:
            unit = _likely_unit(before, number, is_money=bool(is_money))
        bands = re.findall(r"\b[vn]t\b", before[-60:] + after[:8]) if unit != FEE_UNIT else []
        own = part or (
            unit and Part("monthly_fee" if unit == FEE_UNIT else "energy", bands[-1].upper() if bands else "")
        )
        is_price = own and topic is None and not re.search(r"zlav|bonus|\bo $|nizsi", before[-60:])
        is_gross = bool(re.match(r"\w*\.? ?\(?(?:s|vratane) dph", after))
        yield OtherReading(cell.text, cell.place, value, unit, own if own and is_price else None, codes, is_gross)


def _likely_unit(before: str, number: str, *, is_money: bool) -> str | None:
    """A fee "za upomienku" is for something else; one that is for nothing named is the monthly fee."""
    if re.match(r"0\.(?:[0-9]{3}|0[0-9])", number):
        return "EUR/kWh"
    if is_money and re.search(
        r"(?:mesacn|stal|fixn)\w+ (?:platb|poplat|sadzb)|(?:platb|poplat)\w+\b(?! za (?!odb|om))", before
    ):
        return FEE_UNIT
    return "EUR/MWh" if re.search(r"\bcen\w+ (?:za )?(?:elektr|plyn|energ)|\b[vn]t\b", before) else None


def says_prices_are_gross(text: str) -> bool:
    """As "Ceny sú s DPH" does, and "Ceny s DPH nájdete na webe" does not."""
    words = fold(_NO_AMOUNTS.sub(" ", plain_text(text)))
    gross = pattern_of(PRICE_WORDS["gross"] + " | zahrnaju dph | obsahuju dph | dph je zahrnuta").search(words)
    if not gross or topic_of(words[: gross.start()]) or re.search("[0-9] eur|zatvork", words):
        return False
    ends_there = re.match(r"$| (?:a|aj|v|vo|eur|platn\w+|od|pre|and|in)\b", words[gross.end() :])
    is_hedged = pattern_of(PRICE_WORDS["net"] + " | nie | not | informativ* | orientac* | najdete").search(words)
    return bool(ends_there) and not is_hedged


def units_named(text: str) -> list[str]:
    """The units in "Ceny sú v EUR/MWh", but not the one in "daň 1,32 EUR/MWh"."""
    words = fold(_NO_AMOUNTS.sub(" ", plain_text(text)))
    found = re.finditer(r"(?<![0-9] )\beur (?:bez dph )?(?:za |per )?(?:1 )?([km])wh", words)
    return ["EUR/kWh" if unit[1] == "k" else "EUR/MWh" for unit in found if not topic_of(words[: unit.start()][-200:])]


def common_fee(row: Row) -> list[tuple[str | None, Cell]] | None:
    """A fee for all tariffs, as in "Mesačná platba: 0,65 € (0,78 € s DPH)", each amount with its VAT."""
    cells = distinct_cells(row)
    prices = told_apart(prices_in(" ; ".join(cell.text for cell in cells)), ())
    if not prices or not all(price.facets.is_fee for price in prices):
        return None
    holders = [cell for cell in cells if re.search("[0-9]", cell.text)] or cells
    owners = holders if len(holders) == len(prices) else holders[-1:] * len(prices)
    return [(price.facets.vat, cell._replace(text=price.number)) for price, cell in zip(prices, owners, strict=True)]
