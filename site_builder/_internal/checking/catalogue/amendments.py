"""Rules for amendments and repeals, which can be judged only beside the decisions that they name."""

from collections.abc import Iterator, Mapping

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.common_rules import likelier_unit
from site_builder._internal.checking.lists.subject import stated_prices
from site_builder._internal.model.decision import Decision, Schedule, amended_numbers
from site_builder._internal.model.terms import Market
from site_builder._internal.model.timeline import Timeline
from site_builder._internal.reading.document import Document, Where


def check_amendment(
    decision: Decision, held: Mapping[str, Decision], timelines: Mapping[Market, Timeline], document: Document
) -> None:
    if problem := _amends_problem(decision, held):
        document.report(Rule.AMENDMENT, ("amends",), problem)
        return
    for index, number in enumerate(decision.repeals):
        if problem := _repeal_problem(decision, number, held):
            document.report(Rule.AMENDMENT, ("repeals", index), problem)
    if decision.amends is None:
        return
    if decision.only_extends and not decision.schedules:
        message = say(
            "no maximums of {amended} are held for the day before {day}, so this extension sets none",
            amended=decision.amends,
            day=decision.period.first,
        )
        document.report(Rule.UNVERIFIED, ("amends",), message)
    for owner, market in _stated_markets(decision, document):
        schedule, before = decision.schedule_for(market), timelines[market].before(decision)
        if schedule and decision.partial_for(market):
            stands_alone = schedule.incomplete and not (before and before.schedule.incomplete)
            _check_partial(document, owner, schedule, decision.amends, stands_alone)
        elif schedule and before:
            _check_nothing_dropped(document, owner, market, before.schedule, schedule)


def _stated_markets(decision: Decision, document: Document) -> Iterator[tuple[Where, Market]]:
    for index, schedule in enumerate(document.data.get("schedules", ())):
        yield from ((("schedules", index), Market(decision.commodity, group)) for group in schedule["customers"])


def _amends_problem(decision: Decision, held: Mapping[str, Decision]) -> str | None:
    if decision.number in amended_numbers(decision, held):
        return say("{number} amends itself, directly or through other decisions", number=decision.number)
    amended = held.get(decision.amends or "")
    if amended and amended.issued > decision.issued and amended.commodity == decision.commodity:
        return say(
            "{number} was issued on {day}, after this amendment of it", number=amended.number, day=amended.issued
        )
    return _other_commodity(decision, amended)


def _repeal_problem(decision: Decision, number: str, held: Mapping[str, Decision]) -> str | None:
    if number in (decision.number, *amended_numbers(decision, held)):
        return say("a decision can repeal neither itself nor one that it amends")
    repealed = held.get(number)
    if repealed and repealed.issued > decision.issued:
        return say("{number} was issued on {day}, after this repeal of it", number=number, day=repealed.issued)
    return _other_commodity(decision, repealed)


def _other_commodity(decision: Decision, named: Decision | None) -> str | None:
    if named is None or named.commodity == decision.commodity:
        return None
    return say(
        "{number} is a decision on {other}, and this one is on {commodity}",
        number=named.number,
        other=named.commodity,
        commodity=decision.commodity,
    )


def _check_partial(document: Document, owner: Where, schedule: Schedule, amended: str, stands_alone: bool) -> None:
    stated = document.mapping(*owner)
    needed = ["covers", *(["unit"] if any("energy" in tariff for tariff in stated["tariffs"].values()) else [])]
    missing = [key for key in needed if stands_alone and key not in stated]
    if schedule.incomplete:
        message = say(
            "no whole schedule of {amended} is held for these days, so only the prices named here are known",
            amended=amended,
        )
        document.report_key(Rule.UNVERIFIED, (*owner, "partial"), message)
    for key in missing:
        message = say("the schedule lacks {key}, and {amended} is not held to take it from", key=key, amended=amended)
        document.report(Rule.MISSING_KEY, owner, message)
    for fragment in () if schedule.incomplete else schedule.fragments:
        message = say(
            "{code} is not a tariff of {amended}; correct the code, or give a new tariff its monthly_fee",
            code=fragment.code,
            amended=amended,
        )
        document.report_key(Rule.UNKNOWN_TARIFF, (*owner, "tariffs", fragment.code), message, tariff=fragment.code)
    # A maximum read in the wrong unit would let a price a thousand times too high pass.
    for price in () if "unit" in stated or missing else stated_prices(document, owner):
        if not price.part.is_fee and likelier_unit(price.value, schedule.unit):
            message = say(
                "{price} is unlikely in {unit}, the unit of {amended}; give this schedule a unit of its own",
                price=price.value,
                unit=schedule.unit,
                amended=amended,
            )
            document.report(Rule.MISSING_KEY, price.where, message)


def _check_nothing_dropped(document: Document, owner: Where, market: Market, before: Schedule, after: Schedule) -> None:
    dropped = [
        tariff.code
        for tariff in before.tariffs
        if not any(after.tariff(code) or code in after.uncapped for code in tariff.spellings)
    ]
    if dropped:
        message = say(
            "this amendment replaces the whole schedule for {market}, and so drops {codes}; "
            "if it changes only the tariffs that it names, add `partial: true`",
            market=market,
            codes=", ".join(dropped),
        )
        document.report_key(Rule.TARIFFS_DROPPED, (*owner, "tariffs"), message)
