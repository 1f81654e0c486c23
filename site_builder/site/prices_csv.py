"""Every price as one row of api/v1/prices.csv. A maximum has the days on which no amendment replaces it."""

from collections.abc import Iterator

from site_builder.model.money import FEE_UNIT, plain
from site_builder.model.supplier import Supplier
from site_builder.site.context import Site
from site_builder.spreadsheet_text import csv_text

_COLUMNS = (
    "supplier_ico supplier commodity customers basis source verified valid_from valid_through covers "
    "tariff product annual_kwh_above annual_kwh_through field band net_price unit"
)
HEADER = csv_text([_COLUMNS.split()]).encode("utf-8-sig")


def supplier_rows(site: Site, supplier: Supplier) -> bytes:
    return csv_text(_rows(site, supplier)).encode()


def _rows(site: Site, supplier: Supplier) -> Iterator[list[str]]:
    for market in supplier.markets:
        for sheet in site.markets[market][supplier.slug].sheets:
            verified = str(sheet.verified).lower() if sheet.basis == "price-list" else ""
            whose = [supplier.ico, supplier.name, *market, sheet.basis, sheet.source, verified]
            when = [*map(str, sheet.period), sheet.covers]
            for tariff in sheet.tariffs:
                ends = tariff.annual_kwh[:2] if tariff.annual_kwh else (None, None)
                which = [tariff.code, tariff.name or "", *("" if end is None else plain(end) for end in ends)]
                for part, price in tariff.prices():
                    yield [*whose, *when, *which, *part, plain(price), FEE_UNIT if part.is_fee else sheet.unit]
