"""What stands beside and above each cell. It goes by position alone, so it works where the words are unknown."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, distinct_cells
from site_builder._internal.reading.tables.codes import codes_in
from site_builder._internal.reading.tables.headings import facets_of, label_of, likely_facets, role_of
from site_builder._internal.reading.tables.statements import is_title, plain_text

_LONGEST_FIGURE = 60
_MOST_LAYERS, _MOST_WORDS_AFTER, _MOST_NEIGHBOURS = 4, 8, 10


class Surroundings(NamedTuple):
    """`labels` are the row's words to the left of the cell, the nearest first, and `remarks` those to its right.

    `headings` start with the lowest. `table` is the number of the first row of the cell's table, or of its own.
    """

    cell: Cell
    row: int
    column: int
    table: int
    labels: tuple[Cell, ...] = ()
    remarks: tuple[Cell, ...] = ()
    headings: tuple[Cell, ...] = ()
    title: Cell | None = None
    is_heading: bool = False
    # The heading over the table's labels, and the tariff's code above a row that has left that cell empty.
    corner: Cell | None = None
    continues: Cell | None = None

    @property
    def is_alone(self) -> bool:
        """Whether it is a title or a note, and no cell of a table."""
        return not (self.labels or self.remarks or self.headings)

    @property
    def value(self) -> Decimal:
        """The first number of a cell that is a figure."""
        return next(each.value for each in numbers_in(plain_text(self.cell.text)) if each.value is not None)

    @property
    def codes(self) -> tuple[str, ...]:
        """The tariffs that the cell's row or column is for."""
        named = (codes_in(cell.text[:200]) for cell in (*self.labels, *self.headings))
        return next(filter(None, named), ())


@lru_cache(maxsize=32768)
def is_figure(text: str) -> bool:
    """Whether a cell is an amount with at most a few words, unlike a heading that names a year or a rate of VAT."""
    if len(text) > _LONGEST_FIGURE or re.fullmatch("20[0-9]{2}", text):
        return False
    plain = plain_text(text)
    first = next((each for each in numbers_in(plain) if each.value is not None), None)
    if first is None or len(plain[first.end :].split()) > _MOST_WORDS_AFTER:
        return False
    words_before = re.findall(r"[^\W\d]+", plain[: first.start])
    return not words_before or (first.kind != "percent" and words_before in (["vt"], ["nt"], ["od"], ["cca"]))


def surroundings_in(sheet: Sheet) -> list[Surroundings]:
    """For each cell, a merged one once for each of its rows."""
    scan = _Scan(sheet)
    return [each for number, row in sheet.rows() for each in scan.row(number, row)]


class _Scan:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._layers: list[Row] = []
        self._title: Cell | None = None
        self._label: Cell | None = None
        self._code: tuple[int, Cell] | None = None
        self._used: Row = {}
        self._table = self._last_row = 0
        self._has_figures = self._is_title_used = False

    def row(self, number: int, row: Row) -> Iterator[Surroundings]:
        cells = distinct_cells(row)
        # On a page, the tariffs' names may stand apart over their prices.
        is_under_codes = not self._has_figures and len(self._layers) == 1 and self._layers[0].keys() == row.keys()
        is_under_codes = is_under_codes and all(codes_in(each.text) for each in self._layers[0].values())
        is_apart = number > self._last_row + 1 or (number in self._sheet.table_starts and not is_under_codes)
        # A page's footer may follow a table at once.
        leaves_a_table = number in self._sheet.text_rows and self._last_row not in self._sheet.text_rows
        is_apart |= leaves_a_table and not all(is_figure(cell.text) for cell in cells)
        self._last_row, self._used = number, row
        label, self._label = self._label, None
        if len(cells) > 1:
            yield from self._row_of_a_table(number, row, is_apart=is_apart)
        elif is_figure(cells[0].text) and not cells[0].text.endswith("."):
            # On a web page a price may stand in a block of its own, under its label.
            is_apart |= number in self._sheet.text_rows
            figures = self._row_of_a_table(number, row, is_apart=is_apart and label is None)
            yield from (each._replace(labels=(label,) if label else ()) for each in figures)
        else:
            yield self._line(number, row, is_apart=is_apart or number in self._sheet.text_rows)

    def _row_of_a_table(self, number: int, row: Row, *, is_apart: bool) -> list[Surroundings]:
        cells = distinct_cells(row)
        has_figures = any(is_figure(cell.text) for cell in self._of_the_table(row))
        starts_header = not has_figures and self._has_figures and any(map(_is_heading, cells[1:]))
        if is_apart or starts_header or not self._table:
            # A title belongs to the one table under it, or to the labelled prices that follow it.
            self._title = None if self._is_title_used and (is_apart or len(cells) > 1) else self._title
            self._start(number)
        if not has_figures and not self._has_figures and self._is_a_layer(row):
            return self._headings(number, row)
        has_labels = self._layers and has_figures and not is_figure(cells[0].text)
        corner = next(iter(self._layers[0].values())) if has_labels else None
        continues = self._code_above(row)
        self._has_figures |= has_figures
        self._is_title_used |= has_figures
        return [each._replace(corner=corner, continues=continues) for each in self._cells(number, row)]

    def _of_the_table(self, row: Row) -> list[Cell]:
        """Under a row of headings, the cells up to its first empty column. A box may stand beyond that."""
        if self._has_figures or not self._layers:
            return distinct_cells(row)
        gap = next((column for column in row if column - 1 not in row and self._edge_before(column)), max(row) + 1)
        return [cell for column, cell in row.items() if column < gap]

    def _edge_before(self, column: int) -> int:
        """The last column to its left that no heading stands over, though one does further left. Else 0."""
        headed = sorted({number for layer in self._layers for number in layer if number <= column})
        return max(
            (right - 1 for left, right in pairwise(headed) if right > left + 1 and right - 1 not in self._used),
            default=0,
        )

    def _headings(self, number: int, row: Row) -> list[Surroundings]:
        found = [each._replace(is_heading=True) for each in self._cells(number, row)]
        if len(found) == 2 and label_of(found[0].cell.text):
            # A label and its value, as in "IČO | 31 366 937", head nothing.
            self._start(0)
        else:
            self._layers = [*self._layers, row][-_MOST_LAYERS:]
        return found

    def _is_a_layer(self, row: Row) -> bool:
        """A further row of headings leaves the corner as it is, or has words for prices."""
        if not self._layers:
            return True
        column, corner = next(iter(self._layers[-1].items()))
        cells = distinct_cells(row)
        are_short = all(len(each.text) < _LONGEST_FIGURE for each in cells)
        return row.get(column, corner) == corner or (are_short and any(map(_is_heading, cells)))

    def _code_above(self, row: Row) -> Cell | None:
        column, first = next(iter(row.items()))
        if self._code and self._code[0] < column:
            return self._code[1]
        self._code = (column, first) if codes_in(first.text[:200]) else None
        return None

    def _start(self, table: int) -> None:
        self._layers, self._table, self._has_figures, self._code = [], table, False, None

    def _line(self, number: int, row: Row, *, is_apart: bool) -> Surroundings:
        """A title or a note. Within a table it leaves the headings as they are."""
        column, cell = next(iter(row.items()))
        names_what_follows = is_title(cell.text) and not numbers_in(plain_text(cell.text))
        facets = likely_facets(cell.text) if names_what_follows and len(cell.text) < _LONGEST_FIGURE else None
        if facets and self._title and codes_in(self._title.text) and not codes_in(cell.text):
            self._label = cell
            return Surroundings(cell, number, column, number, title=self._title)
        if self._is_title_used and (is_apart or cell.text.endswith(".")):
            self._title = None
        line = Surroundings(cell, number, column, number, title=self._title)
        if is_apart or not self._layers:
            self._start(0)
        if names_what_follows:
            self._title, self._is_title_used = cell, False
        return line

    def _cells(self, number: int, row: Row) -> Iterator[Surroundings]:
        columns = {cell: column for column, cell in reversed(row.items())}
        words = [cell for cell in distinct_cells(row) if not is_figure(cell.text)]
        for cell in distinct_cells(row):
            column = columns[cell]
            edge = self._edge_before(column)
            labels = [each for each in reversed(words) if edge < columns[each] < column]
            labels = [*labels[: _MOST_NEIGHBOURS - 1], *labels[_MOST_NEIGHBOURS - 1 :][-1:]]
            headings = self._headings_over(column)
            if self._layers and not headings:
                # It stands beside the table, so the row's first cells are not about it.
                labels = labels[:1]
            remarks = tuple(each for each in words if columns[each] > column)[:_MOST_NEIGHBOURS]
            yield Surroundings(cell, number, column, self._table, tuple(labels), remarks, headings, self._title)

    def _headings_over(self, column: int) -> tuple[Cell, ...]:
        headings = []
        for layer, below in zip(self._layers, [*self._layers[1:], {}], strict=False):
            left = max((other for other in layer if other <= column), default=None)
            # A merged heading stands in its first column alone once it is saved as CSV.
            if left == column or (left and all(other in below for other in range(left, column + 1))):
                headings.append(layer[left])
        return tuple(dict.fromkeys(reversed(headings)))


def _is_heading(cell: Cell) -> bool:
    return bool(
        role_of(cell.text) or label_of(cell.text) or facets_of(cell.text) or "€" in cell.text or codes_in(cell.text)
    )
