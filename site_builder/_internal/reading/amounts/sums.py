"""Numbers that add up to a price in their row or column, or to 100 %, are its parts, whatever they are called."""

from collections.abc import Collection, Sequence
from decimal import Decimal

from site_builder._internal.base.messages import later
from site_builder._internal.reading.amounts.surroundings import Surroundings, is_figure

A_PART = later("a part of a listed price")
_MOST_PARTS = 8


def parts_of_prices(cells: Sequence[Surroundings], taken: Collection[object]) -> set[tuple[int, int]]:
    """The row and column of each part."""
    lines: dict[tuple[object, ...], list[Surroundings]] = {}
    for each in cells:
        if is_figure(each.cell.text):
            lines.setdefault(("row", each.row), []).append(each)
            lines.setdefault(("column", each.table, each.column), []).append(each)
    parts: set[tuple[int, int]] = set()
    for line in lines.values():
        if len(line) > 2 and all(each.cell.text.endswith("%") for each in line) and sum(it.value for it in line) == 100:
            parts.update((each.row, each.column) for each in line)
        for index, price in enumerate(line):
            if (price.row, price.column) in taken:
                for side in (line[index + 1 :][:_MOST_PARTS], line[max(index - _MOST_PARTS, 0) : index][::-1]):
                    parts.update((each.row, each.column) for each in _adding_up_to(price, side, taken))
    return parts


def _adding_up_to(
    price: Surroundings, side: Sequence[Surroundings], taken: Collection[object]
) -> Sequence[Surroundings]:
    total = Decimal(0)
    for count, each in enumerate(side, start=1):
        if (each.row, each.column) in taken:
            break
        total += each.value
        if total == price.value and sum(bool(part.value) for part in side[:count]) > 1:
            return side[:count]
    return ()
