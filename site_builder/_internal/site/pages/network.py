"""A network's page: its operator and what using it costs."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.networks import Network, NetworkPrices, NetworkTariff
from site_builder._internal.model.period import merged
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.pages.areas import days_serving
from site_builder._internal.site.pages.links import calculator_in_year_of
from site_builder._internal.site.render.price_tables import (
    PriceTable,
    Row,
    band_label,
    price_cell,
    price_table,
    vat_stretches,
)
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording


def network_page(site: Site, network: Network, words: Wording) -> Page:
    periods = merged(prices.period for prices in network.prices)
    day = site.nearest_day(periods) if periods else site.today
    newest_first = sorted(network.prices, key=lambda prices: prices.period, reverse=True)
    cards = [(prices, list(_tables(site, network, prices, words))) for prices in newest_first]
    commodity = words.t(f"commodity.{network.commodity}")
    return Page(
        path=addresses.network_path(network.slug),
        template="network",
        title=network.name,
        description=" · ".join([words.t("network.kind"), commodity, *map(words.text, filter(None, [network.area]))]),
        values={
            "network": network,
            "periods": periods,
            "newest": [card for card in cards if card[0].period.includes(day)],
            "others": [card for card in cards if not card[0].period.includes(day)],
            "calculator": _calculator_link(site, network, day),
            "national": site.catalogue.taxes.national_tariffs_in(Market(network.commodity, "household")),
        },
        data_file=network.file,
        api_file=f"networks/{network.slug}.json",
        body=words.text(network.note) if network.note else "",
    )


def _calculator_link(site: Site, network: Network, day: date) -> str:
    """On the days and for the customers that the newest charges are for, or the calculator would drop the area."""
    for market in (each for each in site.held_markets if each.commodity == network.commodity):
        for profile in site.catalogue.reference.profiles_in(market):
            for days in merged(days_serving(network, profile)):
                if days.includes(day):
                    return calculator_in_year_of(day, market, days, network=network.slug)
    return addresses.tool_path("calculator", Market(network.commodity, "household"), network=network.slug)


def _tables(site: Site, network: Network, prices: NetworkPrices, words: Wording) -> Iterator[PriceTable]:
    for days, percent in vat_stretches(prices.period, network.commodity, site.catalogue.taxes):
        rows = [_row(tariff, prices.unit, percent, words) for tariff in prices.tariffs]
        yield price_table(days, percent, prices.unit, rows, words)


def _row(tariff: NetworkTariff, unit: str, percent: Decimal | None, words: Wording) -> Row:
    fees = (("", tariff.monthly_fee), (words.t("network.per_ampere"), tariff.per_ampere))
    parts = (
        (f"{words.t(f'network.part.{part}')} {band}".strip(), price)
        for part, prices in tariff.parts.items()
        for band, price in prices.items()
    )
    remarks = [
        tariff.name,
        tariff.serves and words.t("network.serves", codes=words.codes(tariff.serves)),
        tariff.annual_kwh and band_label(tariff.annual_kwh, words),
        tariff.note and words.text(tariff.note),
    ]
    cells = [
        [price_cell(label, str(fee), str(fee), FEE_UNIT, percent, words) for label, fee in fees if fee is not None],
        [price_cell(label, str(price), str(price), unit, percent, words) for label, price in parts],
    ]
    return Row(tariff.code, [remark for remark in remarks if isinstance(remark, str)], cells)
