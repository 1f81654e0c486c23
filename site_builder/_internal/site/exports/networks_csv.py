"""Every price of a network as one row of api/v1/networks.csv."""

from collections.abc import Iterator
from decimal import Decimal

from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.model.networks import NetworkTariff
from site_builder._internal.model.tariff import ALL_HOURS
from site_builder._internal.site.exports.csv_caveats import CAVEAT_COLUMNS, caveat_cells
from site_builder._internal.writing.spreadsheet_text import csv_text

_COLUMNS = (
    "network name commodity valid_from valid_through tariff serves annual_kwh_above annual_kwh_through "
    f"field band net_price unit second_hand fictional {CAVEAT_COLUMNS}"
)


def networks_csv(catalogue: Catalogue) -> bytes:
    rows = [_COLUMNS.split()]
    for network in catalogue.networks:
        for prices in network.prices:
            whose = [network.slug, network.name, network.commodity, *map(str, prices.period)]
            flags = [str(flag).lower() for flag in (prices.source.second_hand, catalogue.settings.fictional)]
            for tariff in prices.tariffs:
                ends = tariff.annual_kwh[:2] if tariff.annual_kwh else (None, None)
                which = [tariff.code, " ".join(tariff.serves), *("" if end is None else plain(end) for end in ends)]
                caveats = caveat_cells([], [prices.note, tariff.note])
                for field, band, price, unit in _prices(tariff, prices.unit):
                    rows.append([*whose, *which, field, band, plain(price), unit, *flags, *caveats])
    return csv_text(rows).encode("utf-8-sig")


def _prices(tariff: NetworkTariff, unit: str) -> Iterator[tuple[str, str, Decimal, str]]:
    if tariff.monthly_fee is not None:
        yield "monthly_fee", ALL_HOURS, tariff.monthly_fee, FEE_UNIT
    if tariff.per_ampere is not None:
        yield "per_ampere", ALL_HOURS, tariff.per_ampere, "EUR/A/month"
    for part, prices in tariff.parts.items():
        for band, price in prices.items():
            yield part, band, price, unit
