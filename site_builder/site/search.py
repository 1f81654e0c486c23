"""The search index. Pagefind reads a short record of each page, which is quicker and can hold keywords."""

import json
import re
import sys
from base64 import b64decode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from hashlib import sha256
from html import escape
from pathlib import Path

from site_builder.model.terms import Language
from site_builder.site import _pagefind
from site_builder.site.output import write_files
from site_builder.site.renderer import Page

_UNUSED_BUNDLES = ("pagefind-*ui*", "pagefind-highlight.js")
# In each language. Past it, pages share a file, which spares a large site thousands of tiny ones.
_MOST_FRAGMENTS = 256


def search_record(page: Page, language: Language) -> tuple[str, bytes]:
    """The records lie in one folder, which is quicker to make and remove; each names its page's path."""
    body = re.sub(r"(?s:```.*?```)|\]\([^)]*\)|[*_`#\[\]]|\{[^}]*\}|^\s*[-:] ", "", page.body, flags=re.MULTILINE)
    # search.js quotes only what stands between the two pilcrows, never the keywords.
    html = (
        f'<html lang="{language}"><body data-pagefind-meta="path:/{page.path}"><h1>{escape(page.title)}</h1>'
        f'<p data-pagefind-meta="summary">{escape(page.description)}</p>'
        f"<p>¶ {escape(body)} ¶</p><p>{escape(page.keywords)}</p></body></html>"
    )
    return f"{language}-{sha256(page.path.encode()).hexdigest()[:24]}.html", html.encode()


@contextmanager
def indexing(records: Path, out: Path) -> Iterator[None]:
    """Builds the index in the background while the block runs.

    Pagefind hands the files over and we write them: left to itself, it retries for ever a file that it cannot create.
    """
    requests: list[dict[str, object]] = [
        {"type": "NewIndex", "config": {"max_fragments": _MOST_FRAGMENTS}},
        {"type": "AddDir", "index_id": 0, "path": "."},
        {"type": "GetFiles", "index_id": 0},
    ]
    with _pagefind.answering(requests, records) as last_answer:
        yield
        with _waiting("Indexing for search"):
            files = last_answer()["files"]
    write_files(out, _used_files(files))


def _used_files(files: Iterable[dict[str, str]]) -> Iterator[tuple[str, bytes]]:
    for file in files:
        name, content = file["path"], b64decode(file["content"])
        if name == "pagefind-entry.json":
            # Pagefind may list the languages in a different order on each run.
            content = json.dumps(json.loads(content), sort_keys=True).encode()
        if not any(fnmatchcase(name, pattern) for pattern in _UNUSED_BUNDLES):
            yield name, content


@contextmanager
def _waiting(label: str) -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console

    with Console(stderr=True).status(label):
        yield
