"""A market's trends as CSV, a row for each figure of their tables."""

from site_builder.model.money import plain
from site_builder.model.terms import Market
from site_builder.site._trends import Point, trends_of
from site_builder.site._typography import percent_change
from site_builder.site.context import Site
from site_builder.spreadsheet_text import csv_text

_COLUMNS = (
    "commodity customers covers series year annual_kwh yearly_net_eur suppliers middle_supplier source tariff "
    "monthly_fee_eur energy_eur_per_kwh second_hand fictional change_since change_suppliers change_percent"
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
    price, suppliers, change = point
    terms = price.terms
    cells = [*opening, plain(price.cost), str(suppliers), price.supplier.name, terms.sheet.source, terms.tariff.code]
    cells += [plain(terms.monthly_fee), plain(price.rate)]
    cells += [str(flag).lower() for flag in (point.second_hand, fictional)]
    # The change is added afterwards: `csv_text` would guard its minus sign as the start of a formula.
    moved = f"{change.since},{change.suppliers},{percent_change(change.before, change.after)}" if change else ",,"
    return f"{csv_text([cells]).rstrip()},{moved}\r\n"
