"""Words above a section's prices that may give them other days, other customers or another meaning."""

from collections.abc import Iterator, Set
from itertools import pairwise

from site_builder._internal.base.messages import say
from site_builder._internal.importing.doubts import Remark
from site_builder._internal.importing.prices.sections import Section
from site_builder._internal.importing.text.amounts import GROSS, LETTERED_CODE
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.identifiers import DATE, read_date
from site_builder._internal.importing.text.matters import LAST_RESORT
from site_builder._internal.importing.text.source_text import Span

_DAYS = rf"\b(?:od|do) (?P<day>{DATE})|\b(?:na|pre) rok (?P<year>[0-9]{{4}})"
# "nad 18 173 do 100 000 kWh" is a tariff's band, not the limit that defines a small business.
_BAND = r"\b(?:nad|od) (?:[0-9]{1,3} ?){1,3}(?:kwh )?do\b"
_NEAR = 500


def doubts_of(section: Section, own_days: Set[str]) -> Iterator[str]:
    """`own_days` are the decision's first and last."""
    first = section.tariffs[0]
    if section.is_other_matter:
        doubt = say("the prices from {place} on are not for ordinary supply, and are left out", place=first.code.origin)
        yield Remark(doubt, first.code.place, minor=True)
        return
    pairs = pairwise(section.tariffs)
    above = [_last_sentence(section.text.between(a.position, b.position)) for a, b in pairs if not b.customers]
    yield from (doubt for words in above for doubt in _other_customers(words, section))
    if section.heading:
        near = section.text.between(max(section.heading.words.end, first.position - _NEAR), first.position)
        above += [section.heading.words, near]
        if (gross := section.heading.words.find(GROSS)) and not first.gross:
            doubt = say(
                "{place} says that the prices include VAT; the catalogue takes net ones", place=near.origin(gross)
            )
            yield near.remark(doubt, gross)
    for words in above:
        if resort := words.find(LAST_RESORT):
            doubt = say(
                "{place} speaks of last resort; check that these are ordinary prices", place=words.origin(resort)
            )
            yield words.remark(doubt, resort)
        yield from _other_days(words, own_days)


def _last_sentence(gap: Span) -> Span:
    """What stands between two tariffs, if it is about neither of them."""
    words = gap.between(gap.start, gap.end - 3).since(r"[0-9],[0-9][^\n]*\n|[a-z]{3}\.\n")
    words = gap.between(words.start, gap.end)
    return words.between(0, 0) if words.find(rf"\b{LETTERED_CODE}\b|\bsadzba\b|[0-9],[0-9]") else words


def _other_customers(words: Span, section: Section) -> Iterator[str]:
    named, own = groups_in(words.until(_BAND)), section.heading and section.heading.customers
    if named and not (own and set(named.value.split(", ")) <= set(own.value.split(", "))):
        doubt = say("{place} names other customers; check whose the prices below it are", place=named.origin)
        yield Remark(doubt, named.place)


def _other_days(words: Span, own_days: Set[str]) -> Iterator[str]:
    for match in words.find_all(_DAYS):
        year = match["year"]
        if not ({f"{year}-01-01", f"{year}-12-31"} if year else {read_date(words, match, "day").value}) <= own_days:
            doubt = say("{place} gives the prices below it other days than the decision's", place=words.origin(match))
            yield words.remark(doubt, match)
            return
