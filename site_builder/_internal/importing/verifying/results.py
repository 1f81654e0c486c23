"""What became of the search for each figure."""

from enum import Enum
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.text.source_text import SourceText, Span
from site_builder._internal.importing.verifying.figures import Figure

_AROUND = 70


class Result(Enum):
    FOUND = "found"
    NOT_FOUND = "not-found"
    # It is in the source, but nothing shows that it means there what it means in the file.
    CANNOT_TELL = "cannot-tell"


class Sighting(NamedTuple):
    """A value in the source, with the line around it."""

    value: str
    place: Place
    origin: str
    line: str


class Search(NamedTuple):
    """For a figure that is not found, `sighting` is what the source has instead, or where else it has the figure."""

    figure: Figure
    result: Result
    sighting: Sighting | None = None
    reason: str = ""


def sighting_of(found: Found, source: SourceText, position: int | None = None) -> Sighting:
    place = found.place or Place()
    if position is None:
        line = source.line_at(place) or Span(source, 0, 0)
        position = line.start + place.column - 1
    else:
        ((line, _),) = source.lines_in(position, position + 1)
    shown = line if line.end - line.start <= 2 * _AROUND else line.between(position - _AROUND, position + _AROUND)
    text = "…" * (shown.start > line.start) + shown.text + "…" * (shown.end < line.end)
    return Sighting(found.value, place, found.origin, text)


def settled(figure: Figure, found: Found, sighting: Sighting) -> Search:
    """A figure is where it should be, unless the source cannot be read surely there."""
    return Search(figure, Result.CANNOT_TELL if found.doubt else Result.FOUND, sighting, found.doubt)
