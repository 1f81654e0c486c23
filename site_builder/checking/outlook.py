"""Warnings for a list that is within its maximums but may not stay lawful."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from site_builder.checking.subject import StatedPrice, Subject
from site_builder.findings import Rule
from site_builder.model.government_caps import GovernmentCap
from site_builder.model.money import convert, plain, trimmed

NOTICE_DAYS = 60


def ends_soon(last_day: date, today: date) -> bool:
    return 0 <= (last_day - today).days <= NOTICE_DAYS


def check_government_caps(subject: Subject, caps: Sequence[GovernmentCap]) -> None:
    if subject.covers == "supply-and-network":
        return
    for cap in caps:
        if not cap.applies(subject.market, subject.period):
            continue
        for price in subject.prices:
            limit, basis = _capped(subject, cap, price)
            if limit is not None and price.value > limit:
                message = (
                    f"{price}, above the government cap of {trimmed(limit)}{basis} that customers paid "
                    f"from {cap.period.shared_with(subject.period)} under {cap.source.title.en}"
                )
                subject.document.report(Rule.GOVERNMENT_CAP, price.where, message, **price.details, cap=trimmed(limit))


def _capped(subject: Subject, cap: GovernmentCap, price: StatedPrice) -> tuple[Decimal | None, str]:
    if price.part.is_fee:
        return cap.monthly_fee, ""
    approved = (ruling.schedule.tariff(price.code) for ruling in subject.rulings)
    codes = [price.code, *(code for tariff in approved if tariff for code in tariff.codes)]
    energy = cap.energy_cap(subject.ico, codes, subject.timeline)
    if energy is None:
        return None, ""
    basis = f" (its base is taken from: {energy.reported_in.title.en})" if energy.reported_in else ""
    return convert(energy.per_kwh, "EUR/kWh", subject.unit), basis


def check_lower_maximums_ahead(subject: Subject) -> None:
    later = [
        r for r in subject.timeline if r.period.first > subject.period.last and r.schedule.covers == subject.covers
    ]
    if not later:
        return
    for price in subject.prices:
        for ruling in later:
            tariff = ruling.schedule.tariff(price.code)
            maximum = tariff.ceiling_for(price.part) if tariff else None
            if maximum is not None and not price.part.is_fee:
                maximum = convert(maximum, ruling.schedule.unit, subject.unit)
            if maximum is not None and price.value > maximum:
                number = ruling.decision.number
                message = (
                    f"{price}; from {ruling.period.first} decision {number} lowers its maximum to {plain(maximum)}"
                )
                details = price.details | {"maximum": plain(maximum), "decision": number}
                subject.document.report(Rule.LOWER_MAXIMUM_AHEAD, price.where, message, **details)
                break


def check_decision_ending(subject: Subject, today: date) -> None:
    if not subject.rulings or subject.period.last < today:
        return
    last = max(subject.rulings, key=lambda ruling: ruling.period.last)
    if ends_soon(last.period.last, today):
        number = last.decision.number
        message = f"decision {number} ends on {last.period.last}; prices after that day need the next decision"
        subject.document.report(Rule.DECISION_ENDING, ("valid_through",), message, decision=number)
