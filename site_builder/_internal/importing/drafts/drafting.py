"""A file and a catalogue to a draft, with no printing: what `import` and `check --decision` share."""

from collections.abc import Sequence
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import printable
from site_builder._internal.base.messages import say
from site_builder._internal.checking.catalogue.decisions import read_decision
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.importing.decisions.amended import GUESSED_PART_MONTH
from site_builder._internal.importing.documents import decision_in
from site_builder._internal.importing.drafts import review
from site_builder._internal.importing.drafts.draft import Draft, DraftLine, draft_of
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.importing.text.matters import refusal
from site_builder._internal.importing.text.source_text import read_source, source_in
from site_builder._internal.model.amendments import with_decisions
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.files import within_size
from site_builder._internal.reading.loading import document_from_text


class Drafted(NamedTuple):
    """`supplier` is the catalogue's. `decision` is the draft as it stands, marks and all, if it is whole."""

    found: FoundDocument
    draft: Draft
    supplier: Supplier | None
    decision: Decision | None

    @property
    def figures(self) -> list[DraftLine]:
        """Each value and each tariff's code, in the draft's order."""
        return [line for line in self.draft.lines if line.where and (line.value or line.doubt)]

    @property
    def doubts(self) -> list[DraftLine]:
        return [line for line in self.draft.lines if line.doubt]

    @property
    def doubts_on_verdict(self) -> list[DraftLine]:
        return [line for line in self.doubts if not line.is_minor]

    @property
    def decision_to_check(self) -> Decision | None:
        """The decision to hold lists to, if no doubt bears on a verdict. It is not fit for billing."""
        if self.doubts_on_verdict or self.found.kind != "decision":
            return None
        # A decision is not whole without its rule for part months, which no verdict needs.
        text = self.draft.bare_text.replace("part_month:\n", "part_month: days-of-month\n")
        if self.decision or not (whole := read_decision(document_from_text(text, "draft", "decision"), "draft")):
            return self.decision
        return whole._replace(schedules=tuple(each._replace(clauses=GUESSED_PART_MONTH) for each in whole.schedules))


def draft_file(
    file: Path | bytes, catalogue: OpenCatalogue, *, url: str | None = None, beside: Sequence[Decision] = ()
) -> Drafted:
    """Of a decision. Raises UnreadableError, or its kind OtherMatterError."""
    found = find_in(file, catalogue.reference())
    if found is None:
        raise refusal(say("this is not a decision on maximum prices"))
    return draft_found(found, catalogue, url=url, beside=beside)


def find_in(file: Path | bytes, reference: Reference) -> FoundDocument | None:
    """The costly half, which needs no supplier and can run in another process. Bytes are a PDF or text."""
    source = read_source(file) if isinstance(file, Path) else source_in(within_size(file, limits.PDF_BYTES))
    return decision_in(source, reference)


def draft_found(
    found: FoundDocument,
    catalogue: OpenCatalogue,
    *,
    name: str = "",
    url: str | None = None,
    beside: Sequence[Decision] = (),
) -> Drafted:
    """`beside` are decisions to treat as held, such as the one that this amends, drafted a moment ago."""
    found = deepcopy(found)
    ico = found.facts["supplier"].value
    supplier = catalogue.supplier_despite_faults(ico) if ico else None
    known = _knowing(supplier, found, [decision for decision in beside if decision.supplier == ico])
    review.compare_with_catalogue(found, known)
    version = catalogue.version
    for tariff in (tariff for schedule in found.schedules for tariff in schedule.tariffs):
        # The only aliases that are drafted are guesses at a misread code, which format 2 keeps off the site.
        if version > 1 and "aliases" in tariff.other_codes:
            tariff.other_codes["misreadings"] = tariff.other_codes.pop("aliases")
    title = f"Rozhodnutie {found.facts['number'].value}" if found.kind == "decision" else f"Cenník {printable(name)}"
    draft = draft_of(found, title.strip(), url)
    decision = review.mark_findings(draft, found.kind, known, catalogue.list_checker(), version)
    return Drafted(found, draft, supplier, decision)


def _knowing(supplier: Supplier | None, found: FoundDocument, more: Sequence[Decision]) -> Supplier | None:
    if not more:
        return supplier
    supplier = supplier or Supplier("", found.supplier_name.value, more[0].supplier, "", (), {})
    return with_decisions(supplier, {decision.number: decision for decision in (*more, *supplier.decisions)}.values())
