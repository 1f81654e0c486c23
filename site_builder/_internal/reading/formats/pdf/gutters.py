"""A page that is set in columns, like a newspaper's, to its parts in the order of reading."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby, pairwise

from site_builder._internal.reading.formats.pdf.lines import words_by_line
from site_builder._internal.reading.formats.pdf.page import Page, Stroke, Word

# In points.
_NARROWEST_GUTTER, _SLACK = 9, 3
# The share of the text's width that a column takes at least.
_NARROWEST_COLUMN = 0.28
_WORDS_IN_PROSE, _MOST_GUTTERS_TRIED = 4, 5


def in_reading_order(page: Page) -> list[Page]:
    """Only running text on both sides of a gap shows columns. Otherwise the gap may be within a table."""
    lines = words_by_line(page.words)
    for gutter in _gutters(page.words):
        done = 0
        for is_crossed, group in groupby(lines, key=partial(_crosses, gutter)):
            run = list(group)
            words = [word for line in run for word in line]
            left, right = [w for w in words if w.left < gutter], [w for w in words if w.left >= gutter]
            if not is_crossed and _has_prose(left) and _has_prose(right) and not _is_ruled(words, gutter, page.level):
                above, below = ([w for line in part for w in line] for part in (lines[:done], lines[done + len(run) :]))
                columns = [page._replace(words=side, width=0) for side in (left, right)]
                parts = [page._replace(words=above), *columns, page._replace(words=below)]
                return [each for part in parts if part.words for each in in_reading_order(part)]
            done += len(run)
    return [page]


def _gutters(words: Sequence[Word]) -> list[float]:
    """Just before the places, about the middle of the page, at which most words start."""
    start, end = min((word.left for word in words), default=0), max((word.right for word in words), default=0)
    margin = (end - start) * _NARROWEST_COLUMN
    starts = sorted(round(word.left) for word in words if start + margin < word.left < end - margin)
    counts = sorted(((len(list(same)), x) for x, same in groupby(starts)), reverse=True)
    return [x - 1 for count, x in counts[:_MOST_GUTTERS_TRIED] if count > 2]


def _crosses(gutter: float, line: Sequence[Word]) -> bool:
    return any(word.left < gutter < word.right + _NARROWEST_GUTTER for word in line)


def _has_prose(words: Sequence[Word]) -> bool:
    """Whether a sentence fills a line of the column, without a cell's gap, and goes on in the next."""
    start, end = min((word.left for word in words), default=0), max((word.right for word in words), default=0)
    for line, below in pairwise(words_by_line(words)):
        is_full = len(line) >= _WORDS_IN_PROSE and line[-1].right - line[0].left > (end - start) * 0.75
        is_unbroken = all(after.left - word.right < word.height * 1.5 for word, after in pairwise(line))
        is_next = abs(below[0].left - line[0].left) < _SLACK and below[0].y - line[0].y < line[0].height * 1.8
        if is_full and is_unbroken and is_next and below[0].text[0].islower():
            return True
    return False


def _is_ruled(words: Sequence[Word], gutter: float, level: Sequence[Stroke]) -> bool:
    """Whether several rules cross the gap among these words, as those of a table do."""
    top, bottom = min(word.y for word in words), max(word.y for word in words)
    near = (rule for rule in level if rule.start < gutter - _NARROWEST_GUTTER / 2 < rule.end and top < rule.at < bottom)
    return len({round(rule.at / _SLACK) for rule in near}) > 1
