"""Tells a decision from a price list, and finds what each says of itself."""

import re

from site_builder.checking.decisions import COMMODITY_OF_LETTER
from site_builder.findings import UnreadableError
from site_builder.importing import identifiers
from site_builder.importing.found import Found, FoundDocument, missing
from site_builder.importing.identifiers import DATE, NUMBER, first_of, read_date, read_number
from site_builder.importing.schedules import decision_schedules, read_prices, schedule_of
from site_builder.importing.source_text import SourceText, Span
from site_builder.model.reference import Reference

_OPENING = 2500
_REASONING = r"^\W{0,3}(?:[ivx]{1,4}\. ?)?[o0]d.{1,2}v[o0]d[a-z]{1,3}nie\b ?(?::|\W{0,3}$)"
_FIRST_WORDS_OF_REASONING = r"\bbol dna [^\n]{0,300}\n?[^\n]{0,300}doru\wen|^\W{0,3}pou\wenie\b"


def read_document(source: SourceText, reference: Reference) -> FoundDocument:
    whole = source.whole
    ruled = whole.between(0, 2 * _OPENING).find(r"\brozhodol\b")
    if ruled and whole.find(r"maxim.ln\w+ cen"):
        found = _decision(whole.between(0, ruled.start()), whole.between(ruled.end(), whole.end), reference)
    elif not ruled and whole.find(r"\bcennik|\bceny\b"):
        found = _price_list(whole, reference)
    else:
        raise UnreadableError("this is neither a decision on maximum prices nor a price list")
    found.is_scan = source.is_scan
    if source.is_scan:
        found.doubts.insert(0, "this was read from a scan by OCR; compare every figure with the pages")
    if source.is_scan or len(re.findall("[ľťžčšý]", source.text)) * 150 < len(source.text):
        found.supplier_name = found.supplier_name.doubted("accents may be lost in the name and the address")
    return found


def _decision(heading: Span, rest: Span, reference: Reference) -> FoundDocument:
    doubts = []
    end = rest.find(_REASONING)
    if end is None:
        end = rest.find(_FIRST_WORDS_OF_REASONING)
        doubts.append("the heading Odôvodnenie was not found; make sure that no price comes from the reasoning")
    operative = rest.between(rest.start, end.start() if end else rest.end)
    tariffs, unread = read_prices(operative)
    opening = operative.between(operative.start, min([operative.start + _OPENING, *(t.position for t in tariffs)]))
    subject = Span(heading.source, heading.start, opening.end)
    commodity = identifiers.commodity(subject)
    if not commodity.value:
        raise UnreadableError("this decision is not about the supply of gas or electricity")
    number = first_of(
        read_number,
        heading,
        rf"(?:sl[o0]\b:?|\bc\.:|^r[o0]zh[o0]dnutie(?: c\.)?|^) ?({NUMBER})(?! z[o0] dna)",
        "the decision's number",
    )
    if number.value and COMMODITY_OF_LETTER.get(number.value[10]) != commodity.value:
        commodity = commodity.doubted(f"the number {number.value} is not that of a decision on {commodity.value}")
    ico, name, address = identifiers.company(operative, r"regul\w+ subjekt\b:?")
    amended = _amended(opening)
    facts = {
        "number": number,
        "issued": first_of(read_date, heading, rf"(?:bratislav[ae]|martine?),? (?:dna )?({DATE})", "the day of issue"),
        "supplier": ico,
        "commodity": commodity,
        **_validity(opening, reference, is_amendment=bool(amended)),
        **amended,
    }
    _doubt_unlikely_dates(facts, reference)
    if amended and (partial := operative.find(r"\b(?:riad(?:ok|ky)|doplna\w{0,2})\b")):
        doubts.append(f"{operative.origin(partial)} changes only part of a table; copy in the tariffs that stay")
    schedules = decision_schedules(tariffs, operative, _whom(subject, operative))
    if not schedules:
        doubts.append("no prices were found in the operative part")
    return FoundDocument("decision", facts, schedules, name, address, doubts + unread)


def _amended(opening: Span) -> dict[str, Found]:
    changes = opening.find(r"\bmeni\b")
    if changes is None:
        return {}
    after = opening.between(changes.end(), opening.end)
    sentence_end = after.find(r"takto|:$")
    after = after.between(after.start, sentence_end.start() if sentence_end else after.end)
    numbers = [read_number(after, match, 0) for match in after.find_all(NUMBER)]
    if not numbers:
        return {"amends": missing("the number of the decision that it amends")}
    first, *later = numbers
    earlier = ", ".join(dict.fromkeys(each.value for each in later if each.value != first.value))
    if not earlier:
        return {"amends": first}
    doubt = "; ".join(each.doubt for each in later if each.doubt)
    return {"amends": first, "earlier_amendments": Found(f"[{earlier}]", later[0].origin, doubt)}


def _validity(opening: Span, reference: Reference, *, is_amendment: bool) -> dict[str, Found]:
    """An amendment also recites the period of what it amends ("ktorým úrad schválil na obdobie …")."""
    starts = opening.find_all(
        rf"(?:s \S{{0,4}}innost\w{{1,2}}|\bobdobie) od(?:o)? (?:dna )?(?:({DATE})|d[o0]ru\wenia)|\bna rok ([0-9]{{4}})"
    )
    own = [
        match
        for match in starts
        if not (is_amendment and opening.between(match.start() - 120, match.start()).find(r"schvalil\w? (?:na )?\Z"))
    ]
    if not own:
        return {
            "valid_from": missing("the first day of validity"),
            "valid_through": missing("the last day of validity"),
        }
    match = min(own, key=lambda each: (bool(each[2]), is_amendment and "innost" not in each[0]))
    if year := match[2]:
        return {
            "valid_from": Found(f"{year}-01-01", opening.origin(match)),
            "valid_through": Found(f"{year}-12-31", opening.origin(match)),
        }
    first = (
        read_date(opening, match, 1)
        if match[1]
        else Found("", opening.origin(match), "it applies from the day of its delivery, which it does not give")
    )
    following = opening.between(match.end(), match.end() + 80)
    return {"valid_from": first, "valid_through": identifiers.end_of_validity(following, first, reference)}


def _whom(subject: Span, operative: Span) -> Found:
    """The customers of a decision whose price table's heading names none."""
    defined = operative.find(r"zranite\w+ odberate\w+ (?:\w+ )?(?:sa rozumie|je)\b")
    definition = operative.between(defined.end(), defined.end() + 600) if defined else None
    found = identifiers.customer_groups(subject) or (definition and identifiers.customer_groups(definition))
    return found or missing("the customers: [household], [small-business] or both")


def _agreed(statements: list[Found]) -> Found | None:
    """The first statement of a fact, in doubt if a later one differs."""
    other = next((each for each in statements if each.value != statements[0].value), None)
    return statements[0].doubted(f"{other.origin} gives {other.value}") if other else next(iter(statements), None)


def _doubt_unlikely_dates(facts: dict[str, Found], reference: Reference) -> None:
    """One misread digit leaves a valid date or number, but one that disagrees with the others."""
    first, last = facts["valid_from"].value, facts["valid_through"].value
    for key, year in (("number", facts["number"].value[5:9]), ("issued", facts["issued"].value[:4])):
        if first and year and abs(int(year) - int(first[:4])) > 1:
            facts[key] = facts[key].doubted(f"its year is far from the first day, {first}")
    for number, period in reference.regulatory_periods.items():
        if first and first < str(period.first) <= last:
            facts["valid_through"] = facts["valid_through"].doubted(f"it runs on into regulatory period {number}")


def _price_list(whole: Span, reference: Reference) -> FoundDocument:
    tariffs, unread = read_prices(whole)
    if not any(tariff.net or tariff.gross for tariff in tariffs):
        raise UnreadableError("no prices of tariffs were found, so this is not a price list that can be read")
    opening = whole.between(0, max(tariffs[0].position, 200))
    customers = identifiers.customer_groups(opening) or missing("the customers: household or small-business")
    if "," in customers.value:
        customers = Found("", customers.origin, "both households and small businesses are named; a list is for one")
    ico, name, address = identifiers.company(whole, r"spolo\wnost[i]?\b|dodavatel\w?(?: plynu| elektriny)?:")
    starts = list(whole.find_all(rf"(?:innost\w{{0,2}}|\w{{2}}inn[ye]|\bplat\w{{1,6}}):? (?:od|dnom) ({DATE})"))
    start = starts[0] if starts else None
    first = _agreed([read_date(whole, each, 1) for each in starts]) or missing("the first day of validity")
    last = identifiers.end_of_validity(
        whole.between(start.end(), start.end() + 45) if start else whole.between(0, 0), first, reference
    )
    facts = {
        "supplier": ico,
        "commodity": identifiers.commodity(whole),
        "customers": customers,
        "valid_from": first,
        "valid_through": last,
    }
    numbers = whole.find_all(rf"rozhodnut[\s\S]{{0,160}}?({NUMBER})")
    if cited := _agreed([read_number(whole, match, 1) for match in numbers]):
        facts["decision"] = cited
    schedule = schedule_of(tariffs, [whole], customers.value)
    if not schedule.facts["part_month"].value:
        del schedule.facts["part_month"]
    return FoundDocument("price-list", facts, [schedule], name, address, unread)
