"""The report for programs. Amounts are strings."""

import json
from datetime import date
from decimal import Decimal
from typing import Any

from site_builder import __version__
from site_builder.checking.reports.report import Report
from site_builder.findings import Finding
from site_builder.model.money import plain


def render(report: Report) -> str:
    files = [
        {
            "path": outcome.path,
            **({"part": outcome.part} if outcome.part else {}),
            "set_aside": [{"kind": kind, "name": name} for kind, name, _ in outcome.set_aside],
            "verdict": outcome.verdict,
            "price_list": outcome.price_list,
            "held_to": [
                {"from": days.first, "through": days.last, "decision": decision} for days, decision in outcome.held_to
            ],
            "findings": [_finding(finding) for finding in outcome.findings],
        }
        for outcome in report.outcomes
    ]
    whole = {"format": 1, "catalogue": {"path": report.catalogue, "version": __version__}, "files": files}
    return json.dumps(whole, indent=2, default=_as_text).replace("##[", "#\\u0023[") + "\n"


def _finding(finding: Finding) -> dict[str, Any]:
    place = finding.place
    where = {"cell": place.cell, "sheet": place.sheet} if place.cell else {"line": place.line, "column": place.column}
    rule = finding.rule
    return {"rule": rule.code, "severity": rule.severity, **where, **finding.details, "message": finding.message}


def _as_text(value: Decimal | date) -> str:
    return plain(value) if isinstance(value, Decimal) else value.isoformat()
