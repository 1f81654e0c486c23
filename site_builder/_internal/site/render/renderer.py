"""A page's description to its HTML."""

from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined

from site_builder._internal.base.messages import LANGUAGES, Language
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.model.provenance import is_checked
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.render.catalogue_markdown import catalogue_prose
from site_builder._internal.site.render.price_tables import band_clauses_of
from site_builder._internal.site.render.wording import wording_of
from site_builder._internal.site.stamp import build_folder_of

NOT_FOUND = "404.html"


class Page(NamedTuple):
    """`body` is its prose, for search. `keywords` is a released field, which only `_compat` fills and reads."""

    path: str
    template: str
    title: str
    description: str
    values: Mapping[str, Any] = {}
    data_file: str | None = None
    api_file: str = "index.json"
    keywords: str = ""
    body: str = ""


class Renderer:
    def __init__(self, site: Site, language: Language, compiled: BytecodeCache | None = None) -> None:
        self._site = site
        self.build_folder = build_folder_of(site)
        self.words = words = wording_of(language)
        self._environment = Environment(
            loader=FileSystemLoader(TEMPLATES),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            # It lengthens compiling and speeds no page up.
            optimized=False,
            bytecode_cache=compiled,
        )
        # As a filter, the text for a fixed key is looked up once, when the template is compiled.
        self._environment.filters["t"] = words.t
        self._environment.globals.update(
            site=site,
            words=words,
            addresses=addresses,
            build_folder=self.build_folder,
            language=language,
            is_fictional=site.catalogue.settings.fictional,
            site_title=words.text(site.catalogue.settings.title),
            prose=lambda text: catalogue_prose(words.text(text)),
            band_clauses_of=band_clauses_of,
            is_checked=is_checked,
            intervals=lambda periods: " ".join(f"{first}/{last}" for first, last in periods),
            browser_messages={
                key.removeprefix("browser."): text for key, text in words.messages.items() if key.startswith("browser.")
            },
        )

    def render(self, page: Page) -> str:
        base_url = self._site.base_url
        prefix = addresses.language_root(self.words.language)
        # The 404 page is served at any depth, so it alone cannot link relatively.
        is_not_found = page.path == NOT_FOUND
        root = base_url.path if is_not_found else "../" * (prefix + page.path).count("/") or "./"
        in_each_language = {
            each: addresses.language_root(each) + ("" if is_not_found else page.path) for each in LANGUAGES
        }
        return self._environment.get_template(f"pages/{page.template}.html").render(
            page.values,
            page=page,
            section=page.path.partition("/")[0] + "/",
            root=root,
            home=root + prefix,
            translations=in_each_language,
            canonical_root=str(base_url) if base_url.origin else root,
            **self._repository_links(page, f"{base_url}{prefix}{page.path}"),
        )

    def _repository_links(self, page: Page, address: str) -> dict[str, str | None]:
        settings = self._site.catalogue.settings
        if settings.repository is None:
            return {"data_url": None, "report_url": None}
        path = quote(f"{settings.branch}/{settings.directory}/{page.data_file or ''}", errors="replace")
        form = urlencode({"template": "wrong-price.yml", "title": page.title, "page": address})
        return {
            "data_url": f"{settings.repository}/{'blob' if page.data_file else 'tree'}/{path}",
            "report_url": f"{settings.repository}/issues/new?{form}",
        }
