"""How a market's prices moved: a year of typical consumption at each year's prices, net of all taxes."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Literal, NamedTuple

from site_builder._internal.billing.pricings import Pricing, pricings_for
from site_builder._internal.billing.request import NoOfferError, Request
from site_builder._internal.billing.selection import Terms, opening_tariffs, terms_of, under_government_caps
from site_builder._internal.model.money import FEE_UNIT, cost_of
from site_builder._internal.model.period import Period
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND
from site_builder._internal.model.terms import COVERS, Covers, Market, Text
from site_builder._internal.site.context import Site
from site_builder._internal.site.figures.paid import reported_bases
from site_builder._internal.site.figures.typical import at_prices_of, has_aid, mean, middles, open_to, typical_request
from site_builder._internal.site.render.typography import with_places

Series = Literal["paid", "aided", "maximum"]
SERIES: tuple[Series, ...] = ("paid", "aided", "maximum")


class Price(NamedTuple):
    supplier: Supplier
    terms: Terms
    cost: Decimal
    is_capped: bool
    second_hand: bool

    @property
    def rate(self) -> Decimal:
        """The single or high-band price in EUR/kWh."""
        return with_places(self.terms.energy.get(HIGH_BAND, max(self.terms.energy.values())), 4)

    @property
    def kind(self) -> object:
        """Only prices of one kind are set against each other. Gas tariffs change their codes but keep their bands."""
        terms = self.terms
        code = None if terms.tariff.annual_kwh else terms.tariff.code
        return self.supplier.slug, terms.pricing.basis, code, tuple(terms.energy)


class Change(NamedTuple):
    """Since the last year that shares a like price with this one.

    `median_before` is that year's figure. `before` and `after` are the mean costs of the suppliers with like prices
    in both years, and `is_alike` if the two medians are of those suppliers alone.
    """

    since: int
    median_before: Decimal
    before: Decimal
    after: Decimal
    suppliers: int
    is_alike: bool
    second_hand: bool


class Point(NamedTuple):
    middles: list[Price]
    suppliers: int
    change: Change | None

    @property
    def median(self) -> Decimal:
        return mean([price.cost for price in self.middles])

    @property
    def is_capped(self) -> bool:
        return any(price.is_capped for price in self.middles)

    @property
    def doubts(self) -> list[Text]:
        return list(dict.fromkeys(doubt for price in self.middles for doubt in price.terms.pricing.doubts))

    @property
    def second_hand(self) -> bool:
        return any(price.second_hand for price in self.middles) or bool(self.change and self.change.second_hand)


class Trend(NamedTuple):
    covers: Covers
    series: dict[Series, dict[int, Point]]

    @property
    def years(self) -> list[int]:
        return sorted({year for points in self.series.values() for year in points})


def trends_of(site: Site, market: Market) -> list[Trend]:
    """One for each cover, since prices with and without the network are not alike. The newest comes first."""
    profile = site.typical_profile(market)
    if profile is None:
        return []
    held: dict[tuple[Covers, Series], dict[int, list[Price]]] = {}
    for supplier, _ in site.markets[market].values():
        work = partial(_prices_of, site, supplier, market, profile)
        for series, year, price in site.once(supplier, ("trends", market), work):
            held.setdefault((price.terms.pricing.covers, series), {}).setdefault(year, []).append(price)
    trends = [
        Trend(covers, {series: _points(held[covers, series]) for series in SERIES if (covers, series) in held})
        for covers in COVERS
    ]
    return sorted((trend for trend in trends if trend.series), key=lambda trend: -trend.years[-1])


def _points(years: dict[int, list[Price]]) -> dict[int, Point]:
    points: dict[int, Point] = {}
    earlier: dict[int, dict[object, Price]] = {}
    for year in sorted(years):
        prices = sorted(years[year], key=lambda price: price.cost)
        changes = (_change(prices, since, earlier[since], points[since]) for since in reversed(earlier))
        points[year] = Point(middles(prices), len(prices), next(filter(None, changes), None))
        earlier[year] = {price.kind: price for price in prices}
    return points


def _change(prices: list[Price], since: int, earlier: dict[object, Price], point: Point) -> Change | None:
    pairs = [(then, now) for now in prices if (then := earlier.get(now.kind)) and then.cost]
    if not pairs or not point.median:
        return None
    before, after = mean([then.cost for then, _ in pairs]), mean([now.cost for _, now in pairs])
    is_alike = len(pairs) == len(prices) == len(earlier)
    second_hand = any(price.second_hand for prices_used in (*pairs, point.middles) for price in prices_used)
    return Change(since, point.median, before, after, len(pairs), is_alike, second_hand)


def _prices_of(site: Site, supplier: Supplier, market: Market, profile: Profile) -> list[tuple[Series, int, Price]]:
    pricings = site.pricings_of(supplier, market)
    found: list[tuple[Series, int, Price]] = []
    for year in site.compared_years(market):
        whole = Period.year(year)
        near = [pricing for pricing in pricings if pricing.period.overlaps(whole)]
        if not near:
            continue
        periods = [pricing.period.shared_with(whole) for pricing in near]
        of_the_day = at_prices_of(site.nearest_day(periods), near)
        request = typical_request(profile, market, year)
        found += ((series, year, price) for series, price in _series(supplier, of_the_day, request) if price)
    return found


def _series(supplier: Supplier, pricings: list[Pricing], request: Request) -> Iterator[tuple[Series, Price | None]]:
    """A maximum is not what was paid. Without a list, we know that only where a cap was lower."""
    maximums = [pricing._replace(caps=()) for pricing in pricings if pricing.basis == "approved-maximum"]
    yield "maximum", _cheapest(supplier, maximums, request)
    for aid in (False, True) if has_aid(pricings) else (False,):
        own = pricings_for(pricings, aid)
        lists = [pricing for pricing in own if pricing.basis == "price-list"]
        price = _cheapest(supplier, lists or own, request)
        is_known = price and (price.is_capped or (lists and price.terms.pricing.aid == aid))
        yield "aided" if aid else "paid", price if is_known else None


def _cheapest(supplier: Supplier, pricings: list[Pricing], request: Request) -> Price | None:
    prices = []
    for pricing in pricings:
        chain = [open_to(request, pricing)]
        try:
            offered = [terms_of(chain, tariff, request) for tariff in opening_tariffs(chain, request)]
        except NoOfferError:
            continue
        for listed in offered:
            if listed[0].energy and (paid := under_government_caps(listed) if pricing.caps else listed):
                is_capped = (paid[0].monthly_fee, paid[0].energy) != (listed[0].monthly_fee, listed[0].energy)
                second_hand = pricing.second_hand or (is_capped and _is_cap_second_hand(paid[0]))
                prices.append(Price(supplier, paid[0], _net_cost(paid[0], request), is_capped, second_hand))
    return min(prices, key=lambda price: price.cost, default=None)


def _is_cap_second_hand(terms: Terms) -> bool:
    is_transcribed = any(held.cap.source.second_hand for held in terms.pricing.caps)
    return is_transcribed or bool(reported_bases(terms.pricing, terms.period, [terms.rate_of]))


def _net_cost(terms: Terms, request: Request) -> Decimal:
    kwh = {ALL_HOURS: request.kwh, HIGH_BAND: request.kwh - request.low_kwh, LOW_BAND: request.low_kwh}
    fees = cost_of(Fraction(12), terms.monthly_fee, FEE_UNIT)
    return sum((cost_of(Fraction(kwh[band]), price, "EUR/kWh") for band, price in terms.energy.items()), fees)
