"""One list of a file, to the nodes that its clean YAML would give."""

from contextlib import suppress
from dataclasses import dataclass, field

from site_builder._internal.base.findings import FILE_START, Place, Rule
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.scalars import BadValueError, read_amount
from site_builder._internal.reading.tables.entries import Entry, band_tops, start_bands_at_tops
from site_builder._internal.reading.tables.facts import Facts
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
        each.document.infers_covers = True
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
    each.document.is_gross_only = not any(entry.net for entry in entries)
    tops = band_tops(entries)
    if not any("above" in entry.annual for entry in entries):
        start_bands_at_tops(entries)
    return Mapping([(Scalar(entry.code, entry.place), entry.node(tops)) for entry in entries], place)
