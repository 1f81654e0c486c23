"""The files given as --decision, added to a catalogue in memory. Anything in doubt stops the command."""

import shlex
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError, Finding, Place, Rule, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.checking.catalogue.decisions import check_together, read_decision
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.own_decision import OwnDecision, Places, differences, maximums_in
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.importing.drafts.drafting import Drafted, draft_found, find_in
from site_builder._internal.importing.found import FoundDocument, OtherMatterError
from site_builder._internal.model.amendments import with_decisions
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.key_words import in_words
from site_builder._internal.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES, document_from_text, load_yaml

_MOST_DOUBTS = 15


class _Copy(NamedTuple):
    decision: Decision
    supplier_name: str
    places: Places


class OwnDecisions:
    def __init__(self, catalogue: OpenCatalogue, paths: Sequence[Path]) -> None:
        self._catalogue = catalogue
        copies = _each_number_once(_read_all(list(dict.fromkeys(paths)), catalogue))
        self._suppliers = {ico: self._with_copies(ico, copies) for ico in {copy.decision.supplier for copy in copies}}
        self.decisions = [self._as_reported(copy) for copy in copies]

    def supplier(self, ico: str) -> Supplier | None:
        return self._suppliers.get(ico) or self._catalogue.supplier(ico)

    def decision(self, number: str | None) -> tuple[Supplier, Decision]:
        """With no number, the latest of those given that sets maximums."""
        given = sorted(
            (own.decision for own in self.decisions), key=lambda each: (bool(each.schedules), each.precedence)
        )
        number = number or given[-1].number
        found = (
            (supplier, d) for supplier in self._suppliers.values() for d in supplier.decisions if d.number == number
        )
        return next(found, None) or self._catalogue.decision(number)

    @property
    def agreed_facts(self) -> dict[str, str]:
        """What a table checked beside these decisions need not say itself."""
        markets = [market for own in self.decisions for market in own.decision.markets]
        values: dict[str, set[str]] = {
            "supplier": set(self._suppliers),
            "commodity": {own.decision.commodity for own in self.decisions},
            "customers": {market.customers for market in markets},
        }
        return {key: next(iter(each)) for key, each in values.items() if len(each) == 1}

    def _with_copies(self, ico: str, copies: list[_Copy]) -> Supplier:
        own = [copy for copy in copies if copy.decision.supplier == ico]
        supplier = self._catalogue.supplier(ico) or Supplier("", own[0].supplier_name, ico, "", (), {})
        held = {decision.number for decision in supplier.decisions}
        added = [copy.decision for copy in own if copy.decision.number not in held]
        for decision in added:
            if self._catalogue.holds_decision(decision.number):
                message = say("the catalogue holds decision {number} as another supplier's", number=decision.number)
                raise CommandError(f"{decision.file}: {message}")
        supplier = with_decisions(supplier, [*supplier.decisions, *added])
        documents: dict[str, Document] = defaultdict(lambda: Document(""))
        check_together(supplier.decisions, documents)
        faults = [f"{file}: {f.message}" for file, each in documents.items() for f in each.findings if f.is_error]
        if faults:
            raise CommandError(say("these decisions cannot hold together"), *faults)
        return supplier

    def _as_reported(self, copy: _Copy) -> OwnDecision:
        number, path = copy.decision.number, copy.decision.file
        supplier = self._suppliers[copy.decision.supplier]
        others = [decision for decision in supplier.decisions if decision.number != number]
        resolved = next(d for d in with_decisions(supplier, [*others, copy.decision]).decisions if d.number == number)
        ruling = next(decision for decision in supplier.decisions if decision.number == number)
        is_held = self._catalogue.holds_decision(number)
        maximums = tuple(maximums_in(resolved, copy.places))
        return OwnDecision(path, resolved, supplier.name, maximums, is_held, tuple(differences(resolved, ruling)))


def _read_all(paths: Sequence[Path], catalogue: OpenCatalogue) -> list[_Copy]:
    for path in paths:
        if not path.is_file():
            raise CommandError(say("no decision found at {path}", path=path.as_posix()))
    copies = [_from_yaml(path) for path in paths if path.suffix.lower() in YAML_SUFFIXES]
    found = {path: _found_in(path, catalogue) for path in paths if path.suffix.lower() not in YAML_SUFFIXES}
    # An amendment may take its other prices from what it amends.
    for path in sorted(found, key=lambda each: ("amends" in found[each].facts, found[each].facts["issued"].value)):
        drafted = draft_found(found[path], catalogue, beside=[copy.decision for copy in copies])
        copies.append(_from_draft(path, drafted, catalogue))
    return copies


def _each_number_once(copies: list[_Copy]) -> list[_Copy]:
    first: dict[str, _Copy] = {}
    for copy in copies:
        one, other = first.setdefault(copy.decision.number, copy).decision, copy.decision
        if one.supplier != other.supplier or any(differences(one, other)):
            blanks = {"one": one.file, "other": other.file, "number": one.number}
            raise CommandError(say("{one} and {other} are both decision {number}, but they differ", **blanks))
    return list(first.values())


def _from_yaml(path: Path) -> _Copy:
    shown = path.as_posix()
    document = load_yaml(path, shown, "decision")
    decision = read_decision(document, shown)
    # A maximum in the wrong unit would let any price pass.
    faults = [finding for finding in document.findings if finding.is_error or finding.rule is Rule.IMPLAUSIBLE_UNIT]
    if decision is None or faults:
        raise _unusable(shown, faults)
    return _Copy(decision, "", _places(document, document.places.items()))


def _unusable(shown: str, findings: list[Finding]) -> CommandError:
    opening = say("{path} cannot be used as a decision", path=shown)
    return CommandError(opening, *map(finding_line, findings[:_MOST_DOUBTS]))


def _found_in(path: Path, catalogue: OpenCatalogue) -> FoundDocument:
    shown = path.as_posix()
    try:
        found = None if path.suffix.lower() in TABLE_SUFFIXES else find_in(path, catalogue.reference())
    except OtherMatterError as error:
        raise CommandError(say("{path} is refused: {reason}", path=shown, reason=error)) from None
    except UnreadableError as error:
        raise _unusable(shown, [error.finding(shown)]) from None
    if found is None:
        raise CommandError(
            say("{path} is not a decision on maximum prices; a price list goes before --decision", path=shown)
        )
    return found


def _from_draft(path: Path, drafted: Drafted, catalogue: OpenCatalogue) -> _Copy:
    shown, decision = path.as_posix(), drafted.decision_to_check
    is_only_compared = catalogue.holds_decision(drafted.found.facts["number"].value) and not drafted.found.is_scan
    decision = decision or (drafted.decision if is_only_compared else None)
    if decision is None:
        raise CommandError(*_ways_out(path, drafted))
    document = document_from_text(drafted.draft.bare_text, shown, "decision")
    places = _places(document, ((line.where, line.place) for line in drafted.figures if line.place))
    return _Copy(decision._replace(file=shown), drafted.found.supplier_name.value, places)


def _ways_out(path: Path, drafted: Drafted) -> list[str]:
    doubts = []
    for line in drafted.doubts_on_verdict or drafted.doubts:
        key = in_words([step for step in line.where if step not in ("schedules", "tariffs") and isinstance(step, str)])
        doubts.append("  " + ": ".join(filter(None, (line.origin, key, line.doubt))))
    draft = shlex.quote(path.with_suffix(".yaml").name)
    return [
        say("{path} cannot be read surely enough for a verdict", path=path.as_posix()),
        *doubts[:_MOST_DOUBTS],
        say("1. Draft it: {command}", command=f"cenostrop import {shlex.quote(path.as_posix())} > {draft}"),
        say(
            "2. Settle each `# REVIEW` mark in the draft, delete the mark, and pass {option}",
            option=f"--decision {draft}",
        ),
    ]


def _places(document: Document, found: Iterable[tuple[Where, Place]]) -> Places:
    places = {}
    for where, place in found:
        match where:
            case ("schedules", index, "tariffs", str(code), "monthly_fee" | "energy" as field, *band):
                for group in document.mapping("schedules", index).get("customers") or ():
                    places[group, code, Part(str(field), *map(str, band))] = place
    return places
