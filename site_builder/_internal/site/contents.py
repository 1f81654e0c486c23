"""What the site holds, listed without being worked out. `build` makes all of it, and `serve` what is asked for."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from site_builder._internal.base.messages import LANGUAGES, Language
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.checking.cap_schema import schema_json
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import MARKETS, Market
from site_builder._internal.reading.values.schemas import standalone_schema
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports import calculator_data, feeds, json_api, prices_csv
from site_builder._internal.site.exports.trends_csv import trends_csv
from site_builder._internal.site.figures.trends import trends_of
from site_builder._internal.site.layout import BROWSERS_CATALOGUE
from site_builder._internal.site.pages.areas import ranked_areas, ranking_path
from site_builder._internal.site.pages.comparison import compare, comparison_page
from site_builder._internal.site.pages.decision import decision_page
from site_builder._internal.site.pages.general import GENERAL
from site_builder._internal.site.pages.moved import former_paths, moved_pages
from site_builder._internal.site.pages.network import network_page
from site_builder._internal.site.pages.supplier import supplier_pages
from site_builder._internal.site.pages.trends import trends_page
from site_builder._internal.site.render.renderer import NOT_FOUND, Page
from site_builder._internal.site.render.wording import Wording, wording_of
from site_builder._internal.site.runtime.engine import catalogue_json
from site_builder._internal.site.search.known import known_json
from site_builder._internal.site.search.outlines import OUTLINED
from site_builder._internal.writing.list_templates import WRITERS, templates_for

File = tuple[str, bytes]
_MakePages = Callable[[Sequence[Wording]], Iterable[Iterable[Page]]]
_Sums = TypeVar("_Sums")


class Pages(NamedTuple):
    """Pages that are worked out together. `make` gives exactly `paths`, once for each language that it is given."""

    paths: Sequence[str]
    make: _MakePages
    # Pages that the full text leaves out, or knows by their sections, are written while it indexes.
    is_searched: bool = True
    is_in_sitemap: bool = True


class Files(NamedTuple):
    """Other files that are worked out together. The name of each starts with one of `prefixes`."""

    prefixes: tuple[str, ...]
    make: Callable[[], Iterable[File]]


def pages_of(site: Site) -> Iterator[Pages]:
    for path, make in GENERAL.items():
        is_searched = path.rstrip("/") not in ("", "search", NOT_FOUND, *OUTLINED)
        yield Pages([path], _alone(partial(make, site)), is_searched)
    for network in site.catalogue.networks:
        yield Pages([addresses.network_path(network.slug)], _alone(partial(network_page, site, network)))
    for supplier in site.catalogue.suppliers:
        paths = [
            addresses.supplier_path(supplier.slug),
            *(addresses.list_path(supplier.slug, each.slug) for each in supplier.price_lists),
            *(addresses.decision_path(decision.number) for decision in supplier.decisions),
        ]
        yield Pages(paths, _in_each_language(partial(_supplier_pages, site, supplier)))
        if supplier.former_slugs:
            moved = _in_each_language(partial(moved_pages, supplier))
            yield Pages(list(former_paths(supplier)), moved, is_searched=False, is_in_sitemap=False)
    for market in site.held_markets:
        trends = _from_sums(partial(trends_of, site, market), partial(trends_page, site, market))
        yield Pages([addresses.trends_path(market)], trends, is_searched=False)
        for year in site.compared_years(market):
            for area in (None, *ranked_areas(site, market, year)):
                ranking = _from_sums(partial(compare, site, market, year, area), partial(comparison_page, site))
                yield Pages([ranking_path(market, year, area)], ranking, is_searched=False)


def files_of(site: Site) -> Iterator[Files]:
    yield Files(("assets/",), _assets)
    if runtime := site.runtime:
        yield from (Files((bundle.folder,), bundle.files) for bundle in runtime.bundles)
        yield Files((BROWSERS_CATALOGUE,), lambda: [(BROWSERS_CATALOGUE, catalogue_json(runtime.catalogue))])
    yield Files((json_api.API + "prices.csv",), partial(_prices_csv, site))
    yield Files(("feed.xml",), lambda: [("feed.xml", feeds.feed(site))])
    yield Files((addresses.GUIDE_SCHEMA,), lambda: [(addresses.GUIDE_SCHEMA, standalone_schema("guide"))])
    yield Files(("sitemap",), partial(_sitemaps, site))
    for language in LANGUAGES:
        yield Files((f"search/{language}.json",), partial(_known, site, language))
    for market in site.held_markets:
        yield Files((addresses.trends_csv_path(market),), partial(_trends_csv, site, market))
    yield Files((json_api.API,), partial(json_api.general_files, site))
    yield Files(("calculator/data/",), partial(calculator_data.general_files, site))
    for market in MARKETS:
        yield Files((f"calculator/data/{market.slug}-",), partial(calculator_data.year_files, site, market))
    for supplier in site.catalogue.suppliers:
        folders = (f"{json_api.API}decisions/", "schemas/", "downloads/")
        prefixes = (folder + decision.slug for decision in supplier.decisions for folder in folders)
        own = (f"{json_api.API}suppliers/{slug}." for slug in (supplier.slug, *supplier.former_slugs))
        yield Files((*own, *prefixes), partial(_supplier_files, site, supplier))


def _supplier_pages(site: Site, supplier: Supplier, words: Wording) -> Iterator[Page]:
    yield from supplier_pages(site, supplier, words)
    for decision in supplier.decisions:
        yield decision_page(site, supplier, decision, words)


def _in_each_language(make: Callable[[Wording], Iterable[Page]]) -> _MakePages:
    return lambda languages: map(make, languages)


def _alone(make: Callable[[Wording], Page]) -> _MakePages:
    return _in_each_language(lambda words: [make(words)])


def _from_sums(work_out: Callable[[], _Sums], make: Callable[[_Sums, Wording], Page]) -> _MakePages:
    """One page, whose bills are worked out once for all its languages."""
    return lambda languages: _alone(partial(make, work_out()))(languages)


def _known(site: Site, language: Language) -> Iterator[File]:
    yield f"search/{language}.json", known_json(site, wording_of(language))


def _trends_csv(site: Site, market: Market) -> Iterator[File]:
    yield addresses.trends_csv_path(market), trends_csv(site, market)


def _supplier_files(site: Site, supplier: Supplier) -> Iterator[File]:
    yield from json_api.supplier_files(supplier, site.catalogue.settings.fictional)
    published_at = str(site.base_url) if site.base_url.origin else site.catalogue.settings.site
    for decision in supplier.decisions:
        yield addresses.schema_path(decision.number), schema_json(decision)
    templates = [each for decision in supplier.decisions for each in templates_for(supplier, decision, published_at)]
    for suffix, write in WRITERS.items():
        for each in templates:
            yield addresses.template_path(each.ruling.decision.number, each.customers, suffix), write(each)


def _prices_csv(site: Site) -> Iterator[File]:
    rows = (prices_csv.supplier_rows(site, supplier) for supplier in site.catalogue.suppliers)
    yield json_api.API + "prices.csv", b"".join([prices_csv.HEADER, *rows])


def _sitemaps(site: Site) -> Iterator[File]:
    listed = (pages for pages in pages_of(site) if pages.is_in_sitemap)
    return feeds.sitemaps(site, [path for pages in listed for path in pages.paths if path != NOT_FOUND])


def _assets() -> Iterator[File]:
    assets = TEMPLATES / "assets"
    # The style sheets are joined in the order of their names, to be one request.
    yield "assets/site.css", b"\n".join(path.read_bytes() for path in sorted(assets.glob("styles/*.css")))
    for path in (*assets.rglob("*.js"), *assets.glob("*.svg"), *assets.glob("*.png")):
        yield path.relative_to(TEMPLATES).as_posix(), path.read_bytes()
