"""Sets what was found against the options and the catalogue, and marks whatever does not fit."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from site_builder.checking import common_rules, decisions
from site_builder.checking.lists import ListChecker
from site_builder.findings import Rule
from site_builder.importing.draft import Draft
from site_builder.importing.found import Found, FoundDocument, FoundSchedule
from site_builder.model.decision import Decision, Ruling, ruling_on
from site_builder.model.money import convert, plain
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import Part
from site_builder.model.terms import UNITS
from site_builder.reading.document import Document
from site_builder.reading.loading import document_from_text
from site_builder.reading.options import Options, option_name

_FAR = Decimal("1.5")
_DOUBTFUL_WARNINGS = (Rule.ICO_CHECK, Rule.IMPLAUSIBLE_UNIT, Rule.BAND_GAP)
_UNMETERED = "DMP9"


def apply_options(found: FoundDocument, options: Options) -> None:
    """An option fills a blank; against what the document says, it is a doubt."""
    for key, given in options.items():
        for facts in (found.facts, *(schedule.facts for schedule in found.schedules)):
            if key not in facts:
                continue
            value = f"[{given}]" if (key, found.kind) == ("customers", "decision") else given
            if not facts[key].value:
                facts[key] = Found(value, f"the option {option_name(key)}")
            elif facts[key].value != value:
                facts[key] = facts[key].doubted(f"{option_name(key)} says {given}")


def compare_with_catalogue(found: FoundDocument, supplier: Supplier | None) -> None:
    stated = found.facts["supplier"]
    whose = supplier.name if supplier else f"{found.supplier_name.value or 'a supplier'}, new to the catalogue"
    found.facts["supplier"] = stated._replace(origin=f"{stated.origin}: {whose}" if stated.value else stated.origin)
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
            if all(part.is_fee for part in tariff.net) and tariff.code.value != _UNMETERED:
                tariff.code = tariff.code.doubted("no net price of energy was found")


def _timeline(found: FoundDocument, schedule: FoundSchedule, supplier: Supplier | None) -> Sequence[Ruling]:
    customers = (schedule.facts | found.facts)["customers"].value
    for market, rulings in supplier.rulings.items() if supplier else ():
        if market.commodity == found.facts["commodity"].value and market.customers in customers and rulings:
            return rulings
    return ()


def _doubt_far_prices(schedule: FoundSchedule, last: Ruling) -> None:
    unit = next((each for each in UNITS if each == schedule.facts["unit"].value), last.schedule.unit)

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
                tariff.net[part] = price.doubted(f"far from {plain(nearest)} in {last.decision.number}")


def mark_findings(draft: Draft, kind: str, supplier: Supplier | None, checker: ListChecker) -> None:
    """Runs the rules of `validate` over the draft, so that one with no marks is one that passes."""
    _marked(draft, kind, supplier, checker)


def _marked(draft: Draft, kind: str, supplier: Supplier | None, checker: ListChecker) -> Decision | None:
    document = document_from_text(draft.bare_text, "draft", kind)
    decision = None
    if kind == "decision":
        decision = _check_decision(document, supplier)
    else:
        checker.apply_rules(document, supplier)
    for finding in document.findings:
        line = draft.lines[min(finding.place.line, len(draft.lines)) - 1]
        is_known = bool(line.doubt) and finding.rule in (Rule.BAD_VALUE, Rule.MISSING_KEY)
        if (finding.is_error or finding.rule in _DOUBTFUL_WARNINGS) and not is_known:
            message = finding.message.replace("at line", "at the draft's line")
            is_about_bands = finding.rule in (Rule.BAND_GAP, Rule.BAND_ORDER)
            line.is_minor = is_about_bands and (line.is_minor or not line.doubt)
            line.doubt = "; ".join(filter(None, (line.doubt, message)))
    return decision


def _check_decision(document: Document, supplier: Supplier | None) -> Decision | None:
    decision = decisions.read_decision(document, "draft")
    common_rules.check_ico(document, "supplier")
    if decision is None:
        return None
    others = [each for each in (supplier.decisions if supplier else ()) if each.number != decision.number]
    elsewhere = {each.file: Document(each.file) for each in others}
    decisions.check_together([*others, decision], {**elsewhere, "draft": document})
    for finding in (finding for each in elsewhere.values() for finding in each.findings):
        if decision.number in finding.message:
            document.report(finding.rule, ("valid_from",), finding.message)
    return decision
