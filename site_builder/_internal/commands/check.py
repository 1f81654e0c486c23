"""Holds the lists in some files to their maximums."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import FILE_START, CommandError, Finding, Rule, quoted
from site_builder._internal.base.messages import say, spoken_language
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.own_decision import OwnDecision
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.commands.catalogues import catalogue_name
from site_builder._internal.commands.named_files import named_files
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


def check(catalogue: OpenCatalogue, request: CheckRequest) -> Report:
    files = named_files(request.names, [*request.decisions, *filter(None, [request.report_file])])
    outcomes, own = _check_files(catalogue, files.lists, request)
    return Report(
        outcomes,
        catalogue_name(catalogue.root),
        strict=request.strict,
        allow_unverified=request.allow_unverified,
        own_decisions=tuple(own),
        language=spoken_language(),
        day=catalogue.today,
        not_read=tuple(path.as_posix() for path in files.passed_over),
    )


def _check_files(
    catalogue: OpenCatalogue, paths: Sequence[Path], request: CheckRequest
) -> tuple[list[Outcome], list[OwnDecision]]:
    checker = catalogue.list_checker()
    supplier_of, assumed, own = catalogue.supplier, {}, []
    if request.decisions:
        from site_builder._internal.importing.own_decisions import OwnDecisions

        given = OwnDecisions(catalogue, request.decisions)
        supplier_of, assumed, own = given.supplier, given.agreed_facts, given.decisions

    def check_file(path: Path) -> list[tuple[str | None, Outcome]]:
        documents = load_price_lists(path, path.as_posix(), request.facts, request.sheets, assumed)
        icos = [document.data.get("supplier") for document in documents]
        return [
            (ico, checker.check(each, supplier_of(ico) if ico else None))
            for ico, each in zip(icos, documents, strict=True)
        ]

    checked = [each for lists in map_in_parallel(check_file, paths, say("Checking lists"), worth=100) for each in lists]
    _require_sheets(request.sheets, [outcome for _, outcome in checked])
    for decision in own:
        _attach(decision, checked)
    return [outcome for _, outcome in checked], own


def _require_sheets(wanted: Collection[str], outcomes: list[Outcome]) -> None:
    """A mistyped name must not leave its sheet unchecked."""
    found = list(dict.fromkeys(name for outcome in outcomes for name in outcome.sheets))
    for name in wanted:
        if found and name.casefold().strip() not in {each.casefold().strip() for each in found}:
            names = ", ".join(map(quoted, found))
            raise CommandError(say("no sheet is named {name}; there are: {names}", name=quoted(name), names=names))


def _attach(own: OwnDecision, checked: list[tuple[str | None, Outcome]]) -> None:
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
