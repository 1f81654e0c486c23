"""A file as the check read it, with each finding at its place."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import Any

from site_builder._internal.base.findings import Place, UnreadableError
from site_builder._internal.base.messages import written
from site_builder._internal.reading.files import read_text
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, column_letters
from site_builder._internal.reading.formats.sheets import sheets_of
from site_builder._internal.reading.loading import YAML_SUFFIXES

# A file may have thousands of cells more than a page can show without freezing.
_MOST_CELLS = 3000
_LEAST_ROWS = 8
_MOST_CHARACTERS = 600

# The findings' names by their places.
Marks = Mapping[Place, Sequence[str]]


def as_read(path: Path, marks: Marks) -> list[dict[str, Any]]:
    """Nothing if the file cannot be read: a finding then says why."""
    try:
        if path.suffix.lower() in YAML_SUFFIXES:
            return [{**_shown(Sheet(), _lines_of(path), marks, _MOST_CELLS), "is_text": True}]
        sheets = [sheet for sheet in sheets_of(path) if len(sheet)]
    except UnreadableError:
        return []
    return [_shown(sheet, dict(sheet.rows()), marks, _MOST_CELLS // len(sheets)) for sheet in sheets]


def _lines_of(path: Path) -> dict[int, Row]:
    return {
        number: {1: Cell(line, Place(number))}
        for number, line in enumerate(read_text(path).split("\n"), start=1)
        if line.strip()
    }


def _shown(sheet: Sheet, rows: Mapping[int, Row], marks: Marks, most_cells: int) -> dict[str, Any]:
    columns = sorted({column for row in rows.values() for column in row})
    in_rows = _marks_by_row(rows, marks)
    numbers = list(rows)
    first = numbers[: max(_LEAST_ROWS, most_cells // max(len(columns), 1))]
    shown = {*first, *in_rows}
    return {
        "name": sheet.name,
        "columns": list(map(column_letters, columns)) if sheet.name is not None else [],
        "rows": [
            {
                "label": _label(number, rows[number]),
                "cells": _cells(rows[number], columns, marks, is_prose=number in sheet.text_rows),
                "findings": in_rows.get(number, []),
                "follows_gap": index > 0 and numbers[index - 1] not in shown,
            }
            for index, number in enumerate(numbers)
            if number in shown
        ],
        "more_rows": len(numbers) - len(shown),
    }


def _marks_by_row(rows: Mapping[int, Row], marks: Marks) -> dict[int, list[str]]:
    """A finding goes under the row of its cell. One at an empty cell, or within a line, goes under that line."""
    by_cell: dict[Place, int] = {}
    by_line: dict[object, int] = {}
    for number, row in rows.items():
        for cell in row.values():
            by_cell.setdefault(cell.place, number)
            by_line.setdefault(_line_of(cell.place), number)
    found: dict[int, list[str]] = defaultdict(list)
    for place, names in marks.items():
        if own := by_cell.get(place) or by_line.get(_line_of(place)):
            found[own] += names
    return found


def _line_of(place: Place) -> tuple[str | None, int | None, int]:
    return place.sheet, place.page, place.line


def _label(number: int, row: Row) -> str:
    """As a finding counts it: a workbook's row, a file's line, or a PDF's page and line."""
    place = next(iter(row.values())).place
    if place.cell:
        return str(number)
    return f"{place.page}/{place.line}" if place.page else str(place.line)


def _cells(row: Row, columns: Sequence[int], marks: Marks, *, is_prose: bool) -> list[dict[str, Any]]:
    """A merged cell is shown once. A title or a note runs on over the empty cells after it, as in a spreadsheet."""
    spans = [(cell, len(list(run))) for cell, run in groupby(map(row.get, columns))]
    if len(spans) > 1 and spans[-1][0] is None and (is_prose or len(spans) == 2):
        (last, width), (_, empty) = spans[-2:]
        spans[-2:] = [(last, width + empty)]
    return [
        {"text": _text_of(cell), "span": span, "findings": marks.get(cell.place, []) if cell else []}
        for cell, span in spans
    ]


def _text_of(cell: Cell | None) -> str:
    if cell is None:
        return ""
    # A workbook keeps a number apart from its decimal mark, which is the reader's own.
    is_number = cell.place.cell and re.fullmatch(r"-?[0-9]+\.[0-9]+", cell.text)
    text = written(Decimal(cell.text)) if is_number else cell.text
    text += f" [{cell.aside}]" if cell.aside else ""
    return text if len(text) <= _MOST_CHARACTERS else text[:_MOST_CHARACTERS] + "…"
