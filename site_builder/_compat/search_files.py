"""The search index, for programs that keep its records as files."""

from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from html import escape
from pathlib import Path

from site_builder._internal.base.messages import Language
from site_builder._internal.site.output import write_files
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.search.pagefind import search_index
from site_builder._internal.site.search.records import record_of


def search_record(page: Page, language: Language) -> tuple[str, bytes]:
    """A file's name that no other record has, and HTML that gives the page's path."""
    record = record_of(page)
    shown = {*page.title.split(), *page.description.split()}
    keywords = [word for word in page.keywords.split() if word not in shown] or page.keywords.split()
    title, summary, content = map(escape, (record.title, record.summary, " ".join([record.content, *keywords])))
    html = (
        f'<html lang="{language}"><body data-pagefind-meta="path:/{page.path}"><h1>{title}</h1>'
        f'<p data-pagefind-meta="summary">{summary}</p><p>{content}</p></body></html>'
    )
    return f"{language}-{sha256(page.path.encode()).hexdigest()[:24]}.html", html.encode()


@contextmanager
def indexing(records: Path, out: Path) -> Iterator[None]:
    """Indexes a folder of records into `out`, in the background while the block runs."""
    with search_index() as index:
        files = sorted(records.rglob("*.html"))
        index.add_html((path.relative_to(records).as_posix(), path.read_bytes()) for path in files)
        index.start_building()
        yield
        write_files(out, index.files())
