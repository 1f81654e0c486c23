"""Warnings for a list that is within its maximums but may not stay lawful."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say, spoken_language
from site_builder._internal.checking.lists.first_year import with_longer_life
from site_builder._internal.checking.lists.subject import StatedPrice, Subject
from site_builder._internal.model.aid import with_unknown_aid
from site_builder._internal.model.decision import Ruling, rulings_during
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.money import convert, plain, trimmed
from site_builder._internal.model.period import OPEN, Period, merged
from site_builder._internal.model.terms import Source

NOTICE_DAYS = 60


def ends_soon(last_day: date, today: date) -> bool:
    return 0 <= (last_day - today).days <= NOTICE_DAYS


class _Limit(NamedTuple):
    """What a government cap allows one price to be on some days."""

    amount: Decimal
    days: Period
    reported_in: Source | None = None


def check_government_caps(subject: Subject, caps: Sequence[GovernmentCap], today: date | None = None) -> None:
    aid = bool(subject.document.data.get("aid"))
    # A cap limits supply alone, so it cannot be set against a price that includes the network.
    comparable = [] if subject.covers == "supply-and-network" else subject.prices
    for cap in with_unknown_aid(caps) if aid else caps:
        if not cap.applies(subject.market, subject.period, aid):
            continue
        if cap.only_with_aid and not any(any(_limits(subject, cap, p)) for p in comparable if not p.part.is_fee):
            _report_unknown_aid(subject, cap, today)
        for price in comparable:
            exceeded = [limit for limit in _limits(subject, cap, price) if price.value > limit.amount]
            if exceeded:
                lowest = min(limit.amount for limit in exceeded)
                alike = [limit for limit in exceeded if limit.amount == lowest]
                message = _above_cap(price, cap, alike[0]._replace(days=merged(limit.days for limit in alike)[0]))
                subject.document.report(Rule.GOVERNMENT_CAP, price.where, message, **price.details, cap=trimmed(lowest))


def _report_unknown_aid(subject: Subject, cap: GovernmentCap, today: date | None) -> None:
    """Days with no decision are reported as such already."""
    # A list that holds until further notice may well be replaced before days that are still far off.
    is_open = subject.document.data.get("valid_through") == OPEN
    if today and is_open and (cap.period.first - max(today, subject.period.first)).days > NOTICE_DAYS:
        return
    ruled = merged(days for days, ruling in subject.stretches if ruling)
    for days in filter(cap.period.overlaps, ruled):
        message = say(
            "the list is for households with energy aid, and the price with aid is not known from {days} ({law}); "
            "those days were held only to the maximums without aid, so they are not verified",
            days=days.shared_with(cap.period),
            law=_cited(cap.source),
        )
        subject.document.report(Rule.UNVERIFIED, ("aid",), message)


def _limits(subject: Subject, cap: GovernmentCap, price: StatedPrice) -> Iterator[_Limit]:
    days = cap.period.shared_with(subject.period)
    if price.part.is_fee:
        if cap.monthly_fee is not None:
            yield _Limit(cap.monthly_fee, days)
        return
    approved = (ruling.schedule.tariff(price.code) for ruling in subject.rulings)
    codes = [price.code, *(code for tariff in approved if tariff for code in tariff.codes)]
    if energy := cap.energy_cap(subject.ico, codes, subject.timeline):
        yield _Limit(convert(energy.per_kwh, "EUR/kWh", subject.unit), days, energy.reported_in)
    for stretch, ruling in rulings_during(days, subject.timeline):
        maximum = _maximum(subject, ruling, price) if ruling and ruling.schedule.covers == "supply" else None
        if maximum is not None and (capped := cap.less_than(maximum, subject.unit)) is not None:
            yield _Limit(capped, stretch)


def _maximum(subject: Subject, ruling: Ruling, price: StatedPrice) -> Decimal | None:
    tariff = ruling.schedule.tariff(price.code)
    maximum = tariff.ceiling_for(price.part) if tariff else None
    return maximum if maximum is None or price.part.is_fee else convert(maximum, ruling.schedule.unit, subject.unit)


def _above_cap(price: StatedPrice, cap: GovernmentCap, limit: _Limit) -> str:
    blanks = {"price": price, "cap": Decimal(trimmed(limit.amount)), "days": limit.days, "law": _cited(cap.source)}
    if cap.below_maximum is not None and not price.part.is_fee:
        blanks |= {"less": cap.below_maximum, "unit": cap.unit}
        if cap.only_with_aid:
            return say(
                "{price}, above {cap}, the maximum less the energy aid of {less} {unit}, from {days} under {law}",
                **blanks,
            )
        return say(
            "{price}, above the government cap of {cap}, the maximum less {less} {unit}, from {days} under {law}",
            **blanks,
        )
    if limit.reported_in:
        return say(
            "{price}, above the government cap of {cap} (its base is taken from: {base}) "
            "that customers paid from {days} under {law}",
            **blanks,
            base=_cited(limit.reported_in),
        )
    return say("{price}, above the government cap of {cap} that customers paid from {days} under {law}", **blanks)


def _cited(source: Source) -> str:
    title = source.title.in_language(spoken_language())
    return say("{title} (second-hand)", title=title) if source.second_hand else title


def check_lower_maximums_ahead(subject: Subject) -> None:
    later = [
        r for r in subject.timeline if r.period.first > subject.period.last and r.schedule.covers == subject.covers
    ]
    if not later:
        return
    for price in subject.prices:
        present = [_maximum(subject, ruling, price) for ruling in subject.rulings]
        for ruling in later:
            maximum = _maximum(subject, ruling, price)
            if maximum is not None and price.value > maximum and maximum not in present:
                number = ruling.decision.number
                message = say(
                    "{price}; from {day} decision {number} lowers its maximum to {maximum}",
                    price=price,
                    day=ruling.period.first,
                    number=number,
                    maximum=maximum,
                )
                details = price.details | {"maximum": plain(maximum), "decision": number}
                subject.document.report(Rule.LOWER_MAXIMUM_AHEAD, price.where, message, **details)
                break


def check_decision_ending(subject: Subject, today: date) -> None:
    if not subject.rulings or subject.period.last < today:
        return
    last = [ruling for _, ruling in subject.stretches if ruling][-1]
    if ends_soon(last.period.last, today):
        number = last.decision.number
        message = say(
            "decision {number} ends on {day}; prices after that day need the next decision",
            number=number,
            day=last.period.last,
        )
        message = with_longer_life(message, last, subject.supplier)
        subject.document.report(Rule.DECISION_ENDING, ("valid_through",), message, decision=number)


def check_list_ended(subject: Subject, today: date) -> None:
    """A pass for days long past must not be taken for a pass today."""
    if subject.period.last < today and "valid_through" not in subject.document.data and subject.document.is_sound:
        number = subject.rulings[0].decision.number
        message = say(
            "the list gives no last day, so it was checked only through {day}, when decision {number} ended; "
            "give its last day, or `open` if it still applies",
            day=subject.period.last,
            number=number,
        )
        message = with_longer_life(message, subject.rulings[-1], subject.supplier)
        subject.document.report(Rule.LIST_ENDED, ("valid_from",), message, decision=number)
