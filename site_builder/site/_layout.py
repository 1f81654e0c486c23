"""Where things lie in the site's folder, for `build` and `serve` alike."""

from site_builder.model.terms import Language
from site_builder.site.addresses import language_root
from site_builder.site.renderer import NOT_FOUND

SEARCH_FOLDER = "pagefind"


def page_file(path: str, language: Language) -> str:
    return language_root(language) + path + ("" if path == NOT_FOUND else "index.html")
