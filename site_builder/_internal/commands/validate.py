"""Holds every file of a catalogue to the rules."""

from pathlib import Path

from site_builder._internal.base.findings import Finding
from site_builder._internal.checking.catalogue.opening import OpenCatalogue, Validated
from site_builder._internal.checking.lists.outcome import Outcome, verdict_of
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.commands.catalogues import catalogue_name


def validate(catalogue: OpenCatalogue, *, strict: bool) -> Report:
    return report_of(catalogue.validate(), catalogue.root)._replace(strict=strict)


def report_of(validated: Validated, root: Path) -> Report:
    by_path: dict[str, list[Finding]] = {path: [] for path in validated.paths}
    for finding in validated.findings:
        by_path.setdefault(finding.path, []).append(finding)
    outcomes = [Outcome(path, verdict_of(findings), findings) for path, findings in by_path.items()]
    return Report(outcomes, catalogue_name(root), is_whole_catalogue=True, allow_unverified=True)
