"""Tells a list, a decision and a guide apart by their content. Where it cannot be sure, the visitor says."""

import re
from pathlib import Path
from typing import Literal, NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.reading.files import read_bytes, read_text
from site_builder._internal.reading.guides.guide_file import is_a_guide
from site_builder._internal.reading.loading import YAML_SUFFIXES
from site_builder._internal.reading.vocabulary import fold

Role = Literal["list", "decision", "guide"]

_PICTURES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".webp")
_PLAIN_TEXT = (".txt", ".md", ".markdown", "")
_OPENING_CHARACTERS = 5000
# Keys are found in the text, so that a file which does not parse still gets the errors of its kind.
_KEY = re.compile(r"""(?:^|[{,])\s*["']?(\w+)["']?\s*:""", re.MULTILINE)
_DECISION_KEYS = {"number", "schedules", "amends", "repeals"}
_GUIDE_KEYS = {"facts", "read_as", "set_aside"}
_LIST_KEYS = {"tariffs", "supplier", "valid_from"}
# ÚRSO spaces these words out: "R O Z H O D N U T I E", "r o z h o d o l".
_TITLE = re.compile(rf"\b{' ?'.join('rozhodnutie')}\b")
_RULED = re.compile(rf"\b{' ?'.join('rozhodol')}\b")


class Sorted(NamedTuple):
    role: Role | None
    is_scan: bool = False


def sorted_file(path: Path) -> Sorted:
    """A file that cannot be read passes for a list, so that the check says what is wrong with it."""
    suffix = path.suffix.lower()
    try:
        if is_a_guide(path):
            return Sorted("guide")
        if suffix in YAML_SUFFIXES:
            return Sorted(_by_keys(set(_KEY.findall(read_text(path)))))
        if suffix in _PLAIN_TEXT:
            return Sorted(_by_opening(read_text(path).splitlines()))
        if suffix == ".pdf":
            return _pdf(path)
    except UnreadableError:
        return Sorted("list")
    return Sorted("list", is_scan=suffix in _PICTURES)


def _by_keys(keys: set[str]) -> Role | None:
    if keys & _GUIDE_KEYS:
        return None if "tariffs" in keys else "guide"
    if keys & (_DECISION_KEYS - {"number"}):
        return "decision"
    return "list" if keys & _LIST_KEYS and "number" not in keys else None


def _by_opening(lines: list[str]) -> Role | None:
    """A decision has its title and then says that the office "rozhodol". A list may cite one in either word."""
    opening = "\n".join(map(fold, "\n".join(lines)[:_OPENING_CHARACTERS].split("\n")))
    is_titled = any(_TITLE.fullmatch(line) for line in opening.split("\n"))
    ruled = _RULED.search(opening)
    heading = opening[: ruled.start()] if ruled else ""
    if ruled and _TITLE.search(heading) and (is_titled or "cennik" not in heading):
        return "decision"
    return None if is_titled or (ruled and "cennik" not in heading) else "list"


def _pdf(path: Path) -> Sorted:
    from site_builder._internal.reading.formats.pdf.lines import lines_of
    from site_builder._internal.reading.formats.pdf.pdfium import read_pages

    pages = read_pages(read_bytes(path, limits.PDF_BYTES))
    first = [page for page in pages[:2] if len(page.words) <= limits.PAGE_WORDS]
    role = _by_opening([line.text for page in first for line in lines_of(page)])
    return Sorted(role, any(page.is_scan for page in pages))
