"""OpenDocument spreadsheets. The libraries for them expand repeated empty cells or hide formulas."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from site_builder.reading.grid import NO_SAVED_RESULT, Sheet, number_text
from site_builder.reading.scalars import tidy

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")


def read_ods(content: bytes) -> Iterator[Sheet]:
    for table in fromstring(content).iter(f"{_TABLE}table"):
        sheet = Sheet(table.get(f"{_TABLE}name", ""))
        first_row = 1
        spans = []
        for row in table.iter(f"{_TABLE}table-row"):
            rows = range(first_row, first_row + _count(row, "rows-repeated"))
            for column, cell, text, problem in _filled_cells(row):
                for number in rows:
                    sheet.put(number, column, text, problem=problem)
                bottom = first_row + _count(cell, "rows-spanned") - 1
                right = column + _count(cell, "columns-spanned") - 1
                if (bottom, right) != (first_row, column):
                    spans.append((first_row, column, bottom, right))
            first_row = rows.stop
        for span in spans:
            sheet.merge(*span)
        yield sheet


def _filled_cells(row: Element) -> Iterator[tuple[int, Element, str, str | None]]:
    first = 1
    for cell in row:
        columns = range(first, first + _count(cell, "columns-repeated"))
        first = columns.stop
        text = tidy(_text(cell))
        unsaved = not text and f"{_TABLE}formula" in cell.attrib and cell.find(f"{_TEXT}p") is None
        if text or unsaved:
            for column in columns:
                yield column, cell, text, NO_SAVED_RESULT if unsaved else None


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", "1")))


def _text(cell: Element) -> str:
    shown = " ".join(_words(paragraph) for paragraph in cell.findall(f"{_TEXT}p"))
    if shown.startswith(("#", "Err:")) and f"{_TABLE}formula" in cell.attrib:
        return shown
    if number := cell.get(f"{_OFFICE}value"):
        return number_text(float(number))
    if day := cell.get(f"{_OFFICE}date-value"):
        return day.partition("T")[0]
    return cell.get(f"{_OFFICE}boolean-value") or shown or cell.get(f"{_OFFICE}string-value", "")


def _words(element: Element) -> str:
    inner = ((" " if child.tag in _SPACES else _words(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
