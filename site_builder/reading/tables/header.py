"""One or more rows of headings to the meaning of each column."""

from collections.abc import Sequence
from typing import NamedTuple

from site_builder.reading.grid import Cell, Row, distinct_cells
from site_builder.reading.tables.headings import (
    NO_FACETS,
    Facets,
    facets_of,
    is_amount,
    label_of,
    looks_like_tariff,
    role_of,
    tariff_label,
)

PRICE, FACT, UNKNOWN = "price", "fact", "unknown"


class Column(NamedTuple):
    role: str
    heading: Cell
    facets: Facets = NO_FACETS
    fact: str | None = None


def names_tariff_column(row: Row) -> bool:
    cells = distinct_cells(row)
    if len(cells) < 2 or not any(role_of(cell.text) == "tariff" for cell in cells):
        return False
    return all(cell.text.isdigit() for cell in cells if is_amount(cell.text))


def is_header(row: Row, *, continues: bool) -> bool:
    """Whether the row is headings, or, where it continues a header, a further layer of them."""
    if names_tariff_column(row):
        return True
    cells = distinct_cells(row)
    if any(is_amount(cell.text) or cell.problem for cell in cells):
        return False
    if len(cells) > 1 and all(looks_like_tariff(cell.text) for cell in cells[1:]):
        return True
    if looks_like_tariff(cells[0].text):
        return False
    understood = sum(facets_of(cell.text) is not None for cell in cells)
    stands_in = min(row) > 1
    return understood > 1 or (understood == 1 and (continues or stands_in or role_of(cells[0].text) == "item"))


def columns_of(layers: Sequence[Row]) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    for number in sorted({number for layer in layers for number in layer}):
        stack = list(dict.fromkeys(layer[number] for layer in layers if number in layer))
        column = _column(stack, tariff_seen=any(seen.role == "tariff" for seen in columns.values()))
        if column.role in (PRICE, FACT) and (above := _group_heading(layers, number)):
            grouped = _column([above, *stack], tariff_seen=True)
            # A heading that contradicts the column is its neighbour's alone; an unknown one may not be.
            contradicts = grouped.role == UNKNOWN and facets_of(above.text) is not None
            column = column if contradicts or grouped.role == "tariff" else grouped
        left = columns.get(number - 1)
        # In "Cena VT bez DPH | s DPH" the second heading leans on the first.
        if left and left.facets.vat == "net" and column.facets._replace(unit=None) == Facets(vat="gross"):
            column = column._replace(facets=left.facets._replace(vat="gross", unit=column.facets.unit))
        columns[number] = column
    if not any(column.role == "tariff" for column in columns.values()):
        for number, column in columns.items():
            if column.role == "name":
                columns[number] = column._replace(role="tariff")
                break
    return columns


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
    role = role_of(whole) or (role_of(stack[0].text) if len(stack) == 2 and not _is_price(stack[1]) else None)
    # After the tariff's own column, "Sadzba" is its rate.
    if role and not (role == "tariff" and tariff_seen and _is_price(stack[0])):
        return Column(role, heading)
    if (role := role_of(heading.text)) and not (role == "tariff" and tariff_seen):
        return Column(role, heading)
    if fact := label_of(whole) or (len(stack) == 2 and not _is_price(stack[1]) and label_of(stack[0].text)):
        return Column("item" if fact == "unit" else FACT, heading, fact=fact)
    facets: Facets | None = NO_FACETS
    for cell in stack:
        layer = _layer_facets(cell.text)
        facets = facets.over(layer) if facets is not None and layer is not None else None
        if facets is None:
            return Column(UNKNOWN, cell)
    return Column(PRICE, heading, facets or NO_FACETS)


def _is_price(cell: Cell) -> bool:
    return facets_of(cell.text) not in (None, NO_FACETS)


def _layer_facets(text: str) -> Facets | None:
    if (facets := facets_of(text)) is not None:
        return facets
    return Facets(tariff=tariff_label(text)) if looks_like_tariff(text) or (text.isdigit() and len(text) < 3) else None
