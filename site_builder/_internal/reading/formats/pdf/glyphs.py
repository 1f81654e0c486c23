"""A page's glyphs, in the order in which they were drawn, to its words."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter
from statistics import median_low
from typing import NamedTuple

from site_builder._internal.reading.formats.pdf.page import Word
from site_builder._internal.reading.vocabulary import normalized

# In sizes of the font. Fonts' own ascents and descents differ widely, and some programs state them as 0.
_ASCENT, _DESCENT = 0.78, 0.22
_SAME_BASELINE, _OVERPRINTED = 0.15, 0.12
_TIGHT, _LEAST_SPACE, _WIDEST_SPACING = 0.07, 0.2, 0.6
_FEWEST_IN_A_ROW = 4
# Their ink reaches into the space that follows.
_OVERHANGING = dict.fromkeys("ďľf", 0.015)
_LEADERS = (".", "_", "…", "·")
_ACCENTS = dict(zip("´ˇˆ¨˝˚˘˜¸", "\u0301\u030c\u0302\u0308\u030b\u030a\u0306\u0303\u0327", strict=True))
_LIGATURE = re.compile("[\ufb00-\ufb06]")


class Glyph(NamedTuple):
    """`after_space` is for a space that the file has, and `after_gap` for one that PDFium supposes."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    after_space: bool
    after_gap: bool


def words_of(glyphs: Sequence[Glyph]) -> list[Word]:
    words: list[Word] = []
    for run in _runs(_without_leaders(_with_accents_on_letters(glyphs))):
        words += _words_in(_with_spacing_in_letters(run))
    return _each_once(words)


def _with_accents_on_letters(glyphs: Sequence[Glyph]) -> Sequence[Glyph]:
    """An accent may be a glyph of its own, drawn over its letter at any time."""
    accents = [index for index, glyph in enumerate(glyphs) if glyph.text in _ACCENTS]
    if not accents:
        return glyphs
    letters = sorted((round(g.baseline / g.size), g.right, index) for index, g in enumerate(glyphs) if g.text.isalpha())
    letters = [letter for letter in letters if glyphs[letter[2]].text not in _ACCENTS]
    result = dict(enumerate(glyphs))
    for index in accents:
        accent = glyphs[index]
        middle, row = (accent.left + accent.right) / 2, round(accent.baseline / accent.size)
        nearest = [bisect_left(letters, (each, middle)) for each in (row, row + 1)]
        for under in (letters[place][2] for place in nearest if place < len(letters)):
            letter = result[under]
            if letter.left < middle < letter.right and abs(letter.baseline - accent.baseline) < letter.size / 2:
                result[under] = letter._replace(text=letter.text.replace("ı", "i") + _ACCENTS[accent.text])
                del result[index]
                if accent.after_space and index + 1 == under:
                    result[under] = result[under]._replace(after_space=True)
                break
    return list(result.values())


def _runs(glyphs: Iterable[Glyph]) -> Iterator[list[Glyph]]:
    """Glyphs that follow each other on one baseline. Raised digits and a neighbouring cell may follow with no space."""
    run: list[Glyph] = []
    for glyph in glyphs:
        if run:
            last = run[-1]
            is_level = abs(glyph.baseline - last.baseline) < last.size * _SAME_BASELINE
            is_next = last.left - last.size / 2 < glyph.left < last.right + last.size * _WIDEST_SPACING
            if glyph.after_space or not (is_level and is_next):
                yield run
                run = []
        run.append(glyph)
    if run:
        yield run


def _without_leaders(glyphs: Sequence[Glyph]) -> Iterator[Glyph]:
    """The dots that lead from a label to its price are blank space."""
    for text, alike in groupby(glyphs, key=attrgetter("text")):
        row = list(alike)
        if text not in _LEADERS or len(row) < _FEWEST_IN_A_ROW:
            yield from row


def _with_spacing_in_letters(run: Sequence[Glyph]) -> list[Glyph]:
    """Letters that are spaced out become as wide as their spacing. Among closer letters, a few may be words."""
    gaps = [glyph.left - last.right for last, glyph in pairwise(run)]
    is_open = [True, *(gap > run[0].size * _TIGHT for gap in gaps), True]
    result = list(run)
    for stands_alone, group in groupby(range(len(run)), key=lambda index: is_open[index] and is_open[index + 1]):
        indexes = list(group)
        fewest = 2 if len(indexes) == len(run) else _FEWEST_IN_A_ROW
        if stands_alone and len(indexes) >= fewest:
            spacing = median_low(gaps[indexes[0] : indexes[-1]])
            for index in indexes:
                result[index] = run[index]._replace(right=run[index].right + spacing, after_gap=False)
            if (beyond := indexes[-1] + 1) < len(run):
                result[beyond] = run[beyond]._replace(after_space=True)
    return result


def _words_in(run: Sequence[Glyph]) -> Iterator[Word]:
    start = 0
    for index, (last, glyph) in enumerate(pairwise(run), start=1):
        least = _OVERHANGING.get(last.text, _TIGHT) if glyph.after_gap else _LEAST_SPACE
        if glyph.after_space or glyph.left - last.right > glyph.size * least:
            yield _word(run[start:index], after_space=start > 0 or run[0].after_space)
            start = index
    yield _word(run[start:], after_space=start > 0 or run[0].after_space)


def _word(glyphs: Sequence[Glyph], *, after_space: bool) -> Word:
    text = _LIGATURE.sub(
        lambda ligature: unicodedata.normalize("NFKC", ligature[0]), "".join(glyph.text for glyph in glyphs)
    )
    first = glyphs[0]
    top, bottom = first.baseline - first.size * _ASCENT, first.baseline + first.size * _DESCENT
    return Word(normalized("NFC", text), first.left, top, glyphs[-1].right, bottom, after_space=after_space)


def _each_once(words: Iterable[Word]) -> list[Word]:
    """False bold, and a shadow, are the same word drawn again a little aside."""
    kept = []
    by_place: dict[tuple[str, int], list[Word]] = {}
    for word in words:
        reach = word.height * _OVERPRINTED
        near = [each for step in (-1, 0, 1) for each in by_place.get((word.text, round(word.top) + step), ())[-50:]]
        if not any(abs(each.left - word.left) < reach and abs(each.top - word.top) < reach for each in near):
            by_place.setdefault((word.text, round(word.top)), []).append(word)
            kept.append(word)
    return kept
