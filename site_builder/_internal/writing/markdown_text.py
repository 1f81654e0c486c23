"""Markdown for reviewers and job summaries, in which users' text stays text."""

import re
from collections.abc import Iterable, Sequence

from site_builder._internal.base.findings import printable
from site_builder._internal.base.messages import say

# GitHub drops a step's summary that is larger.
SUMMARY_BYTES = 1024 * 1024

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "&#64;"})

_MARKUP = re.compile(
    r"""
      [\\`*\[\]|~$\#]
    | (?<![^\W_]) _ | _ (?![^\W_])      # an underscore, unless it is inside a word
    | : (?=//) | (?<=www) \.            # what would make an address a link
    """,
    re.VERBOSE,
)


def escaped(text: str) -> str:
    defused = _MARKUP.sub(r"\\\g<0>", printable(text))
    return defused.translate(_ENTITIES)


def code_span(text: str) -> str:
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {printable(text)} {fence}" if "`" in text else f"`{printable(text)}`"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    lines = [headings, ["---"] * len(headings), *([escaped(cell) for cell in row] for row in rows)]
    return [*(f"| {' | '.join(cells)} |" for cells in lines), ""]


def fitted(lines: Iterable[str], most_bytes: int) -> str:
    """As many whole lines as fit, with a word of any that do not."""
    kept: list[str] = []
    cut = "\n*" + say("The rest does not fit here; run the command to see all of it.") + "*\n"
    room = most_bytes - len(cut.encode())
    for line in lines:
        room -= len(line.encode()) + 1
        if room < 0:
            return "".join(kept) + (cut if most_bytes >= len(cut.encode()) else "")
        kept.append(line + "\n")
    return "".join(kept)
