"""Sentences of the operative part that bear on prices or days, but that went into no figure of the draft."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.importing.prices import terms
from site_builder._internal.importing.text.identifiers import DATE, read_date
from site_builder._internal.importing.text.source_text import Span

_SENTENCE_END = r"""(?x)
      (?: (?<=[a-z]{3}) | (?<=[0-9]{4}) | (?<=[a-z][0-9]) | (?<=[%)“"]) )
      (?<!pism) (?<!ods) (?<!resp) (?<!napr) (?<!tzv) \. [“"]? (?:\s|$)
    | :$ | [0-9],[0-9]+ [^\na-z]* \n (?!eur|€)                     # a lead-in, or a table's row
"""
_PRICES = r"\b(?:cen[ayue]|cien|cenami|cenach|sadz[bi]\w*|tarif\w*|platb\w+|platieb|poplat\w+)\b"
_MONTH = r"(?:janu|febru|marc|april|maj[ai]\b|jun|jul|august|septemb|oktob|novemb|decemb)\w*+"
_DAY = rf"""(?x)
      (?<!zo\sdna\s) (?<![0-9]) (?P<date>{DATE})
    | \b (?: od | do ) \s [0-9]{{1,2}}\.\s? {_MONTH} (?!\s[0-9]{{4}})            # od 1. júla, with no year
    | \b (?: od | do | v ) \s (?: konca\s | mesiac\w+\s )? {_MONTH}              # od júla 2027
    | \b (?: prv|druh|tret|stvrt )\w{{1,3}} \s (?: polrok | stvrtrok | polovic\w+\srok )
    | \b (?: od | v | pre | na ) \s roku? \s (?P<year>[0-9]{{4}})
"""
_PER_CENT = r"[0-9] ?(?:%|percent)"
_TAX_OR_INTEREST = r"\b(?:dph|dan[ei]?|urok\w*|vlhkost\w*)\b"
_ALTERS = r"\b(?:neuplat|neuctuj|nefakturuj|zlav|bezplat|polovic|nulov|rovnak|znizuj|zvysuj|znizi\b|zvysi\b)"
_TARIFF = r"""(?x)
      (?<![0-9][^\S\n]) \b (?P<code> (?:dd|dmp|dss|d|m) \s? [0-9]{1,2} ) \b      # but not the m3 of "200 m3"
    | \b (?: tarif[aeuy] | skupin[aeuy] ) \s (?P<number>[0-9]{1,2}) \b
"""
# What an amendment may say of prices and yet change none.
_CHANGES_NOTHING = r"""(?x)
      nezmenen | \b nemen(?:i|ia) \b | neoddelitel | \b bez \s (?:dane|dph) | miesto \s osobitne
    | \b (?: sa\ssklada | pozostava | je\surcena | je\svhodna | dynamick | vazen\w+\spriemer )
"""
_MOST = 20


def unread_sentences(found: FoundDocument, body: Span, used: Sequence[tuple[int, int]]) -> list[str]:
    """An amendment that restates no whole table has few sentences, and each of them must be accounted for."""
    is_whole = bool(found.schedules) and not found.changes and all("partial" not in s.facts for s in found.schedules)
    is_strict = "amends" in found.facts and not is_whole
    codes = {tariff.code.value for schedule in found.schedules for tariff in schedule.tariffs}
    codes |= {code.value for change in found.changes for code in change.codes}
    doubts = []
    for start, end in pairwise([body.start, *(match.end() for match in body.find_all(_SENTENCE_END)), body.end]):
        sentence = body.between(start, end)
        cues = _qualifying(sentence, found, used, is_strict=is_strict)
        if cue := next(cues, None) or (is_strict and _unaccounted(sentence, codes, used)):
            text = " ".join(body.source.text[max(start, cue.start() - 60) : min(end, cue.end() + 60)].split())
            doubt = say(
                '{place} may change the prices or their days, and was not applied: "{text}"',
                place=body.origin(cue),
                text=text,
            )
            doubts.append(body.remark(doubt, cue))
        if len(doubts) == _MOST:
            break
    return doubts


def _is_read(start: int, end: int, used: Sequence[tuple[int, int]]) -> bool:
    return any(first < end and start < beyond for first, beyond in used)


def _qualifying(
    sentence: Span, found: FoundDocument, used: Sequence[tuple[int, int]], *, is_strict: bool
) -> Iterator[re.Match[str]]:
    """Another day, a percentage, or a word that alters a named tariff."""
    if not (is_strict or sentence.find(_PRICES)):
        return
    first, last = (found.facts[key].value if key in found.facts else "" for key in ("valid_from", "valid_through"))
    for match in sentence.find_all(_DAY):
        if match["year"]:
            is_other = first[:4] < match["year"] or (first[:4] == match["year"] < last[:4] and match[0][0] == "v")
        elif match["date"]:
            # Conditions may look back to the days before a decision; an amendment that does so is backdated.
            day = read_date(sentence, match, "date").value
            is_other = day not in (first, last) and (is_strict or day > first)
        else:
            is_other = True
        if is_other and first and not _is_read(*match.span(), used):
            yield match
    if not sentence.find(_TAX_OR_INTEREST):
        yield from sentence.find_all(_PER_CENT)
    if sentence.find(_TARIFF) or sentence.find(r"\bzlav|\b(?:znizuj|zvysuj)\w (?:\w+ ){0,6}o\b"):
        # "Znižuje z … na …" has been read with its prices.
        is_read = _is_read(sentence.start, sentence.end, used)
        yield from (each for each in sentence.find_all(_ALTERS) if not (is_read and each[0].startswith(("zn", "zv"))))


def _unaccounted(sentence: Span, codes: set[str], used: Sequence[tuple[int, int]]) -> re.Match[str] | None:
    """A tariff that the draft does not have, or a word on prices in a sentence that nothing was taken from."""
    for match in sentence.find_all(_TARIFF):
        is_networks = sentence.between(match.start() - 40, match.start()).find(r"distribu\w+ \w+ \Z")
        if codes and not is_networks and "".join((match["code"] or match["number"]).upper().split()) not in codes:
            return match
    is_known = (
        sentence.find(rf"{_CHANGES_NOTHING} | :\Z")
        or terms.covers([sentence]).value
        or terms.part_month([sentence]).value
    )
    if is_known or _is_read(sentence.start, sentence.end, used):
        return None
    return sentence.find(_PRICES) or sentence.find(_TARIFF)
