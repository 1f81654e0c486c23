"""A scanned page to words and rules with their positions, as a text layer would give them."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import median
from typing import NamedTuple

from PIL import Image

from site_builder._internal.importing.scans.cleaning import Box, skew_of, whitened, without_rules
from site_builder._internal.importing.scans.figures import checked
from site_builder._internal.importing.scans.ocr import ReadWord
from site_builder._internal.importing.scans.strips import lines_on, read_pieces
from site_builder._internal.reading.formats.pdf.page import Page, Stroke, Word

Points = tuple[float, float, float, float]

# Of a line's height in a text layer: a digit's height, and what hangs below the line.
_DIGIT_HEIGHT, _DESCENT = 0.61, 0.2
_DROPS = ((re.compile(r"[gjpqyýQ()\[\]§]"), 0.18), (re.compile("[,;„]"), 0.11))
_IS_DIGIT_HIGH = re.compile(r"[a-z]*[0-9A-Zbdhkl][0-9A-Za-z.:]*")
_ONE_SIZE = 0.2
_LEGIBLE = 60


class Scan(NamedTuple):
    """`page` is straightened: it is the paper, of this width and height in points, turned by `degrees`."""

    page: Page
    degrees: float
    width: float
    height: float

    def on_paper(self, box: Points) -> Points:
        sine, cosine = math.sin(math.radians(self.degrees)), math.cos(math.radians(self.degrees))
        corners = [(x - self.page.width / 2, y - self.page.height / 2) for x in box[::2] for y in box[1::2]]
        xs = [x * cosine - y * sine + self.width / 2 for x, y in corners]
        ys = [x * sine + y * cosine + self.height / 2 for x, y in corners]
        return min(xs), min(ys), max(xs), max(ys)


class _Attempt(NamedTuple):
    degrees: float
    image: Image.Image
    level: list[Box]
    upright: list[Box]
    words: list[ReadWord]

    @property
    def legible_letters(self) -> int:
        return sum(len(word.text) for word in self.words if word.confidence > _LEGIBLE and len(word.text) > 2)

    @property
    def is_legible(self) -> bool:
        return self.legible_letters * 2 >= sum(len(word.text) for word in self.words) > 0


def read_scan(number: int, paper: Image.Image, dots_per_point: float) -> Scan:
    white = whitened(paper)
    attempts: list[_Attempt] = []
    # A sheet may have gone through the scanner upside down or on its side.
    for quarter_turn in (0, 180, 90, 270):
        attempts.append(_attempt(white.rotate(quarter_turn, expand=True), quarter_turn))
        if attempts[-1].is_legible:
            break
    best = max(attempts, key=lambda attempt: attempt.legible_letters)
    words = [
        Word(text, left / dots_per_point, top / dots_per_point, right / dots_per_point, low / dots_per_point, doubt)
        for text, (left, top, right, low), doubt in _on_their_lines(checked(best.image, best.words))
    ]
    level = [Stroke(*(dots / dots_per_point for dots in ((b[1] + b[3]) / 2, b[0], b[2]))) for b in best.level]
    upright = [Stroke(*(dots / dots_per_point for dots in ((b[0] + b[2]) / 2, b[1], b[3]))) for b in best.upright]
    width, height = (dots / dots_per_point for dots in best.image.size)
    page = Page(number, width, height, words, level, upright, is_scan=True)
    return Scan(page, best.degrees, paper.width / dots_per_point, paper.height / dots_per_point)


def _attempt(image: Image.Image, turned_by: int) -> _Attempt:
    skew = skew_of(image)
    image, level, upright = without_rules(image.rotate(skew, Image.Resampling.BICUBIC, expand=True, fillcolor=255))
    words = [word for piece in read_pieces(image, lines_on(image)) for word in piece]
    return _Attempt(turned_by + skew, image, level, upright, words)


def _on_their_lines(words: Sequence[tuple[ReadWord, str | None]]) -> Iterator[tuple[str, Points, str | None]]:
    """OCR's boxes hug the ink. The reader of tables expects those of a font: equally high, on a common line."""
    on_the_page = _digit_heights(words) or [33]
    usual = median(on_the_page)
    for _, group in groupby(words, key=lambda each: each[0].line):
        line = list(group)
        # A table may be in smaller print than the text, but lines in one size must not differ by a dot.
        own = median(_digit_heights(line) or [usual])
        alike = [each for each in on_the_page if abs(each - own) < own * _ONE_SIZE]
        height = (usual if abs(own - usual) < usual * _ONE_SIZE else median(alike or [own])) / _DIGIT_HEIGHT
        base = median(word.box[3] - height * _drop(word) for word, _ in line)
        for word, doubt in line:
            yield word.text, (word.box[0], base - height * (1 - _DESCENT), word.box[2], base + height * _DESCENT), doubt


def _digit_heights(words: Sequence[tuple[ReadWord, str | None]]) -> list[int]:
    return [word.box[3] - word.box[1] for word, _ in words if _IS_DIGIT_HIGH.fullmatch(word.text) and not _drop(word)]


def _drop(word: ReadWord) -> float:
    """How far the word's ink hangs below its line, as a share of the line's height."""
    return next((drop for letters, drop in _DROPS if letters.search(word.text)), 0)
