"""A report in the shape that the page shows: templates/assets/check-list/types.js has it as Result."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from site_builder._internal.base.findings import FILE_START, Finding, Place, Rule, printable
from site_builder._internal.base.messages import written
from site_builder._internal.checking.lists.outcome import Margin, Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.checking.reports import guidance, rendered, wording
from site_builder._internal.checking.reports.report import Report, questions_in
from site_builder._internal.commands.browser.as_read import as_read

# For each list. The report to download has them all.
_MOST_FINDINGS = 100

Shown = dict[str, Any]


def result_of(report: Report) -> Shown:
    files = enumerate(report.files.items())
    return {
        "files": [_File(report, path, f"f{number}").shown(lists) for number, (path, lists) in files],
        "decisions": [_decision(own, report.sha256.get(own.path, "")) for own in report.own_decisions],
        "report": rendered(report, "html"),
    }


class _File:
    """Names each finding, so that the table and the questions can point at it."""

    def __init__(self, report: Report, path: str, prefix: str) -> None:
        self._report = report
        self._path = path
        self._prefix = prefix
        self._count = 0
        self._marks: dict[Place, list[str]] = defaultdict(list)

    def shown(self, lists: list[Outcome]) -> Shown:
        unasked = [asked.question for asked in questions_in(lists)]
        shown = []
        for outcome in lists:
            gravest_first = sorted(outcome.findings, key=lambda finding: (not finding.is_error, bool(finding.question)))
            findings, questions = [], []
            for finding in gravest_first[:_MOST_FINDINGS]:
                findings.append(self._finding(finding))
                if question := finding.question if finding.question in unasked else None:
                    unasked.remove(question)
                    answers = [answer._asdict() for answer in question.answers]
                    questions.append({**question._asdict(), "answers": answers, "finding": findings[-1]})
            guided = guidance.used(self._report, lists) if outcome is lists[0] else []
            shown.append({**self._list(outcome), "findings": findings, "questions": questions, "guided": guided})
        return {"name": self._path, "lists": shown, "sheets": as_read(Path(self._path), self._marks)}

    def _list(self, outcome: Outcome) -> Shown:
        return {
            "name": printable(wording.name_of(outcome)),
            "verdict": outcome.verdict,
            "is_waiting": all(finding.question for finding in outcome.findings if finding.is_error),
            "read_as": wording.read_as(outcome),
            "held_to": [wording.held_to(days, number, self._report.own_numbers) for days, number in outcome.held_to],
            "more_findings": max(len(outcome.findings) - _MOST_FINDINGS, 0),
            "tariff": wording.tariff_heading(outcome.commodity),
            "prices": list(map(_price, outcome.margins)),
            "is_over_elsewhere": _is_over_elsewhere(outcome),
            "set_aside": wording.set_aside(outcome),
        }

    def _finding(self, finding: Finding) -> Shown:
        self._count += 1
        name, place, question = f"{self._prefix}-{self._count}", finding.place, finding.question
        if finding.path != self._path:
            where = f"{finding.path}, {place}"
        # What is said of the whole file has this very object as its place.
        elif place is FILE_START or place.option or _asks_for_a_fact(finding):
            where = ""
        else:
            where = str(place)
            self._marks[place].append(name)
        return {
            "id": name,
            "rule": finding.rule.code,
            "severity": finding.rule.severity,
            "message": printable(finding.message),
            "place": printable(where),
            "question": question.text if question and finding.rule is not Rule.OVER_MAXIMUM else None,
        }


def _asks_for_a_fact(finding: Finding) -> bool:
    """What a file leaves out has no place in it."""
    return finding.rule is Rule.MISSING_KEY and finding.question is not None


def _is_over_elsewhere(outcome: Outcome) -> bool:
    """As by a surcharge, or in a note. The tariff's rows in the table of prices then look like a pass."""
    over = {finding.details.get("tariff") for finding in outcome.findings if finding.rule is Rule.OVER_MAXIMUM}
    return bool(outcome.margins and over - {margin.code for margin in outcome.margins if margin.is_over})


def _price(margin: Margin) -> Shown:
    return {
        "code": margin.code,
        "part": written(margin.part),
        "price": written(margin.price),
        "maximum": "–" if margin.maximum is None else written(margin.maximum),
        "margin": wording.margin_of(margin),
        "unit": written(margin.unit),
        "decision": margin.decision or "",
        "is_over": margin.is_over,
    }


def _decision(own: OwnDecision, sha256: str) -> Shown:
    maximums = [
        {
            "customers": wording.groups_of(each),
            "code": each.code,
            "part": written(each.part),
            "value": written(each.value),
            "unit": written(each.unit),
            "origin": wording.origin_of(each.place),
        }
        for each in own.maximums
    ]
    return {
        "number": own.decision.number,
        "sha256": sha256,
        "is_held": own.is_held,
        "about": list(wording.about_own(own)),
        "tariff": wording.tariff_heading(own.decision.commodity),
        "maximums": maximums,
    }
