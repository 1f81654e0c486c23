"""What an amendment changed, price by price."""

from decimal import Decimal
from functools import partial
from typing import NamedTuple

from site_builder._internal.model.amendments import PriceChange, price_changes, timelines_of
from site_builder._internal.model.decision import Decision, Schedule
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Customers, Market
from site_builder._internal.site.context import Site
from site_builder._internal.site.render.wording import Wording


class Changes(NamedTuple):
    """For the customers of one schedule. `before` is None where we do not hold what it amends."""

    customers: tuple[Customers, ...]
    before: str | None
    is_alike: bool
    rows: list[tuple[str, str, str, str, str, str]]


def changes_in(site: Site, decision: Decision, supplier: Supplier, words: Wording) -> list[Changes]:
    if not (decision.amends or decision.repeals):
        return []
    found = (_changes(site, decision, schedule, supplier, words) for schedule in decision.schedules)
    return [changes for of_schedule in found for changes in of_schedule]


def _changes(site: Site, decision: Decision, schedule: Schedule, supplier: Supplier, words: Wording) -> list[Changes]:
    """Groups that share a schedule may have had different ones before."""
    found: list[Changes] = []
    for group in schedule.customers:
        timelines = site.once(supplier, "timelines", partial(timelines_of, supplier.decisions))
        ruling = timelines[Market(decision.commodity, group)].before(decision)
        changes = Changes((group,), None, False, [])
        if ruling:
            is_alike = ruling.schedule.covers == schedule.covers
            rows = [_row(change, is_alike, words) for change in price_changes(ruling.schedule, schedule)]
            changes = Changes((group,), ruling.decision.number, is_alike, rows)
        if found and found[-1][1:] == changes[1:]:
            changes = changes._replace(customers=(*found.pop().customers, group))
        found.append(changes)
    return found


def _row(change: PriceChange, is_alike: bool, words: Wording) -> tuple[str, str, str, str, str, str]:
    code, part, before, after, unit = change

    def written(price: Decimal | None) -> str:
        return "–" if price is None else words.fee(price) if part.is_fee else words.number(price)

    if before is None or after is None:
        moved = words.t("changes.added" if before is None else "changes.dropped")
    else:
        moved = words.change(before, after) if is_alike and before else "–"
    item = words.t("prices.fee") if part.is_fee else f"{words.t('prices.energy')} {part.band}".strip()
    return code, item, words.unit(unit), written(before), written(after), moved
