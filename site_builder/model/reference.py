"""Dated facts that are no prices: regulatory periods, the energy in gas, typical consumptions."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from site_builder.model.period import Period
from site_builder.model.taxes import Rate
from site_builder.model.terms import Commodity, Customers, Market, Source, Text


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

    def profiles_in(self, market: Market) -> list[Profile]:
        return [
            profile
            for profile in self.profiles
            if profile.commodity == market.commodity and market.customers in profile.customers
        ]
