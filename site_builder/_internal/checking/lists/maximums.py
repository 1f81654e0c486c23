"""Holds a list to the approved maximums by running each decision's schema over it."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from typing import TYPE_CHECKING

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say, written
from site_builder._internal.checking.cap_schema import tariffs_schema
from site_builder._internal.checking.lists.subject import Subject
from site_builder._internal.checking.lists.tariff_questions import number_in, question_about
from site_builder._internal.model.decision import Ruling, Schedule
from site_builder._internal.model.money import EXACT, convert, plain, trimmed
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import Market, Unit
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.values.models import prices_in

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError


class MaximumsCheck:
    def __init__(self) -> None:
        self._validators: dict[tuple[str, Period, Market, Unit], Draft202012Validator] = {}

    def __call__(self, subject: Subject) -> None:
        for ruling in subject.rulings:
            comparable = subject.covers in (None, ruling.schedule.covers)
            # Supply alone that costs more than the maximum for supply and network together is over it too.
            if not comparable and subject.covers != "supply":
                continue
            for error in self._errors(subject, ruling):
                if error.validator == "maximum":
                    _report_excess(subject, ruling, error)
                elif comparable and error.absolute_path:
                    _report_misfit(subject, ruling, error)
                elif comparable:
                    _report_unknown_tariffs(subject, ruling)
            _report_aliases_given_twice(subject, ruling)

    def _errors(self, subject: Subject, ruling: Ruling) -> Iterable[ValidationError]:
        if _is_plainly_within(subject.document, subject.unit, ruling.schedule):
            return ()
        # Importing it is a good part of the time that `check` takes.
        from jsonschema import Draft202012Validator

        key = (ruling.decision.number, ruling.period, subject.market, subject.unit)
        if key not in self._validators:
            self._validators[key] = Draft202012Validator(tariffs_schema(ruling.schedule, subject.unit))
        errors = self._validators[key].iter_errors(subject.document.mapping("tariffs"))
        return (error for error in errors if error.instance is not None)


def _is_plainly_within(document: Document, unit: Unit, schedule: Schedule) -> bool:
    """Whether each tariff has just the prices of an approved one, and none is higher. The schema judges all else."""
    if schedule.fragments or not document.is_sound:
        return False
    approved = {code: tariff for tariff in schedule.tariffs for code in tariff.codes}
    for code, listed in document.mapping("tariffs").items():
        if code not in approved:
            return False
        stated, maximums = dict(prices_in(listed)), dict(approved[code].prices())
        if stated.keys() != maximums.keys():
            return False
        for part, maximum in maximums.items():
            if stated[part] > (maximum if part.is_fee else convert(maximum, schedule.unit, unit)):
                return False
    return True


def _report_excess(subject: Subject, ruling: Ruling, error: ValidationError) -> None:
    where = ("tariffs", *error.absolute_path)
    price = next(price for price in subject.prices if price.where == where)
    maximum = error.schema["maximum"]  # type: ignore[index]
    approved = ruling.schedule.tariff(price.code)
    is_partly_read = any(finding.rule is Rule.TABLE_LAYOUT for finding in subject.document.findings)
    if is_partly_read and price.part == Part("energy") and approved and len(approved.energy) > 1:
        # It may be VT, with NT in the part that was not read.
        return
    excess = Decimal(trimmed(EXACT.subtract(price.value, maximum)))
    number = ruling.decision.number
    days = merged(days for days, held in subject.stretches if held and held[1:] == ruling[1:])
    subject.document.report(
        Rule.OVER_MAXIMUM,
        where,
        say(
            "{price}, {excess} above the maximum of {maximum} in decision {number} ({days})",
            price=price,
            excess=excess,
            maximum=maximum,
            number=number,
            days=", ".join(map(written, days)),
        ),
        **price.details,
        maximum=plain(maximum),
        excess=plain(excess),
        decision=number,
    )


def _report_unknown_tariffs(subject: Subject, ruling: Ruling) -> None:
    document, schedule, number = subject.document, ruling.schedule, ruling.decision.number
    allowed = [*(code for tariff in schedule.tariffs for code in (tariff.code, *tariff.replaces)), *schedule.uncapped]
    listed = document.mapping("tariffs")
    unknown = [code for code in listed if not schedule.tariff(code) and code not in schedule.uncapped]
    question = question_about(unknown, subject, schedule)
    for code in unknown:
        blanks = {"number": number, "code": code, "market": subject.market, "allowed": ", ".join(allowed)}
        alike = [each for each in allowed if each not in listed and number_in(each) == number_in(code) != ""]
        if len(alike) == 1:
            message = say(
                "decision {number} has no tariff {code} for {market}; allowed: {allowed}. "
                "If {code} is its {alike}, write {alike}, or add {code} to its aliases in the decision's file",
                **blanks,
                alike=alike[0],
            )
        else:
            message = say("decision {number} has no tariff {code} for {market}; allowed: {allowed}", **blanks)
        place = document.place_of(("tariffs", code), key=True)
        document.ask(Rule.UNKNOWN_TARIFF, place, message, question, tariff=code, decision=number)


def _report_misfit(subject: Subject, ruling: Ruling, error: ValidationError) -> None:
    document, number = subject.document, ruling.decision.number
    code = str(error.absolute_path[0])
    approved = ruling.schedule.tariff(code)
    bands = list(approved.energy) if approved else []
    blanks = {"code": code, "number": number, "bands": ", ".join(bands)}
    if not bands:
        message = say("{code} has a price for energy, but decision {number} approves only a fee for it", **blanks)
    elif len(error.absolute_path) == 1:
        message = say("{code} lacks energy, which decision {number} sets a maximum for", **blanks)
    else:
        message = say("{code} needs one price, or one for each band of decision {number}: {bands}", **blanks)
    place = document.place_of(("tariffs", *error.absolute_path), key=True)
    if not any(finding.message == message for finding in document.findings):
        question = document.source.question_at(place) if document.source else None
        document.ask(Rule.PRICE_PARTS, place, message, question, tariff=code, field="energy", decision=number)


def _report_aliases_given_twice(subject: Subject, ruling: Ruling) -> None:
    document = subject.document
    listed = document.mapping("tariffs")
    for tariff in ruling.schedule.tariffs:
        spellings = [code for code in listed if code in tariff.spellings]
        for code in spellings[1:]:
            first, again = (document.place_of(("tariffs", each), key=True) for each in (spellings[0], code))
            message = say(
                "tariff {tariff} is given twice: as {one} at {first} and as {other} at {again}",
                tariff=tariff.code,
                one=spellings[0],
                first=first,
                other=code,
                again=again,
                market=subject.market,
            )
            document.report_at(Rule.DUPLICATE, again, message, tariff=code)
