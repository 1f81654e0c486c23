"""The search index. Pagefind reads a short record of each page, which is quicker and can hold keywords."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from html import escape
from pathlib import Path

from site_builder.findings import CommandError
from site_builder.model.terms import Language
from site_builder.site.renderer import Page

_UNUSED_BUNDLES = ("pagefind-*ui*", "pagefind-highlight.js")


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
    """Builds the index in the background while the block runs."""
    from pagefind_bin import get_executable

    log = records.with_suffix(".log")
    command = [str(get_executable()), "--site", str(records), "--output-path", str(out), "--silent"]
    # Run among the records, Pagefind cannot pick up a pagefind.yml from the user's folder.
    with log.open("wb") as output, subprocess.Popen(command, cwd=records, stdout=output, stderr=output) as pagefind:
        try:
            yield
            with _waiting("Indexing for search"):
                pagefind.wait()
        finally:
            pagefind.kill()
    if pagefind.returncode:
        raise CommandError(
            "Pagefind could not build the search index", *log.read_text("utf-8", "replace").splitlines()[-5:]
        )
    for pattern in _UNUSED_BUNDLES:
        for bundle in out.glob(pattern):
            bundle.unlink()
    # Pagefind lists the languages in a different order on each run.
    entry = out / "pagefind-entry.json"
    entry.write_bytes(json.dumps(json.loads(entry.read_bytes()), sort_keys=True).encode())


@contextmanager
def _waiting(label: str) -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console

    with Console(stderr=True).status(label):
        yield
