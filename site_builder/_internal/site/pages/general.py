"""The pages of which there is one: home, indexes, tools and articles."""

from collections.abc import Callable
from datetime import timedelta
from functools import partial
from typing import Any, NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.billing.pricings import label_for
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Label, Market
from site_builder._internal.reading.vocabulary import fold
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.figures.trends import trends_of
from site_builder._internal.site.pages.comparison import compare, comparison_page
from site_builder._internal.site.pages.coverage import coverage_page
from site_builder._internal.site.pages.home import headlines, home_page
from site_builder._internal.site.pages.indexes import (
    DecisionRow,
    decision_row,
    network_row,
    supplier_row,
    unchanged_days,
)
from site_builder._internal.site.pages.trends import trends_page
from site_builder._internal.site.render.prose import article, article_text
from site_builder._internal.site.render.renderer import NOT_FOUND, Page
from site_builder._internal.site.render.wording import Wording, wording_of

_GITHUB = "https://github.com/"
_ANNOUNCED_AHEAD = timedelta(days=366)


class Upcoming(NamedTuple):
    period: Period
    supplier: Supplier
    market: Market
    path: str
    basis: str
    verified: bool
    aid: bool = False

    @property
    def label(self) -> Label:
        return label_for(self.basis, self.verified)


def _page(name: str, path: str, words: Wording, **values: Any) -> Page:
    return Page(path, path.rstrip("/"), words.t(f"nav.{name}"), words.t(f"{name}.description"), values)


def _suppliers(site: Site, words: Wording) -> Page:
    in_order = sorted(site.catalogue.suppliers, key=lambda supplier: fold(supplier.name))
    rows = [supplier_row(site, supplier, words) for supplier in in_order]
    current = [row for row in rows if site.status_of(row.periods) == "current"]
    others = [row for row in rows if site.status_of(row.periods) != "current"]
    unchanged = unchanged_days(site, current)
    return _page("suppliers", "suppliers/", words, current=current, others=others, unchanged=unchanged)


def _decisions(site: Site, words: Wording) -> Page:
    """Those in force, then the others by year."""
    current: list[DecisionRow] = []
    years: dict[int, list[DecisionRow]] = {}
    rows = [decision_row(site, supplier, each) for supplier in site.catalogue.suppliers for each in supplier.decisions]
    for row in sorted(rows, key=lambda row: (row.decision.period.first, row.decision.number), reverse=True):
        is_current = site.status_of(row.periods) == "current"
        group = current if is_current else years.setdefault(row.decision.period.first.year, [])
        group.append(row)
    days = {"unchanged": unchanged_days(site, current), "held": merged(days for row in rows for days in row.periods)}
    return _page("decisions", "decisions/", words, current=current, years=years, count=len(rows), **days)


def _networks(site: Site, words: Wording) -> Page:
    return _page("networks", "networks/", words, networks=[network_row(site, each) for each in site.catalogue.networks])


def _compare(site: Site, words: Wording) -> Page:
    """Opens on the first market's newest ranking."""
    own = _page("compare", "compare/", words)
    if not site.newest_years:
        return own._replace(template="empty")
    market, year = next(iter(site.newest_years.items()))
    ranking = comparison_page(site, compare(site, market, year), words)
    return own._replace(template=ranking.template, values={**ranking.values, "upcoming": _upcoming(site)})


def _trends_index(site: Site, words: Wording) -> Page:
    own = _page("trends", "trends/", words)
    if not site.held_markets:
        return own._replace(template="empty")
    market = site.held_markets[0]
    return own._replace(values=trends_page(site, market, trends_of(site, market), words).values)


def _action(site: Site, words: Wording) -> dict[str, str]:
    """Where a workflow finds our GitHub action, and what to say if the site does not know."""
    repository = site.catalogue.settings.repository or ""
    if repository.startswith(_GITHUB):
        return {"action": repository.removeprefix(_GITHUB), "action_hint": ""}
    return {"action": "OWNER/cenostrop", "action_hint": words.t("no_repository.action")}


def _check_list(site: Site, words: Wording) -> Page:
    """Its `settings` go to the script. Without a runtime there are none, and the page says that it is off."""
    settings = site.runtime and {
        "python": site.runtime.python.to_download(),
        "engine": site.runtime.engine.to_download(),
        "most_bytes": limits.PDF_BYTES,
        "built": site.today.isoformat(),
        **_action(site, words),
    }
    return _page("check-list", "check-list/", words, settings=settings)


def _article(name: str, site: Site, words: Wording) -> Page:
    repository = site.catalogue.settings.repository or ""
    blanks = {
        "root": "../" * (1 + addresses.language_root(words.language).count("/")),
        "repository": repository,
        **_action(site, words),
        "install_hint": "" if repository else words.t("no_repository.install"),
        "regulator": addresses.REGULATOR,
        "disputes": addresses.DISPUTES,
        "aid_lookup": addresses.AID_LOOKUP,
    }
    page = _page(name, f"{name}/", words, text=article(name, words.language, blanks))
    template = name if name in ("method", "open-data") else "article"
    return page._replace(template=template, body=article_text(name, words.language))


def _not_found(site: Site, words: Wording) -> Page:
    title, description = words.t("not_found.title"), words.t("not_found.description")
    return Page(NOT_FOUND, "not-found", title, description, {"english": wording_of("en")})


def _upcoming(site: Site) -> list[Upcoming]:
    found = [
        Upcoming(s.period, supplier, market, addresses.source_path(supplier, s), s.basis, s.verified, s.aid)
        for market, suppliers in site.markets.items()
        for supplier, pricings in suppliers.values()
        for s in pricings
        if site.today < s.period.first <= site.today + _ANNOUNCED_AHEAD
    ]
    return sorted(found, key=lambda each: each.period)


GENERAL: dict[str, Callable[[Site, Wording], Page]] = {
    "": lambda site, words: home_page(site, headlines(site), words),
    "suppliers/": _suppliers,
    "decisions/": _decisions,
    "networks/": _networks,
    "compare/": _compare,
    "trends/": _trends_index,
    "calculator/": lambda _, words: _page("calculator", "calculator/", words),
    "check-price/": lambda _, words: _page("check", "check-price/", words),
    "check-list/": _check_list,
    "search/": lambda _, words: _page("search", "search/", words),
    "coverage/": coverage_page,
    **{f"{name}/": partial(_article, name) for name in ("help", "glossary", "method", "for-suppliers", "open-data")},
    NOT_FOUND: _not_found,
}
