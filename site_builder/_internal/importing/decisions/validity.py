"""The days for which a decision holds."""

import re

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, missing
from site_builder._internal.importing.text.identifiers import DATE, end_of_validity, read_as, read_date
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading import scalars

_START = rf"""(?x)
    (?: (?P<effect> s \s (?: \S{{0,4}}innost | platnost ) \s?\w{{1,2}} \s | \b ucinnost \s ) | \b obdobi[ei] \s | \b )
    (?: od o? \s (?:dna\s)? | dnom \s | zacinajuc\w+ \s (?:dnom\s)? | (?<=obdobie\s)
      | (?(effect) (?: k(?:u\sdnu)? \s | dna \s )? | (?!) ) )
    (?: (?P<day>{DATE})                                          # s účinnosťou od 1. júla 2026
      | (?P<yearless> [0-9]{{1,2}}\.\s? (?: [a-z]{{3,10}} | [0-9]{{1,2}}\. ) ) (?=\sdo\s)
      | d[o0]ru\wenia | pravoplatnosti | nadobudnutia )          # a day that the document cannot give
  | \b (?:na|pre) \s (?:regulacn\w\s|kalendarn\w\s)? roky? \s (?P<year>[0-9]{{4}})       # na roky 2026 a 2027
    (?: \s? (?:a|az|[-–]) \s? (?P<last_year>[0-9]{{4}}) )?
"""
_RANGE = rf"(?<![0-9]){DATE}(?= ?(?:[-–]|az|(?:az )?do) ?(?:{DATE}|konca))"
PROLONGS = r"\bpredlzuje\b"
_DAYS_IN_CONDITIONS = r"""(?x)
    \b (?: ceny | sadzby | tarify | rozhodnutie | zmena ) \b [^.:„]{0,120}?
    \b (?: platia? | uplatn\w+ | nadobuda\w* | ucinn[ea] | platn[ea] ) \b [^.:„]{0,40}?
    \b (?: od | dnom | dna | ucinnost | na\srok ) \s [0-9]
"""
# "ktorým úrad schválil na obdobie …": the days of an earlier decision.
_RECITAL = r"\bschval(?:il\w?|ene|eny\w*)\b(?:(?!innost|, s )[^:]){0,160}\Z"


def days_of(ruling: Span, body: Span, reference: Reference, *, cites_another: bool) -> dict[str, Found]:
    """Where the ruling gives no days, a sentence of the conditions may: "Ceny platia od …"."""
    days = validity(ruling, reference, cites_another=cites_another)
    operative = ruling._replace(end=body.end)
    if not days["valid_through"].origin and (prolongs := operative.find(PROLONGS)):
        end = end_of_validity(operative.between(prolongs.end(), prolongs.end() + 160), days["valid_from"], reference)
        days["valid_through"] = end
    stated = body.find(_DAYS_IN_CONDITIONS)
    if stated and not all(day.origin for day in days.values()):
        later = validity(body.between(stated.start(), stated.end() + 100), reference, cites_another=False)
        if not days["valid_from"].origin or days["valid_from"].value == later["valid_from"].value:
            days = {key: days[key] if days[key].origin else day for key, day in later.items()}
    if not any(day.origin for day in days.values()):
        return _only_range(operative if cites_another else operative._replace(start=0), reference) or days
    return days


def _only_range(text: Span, reference: Reference) -> dict[str, Found] | None:
    """However it is worded and wherever it stands, if the text has no other."""
    ranges = [
        {"valid_from": first, "valid_through": end_of_validity(text.after(match.end()), first, reference)}
        for match in text.find_clauses(_RANGE)
        if (first := read_date(text, match, 0))
    ]
    return ranges[0] if len({tuple(day.value for day in each.values()) for each in ranges}) == 1 else None


def validity(opening: Span, reference: Reference, *, cites_another: bool) -> dict[str, Found]:
    """From the sentence that says what was decided. One that `cites_another` decision may recite its days too."""
    starts = [match for match in opening.find_all(_START) if not (cites_another and _is_recited(opening, match))]
    if not starts:
        return {
            "valid_from": missing(say("the first day of validity")),
            "valid_through": missing(say("the last day of validity")),
        }
    match = min(starts, key=lambda each: (bool(each["year"]), cites_another and not each["effect"]))
    if match["year"]:
        return {
            "valid_from": opening.found(f"{match['year']}-01-01", match),
            "valid_through": opening.found(f"{match['last_year'] or match['year']}-12-31", match),
        }
    following = opening.between(match.end(), match.end() + 120).until(r"takto|[:„\"]|\bsa\b|\bktor")
    if match["day"]:
        first = read_date(opening, match, "day")
    else:
        first = opening.found("", match).doubted(say("it applies from the day of its delivery, which it does not give"))
    last = end_of_validity(following, first, reference)
    if match["yearless"] and last.value:
        first = read_as(lambda day: scalars.read_date(f"{day} {last.value[:4]}"), opening, match, "yearless")
    return {"valid_from": _alone(first, match, starts, opening), "valid_through": last}


def _is_recited(opening: Span, start: re.Match[str]) -> bool:
    is_own = start["effect"] or "dnom" in start[0]
    return not is_own and opening.between(start.start() - 200, start.start()).find(_RECITAL) is not None


def _alone(first: Found, chosen: re.Match[str], starts: list[re.Match[str]], opening: Span) -> Found:
    for other in starts:
        if other is not chosen and other["day"] and (day := read_date(opening, other, "day")).value != first.value:
            return first.doubted(say("{place} gives {value}", place=day.origin, value=day.typed))
    return first


def doubt_unlikely_dates(facts: dict[str, Found], reference: Reference) -> None:
    """One misread digit leaves a valid date or number, but one that disagrees with the others."""
    first, last = facts["valid_from"].value, facts.get("valid_through", Found("")).value
    for key, year in (("number", facts["number"].value[5:9]), ("issued", facts["issued"].value[:4])):
        if first and year and abs(int(year) - int(first[:4])) > 1:
            facts[key] = facts[key].doubted(
                say("its year is far from the first day, {day}", day=facts["valid_from"].typed)
            )
    for number, period in reference.regulatory_periods.items():
        if first and first < str(period.first) <= last:
            doubt = say("it runs on into regulatory period {number}", number=number)
            facts["valid_through"] = facts["valid_through"].doubted(doubt)
