"""The result of checking one file."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from site_builder.findings import Finding, Rule, has_errors
from site_builder.model.period import Period
from site_builder.model.price_list import Verdict


class Outcome(NamedTuple):
    """What became of one file. `price_list` is the list as it was read, if all of it could be."""

    path: str
    verdict: Verdict
    findings: list[Finding]
    price_list: dict[str, Any] | None = None
    supplier_name: str | None = None
    held_to: tuple[tuple[Period, str | None], ...] = ()


def verdict_of(findings: Sequence[Finding]) -> Verdict:
    rules = {finding.rule for finding in findings}
    if Rule.OVER_MAXIMUM in rules:
        return "over"
    if has_errors(findings):
        return "invalid"
    return "unverified" if Rule.UNVERIFIED in rules else "within"
