"""What the catalogue holds and cannot vouch for."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import Literal, NamedTuple

from site_builder._internal.model.aid import as_written
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.networks import Network, NetworkPrices
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.provenance import is_checked
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.taxes import Rate
from site_builder._internal.model.terms import Commodity, Customers, Source, Text
from site_builder._internal.reading.folder import CAPS_FILE, TAXES_FILE

Kind = Literal["file", "decision", "list", "network", "vat", "charge", "cap", "aid"]
Reason = Literal["faulty", "second-hand", "in-doubt", "inferred", "corrected-since-check", "unchecked"]
_GRAVEST_FIRST: tuple[Reason, ...] = (
    "faulty",
    "second-hand",
    "in-doubt",
    "inferred",
    "corrected-since-check",
    "unchecked",
)


class Doubt(NamedTuple):
    """A file, or one dated entry of a national file."""

    kind: Kind
    file: str
    reasons: tuple[Reason, ...]
    period: Period | None = None
    source: Source | None = None
    commodity: Commodity | None = None
    customers: Customers | None = None
    supplier: Supplier | None = None
    network: Network | None = None
    # Of a charge or a list.
    name: Text | None = None
    number: str | None = None
    list_slug: str | None = None


def doubts_in(catalogue: Catalogue, day: date, faulty_files: Collection[str]) -> list[Doubt]:
    """What has not ended comes first, and within that the gravest doubt."""

    def usefulness(doubt: Doubt) -> tuple[bool, int, int]:
        days_since_end = max((day - doubt.period.last).days, 0) if doubt.period else 0
        return days_since_end > 0, _GRAVEST_FIRST.index(doubt.reasons[0]), days_since_end

    faulty = [Doubt("file", file, ("faulty",)) for file in sorted(faulty_files)]
    held = [*_of_taxes(catalogue), *_of_caps(catalogue), *_of_companies(catalogue)]
    return sorted([*faulty, *(each for each in held if each.reasons and each.file not in faulty_files)], key=usefulness)


def _of_companies(catalogue: Catalogue) -> Iterator[Doubt]:
    for supplier in catalogue.suppliers:
        for decision in supplier.decisions:
            doubt = _of_file("decision", decision, decision.doubt)
            yield doubt._replace(commodity=decision.commodity, supplier=supplier, number=decision.number)
        for each in supplier.price_lists:
            doubt = _of_file("list", each, each.doubt)._replace(**each.market._asdict())
            yield doubt._replace(supplier=supplier, name=each.name or Text(each.slug, each.slug), list_slug=each.slug)
    for network in catalogue.networks:
        for prices in network.prices:
            yield _of_file("network", prices, None)._replace(commodity=network.commodity, network=network)


def _of_file(kind: Kind, held: Decision | PriceList | NetworkPrices, doubt: Text | None) -> Doubt:
    reasons: list[Reason] = []
    if held.source and held.source.second_hand:
        reasons.append("second-hand")
    if doubt:
        reasons.append("in-doubt")
    if not is_checked(held.checked, held.corrections):
        reasons.append("corrected-since-check" if held.checked else "unchecked")
    return Doubt(kind, held.file, tuple(reasons), held.period, held.source)


def _of_taxes(catalogue: Catalogue) -> Iterator[Doubt]:
    taxes = catalogue.taxes
    for commodity, rates in taxes.vat.items():
        yield from (_of_rate("vat", rate)._replace(commodity=commodity) for rate in rates)
    for charge in (*taxes.charges, *taxes.national_tariffs):
        yield from (_of_rate("charge", rate)._replace(name=charge.name) for rate in charge.rates)


def _of_rate(kind: Kind, rate: Rate) -> Doubt:
    reasons: list[Reason] = []
    if rate.source.second_hand:
        reasons.append("second-hand")
    if rate.inferred:
        reasons.append("inferred")
    return Doubt(kind, TAXES_FILE, tuple(reasons), rate.period, rate.source)


def _of_caps(catalogue: Catalogue) -> Iterator[Doubt]:
    for cap in as_written(catalogue.government_caps):
        if cap.source.second_hand:
            doubt = Doubt("aid" if cap.only_with_aid else "cap", CAPS_FILE, ("second-hand",), cap.period, cap.source)
            yield from (doubt._replace(commodity=each, customers=cap.customers) for each in cap.commodities)
