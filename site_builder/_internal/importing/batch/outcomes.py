"""A document to import, and what became of it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.importing.drafts.draft import Draft
from site_builder._internal.importing.drafts.drafting import Drafted


class Source(NamedTuple):
    """`name` is the path or address as the user knows it. What a page links to counts only if it is a decision."""

    name: str
    path: Path
    url: str | None = None
    is_linked: bool = False


class Fate(Enum):
    DRAFTED = "Drafted"
    HELD = "Already held"
    SET_ASIDE = "Set aside"
    REFUSED = "Refused"


class Outcome(NamedTuple):
    """`files` are the draft's own and any new supplier's, whether or not they were written.

    `details` are further lines of the `reason`.
    """

    name: str
    fate: Fate
    reason: str = ""
    source: Source | None = None
    drafted: Drafted | None = None
    files: Mapping[Path, Draft] = {}
    details: Sequence[str] = ()

    @property
    def marks(self) -> int:
        return sum(draft.doubts for draft in self.files.values())


def summary(outcomes: Sequence[Outcome], *, written: bool) -> str:
    fates = Counter(outcome.fate for outcome in outcomes)
    aside = fates[Fate.SET_ASIDE]
    return (
        f"{fates[Fate.DRAFTED]} {'written' if written else 'drafted'}, {fates[Fate.HELD]} already held, "
        f"{sum(bool(outcome.marks) for outcome in outcomes)} marked, {fates[Fate.REFUSED] + aside} refused"
        + (f" ({aside} of them set aside)." if aside else ".")
    )
