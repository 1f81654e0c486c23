"""A supplier's page, which puts today first and folds the rest, and a page for each of its lists."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from typing import NamedTuple

from site_builder._internal.billing.pricings import Pricing, list_pricings
from site_builder._internal.model.decision import Ruling, ruling_on
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.addresses import source_path
from site_builder._internal.site.context import Site, caps_during
from site_builder._internal.site.figures.paid import as_paid
from site_builder._internal.site.pages.links import calculator_in_year_of
from site_builder._internal.site.render.charts import Chart, cost_chart, day_rate, history_chart
from site_builder._internal.site.render.paid_tables import PaidTables, paid_tables
from site_builder._internal.site.render.price_tables import PriceTable, list_tables, schedule_tables
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording

# Markets and cards past these are folded, which keeps the page to a few screens of a phone.
_MARKETS_UNFOLDED = 2
_ROWS_UNFOLDED = 16


class Card(NamedTuple):
    """A list, or a decision's maximums on the days that it rules."""

    period: Period
    tables: list[PriceTable]
    caps: list[GovernmentCap]
    price_list: PriceList | None = None
    ruling: Ruling | None = None
    paid: Sequence[PaidTables] = ()
    pricing: Pricing | None = None
    is_folded: bool = False
    may_last_through: date | None = None


class HistoryRow(NamedTuple):
    """`capped` holds the days under a lower government cap, each with its price of energy."""

    pricing: Pricing
    path: str
    tariff: str
    fee: str
    rate: str
    capped: Sequence[tuple[Period, str]] = ()


class MarketSection(NamedTuple):
    """`cards` are today's, or else the newest. `is_cut` if the history holds more."""

    market: Market
    cards: list[Card]
    is_cut: bool
    chart: Chart | None
    history: list[HistoryRow]
    next_change: HistoryRow | None = None
    calculator: str = ""


def supplier_pages(site: Site, supplier: Supplier, words: Wording) -> Iterator[Page]:
    yield _supplier_page(site, supplier, words)
    for price_list in supplier.price_lists:
        yield _list_page(site, supplier, price_list, words)


def _supplier_page(site: Site, supplier: Supplier, words: Wording) -> Page:
    markets = [market for market in site.held_markets if market in supplier.markets]
    sections = [_section(site, supplier, market, words) for market in markets if site.pricings_of(supplier, market)]
    sections.sort(key=lambda section: site.status_of([card.period for card in section.cards]) != "current")
    rows = 0
    for section in sections[:_MARKETS_UNFOLDED]:
        for position, card in enumerate(section.cards):
            shown = [*card.tables, *(table for paid in card.paid for table in paid.tables)]
            rows += sum(len(table.rows) + 2 for table in shown)
            section.cards[position] = card._replace(is_folded=position > 0 and rows > _ROWS_UNFOLDED)
    return Page(
        path=addresses.supplier_path(supplier.slug),
        template="supplier",
        title=supplier.name,
        description=words.t(
            "supplier.description", ico=supplier.ico, markets=", ".join(map(words.market, markets)) or "–"
        ),
        values={
            "supplier": supplier,
            "sections": sections,
            "unfolded": _MARKETS_UNFOLDED,
            "predecessors": [
                each for each in site.catalogue.suppliers if each.successor and each.successor.ico == supplier.ico
            ],
        },
        data_file=supplier.file,
        api_file=f"suppliers/{supplier.slug}.json",
        body=words.text(supplier.note) if supplier.note else "",
    )


def _list_page(site: Site, supplier: Supplier, price_list: PriceList, words: Wording) -> Page:
    market, taxes = price_list.market, site.catalogue.taxes
    own = ("price-list", price_list.slug)
    pricings = [each for each in site.pricings_of(supplier, market) if (each.basis, each.source) == own]
    card = Card(
        price_list.period,
        list(list_tables(price_list, supplier.rulings[market], taxes, words)),
        _caps_for(site, market, price_list.period, price_list),
        price_list,
        paid=list(paid_tables(pricings, market, taxes, words)),
    )
    is_charted = market.commodity == "gas" and not card.paid
    # A list may have been published for days on which its supplier supplied no more.
    supplied = supplier.days_supplied(price_list.period)
    opening = pricings[0] if supplied else next(list_pricings(price_list, supplier.rulings[market]))
    return Page(
        path=addresses.list_path(supplier.slug, price_list.slug),
        template="price-list",
        title=f"{supplier.name}: {words.list_name(price_list)}",
        description=words.list_summary(price_list),
        values={
            "supplier": supplier,
            "price_list": price_list,
            "card": card,
            "pricing": opening,
            "supplied": [supplied] if supplied else [],
            "calculator": supplied and _calculator_link(site, supplier, market, opening, supplied),
            "chart": cost_chart(opening.tariffs, price_list.unit, words) if is_charted else None,
        },
        data_file=price_list.file,
        api_file=f"suppliers/{supplier.slug}.json",
        body=" ".join(words.text(text) for text in (price_list.note, price_list.conditions) if text),
    )


def _caps_for(site: Site, market: Market, period: Period, price_list: PriceList | None) -> list[GovernmentCap]:
    """The aid is no concern of a list for customers who do not get it."""
    is_for_aid = price_list is None or price_list.aid
    return [cap for cap in caps_during(site, [market], period) if is_for_aid or not cap.only_with_aid]


def _section(site: Site, supplier: Supplier, market: Market, words: Wording) -> MarketSection:
    newest_first = sorted(
        site.pricings_of(supplier, market), key=lambda each: (each.period, not each.aid), reverse=True
    )
    day = site.nearest_day([pricing.period for pricing in newest_first])
    shown = _shown_on(day, newest_first)
    cards = [_card(site, supplier, market, pricing, day, words) for pricing in shown]
    rows, chart = _history(supplier, newest_first, site.typical_profile(market), words)
    next_change = _next_change(rows, max(day, site.today))
    calculator = _calculator_link(site, supplier, market, shown[0], cards[0].period)
    return MarketSection(market, cards, len(cards) < len(rows), chart, rows, next_change, calculator)


def _shown_on(day: date, pricings: Sequence[Pricing]) -> list[Pricing]:
    """The maximums are shown only where no list is for everyone. Lists for those with aid come last."""
    of_the_day = [pricing for pricing in pricings if pricing.period.includes(day)]
    lists = [pricing for pricing in of_the_day if pricing.basis == "price-list"]
    has_list_for_everyone = any(not pricing.aid for pricing in lists)
    return sorted(lists if has_list_for_everyone else of_the_day, key=lambda pricing: pricing.aid)


def _history(
    supplier: Supplier, pricings: Sequence[Pricing], profile: Profile | None, words: Wording
) -> tuple[list[HistoryRow], Chart | None]:
    """Of a typical customer's tariff. There is a chart once it has had a price in two periods."""
    rows, charted, all_capped = [], [], []
    for pricing in pricings:
        tariff = _representative(pricing, profile)
        capped = _capped_rates(pricing, tariff)
        rows.append(_history_row(supplier, pricing, tariff, capped, words))
        all_capped += capped
        if tariff and tariff.energy and not tariff.dynamic:
            charted.append((pricing, tariff))
    has_history = len({pricing.period for pricing, _ in charted}) > 1
    return rows, history_chart(charted, words, all_capped) if has_history else None


def _next_change(rows: Sequence[HistoryRow], day: date) -> HistoryRow | None:
    """Of a list and a decision that start together, the list."""
    coming = [row for row in rows if row.pricing.period.first > day]
    return min(coming, key=lambda row: (row.pricing.period.first, row.pricing.basis != "price-list"), default=None)


def _calculator_link(site: Site, supplier: Supplier, market: Market, pricing: Pricing, period: Period) -> str:
    """On the pricing's own days, or the answer would be another supplier's."""
    return calculator_in_year_of(
        site.nearest_day([period]),
        market,
        period,
        mine=supplier.ico,
        product=pricing.source,
        tariff=_tariff_to_name(pricing, site.typical_profile(market)),
        aid=1 if pricing.aid else None,
    )


def _tariff_to_name(pricing: Pricing, profile: Profile | None) -> str | None:
    """None where a typical consumption leads to one of the pricing's tariffs by itself."""
    tariff = _representative(pricing, profile)
    if tariff is None or profile is None:
        return None
    is_beyond_band = tariff.annual_kwh is not None and not tariff.annual_kwh.includes(Fraction(profile.kwh))
    return tariff.code if is_beyond_band or tariff.code in pricing.only_by_name else None


def _history_row(
    supplier: Supplier, pricing: Pricing, tariff: Tariff | None, capped: list[tuple[Period, Decimal]], words: Wording
) -> HistoryRow:
    path = source_path(supplier, pricing)
    if tariff is None:
        return HistoryRow(pricing, path, "–", "–", "–")
    rate = words.number(day_rate(tariff, pricing.unit)) if tariff.energy and not tariff.dynamic else "–"
    paid = [(days, words.number(price)) for days, price in capped]
    return HistoryRow(pricing, path, tariff.code, words.fee(tariff.monthly_fee), rate, paid)


def _card(site: Site, supplier: Supplier, market: Market, pricing: Pricing, day: date, words: Wording) -> Card:
    """With the tables of that day alone."""
    taxes, timeline = site.catalogue.taxes, supplier.rulings[market]
    price_list = next((each for each in supplier.price_lists if each.slug == pricing.source), None)
    ruling = None if price_list else ruling_on(day, timeline)
    tables: list[PriceTable] = []
    if price_list:
        tables += list_tables(price_list._replace(period=pricing.period), timeline, taxes, words)
    if ruling:
        tables += schedule_tables(ruling.schedule, pricing.period, market.commodity, taxes, words)
    paid = [
        each._replace(tables=_including(day, each.tables))
        for each in paid_tables([pricing], market, taxes, words)
        if each.period.includes(day)
    ]
    caps = _caps_for(site, market, Period(day, day), price_list)
    period = (price_list and supplier.days_supplied(price_list.period)) or pricing.period
    card = Card(period, _including(day, tables), caps, price_list, ruling, paid, pricing)
    if ruling is None or supplier.ceased:
        return card
    return card._replace(may_last_through=site.catalogue.reference.may_last_through(ruling.decision, supplier))


def _including(day: date, tables: list[PriceTable]) -> list[PriceTable]:
    return [table for table in tables if table.rows and table.period and table.period.includes(day)]


def _capped_rates(pricing: Pricing, tariff: Tariff | None) -> list[tuple[Period, Decimal]]:
    if not pricing.caps or tariff is None or not tariff.energy or tariff.dynamic:
        return []
    return [
        (paid.period, day_rate(lowered, pricing.unit))
        for paid in as_paid(pricing._replace(tariffs=(tariff,)), pricing.aid)
        if (lowered := paid.tariffs.get(tariff.code, tariff)).energy != tariff.energy
    ]


def _representative(pricing: Pricing, profile: Profile | None) -> Tariff | None:
    """The tariff of a typical customer, or else the first that has a price of energy."""
    kwh = Fraction(profile.kwh if profile else 0)
    named = pricing.tariff(profile.tariff) if profile and profile.tariff else None
    suited = (tariff for tariff in pricing.tariffs if tariff.annual_kwh and tariff.annual_kwh.includes(kwh))
    priced = (tariff for tariff in pricing.tariffs if tariff.energy and not tariff.dynamic)
    return named or next(suited, None) or next(chain(priced, pricing.tariffs), None)
