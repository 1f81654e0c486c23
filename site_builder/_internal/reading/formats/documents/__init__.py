"""DOCX and ODT files to a sheet. The content says which it is, whatever the file's name."""

from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import read_bytes
from site_builder._internal.reading.formats.documents.docx import read_docx
from site_builder._internal.reading.formats.documents.odt import read_odt
from site_builder._internal.reading.formats.flow import Block
from site_builder._internal.reading.formats.flow_writer import FlowWriter
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.office.package import COMPOUND_FILE, ENCRYPTED, Package
from site_builder._internal.reading.formats.pictures import PictureSorter


def read_document(path: Path) -> Sheet:
    content, sheet = read_bytes(path, limits.WORKBOOK_BYTES), Sheet()
    try:
        FlowWriter(sheet, PictureSorter()).write(_blocks_in(content))
    except UnreadableError:
        raise
    except Exception as error:  # The parsers raise anything at all on a damaged file.
        message = say("the document is damaged; open it in a word processor and save it as DOCX")
        raise UnreadableError(message) from error
    return sheet


def _blocks_in(content: bytes) -> list[Block]:
    locked = UnreadableError(say("the document is locked with a password; save a copy without it"))
    if content.startswith(COMPOUND_FILE) and ENCRYPTED in content:
        raise locked
    if content.startswith((COMPOUND_FILE, b"{\\rtf")):
        raise UnreadableError(say("DOC and RTF files are not read; save this one as DOCX or PDF"))
    if not content.startswith(b"PK"):
        raise UnreadableError(say("this is no DOCX or ODT, though it is named as one; give it its true ending"))
    package = Package(content)
    if package.is_locked:
        raise locked
    blocks = read_odt(package) if "content.xml" in package else read_docx(package)
    if blocks is None:
        raise UnreadableError(say("this is an office file but no text document; give it its true ending"))
    return blocks
