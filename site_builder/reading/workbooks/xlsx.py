"""XLSX through openpyxl's sheet parser: its worksheets would fill in every cell of a vast range."""

import io
from collections.abc import Iterator
from datetime import datetime, time
from typing import Any

from openpyxl import load_workbook
from openpyxl.worksheet._reader import WorkSheetParser

from site_builder.reading.grid import NO_SAVED_RESULT, Sheet, number_text

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        is_formula = element.find(f"{_MAIN}f") is not None
        is_empty_text = element.get("t") == "str" and element.find(f"{_MAIN}v") is not None
        cell["unsaved"] = is_formula and cell["value"] is None and not is_empty_text
        cell["placeholder"] = is_formula and cell["value"] == 0
        return cell


def read_xlsx(content: bytes) -> Iterator[Sheet]:
    book: Any = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    # Programs that cannot calculate save 0 as each formula's result and ask for a recalculation.
    uncalculated = b"fullCalcOnLoad" in book._archive.read("xl/workbook.xml")
    for worksheet in book.worksheets:
        sheet = Sheet(worksheet.title)
        parser = _Parser(
            worksheet._get_source(),
            worksheet._shared_strings,
            data_only=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        )
        for _, cells in parser.parse():
            for cell in cells:
                unsaved = cell["unsaved"] or (uncalculated and cell["placeholder"])
                problem = NO_SAVED_RESULT if unsaved else None
                sheet.put(cell["row"], cell["column"], "" if unsaved else _text(cell["value"]), problem=problem)
        for span in parser.merged_cells.mergeCell if parser.merged_cells else ():
            sheet.merge(span.min_row, span.min_col, span.max_row, span.max_col)
        yield sheet


def _text(value: object) -> str:
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return "" if value is None else str(value)
