"""The search index. Pagefind reads a short record of each page, which is quicker and can hold keywords."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from html import escape
from pathlib import Path

from site_builder.model.terms import Language
from site_builder.site._pagefind import search_index
from site_builder.site.output import write_files
from site_builder.site.renderer import Page


def search_record(page: Page, language: Language) -> tuple[str, bytes]:
    """A name that no other record has, and HTML that gives the page's path."""
    body = re.sub(r"(?s:```.*?```)|\]\([^)]*\)|[*_`#\[\]]|\{[^}]*\}|^\s*[-:] ", "", page.body, flags=re.MULTILINE)
    # search.js quotes only what stands between the two pilcrows, never the keywords.
    html = (
        f'<html lang="{language}"><body data-pagefind-meta="path:/{page.path}"><h1>{escape(page.title)}</h1>'
        f'<p data-pagefind-meta="summary">{escape(page.description)}</p>'
        f"<p>¶ {escape(body)} ¶</p><p>{escape(page.keywords)}</p></body></html>"
    )
    # Pagefind compares each name with all the earlier ones. Names of unequal length are told apart at once.
    digest = sha256(f"{language}/{page.path}".encode())
    return f"{digest.hexdigest()[: 20 + digest.digest()[-1] % 44]}.html", html.encode()


@contextmanager
def indexing(records: Path, out: Path) -> Iterator[None]:
    """Indexes a folder of records into `out`, in the background while the block runs."""
    with search_index() as index:
        index.add((path.relative_to(records).as_posix(), path.read_bytes()) for path in sorted(records.rglob("*.html")))
        index.start_building()
        yield
        write_files(out, index.files())
