"""A scanned page made fit for OCR: white paper, level lines, and no rules. All sizes are in dots at 300 dpi."""

import re
from collections.abc import Iterator
from itertools import pairwise

from PIL import Image, ImageChops, ImageFilter

Box = tuple[int, int, int, int]

_STEEPEST_DEGREES = 6
# Longer than any dash, and taller than any letter of running text.
_SHORTEST_LEVEL_RULE, _SHORTEST_UPRIGHT_RULE = 110, 58
_THICKEST_RULE = 16
_RULE_FRINGE = 2
_INK_BESIDE_A_RULE = 0.2
_MOST_RUNS = 50_000


def whitened(page: Image.Image) -> Image.Image:
    """Black on white, whatever the paper's tone, the shading of a cell, or the paleness of the print."""
    paper = page.reduce(8).filter(ImageFilter.MaxFilter(5)).resize(page.size, Image.Resampling.BILINEAR)
    darkness = ImageChops.subtract(paper, page)
    counts, darkest, seen = darkness.histogram(), 255, 0
    while darkest > 100 and (seen := seen + counts[darkest]) < 2000:
        darkest -= 1
    grain = darkest // 5
    return darkness.point(lambda dark: 255 - min(255, max(0, dark - grain) * 255 // (darkest * 9 // 10 - grain)))


def ink_of(page: Image.Image, lightest: int = 140) -> Image.Image:
    """White where the page is dark, so that `getbbox` and projections find the print."""
    return page.point(lambda tone: 255 * (tone < lightest))


def skew_of(page: Image.Image) -> float:
    """The turn, in degrees, at which rows of print and of paper are told apart most sharply."""
    ink = ImageChops.invert(page)

    def best(small: Image.Image, around: float, step: float, steps: int) -> float:
        angles = sorted((around + step * n for n in range(-steps, steps + 1)), key=abs)
        return max(angles, key=lambda angle: _sharpness(small.rotate(angle, Image.Resampling.BILINEAR)))

    rough = best(ink.reduce(8), 0, 0.5, 2 * _STEEPEST_DEGREES)
    fine = ink.reduce(4)
    return best(fine, best(fine, rough, 0.125, 3), 0.03, 2)


def _sharpness(ink: Image.Image) -> int:
    rows = ink.resize((1, ink.height), Image.Resampling.BOX).tobytes()
    return sum((above - below) ** 2 for above, below in pairwise(rows))


def without_rules(page: Image.Image) -> tuple[Image.Image, list[Box], list[Box]]:
    """The page, and the level and upright rules that were taken off it."""
    ink = ink_of(page, 200)
    level = list(_rules(ink, _SHORTEST_LEVEL_RULE))
    turned = _rules(ink.transpose(Image.Transpose.TRANSPOSE), _SHORTEST_UPRIGHT_RULE)
    upright = [(top, left, bottom, right) for left, top, right, bottom in turned]
    page = page.copy()
    for left, top, right, bottom in (*level, *upright):
        page.paste(255, (left - _RULE_FRINGE, top - _RULE_FRINGE, right + _RULE_FRINGE, bottom + _RULE_FRINGE))
    return page, level, upright


def _rules(ink: Image.Image, shortest: int) -> Iterator[Box]:
    """Long runs of ink along rows, joined with those that they touch in the rows above."""
    dots, width = ink.tobytes(), ink.width
    run = re.compile(b"\xff" * shortest + b"+")
    growing: list[Box] = []
    count = 0
    for y in range(ink.height + 1):
        for match in run.finditer(dots, y * width, (y + 1) * width):
            left, right = match.start() - y * width, match.end() - y * width
            touched = [box for box in growing if box[0] <= right and left <= box[2]]
            lefts, tops, rights, _ = zip((left, y, right, y), *touched, strict=True)
            growing = [box for box in growing if box not in touched] + [(min(lefts), min(tops), max(rights), y + 1)]
            count += 1
        yield from (box for box in growing if box[3] <= y and _stands_clear(ink, box))
        growing = [box for box in growing if box[3] > y]
        if count > _MOST_RUNS:
            return


def _stands_clear(ink: Image.Image, box: Box) -> bool:
    """Blurred serifs also join into a long run, but one with letters standing on it."""
    left, top, right, bottom = box
    beside = (ink.crop((left, y, right, y + 1)).histogram()[255] for y in (top - 3, bottom + 2))
    return bottom - top <= _THICKEST_RULE and max(beside) < (right - left) * _INK_BESIDE_A_RULE
