"""What a customer with a typical consumption is offered."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import TypeVar

from site_builder._internal.billing.offers import Offer, quote_from
from site_builder._internal.billing.pricings import Pricing, under_legal_limit
from site_builder._internal.billing.rankings import Ranking, rankings
from site_builder._internal.billing.request import Request, request_for
from site_builder._internal.model.period import Period
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.terms import Market
from site_builder._internal.site.context import Site, SupplierPricings

_Item = TypeVar("_Item")
_CENT = Decimal("0.01")


def typical_request(profile: Profile, market: Market, year: int, aid: bool = False) -> Request:
    return request_for(profile, market, Period.year(year))._replace(tariff=profile.tariff, aid=aid)


def open_to(request: Request, pricing: Pricing) -> Pricing:
    """Electricity tariffs cannot be chosen freely. With none named, only the first whose bands fit the meter counts."""
    if request.tariff or request.market.commodity != "electricity" or any(each.annual_kwh for each in pricing.tariffs):
        return pricing
    priced = [tariff for tariff in pricing.tariffs if tariff.energy and not tariff.dynamic]
    fitting = [tariff for tariff in priced if (len(tariff.energy) > 1) == bool(request.low_kwh)]
    return pricing._replace(tariffs=tuple(fitting or priced)[:1])


def at_prices_of(day: date, pricings: Iterable[Pricing]) -> list[Pricing]:
    """The pricings and caps of that day, as if they held for its whole year."""
    year = Period.year(day.year)
    return [
        pricing._replace(
            period=year,
            caps=tuple(c._replace(cap=c.cap._replace(period=year)) for c in pricing.caps if c.cap.period.includes(day)),
        )
        for pricing in pricings
        if pricing.period.includes(day)
    ]


def has_aid(pricings: Iterable[Pricing]) -> bool:
    return any(pricing.aid or any(held.cap.only_with_aid for held in pricing.caps) for pricing in pricings)


def ranked(site: Site, suppliers: Iterable[SupplierPricings], request: Request) -> list[Ranking]:
    """With aid, only the offers in which the aid is known."""
    limits = site.catalogue.reference.consumption_limits.get(request.market, ())
    offered = (
        (supplier, [under_legal_limit(open_to(request, pricing), limits) for pricing in pricings])
        for supplier, pricings in suppliers
    )
    offers = quote_from(offered, request, site.catalogue.taxes, site.catalogue.networks).offers
    return rankings(offer for offer in offers if not request.aid or _is_aided(offer))


def _is_aided(offer: Offer) -> bool:
    return offer.aid or (not offer.cap_unknown and any(held.cap.only_with_aid for held in offer.caps))


def middles(in_order: Sequence[_Item]) -> list[_Item]:
    """What the median rests on: the middle one, or of an even number the middle two."""
    return list(in_order[(len(in_order) - 1) // 2 : len(in_order) // 2 + 1])


def mean(amounts: Sequence[Decimal]) -> Decimal:
    """To a cent, halves up."""
    return (sum(amounts, Decimal(0)) / len(amounts)).quantize(_CENT, ROUND_HALF_UP)
