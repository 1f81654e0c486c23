"""Rules for a decision on its own, and for a supplier's decisions together."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import combinations
from pathlib import PurePath

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking import common_rules
from site_builder._internal.checking.catalogue.amendments import check_amendment
from site_builder._internal.checking.lists.outlook import ends_soon
from site_builder._internal.model.amendments import timelines_of
from site_builder._internal.model.decision import Decision, amended_numbers, decision_slug
from site_builder._internal.model.partial_schedule import OTHER_CODES
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.values.models import decision_from
from site_builder._internal.reading.values.shaping import name_of

COMMODITY_OF_LETTER = {"P": "gas", "E": "electricity"}


def read_decision(document: Document, file: str) -> Decision | None:
    """The decision, if it is whole enough to rule any days. Its faults go into the document."""
    _require_what_its_kind_needs(document)
    is_whole = document.is_sound
    is_whole &= common_rules.check_date_order(document)
    _check_number(document)
    named: dict[str, Where] = {}
    for index in range(len(document.data.get("schedules") or ())):
        owner = ("schedules", index)
        common_rules.check_annual_bands(document, owner)
        common_rules.check_plausible_units(document, owner)
        _check_codes(document, owner)
        for group in filter(None, document.mapping(*owner).get("customers") or ()):
            if (first := named.setdefault(group, owner)) != owner:
                message = say("{group} already has a schedule, at {place}", group=group, place=document.place_of(first))
                document.report(Rule.OVERLAP, (*owner, "customers"), message)
    return decision_from(document.data, file) if is_whole else None


def _require_what_its_kind_needs(document: Document) -> None:
    """The schema's `anyOf`s, which the reader does not follow."""
    data = document.data
    if not data:
        return
    if "repeals" not in data or "schedules" in data or "amends" in data:
        _require(document, (), "valid_through", *([] if "amends" in data else ["schedules"]))
    elif "valid_through" in data:
        message = say("a bare repeal has no valid_through; a decision that also sets prices needs schedules")
        document.report_key(Rule.CONFLICT, ("valid_through",), message)
    for index, schedule in enumerate(data.get("schedules") or ()):
        owner = ("schedules", index)
        if schedule is None:
            continue
        if schedule.get("partial", False) is False:
            _require(document, owner, "covers", "part_month", "unit")
            for code, tariff in document.mapping(*owner, "tariffs").items():
                if tariff is not None:
                    _require(document, (*owner, "tariffs", code), "monthly_fee")
        elif "amends" not in data:
            message = say("only an amendment can be partial; name the decision that it changes under amends")
            document.report_key(Rule.AMENDMENT, (*owner, "partial"), message)


def _require(document: Document, owner: Where, *keys: str) -> None:
    for key in keys:
        if key not in document.mapping(*owner):
            document.report_key(Rule.MISSING_KEY, owner, say("{name} lacks {key}", name=name_of(owner), key=key))


def _check_number(document: Document) -> None:
    number, commodity = document.data.get("number"), document.data.get("commodity")
    if number is None:
        return
    if PurePath(document.path).stem != decision_slug(number):
        document.report(
            Rule.DECISION_NUMBER, ("number",), say("name this file {slug}.yaml", slug=decision_slug(number))
        )
    lettered = COMMODITY_OF_LETTER.get(number.split("/")[2][0], commodity)
    if commodity and lettered != commodity:
        message = say(
            "{number} is numbered as a decision on {lettered}, but its commodity is {commodity}",
            number=number,
            lettered=lettered,
            commodity=commodity,
        )
        document.report(Rule.DECISION_NUMBER, ("commodity",), message)


def _check_codes(document: Document, owner: Where) -> None:
    schedule = document.mapping(*owner)
    tariffs = document.mapping(*owner, "tariffs")
    uses: list[tuple[str | None, Where]] = [(code, (*owner, "tariffs", code)) for code in tariffs]
    for code, tariff in tariffs.items():
        for key in OTHER_CODES:
            uses += [(other, (*owner, "tariffs", code, key)) for other in (tariff or {}).get(key) or ()]
    uses += [(code, (*owner, "uncapped")) for code in schedule.get("uncapped") or ()]
    first_use: dict[str | None, Where] = {}
    for used, where in uses:
        if used and (first := first_use.setdefault(used, where)) != where:
            places = {"first": document.place_of(first, key=True), "again": document.place_of(where)}
            message = say("the code {code} is given twice: at {first} and at {again}", code=used, **places)
            document.report(Rule.DUPLICATE, where, message)
    overflow = document.mapping(*owner, "overflow").get("tariff")
    if overflow and overflow not in first_use and not schedule.get("partial"):
        message = say("{code} is neither a tariff nor uncapped in this schedule", code=overflow)
        document.report(Rule.UNKNOWN_TARIFF, (*owner, "overflow", "tariff"), message)


def check_together(decisions: Sequence[Decision], documents: Mapping[str, Document]) -> None:
    """`documents` are by the decision's file."""
    held = {decision.number: decision for decision in decisions}
    timelines = timelines_of(decisions)
    for decision in decisions:
        check_amendment(decision, held, timelines, documents[decision.file])
    for earlier, later in combinations(sorted(decisions, key=lambda d: (d.issued, d.number)), 2):
        if problem := _overlap_problem(earlier, later, held):
            documents[later.file].report(Rule.OVERLAP, ("valid_from",), problem, decision=earlier.number)


def _overlap_problem(earlier: Decision, later: Decision, held: Mapping[str, Decision]) -> str | None:
    if earlier.amends and later.amends and earlier.issued != later.issued:
        return None
    one, other = earlier.days_in_force, later.days_in_force
    if not (one and other and one.overlaps(other)) or earlier.number == later.number:
        return None
    shared = [market for market in later.markets if market in earlier.markets]
    blanks = {"later": later.number, "earlier": earlier.number, "file": earlier.file, "days": one.shared_with(other)}
    if earlier.amends and later.amends:
        contested = [market for market in shared if not _change_different_tariffs(earlier, later, market)]
        if not contested:
            return None
        return say(
            "{later} and {earlier} ({file}) both set the maximums for {market} from {days} "
            "and were issued on the same day, so neither wins",
            **blanks,
            market=contested[0],
        )
    if not shared or earlier.number in amended_numbers(later, held) or later.number in amended_numbers(earlier, held):
        return None
    return say(
        "{later} and {earlier} ({file}) both set the maximums for {market} from {days}; "
        "correct the dates, or name the one that is amended under amends",
        **blanks,
        market=shared[0],
    )


def _change_different_tariffs(one: Decision, other: Decision, market: Market) -> bool:
    first, second = one.partial_for(market), other.partial_for(market)
    return bool(first and second and {t.code for t in first.tariffs}.isdisjoint(t.code for t in second.tariffs))


def check_successors(supplier: Supplier, documents: Mapping[str, Document], today: date) -> None:
    for market, rulings in supplier.rulings.items():
        starts = {ruling.period.first for ruling in rulings}
        for ruling in rulings:
            last = ruling.period.last
            if ends_soon(last, today) and last + ONE_DAY not in starts and not supplier.has_ceased_by(last + ONE_DAY):
                number = ruling.decision.number
                message = say(
                    "{number} ends on {day}, and no decision for {market} follows it in the catalogue",
                    number=number,
                    day=last,
                    market=market,
                )
                documents[ruling.decision.file].report(
                    Rule.DECISION_ENDING, ("valid_through",), message, decision=number
                )
