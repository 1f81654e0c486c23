"""Whether the catalogue can vouch for a list, and whether the list cites the right decision."""

from collections.abc import Callable

from site_builder.checking.subject import Subject
from site_builder.findings import Rule
from site_builder.model.decision import amended_numbers


def check_verifiable(subject: Subject) -> None:
    document = subject.document
    whose = subject.supplier.name if subject.supplier else f"IČO {subject.ico}, which is not in the catalogue"
    for days, ruling in subject.stretches:
        # With no end, which is an error already, there are no days to name.
        if ruling is None and document.data.get("valid_through", subject.rulings or None):
            message = f"no decision is held for {whose} ({subject.market}) from {days}, so those days are not verified"
            document.report(Rule.UNVERIFIED, ("valid_from",), message)
    codes = document.mapping("tariffs")
    for ruling in subject.rulings:
        number, schedule = ruling.decision.number, ruling.schedule
        if subject.covers != schedule.covers:
            message = (
                f"the list covers {subject.covers} but decision {number} covers {schedule.covers}, "
                f"so it cannot be verified"
            )
            document.report(Rule.UNVERIFIED, ("covers",), message, decision=number)
        elif codes and all(code in schedule.uncapped for code in codes):
            message = f"decision {number} sets no maximum for any of these tariffs, so nothing is verified"
            document.report_key(Rule.UNVERIFIED, ("tariffs",), message, decision=number)


def check_cited_decision(subject: Subject, is_held: Callable[[str], bool]) -> None:
    cited = subject.document.data.get("decision")
    if cited is None:
        return
    own = {decision.number: decision for decision in subject.supplier.decisions} if subject.supplier else {}
    in_force = [ruling.decision for ruling in subject.rulings]
    if any(cited in (d.number, *d.earlier_amendments, *amended_numbers(d, own)) for d in in_force):
        return
    if cited not in own and any(ruling is None for _, ruling in subject.stretches) and not is_held(cited):
        return
    instead = f"; it is held to {', '.join(d.number for d in in_force)}" if in_force else ""
    message = (
        f"the list cites decision {cited}, which does not set "
        f"this supplier's prices for {subject.market} on its days{instead}"
    )
    subject.document.report(Rule.WRONG_DECISION, ("decision",), message, decision=cited)


def check_notes(subject: Subject) -> None:
    """A table's title that says otherwise than its labelled rows is likely the one that is up to date."""
    checked_as = {
        "valid_from": subject.period.first,
        "valid_through": subject.period.last,
        "customers": subject.market.customers,
        "covers": subject.covers,
    }
    for key, noted, place in subject.document.noted:
        if checked_as[key] not in (noted, None):
            message = f"a title or note here gives {key} as {noted}, but the list was checked as {checked_as[key]}"
            subject.document.report_at(Rule.UNREAD_NOTE, place, message)
