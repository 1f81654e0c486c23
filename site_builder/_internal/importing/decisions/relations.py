"""Which decisions a decision amends or repeals, and how much of one it changes."""

import re
from collections.abc import Sequence

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundSchedule, missing
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.text.amounts import LETTERED_CODE
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_date, read_number
from site_builder._internal.importing.text.source_text import Span


def _verbs(*words: str) -> str:
    """The ruling's verb is often s p a c e d  o u t, and may then wrap anywhere. OCR runs it into its neighbours."""
    return rf"(?<![a-z])(?:{'|'.join(map(' ?'.join, words))})(?:\b|(?=rozhodn|na ))"


APPROVES = _verbs("schva.uje", "schva..uje", "schva.uju", "urcuje", "urcuju")
_AMENDS = _verbs("meni", "predlzuje")
_REPEALS = _verbs("zrusuje", "zrusuju", "rusi", "rusia") + r"|\bstraca(?:ju)? (?:platnost|ucinnost)"
VERB = f"{APPROVES}|{_AMENDS}|{_REPEALS}"
_SENTENCE_END = r"(?:(?<=[a-z]{5})|(?<=[0-9]{4})|(?<=/[a-z]))\.(?:$| )|:$"
# Before a number that is only cited: "v znení rozhodnutia č. ", "podľa rozhodnutia č. ".
_CITING = r"\b(?:v zneni|podla (?=rozh|cenov)|v zmysle (?=rozh|cenov))(?:(?!\ba rozhodnutie)[\s\S]){0,200}\Z"
# The sentence that leads up to new wording: "V časti II. bod 2 znie:", "sa tabuľka nahrádza týmto znením:".
_NEW_WORDING = r"\b(?:zn(?:ie|eju|enim|eni)|nahradza\w*|doplna\w*|vklada\w*|pripaja\w*|meni\w*)\b[^:]{0,160}:"
_ADDS = r"\b(?:doplna|vklada|pripaja)"
_ROW = r"\briad(?:ok|ky|ku|koch)\b"
_POINT = r"\b(?:bod|body|bodu|bodov|odsek|odseku) (?:[0-9]|[a-z]\))"
_POINTS = r"\b(?:body|bodov|riadky) [0-9]{1,2}\.?(?:(?:,| a| az) [0-9]{1,2}\.?)+"
_REMOVES_ALL = r"\b(?:vsetky|doterajsie) (?:\w+ )?(?:sadzby|tarify)\b(?! [a-z]*[0-9])|\bjedin"
# Brackets, quoted titles and "vrátane bodov 1 a 2" only say more of what is replaced.
_ASIDE = r"\([^)]*\)|„[^“]*“|\bvratane [^,:]*?(?= sa | vypusta| nahradza|[,:])"
_HEADING_OF_PRICES = r"\bmaxim\w+ cen|^\W*ceny\b"
# What is replaced stands in the nominative, or after "znenie". "V tabuľke" and "v časti" only say where it is.
_WHOLE_SCHEDULE = (
    r"\b(?:tabulk[ay]|cast|clanok|pismeno|vyrok|priloha|oddiel|znenie (?:casti|clanku|pismena|prilohy|vyroku))\b"
)


def amended_in(ruling: Span) -> dict[str, Found]:
    changes = ruling.find(_AMENDS)
    if changes is None:
        return {}
    after = ruling.between(changes.end(), ruling.end).until(rf"takto|{_REPEALS}")
    matches = list(after.find_all(NUMBER)) or list(ruling.between(ruling.start, changes.start()).find_all(NUMBER))
    if not matches and after.find(r"\b(?:uveden|citovan|predmetn|toto|oznacen)\w* rozhodnutie"):
        matter = ruling.source.whole.before(ruling.start).since(r"\bzmen[aeuy] (?:\w+ )?rozhodnutia")
        matches = list(matter.find_all(NUMBER)) if matter.start else []
    if not matches:
        return {"amends": missing(say("the number of the decision that it amends"))}
    first, *later = (read_number(ruling, match, 0) for match in matches)
    earlier = [each for each in later if each.value != first.value]
    return {"amends": first} | ({"earlier_amendments": _listed(earlier)} if earlier else {})


def repealed_in(span: Span, first_day: Found | None = None) -> dict[str, Found]:
    """The decisions that the text ends. Those named after "v znení" are their amendments, which end with them."""
    numbers = []
    for verb in span.find_clauses(_REPEALS):
        before = span.between(verb.start() - 300, verb.start()).since(_SENTENCE_END)
        after = span.between(verb.end(), verb.end() + 500).until(rf"{_SENTENCE_END}|{APPROVES}")
        sentence = span.between(before.start, after.end)
        doubt = _other_day(sentence, first_day) if first_day else ""
        for match in list(after.find_all(NUMBER)) or list(before.find_all(NUMBER)):
            if not sentence.between(sentence.start, match.start()).find(_CITING):
                numbers.append(read_number(span, match, 0).doubted(doubt))
    return {"repeals": _listed(numbers)} if numbers else {}


def _other_day(sentence: Span, first_day: Found) -> str:
    stated = sentence.find(rf"(?:innost\w+ od|\bdnom|\bk(?:u dnu)?) ({DATE})")
    if stated and (day := read_date(sentence, stated, 1)).value != first_day.value:
        return say(
            "{place} repeals it on {day}, which is not this decision's first day", place=day.origin, day=day.typed
        )
    if part := sentence.find(r"\b(?:v casti|v bode|bod [0-9]|cast [ivx]+\b)"):
        return say("{place} may repeal only a part of it", place=sentence.origin(part))
    return ""


def _listed(numbers: Sequence[Found]) -> Found:
    values = ", ".join(dict.fromkeys(number.value for number in numbers))
    doubt = "; ".join(dict.fromkeys(number.doubt for number in numbers if number.doubt))
    return numbers[0]._replace(value=f"[{values}]", doubt=doubt)


def is_partial(
    schedule: FoundSchedule, amounts: Sequence[Amount], sentences: Sequence[Span], body: Span
) -> Found | None:
    """Whether an amendment sets only the tariffs that it names, which it does unless it restates a whole table.

    In doubt it is whole, since a whole schedule that drops a tariff is marked.
    """
    first = next(amount for amount in amounts if amount.digits.start >= schedule.tariffs[0].position)
    lead = _lead_in(first, sentences, body)
    new_headings = [words for words in first.headings if words.start >= lead.end]
    restates_a_heading = any(words.find(_HEADING_OF_PRICES) or groups_in(words) for words in new_headings)
    if _takes_more_than_it_gives(lead, len(schedule.tariffs)):
        return None
    if _gives_one_kind_of_price(schedule):
        return schedule.tariffs[0].code._replace(value="true", doubt="")
    if part := _named(lead, _ROW) or (None if restates_a_heading else _named(lead, _ADDS)):
        return lead.found("true", part)
    names_a_tariff = any(not _is_aside(each.words.start, lead) for each in mentions_in(lead))
    is_a_table = first.is_in_table and len(schedule.tariffs) > 1
    is_whole = restates_a_heading or is_a_table or (_named(lead, _WHOLE_SCHEDULE) and not _named(lead, _POINT))
    return None if is_whole and not names_a_tariff else schedule.tariffs[0].code._replace(value="true", doubt="")


def _takes_more_than_it_gives(lead: Span, tariffs: int) -> bool:
    """As where points 1 to 3 are replaced by one."""
    points = _named(lead, _POINTS)
    numbers = [int(number) for number in re.findall("[0-9]+", points[0])] if points else []
    count = numbers[-1] - numbers[0] + 1 if points and "az" in points[0] else len(numbers)
    return count > tariffs or _named(lead, _REMOVES_ALL) is not None


def _gives_one_kind_of_price(schedule: FoundSchedule) -> bool:
    return len({part.field for tariff in schedule.tariffs for part in tariff.net}) == 1


def _lead_in(first: Amount, sentences: Sequence[Span], body: Span) -> Span:
    """The sentence that announces the new wording, or nothing."""
    announced = list(body.before(first.digits.start).find_all(_NEW_WORDING))
    if not announced:
        return body.before(body.start)
    start = max((each.start for each in sentences if each.start <= announced[-1].start()), default=body.start)
    return body.between(start, announced[-1].end())


def _named(lead: Span, pattern: str) -> re.Match[str] | None:
    return next((match for match in lead.find_all(pattern) if not _is_aside(match.start(), lead)), None)


def _is_aside(position: int, lead: Span) -> bool:
    return any(match.start() <= position < match.end() for match in lead.find_all(_ASIDE))


def unapplied_changes(body: Span) -> list[str]:
    """A partial amendment cannot take a tariff away."""
    doubts = []
    for verb in body.find_clauses(r"\bvypusta\w*"):
        sentence = body.between(verb.start() - 150, verb.start()).since(_SENTENCE_END)
        sentence = body.between(sentence.start, body.between(verb.end(), verb.end() + 60).until(r"\.").end)
        is_replaced = body.between(verb.end(), verb.end() + 30).find(r"\ba (?:sa )?nahradza")
        if not is_replaced and sentence.find(rf"\b(?:sadzb|tarif|riad|cast\b|pismeno|bod [0-9])|\b{LETTERED_CODE}\b"):
            doubt = say("{place} strikes something out; check that it is no tariff", place=body.origin(verb))
            doubts.append(body.remark(doubt, verb))
    return doubts
