"""What a sheet shows outside its cells: shapes over them, and the header and footer of its printed page."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow import Block, Part, figures_and_words, paragraph_of
from site_builder._internal.reading.formats.grid import Sheet, column_letters
from site_builder._internal.reading.formats.styled_text import PRICE, Run

# In points.
USUAL_WIDTH, USUAL_HEIGHT = 48.0, 15.0
POINTS_PER_CHARACTER = 5.25
_ROWS_OF_A_LETTERHEAD, _MOST_SPANNED = 5, 300
# &L&"Arial,Bold"&12&KFF0000Strana &P
_MARGIN_CODE = re.compile(r'(&(?:"[^"]*"|[0-9]{1,3}|K[0-9A-Fa-f+-]{6}|P[+-][0-9]+|.))', re.DOTALL)


class Lengths(NamedTuple):
    """The widths of columns or the heights of rows, in points, by their numbers from 1."""

    own: Mapping[int, float]
    usual: float

    def of(self, number: int) -> float:
        return self.own.get(number, self.usual)

    def between(self, first: int, last: int) -> float:
        """From the start of one to the start of the other."""
        return sum(map(self.of, range(first, min(last, first + _MOST_SPANNED))))


class Anchors:
    """Names each shape by the cell under its top left corner."""

    def __init__(self, sheet: Sheet) -> None:
        priced = (number for number, row in sheet.rows() if any(PRICE.fullmatch(cell.text) for cell in row.values()))
        self._first_prices = next(priced, None)

    def parts(self, blocks: Iterable[Block], row: int, column: int, last_row: int) -> Iterator[Part]:
        figures, words = figures_and_words(blocks)
        cell = f"{column_letters(min(max(column, 1), 2**14))}{row}"
        is_head = row <= _ROWS_OF_A_LETTERHEAD and last_row < (self._first_prices or last_row + 1)
        if figures:
            yield Part(say("picture at {cell}", cell=cell), figures, is_head=is_head)
        if words:
            yield Part(say("text box at {cell}", cell=cell), words)


def margin(blocks: Iterable[Block], *, is_header: bool) -> Part:
    return Part(say("page header") if is_header else say("page footer"), list(blocks), is_head=is_header)


def margin_text(coded: str) -> Iterator[Block]:
    """Excel's header or footer: a paragraph for its left, its centre and its right, without page numbers and dates."""
    runs: list[Run] = []
    is_struck = is_raised = False
    for piece in [*_MARGIN_CODE.split(coded), "&L"]:
        if piece in ("&L", "&C", "&R"):
            yield from paragraph_of(runs)
            runs, is_struck, is_raised = [], False, False
        elif piece == "&&" or not piece.startswith("&"):
            runs.append(Run(piece.replace("&&", "&"), is_struck, is_raised))
        is_struck ^= piece == "&S"
        is_raised ^= piece == "&X"
