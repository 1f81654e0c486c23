"""Notes one at a time, as earlier releases read them."""

import re
from collections.abc import Sequence

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.accounting import UNREAD_NOTE
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.amounts.meanings import mentions_in
from site_builder._internal.reading.amounts.passages import Passage
from site_builder._internal.reading.amounts.words import says
from site_builder._internal.reading.document import Document, Role
from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.tables.notes import is_a_tariffs_row, report_other_measures
from site_builder._internal.reading.tables.priced_text import holds_price, prices_in, told_apart
from site_builder._internal.reading.tables.statements import sentences_of
from site_builder._internal.reading.tables.topics import topic_of


def hides_prices(row: Row) -> bool:
    cells = distinct_cells(row)
    has_decimals = any(holds_price(cell.text) and re.search("[0-9][.,][0-9]", cell.text) for cell in cells)
    return is_a_tariffs_row(cells) or (has_decimals and topic_of(" ".join(cell.text for cell in cells)) is None)


def heed_note(cells: list[Cell], document: Document, codes: Sequence[str] = (), part: Part | None = None) -> None:
    note = cells[-1]._replace(text=" ".join(cell.text for cell in cells))
    report_other_measures(note, document)
    for sentence in sentences_of(note.text):
        mentions = list(mentions_in(Passage(sentence, note.place, codes=tuple(codes), is_on_a_price=bool(part))))
        if says("surcharge", sentence) or any(each.role is Role.ADDED for each in mentions):
            document.report_at(Rule.UNREAD_NOTE, note.place, say(UNREAD_NOTE, note=quoted(sentence)))
        document.other_readings += [
            each._replace(part=part or each.part, is_gross=bool(each.is_gross))
            for each in mentions
            if each.role in (Role.PRICE, Role.UNCLEAR) and each.value is not None
        ]


def common_fee(row: Row) -> list[tuple[str | None, Cell]] | None:
    """A fee for all tariffs, as in "Mesačná platba: 0,65 € (0,78 € s DPH)", each amount with its VAT."""
    cells = distinct_cells(row)
    prices = told_apart(prices_in(" ; ".join(cell.text for cell in cells)), ())
    if not prices or not all(price.facets.is_fee for price in prices):
        return None
    holders = [cell for cell in cells if re.search("[0-9]", cell.text)] or cells
    owners = holders if len(holders) == len(prices) else holders[-1:] * len(prices)
    return [(price.facets.vat, cell._replace(text=price.number)) for price, cell in zip(prices, owners, strict=True)]
