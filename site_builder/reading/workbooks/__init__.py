"""XLSX, XLS and ODS files to sheets. The content says which it is, whatever the file's name."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path

from site_builder import limits
from site_builder.findings import LimitError, UnreadableError
from site_builder.reading.files import read_bytes
from site_builder.reading.grid import Sheet, check_cell_count

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def read_workbook(path: Path) -> list[Sheet]:
    content = read_bytes(path, limits.WORKBOOK_BYTES)
    sheets: list[Sheet] = []
    try:
        with warnings.catch_warnings(action="ignore"):
            for sheet in _sheets_in(content):
                sheets.append(sheet)
                if len(sheets) > limits.SHEETS:
                    raise LimitError(f"{limits.SHEETS} sheets")
                check_cell_count(sum(map(len, sheets)), sheet.place(1, 1))
    except UnreadableError:
        raise
    except Exception as error:  # The parsers raise anything at all on a damaged file.
        raise UnreadableError(
            "this is not a workbook that can be read: it is damaged, locked with a password, or another "
            "format under this name. Open it and save it as XLSX"
        ) from error
    return sheets


def _sheets_in(content: bytes) -> Iterator[Sheet]:
    if content.startswith(_COMPOUND_FILE):
        from site_builder.reading.workbooks.xls import read_xls

        return read_xls(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    _check_unpacked(archive)
    if "content.xml" in archive.namelist():
        from site_builder.reading.workbooks.ods import read_ods

        return read_ods(archive.read("content.xml"))
    from site_builder.reading.workbooks.xlsx import read_xlsx

    return read_xlsx(content)


def _check_unpacked(archive: zipfile.ZipFile) -> None:
    members = archive.infolist()
    too_large = LimitError(f"{limits.UNPACKED_WORKBOOK_BYTES // limits.MIB} MiB on a workbook's unpacked size")
    if sum(member.file_size for member in members) > limits.UNPACKED_WORKBOOK_BYTES:
        raise too_large
    elements = 0
    for member in members:
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("no spreadsheet packs its files this way")
        # A sized read stops at the declared size even where the member lies about it.
        with archive.open(member) as packed:
            part = packed.read(member.file_size + 1)
        if part.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
            elements += part.count(b"<")
            if b"<!ENTITY" in part.replace(b"\0", b""):
                raise UnreadableError("the workbook declares XML entities, which no spreadsheet writes")
    if elements > limits.WORKBOOK_TAGS:
        raise LimitError(f"{limits.WORKBOOK_TAGS} XML tags in a workbook")
