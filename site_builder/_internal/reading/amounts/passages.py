"""A number with all the words that may say what it is."""

from collections.abc import Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.reading.amounts.clauses import Clause
from site_builder._internal.reading.amounts.numbers import Written
from site_builder._internal.reading.amounts.words import says


class Passage(NamedTuple):
    """A sentence or a cell, with the words around it."""

    text: str
    place: Place
    # Its row's labels and its column's headings.
    names: Sequence[str] = ()
    # These may say what it is per, but not what it is: the row's remarks, and the note's other sentences.
    beside: Sequence[str] = ()
    # Its table's title and its sheet's name.
    above: Sequence[str] = ()
    # The tariffs of its row, its column or its footnote's mark.
    codes: tuple[str, ...] = ()
    # For a footnote: the words of the cells that have its mark.
    anchors: str = ""
    # Whether it stands in a row of a tariff's prices, or is a footnote to one.
    is_on_a_price: bool = False


class Amount(NamedTuple):
    """`measure` is what it is per. It is stated if the amount's own words give it, and otherwise only likely."""

    number: Written
    clause: Clause
    passage: Passage
    codes: tuple[str, ...] = ()
    measure: str | None = None
    is_measure_stated: bool = False

    @property
    def own_words(self) -> list[str]:
        return [self.clause.subject, *self.passage.names]

    @property
    def all_words(self) -> str:
        return " ".join([self.passage.text, *self.passage.names])

    def says(self, kind: str) -> bool:
        return any(says(kind, words) for words in self.own_words)

    @property
    def adds(self) -> bool:
        follows_a_plus = self.clause.lead.rstrip().endswith("+") and "=" not in self.passage.text
        is_under_a_plus = any(name.startswith("+") for name in self.passage.names)
        return follows_a_plus or is_under_a_plus or self.says("adds") or self.says("surcharge")

    @property
    def may_recur(self) -> bool:
        """Whether it may go with the prices, though nothing says what it is per."""
        is_with_a_price = self.passage.is_on_a_price or self.says("to the price") or self.says("upkeep")
        return is_with_a_price and not self.says("once")

    @property
    def is_share(self) -> bool:
        return self.number.kind in ("percent", "multiple")

    @property
    def is_multiplied(self) -> bool:
        """As the price in "12 × 4,15 € = 49,80 €"."""
        return "=" in self.passage.text and self.clause.lead.rstrip().endswith(("×", " x", "*"))
