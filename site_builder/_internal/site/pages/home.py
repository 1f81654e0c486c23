"""The home page: what a typical household pays for a year at the newest prices held."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import reduce
from itertools import islice
from typing import NamedTuple

from site_builder._internal.billing.offers import Offer
from site_builder._internal.billing.rankings import Ranking
from site_builder._internal.billing.request import Request
from site_builder._internal.model.aid import as_written
from site_builder._internal.model.networks import Network
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.terms import Market, Source
from site_builder._internal.site.context import Site, SupplierPricings
from site_builder._internal.site.figures.paid import bases_behind
from site_builder._internal.site.figures.typical import at_prices_of, has_aid, mean, middles, ranked, typical_request
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording

# Bounds the search in a catalogue whose tariffs suit no typical household.
_DAYS_TRIED = 12


class Figure(NamedTuple):
    """A median, with the one or two offers that it rests on."""

    aid: bool
    offers: list[Offer]

    @property
    def total(self) -> Decimal:
        return mean([offer.paid.total for offer in self.offers])

    @property
    def before_cap(self) -> Decimal:
        return mean([offer.bill.total for offer in self.offers])

    @property
    def second_hand(self) -> bool:
        return any(offer.second_hand for offer in self.offers)


class Headline(NamedTuple):
    """`offers` are each supplier's cheapest, in order. `figures` are without aid and with it."""

    profile: Profile
    request: Request
    period: Period
    network: Network | None
    offers: list[Offer]
    figures: list[Figure]
    is_aid_unknown: bool

    @property
    def bases(self) -> list[Source]:
        offers = [offer for figure in self.figures for offer in figure.offers]
        return list(dict.fromkeys(base for offer in offers for base in bases_behind(offer)))

    @property
    def open_list(self) -> PriceList | None:
        """The list behind the first figure if it states no end, so that `period` ends only where our checks do."""
        offer, *others = self.figures[0].offers
        if others:
            return None
        lists = (each for each in offer.supplier.price_lists if each.slug == offer.pricing.source)
        return next((each for each in lists if each.open_ended), None)


def headlines(site: Site) -> list[Headline]:
    """For households, or if we hold nothing for them, for the first customers that we do."""
    markets = [market for market in site.held_markets if market.customers == site.held_markets[0].customers]
    return [headline for market in markets if (headline := next(_headlines(site, market), None))]


def _headlines(site: Site, market: Market) -> Iterator[Headline]:
    profiles = sorted(site.catalogue.reference.profiles_in(market), key=lambda profile: not profile.typical)
    for day in islice(_newest_days(site, market), _DAYS_TRIED):
        held = site.pricings_in(market, Period(day, day))
        suppliers = [SupplierPricings(supplier, at_prices_of(day, pricings)) for supplier, pricings in held]
        for profile in profiles:
            if headline := _headline(site, suppliers, profile, market, day):
                yield headline


def _newest_days(site: Site, market: Market) -> list[date]:
    periods = {pricing.period for _, pricings in site.markets[market].values() for pricing in pricings}
    days = {site.nearest_day([period]) for period in periods}
    return sorted(days, key=lambda day: (day > site.today, abs(day - site.today)))


def _headline(
    site: Site, suppliers: list[SupplierPricings], profile: Profile, market: Market, day: date
) -> Headline | None:
    request = typical_request(profile, market, day.year)
    is_aid_offered = any(has_aid(pricings) for _, pricings in suppliers)
    for asked in (request, request._replace(aid=True))[: 1 + is_aid_offered]:
        if found := _fullest(site, suppliers, asked):
            break
    else:
        return None
    asked, ranking = found
    offers = _cheapest_of_each(ranking.offers)
    typical = middles(offers)
    figures = [Figure(asked.aid, typical)]
    if is_aid_offered and not asked.aid and (aided := _with_aid(site, suppliers, asked, ranking, typical)):
        figures.append(Figure(True, aided))
    period = reduce(Period.shared_with, [_days_of(site, offer, market, day) for offer in typical])
    # The figure holds only while the caps of its day do.
    caps = [cap.period for cap in site.catalogue.government_caps if cap.applies(market, period, aid=True)]
    period = next(days for days in period.split_by(caps) if days.includes(day))
    network = site.catalogue.network(asked.network) if asked.network else None
    return Headline(profile, asked, period, network, offers, figures, is_aid_offered and not figures[-1].aid)


def _days_of(site: Site, offer: Offer, market: Market, day: date) -> Period:
    pricings = site.pricings_of(offer.supplier, market)
    return next(each.period for each in pricings if each.source == offer.pricing.source and each.period.includes(day))


def _fullest(site: Site, suppliers: list[SupplierPricings], request: Request) -> tuple[Request, Ranking] | None:
    """Whole bills in the first network that gives them, or else the ranking with most suppliers."""
    for network in site.catalogue.networks:
        if network.commodity == request.market.commodity and any(network.tariffs_on(request.period.last)):
            asked = request._replace(network=network.slug)
            best = ranked(site, suppliers, asked)[:1]
            if best and best[0].scope == "whole-bill" and any(offer.terms[0].network for offer in best[0].offers):
                return asked, best[0]
    found = ranked(site, suppliers, request)
    fullest = max(found, key=lambda each: (each.footing != "before-cap", len(each.offers)), default=None)
    return (request, fullest) if fullest else None


def _with_aid(
    site: Site, suppliers: list[SupplierPricings], request: Request, like: Ranking, typical: list[Offer]
) -> list[Offer]:
    """The same suppliers' offers if we know them, so that the two figures differ by the aid alone."""
    found = [each.offers for each in ranked(site, suppliers, request._replace(aid=True)) if each.scope == like.scope]
    slugs = {offer.supplier.slug for offer in typical}
    own = _cheapest_of_each([offer for offers in found for offer in offers if offer.supplier.slug in slugs])
    if len(own) == len(typical):
        return own
    return middles(_cheapest_of_each(found[0])) if found else []


def _cheapest_of_each(offers: list[Offer]) -> list[Offer]:
    cheapest: dict[str, Offer] = {}
    for offer in offers:
        cheapest.setdefault(offer.supplier.slug, offer)
    return list(cheapest.values())


def _days_of_unknown_aid(site: Site, markets: list[Market]) -> list[Period]:
    """The days that the catalogue says nothing of the aid for."""
    caps = site.catalogue.government_caps
    written = as_written(caps)
    unknown = (cap for cap in caps if cap not in written)
    return merged(cap.period for cap in unknown if any(cap.applies(market, cap.period, aid=True) for market in markets))


def home_page(site: Site, found: list[Headline], words: Wording) -> Page:
    periods = [headline.period for headline in found]
    is_past = bool(found) and site.status_of(periods) == "expired"
    markets = [headline.request.market for headline in found]
    return Page(
        path="",
        template="home",
        title=words.t("home.title_past" if is_past else "home.title"),
        description=words.t("home.description"),
        values={"headlines": found, "periods": periods, "unknown_aid": _days_of_unknown_aid(site, markets)},
    )
