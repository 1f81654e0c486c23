"""Puts the outputs together."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from site_builder.checking.cap_schema import schema_json
from site_builder.list_templates import WRITERS, templates_for
from site_builder.model.supplier import Supplier
from site_builder.model.terms import LANGUAGES, MARKETS, Market
from site_builder.parallel import map_in_parallel
from site_builder.resources import TEMPLATES
from site_builder.site import addresses, api, calculator_data, feeds, prices_csv
from site_builder.site.context import Site
from site_builder.site.output import replacing, write_files
from site_builder.site.pages.comparison import compare, comparison_page
from site_builder.site.pages.decision import decision_page
from site_builder.site.pages.general import general_pages
from site_builder.site.pages.supplier import supplier_pages
from site_builder.site.renderer import NOT_FOUND, Page, Renderer
from site_builder.site.search import indexing, search_record
from site_builder.site.wording import Wording

_SUPPLIERS_WORTH_CORES = 12
_COMPARISONS_WORTH_CORES = 40


def build_site(site: Site, out: Path) -> int:
    """Writes the site to `out` and returns how many pages it has."""
    with replacing(out) as (folder, scratch):
        builder = _Builder(site, folder, scratch / "search")
        paths = builder.write_searchable_pages()
        # Pagefind mostly uses one core, so all the work that it does not need runs beside it.
        with indexing(scratch / "search", folder / "pagefind"):
            paths += builder.write_comparisons()
            builder.write_data(paths)
    return len(paths) * len(LANGUAGES)


class _Builder:
    def __init__(self, site: Site, folder: Path, records: Path) -> None:
        self._site = site
        self._folder = folder
        self._records = records
        self._renderers = [Renderer(site, language) for language in LANGUAGES]

    def write_searchable_pages(self) -> list[str]:
        site = self._site
        groups = [partial(general_pages, site), *(partial(self._pages_of, each) for each in site.catalogue.suppliers)]
        written = map_in_parallel(self._write_each_language, groups, "Writing pages", worth=_SUPPLIERS_WORTH_CORES)
        return [path for paths in written for path in paths if path != NOT_FOUND]

    def write_comparisons(self) -> list[str]:
        compared = [(market, year) for market in MARKETS for year in self._site.compared_years(market)]
        written = map_in_parallel(
            lambda each: self._write_comparison(*each), compared, "Comparing prices", worth=_COMPARISONS_WORTH_CORES
        )
        return [path for paths in written for path in paths]

    def write_data(self, paths: list[str]) -> None:
        site = self._site
        suppliers = site.catalogue.suppliers
        rows = map_in_parallel(self._write_supplier_data, suppliers, "Writing data", worth=_SUPPLIERS_WORTH_CORES)
        files = chain(
            [(api.API + "prices.csv", b"".join([prices_csv.HEADER, *rows])), ("feed.xml", feeds.feed(site))],
            feeds.sitemaps(site, paths),
            api.general_files(site),
            calculator_data.general_files(site),
            *(calculator_data.year_files(site, market) for market in MARKETS),
            _assets(),
        )
        write_files(self._folder, files)

    def _pages_of(self, supplier: Supplier, words: Wording) -> Iterator[Page]:
        yield from supplier_pages(self._site, supplier, words)
        for decision in supplier.decisions:
            yield decision_page(self._site, supplier, decision, words)

    def _write_comparison(self, market: Market, year: int) -> list[str]:
        comparison = compare(self._site, market, year)
        return self._write_each_language(lambda words: [comparison_page(self._site, comparison, words)])

    def _write_each_language(self, pages_in: Callable[[Wording], Iterable[Page]]) -> list[str]:
        paths: dict[str, None] = {}
        for renderer in self._renderers:
            language = renderer.words.language
            for page in pages_in(renderer.words):
                paths[page.path] = None
                name = addresses.language_root(language) + page.path + ("" if page.path == NOT_FOUND else "index.html")
                write_files(self._folder, [(name, renderer.render(page).encode())])
                if page.keywords:
                    write_files(self._records, [search_record(page, language)])
        return list(paths)

    def _write_supplier_data(self, supplier: Supplier) -> bytes:
        write_files(self._folder, api.supplier_files(supplier))
        write_files(self._folder, self._downloads(supplier))
        return prices_csv.supplier_rows(self._site, supplier)

    def _downloads(self, supplier: Supplier) -> Iterator[tuple[str, bytes]]:
        base_url = self._site.base_url
        published_at = str(base_url) if base_url.origin else self._site.catalogue.settings.site
        for decision in supplier.decisions:
            yield addresses.schema_path(decision.number), schema_json(decision)
            for template in templates_for(supplier, decision, published_at):
                for suffix, write in WRITERS.items():
                    yield (addresses.template_path(decision.number, template.customers, suffix), write(template))


def _assets() -> Iterator[tuple[str, bytes]]:
    assets = TEMPLATES / "assets"
    # The style sheets are joined in the order of their names, to be one request.
    yield "assets/site.css", b"\n".join(path.read_bytes() for path in sorted(assets.glob("styles/*.css")))
    for path in (*assets.rglob("*.js"), *assets.glob("*.svg")):
        yield path.relative_to(TEMPLATES).as_posix(), path.read_bytes()
