"""A document as text to search, in which every position knows its page and line."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from site_builder import limits
from site_builder.findings import LimitError
from site_builder.reading.files import decode, read_bytes, within_size
from site_builder.reading.scalars import tidy
from site_builder.reading.vocabulary import normalized, unaccented

_SPACED_OUT = re.compile(r"(?<!\S)(?:[^\W\d] ){3,}[^\W\d](?![^\s:])")


class SourceText:
    """`folded` is `text` in lower case without accents, character for character."""

    def __init__(self, lines: Iterable[tuple[str, str]], *, is_scan: bool = False) -> None:
        self.is_scan = is_scan
        self._starts: list[int] = []
        self._origins: list[str] = []
        kept, length = [], 0
        for count, (origin, line) in enumerate((each for each in lines if each[1].strip()), start=1):
            if count > limits.DOCUMENT_LINES:
                raise LimitError(f"{limits.DOCUMENT_LINES} lines in a document")
            if cleaned := _cleaned(line):
                self._starts.append(length)
                self._origins.append(origin)
                kept.append(cleaned)
                length += len(cleaned) + 1
        self.text = "\n".join(kept)
        self.folded = self.text.translate({ord(char): _folded(char) for char in set(self.text)})

    def origin(self, position: int) -> str:
        return self._origins[bisect_right(self._starts, position) - 1]

    @property
    def whole(self) -> "Span":
        return Span(self, 0, len(self.text))


class Span(NamedTuple):
    """A stretch of a document. In a pattern a space stands for any white space, so lines may wrap."""

    source: SourceText
    start: int
    end: int

    def find(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).search(self.source.folded, self.start, self.end)

    def find_all(self, pattern: str) -> Iterator[re.Match[str]]:
        return _compiled(pattern).finditer(self.source.folded, self.start, self.end)

    def between(self, start: int, end: int) -> "Span":
        return Span(self.source, max(start, self.start), min(end, self.end))

    def written(self, match: re.Match[str], group: int | str = 0) -> str:
        return tidy(self.source.text[match.start(group) : match.end(group)])

    def origin(self, match: re.Match[str], group: int | str = 0) -> str:
        return self.source.origin(match.start(group))


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace(" ?", r"\s?").replace(" ", r"\s"), re.MULTILINE | re.ASCII)


def _folded(char: str) -> str:
    return (unaccented(char).lower() or char)[0]


def _cleaned(line: str) -> str:
    """Without Markdown, table rules, spacing within words, and the apostrophes that OCR makes of ľ and ť."""
    line = re.sub(r"\*\*|__|</?su[bp]>|^\s*#+|[$]|(?<=[^\W\d])[’'`]", "", normalized("NFC", line))
    line = _SPACED_OUT.sub(lambda word: word[0].replace(" ", ""), line.replace("\u00a0", " "))
    line = tidy(re.sub(r"<br ?/?>|[|\x00-\x1f\x7f-\x9f]", " ", line))
    return "" if re.fullmatch(r"[-:= ]{3,}", line) else line


def read_source(path: Path) -> SourceText:
    return _source_in(read_bytes(path, limits.PDF_BYTES))


def _source_in(content: bytes) -> SourceText:
    if b"%PDF-" not in content[:1024]:
        text = decode(within_size(content, limits.TEXT_FILE_BYTES))
        return SourceText((f"line {number}", line) for number, line in enumerate(text.split("\n"), start=1))
    from site_builder.importing.pdf import read_pdf

    pages = read_pdf(content)
    lines = (
        (f"page {page_number}, line {number}", line)
        for page_number, page in enumerate(pages, start=1)
        for number, line in enumerate(page.text.split("\n"), start=1)
    )
    return SourceText(lines, is_scan=any(page.is_scan for page in pages))
