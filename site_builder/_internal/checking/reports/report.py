"""What `check` and `validate` hand to a reporter."""

from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import date
from types import MappingProxyType
from typing import NamedTuple

from site_builder import __version__
from site_builder._internal.base.findings import Finding, Place, Question, Rule
from site_builder._internal.base.messages import Language, say, say_count
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.reading.guides.guide import GuideEntry
from site_builder._internal.reading.guides.guide_file import GuideFile


class Asked(NamedTuple):
    """A question, at the first place in a file that raises it."""

    path: str
    place: Place
    question: Question


def questions_in(lists: Iterable[Outcome]) -> list[Asked]:
    """Of one file's lists, each question once."""
    distinct: dict[str, Asked] = {}
    for outcome in lists:
        for finding in outcome.findings:
            if finding.question:
                distinct.setdefault(repr(finding.question), Asked(outcome.path, finding.place, finding.question))
    return list(distinct.values())


def entries_used(lists: Iterable[Outcome]) -> dict[GuideEntry, Place]:
    """Of one file's lists, each entry of the guide that matched, with the first place where it did."""
    used: dict[GuideEntry, Place] = {}
    for outcome in lists:
        for entry, place in outcome.guided:
            used.setdefault(entry, place)
    return used


class _Fields(NamedTuple):
    outcomes: list[Outcome]
    catalogue: str
    is_whole_catalogue: bool = False
    strict: bool = False
    allow_unverified: bool = False
    own_decisions: tuple[OwnDecision, ...] = ()
    language: Language = "en"
    day: date | None = None
    # The files that a folder's search passed over.
    not_read: tuple[str, ...] = ()


class Report(_Fields):
    """The tuple keeps the length that it was released with, so what came later has only a name."""

    # By the path of each list that has a guide.
    guides: Mapping[str, GuideFile] = MappingProxyType({})
    # By the path of each list, decision and guide that could be read.
    sha256: Mapping[str, str] = MappingProxyType({})

    @property
    def files(self) -> dict[str, list[Outcome]]:
        """Each file's lists, by its path."""
        files: dict[str, list[Outcome]] = {}
        for outcome in self.outcomes:
            files.setdefault(outcome.path, []).append(outcome)
        return files

    @property
    def questions(self) -> list[Asked]:
        return [asked for lists in self.files.values() for asked in questions_in(lists)]

    @property
    def own_numbers(self) -> frozenset[str]:
        """The decisions in force that nobody has reviewed."""
        return frozenset(own.decision.number for own in self.own_decisions if not own.is_held)

    @property
    def findings(self) -> list[Finding]:
        return [finding for outcome in self.outcomes for finding in outcome.findings]

    def exit_status_of(self, outcome: Outcome) -> int:
        # Being unverified has a status and an option of its own, so --strict leaves it alone.
        if any(f.is_error or (self.strict and f.rule is not Rule.UNVERIFIED) for f in outcome.findings):
            return 1
        return 3 if outcome.verdict == "unverified" and not self.allow_unverified else 0

    @property
    def exit_status(self) -> int:
        statuses = set(map(self.exit_status_of, self.outcomes))
        return 1 if 1 in statuses else max(statuses, default=0)

    @property
    def totals(self) -> str:
        severities = Counter(finding.rule.severity for finding in self.findings)
        errors = say_count("{count} error", "{count} errors", severities["error"])
        found = errors + ", " + say_count("{count} warning", "{count} warnings", severities["warning"])
        paths = len({outcome.path for outcome in self.outcomes})
        files = say_count("{count} file", "{count} files", paths)
        if self.is_whole_catalogue:
            return say("Checked {files}: {found}.", files=files, found=found)
        if paths < len(self.outcomes):
            files += " (" + say_count("{count} list", "{count} lists", len(self.outcomes)) + ")"
        counts = Counter(outcome.verdict for outcome in self.outcomes)
        verdicts = ", ".join(_counted_verdict(verdict, count) for verdict, count in counts.items())
        return say("Checked {files}: {verdicts}; {found}.", files=files, verdicts=verdicts, found=found)

    @property
    def provenance(self) -> str:
        path = self.catalogue.removesuffix(", packaged")
        name = path if path == self.catalogue else say("{path}, packaged", path=path)
        return say("Catalogue: {name} (Cenostrop {version})", name=name, version=__version__)


def _counted_verdict(verdict: str, count: int) -> str:
    return {
        "within": say_count("{count} within", "{count} within", count),
        "over": say_count("{count} over", "{count} over", count),
        "invalid": say_count("{count} invalid", "{count} invalid", count),
        "unverified": say_count("{count} unverified", "{count} unverified", count),
    }[verdict]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
