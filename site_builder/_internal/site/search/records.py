"""What Pagefind is told of a page: its prose alone. Names and codes are matched by `known.py`."""

import re
from typing import NamedTuple

from site_builder._internal.site.render.catalogue_markdown import STAR_BETWEEN_DIGITS
from site_builder._internal.site.render.renderer import Page

# A star between digits is no markup: without it, a result would quote 3*25 as 325.
_MARKDOWN_SIGNS = re.compile(
    rf"(?s:```.*?```)|\]\([^)]*\)|[_`#\[\]]|\*(?<!{STAR_BETWEEN_DIGITS.pattern})|\{{[^}}]*\}}|^\s*[-:] ", re.MULTILINE
)


class Record(NamedTuple):
    """Pagefind searches all but `url`, which gives the page's path."""

    url: str
    title: str
    summary: str
    content: str


def record_of(page: Page) -> Record:
    content = " ".join(_MARKDOWN_SIGNS.sub("", page.body).split())
    return Record(f"/{page.path}", page.title, page.description, content)
