"""Tariff codes in a stretch of text: DD1; DD5 a DD6; DMP1 až DMP3; tarifa 2; C2-X3."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.text.source_text import Span

_AND = r"(?: \s?[,/]\s? | \s (?:a|alebo|az) \s | \s?[-–—]\s? )"
_LETTERED = r"""(?:
      [a-z]{1,3} [0-9]{1,2} [a-z]?                       # DD1, D3a
    | (?: dd? | dmp | dss | m | to? ) \s [0-9]{1,2} (?! [,.][0-9] | \s?[-–]\s?[0-9] )       # DD 1
    | (?: dd\s? | dmp\s? | d | m ) [li]                  # DDl, from OCR
) \b"""
_NUMBERED = r"[0-9]{1,2} \b (?! [,.][0-9] | \s? (?: € | eur | % | hod | [km]?wh?\b | [0-9]{3}\b(?!,) ) )"
_TARIFF_WORD = (
    r"(?: tarif[aeuy]? | tarifach | tarifou | skupin[aeuy] | skupinach | sadzb[aeuy] | sadzbou ) (?: \s c\. \s? | \s )"
)
# What numbers a part of the document, or a time band, looks like a code too.
_OF_SOMETHING_ELSE = r"""(?:
    pism\w*\.? | cast\w? | tabu\w+ | bod\w? | pasm\w | distribucn\w+ \s (?:sadzb|tarif)\w+
) \s"""
_MENTION = rf"""(?x)
      \b (?P<other> {_OF_SOMETHING_ELSE} )? (?<![0-9][,.]) (?P<lettered> {_LETTERED} (?: {_AND} {_LETTERED} ){{0,16}} )
    | \b {_TARIFF_WORD} (?! (?<=\n) [0-9]+[.)] ) (?P<numbered> {_NUMBERED} (?: {_AND} {_NUMBERED} ){{0,16}} )
"""
_BARE = rf"""(?x)
    [„"]? (?P<numbered> 7[0o][0-9] | {_NUMBERED} (?: {_AND} {_NUMBERED} ){{0,16}} )     # OCR reads TO2 as 702
    \.? (?= \s*\Z | \s [-–(a-z] )
"""
_PIECE = r"(?P<range>az|[-–—])|(?P<letters>[a-z]{0,3}?)\s?(?P<number>[0-9]{1,3}|(?<=[dmp\s])[li]\b)(?P<end>[a-z]\b)?"
_MOST_IN_A_RANGE = 20


class Mention(NamedTuple):
    """`words` are the codes as written."""

    codes: tuple[Found, ...]
    words: Span


def mentions_in(span: Span) -> Iterator[Mention]:
    for match in span.find_all(_MENTION):
        written = span.written(match, "lettered") if match["lettered"] else "A"
        # In small letters it is a unit, such as m3.
        if not match["other"] and written[0].isupper():
            yield _mention(span, match)


def bare_code(cell: Span) -> Mention | None:
    """A number that can be a code only in a column of tariffs."""
    match = cell.opens_with(_BARE)
    return _mention(cell, match) if match else None


def _mention(span: Span, match: re.Match[str]) -> Mention:
    group = "lettered" if match.groupdict().get("lettered") else "numbered"
    at = span.found("", match, group)
    if re.search(r"[dmp]\s?[li]\b", match[group]):
        at = at.doubted(say('the document reads "{text}"', text=span.written(match, group)))
    codes = tuple(at._replace(value=code) for code in _codes_of(match[group]))
    return Mention(codes, span.between(*match.span(group)))


def _codes_of(written: str) -> list[str]:
    if re.fullmatch("7[0o][0-9]|t0[0-9]", written):
        return [written.upper()]
    codes: list[str] = []
    previous: tuple[str, int] | None = None
    is_range = False
    for piece in re.finditer(_PIECE, re.sub(r"\s(?:a|alebo)\s", ",", written)):
        if piece["range"]:
            is_range = True
            continue
        letters, number = piece["letters"].upper(), int(piece["number"]) if piece["number"].isdigit() else 1
        code = f"{letters}{number}{(piece['end'] or '').upper()}"
        if is_range and previous and previous[0] != letters:
            codes[-1] += f"-{code}"
        elif is_range and previous and 0 < number - previous[1] <= _MOST_IN_A_RANGE:
            codes += [f"{letters}{each}" for each in range(previous[1] + 1, number + 1)]
        else:
            codes.append(code)
        previous, is_range = (letters, number), False
    return codes
