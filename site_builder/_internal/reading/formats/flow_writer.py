"""A flow to rows of a sheet: a table keeps its cells, and so do lines set with tabs. Other text is a row a line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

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
    split_runs,
    text_of,
)
from site_builder._internal.reading.formats.grid import Sheet, check_length
from site_builder._internal.reading.formats.pictures import PictureSorter
from site_builder._internal.reading.formats.styled_text import PRICE, Run, joined_runs, shown

_TAB = r"\t|(?<=\S)[ \xa0]{3,}(?=\S)"
_LIST_LABEL = re.compile(r"\(?\w{1,3}[.)]|[\W⁰¹²³⁴-⁹]{0,3}")


class _Field(NamedTuple):
    text: str
    problem: str | None


class _Line(NamedTuple):
    """`fields` are parted by tabs, and may be empty."""

    fields: list[_Field]
    paragraph: int
    place: Place | None

    @property
    def filled(self) -> list[_Field]:
        return [field for field in self.fields if field.text]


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
            lines += [_Line(fields, self._within.paragraphs, paragraph.place) for fields in _lines_of(paragraph)]
        for have_tabs, group in groupby(lines, key=lambda line: len(line.filled) > 1):
            alike = list(group)
            if have_tabs and any(PRICE.fullmatch(field.text) for line in alike for field in line.filled[1:]):
                self._sheet.table_starts.add(self._row + 1)
                for line, fields in zip(alike, _in_columns(alike), strict=True):
                    self._write_line(line, fields)
            else:
                for line in alike:
                    self._write_line(line, line.filled)
                    self._sheet.text_rows.add(self._row)

    def _write_line(self, line: _Line, fields: Sequence[_Field]) -> None:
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


def _lines_of(paragraph: Paragraph) -> Iterator[list[_Field]]:
    """A line that goes on with the sentence of the one above joins it, and an item's label joins its text."""
    lines: list[list[_Field]] = []
    check_length(paragraph.text, paragraph.place or Place())
    for runs in split_runs(joined_runs(paragraph.runs), "\n"):
        fields = [_Field(text.strip(), problem) for text, problem in map(shown, split_runs(runs, _TAB))]
        if len(fields) == 2 and _LIST_LABEL.fullmatch(fields[0].text) and not PRICE.fullmatch(fields[1].text):
            fields = [_joined(*fields)]
        if lines and len(fields) == len(lines[-1]) == 1 and _goes_on(lines[-1][0].text, fields[0].text):
            lines[-1] = [_joined(lines[-1][0], fields[0])]
        elif any(field.text for field in fields):
            lines.append(fields)
    return iter(lines)


def _goes_on(above: str, text: str) -> bool:
    is_open = above[-1].isalpha() and len(above) < limits.LINE_CHARACTERS // 2
    return is_open and (text[:1].islower() or text[:1].isdigit()) and not re.match(r"\w{1,2}[.)] ", text)


def _joined(first: _Field, second: _Field) -> _Field:
    return _Field(f"{first.text} {second.text}".strip(), first.problem or second.problem)


def _in_columns(lines: Sequence[_Line]) -> Iterator[list[_Field]]:
    """People press Tab until it looks right, so several tabs are one, except in a line that lacks some cells."""
    width = max(len(line.filled) for line in lines)
    for line in lines:
        missing = width - len(line.filled)
        if missing and len(line.fields) <= width:
            yield line.fields
        else:
            yield [_Field("", None)] * (missing if not line.fields[0].text else 0) + line.filled
