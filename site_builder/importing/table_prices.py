"""Prices in tables whose cells are parted by tabs, spaces, pipes or line ends."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from site_builder._language import say
from site_builder.importing.amounts import (
    DECIMAL,
    GROSS,
    LETTERED_CODE,
    MORE_CODES,
    NAME,
    energy_unit,
    price_of,
    tariffs_titled,
)
from site_builder.importing.found import Found, FoundTariff
from site_builder.importing.source_text import Span
from site_builder.model.tariff import FEE, HIGH_BAND, LOW_BAND, Part

_CELL = rf"(?:{DECIMAL}|[-–—])"
_SPACE = r"[^\S\n]"
# A whole number counts as a price only on its tariff's own line, where it cannot be a page's number.
_ROW = (
    rf"^(?:(?:tarifa|sadzba) )?(?:(?P<code>{LETTERED_CODE}{MORE_CODES}|[0-9]{{1,3}}|7o[0-9])"
    rf"{NAME}(?: (?P<band>vt|nt))?|(?P<low>nt))"
    rf"(?P<range> (?:(?:od|nad|do) [0-9][0-9\s]{{0,8}}(?:kwh ?)?){{1,2}}?)??"
    rf"(?P<cells>(?:(?: {_CELL}|{_SPACE}[0-9]{{1,5}})(?: ?€)?){{1,6}})$"
)
_HEADER_REACH = 500


class Column(NamedTuple):
    part: Part
    gross: bool


class _Table(NamedTuple):
    columns: list[Column]
    unit: Found | None


def table_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    """Adds to `used` each stretch of text that it reads."""
    table: _Table | None = None
    previous_end = span.start
    tariffs: list[FoundTariff] = []
    for row in span.find_all(_ROW):
        cells = list(span.between(*row.span("cells")).find_all(rf"{_CELL}|[0-9]+"))
        above = span.between(max(previous_end, row.start() - _HEADER_REACH), row.start())
        is_far = row.start() - previous_end > _HEADER_REACH
        if not any(re.search("[0-9][,.]|[,.][0-9]", cell[0]) for cell in cells):
            continue
        table = _table_under(above) or (None if is_far else table)
        if table is None or (row["low"] and not tariffs):
            continue
        if not row["low"]:
            tariffs = tariffs_titled(span, row)
            yield from tariffs
        for tariff in tariffs:
            _add_prices(tariff, table, span, row, cells)
        used.append(row.span())
        previous_end = row.end()


def _table_under(header: Span) -> _Table | None:
    """The columns, in the order in which the header names their units, or else their words."""
    titles = list(header.find_all(r"maxim.lne ceny[^:]{0,200}:$"))
    header = header.between(titles[-1].end(), header.end) if titles else header
    fee, energy = header.find(r"/ ?mes"), header.find(r"(?:/|za) ?[km] ?wh")
    high, low = header.find(r"\bvt\b|vysok"), header.find(r"\bnt\b|nizk")
    if fee is None or energy is None:
        fee, energy = (header.find("mesac|fix"), header.find(r"(?:/|za) ?[km] ?wh|odobrat|za elektrinu|variabil"))
    if energy is None:
        return None
    bands = [HIGH_BAND, LOW_BAND][:: 1 if high.start() < low.start() else -1] if high and low else [""]
    parts = [Part("energy", band) for band in bands]
    if fee:
        parts.insert(0 if fee.start() < energy.start() else len(parts), FEE)
    grosses = [match[0] != "bez" for match in header.find_all(rf"{GROSS}|bez(?= dph)")]
    if len(set(grosses)) < 2:
        columns = [Column(part, any(grosses)) for part in parts]
    elif len(grosses) > 2 and grosses[0] != grosses[1]:
        columns = [Column(part, gross) for part in parts for gross in grosses[:2]]
    else:
        columns = [Column(part, gross) for gross in (grosses[0], not grosses[0]) for part in parts]
    return _Table(columns, energy_unit(header))


def _add_prices(tariff: FoundTariff, table: _Table, span: Span, row: re.Match[str], cells: list[re.Match[str]]) -> None:
    band = (row["band"] or row["low"] or "").upper()
    columns = table.columns
    if band:
        columns = list(dict.fromkeys(c if c.part.is_fee else c._replace(part=Part("energy", band)) for c in columns))
    # An NT row has no fee, and a tariff of one band leaves the NT column empty.
    fewer = [c for c in columns if not (c.part.is_fee if band else c.part.band == LOW_BAND)]
    columns = fewer if len(cells) == len(fewer) else columns
    doubt = say(
        "its row has {numbers} numbers under {headings} known headings", numbers=len(cells), headings=len(columns)
    ) * (len(cells) != len(columns))
    priced = [(column, cell) for column, cell in zip(columns, cells, strict=False) if cell[0] not in "-–—"]
    is_single = not band and not any(column.part.band == LOW_BAND for column, _ in priced)
    for (part, gross), cell in priced:
        tariff.add(Part(part.field) if is_single else part, price_of(span, cell, 0).doubted(doubt), gross=gross)
    if table.unit:
        tariff.units.append(table.unit)
