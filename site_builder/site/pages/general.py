"""The pages of which there is one: home, indexes, tools and articles."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from site_builder.billing.sheets import label_for
from site_builder.model.period import Period
from site_builder.model.supplier import Supplier
from site_builder.model.terms import Label, Market
from site_builder.reading.vocabulary import fold
from site_builder.site import addresses
from site_builder.site.context import Site
from site_builder.site.pages.coverage import coverage_page
from site_builder.site.pages.decision import ruled_days
from site_builder.site.prose import article, article_text
from site_builder.site.renderer import NOT_FOUND, Page
from site_builder.site.wording import Wording, wording_of

_UPCOMING_ON_HOME = 12


class Upcoming(NamedTuple):
    period: Period
    supplier: Supplier
    market: Market
    path: str
    basis: str
    verified: bool

    @property
    def label(self) -> Label:
        return label_for(self.basis, self.verified)


def general_pages(site: Site, words: Wording) -> Iterator[Page]:
    catalogue = site.catalogue

    def page(name: str, path: str, template: str, **values: Any) -> Page:
        title = words.t(f"nav.{name}")
        return Page(path, template, title, words.t(f"{name}.description"), values, keywords=title)

    upcoming = _upcoming(site)
    yield Page(
        "", "home", words.t("home.title"), words.t("home.description"), {"upcoming": upcoming[:_UPCOMING_ON_HOME]}
    )
    yield page(
        "suppliers", "suppliers/", "suppliers", suppliers=sorted(catalogue.suppliers, key=lambda s: fold(s.name))
    )
    yield page("decisions", "decisions/", "decisions", years=_decisions_by_year(site))
    yield page("compare", "compare/", "compare", upcoming=upcoming)
    yield page("calculator", "calculator/", "calculator")
    yield page("check", "check-price/", "check-price")
    yield page("search", "search/", "search")._replace(keywords="")
    yield coverage_page(site, words)
    repository = catalogue.settings.repository or ""
    blanks = {
        "root": "../" * (1 + addresses.language_root(words.language).count("/")),
        "repository": repository,
        "action": repository.removeprefix("https://github.com/"),
        "regulator": addresses.REGULATOR,
        "disputes": addresses.DISPUTES,
        "aid_lookup": addresses.AID_LOOKUP,
    }
    for name in ("help", "glossary", "method", "for-suppliers", "open-data"):
        written = page(
            name, f"{name}/", "method" if name == "method" else "article", text=article(name, words.language, blanks)
        )
        yield written._replace(body=article_text(name, words.language))
    yield Page(
        NOT_FOUND,
        "not-found",
        words.t("not_found.title"),
        words.t("not_found.description"),
        {"english": wording_of("en")},
    )


def _upcoming(site: Site) -> list[Upcoming]:
    found = [
        Upcoming(sheet.period, supplier, market, addresses.source_path(supplier, sheet), sheet.basis, sheet.verified)
        for market, suppliers in site.markets.items()
        for supplier, sheets in suppliers.values()
        for sheet in sheets
        if sheet.period.first > site.today
    ]
    return sorted(found, key=lambda each: each.period)


def _decisions_by_year(site: Site) -> list[tuple[int, list[Any]]]:
    years: dict[int, list[Any]] = {}
    held = [(decision, supplier) for supplier in site.catalogue.suppliers for decision in supplier.decisions]
    for decision, supplier in sorted(held, key=lambda each: each[0].number):
        years.setdefault(decision.period.first.year, []).append((decision, supplier, ruled_days(decision, supplier)))
    return sorted(years.items(), reverse=True)
