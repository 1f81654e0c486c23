"""The geometry of charts. Positions are percentages, so a chart fits any width and its text keeps its size."""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from site_builder.billing.sheets import Sheet
from site_builder.model.money import EXACT, convert
from site_builder.model.period import ONE_DAY, Period
from site_builder.model.tariff import HIGH_BAND, Tariff
from site_builder.model.terms import Unit
from site_builder.site.wording import Wording

_COLOURS = 8
_UNBANDED_KWH = Decimal(10_000)
_MOST_KWH = Decimal(100_000)
_CENT = Decimal("0.01")

_Scale = Callable[[Decimal | int], str]


class Tick(NamedTuple):
    at: str
    label: str


class Segment(NamedTuple):
    x1: str
    y1: str
    x2: str
    y2: str
    style: str


class Chart(NamedTuple):
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    segments: list[Segment]
    legend: list[tuple[str, str]]
    marks: list[str]
    rows: list[list[str]]


def _scale(low: Decimal | int, high: Decimal | int, start: int, end: int) -> _Scale:
    step = Decimal(end - start) / (high - low)
    return lambda value: f"{start + (value - low) * step:.1f}%"


def _axis(highest: Decimal, start: int, end: int, words: Wording) -> tuple[_Scale, list[Tick]]:
    """From zero to at least the highest value, in at most five round steps."""
    highest = highest or Decimal(1)
    power = Decimal(1).scaleb(highest.adjusted() - 1)
    step = next(power * multiple for multiple in (2, 5, 10, 20) if power * multiple * 5 >= highest)
    scale, ticks = _stepped_axis(step, ceil(highest / step), start, end, words)
    return scale, list(ticks)


@cache
def _stepped_axis(step: Decimal, steps: int, start: int, end: int, words: Wording) -> tuple[_Scale, list[Tick]]:
    scale = _scale(0, step * steps, start, end)
    return scale, [Tick(scale(step * count), words.short_number(step * count)) for count in range(steps + 1)]


def day_rate(tariff: Tariff, unit: Unit) -> Decimal:
    """The single or high-band price in EUR/kWh."""
    return convert(tariff.energy.get(HIGH_BAND, max(tariff.energy.values())), unit, "EUR/kWh")


def time_axis(span: Period) -> tuple[Callable[[date], str], list[Tick]]:
    """Whole years, with at most six of them named."""
    years = span.years
    x = _scale(date(years[0], 1, 1).toordinal(), date(years[-1] + 1, 1, 1).toordinal(), 0, 100)
    every = -(-len(years) // 6)
    return lambda day: x(day.toordinal()), [Tick(x(date(year, 7, 1).toordinal()), str(year)) for year in years[::every]]


def history_chart(history: Sequence[tuple[Sheet, Tariff]], words: Wording) -> Chart:
    """A level line for each sheet's days, joined to nothing: a gap stays a gap."""
    periods = [sheet.period for sheet, _ in history]
    x, x_ticks = time_axis(Period(min(p.first for p in periods), max(p.last for p in periods)))
    rates = [day_rate(tariff, sheet.unit) for sheet, tariff in history]
    y, y_ticks = _axis(max(rates), 100, 0, words)
    segments = [
        Segment(x(sheet.period.first), y(rate), x(sheet.period.last + ONE_DAY), y(rate), sheet.basis)
        for (sheet, _), rate in zip(history, rates, strict=True)
    ]
    legend: list[tuple[str, str]] = [
        (basis, words.t(f"chart.{basis}")) for basis in sorted({sheet.basis for sheet, _ in history})
    ]
    in_order = sorted((sheet for sheet, _ in history), key=lambda sheet: sheet.period)
    marks = [x(later.period.first) for earlier, later in pairwise(in_order) if earlier.covers != later.covers]
    if marks:
        legend.append(("mark", words.t("chart.covers_change")))
    return Chart(x_ticks, y_ticks, segments, legend, marks, [])


def cost_chart(tariffs: Sequence[Tariff], unit: Unit, words: Wording) -> Chart | None:
    """The net yearly cost of each tariff over its band. Tariffs that cost the same share a line."""
    bands = [tariff.annual_kwh for tariff in tariffs if tariff.annual_kwh]
    widest = min(max((band.through or _MOST_KWH for band in bands), default=_UNBANDED_KWH), _MOST_KWH)
    lines: dict[tuple[Decimal, ...], list[str]] = {}
    for tariff in tariffs:
        start, end, *_ = tariff.annual_kwh or (None, None)
        start, end = start or Decimal(0), widest if end is None else min(end, widest)
        if tariff.energy and start < end:
            fees, rate = tariff.monthly_fee * 12, day_rate(tariff, unit)
            least, most = EXACT.quantize(fees + rate * start, _CENT), EXACT.quantize(fees + rate * end, _CENT)
            lines.setdefault((start, end, least, most), []).append(tariff.code)
    if not lines:
        return None
    x, x_ticks = _axis(widest, 0, 100, words)
    y, y_ticks = _axis(max(line[3] for line in lines), 100, 0, words)
    chart = Chart(x_ticks, y_ticks, [], [], [], [])
    for number, ((start, end, least, most), codes) in enumerate(lines.items()):
        style, label = f"series-{number % _COLOURS}", ", ".join(codes)
        chart.segments.append(Segment(x(start), y(least), x(end), y(most), style))
        chart.legend.append((style, label))
        chart.rows.append([label, *map(words.number, (start, least, end, most))])
    return chart
