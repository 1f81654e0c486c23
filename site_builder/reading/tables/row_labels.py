"""What a row's cells other than its prices say: its tariff, a name, a band, or which price it holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from site_builder.findings import Place, quoted
from site_builder.reading.document import Document
from site_builder.reading.grid import Cell, Row
from site_builder.reading.tables.entries import range_in
from site_builder.reading.tables.facts import Facts
from site_builder.reading.tables.header import FACT, PRICE, UNKNOWN, Column
from site_builder.reading.tables.headings import (
    NO_FACETS,
    Facets,
    facets_of,
    is_amount,
    is_dash,
    looks_like_tariff,
    tariff_label,
)
from site_builder.reading.tables.notes import heed_note


class RefusedRowError(Exception):
    def __init__(self, place: Place, message: str) -> None:
        super().__init__(message)
        self.place = place


@dataclass(slots=True)
class Labels:
    facets: Facets = NO_FACETS
    tariff: Cell | None = None
    name: Cell | None = None
    unit_place: Place | None = None
    annual: dict[str, Cell] = field(default_factory=dict)


def labels_of(row: Row, columns: Mapping[int, Column], facts: Facts, document: Document) -> Labels:
    """Also states any facts of the list that the row holds."""
    labels = Labels()
    for number, cell in row.items():
        column = columns.get(number)
        role = column.role if column else UNKNOWN
        if role in (PRICE, "skipped") or is_dash(cell.text):
            continue
        if cell.problem and role != "remark":
            raise RefusedRowError(cell.place, f"this cell cannot be read: {cell.problem}")
        if column and role == FACT:
            facts.state(column.fact or "", cell)
        elif role == "name":
            labels.name = cell
        elif role in ("above", "through"):
            labels.annual[role] = cell
        elif role == UNKNOWN and (is_amount(cell.text) or re.match(r"[0-9]+,[0-9]", cell.text)):
            raise _unknown_heading(cell, column)
        else:
            if role in ("remark", UNKNOWN):
                heed_note([column.heading, cell] if column else [cell], document)
            is_first = number == min(row) and number <= min(columns)
            _read_label(cell, "item" if role == UNKNOWN and is_first else role, labels)
    return labels


def _read_label(cell: Cell, role: str, labels: Labels) -> None:
    facets = facets_of(cell.text)
    if role in ("remark", UNKNOWN):
        facets = Facets(vat=facets.vat, unit=facets.unit) if facets else NO_FACETS
    elif role in ("annual", "item") and (ends := range_in(cell)):
        labels.annual.update(ends)
        return
    elif role != "annual" and facets in (None, NO_FACETS):
        # "DD3 VT" and "DD3 – NT" carry the band in the tariff's cell.
        banded = re.fullmatch(r"(.+?)[ –(-]+(VT|NT)\)?", cell.text, re.IGNORECASE)
        code = cell._replace(text=banded[1]) if banded else cell
        if role == "item" and labels.tariff:
            facets = facets_of(f"pásmo {cell.text}") if looks_like_tariff(cell.text) else None
        elif (role == "tariff" and tariff_label(code.text)) or looks_like_tariff(code.text):
            labels.tariff = code
            facets = facets_of(banded[2]) if banded else NO_FACETS
    joined = labels.facets.joined(facets) if facets is not None and role != "annual" else None
    if joined is None:
        expected = {"tariff": "a tariff's code", "annual": "a range of kWh"}.get(role, "the name of a price")
        raise RefusedRowError(cell.place, f"{quoted(cell.text)} was not understood as {expected}")
    if joined.unit and not labels.facets.unit:
        labels.unit_place = cell.place
    labels.facets = joined


def _unknown_heading(cell: Cell, column: Column | None) -> RefusedRowError:
    if column is None:
        return RefusedRowError(cell.place, f"the number {quoted(cell.text)} stands under no heading")
    return RefusedRowError(
        column.heading.place,
        f"the heading {quoted(column.heading.text)} was not understood, and there are numbers under it; "
        'name the price, as in "Mesačná platba" or "Cena bez DPH (EUR/kWh)", or remove the column',
    )
