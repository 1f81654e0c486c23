"""What a customer asks to have priced, and why an offer may have no answer."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.model.money import plain
from site_builder._internal.model.period import Period
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.terms import Market


class Breaker(NamedTuple):
    phases: int
    amperes: int

    def __str__(self) -> str:
        return f"{self.phases}x{self.amperes}"


class Request(NamedTuple):
    """`network` is a slug. The customer's own network charges are net, in EUR a month and EUR/kWh."""

    market: Market
    period: Period
    kwh: Decimal
    low_kwh: Decimal = Decimal(0)
    tariff: str | None = None
    network_monthly: Decimal | None = None
    network_kwh: Decimal | None = None
    network: str | None = None
    network_tariff: str | None = None
    breaker: Breaker | None = None
    aid: bool = False

    @property
    def yearly_kwh(self) -> Fraction:
        return _scaled_to_a_year(self.kwh, self.period)

    @property
    def kwh_against_limits(self) -> Fraction:
        """Who names a tariff knows their year better than a winter month scaled up does."""
        return min(self.yearly_kwh, Fraction(self.kwh)) if self.tariff else self.yearly_kwh


def request_for(profile: Profile, market: Market, year: Period) -> Request:
    return Request(market, year, profile.kwh, profile.low_kwh or Decimal(0))


@lru_cache(maxsize=64)
def _scaled_to_a_year(kwh: Decimal, period: Period) -> Fraction:
    return Fraction(kwh) * (1 if period.is_twelve_months else Fraction(365, period.days))


class NoOfferError(Exception):
    """`code` names the reason among the site's texts, and `detail` fills its blank."""

    def __init__(self, code: str, detail: object = "") -> None:
        super().__init__(code)
        self.code = code
        self.detail = plain(detail) if isinstance(detail, Decimal) else str(detail)
