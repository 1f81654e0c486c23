"""What a page shows that is no text: its images, and writing that is drawn as shapes."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import pypdfium2

from site_builder._internal.reading.formats.pdf.objects import Drawn, Objects
from site_builder._internal.reading.formats.pdf.page import Sighting, Word
from site_builder._internal.reading.formats.pdf.paper import Box, Paper
from site_builder._internal.reading.formats.pdf.sight import Sight
from site_builder._internal.reading.formats.pictures import Look, could_hold_prices, digest_of
from site_builder._internal.reading.formats.pictures.writing import WrittenLine, writing_in

# Shares of a page.
_BACKGROUND, _HEAD = 0.5, 0.15
# In points.
_TOUCHING, _BETWEEN_LINES, _AROUND_WRITING = 1.5, 25, 2
_MOST_PICTURES = 100


class Onlooker:
    def __init__(self, page: Any, paper: Paper, objects: Objects, sight: Sight, words: Sequence[Word]) -> None:
        self._page, self._paper, self._objects, self._sight, self._words = page, paper, objects, sight, words

    def sightings(self, heads: set[tuple[int, ...]], *, is_first_page: bool) -> Iterator[Sighting]:
        """`heads` are the boxes of the letterhead: the first page adds to them, and later pages may repeat them."""
        pictures = self._pictures()
        found: list[tuple[str, Box, Look]] = [("picture", box, partial(self._writing_in, box)) for box in pictures]
        whole = self._paper.whole
        for lines in _close_together(writing_in(self._sight.pixels(whole, pictures), whole.width, whole.height)):
            box = _padded(reduce(Box.around, (Box(*line[:4]) for line in lines)))
            found.append(("picture" if self._images_in(box) else "text", box, lines.copy))
        for kind, box, look in found:
            rounded = tuple(map(round, box))
            if is_first_page and self._is_at_head(box):
                heads.add(rounded)
            is_unread = could_hold_prices((box.width, box.height), look, is_at_head=rounded in heads)
            yield Sighting(kind, box, digest_of(self._content_of(box)) if is_unread else None)

    def _pictures(self) -> list[Box]:
        """Images, with those that are cut in strips joined. A page's background is none: its writing is looked for."""
        boxes: list[Box] = []
        for image in sorted(self._objects.images, key=lambda each: (each.box.top, each.box.left)):
            is_background = image.box.area > self._paper.whole.area * _BACKGROUND and not self._is_not_drawn(image)
            if image.box.area and not is_background:
                box = image.box
                while earlier := next((each for each in boxes[-_MOST_PICTURES:] if _adjoin(each, box)), None):
                    boxes.remove(earlier)
                    box = box.around(earlier)
                boxes.append(box)
        # So many images are letters or a pattern.
        return (
            boxes if len(boxes) <= _MOST_PICTURES else [image.box for image in self._sight.not_drawn[:_MOST_PICTURES]]
        )

    def _writing_in(self, box: Box) -> list[WrittenLine] | None:
        if any(map(self._is_not_drawn, self._images_in(box))):
            return None
        return writing_in(self._sight.pixels(box), box.width, box.height)

    def _is_not_drawn(self, image: Drawn) -> bool:
        return any(image is each for each in self._sight.not_drawn[:_MOST_PICTURES])

    def _images_in(self, box: Box) -> list[Drawn]:
        return [image for image in self._objects.images if box.shared(image.box).area]

    def _is_at_head(self, box: Box) -> bool:
        has_price_above = any(word.bottom < box.top and re.search("[0-9],[0-9]", word.text) for word in self._words)
        return box.top < self._paper.whole.height * _HEAD and not has_price_above

    def _content_of(self, box: Box) -> bytes:
        """What tells it from other pictures, and stays the same wherever on a page it stands."""
        content = [self._image_content(image) for image in self._images_in(box)]
        for points in self._objects.outlines:
            start = self._paper.box(*points[0], *points[0])
            if box.left - 3 < start.left < box.right + 3 and box.top - 3 < start.top < box.bottom + 3:
                content.append(bytes(_way(x - u) * 3 + _way(y - v) for (u, v), (x, y) in pairwise(points)))
        return b"".join(content or self._sight.pixels(box).planes)

    def _image_content(self, image: Drawn) -> bytes:
        own = pypdfium2.PdfObject(image.handle, self._page)
        content = bytes(own.get_data(decode_simple=not self._is_not_drawn(image)))
        # An image of one colour has all that it shows in its mask.
        if len(set(content[:: len(content) // 5000 + 1])) < 4 and not self._is_not_drawn(image):
            with suppress(pypdfium2.PdfiumError):
                content += bytes(own.get_bitmap(render=True).buffer)
        return content


def _adjoin(one: Box, other: Box) -> bool:
    shared = one.shared(other)
    is_below = abs(shared.height) < _TOUCHING and shared.width > max(one.width, other.width) - _TOUCHING
    return is_below or (abs(shared.width) < _TOUCHING and shared.height > max(one.height, other.height) - _TOUCHING)


def _close_together(lines: Sequence[WrittenLine]) -> list[list[WrittenLine]]:
    groups: list[list[WrittenLine]] = []
    for line in lines:
        if not groups or line.top - groups[-1][-1].bottom > _BETWEEN_LINES:
            groups.append([])
        groups[-1].append(line)
    return groups


def _padded(box: Box) -> Box:
    return Box(*(side - _AROUND_WRITING for side in box[:2]), *(side + _AROUND_WRITING for side in box[2:]))


def _way(step: float) -> int:
    """Back, nowhere or on."""
    return (step > -0.05) + (step > 0.05)
