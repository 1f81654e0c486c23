"""A line as it was printed, so that a stretch of cleaned text leads back to its words."""

from collections.abc import Sequence
from typing import NamedTuple

from site_builder.findings import Place


class Piece(NamedTuple):
    place: Place
    doubts: list[str]


class PrintedLine(NamedTuple):
    number: int
    text: str
    page: int | None = None

    def piece(self, before: str, own: str) -> Piece:
        return Piece(Place(self.number, len(before) + 1, page=self.page), [])

    @staticmethod
    def place_of(pieces: Sequence[Piece]) -> Place:
        return pieces[0].place
