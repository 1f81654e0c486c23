"""Writes everything that `contents.py` lists."""

import gc
import sys
from collections.abc import Sequence
from functools import partial
from itertools import count
from pathlib import Path

from jinja2 import FileSystemBytecodeCache

from site_builder._internal.base.messages import LANGUAGES, Language
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.site.contents import Files, Pages, files_of, pages_of
from site_builder._internal.site.context import Site
from site_builder._internal.site.layout import SEARCH_FOLDER, page_file, stamped
from site_builder._internal.site.output import replacing, write_files
from site_builder._internal.site.render.renderer import NOT_FOUND, Renderer
from site_builder._internal.site.search.outlines import add_outlines
from site_builder._internal.site.search.pagefind import search_index
from site_builder._internal.site.search.records import Record, record_of

_SUPPLIERS_WORTH_CORES = 12

_Part = Pages | Files
_Records = list[tuple[Language, list[Record]]]


def build_site(site: Site, out: Path) -> int:
    """Writes the site to `out` and returns how many pages it has."""
    parts = list(pages_of(site))
    with replacing(out) as (folder, scratch), search_index() as index:
        searched = [pages for pages in parts if pages.is_searched]
        others: list[_Part] = [*(pages for pages in parts if not pages.is_searched), *files_of(site)]
        done = count(1)

        def add_to_index(records: _Records) -> None:
            for language, own in records:
                index.add(own, language)
            # Pagefind builds on one core, so all the work that it does not need runs beside it.
            if next(done) == len(searched):
                index.start_building()

        worth = 0 if len(site.catalogue.suppliers) >= _SUPPLIERS_WORTH_CORES else sys.maxsize
        # A template that one process has compiled serves the others.
        renderers = [Renderer(site, each, FileSystemBytecodeCache(str(scratch), f"{each}-%s")) for each in LANGUAGES]
        add_outlines(index, site)
        map_in_parallel(
            partial(_write_part, folder, renderers),
            [*searched, *others],
            "Writing the site",
            worth=worth,
            on_result=add_to_index,
        )
        write_files(folder / stamped(f"{SEARCH_FOLDER}/", renderers[0].build_folder), index.files())
    return sum(path != NOT_FOUND for pages in parts for path in pages.paths) * len(LANGUAGES)


def _write_part(folder: Path, renderers: Sequence[Renderer], part: _Part) -> _Records:
    """Returns its records for search."""
    if isinstance(part, Files):
        write_files(folder, [(stamped(name, renderers[0].build_folder), content) for name, content in part.make()])
        return []
    records: _Records = []
    for renderer, made in zip(renderers, part.make([each.words for each in renderers]), strict=True):
        language, pages = renderer.words.language, list(made)
        write_files(folder, [(page_file(page.path, language), renderer.render(page).encode()) for page in pages])
        if part.is_searched:
            records.append((language, [record_of(page) for page in pages]))
    # A template's macros hold their page in a cycle, and the command collects garbage too rarely to free it.
    gc.collect(0)
    return records
