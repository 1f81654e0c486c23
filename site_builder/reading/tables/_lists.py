"""Blocks of prices gathered into lists, each as the nodes that its clean YAML would give."""

from collections.abc import Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field

from site_builder import limits
from site_builder._language import later, say
from site_builder.findings import FILE_START, LimitError, Place, Rule, quoted
from site_builder.model.money import convert, plain
from site_builder.model.tariff import FEE, Part
from site_builder.model.terms import UNITS
from site_builder.reading.document import Document, OtherReading, SetAside
from site_builder.reading.grid import Cell
from site_builder.reading.nodes import Broken, Mapping, Node, Scalar
from site_builder.reading.options import Options
from site_builder.reading.scalars import BadValueError, read_amount
from site_builder.reading.tables._prose import Prose
from site_builder.reading.tables._scopes import Placed, Said, is_cover, placed_blocks
from site_builder.reading.tables._statements import Statement
from site_builder.reading.tables._walk import Walk
from site_builder.reading.tables.entries import Entry, band_tops
from site_builder.reading.tables.facts import Facts
from site_builder.reading.tables.headings import is_amount, likely_facets

# Blocks that agree on these are one list.
_IDENTITY = ("supplier", "commodity", "customers", "valid_from", "valid_through", "aid", "area", "offer")
_KEYS = (*_IDENTITY[:6], "decision", "covers", "part_month", "name", "supplier_name")


@dataclass(slots=True, eq=False)
class _List:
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


def lists_in(walks: Sequence[Walk], options: Options, path: str, assumed: Options) -> list[tuple[Document, Node]]:
    """At least one, so that a file with no prices has a place for its findings."""
    lists: list[_List] = []
    for placed in placed_blocks(walks, options):
        _add(placed, lists, path)
    lists = [each for each in lists if each.entries or each.document.findings] or [
        _List({}, Document(path, is_table=True))
    ]
    for walk in walks:
        _share_prose(walk, lists)
    for key, text in options.items():
        given = Statement(key, (text,), Cell(text, FILE_START))
        for each in lists if not any(each.bears_out(given) for each in lists) else ():
            each.contradictions.append(given._replace(is_hint=True))
    lists[0].document.set_aside = list(dict.fromkeys(aside for walk in walks for aside in _set_aside(walk)))
    for each, name in zip(lists, _names(lists), strict=True):
        each.document.part = name
        for key in assumed.keys() - each.scope.keys() if each.members else ():
            place = each.members[0].block.place._replace(option="--decision")
            each.scope[key] = Statement(key, (assumed[key],), Cell(assumed[key], place))
    has_network_charges = any(walk.has_network_charges for walk in walks)
    return [(each.document, _node(each, options, has_network_charges)) for each in lists]


def _add(placed: Placed, lists: list[_List], path: str) -> None:
    new = _List(placed.scope, Document(path, is_table=True))
    entries, units = _completed(placed)
    alike = (each for each in reversed(lists) if all(each.value(key) == new.value(key) for key in _IDENTITY))
    target = next(alike, None)
    if target is None or _is_another_offer(placed, entries, target):
        lists.append(target := new)
        if len(lists) > limits.LISTS_PER_FILE:
            raise LimitError(say("{count} lists in a file", count=limits.LISTS_PER_FILE), placed.block.place)
    target.scope = placed.scope | target.scope
    target.members.append(placed)
    target.units += units
    target.document.findings += placed.block.document.findings
    target.document.other_readings += placed.block.document.other_readings
    for code, entry in entries.items():
        if (first := target.entries.setdefault(code, entry)) is not entry:
            first.take_in(entry, target.document)
    if len(target.entries) > limits.TARIFFS:
        raise LimitError(say("{count} tariffs", count=limits.TARIFFS), placed.block.place)


def _is_another_offer(placed: Placed, entries: dict[str, Entry], earlier: _List) -> bool:
    """The same tariffs on another sheet, or at other prices under another title."""
    block, last = placed.block, earlier.members[-1].block
    twice = [(entry, earlier.entries[code]) for code, entry in entries.items() if code in earlier.entries]
    if block.sheet is not last.sheet:
        return any(one.net.keys() & other.net.keys() for one, other in twice)
    is_apart = block.title != last.title or (block.place != last.place and block.place.line == last.place.line)
    return is_apart and any(one.differs_from(other) for one, other in twice)


def _completed(placed: Placed) -> tuple[dict[str, Entry], list[Cell]]:
    """The block's tariffs with the fee, the unit and the VAT that are stated once for all of them."""
    block, scope = placed.block, placed.scope
    entries = deepcopy(block.entries)
    noted = scope.get("unit")
    units = block.facts.units or (
        [noted.cell._replace(text=noted.values[0])] if noted and len(noted.values) == 1 else []
    )
    vat = scope.get("vat")
    is_gross = (
        vat and vat.values == ("gross",) and not any(each.gross or each.is_marked_net for each in entries.values())
    )
    for entry in entries.values():
        for prices in (entry.net, entry.gross):
            for part, cell in prices.items():
                if not part.is_fee and not cell.unit and units:
                    prices[part] = cell._replace(unit=entry.net.get(part, cell).unit or units[0].text)
        if is_gross:
            entry.net, entry.gross, entry.blank = {}, entry.net, {}
        fees = Entry(entry.code, entry.place, net=dict(block.common.net), gross=dict(block.common.gross))
        for key, prices in (("fee", fees.net), ("gross fee", fees.gross)):
            if key in scope and not is_gross and (FEE not in entry.net or scope[key] in _stated_beside(placed)):
                prices.setdefault(FEE, scope[key].cell)
        entry.take_in(fees, block.document)
    return entries, units


def _stated_beside(placed: Placed) -> list[Statement]:
    return [statement for prose in (*placed.before, *placed.after) for statement in prose.statements]


def _share_prose(walk: Walk, lists: list[_List]) -> None:
    """Each statement must be true of some list on its sheet. A note's findings go to the lists that it is next to."""
    on_sheet = [each for each in lists if any(member.walk is walk for member in each.members)] or lists
    owners: dict[int, list[_List]] = {}
    for each in on_sheet:
        for member in each.members:
            for beside in (*member.before, *member.after):
                owners.setdefault(id(beside), []).append(each)
    blocks = [number for number, item in enumerate(walk.items) if not isinstance(item, Prose)] or [0]
    for number, prose in enumerate(walk.items):
        if not isinstance(prose, Prose):
            continue
        is_inner = blocks[0] < number < blocks[-1]
        own = list(dict.fromkeys(owners.get(id(prose), on_sheet))) if is_inner else on_sheet
        for each in own:
            is_heard = walk.blocks or is_cover(walk)
            each.document.findings += [finding for finding in prose.document.findings if is_heard or finding.is_error]
            each.document.other_readings += [r for r in prose.document.other_readings if is_heard or r.part]
        for statement in prose.statements if walk.blocks or is_cover(walk) else ():
            if not statement.is_hint and not any(each.bears_out(statement) for each in on_sheet):
                own[0].contradictions.append(statement)


def _set_aside(walk: Walk) -> list[SetAside]:
    is_used = walk.blocks or (
        is_cover(walk) and any(isinstance(item, Prose) and item.is_labelled for item in walk.items)
    )
    if walk.sheet.name is None or is_used or not len(walk.sheet):
        return walk.set_aside
    return [SetAside("sheet", walk.sheet.name, walk.sheet.place(1, 1))]


def _names(lists: list[_List]) -> list[str | None]:
    """As few words as tell the lists apart: the sheet, then the title or heading that differs, then a number."""
    if len(lists) == 1:
        return [None]
    columns: list[list[str | None]] = [[each.members[0].block.place.sheet for each in lists]]
    columns += [
        [_wording(each, key) for each in lists] for key in _IDENTITY if len({each.value(key) for each in lists}) > 1
    ]
    columns.append([title.text if (title := each.members[0].block.title) else None for each in lists])
    columns.append([f"#{number}" for number in range(1, len(lists) + 1)])
    names: list[tuple[str | None, ...]] = [()] * len(lists)
    for column in columns:
        longer = [(*name, word) for name, word in zip(names, column, strict=True)]
        if len(set(longer)) > len(set(names)):
            names = longer
    fallback = later("the other prices")
    return [", ".join(dict.fromkeys(word[:80].rstrip(":") for word in name if word)) or fallback for name in names]


def _wording(each: _List, key: str) -> str | None:
    said = each.scope.get(key)
    if said is None:
        return None
    is_own_words = len(said.cell.text) <= 80 and not said.cell.place.option and said.cell.text not in each.entries
    return said.cell.text if is_own_words and key not in ("commodity", "customers") else said.values[0]


def _node(each: _List, options: Options, has_network_charges: bool) -> Node:
    document = each.document
    place = each.members[0].block.place if each.members else FILE_START
    unmet = {statement.key for statement in each.contradictions if statement.is_hint}
    facts = Facts(document, {key: text for key, text in options.items() if key in unmet or not each.members})
    for key in _KEYS:
        if value := each.value(key):
            facts.state(key, each.scope[key].cell._replace(text=value))
    if has_network_charges and "covers" not in each.scope and each.members:
        # Network charges that are listed apart are not in these prices.
        facts.state("covers", Cell("supply", place))
    if unit := _one_unit(each):
        facts.state("unit", unit)
    for statement in each.contradictions:
        if statement.key in ("fee", "gross fee"):
            message = say("this monthly fee differs from the one that the tariffs have")
            document.report_at(Rule.CONFLICT, statement.cell.place, message)
        elif statement.key == "year":
            document.noted.append(("year", statement.values, statement.cell.place))
        elif not statement.is_hint and statement.key in (*_KEYS[:-2], "unit"):
            facts.state(statement.key, statement.cell._replace(text=statement.values[0]))
    for year in {member.scope["year"] for member in each.members if "year" in member.scope}:
        document.noted.append(("year", year.values, year.cell.place))
    is_misunderstood = any(finding.rule is Rule.TABLE_LAYOUT for finding in document.findings)
    tariffs = _tariffs(each, place, is_misunderstood)
    if isinstance(tariffs, Broken) and not each.entries:
        # Then what seems missing may be in the part that was not read, and saying so would mislead.
        return Mapping([*_quietly(facts, document, place), (Scalar("tariffs", place), tariffs)], place)
    pairs = facts.pairs(place, unit_may_hide=is_misunderstood or isinstance(tariffs, Broken))
    return Mapping([*pairs, (Scalar("tariffs", place), tariffs)], place)


def _quietly(facts: Facts, document: Document, place: Place) -> list[tuple[Scalar, Node]]:
    pairs = facts.pairs(place, unit_may_hide=True)
    document.findings[:] = [finding for finding in document.findings if finding.rule is not Rule.MISSING_KEY]
    return pairs


def _one_unit(each: _List) -> Cell | None:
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


def _tariffs(each: _List, place: Place, is_misunderstood: bool) -> Node:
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


def _take_fee_from_notes(each: _List) -> None:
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


def _report_amounts_in_notes(each: _List) -> None:
    """A note that only repeats a listed price says nothing new."""
    document = each.document
    document.other_readings[:] = [reading for reading in document.other_readings if not _is_listed(reading, each)]
    # A bare number is what a merge hides. It matters only if it is over a maximum.
    for reading in (reading for reading in document.other_readings if not is_amount(reading.text)):
        message = say("this note names an amount that was not checked: {note}", note=quoted(reading.text))
        document.report_at(Rule.UNREAD_NOTE, reading.place, message)


def _is_listed(reading: OtherReading, each: _List) -> bool:
    entries = [entry for code, entry in each.entries.items() if code in (reading.codes or [code])]
    cells = [
        cell for entry in entries for part, cell in (*entry.net.items(), *entry.gross.items()) if _is(part, reading)
    ]
    listed = {read_amount(cell.text).value for cell in cells if is_amount(cell.text)}
    return not listed.isdisjoint((reading.value, reading.value * 1000, reading.value / 1000))


def _is(part: Part, reading: OtherReading) -> bool:
    return reading.part is not None and part.field == reading.part.field and reading.part.band in ("", part.band)
