"""What a decision says: whose it is, for which days, and whether it approves, amends or repeals."""

from datetime import date

from site_builder._internal.base.messages import say
from site_builder._internal.checking.catalogue.decisions import COMMODITY_OF_LETTER
from site_builder._internal.importing.decisions.qualifications import unread_sentences
from site_builder._internal.importing.decisions.relations import (
    APPROVES,
    VERB,
    amended_in,
    is_partial,
    repealed_in,
    unapplied_changes,
)
from site_builder._internal.importing.decisions.replacements import Replacements, replacements_in
from site_builder._internal.importing.decisions.section_doubts import doubts_of
from site_builder._internal.importing.decisions.validity import doubt_unlikely_dates, validity
from site_builder._internal.importing.found import Found, FoundDocument, missing
from site_builder._internal.importing.prices.figures import mend_sequence
from site_builder._internal.importing.prices.schedules import read_prices, schedules_with_doubts
from site_builder._internal.importing.prices.sections import headings_in, sections_of
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, first_of, read_date, read_number
from site_builder._internal.importing.text.matters import LAST_RESORT, SUPPLY, refusal, refuse_other_matters
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.reference import Reference

_LONGEST_RULING = 2500
# "Odôvodnenie:", as OCR may leave it.
_REASONING = r"^\W{0,3}(?:[ivx]{1,4}\. ?)?[o0]d.{1,2}v[o0]d[a-z]{1,3}nie\b ?(?::|\W{0,3}$)"
_FIRST_WORDS_OF_REASONING = r"\bbol dna [^\n]{0,300}\n?[^\n]{0,300}doru\wen|^\W{0,3}pou\wenie\b"
_OWN_NUMBER = rf"(?:sl[o0]\b(?: rozhodnutia)?:?|\bc\.:|^r[o0]zh[o0]dnutie(?: c\.)?|^) ?({NUMBER})(?! z[o0] dna)"
_ISSUED = rf"(?:bratislav[ae]|martine?|datum(?: vydania)?:?),? (?:dna:? )?({DATE})"
_START_OF_RULING = r"\btak,? ze\b|\bregul\w+ subjekt"
_END_OF_RULING = r"(?<!c[o0])(?<!sidlom):|(?:(?<=[a-z]{5})|(?<=[0-9]{4}))\.$"


def read_decision(heading: Span, rest: Span, reference: Reference) -> FoundDocument:
    """`heading` is what stands before "rozhodol"."""
    operative, doubts = _operative(rest)
    ruling = _ruling(operative)
    subject = Span(heading.source, heading.start, ruling.end)
    number = first_of(read_number, heading, _OWN_NUMBER, say("the decision's number"))
    refuse_other_matters(heading, ruling, number)
    amended = amended_in(ruling)
    is_bare_repeal = not amended and ruling.find(APPROVES) is None and bool(repealed_in(ruling))
    ico, name, address = identifiers.company(operative, r"regul\w+ subjekt\w{0,2}\b:?")
    facts = {
        "number": number,
        "issued": first_of(read_date, heading, _ISSUED, say("the day of issue")),
        "supplier": ico,
        "commodity": _commodity(subject, number, cites_another=bool(amended) or is_bare_repeal),
        **validity(ruling, reference, cites_another=bool(amended) or is_bare_repeal),
        **amended,
    }
    if ruling.find(VERB) is None and (cited := ruling.find(NUMBER)):
        doubt = say("{place} names another decision; check whether this one amends it", place=ruling.origin(cited))
        doubts.append(ruling.remark(doubt, cited))
    facts |= repealed_in(operative, facts["valid_from"])
    found = FoundDocument("decision", facts, [], name, address, doubts)
    body = operative.between(ruling.end, operative.end)
    replaced = replacements_in(body, facts["valid_from"], reference) if amended else Replacements()
    _add_prices(found, subject, operative, replaced)
    if amended:
        _add_new_end(found, replaced)
        found.changes = replaced.changes
        found.doubts += replaced.doubts + unapplied_changes(body)
    if is_bare_repeal and not found.schedules:
        del facts["valid_through"]
    elif not (found.schedules or found.changes or replaced.ends or replaced.doubts or ruling.find("predlzuje")):
        found.doubts.append(
            say("no prices were found; if this amendment leaves them as they were, it needs no schedules")
            if amended
            else say("no prices were found in the operative part")
        )
    found.doubts += unread_sentences(found, body, replaced.used)
    doubt_unlikely_dates(facts, reference)
    return found


def _operative(rest: Span) -> tuple[Span, list[str]]:
    if rest.find(_REASONING):
        return rest.until(_REASONING), []
    doubt = say("the heading Odôvodnenie was not found; make sure that no price comes from the reasoning")
    return rest.until(_FIRST_WORDS_OF_REASONING), [doubt]


def _ruling(operative: Span) -> Span:
    """The first sentence, past the laws that it cites: "tak, že pre regulovaný subjekt … schvaľuje … tieto ceny:"."""
    opening = operative.between(operative.start, operative.start + _LONGEST_RULING)
    opening = opening.between(match.start() if (match := opening.find(_START_OF_RULING)) else 0, opening.end)
    verb = opening.find(VERB)
    rest = opening.between(verb.end() if verb else opening.start, opening.end)
    rest = rest.until(_END_OF_RULING)
    heading = next(headings_in(rest), None)
    return opening.between(opening.start, heading.words.start if heading else rest.end)


def _commodity(subject: Span, number: Found, *, cites_another: bool) -> Found:
    commodity = identifiers.commodity(subject)
    lettered = COMMODITY_OF_LETTER.get(number.value[10:])
    if commodity.value and lettered != commodity.value and number.value:
        return commodity.doubted(say("the number {number} is that of another commodity", number=number.value))
    if commodity.value:
        return commodity
    is_on_supply = subject.source.whole.find(SUPPLY) is not None
    if not lettered or not (cites_another or is_on_supply):
        raise refusal(say("this decision is not about the supply of gas or electricity"), number)
    doubt = "" if cites_another and is_on_supply else say("check that this decision is about supply")
    return number._replace(value=lettered, doubt=doubt)


def _add_prices(found: FoundDocument, subject: Span, operative: Span, replaced: Replacements) -> None:
    tariffs, unread = read_prices(operative, replaced.used)
    if operative.source.is_scan:
        mend_sequence(tariffs)
    for tariff in tariffs:
        # A maximum is net. A gross price with no net one beside it leaves a mark for the one that is missing.
        tariff.gross = {part: price for part, price in tariff.gross.items() if part not in tariff.net}
    sections = sections_of(tariffs, operative)
    for schedule, own in schedules_with_doubts(sections, operative, _whom(subject, operative)):
        if "amends" in found.facts and (partial := is_partial(own, subject.end)):
            schedule.facts = {"customers": schedule.facts["customers"], "partial": partial, **schedule.facts}
        found.schedules.append(schedule)
    found.doubts += unread
    own_days = {found.facts[key].value for key in ("valid_from", "valid_through")}
    found.doubts += [doubt for section in sections for doubt in doubts_of(section, own_days)]
    if (resort := subject.find(LAST_RESORT)) and not any(each.is_other_matter for each in sections):
        doubt = say("{place} speaks of last resort; check that these are ordinary prices", place=subject.origin(resort))
        found.doubts.append(subject.remark(doubt, resort))


def _whom(subject: Span, operative: Span) -> Found:
    """The customers of a decision whose price table's heading names none."""
    defined = operative.find(r"zranite\w+ odberate\w+ (?:\w+ )?(?:sa rozumie|je)\b")
    definition = operative.between(defined.end(), defined.end() + 600) if defined else None
    found = identifiers.customer_groups(subject) or (definition and identifiers.customer_groups(definition))
    return found or missing(say("the customers: household, small-business, social-services or apartment-building"))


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
