"""Whose list a table is: the facts in labelled rows, columns and options, which must agree."""

import re
from collections.abc import Mapping
from contextlib import suppress

from site_builder._internal.base.findings import Place, Rule, quoted
from site_builder._internal.base.messages import later, say
from site_builder._internal.model.period import OPEN
from site_builder._internal.model.terms import ico_passes_check
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.guides.choices import question_for_fact
from site_builder._internal.reading.key_words import fact_in_words, in_words
from site_builder._internal.reading.options import option_name, read_fact
from site_builder._internal.reading.scalars import BadValueError
from site_builder._internal.reading.tables.headings import is_dash, label_of
from site_builder._internal.reading.tables.statements import Statement, scope_in, title_statements
from site_builder._internal.reading.values.nodes import Broken, Node, Scalar
from site_builder._internal.reading.vocabulary import fold

_HOW_TO_STATE = {
    "supplier": later('the table does not give its supplier; add a row "IČO" above it, or pass {option}'),
    "commodity": later(
        'the table does not give its commodity; add a row "Komodita" with "plyn" or "elektrina", or pass {option}'
    ),
    "customers": later(
        'the table does not give its customers; add a row "Odberatelia" with "domácnosti" or "malé podniky", '
        "or pass {option}"
    ),
    "valid_from": later('the table does not give its first day; add a row "Platnosť od", or pass {option}'),
    "unit": later(
        'the table does not give its unit; add "EUR/kWh" or "EUR/MWh" to the heading of the energy prices, '
        "or pass {option}"
    ),
}
_ICO_IN_TEXT = r"(?<![0-9])[0-9]{2} ?[0-9]{3} ?[0-9]{3}(?! ?[0-9])"
_NO_END = ("odvolania", "do odvolania", "na dobu neurcitu", "na neurcito", "neurcito", "until further notice")
_ANSWERS = {"ano": "true", "yes": "true", "true": "true", "s": "true", "nie": "false", "no": "false", "bez": "false"}
_DAYS = ("valid_from", "valid_through", "year")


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


def labelled_statements(label: str, cell: Cell, document: Document) -> list[Statement]:
    """A value that cannot be read stands as it is written, for `Facts` to report."""
    text = cell.text
    if is_dash(text):
        return []
    if label == "year":
        return [Statement(label, years, cell) for years in filter(None, [scope_in(text[:200])[0].get(label)])]
    if label == "currency":
        if fold(text) != "eur":
            document.report_at(Rule.BAD_VALUE, cell.place, say("{text} is not euros", text=quoted(text)))
        return []
    key, text = _key_and_value(label, text)
    if key not in ("aid", "area") or text in ("true", "false"):
        with suppress(BadValueError):
            return [Statement(key, (read_fact(key, text),), cell)]
    return _read_as_title(key, text, cell) or [Statement(key, (text,), cell)]


def _key_and_value(label: str, text: str) -> tuple[str, str]:
    """As YAML would have them."""
    if label in ("supplier", "supplier_name") and (ico := _ico_in(text)):
        return "supplier", ico
    if label == "decision":
        return label, re.split(" zo? d[ňn]a ", text)[0]
    if label == "valid_through" and fold(text) in _NO_END:
        return label, OPEN
    if label == "aid":
        return label, _ANSWERS.get(fold(text), text)
    return "valid_from" if label == "validity" else label, text


def _read_as_title(key: str, text: str, cell: Cell) -> list[Statement]:
    """A value in free words, such as "1. 1. – 30. 6. 2026", says what it would in the title "Ceny od …"."""
    wanted = _DAYS if key == "valid_from" else (key,)
    starts_with_a_day = key == "valid_from" and text[:1].isdigit() and not text.isdigit()
    title = cell._replace(text=f"Ceny od {text}" if starts_with_a_day else f"Ceny {text}")
    return [each._replace(cell=cell, is_hint=False) for each in title_statements(title) if each.key in wanted]


class Facts:
    def __init__(self, document: Document, options: Mapping[str, str]) -> None:
        self._document = document
        self._stated: dict[str, list[Cell]] = {}
        self._options = options
        self._suggested_units: list[Cell] = []

    @property
    def units(self) -> list[Cell]:
        """Each unit that a heading or a price names, at the first place that does."""
        cells = self._stated.get("unit") or self._suggested_units
        return list({cell.text: cell for cell in reversed(cells)}.values())[::-1]

    def state(self, label: str, cell: Cell) -> None:
        for key, values, _, _ in labelled_statements(label, cell, self._document):
            if key == "supplier_name":
                self._document.supplier_name = values[0]
            elif key not in ("year", "area"):
                self._stated.setdefault(key, []).append(cell._replace(text=values[0]))

    def suggest_unit(self, cell: Cell) -> None:
        """A unit over no price counts only where nothing else gives one."""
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
                self._document.ask(
                    Rule.MISSING_KEY, table, say(remedy, option=option_name(key)), question_for_fact(key)
                )
                nodes[key] = Broken(table)
        return [(Scalar(key, node.place), node) for key, node in nodes.items()]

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
            message = say(
                "{key} is {value} at {place} but {other_value} at {other_place}; correct one of them",
                key=in_words([key]),
                value=quoted(fact_in_words(value)),
                place=first.place,
                other_value=quoted(fact_in_words(other_value)),
                other_place=other.place,
            )
            self._document.report_at(Rule.CONFLICT, first.place if other.place.option else other.place, message)
        return Broken(first.place) if others else Scalar(value, first.place)


def _ico_in(text: str) -> str | None:
    # A spreadsheet drops the leading zeros of a number; the check digit shows that nothing else is lost.
    if re.fullmatch(r"[0-9]{6,7}", text) and ico_passes_check(text.zfill(8)):
        return text.zfill(8)
    found = re.findall(f"(?:^|I[ČC]O:? ?)({_ICO_IN_TEXT})", text) or re.findall(_ICO_IN_TEXT, text)
    return found[0] if len(found) == 1 else None
