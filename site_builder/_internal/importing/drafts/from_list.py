"""A list that `check` can read, as the importer's findings."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from site_builder._internal.base.findings import Place, Rule, UnreadableError, quoted
from site_builder._internal.importing.doubts import Remark
from site_builder._internal.importing.found import Found, FoundDocument, FoundSchedule, FoundTariff, missing
from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.document import Document, Role, Where

_FACTS = ("supplier", "commodity", "customers", "valid_from", "valid_through", "decision")
_TERMS = ("covers", "part_month", "unit")
_LEFT_BEHIND = ("clauses", "eligibility", "source", "doubt", "note", "conditions")


def found_in_list(document: Document) -> FoundDocument:
    data = document.data
    if not data.get("tariffs"):
        fault = min(document.findings, key=lambda finding: finding.rule is Rule.MISSING_KEY)
        raise UnreadableError(fault.message, fault.place, fault.rule)

    def found(where: Where, value: object) -> Found:
        if value is None:
            return missing(str(where[-1]))
        return _found(_written(value), document.place_of(where))

    tariffs = []
    for code in data["tariffs"]:
        where = ("tariffs", code)
        stated = document.mapping(*where)
        tariff = FoundTariff(_found(code, document.place_of(where, key=True)))
        tariff.name = found((*where, "name"), stated["name"]) if stated.get("name") else None
        tariff.dynamic = found((*where, "dynamic"), True) if stated.get("dynamic") else None
        for prices, owner in ((tariff.net, where), (tariff.gross, (*where, "with_vat"))):
            for key in ("monthly_fee", "energy"):
                if bands := document.mapping(*owner, key):
                    prices.update({Part(key, band): found((*owner, key, band), price) for band, price in bands.items()})
                elif key in document.mapping(*owner):
                    prices[Part(key)] = found((*owner, key), document.mapping(*owner)[key])
        band = document.mapping(*where, "annual_kwh")
        tariff.annual_kwh = {
            end: found((*where, "annual_kwh", end), band[end]) for end in ("above", "through") if end in band
        }
        tariffs.append(tariff)
    facts = {key: found((key,), data.get(key)) for key in _FACTS if key in data or key != "decision"}
    if isinstance(data.get("name"), str):
        facts = {"name": found(("name",), data["name"]), **facts}
    if data.get("aid"):
        facts["aid"] = found(("aid",), True)
    terms = {key: found((key,), data.get(key)) for key in _TERMS if key in data or key != "part_month"}
    name = Found(document.supplier_name, "the table") if document.supplier_name else missing("the supplier's name")
    return FoundDocument("price-list", facts, [FoundSchedule(terms, tariffs)], name, doubts=list(_doubts(document)))


def as_check_reads(in_prose: FoundDocument, document: Document) -> FoundDocument:
    """A list that both readers have read. Prose gives more of its terms, but `check` says what the prices are."""
    checked = found_in_list(document)
    is_sound = not any(each.is_error and each.rule is not Rule.MISSING_KEY for each in document.findings)
    if is_sound and _prices(checked) != _prices(in_prose):
        for key in _FACTS:
            if key in in_prose.facts and not (key in checked.facts and checked.facts[key].value):
                checked.facts[key] = in_prose.facts[key]
        checked.schedules[0].facts = in_prose.schedules[0].facts | {"unit": checked.schedules[0].facts["unit"]}
        return replace(checked, supplier_name=in_prose.supplier_name, supplier_address=in_prose.supplier_address)
    if "aid" in checked.facts:
        in_prose.facts["aid"] = checked.facts["aid"]
    elif is_sound:
        in_prose.facts.pop("aid", None)
    return in_prose


def _prices(found: FoundDocument) -> dict[tuple[str, Part], object]:
    tariffs = found.schedules[0].tariffs
    return {(each.code.value, part): price.typed for each in tariffs for part, price in each.net.items()}


def _doubts(document: Document) -> Iterator[str]:
    """What the draft would lose in silence."""
    findings = [finding for finding in document.findings if finding.rule is not Rule.MISSING_KEY]
    yield from (_remark(finding.message, finding.place) for finding in findings)
    for reading in document.other_readings:
        if reading.role not in (Role.ASIDE, Role.NETWORK, Role.TOTAL) and all(
            finding.place != reading.place for finding in findings
        ):
            yield _remark(f"{quoted(reading.text)} may be a price too", reading.place)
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
