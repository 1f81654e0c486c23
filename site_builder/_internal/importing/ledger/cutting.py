"""Cuts a grid into tables: each with one set of headings, and no subtitle among its rows."""

from collections.abc import Iterable, Iterator, Sequence

from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.ledger.grids import TableRow, cells_of
from site_builder._internal.importing.ledger.headers import Header, Role, is_heading_row
from site_builder._internal.importing.ledger.labels import labels_in
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.ledger.tables import Table, read_table
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import Span

_MOST_HEADING_ROWS = 6


def tables_in(grids: Iterable[Sequence[TableRow]], span: Span) -> list[Table]:
    """Only those that make sense as tables. The lines of the others are read by the order of their words."""
    tables: list[Table] = []
    taken: set[int] = set()
    header = Header()
    for grid in grids:
        # A page may end in the middle of the headings.
        begun = (
            header.rows[-_MOST_HEADING_ROWS:]
            if tables and not tables[-1].rows and not _text_between(tables[-1], grid)
            else []
        )
        pieces = list(_pieces(grid, header, begun, span))
        for table in pieces:
            read_table(table, taken)
        is_cut_off = pieces and not pieces[-1].rows and pieces[-1].header.names_prices
        if is_cut_off or any(map(_is_understood, pieces)):
            header = pieces[-1].header if pieces[-1].header.names_prices else Header()
            tables += pieces
    # Headings with no rows count only if a table goes on from them.
    continued = {cell for table in tables if table.rows for row in table.header.rows for cell in row.values()}
    return [table for table in tables if table.rows or continued.issuperset(table.header.rows[0].values())]


def _text_between(table: Table, grid: Sequence[TableRow]) -> str:
    start = min(cell.lines.start for row in grid for cell in row.values())
    return table.text.source.whole.between(table.text.end, start).text


def _is_understood(table: Table) -> bool:
    """Of two prices in a row, the order of the words tells which is which more surely than headings that slipped."""
    known = [amount for amount in table.amounts if amount.labels.kind or amount.labels.charge]
    if (
        len(known) < len(table.amounts)
        and len(table.priced_columns) == 2
        and len(table.header.columns) < len(table.rows[0])
    ):
        return False
    has_own_words = any(len(amount.attached) > 2 or amount.labels.codes for amount in table.amounts)
    has_headings = any(table.header.role(column) is Role.PRICE for column in table.priced_columns)
    return bool(known and has_own_words) or has_headings or bool(table.bands and not table.amounts)


def _pieces(grid: Sequence[TableRow], inherited: Header, begun: list[TableRow], span: Span) -> Iterator[Table]:
    """A table is cut at each subtitle, which is then read as any other heading, and at each new set of headings."""
    headings: list[TableRow] = []
    body: list[TableRow] = []
    header = None
    for index, row in enumerate(grid):
        follows_headings = bool(headings and not body)
        is_title = _is_subtitle(grid, index, is_first=header is None, follows_headings=follows_headings)
        may_be_a_rest = not begun and (follows_headings or (header is None and bool(inherited.rows)))
        is_heading = not is_title and _is_heading(grid, index, header, follows_headings, may_be_a_rest=may_be_a_rest)
        if (is_title and (headings or body)) or (is_heading and (body or len(headings) == _MOST_HEADING_ROWS)):
            yield _table(header, headings, body, span)
            headings, body, begun = [], [], []
        if is_heading:
            headings.append(row)
            header = Header([*begun, *headings])
        elif not is_title:
            header = header or _going_on(row, inherited)
            body.append(row)
    if headings or body:
        yield _table(header, headings, body, span)


def _is_heading(
    grid: Sequence[TableRow], index: int, header: Header | None, follows_headings: bool, *, may_be_a_rest: bool
) -> bool:
    first, *others = cells_of(grid[index])
    is_alone = not others and _has_amounts(grid[index + 1 : index + 2])
    is_a_rest = may_be_a_rest and is_alone and is_rest_of_a_cell(first.words)
    return not is_a_rest and is_heading_row(grid[index], header or Header(), follows_headings=follows_headings)


def _going_on(row: TableRow, header: Header) -> Header:
    """With no headings of its own, a table goes on from the one before it, if it fits."""
    last = max(header.columns, default=-1)
    names_its_price = any(labels_in(cell.words).is_by_unit for cell in row.values())
    return header if max(row) == last or (max(row) < last and not names_its_price) else Header()


def is_rest_of_a_cell(words: Span) -> bool:
    """Of a description that ran over a page break."""
    return words.text[:1].islower() and not words.find("€|eur|wh") and bool(unknown_words(words))


def _has_amounts(rows: Sequence[TableRow]) -> bool:
    return any(any(numbers_in(cell.words)) for row in rows for cell in row.values())


def _table(header: Header | None, headings: list[TableRow], body: list[TableRow], span: Span) -> Table:
    lines = [cell.lines for row in (*headings, *body) for cell in row.values()]
    return Table(
        span.between(min(each.start for each in lines), max(each.end for each in lines)), header or Header(), body
    )


def _is_subtitle(grid: Sequence[TableRow], index: int, *, is_first: bool, follows_headings: bool) -> bool:
    (first, *rest), row = cells_of(grid[index]), grid[index]
    if rest:
        return False
    neighbours = [cell for other in grid[max(index - 1, 0) : index + 2] if other is not row for cell in other.values()]
    shares_lines = any(cell.lines.start < first.lines.end and first.lines.start < cell.lines.end for cell in neighbours)
    is_above_prices = _has_amounts(grid[index + 1 : index + 2])
    names_customers = bool(groups_in(first.words) and not unknown_words(first.words))
    is_at_the_left = min(row) == min(map(min, grid[max(index - _MOST_HEADING_ROWS, 0) : index + _MOST_HEADING_ROWS]))
    if shares_lines or not (is_at_the_left or (names_customers and is_above_prices)):
        return False
    is_title = names_customers or not first.words.text[:1].islower()
    return (is_title or (is_first and index > 0)) and (is_above_prices or not follows_headings)
