"""The report for people: each finding as file:line:column, and each list as it was read."""

from collections.abc import Iterator
from itertools import groupby

from site_builder._internal.base.findings import Finding, printable
from site_builder._internal.base.messages import say, written
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports import wording
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.reading.values.models import prices_in


def render(report: Report) -> str:
    lines: list[str] = []
    for outcome in report.outcomes:
        lines += map(finding_line, outcome.findings)
        if not report.is_whole_catalogue:
            verdict = f"{_safe_start(wording.name_of(outcome))}: {wording.verdict_of(outcome)}"
            lines += [verdict, *as_read(outcome, report.own_numbers), ""]
    lines += [
        *own_decision_lines(report),
        *map(printable, wording.not_read(report)),
        printable(report.provenance),
        report.totals,
    ]
    return "\n".join([*lines, *filter(None, [wording.how_to_contribute(report)])]) + "\n"


def location(finding: Finding) -> str:
    place = finding.place
    if place.cell:
        return f"{place.sheet}!{place.cell}"
    page = say("page {page}", page=place.page) + ":" if place.page else ""
    return f"{page}{place.line}:{place.column}"


def finding_line(finding: Finding) -> str:
    rule = finding.rule
    return _safe_start(f"{finding.path}:{location(finding)}: {written(rule.severity)} {rule.code}: {finding.message}")


def _safe_start(line: str) -> str:
    """A CI runner obeys a line that starts with ::, and a file may be named so."""
    return printable("./" + line if line.lstrip().startswith("::") else line)


def as_read(outcome: Outcome, own: frozenset[str] = frozenset()) -> Iterator[str]:
    """`own` are the numbers of the decisions that are the supplier's own copies."""
    if data := outcome.price_list:
        yield printable("  " + say("Read as: {list}", list=wording.read_as(outcome)))
        for days, number in outcome.held_to:
            yield "  " + say("Held to: {decision}", decision=wording.held_to(days, number, own))
        width = max(map(len, data["tariffs"]), default=0)
        for code, tariff in data["tariffs"].items():
            prices = [f"{written(part)} {written(price)}" for part, price in prices_in(tariff)]
            yield f"    {code:<{width}}  {_listed(prices)}"
    for aside in wording.set_aside(outcome):
        yield printable("  " + say("Not checked: {what}", what=aside))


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
