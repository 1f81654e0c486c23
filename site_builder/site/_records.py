"""What Pagefind is told of a page: a short record, which is quicker to index and can hold keywords."""

import re
from html import escape
from zlib import crc32

from site_builder.model.terms import Language
from site_builder.site.renderer import Page


def record_of(page: Page, language: Language) -> tuple[str, bytes]:
    """A name and HTML. The name gives the page's path: in the HTML, Pagefind would index its words too."""
    body = re.sub(r"(?s:```.*?```)|\]\([^)]*\)|[*_`#\[\]]|\{[^}]*\}|^\s*[-:] ", "", page.body, flags=re.MULTILINE)
    # Pagefind's time goes by the word, so keywords that the title or the summary has are not given again.
    shown = {*page.title.split(), *page.description.split()}
    keywords = " ".join(word for word in page.keywords.split() if word not in shown)
    # search.js quotes only what stands between the two pilcrows, never the keywords.
    html = (
        f'<html lang="{language}"><body><h1>{escape(page.title)}</h1>'
        f'<p data-pagefind-meta="summary">{escape(page.description)}</p>'
        f"<p>¶ {escape(body)} ¶</p><p>{escape(keywords)}</p></body></html>"
    )
    # Pagefind compares each name with all the earlier ones. Names of unequal length are told apart at once.
    return f"{page.path}#{'-' * (crc32(page.path.encode()) % 64)}", html.encode()
