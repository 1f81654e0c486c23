"""A supplier's page, and a page for each of its lists."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from site_builder.billing.sheets import Sheet
from site_builder.model.decision import Ruling
from site_builder.model.government_caps import GovernmentCap
from site_builder.model.period import Period
from site_builder.model.price_list import PriceList
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import Tariff
from site_builder.model.terms import Market
from site_builder.site import addresses
from site_builder.site.addresses import source_path
from site_builder.site.charts import Chart, cost_chart, day_rate, history_chart
from site_builder.site.context import Site, caps_during
from site_builder.site.pages.keywords import keywords
from site_builder.site.price_tables import PriceTable, list_tables, schedule_tables
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording

# Keeps a long history's page light; the history table links to all the rest.
_SHOWN_IN_FULL = 8


class Card(NamedTuple):
    """A list, or a decision's maximums on the days that it rules."""

    period: Period
    tables: list[PriceTable]
    caps: list[GovernmentCap]
    price_list: PriceList | None = None
    ruling: Ruling | None = None


class HistoryRow(NamedTuple):
    sheet: Sheet
    path: str
    tariff: str
    fee: str
    rate: str


class MarketSection(NamedTuple):
    market: Market
    cards: list[Card]
    is_cut: bool
    chart: Chart | None
    history: list[HistoryRow]


def supplier_pages(site: Site, supplier: Supplier, words: Wording) -> Iterator[Page]:
    cards = {each.slug: _list_card(site, supplier, each, words) for each in supplier.price_lists}
    for price_list in supplier.price_lists:
        yield _list_page(site, supplier, price_list, cards[price_list.slug], words)
    markets = supplier.markets
    tariffs = (t for market in markets for sheet in site.sheets_of(supplier, market) for t in sheet.tariffs)
    yield Page(
        path=addresses.supplier_path(supplier.slug),
        template="supplier",
        title=supplier.name,
        description=words.t(
            "supplier.description", ico=supplier.ico, markets=", ".join(map(words.market, markets)) or "–"
        ),
        values={
            "supplier": supplier,
            "sections": [_section(site, supplier, market, list(cards.values()), words) for market in markets],
        },
        data_file=supplier.file,
        api_file=f"suppliers/{supplier.slug}.json",
        keywords=keywords(words, supplier, markets, tariffs, []),
    )


def _list_card(site: Site, supplier: Supplier, price_list: PriceList, words: Wording) -> Card:
    market, period = price_list.market, price_list.period
    tables = list(list_tables(price_list, supplier.rulings[market], site.catalogue.taxes, words))
    return Card(period, tables, caps_during(site, [market], period), price_list=price_list)


def _list_page(site: Site, supplier: Supplier, price_list: PriceList, card: Card, words: Wording) -> Page:
    sheets = site.sheets_of(supplier, price_list.market)
    sheet = next(each for each in sheets if (each.basis, each.source) == ("price-list", price_list.slug))
    return Page(
        path=addresses.list_path(supplier.slug, price_list.slug),
        template="price-list",
        title=f"{supplier.name}: {words.list_name(price_list)}",
        description=words.list_summary(price_list),
        values={
            "supplier": supplier,
            "price_list": price_list,
            "card": card,
            "sheet": sheet,
            "chart": cost_chart(sheet.tariffs, sheet.unit, words),
        },
        data_file=price_list.file,
        api_file=f"suppliers/{supplier.slug}.json",
        keywords=keywords(words, supplier, [price_list.market], price_list.tariffs, [price_list.decision]),
        body=" ".join(words.text(text) for text in (price_list.note, price_list.conditions) if text),
    )


def _section(site: Site, supplier: Supplier, market: Market, list_cards: list[Card], words: Wording) -> MarketSection:
    cards = [card for card in list_cards if card.price_list and card.price_list.market == market]
    cards += [Card(ruling.period, [], [], ruling=ruling) for ruling in supplier.rulings[market]]
    cards.sort(key=lambda card: card.period.last, reverse=True)
    shown = [
        _with_maximums(site, market, card, card.ruling, words) if card.ruling else card
        for position, card in enumerate(cards)
        if position < _SHOWN_IN_FULL or card.period.last >= site.today
    ]
    profile = site.typical_profile(market)
    sheets = sorted(site.sheets_of(supplier, market), key=lambda sheet: sheet.period, reverse=True)
    history = [(sheet, _representative(sheet, Fraction(profile.kwh if profile else 0))) for sheet in sheets]
    charted = [(sheet, tariff) for sheet, tariff in history if tariff.energy]
    rows = [
        HistoryRow(
            sheet,
            source_path(supplier, sheet),
            tariff.code,
            words.number(tariff.monthly_fee),
            words.number(day_rate(tariff, sheet.unit)) if tariff.energy else "–",
        )
        for sheet, tariff in history
    ]
    return MarketSection(
        market, shown, len(shown) < len(cards), history_chart(charted, words) if charted else None, rows
    )


def _with_maximums(site: Site, market: Market, card: Card, ruling: Ruling, words: Wording) -> Card:
    tables = schedule_tables(ruling.schedule, ruling.period, market.commodity, site.catalogue.taxes, words)
    return card._replace(tables=list(tables), caps=caps_during(site, [market], ruling.period))


def _representative(sheet: Sheet, typical_kwh: Fraction) -> Tariff:
    suited = (tariff for tariff in sheet.tariffs if tariff.annual_kwh and tariff.annual_kwh.includes(typical_kwh))
    return next(suited, None) or next((tariff for tariff in sheet.tariffs if tariff.energy), sheet.tariffs[0])
