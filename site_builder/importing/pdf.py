"""The lines of a PDF's pages: from its text layer, or by OCR where a page is a scan."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from site_builder import limits
from site_builder._bounded import Bounds, within_bounds
from site_builder._language import say
from site_builder.importing import ocr
from site_builder.importing._lines import PrintedLine
from site_builder.parallel import map_in_parallel
from site_builder.reading._pages.lines import lines_of
from site_builder.reading._pages.page import Page
from site_builder.reading._pages.pdf import opened, read_pages
from site_builder.reading._styled_text import struck_out

if TYPE_CHECKING:
    from site_builder.importing._scans import Scan

_POINTS_PER_INCH = 72
_MOST_DOTS = 4200
# "Strana 2 z 7", "- 2 -": it would part a price from its unit, or pass for a tariff.
_PAGE_NUMBER = re.compile(r"(?:[Ss]tr(?:ana|\.) ?|[-–] ?)?[0-9]{1,3}(?: ?(?:z|/) ?[0-9]{1,3}| ?[-–])?")
_MARGIN = 0.09


class PdfPage(NamedTuple):
    text: str
    is_scan: bool


class _Printed(NamedTuple):
    page: Page
    lines: Sequence[PrintedLine]


def read_pdf(content: bytes) -> list[PdfPage]:
    return [PdfPage("\n".join(line.text for line in lines), page.is_scan) for page, lines in _printed_pages(content)]


def _printed_pages(content: bytes) -> list[_Printed]:
    pages = read_pages(content)
    numbers = [page.number for page in pages if page.is_scan]
    if numbers:
        ocr.require_tesseract()
    scans = map_in_parallel(partial(_read_scan, content), numbers, say("Reading the scan"), worth=2)
    by_number = dict(zip(numbers, scans, strict=True))
    return [_printed(page, by_number.get(page.number)) for page in pages]


def _printed(page: Page, scan: "Scan | None") -> _Printed:
    page = scan.page if scan else page
    lines = []
    for line in lines_of(page):
        if _PAGE_NUMBER.fullmatch(line.text) and min(line.y, page.height - line.y) < page.height * _MARGIN:
            continue
        is_struck = any(phrase.is_struck for phrase in line.phrases)
        words = [word._replace(doubt=struck_out()) for word in line.words] if is_struck else line.words
        number = line.phrases[0].place.line
        lines.append(PrintedLine(number, line.text, page.number, words, scan.on_paper if scan else None))
    return _Printed(page, lines)


def _read_scan(content: bytes, number: int) -> "Scan":
    from PIL import Image

    from site_builder.importing._scans import read_scan

    bounds = Bounds(limits.SCAN_PAGE_SECONDS, limits.UNPACKED_SCAN_BYTES, say("to draw a scanned page"))
    ((size, dots, scale),) = within_bounds(partial(_drawn, content, number), bounds)
    return read_scan(number, Image.frombytes("L", size, dots), scale)


def _drawn(content: bytes, number: int) -> Iterator[tuple[tuple[int, int], bytes, float]]:
    with opened(content) as document:
        page = document[number - 1]
        scale = min(ocr.DOTS_PER_INCH / _POINTS_PER_INCH, _MOST_DOTS / max(*page.get_size(), 1))
        image = page.render(scale=scale, grayscale=True).to_pil().convert("L")
        yield image.size, image.tobytes(), scale
