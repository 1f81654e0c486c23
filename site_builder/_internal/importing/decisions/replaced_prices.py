"""Finds the price that an amendment's words replace in the decision that it amends, and drafts the change."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import (
    Found,
    FoundDocument,
    FoundSchedule,
    FoundTariff,
    Remark,
    Replacement,
    missing,
)
from site_builder._internal.model.decision import Ruling, Schedule
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.tariff import FEE, Part, Tariff
from site_builder._internal.model.terms import UNITS

# For each customer group, what the amended decision sets when the amendment starts.
Standing = Mapping[str, Ruling]


def terms_as_in(ruling: Ruling) -> dict[str, Found]:
    schedule = ruling.schedule
    terms = {"covers": schedule.covers, "part_month": schedule.part_month, "unit": schedule.unit}
    return {key: as_in(ruling, str(value)) for key, value in terms.items() if schedule.clauses.get(key) != ""}


def as_in(ruling: Ruling, value: str) -> Found:
    return Found(value, say("as in {number}", number=ruling.decision.number))


def groups_as_in(rulings: Standing) -> Found:
    return as_in(next(iter(rulings.values())), f"[{', '.join(rulings)}]")


def apply_replacement(found: FoundDocument, change: Replacement, standing: Standing) -> None:
    named = change.customers.value.split(", ") if change.customers else list(standing)
    rulings = {group: standing[group] for group in named if group in standing}
    targets = [(ruling, *target) for ruling in rulings.values() for target in _targets(change, ruling.schedule)]
    reached = {code for _, tariff, _ in targets for code in tariff.codes}
    if not targets or {code.value for code in change.codes} - reached:
        _apply_unchecked(found, change, is_held=bool(standing))
        return
    places = {(ruling.schedule.customers, tariff.code, part) for ruling, tariff, part in targets}
    is_plain = change.is_everywhere or len(places) == max(len(change.codes), 1)
    doubt = "" if is_plain else say("the words fit several prices; check which is meant")
    for before, tariff, part in targets:
        customers = groups_as_in({group: each for group, each in rulings.items() if each.schedule == before.schedule})
        customers = change.customers._replace(value=customers.value) if change.customers else customers
        schedule = _partial_schedule(found, customers, change, terms_as_in(before))
        _replace(schedule, change._replace(new=change.new.doubted(doubt)), before, tariff, part)


def keep_other_prices(own: FoundTariff, tariff: Tariff, before: Ruling, unit: str) -> None:
    """One price for all hours takes the place of those for the bands, and the other way round."""
    is_banded = {bool(part.band) for part in own.net if not part.is_fee}
    for part, kept in tariff.prices():
        if part.is_fee or is_banded <= {bool(part.band)}:
            own.net.setdefault(part, as_in(before, _converted(plain(kept), part, before.schedule.unit, unit)))


def _replace(schedule: FoundSchedule, change: Replacement, before: Ruling, tariff: Tariff, part: Part) -> None:
    stated = next((code for code in change.codes if code.value in tariff.codes), as_in(before, ""))
    own, unit = _tariff_in(schedule, stated, tariff.code), schedule.facts["unit"].value
    keep_other_prices(own, tariff, before, unit)
    price = _checked(change, dict(tariff.prices())[part], part, before)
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
