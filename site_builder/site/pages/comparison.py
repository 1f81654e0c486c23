"""The comparison of one market in one year, at typical consumptions."""

from bisect import bisect_left
from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from site_builder.billing.offers import Offer
from site_builder.model.period import Period
from site_builder.model.reference import Profile
from site_builder.model.terms import Covers, Market, Source
from site_builder.site import addresses
from site_builder.site._paid import bases_behind
from site_builder.site._typical import has_aid, ranked, typical_request
from site_builder.site.context import Site, SupplierSheets, caps_during
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording


class ComparedRow(NamedTuple):
    """One list or maximum, with its offer for each profile. `with_aid` is about the customer."""

    offer: Offer
    path: str
    cheapest: list[Offer | None]
    with_aid: bool = False


class Comparison(NamedTuple):
    """Profiles are in order of consumption. The rows of one group are alike in cover, aid and caps."""

    market: Market
    year: int
    profiles: list[Profile]
    groups: list[tuple[Covers, list[ComparedRow]]]
    not_compared: list[SupplierSheets]
    has_aid: bool = False


class _Cell(NamedTuple):
    rank: int
    cents: int
    amount: str
    remarks: list[str]
    is_cheapest: bool


class _Table(NamedTuple):
    """A group as it is shown: without its empty columns, and ranked by the column `lead`.

    Only the suppliers in `with_several` need their lists named.
    """

    first: ComparedRow
    profiles: list[Profile]
    lead: int
    rows: list[tuple[ComparedRow, list[_Cell | None]]]
    is_capped: bool
    unknown: list[str]
    with_several: set[str]
    bases: list[Source]


def compare(site: Site, market: Market, year: int) -> Comparison:
    present = site.sheets_in(market, Period.year(year))
    profiles = sorted(site.catalogue.reference.profiles_in(market), key=lambda profile: profile.kwh)
    in_year = [each for each in present if _offers_aid(each, year)]
    groups: dict[tuple[object, ...], dict[tuple[str, str], ComparedRow]] = {}
    for aid, suppliers in ((False, present), (True, in_year)):
        for column, profile in enumerate(profiles):
            for scope, footing, offers in ranked(site, suppliers, typical_request(profile, market, year, aid)):
                rows = groups.setdefault((aid, footing == "before-cap", scope != "supply", footing, scope), {})
                for offer in offers:
                    key = (offer.supplier.slug, offer.sheet.source)
                    if key not in rows:
                        path = addresses.source_path(offer.supplier, offer.sheet)
                        rows[key] = ComparedRow(offer, path, [None] * len(profiles), aid)
                    rows[key].cheapest[column] = rows[key].cheapest[column] or offer
    in_order = [_by_cost(list(groups[key].values()), profiles) for key in sorted(groups, key=str)]
    compared = {row.offer.supplier.slug for rows in in_order for row in rows}
    not_compared = [each for each in present if each.supplier.slug not in compared]
    by_cover = [(rows[0].offer.sheet.covers, rows) for rows in in_order]
    return Comparison(market, year, profiles, by_cover, not_compared, bool(in_year))


def _offers_aid(supplier: SupplierSheets, year: int) -> bool:
    period = Period.year(year)
    return has_aid(
        sheet._replace(caps=tuple(held for held in sheet.caps if held.cap.period.overlaps(period)))
        for sheet in supplier.sheets
    )


def _lead(rows: list[ComparedRow], profiles: list[Profile]) -> int:
    """The column that ranks the rows: the typical one, unless it is empty."""
    filled = [column for column in range(len(profiles)) if any(row.cheapest[column] for row in rows)]
    return max(filled, key=lambda column: profiles[column].typical)


def _by_cost(rows: list[ComparedRow], profiles: list[Profile]) -> list[ComparedRow]:
    lead = _lead(rows, profiles)
    return sorted(rows, key=lambda row: offer.paid.total if (offer := row.cheapest[lead]) else Decimal("Infinity"))


def comparison_page(site: Site, comparison: Comparison, words: Wording) -> Page:
    market, year = comparison.market, comparison.year
    period = Period.year(year)
    tables = [_table(rows, comparison, words) for _, rows in comparison.groups]
    return Page(
        path=addresses.comparison_path(market, year),
        template="comparison",
        title=f"{words.market(market)} {year}",
        description=words.t("compare.page_description", year=year),
        values={
            "comparison": comparison,
            "tables": tables,
            "period": period,
            "caps": caps_during(site, [market], period),
            "calculator": addresses.tool_path("calculator", market, **{"from": period.first, "through": period.last}),
            "upcoming": [],
        },
    )


def _table(rows: list[ComparedRow], comparison: Comparison, words: Wording) -> _Table:
    profiles = comparison.profiles
    columns = {
        column: _cells([row.cheapest[column] for row in rows], profile, comparison.market, words)
        for column, profile in enumerate(profiles)
        if any(row.cheapest[column] for row in rows)
    }
    offers = [offer for row in rows for offer in row.cheapest if offer]
    capped = [offer for offer in offers if offer.paid.total < offer.bill.total]
    return _Table(
        first=rows[0],
        profiles=[profiles[column] for column in columns],
        lead=list(columns).index(_lead(rows, profiles)),
        rows=[(row, [cells[number] for cells in columns.values()]) for number, row in enumerate(rows)],
        is_capped=bool(capped),
        bases=list(dict.fromkeys(base for offer in capped for base in bases_behind(offer))),
        with_several={slug for slug, count in Counter(row.offer.supplier.slug for row in rows).items() if count > 1},
        unknown=sorted({words.text(charge.name) for offer in offers for charge in offer.bill.unknown}),
    )


def _cells(offers: list[Offer | None], profile: Profile, market: Market, words: Wording) -> list[_Cell | None]:
    """Equal totals share a rank. A business gets its VAT back, so it sees the net first."""
    totals = sorted(offer.paid.total for offer in offers if offer)
    is_net = market.customers == "small-business"

    def cell(offer: Offer) -> _Cell:
        paid, code = offer.paid, offer.terms[0].tariff.code
        is_cheapest = paid.total == totals[0] < totals[-1]
        remarks = [words.t("compare.cheapest")] if is_cheapest else []
        if is_net:
            remarks.append(words.t("compare.gross", total=words.money(paid.total)))
        if code != profile.tariff:
            remarks.append(words.t(f"browser.tariff_of.{market.commodity}", code=code))
        amount = words.money(paid.net if is_net else paid.total)
        return _Cell(bisect_left(totals, paid.total) + 1, int(paid.total * 100), amount, remarks, is_cheapest)

    return [cell(offer) if offer else None for offer in offers]
