"""What a number format adds to a number: a unit, a percent sign, leading zeros, or the look of a date."""

import re
from datetime import date, timedelta
from functools import lru_cache

from site_builder._internal.reading.formats.grid import number_text

# 0.00" €/deň";[Red]-0.00
_TOKEN = re.compile(
    r"""
      "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | \[\$(?P<currency>[^\]-]*)[^\]]*\]
    | (?P<unseen> \[[^\]]*\] | [_*]. )                  # colours, conditions and padding
    | (?P<number> general | @ | [\#0?] (?:[\#0?.,]|\\?\ (?=[\#0]))* (?:e[+-]0+)? | \.[\#0?]+ )
    | (?P<other>.)
    """,
    re.VERBOSE | re.IGNORECASE,
)
_DAYS_IN_THE_CALENDAR = 2_900_000


def formatted(number: float, code: str, *, from_1904: bool = False) -> str:
    """The number with all its digits, between the words that its format shows."""
    before, digits, after, is_date = _parts_of(code[:300])
    if is_date and 0 <= number < _DAYS_IN_THE_CALENDAR:
        return ((date(1904, 1, 1) if from_1904 else date(1899, 12, 30)) + timedelta(int(number))).isoformat()
    text = number_text(number * 100 if "%" in after else number)
    if text.isdigit() and re.fullmatch(r"0[0\\ ]+", digits):
        text = text.zfill(digits.count("0"))
    return before + text + after


@lru_cache(maxsize=256)
def _parts_of(code: str) -> tuple[str, str, str, bool]:
    words, digits, is_date = ["", ""], "", False
    for token in _TOKEN.finditer(code):
        if token["other"] == ";":
            break
        if token["number"] and not digits:
            digits = token["number"]
        elif not token["unseen"]:
            is_date |= (token["other"] or "-").lower() in "dmyhs"
            words[bool(digits)] += token[token.lastgroup or 0]
    return words[0], digits, words[1], is_date and not digits
