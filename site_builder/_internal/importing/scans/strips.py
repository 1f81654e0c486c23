"""Pieces of a page set one below another. OCR garbles cells whose lines are not level with their neighbours'."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from PIL import Image, ImageFilter

from site_builder._internal.importing.scans.cleaning import Box, ink_of
from site_builder._internal.importing.scans.ocr import ReadWord, words_read_in

# In dots at 300 dpi.
_SMALLEST_PRINT, _TALLEST_LINE = 14, 62
_BETWEEN_COLUMNS = 24
_LARGEST_SPECK, _BESIDE_A_SPECK = 11, 14
_FRINGE, _SPACING = 5, 24
_TALLEST_STRIP = 30_000
# In small print, so many times as tall as the usual cell.
_TWO_LINES = 1.6


def lines_on(page: Image.Image) -> list[Box]:
    """Each line of print, or each cell's where they interleave. It rubs out the specks that stand apart."""
    # Blurred, the thin strokes of small print are pale, and must not be rubbed out as specks.
    ink = ink_of(page.filter(ImageFilter.BoxBlur(2)), 200)
    for speck in list(_specks(ink)):
        page.paste(255, speck)
        ink.paste(0, speck)
    lines = list(_cut(ink, (0, 0, *page.size), depth=3))
    is_too_many = sum(bottom - top + _SPACING + 2 * _FRINGE for _, top, _, bottom in lines) > _TALLEST_STRIP
    return [(0, 0, *page.size)] if is_too_many else lines


def _cut(ink: Image.Image, box: Box, depth: int) -> Iterator[Box]:
    left, top, right, _ = box
    for start, end in _stretches(ink.crop(box).getprojection()[1], 3):
        if end - start < _SMALLEST_PRINT:
            continue
        across = ink.crop((left, top + start, right, top + end)).getprojection()[0]
        blocks = [(left + a, top + start, left + b, top + end) for a, b in _stretches(across, _BETWEEN_COLUMNS)]
        heights = sorted(sum(ink.crop(block).getprojection()[1]) for block in blocks)
        if len(blocks) > 1 and end - start > min(_TALLEST_LINE, heights[len(blocks) // 2] * _TWO_LINES) and depth:
            for block in blocks:
                yield from _cut(ink, block, depth - 1)
        elif blocks:
            yield blocks[0][0], top + start, blocks[-1][2], top + end


def _specks(ink: Image.Image) -> Iterator[Box]:
    """With the paper around them, in which smaller ones hide."""
    for top, bottom in _stretches(ink.getprojection()[1], 3):
        paper_from = 0
        for left, right in _stretches(ink.crop((0, top, ink.width, bottom)).getprojection()[0], _BESIDE_A_SPECK):
            _, high, _, low = ink.crop((left, top, right, bottom)).getbbox() or (0, 0, 0, 0)
            if right - left >= _LARGEST_SPECK or low - high >= _LARGEST_SPECK:
                if left - paper_from > 2 * _BESIDE_A_SPECK:
                    yield paper_from + _BESIDE_A_SPECK - 4, top, left - _BESIDE_A_SPECK + 4, bottom
                paper_from = right
        yield paper_from + _BESIDE_A_SPECK - 4, top, max(ink.width, paper_from + _BESIDE_A_SPECK), bottom


def _stretches(is_inked: Sequence[int], gap: int) -> list[tuple[int, int]]:
    return [match.span() for match in re.finditer(b"\1+(?:\0{1,%d}\1+)*" % (gap - 1), bytes(is_inked))]


def read_pieces(page: Image.Image, boxes: Sequence[Box], *, scale: float = 1) -> list[list[ReadWord]]:
    """The words in each box, with their places on the page."""
    if not boxes:
        return []
    boxes = [(left - _FRINGE, top - _FRINGE, right + _FRINGE, bottom + _FRINGE) for left, top, right, bottom in boxes]
    tops = [_SPACING]
    for _, top, _, bottom in boxes:
        tops.append(tops[-1] + bottom - top + _SPACING)
    strip = Image.new("L", (max(right - left for left, _, right, _ in boxes) + 2 * _SPACING, tops[-1]), 255)
    for box, top in zip(boxes, tops, strict=False):
        strip.paste(page.crop(box), (_SPACING, top))
    if scale != 1:
        strip = strip.resize((round(strip.width * scale), round(strip.height * scale)), Image.Resampling.LANCZOS)
    pieces: list[list[ReadWord]] = [[] for _ in boxes]
    for word in words_read_in(b"P5 %d %d 255\n" % strip.size + strip.tobytes()):
        left, top, right, bottom = (round(edge / scale) for edge in word.box)
        index = min(max(bisect_right(tops, (top + bottom) / 2) - 1, 0), len(boxes) - 1)
        across, down = boxes[index][0] - _SPACING, boxes[index][1] - tops[index]
        top, bottom = max(top + down, boxes[index][1]), min(bottom + down, boxes[index][3])
        pieces[index].append(word._replace(box=(left + across, top, right + across, max(bottom, top + 1))))
    return pieces
