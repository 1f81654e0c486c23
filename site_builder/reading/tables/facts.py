"""Whose list a table is: the facts in labelled rows, columns and options, which must agree."""

import re
from collections.abc import Mapping

from site_builder.findings import Place, Rule, quoted
from site_builder.model.terms import ico_passes_check
from site_builder.reading.document import Document
from site_builder.reading.grid import Cell, Row, distinct_cells
from site_builder.reading.nodes import Broken, Node, Scalar
from site_builder.reading.options import option_name, read_fact
from site_builder.reading.scalars import BadValueError
from site_builder.reading.tables.headings import is_dash, label_of
from site_builder.reading.vocabulary import fold

_HOW_TO_STATE = {
    "supplier": 'a row "IČO" with the supplier\'s number above the table',
    "commodity": 'a row "Komodita" with "plyn" or "elektrina" above the table',
    "customers": 'a row "Odberatelia" with "domácnosti" or "malé podniky" above the table',
    "valid_from": 'a row "Platnosť od" with the first day above the table',
    "unit": '"EUR/kWh" or "EUR/MWh" in the heading of the energy prices',
}
_ICO_IN_TEXT = r"(?<![0-9])[0-9]{2} ?[0-9]{3} ?[0-9]{3}(?![0-9])"


def labelled_values(row: Row) -> list[tuple[str, Cell]] | None:
    """The facts in a row of labels and values, or None if the row is something else."""
    cells = distinct_cells(row)
    pairs = []
    label = None
    for position, cell in enumerate(cells):
        before, colon, after = cell.text.partition(":")
        if named := label_of(cell.text):
            label = named
        elif colon and (named := label_of(before)):
            pairs.append((named, cell._replace(text=after.strip())))
        elif (dated := re.fullmatch(r"(\D{6,30}) ([0-9][0-9. -]{7,11})", cell.text)) and (named := label_of(dated[1])):
            pairs.append((named, cell._replace(text=dated[2])))
        elif label:
            pairs.append((label, cell))
            label = "valid_through" if label == "validity" else None
        elif position == 0:
            return None
    return pairs


class Facts:
    def __init__(self, document: Document, options: Mapping[str, str]) -> None:
        self._document = document
        self._stated: dict[str, list[Cell]] = {}
        self._options = options
        self._suggested_units: list[Cell] = []

    def state(self, label: str, cell: Cell) -> None:
        if is_dash(cell.text) or (label == "valid_through" and fold(cell.text) in ("odvolania", "do odvolania")):
            return
        if label == "validity":
            self._state_period(cell)
        elif label == "decision":
            self._stated.setdefault(label, []).append(cell._replace(text=re.split(" zo? d[ňn]a ", cell.text)[0]))
        elif label == "currency":
            if fold(cell.text) != "eur":
                self._document.report_at(Rule.BAD_VALUE, cell.place, f"{quoted(cell.text)} is not euros")
        elif label in ("supplier", "supplier_name") and (ico := _ico_in(cell.text)):
            self._stated.setdefault("supplier", []).append(cell._replace(text=ico))
        elif label == "supplier_name":
            self._document.supplier_name = cell.text
        else:
            self._stated.setdefault(label, []).append(cell)

    def suggest_unit(self, cell: Cell) -> None:
        """A unit in a note or over no price counts only where nothing else gives one."""
        self._suggested_units.append(cell)

    def pairs(self, table: Place, *, unit_may_hide: bool) -> list[tuple[Scalar, Node]]:
        if self._suggested_units:
            self._stated.setdefault("unit", self._suggested_units)
        for key, text in self._options.items():
            self._stated.setdefault(key, []).append(Cell(text, table._replace(option=option_name(key))))
        nodes = {key: self._agreed(key, cells) for key, cells in self._stated.items()}
        if unit_may_hide:
            nodes.setdefault("unit", Broken(table))
        for key, remedy in _HOW_TO_STATE.items():
            if key not in nodes:
                message = f"the table does not give its {key}; add {remedy}, or pass {option_name(key)}"
                self._document.report_at(Rule.MISSING_KEY, table, message)
                nodes[key] = Broken(table)
        return [(Scalar(key, node.place), node) for key, node in nodes.items()]

    def _state_period(self, cell: Cell) -> None:
        text = re.sub(r"^(od|from) ", "", cell.text, flags=re.IGNORECASE)
        ends = re.split(r" (?:do|až|az|to|through|-) | ?[–—] ?|(?<=\.[0-9]{4})-|(?<=\. [0-9]{4})-", text, maxsplit=1)
        if len(ends) == 2 and re.fullmatch(r"[0-9]{1,2}\. ?[0-9]{1,2}\.", ends[0]):
            ends[0] += ends[1][-4:]
        for key, end in zip(("valid_from", "valid_through"), ends, strict=False):
            self.state(key, cell._replace(text=end))

    def _agreed(self, key: str, cells: list[Cell]) -> Node:
        first_by_value: dict[str, Cell] = {}
        for cell in cells:
            try:
                if cell.problem:
                    raise BadValueError(cell.problem)
                first_by_value.setdefault(read_fact(key, cell.text), cell)
            except BadValueError as error:
                return Broken(cell.place, str(error))
        (value, first), *others = first_by_value.items()
        for other_value, other in others:
            message = (
                f"{key} is {quoted(value)} at {first.place} but {quoted(other_value)} at {other.place}; "
                "a file holds one list, so correct one of them or split the file"
            )
            self._document.report_at(Rule.CONFLICT, first.place if other.place.option else other.place, message)
        return Broken(first.place) if others else Scalar(value, first.place)


def _ico_in(text: str) -> str | None:
    # A spreadsheet drops the leading zeros of a number; the check digit shows that nothing else is lost.
    if re.fullmatch(r"[0-9]{6,7}", text) and ico_passes_check(text.zfill(8)):
        return text.zfill(8)
    found = re.findall(_ICO_IN_TEXT, text)
    return found[0] if len(found) == 1 else None
