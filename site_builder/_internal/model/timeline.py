"""Which of a supplier's decisions rules on each day, once amendments and repeals are laid over the others."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from site_builder._internal.model.decision import Decision, Repeal, Ruling, Schedule, amended_numbers
from site_builder._internal.model.layers import Layers
from site_builder._internal.model.partial_schedule import PartialSchedule
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.terms import Market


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
