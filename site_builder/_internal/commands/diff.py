"""Says in Markdown how a catalogue differs from the one at a git revision."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from site_builder._internal.base.findings import Finding, Rule
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.diffing.report import describe
from site_builder._internal.diffing.revision import copy_at_revision
from site_builder._internal.reading.folder import SETTINGS_FILE

# These tell of what the catalogue lacks or what a supplier must do next, and would bury the doubts about the change.
_NOT_DOUBTS = (Rule.UNVERIFIED, Rule.DECISION_ENDING, Rule.LOWER_MAXIMUM_AHEAD)


def diff(opened: OpenCatalogue, revision: str) -> str:
    old, known = None, set()
    with TemporaryDirectory() as folder:
        copy_at_revision(opened.root, revision, Path(folder))
        if Path(folder, SETTINGS_FILE).exists():
            old, findings, _ = OpenCatalogue(Path(folder), opened.today).validate()
            known = {(each.path, each.message) for each in _within(Path(folder), findings)}
    new, findings, _ = opened.validate()
    findings = _within(opened.root, findings)
    faulty = {each.path for each in findings if each.is_error}
    doubts = [each for each in findings if not each.is_error and each.rule not in _NOT_DOUBTS]
    new_doubts = [each for each in doubts if (each.path, each.message) not in known]
    new_doubts.sort(key=lambda each: each.rule is not Rule.IMPLAUSIBLE_PRICE)
    return "\n".join(describe(old or new._replace(suppliers=(), networks=()), new, revision, faulty, new_doubts))


def _within(root: Path, findings: Iterable[Finding]) -> list[Finding]:
    return [replace(each, path=Path(each.path).relative_to(root).as_posix()) for each in findings]
