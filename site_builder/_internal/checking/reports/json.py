"""The report for programs. Amounts are strings."""

import json
from datetime import date
from decimal import Decimal
from typing import Any

from site_builder import __version__
from site_builder._internal.base.findings import Finding, Place
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.checking.reports.report import Asked, Report, entries_used, questions_in
from site_builder._internal.checking.reports.wording import how_to_contribute
from site_builder._internal.model.money import plain
from site_builder._internal.reading.guides.entries import as_written
from site_builder._internal.reading.guides.guide_file import GuideFile


def render(report: Report) -> str:
    whole: dict[str, Any] = {
        "format": 1,
        "catalogue": {"path": report.catalogue, "version": __version__},
        "files": [entry for lists in report.files.values() for entry in _entries(lists, report)],
    }
    guides = {file.path: file for file in report.guides.values()}
    if len(guides) == 1:
        whole["guide"] = _guide(*guides.values())
    if report.not_read:
        whole["not_read"] = list(report.not_read)
    if report.own_decisions:
        whole["decisions"] = [_decision(own, report.sha256.get(own.path)) for own in report.own_decisions]
        whole["contribute"] = how_to_contribute(report)
    return json.dumps(whole, indent=2, default=_as_text).replace("##[", "#\\u0023[") + "\n"


def _entries(lists: list[Outcome], report: Report) -> list[dict[str, Any]]:
    """What concerns the whole file stands on its first list."""
    entries = [_list(outcome, report) for outcome in lists]
    if set_aside := [each for outcome in lists for each in _set_aside(outcome)]:
        entries[0]["set_aside"] = set_aside
    if file := report.guides.get(lists[0].path):
        used = [{**as_written(entry), **_place(place)} for entry, place in entries_used(lists).items()]
        entries[0]["guide"] = {**_guide(file), "facts": dict(file.guide.facts), "used": used}
    if questions := questions_in(lists):
        entries[0]["questions"] = list(map(_question, questions))
    return entries


def _list(outcome: Outcome, report: Report) -> dict[str, Any]:
    own = report.own_numbers
    return {
        "path": outcome.path,
        **({"part": outcome.part} if outcome.part else {}),
        **({} if report.is_whole_catalogue else {"sha256": report.sha256.get(outcome.path)}),
        "verdict": outcome.verdict,
        "price_list": outcome.price_list,
        **({"net_derived": True} if outcome.is_gross_only else {}),
        "held_to": [
            {"from": days.first, "through": days.last, "decision": number, **({"own": True} if number in own else {})}
            for days, number in outcome.held_to
        ],
        "findings": [_finding(finding, outcome) for finding in outcome.findings],
    }


def _set_aside(outcome: Outcome) -> list[dict[str, Any]]:
    return [
        *({"kind": kind, "name": name, **_place(place)} for kind, name, place in outcome.set_aside),
        *({"kind": "amount", "name": text, "why": why, **_place(place)} for text, place, why in outcome.explained),
    ]


def _guide(file: GuideFile) -> dict[str, Any]:
    return {"path": file.path, "sha256": file.sha256}


def _question(asked: Asked) -> dict[str, Any]:
    text, answers, fact = asked.question
    return {
        "text": text,
        **_place(asked.place),
        "answers": [{"label": answer.label, "guide": answer.guide} for answer in answers],
        **({"fact": fact} if fact else {}),
    }


def _decision(own: OwnDecision, sha256: str | None) -> dict[str, Any]:
    decision = own.decision
    return {
        "path": own.path,
        "sha256": sha256,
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


def _finding(finding: Finding, outcome: Outcome) -> dict[str, Any]:
    where = ({} if finding.path == outcome.path else {"path": finding.path}) | _place(finding.place)
    rule = finding.rule
    return {"rule": rule.code, "severity": rule.severity, **where, **finding.details, "message": finding.message}


def _as_text(value: Decimal | date) -> str:
    return plain(value) if isinstance(value, Decimal) else value.isoformat()
