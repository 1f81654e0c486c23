"""A page as words and rules with their positions, in points from its top left corner."""

from collections.abc import Sequence
from typing import NamedTuple


class Word(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float
    doubt: str | None = None
    after_space: bool = False

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


class Stroke(NamedTuple):
    """A level stroke is at a height, from left to right; an upright one is at an x, from top to bottom."""

    at: float
    start: float
    end: float


class Sighting(NamedTuple):
    """A "picture", or "text" that cannot be decoded. It has a `digest` if it could hold prices."""

    kind: str
    box: tuple[float, float, float, float]
    digest: str | None


class Page(NamedTuple):
    """`asides` is text outside the flow: comments, and whatever runs at an angle."""

    number: int
    width: float
    height: float
    words: Sequence[Word]
    level: Sequence[Stroke] = ()
    upright: Sequence[Stroke] = ()
    asides: Sequence[str] = ()
    is_scan: bool = False
    sightings: Sequence[Sighting] = ()
