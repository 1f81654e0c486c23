"""Network operators, and what customers were billed for using their networks."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from site_builder._internal.model.period import Period
from site_builder._internal.model.provenance import Check, Correction
from site_builder._internal.model.tariff import AnnualBand
from site_builder._internal.model.terms import Commodity, PartMonth, Source, Text, Unit

NetworkPart = Literal["distribution", "losses", "transport", "storage"]
NETWORK_PARTS: tuple[NetworkPart, ...] = ("distribution", "losses", "transport", "storage")


class NetworkTariff(NamedTuple):
    """`parts` holds the prices of energy by part, then by time band. A fee or a part left out is not charged."""

    code: str
    parts: Mapping[NetworkPart, Mapping[str, Decimal]]
    monthly_fee: Decimal | None = None
    per_ampere: Decimal | None = None
    serves: tuple[str, ...] = ()
    annual_kwh: AnnualBand | None = None
    name: str | None = None
    note: Text | None = None


class NetworkPrices(NamedTuple):
    """One file of tariffs. Several may cover a day, but no two with the same tariff."""

    period: Period
    source: Source
    unit: Unit
    part_month: PartMonth
    tariffs: tuple[NetworkTariff, ...]
    file: str
    note: Text | None = None
    checked: Check | None = None
    corrections: tuple[Correction, ...] = ()


class Network(NamedTuple):
    slug: str
    name: str
    commodity: Commodity
    file: str
    prices: tuple[NetworkPrices, ...] = ()
    ico: str | None = None
    area: Text | None = None
    website: str | None = None
    note: Text | None = None

    def tariffs_on(self, day: date) -> Iterator[tuple[NetworkPrices, NetworkTariff]]:
        return ((prices, tariff) for prices in self.prices if prices.period.includes(day) for tariff in prices.tariffs)
