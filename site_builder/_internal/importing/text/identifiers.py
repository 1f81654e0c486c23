"""Dates, decision numbers and companies in Slovak official prose."""

import re
from collections.abc import Callable

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, missing
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading import scalars

# OCR takes 0 for O and 1 for l or I.
DIGIT = "[0-9oli]"
# "1. januára 2026", "01. 01. 2026"
DATE = rf"{DIGIT}{{1,2}}\s?\.\s?(?:{DIGIT}{{1,2}}\s?\.\s?|[a-z]{{3,10}}\s){DIGIT}{{4}}"
# "0101/2026/E", "0010/2014/E-PP"
NUMBER = rf"{DIGIT}{{4}}\s?/\s?{DIGIT}{{4}}\s?/\s?[a-z](?:-[a-z]{{1,3}})?\b"
# ÚRSO's own, which its letterhead and footer may give.
OFFICES_ICO = r"\s?".join("36069841")
_ICO = rf"""(?x)
    \b (?: (?: [il].? | 1[^0-9\s] ) [o0] | identifikacne \s cislo (?:\sorganizacie)? ) (?![a-z]) \s?:?\s?
    (?! {OFFICES_ICO} )
    (?P<ico> [0-9] (?:\s?{DIGIT}){{6}} \s?[0-9] (?![0-9])     # eight digits, even if OCR runs them into a word
           | [0-9] (?:\s?{DIGIT}){{5,8}} \b )
"""
_LEGAL_FORM = r"""
    (?: spol\.\s?s\s?r\.\s?[o0] | s\.\s?r\.\s?[o0] | a\.\s?s | k\.\s?s | s\.\s?p
      | v\.\s?o\.\s?s | j\.\s?s\.\s?a ) \b \.?
    | \bse\b | akciova\sspolocnost
"""
_END = rf"""(?x)
    (?: \b do | \b az | \b konciac\w+ | [-–] ) \s?
             (?: (?:dna\s|dnom\s)? (?P<date>{DATE})                                # do 31. decembra 2027
               | konca \s rok[au] \s (?P<year>[0-9]{{4}})                          # do konca roka 2027
               | konca \s (?: (?P<number>[0-9]{{1,2}})\.\s? | (?P<word>\w{{4,9}})\s )? regul\w+ \s obdobia )
"""
_ITS_DAY = rf"[^.\n]{{0,12}}(?:\n?t\. ?j\.)?,? ?(?:\w+ )?do (?P<date>{DATE})"
_ORDINALS = {"piateho": 5, "siesteho": 6, "siedmeho": 7}
_FARTHEST_NAME = 200
_TO_DIGITS = str.maketrans("oli", "011")


def with_digits_mended(text: str) -> str:
    """A word of digits with some look-alike letters among them becomes all digits."""
    return re.sub(rf"\b{DIGIT}+\b", lambda word: word[0].translate(_TO_DIGITS), text)


def read_as(read: Callable[[str], object], span: Span, match: re.Match[str], group: int | str) -> Found:
    mended = with_digits_mended(match[group])
    try:
        found = span.found(str(read(mended)), match, group)
    except scalars.BadValueError as error:
        return span.found("", match, group).doubted(str(error))
    if mended != match[group]:
        return found.doubted(say('the document reads "{text}"', text=span.written(match, group)))
    return found


def read_date(span: Span, match: re.Match[str], group: int | str) -> Found:
    return read_as(lambda text: scalars.read_date(re.sub(r"\s+\.", ".", text)), span, match, group)


def read_number(span: Span, match: re.Match[str], group: int | str) -> Found:
    return read_as(scalars.read_decision_number, span, match, group)


def icos_in(span: Span) -> list[Found]:
    return [read_as(scalars.read_ico, span, match, "ico") for match in span.find_all(_ICO)]


def company(span: Span, introduced_by: str) -> tuple[Found, Found, Found | None]:
    """The IČO, name and address of the company that the text introduces."""
    icos = list(span.find_all(_ICO))[:20]
    ico = read_as(scalars.read_ico, span, icos[0], "ico") if icos else missing(say("the supplier's IČO"))
    for match in icos[1:]:
        other = read_as(scalars.read_ico, span, match, "ico")
        if other.value != ico.value:
            written = span.written(match, "ico")
            ico = ico.doubted(say('{place} gives the IČO "{text}"', place=other.origin, text=written))
            break
    span = span.before(icos[0].end() + _FARTHEST_NAME) if icos else span
    introduction = introduced_by.replace(" ", r"\s")
    named = span.find(rf"(?x) (?:{introduction}) \s? (?P<name> [\s\S]{{2,100}}? (?:{_LEGAL_FORM}) )")
    if named is None or (icos and named.start() < icos[0].start() < named.end()):
        named = span.find(rf"(?:{introduced_by}) ?(?P<name>[^,]{{2,80}}),")
        if named is None:
            return ico, missing(say("the supplier's name")), None
        return ico, _as_written(span, named, "name").doubted(say("check where the name ends")), None
    before_ico = span.between(icos[0].start() - 160, icos[0].start()) if icos else span.between(0, 0)
    seat = before_ico.find(rf"(?x) (?:{_LEGAL_FORM}) ,?\s (?:so\ssidlom:?\s)? (?P<seat>[\s\S]{{5,110}}?) ,?\s?\Z")
    return ico, _as_written(span, named, "name"), _as_written(span, seat, "seat") if seat else None


def _as_written(span: Span, match: re.Match[str], group: str) -> Found:
    return span.found(span.written(match, group), match, group)


def commodity(span: Span) -> Found:
    match = span.find(r"(?:dod.v\w{2,3}|cennik) (?:zemneho )?(plyn|elektr)")
    if match is None:
        return missing(say("whether it is gas or electricity"))
    return span.found("gas" if match[1] == "plyn" else "electricity", match)


def customer_groups(span: Span) -> Found | None:
    """The groups that a heading or a definition names, as a YAML list's items."""
    return groups_in(span)


def end_of_validity(span: Span, first_day: Found, reference: Reference) -> Found:
    """The end that follows a start: a date, or the end of a year or of a regulatory period."""
    match = span.find(_END)
    if match is None:
        return missing(say("the last day of validity"))
    # A regulatory period may have been prolonged since the decision dated its end.
    match = span.after(match.end()).opens_with(_ITS_DAY) or match
    if match["date"]:
        return read_date(span, match, "date")
    if match["year"]:
        return span.found(f"{match['year']}-12-31", match)
    number = int(match["number"]) if match["number"] else _ORDINALS.get(match["word"])
    for each, period in reference.regulatory_periods.items():
        if each == number or (number is None and str(period.first) <= first_day.value <= str(period.last)):
            origin = say("{place}: the end of regulatory period {number}", place=span.origin(match), number=each)
            return span.found(str(period.last), match)._replace(origin=origin)
    doubt = say("it runs to the end of a regulatory period that reference.yaml does not date")
    return span.found("", match).doubted(doubt)
