"""Ceilings that the government set below the regulator's maximums."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.model.decision import Ruling
from site_builder._internal.model.money import EXACT, convert
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import Commodity, Customers, Market, Source, Text, Unit


class ReportedRate(NamedTuple):
    """A base-year maximum in EUR/kWh that a later document reports; its own decision is not held."""

    supplier: str
    tariffs: tuple[str, ...]
    energy: Decimal
    source: Source


class RelativeCap(NamedTuple):
    factor: Decimal
    base_year: int
    reported: tuple[ReportedRate, ...] = ()


class EnergyCap(NamedTuple):
    per_kwh: Decimal
    reported_in: Source | None = None


class GovernmentCap(NamedTuple):
    """It limits the price of supply alone. One with no amounts is known only to exist."""

    commodities: tuple[Commodity, ...]
    customers: Customers
    period: Period
    source: Source
    monthly_fee: Decimal | None = None
    energy: Decimal | None = None
    unit: Unit = "EUR/MWh"
    relative: RelativeCap | None = None
    note: Text | None = None
    below_maximum: Decimal | None = None
    only_with_aid: bool = False

    @property
    def has_energy_amount(self) -> bool:
        return (self.energy, self.relative, self.below_maximum) != (None, None, None)

    def applies(self, market: Market, period: Period, aid: bool = False) -> bool:
        in_market = market.commodity in self.commodities and market.customers == self.customers
        return in_market and self.period.overlaps(period) and (aid or not self.only_with_aid)

    def less_than(self, maximum: Decimal, unit: Unit) -> Decimal | None:
        """The cap under an approved maximum for energy, in that maximum's unit. None if it is of another kind."""
        if self.below_maximum is None:
            return None
        return max(EXACT.subtract(maximum, convert(self.below_maximum, self.unit, unit)), Decimal(0))

    def energy_cap(self, supplier: str, codes: Sequence[str], rulings: Sequence[Ruling]) -> EnergyCap | None:
        """The cap on one tariff's energy, or None where it cannot be worked out."""
        if self.energy is not None:
            return EnergyCap(convert(self.energy, self.unit, "EUR/kWh"))
        if self.relative is None:
            return None
        factor, base_year, reported = self.relative
        held = _maximums_in(Period.year(base_year), codes, rulings)
        if held:
            return EnergyCap(EXACT.multiply(held.pop(), factor)) if len(held) == 1 else None
        for rate in reported:
            if rate.supplier == supplier and set(codes) & set(rate.tariffs):
                return EnergyCap(EXACT.multiply(rate.energy, factor), rate.source)
        return None


def _maximums_in(year: Period, codes: Sequence[str], rulings: Sequence[Ruling]) -> set[Decimal]:
    return {
        convert(price, ruling.schedule.unit, "EUR/kWh")
        for ruling in rulings
        if ruling.period.overlaps(year) and ruling.schedule.covers == "supply"
        for tariff in ruling.schedule.tariffs
        if set(codes) & set(tariff.codes)
        for price in tariff.energy.values()
    }
