"""Which decisions a decision amends or repeals, and how much of one it changes."""

from collections.abc import Sequence

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, missing
from site_builder._internal.importing.prices.sections import Section
from site_builder._internal.importing.text.amounts import LETTERED_CODE
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_date, read_number
from site_builder._internal.importing.text.source_text import Span


def _verbs(*words: str) -> str:
    """The ruling's verb is often s p a c e d  o u t, and may then wrap anywhere. OCR runs it into its neighbours."""
    return rf"(?<![a-z])(?:{'|'.join(map(' ?'.join, words))})(?:\b|(?=rozhodn|na ))"


APPROVES = _verbs("schva.uje", "schva..uje", "urcuje")
_AMENDS = _verbs("meni", "predlzuje")
_REPEALS = _verbs("zrusuje", "zrusuju", "rusi", "rusia") + r"|\bstraca(?:ju)? (?:platnost|ucinnost)"
VERB = f"{APPROVES}|{_AMENDS}|{_REPEALS}"
_SENTENCE_END = r"(?:(?<=[a-z]{5})|(?<=[0-9]{4})|(?<=/[a-z]))\.(?:$| )|:$"
# Before a number that is only cited: "v znení rozhodnutia č. ", "podľa rozhodnutia č. ".
_CITING = r"\b(?:v zneni|podla (?=rozh|cenov)|v zmysle (?=rozh|cenov))(?:(?!\ba rozhodnutie)[\s\S]){0,200}\Z"
# The sentence that leads up to new wording: "V časti II. bod 2 znie:", "sa tabuľka nahrádza týmto znením:".
_NEW_WORDING = r"\b(?:zn(?:ie|eju|enim|eni)|nahradza\w*|doplna\w*|vklada\w*|meni\w*)\b[^:]{0,80}:"
_END_OF_AN_ITEM = r"(?:[a-z]{5}|wh|[0-9],[0-9]+)[.“\"]*\n(?=(?:[0-9]{1,2}|[ivx]{1,4})\. )|[a-z]{5}\.[“\"]?$|wh\.[“\"]?$"
_PART_OF_A_SCHEDULE = rf"""(?x)
      \b (?: riad(?:ok|ky|ku|koch) | doplna\w{{0,2}} | vklada\w{{0,2}} ) \b
    | \b (?: bod | body | bode | odsek ) \s [0-9]
    | \b (?: sadzb\w{{1,3}} | tarif\w{{1,3}} ) \s (?: {LETTERED_CODE} | [0-9]{{1,2}} ) \b
"""
_WHOLE_SCHEDULE = r"\b(?:tabulk[ay]|cast|clanok|pismeno|vyrok|priloha|znenie)\b"


def amended_in(ruling: Span) -> dict[str, Found]:
    changes = ruling.find(_AMENDS)
    if changes is None:
        return {}
    after = ruling.between(changes.end(), ruling.end).until(rf"takto|{_REPEALS}")
    matches = list(after.find_all(NUMBER)) or list(ruling.between(ruling.start, changes.start()).find_all(NUMBER))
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


def is_partial(sections: Sequence[Section], ruling_end: int) -> Found | None:
    """Whether an amendment sets only the tariffs that it names, which it does unless it restates a whole table."""
    heading, lead = sections[0].heading, sections[0].lead.between(ruling_end, sections[0].lead.end)
    if announced := list(lead.find_all(_NEW_WORDING)):
        sentence = lead.between(announced[-1].start() - 400, announced[-1].end()).since(_END_OF_AN_ITEM)
        if part := sentence.find(_PART_OF_A_SCHEDULE):
            return sentence.found("true", part)
        if sentence.find(_WHOLE_SCHEDULE):
            return None
    return None if heading and heading.is_of_prices else sections[0].tariffs[0].code._replace(value="true", doubt="")


def unapplied_changes(body: Span) -> list[str]:
    """A partial amendment cannot take a tariff away."""
    doubts = []
    for verb in body.find_clauses(r"\bvypusta\w*"):
        sentence = body.between(verb.start() - 150, verb.start()).since(_SENTENCE_END)
        sentence = body.between(sentence.start, body.between(verb.end(), verb.end() + 60).until(r"\.").end)
        if sentence.find(rf"\b(?:sadzb|tarif|riad|cast\b|pismeno|bod [0-9])|\b{LETTERED_CODE}\b"):
            doubt = say("{place} strikes something out; check that it is no tariff", place=body.origin(verb))
            doubts.append(body.remark(doubt, verb))
    return doubts
