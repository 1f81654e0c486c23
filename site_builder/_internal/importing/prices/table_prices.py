"""Prices in a document's tables, through the reader that `check` uses."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import later, say
from site_builder._internal.importing.doubts import Remark
from site_builder._internal.importing.found import Found, FoundTariff
from site_builder._internal.importing.prices.cells import CellFinder
from site_builder._internal.importing.prices.figures import UNMETERED
from site_builder._internal.importing.text.amounts import DECIMAL, coded_tariff, price_of
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import FEE, HIGH_BAND, LOW_BAND, Part
from site_builder._internal.reading.formats.flat_text import flat_tables
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, distinct_cells
from site_builder._internal.reading.scalars import BadValueError, read_kwh
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.entries import Entry, annual_band, band_tops
from site_builder._internal.reading.tables.header import names_tariff_column
from site_builder._internal.reading.tables.priced_text import holds_price
from site_builder._internal.reading.tables.table import Block
from site_builder._internal.reading.tables.walk import Walk

# An item of a sentence whose price is set at a tab: "b) z ceny za elektrinu    41,5221 €/MWh".
_ITEM_OF_A_SENTENCE = re.compile(r"\W*(?:[a-z]\) *)?(?:z |$)", re.IGNORECASE)
# With no unit after it, as in a table.
_LIKE_A_PRICE = rf"(?<![0-9,.])(?=\S{{0,12}}[0-9])(?>{DECIMAL})(?![.]| ?(?:€|eur\w?) ?(?:/|za))"
_NOT_UNDERSTOOD = later("its table was not fully understood; check which price is which")


class Column(NamedTuple):
    part: Part
    gross: bool


def table_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    """Adds to `used` each stretch of text that it reads."""
    yield from tariffs_in_ruled_tables(span, used, [])


def tariffs_in_ruled_tables(span: Span, used: list[tuple[int, int]], doubts: list[str]) -> Iterator[FoundTariff]:
    """By the positions of the cells. Where those make no whole table, by the order of the words."""
    finder = CellFinder(span, used)
    sheet = _tables_alone(span.source._sheet(span.start, span.end), finder)
    blocks = _blocks_on(sheet)
    whole, broken = [block for block in blocks if _is_whole(block)], [block for block in blocks if not _is_whole(block)]
    yield from _tariffs_in(whole, finder, doubts)
    if not {price.start() for price in span.find_all(_LIKE_A_PRICE)} - {start for start, _ in used} and not broken:
        return
    read = {place for block in whole for place in block.rows}
    rows = (distinct_cells(row) for _, row in sheet.rows())
    had_columns = any(cells[0].place not in read and _has_columns(cells) for cells in rows)
    finder = CellFinder(span, used, counts_own_lines=True)
    for tariff in _tariffs_in(_blocks_on(flat_tables(finder.lines, had_columns=had_columns)), finder, doubts):
        # OCR may have garbled the very heading that the order of the words depends on.
        tariff.code = tariff.code.doubted(say(_NOT_UNDERSTOOD) * (had_columns and span.source.is_scan))
        yield tariff
    for tariff in _tariffs_in(broken, CellFinder(span, used), doubts):
        tariff.code = tariff.code.doubted(say(_NOT_UNDERSTOOD))
        yield tariff


def _has_columns(cells: list[Cell]) -> bool:
    """Two prices side by side are two cells even in a line of plain text, whose first cell then ends in a price."""
    return any(holds_price(cell.text) for cell in cells[1:]) and not re.search("[0-9],[0-9]+$", cells[0].text)


def _blocks_on(sheet: Sheet) -> list[Block]:
    """A block that only gives more prices of the tariffs before it, as after a page break, is part of that one."""
    blocks: list[Block] = []
    for block in filter(lambda each: each.entries, Walk(sheet, "").blocks):
        above = blocks[-1].entries if blocks and not block.document.findings else {}
        if all(code in above and above[code].net.keys().isdisjoint(own.net) for code, own in block.entries.items()):
            blocks[-1].rows += block.rows
            for code, own in block.entries.items():
                above[code].take_in(own, block.document)
            for unit in block.facts.units:
                blocks[-1].facts.state("unit", unit)
        else:
            blocks.append(block)
    return blocks


def _is_whole(block: Block) -> bool:
    def is_whole(entry: Entry) -> bool:
        parts = {*entry.net, *entry.gross, *block.common.net}
        has_prices = FEE in parts and (len(parts) > 1 or entry.code == UNMETERED)
        return has_prices and not (entry.name and holds_price(entry.name.text))

    is_refused = any(finding.rule in (Rule.TABLE_LAYOUT, Rule.DUPLICATE) for finding in block.document.findings)
    return not is_refused and all(map(is_whole, block.entries.values()))


def _tables_alone(sheet: Sheet, finder: CellFinder) -> Sheet:
    """Without the running text, which is read by other rules, except a tariff's title just above a table."""
    rows = [(number, row) for number, row in sheet.rows() if finder.holds(next(iter(row.values())).place)]
    tables = Sheet(table_starts=sheet.table_starts)
    for (number, row), (next_number, below) in zip(rows, [*rows[1:], (0, {})], strict=False):
        first = next(iter(row.values()))
        if number not in sheet.text_rows:
            is_kept = not (_ITEM_OF_A_SENTENCE.match(first.text) and any(holds_price(c.text) for c in row.values()))
        elif is_kept := bool(tariff_in(first.text)) and next_number not in sheet.text_rows and _heads_a_tariff(below):
            tables.text_rows.add(number)
        for column, cell in row.items() if is_kept else ():
            tables._set(number, column, cell)
    return tables


def _heads_a_tariff(row: Row) -> bool:
    cells = distinct_cells(row)
    return bool(cells) and not names_tariff_column(row) and not any(holds_price(cell.text) for cell in cells)


def _tariffs_in(blocks: list[Block], finder: CellFinder, doubts: list[str]) -> Iterator[FoundTariff]:
    entries = [entry for block in blocks if block.entries for entry in (*block.entries.values(), block.common)]
    cells = {cell for entry in entries for cell in (*entry.net.values(), *entry.gross.values())}
    prices = {cell: _price(cell, finder, doubts) for cell in sorted(cells, key=_order)}
    for block in blocks:
        for entry in block.entries.values():
            tariff = _tariff(entry, block, finder)
            # A price in the column of VT, with no NT beside it, is for all hours.
            has_low = any(part.band == LOW_BAND for part in (*entry.net, *entry.gross))
            has_low |= (False, HIGH_BAND) in entry.fee_rows
            for gross, own in ((False, block.common.net | entry.net), (True, block.common.gross | entry.gross)):
                for part, cell in own.items():
                    if price := prices[cell]:
                        tariff.add(part if has_low or part.band != HIGH_BAND else Part(part.field), price, gross=gross)
                        tariff.units += [] if part == FEE else _units(cell, block, finder)
            if tariff.net or tariff.gross:
                yield tariff


def _order(cell: Cell) -> tuple[int, int, int]:
    return cell.place.page or 0, cell.place.line, cell.place.column


def _price(cell: Cell, finder: CellFinder, doubts: list[str]) -> Found | None:
    """None if it is no number, or was read before."""
    number = re.fullmatch(rf"({DECIMAL}|[0-9]+)\*?", cell.text.lower())
    match = finder.take(cell.place, number[1]) if number else None
    if match:
        return price_of(finder.span, match, 0).doubted(cell.problem or "").doubted(cell.doubt or "")
    if not number:
        at = finder.found("", cell.place)
        doubt = say('{place} has an amount that was not read: "{text}"', place=at.origin, text=cell.text[:60])
        doubts.append(Remark(doubt, at.place))
    return None


def _tariff(entry: Entry, block: Block, finder: CellFinder) -> FoundTariff:
    code, position = finder.code(entry.code, entry.place)
    if misread := re.fullmatch(r"(D|DD|DMP|M)[LI]", entry.code):
        code = code._replace(value=f"{misread[1]}1").doubted(say('the document reads "{text}"', text=entry.code))
    tariff = coded_tariff(code, position, finder.found(entry.name.text, entry.name.place) if entry.name else None)
    for end, cell in annual_band(entry.annual, band_tops(list(block.entries.values()))).items():
        try:
            tariff.annual_kwh[end] = finder.found(plain(read_kwh(cell.text)), cell.place)
        except BadValueError as error:
            tariff.annual_kwh[end] = finder.found("", cell.place).doubted(str(error))
    for statement in block.scope:
        if statement.key == "customers":
            tariff.customers = finder.found(", ".join(statement.values), statement.cell.place)
    return tariff


def _units(cell: Cell, block: Block, finder: CellFinder) -> list[Found]:
    stated = [unit for unit in block.facts.units if cell.unit in (None, unit.text)]
    return [finder.unit(unit.text, unit.place) for unit in stated]
