"""A table found on a page, before it has its place in a sheet."""

import re
from typing import NamedTuple

from site_builder._internal.reading.formats.pdf.lines import Phrase

Extent = tuple[float, float]

# What a cell of prices holds: "0,0396", "1,50 €/mes.", "4,15 (4,98)", "VT 0,09", "2 €"
_PRICE = re.compile(
    r"""
    (?: [VNJ]T :? \s )? [€(\s]*
    (?: [0-9]{1,5} [.,] [0-9]+ (?! [0-9]* \. (?: \s? [0-9] | $ ) )      # but no date or clause number
      | [0-9]{1,4} (?= \s? (?: € | EUR ) ) )
    (?! [0-9]* \s? % ) [^\n]{0,36}
    """,
    re.VERBOSE,
)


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
    return _PRICE.fullmatch(phrase.text) is not None


def overlap(one: Extent, other: Extent) -> float:
    """Negative where there is a gap between them."""
    return min(one[1], other[1]) - max(one[0], other[0])
