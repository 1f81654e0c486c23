"""A page's words to lines of phrases. A wide gap or an upright rule ends a phrase."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.reading.formats.pdf.page import Page, Stroke, Word
from site_builder._internal.reading.formats.styled_text import raised

# Gaps, in heights of a line. A space is about 0.25.
_BETWEEN_CELLS, _BETWEEN_NUMBERS, _WITHIN_A_WORD = 0.75, 0.1, 0.08
_SAME_GAP, _ALIKE, _WIDEST_SPACE = 0.03, 0.25, 3
_MARKS_SIZE = 0.85
_TOUCHING = 2.5
_DECIMAL = re.compile(r"[0-9]+[.,][0-9]+")
_NO_PRICE = ("x", "×", "-", "–", "—", "n/a")
_MARK = re.compile(r"[0-9]{1,2}\)?")


class Phrase(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float
    place: Place
    is_struck: bool = False
    doubt: str | None = None

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


class Line(NamedTuple):
    phrases: list[Phrase]
    y: float
    height: float
    words: Sequence[Word] = ()

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)


def joined(phrases: Sequence[Phrase]) -> Phrase:
    """One phrase of several, in their order, at the place of the first."""
    text = phrases[0].text
    for phrase in phrases[1:]:
        is_hyphenated = re.search(r"[^\W\d]-$", text[-2:]) and phrase.text[:1].islower()
        text = text[:-1] + phrase.text if is_hyphenated else f"{text} {phrase.text}"
    box = _box(phrases)
    doubt = next((phrase.doubt for phrase in phrases if phrase.doubt), None)
    return Phrase(text, *box, phrases[0].place._replace(box=box), any(each.is_struck for each in phrases), doubt)


def merged(strokes: Iterable[Stroke]) -> list[Stroke]:
    """In order, with the pieces of one rule joined, and a double rule as one."""
    runs: list[list[Stroke]] = []
    for stroke in sorted(strokes):
        if not runs or stroke.at - runs[-1][0].at > _TOUCHING:
            runs.append([])
        runs[-1].append(stroke)
    whole: list[Stroke] = []
    for run in runs:
        for stroke in sorted(run, key=lambda each: each.start):
            if whole and whole[-1].at == run[0].at and stroke.start <= whole[-1].end + _TOUCHING:
                whole[-1] = whole[-1]._replace(end=max(whole[-1].end, stroke.end))
            else:
                whole.append(stroke._replace(at=run[0].at))
    return whole


def between(strokes: Sequence[Stroke], low: float, high: float) -> Sequence[Stroke]:
    return strokes[bisect_left(strokes, (low,)) : bisect_right(strokes, (high,))]


def lines_of(page: Page, first: int = 1) -> list[Line]:
    level, upright = sorted(page.level), sorted(page.upright)
    lines = []
    for number, words in enumerate(words_by_line(_with_marks_lowered(page.words)), start=first):
        groups: list[list[Word]] = []
        justified, blanks = _after_justified_spaces(words), _blank_cells(words)
        for index, word in enumerate(_with_marks_raised(words)):
            is_apart = not groups or index in blanks
            if is_apart or _starts_phrase(groups[-1][-1], word, upright, is_justified=index in justified):
                groups.append([])
            groups[-1].append(word)
        phrases = [
            _phrase(group, Place(number, column, page=page.number), level) for column, group in enumerate(groups, 1)
        ]
        usual = sorted(words, key=lambda word: word.height)[len(words) // 2]
        lines.append(Line(phrases, usual.y, max(usual.height, 1), [word for group in groups for word in group]))
    return lines


def _with_marks_lowered(words: Sequence[Word]) -> list[Word]:
    """A footnote's digit joins the word that it follows. Left high, it may fall in with a line of another cell."""
    ends = sorted((word.right, index) for index, word in enumerate(words))
    result = list(words)
    for index, word in enumerate(words):
        if _MARK.fullmatch(word.text):
            low, high = (bisect_left(ends, (word.left + word.height * side,)) for side in (-0.3, 0.3))
            for base in (words[each] for _, each in ends[low:high]):
                is_smaller = word.height < base.height * (1 if _DECIMAL.fullmatch(base.text) else _MARKS_SIZE)
                if is_smaller and base.top < word.bottom < base.bottom - base.height * 0.2:
                    result[index] = word._replace(text=raised(word.text), top=base.top, bottom=base.bottom)
    return result


def words_by_line(words: Sequence[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    tallest = Word("", 0, 0, 0, 0)
    for word in sorted(words, key=lambda each: each.y):
        shared = min(word.bottom, tallest.bottom) - max(word.top, tallest.top)
        smaller, larger = sorted((word.height, tallest.height))
        # A raised mark shares less of its height with its line than a word does.
        is_mark = smaller < _MARKS_SIZE * larger and len(min(word, tallest, key=lambda each: each.height).text) < 4
        if not lines or shared < smaller * (0.4 if is_mark else 0.62):
            lines.append([])
            tallest = word
        lines[-1].append(word)
        if tallest.height < word.height and len(tallest.text) < 4:
            tallest = word
    return [sorted(line, key=lambda word: word.left) for line in lines]


def _with_marks_raised(words: list[Word]) -> list[Word]:
    result = list(words)
    for index, word in enumerate(words):
        before = (
            words[index - 1] if index and word.left - words[index - 1].right < words[index - 1].height / 2 else None
        )
        base = before or (words[1] if not index and len(words) > 1 and words[1].height > word.height * 1.15 else None)
        if base and len(word.text) < 6 and base.bottom - word.bottom > base.height * 0.2:
            result[index] = word._replace(text=raised(word.text), top=base.top, bottom=base.bottom)
    return result


def _after_justified_spaces(words: Sequence[Word]) -> set[int]:
    """Justifying widens a line's spaces alike. Columns are as evenly spaced only if they hold figures or repeat."""
    if _is_justified_prose(words):
        return set(range(len(words)))
    justified = set()
    for index in range(1, len(words) - 1):
        before, word, after = three = words[index - 1 : index + 2]
        gap = word.left - before.right
        is_even = abs(gap - (after.left - word.right)) < word.height * _SAME_GAP
        if is_even and gap < word.height * _WIDEST_SPACE and len({each.text for each in three}) == 3:
            has_figure = any(_DECIMAL.match(each.text) for each in three)
            if not has_figure and any(each.text.isalpha() and each.text.islower() for each in (word, after)):
                justified |= {index, index + 1}
    return justified


def _is_justified_prose(words: Sequence[Word]) -> bool:
    """Whether all its gaps are alike, and it is mostly small words."""
    small = sum(word.text.isalpha() and word.text.islower() for word in words)
    if small < 3 or small * 2 <= len(words):
        return False
    gaps = [word.left - before.right for before, word in pairwise(words)]
    return max(gaps) - min(gaps) < words[0].height * _ALIKE and max(gaps) < words[0].height * _WIDEST_SPACE


def _blank_cells(words: Sequence[Word]) -> set[int]:
    """A spreadsheet sets numbers to the right and text to the left, so a sign for no price stands just after one."""
    after_prices = (index for index in range(1, len(words)) if _DECIMAL.fullmatch(words[index - 1].text))
    return {
        index
        for index in after_prices
        if words[index].text.lower() in _NO_PRICE
        and all(each.left - words[index].right > each.height * _BETWEEN_CELLS for each in words[index + 1 : index + 2])
    }


def _starts_phrase(before: Word, word: Word, upright: Sequence[Stroke], *, is_justified: bool) -> bool:
    gap = (word.left - before.right) / max(before.height, word.height, 1)
    are_numbers = _DECIMAL.fullmatch(before.text) and _DECIMAL.fullmatch(word.text)
    if gap > (_BETWEEN_NUMBERS if are_numbers else _BETWEEN_CELLS) and not is_justified:
        return True
    return any(rule.start < word.y < rule.end for rule in between(upright, before.right - 1, word.left + 1))


def _phrase(words: list[Word], place: Place, level: Sequence[Stroke]) -> Phrase:
    text = words[0].text
    for before, word in pairwise(words):
        touches = not word.after_space and abs(word.left - before.right) < before.height * _WITHIN_A_WORD
        text += word.text if touches else f" {word.text}"
    box = _box(words)
    doubt = next((word.doubt for word in words if word.doubt), None)
    return Phrase(text, *box, place._replace(box=box), any(_is_struck(word, level) for word in words), doubt)


def _is_struck(word: Word, level: Sequence[Stroke]) -> bool:
    through = between(level, word.top + word.height * 0.35, word.bottom - word.height * 0.28)
    return any(min(rule.end, word.right) - max(rule.start, word.left) > word.height * 0.3 for rule in through)


def _box(parts: Sequence[Word] | Sequence[Phrase]) -> tuple[float, float, float, float]:
    lefts, tops, rights, bottoms = zip(*(part[1:5] for part in parts), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)
