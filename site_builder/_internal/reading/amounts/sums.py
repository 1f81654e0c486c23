"""Numbers that add up to a price in their row or column, or to 100 %, are its parts, whatever they are called."""

from collections import Counter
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
                for side in _sides(line, index):
                    parts.update((each.row, each.column) for each in _adding_up_to(price, side, taken))
    return parts


def parts_above_their_total(cells: Sequence[Surroundings]) -> set[tuple[int, int]]:
    """Those that come to more than the total in their row, in columns that give just that in most other rows."""
    tables: dict[int, dict[int, dict[int, Surroundings]]] = {}
    for each in cells:
        if is_figure(each.cell.text):
            tables.setdefault(each.table, {}).setdefault(each.row, {})[each.column] = each
    above: set[tuple[int, int]] = set()
    for rows in tables.values():
        sums = Counter(
            (total.column, tuple(each.column for each in parts))
            for line in (list(row.values()) for row in rows.values())
            for index, total in enumerate(line)
            for side in _sides(line, index)
            if (parts := _adding_up_to(total, side, ()))
        )
        for total, columns in (each for each, count in sums.items() if count * 2 >= len(rows)):
            for number, row in rows.items():
                if total in row and sum(_least(row[each].value) for each in columns if each in row) > row[total].value:
                    above.update((number, each) for each in columns)
    return above


def _least(printed: Decimal) -> Decimal:
    """What it may have been rounded up from."""
    return printed - Decimal(5).scaleb(int(printed.as_tuple().exponent) - 1)


def _sides(line: Sequence[Surroundings], index: int) -> tuple[Sequence[Surroundings], Sequence[Surroundings]]:
    """The neighbours of one number, outwards from it."""
    return line[index + 1 : index + 1 + _MOST_PARTS], line[max(index - _MOST_PARTS, 0) : index][::-1]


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
