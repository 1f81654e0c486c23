"""The tables in a stretch of text: by a page's geometry, by a format's own cells, or by tabs, bars and spaces."""

import re
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.importing.text.lines import PrintedLine
from site_builder._internal.importing.text.source_text import SourceText, Span, origin_of
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet
from site_builder._internal.reading.formats.pdf import sheet_of
from site_builder._internal.reading.formats.pdf.page import Word
from site_builder._internal.reading.formats.styled_text import struck_out

_LONGEST_ROW = 2000
_PHRASE = re.compile(r"\S+(?: \S+)*")

Line = tuple[Span, PrintedLine]


class TableCell(NamedTuple):
    """`words` are the cell's own text. `lines` are the document's lines that it is on, which other cells share."""

    words: Span
    lines: Span
    place: Place
    doubt: str


# Cells by column. A merged cell stands in each row and column that it spans.
TableRow = dict[int, TableCell]


def cells_of(row: TableRow) -> list[TableCell]:
    return list(dict.fromkeys(row.values()))


def grids_in(span: Span) -> list[list[TableRow]]:
    lines = list(span.source.lines_in(span.start, span.end))
    grids = _on_pages(span.source, lines) if span.source.pages else _in_lines(lines)
    return [grid for grid in grids if any(len(cells_of(row)) > 1 for row in grid)]


def _table_cell(cell: Cell, lines: Sequence[Line]) -> TableCell:
    first, place = lines[0][1], cell.place
    doubt = cell.problem or cell.doubt or ""
    words = [Word(cell.text, *place.box, doubt or None)] if place.box else []
    printed = PrintedLine(place.line, cell.text, place.page, words, first.on_paper)
    own = SourceText([(origin_of(place), cell.text)], printed=[printed], is_scan=lines[0][0].source.is_scan)
    return TableCell(own.whole, lines[0][0]._replace(end=lines[-1][0].end), place, doubt)


def _on_pages(source: SourceText, lines: Sequence[Line]) -> Iterator[list[TableRow]]:
    indexes = {(printed.page, printed.number): index for index, (_, printed) in enumerate(lines)}
    numbers = {printed.page for _, printed in lines}
    sheet = sheet_of(page for page in source.pages if page.number in numbers)
    for rows in _tables_on(sheet, indexes):
        cells = {cell for row in rows for cell in row.values()}
        made = {
            cell: _table_cell(cell, _lines_of(cell, lines, indexes[cell.place.page, cell.place.line])) for cell in cells
        }
        yield [{column: made[cell] for column, cell in row.items()} for row in rows]


def _tables_on(sheet: Sheet, lines: Container[tuple[int | None, int]]) -> Iterator[list[Row]]:
    """With neither rules nor prices, a table of bands comes as lines of text with the same number of phrases."""
    rows: list[Row] = []
    phrases = 0
    for number, row in sheet.rows():
        own = {column: cell for column, cell in row.items() if (cell.place.page, cell.place.line) in lines}
        own_phrases = len(own) if number in sheet.text_rows else 0
        if own and (number in sheet.table_starts or own_phrases != phrases):
            yield rows
            rows, phrases = [], own_phrases
        if own and (rows or not own_phrases or _heads_bands(own)):
            rows.append(own)
    yield rows


def _heads_bands(row: Row) -> bool:
    texts = [cell.text.lower() for cell in row.values()]
    return (
        len(texts) > 1 and "tarif" in texts[0] and bool(re.fullmatch(r".{0,30}(?:odber|spotreb|kwh).{0,30}", texts[-1]))
    )


def _lines_of(cell: Cell, lines: Sequence[Line], first: int) -> Sequence[Line]:
    bottom = cell.place.box[3] if cell.place.box else 0
    last = first
    while last + 1 < len(lines) and (below := lines[last + 1][1]).page == cell.place.page:
        if not any(word.y < bottom for word in below.words):
            break
        last += 1
    return lines[first : last + 1]


def _in_lines(lines: Sequence[Line]) -> Iterator[list[TableRow]]:
    run: list[Line] = []
    for line in lines:
        printed = line[1]
        is_row = bool(printed.cells) if printed.cells is not None else len(_texts_of(printed.text)) > 1
        if run and (not is_row or printed.starts_table):
            yield _grid_of(run)
            run = []
        run += [line] if is_row else []
    if run:
        yield _grid_of(run)


def _grid_of(run: Sequence[Line]) -> list[TableRow]:
    rows = [printed.cells for _, printed in run if printed.cells] or _rows_of([printed for _, printed in run])
    made: dict[Cell, TableCell] = {}
    for line, row in zip(run, rows, strict=True):
        for cell in row.values():
            made[cell] = made.get(cell) or _table_cell(cell, [line])
    return [{column: made[cell] for column, cell in row.items()} for row in rows if row]


def _texts_of(line: str) -> list[tuple[int, str]]:
    """Each cell's offset and text. Between tabs or bars, a cell may be empty."""
    if len(line) > _LONGEST_ROW:
        return []
    if "\t" in line or "|" in line:
        cells = [(match.start(), match[0]) for match in re.finditer(r"(?:^|(?<=[\t|]))[^\t|]*", line)]
        return cells[1:] if line.lstrip(" -").startswith("|") else cells
    return [(match.start(), match[0]) for match in _PHRASE.finditer(line)]


def _rows_of(lines: Sequence[PrintedLine]) -> list[Row]:
    texts = [_texts_of(line.text) for line in lines]
    fullest = max(reversed(texts), key=len)
    rows = []
    for line, own in zip(lines, texts, strict=True):
        is_counted = len(own) == len(fullest) or "\t" in line.text or "|" in line.text
        row: Row = {}
        for index, (offset, text) in enumerate(own):
            cell = Cell(text.strip(), Place(line.number, offset + 1), struck_out() if "~~" in text else None)
            columns = [index] if is_counted else _columns_under(offset, offset + len(text), fullest)
            row |= dict.fromkeys(columns if text.strip(" *") else (), cell)
        # Where two phrases fall into one column, the line is left to the order of its words.
        rows.append(row if len(set(row.values())) == sum(bool(text.strip(" *")) for _, text in own) else {})
    return rows


def _columns_under(start: int, end: int, columns: Sequence[tuple[int, str]]) -> list[int]:
    overlaps = [min(end, offset + len(text)) - max(start, offset) for offset, text in columns]
    return [index for index, overlap in enumerate(overlaps) if overlap > 0] or [overlaps.index(max(overlaps))]
