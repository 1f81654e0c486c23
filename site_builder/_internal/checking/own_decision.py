"""A supplier's own copy of a decision, which nobody has reviewed, and how it differs from the catalogue's."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.base.messages import say, written
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.money import FEE_UNIT, convert
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import UNITS, Customers


class Maximum(NamedTuple):
    """`place` is None for a maximum that an amendment lets stand."""

    customers: tuple[Customers, ...]
    code: str
    part: Part
    value: Decimal
    unit: str
    place: Place | None


class OwnDecision(NamedTuple):
    """Where the catalogue holds the number, it rules, and the copy is only compared with it."""

    path: str
    decision: Decision
    supplier_name: str
    maximums: tuple[Maximum, ...]
    is_held: bool = False
    differences: tuple[str, ...] = ()


# By customer group, tariff and price.
Places = Mapping[tuple[str, str, Part], Place]


def maximums_in(decision: Decision, places: Places) -> Iterator[Maximum]:
    for schedule in decision.schedules:
        for tariff in schedule.tariffs:
            for part, value in tariff.prices():
                place = places.get((schedule.customers[0], tariff.code, part))
                unit = FEE_UNIT if part.is_fee else schedule.unit
                yield Maximum(schedule.customers, tariff.code, part, value, unit, place)


def differences(copy: Decision, held: Decision) -> Iterator[str]:
    terms: list[tuple[str, object, object]] = [
        (say("the days"), copy.period, held.period),
        (say("the commodity"), copy.commodity, held.commodity),
    ]
    for market in dict.fromkeys([*copy.markets, *held.markets]):
        own, theirs = copy.schedule_for(market), held.schedule_for(market)
        if own and theirs:
            terms.append((say("what the prices cover ({market})", market=market), own.covers, theirs.covers))
    for what, in_copy, in_catalogue in terms:
        if in_copy != in_catalogue:
            yield _difference(what, written(in_copy), written(in_catalogue))
    copied, kept = _by_price(copy, held), _by_price(held, held)
    for key in dict.fromkeys([*copied, *kept]):
        one, other = copied.get(key), kept.get(key)
        if one is None or other is None or _per_kwh(one) != _per_kwh(other):
            group, code, part = key
            yield _difference(f"{code} {written(part)} ({written(group)})", _shown(one), _shown(other))


def _by_price(decision: Decision, held: Decision) -> dict[tuple[str, str, Part], Maximum]:
    """Under the catalogue's codes, since the copy may spell one as an alias."""
    codes = {spelling: t.code for schedule in held.schedules for t in schedule.tariffs for spelling in t.spellings}
    return {
        (group, codes.get(maximum.code, maximum.code), maximum.part): maximum
        for maximum in maximums_in(decision, {})
        for group in maximum.customers
    }


def _per_kwh(maximum: Maximum) -> Decimal:
    return convert(maximum.value, UNITS[maximum.unit == UNITS[1]], UNITS[0])


def _shown(maximum: Maximum | None) -> str:
    return f"{written(maximum.value)} {written(maximum.unit)}" if maximum else say("none")


def _difference(what: str, in_copy: str, in_catalogue: str) -> str:
    return say("{what}: {copy} in your copy, {held} in the catalogue", what=what, copy=in_copy, held=in_catalogue)
