"""The report for people: each finding as file:line:column, and each list as it was read."""

from collections.abc import Iterator
from itertools import groupby

from site_builder._internal.base.findings import Finding, printable
from site_builder._internal.base.messages import say, written
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports import guidance, wording
from site_builder._internal.checking.reports.report import Asked, Report, questions_in
from site_builder._internal.reading.values.models import prices_in


def render(report: Report) -> str:
    lines: list[str] = []
    for lists in report.files.values():
        for outcome in lists:
            lines += map(finding_line, outcome.findings)
            if not report.is_whole_catalogue:
                verdict = f"{_safe_start(wording.name_of(outcome))}: {wording.verdict_of(outcome)}"
                about_file = guided_lines(report, lists) if outcome is lists[-1] else ()
                lines += [verdict, *as_read(outcome, report.own_numbers), *about_file, ""]
    # They come last, where a terminal leaves them in sight.
    questions = [line for lists in report.files.values() for line in question_lines(report, lists)]
    lines += [
        *own_decision_lines(report),
        *questions,
        *hash_lines(report),
        *map(printable, wording.not_read(report)),
        printable(report.provenance),
        report.totals,
    ]
    return "\n".join([*lines, *filter(None, [wording.how_to_contribute(report)])]) + "\n"


def location(finding: Finding) -> str:
    return wording.short_place(finding.place)


def finding_line(finding: Finding) -> str:
    rule = finding.rule
    return _safe_start(f"{finding.path}:{location(finding)}: {written(rule.severity)} {rule.code}: {finding.message}")


def _safe_start(line: str) -> str:
    """A CI runner obeys a line that starts with ::, and a file may be named so."""
    return printable("./" + line if line.lstrip().startswith("::") else line)


def as_read(outcome: Outcome, own: frozenset[str] = frozenset(), *, is_brief: bool = True) -> Iterator[str]:
    """`own` are the numbers of the decisions that are the supplier's own copies."""
    if data := outcome.price_list:
        yield printable("  " + say("Read as: {list}", list=wording.read_as(outcome)))
        for days, number in outcome.held_to:
            yield "  " + say("Held to: {decision}", decision=wording.held_to(days, number, own))
        width = max(map(len, data["tariffs"]), default=0)
        for code, tariff in data["tariffs"].items():
            prices = [f"{written(part)} {written(price)}" for part, price in prices_in(tariff)]
            yield f"    {code:<{width}}  {_listed(prices)}"
    for aside in wording.set_aside_briefly(outcome) if is_brief else wording.set_aside(outcome):
        yield printable("  " + say("Not checked: {what}", what=aside))


def guided_lines(report: Report, lists: list[Outcome]) -> Iterator[str]:
    """One file's guide, and what was used of it."""
    if file := report.guides.get(lists[0].path):
        yield printable("  " + say("Guide: {path}", path=file.path))
    for line in guidance.used(report, lists):
        yield printable(f"    - {line}")


def hash_lines(report: Report) -> list[str]:
    return [printable(f"SHA-256 {digest} {path}") for path, digest in report.sha256.items()]


def question_lines(report: Report, lists: list[Outcome]) -> Iterator[str]:
    questions = questions_in(lists)
    for asked in questions:
        yield from (question_line(asked), *guidance.lines_to_paste(asked.question), "")
    if questions:
        yield from (printable(guidance.how_to_answer(report, lists[0].path)), "")


def question_line(asked: Asked) -> str:
    question = say("question: {text}", text=asked.question.text)
    return _safe_start(f"{asked.path}:{wording.short_place(asked.place)}: {question}")


def own_decision_lines(report: Report) -> Iterator[str]:
    for own in report.own_decisions:
        opening, *more = wording.about_own(own)
        yield from map(printable, [opening, *(f"  {line}" for line in more)])
        for groups, maximums in groupby(own.maximums, wording.groups_of):
            yield "  " + say("Maximums as read ({groups}):", groups=groups)
            for code, own_maximums in groupby(maximums, lambda maximum: maximum.code):
                prices = [
                    f"{written(part)} {written(value)} {written(unit)} ({wording.origin_of(place)})"
                    for _, _, part, value, unit, place in own_maximums
                ]
                yield f"    {code:<5} {_listed(prices)}"
        yield ""


def _listed(prices: list[str]) -> str:
    """Commas cannot part prices that have decimal commas."""
    return ("; " if any("," in price for price in prices) else ", ").join(prices)
