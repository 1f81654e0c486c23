"""Warns of a price that is well formed and yet looks mistyped: far from its neighbours or its past, or NT above VT."""

from collections.abc import Hashable, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from statistics import median_high, median_low
from typing import NamedTuple

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.model.period import Period
from site_builder._internal.model.tariff import HIGH_BAND, LOW_BAND
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.values.shaping import name_of

# A slipped decimal point is ten times off, less what the price truly moved. Gas rose 4.3 times in the year 2023.
_FAR = 6
# The last step of a ladder of fees is often its steepest: 6.76 to 29.94 in one list of 2015.
_FAR_AT_AN_END = 8
# A price from longer ago says little about today's.
_REMEMBERED = timedelta(days=3 * 366)


class Price(NamedTuple):
    """One above zero. `field` and `band` are as in its file."""

    value: Decimal
    unit: str
    where: Where
    field: str
    code: str = ""
    band: str = ""

    @property
    def size(self) -> Decimal:
        """The same whichever unit the energy is written in."""
        return self.value.scaleb(-3) if self.unit == "EUR/MWh" else self.value

    def in_words(self) -> str:
        return say("{name} is {value} {unit}", name=name_of(self.where), value=self.value, unit=self.unit)


class _Earlier(NamedTuple):
    price: Price
    last: date
    source: str


class PriceHistory:
    """Takes the tables of one company or one tax in the order of their first days."""

    def __init__(self) -> None:
        self._latest: dict[Hashable, tuple[_Earlier, ...]] = {}

    def check(
        self, document: Document, prices: Sequence[Price], period: Period, series: Sequence[Hashable], source: str
    ) -> None:
        """A price is compared only within each of its `series`. Later messages call this table `source`."""
        doubts: dict[Price, str] = {}
        for each in series:
            doubts |= self._against_the_past(prices, period, each, source)
        for price, neighbour in _unlike_neighbours([each for each in prices if each not in doubts]):
            doubts[price] = _unlike(price, neighbour, name_of(neighbour.where))
        for low, high in _low_bands_above_high(prices):
            if low not in doubts and high not in doubts:
                doubts[low] = say(
                    "{low}, above VT at {high}; the two may be swapped", low=low.in_words(), high=high.value
                )
        for price, message in doubts.items():
            _report(document, price, message)

    def _against_the_past(
        self, prices: Sequence[Price], period: Period, series: Hashable, source: str
    ) -> dict[Price, str]:
        """Against the last two, so that the table after a mistyped one is not doubted as well."""
        doubts = {}
        since = period.first - _REMEMBERED
        for price in prices:
            key = series, price.code, price.field, price.band
            earlier = [each for each in self._latest.get(key, ()) if each.last >= since]
            if earlier and all(_is_far(price.size, each.price.size) for each in earlier):
                doubts[price] = _unlike(price, earlier[-1].price, earlier[-1].source)
            self._latest[key] = (*earlier[-1:], _Earlier(price, period.last, source))
        return doubts


def _is_far(one: Decimal, other: Decimal, times: int = _FAR) -> bool:
    return one >= other * times or other >= one * times


def _unlike_neighbours(prices: Sequence[Price]) -> Iterator[tuple[Price, Price]]:
    """Each doubted price, with one that it is unlike."""
    by_field: dict[str, list[Price]] = {}
    for price in prices:
        by_field.setdefault(price.field, []).append(price)
    for field, alike in by_field.items():
        sizes = [price.size for price in alike]
        if not _is_far(max(sizes), min(sizes)):
            continue
        # These rise or fall from tariff to tariff, a hundredfold in all. The others are much the same for every tariff.
        is_ladder = field in ("monthly_fee", "per_ampere", "distribution")
        found = list(_off_the_ladder(alike) if is_ladder else _off_the_middle(alike))
        # Of two prices, either may be the wrong one, and one warning names both.
        yield from found if len(alike) > 2 else [(one, other) for one, other in found if one.size > other.size]


def _off_the_middle(prices: Sequence[Price]) -> Iterator[tuple[Price, Price]]:
    by_size = {price.size: price for price in prices}
    sizes = sorted(price.size for price in prices)
    # The middle of the others, as a low price sees it and as a high one does.
    above, below = by_size[median_low(sizes[1:])], by_size[median_high(sizes[:-1])]
    for price in prices:
        if price.size * _FAR <= above.size:
            yield price, above
        elif price.size >= below.size * _FAR:
            yield price, below


def _off_the_ladder(prices: Sequence[Price]) -> Iterator[tuple[Price, Price]]:
    """A step belongs near the geometric mean of those on either side."""
    off: dict[Price, Price] = {}
    for before, price, after in zip(prices, prices[1:], prices[2:], strict=False):
        if _is_far(price.size**2, before.size * after.size, _FAR**2):
            off[price] = max(before, after, key=lambda each: max(each.size / price.size, price.size / each.size))
    yield from off.items()
    for end, neighbour in ((prices[0], prices[1]), (prices[-1], prices[-2])):
        if neighbour not in off and _is_far(end.size, neighbour.size, _FAR_AT_AN_END):
            yield end, neighbour


def _low_bands_above_high(prices: Sequence[Price]) -> Iterator[tuple[Price, Price]]:
    high_bands = {(price.code, price.field): price for price in prices if price.band == HIGH_BAND}
    for low in (price for price in prices if price.band == LOW_BAND):
        high = high_bands.get((low.code, low.field))
        if high and low.value > high.value:
            yield low, high


def _unlike(price: Price, other: Price, source: str) -> str:
    blanks = {"price": price.in_words(), "other": other.value, "unit": other.unit, "name": source}
    if price.size > other.size:
        return say(
            "{price}, about {times} times the {other} {unit} of {name}; check the decimal point",
            times=round(price.size / other.size),
            **blanks,
        )
    return say(
        "{price}, about 1/{times} of the {other} {unit} of {name}; check the decimal point",
        times=round(other.size / price.size),
        **blanks,
    )


def _report(document: Document, price: Price, message: str) -> None:
    """A price that is over its maximum, or in the wrong unit, has been reported as that."""
    place = document.place_of(price.where)
    if not any(
        each.place == place and (each.is_error or each.rule is Rule.IMPLAUSIBLE_UNIT) for each in document.findings
    ):
        details = {"tariff": price.code, "field": price.field, "band": price.band, "price": plain(price.value)}
        stated = {key: value for key, value in details.items() if value}
        document.report(Rule.IMPLAUSIBLE_PRICE, price.where, message, **stated, unit=price.unit)


def prices_of_tariffs(document: Document, owner: Where, fields: Sequence[str], unit: str) -> list[Price]:
    """In the order of a sound file. `fields` hold prices of energy."""
    prices = []
    for code, tariff in document.mapping(*owner, "tariffs").items():
        where = (*owner, "tariffs", code)
        # The fee of an unmetered site stands for its energy too, so it is like no other.
        is_fee_alone = "energy" in fields and "energy" not in tariff and not document.mapping(*owner).get("partial")
        for fee in () if is_fee_alone else ("monthly_fee", "per_ampere"):
            prices.append(Price(tariff.get(fee), FEE_UNIT, (*where, fee), fee, code))
        for field in fields:
            stated = tariff.get(field)
            if isinstance(stated, dict):
                prices += (
                    Price(value, unit, (*where, field, band), field, code, band) for band, value in stated.items()
                )
            else:
                prices.append(Price(stated, unit, (*where, field), field, code))
    return [price for price in prices if price.value]
