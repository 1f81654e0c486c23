"""The comparison of one market in one year, at typical consumptions."""

from bisect import bisect_left
from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.offers import Offer
from site_builder._internal.billing.request import Breaker, Request
from site_builder._internal.model.networks import Network
from site_builder._internal.model.period import Period
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.terms import Covers, Market, Source
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site, SupplierPricings, caps_during
from site_builder._internal.site.figures.paid import bases_behind
from site_builder._internal.site.figures.typical import has_aid, ranked, typical_request
from site_builder._internal.site.pages.areas import areas_of, ranked_areas, ranking_path
from site_builder._internal.site.pages.links import calculator_on, offer_link, request_link
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording

# Some networks charge by the main breaker. A column that rests on this one says so.
_BREAKER = Breaker(3, 25)


class ComparedRow(NamedTuple):
    """One list or maximum, with its offer for each profile. `with_aid` is about the customer."""

    offer: Offer
    path: str
    cheapest: list[Offer | None]
    with_aid: bool = False
    # Each list or decision with its days, where prices change within the year.
    stretches: tuple[tuple[Period, str], ...] = ()


class Comparison(NamedTuple):
    """Profiles are in order of consumption. The rows of one group are alike in cover, aid and caps."""

    market: Market
    year: int
    profiles: list[Profile]
    groups: list[tuple[Covers, list[ComparedRow]]]
    not_compared: list[SupplierPricings]
    has_aid: bool = False
    network: Network | None = None


class _Cell(NamedTuple):
    rank: int
    cents: int
    amount: str
    remarks: list[str]
    is_cheapest: bool
    link: str


class _Column(NamedTuple):
    profile: Profile
    breaker: Breaker | None
    link: str


class _Table(NamedTuple):
    """A group as it is shown: without its empty columns, and ranked by the column `lead`.

    Only the suppliers in `with_several` need their lists named.
    """

    first: ComparedRow
    columns: list[_Column]
    lead: int
    rows: list[tuple[ComparedRow, list[_Cell | None]]]
    is_capped: bool
    unknown: list[str]
    with_several: set[str]
    bases: list[Source]


def compare(site: Site, market: Market, year: int, network: Network | None = None) -> Comparison:
    """In a network's area, only whole bills are ranked."""
    present = site.pricings_in(market, Period.year(year))
    profiles = sorted(site.catalogue.reference.profiles_in(market), key=lambda profile: profile.kwh)
    in_year = [each for each in present if _offers_aid(each, year)]
    groups: dict[tuple[object, ...], dict[tuple[str, str], ComparedRow]] = {}
    for aid, suppliers in ((False, present), (True, in_year)):
        for column, profile in enumerate(profiles):
            for scope, footing, offers in ranked(site, suppliers, _request(profile, market, year, aid, network)):
                if network and scope != "whole-bill":
                    continue
                rows = groups.setdefault((aid, footing == "before-cap", scope != "supply", footing, scope), {})
                for offer in offers:
                    key = (offer.supplier.slug, offer.pricing.source)
                    if key not in rows:
                        rows[key] = _row(site, offer, len(profiles), aid)
                    rows[key].cheapest[column] = rows[key].cheapest[column] or offer
    in_order = [_by_cost(list(groups[key].values()), profiles) for key in sorted(groups, key=str)]
    compared = {row.offer.supplier.slug for rows in in_order for row in rows}
    not_compared = [each for each in present if each.supplier.slug not in compared]
    by_cover = [(rows[0].offer.pricing.covers, rows) for rows in in_order]
    return Comparison(market, year, profiles, by_cover, not_compared, bool(in_year), network)


def _request(profile: Profile, market: Market, year: int, aid: bool, network: Network | None) -> Request:
    request = typical_request(profile, market, year, aid)
    return request._replace(network=network.slug, breaker=_BREAKER) if network else request


def _row(site: Site, offer: Offer, columns: int, aid: bool) -> ComparedRow:
    """The supplier's name leads to the prices of today, or of the ranked day nearest to it."""
    days: dict[str, Period] = {}
    for terms in offer.terms:
        path = addresses.source_path(offer.supplier, terms.pricing)
        days[path] = Period(days.get(path, terms.period).first, terms.period.last)
    day = site.nearest_day(list(days.values()))
    pricing = next(terms.pricing for terms in offer.terms if terms.period.includes(day))
    stretches = tuple((period, path) for path, period in days.items()) if len(days) > 1 else ()
    return ComparedRow(offer, addresses.source_path(offer.supplier, pricing), [None] * columns, aid, stretches)


def _offers_aid(supplier: SupplierPricings, year: int) -> bool:
    period = Period.year(year)
    return has_aid(
        pricing._replace(caps=tuple(held for held in pricing.caps if held.cap.period.overlaps(period)))
        for pricing in supplier.pricings
    )


def _lead(rows: list[ComparedRow], profiles: list[Profile]) -> int:
    """The column that ranks the rows: the typical one, unless it is empty."""
    filled = [column for column in range(len(profiles)) if any(row.cheapest[column] for row in rows)]
    return max(filled, key=lambda column: profiles[column].typical)


def _by_cost(rows: list[ComparedRow], profiles: list[Profile]) -> list[ComparedRow]:
    lead = _lead(rows, profiles)
    return sorted(rows, key=lambda row: offer.paid.total if (offer := row.cheapest[lead]) else Decimal("Infinity"))


def comparison_page(site: Site, comparison: Comparison, words: Wording) -> Page:
    market, year, network = comparison.market, comparison.year, comparison.network
    title = f"{words.market(market)} {year}"
    period = Period.year(year)
    years = {each: _path_keeping_area(site, comparison, each) for each in site.compared_years(market)}
    tables = [_table(rows, comparison, words) for _, rows in comparison.groups]
    return Page(
        path=ranking_path(market, year, network),
        template="comparison",
        title=f"{title}, {_area_name(network, words)}" if network else title,
        description=words.t("compare.page_description", year=year),
        values={
            "comparison": comparison,
            "tables": tables,
            "period": period,
            "caps": caps_during(site, [market], period),
            "calculator": calculator_on(market, period, network=network.slug if network else None),
            "areas": _area_links(site, market, year, words),
            "area_name": _area_name(network, words) if network else None,
            "years": years,
            # The page may be read in the year after it was built.
            "newer_years": {
                each: Period.year(each) for each in years if each != year and 0 <= each - site.today.year <= 1
            },
            "upcoming": [],
        },
    )


def _area_links(site: Site, market: Market, year: int, words: Wording) -> list[tuple[Network, str, str]]:
    with_pages = ranked_areas(site, market, year)
    links = []
    for network in areas_of(site, market, year):
        in_calculator = calculator_on(market, Period.year(year), network=network.slug)
        path = ranking_path(market, year, network) if network in with_pages else in_calculator
        links.append((network, _area_name(network, words), path))
    return links


def _area_name(network: Network, words: Wording) -> str:
    return words.text(network.area) if network.area else network.name


def _path_keeping_area(site: Site, comparison: Comparison, year: int) -> str:
    market, network = comparison.market, comparison.network
    is_held = network is not None and network in ranked_areas(site, market, year)
    return ranking_path(market, year, network if is_held else None)


def _table(rows: list[ComparedRow], comparison: Comparison, words: Wording) -> _Table:
    profiles = comparison.profiles
    headings: list[_Column] = []
    columns: dict[int, list[_Cell | None]] = {}
    for column, profile in enumerate(profiles):
        priced = [row.cheapest[column] for row in rows]
        if any(priced):
            request = _shown_request(comparison, profile, priced, aid=rows[0].with_aid)
            headings.append(_Column(profile, request.breaker, request_link(request)))
            columns[column] = _cells(priced, request, words)
    offers = [offer for row in rows for offer in row.cheapest if offer]
    capped = [offer for offer in offers if offer.paid.total < offer.bill.total]
    return _Table(
        first=rows[0],
        columns=headings,
        lead=list(columns).index(_lead(rows, profiles)),
        rows=[(row, [cells[number] for cells in columns.values()]) for number, row in enumerate(rows)],
        is_capped=bool(capped),
        bases=list(dict.fromkeys(base for offer in capped for base in bases_behind(offer))),
        with_several=_with_several(rows),
        unknown=sorted({words.text(charge.name) for offer in offers for charge in offer.bill.unknown}),
    )


def _shown_request(comparison: Comparison, profile: Profile, offers: list[Offer | None], *, aid: bool) -> Request:
    """It names the breaker only if some offer rests on it."""
    request = _request(profile, comparison.market, comparison.year, aid, comparison.network)
    return request if any(_pays_by_breaker(offer) for offer in offers if offer) else request._replace(breaker=None)


def _with_several(rows: list[ComparedRow]) -> set[str]:
    counts = Counter(row.offer.supplier.slug for row in rows)
    return {slug for slug, count in counts.items() if count > 1}


def _pays_by_breaker(offer: Offer) -> bool:
    return any(terms.network and terms.network.tariff.per_ampere is not None for terms in offer.terms)


def _cells(offers: list[Offer | None], request: Request, words: Wording) -> list[_Cell | None]:
    """Equal totals share a rank. A business gets its VAT back, so it sees the net first."""
    market = request.market
    totals = sorted(offer.paid.total for offer in offers if offer)
    is_net = market.customers == "small-business"

    def cell(offer: Offer) -> _Cell:
        paid, code = offer.paid, offer.terms[0].tariff.code
        is_cheapest = paid.total == totals[0] < totals[-1]
        remarks = [words.t("compare.cheapest")] if is_cheapest else []
        if is_net:
            remarks.append(words.t("compare.gross", total=words.money(paid.total)))
        if code != request.tariff:
            remarks.append(words.t(f"browser.tariff_of.{market.commodity}", code=code))
        amount = words.money(paid.net if is_net else paid.total)
        rank = bisect_left(totals, paid.total) + 1
        return _Cell(rank, int(paid.total * 100), amount, remarks, is_cheapest, offer_link(request, offer))

    return [cell(offer) if offer else None for offer in offers]
