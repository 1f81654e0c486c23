"""The part of a document that a figure came from: a crop of a PDF's page, or lines of a text."""

import io
from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from site_builder._internal.base import limits
from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.importing.batch.local import is_pdf
from site_builder._internal.reading.files import decode, read_bytes
from site_builder._internal.reading.formats.pdf.pdfium import opened

Box = tuple[float, float, float, float]

_DRAWING = Bounds(limits.SCAN_PAGE_SECONDS, limits.UNPACKED_SCAN_BYTES, "to draw a page")
_DOTS_PER_POINT = 2
_MOST_DOTS = 2400
_MARGIN_DOTS = 12
_MOST_CHARACTERS = 600
# A crop's palette holds 16 shades each of white, yellow and red paper, which keeps it small.
_SHADES = 16
_PAPERS = ((255, 255, 255), (255, 236, 140), (255, 180, 170))
_PALETTE = [part * shade // (_SHADES - 1) for paper in _PAPERS for shade in range(_SHADES) for part in paper]


class Strip(NamedTuple):
    """A page from `top` to `bottom`, in points. Each box is tinted, in red if its flag says that it is in doubt."""

    page: int
    top: float
    bottom: float
    boxes: Sequence[tuple[Box, bool]]


class Crop(NamedTuple):
    address: str
    width: int
    height: int


def crops_of(path: Path, strips: Sequence[Strip]) -> list[Crop | None]:
    """None where the page cannot be drawn."""
    try:
        work = partial(_cropped, read_bytes(path, limits.PDF_BYTES), strips)
        crops = dict(within_bounds(work, _DRAWING)) if strips else {}
    except UnreadableError:
        crops = {}
    return [crops.get(index) for index in range(len(strips))]


def lines_of(path: Path) -> list[str]:
    """Empty for a PDF or a workbook."""
    try:
        content = read_bytes(path, limits.TEXT_FILE_BYTES)
        lines = [] if is_pdf(content) else decode(content).split("\n")
    except UnreadableError:
        return []
    return [line if len(line) <= _MOST_CHARACTERS else line[:_MOST_CHARACTERS] + "…" for line in lines]


def _cropped(content: bytes, strips: Sequence[Strip]) -> Iterator[tuple[int, Crop]]:
    with opened(content) as document:
        for number in sorted({strip.page for strip in strips}):
            with closing(document[number - 1]) as page:
                scale = min(_DOTS_PER_POINT, _MOST_DOTS / max(*page.get_size(), 1))
                shades = page.render(scale=scale, grayscale=True).to_pil().convert("L").point(_shade)
            ink = shades.point(lambda shade: shade < _SHADES // 2).getbbox() or (0, 0, *shades.size)
            sides = max(0, ink[0] - _MARGIN_DOTS), min(shades.width, ink[2] + _MARGIN_DOTS)
            for index, strip in enumerate(strips):
                if strip.page == number:
                    yield index, _crop(shades, strip, scale, sides)


def _shade(grey: int) -> int:
    return grey * _SHADES // 256


def _crop(shades: Image.Image, strip: Strip, scale: float, sides: tuple[int, int]) -> Crop:
    left, top = sides[0], min(max(0, round(strip.top * scale)), shades.height - 1)
    plain = shades.crop((left, top, sides[1], max(top + 1, min(shades.height, round(strip.bottom * scale)))))
    tinted = plain.copy()
    for box, is_doubted in sorted(strip.boxes, key=lambda each: each[1]):
        x0, y0, x1, y1 = (round(edge * scale) for edge in box)
        area = (x0 - left - 3, y0 - top - 3, x1 - left + 3, y1 - top + 3)
        paper = _SHADES * (2 if is_doubted else 1)
        tinted.paste(plain.crop(area).point([min(255, shade + paper) for shade in range(256)]), area)
    tinted.putpalette(_PALETTE)
    file = io.BytesIO()
    tinted.save(file, "PNG")
    return Crop("data:image/png;base64," + b64encode(file.getvalue()).decode(), *tinted.size)
