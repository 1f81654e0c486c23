"""The home page: what a typical household pays for a year at the newest prices held."""

from collections.abc import Iterator
from datetime import date
from itertools import islice
from typing import NamedTuple

from site_builder.billing._rankings import Ranking
from site_builder.billing.offers import Offer
from site_builder.billing.request import Request
from site_builder.model._networks import Network
from site_builder.model.period import Period
from site_builder.model.price_list import PriceList
from site_builder.model.reference import Profile
from site_builder.model.terms import Market, Source
from site_builder.site._paid import bases_behind
from site_builder.site._typical import at_prices_of, has_aid, middle, ranked, typical_request
from site_builder.site.context import Site, SupplierSheets
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording

# Bounds the search in a catalogue whose tariffs suit no typical household.
_DAYS_TRIED = 12


class Headline(NamedTuple):
    """`offers` are each supplier's cheapest, in order. `figures` are the middle one's, without aid and with it."""

    profile: Profile
    request: Request
    period: Period
    network: Network | None
    offers: list[Offer]
    figures: list[tuple[bool, Offer]]
    is_aid_unknown: bool

    @property
    def bases(self) -> list[Source]:
        return list(dict.fromkeys(base for _, offer in self.figures for base in bases_behind(offer)))

    @property
    def open_list(self) -> PriceList | None:
        """The list behind the first figure if it states no end, so that `period` ends only where our checks do."""
        offer = self.figures[0][1]
        lists = (each for each in offer.supplier.price_lists if each.slug == offer.sheet.source)
        return next((each for each in lists if each.open_ended), None)


def headlines(site: Site) -> list[Headline]:
    """For households, or if we hold nothing for them, for the first customers that we do."""
    markets = [market for market in site.held_markets if market.customers == site.held_markets[0].customers]
    return [headline for market in markets if (headline := next(_headlines(site, market), None))]


def _headlines(site: Site, market: Market) -> Iterator[Headline]:
    profiles = sorted(site.catalogue.reference.profiles_in(market), key=lambda profile: not profile.typical)
    for day in islice(_newest_days(site, market), _DAYS_TRIED):
        held = site.sheets_in(market, Period(day, day))
        suppliers = [SupplierSheets(supplier, at_prices_of(day, sheets)) for supplier, sheets in held]
        for profile in profiles:
            if headline := _headline(site, suppliers, profile, market, day):
                yield headline


def _newest_days(site: Site, market: Market) -> list[date]:
    periods = {sheet.period for _, sheets in site.markets[market].values() for sheet in sheets}
    days = {site.nearest_day([period]) for period in periods}
    return sorted(days, key=lambda day: (day > site.today, abs(day - site.today)))


def _headline(
    site: Site, suppliers: list[SupplierSheets], profile: Profile, market: Market, day: date
) -> Headline | None:
    request = typical_request(profile, market, day.year)
    is_aid_offered = any(has_aid(sheets) for _, sheets in suppliers)
    for asked in (request, request._replace(aid=True))[: 1 + is_aid_offered]:
        if found := _fullest(site, suppliers, asked):
            break
    else:
        return None
    asked, ranking = found
    offers = _cheapest_of_each(ranking.offers)
    typical = middle(offers)
    figures = [(asked.aid, typical)]
    if is_aid_offered and not asked.aid and (aided := _with_aid(site, suppliers, asked, ranking, typical)):
        figures.append((True, aided))
    period = next(
        sheet.period
        for sheet in site.sheets_of(typical.supplier, market)
        if sheet.source == typical.sheet.source and sheet.period.includes(day)
    )
    # The figure holds only while the caps of its day do.
    caps = [cap.period for cap in site.catalogue.government_caps if cap.applies(market, period, aid=True)]
    period = next(days for days in period.split_by(caps) if days.includes(day))
    network = site.catalogue.network(asked.network) if asked.network else None
    return Headline(profile, asked, period, network, offers, figures, is_aid_offered and not figures[-1][0])


def _fullest(site: Site, suppliers: list[SupplierSheets], request: Request) -> tuple[Request, Ranking] | None:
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
    site: Site, suppliers: list[SupplierSheets], request: Request, like: Ranking, typical: Offer
) -> Offer | None:
    """The same supplier's offer if we know it, so that the two figures differ by the aid alone."""
    found = [each.offers for each in ranked(site, suppliers, request._replace(aid=True)) if each.scope == like.scope]
    own = (offer for offers in found for offer in offers if offer.supplier is typical.supplier)
    return next(own, middle(_cheapest_of_each(found[0])) if found else None)


def _cheapest_of_each(offers: list[Offer]) -> list[Offer]:
    cheapest: dict[str, Offer] = {}
    for offer in offers:
        cheapest.setdefault(offer.supplier.slug, offer)
    return list(cheapest.values())


def home_page(site: Site, found: list[Headline], words: Wording) -> Page:
    return Page(
        path="",
        template="home",
        title=words.t("home.title"),
        description=words.t("home.description"),
        values={"headlines": found},
    )
