"""Where things lie in the site's folder, for `build` and `serve` alike."""

import re

from site_builder._internal.base.messages import Language
from site_builder._internal.site.addresses import language_root
from site_builder._internal.site.render.renderer import NOT_FOUND

SEARCH_FOLDER = "pagefind"
BROWSERS_CATALOGUE = "check-list/catalogue.json"
# Files that fit only their own build's pages and each other.
_STAMPED = ("assets/", "calculator/data/", BROWSERS_CATALOGUE, "search/", f"{SEARCH_FOLDER}/")
# Other sites link to the pictures, and a page whose build is gone still needs its guard.
_LASTING = ("assets/icon.svg", "assets/preview.png", "assets/guard.js")


def page_file(path: str, language: Language) -> str:
    return language_root(language) + path + ("" if path == NOT_FOUND else "index.html")


def stamped(name: str, build_folder: str) -> str:
    """Where a file that is no page lies in the site."""
    return build_folder + name if name.startswith(_STAMPED) and name not in _LASTING else name


def unstamped(name: str) -> str:
    """A file's name without the folder of whichever build it is asked for in."""
    return re.sub(r"^build/[0-9a-f]+/", "", name)
