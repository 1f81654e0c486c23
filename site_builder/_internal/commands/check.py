"""Holds the lists in some files to their maximums."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import FILE_START, Answer, CommandError, Finding, Rule, quoted
from site_builder._internal.base.messages import say, spoken_language
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.commands.catalogues import catalogue_name
from site_builder._internal.commands.digests import unchanged
from site_builder._internal.commands.guides import guides_for, left_unchecked, report_on_guides
from site_builder._internal.commands.named_files import named_files
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.guides.guide import NO_GUIDE
from site_builder._internal.reading.guides.guide_file import GuideFile
from site_builder._internal.reading.loading import load_price_lists
from site_builder._internal.reading.options import Options


class CheckRequest(NamedTuple):
    """`names` are files, folders or globs. `facts` are what the user states about the lists."""

    names: Sequence[str]
    facts: Options
    decisions: Sequence[Path] = ()
    sheets: Collection[str] = ()
    strict: bool = False
    allow_unverified: bool = False
    # It may lie among the lists from an earlier run.
    report_file: Path | None = None
    # For every file. Without it, each file has the guide that lies beside it, if one does.
    guide: Path | None = None


# An outcome, after the IČO that its list gives.
_Checked = tuple[str | None, Outcome]


def check(catalogue: OpenCatalogue, request: CheckRequest) -> Report:
    return CheckRun(catalogue, request).report()


class CheckRun:
    """Finds the files and reads the decisions once. Lists and guides are read anew for each result."""

    def __init__(self, catalogue: OpenCatalogue, request: CheckRequest) -> None:
        self._catalogue = catalogue
        self._request = request
        others = [*request.decisions, *filter(None, [request.report_file, request.guide])]
        self.lists, self._passed_over = named_files(request.names, others)
        self._checker = catalogue.list_checker()
        self._supplier_of = catalogue.supplier
        self._assumed: Options = {}
        self._own: list[OwnDecision] = []
        with unchanged(request.decisions) as self._decision_digests:
            if request.decisions:
                from site_builder._internal.importing.own_decisions import OwnDecisions

                given = OwnDecisions(catalogue, request.decisions)
                self._supplier_of, self._assumed, self._own = given.supplier, given.agreed_facts, given.decisions

    def report(self) -> Report:
        request = self._request
        guides = guides_for(self.lists, request.guide, request.facts)
        with unchanged(self.lists) as digests:
            files = map_in_parallel(partial(self._check_file, guides), self.lists, say("Checking lists"), worth=100)
        checked = [each for lists in files for each in lists]
        outcomes = [outcome for _, outcome in checked]
        if not any(file.faults for file in guides.values()):
            _require_sheets(request.sheets, outcomes)
        for decision in self._own:
            _attach(decision, checked)
        report_on_guides(guides, outcomes)
        report = Report(
            outcomes,
            catalogue_name(self._catalogue.root),
            strict=request.strict,
            allow_unverified=request.allow_unverified,
            own_decisions=tuple(self._own),
            language=spoken_language(),
            day=self._catalogue.today,
            not_read=tuple(path.as_posix() for path in self._passed_over),
        )
        report.guides = guides
        report.sha256 = digests | self._decision_digests | {f.path: f.sha256 for f in guides.values() if f.sha256}
        return report

    def outcomes_of(self, path: Path) -> list[Outcome]:
        """One file's lists, under its guide as that now stands."""
        guides = guides_for([path], self._request.guide, self._request.facts)
        return [outcome for _, outcome in self._check_file(guides, path)]

    def _check_file(self, guides: Mapping[str, GuideFile], path: Path) -> list[_Checked]:
        shown = path.as_posix()
        file = guides.get(shown)
        if file and file.faults:
            return [(None, left_unchecked(shown, file))]
        guide = file.guide if file else NO_GUIDE
        facts = {**guide.facts, **self._request.facts}
        checked = []
        for document in load_price_lists(path, shown, facts, self._request.sheets, self._assumed, guide):
            ico = document.data.get("supplier")
            if ico is None:
                _offer_suppliers_by_name(document, self._catalogue)
            checked.append((ico, self._checker.check(document, self._supplier_of(ico) if ico else None)))
        return checked


def _offer_suppliers_by_name(document: Document, catalogue: OpenCatalogue) -> None:
    """A list may name another supplier too, such as that of last resort, so a name is only an answer to confirm."""
    for index, finding in enumerate(document.findings):
        if document.source and finding.question and finding.question.fact == "supplier":
            named = [(name, ico) for name, ico in catalogue.supplier_names if document.source.names(name)]
            answers = tuple(Answer(f"{name}, IČO {ico}", {"facts": {"supplier": ico}}) for name, ico in named)
            document.findings[index] = replace(finding, question=finding.question._replace(answers=answers))


def _require_sheets(wanted: Collection[str], outcomes: list[Outcome]) -> None:
    """A mistyped name must not leave its sheet unchecked."""
    found = list(dict.fromkeys(name for outcome in outcomes for name in outcome.sheets))
    for name in wanted:
        if found and name.casefold().strip() not in {each.casefold().strip() for each in found}:
            names = ", ".join(map(quoted, found))
            raise CommandError(say("no sheet is named {name}; there are: {names}", name=quoted(name), names=names))


def _attach(own: OwnDecision, checked: list[_Checked]) -> None:
    """Refuses a decision that is none of the lists', and reports its differences with its supplier's first list."""
    number, icos = own.decision.number, list(dict.fromkeys(ico for ico, _ in checked if ico))
    first = next((outcome for ico, outcome in checked if ico == own.decision.supplier), None)
    if first is None and icos:
        message = say(
            "{path} is another supplier's decision: it is for IČO {ico}, and the lists are for IČO {icos}",
            path=own.path,
            ico=own.decision.supplier,
            icos=", ".join(icos),
        )
        raise CommandError(message)
    if first is None:
        return
    for difference in own.differences:
        message = say(
            "{path} differs from decision {number} in the catalogue, which rules; {difference}",
            path=own.path,
            number=number,
            difference=difference,
        )
        first.findings.append(Finding(Rule.DECISION_DIFFERS, first.path, FILE_START, message, {"decision": number}))
