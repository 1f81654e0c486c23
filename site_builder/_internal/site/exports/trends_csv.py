"""A market's trends as CSV, a row for each figure of their tables."""

from site_builder._internal.model.money import plain
from site_builder._internal.model.terms import Market
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports.csv_caveats import CAVEAT_COLUMNS, caveat_cells, notes_on
from site_builder._internal.site.figures.trends import Point, trends_of
from site_builder._internal.site.render.typography import percent_change
from site_builder._internal.writing.spreadsheet_text import csv_text

_COLUMNS = (
    "commodity customers covers series year annual_kwh yearly_net_eur suppliers middle_supplier source tariff "
    "monthly_fee_eur energy_eur_per_kwh second_hand fictional change_since change_suppliers change_percent "
    "change_before_eur change_after_eur median_change_percent "
    f"middle_net_eur upper_middle_supplier upper_middle_net_eur {CAVEAT_COLUMNS}"
)


def trends_csv(site: Site, market: Market) -> bytes:
    profile = site.typical_profile(market)
    kwh = plain(profile.kwh) if profile else ""
    lines = [
        _line([*market, covers, series, str(year), kwh], point, site.catalogue.settings.fictional)
        for covers, all_series in trends_of(site, market)
        for series, points in all_series.items()
        for year, point in points.items()
    ]
    return (csv_text([_COLUMNS.split()]) + "".join(lines)).encode("utf-8-sig")


def _line(opening: list[str], point: Point, fictional: bool) -> str:
    price, upper, change = point.middles[0], point.middles[-1], point.change
    terms = price.terms
    figures = [*opening, plain(point.median), str(point.suppliers)]
    figures += [
        price.supplier.name,
        terms.pricing.source,
        terms.tariff.code,
        plain(terms.monthly_fee),
        plain(price.rate),
    ]
    figures += [str(flag).lower() for flag in (point.second_hand, fictional)]
    moved = [""] * 6
    if change:
        moved = [str(change.since), str(change.suppliers), str(percent_change(change.before, change.after))]
        moved += [plain(change.before), plain(change.after), str(percent_change(change.median_before, point.median))]
    notes = [note for each in point.middles for note in notes_on(each.supplier, each.terms.pricing)]
    closing = [plain(price.cost), upper.supplier.name, plain(upper.cost), *caveat_cells(point.doubts, notes)]
    # The changes go round `csv_text`, which would guard a minus sign as the start of a formula.
    return f"{csv_text([figures]).rstrip()},{','.join(moved)},{csv_text([closing])}"
