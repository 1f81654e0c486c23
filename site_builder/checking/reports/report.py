"""What `check` and `validate` hand to a reporter."""

from collections import Counter
from typing import NamedTuple

from site_builder import __version__
from site_builder.checking.outcome import Outcome
from site_builder.findings import Finding, Rule


class Report(NamedTuple):
    outcomes: list[Outcome]
    catalogue: str
    is_whole_catalogue: bool = False
    strict: bool = False
    allow_unverified: bool = False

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
        found = f"{counted(severities['error'], 'error')}, {counted(severities['warning'], 'warning')}"
        files = counted(len(self.outcomes), "file")
        if self.is_whole_catalogue:
            return f"Checked {files}: {found}."
        verdicts = Counter(outcome.verdict for outcome in self.outcomes)
        return f"Checked {files}: {', '.join(f'{n} {verdict}' for verdict, n in verdicts.items())}; {found}."

    @property
    def provenance(self) -> str:
        return f"Catalogue: {self.catalogue} (Cenostrop {__version__})"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
