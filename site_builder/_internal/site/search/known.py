"""The things that search matches by name, ahead of the full text: topics, markets, companies and their documents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.model.period import OPEN_END, Period
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports.json_values import encoded
from site_builder._internal.site.pages.comparison import Comparison, comparison_page
from site_builder._internal.site.pages.trends import trends_page
from site_builder._internal.site.render.wording import Wording
from site_builder._internal.site.search.keywords import words_for_market, words_for_tariffs
from site_builder._internal.site.search.outlines import sections_of

# Each by the key of its texts.
_TOOLS = {"calculator": "calculator/", "check": "check-price/", "check-list": "check-list/"}
_PAGES = {
    **_TOOLS,
    **{name: f"{name}/" for name in ("suppliers", "decisions", "networks", "compare", "trends", "coverage")},
    **{name: f"{name}/" for name in ("help", "glossary", "method", "for-suppliers", "open-data")},
}
_BETWEEN_TERMS = re.compile(r"[,()]| a | and ")
_TELLS_NO_COMPANY_APART = re.compile("energ|ele[ck]tr|plyn|slov", re.IGNORECASE)
_SHORTEST_NAME = 3


class Thing(NamedTuple):
    """`names` are what it is called. `words` only describe it. Texts come in parts, which many things share."""

    path: Sequence[str]
    title: Sequence[str]
    summary: Sequence[str]
    names: Sequence[str]
    words: Sequence[str]
    suits_any_year: bool = False


def known_json(site: Site, words: Wording) -> bytes:
    """Each text once, and each thing as the places of its texts."""
    texts: dict[str, int] = {}

    def places(parts: Iterable[str]) -> list[int]:
        return [texts.setdefault(part, len(texts)) for part in parts if part]

    things = [[*map(places, thing[:-1]), int(thing.suits_any_year)] for thing in _things(site, words)]
    return encoded({"texts": list(texts), "things": things})


def _things(site: Site, words: Wording) -> Iterator[Thing]:
    """Of those that fit a query equally, the earlier is shown first."""
    suppliers, newest = site.catalogue.suppliers, site.newest_years
    yield from (_ranking(site, market, year, words) for market, year in newest.items())
    yield from _sections(site, words)
    yield from _pages(words)
    yield from (_supplier(site, supplier, words) for supplier in suppliers)
    yield from (tariff for market in newest for tariff in _tariffs(site, market, words))
    yield from _networks(site, words)
    yield from (product for supplier in suppliers for product in _products(site, supplier, words))
    for market in newest:
        other_years = [year for year in reversed(site.compared_years(market)) if year != newest[market]]
        yield from (_ranking(site, market, year, words) for year in other_years)
    yield from (_trends(site, market, words) for market in newest)
    documents = [each for supplier in suppliers for each in _documents(site, supplier, words)]
    documents.sort(key=lambda each: (each[0].includes(site.today), each[0].first), reverse=True)
    yield from (thing for _, thing in documents)


def _phrases(key: str, words: Wording) -> list[str]:
    return words.messages.get(f"called.{key}", "").split(", ")


def _pages(words: Wording) -> Iterator[Thing]:
    for key, path in _PAGES.items():
        title, summary = words.t(f"nav.{key}"), words.t(f"{key}.description")
        names = [title, *_phrases(key, words)]
        yield Thing([path], [title], [summary], names, [words.t(f"keywords.{key}")], suits_any_year=key in _TOOLS)


def _sections(site: Site, words: Wording) -> Iterator[Thing]:
    """Topics of help, and terms of the glossary."""
    for section in sections_of(site, "help", words):
        key = f"help_{section.anchor}"
        names = [section.heading, *_phrases(key, words)]
        described_by = [words.messages.get(f"keywords.{key}", "")]
        yield Thing([section.path], [section.heading], [section.summary], names, described_by, suits_any_year=True)
    synonyms = [
        _phrases(key.removeprefix("called."), words) for key in words.messages if key.startswith("called.term.")
    ]
    for section in sections_of(site, "glossary", words):
        names = [name.strip() for name in _BETWEEN_TERMS.split(section.heading)]
        names += [other for term, *others in synonyms if term in names for other in others]
        yield Thing(
            [section.path], [section.heading], [section.summary], names, [words.t("keywords.term")], suits_any_year=True
        )


def _ranking(site: Site, market: Market, year: int, words: Wording) -> Thing:
    page = comparison_page(site, Comparison(market, year, [], [], []), words)
    is_first_answer = market.customers == "household" and year == site.newest_years[market]
    names = _phrases(market.commodity, words) if is_first_answer else []
    found_by = [*words_for_market(words, market), str(year), words.t("keywords.ranking"), words.t("keywords.tariff")]
    return Thing([page.path], [page.title], [page.description], names, found_by)


def _trends(site: Site, market: Market, words: Wording) -> Thing:
    page = trends_page(site, market, [], words)
    found_by = [*words_for_market(words, market), *map(str, site.compared_years(market)), words.t("keywords.trend")]
    return Thing([page.path], [page.title], [page.description], [], found_by)


def _tariffs(site: Site, market: Market, words: Wording) -> Iterator[Thing]:
    """Each code opens the calculator on the nearest year that prices it. A dynamic tariff has no bill to show."""
    held: dict[str, list[Period]] = {}
    for pricing in (pricing for _, pricings in site.markets[market].values() for pricing in pricings):
        for tariff in pricing.tariffs:
            if not tariff.dynamic:
                held.setdefault(tariff.code, []).append(pricing.period)
    for code, periods in sorted(held.items()):
        day = site.nearest_day(periods)
        year = Period.year(day.year)
        days = max((each.shared_with(year) for each in periods if each.includes(day)), key=lambda d: d.last - d.first)
        path = addresses.tool_path("calculator", market, **{"from": days.first, "through": days.last}, tariff=code)
        title = words.t(f"browser.tariff_of.{market.commodity}", code=code)
        summary = [words.t("nav.calculator"), words.market(market), words.period(days)]
        found_by = [*words_for_market(words, market), words.t("keywords.tariff")]
        yield Thing([path], [title[0].upper() + title[1:]], summary, [code], found_by)


def _networks(site: Site, words: Wording) -> Iterator[Thing]:
    for network in site.catalogue.networks:
        area = words.text(network.area) if network.area else ""
        summary = [words.t("network.kind"), words.t(f"commodity.{network.commodity}"), area]
        codes = dict.fromkeys(tariff.code for prices in network.prices for tariff in prices.tariffs)
        years = _years(site, [prices.period for prices in network.prices])
        found_by = [words.t("keywords.network"), words.t(f"keywords.{network.commodity}"), area, *codes, years]
        names = [network.name, network.slug, network.ico or "", _short_name(network.name)]
        yield Thing([addresses.network_path(network.slug)], [network.name], summary, names, found_by)


def _short_name(name: str) -> str:
    """People shorten a company's name to its first word."""
    first = re.split(r"[\s,]", name)[0]
    return first if len(first) >= _SHORTEST_NAME and not _TELLS_NO_COMPANY_APART.match(first) else ""


def _names_of(supplier: Supplier) -> list[str]:
    registered = [supplier.name, *(former.name for former in supplier.former_names)]
    return [supplier.name, *supplier.other_names, supplier.ico, *map(_short_name, registered)]


def _supplier(site: Site, supplier: Supplier, words: Wording) -> Thing:
    markets = [market for market in site.held_markets if market in supplier.markets]
    tariffs = (
        tariff for market in markets for pricing in site.pricings_of(supplier, market) for tariff in pricing.tariffs
    )
    found_by = [word for market in markets for word in words_for_market(words, market)]
    found_by += [words_for_tariffs(tariffs), words.t("keywords.tariff"), words.t("keywords.supplier")]
    found_by += [supplier.successor.name] if supplier.successor else []
    summary = words.t("supplier.description", ico=supplier.ico, markets=", ".join(map(words.market, markets)) or "–")
    return Thing([addresses.supplier_path(supplier.slug)], [supplier.name], [summary], _names_of(supplier), found_by)


def _products(site: Site, supplier: Supplier, words: Wording) -> Iterator[Thing]:
    """Each named tariff, in today's list or else the newest. A list for all comes before one with aid."""
    lists = sorted(supplier.price_lists, key=lambda each: (each.period.includes(site.today), each.period, not each.aid))
    newest = {(each.market, tariff.code, tariff.name): each for each in lists for tariff in each.tariffs if tariff.name}
    for (market, code, name), price_list in sorted(newest.items(), key=lambda each: -lists.index(each[1])):
        found_by = [supplier.name, *supplier.other_names, *words_for_market(words, market), words.t("keywords.tariff")]
        summary = [supplier.name, words.list_summary(price_list)]
        yield Thing(
            [addresses.list_path(supplier.slug, price_list.slug)], [f"{name} ({code})"], summary, [name, code], found_by
        )


def _documents(site: Site, supplier: Supplier, words: Wording) -> Iterator[tuple[Period, Thing]]:
    folder = addresses.supplier_path(supplier.slug)
    shared = [" ".join(_names_of(supplier)), words.t("keywords.tariff")]
    for each in sorted(supplier.price_lists, key=lambda each: (each.market.customers != "household", each.aid)):
        path = [folder, addresses.list_path(supplier.slug, each.slug).removeprefix(folder)]
        name = words.list_name(each)
        found_by = [*shared, *words_for_market(words, each.market), words_for_tariffs(each.tariffs)]
        found_by += [name, _years(site, [each.period]), words.t("keywords.aid") if each.aid else ""]
        yield each.period, Thing(path, [f"{supplier.name}: ", name], [words.list_summary(each)], [], found_by)
    for decision in supplier.decisions:
        days = decision.days_in_force or decision.period
        tariffs = (tariff for schedule in decision.schedules for tariff in schedule.tariffs)
        found_by = [*shared, *(word for market in decision.markets for word in words_for_market(words, market))]
        found_by += [words_for_tariffs(tariffs), _years(site, [days]), words.t("keywords.decision")]
        found_by += [decision.amends or "", *decision.earlier_amendments, *decision.repeals]
        title = [words.t("browser.decision", number=""), decision.number]
        summary = [supplier.name, words.decision_summary(decision)]
        yield days, Thing([addresses.decision_path(decision.number)], title, summary, [decision.number], found_by)


def _years(site: Site, periods: Iterable[Period]) -> str:
    """An open end counts no further than next year."""
    years: set[int] = set()
    for period in periods:
        last = max(period.first.year, site.today.year + 1) if period.last == OPEN_END else period.last.year
        years.update(range(period.first.year, last + 1))
    return " ".join(map(str, sorted(years)))
