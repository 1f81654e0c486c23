"""The text of a PDF's pages: from its text layer, or by OCR where a page is a scan."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from math import prod
from typing import Any, NamedTuple

import pypdfium2

from site_builder import limits
from site_builder._language import later, say
from site_builder.findings import LimitError, UnreadableError
from site_builder.importing import ocr
from site_builder.importing.bounded import Bounds, within_bounds
from site_builder.parallel import map_in_parallel

_LEAST_TEXT_OVER_AN_IMAGE = 200
_POINTS_PER_INCH = 72
_MOST_DOTS = 4200
_UNPACKING = Bounds(limits.PDF_PAGE_SECONDS, limits.UNPACKED_PDF_BYTES, later("to unpack a PDF's page"))
_DRAWING = Bounds(limits.SCAN_PAGE_SECONDS, limits.UNPACKED_SCAN_BYTES, later("to draw a scanned page"))


class PdfPage(NamedTuple):
    text: str
    is_scan: bool


def read_pdf(content: bytes) -> list[PdfPage]:
    layers = within_bounds(partial(_text_layers, content), _UNPACKING)
    scans = [number for number, text in enumerate(layers) if text is None]
    recognised = dict(zip(scans, _read_scans(content, scans) if scans else (), strict=True))
    return [PdfPage(text or recognised.get(number, ""), text is None) for number, text in enumerate(layers)]


@contextmanager
def _opened(content: bytes) -> Iterator[Any]:
    try:
        with pypdfium2.PdfDocument(content) as document:
            yield document
    except (pypdfium2.PdfiumError, ValueError) as error:
        raise UnreadableError(say("this PDF cannot be read: it is damaged or locked with a password")) from error


def _text_layers(content: bytes) -> Iterator[str | None]:
    with _opened(content) as document:
        if len(document) > limits.PDF_PAGES:
            raise LimitError(say("{count} pages in a PDF", count=limits.PDF_PAGES))
        characters = 0
        for page in document:
            with closing(page):
                text = _text_layer(page)
            characters += len(text or "")
            if characters > limits.TEXT_FILE_BYTES:
                raise LimitError(say("{count} characters in a PDF", count=limits.TEXT_FILE_BYTES))
            yield text


def _text_layer(page: Any) -> str | None:
    """None for a scan, which may still bear a line of real text such as a stamp."""
    text: str = page.get_textpage().get_text_range()
    is_bare = len(text.strip()) < _LEAST_TEXT_OVER_AN_IMAGE
    if is_bare and (images := list(page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))):
        if sum(prod(image.get_px_size()) for image in images) > limits.SCAN_PIXELS:
            raise LimitError(say("{count} pixels in a scanned page", count=limits.SCAN_PIXELS))
        return None
    # PDFium leaves a mark where it has joined a word hyphenated across lines.
    return text.replace("\x02", "").replace("\ufffe", "").replace("\r\n", "\n")


def _read_scans(content: bytes, numbers: list[int]) -> list[str]:
    def read(number: int) -> str:
        (image,) = within_bounds(partial(_drawn, content, number), _DRAWING)
        return ocr.recognised(image)

    ocr.require_tesseract()
    return map_in_parallel(read, numbers, say("Reading the scan"), worth=2)


def _drawn(content: bytes, number: int) -> Iterator[bytes]:
    with _opened(content) as document:
        yield _as_grey_image(document[number])


def _as_grey_image(page: Any) -> bytes:
    scale = min(ocr.DOTS_PER_INCH / _POINTS_PER_INCH, _MOST_DOTS / max(*page.get_size(), 1))
    bitmap = page.render(scale=scale, grayscale=True)
    pixels = bytes(bitmap.buffer)
    rows = (pixels[start : start + bitmap.width] for start in range(0, bitmap.stride * bitmap.height, bitmap.stride))
    return b"P5 %d %d 255\n" % (bitmap.width, bitmap.height) + b"".join(rows)
