"""A table found on a page, before it has its place in a sheet."""

from typing import NamedTuple

from site_builder._internal.reading.formats.pdf.lines import Phrase
from site_builder._internal.reading.formats.styled_text import PRICE

Extent = tuple[float, float]


class Spanning(NamedTuple):
    """A phrase and the rows and columns that it takes, from 0."""

    phrase: Phrase
    rows: range
    columns: range


class Table(NamedTuple):
    cells: list[Spanning]
    columns: list[Extent]

    @property
    def top(self) -> float:
        return min(cell.phrase.y for cell in self.cells)


def is_price(phrase: Phrase) -> bool:
    return PRICE.fullmatch(phrase.text) is not None


def overlap(one: Extent, other: Extent) -> float:
    """Negative where there is a gap between them."""
    return min(one[1], other[1]) - max(one[0], other[0])
