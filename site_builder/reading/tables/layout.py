"""Walks a table's rows and decides what each is. A number that fits nowhere is an error, never skipped."""

import re

from site_builder.findings import FILE_START, Place, Rule, UnreadableError, quoted
from site_builder.model.tariff import FEE
from site_builder.reading.document import Document
from site_builder.reading.grid import Cell, Row, Sheet, distinct_cells
from site_builder.reading.nodes import Broken, Mapping, Node, Scalar
from site_builder.reading.options import Options
from site_builder.reading.tables import notes
from site_builder.reading.tables.entries import Entry, band_tops
from site_builder.reading.tables.facts import Facts, labelled_values
from site_builder.reading.tables.header import PRICE, columns_of, is_header, names_tariff_column
from site_builder.reading.tables.headings import label_of, looks_like_tariff
from site_builder.reading.tables.price_rows import PriceRows
from site_builder.reading.vocabulary import VALUES, meaning_of

_MOST_FINDINGS = 200
_TITLE = r"(?:[0-9]{1,2}\. )?(.{1,80}?)( [–-] .*)?"


class TableReader:
    def __init__(self, document: Document, options: Options) -> None:
        self._document = document
        self._facts = Facts(document, options)
        self._entries: dict[str, Entry] = {}
        self._common = Entry("", FILE_START)
        self._table_place: Place | None = None
        self._noted_gross: Cell | None = None

    def read(self, sheet: Sheet) -> None:
        rows = PriceRows(sheet, self._entries, self._common, self._facts, self._document)
        if sheet.name and len(sheet):
            notes.heed_note([Cell(sheet.name, sheet.place(1, 1))], self._document)
        layers: list[Row] = []
        labels_above: Row = {}
        for number, row in sheet.rows():
            if len(self._document.findings) > _MOST_FINDINGS:
                raise UnreadableError(f"reading stopped here, after {_MOST_FINDINGS} faults", sheet.place(number, 1))
            header_above, layers = layers, []
            if labels_above and self._read_values_under(labels_above, row):
                labels_above = {}
                continue
            labels_above = row if _is_only_labels(row) else {}
            if labels_above or (not names_tariff_column(row) and not rows.is_listed(row) and self._read_facts(row)):
                continue
            if is_header(row, continues=bool(header_above)) and not rows.is_labelled(row):
                layers = [*header_above[-3:], row]
                rows.start_table(columns_of(layers))
                if any(column.role == PRICE for column in rows.columns.values()):
                    self._table_place = self._table_place or next(iter(row.values())).place
            elif not self._read_common_fee(row, rows) and not rows.read(number, row):
                self._read_note(row, rows)

    def result(self) -> Node:
        place = self._table_place or FILE_START
        return Mapping(
            [
                *self._facts.pairs(place, unit_may_hide=self._is_misunderstood()),
                (Scalar("tariffs", place), self._tariffs(place)),
            ],
            place,
        )

    def _tariffs(self, place: Place) -> Node:
        entries = list(self._entries.values())
        if not entries and self._is_misunderstood():
            return Broken(place)
        if not entries:
            return Broken(
                place,
                "no table of prices was found; it needs headings such as "
                '"Tarifa", "Mesačná platba" and "Cena (EUR/kWh)" with a row for each tariff',
            )
        for entry in entries:
            for gross, fees in ((False, self._common.net), (True, self._common.gross)):
                if FEE in fees:
                    entry.add(FEE, fees[FEE], gross=gross, row_band=None, document=self._document)
        if not any(entry.net for entry in entries) and any(entry.gross for entry in entries):
            return Broken(place, "only gross prices (s DPH) are given; the maximums are net, so add net prices")
        if self._noted_gross and not any(entry.gross or entry.is_marked_net for entry in entries):
            problem = "this note makes all prices gross (s DPH); the maximums are net, so add net prices"
            return Broken(self._noted_gross.place, problem)
        tops = band_tops(entries)
        return Mapping([(Scalar(entry.code, entry.place), entry.node(tops)) for entry in entries], place)

    def _is_misunderstood(self) -> bool:
        """Then what seems missing may be in the part that was refused, and saying so would mislead."""
        return any(finding.rule is Rule.TABLE_LAYOUT for finding in self._document.findings)

    def _read_facts(self, row: Row) -> bool:
        pairs = labelled_values(row)
        if pairs is None:
            return False
        for label, cell in pairs:
            self._facts.state(label, cell)
        used = {cell.place for _, cell in pairs}
        rest = {number: cell for number, cell in row.items() if cell.place not in used}
        if rest and notes.hides_prices(rest):
            self._report_unread(rest)
        return True

    def _read_values_under(self, labels: Row, row: Row) -> bool:
        if not row.keys() <= labels.keys() or names_tariff_column(row):
            return False
        for number, cell in row.items():
            self._facts.state(label_of(labels[number].text) or "", cell)
        return True

    def _read_common_fee(self, row: Row, rows: PriceRows) -> bool:
        amounts = None if rows.takes(row) else notes.common_fee(row)
        for vat, cell in amounts or ():
            self._common.add(FEE, cell, gross=vat == "gross", row_band=None, document=self._document)
        return bool(amounts)

    def _read_note(self, row: Row, rows: PriceRows) -> None:
        cells = distinct_cells(row)
        first = cells[0]
        if notes.hides_prices(row):
            self._report_unread(row)
            return
        notes.heed_note(cells, self._document)
        title = re.fullmatch(_TITLE, first.text)
        if title and looks_like_tariff(title[1]) and len(cells) == 1:
            rows.start_tariff(first._replace(text=title[1]), must_have_prices=not title[2])
        elif len(cells) == 1 and meaning_of(first.text[:80], VALUES["customers"]):
            self._facts.state("customers", first)
        text = " ".join(cell.text for cell in cells)
        for unit in notes.units_named(text):
            self._facts.suggest_unit(first._replace(text=unit))
        if notes.says_prices_are_gross(text):
            self._noted_gross = first

    def _report_unread(self, row: Row) -> None:
        first = next(iter(row.values()))
        message = (
            f"the row that starts with {quoted(first.text)} looks like prices but was not understood; put "
            'it under headings such as "Tarifa", "Mesačná platba" and "Cena (EUR/kWh)", or remove it'
        )
        self._document.report_at(Rule.TABLE_LAYOUT, first.place, message)


def _is_only_labels(row: Row) -> bool:
    cells = distinct_cells(row)
    return len(cells) > 1 and all(label_of(cell.text) for cell in cells)
