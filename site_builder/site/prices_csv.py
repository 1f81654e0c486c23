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
    return "".join(_lines(site, supplier)).encode()


def _lines(site: Site, supplier: Supplier) -> Iterator[str]:
    """The cells that many lines share are quoted once; the price's own need no quoting."""
    for market in supplier.markets:
        for sheet in site.sheets_of(supplier, market):
            verified = str(sheet.verified).lower() if sheet.basis == "price-list" else ""
            whose = [supplier.ico, supplier.name, *market, sheet.basis, sheet.source, verified]
            of_sheet = _opening([*whose, *map(str, sheet.period), sheet.covers])
            for tariff in sheet.tariffs:
                ends = tariff.annual_kwh[:2] if tariff.annual_kwh else (None, None)
                of_tariff = _opening([tariff.code, tariff.name or "", *("" if e is None else plain(e) for e in ends)])
                for part, price in tariff.prices():
                    unit = FEE_UNIT if part.is_fee else sheet.unit
                    yield f"{of_sheet},{of_tariff},{part.field},{part.band},{plain(price)},{unit}\r\n"


def _opening(cells: list[str]) -> str:
    return csv_text([cells]).removesuffix("\r\n")
