"""Whether a picture could hold prices. Its words are never read: its size and the look of its pixels decide."""

import hashlib
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import Sheet, Unread
from site_builder._internal.reading.formats.pictures.files import pixels_of, size_of
from site_builder._internal.reading.formats.pictures.writing import WrittenLine, is_a_table, writing_in

# Width and height, in points, as all sizes here.
Size = tuple[float, float]
# Gives the lines of writing in a picture, or None if its pixels cannot be had.
Look = Callable[[], Sequence[WrittenLine] | None]

POINTS_PER_PIXEL = 0.75
_LEAST_LEGIBLE = (20, 5)
_LARGEST_LOGO = (190, 150)
_NARROWEST_TABLE = 110
_TALLEST_LINE, _TALLEST_LETTERHEAD = 24, 110


class Picture(NamedTuple):
    """`content` is its file, or whatever else tells it from other pictures. Without a `size` it has its file's.

    An object, such as a chart or an embedded workbook, is never a letterhead.
    """

    content: bytes
    size: Size | None = None
    is_object: bool = False


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


def could_hold_prices(size: Size, look: Look, *, is_at_head: bool) -> bool:
    width, height = size
    if width < _LEAST_LEGIBLE[0] or height < _LEAST_LEGIBLE[1]:
        return False
    is_one_line = width >= height * (2 if height < _TALLEST_LINE else 6)
    is_narrow = width <= _LARGEST_LOGO[0]
    is_logo = is_narrow and height <= _LARGEST_LOGO[1] and not is_one_line
    is_letterhead = is_at_head and height <= _TALLEST_LETTERHEAD and (is_narrow or height >= _TALLEST_LINE)
    if (is_logo or is_letterhead) and width < _NARROWEST_TABLE:
        return False
    lines = look()
    if lines is None:
        return not (is_logo or is_letterhead)
    if not (is_logo or is_letterhead):
        return bool(lines)
    return is_a_table(lines) or _is_plain_text(lines, is_letterhead=is_letterhead)


def _is_plain_text(lines: Sequence[WrittenLine], *, is_letterhead: bool) -> bool:
    """Logos, stamps and letterheads have colour. Black lines, be they several or long, are a copy of some text."""
    black = [line for line in lines if line.is_black]
    if is_letterhead:
        return black == lines and any(line.right - line.left > _LARGEST_LOGO[0] for line in lines)
    return len(black) > 1


class PictureSorter:
    """Puts one file's pictures among a sheet's small or unread ones. Past a limit, their size alone decides."""

    def __init__(self) -> None:
        self._seen: dict[Picture, list[WrittenLine] | None] = {}
        self._count = 0
        # One file may be shown many times.
        self._own_size, self._digest_of = cache(own_size), cache(digest_of)

    def add(self, sheet: Sheet, picture: Picture, place: Place, *, is_at_head: bool) -> None:
        self._count += 1
        if self._count > limits.PICTURES:
            raise LimitError(say("{count} pictures", count=limits.PICTURES), place)
        size = picture.size or self._own_size(picture.content)
        is_at_head &= not picture.is_object
        if size is None or could_hold_prices(size, lambda: self._writing_in(picture, size), is_at_head=is_at_head):
            sheet.unread.append(Unread("picture", place, self._digest_of(picture.content)))
        else:
            sheet.pictures.append(place)

    def _writing_in(self, picture: Picture, size: Size) -> list[WrittenLine] | None:
        if picture not in self._seen and len(self._seen) < limits.PICTURES_LOOKED_AT:
            pixels = pixels_of(picture.content)
            self._seen[picture] = writing_in(pixels, *size) if pixels else None
        return self._seen.get(picture)


def own_size(content: bytes) -> Size | None:
    """As a screen shows it."""
    size = size_of(content)
    return (size[0] * POINTS_PER_PIXEL, size[1] * POINTS_PER_PIXEL) if size else None
