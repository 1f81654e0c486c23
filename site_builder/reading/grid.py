"""A sheet as its filled cells alone, so that an empty expanse costs nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from site_builder import limits
from site_builder.findings import LimitError, Place
from site_builder.model.money import plain
from site_builder.reading.scalars import tidy

NO_SAVED_RESULT = "its formula has no saved result; open the workbook in a spreadsheet and save it"


class Cell(NamedTuple):
    text: str
    place: Place
    problem: str | None = None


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
    """A workbook's sheet has a name; a delimited file has none."""

    name: str | None = None
    splits_at_commas: bool = False
    _rows: dict[int, Row] = field(default_factory=dict)
    _cells: int = 0

    def place(self, row: int, column: int) -> Place:
        if self.name is None:
            return Place(row)
        return Place(row, column, f"{column_letters(column)}{row}", self.name)

    def put(self, row: int, column: int, text: str, *, problem: str | None = None, at: Place | None = None) -> None:
        place = at or self.place(row, column)
        if len(text) > limits.LINE_CHARACTERS:
            raise LimitError(f"{limits.LINE_CHARACTERS} characters in a cell", place)
        if (text := tidy(text)) or problem:
            self._set(row, column, Cell(text, place, problem))

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        origin = self._rows.get(top, {}).get(left)
        if origin is None:
            return
        for row in range(top, bottom + 1):
            for column in range(left, min(right, left + limits.TABLE_COLUMNS - 1) + 1):
                # A value left under a merged cell stays, so that it is checked like any other.
                self._set(row, column, self._rows.get(row, {}).get(column, origin))

    def rows(self) -> Iterator[tuple[int, Row]]:
        for number in sorted(self._rows):
            yield number, dict(sorted(self._rows[number].items()))

    def __len__(self) -> int:
        return self._cells

    def _set(self, row: int, column: int, cell: Cell) -> None:
        cells = self._rows.setdefault(row, {})
        cells[column] = cell
        self._cells += 1
        if len(self._rows) > limits.TABLE_ROWS:
            raise LimitError(f"{limits.TABLE_ROWS} filled rows", cell.place)
        if len(cells) > limits.TABLE_COLUMNS:
            raise LimitError(f"{limits.TABLE_COLUMNS} filled columns", cell.place)
        check_cell_count(self._cells, cell.place)


def check_cell_count(cells: int, place: Place) -> None:
    if cells > limits.VALUES_PER_FILE:
        raise LimitError(f"{limits.VALUES_PER_FILE} filled cells", place)
