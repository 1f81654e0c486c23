"""Ranges of yearly consumption: "nad 2 138 kWh do 18 173 kWh", "2 139 – 18 173", "do 2,138 MWh"."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Band
from site_builder._internal.importing.ledger.labels import Labels
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import trimmed

QUANTITY = r"""
    (?<![0-9a-z,.])
    (?> [0-9]{4,9}
      | [0-9]{1,3} (?: [\s.][0-9]{3} (?! ,[0-9]{2,}+ (?!\s?[km]wh) ) ){0,2} )      # 18 173, but no price after it
    (?: ,[0-9]+ (?=\s?[km]wh) )? (?! [0-9] | ,[0-9] )                               # 2,138 MWh
"""
# A row of a table that has lost its columns: "2 nad 2 138 do 18 173 1,50 0,0451".
_CODE_OF_A_ROW = r"^([0-9]{1,2})\.? (?=od|do|nad|viac|[0-9][0-9 ]* ?[-–])"
_OF_CUSTOMERS = r"\bpodnik|\bmimo dom|\bvsetk\w+ (?:\w+ )?odbern"
_ABOVE = r"(?: \b nad | \b (?:viac|vyss\w+|vacs\w+) \s ako | \b presahuj\w+ | > )"
_THROUGH = r"(?: \b do | \b az(?:\sdo)? | \b po | \b najviac | \b nepresah\w+ | ≤ | <=? )"
_RANGE = rf"""(?x)
    (?: (?: (?P<over>{_ABOVE}) | \b od )? \s? (?P<above> {QUANTITY} | \bo\b )       # nad 2 138 kWh do 18 173
        (?:\s?[km]wh)? (?:/rok)? (?:\svratane)? ,? (?:\sa)?
        \s? (?: {_THROUGH} | [-–—] ) \s? (?P<through>{QUANTITY})
      | {_THROUGH} \s? (?P<only_through>{QUANTITY})                                 # do 2 138
      | (?: (?P<only_over>{_ABOVE}) | \b od ) \s? (?P<only_above>{QUANTITY})        # nad 68 575
    )
    (?: (?:\svratane)? \s? (?P<unit>[km]) wh
      | (?P<other> \s? (?: m\s?[3³] | k?w\b | hod | \. \s? [0-9a-z] | dni | mes ) ) )?
"""


def ranges_in(words: Span, labels: Labels, position: int, unit: str = "") -> Iterator[Band]:
    """`unit`, k or m, is for a range that names none itself, as under a column's heading."""
    for match in words.find_all(_RANGE):
        if band := _band(words, match, labels, position, unit):
            yield band


def edge_in(words: Span, unit: str) -> Found | None:
    """A cell with one end of a range."""
    match = words.is_all(rf"(?x) (?P<edge> {QUANTITY} | [0-9]+,[0-9]+ ) (?:\s?[km]wh)? (?:\svratane)?")
    return _kwh(words, match, "edge", unit) if match else None


def bands_in_sentence(sentence: Span, context: Labels, *, has_prices: bool) -> Iterator[Band]:
    previous_end = sentence.start
    for match in sentence.find_all(_RANGE):
        row = sentence.between(previous_end, match.end()).find(_CODE_OF_A_ROW)
        codes = (sentence.found(row[1], row, 1),) if row else _owner_of(match, sentence, previous_end, context)
        # In a row, the unit stands in the headings.
        is_in_a_row = (row or has_prices) and (match["through"] or match["only_through"])
        band = _band(sentence, match, context._replace(codes=codes), match.start(), "k" if is_in_a_row else "")
        if band and codes:
            previous_end = match.end()
            yield band


def _owner_of(match: re.Match[str], sentence: Span, previous_end: int, context: Labels) -> tuple[Found, ...]:
    """The tariff last named before a range, or else the one after it, or the one in the title above."""
    mentions = list(mentions_in(sentence))
    before = [each for each in mentions if previous_end <= each.words.start <= match.start()]
    if not before and sentence.before(match.start()).find(_OF_CUSTOMERS):
        return ()
    if not mentions:
        return () if sentence.find(r"\bodberatel\b") else context.codes
    after = [each for each in mentions if each.words.start >= match.end()]
    ranges_come_first = any(each["unit"] for each in sentence.before(mentions[0].words.start).find_all(_RANGE))
    chosen = after[:1] if ranges_come_first else before[-1:]
    return chosen[0].codes if chosen else ()


def lower_edge(band: Band, others: Sequence[Band]) -> Found | None:
    """After a band that ends with 2 138, both "od 2 139" and "od 2 138" mean above it."""
    if band.above is None or Decimal(band.above.value) <= 1:
        return None
    tops = {other.through.value for other in others if other.through}
    whole = Decimal(band.above.value).to_integral_value("ROUND_FLOOR")
    is_next = band.starts_at and band.above.value not in tops and whole == Decimal(band.above.value)
    return band.above._replace(value=trimmed(whole - is_next))


def _band(words: Span, match: re.Match[str], labels: Labels, position: int, unit: str) -> Band | None:
    unit = match["unit"] or unit
    if match["other"] or not unit:
        return None
    above = _kwh(words, match, "above", unit) or _kwh(words, match, "only_above", unit)
    through = _kwh(words, match, "through", unit) or _kwh(words, match, "only_through", unit)
    return Band(above, through, not (match["over"] or match["only_over"]), labels, position)


def _kwh(words: Span, match: re.Match[str], group: str, unit: str) -> Found | None:
    if not match[group]:
        return None
    number = Decimal(re.sub(r"[\s.]", "", match[group]).replace(",", ".").replace("o", "0"))
    return words.found(trimmed(number * (1000 if unit == "m" else 1)), match, group)
