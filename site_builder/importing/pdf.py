"""The text of a PDF's pages: from its text layer, or through tesseract where a page is a scan."""

import os
import shutil
import subprocess
from typing import Any, NamedTuple

import pypdfium2

from site_builder import limits
from site_builder.findings import CommandError, LimitError, UnreadableError
from site_builder.parallel import map_in_parallel

_LEAST_TEXT_OVER_AN_IMAGE = 200
_DOTS_PER_POINT = 300 / 72
_MOST_DOTS = 4200
_SECONDS_PER_PAGE = 120
_HOW_TO_INSTALL = (
    "this PDF is a scan, and reading it needs tesseract with Slovak. Install it with "
    "`apt-get install tesseract-ocr tesseract-ocr-slk` (Debian, Ubuntu) "
    "or `brew install tesseract tesseract-lang` (macOS)"
)


class PdfPage(NamedTuple):
    text: str
    is_scan: bool


def read_pdf(content: bytes) -> list[PdfPage]:
    try:
        with pypdfium2.PdfDocument(content) as document:
            if len(document) > limits.PDF_PAGES:
                raise LimitError(f"{limits.PDF_PAGES} pages in a PDF")
            layers = [_text_layer(page) for page in document]
            if sum(len(text or "") for text in layers) > limits.TEXT_FILE_BYTES:
                raise LimitError(f"{limits.TEXT_FILE_BYTES} characters in a PDF")
            scans = [number for number, text in enumerate(layers) if text is None]
            if scans:
                _require_tesseract()
            texts = map_in_parallel(lambda number: _recognised(document[number]), scans, "Reading the scan", worth=2)
    except pypdfium2.PdfiumError as error:
        raise UnreadableError("this PDF cannot be read: it is damaged or locked with a password") from error
    recognised = dict(zip(scans, texts, strict=True))
    return [PdfPage(text or recognised.get(number, ""), text is None) for number, text in enumerate(layers)]


def _text_layer(page: Any) -> str | None:
    """None for a scan, which may still bear a line of real text such as a stamp."""
    text: str = page.get_textpage().get_text_range()
    has_image = any(True for _ in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    if has_image and len(text.strip()) < _LEAST_TEXT_OVER_AN_IMAGE:
        return None
    # PDFium leaves a mark where it has joined a word hyphenated across lines.
    return text.replace("\x02", "").replace("\ufffe", "").replace("\r\n", "\n")


def _require_tesseract() -> None:
    if shutil.which("tesseract") is None:
        raise CommandError(_HOW_TO_INSTALL)
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, check=False)
    if b"slk" not in (listed.stdout + listed.stderr).split():
        raise CommandError(_HOW_TO_INSTALL)


def _recognised(page: Any) -> str:
    bitmap = page.render(scale=min(_DOTS_PER_POINT, _MOST_DOTS / max(*page.get_size(), 1)), grayscale=True)
    pixels = bytes(bitmap.buffer)
    rows = (pixels[start : start + bitmap.width] for start in range(0, bitmap.stride * bitmap.height, bitmap.stride))
    image = b"P5 %d %d 255\n" % (bitmap.width, bitmap.height) + b"".join(rows)
    # Mode 6 reads a page as one block, which keeps each row of a table on its line.
    command = ["tesseract", "stdin", "stdout", "-l", "slk", "--psm", "6", "--dpi", "300"]
    try:
        done = subprocess.run(
            command,
            input=image,
            capture_output=True,
            check=True,
            timeout=_SECONDS_PER_PAGE,
            env={**os.environ, "OMP_THREAD_LIMIT": "1"},
        )
    except subprocess.SubprocessError as error:
        raise CommandError(f"tesseract could not read a page: {error}") from None
    return done.stdout.decode("utf-8", "replace")
