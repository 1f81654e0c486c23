"""What Pagefind is told of a page: a short record, which is quicker to index and can hold keywords."""

import re
from typing import NamedTuple
from zlib import crc32

from site_builder.site.prose import _TIMES
from site_builder.site.renderer import Page

# A star between digits is no markup: without it, a result would quote 3*25 as 325.
_MARKDOWN_SIGNS = re.compile(
    rf"(?s:```.*?```)|\]\([^)]*\)|[_`#\[\]]|\*(?<!{_TIMES.pattern})|\{{[^}}]*\}}|^\s*[-:] ", re.MULTILINE
)


class Record(NamedTuple):
    """Pagefind searches all but `url`, which gives the page's path."""

    url: str
    title: str
    summary: str
    content: str


def record_of(page: Page) -> Record:
    # Pagefind's time goes by the word, so keywords that the title or the summary has are not given again.
    shown = {*page.title.split(), *page.description.split()}
    # It drops a record that has no word beside those two.
    keywords = [word for word in page.keywords.split() if word not in shown] or page.keywords.split()
    # search.js quotes only what stands between the two pilcrows, never the keywords.
    content = " ".join(["¶", *_MARKDOWN_SIGNS.sub("", page.body).split(), "¶", *keywords])
    # Pagefind compares each address with all the earlier ones. Those of unequal length are told apart at once.
    return Record(f"/{page.path}#{'-' * (crc32(page.path.encode()) % 256)}", page.title, page.description, content)
