"""Titles and footnotes: what they say about the prices, apart from the amounts that they name."""

import re
from collections.abc import Sequence

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.headings import looks_like_tariff
from site_builder._internal.reading.tables.priced_text import holds_price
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
# "Fixná sadzba sa platí za každý spotrebič". Whatever follows is a question, unless it is what a maximum is for.
_FEE_FOR_EACH = re.compile(
    r"""
    (?: stal | fixn | mesacn | pevn ) \w+ \ (?: platb | plat\b | poplat | sadzb | zlozk ) [^,;]{0,60}?
    \b kazd\w+ (?P<each> (?: ,?\ \w+ ){1,5} )
    """,
    re.VERBOSE,
)
_AS_A_MAXIMUM_IS = re.compile(
    r"\b(?:mesia?c|odber|om\b|den\b|tarif|sadzb|zakazn|faktur|vyuctov|obdob|pripad|rok|[km]wh)"
)
_PART_OF_A_MONTH = re.compile(r"pomern|alikvot|neupln|neucel|zacat|36[56]|zaokruhl|pro rata|splatn|na rok [0-9]")


def is_a_tariffs_row(cells: Sequence[Cell]) -> bool:
    """Whether a row outside any table looks like a tariff's prices all the same."""
    amounts = [cell.text for cell in cells if holds_price(cell.text) and not re.fullmatch("[0-9 ]{4,}", cell.text)]
    if amounts and any(looks_like_tariff(cell.text) or tariff_in(cell.text) for cell in cells):
        return any(not amount.isdigit() for amount in amounts) or any(looks_like_tariff(cell.text) for cell in cells)
    # A row that was typed into one cell: "D3 1,20 0,05"
    coded = tariff_in(cells[0].text) if len(cells) == 1 else None
    return bool(coded and re.search(r"[0-9][.,][0-9]+ [0-9]+[.,][0-9]", coded.rest))


def report_other_measures(note: Cell, document: Document) -> None:
    """A note may say that the table's numbers are by the day or in cents."""
    for sentence in sentences_of(note.text):
        if measure := _measure_given(_NO_AMOUNTS.sub(" 0 ", plain_text(sentence))):
            reason = why_not_comparable(measure)
            message = say("the note {note} changes what a price means: {reason}", note=quoted(sentence), reason=reason)
            document.report_at(Rule.CONFLICT, note.place, message)


def _measure_given(plain: str) -> str | None:
    for given in () if _PART_OF_A_MONTH.search(plain) else _GIVES_A_MEASURE.finditer(plain[:400].rstrip(". ")):
        measure = other_measure(given[given.lastgroup or 0])
        if measure not in (None, "change") and not topic_of(plain[: given.end()]):
            return measure
    fee = _FEE_FOR_EACH.search(plain[:400])
    return "measure" if fee and not _AS_A_MAXIMUM_IS.search(fee["each"]) and not topic_of(plain[: fee.end()]) else None


def says_prices_are_gross(text: str) -> bool:
    """As "Ceny sú s DPH" does, and "Ceny s DPH nájdete na webe" does not."""
    # A translation may follow.
    words = fold(_NO_AMOUNTS.sub(" ", plain_text(text).partition(" / ")[0]))
    gross = pattern_of(PRICE_WORDS["gross"] + " | zahrnaju dph | obsahuju dph | dph je zahrnuta").search(words)
    if not gross or topic_of(words[: gross.start()]) or re.search("[0-9] eur|zatvork", words):
        return False
    ends_there = re.match(r"$| (?:a|aj|v|vo|eur|preprav\w+|distrib\w+|platn\w+|od|pre|and|in)\b", words[gross.end() :])
    is_hedged = pattern_of(PRICE_WORDS["net"] + " | nie | not | informativ* | orientac* | najdete").search(words)
    return bool(ends_there) and not is_hedged


def units_named(text: str) -> list[str]:
    """The units in "Ceny sú v EUR/MWh", but not the one in "daň 1,32 EUR/MWh"."""
    words = fold(_NO_AMOUNTS.sub(" ", plain_text(text)))
    found = re.finditer(r"(?<![0-9] )\beur (?:bez dph )?(?:za |per )?(?:1 )?([km])wh", words)
    return ["EUR/kWh" if unit[1] == "k" else "EUR/MWh" for unit in found if not topic_of(words[: unit.start()][-200:])]
