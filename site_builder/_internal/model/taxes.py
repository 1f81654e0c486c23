"""Dated VAT, excise and levies. A day with no rate is unknown, never zero."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import Commodity, Customers, Market, Source, Text


class Rate(NamedTuple):
    """A percentage for VAT; EUR/MWh for a charge."""

    period: Period
    value: Decimal
    source: Source
    inferred: bool = False


def rate_on(day: date, rates: Iterable[Rate]) -> Rate | None:
    return next((rate for rate in rates if rate.period.includes(day)), None)


class Charge(NamedTuple):
    """An excise, a levy or a national tariff on each MWh."""

    id: str
    kind: Literal["excise", "levy", "national"]
    name: Text
    commodities: tuple[Commodity, ...]
    rates: tuple[Rate, ...]
    exempt: tuple[Customers, ...] = ()
    note: Text | None = None
    unknown_for: tuple[Customers, ...] = ()
    max_annual_kwh: Decimal | None = None


class Taxes(NamedTuple):
    vat: Mapping[Commodity, tuple[Rate, ...]]
    charges: tuple[Charge, ...]
    national_tariffs: tuple[Charge, ...] = ()

    def charges_in(self, market: Market) -> list[Charge]:
        """A charge that may or may not be due from these customers comes with no rates."""
        return [
            charge._replace(rates=()) if market.customers in charge.unknown_for else charge
            for charge in self.charges
            if market.commodity in charge.commodities and market.customers not in charge.exempt
        ]

    def national_tariffs_in(self, market: Market) -> list[Charge]:
        return [tariff for tariff in self.national_tariffs if market.commodity in tariff.commodities]

    def vat_during(self, period: Period, commodity: Commodity) -> list[tuple[Period, Rate | None]]:
        rates = self.vat[commodity]
        return [(days, rate_on(days.first, rates)) for days in period.split_by(r.period for r in rates)]
