"""A stretch of text as its tables and its sentences, in their order."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from site_builder._internal.importing.ledger.cutting import is_rest_of_a_cell, tables_in
from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.ledger.flat_tables import flat_grids
from site_builder._internal.importing.ledger.grids import TableRow, cells_of, grids_in
from site_builder._internal.importing.ledger.sentences import Sentence, sentences_in
from site_builder._internal.importing.ledger.tables import Table
from site_builder._internal.importing.text.source_text import Span

_ITEM_OF_A_SENTENCE = r"[„\"]?(?:[-–•]|[a-z]\)|zo? )"


Part = Table | Sentence


def parts_of(span: Span) -> list[Part]:
    grids = list(filter(_is_no_list, grids_in(span)))
    in_columns = {cell.lines.start for grid in grids for row in grid for cell in row.values()}
    tables = tables_in(grids, span)
    if not all(map(_is_clear, tables)):
        tables = _without_those_told_by_order(tables, span, in_columns)
    tables = sorted([*tables, *_flat_beside(tables, span, in_columns)], key=lambda table: table.text.start)
    parts: list[Part] = [*tables, *sentences_in(list(_gaps(span, tables)))]
    return _with_captions_above(_with_rests_in_their_rows(sorted(parts, key=lambda part: part.text.start)))


def _flat_beside(tables: Sequence[Table], span: Span, in_columns: set[int]) -> list[Table]:
    return [table for gap in _gaps(span, tables) for table in tables_in(flat_grids(gap, in_columns), gap)]


def _without_those_told_by_order(tables: list[Table], span: Span, in_columns: set[int]) -> list[Table]:
    """Headings that stand close may run into one cell. The order of the words may still tell every price."""
    flat = _flat_beside([table for table in tables if table.rows and _is_clear(table)], span, in_columns)
    told = {each.digits for table in filter(_is_clear, flat) for each in table.amounts if not each.price.doubt}
    unclear = (table for table in tables if not _is_clear(table))
    given_up = [table.header for table in unclear if told.issuperset(each.digits for each in table.amounts)]
    return [table for table in tables if table.header not in given_up]


def _with_rests_in_their_rows(parts: list[Part]) -> list[Part]:
    """With no rules around it, the end of a row that a page break has cut would head the rows below it."""
    rests = []
    for above, part, below in zip(parts, parts[1:], parts[2:], strict=False):
        if not (isinstance(above, Table) and isinstance(part, Sentence) and isinstance(below, Table) and above.amounts):
            continue
        last = above.amounts[-1]
        is_overleaf = _page_of(above.rows[-1]) != _page_of(below.rows[0]) if below.rows else False
        is_a_rest = is_rest_of_a_cell(part.text) and not any(numbers_in(part.text))
        if is_overleaf and is_a_rest and below.header is above.header:
            above.amounts[-1] = last._replace(around=(*last.around, part.text))
            rests.append(part.text.start)
    return [part for part in parts if part.text.start not in rests]


def _page_of(row: TableRow) -> int | None:
    return cells_of(row)[0].place.page


def _with_captions_above(parts: list[Part]) -> list[Part]:
    """If each table has its caption below it, and the first has none above it."""

    def is_caption(index: int) -> bool:
        part = parts[index] if 0 <= index < len(parts) else None
        return isinstance(part, Sentence) and bool(part.numbering and (part.numbering["word"] or "").startswith("tab"))

    priced = [index for index, part in enumerate(parts) if isinstance(part, Table) and part.amounts]
    has_one_above = any(map(is_caption, range(priced[0]))) if priced else True
    if not has_one_above and all(is_caption(index + 1) for index in priced):
        for index in priced:
            parts[index], parts[index + 1] = parts[index + 1], parts[index]
    return parts


def _gaps(span: Span, tables: Sequence[Table]) -> Iterator[Span]:
    start = span.start
    for table in tables:
        yield span.between(start, table.text.start)
        start = max(start, table.text.end)
    yield span.after(start)


def _is_clear(table: Table) -> bool:
    """Whether the headings tell each amount of a row from the others."""
    told = [
        (each.digits.source.origin(each.digits.start), each.labels[2:], each.labels.groups, each.labels.tariffs)
        for each in table.amounts
    ]
    return all(each.labels.kind for each in table.amounts) and all(one != other for one, other in pairwise(told))


def _is_no_list(grid: Sequence[TableRow]) -> bool:
    """Items whose prices are set at a tab are no table: "b) z ceny za elektrinu    41,5221 €/MWh"."""
    priced = [cells_of(row) for row in grid if any(any(numbers_in(cell.words)) for cell in row.values())]
    items = [
        cells for cells in priced if cells[0].words.opens_with(_ITEM_OF_A_SENTENCE) and cells[-1].words.find("€|eur")
    ]
    if any(cells_of(row)[0].words.is_all(r"[a-z]\)") for row in grid):
        items = [cells for cells in priced if cells[-1].words.find(r"(?:€|eur).*[,;.]\Z")] or items
    is_justified_text = len(grid) == 1 and any(cell.words.find(";") for cell in cells_of(grid[0]))
    has_columns = any(len(list(numbers_in(cell.words))) > 1 for cells in items for cell in cells)
    return not is_justified_text and (not items or has_columns)
