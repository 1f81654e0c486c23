"""Completes an amendment from the decision that it amends, and marks what does not agree with that decision."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from site_builder._internal.base.messages import say
from site_builder._internal.importing.doubts import Remark
from site_builder._internal.importing.found import (
    Found,
    FoundDocument,
    FoundSchedule,
    FoundTariff,
    Replacement,
    missing,
)
from site_builder._internal.model.decision import Decision, Ruling, Schedule, amended_numbers, ruling_on
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.tariff import FEE, Part, Tariff
from site_builder._internal.model.terms import MARKETS, UNITS
from site_builder._internal.model.timeline import rulings_in

# For each customer group, what the amended decision sets when the amendment starts.
Standing = Mapping[str, Ruling]
# The clauses of a schedule whose rule for part months is a stand-in, which no amendment may take over.
GUESSED_PART_MONTH = {"part_month": ""}


def complete_amendment(found: FoundDocument, held: Mapping[str, Decision]) -> None:
    """`held` are the supplier's other decisions, by number."""
    amends = found.facts["amends"].value
    issued = found.facts["issued"].value or "9999"
    family = [d for d in held.values() if amends in (d.number, *amended_numbers(d, held)) and str(d.issued) <= issued]
    family += (
        [held[number] for number in amended_numbers(held[amends], held) if number in held] if amends in held else []
    )
    standing = _standing(found, family)
    _complete_days(found, family)
    for schedule in found.schedules:
        _complete_schedule(found, schedule, standing)
    for change in found.changes:
        _apply(found, change, standing)
    if not family and (found.changes or found.doubts or not found.facts["valid_through"].value):
        doubt = say("{number} is not held; import it first, or pass it as --decision too", number=amends or "?")
        found.doubts.append(Remark(doubt, found.facts["amends"].place, minor=not found.changes and _are_minor(found)))
    leans = not found.schedules or any("partial" in schedule.facts for schedule in found.schedules)
    named = found.facts.get("earlier_amendments")
    if leans and standing and named and (absent := [n for n in _items(named) if n not in held]):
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
        holders = {g: r for g, r in standing.items() if all(map(r.schedule.tariff, codes))}
        if len({ruling.schedule.customers for ruling in holders.values()}) == 1:
            facts["customers"] = _groups_as_in(holders)
    before = next((standing[group] for group in _items(facts["customers"]) if group in standing), None)
    if before is None:
        return
    for key, value in _terms_of(before.schedule).items():
        if not facts.get(key, Found("")).value:
            facts[key] = _as_in(before, value)
    for tariff in schedule.tariffs:
        if same := before.schedule.tariff(tariff.code.value):
            _keep_band(tariff, same, before)
            tariff.dynamic = tariff.dynamic or (_as_in(before, "true") if same.dynamic else None)
    dropped = [tariff.code for tariff in before.schedule.tariffs if not set(tariff.codes) & set(codes)]
    if "partial" in facts:
        if not facts["part_month"].value:
            del facts["part_month"]
        return
    _keep_limits(facts, before)
    if dropped:
        doubt = say(
            "{number} also has {codes}; if they stay, add partial: true",
            number=before.decision.number,
            codes=", ".join(dropped),
        )
        found.doubts.append(Remark(doubt, facts["customers"].place))


def _terms_of(schedule: Schedule) -> dict[str, str]:
    terms = {"covers": schedule.covers, "part_month": schedule.part_month, "unit": schedule.unit}
    return {key: str(value) for key, value in terms.items() if schedule.clauses.get(key) != ""}


def _keep_limits(facts: dict[str, Found], before: Ruling) -> None:
    """A table that is replaced whole leaves the conditions as they were."""
    schedule = before.schedule
    limits = [
        f"{group}: {{max_annual_kwh: {plain(limit.max_annual_kwh)}}}"
        for group, limit in schedule.eligibility.items()
        if group in _items(facts["customers"])
    ]
    if limits:
        facts.setdefault("eligibility", _as_in(before, f"{{{', '.join(limits)}}}"))
    if schedule.uncapped:
        facts.setdefault("uncapped", _as_in(before, f"[{', '.join(schedule.uncapped)}]"))
    if overflow := schedule.overflow:
        facts.setdefault("overflow", _as_in(before, f"{{above: {plain(overflow.above)}, tariff: {overflow.tariff}}}"))


def _keep_band(tariff: FoundTariff, same: Tariff, before: Ruling) -> None:
    if same.annual_kwh and not tariff.annual_kwh:
        edges = {"above": same.annual_kwh.above, "through": same.annual_kwh.through}
        tariff.annual_kwh = {end: _as_in(before, plain(kwh)) for end, kwh in edges.items() if kwh is not None}
        if tariff.code.is_minor:
            tariff.code = tariff.code._replace(doubt="", is_minor=False)


def _as_in(ruling: Ruling, value: str) -> Found:
    return Found(value, say("as in {number}", number=ruling.decision.number))


def _groups_as_in(rulings: Standing) -> Found:
    return _as_in(next(iter(rulings.values())), f"[{', '.join(rulings)}]")


def _apply(found: FoundDocument, change: Replacement, standing: Standing) -> None:
    named = change.customers.value.split(", ") if change.customers else list(standing)
    targets = [(g, *target) for g in named if g in standing for target in _targets(change, standing[g].schedule)]
    if not targets or {code.value for code in change.codes} - {c for _, tariff, _ in targets for c in tariff.codes}:
        _apply_unchecked(found, change, is_held=bool(standing))
        return
    places = {(standing[group].schedule.customers, tariff.code, part) for group, tariff, part in targets}
    is_plain = change.is_everywhere or len(places) == max(len(change.codes), 1)
    for group, tariff, part in targets:
        before = standing[group]
        sharing = {g: r for g, r in standing.items() if r.schedule == before.schedule and g in named}
        customers = _groups_as_in(sharing)
        if change.customers:
            customers = change.customers._replace(value=customers.value)
        terms = {key: _as_in(before, value) for key, value in _terms_of(before.schedule).items()}
        schedule = _partial_schedule(found, customers, change, terms)
        own = _tariff_in(
            schedule, next((c for c in change.codes if c.value in tariff.codes), _as_in(before, "")), tariff.code
        )
        price = _checked(change, dict(tariff.prices())[part], part, before)
        price = price if is_plain else price.doubted(say("the words fit several prices; check which is meant"))
        unit = schedule.facts["unit"].value
        for each, kept in tariff.prices():
            own.net.setdefault(each, _as_in(before, _converted(plain(kept), each, before.schedule.unit, unit)))
        own.net[part] = price._replace(value=_converted(price.value, part, change.unit or before.schedule.unit, unit))


def _targets(change: Replacement, schedule: Schedule) -> Iterator[tuple[Tariff, Part]]:
    """The prices that the words may mean. Of several in a tariff, the former price tells which."""
    tariffs = [schedule.tariff(code.value) for code in change.codes] if change.codes else schedule.tariffs
    for tariff in filter(None, tariffs):
        fitting = {
            part: price
            for part, price in tariff.prices()
            if change.part.field in ("", part.field) and (change.part.band in ("", part.band))
        }
        same = [part for part, price in fitting.items() if _is_former(change, price, part, schedule)]
        yield from ((tariff, part) for part in same or (fitting if change.codes else ()))


def _is_former(change: Replacement, price: Decimal, part: Part, schedule: Schedule) -> bool:
    former = change.old and _converted(change.old.value, part, change.unit or schedule.unit, schedule.unit)
    return bool(former) and Decimal(former or 0) == price


def _checked(change: Replacement, held: Decimal, part: Part, before: Ruling) -> Found:
    if change.old is None or _is_former(change, held, part, before.schedule):
        return change.new
    return change.new.doubted(
        say(
            "it replaces {former}, but {number} has {held}",
            former=change.old.typed,
            number=before.decision.number,
            held=held,
        )
    )


def _converted(price: str, part: Part, written: str, wanted: str) -> str:
    if part.is_fee or written == wanted or not price:
        return price
    return plain(convert(Decimal(price), *(UNITS if written == UNITS[0] else (UNITS[1], UNITS[0]))))


def _apply_unchecked(found: FoundDocument, change: Replacement, *, is_held: bool) -> None:
    """With no price to replace, the draft holds what the words say, and a mark."""
    number = found.facts["amends"].value
    if is_held:
        doubt = say("{number} has no such price to replace", number=number)
    else:
        doubt = say("{number} is not held for these days, so what this replaces is unknown", number=number)
    if not change.codes:
        doubt = say(
            "{place} sets {price}, but for which tariff is unknown", place=change.new.origin, price=change.new.typed
        )
        found.doubts.append(Remark(doubt, change.new.place))
        return
    customers = change.customers._replace(value=f"[{change.customers.value}]") if change.customers else None
    terms = {"unit": change.new._replace(value=change.unit, doubt="")} if change.unit else {}
    schedule = _partial_schedule(found, customers or missing(say("the customers, such as household")), change, terms)
    for code in change.codes:
        part = FEE if change.part.is_fee else Part("energy", change.part.band)
        _tariff_in(schedule, code, code.value).net[part] = change.new.doubted(doubt)


def _partial_schedule(
    found: FoundDocument, customers: Found, change: Replacement, terms: dict[str, Found]
) -> FoundSchedule:
    schedule = next((each for each in found.schedules if each.facts["customers"].value == customers.value), None)
    if schedule is None:
        schedule = FoundSchedule({"customers": customers, "partial": change.new._replace(value="true", doubt="")}, [])
        found.schedules.append(schedule)
    schedule.facts |= terms | schedule.facts
    return schedule


def _tariff_in(schedule: FoundSchedule, stated: Found, code: str) -> FoundTariff:
    tariff = next((each for each in schedule.tariffs if each.code.value == code), None)
    if tariff is None:
        tariff = FoundTariff(stated._replace(value=code))
        schedule.tariffs.append(tariff)
    return tariff
