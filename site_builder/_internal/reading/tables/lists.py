"""Blocks of prices gathered into lists, each with a name and its share of the notes."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from datetime import date, timedelta

from site_builder._internal.base import limits
from site_builder._internal.base.findings import FILE_START, LimitError
from site_builder._internal.base.messages import later, say
from site_builder._internal.model.tariff import FEE
from site_builder._internal.reading.document import Document, SetAside
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.tables.entries import Entry, are_whole
from site_builder._internal.reading.tables.gathered import IDENTITY, Gathered, node_of
from site_builder._internal.reading.tables.guesses import overrule_guesses
from site_builder._internal.reading.tables.prose import Prose
from site_builder._internal.reading.tables.scopes import Placed, Said, is_front_sheet, placed_blocks
from site_builder._internal.reading.tables.statements import Statement, days_named_in
from site_builder._internal.reading.tables.table import Block
from site_builder._internal.reading.tables.walk import Walk
from site_builder._internal.reading.values.nodes import Node


def gathered_lists(
    walks: Sequence[Walk], options: Options, path: str, assumed: Options, likely: Callable[[], Said]
) -> list[Gathered]:
    """At least one, so that a file with no prices has a place for its findings."""
    lists: list[Gathered] = []
    for walk in walks:
        overrule_guesses(walk, options)
    for placed in placed_blocks(walks, options):
        _add(placed, lists, path)
    entries = [entry for each in lists for entry in each.entries.values()]
    if entries and are_whole(entries):
        _drop_findings_on_unplaced(walks, lists)
    lists = [each for each in lists if each.entries or each.document.findings] or [
        Gathered({}, Document(path, is_table=True))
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
        _fill_gaps(each, assumed, likely)
        _end_before_its_successor(each, lists)
    return lists


def drop_partial_repeats(walks: Sequence[Walk]) -> None:
    """A table that gives only one price of tariffs that are whole elsewhere is no list. Its amounts are notes."""
    whole = [block for walk in walks for block in walk.blocks if len(_fields_of(block)) > 1]
    for walk in walks:
        walk.items[:] = [
            item for item in walk.items if isinstance(item, Prose) or not _is_a_partial_repeat(item, whole)
        ]


def _fields_of(block: Block) -> set[str]:
    return {part.field for entry in block.entries.values() for part in entry.net}


def _is_a_partial_repeat(block: Block, whole: Sequence[Block]) -> bool:
    if len(_fields_of(block)) != 1 or not block.taken or any(said.key.startswith("valid") for said in block.scope):
        return False
    is_dated = block.title and days_named_in(block.title.text)
    alike = (each for each in whole if not is_dated or each.title == block.title)
    return block.entries.keys() <= {code for each in alike for code in each.entries}


def nodes_of(lists: Sequence[Gathered], walks: Sequence[Walk], options: Options) -> list[tuple[Document, Node]]:
    has_network_charges = any(walk.has_network_charges for walk in walks)
    return [(each.document, node_of(each, options, has_network_charges)) for each in lists]


def _drop_findings_on_unplaced(walks: Sequence[Walk], lists: Sequence[Gathered]) -> None:
    """Those numbers are accounted for one by one, as every other amount is."""
    documents = [item.document for walk in walks for item in walk.items]
    unplaced = {id(finding) for document in documents for finding in document.unplaced}
    for document in (*documents, *(each.document for each in lists)):
        document.findings[:] = [finding for finding in document.findings if id(finding) not in unplaced]


def _fill_gaps(each: Gathered, assumed: Options, likely: Callable[[], Said]) -> None:
    for key in assumed.keys() - each.scope.keys() if each.members else ():
        place = each.members[0].block.place._replace(option="--decision")
        each.scope[key] = Statement(key, (assumed[key],), Cell(assumed[key], place))
    if each.members and not {"valid_from", "customers"} <= each.scope.keys():
        each.scope = likely() | each.scope


def _end_before_its_successor(each: Gathered, lists: Sequence[Gathered]) -> None:
    """Prices with no last day end where the file gives later ones for all the same tariffs."""
    first, others = each.value("valid_from"), set(IDENTITY) - {"valid_from", "valid_through"}
    starts = [
        later.scope["valid_from"]
        for later in lists
        if first and (later.value("valid_from") or "") > first and later.entries.keys() >= each.entries.keys()
        if all(later.value(key) == each.value(key) for key in others)
    ]
    if starts and "valid_through" not in each.scope:
        start = min(starts, key=lambda said: said.values)
        with suppress(ValueError):
            day = date.fromisoformat(start.values[0]) - timedelta(days=1)
            each.scope["valid_through"] = start._replace(key="valid_through", values=(day.isoformat(),))


def _add(placed: Placed, lists: list[Gathered], path: str) -> None:
    new = Gathered(placed.scope, Document(path, is_table=True))
    entries, units = _completed(placed)
    alike = (each for each in reversed(lists) if all(each.value(key) == new.value(key) for key in IDENTITY))
    target = next(alike, None)
    if target is None or _is_another_offer(placed, entries, target):
        lists.append(target := new)
        if len(lists) > limits.LISTS_PER_FILE:
            raise LimitError(say("{count} lists in a file", count=limits.LISTS_PER_FILE), placed.block.place)
    target.scope = placed.scope | target.scope
    target.members.append(placed)
    target.units += units
    target.document.findings += placed.block.document.findings
    for code, entry in entries.items():
        if (first := target.entries.setdefault(code, entry)) is not entry:
            first.take_in(entry, target.document)
    if len(target.entries) > limits.TARIFFS:
        raise LimitError(say("{count} tariffs", count=limits.TARIFFS), placed.block.place)


def _is_another_offer(placed: Placed, entries: dict[str, Entry], earlier: Gathered) -> bool:
    """The same tariffs on another sheet, or at other prices under another title."""
    block, last = placed.block, earlier.members[-1].block
    twice = [(entry, earlier.entries[code]) for code, entry in entries.items() if code in earlier.entries]
    if block.sheet is not last.sheet:
        return any(one.net.keys() & other.net.keys() for one, other in twice)
    is_apart = block.title != last.title or (block.place != last.place and block.place.line == last.place.line)
    return is_apart and any(one.differs_from(other) for one, other in twice)


def _completed(placed: Placed) -> tuple[dict[str, Entry], list[Cell]]:
    """The block's tariffs with the fee, the unit and the VAT that are stated once for all of them."""
    entries = deepcopy(placed.block.entries)
    units = placed.block.facts.units or _noted_unit(placed)
    vat = placed.scope.get("vat")
    has_own_vat = any(entry.gross or entry.is_marked_net for entry in entries.values())
    is_gross = vat is not None and vat.values == ("gross",) and not has_own_vat
    for entry in entries.values():
        if units:
            _fill_units(entry, units[0].text)
        if is_gross:
            entry.net, entry.gross, entry.blank = {}, entry.net, {}
        entry.take_in(_shared_fees(entry, placed, is_gross=is_gross), placed.block.document)
    return entries, units


def _noted_unit(placed: Placed) -> list[Cell]:
    noted = placed.scope.get("unit")
    return [noted.cell._replace(text=noted.values[0])] if noted and len(noted.values) == 1 else []


def _fill_units(entry: Entry, unit: str) -> None:
    """A gross price with no unit of its own has that of its net price."""
    for prices in (entry.net, entry.gross):
        for part, cell in prices.items():
            if not part.is_fee and not cell.unit:
                prices[part] = cell._replace(unit=entry.net.get(part, cell).unit or unit)


def _shared_fees(entry: Entry, placed: Placed, *, is_gross: bool) -> Entry:
    """The fees that the table, or else a sentence, gives for every tariff."""
    common = placed.block.common
    fees = Entry(entry.code, entry.place, net=dict(common.net), gross=dict(common.gross))
    for key, prices in (("fee", fees.net), ("gross fee", fees.gross)):
        said = placed.scope.get(key)
        if said and not is_gross and (FEE not in entry.net or said in _stated_beside(placed)):
            prices.setdefault(FEE, said.cell)
    return fees


def _stated_beside(placed: Placed) -> list[Statement]:
    return [statement for prose in (*placed.before, *placed.after) for statement in prose.statements]


def _share_prose(walk: Walk, lists: list[Gathered]) -> None:
    """Each statement must be true of some list on its sheet. A note's findings go to the lists that it is next to."""
    on_sheet = [each for each in lists if any(member.walk is walk for member in each.members)] or lists
    is_heard = bool(walk.blocks) or is_front_sheet(walk)
    for prose, own in _prose_with_its_lists(walk, on_sheet):
        for each in own:
            each.document.findings += [finding for finding in prose.document.findings if is_heard or finding.is_error]
        for statement in prose.statements if is_heard else ():
            if not statement.is_hint and not any(each.bears_out(statement) for each in on_sheet):
                own[0].contradictions.append(statement)


def _prose_with_its_lists(walk: Walk, on_sheet: list[Gathered]) -> Iterator[tuple[Prose, list[Gathered]]]:
    """Prose above the first table or below the last is about them all."""
    owners: dict[int, dict[Gathered, None]] = {}
    for each in on_sheet:
        for member in each.members:
            for beside in (*member.before, *member.after):
                owners.setdefault(id(beside), {})[each] = None
    blocks = [number for number, item in enumerate(walk.items) if not isinstance(item, Prose)] or [0]
    for number, prose in enumerate(walk.items):
        if isinstance(prose, Prose):
            yield prose, list(owners.get(id(prose), on_sheet)) if blocks[0] < number < blocks[-1] else on_sheet


def _set_aside(walk: Walk) -> list[SetAside]:
    is_used = walk.blocks or (
        is_front_sheet(walk) and any(isinstance(item, Prose) and item.is_labelled for item in walk.items)
    )
    if walk.sheet.name is None or is_used or not len(walk.sheet):
        return walk.set_aside
    return [SetAside("sheet", walk.sheet.name, walk.sheet.place(1, 1))]


def _names(lists: list[Gathered]) -> list[str | None]:
    """As few words as tell the lists apart: the sheet, then the title or heading that differs, then a number."""
    if len(lists) == 1:
        return [None]
    columns: list[list[str | None]] = [[each.members[0].block.place.sheet for each in lists]]
    columns += [
        [_wording(each, key) for each in lists] for key in IDENTITY if len({each.value(key) for each in lists}) > 1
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


def _wording(each: Gathered, key: str) -> str | None:
    said = each.scope.get(key)
    if said is None:
        return None
    is_own_words = len(said.cell.text) <= 80 and not said.cell.place.option and said.cell.text not in each.entries
    return said.cell.text if is_own_words and key not in ("commodity", "customers") else said.values[0]
