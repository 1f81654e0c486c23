"""What a column's heading leaves open, the other columns and the cells under it often settle."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile

from site_builder._internal.base.findings import FILE_START
from site_builder._internal.model.tariff import HIGH_BAND, LOW_BAND
from site_builder._internal.reading.formats.grid import Cell, Row
from site_builder._internal.reading.tables.entries import range_in
from site_builder._internal.reading.tables.header import ASIDE, FACT, PRICE, UNKNOWN, Column
from site_builder._internal.reading.tables.headings import (
    Facets,
    facets_of,
    is_amount,
    is_dash,
    likely_facets,
    looks_like_tariff,
    price_facets,
)
from site_builder._internal.reading.tables.priced_text import prices_in
from site_builder._internal.reading.tables.statements import Statement, plain_text
from site_builder._internal.reading.vocabulary import TOPICS, fold, pattern_of

Columns = dict[int, Column]
# What the label of a fact means where numbers stand under it: "Od", "Do", "Komodita".
_OVER_NUMBERS = {"valid_from": "above", "valid_through": "through", "commodity": PRICE}


def settled(columns: Columns, below: Sequence[Row], title: Cell | None) -> Columns:
    """`below` are the first rows under the header."""
    rows = list(takewhile(lambda row: len(set(row.values())) > 1, below))
    lacks_tariffs = all(column.role != "tariff" for column in columns.values())
    columns = {
        number: _by_its_cells(column, [row[number].text for row in rows if number in row], lacks_tariffs=lacks_tariffs)
        for number, column in columns.items()
    }
    columns = _in_the_titles_unit(columns, title) if title else columns
    for step in (_with_total_as_price, _without_needless_offers, _with_high_band, _without_doubtful_twins):
        columns = step(columns)
    return columns


def _by_its_cells(column: Column, texts: Sequence[str], *, lacks_tariffs: bool) -> Column:
    """A column of words holds no prices, whatever its heading says: "Na čo plyn používam"."""
    if column.role == FACT and texts and all(map(is_amount, texts)) and column.fact in _OVER_NUMBERS:
        role = _OVER_NUMBERS[column.fact]
        return Column(role, column.heading, Facets(is_price=role == PRICE))
    if column.role == PRICE and len(texts) > 1 and all(map(_is_a_range, texts)):
        return Column("remark", column.heading)
    if column.role == PRICE and texts and all(map(looks_like_tariff, texts)):
        return Column("tariff" if lacks_tariffs else "remark", column.heading)
    if column.role not in (PRICE, ASIDE) or not _are_words(texts) or _is_named_in_full(column):
        return column
    name_prices = all(likely_facets(text) for text in texts) and column.role == PRICE
    return Column("item" if name_prices else "remark", column.heading)


def _is_named_in_full(column: Column) -> bool:
    return column.role == PRICE and bool(column.facets.unit or column.facets.is_fee or column.facets.tariff)


def _are_words(texts: Sequence[str]) -> bool:
    like_prices = (is_dash(text) or prices_in(text) or any(map(str.isdigit, text[:3])) for text in texts)
    return len(texts) > 1 and not any(like_prices)


def _is_a_range(text: str) -> bool:
    return range_in(Cell(text, FILE_START)) is not None and not re.search("[0-9][.,][0-9]{1,2}(?![0-9])|0[.,]0", text)


def _in_the_titles_unit(columns: Columns, title: Cell) -> Columns:
    """Under "Stále platby (€/mesiac)" the headings need not say which price they are."""
    facets = price_facets(title.text) if re.search("(?:€|EUR) ?/", title.text) else None
    prices = _prices(columns)
    is_said = any(each.facets.is_fee or each.facets.unit or each.facets.tariff for each in prices.values())
    if facets is None or is_said or not (facets.is_fee or facets.unit):
        return columns
    if facets.is_fee and any(each.role == "item" or each.facets.band for each in columns.values()):
        return columns
    return columns | {
        number: each._replace(facets=each.facets._replace(is_fee=facets.is_fee, is_price=True, unit=facets.unit))
        for number, each in prices.items()
    }


def _prices(columns: Columns) -> Columns:
    return {number: column for number, column in columns.items() if column.role == PRICE}


def _kind(column: Column) -> tuple[object, ...]:
    facets = column.facets
    return facets.is_fee, facets.band, facets.vat == "gross", facets.tariff


def _with_total_as_price(columns: Columns) -> Columns:
    """A total is the price where no column gives the price of supply alone."""
    given = [column.facets for column in _prices(columns).values()]
    with_network = any(column.fact == "network" for column in columns.values())
    result = dict(columns)
    for number, column in columns.items():
        facets = column.facets
        says_its_kind = facets.is_fee or facets.unit
        is_given = any(each.is_fee == facets.is_fee or not (each.is_fee or each.is_price) for each in given)
        is_given |= bool(given) and not says_its_kind and not facets.is_price
        if column.role in (ASIDE, UNKNOWN) and _is_a_total(column.heading.text) and not is_given:
            scope = (Statement("covers", ("supply-and-network",), column.heading),) if with_network else ()
            result[number] = Column(PRICE, column.heading, facets, scope=scope)
    return result


def _is_a_total(heading: str) -> bool:
    words = fold(heading)
    if pattern_of(f"{TOPICS['example']} | rok | rocn* | year* | annual").search(words):
        return False
    if pattern_of(TOPICS["network"]).search(words):
        return any(word in plain_text(heading) for word in ("vratane", "vr.", "incl", "s distrib"))
    return pattern_of(TOPICS["total"]).search(words) is not None


def _without_needless_offers(columns: Columns) -> Columns:
    """Unknown words over groups of columns name offers only if the groups give the same prices."""
    prices = _prices(columns)
    offers = {said.values for column in prices.values() for said in column.scope if said.key == "offer"}
    if len(offers) < 2 or len({_kind(column) for column in prices.values()}) < len(prices):
        return columns
    return columns | {
        number: column._replace(scope=tuple(said for said in column.scope if said.key != "offer"))
        for number, column in prices.items()
    }


def _with_high_band(columns: Columns) -> Columns:
    """Beside NT, a price of energy with no band is VT."""
    energy = {number: column for number, column in _prices(columns).items() if not column.facets.is_fee}
    if {column.facets.band for column in energy.values()} != {None, LOW_BAND}:
        return columns
    return columns | {
        number: column._replace(facets=column.facets._replace(band=HIGH_BAND))
        for number, column in energy.items()
        if column.facets.band is None and column.facets.unit
    }


def _without_doubtful_twins(columns: Columns) -> Columns:
    """Of two columns for one price, one with unknown words in its heading is something else: "Zelená energia"."""

    def key(column: Column) -> tuple[object, ...]:
        return *_kind(column), column.facets.unit, tuple(said[:2] for said in column.scope)

    prices = _prices(columns)
    headings = Counter(kind for kind, _ in {(key(column), column.heading.text) for column in prices.values()})
    return columns | {
        number: Column(UNKNOWN, column.heading)
        for number, column in prices.items()
        if headings[key(column)] > 1
        and not column.facets.tariff
        and not column.scope
        and facets_of(column.heading.text) is None
    }
