"""What a day lacks. What ends soon is what one of the next days will lack and the day before it does not."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import Literal, NamedTuple

from site_builder._internal.billing.whole_bill import national_tariffs
from site_builder._internal.checking.lists.outlook import ends_soon
from site_builder._internal.model.aid import as_written, is_aid_unknown
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import ruling_on
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.networks import Network
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import COMMODITIES, CUSTOMER_GROUPS, MARKETS, Commodity, Customers, Market, Text

Kind = Literal[
    "vat",
    "charge",
    "decision",
    "amended-decision",
    "supplier",
    "aid",
    "national-tariff",
    "network",
    "network-tariffs",
    "operator",
    "cap-amount",
    "cap",
    "list",
    "regulatory-period",
    "gas-energy",
]

# Prices and caps are set year by year, so what ended longer ago than this may have no successor at all.
_LATELY = timedelta(days=366)
# No bill stands without its taxes, no whole bill without the network, and most visitors are households.
_BY_USE = (
    "vat",
    "charge",
    "households' decision",
    "aid",
    "national-tariff",
    "network",
    "network-tariffs",
    "operator",
    "decision",
    "cap-amount",
    "cap",
    "list",
    "supplier",
    "lapsed decision",
    "regulatory-period",
    "gas-energy",
)


class Gap(NamedTuple):
    """Something that is not held for `day`. `last_held` is the last day before it for which it is."""

    kind: Kind
    day: date
    last_held: date | None = None
    commodity: Commodity | None = None
    customers: Customers | None = None
    supplier: Supplier | None = None
    network: Network | None = None
    # Of a charge, a national tariff or a list.
    name: Text | None = None
    # The decision that was last in force, or the one that an amendment changes.
    number: str | None = None
    # The supply tariffs for which a network has no tariff.
    codes: tuple[str, ...] = ()
    has_list: bool = False
    may_last_through: date | None = None

    @property
    def subject(self) -> tuple[object, ...]:
        """What is lacking, whatever the day."""
        company = self.supplier or self.network
        return self.kind, self.commodity, self.customers, company and company.slug, self.name, self.codes


def gaps_on(day: date, catalogue: Catalogue) -> list[Gap]:
    return sorted(_gaps(day, catalogue, _supply_tariffs(day, catalogue)), key=_usefulness)


def coming_gaps(day: date, catalogue: Catalogue) -> list[Gap]:
    """The soonest first. What is followed by its successor leaves no gap."""
    supply = _supply_tariffs(day, catalogue)
    coming: list[Gap] = []
    for last in sorted({period.last for period in _periods_in(catalogue) if ends_soon(period.last, day)}):
        earlier = {gap.subject for gap in _gaps(last, catalogue, supply)}
        later = [gap for gap in _gaps(last + ONE_DAY, catalogue, supply) if gap.subject not in earlier]
        coming += sorted([*later, *_lists_ending(last, catalogue)], key=_usefulness)
    return coming


def _usefulness(gap: Gap) -> tuple[object, ...]:
    use: str = gap.kind
    if gap.kind in ("decision", "amended-decision"):
        is_lapsed = not gap.has_list and gap.last_held is not None and gap.day - gap.last_held > _LATELY
        use = "lapsed decision" if is_lapsed else "households' decision" if gap.customers == "household" else "decision"
    group = CUSTOMER_GROUPS.index(gap.customers) if gap.customers else 0
    return _BY_USE.index(use), group, not gap.has_list, gap.day - (gap.last_held or date.min)


def _gaps(day: date, catalogue: Catalogue, supply: dict[Commodity, list[Tariff]]) -> Iterator[Gap]:
    yield from _tax_gaps(day, catalogue)
    yield from _cap_gaps(day, as_written(catalogue.government_caps))
    yield from _reference_gaps(day, catalogue)
    for supplier in catalogue.suppliers:
        if not supplier.has_ceased_by(day):
            yield from _supplier_gaps(day, supplier, catalogue)
    for commodity, tariffs in supply.items():
        networks = [network for network in catalogue.networks if network.commodity == commodity]
        if tariffs and not networks:
            yield Gap("operator", day, commodity=commodity)
        for network in networks:
            yield from _network_gaps(day, network, tariffs)


def _unless_held(gap: Gap, periods: Sequence[Period]) -> Iterator[Gap]:
    if not any(period.includes(gap.day) for period in periods):
        yield gap._replace(last_held=_last_before(gap.day, periods))


def _last_before(day: date, periods: Iterable[Period]) -> date | None:
    return max((period.last for period in periods if period.last < day), default=None)


def _tax_gaps(day: date, catalogue: Catalogue) -> Iterator[Gap]:
    taxes = catalogue.taxes
    for commodity in COMMODITIES:
        yield from _unless_held(Gap("vat", day, commodity=commodity), [rate.period for rate in taxes.vat[commodity]])
    national = {each.id: each for market in MARKETS for each in national_tariffs(taxes, market)}
    for charge in (*taxes.charges, *national.values()):
        gap = Gap("national-tariff" if charge.kind == "national" else "charge", day, name=charge.name)
        yield from _unless_held(gap, [rate.period for rate in charge.rates])


def _cap_gaps(day: date, caps: Sequence[GovernmentCap]) -> Iterator[Gap]:
    today = Period(day, day)
    for market in MARKETS:
        own = [cap for cap in caps if cap.applies(market, cap.period, aid=True)]
        gap = Gap("cap", day, _last_before(day, (cap.period for cap in own)), *market)
        in_force = [cap for cap in own if cap.period.includes(day)]
        if any(not cap.only_with_aid and not cap.has_energy_amount for cap in in_force):
            yield gap._replace(kind="cap-amount", last_held=None)
        if is_aid_unknown(caps, market, today):
            known = (cap.period for cap in own if cap.only_with_aid and cap.has_energy_amount)
            yield gap._replace(kind="aid", last_held=_last_before(day, known))
        elif not in_force and gap.last_held and day - gap.last_held <= _LATELY:
            yield gap


def _reference_gaps(day: date, catalogue: Catalogue) -> Iterator[Gap]:
    reference = catalogue.reference
    yield from _unless_held(Gap("regulatory-period", day), list(reference.regulatory_periods.values()))
    yield from _unless_held(Gap("gas-energy", day), [rate.period for rate in reference.kwh_per_m3])


def _supplier_gaps(day: date, supplier: Supplier, catalogue: Catalogue) -> Iterator[Gap]:
    """A supplier is taken to serve the groups that it has ever had a decision or a list for."""
    markets = supplier.markets
    if not markets:
        yield Gap("supplier", day, supplier=supplier)
    for market in markets:
        rulings = supplier.rulings[market]
        ruling = ruling_on(day, rulings)
        if ruling and not ruling.schedule.incomplete:
            continue
        listed = [each.period for each in supplier.price_lists if each.market == market]
        gap = Gap("decision", day, None, *market, supplier, has_list=any(days.includes(day) for days in listed))
        if ruling:
            yield gap._replace(kind="amended-decision", number=ruling.decision.amends)
        elif past := [each for each in rulings if each.period.last < day]:
            longer = catalogue.reference.may_last_through(past[-1].decision, supplier)
            yield gap._replace(
                last_held=past[-1].period.last,
                number=past[-1].decision.number,
                may_last_through=longer if longer and day <= longer else None,
            )
        else:
            yield gap._replace(last_held=None if gap.has_list else _last_before(day, listed))


def _lists_ending(last: date, catalogue: Catalogue) -> Iterator[Gap]:
    """No day lacks a list, since the maximums stand in for it. But one that is about to end is worth renewing."""
    day = last + ONE_DAY
    for supplier in (each for each in catalogue.suppliers if not each.has_ceased_by(day)):
        following = {(each.market, each.aid) for each in supplier.price_lists if each.period.includes(day)}
        for each in supplier.price_lists:
            if each.period.last == last and not each.open_ended and (each.market, each.aid) not in following:
                yield Gap("list", day, last, *each.market, supplier, name=each.name or Text(each.slug, each.slug))


def _network_gaps(day: date, network: Network, supply: Sequence[Tariff]) -> Iterator[Gap]:
    gap = Gap("network", day, commodity=network.commodity, network=network)
    held = [tariff for _, tariff in network.tariffs_on(day)]
    if not held:
        yield gap._replace(last_held=_last_before(day, (prices.period for prices in network.prices)))
    # A tariff with a band goes with any supply tariff.
    elif not any(tariff.annual_kwh for tariff in held):
        served = {code for tariff in held for code in tariff.serves}
        unserved = {tariff.code for tariff in supply if served.isdisjoint(tariff.spellings)}
        if unserved:
            yield gap._replace(kind="network-tariffs", codes=tuple(sorted(unserved, key=lambda c: (len(c), c))))


def _supply_tariffs(day: date, catalogue: Catalogue) -> dict[Commodity, list[Tariff]]:
    """Those that a bill can be worked out for, and that were on offer in the year up to the day."""
    lately = Period(day - _LATELY, day)
    found: dict[Commodity, list[Tariff]] = {commodity: [] for commodity in COMMODITIES}
    for market, period, tariffs in _prices_in(catalogue):
        if period.overlaps(lately):
            found[market.commodity] += (tariff for tariff in tariffs if tariff.energy and not tariff.dynamic)
    return found


def _prices_in(catalogue: Catalogue) -> Iterator[tuple[Market, Period, Sequence[Tariff]]]:
    for supplier in catalogue.suppliers:
        yield from ((each.market, each.period, each.tariffs) for each in supplier.price_lists)
        for market, rulings in supplier.rulings.items():
            yield from ((market, ruling.period, ruling.schedule.tariffs) for ruling in rulings)


def _periods_in(catalogue: Catalogue) -> Iterator[Period]:
    taxes, reference = catalogue.taxes, catalogue.reference
    charged = (charge.rates for charge in (*taxes.charges, *taxes.national_tariffs))
    for rates in (*taxes.vat.values(), *charged, reference.kwh_per_m3):
        yield from (rate.period for rate in rates)
    yield from reference.regulatory_periods.values()
    yield from (cap.period for cap in catalogue.government_caps)
    yield from (prices.period for network in catalogue.networks for prices in network.prices)
    yield from (period for _, period, _ in _prices_in(catalogue))
