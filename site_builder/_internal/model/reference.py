"""Dated facts that are no prices: regulatory periods, the energy in gas, typical consumptions."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.model.decision import Decision
from site_builder._internal.model.period import Period
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.taxes import Rate
from site_builder._internal.model.terms import Commodity, Customers, Market, Source, Text


class Profile(NamedTuple):
    """An estimate of a yearly consumption, for people who do not know their own."""

    name: Text
    commodity: Commodity
    customers: tuple[Customers, ...]
    kwh: Decimal
    low_kwh: Decimal | None = None
    typical: bool = False
    source: Source | None = None
    tariff: str | None = None


class Reference(NamedTuple):
    regulatory_periods: Mapping[int, Period]
    kwh_per_m3: tuple[Rate, ...]
    profiles: tuple[Profile, ...]
    # The most kWh a year at which the law still gives a customer a regulated price.
    consumption_limits: Mapping[Market, tuple[Rate, ...]] = {}

    def may_last_through(self, decision: Decision, supplier: Supplier) -> date | None:
        """A decision for a regulatory period's first year holds to the period's end unless ÚRSO changes it.

        That is Act 250/2012, § 14(12). None for any other decision, and where a change or a successor is held.
        """
        last = decision.period.last
        for period in self.regulatory_periods.values():
            if last == Period.year(period.first.year).last < period.last and _is_last_word(decision, supplier, period):
                return period.last
        return None

    def profiles_in(self, market: Market) -> list[Profile]:
        return [
            profile
            for profile in self.profiles
            if profile.commodity == market.commodity and market.customers in profile.customers
        ]


def _is_last_word(decision: Decision, supplier: Supplier, period: Period) -> bool:
    """Whether, for some customer group, it rules on its last day and nothing else does in the rest of the period."""
    for market in decision.markets:
        during = [ruling for ruling in supplier.rulings[market] if ruling.period.overlaps(period)]
        if during and (during[-1].decision.number, during[-1].period.last) == (decision.number, decision.period.last):
            return decision.repeal is None
    return False
