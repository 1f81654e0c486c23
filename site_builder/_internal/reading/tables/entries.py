"""The prices gathered for each tariff, and the nodes that they make."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from site_builder._internal.base.findings import Place, Rule
from site_builder._internal.base.messages import say, written
from site_builder._internal.model.money import convert
from site_builder._internal.model.tariff import ALL_HOURS, FEE, HIGH_BAND, LOW_BAND, Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.scalars import BadValueError, read_amount, read_kwh
from site_builder._internal.reading.values.nodes import Broken, Mapping, Node, Scalar

Pairs = list[tuple[Scalar, Node]]
# A problem with nothing more to report. A net price follows from its gross one once the list's VAT is known.
_UNKNOWN = ""
_NUMBER = r"[0-9][0-9\ .,]*?"
# "nad 2 110 do 17 935 kWh vrátane", "0 – 2 110", "do 2 110"
_RANGE = re.compile(
    rf"""
    (?: (?: od | nad | from | above | over | > | viac\ ako ) \ ? (?P<above>{_NUMBER}) (?:\ ?kwh)?
      | (?P<start>{_NUMBER}) (?:\ ?kwh)? (?= \ ?(?:-|–|do|až|to|a\ viac) ) )?
    \ ? (?: (?: do | až | up\ to | to | through | ≤ | <= | - | – ) \ ? (?P<through>{_NUMBER}) (?:\ ?kwh)? )?
    (?: \ ?/\ ?rok | \ (?: ročne | za\ rok | vr[aá]tane | inclusive | a\ viac ) )*
    """,
    re.VERBOSE | re.IGNORECASE,
)


def range_in(cell: Cell) -> dict[str, Cell] | None:
    """The ends of a range of yearly consumption."""
    match = _RANGE.fullmatch(re.sub(r" ?\([^()]*m[3³]\)$", "", cell.text[:120]))
    if match is None or not any(match.groups()):
        return None
    ends = {"above": match["above"] or match["start"], "through": match["through"]}
    return {end: cell._replace(text=text) for end, text in ends.items() if text}


@dataclass(slots=True)
class Entry:
    code: str
    place: Place
    name: Cell | None = None
    annual: dict[str, Cell] = field(default_factory=dict)
    net: dict[Part, Cell] = field(default_factory=dict)
    gross: dict[Part, Cell] = field(default_factory=dict)
    blank: dict[Part, Place] = field(default_factory=dict)
    fee_rows: set[tuple[bool, str | None]] = field(default_factory=set)
    is_marked_net: bool = False
    given_twice: set[Part] = field(default_factory=set)

    def add(self, part: Part, cell: Cell, *, gross: bool, row_band: str | None, document: Document) -> None:
        prices = self.gross if gross else self.net
        first = prices.setdefault(part, cell)
        # A tariff laid out as a VT row and an NT row may repeat its fee in both.
        repeats_fee = part.is_fee and row_band and (gross, row_band) not in self.fee_rows
        if part.is_fee:
            self.fee_rows.add((gross, row_band))
        in_two_units = first.unit != cell.unit and _same_amount(first, cell)
        if first != cell and not in_two_units and not (repeats_fee and _same_amount(first, cell)):
            what = say("{code} {part}", code=self.code, part=part) if self.code else written(part)
            message = say(
                "{what} is given twice: at {first} and at {again}",
                what=say("{price} with VAT", price=what) if gross else what,
                first=first.place,
                again=cell.place,
            )
            document.report_at(Rule.DUPLICATE, cell.place, message)
            self.given_twice.add(part)

    def differs_from(self, other: "Entry") -> bool:
        pairs = ((self.net, other.net), (self.gross, other.gross))
        return any(not _same_amount(own[part], theirs[part]) for own, theirs in pairs for part in own.keys() & theirs)

    def take_in(self, other: "Entry", document: Document) -> None:
        """Add what another table says of this tariff. The same price again is no fault."""
        self.name, self.annual, self.blank = (
            self.name or other.name,
            other.annual | self.annual,
            other.blank | self.blank,
        )
        self.given_twice |= other.given_twice
        for gross, own, theirs in ((False, self.net, other.net), (True, self.gross, other.gross)):
            for part, cell in theirs.items():
                if part not in own or not _same_amount(own[part], cell):
                    self.add(part, cell, gross=gross, row_band=None, document=document)

    def node(self, tops: set[Decimal]) -> Node:
        if not (self.net or self.blank or self.gross):
            return Broken(self.place, say("it has no prices"))
        pairs = _pairs({"name": self.name} if self.name else {})
        # Which of the two is the price is not known, so neither may be called over.
        unknown = {part: cell._replace(problem=_UNKNOWN) for part, cell in self.net.items() if part in self.given_twice}
        pairs += self._prices(self.net, self._missing() | unknown)
        if self.gross:
            pairs.append(_nested("with_vat", self._prices(self.gross, {})))
        if annual := annual_band(self.annual, tops):
            pairs.append(_nested("annual_kwh", _pairs(annual)))
        return Mapping(pairs, self.place)

    def _missing(self) -> dict[Part, Cell]:
        """The net prices that must be there and are not. An empty NT is a tariff with one band."""
        bands = {part.band for part in self.net if not part.is_fee}
        missing: dict[Part, Cell] = {}
        for part, place in self.blank.items():
            needed = part.is_fee or not bands or (part.band == HIGH_BAND and bands == {LOW_BAND})
            if part not in self.net and needed and (part.is_fee or not any(not p.is_fee for p in missing)):
                missing[part] = Cell("", place)
        for part, cell in self.gross.items():
            if part not in self.net and (part.is_fee or not bands):
                missing.setdefault(part, cell._replace(problem=_UNKNOWN))
        return missing

    def _prices(self, given: dict[Part, Cell], missing: dict[Part, Cell]) -> Pairs:
        prices = given | missing
        pairs = _pairs({"monthly_fee": prices[FEE]} if FEE in prices else {})
        energy = {part.band: cell for part, cell in prices.items() if not part.is_fee}
        bands = {*energy, *(part.band for part in self.net)}
        if ALL_HOURS in energy and len(energy) > 1:
            places = "; ".join(str(cell.place) for cell in energy.values())
            problem = say("it has both a single price and prices for time bands: at {places}", places=places)
            pairs.append((Scalar("energy", self.place), Broken(energy[ALL_HOURS].place, problem)))
        elif energy and ALL_HOURS not in energy and not bands <= {ALL_HOURS, HIGH_BAND}:
            pairs.append(_nested("energy", _pairs(energy)))
        elif energy:
            (single,) = energy.values()
            pairs += _pairs({"energy": single})
        return pairs


def are_whole(entries: list[Entry]) -> bool:
    """Whether each has a fee and a price for all hours. VT alone is that only beside tariffs that have NT too."""
    parts = [{*entry.net, *entry.gross} for entry in entries]
    bands = {part.band for own in parts for part in own}
    return all(FEE in own and len(own) > 1 for own in parts) and (HIGH_BAND in bands) == (LOW_BAND in bands)


def band_tops(entries: list[Entry]) -> set[Decimal]:
    tops = (_kwh(entry.annual.get("through")) for entry in entries)
    return {top for top in tops if top is not None}


def start_bands_at_tops(entries: list[Entry]) -> None:
    """In "do 2 110", "do 17 935" each band starts where the one below it ends."""
    tops = {top: cell for entry in entries if (top := _kwh(cell := entry.annual.get("through"))) and cell}
    for entry in entries:
        own = _kwh(entry.annual.get("through"))
        if own and (below := max((top for top in tops if top < own), default=None)):
            entry.annual["above"] = tops[below]


def annual_band(ends: dict[str, Cell], tops: set[Decimal]) -> dict[str, Cell]:
    """Tables start bands at 0, and at 2 110 or 2 111 after one that ends at 2 110."""
    start = _kwh(ends.get("above"))
    if start == 0:
        return {end: cell for end, cell in ends.items() if end != "above"}
    if start is not None and start not in tops and start - 1 in tops:
        return {**ends, "above": ends["above"]._replace(text=str(start - 1))}
    return ends


def _kwh(cell: Cell | None) -> Decimal | None:
    with suppress(BadValueError):
        return read_kwh(cell.text) if cell else None
    return None


def _same_amount(one: Cell, other: Cell) -> bool:
    with suppress(BadValueError):
        first, second = (
            convert(read_amount(cell.text).value, UNITS[cell.unit == UNITS[1]], UNITS[0]) for cell in (one, other)
        )
        return first == second and not (one.problem or other.problem)
    return False


def _pairs(cells: dict[str, Cell]) -> Pairs:
    return [
        (
            Scalar(key, cell.place),
            Broken(cell.place, cell.problem or None) if cell.problem is not None else Scalar(cell.text, cell.place),
        )
        for key, cell in cells.items()
    ]


def _nested(key: str, pairs: Pairs) -> tuple[Scalar, Node]:
    place = pairs[0][0].place
    return Scalar(key, place), Mapping(pairs, place)
