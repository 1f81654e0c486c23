"""The old binary XLS, through xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc, CompDocError

from site_builder.reading.grid import Sheet, number_text


def read_xls(content: bytes) -> Iterator[Sheet]:
    _refuse_sector_loops(content)
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = Sheet(source.name)
        for row in range(source.nrows):
            for column, kind in enumerate(source.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    sheet.put(row + 1, column + 1, _text(source.cell(row, column), book.datemode))
        for top, below, left, beyond in source.merged_cells:
            sheet.merge(top + 1, left + 1, below, beyond)
        book.unload_sheet(index)
        yield sheet


def _refuse_sector_loops(content: bytes) -> None:
    """xlrd follows a looped chain of short sectors for ever."""
    following = CompDoc(content, logfile=io.StringIO()).SSAT
    targets = [sector for sector in following if sector >= 0]
    if len(targets) != len(set(targets)):
        raise CompDocError("two sectors lead to the same one")
    reached = 0
    for sector in set(range(len(following))) - set(targets):
        while 0 <= sector < len(following):
            reached, sector = reached + 1, following[sector]
    if reached < len(following):
        raise CompDocError("a chain of sectors has no end")


def _text(cell: Any, date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return number_text(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return str(xlrd.xldate_as_datetime(cell.value, date_mode).date())
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    return str(cell.value)
