"""The cells of price tables. A table ends wherever its maximums or its VAT change."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from site_builder._internal.model.decision import Ruling, Schedule, rulings_during
from site_builder._internal.model.money import EXACT, FEE_UNIT, convert, printed_places, with_vat
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.tariff import ALL_HOURS, FEE, AnnualBand, Part, Tariff, energy_in
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import Commodity, Unit
from site_builder._internal.site.render.typography import percent_change
from site_builder._internal.site.render.wording import Wording


class Price(NamedTuple):
    band: str
    net: str
    gross: str | None
    # Of a maximum beside a list's price: how far that price is under it.
    margin: str | None = None


class Row(NamedTuple):
    """`cells` are the fee and the energy, then the maximum of each of those prices if the table has them."""

    code: str
    remarks: list[str]
    cells: list[list[Price]]


class PriceTable(NamedTuple):
    days: str
    vat: str
    unit: str
    rows: list[Row]
    beside: str | None = None
    period: Period | None = None
    # How far a list's prices of energy are under their maximums, in a sentence.
    margins: str = ""


def schedule_tables(
    schedule: Schedule, period: Period, commodity: Commodity, taxes: Taxes, words: Wording
) -> Iterator[PriceTable]:
    return tables_of_tariffs(schedule.tariffs, schedule.unit, period, commodity, taxes, words)


def tables_of_tariffs(
    tariffs: Sequence[Tariff], unit: Unit, period: Period, commodity: Commodity, taxes: Taxes, words: Wording
) -> Iterator[PriceTable]:
    for days, percent in vat_stretches(period, commodity, taxes):
        rows = [
            Row(tariff.code, _remarks(tariff, tariff.annual_kwh, words), _cells(tariff, unit, unit, percent, words))
            for tariff in tariffs
        ]
        yield price_table(days, percent, unit, rows, words)


def list_tables(
    price_list: PriceList, timeline: Sequence[Ruling], taxes: Taxes, words: Wording
) -> Iterator[PriceTable]:
    unit = price_list.unit
    for period, held in rulings_during(price_list.period, timeline):
        ruling = held if held and held.schedule.covers == price_list.covers else None
        for days, percent in vat_stretches(period, price_list.market.commodity, taxes):
            rows = []
            compared: list[tuple[Decimal, Decimal]] = []
            for tariff in price_list.tariffs:
                approved = ruling.schedule.tariff(tariff.code) if ruling else None
                cells = _cells(tariff, unit, unit, percent, words)
                if ruling:
                    limited = list(_beside_maximums(tariff, unit, approved, ruling.schedule.unit))
                    cells += _maximum_cells(limited, unit, percent, words)
                    compared += [(price, most) for part, price, most in limited if not part.is_fee]
                band = tariff.annual_kwh or (approved.annual_kwh if approved else None)
                rows.append(Row(tariff.code, _remarks(tariff, band, words), cells))
            beside = ruling.decision.number if ruling else None
            yield price_table(days, percent, unit, rows, words)._replace(
                beside=beside, margins=_margins(compared, words)
            )


def _beside_maximums(
    tariff: Tariff, unit: Unit, approved: Tariff | None, approved_unit: Unit
) -> Iterator[tuple[Part, Decimal, Decimal]]:
    """Each price with the maximum that it is held to, in the list's unit."""
    for part, price in tariff.prices():
        most = approved.ceiling_for(part) if approved else None
        if most is not None:
            yield part, price, most if part.is_fee else convert(most, approved_unit, unit)


def _maximum_cells(
    limited: list[tuple[Part, Decimal, Decimal]], unit: Unit, percent: Decimal | None, words: Wording
) -> list[list[Price]]:
    fees, energy = [], []
    for part, price, most in limited:
        if part.is_fee:
            fees.append(_maximum(part.band, str(price), str(most), FEE_UNIT, percent, words))
        else:
            energy.append(_maximum(part.band, str(price), str(most), unit, percent, words))
    return [fees, energy]


@lru_cache(maxsize=2**15)
def _maximum(band: str, listed: str, maximum: str, unit: str, percent: Decimal | None, words: Wording) -> Price:
    price, most = Decimal(listed), Decimal(maximum)
    margin = words.t("prices.at_most") if price == most else None
    if price < most:
        written = words.fee if unit == FEE_UNIT else words.number
        margin = words.t(
            "prices.under", amount=written(EXACT.subtract(most, price)), percent=_share(price, most, words)
        )
    return price_cell(band, maximum, maximum, unit, percent, words)._replace(margin=margin)


def _share(price: Decimal, most: Decimal, words: Wording) -> str:
    return words.t("browser.percent", number=words.number(abs(percent_change(most, price))))


def _margins(compared: list[tuple[Decimal, Decimal]], words: Wording) -> str:
    if all(price == most for price, most in compared):
        return words.t("list.margins.none") if compared else ""
    by_margin = sorted((pair for pair in compared if pair[1]), key=lambda pair: pair[0] / pair[1], reverse=True)
    least, greatest = _share(*by_margin[0], words), _share(*by_margin[-1], words)
    return words.t("list.margins.same" if least == greatest else "list.margins.range", least=least, most=greatest)


def price_table(days: Period, percent: Decimal | None, unit: Unit, rows: list[Row], words: Wording) -> PriceTable:
    """Neighbours that differ in nothing but their code share a row."""
    runs = (list(run) for _, run in groupby(rows, key=attrgetter("cells", "remarks")))
    joined = [run[0]._replace(code=words.codes([row.code for row in run])) if run[1:] else run[0] for run in runs]
    return PriceTable(words.period(days), _vat_label(percent, words), words.unit(unit), joined, period=days)


def vat_stretches(period: Period, commodity: Commodity, taxes: Taxes) -> list[tuple[Period, Decimal | None]]:
    return [(days, rate.value if rate else None) for days, rate in taxes.vat_during(period, commodity)]


def _vat_label(percent: Decimal | None, words: Wording) -> str:
    return words.t("prices.vat_unknown") if percent is None else words.t("prices.vat", percent=words.number(percent))


def _cells(tariff: Tariff, unit: Unit, shown_in: Unit, percent: Decimal | None, words: Wording) -> list[list[Price]]:
    gross, fee = tariff.printed_gross, str(tariff.monthly_fee)
    energy = []
    for band, stated in tariff.energy.items():
        net = str(convert(stated, unit, shown_in))
        printed = str(gross.get(energy_in(band), net)) if gross else net
        energy.append(price_cell(band, net, printed, shown_in, percent, words))
    return [[price_cell(ALL_HOURS, fee, str(gross.get(FEE, fee)), FEE_UNIT, percent, words)], energy]


@lru_cache(maxsize=2**15)
def price_cell(band: str, net: str, printed: str, unit: str, percent: Decimal | None, words: Wording) -> Price:
    """The gross has the decimals of `printed`. Amounts come as text, or the cache would take 1.50 for 1.5."""
    written = words.fee if unit == FEE_UNIT else words.number
    gross = None if percent is None else with_vat(Decimal(net), percent, printed_places(Decimal(printed), unit))
    return Price(band, written(Decimal(net)), None if gross is None else written(gross))


def _remarks(tariff: Tariff, band: AnnualBand | None, words: Wording) -> list[str]:
    remarks = [tariff.name, band_label(band, words) if band else None, words.text(tariff.note) if tariff.note else None]
    if tariff.dynamic:
        remarks.append(words.t("prices.dynamic"))
    if tariff.replaces:
        remarks.append(words.t("prices.replaces", codes=words.codes(tariff.replaces)))
    if tariff.aliases:
        remarks.append(words.t("prices.aliases", codes=", ".join(tariff.aliases)))
    if tariff.set_by:
        remarks.append(words.t("prices.set_by", number=tariff.set_by))
    elif tariff.clause:
        remarks.append(words.t("prices.clause", clause=tariff.clause))
    return [remark for remark in remarks if remark]


def band_label(band: AnnualBand, words: Wording) -> str | None:
    ends = {
        end: words.number(kwh) for end, kwh in (("above", band.above), ("through", band.through)) if kwh is not None
    }
    return words.t(f"prices.band.{'-'.join(ends)}", **ends) if ends else None


def band_clauses_of(tariffs: Sequence[Tariff]) -> list[str]:
    return list(dict.fromkeys(t.annual_kwh.clause for t in tariffs if t.annual_kwh and t.annual_kwh.clause))
