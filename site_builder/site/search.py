"""The search index, for programs that keep its records as files."""

from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from site_builder.model.terms import Language
from site_builder.site._pagefind import search_index
from site_builder.site._records import record_of
from site_builder.site.output import write_files
from site_builder.site.renderer import Page


def search_record(page: Page, language: Language) -> tuple[str, bytes]:
    """A file's name that no other record has, and HTML that gives the page's path."""
    _, html = record_of(page, language)
    with_path = html.replace(b"<body>", f'<body data-pagefind-meta="path:/{page.path}">'.encode(), 1)
    return f"{language}-{sha256(page.path.encode()).hexdigest()[:24]}.html", with_path


@contextmanager
def indexing(records: Path, out: Path) -> Iterator[None]:
    """Indexes a folder of records into `out`, in the background while the block runs."""
    with search_index() as index:
        index.add((path.relative_to(records).as_posix(), path.read_bytes()) for path in sorted(records.rglob("*.html")))
        index.start_building()
        yield
        write_files(out, index.files())
