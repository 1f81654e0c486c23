"""Pages with the `keywords` that search once found them by."""

from collections.abc import Iterable, Iterator

from site_builder._internal.model.decision import Decision
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.pages import coverage
from site_builder._internal.site.pages import decision as of_decision
from site_builder._internal.site.pages import supplier as of_supplier
from site_builder._internal.site.pages.general import GENERAL
from site_builder._internal.site.render.renderer import NOT_FOUND, Page
from site_builder._internal.site.render.wording import Wording
from site_builder._internal.site.search.keywords import words_for_market, words_for_tariffs


def keywords(
    words: Wording,
    supplier: Supplier,
    markets: Iterable[Market],
    tariffs: Iterable[Tariff],
    numbers: Iterable[str | None],
) -> str:
    found = [supplier.name, *supplier.aliases, "IČO", supplier.ico]
    for market in markets:
        found += words_for_market(words, market)
    found.append(words_for_tariffs(tariffs))
    for number in filter(None, numbers):
        found += [number, number.lstrip("0")]
    return " ".join(dict.fromkeys([*found, words.t("keywords.tariff")]))


def supplier_pages(site: Site, supplier: Supplier, words: Wording) -> Iterator[Page]:
    markets = [market for market in site.held_markets if market in supplier.markets]
    tariffs = [tariff for market in markets for each in site.pricings_of(supplier, market) for tariff in each.tariffs]
    by_path = {addresses.supplier_path(supplier.slug): keywords(words, supplier, markets, tariffs, [])}
    for each in supplier.price_lists:
        path = addresses.list_path(supplier.slug, each.slug)
        by_path[path] = keywords(words, supplier, [each.market], each.tariffs, [each.decision])
    for page in of_supplier.supplier_pages(site, supplier, words):
        yield page._replace(keywords=by_path.get(page.path, ""))


def decision_page(site: Site, supplier: Supplier, decision: Decision, words: Wording) -> Page:
    tariffs = [tariff for schedule in decision.schedules for tariff in schedule.tariffs]
    chain = of_decision.amendment_chain(decision, supplier)
    numbers = [decision.number, *decision.repeals, *(link.number for link in chain)]
    page = of_decision.decision_page(site, supplier, decision, words)
    return page._replace(keywords=keywords(words, supplier, decision.markets, tariffs, numbers))


def coverage_page(site: Site, words: Wording) -> Page:
    return _found_by_title(coverage.coverage_page(site, words), words)


def general_pages(site: Site, words: Wording) -> Iterator[Page]:
    for path, make in GENERAL.items():
        page = make(site, words)
        yield page if path in ("", "search/", NOT_FOUND) else _found_by_title(page, words)


def _found_by_title(page: Page, words: Wording) -> Page:
    name = "check" if page.path == "check-price/" else page.path.rstrip("/")
    return page._replace(keywords=f"{page.title} {words.messages.get(f'keywords.{name}', '')}")
