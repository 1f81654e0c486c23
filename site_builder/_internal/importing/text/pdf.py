"""The lines of a PDF's pages: from its text layer, or by OCR where a page is a scan."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import Place
from site_builder._internal.base.messages import say
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.importing.text.lines import PrintedLine
from site_builder._internal.importing.text.margins import parted
from site_builder._internal.reading.formats.pdf.lines import Line
from site_builder._internal.reading.formats.pdf.page import Page
from site_builder._internal.reading.formats.pdf.pdfium import opened, read_pages
from site_builder._internal.reading.formats.styled_text import struck_out

if TYPE_CHECKING:
    from site_builder._internal.importing.scans import Scan

_POINTS_PER_INCH = 72
_MOST_DOTS = 4200


class PdfPage(NamedTuple):
    text: str
    is_scan: bool


class _Printed(NamedTuple):
    page: Page
    lines: Sequence[PrintedLine]
    margins: Sequence[PrintedLine]

    @property
    def unread(self) -> Iterator[Place]:
        """Each at the line above it."""
        for _, box, digest in self.page.sightings if not self.page.is_scan else ():
            above = [line.number for line in self.lines if line.words and line.words[0].y < box[1]]
            if digest:
                yield Place(max(above, default=0), page=self.page.number, box=box)


def read_pdf(content: bytes) -> list[PdfPage]:
    pages = []
    for page, lines, margins in printed_pages(content):
        in_order = sorted([*lines, *margins], key=lambda line: line.number)
        pages.append(PdfPage("\n".join(line.text for line in in_order), page.is_scan))
    return pages


def printed_pages(content: bytes) -> list[_Printed]:
    pages = read_pages(content)
    numbers = [page.number for page in pages if page.is_scan]
    if numbers:
        # Scans need Pillow, which the browser lacks, so nothing of theirs is imported before one is met.
        from site_builder._internal.importing.scans import ocr

        ocr.require_tesseract()
    scans = map_in_parallel(partial(_read_scan, content), numbers, say("Reading the scan"), worth=2)
    by_number = dict(zip(numbers, scans, strict=True))
    pages = [by_number[page.number].page if page.is_scan else page for page in pages]
    printed = []
    for page, (body, margins) in zip(pages, parted(pages), strict=True):
        scan = by_number.get(page.number)
        printed.append(_Printed(page, _printed(_unhyphenated(body), page, scan), _printed(margins, page, scan)))
    return printed


def _unhyphenated(lines: Sequence[Line]) -> list[Line]:
    """In running text, the rest of a divided word moves up to its start."""
    whole: list[Line] = []
    for line in lines:
        above = whole[-1] if whole else None
        is_text = above and len(above.phrases) == len(line.phrases) == 1 and len(line.words) > 1
        if above and is_text and re.search(r"[^\W\d]-$", above.text[-2:]) and line.text[0].islower():
            rest = line.words[0]
            start = above.phrases[0]._replace(text=above.text[:-1] + rest.text)
            whole[-1] = above._replace(phrases=[start], words=[*above.words, rest])
            shortened = line.phrases[0]._replace(text=line.text.removeprefix(rest.text).lstrip())
            line = line._replace(phrases=[shortened], words=line.words[1:])
        whole.append(line)
    return whole


def _printed(lines: Sequence[Line], page: Page, scan: "Scan | None") -> list[PrintedLine]:
    printed = []
    for line in lines:
        is_struck = any(phrase.is_struck for phrase in line.phrases)
        words = [word._replace(doubt=struck_out()) for word in line.words] if is_struck else line.words
        number = line.phrases[0].place.line
        printed.append(PrintedLine(number, line.text, page.number, words, scan.on_paper if scan else None))
    return printed


def _read_scan(content: bytes, number: int) -> "Scan":
    from PIL import Image

    from site_builder._internal.importing.scans import read_scan

    bounds = Bounds(limits.SCAN_PAGE_SECONDS, limits.UNPACKED_SCAN_BYTES, say("to draw a scanned page"))
    ((size, dots, scale),) = within_bounds(partial(_drawn, content, number), bounds)
    return read_scan(number, Image.frombytes("L", size, dots), scale)


def _drawn(content: bytes, number: int) -> Iterator[tuple[tuple[int, int], bytes, float]]:
    from site_builder._internal.importing.scans import ocr

    with opened(content) as document:
        page = document[number - 1]
        scale = min(ocr.DOTS_PER_INCH / _POINTS_PER_INCH, _MOST_DOTS / max(*page.get_size(), 1))
        image = page.render(scale=scale, grayscale=True).to_pil().convert("L")
        yield image.size, image.tobytes(), scale
