"""Lists and maximums in one shape, with everything that a list takes from its decision filled in."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from site_builder.model.decision import Overflow, Ruling, Schedule, rulings_during
from site_builder.model.government_caps import EnergyCap, GovernmentCap
from site_builder.model.period import Period
from site_builder.model.price_list import PriceList
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import AnnualBand, Tariff
from site_builder.model.terms import Covers, Label, Market, PartMonth, Text, Unit

Basis = Literal["price-list", "approved-maximum"]


class SheetCap(NamedTuple):
    cap: GovernmentCap
    energy: Mapping[str, EnergyCap]


class Sheet(NamedTuple):
    """Prices that stay the same throughout a period. `source` is a list's slug or a decision's number."""

    basis: Basis
    source: str
    series: str
    name: Text | None
    verified: bool
    period: Period
    covers: Covers
    part_month: PartMonth
    unit: Unit
    tariffs: tuple[Tariff, ...]
    decision: str | None
    max_annual_kwh: Decimal | None
    overflow: Overflow | None
    only_by_name: tuple[str, ...] = ()
    caps: tuple[SheetCap, ...] = ()

    @property
    def label(self) -> Label:
        return label_for(self.basis, self.verified)

    def tariff(self, code: str) -> Tariff | None:
        own = (tariff for tariff in self.tariffs if tariff.code == code)
        return next(own, None) or next((tariff for tariff in self.tariffs if code in tariff.codes), None)


def label_for(basis: str, verified: bool) -> Label:
    if basis == "approved-maximum":
        return "maximum"
    return "verified" if verified else "unverified"


def sheets_of(supplier: Supplier, market: Market, caps: Sequence[GovernmentCap]) -> list[Sheet]:
    timeline = supplier.rulings[market]
    sheets = [maximums_sheet(ruling, market) for ruling in timeline]
    for price_list in supplier.price_lists:
        if price_list.market == market:
            sheets += list_sheets(price_list, timeline)
    return [sheet._replace(caps=tuple(_caps_on(sheet, supplier, market, caps))) for sheet in sheets]


def maximums_sheet(ruling: Ruling, market: Market) -> Sheet:
    schedule = ruling.schedule
    limit = schedule.eligibility.get(market.customers)
    return Sheet(
        basis="approved-maximum",
        source=ruling.decision.number,
        series="",
        name=None,
        verified=True,
        period=ruling.period,
        covers=schedule.covers,
        part_month=schedule.part_month,
        unit=schedule.unit,
        tariffs=schedule.tariffs,
        decision=ruling.decision.number,
        max_annual_kwh=limit.max_annual_kwh if limit else None,
        overflow=schedule.overflow,
    )


def list_sheets(price_list: PriceList, timeline: Sequence[Ruling]) -> Iterator[Sheet]:
    for period, ruling in rulings_during(price_list.period, timeline):
        schedule = ruling.schedule if ruling else None
        limits = {**(schedule.eligibility if schedule else {}), **price_list.eligibility}
        limit = limits.get(price_list.market.customers)
        tariffs = tuple(_inheriting(tariff, schedule) if schedule else tariff for tariff in price_list.tariffs)
        # Beside banded tariffs, one that the decision leaves without a band or a cap suits no one in particular.
        extras = schedule.uncapped if schedule and any(tariff.annual_kwh for tariff in tariffs) else ()
        yield Sheet(
            basis="price-list",
            source=price_list.slug,
            series=price_list.series,
            name=price_list.name,
            verified=price_list.label == "verified",
            period=period,
            covers=price_list.covers,
            part_month=schedule.part_month if schedule else price_list.part_month or "days-of-month",
            unit=price_list.unit,
            tariffs=tariffs,
            decision=ruling.decision.number if ruling else None,
            max_annual_kwh=limit.max_annual_kwh if limit else None,
            overflow=schedule.overflow if schedule else None,
            only_by_name=tuple(t.code for t in tariffs if t.code in extras and t.annual_kwh is None),
        )


def _inheriting(tariff: Tariff, schedule: Schedule) -> Tariff:
    if approved := schedule.tariff(tariff.code):
        aliases = tuple(code for code in approved.codes if code != tariff.code)
        return tariff._replace(annual_kwh=tariff.annual_kwh or approved.annual_kwh, aliases=aliases)
    overflow = schedule.overflow
    if overflow and overflow.tariff == tariff.code and tariff.annual_kwh is None:
        return tariff._replace(annual_kwh=AnnualBand(above=overflow.above, clause=overflow.clause))
    return tariff


def _caps_on(sheet: Sheet, supplier: Supplier, market: Market, caps: Sequence[GovernmentCap]) -> Iterator[SheetCap]:
    for cap in caps:
        if cap.applies(market, sheet.period):
            # A cap limits supply alone, so it cannot be set against a price that includes the network.
            tariffs = sheet.tariffs if sheet.covers == "supply" else ()
            worked_out = ((t.code, cap.energy_cap(supplier.ico, t.codes, supplier.rulings[market])) for t in tariffs)
            yield SheetCap(cap, {code: energy for code, energy in worked_out if energy})
