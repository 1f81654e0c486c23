"""Drafts catalogue files from documents, and says what became of each."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, NamedTuple

from site_builder._internal.base.findings import CommandError, UnreadableError
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.report import counted
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.commands.catalogues import Tell
from site_builder._internal.importing.batch.drafting import HELD_OTHERWISE, Batch
from site_builder._internal.importing.batch.local import documents_at, is_review_page
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source, summary
from site_builder._internal.importing.batch.reading import Read, read_all, read_one
from site_builder._internal.importing.drafts import placing
from site_builder._internal.importing.drafts.drafting import draft_found
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.reading.loading import REVIEW_MARK
from site_builder._internal.reading.options import Options

if TYPE_CHECKING:
    from site_builder._internal.importing.batch.remote import Downloads

_ADDRESS = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]+://")
_UNNAMED = "Nothing was written: the draft lacks the IČO, number or dates that name its file. It is printed instead."
_SETTLE = f'Settle each "{REVIEW_MARK}" against the document, then delete it.'


class ImportRequest(NamedTuple):
    """`files` are paths or addresses. With no `links` no page is read; an empty list stands for the watched pages."""

    files: Sequence[str]
    facts: Options
    write: bool = False
    url: str | None = None
    links: Sequence[str] | None = None
    review: Path | None = None


class Outlets(NamedTuple):
    """A long run reports as it goes: the text of drafts, lines of its result, and remarks."""

    draft: Callable[[str], object]
    result: Tell
    remark: Tell


def import_documents(catalogue: OpenCatalogue, request: ImportRequest, outlets: Outlets) -> bool:
    """Whether all is done, with no mark to settle and no document refused."""
    _refuse_misuse(request)
    with TemporaryDirectory() as scratch:
        job = _Import(request, catalogue, outlets, Path(scratch))
        return job.one() if _is_single(request) else job.many()


def _is_single(request: ImportRequest) -> bool:
    if len(request.files) != 1 or request.links is not None:
        return False
    return bool(_ADDRESS.match(request.files[0])) or not Path(request.files[0]).is_dir()


def _refuse_misuse(request: ImportRequest) -> None:
    if not request.files and request.links is None:
        raise CommandError("name a file, a folder or an address to import, or pass --links")
    is_local = _is_single(request) and not _ADDRESS.match(request.files[0])
    if is_local and not Path(request.files[0]).is_file():
        raise CommandError(f"there is no file {Path(request.files[0])}")
    if request.url and not is_local:
        raise CommandError("--url gives the address of one local file; what is fetched has its own")
    page = request.review
    if page and page.exists() and not (is_review_page(page) or (page.is_file() and not page.stat().st_size)):
        raise CommandError(f"{page} is not a review page and is left as it is; give --review another name")


class _Import:
    def __init__(self, request: ImportRequest, catalogue: OpenCatalogue, outlets: Outlets, scratch: Path) -> None:
        self._outlets = outlets
        self._request = request
        self._catalogue = catalogue
        self._scratch = scratch

    def one(self) -> bool:
        (name,) = self._request.files
        path = Path(name)
        local = Source(path.as_posix(), path, self._request.url)
        source = self._downloads.document_at(name) if _ADDRESS.match(name) else local
        if isinstance(source, Outcome):
            raise CommandError(f"{source.name}: {source.reason}")
        try:
            first, *more = read_one(source, self._catalogue.reference(), self._request.facts)
            return self._alone(*first) if isinstance(first, Read) and not more else self._together([first, *more])
        except UnreadableError as error:
            self._outlets.remark(finding_line(error.finding(source.name)))
            return False

    def many(self) -> bool:
        gathered = list(self._gathered())
        sources = list({each.path.resolve(): each for each in gathered if isinstance(each, Source)}.values())
        if sources:
            self._outlets.remark(f"Reading {counted(len(sources), 'document')}")
        read = read_all(sources, self._catalogue.reference(), self._request.facts)
        is_done = self._together([*(each for each in gathered if isinstance(each, Outcome)), *read])
        if not self._request.files and not self._downloads.pages_read:
            raise CommandError("no page could be read")
        return is_done

    def _gathered(self) -> Iterator[Source | Outcome]:
        pages = self._request.links
        if pages == [] and not (pages := self._catalogue.settings.watch):
            raise CommandError("watch in catalogue.yaml names no page; add one there, or give --links an address")
        for name in dict.fromkeys(self._request.files):
            if _ADDRESS.match(name):
                yield self._downloads.document_at(name)
            else:
                yield from documents_at(Path(name), self._catalogue.root)
        for page in dict.fromkeys(pages or ()):
            yield from self._downloads.linked_from(page)

    @cached_property
    def _downloads(self) -> "Downloads":
        from site_builder._internal.importing.batch.remote import Downloads

        return Downloads(self._scratch, self._catalogue.root, self._outlets.remark)

    def _alone(self, source: Source, found: FoundDocument) -> bool:
        drafted = draft_found(found, self._catalogue, name=source.path.name, url=source.url)
        files = placing.planned_files(drafted.found, drafted.draft, drafted.supplier, self._catalogue.root)
        outcome = Outcome(source.name, Fate.DRAFTED, "it names no file", source, drafted, files or {})
        batch = Batch(self._catalogue, write=False)
        differing = [f"  {line}" for line in batch.differences(drafted, list(files)[-1])] if files else []
        if self._request.write and files:
            if found.kind == "decision" and self._catalogue.holds_decision(number := found.facts["number"].value):
                raise CommandError(
                    f"decision {number} exists in the catalogue and is left as it is; "
                    "without --write the draft is printed",
                    *differing,
                )
            placing.write_new(files, self._catalogue.root)
            for path in files:
                self._outlets.result(f"Wrote {path.as_posix()}")
        else:
            self._outlets.draft(str(drafted.draft))
        self._review([outcome], "")
        if self._request.write and not files:
            self._outlets.remark(_UNNAMED)
            return False
        if differing:
            for line in (f"Decision {found.facts['number'].value} {HELD_OTHERWISE}:", *differing):
                self._outlets.remark(line)
            return False
        marks = outcome.marks if self._request.write else drafted.draft.doubts
        if marks:
            self._outlets.remark(f"The draft has {counted(marks, 'mark')}. {_SETTLE}")
        else:
            self._outlets.remark("Nothing is marked. Read the draft against the document before you commit it.")
        return not marks

    def _together(self, results: Sequence[Read | Outcome]) -> bool:
        outcomes = self._draft_all([each for each in results if isinstance(each, Read)])
        outcomes += [each for each in results if isinstance(each, Outcome)]
        if self._request.links is not None:
            outcomes += list(self._downloads.pages_without_decisions(outcomes))
        self._report_undrafted(outcomes)
        totals = summary(outcomes, written=self._request.write)
        self._review(outcomes, totals)
        has_marks = any(outcome.marks for outcome in outcomes)
        if has_marks:
            self._outlets.remark(_SETTLE)
        self._report(totals)
        return not has_marks and all(outcome.fate is not Fate.REFUSED for outcome in outcomes)

    def _draft_all(self, documents: Sequence[Read]) -> list[Outcome]:
        write = self._request.write
        outcomes = []
        for outcome in Batch(self._catalogue, write=write).draft_all(documents):
            outcomes.append(outcome)
            for path, draft in outcome.files.items():
                marks = f" with {counted(draft.doubts, 'mark')}" if draft.doubts else ""
                self._report(f"{'Wrote' if write else 'Drafted'} {path.as_posix()}{marks}")
            if outcome.files and outcome.drafted and not write:
                self._outlets.draft(f"---\n{outcome.drafted.draft}")
        return outcomes

    def _report_undrafted(self, outcomes: Sequence[Outcome]) -> None:
        for fate in (Fate.HELD, Fate.SET_ASIDE, Fate.REFUSED):
            for outcome in (each for each in outcomes if each.fate is fate):
                self._report(f"{fate.value}: {outcome.name}: {outcome.reason}")
                for line in outcome.details:
                    self._report(f"  {line}")

    def _report(self, line: str) -> None:
        """Unless they are written to files, the drafts are the result: one stream of YAML documents."""
        outlet = self._outlets.result if self._request.write else self._outlets.remark
        outlet(line)

    def _review(self, outcomes: Sequence[Outcome], heading: str) -> None:
        page = self._request.review
        if page is None:
            return
        if page.exists() and not any(outcome.drafted for outcome in outcomes):
            self._outlets.remark(f"There is nothing to review, so {page.as_posix()} is left as it is.")
            return
        from site_builder._internal.importing.batch.review_page import review_page

        html = review_page(outcomes, heading)
        page.parent.mkdir(parents=True, exist_ok=True)
        page.write_text(html, encoding="utf-8", errors="replace")
        self._outlets.remark(f"The review page is {page.as_posix()}")
