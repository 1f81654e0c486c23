"""A decision's page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.model.amendments import originals, price_changes
from site_builder._internal.model.decision import Decision, Ruling, Schedule, rulings_during
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.partial_schedule import PartialTariff
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site, caps_during
from site_builder._internal.site.pages.changes import changes_in
from site_builder._internal.site.render.charts import Chart, cost_chart
from site_builder._internal.site.render.paid_tables import PaidTables, paid_tables
from site_builder._internal.site.render.price_tables import PriceTable, schedule_tables
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording
from site_builder._internal.writing.list_templates import WRITERS, templates_for


class ChainLink(NamedTuple):
    number: str
    held: Decision | None


class _Replacement(NamedTuple):
    """`changed` names the tariffs with new prices, and is None if nothing of the decision stands."""

    market: Market
    days: Period
    number: str
    changed: str | None


class _Shown(NamedTuple):
    schedule: Schedule
    tables: list[PriceTable]
    paid: list[PaidTables]
    chart: Chart | None
    fragments: list[str]


def decision_page(site: Site, supplier: Supplier, decision: Decision, words: Wording) -> Page:
    markets = decision.markets
    days = decision.days_in_force or decision.period
    chain = amendment_chain(decision, supplier)
    set_by = {tariff.set_by for schedule in decision.schedules for tariff in schedule.tariffs}
    held = {each.number: each for each in supplier.decisions}
    return Page(
        path=addresses.decision_path(decision.number),
        template="decision",
        title=words.t("browser.decision", number=decision.number),
        description=f"{supplier.name} · {words.decision_summary(decision)}",
        values={
            "supplier": supplier,
            "decision": decision,
            "schedules": [_shown(site, supplier, decision, each, days, words) for each in decision.schedules],
            "changes": changes_in(site, decision, supplier, words),
            "chain": chain,
            "repealed": [ChainLink(number, held.get(number)) for number in decision.repeals],
            "inherited": [each for each in supplier.decisions if each.number in set_by],
            "ruled_days": ruled_days(decision, supplier),
            "may_last_through": site.catalogue.reference.may_last_through(decision, supplier),
            "amended_days": amended_days(decision, supplier),
            "replacements": list(_replacements(decision, supplier, words)),
            "caps": caps_during(site, markets, days),
            "templates": templates_for(supplier, decision, None),
            "suffixes": list(WRITERS),
            "price_lists": _lists_under(decision, supplier),
        },
        data_file=decision.file,
        api_file=f"decisions/{decision.slug}.json",
        body=" ".join(words.text(text) for text in (decision.note, decision.conditions) if text),
    )


def _lists_under(decision: Decision, supplier: Supplier) -> list[PriceList]:
    """Those with a day on which the decision sets their maximums."""

    def is_under(price_list: PriceList) -> bool:
        timeline = supplier.rulings[price_list.market]
        return any(_rules(ruling, decision) and ruling.period.overlaps(price_list.period) for ruling in timeline)

    return [each for each in supplier.price_lists if each.market in decision.markets and is_under(each)]


def _shown(
    site: Site, supplier: Supplier, decision: Decision, schedule: Schedule, days: Period, words: Wording
) -> _Shown:
    taxes = site.catalogue.taxes
    markets = [Market(decision.commodity, group) for group in schedule.customers]
    # What a partial amendment lets stand can itself change during the amendment's days.
    later = [
        ruling
        for ruling in supplier.rulings[markets[0]]
        if _rules(ruling, decision) and ruling.schedule.tariffs != schedule.tariffs
    ]
    tables = [
        table
        for stretch, ruling in rulings_during(days, later)
        for table in schedule_tables(ruling.schedule if ruling else schedule, stretch, decision.commodity, taxes, words)
    ]
    paid: list[PaidTables] = []
    for market in (each for each in markets if supplier.rulings[each]):
        pricings = [pricing for pricing in site.pricings_of(supplier, market) if pricing.source == decision.number]
        paid += paid_tables(pricings, market, taxes, words)
    # Gas tariffs follow one another by consumption. Those of electricity go with the meter, so no curve compares them.
    is_charted = decision.commodity == "gas" and not paid
    chart = cost_chart(schedule.tariffs, schedule.unit, words) if is_charted else None
    fragments = [line for each in schedule.fragments for line in _fragment_lines(each, schedule, words)]
    return _Shown(schedule, tables if schedule.tariffs else [], paid, chart, fragments)


def _fragment_lines(fragment: PartialTariff, schedule: Schedule, words: Wording) -> Iterator[str]:
    """The maximums that an amendment sets for a tariff whose other prices we do not hold."""
    if "monthly_fee" in fragment.fields:
        fee = words.fee(fragment.fields["monthly_fee"])
        yield f"{fragment.code}, {words.t('prices.fee').lower()}: {fee} {words.unit(FEE_UNIT)}"
    for band, price in fragment.energy.items():
        item = f"{words.t('prices.energy').lower()} {band}".strip()
        yield f"{fragment.code}, {item}: {words.number(price)} {words.unit(schedule.unit)}"


def _rules(ruling: Ruling, decision: Decision) -> bool:
    return ruling.decision.number == decision.number


def ruled_days(decision: Decision, supplier: Supplier) -> list[Period]:
    """The days on which the decision sets the maximums for some of its customers."""
    rulings = (ruling for market in decision.markets for ruling in supplier.rulings[market])
    return supplier.while_supplying(merged(ruling.period for ruling in rulings if _rules(ruling, decision)))


def amended_days(decision: Decision, supplier: Supplier) -> list[Period]:
    """The days on which the decision stands beneath an amendment that changes only a part of it, or extends it."""
    rulings = (ruling for market in decision.markets for ruling in _resting_on(decision, supplier.rulings[market]))
    return supplier.while_supplying(merged(ruling.period for ruling in rulings))


def _resting_on(decision: Decision, timeline: Sequence[Ruling]) -> Iterator[Ruling]:
    is_beneath = False
    for ruling in timeline:
        if _rules(ruling, decision):
            is_beneath = True
            continue
        lets_stand = any(tariff.set_by == decision.number for tariff in ruling.schedule.tariffs)
        is_beneath = ruling.decision.builds_on_another and not ruling.schedule.incomplete and (is_beneath or lets_stand)
        if is_beneath:
            yield ruling


def _replacements(decision: Decision, supplier: Supplier, words: Wording) -> Iterator[_Replacement]:
    days = decision.days_in_force
    for market in decision.markets:
        timeline, own = supplier.rulings[market], decision.schedule_for(market)
        resting = [ruling.period for ruling in _resting_on(decision, timeline)]
        for ruling in timeline:
            if own and ruling.period in resting:
                changed = words.codes(_repriced(own, ruling.schedule))
                yield _Replacement(market, ruling.period, ruling.decision.number, changed)
            elif days and not _rules(ruling, decision) and ruling.period.overlaps(days):
                yield _Replacement(market, ruling.period.shared_with(days), ruling.decision.number, None)


def _repriced(before: Schedule, after: Schedule) -> list[str]:
    return list(dict.fromkeys(change.code for change in price_changes(before, after) if change.before is not None))


def amendment_chain(decision: Decision, supplier: Supplier) -> list[ChainLink]:
    """The original and all its known amendments, oldest first; empty if there are none."""
    held = {each.number: each for each in supplier.decisions}
    original_of = originals(held)
    original = original_of.get(decision.number, decision.number)
    numbers = [original]
    for each in sorted(supplier.decisions, key=lambda each: each.issued):
        if each.amends and original_of[each.number] == original:
            numbers += [*each.earlier_amendments, each.number]
    return [ChainLink(number, held.get(number)) for number in dict.fromkeys(numbers)] if len(numbers) > 1 else []
