"""Writes everything that `_contents.py` lists."""

from collections.abc import Sequence
from pathlib import Path

from site_builder.model.terms import LANGUAGES
from site_builder.parallel import map_in_parallel
from site_builder.site._contents import File, Files, Pages, files_of, pages_of
from site_builder.site._layout import SEARCH_FOLDER, page_file
from site_builder.site._pagefind import SearchIndex, search_index
from site_builder.site.context import Site
from site_builder.site.output import replacing, write_files
from site_builder.site.renderer import NOT_FOUND, Renderer
from site_builder.site.search import search_record

_SUPPLIERS_WORTH_CORES = 12


def build_site(site: Site, out: Path) -> int:
    """Writes the site to `out` and returns how many pages it has."""
    parts = list(pages_of(site))
    with replacing(out) as (folder, _), search_index() as index:
        writer = _Writer(site, folder, index)
        writer.write([pages for pages in parts if pages.is_searched], "Writing pages")
        # Pagefind builds on one core, so all the work that it does not need runs beside it.
        index.start_building()
        writer.write([*(pages for pages in parts if not pages.is_searched), *files_of(site)], "Writing data")
        write_files(folder / SEARCH_FOLDER, index.files())
    return sum(path != NOT_FOUND for pages in parts for path in pages.paths) * len(LANGUAGES)


class _Writer:
    def __init__(self, site: Site, folder: Path, index: SearchIndex) -> None:
        self._folder = folder
        self._index = index
        self._renderers = [Renderer(site, language) for language in LANGUAGES]
        self._is_large = len(site.catalogue.suppliers) >= _SUPPLIERS_WORTH_CORES

    def write(self, parts: Sequence[Pages | Files], label: str) -> None:
        worth = 0 if self._is_large else len(parts) + 1
        map_in_parallel(self._write_part, parts, label, worth=worth, on_result=self._index.add)

    def _write_part(self, part: Pages | Files) -> list[File]:
        """Returns its records for search."""
        if isinstance(part, Files):
            write_files(self._folder, part.make())
            return []
        records = []
        for renderer in self._renderers:
            language = renderer.words.language
            for page in part.make(renderer.words):
                write_files(self._folder, [(page_file(page.path, language), renderer.render(page).encode())])
                if page.keywords and part.is_searched:
                    records.append(search_record(page, language))
        return records
