"""An XLSX sheet whose price cells refuse more than the price that they hold.

It is filled into templates/workbook/: a national site has thousands, and a general writer took a sixth of its build.
"""

import io
import zipfile
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache

from jinja2 import StrictUndefined, Template

from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.model.money import plain
from site_builder._internal.reading.formats.grid import column_letters

Row = Sequence[str | date | Decimal]

_DAY_ZERO = date(1899, 12, 30)
_FIXED_PARTS = {
    "[Content_Types].xml": "content-types.xml",
    "_rels/.rels": "package-links.xml",
    "xl/workbook.xml": "workbook.xml",
    "xl/_rels/workbook.xml.rels": "workbook-links.xml",
    "xl/styles.xml": "styles.xml",
}


def capped_workbook(rows: Sequence[Row]) -> bytes:
    cells = [
        [_cell(number, column, value) for column, value in enumerate(row, 1)] for number, row in enumerate(rows, 1)
    ]
    content = io.BytesIO(_fixed_parts())
    with zipfile.ZipFile(content, "a") as archive:
        _add(archive, "xl/worksheets/sheet1.xml", _sheet().render(rows=cells).encode())
    return content.getvalue()


def _cell(row: int, column: int, value: str | date | Decimal) -> tuple[str, str, object]:
    name = f"{column_letters(column)}{row}"
    if isinstance(value, str):
        return name, "label" if column == 1 else "text", value
    return (name, "date", (value - _DAY_ZERO).days) if isinstance(value, date) else (name, "price", plain(value))


def _add(archive: zipfile.ZipFile, name: str, content: bytes) -> None:
    # A bare ZipInfo has a fixed date, so the same rows give the same bytes.
    archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=1)


@cache
def _fixed_parts() -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, file in _FIXED_PARTS.items():
            _add(archive, name, (TEMPLATES / "workbook" / file).read_bytes())
    return content.getvalue()


@cache
def _sheet() -> Template:
    source = (TEMPLATES / "workbook" / "sheet.xml").read_text(encoding="utf-8")
    # The template escapes text itself; all else in it is numbers and cells' names.
    template: Template = Template(source, undefined=StrictUndefined, trim_blocks=True)
    return template
