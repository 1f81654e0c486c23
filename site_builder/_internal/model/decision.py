"""The regulator's decisions, and the schedules of maximums that they set."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.model.later_fields import WithLaterFields
from site_builder._internal.model.partial_schedule import OTHER_CODES, PartialSchedule, PartialTariff
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.provenance import Check, Correction
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Commodity, Covers, Customers, Market, PartMonth, Source, Text, Unit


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
    # What a partial amendment changes is not held, so there may be tariffs beside these.
    incomplete: bool = False
    # Maximums for only some of a tariff's prices: they cap a list, but neither verify it nor price a bill.
    fragments: tuple[PartialTariff, ...] = ()

    def tariff(self, code: str) -> Tariff | None:
        for tariff in self.tariffs:
            if code == tariff.code or code in tariff.aliases or code in tariff.misreadings or code in tariff.replaces:
                return tariff
        return None

    def amended_by(self, partial: PartialSchedule) -> "Schedule":
        amended = self._replace(customers=partial.customers)
        for named in partial.tariffs:
            amended = amended._ceding_to(named)._with_tariff(named.converted(partial.unit or self.unit, self.unit))
        codes = {tariff.code for tariff in amended.tariffs}
        terms = {
            "uncapped": tuple(code for code in amended.uncapped if code not in codes),
            **partial.terms,
            "eligibility": {**self.eligibility, **partial.terms.get("eligibility", {})},
        }
        # A code that has terms of its own leads to no other tariff.
        own = {*codes, *terms["uncapped"], *(fragment.code for fragment in amended.fragments)}
        tariffs = tuple(_without(own, tariff) for tariff in amended.tariffs if tariff.code not in terms["uncapped"])
        return amended._replace(tariffs=tariffs, **terms)

    def _ceding_to(self, named: PartialTariff) -> "Schedule":
        """The other codes that an amendment gives a tariff lead to it alone."""
        given = {code for key in OTHER_CODES for code in named.fields.get(key, ())}
        tariffs = tuple(each if named.code in each.spellings else _without(given, each) for each in self.tariffs)
        return self._replace(tariffs=tariffs, uncapped=tuple(code for code in self.uncapped if code not in given))

    def _with_tariff(self, named: PartialTariff) -> "Schedule":
        if standing := next((tariff for tariff in self.tariffs if named.code in tariff.spellings), None):
            return self._replace(tariffs=tuple(named.applied_to(t) if t is standing else t for t in self.tariffs))
        fragments = {fragment.code: fragment for fragment in self.fragments}
        named = named.added_to(fragments.pop(named.code, named))
        if whole := named.on_its_own(may_have_stood=self.incomplete):
            return self._replace(tariffs=(*self.tariffs, whole), fragments=tuple(fragments.values()))
        return self._replace(fragments=(*fragments.values(), named))


def _without(codes: set[str], tariff: Tariff) -> Tariff:
    if codes.isdisjoint(tariff.codes[1:]):
        return tariff
    kept: dict[str, Any] = {key: tuple(c for c in getattr(tariff, key) if c not in codes) for key in OTHER_CODES}
    return tariff._replace(**kept)


class Repeal(NamedTuple):
    """From this day, that decision ends another."""

    day: date
    number: str

    def __str__(self) -> str:
        return f"from {self.day} by {self.number}"


class _Decision(NamedTuple):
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
    partial_schedules: tuple[PartialSchedule, ...] = ()
    only_extends: bool = False
    repeals: tuple[str, ...] = ()
    repeal: Repeal | None = None
    doubt: Text | None = None


class Decision(WithLaterFields, _Decision):
    """`period` is as the decision states it. In a Supplier, `schedules` are whole, as they stand on its first day."""

    checked: Check | None = None
    corrections: tuple[Correction, ...] = ()

    @property
    def builds_on_another(self) -> bool:
        return self.only_extends or bool(self.partial_schedules)

    @property
    def only_repeals(self) -> bool:
        return bool(self.repeals) and not (self.schedules or self.builds_on_another)

    @property
    def days_in_force(self) -> Period | None:
        """None for a bare repeal, and for a decision that was repealed before it began."""
        last = min(self.period.last, self.repeal.day - ONE_DAY) if self.repeal else self.period.last
        return None if self.only_repeals or last < self.period.first else Period(self.period.first, last)

    @property
    def precedence(self) -> tuple[bool, date, str]:
        """Of two decisions for one day, the greater rules."""
        return self.amends is not None, self.issued, self.number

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

    def partial_for(self, market: Market) -> PartialSchedule | None:
        if market.commodity != self.commodity:
            return None
        return next((partial for partial in self.partial_schedules if market.customers in partial.customers), None)


def decision_slug(number: str) -> str:
    return number.replace("/", "-")


class Ruling(NamedTuple):
    """An unbroken run of days on which one schedule sets the maximums."""

    period: Period
    decision: Decision
    schedule: Schedule

    def carried_into(self, amendment: Decision) -> Schedule:
        """The schedule as an amendment takes it over. Its own clauses are numbered otherwise."""
        if amendment.number == self.decision.number:
            return self.schedule
        tariffs = tuple(
            tariff._replace(
                set_by=tariff.set_by or self.decision.number,
                clause=tariff.clause or (None if tariff.set_by else self.schedule.clauses.get("prices")),
            )
            for tariff in self.schedule.tariffs
        )
        return self.schedule._replace(tariffs=tariffs, clauses={})


def ruling_on(day: date, rulings: Iterable[Ruling]) -> Ruling | None:
    return next((ruling for ruling in rulings if ruling.period.includes(day)), None)


def rulings_during(period: Period, rulings: Sequence[Ruling]) -> list[tuple[Period, Ruling | None]]:
    """The period in stretches, each with its ruling or None where no decision is held."""
    near = [ruling for ruling in rulings if ruling.period.overlaps(period)]
    return [(days, ruling_on(days.first, near)) for days in period.split_by(r.period for r in near)]


def amended_numbers(decision: Decision, held: Mapping[str, Decision]) -> list[str]:
    """What the decision amends, what that amends, and so on; the last may not be held."""
    numbers: dict[str, None] = {}
    amended = decision.amends
    while amended and amended not in numbers:
        numbers[amended] = None
        amended = held[amended].amends if amended in held else None
    return list(numbers)
