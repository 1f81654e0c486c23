"""One list of a file, to the nodes that its clean YAML would give."""

from contextlib import suppress
from dataclasses import dataclass, field

from site_builder._internal.base.findings import FILE_START, Place, Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.tariff import FEE, Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document, OtherReading
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.scalars import BadValueError, read_amount
from site_builder._internal.reading.tables.entries import Entry, band_tops
from site_builder._internal.reading.tables.facts import Facts
from site_builder._internal.reading.tables.headings import is_amount, likely_facets
from site_builder._internal.reading.tables.scopes import Placed, Said
from site_builder._internal.reading.tables.statements import Statement
from site_builder._internal.reading.values.nodes import Broken, Mapping, Node, Scalar

# Blocks that agree on these are one list.
IDENTITY = ("supplier", "commodity", "customers", "valid_from", "valid_through", "aid", "area", "offer")
_KEYS = (*IDENTITY[:6], "decision", "covers", "part_month", "name", "supplier_name")


@dataclass(slots=True, eq=False)
class Gathered:
    scope: Said
    document: Document
    members: list[Placed] = field(default_factory=list)
    entries: dict[str, Entry] = field(default_factory=dict)
    units: list[Cell] = field(default_factory=list)
    contradictions: list[Statement] = field(default_factory=list)

    def value(self, key: str) -> str | None:
        said = self.scope.get(key)
        return None if said is None or (key, said.values) == ("aid", ("false",)) else said.values[0]

    def bears_out(self, statement: Statement) -> bool:
        if statement.key == "unit":
            return not self.units or any(unit.text in statement.values for unit in self.units)
        held = [member.scope.get(statement.key) for member in self.members]
        return any(each is None or set(each.values) & set(statement.values) for each in held)


def node_of(each: Gathered, options: Options, has_network_charges: bool) -> Node:
    document = each.document
    place = each.members[0].block.place if each.members else FILE_START
    facts = _facts_of(each, options, place, has_network_charges)
    _heed_contradictions(each, facts)
    for year in {member.scope["year"] for member in each.members if "year" in member.scope}:
        document.noted.append(("year", year.values, year.cell.place))
    is_misunderstood = any(finding.rule is Rule.TABLE_LAYOUT for finding in document.findings)
    tariffs = _tariffs(each, place, is_misunderstood)
    if isinstance(tariffs, Broken) and not each.entries:
        # Then what seems missing may be in the part that was not read, and saying so would mislead.
        return Mapping([*_quietly(facts, document, place), (Scalar("tariffs", place), tariffs)], place)
    pairs = facts.pairs(place, unit_may_hide=is_misunderstood or isinstance(tariffs, Broken))
    return Mapping([*pairs, (Scalar("tariffs", place), tariffs)], place)


def _facts_of(each: Gathered, options: Options, place: Place, has_network_charges: bool) -> Facts:
    """An option is in the list's scope already. It is stated again only to conflict, or where there is no table."""
    unmet = {statement.key for statement in each.contradictions if statement.is_hint}
    facts = Facts(each.document, {key: text for key, text in options.items() if key in unmet or not each.members})
    for key in _KEYS:
        if value := each.value(key):
            facts.state(key, each.scope[key].cell._replace(text=value))
    if has_network_charges and "covers" not in each.scope and each.members:
        # Network charges that are listed apart are not in these prices.
        facts.state("covers", Cell("supply", place))
    if unit := _one_unit(each):
        facts.state("unit", unit)
    return facts


def _heed_contradictions(each: Gathered, facts: Facts) -> None:
    """A statement that no list bears out is set against this list's own, so that the conflict is reported."""
    for statement in each.contradictions:
        if statement.key in ("fee", "gross fee"):
            message = say("this monthly fee differs from the one that the tariffs have")
            each.document.report_at(Rule.CONFLICT, statement.cell.place, message)
        elif statement.key == "year":
            each.document.noted.append(("year", statement.values, statement.cell.place))
        elif not statement.is_hint and statement.key in (*_KEYS[:-2], "unit"):
            facts.state(statement.key, statement.cell._replace(text=statement.values[0]))


def _quietly(facts: Facts, document: Document, place: Place) -> list[tuple[Scalar, Node]]:
    pairs = facts.pairs(place, unit_may_hide=True)
    document.findings[:] = [finding for finding in document.findings if finding.rule is not Rule.MISSING_KEY]
    return pairs


def _one_unit(each: Gathered) -> Cell | None:
    """Prices in two units are converted, exactly, into that of the gross ones, whose printed digits matter."""
    energy = [
        (prices, part) for entry in each.entries.values() for prices in (entry.gross, entry.net) for part in prices
    ]
    gross_units = [cell.unit for entry in each.entries.values() for cell in entry.gross.values()]
    unit = next((cell for cell in each.units if cell.text in gross_units), each.units[0] if each.units else None)
    for prices, part in energy if unit and unit.text in UNITS else ():
        cell = prices[part]
        if unit and cell.unit in UNITS and cell.unit != unit.text and not part.is_fee:
            written, wanted = UNITS if cell.unit == UNITS[0] else UNITS[::-1]
            with suppress(BadValueError):
                prices[part] = cell._replace(text=plain(convert(read_amount(cell.text).value, written, wanted)))
    return unit


def _tariffs(each: Gathered, place: Place, is_misunderstood: bool) -> Node:
    entries = list(each.entries.values())
    if not entries and is_misunderstood:
        return Broken(place)
    if not entries:
        problem = say(
            "no table of prices was found; it needs headings such as "
            '"Tarifa", "Mesačná platba" and "Cena (EUR/kWh)" with a row for each tariff'
        )
        return Broken(place, problem)
    if not any(entry.net for entry in entries) and any(entry.gross for entry in entries):
        note = each.scope.get("vat")
        problem = say("only gross prices (s DPH) are given; the maximums are net, so add net prices")
        return Broken(note.cell.place if note and note.values == ("gross",) else place, problem)
    _take_fee_from_notes(each)
    _report_amounts_in_notes(each)
    tops = band_tops(entries)
    return Mapping([(Scalar(entry.code, entry.place), entry.node(tops)) for entry in entries], place)


def _take_fee_from_notes(each: Gathered) -> None:
    """For a tariff with no fee of its own, where a sentence of any wording names one fee for it."""
    for entry in each.entries.values():
        for is_gross, prices in ((True, entry.gross), (False, entry.net)) if FEE not in entry.net | entry.blank else ():
            fees = {
                reading.value: reading
                for reading in each.document.other_readings
                if reading.part == FEE
                and reading.is_gross == is_gross
                and entry.code in (reading.codes or [entry.code])
                if (facets := likely_facets(reading.text.partition(plain(reading.value)[0])[0])) and facets.is_fee
            }
            for fee in fees.values() if len(fees) == 1 else ():
                prices.setdefault(FEE, Cell(plain(fee.value), fee.place))


def _report_amounts_in_notes(each: Gathered) -> None:
    """A note that only repeats a listed price says nothing new."""
    document = each.document
    document.other_readings[:] = [reading for reading in document.other_readings if not _is_listed(reading, each)]
    # A bare number is what a merge hides. It matters only if it is over a maximum.
    for reading in (reading for reading in document.other_readings if not is_amount(reading.text)):
        message = say("this note names an amount that was not checked: {note}", note=quoted(reading.text))
        document.report_at(Rule.UNREAD_NOTE, reading.place, message)


def _is_listed(reading: OtherReading, each: Gathered) -> bool:
    entries = [entry for code, entry in each.entries.items() if code in (reading.codes or [code])]
    prices = [each for entry in entries for each in (entry.net, entry.gross)[: 1 + ("DPH" in reading.text)]]
    cells = [cell for each in prices for part, cell in each.items() if _is(part, reading)]
    listed = {read_amount(cell.text).value for cell in cells if is_amount(cell.text)}
    return not listed.isdisjoint((reading.value, reading.value * 1000, reading.value / 1000))


def _is(part: Part, reading: OtherReading) -> bool:
    return reading.part is not None and part.field == reading.part.field and reading.part.band in ("", part.band)
