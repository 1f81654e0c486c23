"""XLSX, XLS and ODS files to sheets. The content says which it is, whatever the file's name."""

import warnings
from collections.abc import Iterator
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import read_bytes
from site_builder._internal.reading.formats.grid import Sheet, check_size
from site_builder._internal.reading.formats.office.package import COMPOUND_FILE, Package


def read_workbook(path: Path) -> list[Sheet]:
    content = read_bytes(path, limits.WORKBOOK_BYTES)
    sheets: list[Sheet] = []
    try:
        with warnings.catch_warnings(action="ignore"):
            for sheet in _sheets_in(content):
                sheets.append(sheet)
                check_size(sheets)
    except UnreadableError:
        raise
    except Exception as error:  # The parsers raise anything at all on a damaged file.
        raise UnreadableError(say("the workbook is damaged; open it in a spreadsheet and save it as XLSX")) from error
    return sheets


def _sheets_in(content: bytes) -> Iterator[Sheet]:
    if content.startswith(COMPOUND_FILE):
        from site_builder._internal.reading.formats.workbooks.xls import read_xls

        return read_xls(content)
    if not content.startswith(b"PK"):
        raise UnreadableError(say("this is no workbook, though it is named as one; give it its true ending"))
    package = Package(content)
    if "content.xml" in package:
        from site_builder._internal.reading.formats.workbooks.ods import read_ods

        if package.is_locked:
            raise UnreadableError(say("the workbook is locked with a password; save a copy without it"))
        return read_ods(package.read("content.xml"), package)
    from site_builder._internal.reading.formats.workbooks.xlsx import read_xlsx

    return read_xlsx(content)
