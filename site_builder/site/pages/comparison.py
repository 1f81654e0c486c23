"""The comparison of one market in one year, at typical consumptions."""

from decimal import Decimal
from typing import NamedTuple

from site_builder.billing.offers import Offer, quote_from
from site_builder.billing.request import Request, request_for
from site_builder.billing.sheets import Sheet
from site_builder.model.period import Period
from site_builder.model.reference import Profile
from site_builder.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND
from site_builder.model.terms import COVERS, Covers, Market
from site_builder.site import addresses
from site_builder.site.context import Site, SupplierSheets, caps_during
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording


class ComparedRow(NamedTuple):
    """One list or maximum, with its cheapest offer for each profile."""

    offer: Offer
    path: str
    cheapest: list[Offer | None]


class Comparison(NamedTuple):
    market: Market
    year: int
    profiles: list[Profile]
    groups: list[tuple[Covers, list[ComparedRow]]]
    not_compared: list[SupplierSheets]


def compare(site: Site, market: Market, year: int) -> Comparison:
    period = Period.year(year)
    present = site.sheets_in(market, period)
    # The typical profile ranks the table, and comes first so that a phone shows it.
    profiles = sorted(site.catalogue.reference.profiles_in(market), key=lambda profile: not profile.typical)
    offered = [(supplier, _offered(sheets, period)) for supplier, sheets in present]
    rows: dict[tuple[str, str], ComparedRow] = {}
    for column, profile in enumerate(profiles):
        request = request_for(profile, market, period)
        contenders = [(supplier, [_contenders(sheet, request) for sheet in sheets]) for supplier, sheets in offered]
        for offer in quote_from(contenders, request, site.catalogue.taxes).offers:
            key = (offer.supplier.slug, offer.sheet.source)
            if key not in rows:
                rows[key] = ComparedRow(
                    offer, addresses.source_path(offer.supplier, offer.sheet), [None] * len(profiles)
                )
            rows[key].cheapest[column] = rows[key].cheapest[column] or offer

    def typical_cost(row: ComparedRow) -> Decimal:
        offer = row.cheapest[0]
        return offer.bill.total if offer else Decimal("Infinity")

    ranked = sorted(rows.values(), key=typical_cost)
    groups = [(covers, [row for row in ranked if row.offer.sheet.covers == covers]) for covers in COVERS]
    compared = {slug for slug, _ in rows}
    not_compared = [each for each in present if each.supplier.slug not in compared]
    return Comparison(market, year, profiles, [group for group in groups if group[1]], not_compared)


def _offered(sheets: list[Sheet], period: Period) -> list[Sheet]:
    """Without the maximums, where a list that prices every day leaves them no part."""
    lists = [sheet for sheet in sheets if sheet.basis == "price-list"]
    return lists if any(sheet.period.shared_with(period) == period for sheet in lists) else sheets


def _contenders(sheet: Sheet, request: Request) -> Sheet:
    """The sheet without the tariffs that plainly cannot be its cheapest. Billing them all is slow."""
    if sheet.overflow or sheet.only_by_name or sheet.period.shared_with(request.period) != request.period:
        return sheet
    scale = 1000 if sheet.unit == "EUR/MWh" else 1
    high, low = (request.kwh - request.low_kwh) / scale, request.low_kwh / scale
    rough = {}
    for tariff in sheet.tariffs:
        energy = {} if tariff.annual_kwh else tariff.energy
        if ALL_HOURS in energy:
            rough[tariff.code] = 12 * tariff.monthly_fee + (high + low) * energy[ALL_HOURS]
        elif energy.keys() == {HIGH_BAND, LOW_BAND}:
            rough[tariff.code] = 12 * tariff.monthly_fee + high * energy[HIGH_BAND] + low * energy[LOW_BAND]
    # The margin is far more than rounding and a change of VAT within the year can make up.
    most = min(rough.values(), default=0) * Decimal("1.01") + 1
    return sheet._replace(tariffs=tuple(tariff for tariff in sheet.tariffs if rough.get(tariff.code, 0) <= most))


def comparison_page(site: Site, comparison: Comparison, words: Wording) -> Page:
    market, year = comparison.market, comparison.year
    offers = (offer for _, rows in comparison.groups for row in rows for offer in row.cheapest if offer)
    return Page(
        path=addresses.comparison_path(market, year),
        template="comparison",
        title=f"{words.market(market)} {year}",
        description=words.t("compare.page_description", year=year),
        values={
            "comparison": comparison,
            "period": Period.year(year),
            "caps": caps_during(site, [market], Period.year(year)),
            "unknown": sorted({words.text(charge.name) for offer in offers for charge in offer.bill.unknown}),
        },
    )
