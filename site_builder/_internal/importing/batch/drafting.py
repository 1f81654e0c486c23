"""Drafts documents one by one, each after the decisions that it changes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from site_builder._internal.base.findings import CommandError, quoted
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.importing.batch.differences import differences
from site_builder._internal.importing.batch.outcomes import Fate, Outcome
from site_builder._internal.importing.batch.reading import Read, failure
from site_builder._internal.importing.drafts.drafting import Drafted, draft_found
from site_builder._internal.importing.drafts.placing import Places, write_new
from site_builder._internal.importing.drafts.review import spelling_of
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.model.decision import Decision
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.folder import CatalogueFolder
from site_builder._internal.reading.loading import document_from_text

HELD_OTHERWISE = "is held with other prices or days, and is left as it is"
_CHANGED = ("amends", "earlier_amendments", "repeals")
_SAME_LIST = ("supplier", "commodity", "customers", "valid_from", "aid", "unit")


def _in_order(documents: Sequence[Read]) -> Iterator[Read]:
    """Decisions by their days, but each after those that it names; then lists. Of two copies, a scan is second."""
    dated = sorted(documents, key=lambda each: (each.fact("issued"), each.fact("number"), each.found.is_scan))
    waiting = [each for each in dated if each.found.kind == "decision"]
    while waiting:
        numbers = {each.fact("number") for each in waiting}
        ready = (each for each in waiting if numbers.isdisjoint(_changed_by(each)))
        first = next(ready, waiting[0])
        waiting = [each for each in waiting if each is not first]
        yield first
    yield from (each for each in documents if each.found.kind != "decision")


def _changed_by(document: Read) -> list[str]:
    return re.findall(r"[\w/-]+", " ".join(map(document.fact, _CHANGED)))


class Batch:
    """Remembers what it has drafted, so that a run without `write` says just what one with it would."""

    def __init__(self, catalogue: OpenCatalogue, *, write: bool) -> None:
        self._catalogue = catalogue
        self._write = write
        self._places = Places(catalogue.root)
        self._decisions: list[Decision] = []
        self._drafts: dict[str, Document] = {}
        self._supplier_of: dict[str, str] = {}
        self._new_names: dict[str, str] = {}
        self._lists: dict[Path, Document] = {}

    def draft_all(self, documents: Sequence[Read]) -> Iterator[Outcome]:
        for document in _in_order(documents):
            try:
                yield self._draft(document)
            except Exception as error:
                yield failure(document.source, error)

    def _draft(self, document: Read) -> Outcome:
        source, found = document
        if source.is_linked and found.kind != "decision":
            return Outcome(source.name, Fate.SET_ASIDE, "it is a price list; name its address to import it")
        found = self._doubting_a_second_name(found)
        drafted = draft_found(found, self._catalogue, name=source.path.name, url=source.url, beside=self._decisions)
        files = self._places.planned(drafted.found, drafted.draft, drafted.supplier)
        if files is None:
            reason = "it lacks the IČO, number or dates that name its file; import it alone to see its draft"
            return Outcome(source.name, Fate.REFUSED, reason, source, drafted)
        *_, file = files
        held = self._held_decision(drafted, file) if found.kind == "decision" else self._held_list(drafted, file.parent)
        if held and not (details := self.differences(drafted, file)):
            return Outcome(source.name, Fate.HELD, held, source, drafted)
        if held:
            return Outcome(source.name, Fate.REFUSED, f"{held} {HELD_OTHERWISE}", source, drafted, details=details)
        if file.exists():
            reason = f"{file.as_posix()} has other prices for the same days, and is left as it is"
            details = differences(drafted, CatalogueFolder(self._catalogue.root).load(file, found.kind))
            return Outcome(source.name, Fate.REFUSED, reason, source, drafted, details=details)
        if self._write:
            write_new(files, self._catalogue.root)
        self._remember(drafted, file)
        return Outcome(source.name, Fate.DRAFTED, "", source, drafted, files)

    def differences(self, drafted: Drafted, file: Path) -> list[str]:
        """From the decision of the same number, whether the catalogue holds it or this run has drafted it."""
        if drafted.found.kind != "decision":
            return []
        number = drafted.found.facts["number"].value
        if number in self._drafts:
            return differences(drafted, self._drafts[number])
        filed = [each.file for each in drafted.supplier.decisions if each.number == number] if drafted.supplier else []
        path = file.with_name(Path(filed[0]).name) if filed else file
        return (
            differences(drafted, CatalogueFolder(self._catalogue.root).load(path, "decision")) if path.exists() else []
        )

    def _doubting_a_second_name(self, found: FoundDocument) -> FoundDocument:
        """A misread IČO would file a decision under another supplier of this run, whom the catalogue does not know."""
        ico, name = found.facts["supplier"], found.supplier_name.value
        first = self._new_names.get(ico.value)
        if not (first and name) or spelling_of(first) == spelling_of(name):
            return found
        doubt = f"the document calls it {quoted(name)}, but an earlier one of this IČO calls it {quoted(first)}"
        return replace(found, facts=found.facts | {"supplier": ico.doubted(doubt)})

    def _held_decision(self, drafted: Drafted, file: Path) -> str:
        number, ico = (drafted.found.facts[key].value for key in ("number", "supplier"))
        filed = [each.number for each in drafted.supplier.decisions] if drafted.supplier else []
        # An open draft may not be whole enough to count among the supplier's decisions.
        if number in filed or self._supplier_of.get(number) == ico or file.exists():
            return f"decision {number}"
        if number in self._supplier_of or self._catalogue.holds_decision(number):
            raise CommandError(f"decision {number} is held for another supplier than IČO {ico}; one of them is misread")
        return ""

    def _held_list(self, drafted: Drafted, folder: Path) -> str:
        """A list is known by its days and prices, since its file may have been renamed."""
        files = CatalogueFolder(self._catalogue.root)
        ours = _as_list(drafted, folder)
        held = {path: files.load(path, "price-list") for path in files.data_files(folder) if path not in self._lists}
        # Within a run, two names are two lists. Later a reviewer may have given the name.
        held |= {path: each for path, each in self._lists.items() if each.data.get("name") == ours.data.get("name")}
        return next((f"list {each.path}" for each in held.values() if _essence(each) == _essence(ours)), "")

    def _remember(self, drafted: Drafted, file: Path) -> None:
        facts = drafted.found.facts
        self._places.take(facts["supplier"].value, file)
        if drafted.supplier is None:
            self._new_names.setdefault(facts["supplier"].value, drafted.found.supplier_name.value)
        if drafted.found.kind == "decision":
            self._supplier_of[facts["number"].value] = facts["supplier"].value
            self._drafts[facts["number"].value] = document_from_text(
                drafted.draft.bare_text, file.as_posix(), "decision"
            )
            self._decisions += filter(None, [drafted.decision or drafted.decision_to_check])
        else:
            self._lists[file] = _as_list(drafted, file)


def _as_list(drafted: Drafted, file: Path) -> Document:
    return document_from_text(drafted.draft.bare_text, file.as_posix(), "price-list")


def _essence(price_list: Document) -> list[object]:
    tariffs = {code: price_list.mapping("tariffs", code) for code in price_list.mapping("tariffs")}
    prices = {code: (tariff.get("monthly_fee"), tariff.get("energy")) for code, tariff in tariffs.items()}
    return [*map(price_list.data.get, _SAME_LIST), prices]
