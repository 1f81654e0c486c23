"""What striking text out, or raising it, does to its meaning, in any format."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from site_builder._internal.base.messages import say

_RAISED = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
# "1", "2)", "1, 3", "a)", "**"
_MARK = re.compile(r"\s*(?:[\[(]?(?:[0-9]{1,2}|[a-z]|[*†]{1,3})[\])]?,?\s*){1,3}")
# What a cell of prices holds: "0,0396", "1,50 €/mes.", "4,15 (4,98)", "VT 0,09", "2 €"
PRICE = re.compile(
    r"""
    (?: [VNJ]T :? \s )? [€(\s]*
    (?: [0-9]{1,5} [.,] [0-9]+ (?! [0-9]* \. (?: \s? [0-9] | $ ) )      # but no date or clause number
      | [0-9]{1,4} (?= \s? (?: € | EUR ) ) )
    (?! [0-9]* \s? % ) [^\n]{0,36}
    """,
    re.VERBOSE,
)


class Run(NamedTuple):
    text: str
    is_struck: bool = False
    is_raised: bool = False


def shown(runs: Iterable[Run]) -> tuple[str, str | None]:
    """The text, with footnote marks as the raised characters that a Sheet drops, and any problem with it."""
    pieces, is_struck = [], False
    for run in joined_runs(runs):
        is_struck |= run.is_struck and bool(run.text.strip())
        pieces.append(raised(run.text) if run.is_raised else run.text)
    return "".join(pieces), struck_out() if is_struck else None


def joined_runs(runs: Iterable[Run]) -> list[Run]:
    """Programs cut a run anywhere, even within a number."""
    alike = groupby((run for run in runs if run.text), key=lambda run: run[1:])
    return [Run("".join(run.text for run in group), *look) for look, group in alike]


def raised(text: str) -> str:
    if not _MARK.fullmatch(text) or re.search("(?<![0-9])0,[0-9]|,[0-9]{3}", text):
        return f" {text}"
    return re.sub("[^0-9()]", "", text).translate(_RAISED) or "⁾"


def struck_out() -> str:
    return say("it is struck out, wholly or in part; leave only the value that holds")
