"""The amounts of a table, each with the headings of its column and the words of its row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.bands import edge_in, ranges_in
from site_builder._internal.importing.ledger.clauses import amounts_in
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Amount, Band
from site_builder._internal.importing.ledger.grids import TableCell, TableRow, cells_of
from site_builder._internal.importing.ledger.headers import Header, Role, role_of
from site_builder._internal.importing.ledger.labels import ENERGY, FEE, SINGLE, Labels, bands_in
from site_builder._internal.importing.ledger.rows import RowWords, owners_of, share_codes, words_of
from site_builder._internal.importing.text.amounts import amount_of
from site_builder._internal.importing.text.source_text import Span


@dataclass(slots=True)
class Table:
    """`text` is its lines in the document. `unpriced` are the tariffs of rows that hold no amount.

    Those `without_fee` have an empty cell in the column of fees. `remarks` are the cells of rows with no amount.
    """

    text: Span
    header: Header
    rows: list[TableRow]
    amounts: list[Amount] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)
    unpriced: list[Found] = field(default_factory=list)
    without_fee: list[Found] = field(default_factory=list)
    remarks: list[tuple[Span, Labels]] = field(default_factory=list)
    priced_columns: set[int] = field(default_factory=set)


def read_table(table: Table, taken: set[int]) -> None:
    """`taken` are the positions of the numbers that have been read, and it adds its own."""
    for rows in _side_by_side(table.rows, table.header):
        _read_rows(table, rows, taken)


def _side_by_side(rows: Sequence[TableRow], header: Header) -> Iterator[list[TableRow]]:
    """A further column of codes, with prices on both sides of it, starts a table of its own."""
    columns = sorted({column for row in rows for column in row})
    priced = {column for row in rows for column, cell in row.items() if header.numbers_in(row, cell)}
    starts = columns[:1]
    for column in columns:
        is_between = any(starts[-1] < each < column for each in priced) and column < max(priced)
        if is_between and column not in priced and _holds_codes(rows, header, column):
            starts.append(column)
    for start, end in pairwise([*starts, max(columns, default=0) + 1]):
        parts = ({column: cell for column, cell in row.items() if start <= column < end} for row in rows)
        yield list(filter(None, parts))


def _holds_codes(rows: Sequence[TableRow], header: Header, column: int) -> bool:
    are_codes = all(any(mentions_in(row[column].words)) for row in rows if column in row)
    return header.role(column) is Role.TARIFF or (header.role(column) is Role.OTHER and are_codes)


def _read_rows(table: Table, rows: Sequence[TableRow], taken: set[int]) -> None:
    header = table.header
    placed_before: dict[Span, Amount] = {}
    numbers = [{cell: header.numbers_in(row, cell) for cell in cells_of(row)} for row in rows]
    worded = [[cell for cell in each if not each[cell]] for each in numbers]
    all_words = [words_of(row, header, cells) for row, cells in zip(rows, worded, strict=True)]
    share_codes(rows, header, all_words)
    for row, own, cells, words, owner in zip(rows, numbers, worded, all_words, owners_of(all_words), strict=True):
        table.bands += _bands_of(row, table, owner, cells)
        table.priced_columns |= {column for column, cell in row.items() if own[cell]}
        for cell in filter(own.__getitem__, own):
            amounts = _with_bands(
                list(amounts_in(cell.words, own[cell])), [*words.items, *header.headings_of(row, cell)]
            )
            placed = (_in_document(amount, cell, taken, placed_before) for amount in amounts)
            table.amounts += [_labelled(amount, row, cell, header, words, owner) for amount in placed if amount]
        if not any(own.values()):
            table.unpriced += words.mention.codes if words.mention else ()
            table.remarks += [
                (cell.words, owner.over(header.labels_of(header.over([column])).owner)) for column, cell in row.items()
            ]
        elif header.fee_columns and header.fee_columns.isdisjoint(row):
            table.without_fee += owner.codes


def _with_bands(amounts: list[Amount], naming: Sequence[Span]) -> list[Amount]:
    """Two prices in a cell, as in "120,10 / 80,10" under the heading "VT / NT"."""
    for words in naming if len(amounts) == 2 and not any(amount.labels.band for amount in amounts) else ():
        bands = [band for band in bands_in(words) if band != SINGLE]
        if len(bands) == 2:
            pairs = zip(amounts, bands, strict=True)
            return [each._replace(labels=each.labels._replace(band=band, vat="")) for each, band in pairs]
    return amounts


def _in_document(amount: Amount, cell: TableCell, taken: set[int], before: dict[Span, Amount]) -> Amount | None:
    """The same amount at its place in the document's text. A merged cell's is the same in each of its rows."""
    if amount.digits not in before:
        digits = re.escape(amount.digits.source.folded[amount.digits.start : amount.digits.end])
        own = re.compile(rf"(?<![0-9a-z])(?<![0-9][,.]){digits}(?![0-9]|[,.][0-9])")
        matches = own.finditer(cell.lines.source.folded, cell.lines.start, cell.lines.end)
        match = next((each for each in matches if each.start() not in taken), None)
        if match is None:
            return None
        taken.add(match.start())
        price = amount_of(cell.lines, match, 0).doubted(cell.doubt)
        price = price._replace(place=cell.place, origin=amount.price.origin) if cell.place.cell else price
        before[amount.digits] = amount._replace(price=price, digits=cell.lines.between(*match.span()))
    return before[amount.digits]._replace(labels=amount.labels)


def _labelled(amount: Amount, row: TableRow, cell: TableCell, header: Header, words: RowWords, owner: Labels) -> Amount:
    headings = header.over([column for column in row if row[column] == cell])
    in_column = header.labels_of(headings)
    in_row = words.labels
    # "Cena za elektrinu" may head a column whose rows say more exactly what each amount is.
    labels = amount.labels.over(in_row._replace(band=in_column.band or in_row.band)).over(in_column)
    labels = labels._replace(codes=amount.labels.codes or owner.codes or labels.codes).over(owner).over(header.corner)
    if in_column.kind == FEE and in_row.kind != FEE and not (in_row.is_by_unit or amount.labels.is_by_unit):
        labels = labels._replace(kind=FEE)
    if not labels.kind and (labels.band or labels.unit):
        labels = labels._replace(kind=ENERGY)
    descriptions = [*words.descriptions, *header.descriptions_over(headings)]
    return amount._replace(
        labels=labels,
        attached=(*amount.attached, *words.items, *header.words_of(headings)),
        around=(*amount.around, *descriptions),
        name=words.name,
        is_in_table=True,
    )


def _bands_of(row: TableRow, table: Table, owner: Labels, cells: Sequence[TableCell]) -> Iterator[Band]:
    header, edges = table.header, {}
    first, around = cells_of(row)[0].words, tuple(cell.words for cell in cells)
    for cell in cells:
        column = next(column for column in row if row[column] == cell)
        headings = header.over([column])
        labels = owner.over(header.labels_of(headings).owner)
        naming = [each.words for each in headings] if header.role(column) is Role.CONSUMPTION else []
        naming += [first] if role_of([first]) is Role.CONSUMPTION else []
        unit = _unit_of(naming)
        if unit and (edge := edge_in(cell.words, unit)) and (end := _end_named(naming)):
            edges[end] = edge
        elif labels.codes or unit:
            yield from (band._replace(around=around) for band in ranges_in(cell.words, labels, cell.lines.start, unit))
    if edges:
        above = edges.get("nad") or edges.get("od")
        yield Band(above, edges.get("do"), "od" in edges, owner, cells[0].lines.start, around)


def _unit_of(headings: Sequence[Span]) -> str:
    for words in headings:
        if unit := words.find(r"([km])wh|\bm ?[3³]"):
            return unit[1] or ""
    return "k" * bool(headings)


def _end_named(headings: Sequence[Span]) -> str:
    ends = (words.find(r"\b(?:(?P<od>od|doln\w+)|(?P<nad>nad)|(?P<do>do|horn\w+|najviac))\b") for words in headings)
    return next((match.lastgroup or "" for match in ends if match), "")
