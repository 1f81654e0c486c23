"""One or more rows of headings to the meaning of each column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.headings import (
    NO_FACETS,
    Facets,
    facets_of,
    label_of,
    likely_facets,
    looks_like_tariff,
    price_facets,
    role_of,
    tariff_label,
)
from site_builder._internal.reading.tables.priced_text import holds_price
from site_builder._internal.reading.tables.statements import Statement, scope_in
from site_builder._internal.reading.tables.topics import other_measure, topic_of
from site_builder._internal.reading.vocabulary import fold

PRICE, FACT, ASIDE, UNKNOWN = "price", "fact", "aside", "unknown"


class Column(NamedTuple):
    """`fact` is the label of a FACT column, or the topic of one set aside. `scope` says which list a price is in."""

    role: str
    heading: Cell
    facets: Facets = NO_FACETS
    fact: str | None = None
    scope: tuple[Statement, ...] = ()


def names_tariff_column(row: Row) -> bool:
    cells = distinct_cells(row)
    if len(cells) < 2 or not any(role_of(cell.text) == "tariff" for cell in cells):
        return False
    return all(cell.text.isdigit() for cell in cells if holds_price(cell.text))


def is_header(row: Row, *, continues: bool) -> bool:
    """Whether the row is headings, or, where it continues a header, a further layer of them."""
    if names_tariff_column(row):
        return True
    cells = distinct_cells(row)
    if any(cell.problem or (holds_price(cell.text) and not re.fullmatch("20[0-9]{2}", cell.text)) for cell in cells):
        return False
    if across := _tariffs_across(cells):
        return len(across) > 1 or looks_like_tariff(across[0].text)
    if looks_like_tariff(cells[0].text):
        return False
    understood = sum(map(_is_understood, cells))
    if understood and len(cells) > 2:
        understood += sum(role_of(cell.text) in ("name", "annual") for cell in cells)
    stands_in = min(row) > 1
    return understood > 1 or (understood == 1 and (continues or stands_in or role_of(cells[0].text) == "item"))


def _tariffs_across(cells: Sequence[Cell]) -> list[Cell]:
    """The cells after the corner and a heading of units, if all of them name tariffs."""
    across = [cell for cell in cells[1:] if label_of(cell.text) != "unit"]
    return across if all(looks_like_tariff(cell.text) or tariff_in(cell.text) for cell in across) else []


def columns_of(layers: Sequence[Row]) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    for number in sorted({number for layer in layers for number in layer}):
        stack = list(dict.fromkeys(layer[number] for layer in layers if number in layer))
        tariff_headings = [seen.heading.text for seen in columns.values() if seen.role == "tariff"]
        column = _column(stack, tariff_seen=bool(tariff_headings))
        if column.role in (PRICE, FACT, ASIDE) and (above := _group_heading(layers, number)):
            column = _under_group_heading(column, above, stack)
        if stack[-1].text in tariff_headings:
            column = Column("tariff", stack[-1])
        if left := columns.get(number - 1):
            column = _leaning_on(left, column)
        columns[number] = column
    return _settled(_with_corner_as_labels(columns))


def _under_group_heading(column: Column, above: Cell, stack: Sequence[Cell]) -> Column:
    """A heading that contradicts the column is its neighbour's alone; an unknown one may not be."""
    grouped = _column([above, *stack], tariff_seen=True)
    contradicts = grouped.role == UNKNOWN and facets_of(above.text) is not None
    return column if contradicts or grouped.role == "tariff" else grouped


def _leaning_on(left: Column, column: Column) -> Column:
    """In "Cena VT bez DPH | s DPH" the second heading leans on the first."""
    if column.role == ASIDE or column.facets._replace(unit=None) != Facets(vat="gross"):
        return column
    if left.role == ASIDE and column.role == PRICE:
        return left
    if left.facets.vat == "net":
        facets = left.facets._replace(vat="gross", unit=column.facets.unit)
        return column._replace(facets=facets, scope=column.scope or left.scope)
    return column


def _group_heading(layers: Sequence[Row], number: int) -> Cell | None:
    """A heading over several columns stands in the first alone once its merged cell is saved as CSV."""
    for depth, layer in enumerate(layers[:-1]):
        if number in layer:
            continue
        left = max((other for other in layer if other < number), default=None)
        below = layers[depth + 1]
        if left and all(other in below for other in range(left, number + 1)) and below[left] != layer[left]:
            return layer[left]
    return None


def _column(stack: Sequence[Cell], *, tariff_seen: bool) -> Column:
    heading = stack[-1]
    whole = " ".join(cell.text for cell in stack)
    only_adds_unit = len(stack) == 2 and not _is_price(stack[1])
    role = role_of(whole) or (role_of(stack[0].text) if only_adds_unit else None)
    # After the tariff's own column, "Sadzba" is its rate.
    if role and not (role == "tariff" and tariff_seen and _is_price(stack[0])):
        return Column(role, heading)
    if (role := role_of(heading.text)) and not (role == "tariff" and tariff_seen):
        return Column(role, heading)
    if fact := label_of(whole) or (only_adds_unit and label_of(stack[0].text)):
        return Column("item" if fact == "unit" else FACT, heading, fact=fact)
    if re.search("spotreb[ay]|odber\\b|consumption", fold(whole)) and not re.search("eur|cen|platb|sadzb", fold(whole)):
        return Column("remark", heading)
    return _price_column(stack)


def _price_column(stack: Sequence[Cell]) -> Column:
    facets: Facets | None = NO_FACETS
    scope: list[Statement] = []
    for cell in stack:
        found, rest = scope_in(cell.text)
        scope += [Statement(key, values, cell) for key, values in found.items()]
        layer = _layer_facets(rest or "eur") if found else _layer_facets(cell.text)
        is_a_change = re.match("zmena|narast|pokles|change", fold(cell.text))
        if layer is None and (topic := "example" if is_a_change else topic_of(cell.text)):
            own = price_facets(" ".join(each.text for each in stack)) if topic in ("total", "network") else None
            return Column(ASIDE, cell, own or NO_FACETS, fact=topic)
        if layer is None and (cell is not stack[-1] or found) and not other_measure(cell.text):
            # A product's name over its prices.
            layer, scope = NO_FACETS, [*scope, Statement("offer", (cell.text,), cell)]
        facets = facets.over(layer) if facets is not None and layer is not None else None
        if facets is None:
            return Column(UNKNOWN, cell)
    return Column(PRICE, stack[-1], facets or NO_FACETS, scope=tuple(scope))


def _with_corner_as_labels(columns: dict[int, Column]) -> dict[int, Column]:
    """In "Cena bez DPH | DD1 | DD2" the first heading stands over labels, and speaks for the other columns."""
    (first, corner), *others = columns.items()
    prices = [column.facets for _, column in others if column.role == PRICE]
    is_across = any(facets.tariff for facets in prices) and not corner.facets.tariff
    is_bare = corner.facets._replace(is_price=False) == NO_FACETS
    names_no_price = corner.facets == NO_FACETS or not any(facets.is_price or facets.is_fee for facets in prices)
    if corner.role != PRICE or not prices or not (is_across or (is_bare and names_no_price)):
        return columns
    for number, column in others:
        facets = column.facets._replace(vat=column.facets.vat or corner.facets.vat)
        columns[number] = column._replace(facets=facets, scope=(*corner.scope, *column.scope))
    return columns | {first: Column("item", corner.heading)}


def _settled(columns: dict[int, Column]) -> dict[int, Column]:
    """The roles that depend on the other columns."""
    roles = [column.role for column in columns.values()]
    topics = {column.fact for column in columns.values() if column.role == ASIDE}
    previous = None
    other_table: Column | None = None
    for number, column in columns.items():
        if column.role == "tariff":
            other_table = None
        elif previous and column.fact in ("service", "internal", "example") and number - 1 not in columns:
            other_table = column
        if other_table:
            columns[number] = other_table
        elif column.role == "name" and "tariff" not in roles:
            columns[number], roles = column._replace(role="tariff"), ["tariff"]
        elif column.role == "tariff" and previous == "tariff" and columns.get(number - 1) != column:
            columns[number] = column._replace(role="name")
        elif column.role == ASIDE and previous and _may_be_paid(column.fact, topics):
            columns[number] = column._replace(role=UNKNOWN)
        previous = column.role if column.role in ("tariff", PRICE) else previous
    return columns


def _may_be_paid(topic: str | None, topics: set[str | None]) -> bool:
    """A service in a tariff's row may come on top of its price, and a total of nothing known may be the price."""
    return topic == "service" or (topic == "total" and not topics & {"network", "tax"})


def _is_price(cell: Cell) -> bool:
    return likely_facets(cell.text) not in (None, NO_FACETS)


def _layer_facets(text: str) -> Facets | None:
    if (facets := facets_of(text)) is not None:
        return facets
    if looks_like_tariff(text) or (text.isdigit() and len(text) < 3):
        return Facets(tariff=tariff_label(text))
    if (coded := tariff_in(text)) and not topic_of(text):
        return (facets_of(coded.rest) or NO_FACETS)._replace(tariff=coded.label)
    return likely_facets(text)


def _is_understood(cell: Cell) -> bool:
    found, rest = scope_in(cell.text[:200])
    facets = likely_facets(cell.text)
    says_enough = facets is not None and (facets.unit or facets.vat or facets.is_fee) and len(cell.text) < 100
    return facets_of(cell.text) is not None or bool(says_enough or (found and facets_of(rest or "eur") is not None))
