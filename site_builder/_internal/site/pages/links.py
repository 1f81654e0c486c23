"""Links that open the calculator on what a page shows."""

from datetime import date
from functools import lru_cache
from urllib.parse import urlencode

from site_builder._internal.billing.offers import Offer
from site_builder._internal.billing.request import Request
from site_builder._internal.model.money import plain
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses


def calculator_on(market: Market, period: Period, **options: object) -> str:
    return addresses.tool_path("calculator", market, **{"from": period.first, "through": period.last}, **options)


def calculator_in_year_of(day: date, market: Market, period: Period, **options: object) -> str:
    """On those of the period's days that fall in the day's year."""
    return calculator_on(market, period.shared_with(Period.year(day.year)), **options)


@lru_cache(maxsize=64)
def request_link(request: Request) -> str:
    """The request is a typical consumption, so the calculator goes on calling it an estimate."""
    return calculator_on(
        request.market,
        request.period,
        kwh=plain(request.kwh),
        **{"low-kwh": plain(request.low_kwh) if request.low_kwh else None},
        estimate=1,
        tariff=request.tariff,
        network=request.network,
        breaker=request.breaker,
        aid=1 if request.aid else None,
    )


def offer_link(request: Request, offer: Offer) -> str:
    """The same supplier, list and tariff, and so the same sum. A gas tariff follows from the consumption."""
    if request.tariff is None and request.market.commodity == "electricity":
        request = request._replace(tariff=offer.terms[0].tariff.code)
    return f"{request_link(request)}&{_whose(offer.supplier.ico, offer.pricing.source)}"


@lru_cache(maxsize=1024)
def _whose(ico: str, source: str) -> str:
    return urlencode({"mine": ico, "product": source})
