"""From a PDF's own coordinates to those of its page, held some way up."""

from typing import NamedTuple


class Box(NamedTuple):
    """In points from the top left corner."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def area(self) -> float:
        return self.width * self.height if self.width > 0 and self.height > 0 else 0

    def shared(self, other: "Box") -> "Box":
        """It has no area if they do not meet."""
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def around(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))


class Paper(NamedTuple):
    """`edges` are the page's west, south, east and north. Text that is turned `turns` quarters clockwise is level."""

    edges: tuple[float, float, float, float]
    turns: int = 0

    @property
    def whole(self) -> Box:
        return self.box(*self.edges)

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        west, south, east, north = self.edges
        if self.turns == 0:
            return Box(left - west, north - top, right - west, north - bottom)
        if self.turns == 1:
            return Box(north - top, east - right, north - bottom, east - left)
        if self.turns == 2:
            return Box(east - right, bottom - south, east - left, top - south)
        return Box(bottom - south, left - west, top - south, right - west)
