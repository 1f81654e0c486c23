"""Every price as one row of api/v1/prices.csv. A row ends where an amendment or a government cap begins or ends."""

from collections.abc import Iterator
from functools import lru_cache

from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports.csv_caveats import CAVEAT_COLUMNS, caveat_cells, notes_on
from site_builder._internal.site.figures.paid import Paid, as_paid, reported_bases
from site_builder._internal.writing.spreadsheet_text import csv_text

_COLUMNS = (
    "supplier_ico supplier commodity customers basis source verified valid_from valid_through covers "
    "tariff product annual_kwh_above annual_kwh_through field band net_price unit "
    f"paid_net_price government_cap aid dynamic second_hand fictional {CAVEAT_COLUMNS}"
)
HEADER = csv_text([_COLUMNS.split()]).encode("utf-8-sig")


def supplier_rows(site: Site, supplier: Supplier) -> bytes:
    return "".join(_lines(site, supplier)).encode()


def _lines(site: Site, supplier: Supplier) -> Iterator[str]:
    """The cells that many lines share are quoted once; the price's own need no quoting."""
    fictional = site.catalogue.settings.fictional
    for market in supplier.markets:
        for pricing in site.pricings_of(supplier, market):
            verified = str(pricing.verified).lower() if pricing.basis == "price-list" else ""
            whose = [supplier.ico, supplier.name, *market, pricing.basis, pricing.source, verified]
            notes = notes_on(supplier, pricing)
            common = _opening(*caveat_cells(pricing.doubts, notes))
            for paid in as_paid(pricing, pricing.aid):
                of_pricing = _opening(*whose, *map(str, paid.period), pricing.covers)
                for tariff in pricing.tariffs:
                    caveats = _opening(*caveat_cells(pricing.doubts, [*notes, tariff.note])) if tariff.note else common
                    for prices in _tariff_lines(tariff, pricing, paid, fictional):
                        yield f"{of_pricing},{prices},{caveats}\r\n"


def _tariff_lines(tariff: Tariff, pricing: Pricing, paid: Paid, fictional: bool) -> Iterator[str]:
    ends = tariff.annual_kwh[:2] if tariff.annual_kwh else (None, None)
    opening = _opening(tariff.code, tariff.name or "", *("" if end is None else plain(end) for end in ends))
    as_charged = paid.tariffs.get(tariff.code)
    cap = "unknown" if as_charged is None else "none" if as_charged is tariff else "lower"
    origin = pricing.origin_of(tariff)
    is_cap_hearsay = cap == "lower" and bool(paid.second_hand or reported_bases(pricing, paid.period, [tariff.code]))
    second_hand = bool(origin and origin.second_hand) or is_cap_hearsay
    closing = f"{cap},{pricing.aid},{tariff.dynamic},{second_hand},{fictional}".lower()
    fee = plain(as_charged.monthly_fee) if as_charged else ""
    yield f"{opening},monthly_fee,,{plain(tariff.monthly_fee)},{FEE_UNIT},{fee},{closing}"
    for band, price in tariff.energy.items():
        charged = plain(as_charged.energy[band]) if as_charged and not tariff.dynamic else ""
        yield f"{opening},energy,{band},{plain(price)},{pricing.unit},{charged},{closing}"


@lru_cache(maxsize=1024)
def _opening(*cells: str) -> str:
    return csv_text([cells]).removesuffix("\r\n")
