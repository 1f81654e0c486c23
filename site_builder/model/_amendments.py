"""A supplier's decisions read together: what each leaves standing, and what it changed."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder.model.decision import Decision, Ruling, Schedule, ruling_on, rulings_in, with_repeals
from site_builder.model.money import FEE_UNIT, convert
from site_builder.model.period import ONE_DAY
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import Part, Tariff
from site_builder.model.terms import CUSTOMER_GROUPS, MARKETS, Customers, Market, Unit


def with_decisions(supplier: Supplier, decisions: Iterable[Decision]) -> Supplier:
    """The supplier with just these decisions, their amendments and repeals worked out."""
    held = with_repeals(sorted(decisions, key=lambda d: (d.period.first, d.issued, d.number)))
    resolved = tuple(d._replace(schedules=_whole_schedules(d, held)) if d.builds_on_another else d for d in held)
    return supplier._replace(decisions=resolved, rulings={market: rulings_in(market, resolved) for market in MARKETS})


def _whole_schedules(decision: Decision, held: Sequence[Decision]) -> tuple[Schedule, ...]:
    """As they stand on the amendment's first day, with one for all groups that have the same."""
    # What was issued later must not hide this decision, nor a repeal that came before its first day.
    known = [d for d in held if d.precedence <= decision.precedence or d.period.last < decision.period.first]
    known = [d._replace(repeals=(), repeal=None) if d is decision else d for d in known]
    schedules: list[Schedule] = []
    groups: list[tuple[Customers, ...]] = []
    for group in CUSTOMER_GROUPS:
        ruling = ruling_on(decision.period.first, rulings_in(Market(decision.commodity, group), known))
        if ruling is None or ruling.decision.number != decision.number:
            continue
        schedule = ruling.schedule._replace(customers=())
        if schedule in schedules:
            groups[schedules.index(schedule)] += (group,)
        else:
            schedules.append(schedule)
            groups.append((group,))
    return tuple(schedule._replace(customers=group) for schedule, group in zip(schedules, groups, strict=True))


def ruling_before(decision: Decision, market: Market, decisions: Iterable[Decision]) -> Ruling | None:
    """What would have ruled the decision's first day without it, or else what ruled the day before."""
    first = decision.period.first
    earlier = [d for d in decisions if d.precedence < decision.precedence or d.period.last < first]
    timeline = rulings_in(market, earlier)
    return ruling_on(first, timeline) or ruling_on(first - ONE_DAY, timeline)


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
