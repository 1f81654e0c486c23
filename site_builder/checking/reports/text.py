"""The report for people: each finding as file:line:column, and each list as it was read."""

from collections.abc import Iterator

from site_builder.checking.outcome import Outcome
from site_builder.checking.reports.report import Report
from site_builder.findings import Finding, printable
from site_builder.model.money import plain
from site_builder.reading.values import prices_in

_VERDICTS = {
    "within": "within the maximums",
    "over": "OVER a maximum",
    "invalid": "INVALID",
    "unverified": "UNVERIFIED",
}


def render(report: Report) -> str:
    lines: list[str] = []
    for outcome in report.outcomes:
        lines += map(finding_line, outcome.findings)
        if not report.is_whole_catalogue:
            lines += [f"{_safe_start(outcome.path)}: {_VERDICTS[outcome.verdict]}", *as_read(outcome), ""]
    return "\n".join([*lines, printable(report.provenance), report.totals]) + "\n"


def location(finding: Finding) -> str:
    place = finding.place
    return f"{place.sheet}!{place.cell}" if place.cell else f"{place.line}:{place.column}"


def finding_line(finding: Finding) -> str:
    rule = finding.rule
    return _safe_start(f"{finding.path}:{location(finding)}: {rule.severity} {rule.code}: {finding.message}")


def _safe_start(line: str) -> str:
    """A CI runner obeys a line that starts with ::, and a file may be named so."""
    return printable("./" + line if line.lstrip().startswith("::") else line)


def as_read(outcome: Outcome) -> Iterator[str]:
    data = outcome.price_list
    if data is None:
        return
    supplier = f"IČO {data['supplier']}" + (f", {outcome.supplier_name}" if outcome.supplier_name else "")
    yield printable(f"  Read as: {supplier}; {data['commodity']}, {data['customers']}; net, energy in {data['unit']}")
    for days, decision in outcome.held_to:
        yield f"  Held to: {f'decision {decision}' if decision else 'no decision'}, {days}"
    width = max(map(len, data["tariffs"]), default=0)
    for code, tariff in data["tariffs"].items():
        prices = ", ".join(f"{part} {plain(price)}" for part, price in prices_in(tariff))
        yield f"    {code:<{width}}  {prices}"
