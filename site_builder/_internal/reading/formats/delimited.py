"""CSV and TSV files to a sheet."""

import csv
import re
from contextlib import suppress
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, UnreadableError
from site_builder._internal.base.library_messages import relayed
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import read_text
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.tables.headings import is_amount, label_of, looks_like_tariff, role_of

_DELIMITERS = "\t;|,"
_SAMPLE_LINES = 60


def read_delimited(path: Path) -> Sheet:
    lines = [line + "\n" for line in read_text(path).split("\n")]
    for number, line in enumerate(lines, start=1):
        if len(line) > limits.LINE_CHARACTERS:
            raise LimitError(say("{count} characters in a line", count=limits.LINE_CHARACTERS), Place(number))
    if declared := re.fullmatch(r'"?sep=(.)"?[;,\t]*\n', lines[0]):
        delimiter, lines[0] = declared[1], "\n"
    else:
        sample = [line for line in lines if line.strip(_DELIMITERS + " \n")][:_SAMPLE_LINES]
        delimiter = max(_DELIMITERS, key=lambda candidate: _cells_that_make_sense(sample, candidate))
    sheet = Sheet(splits_at_commas=delimiter == ",")
    first_line = 1
    try:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        for fields in reader:
            _put_record(sheet, first_line, lines[first_line - 1], fields, delimiter)
            first_line = reader.line_num + 1
    except (csv.Error, ValueError) as error:
        raise UnreadableError(say("this is not valid CSV: {error}", error=relayed(error)), Place(first_line)) from error
    return sheet


def _put_record(sheet: Sheet, number: int, line: str, fields: list[str], delimiter: str) -> None:
    offset = 0
    for column, field in enumerate(fields, start=1):
        if not field:
            continue
        start = max(line.find(field, offset), offset)
        offset = start + len(field)
        place = Place(number, min(start + 1, len(line)))
        if "\n" in field and _swallows_cells(field, delimiter):
            raise UnreadableError(say("a quotation mark opened here swallows the rows of prices below it"), place)
        sheet.put(number, column, _unguarded(field), at=place)


def _swallows_cells(field: str, delimiter: str) -> bool:
    """A note may run over several lines, but no part of it between two delimiters is a bare number or code."""
    between = re.escape(delimiter) + ("(?! )" if delimiter == "," else "")
    for line in field.split("\n"):
        pieces = [piece.strip(' "') for piece in re.split(between, line)]
        is_one_decimal = delimiter == "," and len(pieces) == 2 and pieces[0][-1:].isdigit() and "." not in line
        if len(pieces) > 1 and not is_one_decimal and any(is_amount(p) or looks_like_tariff(p) for p in pieces):
            return True
    return False


def _unguarded(field: str) -> str:
    """Undo the two ways of keeping a value as text in a spreadsheet: ="0012" and '=x."""
    if match := re.fullmatch(r'="([^"]*)"', field):
        return match[1]
    return field[1:] if re.match(r"'[=+\-@0-9]", field) else field


def _cells_that_make_sense(sample: list[str], delimiter: str) -> tuple[int, int]:
    """Words decide before numbers: split at decimal commas, a row also falls into numbers."""
    words = numbers = 0
    with suppress(csv.Error):
        for fields in csv.reader(sample, delimiter=delimiter, skipinitialspace=True):
            cells = [field.strip() for field in fields[:30] if len(fields) > 1 and 0 < len(field) < 80]
            words += any(role_of(cell) or label_of(cell) or looks_like_tariff(cell) for cell in cells)
            numbers += sum(map(is_amount, cells))
    return words, numbers
