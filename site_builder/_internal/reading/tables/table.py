"""The rows under one header, sorted into blocks: one for each list that the table has prices of."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document, SetAside
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, distinct_cells
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.entries import Entry, range_in
from site_builder._internal.reading.tables.facts import Facts, labelled_statements
from site_builder._internal.reading.tables.header import FACT, PRICE, UNKNOWN, Column
from site_builder._internal.reading.tables.headings import facets_of, looks_like_tariff, role_of
from site_builder._internal.reading.tables.price_rows import PriceRows
from site_builder._internal.reading.tables.priced_text import holds_price
from site_builder._internal.reading.tables.statements import Statement, scope_in
from site_builder._internal.reading.tables.topics import is_of_network_charges_apart, topic_of

Columns = dict[int, Column]
Scope = tuple[Statement, ...]


@dataclass(slots=True, eq=False)
class Block:
    """Prices that are surely of one list. `scope` is what their own columns and rows say of that list."""

    sheet: Sheet
    title: Cell | None
    place: Place
    scope: Scope
    document: Document
    facts: Facts
    common: Entry
    entries: dict[str, Entry] = field(default_factory=dict)
    # The first cell of each row that was read.
    rows: list[Place] = field(default_factory=list)
    first_row: int = 0
    # The row and column of each cell that gave prices.
    taken: set[tuple[int, int]] = field(default_factory=set)


class Table:
    def __init__(self, sheet: Sheet, columns: Columns, title: Cell | None, path: str) -> None:
        self.columns = columns
        self.blocks: list[Block] = []
        self.set_aside = [
            SetAside("column", column.heading.text, column.heading.place)
            for column in columns.values()
            if column.role == "aside"
        ]
        self.has_network_charges = any(
            column.fact == "network" and is_of_network_charges_apart(column.heading.text) for column in columns.values()
        )
        self._sheet, self._title, self._path = sheet, title, path
        self._views = [view for side in _sides(columns) for view in _variants(side)]
        self._readers: dict[object, tuple[Block, PriceRows]] = {}
        self._tariff: Cell | None = None
        self._product_of: dict[str, str] = {}
        self.rows = self._reader(self._views[0][0], ())[1]

    @property
    def has_prices(self) -> bool:
        return any(column.role == PRICE for column in self.columns.values())

    def start_tariff(self, title: Cell, *, must_have_prices: bool = False) -> None:
        self._tariff = title
        for view in range(len(self._views)) if must_have_prices else ():
            self._open(view, ())[1].start_tariff(title, must_have_prices=True)

    def read(self, number: int, row: Row) -> bool:
        if self._read_across(row):
            return True
        has_amounts = any(holds_price(cell.text) for cell in row.values())
        if not (self.has_prices or has_amounts):
            return False
        if has_amounts and (label := self._other_charge(row)):
            self.set_aside.append(SetAside("row", label.text, label.place))
            self.has_network_charges |= is_of_network_charges_apart(label.text)
            return True
        row, scope = self._without_scope(row) if len(distinct_cells(row)) > 1 else (row, ())
        return self._read_views(number, row, scope)

    def _read_views(self, number: int, row: Row, scope: Scope) -> bool:
        was_read = False
        for view, (columns, _) in enumerate(self._views):
            if all(position in columns and columns[position].role in ("skipped", "aside") for position in row):
                was_read |= any(self.columns[position].role == "aside" for position in row)
                continue
            block, rows = self._open(view, scope)
            if self._tariff:
                rows.start_tariff(self._tariff, must_have_prices=False)
            if rows.read(number, row):
                block.first_row = block.first_row or number
                block.rows.append(next(iter(row.values())).place)
                was_read = True
        own = next((cell for cell in row.values() if tariff_in(cell.text)), None) if was_read else None
        if own:
            # Only rows that go to several lists need to be told whose they are.
            self._tariff = own if scope and len(self._views) == 1 else None
        return was_read

    def _open(self, view: int, row_scope: Scope) -> tuple[Block, PriceRows]:
        key = (view, tuple((statement.key, statement.values) for statement in row_scope))
        if key not in self._readers:
            if len(self._readers) >= limits.LISTS_PER_FILE:
                raise LimitError(say("{count} lists in a file", count=limits.LISTS_PER_FILE), self.blocks[0].place)
            columns, scope = self._views[view]
            self._readers[key] = self._reader(columns, (*scope, *row_scope))
            self.blocks.append(self._readers[key][0])
        return self._readers[key]

    def _reader(self, columns: Columns, scope: Scope) -> tuple[Block, PriceRows]:
        place = next((each for each in columns.values() if each.role != "skipped"), columns[min(columns)]).heading.place
        document = Document(self._path)
        block = Block(self._sheet, self._title, place, scope, document, Facts(document, {}), Entry("", place))
        rows = PriceRows(self._sheet, block.entries, block.common, block.facts, document)
        rows.start_table(columns)
        block.taken = rows.taken
        return block, rows

    def _read_across(self, row: Row) -> bool:
        """Where tariffs are columns, a row may give their names or their ranges of consumption."""
        first, *_ = row.values()
        role = role_of(first.text)
        across = {number: column.facets.tariff for number, column in self.columns.items() if column.facets.tariff}
        if not across or role in (None, "tariff", "item") or min(row) in across:
            return False
        for view in range(len(self._views)):
            entries = self._open(view, ())[0].entries
            for number in row.keys() & across.keys() & {n for n, c in self._views[view][0].items() if c.role == PRICE}:
                cell = row[number]
                for code in across[number].codes:
                    entry = entries.setdefault(code, Entry(code, self.columns[number].heading.place))
                    entry.name = cell if role == "name" else entry.name
                    entry.annual |= range_in(cell) or {} if role == "annual" else {}
                    entry.annual |= {role: cell} if role in ("above", "through") and holds_price(cell.text) else {}
        return True

    def _labels(self, row: Row) -> Iterator[tuple[int, Cell]]:
        first_price = min((number for number, column in self.columns.items() if column.role == PRICE), default=0)
        for number, cell in row.items():
            role = self.columns[number].role if number in self.columns else UNKNOWN
            if role == "item" or (number < first_price and role in ("tariff", "remark", UNKNOWN)):
                yield number, cell

    def _other_charge(self, row: Row) -> Cell | None:
        """The label of a row for distribution, a tax or a service, among the supplier's own prices."""
        labels = [cell for _, cell in self._labels(row)]
        kinds = {self.columns[n].facets.is_fee for n in row.keys() & self.columns.keys() if holds_price(row[n].text)}
        is_listed = any(tariff_in(cell.text) or cell.text.isdigit() for cell in labels)
        for number, cell in self._labels(row):
            is_item = number in self.columns and self.columns[number].role == "item"
            topic = topic_of(cell.text) if (is_item or not is_listed) and not tariff_in(cell.text) else None
            is_priced_as_a_tariff = topic not in ("network", "tax", "total") and len(kinds) > 1
            if topic and (topic != "total" or self.set_aside) and not is_priced_as_a_tariff:
                return cell
        return None

    def _without_scope(self, row: Row) -> tuple[Row, Scope]:
        """What the row says of its list: in a column of facts, in a label, or by naming another product."""
        scope: list[Statement] = []
        rest = dict(row)
        for number, column in self.columns.items():
            if column.role == FACT and number in row:
                scope += labelled_statements(column.fact or "", row[number], self._open(0, ())[0].document)
        for number, cell in self._labels(row):
            found, words = scope_in(cell.text[:200])
            if found and not cell.problem and (not words or facets_of(words)) and not cell.text.isdigit():
                scope += [Statement(key, values, cell) for key, values in found.items()]
                rest[number] = cell._replace(text=words or "–")
        product_name = self._another_product(row)
        if product_name and not scope:
            scope.append(Statement("offer", (product_name.text,), product_name))
        return rest, tuple(scope)

    def _another_product(self, row: Row) -> Cell | None:
        """The row's name, if its tariff first came under another."""
        names = [row[number] for number, column in self.columns.items() if column.role == "name" and number in row]
        code = next((cell.text for cell in row.values() if looks_like_tariff(cell.text)), None)
        if not names or not code:
            return None
        first_name = self._product_of.setdefault(code, names[0].text)
        return names[0] if names[0].text != first_name else None


def _sides(columns: Columns) -> Iterator[Columns]:
    """Tables that stand side by side, each with the columns of the others skipped."""
    starts = [n for n, c in columns.items() if c.role == "tariff" and columns.get(n - 1) != c][1:]
    for left, right in zip([0, *starts], [*starts, max(columns) + 1], strict=True):
        yield {
            number: column if left <= number < right and column.role != FACT else column._replace(role="skipped")
            for number, column in columns.items()
        }


def _variants(columns: Columns) -> list[tuple[Columns, Scope]]:
    """A view of the table for each list. They share a column with no scope, such as the fee."""
    prices = {number: column for number, column in columns.items() if column.role == PRICE}
    scopes = {_key(column.scope): column.scope for column in prices.values()}
    chosen = _columns_by_list(prices)
    views = []
    for key, scope in scopes.items():
        if key in chosen:
            others = prices.keys() - chosen[key]
            views.append((columns | {number: columns[number]._replace(role="skipped") for number in others}, scope))
    return views or [(columns, ())]


def _columns_by_list(prices: Columns) -> dict[frozenset[object], set[int]]:
    """A scope that is only part of another, as "bez energopomoci" is of "bez energopomoci, 2026", makes no list of its
    own, unless one of its columns would otherwise go unread."""
    key_of = {number: _key(column.scope) for number, column in prices.items()}
    keys = list(dict.fromkeys(key_of.values()))
    partial = [key for key in keys if any(key < other for other in keys)]
    chosen: dict[frozenset[object], set[int]] = {}
    for key in sorted(keys, key=lambda key: key in partial):
        own = {number for number in prices if key_of[number] == key}
        already_read = set[int]().union(*chosen.values())
        if key not in partial or not own <= already_read:
            shared = {number for number in prices if key_of[number] < key}
            clashes = {number for number, other in product(shared, own) if _same_price(prices[number], prices[other])}
            chosen[key] = own | (shared - clashes)
    return chosen


def _key(scope: Sequence[Statement]) -> frozenset[object]:
    return frozenset((statement.key, statement.values) for statement in scope)


def _same_price(one: Column, other: Column) -> bool:
    first, second = (
        (facets.is_fee, facets.band, facets.vat == "gross", facets.tariff) for facets in (one.facets, other.facets)
    )
    return first == second
