"""Walks a sheet's rows and decides what each is. A number that fits nowhere is an error, never skipped."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from site_builder._internal.base.findings import UnreadableError, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document, SetAside
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, distinct_cells
from site_builder._internal.reading.tables import notes
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.facts import labelled_statements
from site_builder._internal.reading.tables.header import PRICE, Column, columns_of, names_tariff_column
from site_builder._internal.reading.tables.headings import facets_of, label_of, looks_like_tariff, tariff_label
from site_builder._internal.reading.tables.layers import MOST_LAYERS, header_in
from site_builder._internal.reading.tables.other_matters import OtherMatter, matter_titled
from site_builder._internal.reading.tables.priced_text import Priced, holds_price
from site_builder._internal.reading.tables.prose import Prose, WordedPrices, labelled_prose, read_prose
from site_builder._internal.reading.tables.settling import settled
from site_builder._internal.reading.tables.statements import Statement, plain_text
from site_builder._internal.reading.tables.table import Block, Columns, Table
from site_builder._internal.reading.tables.topics import is_of_network_charges_apart, topic_of

_MOST_FINDINGS = 200

# The next few rows with their numbers. Each `_read_…` method returns how many of them it took.
_Ahead = Sequence[tuple[int, Row]]


class Walk:
    """`items` are the sheet's prose and blocks of prices, in their order."""

    def __init__(self, sheet: Sheet, path: str, *, reads_prices: bool = True) -> None:
        self.sheet, self._path, self._reads_prices = sheet, path, reads_prices
        self.items: list[Prose | Block] = []
        self.set_aside = [SetAside("picture", "", place) for place in sheet.pictures]
        self._taken_words: set[tuple[int, str]] = set()
        self.has_network_charges = False
        self.is_another_matter = False
        self._table: Table | None = None
        self._title: Cell | None = None
        self._tariff: Cell | None = None
        self._matter: OtherMatter | None = None
        self._faults = self._row = 0
        if sheet.name and len(sheet):
            self._take(read_prose([Cell(sheet.name, sheet.place(1, 1))], path, names_sheet=True))
            self.is_another_matter = self._matter is not None
        self._read_all(list(sheet.rows()))

    @property
    def blocks(self) -> list[Block]:
        return [item for item in self.items if isinstance(item, Block)]

    @property
    def taken(self) -> set[tuple[int, int | str]]:
        """A row, and the column or the words in it that gave prices."""
        return {*self._taken_words, *(cell for block in self.blocks for cell in block.taken)}

    def without_prices(self) -> "Walk":
        """The same sheet, read only for what it states."""
        again = Walk(self.sheet, self._path, reads_prices=False)
        again.has_network_charges = self.has_network_charges
        return again

    def _read_all(self, rows: _Ahead) -> None:
        position = 0
        while position < len(rows):
            number = self._row = rows[position][0]
            open_blocks = self._table.blocks if self._table else []
            if self._faults + sum(len(block.document.findings) for block in open_blocks) > _MOST_FINDINGS:
                message = say("reading stopped here, after {count} faults", count=_MOST_FINDINGS)
                raise UnreadableError(message, self.sheet.place(number, 1))
            if number in self.sheet.table_starts:
                self._close_table()
            ahead = rows[position : position + MOST_LAYERS + 1]
            position += self._read_labels_over_values(ahead) or self._read_header(ahead) or self._read_row(ahead)
        self._close_table()

    def _read_labels_over_values(self, ahead: _Ahead) -> int:
        if len(ahead) < 2:
            return 0
        (number, labels), (_, values) = ahead[:2]
        cells = distinct_cells(labels)
        is_a_term = number in self.sheet.text_rows and cells[0].text.endswith(":")
        are_labels = (len(cells) > 1 or is_a_term) and all(label_of(cell.text) for cell in cells)
        if not are_labels or not values.keys() <= labels.keys() or names_tariff_column(values):
            return 0
        prose = Prose(Document(self._path), is_labelled=True)
        for column, cell in values.items():
            prose.statements += labelled_statements(label_of(labels[column].text) or "", cell, prose.document)
        self._take(prose)
        return 2

    def _read_header(self, ahead: _Ahead) -> int:
        def is_of_this_table(numbered: tuple[int, Row]) -> bool:
            number = numbered[0]
            return number not in self.sheet.text_rows and (
                number == ahead[0][0] or number not in self.sheet.table_starts
            )

        layers, tariff = header_in([row for _, row in takewhile(is_of_this_table, ahead)], self._lists)
        if layers:
            self._tariff = tariff or self._tariff
            below = [row for number, row in ahead[len(layers) :] if is_of_this_table((number, row))]
            self._start_table(settled(columns_of(layers), below, self._title), distinct_cells(layers[0])[0])
        return len(layers)

    def _lists(self, row: Row) -> bool:
        return self._table is not None and self._table.rows.is_listed(row) and not names_tariff_column(row)

    def _start_table(self, columns: Columns, corner: Cell) -> None:
        self._close_table()
        has_tariffs = any(column.role == "tariff" or column.facets.tariff for column in columns.values())
        headings = [column.heading.text for column in columns.values()]
        if self._matter and not self.is_another_matter and self._matter.headings not in (None, headings):
            self._matter = None
        if not self._matter and not has_tariffs and (topic := topic_of(corner.text)):
            self._matter, self._tariff = OtherMatter(corner, topic), None
        if self._matter and self._matter.takes_in(columns, has_tariffs=has_tariffs or bool(self._tariff)):
            self._matter.headings = headings
            return
        if self._matter and self._matter.withheld and not self._matter.headings:
            prose, statements = self._matter.withheld
            prose.statements, self._title = statements, prose.title
        self._matter = None
        self._open_table(columns)

    def _open_table(self, columns: Columns) -> None:
        if not self._reads_prices:
            return
        self._table = Table(self.sheet, columns, self._title, self._path)
        if self._tariff:
            self._table.start_tariff(self._tariff)

    def _close_table(self) -> None:
        table, self._table = self._table, None
        if table:
            used = [block for block in table.blocks if block.entries or block.common.net or block.document.findings]
            self.items += used
            self._faults += sum(len(block.document.findings) for block in used)
            self.set_aside += table.set_aside
            self.has_network_charges |= table.has_network_charges

    def _read_row(self, ahead: _Ahead) -> int:
        number, row = ahead[0]
        is_text, is_listed = number in self.sheet.text_rows, self._lists(row)
        cells = distinct_cells(row)
        if not is_listed and (prose := labelled_prose(row, self._path, is_text=is_text)):
            if notes.is_a_tariffs_row(cells) and not prose.prices:
                _report_unread(cells[0], prose.document)
            self._take(prose)
            return 1
        # A stray title, such as a page's footer, must not set the rest of a table aside.
        is_tables = not is_text and (is_listed or not self._matter or facets_of(cells[0].text))
        if is_tables and self._table and self._table.read(number, row):
            self._tariff = None if is_listed else self._tariff
            return 1
        if is_text and (below := self._price_below(ahead)) and facets_of(cells[0].text):
            self._read_outside_tables([*cells, below], is_text=True)
            return 2
        self._read_outside_tables(cells, is_text=is_text)
        if is_listed and len(cells) == 1 and not is_text and looks_like_tariff(cells[0].text) and self._table:
            self._table.start_tariff(cells[0], must_have_prices=self._table.has_prices)
        return 1

    def _price_below(self, ahead: _Ahead) -> Cell | None:
        """On a web page a price may stand in a block of its own, under its label."""
        if len(ahead) < 2:
            return None
        number, row = ahead[1]
        if number not in self.sheet.text_rows or len(row) != 1:
            return None
        (cell,) = row.values()
        return cell if cell.text[:1].isdigit() and holds_price(cell.text) else None

    def _read_outside_tables(self, cells: list[Cell], *, is_text: bool) -> None:
        prose = read_prose(cells, self._path)
        if aside := self._other_matter_in(cells, prose):
            self.set_aside.append(aside)
            self.has_network_charges |= is_of_network_charges_apart(aside.name)
            return
        if not prose.prices and notes.is_a_tariffs_row(cells):
            prose = Prose(Document(self._path))
            _report_unread(cells[0], prose.document)
        elif len(cells) > 1 and not is_text and not prose.statements and (self._matter or not topic_of(cells[0].text)):
            # A row of contacts, or the headings of a table that holds no prices.
            prose.title = None
        self._take(prose)

    def _other_matter_in(self, cells: list[Cell], prose: Prose) -> SetAside | None:
        matter, has_amounts = self._matter, any(holds_price(cell.text) for cell in cells[1:])
        if matter is None:
            is_another = has_amounts and not prose.prices and topic_of(cells[0].text) not in (None, "tax", "total")
            return SetAside("row", cells[0].text, cells[0].place) if is_another else None
        is_fee = prose.prices and all(price.facets.is_fee for each in prose.prices for price in each.prices)
        is_tariffs = not matter.headings and (prose.prices or any(looks_like_tariff(cell.text) for cell in cells))
        if (has_amounts or prose.prices) and (matter.hides_tariffs or not (is_fee or is_tariffs)):
            return SetAside("table", matter.title.text, matter.title.place)
        return None

    def _take(self, prose: Prose) -> None:
        """Rows that go on under the same header after a title are a block of their own."""
        columns = self._table.columns if self._table else None
        parts_the_table = prose.title or prose.statements or prose.prices
        if parts_the_table:
            self._close_table()
        self._faults += len(prose.document.findings)
        self.items.append(prose)
        if prose.title:
            self._heed_title(prose.title, prose)
        for worded in prose.prices:
            self._add_worded(worded, prose)
        if columns and parts_the_table and not (self._matter and self._matter.hides_tariffs):
            self._open_table(columns)

    def _heed_title(self, title: Cell, prose: Prose) -> None:
        if matter := matter_titled(title):
            self._matter, self._tariff, matter.withheld = matter, None, (prose, prose.statements)
            prose.statements = [statement for statement in prose.statements if statement.key == "supplier"]
        elif tariff_in(title.text) or (looks_like_tariff(title.text) and title.text != self.sheet.name):
            self._tariff = title
        else:
            self._title = title
            is_on_prices = prose.statements or re.search("dodavk|cenn?[iy]", plain_text(title.text))
            self._matter = None if is_on_prices and not self.is_another_matter else self._matter

    def add_price_in_words(self, tariffs: Cell, price: Priced) -> None:
        """It joins the sheet's last table, if there is one."""
        last = self.blocks[-1] if self.blocks else None
        position = self.items.index(last) + 1 if last else len(self.items)
        self._title = last.title if last else self._title
        self.items[position:position] = self._as_a_table(WordedPrices(tariffs, tariffs, [price]), tariffs)

    def _add_worded(self, worded: WordedPrices, prose: Prose) -> None:
        if not self._reads_prices or self._repeats_a_table(worded):
            return
        if (tariff := worded.tariff or self._tariff) and (blocks := self._as_a_table(worded, tariff)):
            self.items += blocks
            self._faults += sum(len(block.document.findings) for block in blocks)
            if not any(block.document.unplaced for block in blocks):
                self._taken_words |= {(self._row, text) for text in worded.texts}
        elif all(price.facets.is_fee for price in worded.prices):
            for facets, number in worded.prices:
                key = "gross fee" if facets.vat == "gross" else "fee"
                prose.statements.append(Statement(key, (number,), worded.cell._replace(text=number)))

    def _repeats_a_table(self, worded: WordedPrices) -> bool:
        """A sentence about prices that a table has given is a note, and its amounts are accounted for as such."""
        label = tariff_label(worded.tariff.text) if worded.tariff and worded.cell.text.endswith(".") else None
        whole = {code for block in self.blocks for code, entry in block.entries.items() if len(entry.net) > 1}
        return label is not None and not worded.scope and whole >= set(label.codes)

    def _as_a_table(self, worded: WordedPrices, tariff: Cell) -> list[Block]:
        """Prices in words are read as a table of one row."""
        cell, label = worded.cell, tariff_label(tariff.text)
        numbered = list(enumerate(worded.prices, start=1))
        columns = {n: Column(PRICE, cell, it.facets._replace(tariff=label), scope=worded.scope) for n, it in numbered}
        table = Table(self.sheet, columns, self._title, self._path)
        row = {number: cell._replace(text=each.number) for number, each in numbered}
        was_read = label and table.read(self._row, {0: Cell("–", cell.place), **row})
        return [replace(block, taken=set()) for block in table.blocks] if was_read else []


def _report_unread(first: Cell, document: Document) -> None:
    message = say(
        "the row that starts with {text} looks like prices but was not understood; put "
        'it under headings such as "Tarifa", "Mesačná platba" and "Cena (EUR/kWh)", or remove it',
        text=quoted(first.text),
    )
    document.report_unplaced(first.place, message)
