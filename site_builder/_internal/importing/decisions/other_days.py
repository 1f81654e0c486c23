"""Days in the operative part that are not the decision's first or last, and so may be those of some of its prices."""

import re
from collections.abc import Iterator

from site_builder._internal.base.messages import say
from site_builder._internal.importing.text.identifiers import DATE, read_date
from site_builder._internal.importing.text.source_text import Span

_MONTH = r"(?:janu|febru|marc|april|maj[ai]\b|jun|jul|august|septemb|oktob|novemb|decemb)\w*+"
_DAY = rf"""(?x)
      (?<!zo\sdna\s) (?<![0-9]) (?P<date>{DATE})
    | \b (?: od | do | k ) \s [0-9]{{1,2}}\.\s? {_MONTH} (?!\s[0-9]{{4}})        # od 1. júla, with no year
    | \b (?: od | do | v ) \s (?: konca\s | mesiac\w+\s )? {_MONTH}              # od júla 2027
    | \b (?: prv|druh|tret|stvrt )\w{{1,3}} \s (?: polrok | stvrtrok | polovic\w+\srok )
    | \b (?: od | v | pre | na ) \s roku? \s (?P<year>[0-9]{{4}})
"""
_DAY_OR_YEAR = rf"(?x) (?<!zo\sdna\s) (?<![0-9]) (?P<date>{DATE}) | (?<![0-9/]) (?P<year>20[0-9]{{2}}) \b (?!/|\sz\.)"
_A_DEADLINE = r"\b(?:poziada|ziadost|preukaz|oznam|predloz|doruc|vyuct|odpoc|zverejn|nahlas|priestupn|366)"
_OF_PAST_CONSUMPTION = r"\bpredchadzajuc|\b(?:spotreb[ao]u?|odberom) (?:\w+ ){0,3}rok"


def days_over_prices(words: Span, own: tuple[str, str]) -> str:
    """A doubt, unless every day and year in the words that name some prices is the decision's `own`."""
    matches = list(words.find_all(_DAY_OR_YEAR))
    years = {match["year"] for match in matches if match["year"]}
    days = {read_date(words, match, "date").value for match in matches if match["date"]}
    days |= {f"{min(years)}-01-01", f"{max(years)}-12-31"} if years else set()
    # "Na rok 2026" is also said of a decision that starts within that year.
    is_its_year = len(matches) == 1 and years == {own[0][:4]} == {own[1][:4]}
    if days <= set(own) or is_its_year or words.find(_OF_PAST_CONSUMPTION):
        return ""
    doubt = say("{place} gives the prices below it other days than the decision's", place=words.origin(matches[0]))
    return words.remark(doubt, matches[0])


def other_days(words: Span, own: tuple[str, str], *, may_look_back: bool) -> Iterator[re.Match[str]]:
    """Conditions may look back to the days before a decision. An amendment that does so is backdated."""
    first, last = own
    for match in words.find_all(_DAY) if first and not words.find(_A_DEADLINE) else ():
        if match["year"]:
            is_other = first[:4] < match["year"] or (first[:4] == match["year"] < last[:4] and match[0][0] == "v")
        elif match["date"]:
            day = read_date(words, match, "date").value
            is_other = day not in own and (day > first or not may_look_back)
        else:
            is_other = True
        if is_other:
            yield match
