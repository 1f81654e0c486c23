"""A paragraph's lines, and the cells that tabs or runs of spaces make of them."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place
from site_builder._internal.reading.formats.flow import Paragraph, split_runs
from site_builder._internal.reading.formats.grid import check_length
from site_builder._internal.reading.formats.styled_text import PRICE, Run, joined_runs, shown

_TAB = r"\t|(?<=\S)[ \xa0]{3,}(?=\S)"
_TAB_WIDTH = 8
# Nothing, or a line drawn with hyphens.
_RULE = re.compile("|[-=_+ ]{3,}")
_LIST_LABEL = re.compile(r"\(?\w{1,3}[.)]|[\W⁰¹²³⁴-⁹]{0,3}")


class Field(NamedTuple):
    """`middle` is counted in characters from the start of the line."""

    text: str
    problem: str | None
    middle: float = 0
    is_after_tab: bool = False


class Line(NamedTuple):
    """`fields` are parted by tabs, and may be empty."""

    fields: list[Field]
    paragraph: int
    place: Place | None

    @property
    def filled(self) -> list[Field]:
        return [field for field in self.fields if field.text]


def lines_of(paragraph: Paragraph) -> Iterator[list[Field]]:
    """A line that goes on with the sentence of the one above joins it, and an item's label joins its text."""
    lines: list[list[Field]] = []
    check_length(paragraph.text, paragraph.place or Place())
    for runs in split_runs(joined_runs(paragraph.runs), "\n"):
        fields = list(_fields_of(runs))
        if len(fields) == 2 and _LIST_LABEL.fullmatch(fields[0].text) and not PRICE.fullmatch(fields[1].text):
            fields = [_joined(*fields)]
        if lines and len(fields) == len(lines[-1]) == 1 and _goes_on(lines[-1][0].text, fields[0].text):
            lines[-1] = [_joined(lines[-1][0], fields[0])]
        elif not _RULE.fullmatch("".join(field.text for field in fields)):
            lines.append(fields)
    return iter(lines)


def _fields_of(runs: Sequence[Run]) -> Iterator[Field]:
    gaps, end = ["", *(gap for run in runs for gap in re.findall(_TAB, run.text))], 0
    for gap, (text, problem) in zip(gaps, map(shown, split_runs(runs, _TAB)), strict=True):
        start = (end // _TAB_WIDTH + 1) * _TAB_WIDTH if gap == "\t" else end + len(gap)
        end = start + len(text)
        yield Field(text.strip(), problem, end - len(text.strip()) / 2, gap == "\t")


def _goes_on(above: str, text: str) -> bool:
    is_open = above[-1].isalpha() and len(above) < limits.LINE_CHARACTERS // 2
    return is_open and (text[:1].islower() or text[:1].isdigit()) and not re.match(r"\w{1,2}[.)] ", text)


def _joined(first: Field, second: Field) -> Field:
    return Field(f"{first.text} {second.text}".strip(), first.problem or second.problem)


def in_columns(lines: Sequence[Line]) -> Iterator[list[Field]]:
    """People press Tab until it looks right, so several tabs are one, except in a line that lacks some cells."""
    fullest = max((line.filled for line in lines), key=len)
    for line in lines:
        if len(line.filled) == len(fullest):
            yield line.filled
        elif len(line.fields) <= len(fullest) and line.fields[-1].is_after_tab:
            yield line.fields
        else:
            yield _under(fullest, line.filled)


def _under(columns: Sequence[Field], fields: Sequence[Field]) -> list[Field]:
    """Each in the nearest column that leaves room for the rest."""
    placed: list[Field] = []
    for index, field in enumerate(fields):
        free = range(len(placed), min(len(columns) - len(fields) + index + 1, len(placed) + limits.TABLE_COLUMNS))
        distances = [abs(columns[number].middle - field.middle) for number in free]
        placed += [Field("", None)] * distances.index(min(distances)) + [field]
    return placed
