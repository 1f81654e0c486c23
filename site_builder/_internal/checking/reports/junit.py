"""The report for CI systems that show test results: a case for each list."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from site_builder._internal.base.findings import printable
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.checking.reports.text import (
    as_read,
    finding_line,
    guided_lines,
    hash_lines,
    own_decision_lines,
    question_lines,
)
from site_builder._internal.checking.reports.wording import how_to_contribute, name_of, not_read


def render(report: Report) -> str:
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name="cenostrop", tests=str(len(report.outcomes)), errors="0")
    properties = SubElement(suite, "properties")
    SubElement(properties, "property", name="catalogue", value=printable(report.catalogue))
    for lists in report.files.values():
        for outcome in lists:
            _add_case(suite, outcome, lists, report)
    closing = [
        *own_decision_lines(report),
        *hash_lines(report),
        *map(printable, not_read(report)),
        *filter(None, [how_to_contribute(report)]),
    ]
    if closing:
        SubElement(suite, "system-out").text = "\n".join(closing)
    suite.set("failures", str(len(suite.findall("testcase/failure"))))
    suite.set("skipped", str(len(suite.findall("testcase/skipped"))))
    indent(root)
    xml: bytes = tostring(root, encoding="us-ascii", xml_declaration=True)
    return xml.decode() + "\n"


def _add_case(suite: Element, outcome: Outcome, lists: list[Outcome], report: Report) -> None:
    """`lists` are all those of the outcome's file."""
    path = printable(outcome.path)
    case = SubElement(suite, "testcase", classname="cenostrop", name=printable(name_of(outcome)), file=path)
    lines = [*map(finding_line, outcome.findings), *question_lines(report, [outcome])]
    if report.exit_status_of(outcome):
        worst = next((finding for finding in outcome.findings if finding.is_error), outcome.findings[0])
        failure = SubElement(case, "failure", type=outcome.verdict, message=printable(worst.message))
        failure.text = "\n".join(lines)
    elif outcome.verdict == "unverified":
        SubElement(case, "skipped", message=say("unverified"))
    about_file = guided_lines(report, lists) if outcome is lists[0] else ()
    if output := [*lines, *as_read(outcome, report.own_numbers, is_brief=False), *about_file]:
        SubElement(case, "system-out").text = "\n".join(output)
