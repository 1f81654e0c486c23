"""Whether the catalogue can vouch for a list, and whether the list cites the right decision."""

from collections.abc import Callable
from decimal import Decimal

from site_builder._internal.base.findings import Answer, Question, Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.ceilings import ceilings_for
from site_builder._internal.checking.lists.first_year import with_longer_life
from site_builder._internal.checking.lists.subject import Subject
from site_builder._internal.model.decision import amended_numbers
from site_builder._internal.model.money import convert
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import NETWORK_CHARGE, Mention
from site_builder._internal.reading.guides.choices import question_for_fact, read_as


def check_verifiable(subject: Subject) -> None:
    document = subject.document
    for days, ruling in subject.stretches:
        # With no end, which is an error already, there are no days to name.
        if ruling is None and document.data.get("valid_through", subject.rulings or None):
            message = _no_decision(subject, days)
            earlier = [each for each in subject.timeline if each.period.last < days.first]
            if earlier:
                message = with_longer_life(message, earlier[-1], subject.supplier, days.first)
            document.report(Rule.UNVERIFIED, ("valid_from",), message)
    codes = document.mapping("tariffs")
    for ruling in subject.rulings:
        number, schedule = ruling.decision.number, ruling.schedule
        unknown = [code for code in codes if not schedule.tariff(code) and code not in schedule.uncapped]
        if subject.covers != schedule.covers:
            message = say(
                "the list covers {covers} but decision {number} covers {approved}, so it cannot be verified",
                covers=subject.covers,
                number=number,
                approved=schedule.covers,
            )
            question = _question_on_the_network(subject)
            document.ask(Rule.UNVERIFIED, document.place_of(("covers",)), message, question, decision=number)
        elif schedule.incomplete and unknown:
            message = say(
                "decision {number} changes only some prices of a decision that is not held, "
                "so these tariffs are not verified: {codes}",
                number=number,
                codes=", ".join(unknown),
                market=subject.market,
            )
            document.report_key(Rule.UNVERIFIED, ("tariffs", unknown[0]), message, decision=number)
        elif codes and all(code in schedule.uncapped for code in codes):
            message = say(
                "decision {number} sets no maximum for any of these tariffs, so nothing is verified",
                number=number,
                market=subject.market,
            )
            document.report_key(Rule.UNVERIFIED, ("tariffs",), message, decision=number)


def _question_on_the_network(subject: Subject) -> Question | None:
    """Charges of the network beside the prices are either in them already, or come on top."""
    document = subject.document
    if not document.infers_covers:
        place = document.place_of(("covers",))
        return document.source.question_at(place) if document.source and not place.option else None
    question = question_for_fact("covers", "supply-and-network")
    charges = [each for each in subject.document.other_readings if each.why == NETWORK_CHARGE and each.unit]
    if not charges:
        return question
    added = read_as({each.named_by: {"is": "surcharge"} for each in charges})
    label = say("No, but the charges beside them are all that comes on top; check the sums")
    sums = Answer(label, {**question.answers[0].guide, **added.guide})
    do_fit = all(_fits(each, subject) for each in charges)
    return question._replace(answers=(sums, *question.answers) if do_fit else (*question.answers, sums))


def _fits(charge: Mention, subject: Subject) -> bool:
    value = charge.value or Decimal(0)
    value = convert(value, charge.unit, subject.unit) if charge.unit in UNITS else value
    return bool(charge.is_gross) or all(value <= each.room for each in ceilings_for(charge, subject))


def _no_decision(subject: Subject, days: Period) -> str:
    if subject.supplier and subject.supplier.name:
        return say(
            "no decision is held for {name} ({market}) from {days}, so those days are not verified",
            name=subject.supplier.name,
            market=subject.market,
            days=days,
        )
    return say(
        "no decision is held for IČO {ico}, which is not in the catalogue ({market}) from {days}, "
        "so those days are not verified",
        ico=subject.ico,
        market=subject.market,
        days=days,
    )


def check_cited_decision(subject: Subject, is_held: Callable[[str], bool]) -> None:
    cited = subject.document.data.get("decision")
    if cited is None:
        return
    own = {decision.number: decision for decision in subject.supplier.decisions} if subject.supplier else {}
    in_force = [ruling.decision for ruling in subject.rulings]
    if any(cited in (d.number, *d.earlier_amendments, *amended_numbers(d, own)) for d in in_force):
        return
    if any(tariff.set_by == cited for ruling in subject.rulings for tariff in ruling.schedule.tariffs):
        return
    if cited not in own and any(ruling is None for _, ruling in subject.stretches) and not is_held(cited):
        return
    if in_force:
        message = say(
            "the list cites decision {cited}, which does not set this supplier's prices for {market} on its days; "
            "it is held to {numbers}",
            cited=cited,
            market=subject.market,
            numbers=", ".join(dict.fromkeys(decision.number for decision in in_force)),
        )
    else:
        message = say(
            "the list cites decision {cited}, which does not set this supplier's prices for {market} on its days",
            cited=cited,
            market=subject.market,
        )
    subject.document.report(Rule.WRONG_DECISION, ("decision",), message, decision=cited)


def check_notes(subject: Subject) -> None:
    """A title's year, which may be the one that is up to date, must be among the list's days."""
    for _, noted, place in subject.document.noted:
        for year in noted if isinstance(noted, tuple) else ():
            if not subject.period.first.year <= int(year) <= subject.period.last.year:
                message = say(
                    "a title or a sheet's name gives the year {year}, but the list's days are {days}; "
                    "correct one of them",
                    year=year,
                    days=subject.period,
                )
                subject.document.report_at(Rule.CONFLICT, place, message)
