"""Finds a table's cells in the document's text, so that tables and sentences account for the same amounts."""

import re

from site_builder._internal.base.findings import Place
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.text.source_text import Span

# A cell's place is that of its first line, and its text may wrap.
_LINES_OF_A_CELL = 4


class CellFinder:
    """Places are the document's own or, with `counts_own_lines`, count `lines` and their characters."""

    def __init__(self, span: Span, used: list[tuple[int, int]], *, counts_own_lines: bool = False) -> None:
        self.span, self._used = span, used
        self._is_own = counts_own_lines
        self._read_before = list(used)
        self._taken = {start for start, _ in used}
        self._starts = [match.start() for match in span.find_all(r"^.")]
        self.lines = span.source.text[self._starts[0] : span.end].rstrip("\n").split("\n") if self._starts else []
        printed = (span.source._printed_at(start) for start in self._starts)
        self._indexes = {(line.page, line.number): index for index, line in enumerate(printed)}

    def holds(self, place: Place) -> bool:
        return (place.page, place.line) in self._indexes

    def take(self, place: Place, number: str) -> re.Match[str] | None:
        """The number's first occurrence in the cell's lines that is not yet read."""
        pattern = rf"(?<![0-9,.]){re.sub('[,.]', '[,.]', number)}(?![0-9]|[,.][0-9])"
        for match in self._lines(place).find_all(pattern):
            if match.start() not in self._taken and not self._was_read(match):
                self._taken.add(match.start())
                self._used.append(match.span())
                return match
            if self._is_own:
                break
        return None

    def found(self, value: str, place: Place) -> Found:
        """At the cell's line."""
        return self._at(value, place, r"[^\n]+")[0]._replace(doubt="")

    def code(self, code: str, place: Place) -> tuple[Found, int]:
        """With its position in the text. In a range such as DD1–DD3 the first stands for all."""
        written = " ?".join(map(re.escape, code.lower()))
        return self._at(code, place, rf"(?<![0-9a-z,]){written}(?![0-9]|,[0-9])", r"\S+")

    def unit(self, unit: str, place: Place) -> Found:
        pattern = rf"{unit[4].lower()} ?wh"
        if self._is_own:
            # The headings were pieced together from the text above the row.
            above = list(self.span.between(0, self._lines(place).start).find_all(pattern))
            return self.span.found(unit, above[-1]) if above else self.found(unit, place)
        return self._at(unit, place, pattern, r"\S+")[0]

    def _at(self, value: str, place: Place, *patterns: str) -> tuple[Found, int]:
        lines = self._lines(place)
        match = next(filter(None, map(lines.find, patterns)), None)
        return (lines.found(value, match), match.start()) if match else (Found(value), lines.start)

    def _was_read(self, match: re.Match[str]) -> bool:
        return any(start <= match.start() < end for start, end in self._read_before)

    def _lines(self, place: Place) -> Span:
        index = place.line - 1 if self._is_own else self._indexes.get((place.page, place.line))
        if index is None:
            return self.span.between(self.span.end, self.span.end)
        start = self._starts[index] + (place.column - 1 if self._is_own else 0)
        beyond = index + (_LINES_OF_A_CELL if place.page else 1)
        return self.span.between(start, self._starts[beyond] if beyond < len(self._starts) else self.span.end)
