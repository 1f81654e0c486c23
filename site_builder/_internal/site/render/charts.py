"""The geometry of charts. Positions are percentages, so a chart fits any width and its text keeps its size."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.model.money import EXACT, convert
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.tariff import HIGH_BAND, Tariff
from site_builder._internal.model.terms import Unit
from site_builder._internal.site.render.wording import Wording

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


class _Bar(NamedTuple):
    x: str
    y: str
    width: str
    height: str
    style: str


class Chart(NamedTuple):
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    segments: list[Segment]
    legend: list[tuple[str, str]]
    marks: list[str]
    rows: list[list[str]]
    bars: Sequence[_Bar] = ()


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


def history_chart(
    history: Sequence[tuple[Pricing, Tariff]], words: Wording, capped: Sequence[tuple[Period, Decimal]] = ()
) -> Chart:
    """A level line for each pricing's days, joined to nothing: a gap stays a gap. `capped` is what was paid per kWh."""
    periods = [pricing.period for pricing, _ in history]
    x, x_ticks = time_axis(Period(min(p.first for p in periods), max(p.last for p in periods)))
    rates = [day_rate(tariff, pricing.unit) for pricing, tariff in history]
    y, y_ticks = _axis(max(rates), 100, 0, words)
    styles = ["aid-list" if pricing.aid else pricing.basis for pricing, _ in history]
    levels = [*zip(styles, periods, rates, strict=True), *(("capped", days, rate) for days, rate in capped)]
    # The maximums are the thickest lines, so they are drawn first.
    levels.sort(key=lambda level: level[0] != "approved-maximum")
    segments = [Segment(x(days.first), y(rate), x(days.last + ONE_DAY), y(rate), style) for style, days, rate in levels]
    legend = [(style, words.t(f"chart.{style}")) for style in dict.fromkeys(style for style, _, _ in levels)]
    in_order = sorted((pricing for pricing, _ in history), key=lambda pricing: pricing.period)
    marks = [x(later.period.first) for earlier, later in pairwise(in_order) if earlier.covers != later.covers]
    if marks:
        legend.append(("mark", words.t("chart.covers_change")))
    return Chart(x_ticks, y_ticks, segments, legend, marks, [])


def yearly_bars(series: Mapping[str, Mapping[int, Decimal]], words: Wording) -> Chart:
    """Side by side for each year. A year that a series lacks stays empty."""
    years = sorted({year for values in series.values() for year in values})
    span = Period(date(years[0], 1, 1), date(years[-1], 12, 31))
    y, y_ticks = _axis(max(max(values.values()) for values in series.values()), 100, 0, words)
    slot = 100 / len(span.years)
    bars = []
    for year in years:
        present = [(style, values[year]) for style, values in series.items() if year in values]
        width = min(slot * 0.8 / len(series), 7)
        left = (year - years[0] + 0.5) * slot - width * len(present) / 2
        for number, (style, value) in enumerate(present):
            height = 100 - float(y(value).removesuffix("%"))
            bars.append(_Bar(f"{left + number * width:.2f}%", y(value), f"{width * 0.9:.2f}%", f"{height:.1f}%", style))
    legend = [(style, words.t(f"trends.series.{style}")) for style in series]
    return Chart(time_axis(span)[1], y_ticks, [], legend, [], [], bars)


def cost_chart(tariffs: Sequence[Tariff], unit: Unit, words: Wording) -> Chart | None:
    """The net yearly cost of each tariff over its band. Tariffs that cost the same share a line."""
    bands = [tariff.annual_kwh for tariff in tariffs if tariff.annual_kwh]
    widest = min(max((band.through or _MOST_KWH for band in bands), default=_UNBANDED_KWH), _MOST_KWH)
    lines: dict[tuple[Decimal, ...], list[str]] = {}
    for tariff in tariffs:
        start, end, *_ = tariff.annual_kwh or (None, None)
        start, end = start or Decimal(0), widest if end is None else min(end, widest)
        if tariff.energy and not tariff.dynamic and start < end:
            fees, rate = tariff.monthly_fee * 12, day_rate(tariff, unit)
            least, most = EXACT.quantize(fees + rate * start, _CENT), EXACT.quantize(fees + rate * end, _CENT)
            lines.setdefault((start, end, least, most), []).append(tariff.code)
    if not lines:
        return None
    x, x_ticks = _axis(widest, 0, 100, words)
    y, y_ticks = _axis(max(line[3] for line in lines), 100, 0, words)
    chart = Chart(x_ticks, y_ticks, [], [], [], [])
    for number, ((start, end, least, most), codes) in enumerate(lines.items()):
        style, label = f"series-{number % _COLOURS}", words.codes(codes)
        chart.segments.append(Segment(x(start), y(least), x(end), y(most), style))
        chart.legend.append((style, label))
        chart.rows.append([label, *map(words.number, (start, least, end, most))])
    return chart
