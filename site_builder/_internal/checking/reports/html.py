"""The report to print or send on: one page that needs nothing else."""

from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from site_builder._internal.base.findings import printable
from site_builder._internal.base.messages import say, spoken_language, written
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.checking.lists.outcome import Margin, Outcome
from site_builder._internal.checking.reports import guidance, wording
from site_builder._internal.checking.reports.report import Report, questions_in


def render(report: Report) -> str:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(written(value)),
    )
    found = [(outcome, finding) for outcome in report.outcomes for finding in outcome.findings]
    page = environment.get_template("report.html").render(
        report=report,
        language=spoken_language(),
        words=_words(),
        wording=wording,
        guidance=guidance,
        questions_in=questions_in,
        conclusion=_conclusion(report),
        findings=sorted(found, key=lambda each: not each[1].is_error),
        rows=_rows,
    )
    return page + "\n"


def _conclusion(report: Report) -> tuple[str, str]:
    verdicts = {outcome.verdict for outcome in report.outcomes}
    if "over" in verdicts:
        return "over", say("A price is above its approved maximum.")
    errors = [finding for finding in report.findings if finding.is_error]
    if errors and all(finding.question for finding in errors):
        return "invalid", say("A list does not pass until its questions are answered.")
    if "invalid" in verdicts:
        return "invalid", say("A list has errors, so it does not pass.")
    if "unverified" in verdicts:
        return "unverified", say("No error was found, but not every price could be held to a decision.")
    if report.exit_status:
        return "unverified", say("Every price is within its maximum, but the warnings fail a strict check.")
    return "within", say("Every price that was checked is within its approved maximum.")


def _rows(outcome: Outcome) -> list[tuple[Margin, str, bool]]:
    """Each price with its margin in words, and whether it is over."""
    return [(each, wording.margin_of(each), each.is_over) for each in outcome.margins]


def _words() -> dict[str, Any]:
    return {
        "title": say("Price list check"),
        "checked_on": say("Checked on"),
        "findings": say("Findings"),
        "no_findings": say("There are no findings."),
        "questions": say("Questions"),
        "from_guide": say("From the guide"),
        "files": say("The files that were checked"),
        "hashes": say("A file with the same SHA-256 is the same file, byte for byte."),
        "read_as": say("Read as"),
        "held_to": say("Held to"),
        "not_checked": say("Not checked"),
        "prices": say("Net prices beside the lowest maximum on the list's days"),
        "maximums": say("Maximums as read"),
        "customers": say("Customers"),
        "item": say("Item"),
        "price": say("Price"),
        "maximum": say("Maximum"),
        "unit": say("Unit"),
        "margin": say("Margin"),
        "decision": say("Decision"),
        "origin": say("Read from"),
        "independent": say("Cenostrop is independent of ÚRSO and of suppliers. Only a decision's own text is binding."),
    }
