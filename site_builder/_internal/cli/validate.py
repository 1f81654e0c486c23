"""`cenostrop validate`."""

from argparse import Namespace
from pathlib import Path

from site_builder._internal.base.findings import Finding
from site_builder._internal.checking.catalogue.opening import Validated
from site_builder._internal.checking.lists.outcome import Outcome, verdict_of
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.cli.common import catalogue_name, open_catalogue, print_report


def run(arguments: Namespace) -> int:
    catalogue = open_catalogue(arguments)
    report = report_of(catalogue.validate(), catalogue.root)
    return print_report(report._replace(strict=arguments.strict), arguments.format)


def report_of(validated: Validated, root: Path) -> Report:
    by_path: dict[str, list[Finding]] = {path: [] for path in validated.paths}
    for finding in validated.findings:
        by_path.setdefault(finding.path, []).append(finding)
    outcomes = [Outcome(path, verdict_of(findings), findings) for path, findings in by_path.items()]
    return Report(outcomes, catalogue_name(root), is_whole_catalogue=True, allow_unverified=True)
