"""A supplier with everything that the catalogue holds about it."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import NamedTuple

from site_builder._internal.model.decision import Decision, Ruling
from site_builder._internal.model.later_fields import WithLaterFields
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.terms import Market, Text


class FormerName(NamedTuple):
    name: str
    through: date

    def __str__(self) -> str:
        return f"{self.name} through {self.through}"


class Successor(NamedTuple):
    """Who took over the customers. It need not be in the catalogue."""

    name: str
    ico: str | None = None

    def __str__(self) -> str:
        return f"{self.name} (IČO {self.ico})" if self.ico else self.name


class _Supplier(NamedTuple):
    slug: str
    name: str
    ico: str
    file: str
    decisions: tuple[Decision, ...]
    rulings: Mapping[Market, tuple[Ruling, ...]]
    price_lists: tuple[PriceList, ...] = ()
    aliases: tuple[str, ...] = ()
    address: str | None = None
    website: str | None = None
    note: Text | None = None


class Supplier(WithLaterFields, _Supplier):
    # The oldest first.
    former_names: tuple[FormerName, ...] = ()
    former_slugs: tuple[str, ...] = ()
    # The last day of supply.
    ceased: date | None = None
    successor: Successor | None = None

    @property
    def markets(self) -> list[Market]:
        listed = {price_list.market for price_list in self.price_lists}
        return [market for market, rulings in self.rulings.items() if rulings or market in listed]

    @property
    def other_names(self) -> list[str]:
        """What else people and documents call it."""
        return [*self.aliases, *(former.name for former in self.former_names)]

    def name_on(self, day: date) -> str:
        return next((former.name for former in self.former_names if day <= former.through), self.name)

    def has_ceased_by(self, day: date) -> bool:
        return self.ceased is not None and self.ceased < day

    def days_supplied(self, period: Period) -> Period | None:
        """The period up to the last day of supply, or None if that came before it."""
        if self.has_ceased_by(period.first):
            return None
        return Period(period.first, min(period.last, self.ceased or period.last))

    def while_supplying(self, periods: Iterable[Period]) -> list[Period]:
        return [days for period in periods if (days := self.days_supplied(period))]
