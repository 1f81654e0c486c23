"""Dates, decision numbers and companies in Slovak official prose."""

import re
from collections.abc import Callable

from site_builder.importing.found import Found, missing
from site_builder.importing.source_text import Span
from site_builder.model.reference import Reference
from site_builder.reading import scalars

# OCR takes 0 for O and 1 for l or I.
DIGIT = "[0-9oli]"
DATE = rf"{DIGIT}{{1,2}} ?\. ?(?:{DIGIT}{{1,2}} ?\. ?|[a-z]{{3,10}} ){DIGIT}{{4}}"
NUMBER = rf"{DIGIT}{{4}} ?/ ?{DIGIT}{{4}} ?/ ?[a-z](?:-[a-z]{{1,3}})?\b"
_ICO = rf"\b[il1].?[o0]\b ?:? ?(?P<ico>[0-9](?: ?{DIGIT}){{5,8}})\b"
_LEGAL_FORM = r"(?:spol\. ?s ?r\. ?[o0]|s\. ?r\. ?[o0]|a\. ?s|k\. ?s|s\. ?p|v\. ?o\. ?s)\b\.?|\bse\b|akciova spolocnost"
_TO_DIGITS = str.maketrans("oli", "011")


def with_digits_mended(text: str) -> str:
    """A word of digits with some look-alike letters among them becomes all digits."""
    return re.sub(rf"\b{DIGIT}+\b", lambda word: word[0].translate(_TO_DIGITS), text)


def read_as(read: Callable[[str], object], span: Span, match: re.Match[str], group: int | str) -> Found:
    written, origin = span.written(match, group), span.origin(match, group)
    mended = with_digits_mended(match[group])
    try:
        value = str(read(mended))
    except scalars.BadValueError as error:
        return Found("", origin, str(error))
    return Found(value, origin, f'the document reads "{written}"' if mended != match[group] else "")


def read_date(span: Span, match: re.Match[str], group: int | str) -> Found:
    return read_as(lambda text: scalars.read_date(re.sub(r"\s+\.", ".", text)), span, match, group)


def read_number(span: Span, match: re.Match[str], group: int | str) -> Found:
    return read_as(scalars.read_decision_number, span, match, group)


def first_of(read: Callable[[Span, re.Match[str], int], Found], span: Span, pattern: str, what: str) -> Found:
    match = span.find(pattern)
    return read(span, match, 1) if match else missing(what)


def company(span: Span, introduced_by: str) -> tuple[Found, Found, Found | None]:
    """The IČO, name and address of the company that the text introduces."""
    icos = list(span.find_all(_ICO))[:20]
    ico = read_as(scalars.read_ico, span, icos[0], "ico") if icos else missing("the supplier's IČO")
    for match in icos[1:]:
        other = read_as(scalars.read_ico, span, match, "ico")
        if other.value != ico.value:
            ico = ico.doubted(f'{other.origin} gives the IČO "{span.written(match, "ico")}"')
            break
    named = span.find(rf"(?:{introduced_by}) ?(?P<name>[\s\S]{{2,100}}?(?:{_LEGAL_FORM}))")
    if named is None or (icos and named.start() < icos[0].start() < named.end()):
        named = span.find(rf"(?:{introduced_by}) ?(?P<name>[^,]{{2,80}}),")
        name = (
            Found(span.written(named, "name"), span.origin(named, "name"), "check where the name ends")
            if named
            else None
        )
        return ico, name or missing("the supplier's name"), None
    name = Found(span.written(named, "name"), span.origin(named, "name"))
    before_ico = span.between(icos[0].start() - 160, icos[0].start()) if icos else span.between(0, 0)
    seat = before_ico.find(rf"(?:{_LEGAL_FORM}),? (?:so sidlom:? )?(?P<seat>[\s\S]{{5,110}}?),? ?\Z")
    return ico, name, Found(span.written(seat, "seat"), span.origin(seat, "seat")) if seat else None


def commodity(span: Span) -> Found:
    match = span.find(r"(?:dod.vk\w{1,2}|cennik) (?:zemneho )?(plyn|elektr)")
    if match is None:
        return missing("whether it is gas or electricity")
    return Found("gas" if match[1] == "plyn" else "electricity", span.origin(match))


def customer_groups(span: Span) -> Found | None:
    """The groups that a heading or a definition names, as a YAML list's items."""
    mentions = list(span.find_all(r"(\b(?:mimo|okrem|nie su|nie je) (?:\w+ ){0,3})?dom.{1,2}cnost"))
    household = next((mention for mention in mentions if not mention[1]), None)
    business = next((mention for mention in mentions if mention[1]), None) or span.find(r"\bmal\w{1,3} podnik")
    groups = [group for group, match in (("household", household), ("small-business", business)) if match]
    first = household or business
    return Found(", ".join(groups), span.origin(first)) if first else None


def end_of_validity(span: Span, first_day: Found, reference: Reference) -> Found:
    """The end that follows a start: a date, or the end of a year or of a regulatory period."""
    match = span.find(
        rf"\bdo (?:(?P<date>{DATE})|konca (?:roka (?P<year>[0-9]{{4}})|"
        rf"(?:(?P<number>[0-9]{{1,2}})\. ?|(?P<word>\w{{4,9}}) )?regul\w+ obdobia))"
    )
    if match is None:
        return missing("the last day of validity")
    if match["date"]:
        return read_date(span, match, "date")
    if match["year"]:
        return Found(f"{match['year']}-12-31", span.origin(match))
    number = (
        int(match["number"]) if match["number"] else {"piateho": 5, "siesteho": 6, "siedmeho": 7}.get(match["word"])
    )
    for each, period in reference.regulatory_periods.items():
        if each == number or (number is None and str(period.first) <= first_day.value <= str(period.last)):
            return Found(str(period.last), f"{span.origin(match)}: the end of regulatory period {each}")
    return Found("", span.origin(match), "it runs to the end of a regulatory period that reference.yaml does not date")
