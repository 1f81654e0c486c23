"""The old binary XLS, through xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc, CompDocError

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow_writer import FlowWriter
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.office.package import ENCRYPTED
from site_builder._internal.reading.formats.pictures import PictureSorter
from site_builder._internal.reading.formats.styled_text import Run, shown
from site_builder._internal.reading.formats.workbooks.floating import (
    POINTS_PER_CHARACTER,
    USUAL_HEIGHT,
    USUAL_WIDTH,
    Anchors,
    Lengths,
)
from site_builder._internal.reading.formats.workbooks.number_formats import formatted, formatted_text
from site_builder._internal.reading.formats.workbooks.xls_shapes import OldShapes

_SUPERSCRIPT = 1


def read_xls(content: bytes) -> Iterator[Sheet]:
    _refuse_sector_loops(content)
    book = _opened(content)
    shapes, sorter = OldShapes(content, book.encoding if book.biff_version < 80 else None), PictureSorter()
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = Sheet(source.name, is_hidden=bool(source.visibility))
        for row in range(source.nrows):
            for column, kind in enumerate(source.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    changes = source.rich_text_runlist_map.get((row, column), [])
                    text, problem = shown(_runs(source.cell(row, column), changes, book))
                    sheet.put(row + 1, column + 1, text, problem=problem)
        for (row, column), note in source.cell_note_map.items():
            sheet.comment(row + 1, column + 1, note.text)
        for top, below, left, beyond in source.merged_cells:
            sheet.merge(top + 1, left + 1, below, beyond)
        widths, heights = _lengths_in(source)
        sheet.hide(*([range(n, n + 1) for n, length in each.own.items() if not length] for each in (heights, widths)))
        floating = [*shapes.of_sheet(index, Anchors(sheet), widths, heights), *(() if index else shapes.chart_sheets())]
        FlowWriter(sheet, sorter).write(floating)
        book.unload_sheet(index)
        yield sheet


def _lengths_in(source: Any) -> tuple[Lengths, Lengths]:
    """What is hidden has none."""
    points = POINTS_PER_CHARACTER / 256
    widths = {number + 1: 0 if each.hidden else each.width * points for number, each in source.colinfo_map.items()}
    heights = {
        number + 1: 0 if each.hidden else each.height / 20 or USUAL_HEIGHT * (not each.height_mismatch)
        for number, each in source.rowinfo_map.items()
    }
    return Lengths(widths, USUAL_WIDTH), Lengths(heights, USUAL_HEIGHT)


def _opened(content: bytes) -> Any:
    locked = UnreadableError(say("the workbook is locked with a password; save a copy without it"))
    if ENCRYPTED in content:
        raise locked
    try:
        return xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise locked from error
        raise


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


def _runs(cell: Any, changes: list[tuple[int, int]], book: Any) -> Iterator[Run]:
    """`changes` says at which characters another font takes over."""
    style = book.xf_list[cell.xf_index]
    text = _text(cell, book.format_map[style.format_key].format_str or "", book.datemode)
    fonts = [(0, style.font_index), *changes]
    for (start, number), end in zip(fonts, [*(start for start, _ in changes), None], strict=True):
        font = book.font_list[number]
        yield Run(text[start:end], bool(font.struck_out), bool(changes) and font.escapement == _SUPERSCRIPT)


def _text(cell: Any, number_format: str, date_mode: int) -> str:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        is_nameless_date = cell.ctype == xlrd.XL_CELL_DATE and not number_format
        return formatted(cell.value, "d" if is_nameless_date else number_format, from_1904=date_mode == 1)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    return formatted_text(str(cell.value), number_format)
