"""What Pagefind is told of a page: its prose alone. Names and codes are matched by `known.py`."""

import re
from typing import NamedTuple

from site_builder._internal.site.render.catalogue_markdown import STAR_BETWEEN_DIGITS
from site_builder._internal.site.render.renderer import Page

_MARKDOWN_SIGNS = re.compile(
    rf"""
      (?s: ``` .*? ``` )                    # a block of code
    | \] \( [^)]* \)                        # a link's address
    | [_`\#\[\]]
    | \* (?<!{STAR_BETWEEN_DIGITS.pattern}) # but not that of 3*25, which a result would quote as 325
    | \{{ [^}}]* \}}                        # a heading's {{#anchor}}
    | ^ \s* [-:] [ ]                        # the start of a point or a definition
    """,
    re.VERBOSE | re.MULTILINE,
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
