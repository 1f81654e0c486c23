"""A supplier's decisions read together: what each leaves standing, and what it changed."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.model.decision import Decision, Ruling, Schedule, amended_numbers
from site_builder._internal.model.money import FEE_UNIT, convert
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Part, Tariff
from site_builder._internal.model.terms import CUSTOMER_GROUPS, MARKETS, Customers, Market, Unit
from site_builder._internal.model.timeline import Timeline, with_repeals


def with_decisions(supplier: Supplier, decisions: Iterable[Decision]) -> Supplier:
    """The supplier with just these decisions, their amendments and repeals worked out."""
    held = with_repeals(sorted(decisions, key=lambda d: (d.period.first, d.issued, d.number)))
    timelines = timelines_of(held)
    resolved = tuple(
        d._replace(schedules=_whole_schedules(d, held, timelines)) if d.builds_on_another else d for d in held
    )
    rulings = {market: timeline.rulings() for market, timeline in timelines_of(resolved).items()}
    return supplier._replace(decisions=resolved, rulings=rulings)


def timelines_of(decisions: Collection[Decision]) -> dict[Market, Timeline]:
    return {market: Timeline(market, decisions) for market in MARKETS}


def _whole_schedules(
    decision: Decision, held: Sequence[Decision], timelines: Mapping[Market, Timeline]
) -> tuple[Schedule, ...]:
    """As they stand on the amendment's first day, with one for all groups that have the same."""
    if decision.repeal and not decision.days_in_force:
        repealing = next((d for d in held if d.number == decision.repeal.number), None)
        if repealing and repealing.precedence < decision.precedence:
            return ()
        # What outranks this decision must not hide it, even by a repeal.
        timelines = timelines_of([d._replace(repeal=None) if d is decision else d for d in held])
    schedules: list[Schedule] = []
    groups: list[tuple[Customers, ...]] = []
    for group in CUSTOMER_GROUPS:
        whole = timelines[Market(decision.commodity, group)].set_by(decision)
        if whole is None:
            continue
        schedule = whole._replace(customers=())
        if schedule in schedules:
            groups[schedules.index(schedule)] += (group,)
        else:
            schedules.append(schedule)
            groups.append((group,))
    return tuple(schedule._replace(customers=group) for schedule, group in zip(schedules, groups, strict=True))


def ruling_before(decision: Decision, market: Market, decisions: Iterable[Decision]) -> Ruling | None:
    """`Timeline.before` for a single question."""
    return Timeline(market, decisions).before(decision)


def originals(held: Mapping[str, Decision]) -> dict[str, str]:
    """For each decision's number, that of the decision with which its chain of amendments starts."""
    found: dict[str, str] = {}
    for number, decision in held.items():
        known = found.get(decision.amends or "")
        found[number] = known or [number, *amended_numbers(decision, held)][-1]
    return found


class PriceChange(NamedTuple):
    """`before` is None for a price that is new, and `after` for one that is dropped."""

    code: str
    part: Part
    before: Decimal | None
    after: Decimal | None
    unit: str


def price_changes(before: Schedule, after: Schedule) -> Iterator[PriceChange]:
    """The maximums that differ, in the later schedule's unit."""
    old, new = (prices_by_part(each.tariffs, each.unit, after.unit) for each in (before, after))
    for code, part in new | old:
        if old.get((code, part)) != new.get((code, part)):
            unit = FEE_UNIT if part.is_fee else after.unit
            yield PriceChange(code, part, old.get((code, part)), new.get((code, part)), unit)


def prices_by_part(tariffs: Iterable[Tariff], written_in: Unit, unit: Unit) -> dict[tuple[str, Part], Decimal]:
    return {
        (tariff.code, part): price if part.is_fee else convert(price, written_in, unit)
        for tariff in tariffs
        for part, price in tariff.prices()
    }
