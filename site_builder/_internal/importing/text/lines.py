"""A line as it was printed, so that a stretch of cleaned text leads back to its words and their box."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place
from site_builder._internal.reading.formats.grid import Row
from site_builder._internal.reading.formats.pdf.page import Word

Box = tuple[float, float, float, float]

# What the cleaning of a line leaves as it is, and in its order.
_KEPT = re.compile(r"(?P<markup> <sup>[^<]{0,5}</sup> | </?su[bp]> | <br\ ?/?> ) | [^\W_¹²³⁴-⁹]", re.VERBOSE)


class Piece(NamedTuple):
    place: Place
    words: Sequence[Word]


class PrintedLine(NamedTuple):
    """On a page it has `words`. `on_paper` leads from a straightened scan back to the page as it is drawn.

    In a format that knows its tables, a row has `cells`, and running text has an empty set of them.
    """

    number: int
    text: str
    page: int | None = None
    words: Sequence[Word] = ()
    on_paper: Callable[[Box], Box] | None = None
    cells: Row | None = None
    starts_table: bool = False

    def piece(self, before: str, own: str) -> Piece:
        """`own` follows `before` in the cleaned line. Far into a very long line, the column is only rough."""
        if len(before) > limits.LINE_CHARACTERS and not self.words:
            return Piece(Place(self.number, len(before) + 1), ())
        first = len(_letters(before))
        beyond = first + len(_letters(own))
        column = next(iter(_letters(self.text)[first:]), 0) + 1
        words, seen = [], 0
        for word in self.words:
            start, seen = seen, seen + len(_letters(word.text))
            if start < beyond and seen > first:
                words.append(word)
        return Piece(Place(self.number, column, page=self.page), words)

    def place_of(self, pieces: Sequence[Piece]) -> Place:
        """Of pieces that start on this line, as far as they are on its page."""
        words = [word for piece in pieces if piece.place.page == self.page for word in piece.words]
        if not words:
            return pieces[0].place
        lefts, tops, rights, bottoms = zip(*(word[1:5] for word in words), strict=True)
        box = (min(lefts), min(tops), max(rights), max(bottoms))
        return pieces[0].place._replace(box=self.on_paper(box) if self.on_paper else box)


@lru_cache(maxsize=1024)
def _letters(text: str) -> tuple[int, ...]:
    return tuple(match.start() for match in _KEPT.finditer(text) if not match["markup"])
