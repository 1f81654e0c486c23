"""What reading and checking have to say about a file, and where in it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Literal, NamedTuple

from site_builder._internal.base.messages import say

Severity = Literal["error", "warning"]


class Rule(Enum):
    """Every kind of finding. docs/rules.md explains each one."""

    UNREADABLE = "unreadable", "error"
    LIMIT = "limit", "error"
    DUPLICATE = "duplicate", "error"
    BAD_VALUE = "bad-value", "error"
    UNKNOWN_KEY = "unknown-key", "error"
    MISSING_KEY = "missing-key", "error"
    UNRESOLVED_MARK = "unresolved-mark", "error"
    TABLE_LAYOUT = "table-layout", "error"
    CONFLICT = "conflict", "error"
    OVER_MAXIMUM = "over-maximum", "error"
    UNKNOWN_TARIFF = "unknown-tariff", "error"
    PRICE_PARTS = "price-parts", "error"
    GROSS_MISMATCH = "gross-mismatch", "error"
    WRONG_DECISION = "wrong-decision", "error"
    DATE_ORDER = "date-order", "error"
    BAND_ORDER = "band-order", "error"
    OVERLAP = "overlap", "error"
    AMENDMENT = "amendment", "error"
    WRONG_SUPPLIER = "wrong-supplier", "error"
    CATALOGUE_LAYOUT = "catalogue-layout", "error"
    TWO_READINGS = "two-readings", "error"
    UNEXPLAINED_AMOUNT = "unexplained-amount", "error"
    UNREAD_CONTENT = "unread-content", "error"
    FAULTY_GUIDE = "faulty-guide", "error"
    UNVERIFIED = "unverified", "warning"
    UNREAD_FILE = "unread-file", "warning"
    FILE_NAME = "file-name", "warning"
    UNREAD_NOTE = "unread-note", "warning"
    UNUSED_GUIDE_ENTRY = "unused-guide-entry", "warning"
    STALE_FORMULA = "stale-formula", "warning"
    ZERO_PRICE = "zero-price", "warning"
    LIST_ENDED = "list-ended", "warning"
    DECISION_DIFFERS = "decision-differs", "warning"
    IMPLAUSIBLE_UNIT = "implausible-unit", "warning"
    IMPLAUSIBLE_PRICE = "implausible-price", "warning"
    ICO_CHECK = "ico-check", "warning"
    BAND_GAP = "band-gap", "warning"
    GROSS_UNCERTAIN = "gross-uncertain", "warning"
    GOVERNMENT_CAP = "government-cap", "warning"
    LOWER_MAXIMUM_AHEAD = "lower-maximum-ahead", "warning"
    DECISION_ENDING = "decision-ending", "warning"
    DECISION_NUMBER = "decision-number", "warning"
    LIST_OVERLAP = "list-overlap", "warning"
    TARIFFS_DROPPED = "tariffs-dropped", "warning"

    def __init__(self, code: str, severity: Severity) -> None:
        self.code = code
        self.severity = severity


class Place(NamedTuple):
    """A line and column counted from 1, or a workbook's cell (then also its row and column).

    In a PDF the line is counted on its page, and `box` is left, top, right and bottom, in points from the top left.
    What has neither a line nor an address has words for its `cell`: "table 1, row 2, column 3", "page footer".
    """

    line: int = 1
    column: int = 1
    cell: str | None = None
    sheet: str | None = None
    option: str | None = None
    page: int | None = None
    box: tuple[float, float, float, float] | None = None

    @property
    def is_in_words(self) -> bool:
        return " " in (self.cell or "")

    def __str__(self) -> str:
        if self.option:
            return say("the option {option}", option=self.option)
        if self.cell and self.is_in_words:
            return (
                say("{place} of sheet {sheet}", place=self.cell, sheet=quoted(self.sheet)) if self.sheet else self.cell
            )
        if self.cell:
            return say("cell {cell} of sheet {sheet}", cell=self.cell, sheet=quoted(self.sheet or ""))
        if self.page:
            return say("page {page}, line {line}, column {column}", page=self.page, line=self.line, column=self.column)
        return say("line {line}, column {column}", line=self.line, column=self.column)


FILE_START = Place()


class Answer(NamedTuple):
    """`guide` is the fragment of a guide that gives this answer."""

    label: str
    guide: Mapping[str, Any]


class Question(NamedTuple):
    """The likeliest answer comes first. With `fact`, the answer may also be a value to type for that key."""

    text: str
    answers: tuple[Answer, ...] = ()
    fact: str | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    rule: Rule
    path: str
    place: Place
    message: str
    details: Mapping[str, str] = field(default_factory=dict)
    # Several findings may have the same question.
    question: Question | None = None

    @property
    def is_error(self) -> bool:
        return self.rule.severity == "error"


class UnreadableError(Exception):
    """A fault after which nothing more can be read from the file."""

    def __init__(self, message: str, place: Place = FILE_START, rule: Rule = Rule.UNREADABLE) -> None:
        super().__init__(message)
        self.place = place
        self.rule = rule

    def __reduce__(self) -> tuple[object, ...]:
        """Sent to another process, a subclass must not word its message a second time."""
        return _worded, (type(self), str(self)), vars(self)

    def finding(self, path: str) -> Finding:
        return Finding(self.rule, path, self.place, str(self))


def _worded(kind: type[UnreadableError], message: str) -> UnreadableError:
    return kind.__new__(kind, message)


class LimitError(UnreadableError):
    def __init__(self, limit: str, place: Place = FILE_START) -> None:
        super().__init__(say("the file is past the limit of {limit}", limit=limit), place, Rule.LIMIT)


class CommandError(Exception):
    """The command cannot run at all; it ends with exit status 2."""


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(finding.is_error for finding in findings)


def in_file_order(findings: Iterable[Finding]) -> list[Finding]:
    distinct = {(f.path, f.place, f.message): f for f in findings}
    return sorted(distinct.values(), key=lambda f: (f.path, f.place.sheet or "", f.place.page or 0, *f.place[:2]))


_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Spell out control characters, and defuse `##[`, which a CI runner obeys anywhere in a line."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text).replace("##[", "# #[")


def quoted(text: str, longest: int = 60) -> str:
    """A user's text as a message shows it: short, on one line, in quotes."""
    return say('"{text}"', text=printable(text if len(text) <= longest else text[: longest - 1] + "…"))
