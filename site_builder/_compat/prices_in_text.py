"""Released readers of a text's prices. Decisions are now read from a ledger, and price lists as `check` reads them."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.importing.documents import decision_in
from site_builder._internal.importing.found import Found, FoundDocument, FoundTariff, missing
from site_builder._internal.importing.ledger.ledger import ledger_of
from site_builder._internal.importing.prices.schedules import schedule_of
from site_builder._internal.importing.prices.tariff_terms import add_bands
from site_builder._internal.importing.prices.tariffs import tariffs_in
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.amounts import LETTERED_CODE, coded_tariff
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_date, read_number
from site_builder._internal.importing.text.source_text import SourceText, Span
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.scalars import BadValueError, read_tariff_label

MORE_CODES = rf"(?:(?:,\s?|\sa\s|\saz\s|\s?[-–]\s?){LETTERED_CODE}){{0,12}}"
NAME = r"(?:\s?\((?P<name>[^)\n]{1,60})\))?"
GROSS = r"(?:\bs|vratane)\sdph"


def tariffs_titled(span: Span, match: re.Match[str]) -> list[FoundTariff]:
    """The tariffs that the match's groups `code` and `name` stand for."""
    written = span.found(span.written(match, "code"), match, "code")
    mended = re.sub(r"(?<=[dmp])\s?[li]\b", "1", match["code"])
    try:
        codes = read_tariff_label(mended).codes
    except BadValueError as error:
        return [FoundTariff(written.doubted(str(error)), match.start())]
    if mended != match["code"]:
        written = written.doubted(say('the document reads "{text}"', text=written.value))
    name = span.found(span.written(match, "name"), match, "name") if match["name"] else None
    return [coded_tariff(written._replace(value=code), match.start(), name) for code in codes]


class Column(NamedTuple):
    part: Part
    gross: bool


def first_of(read: Callable[[Span, re.Match[str], int], Found], span: Span, pattern: str, what: str) -> Found:
    match = span.find(pattern)
    return read(span, match, 1) if match else missing(what)


def read_prices(span: Span, used: list[tuple[int, int]] | None = None) -> tuple[list[FoundTariff], list[str]]:
    priced = tariffs_in(ledger_of(span), [] if used is None else used)
    return priced.tariffs, priced.doubts


def table_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    yield from _tariffs(span, used, in_tables=True)


def prose_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    yield from _tariffs(span, used, in_tables=False)


def _tariffs(span: Span, used: list[tuple[int, int]], *, in_tables: bool) -> list[FoundTariff]:
    ledger = ledger_of(span)
    ledger.amounts = [amount for amount in ledger.amounts if amount.is_in_table == in_tables]
    return tariffs_in(ledger, used).tariffs


def add_annual_bands(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> list[str]:
    bands = [
        band._replace(labels=band.labels._replace(customers=Found("all")))
        for span in spans
        for band in ledger_of(span).bands
    ]
    return add_bands(tariffs, bands, {"all"})


def read_document(source: SourceText, reference: Reference) -> FoundDocument:
    return decision_in(source, reference) or _price_list(source, reference)


def _price_list(source: SourceText, reference: Reference) -> FoundDocument:
    whole = source.whole
    tariffs, doubts = read_prices(whole)
    if not tariffs or not whole.find(r"\bcennik|\bceny\b"):
        raise UnreadableError("this is neither a decision on maximum prices nor a price list that can be read")
    customers = identifiers.customer_groups(whole.before(max(tariffs[0].position, 200))) or missing("the customers")
    ico, name, address = identifiers.company(whole, r"spolo\wnost[i]?\b|dodavatel\w?(?: plynu| elektriny)?:")
    start = whole.find(rf"(?:innost\w{{0,2}}|\w{{2}}inn[ye]|\bplat\w{{1,6}}):? (?:od|dnom) ({DATE})")
    first = read_date(whole, start, 1) if start else missing("the first day of validity")
    following = whole.between(start.end(), start.end() + 45) if start else whole.before(0)
    facts = {
        "supplier": ico,
        "commodity": identifiers.commodity(whole),
        "customers": customers._replace(value="").doubted("several groups are named")
        if "," in customers.value
        else customers,
        "valid_from": first,
        "valid_through": identifiers.end_of_validity(following, first, reference),
    }
    if cited := whole.find(rf"rozhodnut[\s\S]{{0,160}}?({NUMBER})"):
        facts["decision"] = read_number(whole, cited, 1)
    schedule = schedule_of(tariffs, [whole], customers.value)
    if not schedule.facts["part_month"].value:
        del schedule.facts["part_month"]
    doubts += ["this was read from a scan by OCR; compare every figure with the pages"] * source.is_scan
    return FoundDocument("price-list", facts, [schedule], name, address, doubts, source.is_scan)
