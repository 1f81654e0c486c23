"""Sets what was found against the options and the catalogue, and marks whatever does not fit."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking import common_rules
from site_builder._internal.checking.catalogue import decisions
from site_builder._internal.checking.lists.checker import ListChecker
from site_builder._internal.importing.decisions.amended import complete_amendment
from site_builder._internal.importing.drafts.draft import Draft
from site_builder._internal.importing.found import Found, FoundDocument, FoundSchedule
from site_builder._internal.importing.prices.figures import UNMETERED
from site_builder._internal.model.amendments import with_decisions
from site_builder._internal.model.catalogue import FORMAT
from site_builder._internal.model.decision import Decision, Ruling, ruling_on
from site_builder._internal.model.money import convert
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.loading import document_from_text
from site_builder._internal.reading.options import Options, option_name
from site_builder._internal.reading.values.format_versions import refuse_later_formats
from site_builder._internal.reading.vocabulary import fold

_FAR = Decimal("1.5")
_DOUBTFUL_WARNINGS = (Rule.ICO_CHECK, Rule.IMPLAUSIBLE_UNIT, Rule.BAND_GAP)


def apply_options(found: FoundDocument, options: Options) -> None:
    """An option fills a blank; against what the document says, it is a doubt."""
    for key, given in options.items():
        for facts in (found.facts, *(schedule.facts for schedule in found.schedules)):
            if key not in facts:
                continue
            value = f"[{given}]" if (key, found.kind) == ("customers", "decision") else given
            if not facts[key].value:
                facts[key] = Found(value, say("the option {option}", option=option_name(key)))
            elif facts[key].value != value:
                facts[key] = facts[key].doubted(say("{option} says {value}", option=option_name(key), value=given))


def compare_with_catalogue(found: FoundDocument, supplier: Supplier | None) -> None:
    _compare_names(found, supplier)
    if "amends" in found.facts:
        own = found.facts["number"].value
        complete_amendment(found, {d.number: d for d in (supplier.decisions if supplier else ()) if d.number != own})
    first_day = found.facts["valid_from"].value
    for schedule in found.schedules:
        timeline = _timeline(found, schedule, supplier)
        if found.kind == "price-list" and first_day and ruling_on(date.fromisoformat(first_day), timeline):
            # The decision gives these where the list does not.
            for facts, key in ((found.facts, "valid_through"), (schedule.facts, "covers")):
                if not facts[key].value and not facts[key].origin:
                    del facts[key]
        earlier = [ruling for ruling in timeline if str(ruling.period.first) < first_day]
        if found.kind == "decision" and earlier:
            _doubt_far_prices(schedule, earlier[-1])
        for tariff in schedule.tariffs:
            if all(part.is_fee for part in tariff.net) and tariff.code.value != UNMETERED:
                tariff.code = tariff.code.doubted(say("no net price of energy was found"))


def _compare_names(found: FoundDocument, supplier: Supplier | None) -> None:
    stated, name = found.facts["supplier"], found.supplier_name.value
    if not stated.value:
        return
    if supplier is None:
        origin = say("{place}: {name}, new to the catalogue", place=stated.origin, name=name or "?")
        found.facts["supplier"] = stated._replace(origin=origin)
        return
    stated = stated._replace(origin=f"{stated.origin}: {supplier.name}")
    if (
        found.kind == "decision"
        and name
        and spelling_of(name) not in map(spelling_of, (supplier.name, *supplier.other_names))
    ):
        stated = stated.doubted(
            say(
                'the document calls it "{name}"; if it was renamed, keep the earlier name under former_names',
                name=name,
            ),
            minor=True,
        )
    found.facts["supplier"] = stated


def spelling_of(name: str) -> str:
    """A company's name, whichever way its legal form is written."""
    return fold(name).replace("spol s r", "s r").replace("akciova spolocnost", "a s").replace(" ", "").replace("0", "o")


def _timeline(found: FoundDocument, schedule: FoundSchedule, supplier: Supplier | None) -> Sequence[Ruling]:
    customers = (schedule.facts | found.facts)["customers"].value
    for market, rulings in supplier.rulings.items() if supplier else ():
        if market.commodity == found.facts["commodity"].value and market.customers in customers and rulings:
            return rulings
    return ()


def _doubt_far_prices(schedule: FoundSchedule, last: Ruling) -> None:
    unit = next((each for each in UNITS if each == schedule.facts.get("unit", Found("")).value), last.schedule.unit)

    def earlier_prices(code: str, part: Part) -> list[Decimal]:
        same = last.schedule.tariff(code)
        ceiling = same.ceiling_for(part) if same else None
        tariffs = last.schedule.tariffs
        prices = (
            [ceiling]
            if ceiling is not None
            else [p for t in tariffs for each, p in t.prices() if each.field == part.field]
        )
        return prices if part.is_fee else [convert(price, last.schedule.unit, unit) for price in prices]

    for tariff in schedule.tariffs:
        for part, price in tariff.net.items():
            before = earlier_prices(tariff.code.value, part)
            if price.value and before and not min(before) / _FAR <= Decimal(price.value) <= max(before) * _FAR:
                _, nearest = min((abs(each - Decimal(price.value)), each) for each in before)
                doubt = say("far from {price} in {number}", price=nearest, number=last.decision.number)
                tariff.net[part] = price.doubted(doubt)


def mark_findings(
    draft: Draft, kind: str, supplier: Supplier | None, checker: ListChecker, version: int = FORMAT
) -> Decision | None:
    """Runs the rules of `validate` over the draft, so that one with no marks passes. Returns it if it is a decision."""
    document = document_from_text(draft.bare_text, "draft", kind)
    decision = None
    if kind == "decision":
        decision = _check_decision(document, supplier)
    else:
        checker.apply_rules(document, supplier)
    faults = len(document.findings)
    refuse_later_formats(document, kind, version)
    for count, finding in enumerate(document.findings):
        line = draft.lines[min(finding.place.line, len(draft.lines)) - 1]
        is_known = bool(line.doubt) and finding.rule in (Rule.BAD_VALUE, Rule.MISSING_KEY)
        if (finding.is_error or finding.rule in _DOUBTFUL_WARNINGS) and not is_known:
            message = finding.message.replace(say("at line"), say("at the draft's line"))
            is_minor = finding.rule in (Rule.BAND_GAP, Rule.BAND_ORDER) or count >= faults
            line.is_minor = is_minor and (line.is_minor or not line.doubt)
            line.doubt = "; ".join(filter(None, (line.doubt, message)))
    return decision


def _check_decision(document: Document, supplier: Supplier | None) -> Decision | None:
    decision = decisions.read_decision(document, "draft")
    common_rules.check_ico(document, "supplier")
    if decision is None:
        return None
    # Those that were drafted beside it have no file yet to tell them apart.
    held = (
        each._replace(file=each.number) if each.file == "draft" else each
        for each in (supplier.decisions if supplier else ())
    )
    others = [each for each in held if each.number != decision.number]
    elsewhere = {each.file: Document(each.file) for each in others}
    together = with_decisions(supplier, [*others, decision]).decisions if supplier else (decision,)
    decisions.check_together(together, {**elsewhere, "draft": document})
    for finding in (finding for each in elsewhere.values() for finding in each.findings):
        if decision.number in finding.message:
            document.report(finding.rule, ("valid_from",), finding.message)
    return decision
