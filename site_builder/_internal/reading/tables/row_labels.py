"""What a row's cells other than its prices say: its tariff, a name, a band, or which price it holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from site_builder._internal.base.findings import Place, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell, Row
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.entries import range_in
from site_builder._internal.reading.tables.facts import Facts
from site_builder._internal.reading.tables.header import FACT, PRICE, UNKNOWN, Column
from site_builder._internal.reading.tables.headings import (
    NO_FACETS,
    Facets,
    facets_of,
    is_dash,
    likely_facets,
    looks_like_tariff,
    tariff_label,
)
from site_builder._internal.reading.tables.notes import report_other_measures
from site_builder._internal.reading.tables.priced_text import holds_price
from site_builder._internal.reading.tables.topics import other_measure, why_not_comparable
from site_builder._internal.reading.vocabulary import fold

_FOR_ALL = re.compile("(?:pre )?vsetky(?: tarify| sadzby)?|all(?: tariffs)?")
_UNREAD_ROLES = (PRICE, "skipped", "aside")


class RefusedRowError(Exception):
    def __init__(self, place: Place, message: str) -> None:
        super().__init__(message)
        self.place = place


class UnplacedError(RefusedRowError):
    """The numbers are readable, but nothing says which price they are, if any."""


@dataclass(slots=True)
class Labels:
    facets: Facets = NO_FACETS
    tariff: Cell | None = None
    name: Cell | None = None
    unit_place: Place | None = None
    annual: dict[str, Cell] = field(default_factory=dict)
    is_for_all: bool = False
    strays: list[UnplacedError] = field(default_factory=list)


def labels_of(row: Row, columns: Mapping[int, Column], facts: Facts, document: Document) -> Labels:
    """Also states any facts of the list that the row holds."""
    roles = _roles_of(row, columns)
    for_all = [cell for cell, (role, _) in roles.items() if role == "tariff" and _FOR_ALL.fullmatch(fold(cell.text))]
    roles = {cell: role for cell, role in roles.items() if cell not in for_all}
    labels = Labels(tariff=_tariff_cell(roles), is_for_all=bool(for_all))
    leading = _before_the_prices(row, columns)
    for cell, (role, column) in roles.items():
        if cell.problem and role != "remark":
            raise RefusedRowError(cell.place, say("this cell cannot be read: {problem}", problem=cell.problem))
        if role == UNKNOWN and (holds_price(cell.text) or re.match(r"[0-9]+,[0-9]", cell.text)):
            labels.strays.append(_unknown_heading(cell, column))
        elif column and role == FACT:
            facts.state(column.fact or "", cell)
        else:
            _read_cell(cell, role, labels, is_before_prices=cell in leading)
        if role not in (FACT, "item") or cell.aside:
            note = cell._replace(text=f"{cell.text}. {cell.aside}") if cell.aside else cell
            report_other_measures(note, document)
    return labels


def _before_the_prices(row: Row, columns: Mapping[int, Column]) -> set[Cell]:
    first_price = min((number for number, column in columns.items() if column.role == PRICE), default=0)
    return {cell for number, cell in row.items() if number < first_price}


def _roles_of(row: Row, columns: Mapping[int, Column]) -> dict[Cell, tuple[str, Column | None]]:
    """The cells to read here. A merged one has the role of its first column."""
    roles: dict[Cell, tuple[str, Column | None]] = {}
    for number, cell in row.items():
        column = columns.get(number)
        role = column.role if column else UNKNOWN
        if role not in _UNREAD_ROLES and not is_dash(cell.text):
            roles.setdefault(cell, (role, column))
    return roles


def _read_cell(cell: Cell, role: str, labels: Labels, *, is_before_prices: bool) -> None:
    if role in ("above", "through"):
        if re.search("[0-9]", cell.text):
            labels.annual[role] = cell
    elif cell is labels.tariff:
        _read_beside_code(cell, labels)
    elif role == "name" or (role == "tariff" and labels.tariff and not likely_facets(cell.text)):
        labels.name = cell
    elif role in ("remark", UNKNOWN) and (labels.tariff or labels.is_for_all or not is_before_prices):
        _read_remark(cell, labels, is_label=is_before_prices)
    else:
        _read_label(cell, role, labels)


def _tariff_cell(roles: Mapping[Cell, tuple[str, Column | None]]) -> Cell | None:
    """A known code counts in any column but a remark's; an unknown one only in the column of tariffs."""
    by_role = [cell for role in ("tariff", "name", "item", UNKNOWN) for cell in roles if roles[cell][0] == role]
    own = [cell for cell in by_role if roles[cell][0] == "tariff" and likely_facets(cell.text) in (None, NO_FACETS)]
    coded = (cell for cell in by_role if tariff_in(cell.text) or (looks_like_tariff(cell.text) and cell is by_role[0]))
    exact = (cell for cell in own if looks_like_tariff(cell.text) or cell.text.isdigit())
    return next(exact, None) or next(coded, None) or next((cell for cell in own if tariff_label(cell.text)), None)


def _read_beside_code(cell: Cell, labels: Labels) -> None:
    """As the band in "DD3 VT", or the range in "D1 (do 2 138 kWh)"."""
    banded = re.fullmatch(r"(.+?)[ –(-]+(VT|NT)\)?", cell.text, re.IGNORECASE)
    coded = tariff_in(cell.text)
    if banded and not coded:
        labels.tariff = cell._replace(text=banded[1])
    rest = coded.rest if coded else banded[2] if banded else ""
    if "kWh" in rest and (
        ends := range_in(cell._replace(text=re.sub(r"^[^0-9]*?(?=\b(?:od|nad|do) |[0-9])|\)$", "", rest)))
    ):
        labels.annual |= ends
    elif (facets := facets_of(rest)) and (facets.band or facets.is_fee or facets.unit or facets.vat):
        _join(facets, cell, labels)


def _read_remark(cell: Cell, labels: Labels, *, is_label: bool) -> None:
    facets = facets_of(cell.text) or NO_FACETS
    _join(facets if is_label and not facets.pair else Facets(vat=facets.vat, unit=facets.unit), cell, labels)


def _read_label(cell: Cell, role: str, labels: Labels) -> None:
    if role in ("annual", "item", UNKNOWN) and (ends := range_in(cell)):
        labels.annual |= ends
    elif role != "annual" or re.match(r"(?:od |nad |do )?[0-9][0-9 ,.]*(?:$|[-–]| do )", cell.text):
        band = facets_of(f"pásmo {cell.text}") if role == "item" and looks_like_tariff(cell.text) else None
        facets = likely_facets(cell.text) or band
        if (facets is None or role == "annual") and not (role == "item" and _counts_bands(cell.text)):
            raise UnplacedError(cell.place, _not_understood(cell.text, role))
        _join(facets or NO_FACETS, cell, labels)


def _counts_bands(text: str) -> bool:
    return re.fullmatch(r"[12]T?|dvoj\w+(?: \w+)?", text, re.IGNORECASE) is not None


def _join(facets: Facets, cell: Cell, labels: Labels) -> None:
    joined = labels.facets.joined(facets)
    if joined is None:
        raise UnplacedError(cell.place, _not_understood(cell.text, "item"))
    if joined.unit and not labels.facets.unit:
        labels.unit_place = cell.place
    labels.facets = joined


def _not_understood(text: str, role: str) -> str:
    if role == "annual":
        return say("{text} was not understood as a range of kWh", text=quoted(text))
    if measure := other_measure(text):
        return say(
            "{text} was not understood as a price: {reason}", text=quoted(text), reason=why_not_comparable(measure)
        )
    if role == "tariff":
        return say("{text} was not understood as a tariff's code", text=quoted(text))
    return say("{text} was not understood as the name of a price", text=quoted(text))


def _unknown_heading(cell: Cell, column: Column | None) -> UnplacedError:
    if column is None:
        return UnplacedError(cell.place, say("the number {text} stands under no heading", text=quoted(cell.text)))
    heading = column.heading
    if other_measure(heading.text):
        return UnplacedError(heading.place, _not_understood(heading.text, PRICE))
    message = say(
        "the heading {text} was not understood, and there are numbers under it; "
        'name the price, as in "Mesačná platba" or "Cena bez DPH (EUR/kWh)", or remove the column',
        text=quoted(heading.text),
    )
    return UnplacedError(heading.place, message)
