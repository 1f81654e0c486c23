"""What shows on a page. It is drawn with its text and without: where the two are alike, no text can be seen.

That one test covers clipping, layers that are off, white on white, and whatever is painted over.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import pypdfium2
from pypdfium2 import raw

from site_builder._internal.base import limits
from site_builder._internal.reading.formats.pdf.objects import Drawn, Objects
from site_builder._internal.reading.formats.pdf.paper import Box, Paper
from site_builder._internal.reading.formats.pictures.writing import Pixels

_PIXELS_PER_POINT, _MOST_PIXELS = 1.5, 2_500_000
_BYTES_PER_PIXEL = 4
_MOST_TEXTS_TRIED, _NEIGHBOURS = 200, 30
# How many times longer JPEG 2000 takes to unpack than other images.
_SLOWEST_PACKING = 8


class Sight:
    def __init__(self, page: Any, paper: Paper, objects: Objects) -> None:
        self._page, self._paper, self._objects = page, paper, objects
        self._scale = min(_PIXELS_PER_POINT, math.sqrt(_MOST_PIXELS / max(paper.whole.area, 1)))
        self._width, self._height = (max(round(side * self._scale), 1) for side in paper.whole[2:])
        self._with_text = self._without_text = b""
        # Images too large to unpack are left out of the drawing, and any text on them counts as seen.
        self.not_drawn = _too_large(objects.images, page)
        _switch(self.not_drawn, on=False)

    def draw_with_text(self) -> bool:
        """First switches off each text that lies unseen where another is, and returns whether there was one."""
        has_switched = False
        for text in _overlapping(self._objects.texts)[:_MOST_TEXTS_TRIED]:
            if not self._is_blind_at(text.box) and not paints_through(text.handle):
                before = self._drawn(text.box)
                _switch([text], on=False)
                is_seen = self._drawn(text.box) != before or not has_glyphs(text.handle, "0a")
                _switch([text], on=is_seen)
                has_switched |= not is_seen
        self._with_text = self._drawn(self._paper.whole)
        return has_switched

    def draw_without_text(self) -> None:
        """The page's text must have been loaded: it is switched off for good."""
        _switch(self._objects.texts, on=False)
        self._without_text = self._drawn(self._paper.whole)

    def shows_text(self, box: Box) -> bool:
        left, top, right, bottom = self._in_pixels(box)
        for row in range(top, bottom):
            start, end = ((row * self._width + x) * _BYTES_PER_PIXEL for x in (left, right))
            if self._with_text[start:end] != self._without_text[start:end]:
                return True
        return self._is_blind_at(box)

    def pixels(self, box: Box, without: Iterable[Box] = ()) -> Pixels:
        """Of all but the text. What is in `without` is painted white."""
        data = bytearray(self._without_text)
        for left, top, right, bottom in map(self._in_pixels, without):
            for row in range(top, bottom):
                start, end = ((row * self._width + x) * _BYTES_PER_PIXEL for x in (left, right))
                data[start:end] = b"\xff" * (end - start)
        left, top, right, bottom = self._in_pixels(box)
        starts = ((row * self._width + left) * _BYTES_PER_PIXEL for row in range(top, bottom))
        cropped = b"".join(data[start : start + (right - left) * _BYTES_PER_PIXEL] for start in starts)
        return Pixels([cropped[colour::_BYTES_PER_PIXEL] for colour in range(3)], right - left, bottom - top)

    def _is_blind_at(self, box: Box) -> bool:
        return any(box.shared(image.box).area for image in self.not_drawn)

    def _in_pixels(self, box: Box) -> tuple[int, int, int, int]:
        """With a pixel to spare, but within the page."""
        left, right = (min(max(int(x), 0), self._width) for x in (box.left * self._scale, box.right * self._scale + 2))
        top, bottom = (min(max(int(y), 0), self._height) for y in (box.top * self._scale, box.bottom * self._scale + 2))
        return left, top, max(left, right), max(top, bottom)

    def _drawn(self, box: Box) -> bytes:
        left, top, right, bottom = self._in_pixels(box)
        width, height = max(right - left, 1), max(bottom - top, 1)
        bitmap = pypdfium2.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGRx)
        raw.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xFFFFFFFF)
        turns = -(self._paper.turns + raw.FPDFPage_GetRotation(self._page)) % 4
        raw.FPDF_RenderPageBitmap(bitmap, self._page, -left, -top, self._width, self._height, turns, 0)
        drawn = bytes(bitmap.buffer)
        bitmap.close()
        return drawn


def paints_through(text: Any) -> bool:
    """Whether the text is a stencil for what is painted after it, which stays when the text is switched off."""
    return bool(raw.FPDFTextObj_GetTextRenderMode(text) >= raw.FPDF_TEXTRENDERMODE_FILL_CLIP)


def has_glyphs(text: Any, letters: str) -> bool:
    """A font that the file does not carry may draw nothing here, though the reader's computer has it."""
    font = raw.FPDFTextObj_GetFont(text)
    return raw.FPDFFont_GetIsEmbedded(font) == 1 or any(raw.FPDFFont_GetGlyphPath(font, ord(c), 1) for c in letters)


def _switch(objects: Iterable[Drawn], *, on: bool) -> None:
    for drawn in objects:
        raw.FPDFPageObj_SetIsActive(drawn.handle, on)


def _too_large(images: Sequence[Drawn], page: Any) -> list[Drawn]:
    """Those that are left when the smaller ones have used up the limit."""
    used, left = 0, []
    for image in sorted(images, key=lambda each: each.pixels):
        is_slow = image.pixels > 100_000 and "JPXDecode" in pypdfium2.PdfObject(image.handle, page).get_filters()
        used += image.pixels * (_SLOWEST_PACKING if is_slow else 1)
        left += [image] if used > limits.PIXELS_LOOKED_AT else []
    return left


def _overlapping(texts: Sequence[Drawn]) -> list[Drawn]:
    """Texts that share much of their place with another of about their size, in the order of their drawing."""
    by_band: dict[int, list[int]] = {}
    for index, text in enumerate(texts):
        for band in {int(text.box.top // 4), int(text.box.top // 4) + 1} if text.box.area else ():
            by_band.setdefault(band, []).append(index)
    found = set()
    for indexes in by_band.values():
        indexes.sort(key=lambda index: texts[index].box.left)
        for position, index in enumerate(indexes):
            box = texts[index].box
            for later in indexes[position + 1 : position + _NEIGHBOURS]:
                other = texts[later].box
                if other.left >= box.right:
                    break
                if box.shared(other).area > min(box.area, other.area) * 0.3:
                    found |= {index, later}
    return [texts[index] for index in sorted(found)]
