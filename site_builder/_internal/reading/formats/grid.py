"""A sheet as a person sees it, kept as its filled cells alone so that an empty expanse costs nothing."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import later, say
from site_builder._internal.model.money import plain
from site_builder._internal.reading.scalars import tidy

NO_SAVED_RESULT = later("its formula has no saved result; recalculate the workbook (Ctrl+Alt+F9) and save it")
SAVED_ZERO = later(
    "its formula's saved result is 0, which programs write in place of calculating; recalculate the "
    "workbook (Ctrl+Alt+F9), since saving alone keeps the 0, or type the 0 if it is meant"
)

# Every format writes raised digits as these characters. They mark a footnote, except in m³.
_FOOTNOTE_MARK = re.compile("(?!(?<=m)³)[⁰¹²³⁴-⁹⁽⁾]+\\)?")
_RAISED_CENTS = re.compile("(?:^|[ €])[0-9]+[.,]?[⁰¹²³⁴-⁹]{2}(?: ?€)?$")


class Cell(NamedTuple):
    """A `problem` keeps the text from being read; with a `doubt` it is read, but may not be what was meant.

    An `aside` is a comment, or a value hidden under a merge. A price's `unit` is set once its headings are known.
    `marks` are the raised digits that were taken out of the text: a footnote has the same as what it is about.
    """

    text: str
    place: Place
    problem: str | None = None
    doubt: str | None = None
    aside: str | None = None
    unit: str | None = None
    marks: tuple[str, ...] = ()


class Unread(NamedTuple):
    """A "picture" large enough to hold a table, or "text" that cannot be decoded. `digest` is 12 hex digits of it."""

    kind: str
    place: Place
    digest: str


# Cells by column, from 1. A merged cell stands in each column that it spans.
Row = dict[int, Cell]


def distinct_cells(row: Row) -> list[Cell]:
    return list(dict.fromkeys(row.values()))


@lru_cache(maxsize=256)
def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters


def number_text(number: float) -> str:
    """A workbook's binary number at the 15 digits that spreadsheets keep: 63.70000000000001 is 63.7."""
    return plain(Decimal(format(number, ".15g")))


@dataclass(slots=True)
class Sheet:
    """A workbook's sheet has a name; other files have none.

    A page also knows which rows are running text, where each table starts, and what it shows that is no text.
    """

    name: str | None = None
    splits_at_commas: bool = False
    _rows: dict[int, Row] = field(default_factory=dict)
    _cells: int = 0
    text_rows: set[int] = field(default_factory=set)
    table_starts: set[int] = field(default_factory=set)
    # Pictures too small to hold prices.
    pictures: list[Place] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    # A workbook shows these at a click, so they are kept. What other formats do not show is left out.
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def place(self, row: int, column: int) -> Place:
        if self.name is not None:
            return Place(row, column, f"{column_letters(column)}{row}", self.name)
        return next((cell.place._replace(column=1) for cell in self._rows.get(row, {}).values()), Place(row))

    def put(
        self,
        row: int,
        column: int,
        text: str,
        *,
        problem: str | None = None,
        at: Place | None = None,
        doubt: str | None = None,
    ) -> None:
        place = at or self.place(row, column)
        check_length(text, place)
        marks: tuple[str, ...] = ()
        if not text.isascii():
            marks = tuple(mark.strip("⁽⁾)") for mark in _FOOTNOTE_MARK.findall(text))
            if _RAISED_CENTS.search(text.strip()):
                problem = problem or say("its raised digits may be cents or a footnote's mark")
            text = _FOOTNOTE_MARK.sub(" ", text)
        if (text := tidy(text)) or problem:
            self._set(row, column, Cell(text, place, problem, doubt, marks=marks))

    def comment(self, row: int, column: int, text: str) -> None:
        check_length(text, self.place(row, column))
        if cell := self._rows.get(row, {}).get(column):
            self._rows[row][column] = cell._replace(aside=tidy(f"{cell.aside or ''} {text}"))
        else:
            self.put(row, column, text)

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        origin = self._rows.get(top, {}).get(left)
        if origin is None:
            return
        covered = []
        hidden = {origin.text: None}
        for row in range(top, bottom + 1):
            for column in range(left, min(right, left + limits.TABLE_COLUMNS - 1) + 1):
                hidden[self._rows.get(row, {}).get(column, origin).text] = None
                self._set(row, column, origin)
                covered.append((row, column))
        if len(hidden) > 1:
            aside = "; ".join(filter(None, [origin.aside, *list(hidden)[1:]]))
            origin = origin._replace(aside=aside[: limits.LINE_CHARACTERS])
            for row, column in covered:
                self._rows[row][column] = origin

    def hide(self, rows: Iterable[range], columns: Iterable[range]) -> None:
        """Notes which of the filled rows and columns are among these."""
        self.hidden_rows = _among(self._rows, rows)
        self.hidden_columns = _among({column for row in self._rows.values() for column in row}, columns)

    def rows(self) -> Iterator[tuple[int, Row]]:
        for number in sorted(self._rows):
            yield number, dict(sorted(self._rows[number].items()))

    def with_cells(self, cell_at: Callable[[int, int, Cell], Cell | None]) -> "Sheet":
        """A copy with each cell as `cell_at` gives it for its row and column."""
        rows: dict[int, Row] = {}
        for number, row in self._rows.items():
            for column, cell in row.items():
                if kept := cell_at(number, column, cell):
                    rows.setdefault(number, {})[column] = kept
        return replace(self, _rows=rows, _cells=sum(map(len, rows.values())))

    def __len__(self) -> int:
        return self._cells

    def _set(self, row: int, column: int, cell: Cell) -> None:
        cells = self._rows.setdefault(row, {})
        cells[column] = cell
        self._cells += 1
        if len(self._rows) > limits.TABLE_ROWS:
            raise LimitError(say("{count} filled rows", count=limits.TABLE_ROWS), cell.place)
        if len(cells) > limits.TABLE_COLUMNS:
            raise LimitError(say("{count} filled columns", count=limits.TABLE_COLUMNS), cell.place)
        check_cell_count(self._cells, cell.place)


def _among(numbers: Iterable[int], spans: Iterable[range]) -> set[int]:
    left, found = sorted(numbers), set()
    for span in spans:
        within = slice(bisect_left(left, span.start), bisect_left(left, span.stop))
        found.update(left[within])
        del left[within]
    return found


def check_size(sheets: list[Sheet]) -> None:
    """Of a workbook, as far as it has been read."""
    if len(sheets) > limits.SHEETS:
        raise LimitError(say("{count} sheets", count=limits.SHEETS))
    check_cell_count(sum(map(len, sheets)), sheets[-1].place(1, 1))


def check_cell_count(cells: int, place: Place) -> None:
    if cells > limits.VALUES_PER_FILE:
        raise LimitError(say("{count} filled cells", count=limits.VALUES_PER_FILE), place)


def check_length(text: str, place: Place) -> None:
    if len(text) > limits.LINE_CHARACTERS:
        raise LimitError(say("{count} characters in a cell", count=limits.LINE_CHARACTERS), place)
