"""The documents in files and folders."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES

DOCUMENT_SUFFIXES = (
    ".pdf",
    ".txt",
    ".md",
    ".markdown",
    ".html",
    ".htm",
    ".docx",
    ".odt",
    *TABLE_SUFFIXES,
    *YAML_SUFFIXES,
)
REVIEW_PAGE_MARK = '<meta name="generator" content="cenostrop import --review">'


def documents_at(path: Path, catalogue: Path) -> Iterator[Source | Outcome]:
    if path.is_file():
        yield Source(path.as_posix(), path)
    elif not path.is_dir():
        yield Outcome(path.as_posix(), Fate.REFUSED, "there is no such file or folder")
    elif found := list(_in_folder(path, real_path(catalogue))):
        yield from found
    else:
        yield Outcome(path.as_posix(), Fate.REFUSED, "the folder holds no file to import")


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def passes_for_a_decision(path: Path) -> bool:
    """Named like a decision, or like a PDF that it is not: if nothing is found in it, something is amiss."""
    is_false_pdf = path.suffix.lower() == ".pdf" and not is_pdf(_opening(path))
    return is_false_pdf or bool(re.fullmatch(r"[0-9]{4}[_-][0-9]{4}[_-][EP]", path.stem))


def is_review_page(path: Path) -> bool:
    return REVIEW_PAGE_MARK.encode() in _opening(path)


def _in_folder(folder: Path, catalogue: Path) -> Iterator[Source | Outcome]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        yield Outcome(folder.as_posix(), Fate.REFUSED, f"the folder cannot be read: {error.strerror}")
        return
    for path in paths:
        # Office keeps a lock file named ~$… beside an open workbook.
        if path.name.startswith((".", "~$")) or real_path(path) == catalogue or is_review_page(path):
            continue
        if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where access is denied
            is_document = path.suffix.lower() in DOCUMENT_SUFFIXES or is_pdf(_opening(path))
            other = Outcome(path.as_posix(), Fate.SET_ASIDE, "it is no PDF, text, document or table")
            yield Source(path.as_posix(), path) if is_document else other
        elif path.is_symlink():
            yield Outcome(path.as_posix(), Fate.SET_ASIDE, "a link to a folder is followed only when it is named")
        else:
            yield from _in_folder(path, catalogue)


def _opening(path: Path) -> bytes:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(1024)
    return b""
