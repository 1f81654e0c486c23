"""A list that `check` has read, as the importer's findings."""

from collections.abc import Iterator
from decimal import Decimal

from site_builder._internal.base.findings import Place, Rule, UnreadableError, quoted
from site_builder._internal.importing.found import Found, FoundDocument, FoundSchedule, FoundTariff, Remark, missing
from site_builder._internal.importing.ledger.ledger import ledger_of
from site_builder._internal.importing.prices import terms
from site_builder._internal.importing.prices.tariff_terms import add_bands
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.customers import SMALL_BUSINESS
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.document import Document, Role, Where

_FACTS = ("supplier", "commodity", "customers", "valid_from", "valid_through", "decision")
_TERMS = ("covers", "part_month", "unit")
_LEFT_BEHIND = ("clauses", "eligibility", "source", "doubt", "note", "conditions")
_OTHER_MATTERS = (Role.ASIDE, Role.NETWORK, Role.TOTAL)
_CITATION = rf"\brozhodnut[^0-9]{{0,80}}({identifiers.NUMBER})"
_BEFORE_A_SUPPLIER = r"spolo\wnost[i]?\b|dodavatel\w?(?: plynu| elektriny)?:"


def found_in_list(document: Document) -> FoundDocument:
    data = document.data
    if not data.get("tariffs"):
        fault = min(document.findings, key=lambda finding: finding.rule is Rule.MISSING_KEY)
        raise UnreadableError(fault.message, fault.place, fault.rule)
    facts = {"name": _value_at(document, "name")} if isinstance(data.get("name"), str) else {}
    facts |= {key: _value_at(document, key) for key in _FACTS if key in data or key != "decision"}
    facts |= {"aid": _value_at(document, "aid")} if data.get("aid") else {}
    stated_terms = {key: _value_at(document, key) for key in _TERMS if key in data or key != "part_month"}
    schedule = FoundSchedule(stated_terms, [_tariff(document, code) for code in data["tariffs"]])
    name = Found(document.supplier_name, "the table") if document.supplier_name else missing("the supplier's name")
    return FoundDocument("price-list", facts, [schedule], name, doubts=list(_doubts(document)))


def add_what_check_needs_not(found: FoundDocument, text: Span) -> None:
    """The catalogue also keeps a supplier's address, and a list's bands and terms, which its sentences may give."""
    ico, name, address = identifiers.company(text, _BEFORE_A_SUPPLIER)
    if name.value and ico.value in ("", found.facts["supplier"].value):
        found.supplier_name, found.supplier_address = name, address
    if "decision" not in found.facts and (cited := _cited_decision(text)):
        found.facts["decision"] = cited
    add_bands(found.schedules[0].tariffs, ledger_of(text).bands, {found.facts["customers"].value})
    facts = found.schedules[0].facts
    is_for_businesses = found.facts["customers"].value == SMALL_BUSINESS
    stated = {
        "covers": terms.what_prices_cover([text]),
        "part_month": terms.part_month([text]),
        "eligibility": terms.small_business_limit([text]) if is_for_businesses else None,
    }
    facts |= {key: each for key, each in stated.items() if each and each.value and not facts.get(key, Found("")).value}


def _cited_decision(text: Span) -> Found | None:
    """Only where the list cites one alone for the supply, as others may be former ones."""
    cited = [
        identifiers.read_number(text, match, 1)
        for match in text.find_all(_CITATION)
        if not text.between(match.start() - 100, match.end()).since(r"[a-z]{4}\.\s").find("distribu")
    ]
    return cited[0] if len({each.value for each in cited}) == 1 else None


def _tariff(document: Document, code: str) -> FoundTariff:
    where = ("tariffs", code)
    stated = document.mapping(*where)
    tariff = FoundTariff(_found(code, document.place_of(where, key=True)))
    tariff.name, tariff.dynamic = (
        _value_at(document, *where, key) if stated.get(key) else None for key in ("name", "dynamic")
    )
    tariff.net, tariff.gross = _prices(document, where), _prices(document, (*where, "with_vat"))
    edges = [end for end in ("above", "through") if end in document.mapping(*where, "annual_kwh")]
    tariff.annual_kwh = {end: _value_at(document, *where, "annual_kwh", end) for end in edges}
    return tariff


def _prices(document: Document, owner: Where) -> dict[Part, Found]:
    prices: dict[Part, Found] = {}
    for key in ("monthly_fee", "energy"):
        if bands := document.mapping(*owner, key):
            prices |= {Part(key, band): _value_at(document, *owner, key, band) for band in bands}
        elif key in document.mapping(*owner):
            prices[Part(key)] = _value_at(document, *owner, key)
    return prices


def _value_at(document: Document, *where: str | int) -> Found:
    value = document.mapping(*where[:-1]).get(str(where[-1]))
    return missing(str(where[-1])) if value is None else _found(_written(value), document.place_of(where))


def _doubts(document: Document) -> Iterator[str]:
    """What the draft would lose in silence."""
    findings = [finding for finding in document.findings if finding.rule is not Rule.MISSING_KEY]
    yield from (_remark(finding.message, finding.place) for finding in findings)
    reported = {finding.place for finding in findings}
    for mention in document.other_readings:
        if mention.role not in _OTHER_MATTERS and mention.place not in reported:
            yield _remark(f"{quoted(mention.text)} may be a price too", mention.place)
    first = str(document.data.get("valid_from") or "")[:4]
    last = str(document.data.get("valid_through") or first)[:4]
    for _, years, place in document.noted:
        if first and isinstance(years, tuple) and not all(first <= str(year) <= last for year in years):
            yield _remark("a title or a sheet's name gives a year outside the list's days", place)
    yield from (f"the file's {key} is not carried over; copy it here" for key in _LEFT_BEHIND if key in document.data)


def _found(value: str, place: Place) -> Found:
    return Found(value, _origin(place), place=place)


def _remark(doubt: str, place: Place) -> Remark:
    return Remark(f"{_origin(place)}: {doubt}", place)


def _written(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return plain(value) if isinstance(value, Decimal) else str(value)


def _origin(place: Place) -> str:
    return str(place) if place.cell or place.option or place.page else f"line {place.line}"
