"""What a number format does to a value: it adds words, scales it, hides it, or makes a date of it."""

import operator
import re
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.model.money import plain
from site_builder._internal.reading.formats.grid import number_text

# [>=100]0.00" €/deň";[Red]-0.00
_TOKEN = re.compile(
    r"""
      "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | \[\$(?P<currency>[^\]-]*)[^\]]*\]
    | \[ (?P<condition> (?P<sign> <> | [<>]=? | = ) \s* (?P<bound> -? [0-9]* \.? [0-9]+ ) ) \]
    | (?P<unseen> \[[^\]]*\] | [_*]. )                  # colours and padding
    | (?P<number> general | @ | (?: [\#0?] | \.[\#0?] ) (?:[\#0?.,]|\\?\ (?=[\#0]))* (?:e[+-]0+)? )
    | (?P<other>.)
    """,
    re.VERBOSE | re.IGNORECASE,
)
_SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DAYS_IN_THE_CALENDAR = 2_900_000
_LONGEST_CODE = 300


class _Section(NamedTuple):
    """`words` stand before, between and after the groups of `digits`. `power` is that of the ten that scales."""

    words: list[str]
    digits: list[str]
    condition: tuple[str, float] | None
    power: int
    is_date: bool


def formatted(number: float, code: str, *, from_1904: bool = False) -> str:
    """The number with all its digits, between the words that its format shows. It is empty if nothing shows."""
    section, has_own_sign = _section_for(number, _sections_of(code[:_LONGEST_CODE] or "General"))
    if section.is_date:
        is_in_calendar = 0 <= number < _DAYS_IN_THE_CALENDAR
        start = date(1904, 1, 1) if from_1904 else date(1899, 12, 30)
        return (start + timedelta(int(number))).isoformat() if is_in_calendar else number_text(number)
    if not number and _is_a_blank_for_zero(section):
        return "0"
    if not section.digits:
        return section.words[0]
    return _with_digits(Decimal(number_text(abs(number) if has_own_sign else number)).scaleb(section.power), section)


def formatted_text(text: str, code: str) -> str:
    """Text has the fourth section, or the one with an @."""
    if "@" not in code and ";" not in code:
        return text
    sections = _sections_of(code[:_LONGEST_CODE])
    return text.join(sections[-1].words[:3]) if len(sections) > 3 or "@" in sections[-1].digits else text


def _is_a_blank_for_zero(section: _Section) -> bool:
    """Accountants show a zero as a dash, and others as a word."""
    words = "".join(section.words)
    return bool(words.strip()) and not re.search("[0-9]", words) and set("".join(section.digits)) <= {"?"}


def _section_for(number: float, sections: list[_Section]) -> tuple[_Section, bool]:
    """With whether it is for negative numbers, and so writes their sign itself."""
    own = [section for section in sections[:3] if "@" not in section.digits] or _sections_of("General")
    if any(section.condition for section in own):
        fitting = (s for s in own if not s.condition or _SIGNS[s.condition[0]](number, s.condition[1]))
        return next(fitting, _sections_of("General")[0]), False
    if number < 0 and len(own) > 1:
        return own[1], True
    return own[2] if not number and len(own) > 2 else own[0], False


def _with_digits(value: Decimal, section: _Section) -> str:
    first, (before, *between, after) = section.digits[0], section.words
    if between and not re.search("[./]", "".join(section.digits) + between[0].replace(".", "")):
        return before + _spread(value, section.digits, between) + after
    text = plain(value.normalize())
    if after[:1].isdigit():
        text = f"{value:.{len(first.partition('.')[2])}f}"
    elif text.isdigit() and re.fullmatch(r"0[0\\ ]+", first):
        text = text.zfill(first.count("0"))
    return before + text + "".join(between) + after


def _spread(value: Decimal, groups: list[str], between: list[str]) -> str:
    """A whole number's digits fill the groups from the right: 450 under 0\\,0000 shows as 0,0450."""
    rest, text = plain(value.to_integral_value(ROUND_HALF_UP)), ""
    for group, word in zip(reversed(groups[1:]), reversed(between), strict=True):
        width = len(re.findall("[#0?]", group)) or len(rest)
        rest, text = rest[:-width], word + rest[-width:].zfill(group.count("0")) + text
    return rest.zfill(groups[0].count("0")) + text


@lru_cache(maxsize=256)
def _sections_of(code: str) -> list[_Section]:
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code):
        if token["other"] == ";":
            parts.append([])
        elif not token["unseen"]:
            parts[-1].append(token)
    return list(map(_section, parts))


def _section(tokens: list[re.Match[str]]) -> _Section:
    words, digits, condition = [""], [], None
    for token in tokens:
        if token["number"]:
            digits.append(token["number"])
            words.append("")
        elif token["condition"]:
            condition = (token["sign"], float(token["bound"]))
        else:
            words[-1] += token[token.lastgroup or 0]
    codes = "".join(token["other"] or "" for token in tokens).lower()
    # Each comma after the last digit, or just before the decimal point, divides by a thousand.
    thousands = len("".join(re.findall(r",+(?=\.|$)", "".join(digits))))
    is_date = not digits and any(letter in codes for letter in "dmyhs")
    return _Section(words, digits, condition, 2 * codes.count("%") - 3 * thousands, is_date)
