"""A supplier with everything that the catalogue holds about it."""

from collections.abc import Mapping
from typing import NamedTuple

from site_builder._internal.model.decision import Decision, Ruling
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.terms import Market, Text


class Supplier(NamedTuple):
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

    @property
    def markets(self) -> list[Market]:
        listed = {price_list.market for price_list in self.price_lists}
        return [market for market, rulings in self.rulings.items() if rulings or market in listed]
