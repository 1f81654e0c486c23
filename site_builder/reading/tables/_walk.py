"""Walks a sheet's rows and decides what each is. A number that fits nowhere is an error, never skipped."""

import re
from collections.abc import Sequence

from site_builder._language import say
from site_builder.findings import Rule, UnreadableError, quoted
from site_builder.reading.document import Document, SetAside
from site_builder.reading.grid import Cell, Row, Sheet, distinct_cells
from site_builder.reading.tables import notes
from site_builder.reading.tables._codes import tariff_in
from site_builder.reading.tables._priced_text import holds_price
from site_builder.reading.tables._prose import Prose, WordedPrices, labelled_prose, read_prose
from site_builder.reading.tables._statements import Statement, plain_text
from site_builder.reading.tables._table import Block, Columns, Table
from site_builder.reading.tables._topics import topic_of
from site_builder.reading.tables.facts import labelled_statements
from site_builder.reading.tables.header import PRICE, UNKNOWN, Column, columns_of, is_header, names_tariff_column
from site_builder.reading.tables.headings import facets_of, is_dash, label_of, looks_like_tariff, role_of, tariff_label

_MOST_FINDINGS = 200
_MOST_LAYERS = 5
# "Ceny za distribúciu", "II. Distribučné poplatky", "Cena za služby súvisiace s prepravou"
_NETWORK_TITLE = re.compile(
    r"""
    ^ \W* (?: [0-9ivx.]+\ | [a-z][.)]\ | tabulka\ .{1,6}?\ )? (?: (?:inform|orient|regul|prehlad)\w+:?\ )*
    (?: (?: cen\w* | tarif\w* | sadzb\w* | poplat\w* | platby )\ (?: \w+\ ){0,4}? )?
    (?: distribuc | preprav | prenos | sietov | pristup\ do | distribution | network )
    """,
    re.VERBOSE,
)

Item = Prose | Block


class Walk:
    """`items` are the sheet's prose and blocks of prices, in their order."""

    def __init__(self, sheet: Sheet, path: str) -> None:
        self.sheet, self._path = sheet, path
        self.items: list[Item] = []
        self.set_aside = [SetAside("picture", "", place) for place in sheet.pictures]
        self.has_network_charges = False
        self._table: Table | None = None
        self._title: Cell | None = None
        self._tariff: Cell | None = None
        # The title or heading that makes what follows another matter than the supplier's prices.
        self._other_matter: Cell | None = None
        self._other_header: list[str] | None = None
        self.is_another_matter = False
        self._faults = 0
        self._read_all(list(sheet.rows()))

    @property
    def blocks(self) -> list[Block]:
        return [item for item in self.items if isinstance(item, Block)]

    def _read_all(self, rows: list[tuple[int, Row]]) -> None:
        if self.sheet.name and rows:
            self._take(read_prose([Cell(self.sheet.name, self.sheet.place(1, 1))], self._path, names_sheet=True))
            self.is_another_matter = self._other_matter is not None
        position = 0
        while position < len(rows):
            number = rows[position][0]
            if self._faults + sum(len(each.document.findings) for each in self._open_blocks()) > _MOST_FINDINGS:
                message = say("reading stopped here, after {count} faults", count=_MOST_FINDINGS)
                raise UnreadableError(message, self.sheet.place(number, 1))
            if number in self.sheet.table_starts:
                self._close_table()
            ahead = rows[position : position + _MOST_LAYERS + 1]
            position += self._read_labels_over_values(ahead) or self._read_header(ahead) or self._read_row(ahead)
        self._close_table()

    def _open_blocks(self) -> list[Block]:
        return self._table.blocks if self._table else []

    def _read_labels_over_values(self, ahead: Sequence[tuple[int, Row]]) -> int:
        (number, labels), (_, values) = ahead[0], ahead[1] if len(ahead) > 1 else (0, {})
        cells = distinct_cells(labels)
        is_text = number in self.sheet.text_rows
        if not values or not (len(cells) > 1 or (is_text and cells[0].text.endswith(":"))):
            return 0
        if (
            not all(label_of(cell.text) for cell in cells)
            or not values.keys() <= labels.keys()
            or names_tariff_column(values)
        ):
            return 0
        prose = Prose(Document(self._path), is_labelled=True)
        for column, cell in values.items():
            prose.statements += labelled_statements(label_of(labels[column].text) or "", cell, prose.document)
        self._take(prose)
        return 2

    def _read_header(self, ahead: Sequence[tuple[int, Row]]) -> int:
        layers: list[Row] = []
        for index, (number, row) in enumerate(ahead[:_MOST_LAYERS]):
            below = ahead[index + 1][1] if index + 1 < len(ahead) else {}
            if number in self.sheet.text_rows or (index and number in self.sheet.table_starts):
                break
            if not self._is_layer(row := self._without_corner_code(row, starts=not layers), layers, below):
                break
            layers.append(row)
        if layers:
            self._start_table(columns_of(layers), distinct_cells(layers[0])[0])
        return len(layers)

    def _without_corner_code(self, row: Row, *, starts: bool) -> Row:
        """In "DD3 | bez DPH | s DPH" the code is the block's title."""
        corner, *others = distinct_cells(row)
        facets = [facets_of(cell.text) for cell in others if not (role_of(cell.text) or label_of(cell.text))]
        if not (facets and tariff_in(corner.text) and all(f and (f.vat or f.is_price or f.is_fee) for f in facets)):
            return row
        if starts and self._table and self._table.rows.is_listed(row) and len(others) == 1:
            return row
        self._tariff = corner
        return {number: cell._replace(text="Položka") if cell == corner else cell for number, cell in row.items()}

    def _is_layer(self, row: Row, layers: list[Row], below: Row) -> bool:
        cells = distinct_cells(row)
        if not names_tariff_column(row) and labelled_prose(row, self._path, is_text=False):
            return False
        if len(cells) > 1 and is_header(row, continues=bool(layers)):
            return not _is_dashed(row) and (bool(layers) or not self._lists(row))
        if any(holds_price(cell.text) and not cell.text.isdigit() for cell in cells):
            return False
        if layers:
            return min(row) > min(map(min, layers)) and is_header(row, continues=True)
        # Headings of groups of columns leave the corner empty.
        return (
            len(below) > 1
            and min(row) > min(below)
            and len(distinct_cells(below)) > 1
            and is_header(below, continues=True)
        )

    def _lists(self, row: Row) -> bool:
        return self._table is not None and self._table.rows.is_listed(row) and not names_tariff_column(row)

    def _start_table(self, columns: Columns, corner: Cell) -> None:
        self._close_table()
        roles = {column.role for column in columns.values()}
        has_tariffs = "tariff" in roles or any(column.facets.tariff for column in columns.values())
        headings = [column.heading.text for column in columns.values()]
        if self._other_matter and not self.is_another_matter and self._other_header not in (None, headings):
            self._other_matter = None
        if not has_tariffs and topic_of(corner.text) and not self._other_matter:
            self._other_matter = corner
        if self._other_matter:
            self._other_header = headings
            is_network = topic_of(self._other_matter.text) == "network" or _is_network(self._other_matter.text)
            is_price_table = (has_tariffs or self._tariff) and PRICE in roles and not roles & {UNKNOWN, "aside"}
            if is_network or not is_price_table:
                return
            self._other_matter = None
        self._open_table(columns)

    def _open_table(self, columns: Columns) -> None:
        self._table = Table(self.sheet, columns, self._title, self._path)
        if self._tariff:
            self._table.start_tariff(self._tariff)

    def _close_table(self) -> None:
        table, self._table = self._table, None
        if table is None:
            return
        used = [b for b in table.blocks if b.entries or b.common.net or b.document.findings]
        self.items += used
        self._faults += sum(len(block.document.findings) for block in used)
        self.set_aside += table.set_aside
        self.has_network_charges |= table.has_network_charges

    def _read_row(self, ahead: Sequence[tuple[int, Row]]) -> int:
        number, row = ahead[0]
        is_text = number in self.sheet.text_rows
        cells = distinct_cells(row)
        if not self._lists(row) and (prose := labelled_prose(row, self._path, is_text=is_text)):
            if notes.hides_prices(row) and not prose.prices:
                _report_unread(cells[0], prose.document)
            self._take(prose)
            return 1
        if not is_text and self._table and self._table.read(number, row):
            self._tariff = None if self._table.rows.is_listed(row) else self._tariff
            return 1
        # On a web page a price may stand in a block of its own, under its label.
        below = (
            distinct_cells(ahead[1][1]) if is_text and len(ahead) > 1 and ahead[1][0] in self.sheet.text_rows else []
        )
        is_label = (
            len(below) == 1 and facets_of(cells[0].text) and holds_price(below[0].text) and below[0].text[0].isdigit()
        )
        self._read_prose([*cells, *below] if is_label else cells, row, is_text=is_text)
        return 2 if is_label else 1

    def _read_prose(self, cells: list[Cell], row: Row, *, is_text: bool) -> None:
        prose = read_prose(cells, self._path)
        has_amounts = len(cells) > 1 and any(holds_price(cell.text) for cell in cells[1:])
        if (
            has_amounts
            and not self._other_matter
            and not prose.prices
            and topic_of(cells[0].text) not in (None, "tax", "total")
        ):
            self.set_aside.append(SetAside("row", cells[0].text, cells[0].place))
            self.has_network_charges |= topic_of(cells[0].text) == "network"
            return
        is_fee = prose.prices and all(price.facets.is_fee for each in prose.prices for price in each.prices)
        if (
            self._other_matter
            and (has_amounts or prose.prices)
            and (not is_fee or _is_network(self._other_matter.text))
        ):
            self.set_aside.append(SetAside("table", self._other_matter.text, self._other_matter.place))
            self.has_network_charges |= _is_network(self._other_matter.text)
            return
        if not prose.prices and notes.hides_prices(row):
            prose = Prose(Document(self._path))
            _report_unread(cells[0], prose.document)
        elif len(cells) > 1 and not is_text and prose.title and topic_of(cells[0].text) is None:
            # Headings of a table that holds no prices, or a row of contacts.
            prose.title = prose.title if prose.statements else None
        self._take(prose)
        exact = len(cells) == 1 and not is_text and looks_like_tariff(cells[0].text)
        if exact and self._table and self._table.has_prices and self._table.rows.is_listed(row):
            self._table.start_tariff(cells[0], must_have_prices=True)

    def _take(self, prose: Prose) -> None:
        """Rows under the same header after a title are a block of their own."""
        columns = self._table.columns if self._table else None
        is_between = prose.title or prose.statements or prose.prices
        if is_between:
            self._close_table()
        self._faults += len(prose.document.findings)
        self.items.append(prose)
        if prose.title:
            self._heed_title(prose.title, prose)
        for worded in prose.prices:
            self._add_worded(worded, prose)
        if columns and is_between and not self._other_matter:
            self._open_table(columns)

    def _heed_title(self, title: Cell, prose: Prose) -> None:
        topic = topic_of(title.text)
        is_about_supply = re.search(r"dodavk|elektrin|plyn", plain_text(title.text)) and topic not in (
            "internal",
            "example",
        )
        if _is_network(title.text) or (
            topic not in (None, "network", "total") and not is_about_supply and not tariff_in(title.text)
        ):
            self._other_matter, self._other_header, self._tariff = title, None, None
            prose.statements = [statement for statement in prose.statements if statement.key == "supplier"]
        elif tariff_in(title.text) or (looks_like_tariff(title.text) and title.text != self.sheet.name):
            self._tariff = title
        else:
            self._title = title
            if not self.is_another_matter and (
                prose.statements or re.search(r"dodavk|cenn?[iy]", plain_text(title.text))
            ):
                self._other_matter = None

    def _add_worded(self, worded: WordedPrices, prose: Prose) -> None:
        cell, tariff = worded.cell, worded.tariff or self._tariff
        label = tariff and tariff_label(tariff.text)
        if not label and all(price.facets.is_fee for price in worded.prices):
            for facets, number in worded.prices:
                key = "gross fee" if facets.vat == "gross" else "fee"
                prose.statements.append(Statement(key, (number,), cell._replace(text=number)))
            return
        if not label:
            notes.heed_note([cell], prose.document)
            return
        columns = {
            position: Column(PRICE, cell, price.facets._replace(tariff=label), scope=worded.scope)
            for position, price in enumerate(worded.prices, start=1)
        }
        self._table = Table(self.sheet, columns, self._title, self._path)
        row = {position: cell._replace(text=price.number) for position, price in enumerate(worded.prices, start=1)}
        self._table.read(cell.place.line, {0: cell._replace(text="–"), **row})
        self._close_table()


def _is_dashed(row: Row) -> bool:
    return (
        any(is_dash(cell.text) for cell in list(row.values())[1:])
        and role_of(next(iter(row.values())).text) != "tariff"
    )


def _is_network(title: str) -> bool:
    plain = plain_text(title)
    return (
        bool(_NETWORK_TITLE.search(plain))
        and topic_of(title) == "network"
        and not re.search("dodavk|vratane| s distribuciou a", plain)
    )


def _report_unread(first: Cell, document: Document) -> None:
    message = say(
        "the row that starts with {text} looks like prices but was not understood; put "
        'it under headings such as "Tarifa", "Mesačná platba" and "Cena (EUR/kWh)", or remove it',
        text=quoted(first.text),
    )
    document.report_at(Rule.TABLE_LAYOUT, first.place, message)
