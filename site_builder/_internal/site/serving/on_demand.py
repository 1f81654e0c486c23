"""Any one file of a site, made when it is asked for, with the bytes that `build` would write."""

import sys
import threading
from collections.abc import Collection
from functools import cached_property
from itertools import product
from pathlib import Path

from jinja2 import BytecodeCache
from jinja2.bccache import Bucket

from site_builder._internal.base.messages import LANGUAGES, Language
from site_builder._internal.site.contents import Files, Pages, files_of, pages_of
from site_builder._internal.site.context import Site
from site_builder._internal.site.layout import SEARCH_FOLDER, page_file, unstamped
from site_builder._internal.site.render.renderer import Renderer
from site_builder._internal.site.render.wording import wording_of
from site_builder._internal.site.search.outlines import add_outlines
from site_builder._internal.site.search.pagefind import search_index
from site_builder._internal.site.search.records import Record, record_of

# Markdown and the site's caches serve one thread at a time.
_making = threading.Lock()
_indexing = threading.Lock()


class _CompiledTemplates(BytecodeCache):
    """Compiling takes far longer than rendering one page, so it outlasts a site. Jinja notices an edited template."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._code:
            bucket.bytecode_from_string(self._code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()

    def clear(self) -> None:
        self._code.clear()


_compiled = {language: _CompiledTemplates() for language in LANGUAGES}


def forget_templates(changed: Collection[Path]) -> None:
    """Drops what was remembered of these files in templates/. Pages and assets are read anew for each site."""
    if all(path.suffix == ".html" or path.is_relative_to("assets") for path in changed):
        return
    with _making:
        for compiled in _compiled.values():
            compiled.clear()
        modules = [module for name, module in list(sys.modules.items()) if name.startswith("site_builder.")]
        for remembering in (each for module in modules for each in vars(module).values()):
            if hasattr(remembering, "cache_clear"):
                remembering.cache_clear()


class OnDemand:
    def __init__(self, site: Site) -> None:
        self.site = site
        self._made: dict[str, bytes] = {}
        self._renderers: dict[Language, Renderer] = {}
        self._finished: set[Files] = set()
        self._is_indexed = False

    def file(self, name: str) -> bytes | None:
        """`name` is a path in the site's folder, such as en/suppliers/index.html."""
        name = unstamped(name)
        if name.startswith(f"{SEARCH_FOLDER}/"):
            self._index()
        elif name not in self._made:
            with _making:
                if name in self._pages:
                    self._render(*self._pages[name])
                else:
                    self._make_files(name)
        return self._made.get(name)

    @cached_property
    def _parts(self) -> list[Pages]:
        return list(pages_of(self.site))

    @cached_property
    def _pages(self) -> dict[str, tuple[Pages, str, Language]]:
        return {
            page_file(path, language): (part, path, language)
            for part in self._parts
            for path in part.paths
            for language in LANGUAGES
        }

    @cached_property
    def _files(self) -> list[Files]:
        return list(files_of(self.site))

    def _render(self, part: Pages, path: str, language: Language) -> None:
        if language not in self._renderers:
            self._renderers[language] = Renderer(self.site, language, _compiled[language])
        renderer = self._renderers[language]
        (pages,) = part.make([renderer.words])
        page = next(page for page in pages if page.path == path)
        self._made[page_file(path, language)] = renderer.render(page).encode()

    def _make_files(self, name: str) -> None:
        def closeness(files: Files) -> int:
            return max(len(prefix) for prefix in files.prefixes if name.startswith(prefix))

        likely = [files for files in self._files if name.startswith(files.prefixes) and files not in self._finished]
        for files in sorted(likely, key=closeness, reverse=True):
            if name not in self._made:
                self._made.update(files.make())
                self._finished.add(files)

    def _index(self) -> None:
        """This takes as long as a good part of a build, so pages are let in between its steps."""
        with _indexing:
            if self._is_indexed:
                return
            with _making:
                searched = [part for part in self._parts if part.is_searched]
            with search_index() as index:
                add_outlines(index, self.site)
                for part, language in product(searched, LANGUAGES):
                    index.add(_search_records(part, language), language)
                index.start_building()
                self._made.update({f"{SEARCH_FOLDER}/{name}": content for name, content in index.files()})
            self._is_indexed = True


def _search_records(part: Pages, language: Language) -> list[Record]:
    with _making:
        (pages,) = part.make([wording_of(language)])
        return [record_of(page) for page in pages]
