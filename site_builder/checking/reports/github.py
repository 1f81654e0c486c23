"""The report for GitHub Actions: annotations in the log, and every finding in the job summary."""

import os
from pathlib import Path

from site_builder.checking.reports.report import Report
from site_builder.checking.reports.text import as_read, location
from site_builder.findings import Finding, printable
from site_builder.markdown_text import SUMMARY_BYTES, escaped, fitted, table


def render(report: Report) -> str:
    """Also adds to the job summary, where the runner names one."""
    if summary_file := os.environ.get("GITHUB_STEP_SUMMARY"):
        with Path(summary_file).open("ab") as file:
            file.write(fitted(_summary(report), SUMMARY_BYTES - file.tell()).encode())
    lines = [_annotation(finding) for finding in report.findings]
    for outcome in report.outcomes:
        if not report.is_whole_catalogue:
            lines += [f"Verdict on {printable(outcome.path)}: {outcome.verdict}", *as_read(outcome)]
    lines += [printable(report.provenance), report.totals]
    if len(report.findings) > 10:
        lines.append("GitHub annotates ten errors and ten warnings; the job summary has them all.")
    return "\n".join(lines) + "\n"


def _annotation(finding: Finding) -> str:
    place = finding.place
    position = "" if place.cell else f",line={place.line},col={place.column}"
    message = f"{location(finding)}: {finding.message}" if place.cell else finding.message
    properties = f"file={_property(finding.path)}{position},title={finding.rule.code}"
    return f"::{finding.rule.severity} {properties}::{_data(message)}"


def _data(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")


def _summary(report: Report) -> list[str]:
    lines = ["## Cenostrop", "", f"**{report.totals}** {escaped(report.provenance)}", ""]
    if report.findings:
        errors_first = sorted(report.findings, key=lambda finding: not finding.is_error)
        rows = [(f.rule.severity, f.path, location(f), f.rule.code, f.message) for f in errors_first]
        lines += table(("Severity", "File", "Place", "Rule", "Finding"), rows)
    if not report.is_whole_catalogue:
        verdicts = [
            (outcome.path, outcome.verdict, ", ".join(number or "no decision" for _, number in outcome.held_to))
            for outcome in report.outcomes
        ]
        lines += table(("File", "Verdict", "Held to"), verdicts)
    return lines
