"""The report for programs. Amounts are strings."""

import json
from datetime import date
from decimal import Decimal
from typing import Any

from site_builder import __version__
from site_builder._internal.base.findings import Finding, Place
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.checking.reports.wording import how_to_contribute
from site_builder._internal.model.money import plain


def render(report: Report) -> str:
    whole = {
        "format": 1,
        "catalogue": {"path": report.catalogue, "version": __version__},
        "files": [_file(outcome, report.own_numbers) for outcome in report.outcomes],
    }
    if report.not_read:
        whole["not_read"] = list(report.not_read)
    if report.own_decisions:
        whole |= {"decisions": list(map(_decision, report.own_decisions)), "contribute": how_to_contribute(report)}
    return json.dumps(whole, indent=2, default=_as_text).replace("##[", "#\\u0023[") + "\n"


def _file(outcome: Outcome, own: frozenset[str]) -> dict[str, Any]:
    set_aside = [{"kind": kind, "name": name, **_place(place)} for kind, name, place in outcome.set_aside]
    return {
        "path": outcome.path,
        **({"part": outcome.part} if outcome.part else {}),
        "verdict": outcome.verdict,
        "price_list": outcome.price_list,
        "held_to": [
            {"from": days.first, "through": days.last, "decision": number, **({"own": True} if number in own else {})}
            for days, number in outcome.held_to
        ],
        "findings": [_finding(finding) for finding in outcome.findings],
        **({"set_aside": set_aside} if set_aside else {}),
    }


def _decision(own: OwnDecision) -> dict[str, Any]:
    decision = own.decision
    return {
        "path": own.path,
        "number": decision.number,
        "own": not own.is_held,
        "supplier": decision.supplier,
        "commodity": decision.commodity,
        "from": decision.period.first,
        "through": decision.period.last,
        "maximums": [
            {"customers": groups, "tariff": code, "field": part.field, **({"band": part.band} if part.band else {})}
            | {"maximum": value, "unit": unit, **(_place(place) if place else {})}
            for groups, code, part, value, unit, place in own.maximums
        ],
    }


def _place(place: Place) -> dict[str, Any]:
    if place.cell:
        return {"cell": place.cell, "sheet": place.sheet}
    return {**({"page": place.page} if place.page else {}), "line": place.line, "column": place.column}


def _finding(finding: Finding) -> dict[str, Any]:
    where = _place(finding.place)
    rule = finding.rule
    return {"rule": rule.code, "severity": rule.severity, **where, **finding.details, "message": finding.message}


def _as_text(value: Decimal | date) -> str:
    return plain(value) if isinstance(value, Decimal) else value.isoformat()
