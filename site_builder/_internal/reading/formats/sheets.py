"""A file of any format but YAML and JSON to its sheets."""

import re
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import decode, read_bytes, read_text
from site_builder._internal.reading.formats.grid import Sheet, distinct_cells

_DELIMITED = (".csv", ".tsv", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_DOCUMENTS = (".docx", ".docm", ".odt", ".doc", ".rtf")
_WEB_PAGES = (".html", ".htm", ".xhtml")
_MARKDOWN = (".md", ".markdown")
_BETWEEN_STATEMENTS = re.compile(r"[.!] (?=[A-ZÁČĎÉÍĽŇÓŠŤÚÝŽ])|[;|·•] ")


def sheets_of(path: Path) -> list[Sheet]:
    sheets = _read(path)
    _check_length_of_prose(sheets)
    return sheets


def _check_length_of_prose(sheets: list[Sheet]) -> None:
    """Finding out what words mean is the slow part of reading."""
    characters = sentences = 0
    for cell in (cell for sheet in sheets for _, row in sheet.rows() for cell in distinct_cells(row)):
        text = f"{cell.text} {cell.aside}" if cell.aside else cell.text
        characters += len(text)
        sentences += len(_BETWEEN_STATEMENTS.findall(text))
        if characters > limits.CHARACTERS_PER_FILE:
            raise LimitError(say("{count} characters of text", count=limits.CHARACTERS_PER_FILE), cell.place)
        if sentences > limits.SENTENCES_PER_FILE:
            raise LimitError(say("{count} sentences", count=limits.SENTENCES_PER_FILE), cell.place)


def _read(path: Path) -> list[Sheet]:
    suffix = path.suffix.lower()
    if suffix in _DELIMITED:
        from site_builder._internal.reading.formats.delimited import read_delimited

        return [read_delimited(path)]
    if suffix == ".pdf":
        return [_pdf(read_bytes(path, limits.PDF_BYTES))]
    # Many systems export a web page under the name of a workbook.
    if suffix in _WEB_PAGES or (suffix == ".xls" and _is_web_page(path)):
        from site_builder._internal.reading.formats.web import read_html

        return [read_html(decode(read_bytes(path, limits.WORKBOOK_BYTES)), path.parent)]
    if suffix in _MARKDOWN:
        from site_builder._internal.reading.formats.web import read_markdown

        return [read_markdown(read_text(path), path.parent)]
    if suffix in _WORKBOOKS:
        from site_builder._internal.reading.formats.workbooks import read_workbook

        return read_workbook(path)
    if suffix in _DOCUMENTS:
        from site_builder._internal.reading.formats.documents import read_document

        return [read_document(path)]
    raise UnreadableError(
        say(
            "a price list must be YAML, JSON, CSV, TSV, XLSX, XLS, ODS, DOCX, ODT, PDF, HTML or Markdown, "
            "named accordingly"
        )
    )


def _is_web_page(path: Path) -> bool:
    start = read_bytes(path, limits.WORKBOOK_BYTES)[:2000]
    return re.match(rb"(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|table|meta)", start, re.IGNORECASE) is not None


def _pdf(content: bytes) -> Sheet:
    from site_builder._internal.reading.formats.pdf import sheet_of
    from site_builder._internal.reading.formats.pdf.pdfium import read_pages

    if b"%PDF-" not in content[:1024]:
        raise UnreadableError(say("this is no PDF, though it is named as one; give it its true ending"))
    pages = read_pages(content)
    for page in pages:
        if page.is_scan:
            message = say(
                "this page is a scan or a picture, and prices read from one cannot be trusted; check the file "
                "that it was made from, or draft it with `cenostrop import` and check the draft"
            )
            raise UnreadableError(message, Place(page=page.number))
    return sheet_of(pages)
