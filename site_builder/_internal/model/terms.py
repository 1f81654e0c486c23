"""The small words that every other value is made of."""

from typing import Literal, NamedTuple

from site_builder._internal.base.messages import Language, say
from site_builder._internal.model.later_fields import WithLaterFields

Commodity = Literal["gas", "electricity"]
Customers = Literal["household", "small-business", "social-services", "apartment-building"]
Covers = Literal["supply", "supply-and-network"]
PartMonth = Literal["days-of-month", "days-of-year"]
Unit = Literal["EUR/kWh", "EUR/MWh"]
# What readers are told that a price is: an approved maximum, or from a verified or an unverified list.
Label = Literal["maximum", "verified", "unverified"]

COMMODITIES: tuple[Commodity, ...] = ("gas", "electricity")
CUSTOMER_GROUPS: tuple[Customers, ...] = ("household", "small-business", "social-services", "apartment-building")
COVERS: tuple[Covers, ...] = ("supply", "supply-and-network")
UNITS: tuple[Unit, ...] = ("EUR/kWh", "EUR/MWh")


class Market(NamedTuple):
    """One commodity sold to one customer group. Prices are compared only within a market."""

    commodity: Commodity
    customers: Customers

    @property
    def slug(self) -> str:
        return f"{self.commodity}-{self.customers}"

    def __str__(self) -> str:
        return f"{self.commodity}, {self.customers}"

    def in_words(self) -> str:
        return say("{commodity}, {customers}", commodity=self.commodity, customers=self.customers)


MARKETS = tuple(Market(commodity, customers) for commodity in COMMODITIES for customers in CUSTOMER_GROUPS)


class Text(NamedTuple):
    sk: str
    en: str

    def in_language(self, language: Language) -> str:
        return self.sk if language == "sk" else self.en


class _Source(NamedTuple):
    title: Text
    url: str | None = None
    note: Text | None = None
    second_hand: bool = False


class Source(WithLaterFields, _Source):
    # Of the document that the figures were found in.
    sha256: str | None = None


def ico_passes_check(ico: str) -> bool:
    """Whether the last digit of a company number agrees with the seven before it."""
    weighted = sum(int(digit) * weight for digit, weight in zip(ico, range(8, 1, -1), strict=False))
    return (11 - weighted % 11) % 10 == int(ico[7])
