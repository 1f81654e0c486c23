"""The regulator's decisions, and which of them is in force on a given day."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.model.later_fields import WithLaterFields
from site_builder._internal.model.layers import Layers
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


def rulings_in(market: Market, decisions: Iterable[Decision]) -> tuple[Ruling, ...]:
    """One supplier's timeline: an amendment beats what it amends, and a later amendment an earlier one."""
    return Timeline(market, with_repeals([d for d in decisions if d.commodity == market.commodity])).rulings()


class Timeline:
    """What rules a market, from decisions that know their repeals. Questions cost least in the order of their days."""

    def __init__(self, market: Market, decisions: Iterable[Decision]) -> None:
        self._market = market
        self._held = {d.number: d for d in decisions if d.commodity == market.commodity}
        self._claims = [
            (period, d)
            for d in sorted(self._held.values(), key=lambda d: d.precedence)
            if (d.only_extends or d.partial_for(market) or d.schedule_for(market)) and (period := d.days_in_force)
        ]
        self._layers = Layers([period for period, _ in self._claims], self._ruling_under)

    def rulings(self) -> tuple[Ruling, ...]:
        self._layers.work_out(range(len(self._claims)), date.max)
        rulings: list[Ruling] = []
        for days, ruling in self._layers.runs():
            if rulings and rulings[-1].period.last + ONE_DAY == days.first and rulings[-1][1:] == ruling[1:]:
                days = Period(rulings.pop().period.first, days.last)
            rulings.append(ruling._replace(period=days))
        return tuple(rulings)

    def set_by(self, decision: Decision) -> Schedule | None:
        """The decision's whole schedule on its first day, though one that was issued later may hide it."""
        ruling = self._as_it_begins(decision, with_itself=True)
        return ruling.schedule if ruling and ruling.decision.number == decision.number else None

    def before(self, decision: Decision) -> Ruling | None:
        """What would have ruled the decision's first day without it, or else what ruled the day before.

        Its period is all the days of its own decision.
        """
        ruling = self._as_it_begins(decision, with_itself=False)
        return ruling or self._layers.on(decision.period.first - ONE_DAY)

    def _as_it_begins(self, decision: Decision, *, with_itself: bool) -> Ruling | None:
        """Of the decisions that outrank it, only those count that ended before it began."""
        first = decision.period.first
        rank = bisect_right if with_itself else bisect_left
        lower = rank(self._claims, decision.precedence, key=lambda claim: claim[1].precedence)
        ended = [index for index, (_, d) in enumerate(self._claims[lower:], lower) if d.period.last < first]
        self._layers.work_out([*range(lower), *ended], first)
        return self._layers.on(first)

    def _ruling_under(self, claim: int, day: date, beneath: Ruling | None) -> Ruling | None:
        days, decision = self._claims[claim]
        schedule = _schedule_under(decision, self._market, self._built_on(decision, day, beneath))
        return Ruling(days, decision, schedule) if schedule else beneath

    def _built_on(self, decision: Decision, day: date, beneath: Ruling | None) -> Ruling | None:
        """What an amendment leaves standing. Past the end of what it amends, that goes on as it last stood."""
        if not decision.builds_on_another:
            return None
        candidates = [beneath, self._layers.on(day - ONE_DAY)]
        if decision.only_extends:
            candidates.insert(0, self._layers.on(decision.period.first - ONE_DAY))
        return next((each for each in candidates if each and _are_related(decision, each.decision, self._held)), None)


def _are_related(amendment: Decision, other: Decision, held: Mapping[str, Decision]) -> bool:
    if amendment.amends and amendment.amends in (other.number, other.amends):
        return True
    return not _family(amendment, held).isdisjoint(_family(other, held))


def _family(decision: Decision, held: Mapping[str, Decision]) -> set[str]:
    return {decision.number, *decision.earlier_amendments, *amended_numbers(decision, held)}


def _schedule_under(decision: Decision, market: Market, standing: Ruling | None) -> Schedule | None:
    carried = standing.carried_into(decision) if standing else None
    if decision.only_extends:
        return carried
    if partial := decision.partial_for(market):
        return (carried or _unknown_schedule(partial)).amended_by(partial)
    return decision.schedule_for(market)


def _unknown_schedule(partial: PartialSchedule) -> Schedule:
    """Validation makes an amendment with nothing to build on state its unit and what it covers."""
    return Schedule(partial.customers, "supply", "days-of-month", partial.unit or "EUR/kWh", (), incomplete=True)


def with_repeals(decisions: Sequence[Decision]) -> list[Decision]:
    """Each decision with the first repeal of it, or of a decision that it amends."""
    held = {decision.number: decision for decision in decisions}
    repealing = [decision for decision in decisions if decision.repeals]

    def ended(decision: Decision) -> Decision:
        named = {decision.number, *amended_numbers(decision, held)}
        repeals = [Repeal(d.period.first, d.number) for d in repealing if d is not decision and named & {*d.repeals}]
        first = min(filter(None, (decision.repeal, *repeals)), default=None)
        return decision if first == decision.repeal else decision._replace(repeal=first)

    return [ended(decision) for decision in decisions] if repealing else list(decisions)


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
