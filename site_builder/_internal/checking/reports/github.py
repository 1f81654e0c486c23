"""The report for GitHub Actions: annotations in the log, and every finding in the job summary."""

import os
from collections.abc import Iterator
from pathlib import Path

from site_builder._internal.base.findings import Finding, printable
from site_builder._internal.base.messages import say, spoken_language, written
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports import guidance, wording
from site_builder._internal.checking.reports.report import Report, questions_in
from site_builder._internal.checking.reports.text import as_read, guided_lines, hash_lines, location, own_decision_lines
from site_builder._internal.writing.markdown_text import SUMMARY_BYTES, escaped, fitted, table


def render(report: Report) -> str:
    """Also adds to the job summary, where the runner names one."""
    if summary_file := os.environ.get("GITHUB_STEP_SUMMARY"):
        with Path(summary_file).open("ab") as file:
            file.write(fitted(_summary(report), SUMMARY_BYTES - file.tell()).encode())
    lines = list(_annotations(report))
    for lists in () if report.is_whole_catalogue else report.files.values():
        for outcome in lists:
            verdict = say("Verdict on {name}: {verdict}", name=wording.name_of(outcome), verdict=_verdict(outcome))
            lines += [printable(verdict), *as_read(outcome, report.own_numbers)]
        lines += guided_lines(report, lists)
    lines += [
        *own_decision_lines(report),
        *hash_lines(report),
        *map(printable, wording.not_read(report)),
        printable(report.provenance),
        report.totals,
    ]
    if len(report.findings) > 10:
        lines.append(say("GitHub annotates ten errors and ten warnings; the job summary has them all."))
    return "\n".join([*lines, *filter(None, [wording.how_to_contribute(report)])]) + "\n"


def _verdict(outcome: Outcome) -> str:
    """In English it is the word of the JSON report, which programs may look for."""
    return outcome.verdict if spoken_language() == "en" else wording.verdict_of(outcome)


def _annotations(report: Report) -> Iterator[str]:
    """A question stands in the annotation of the first finding that raises it."""
    for path, lists in report.files.items():
        waiting = [asked.question for asked in questions_in(lists)]
        for finding in (finding for outcome in lists for finding in outcome.findings):
            more = []
            if waiting and finding.question == waiting[0]:
                question = waiting.pop(0)
                more = ["", question.text, *guidance.lines_to_paste(question), "", guidance.how_to_answer(report, path)]
            yield _annotation(finding, more)


def _annotation(finding: Finding, more: list[str]) -> str:
    place = finding.place
    has_lines = not (place.cell or place.page)
    position = f",line={place.line},col={place.column}" if has_lines else ""
    message = finding.message if has_lines else f"{location(finding)}: {finding.message}"
    properties = f"file={_property(finding.path)}{position},title={finding.rule.code}"
    return f"::{finding.rule.severity} {properties}::" + _data("\n".join([message, *more]))


def _data(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")


def _summary(report: Report) -> list[str]:
    lines = ["## Cenostrop", "", f"**{report.totals}** {escaped(report.provenance)}", ""]
    lines += [f"{escaped(line)}\n" for line in wording.not_read(report)]
    if report.findings:
        errors_first = sorted(report.findings, key=lambda finding: not finding.is_error)
        rows = [(written(f.rule.severity), f.path, location(f), f.rule.code, f.message) for f in errors_first]
        lines += table((say("Severity"), say("File"), say("Place"), say("Rule"), say("Finding")), rows)
    if not report.is_whole_catalogue:
        verdicts = [
            (
                wording.name_of(each),
                _verdict(each),
                ", ".join(number or say("no decision") for _, number in each.held_to),
            )
            for each in report.outcomes
        ]
        lines += table((say("File"), say("Verdict"), say("Held to")), verdicts)
        lines += [line for lists in report.files.values() for line in _questions(report, lists)]
        lines += [line for lists in report.files.values() for line in _file(report, lists)]
    for own in report.own_decisions:
        lines += [f"{escaped(line)}\n" for line in wording.about_own(own)]
        lines += _hash(report, own.path)
        maximums = [
            (wording.groups_of(m), m.code, *map(written, (m.part, m.value, m.unit)), wording.origin_of(m.place))
            for m in own.maximums
        ]
        headings = (
            say("Customers"),
            wording.tariff_heading(own.decision.commodity),
            say("Item"),
            say("Maximum"),
            say("Unit"),
            say("Read from"),
        )
        lines += table(headings, maximums) if maximums else []
    return [*lines, *map(escaped, filter(None, [wording.how_to_contribute(report)]))]


def _questions(report: Report, lists: list[Outcome]) -> Iterator[str]:
    path, questions = lists[0].path, questions_in(lists)
    if questions:
        yield "### " + escaped(say("Questions about {path}", path=path)) + "\n"
        yield escaped(guidance.how_to_answer(report, path)) + "\n"
    for _, place, question in questions:
        yield f"**{escaped(question.text.strip())}** ({escaped(str(place))})\n"
        # No line can close the fence: each starts with a key, a dash or a comment's mark.
        yield "\n".join(["```yaml", *guidance.lines_to_paste(question), "```", ""])


def _file(report: Report, lists: list[Outcome]) -> list[str]:
    path = lists[0].path
    lines = [f"### {escaped(path)}\n", *_hash(report, path)]
    if file := report.guides.get(path):
        lines += [escaped(say("Guide: {path}", path=file.path)) + "\n", *_hash(report, file.path)]
    lines += [f"- {escaped(line)}\n" for line in guidance.used(report, lists)]
    return lines + [line for outcome in lists for line in _as_read(outcome)]


def _hash(report: Report, path: str) -> list[str]:
    return [f"SHA-256: `{report.sha256[path]}`\n"] if path in report.sha256 else []


def _as_read(outcome: Outcome) -> list[str]:
    """Folded, for someone with no terminal to compare with their file."""
    lines = [escaped(say("Not checked: {what}", what=aside)) + "\n" for aside in wording.set_aside(outcome)]
    if not outcome.margins:
        return lines
    rows = [
        (m.code, *map(written, (m.part, m.price, "–" if m.maximum is None else m.maximum, m.unit)))
        for m in outcome.margins
    ]
    return [
        *lines,
        "<details><summary>" + say("The prices as read") + "</summary>\n",
        escaped(f"{wording.name_of(outcome)}: {wording.read_as(outcome) or wording.verdict_of(outcome)}") + "\n",
        *table(
            (wording.tariff_heading(outcome.commodity), say("Item"), say("Price"), say("Maximum"), say("Unit")), rows
        ),
        "</details>\n",
    ]
