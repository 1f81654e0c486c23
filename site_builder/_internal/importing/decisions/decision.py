"""What a decision says: whose it is, for which days, and whether it approves, amends or repeals."""

from datetime import date

from site_builder._internal.base.messages import later, say
from site_builder._internal.checking.catalogue.decisions import COMMODITY_OF_LETTER
from site_builder._internal.importing.decisions.anatomy import Anatomy
from site_builder._internal.importing.decisions.qualifications import Qualifications
from site_builder._internal.importing.decisions.relations import (
    APPROVES,
    VERB,
    amended_in,
    is_partial,
    repealed_in,
    unapplied_changes,
)
from site_builder._internal.importing.decisions.replacements import Replacements, replacements_in
from site_builder._internal.importing.decisions.validity import PROLONGS, days_of, doubt_unlikely_dates
from site_builder._internal.importing.found import Found, FoundDocument, Remark, missing
from site_builder._internal.importing.ledger.ledger import Ledger, ledger_of
from site_builder._internal.importing.prices.figures import doubt_odd_figures, mend_sequence
from site_builder._internal.importing.prices.schedules import decision_schedules
from site_builder._internal.importing.prices.tariffs import Priced, tariffs_in, unpriced
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.identifiers import NUMBER
from site_builder._internal.importing.text.matters import LAST_RESORT, SUPPLY, refusal, refuse_other_matters
from site_builder._internal.importing.text.source_text import Span, origin_of
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.reference import Reference


def read_decision(anatomy: Anatomy, reference: Reference) -> FoundDocument:
    found = _identified(anatomy, reference)
    facts, is_amendment = found.facts, "amends" in found.facts
    replaced = replacements_in(anatomy.body, facts["valid_from"], reference) if is_amendment else Replacements()
    ledger = ledger_of(anatomy.body)
    priced = tariffs_in(ledger, replaced.used, is_amendment=is_amendment)
    _add_prices(found, anatomy, ledger, priced)
    if is_amendment:
        _add_new_end(found, replaced)
        found.changes = replaced.changes
        found.doubts += replaced.doubts + unapplied_changes(anatomy.body)
    if _is_bare_repeal(anatomy.ruling) and not found.schedules:
        del facts["valid_through"]
    elif not (found.schedules or found.changes or replaced.ends or replaced.doubts or anatomy.operative.find(PROLONGS)):
        found.doubts.append(
            say("no prices were found; if this amendment leaves them as they were, it needs no schedules")
            if is_amendment
            else say("no prices were found in the operative part")
        )
    found.doubts += Qualifications(found, anatomy.body.source, ledger, priced.amounts, replaced.used).doubts()
    doubt_unlikely_dates(facts, reference)
    doubt_odd_figures(found, is_scan=anatomy.body.source.is_scan)
    return found


def _is_bare_repeal(ruling: Span) -> bool:
    return not amended_in(ruling) and ruling.find(APPROVES) is None and bool(repealed_in(ruling))


def _identified(anatomy: Anatomy, reference: Reference) -> FoundDocument:
    """All but the prices."""
    heading, ruling = anatomy.heading, anatomy.ruling
    number = anatomy.number or missing(say("the decision's number"))
    refuse_other_matters(heading, ruling, number)
    amended = amended_in(ruling)
    cites_another = bool(amended) or _is_bare_repeal(ruling)
    ico, name, address = anatomy.party
    facts = {
        "number": number,
        "issued": anatomy.issued or missing(say("the day of issue")),
        "supplier": ico,
        "commodity": _commodity(anatomy, number, cites_another=cites_another),
        **days_of(ruling, anatomy.body, reference, cites_another=cites_another),
        **amended,
    }
    facts |= repealed_in(anatomy.operative, facts["valid_from"])
    unread = later("{place} has a picture, or text that cannot be decoded; see whether it holds prices")
    doubts: list[str] = [Remark(say(unread, place=origin_of(place)), place) for place in anatomy.unread]
    lost = later("{place} has the mark of a footnote that was not found; see whether it bears on the prices")
    doubts += [Remark(say(lost, place=origin_of(place)), place) for place in anatomy.lost_notes[:1]]
    if not anatomy.has_reasoning:
        doubts.append(say("the heading Odôvodnenie was not found; make sure that no price comes from the reasoning"))
    if ruling.find(VERB) is None and (cited := ruling.find(NUMBER)):
        doubt = say("{place} names another decision; check whether this one amends it", place=ruling.origin(cited))
        doubts.append(ruling.remark(doubt, cited))
    return FoundDocument("decision", facts, [], name, address, doubts)


def _commodity(anatomy: Anatomy, number: Found, *, cites_another: bool) -> Found:
    subject = anatomy.subject
    commodity = identifiers.commodity(subject)
    if not commodity.value and (stated := anatomy.body.find(SUPPLY)):
        commodity = identifiers.commodity(anatomy.body.after(stated.start()))
    lettered = COMMODITY_OF_LETTER.get(number.value[10:])
    if commodity.value and lettered != commodity.value and number.value:
        return commodity.doubted(say("the number {number} is that of another commodity", number=number.value))
    if commodity.value:
        return commodity
    is_on_supply = subject.source.whole.find(SUPPLY) is not None
    if not lettered or not (cites_another or is_on_supply or identifiers.commodity(anatomy.body).value):
        raise refusal(say("this decision is not about the supply of gas or electricity"), number)
    doubt = "" if cites_another and is_on_supply else say("check that this decision is about supply")
    return number._replace(value=lettered, doubt=doubt)


def _add_prices(found: FoundDocument, anatomy: Anatomy, ledger: Ledger, priced: Priced) -> None:
    subject, tariffs = anatomy.subject, priced.tariffs
    if subject.source.is_scan:
        mend_sequence(tariffs)
    for tariff in tariffs:
        # A maximum is net. A gross price with no net one beside it leaves a mark for the one that is missing.
        tariff.gross = {part: price for part, price in tariff.gross.items() if part not in tariff.net}
    nobody = missing(say("the customers: household, small-business, social-services or apartment-building"))
    found.schedules = decision_schedules(tariffs, anatomy.operative, anatomy.whom or nobody, ledger)
    for schedule in found.schedules if "amends" in found.facts else ():
        if partial := is_partial(schedule, priced.amounts, ledger.sentences, anatomy.body):
            schedule.facts = {"customers": schedule.facts["customers"], "partial": partial, **schedule.facts}
    found.doubts += priced.doubts
    for code in unpriced(ledger, tariffs) if tariffs else ():
        doubt = say("{place} names tariff {code}, but no prices were found for it", place=code.origin, code=code.value)
        found.doubts.append(Remark(doubt, code.place))
    if (resort := subject.find(LAST_RESORT)) and not any(amount.is_for_last_resort for amount in ledger.amounts):
        doubt = say("{place} speaks of last resort; check that these are ordinary prices", place=subject.origin(resort))
        found.doubts.append(subject.remark(doubt, resort))


def _add_new_end(found: FoundDocument, replaced: Replacements) -> None:
    """An amendment may move the last day, and then starts after the former one unless it says otherwise."""
    if replaced.ends is None:
        return
    former, last = replaced.ends
    stated = found.facts["valid_through"]
    if stated.value and stated.value != last.value:
        last = last.doubted(say("{place} gives {value}", place=stated.origin, value=stated.typed))
    if former and last.value and last.value < former.value:
        last = last.doubted(
            say("it is before the former last day, {day}; an amendment cannot shorten", day=former.typed)
        )
    if former and former.value and not found.facts["valid_from"].value:
        found.facts["valid_from"] = former._replace(value=str(date.fromisoformat(former.value) + ONE_DAY))
    found.facts["valid_through"], found.former_end = last, former
