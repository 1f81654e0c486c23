"""Which of the rows ahead are the layers of one header."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.facts import labelled_values
from site_builder._internal.reading.tables.header import is_header, names_tariff_column
from site_builder._internal.reading.tables.headings import facets_of, is_dash, label_of, role_of
from site_builder._internal.reading.tables.priced_text import holds_price
from site_builder._internal.reading.tables.topics import topic_of

MOST_LAYERS = 5


class Header(NamedTuple):
    """In "DD3 | bez DPH | s DPH" the corner is no heading, but the `tariff` of the rows below."""

    layers: list[Row]
    tariff: Cell | None


def header_in(rows: Sequence[Row], is_listed: Callable[[Row], bool]) -> Header:
    """`is_listed` says whether a row is a tariff's in the table above."""
    layers: list[Row] = []
    tariff = None
    for row, below in zip(rows[:MOST_LAYERS], [*rows[1:], {}], strict=False):
        corner = _code_in_corner(row) if len(distinct_cells(row)) > 2 or not is_listed(row) else None
        layer = {number: cell._replace(text="Položka") if cell == corner else cell for number, cell in row.items()}
        if not _is_layer(layer, layers, below) or (not layers and is_listed(layer)):
            break
        layers.append(layer)
        tariff = corner or tariff
    return Header(layers, tariff)


def _code_in_corner(row: Row) -> Cell | None:
    corner, *others = distinct_cells(row)
    facets = [facets_of(cell.text) for cell in others if not (role_of(cell.text) or label_of(cell.text))]
    are_headings = facets and all(each and (each.vat or each.is_price or each.is_fee) for each in facets)
    return corner if are_headings and tariff_in(corner.text) and topic_of(corner.text) != "example" else None


def _is_layer(row: Row, above: list[Row], below: Row) -> bool:
    cells = distinct_cells(row)
    if names_tariff_column(row):
        return True
    is_over_prices = sum(holds_price(cell.text) for cell in distinct_cells(below)) > 1 and len(cells) > 2
    if (labelled_values(row) is not None and not is_over_prices) or any(is_dash(cell.text) for cell in cells[1:]):
        return False
    if len(cells) > 1 and is_header(row, continues=bool(above)):
        return True
    if any(holds_price(cell.text) and not cell.text.isdigit() for cell in cells):
        return False
    # Headings of groups of columns leave the corner empty, which a title or a subtitle does not.
    if above:
        return min(row) > min(map(min, above)) and is_header(row, continues=True)
    return len(distinct_cells(below)) > 1 and min(row) > min(below) and is_header(below, continues=True)
