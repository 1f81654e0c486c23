"""Completes an amendment from the decision that it amends, and marks what does not agree with that decision."""

from collections.abc import Mapping
from datetime import date

from site_builder._internal.base.messages import say
from site_builder._internal.importing.decisions.replaced_prices import (
    Standing,
    apply_replacement,
    as_in,
    groups_as_in,
    keep_other_prices,
    terms_as_in,
)
from site_builder._internal.importing.found import (
    Found,
    FoundDocument,
    FoundSchedule,
    FoundTariff,
    Remark,
)
from site_builder._internal.model.decision import Decision, Ruling, amended_numbers, ruling_on
from site_builder._internal.model.money import plain
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.tariff import Part, Tariff
from site_builder._internal.model.terms import MARKETS
from site_builder._internal.model.timeline import rulings_in

# The clauses of a schedule whose rule for part months is a stand-in, which no amendment may take over.
GUESSED_PART_MONTH = {"part_month": ""}


def complete_amendment(found: FoundDocument, held: Mapping[str, Decision]) -> None:
    """`held` are the supplier's other decisions, by number."""
    family = family_of(found.facts["amends"].value, found.facts["issued"].value or "9999", held)
    standing = _standing(found, family)
    _complete_days(found, family)
    for schedule in found.schedules:
        _complete_schedule(found, schedule, standing)
    for change in found.changes:
        apply_replacement(found, change, standing)
    if not family:
        _ask_for_the_amended(found)
    if standing:
        _doubt_absent_amendments(found, held)


def family_of(amends: str, issued: str, held: Mapping[str, Decision]) -> list[Decision]:
    """The amended decision, those that it amends in turn, and its amendments up to the day of issue."""
    later = [d for d in held.values() if amends in (d.number, *amended_numbers(d, held)) and str(d.issued) <= issued]
    earlier = amended_numbers(held[amends], held) if amends in held else []
    return later + [held[number] for number in earlier if number in held]


def _ask_for_the_amended(found: FoundDocument) -> None:
    amends = found.facts["amends"]
    if found.changes or found.doubts or not found.facts["valid_through"].value:
        doubt = say("{number} is not held; import it first, or pass it as --decision too", number=amends.value or "?")
        found.doubts.append(Remark(doubt, amends.place, minor=not found.changes and _are_minor(found)))


def _doubt_absent_amendments(found: FoundDocument, held: Mapping[str, Decision]) -> None:
    lets_prices_stay = not found.schedules or any("partial" in schedule.facts for schedule in found.schedules)
    named = found.facts.get("earlier_amendments")
    if lets_prices_stay and named and (absent := [number for number in _items(named) if number not in held]):
        doubt = say("{numbers} is not held, so the prices that stay may be out of date", numbers=", ".join(absent))
        found.facts["earlier_amendments"] = named.doubted(doubt)


def _are_minor(found: FoundDocument) -> bool:
    are_minor = all(isinstance(doubt, Remark) and doubt.is_minor for doubt in found.doubts)
    return are_minor and bool(found.facts["valid_through"].value)


def _items(listed: Found) -> list[str]:
    return [item for item in listed.value.strip("[]").split(", ") if item]


def _standing(found: FoundDocument, family: list[Decision]) -> Standing:
    if not found.facts["valid_from"].value:
        return {}
    first = date.fromisoformat(found.facts["valid_from"].value)
    timelines = {m.customers: rulings_in(m, family) for m in MARKETS if m.commodity == found.facts["commodity"].value}
    rulings = {group: ruling_on(first, each) or ruling_on(first - ONE_DAY, each) for group, each in timelines.items()}
    return {group: ruling for group, ruling in rulings.items() if ruling}


def _complete_days(found: FoundDocument, family: list[Decision]) -> None:
    if not family:
        return
    latest = max(family, key=lambda decision: decision.period.last)
    first, last, end = found.facts["valid_from"], found.facts["valid_through"], latest.period.last
    if not last.value and not last.origin and first.value <= str(end):
        found.facts["valid_through"] = Found(str(end), say("as in {number}", number=latest.number))
    elif not first.origin and last.value > str(end) and not (found.schedules or found.changes):
        found.facts["valid_from"] = Found(str(end + ONE_DAY), say("as in {number}", number=latest.number))
    elif found.former_end and found.former_end.value != str(end):
        doubt = say(
            "it replaces {former}, but {number} ends on {day}",
            former=found.former_end.typed,
            number=latest.number,
            day=end,
        )
        found.facts["valid_through"] = last.doubted(doubt)
    elif found.former_end and (found.schedules or found.changes) and len(latest.markets) > 1:
        found.facts["valid_through"] = last.doubted(say("check that each customer group has a schedule for these days"))


def _complete_schedule(found: FoundDocument, schedule: FoundSchedule, standing: Standing) -> None:
    facts, codes = schedule.facts, [tariff.code.value for tariff in schedule.tariffs]
    if not facts["customers"].value:
        facts["customers"] = _only_holders(codes, standing) or facts["customers"]
    before = next((standing[group] for group in _items(facts["customers"]) if group in standing), None)
    if before is None:
        _take_common_terms(schedule, standing)
        return
    _keep_terms(schedule, before)
    if "partial" in facts:
        if not facts["part_month"].value:
            del facts["part_month"]
        return
    _keep_limits(facts, before)
    if dropped := [tariff.code for tariff in before.schedule.tariffs if set(tariff.codes).isdisjoint(codes)]:
        doubt = say(
            "{number} also has {codes}; if they stay, add partial: true",
            number=before.decision.number,
            codes=", ".join(dropped),
        )
        found.doubts.append(Remark(doubt, facts["customers"].place))


def _only_holders(codes: list[str], standing: Standing) -> Found | None:
    """The customers of the one schedule that has all these tariffs."""
    holders = {group: ruling for group, ruling in standing.items() if all(map(ruling.schedule.tariff, codes))}
    return groups_as_in(holders) if len({ruling.schedule.customers for ruling in holders.values()}) == 1 else None


def _take_common_terms(schedule: FoundSchedule, standing: Standing) -> None:
    """Customers that an amendment adds come under the conditions that all the others share."""
    others = [terms_as_in(ruling) for ruling in standing.values()]
    for key in ("covers", "part_month"):
        stated = {terms.get(key, Found("")).value: terms.get(key) for terms in others}
        if not schedule.facts[key].value and len(stated) == 1 and (term := stated.popitem()[1]):
            schedule.facts[key] = term


def _keep_terms(schedule: FoundSchedule, before: Ruling) -> None:
    for key, value in terms_as_in(before).items():
        if not schedule.facts.get(key, Found("")).value:
            schedule.facts[key] = value
    for tariff in schedule.tariffs:
        if same := before.schedule.tariff(tariff.code.value):
            _keep_band(tariff, same, before)
            # Where a price is in doubt, another may have been misread rather than left as it was.
            if "partial" in schedule.facts and not any(price.doubt for price in tariff.net.values()):
                _doubt_lost_bands(tariff, same, before)
                keep_other_prices(tariff, same, before, schedule.facts["unit"].value)
            tariff.dynamic = tariff.dynamic or (as_in(before, "true") if same.dynamic else None)


def _doubt_lost_bands(tariff: FoundTariff, same: Tariff, before: Ruling) -> None:
    single = tariff.net.get(Part("energy"))
    if single and len(same.energy) > 1:
        doubt = say("{number} has a price for each band; check that this one is for all", number=before.decision.number)
        tariff.net[Part("energy")] = single.doubted(doubt)


def _keep_limits(facts: dict[str, Found], before: Ruling) -> None:
    """A table that is replaced whole leaves the conditions as they were."""
    schedule = before.schedule
    limits = [
        f"{group}: {{max_annual_kwh: {plain(limit.max_annual_kwh)}}}"
        for group, limit in schedule.eligibility.items()
        if group in _items(facts["customers"])
    ]
    if limits:
        facts.setdefault("eligibility", as_in(before, f"{{{', '.join(limits)}}}"))
    if schedule.uncapped:
        facts.setdefault("uncapped", as_in(before, f"[{', '.join(schedule.uncapped)}]"))
    if overflow := schedule.overflow:
        facts.setdefault("overflow", as_in(before, f"{{above: {plain(overflow.above)}, tariff: {overflow.tariff}}}"))


def _keep_band(tariff: FoundTariff, same: Tariff, before: Ruling) -> None:
    if same.annual_kwh and not tariff.annual_kwh:
        edges = {"above": same.annual_kwh.above, "through": same.annual_kwh.through}
        tariff.annual_kwh = {end: as_in(before, plain(kwh)) for end, kwh in edges.items() if kwh is not None}
        if tariff.code.is_minor:
            tariff.code = tariff.code._replace(doubt="", is_minor=False)
