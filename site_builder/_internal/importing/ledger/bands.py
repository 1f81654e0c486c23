"""Ranges of yearly consumption: "nad 2 138 kWh do 18 173 kWh", "2 139 – 18 173", "do 2,138 MWh"."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.codes import Mention, mentions_in
from site_builder._internal.importing.ledger.entries import Band
from site_builder._internal.importing.ledger.labels import Labels
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import trimmed
from site_builder._internal.reading.tables.codes import family_of

QUANTITY = r"""
    (?<![0-9a-z,.])
    (?> [0-9]{4,9}
      | [0-9]{1,3} (?: [\s.][0-9]{3} (?! ,[0-9]{2,}+ (?!\s?[km]wh) ) ){0,2} )      # 18 173, but no price after it
    (?: ,[0-9]+ (?= \s?[km]wh | \s (?:do|az|vratane|[-–]) | \Z ) )?                  # 2,138 MWh
    (?! [0-9] | ,[0-9] )
"""
# A row of a table that has lost its columns: "2 nad 2 138 do 18 173 1,50 0,0451".
_CODE_OF_A_ROW = r"^([0-9]{1,2})\.? (?![0-9]{3}\b)(?=od|do|nad|viac|[0-9][0-9 ]* ?[-–])"
_OF_CUSTOMERS = r"\bpodnik|\bmimo dom|\bvsetk\w+ (?:\w+ )?odbern"
_ABOVE = r"(?: \b nad | \b (?:viac|vyss\w+|vacs\w+) \s ako | \b presahuj\w+ | > )"
_THROUGH = r"(?: \b do | \b az(?:\sdo)? | \b po | \b najviac(?:\svsak)? | \b nepresah\w+ | ≤ | <=? )"
_RANGE = rf"""(?x)
    (?: (?: (?P<over>{_ABOVE}) | \b od )? \s? (?<!skupina\s) (?<!tarifa\s)
        (?P<above> {QUANTITY} | \bo\b )                                             # nad 2 138 kWh do 18 173
        (?:\s?[km]wh)? (?:/rok)? (?:\svratane)? ,? (?:\sa)?
        \s? (?: {_THROUGH} | [-–—] ) \s? (?P<through>{QUANTITY})
      | {_THROUGH} \s? (?P<only_through>{QUANTITY})                                 # do 2 138
      | (?: (?P<only_over>{_ABOVE}) | \b od | (?= [0-9\s]{{1,9}} (?:[km]wh\s)? a\sviac ) ) \s?
        (?P<only_above>{QUANTITY})                                                  # nad 68 575, 68 576 a viac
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
    matches = list(sentence.find_all(_RANGE))
    mentions = list(mentions_in(sentence)) if matches else []
    # "Pri odbere do 2 138 kWh platí tarifa 1"
    come_first = bool(mentions) and any(each["unit"] and each.end() < mentions[0].words.start for each in matches)
    previous_end = sentence.start
    for match in matches:
        head = sentence.between(previous_end, match.start() + 1)
        row = sentence.between(previous_end, match.end()).find(_CODE_OF_A_ROW)
        if row:
            codes: tuple[Found, ...] = (sentence.found(row[1], row, 1),)
        else:
            codes = _owner_of(head, mentions, context, is_named_after=come_first)
        # In a row, the unit stands in the headings.
        is_in_a_row = (row or has_prices) and (match["through"] or match["only_through"])
        band = _band(sentence, match, context._replace(codes=codes), match.start(), "k" if is_in_a_row else "")
        rest = sentence.between(match.end(), match.end() + 60).until(r"\btarif|\b[a-z]{1,3}[0-9]")
        if band and band.above and not band.through and (more := rest.find(r"[0-9] ?[km]wh")):
            doubt = say('{place} has an amount that was not read: "{text}"', place=rest.origin(more), text=rest.text)
            band = band._replace(above=band.above.doubted(doubt))
        if band and codes:
            previous_end = match.end()
            yield band
            yield from _for_the_rest(band, sentence.after(match.end())) if match is matches[-1] else ()


def _for_the_rest(last: Band, words: Span) -> Iterator[Band]:
    """The top band may have no figure of its own: "a T3 pri vyššom odbere"."""
    mentions = list(mentions_in(words))
    if last.through and len(mentions) == 1 and words.find(r"\b(?:vyss|vacs|ostatn|nad (?:tuto|tymto|touto))"):
        yield Band(last.through, None, False, last.labels._replace(codes=mentions[0].codes), mentions[0].words.start)


def _owner_of(head: Span, mentions: Sequence[Mention], context: Labels, *, is_named_after: bool) -> tuple[Found, ...]:
    """The tariff last named in the `head` before a range, or else the one after it, or the one in the title above."""
    before = [each for each in mentions if head.holds(each.words.start)]
    if not before and head.find(_OF_CUSTOMERS):
        return ()
    if not mentions:
        return () if head.find(r"\bodberatel\b") else context.codes
    chosen = [each for each in mentions if each.words.start >= head.end][:1] if is_named_after else before[-1:]
    return chosen[0].codes if chosen else ()


def lower_edge(band: Band, others: Sequence[Band]) -> Found | None:
    """After a band that ends with 2 138, both "od 2 139" and "od 2 138" mean above it."""
    if band.above is None or Decimal(band.above.value) <= 1:
        return None
    tops = {other.through.value for other in others if other.through}
    whole = Decimal(band.above.value).to_integral_value("ROUND_FLOOR")
    is_next = band.starts_at and band.above.value not in tops and whole == Decimal(band.above.value)
    return band.above._replace(value=trimmed(whole - is_next))


def top_below(band: Band, others: Sequence[Band]) -> Found | None:
    """Where bands are told by their tops alone, each starts at the top of the one before it."""
    if band.above or not band.through:
        return None
    family = {family_of(code) for code in band.labels.tariffs}
    kin = (each for each in others if {family_of(code) for code in each.labels.tariffs} == family)
    tops = [each.through for each in kin if each.through and each.labels.tariffs != band.labels.tariffs]
    lower = [top for top in tops if Decimal(top.value) < Decimal(band.through.value)]
    return max(lower, key=lambda top: Decimal(top.value), default=None)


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
