"""The likeliest meaning of the headings of a table that was not understood. Its numbers tell most of it."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from site_builder._internal.reading.amounts.surroundings import Surroundings, is_figure
from site_builder._internal.reading.amounts.words import facet_in, matter_in, measures_in, says
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.guides.applying import GuidedSheet
from site_builder._internal.reading.guides.rewording import CENTS
from site_builder._internal.reading.tables.codes import codes_in, tariff_in
from site_builder._internal.reading.tables.headings import NO_FACETS, facets_of, role_of
from site_builder._internal.reading.tables.priced_text import is_with_vat

As = dict[str, str]
# Euros. Of regulated customers, only the largest pay a fee as high as the price of a MWh.
_MOST_FEE = 25
_UNITS = {"day": "EUR/day", "year": "EUR/year", "EUR/kWh": "EUR/kWh", "EUR/MWh": "EUR/MWh"}


class Series(NamedTuple):
    """A column's numbers under their heading, or a row's where the tariffs run across."""

    name: Cell
    words: str
    values: tuple[Decimal, ...]
    is_known: bool

    @property
    def size(self) -> Decimal:
        return median(self.values)


def series_in(table: Sequence[Surroundings], sheet: GuidedSheet) -> list[Series]:
    figures = [each for each in table if is_figure(each.cell.text) and not sheet.is_hidden(each.row, each.column)]
    runs_across = any(codes_in(name.text) for each in figures for name in each.headings)
    by_rows = runs_across or (not any(each.codes for each in figures) and _has_mixed_columns(figures))
    grouped: dict[tuple[Cell, ...], list[Decimal]] = {}
    for each in figures:
        names = [name for name in (each.labels if by_rows else each.headings) if not tariff_in(name.text)]
        told = sheet.told.get((each.row, each.column))
        if names and not (told and told.entry.why):
            grouped.setdefault(tuple(names), []).append(each.value)
    return [_series(names, values, sheet) for names, values in grouped.items() if _may_be_prices(names, values)]


def _has_mixed_columns(figures: Sequence[Surroundings]) -> bool:
    """A fee and a price of energy differ in size far more than two tariffs do."""
    columns: dict[int, list[Decimal]] = {}
    for each in figures:
        columns.setdefault(each.column, []).append(each.value)
    return all(max(values) > min(values) * 8 for values in columns.values())


def _may_be_prices(names: Sequence[Cell], values: Sequence[Decimal]) -> bool:
    are_counts = all(value == value.to_integral() for value in values) and not 0 < max(values) < 1000
    # A column with fees and prices of energy alike leaves it to its rows to say which is which.
    are_mixed = len(values) > 3 and max(values) > min(values) * 12 > 0 and facets_of(names[0].text) is not None
    return not (are_counts or are_mixed) and not any(role_of(name.text) not in (None, "tariff") for name in names)


def _series(names: Sequence[Cell], values: Sequence[Decimal], sheet: GuidedSheet) -> Series:
    unknown = [name for name in names if facets_of(sheet.words_of(name)) in (None, NO_FACETS)]
    facets = [each for name in names if (each := facets_of(sheet.words_of(name)))]
    is_known = not unknown and any(each.is_fee or each.unit or each.band for each in facets)
    words = " ".join(sheet.words_of(name) for name in names)
    return Series(unknown[0] if unknown else names[-1], words, tuple(values), is_known)


def kind_of(series: Series) -> As:
    """A fee or a price of energy, with the unit if the heading does not give it plainly."""
    measure = next(iter(measures_in(series.words)), None)
    if says("cents", series.words) or "100 kWh" in series.words:
        return {"is": "energy", "unit": CENTS}
    if measure in ("day", "year"):
        return {"is": "monthly_fee", "unit": _UNITS[measure]}
    if measure in _UNITS:
        return {"is": "energy"}
    if series.size < Decimal("0.5") and measure is None:
        return {"is": "energy", "unit": "EUR/kWh"}
    return {"is": "monthly_fee"} if measure or series.size < _MOST_FEE else {"is": "energy", "unit": "EUR/MWh"}


def likely_meanings(series: Sequence[Series]) -> dict[Cell, As]:
    """For the headings that are needed to give each tariff a fee and a price. The rest are asked about afterwards."""
    unknown = {each.name for each in series if not each.is_known}
    meanings: dict[Cell, As] = {}
    for kind in ("monthly_fee", "energy"):
        for each, meaning in _of_one_kind([each for each in series if kind_of(each)["is"] == kind], kind):
            if each.name in unknown:
                meanings.setdefault(each.name, meaning)
    return meanings


def _of_one_kind(alike: Sequence[Series], kind: str) -> Iterator[tuple[Series, As]]:
    own = [each for each in alike if each.is_known or matter_in(each.words) is None] or alike[:1]
    gross = [each for each in own if _is_gross(each, own)]
    nets = sorted((each for each in own if each not in gross), key=lambda each: not each.is_known)
    for net, meaning in _nets(nets, kind) if nets else [(each, kind_of(each)) for each in gross]:
        yield net, meaning
        yield from ((each, {**meaning, "vat": "gross"}) for each in gross if is_with_vat(each.size, net.size))


def _is_gross(series: Series, others: Sequence[Series]) -> bool:
    if vat := facet_in(series.words, "net", "gross"):
        return vat == "gross"
    pairs = ([*zip(series.values, other.values, strict=False)] for other in others if other is not series)
    return any(all(is_with_vat(value, net) for value, net in some) for some in pairs)


def _nets(nets: Sequence[Series], kind: str) -> list[tuple[Series, As]]:
    """Two prices of energy are VT and NT if one is much lower or is given for fewer tariffs, and else two offers."""
    found = [(each, kind_of(each)) for each in nets[:1]]
    bands = [each for each in nets if each.size * 2 > nets[0].size][:2] if kind == "energy" else []
    if len(bands) == 2:
        high, low = sorted(bands, key=lambda each: (-len(each.values), -each.size))
        if len(low.values) < len(high.values) or low.size < high.size * Decimal("0.9"):
            found = [(high, {**kind_of(high), "energy": "VT"}), (low, {**kind_of(low), "energy": "NT"})]
    used = [each for each, _ in found]
    offers = [each for each in nets if each not in used and each.size * 4 > nets[0].size * 3]
    return found + [(each, {"is": "offer"}) for each in offers]


def names_of_tariffs(table: Sequence[Surroundings], sheet: GuidedSheet) -> list[Cell]:
    """In a table with no codes, the words that stand for tariffs: the rows' labels, the headings or the title."""
    figures = [each for each in table if is_figure(each.cell.text)]
    names = {name for each in figures for name in (*each.labels, *each.headings, each.title) if name}
    if not figures or any(codes_in(sheet.words_of(name)) for name in names):
        return []
    if _has_mixed_columns(figures):
        found = [each.headings[0] if each.headings else each.title for each in figures]
    else:
        found = [each.labels[-1] if each.labels else None for each in figures]
    numbered = [
        each.headings[0] for each in figures[:1] if not each.labels and each.headings and each.cell.text.isdigit()
    ]
    return numbered or list(dict.fromkeys(filter(None, found)))
