"""A document as text to search, in which every position knows its page and line."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, Remark
from site_builder._internal.importing.text.lines import PrintedLine
from site_builder._internal.reading.files import decode, read_bytes, within_size
from site_builder._internal.reading.formats.grid import Sheet, distinct_cells
from site_builder._internal.reading.formats.pdf.page import Page
from site_builder._internal.reading.formats.sheets import sheets_of
from site_builder._internal.reading.scalars import tidy
from site_builder._internal.reading.vocabulary import normalized, unaccented

_READ_AS_SHEETS = (".docx", ".odt", ".html", ".htm", ".xhtml", ".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_SPACED_OUT = re.compile(r"(?<!\S)(?:[^\W\d] ){3,}[^\W\d](?![^\s:])")
_MARKUP = re.compile(
    r"""
      (?<=[0-9]) (?: <sup>[^<]{0,5}</sup> | [¹²³⁴-⁹]{1,2} [)⁾]? )    # a footnote's mark after a figure
    | \*\* | __ | </?su[bp]> | ^\s*\#+ | [$]                         # Markdown
    | (?<=[^\W\d]) [’'`]                                             # what OCR makes of ľ and ť
    """,
    re.VERBOSE,
)


class SourceText:
    """`folded` is `text` in lower case without accents, character for character.

    `lines` are pairs of an origin and a text. `printed`, if given, says where on the `pages` each stands.
    `unread` are the places of pictures and undecodable text that could hold prices.
    """

    def __init__(
        self,
        lines: Iterable[tuple[str, str]],
        *,
        is_scan: bool = False,
        printed: Sequence[PrintedLine] = (),
        pages: Sequence[Page] = (),
        unread: Sequence[Place] = (),
    ) -> None:
        self.is_scan = is_scan
        self.unread = unread
        self.pages = pages
        self._starts: list[int] = []
        self._origins: list[str] = []
        self._printed: list[PrintedLine] = []
        kept, length = [], 0
        filled = ((index, origin, line) for index, (origin, line) in enumerate(lines) if line.strip())
        for count, (index, origin, line) in enumerate(filled, start=1):
            if count > limits.DOCUMENT_LINES:
                raise LimitError(say("{count} lines in a document", count=limits.DOCUMENT_LINES))
            if cleaned := _cleaned(line):
                self._starts.append(length)
                self._origins.append(origin)
                self._printed.append(printed[index] if printed else PrintedLine(index + 1, line))
                kept.append(cleaned)
                length += len(cleaned) + 1
        self.text = "\n".join(kept)
        self.folded = self.text.translate({ord(char): _folded(char) for char in set(self.text)})

    def origin(self, position: int) -> str:
        return self._origins[self._line_at(position)]

    @property
    def whole(self) -> "Span":
        return Span(self, 0, len(self.text))

    def lines_in(self, start: int, end: int) -> Iterator[tuple["Span", PrintedLine]]:
        """Each whole line that a stretch touches."""
        for index in range(self._line_at(start), self._line_at(end - 1) + 1) if start < end else ():
            beyond = self._starts[index + 1] if index + 1 < len(self._starts) else len(self.text) + 1
            yield Span(self, self._starts[index], beyond - 1), self._printed[index]

    def line_at(self, place: Place) -> "Span | None":
        lines = self.lines_in(0, len(self.text))
        return next((line for line, at in lines if (at.page, at.number) == (place.page, place.line)), None)

    def rearranged(self, stretches: Sequence["Span"]) -> "SourceText":
        """With these whole lines, in this order."""
        lines = [line for each in stretches for line in self.lines_in(each.start, each.end)]
        named = ((self.origin(line.start), printed.text) for line, printed in lines)
        return SourceText(
            named, is_scan=self.is_scan, printed=[printed for _, printed in lines], pages=self.pages, unread=self.unread
        )

    def _line_at(self, position: int) -> int:
        return bisect_right(self._starts, position) - 1

    def located(self, start: int, end: int) -> tuple[Place, list[str]]:
        """Where a stretch stands, as far as it is on one page, and the doubts that OCR has of its words."""
        first, last = self._line_at(start), self._line_at(max(start, end - 1))
        pieces = []
        for index in range(first, last + 1):
            line_start = self._starts[index]
            before = self.text[line_start : max(start, line_start)]
            own = self.text[max(start, line_start) : end].partition("\n")[0]
            pieces.append(self._printed[index].piece(before, own))
        doubts = [word.doubt for piece in pieces for word in piece.words if word.doubt]
        return self._printed[first].place_of(pieces), doubts


class Span(NamedTuple):
    """A stretch of a document. In a pattern a space stands for any white space, so lines may wrap.

    A pattern that starts with (?x) is verbose, and spells its white space out.
    """

    source: SourceText
    start: int
    end: int

    def find(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).search(self.source.folded, self.start, self.end)

    @property
    def text(self) -> str:
        return tidy(self.source.text[self.start : self.end])

    def opens_with(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).match(self.source.folded, self.start, self.end)

    def is_all(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).fullmatch(self.source.folded, self.start, self.end)

    def holds(self, position: int) -> bool:
        return self.start <= position < self.end

    def after(self, position: int) -> "Span":
        return self.between(position, self.end)

    def before(self, position: int) -> "Span":
        return self.between(self.start, position)

    def find_all(self, pattern: str) -> Iterator[re.Match[str]]:
        return _compiled(pattern).finditer(self.source.folded, self.start, self.end)

    def find_clauses(self, pattern: str) -> list[re.Match[str]]:
        """As `find_all`, for what is rare and costly to read."""
        matches = list(islice(self.find_all(pattern), limits.CHANGES + 1))
        if len(matches) > limits.CHANGES:
            raise LimitError(say("{count} changes or repeals in a decision", count=limits.CHANGES))
        return matches

    def between(self, start: int, end: int) -> "Span":
        return Span(self.source, max(start, self.start), min(end, self.end))

    def until(self, pattern: str) -> "Span":
        match = self.find(pattern)
        return self.between(self.start, match.start()) if match else self

    def since(self, pattern: str) -> "Span":
        """What follows the last match, or all of it if there is none."""
        return self.between(max((match.end() for match in self.find_all(pattern)), default=self.start), self.end)

    def written(self, match: re.Match[str], group: int | str = 0) -> str:
        return tidy(self.source.text[match.start(group) : match.end(group)])

    def origin(self, match: re.Match[str], group: int | str = 0) -> str:
        return self.source.origin(match.start(group))

    def found(self, value: str, match: re.Match[str], group: int | str = 0) -> Found:
        """The value that the match stands for, with its place."""
        place, doubts = self.source.located(*match.span(group))
        return Found(value, self.origin(match, group), "; ".join(dict.fromkeys(doubts)), place)

    def remark(self, doubt: str, match: re.Match[str], group: int | str = 0, *, minor: bool = False) -> str:
        return Remark(doubt, self.source.located(*match.span(group))[0], minor=minor)


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    if not pattern.startswith("(?x)"):
        pattern = pattern.replace(" ?", r"\s?").replace(" ", r"\s")
    return re.compile(pattern, re.MULTILINE | re.ASCII)


def _folded(char: str) -> str:
    return (unaccented(char).lower() or char)[0]


def _cleaned(line: str) -> str:
    """Without markup, table rules, and spacing within words."""
    line = _MARKUP.sub("", normalized("NFC", line))
    line = _SPACED_OUT.sub(lambda word: word[0].replace(" ", ""), line.replace("\u00a0", " "))
    line = tidy(re.sub(r"<br ?/?>|\.{3,}|[…|\x00-\x1f\x7f-\x9f]", " ", line))
    return "" if re.fullmatch(r"[-:= ]{3,}", line) else line


def read_source(path: Path) -> SourceText:
    if path.suffix.lower() in _READ_AS_SHEETS:
        return _source_of(sheets_of(path))
    return source_in(read_bytes(path, limits.PDF_BYTES))


def _source_of(sheets: Sequence[Sheet]) -> SourceText:
    """A row is a line. A sheet's name stands above it as a title, since it may say whose the prices are."""
    lines: list[tuple[str, PrintedLine]] = []
    cited: set[str] = set()
    for sheet in (each for each in sheets if not each.is_hidden):
        if sheet.name and len(sheets) > 1:
            lines.append((str(sheet.place(1, 1)), PrintedLine(1, f"{sheet.name}:")))
        for number, row in (each for each in sheet.rows() if each[0] not in sheet.hidden_rows):
            first, *rest = distinct_cells(row)
            is_text = number in sheet.text_rows and not first.problem
            # A footnote's mark comes first where it is cited, and then at the start of its note.
            is_note = is_text and not cited.isdisjoint(first.marks)
            texts = [f"{cell.text}{''.join(cell.marks)}" for cell in (first, *rest)]
            text = f"{first.marks[0]} {first.text}" if is_note else "\t".join(texts)
            cited |= {mark for cell in row.values() for mark in cell.marks}
            line = PrintedLine(first.place.line, text, cells={} if is_text else row)
            lines.append((origin_of(first.place), line._replace(starts_table=number in sheet.table_starts)))
    unread = [each.place for sheet in sheets for each in sheet.unread]
    return SourceText(
        ((origin, line.text) for origin, line in lines), printed=[line for _, line in lines], unread=unread
    )


def origin_of(place: Place) -> str:
    if place.page:
        return say("page {page}, line {line}", page=place.page, line=place.line)
    return str(place) if place.cell or place.option else say("line {line}", line=place.line)


def source_in(content: bytes) -> SourceText:
    if b"%PDF-" not in content[:1024]:
        text = decode(within_size(content, limits.TEXT_FILE_BYTES))
        # Blank lines count against no limit, so no time goes into naming them.
        numbered = enumerate(text.split("\n"), 1)
        return SourceText((line.strip() and say("line {line}", line=number), line) for number, line in numbered)
    from site_builder._internal.importing.text.pdf import printed_pages

    read = printed_pages(content)
    # Headers and footers come last, where they part no sentence.
    printed = [line for each in read for line in each.lines] + [line for each in read for line in each.margins]
    lines = ((say("page {page}, line {line}", page=line.page, line=line.number), line.text) for line in printed)
    pages = [each.page for each in read]
    unread = [place for each in read for place in each.unread]
    return SourceText(lines, is_scan=any(page.is_scan for page in pages), printed=printed, pages=pages, unread=unread)
