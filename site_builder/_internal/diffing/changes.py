"""Pairs the decisions and lists of two catalogues, and works out how their prices differ."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.offers import quote_from
from site_builder._internal.billing.pricings import Pricing, list_pricings, maximums_pricing
from site_builder._internal.billing.request import request_for
from site_builder._internal.model.amendments import prices_by_part, ruling_before
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Decision, Ruling
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import Market


class Item(NamedTuple):
    """A decision or a list."""

    supplier: Supplier
    held: Decision | PriceList

    @property
    def label(self) -> str:
        held = self.held
        return f"decision {held.number}" if isinstance(held, Decision) else f"list {held.slug}"

    @property
    def pricings(self) -> dict[Market, Pricing]:
        held = self.held
        if isinstance(held, PriceList):
            return {held.market: next(list_pricings(held, self.supplier.rulings[held.market]))}
        rulings = (
            (market, Ruling(held.period, held, s)) for market in held.markets if (s := held.schedule_for(market))
        )
        return {market: maximums_pricing(ruling, market) for market, ruling in rulings}


class Change(NamedTuple):
    old: Item | None
    new: Item | None


class PriceChange(NamedTuple):
    code: str
    part: Part
    unit: str
    old: Decimal | None
    new: Decimal | None


def items_of(catalogue: Catalogue) -> list[Item]:
    return [Item(s, held) for s in catalogue.suppliers for kind in (s.decisions, s.price_lists) for held in kind]


def paired(old: Sequence[Item], new: Sequence[Item]) -> Iterator[Change]:
    """Every item, with its counterpart if it has one. A renamed list is known by its market and days."""
    unpaired = {(item.supplier.ico, item.label): item for item in old}
    pairs = [Change(unpaired.pop((item.supplier.ico, item.label), None), item) for item in new]
    for change in pairs:
        if change.old is None and change.new is not None:
            renamed = next((key for key, item in unpaired.items() if _is_same_list(item, change.new)), None)
            change = change._replace(old=unpaired.pop(renamed)) if renamed else change
        yield change
    yield from (Change(item, None) for item in unpaired.values())


def _is_same_list(old: Item, new: Item) -> bool:
    one, other = old.held, new.held
    if isinstance(one, PriceList) and isinstance(other, PriceList):
        return (one.supplier, one.market, one.period, one.aid) == (
            other.supplier,
            other.market,
            other.period,
            other.aid,
        )
    return False


def predecessor(item: Item, market: Market) -> Item | None:
    """What set the supplier's prices last before a new item: an earlier decision, or an earlier list."""
    held, supplier = item.held, item.supplier
    if isinstance(held, Decision) and (ruling := ruling_before(held, market, supplier.decisions)):
        return Item(supplier, ruling.decision._replace(schedules=(ruling.schedule,)))
    if isinstance(held, Decision):
        earlier = [
            d
            for d in supplier.decisions
            if market in d.markets and (d.period.first, d.issued) < (held.period.first, held.issued)
        ]
        latest = max(earlier, key=lambda d: (min(d.period.last, held.period.first - ONE_DAY), d.issued), default=None)
        return Item(supplier, latest) if latest else None
    lists = [each for each in supplier.price_lists if each.market == market and each.period.first < held.period.first]
    last = max(lists, key=lambda each: (each.aid == held.aid, each.series == held.series, each.period), default=None)
    return Item(supplier, last) if last else None


def price_changes(old: Pricing | None, new: Pricing | None) -> list[PriceChange]:
    """Every price of either pricing, in the newer one's unit."""
    unit = next(pricing.unit for pricing in (new, old) if pricing)
    before, after = (prices_by_part(pricing.tariffs, pricing.unit, unit) if pricing else {} for pricing in (old, new))
    return [
        PriceChange(code, part, FEE_UNIT if part.is_fee else unit, before.get((code, part)), after.get((code, part)))
        for code, part in after | before
    ]


def year_from(day: date) -> Period:
    """Twelve whole months, from the one that the day is in."""
    return Period(day.replace(day=1), date(day.year + 1, day.month, 1) - ONE_DAY)


def yearly_bill(
    catalogue: Catalogue, supplier: Supplier, market: Market, pricing: Pricing, profile: Profile, first: date
) -> Decimal | None:
    """A year from `first` at these prices. Both sides of a change get the same days and taxes."""
    year = year_from(first)
    request = request_for(profile, market, year)._replace(tariff=profile.tariff, aid=pricing.aid)
    offers = quote_from([(supplier, [pricing._replace(period=year)])], request, catalogue.taxes).offers
    return offers[0].bill.total if offers else None
