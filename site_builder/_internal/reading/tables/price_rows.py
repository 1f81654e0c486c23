"""The rows under a header. Each price gets its meaning from its column's headings and its row's labels."""

import re

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, Rule, UnreadableError, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.model.tariff import ALL_HOURS, FEE, LOW_BAND, Part
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell, Row, Sheet, distinct_cells
from site_builder._internal.reading.scalars import TariffLabel
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.entries import Entry
from site_builder._internal.reading.tables.facts import Facts
from site_builder._internal.reading.tables.header import PRICE, UNKNOWN, Column
from site_builder._internal.reading.tables.headings import (
    NO_FACETS,
    Facets,
    facets_of,
    is_dash,
    looks_like_tariff,
    role_of,
    tariff_label,
)
from site_builder._internal.reading.tables.notes import report_other_measures
from site_builder._internal.reading.tables.priced_text import (
    holds_price,
    price_after_a_struck_one,
    prices_in,
    told_apart,
)
from site_builder._internal.reading.tables.row_labels import Labels, RefusedRowError, UnplacedError, labels_of
from site_builder._internal.reading.tables.topics import other_measure, topic_of, why_not_comparable


class PriceRows:
    def __init__(
        self, sheet: Sheet, entries: dict[str, Entry], common: Entry, facts: Facts, document: Document
    ) -> None:
        self.columns: dict[int, Column] = {}
        # The row and column of each cell that has given prices, or an error in their place.
        self.taken: set[tuple[int, int]] = set()
        self._sheet = sheet
        self._entries = entries
        self._common = common
        self._facts = facts
        self._document = document
        self._current: Cell | None = None
        self._is_under_title = False
        self._refused: set[Place] = set()

    def start_table(self, columns: dict[int, Column]) -> None:
        self.columns = columns
        tariff_headings = [column.heading for column in columns.values() if column.role == "tariff"]
        if len(set(tariff_headings)) > 1:
            message = say("a second column of tariffs starts here; put the tables one under the other")
            raise UnreadableError(message, tariff_headings[-1].place, Rule.TABLE_LAYOUT)

    def start_tariff(self, title: Cell, *, must_have_prices: bool) -> None:
        """A title such as "M1 (FirmaMiniPlyn)" names the tariff of the rows that follow."""
        self._current, self._is_under_title = title, True
        if must_have_prices and (label := tariff_label(title.text)):
            self._entries_for(label, title.place)

    def is_listed(self, row: Row) -> bool:
        """Whether the row has a tariff's code in the tariff's column."""
        texts = [cell.text for number, cell in row.items() if self._role(number) == "tariff"]
        return any(
            looks_like_tariff(text) or (len(text) < 60 and tariff_in(text) and topic_of(text) != "example")
            for text in texts
        )

    def is_labelled(self, row: Row) -> bool:
        """Whether the row names a price and leaves its cells empty or dashed, unlike a heading."""
        priced = [cell for number, cell in row.items() if self._role(number) == PRICE]
        return self.is_listed(row) or (bool(priced) and all(is_dash(cell.text) for cell in priced))

    def takes(self, row: Row) -> bool:
        """Whether the row has a number or a fault where the header expects a price."""
        return len(distinct_cells(row)) > 1 and any(
            self._role(number) in (PRICE, UNKNOWN) and (holds_price(cell.text) or cell.problem)
            for number, cell in row.items()
        )

    def read(self, number: int, row: Row) -> bool:
        if not self.columns or self._is_footer(row) or not (self.takes(row) or self._is_row_of_table(row)):
            return False
        try:
            self._refuse_split_numbers(row)
            labels = labels_of(row, self.columns, self._facts, self._document)
            for stray in labels.strays:
                self._report(stray)
            self._read_prices(number, row, labels)
        except RefusedRowError as refusal:
            self._report(refusal)
        return True

    def _report(self, refusal: RefusedRowError) -> None:
        if refusal.place in self._refused:
            return
        self._refused.add(refusal.place)
        if isinstance(refusal, UnplacedError):
            self._document.report_unplaced(refusal.place, str(refusal))
        else:
            self._document.report_at(Rule.TABLE_LAYOUT, refusal.place, str(refusal))

    def _is_footer(self, row: Row) -> bool:
        """Such as "DIČ | 2020123456": words in place of a code, and too few numbers for a tariff."""
        first, *rest = distinct_cells(row)
        is_label = not re.search("[0-9]", first.text) and facets_of(first.text) in (None, NO_FACETS)
        is_label |= role_of(first.text) == "skipped"
        has_few = sum(holds_price(cell.text) or bool(cell.problem) for cell in rest) < 2
        return self._role(min(row)) == "tariff" and is_label and has_few

    def _is_row_of_table(self, row: Row) -> bool:
        """A row with no readable number still counts if it is labelled like one that should have some."""
        cells = distinct_cells(row)
        if len(cells) < 2:
            return False
        labelled = looks_like_tariff(cells[0].text) or facets_of(cells[0].text) not in (None, NO_FACETS)
        digits = any(self._role(n) == PRICE and re.match(r"\W{0,2}[0-9]", cell.text) for n, cell in row.items())
        return (
            self.is_listed(row) or digits or labelled or (cells[0].text.isdigit() and self._role(min(row)) == "tariff")
        )

    def _role(self, number: int) -> str | None:
        column = self.columns.get(number)
        return column.role if column else None

    def _refuse_split_numbers(self, row: Row) -> None:
        if not self._sheet.splits_at_commas:
            return
        for number, cell in row.items():
            following = row.get(number + 1)
            if self._role(number) != PRICE or following is None or not cell.text.isdigit():
                continue
            overflows = self._role(number + 1) in (None, UNKNOWN, "remark", "skipped", "name") or max(row) > max(
                self.columns
            )
            if following.text.isdigit() and (overflows or re.match("0.", following.text)):
                message = say(
                    "the decimal comma of {number} seems to have split it into two cells; "
                    "separate the cells with semicolons, put the numbers in quotes, or use decimal points",
                    number=f"{cell.text},{following.text}",
                )
                raise RefusedRowError(cell.place, message)

    def _read_prices(self, number: int, row: Row, labels: Labels) -> None:
        if labels.tariff:
            self._current, self._is_under_title = labels.tariff, False
        # Only a row that says which price it holds can go on with the tariff above it.
        names_price = labels.facets != NO_FACETS
        fee_in_place_of_code = labels.tariff is None and labels.facets.is_fee and self._role(min(row)) == "tariff"
        if labels.is_for_all or (fee_in_place_of_code and not self._is_under_title):
            self._current = None
        title = labels.tariff or (self._current if names_price else None)
        for position, column in self._price_columns(row).items():
            cell = row.get(position)
            if cell is None or not (is_dash(cell.text) or _says_there_is_no_low_band(cell, column)):
                self._read_cell((number, position), cell, column, labels, title)
            elif column.facets.unit and not column.facets.is_fee:
                self._facts.suggest_unit(Cell(column.facets.unit, column.heading.place))

    def _read_cell(
        self, at: tuple[int, int], cell: Cell | None, column: Column, labels: Labels, title: Cell | None
    ) -> None:
        new_price = cell and price_after_a_struck_one(cell)
        for facets, price in self._prices_under(column, labels, new_price or cell):
            if price and facets.unit and not facets.is_fee:
                self._facts.state("unit", Cell(facets.unit, labels.unit_place or column.heading.place))
            for entry in self._owners(facets, title, column, price):
                entry.name = labels.name or entry.name
                entry.annual.update(labels.annual)
                self._add(entry, facets, price, self._sheet.place(*at), labels.facets.band)
        if cell and not new_price:
            self.taken.add(at)

    def _price_columns(self, row: Row) -> dict[int, Column]:
        """One cell across the columns of VT and NT is a single price."""
        columns = {number: column for number, column in self.columns.items() if column.role == PRICE}
        for number, column in list(columns.items()):
            beside = columns.get(number + 1)
            spans_both = beside and number in row and row[number] == row.get(number + 1)
            if beside and spans_both and column.facets.band != beside.facets.band:
                columns[number + 1] = columns[number] = column._replace(facets=column.facets._replace(band=None))
        return columns

    def _prices_under(self, column: Column, labels: Labels, cell: Cell | None) -> list[tuple[Facets, Cell | None]]:
        facets = column.facets.joined(labels.facets)
        if facets and facets.is_fee:
            facets = facets._replace(unit=None, band=None)
        if cell is None:
            return [(facets, None)] if facets and (facets.is_fee or facets.is_price) else []
        prices = told_apart(prices_in(cell.text), facets.pair) if facets and not cell.problem else None
        found = [(_completed(facets, own), cell._replace(text=number)) for own, number in prices or ()]
        if not found and (measure := other_measure(cell.text)) and not cell.problem:
            cell = cell._replace(problem=f"{quoted(cell.text)}: {why_not_comparable(measure)}")
        told: list[tuple[Facets, Cell | None]] = []
        for each, price in found or [(facets, cell)]:
            if each is None or not (each.is_fee or each.is_price):
                message = say(
                    "{heading} and this row do not say which price it is", heading=quoted(column.heading.text)
                )
                raise UnplacedError(cell.place, message)
            told.append((each, price._replace(unit=each.unit)))
        return told

    def _owners(self, facets: Facets, title: Cell | None, column: Column, cell: Cell | None) -> list[Entry]:
        if facets.tariff:
            return self._entries_for(facets.tariff, column.heading.place)
        if title and (label := tariff_label(title.text)):
            return self._entries_for(label, title.place)
        if cell is None:
            return []
        if facets.is_fee and not column.facets.is_fee:
            return [self._common]
        raise UnplacedError(cell.place, say("this price has no tariff; give its code in the row"))

    def _entries_for(self, label: TariffLabel, place: Place) -> list[Entry]:
        entries = [self._entries.setdefault(code, Entry(code, place)) for code in label.codes]
        if len(self._entries) > limits.TARIFFS:
            raise LimitError(say("{count} tariffs", count=limits.TARIFFS), place)
        for entry in entries:
            entry.name = entry.name or (Cell(label.name, place) if label.name else None)
        return entries

    def _add(self, entry: Entry, facets: Facets, cell: Cell | None, place: Place, row_band: str | None) -> None:
        part = FEE if facets.is_fee else Part("energy", facets.band or ALL_HOURS)
        gross = facets.vat == "gross"
        if cell is None:
            if not gross:
                entry.blank.setdefault(part, place)
            return
        if gross and _is_zero(cell) and part in entry.net and _is_zero(entry.net[part]):
            # VAT on a fee of 0 is the one formula that truly gives 0.
            cell = cell._replace(problem=None)
        if cell.aside:
            report_other_measures(cell._replace(text=cell.aside), self._document)
        if cell.doubt:
            self._document.report_at(Rule.STALE_FORMULA, cell.place, cell.doubt)
        entry.is_marked_net |= facets.vat == "net"
        entry.add(part, cell, gross=gross, row_band=row_band, document=self._document)


def _says_there_is_no_low_band(cell: Cell, column: Column) -> bool:
    """As "nemeria sa" does. The one price that is left is then held to the lowest band's maximum."""
    return column.facets.band == LOW_BAND and not (
        cell.problem or prices_in(cell.text) or re.search("[0-9#]", cell.text)
    )


def _is_zero(cell: Cell) -> bool:
    return re.fullmatch("[0.,]+(?: ?€)?", cell.text) is not None


def _completed(headings: Facets | None, own: Facets) -> Facets | None:
    """A cell may add VAT, as in "4,15 (4,98 s DPH)", but not turn a fee into energy or change a unit."""
    if headings is None or (headings.is_fee and own.unit) or (own.is_fee and (headings.unit or headings.band)):
        return None
    return headings._replace(vat=None if own.vat else headings.vat, pair=()).joined(own)
