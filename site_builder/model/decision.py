"""The regulator's decisions, and which of them is in force on a given day."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder.model.period import ONE_DAY, Period
from site_builder.model.tariff import Tariff
from site_builder.model.terms import Commodity, Covers, Customers, Market, PartMonth, Source, Text, Unit


class Eligibility(NamedTuple):
    max_annual_kwh: Decimal
    clause: str | None = None


class Overflow(NamedTuple):
    """Above this yearly consumption all energy costs the rate of another tariff; the fee stays."""

    above: Decimal
    tariff: str
    clause: str | None = None


class Schedule(NamedTuple):
    customers: tuple[Customers, ...]
    covers: Covers
    part_month: PartMonth
    unit: Unit
    tariffs: tuple[Tariff, ...]
    uncapped: tuple[str, ...] = ()
    eligibility: Mapping[Customers, Eligibility] = {}
    overflow: Overflow | None = None
    clauses: Mapping[str, str] = {}

    def tariff(self, code: str) -> Tariff | None:
        return next((tariff for tariff in self.tariffs if code in tariff.codes), None)


class Decision(NamedTuple):
    number: str
    issued: date
    supplier: str
    commodity: Commodity
    period: Period
    source: Source
    schedules: tuple[Schedule, ...]
    file: str
    amends: str | None = None
    earlier_amendments: tuple[str, ...] = ()
    conditions: Text | None = None
    note: Text | None = None

    @property
    def slug(self) -> str:
        return decision_slug(self.number)

    @property
    def markets(self) -> list[Market]:
        return [Market(self.commodity, group) for schedule in self.schedules for group in schedule.customers]

    def schedule_for(self, market: Market) -> Schedule | None:
        if market.commodity != self.commodity:
            return None
        return next((schedule for schedule in self.schedules if market.customers in schedule.customers), None)


def decision_slug(number: str) -> str:
    return number.replace("/", "-")


class Ruling(NamedTuple):
    """An unbroken run of days on which one schedule sets the maximums."""

    period: Period
    decision: Decision
    schedule: Schedule


def rulings_in(market: Market, decisions: Iterable[Decision]) -> tuple[Ruling, ...]:
    """One supplier's timeline: an amendment beats what it amends, and a later amendment an earlier one."""
    ranked = sorted(decisions, key=lambda d: (d.amends is not None, d.issued, d.number), reverse=True)
    claims = [Ruling(d.period, d, schedule) for d in ranked if (schedule := d.schedule_for(market))]
    if not claims:
        return ()
    periods = [claim.period for claim in claims]
    span = Period(min(period.first for period in periods), max(period.last for period in periods))
    timeline: list[Ruling] = []
    for days in span.split_by(periods):
        winner = ruling_on(days.first, claims)
        if winner is None:
            continue
        previous = timeline[-1] if timeline else None
        if previous and previous.decision is winner.decision and previous.period.last + ONE_DAY == days.first:
            timeline[-1] = previous._replace(period=Period(previous.period.first, days.last))
        else:
            timeline.append(winner._replace(period=days))
    return tuple(timeline)


def ruling_on(day: date, rulings: Iterable[Ruling]) -> Ruling | None:
    return next((ruling for ruling in rulings if ruling.period.includes(day)), None)


def rulings_during(period: Period, rulings: Sequence[Ruling]) -> list[tuple[Period, Ruling | None]]:
    """The period in stretches, each with its ruling or None where no decision is held."""
    near = [ruling for ruling in rulings if ruling.period.overlaps(period)]
    return [(days, ruling_on(days.first, near)) for days in period.split_by(r.period for r in near)]


def amended_numbers(decision: Decision, held: Mapping[str, Decision]) -> list[str]:
    """What the decision amends, what that amends, and so on; the last may not be held."""
    numbers: list[str] = []
    amended = decision.amends
    while amended and amended not in numbers:
        numbers.append(amended)
        amended = held[amended].amends if amended in held else None
    return numbers
