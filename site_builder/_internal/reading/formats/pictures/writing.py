"""Finds what looks like writing among pixels: sharp strokes, close together, in several rows on end.

A flat colour, a gradient, a table's rules and a soft photograph have none. A busy photograph may pass for writing.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

# Of 255: between a pixel and the next but one, and between the colours of ink and of a patch.
_SHARP, _TINTED, _COLOURED = 32, 40, 70
# In points.
_WIDEST_GAP, _LOWEST_LINE = 16, 3
_STROKES_IN_A_WORD, _STROKES_IN_A_CELL = 5, 3
_MOST_ROWS, _MOST_COLUMNS = 1500, 2500
_HALVED = bytes(value // 2 for value in range(256))
_IS_A_RISE = bytes(value > 128 + _SHARP // 2 for value in range(256))


class Pixels(NamedTuple):
    """One plane of grey or three of colour, each with a byte for every pixel, row after row."""

    planes: Sequence[bytes]
    width: int
    height: int


class WrittenLine(NamedTuple):
    """In points from the top left corner. `cells` counts its parts that stand apart."""

    left: float
    top: float
    right: float
    bottom: float
    cells: int
    is_black: bool


def writing_in(pixels: Pixels, width: float, height: float) -> list[WrittenLine]:
    """`width` and `height` are those at which the pixels are shown."""
    lines = []
    for is_written, group in groupby(_rows(pixels, width, height), key=lambda row: row.cells > 0):
        rows = list(group)
        if is_written and len(rows) > 1 and rows[-1].bottom - rows[0].top >= _LOWEST_LINE:
            left, right = min(row.left for row in rows), max(row.right for row in rows)
            usual_cells = sorted(row.cells for row in rows)[len(rows) // 2]
            is_black = sum(row.is_black for row in rows) * 2 > len(rows)
            lines.append(WrittenLine(left, rows[0].top, right, rows[-1].bottom, usual_cells, is_black))
    return lines


def is_a_table(lines: Sequence[WrittenLine]) -> bool:
    return sum(line.cells > 2 for line in lines) > 1 or sum(line.cells > 1 for line in lines) > 2


def _rows(pixels: Pixels, width: float, height: float) -> Iterator[WrittenLine]:
    """About one row of pixels for each point, as a line with no cells where it crosses no word."""
    down = max(int(pixels.height / height), pixels.height // _MOST_ROWS + 1)
    across = max(int(pixels.width / width / 2), pixels.width // _MOST_COLUMNS + 1)
    row_height, pixel_width = height / pixels.height, width / pixels.width * across
    above: list[bytes] = []
    found = blank = WrittenLine(0, 0, 0, 0, 0, False)
    for y in range(0, pixels.height, down):
        row = [plane[y * pixels.width : (y + 1) * pixels.width : across] for plane in pixels.planes]
        if row != above:
            above, found = row, blank
            groups = _close_together([x * pixel_width for x in _strokes(row)])
            if any(len(group) >= _STROKES_IN_A_WORD for group in groups):
                cells = [group for group in groups if len(group) >= _STROKES_IN_A_CELL]
                found = WrittenLine(cells[0][0], 0, cells[-1][-1], 0, len(cells), _is_black(row))
        yield found._replace(top=y * row_height, bottom=(y + down) * row_height)


def _strokes(row: Sequence[bytes]) -> list[int]:
    """Where some colour gets sharply lighter, as it does once at each stroke, be that dark or light."""
    length = max(len(row[0]) - 2, 0)
    middle, rises = int.from_bytes(b"\x80" * length), 0
    for plane in row:
        # As one long number, a row is subtracted at once. With halves around 128, no byte borrows from the next.
        halves = plane.translate(_HALVED)
        differences = middle + int.from_bytes(halves[2:]) - int.from_bytes(halves[:length])
        rises |= int.from_bytes(differences.to_bytes(length).translate(_IS_A_RISE))
    return [rise.start() for rise in re.finditer(b"\x01+", rises.to_bytes(length))]


def _is_black(row: Sequence[bytes]) -> bool:
    """Whether its ink is, and it has no patch of colour. A screen's letters have coloured fringes."""
    darkest = [min(plane) for plane in row]
    samples = zip(*(plane[::4] for plane in row), strict=True)
    is_coloured = bytes(max(pixel) - min(pixel) > _COLOURED for pixel in samples)
    return max(darkest) - min(darkest) < _TINTED and b"\x01" * 4 not in is_coloured


def _close_together(positions: Sequence[float]) -> list[list[float]]:
    groups: list[list[float]] = []
    for position in positions:
        if not groups or position - groups[-1][-1] > _WIDEST_GAP:
            groups.append([])
        groups[-1].append(position)
    return groups
