"""A flow to rows of a sheet: a table keeps its cells, and so do lines set with tabs. Other text is a row a line."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow import (
    Block,
    Figure,
    Paragraph,
    Part,
    Table,
    TableCell,
    text_of,
)
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.pictures import PictureSorter
from site_builder._internal.reading.formats.styled_text import PRICE, Run, shown
from site_builder._internal.reading.formats.tabbed import Field, Line, in_columns, lines_of


@dataclass(slots=True)
class _Counts:
    """How far the main text, or one part, has got."""

    name: str = ""
    is_head: bool = False
    paragraphs: int = 0
    tables: int = 0
    pictures: int = 0


class FlowWriter:
    """Writes below what the sheet has, and in none of its hidden columns."""

    def __init__(self, sheet: Sheet, sorter: PictureSorter) -> None:
        self._sheet, self._sorter = sheet, sorter
        self._row = max((number for number, _ in sheet.rows()), default=0)
        self._left = max(sheet.hidden_columns, default=0) + 1
        self._within = _Counts(is_head=not self._row)

    def write(self, blocks: Iterable[Block]) -> None:
        for are_paragraphs, group in groupby(blocks, key=lambda block: isinstance(block, Paragraph)):
            run = list(group)
            if are_paragraphs:
                self._write_paragraphs([block for block in run if isinstance(block, Paragraph)])
            for block in run:
                if isinstance(block, Table):
                    self._write_table(block)
                elif isinstance(block, Figure):
                    self._write_figure(block)
                elif isinstance(block, Part):
                    self._write_part(block)

    def _write_part(self, part: Part) -> None:
        around, self._within = self._within, _Counts(part.name, part.is_head)
        self.write(part.blocks)
        self._within = around

    def _write_figure(self, figure: Figure) -> None:
        self._within.pictures += 1
        words = say("picture {number}", number=self._within.pictures)
        is_whole_part = self._within.name and self._sheet.name is not None
        place = figure.place or self._place(self._row + 1, 1, "" if is_whole_part else words)
        self._sorter.add(self._sheet, figure.picture, place, is_at_head=self._within.is_head)

    def _write_paragraphs(self, paragraphs: Sequence[Paragraph]) -> None:
        lines = []
        for paragraph in paragraphs:
            self._within.paragraphs += 1
            lines += [Line(fields, self._within.paragraphs, paragraph.place) for fields in lines_of(paragraph)]
        for have_tabs, group in groupby(lines, key=lambda line: len(line.filled) > 1):
            alike = list(group)
            if have_tabs and any(PRICE.fullmatch(field.text) for line in alike for field in line.filled[1:]):
                self._sheet.table_starts.add(self._row + 1)
                for line, fields in zip(alike, in_columns(alike), strict=True):
                    self._write_line(line, fields)
            else:
                for line in alike:
                    self._write_line(line, line.filled)
                    self._sheet.text_rows.add(self._row)

    def _write_line(self, line: Line, fields: Sequence[Field]) -> None:
        self._row += 1
        words = "" if self._within.name else say("paragraph {number}", number=line.paragraph)
        for column, field in enumerate(fields, start=self._left):
            place = line.place._replace(column=line.place.column + column - 1) if line.place else None
            at = place or self._place(self._row, column, words)
            self._sheet.put(self._row, column, field.text, problem=field.problem, at=at)
        self._leave_head()

    def _leave_head(self) -> None:
        self._within.is_head &= bool(self._within.name)

    def _write_table(self, table: Table) -> None:
        """Rows that hold a table, and a table of one column, only lay the page out."""
        self._within.tables += 1
        number, first = self._within.tables, 1
        is_one_column = all(len(row) < 2 and all(cell.rows == 1 for cell in row) for row in table.rows)
        for lays_out, group in groupby(table.rows, key=lambda row: is_one_column or any(map(_holds_table, row))):
            rows = list(group)
            if lays_out:
                self.write(block for row in rows for cell in row for block in cell.blocks)
            else:
                self._write_rows(rows, number, first)
            first += len(rows)

    def _write_rows(self, rows: Sequence[Sequence[TableCell]], table: int, first: int) -> None:
        above, last = self._row, self._row + len(rows)
        after: list[Block] = []
        for offset, column, cell in _placed(rows, self._left):
            row = above + 1 + offset
            words = say("table {table}, row {row}, column {column}", table=table, row=first + offset, column=column)
            after += self._write_cell(cell, row, column, words)
            if cell.rows > 1 or cell.columns > 1:
                self._sheet.merge(row, column, min(row + cell.rows - 1, last), column + cell.columns - 1)
        filled = (offset for offset, row in enumerate(rows) if any(text_of(cell.blocks).strip() for cell in row))
        self._sheet.table_starts.add(above + 1 + next(filled, 0))
        self._row = last
        # A letterhead is often a table of one row, with the logo in one cell and the address in another.
        if len(rows) > 1:
            self._leave_head()
        self.write(after)
        self._leave_head()

    def _write_cell(self, cell: TableCell, row: int, column: int, words: str) -> list[Block]:
        """Returns what the cell has besides its text and its comments."""
        paragraphs = [block for block in cell.blocks if isinstance(block, Paragraph)]
        text, problem = shown(run for paragraph in paragraphs for run in (*paragraph.runs, Run(" ")))
        place = next((each.place for each in paragraphs if each.place), None) or self._place(row, column, words)
        self._sheet.put(row, column, text, problem=problem, at=place)
        others: list[Block] = []
        for block in cell.blocks:
            if isinstance(block, Part) and block.is_comment and text.strip():
                self._sheet.comment(row, column, text_of(block.blocks))
                others.append(block._replace(blocks=[each for each in block.blocks if not isinstance(each, Paragraph)]))
            elif not isinstance(block, Paragraph):
                others.append(block)
        return others

    def _place(self, row: int, column: int, words: str) -> Place:
        return Place(row, column, ", ".join(filter(None, (self._within.name, words))), self._sheet.name)


def _holds_table(cell: TableCell) -> bool:
    return any(isinstance(block, Table) for block in cell.blocks)


def _placed(rows: Sequence[Sequence[TableCell]], left: int) -> Iterator[tuple[int, int, TableCell]]:
    """Each cell with its row, from 0, and its column, from `left`."""
    taken_until: dict[int, int] = {}
    for offset, row in enumerate(rows):
        column = left
        for cell in row:
            while taken_until.get(column, -1) >= offset:
                column += 1
            if cell.rows > 1:
                if column + cell.columns > limits.TABLE_COLUMNS * 2:
                    raise LimitError(say("{count} filled columns", count=limits.TABLE_COLUMNS))
                taken_until |= dict.fromkeys(range(column, column + cell.columns), offset + cell.rows - 1)
            yield offset, column, cell
            column += cell.columns
