"""`cenostrop import`."""

import re
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from site_builder._internal.base.findings import CommandError, UnreadableError, printable
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.report import counted
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.cli.arguments import list_facts
from site_builder._internal.cli.common import open_catalogue, tell
from site_builder._internal.importing.batch.drafting import Batch
from site_builder._internal.importing.batch.local import documents_at, is_review_sheet
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source, summary
from site_builder._internal.importing.batch.reading import Read, read_all, read_one
from site_builder._internal.importing.drafts import placing
from site_builder._internal.importing.drafts.drafting import draft_found
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.reading.loading import REVIEW_MARK

if TYPE_CHECKING:
    from site_builder._internal.importing.batch.remote import Downloads

_ADDRESS = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]+://")
_UNNAMED = "Nothing was written: the draft lacks the IČO, number or dates that name its file. It is printed instead."
_SETTLE = f'Settle each "{REVIEW_MARK}" against the document, then delete it.'


def run(arguments: Namespace) -> int:
    # A program may give one `file`, and none of the options for many.
    given = vars(arguments)
    files = [given["file"]] if given.get("file") else given.get("files", [])
    arguments = Namespace(**{"url": None, "links": None, "review": None, **given, "files": list(map(str, files))})
    _refuse_misuse(arguments)
    catalogue = open_catalogue(arguments).usable()
    if arguments.write and arguments.catalogue is None and catalogue.root == PACKAGED_CATALOGUE:
        raise CommandError("--write needs a catalogue of your own: run it in a clone, or pass --catalogue")
    with TemporaryDirectory() as scratch:
        job = _Import(arguments, catalogue, Path(scratch))
        return job.one() if _is_single(arguments) else job.many()


def _is_single(arguments: Namespace) -> bool:
    if len(arguments.files) != 1 or arguments.links is not None:
        return False
    return bool(_ADDRESS.match(arguments.files[0])) or not Path(arguments.files[0]).is_dir()


def _refuse_misuse(arguments: Namespace) -> None:
    if not arguments.files and arguments.links is None:
        raise CommandError("name a file, a folder or an address to import, or pass --links")
    is_local = _is_single(arguments) and not _ADDRESS.match(arguments.files[0])
    if is_local and not Path(arguments.files[0]).is_file():
        raise CommandError(f"there is no file {Path(arguments.files[0])}")
    if arguments.url and not is_local:
        raise CommandError("--url gives the address of one local file; what is fetched has its own")
    sheet: Path | None = arguments.review
    if sheet and sheet.exists() and not (is_review_sheet(sheet) or (sheet.is_file() and not sheet.stat().st_size)):
        raise CommandError(f"{sheet} is not a review sheet and is left as it is; give --review another name")


class _Import:
    def __init__(self, arguments: Namespace, catalogue: OpenCatalogue, scratch: Path) -> None:
        self._arguments = arguments
        self._catalogue = catalogue
        self._scratch = scratch

    def one(self) -> int:
        (name,) = self._arguments.files
        path = Path(name)
        local = Source(path.as_posix(), path, self._arguments.url)
        source = self._downloads.document_at(name) if _ADDRESS.match(name) else local
        if isinstance(source, Outcome):
            raise CommandError(f"{source.name}: {source.reason}")
        try:
            first, *more = read_one(source, self._catalogue.reference(), list_facts(self._arguments))
            return self._alone(*first) if isinstance(first, Read) and not more else self._together([first, *more])
        except UnreadableError as error:
            tell(finding_line(error.finding(source.name)))
            return 1

    def many(self) -> int:
        gathered = list(self._gathered())
        sources = list({each.path.resolve(): each for each in gathered if isinstance(each, Source)}.values())
        if sources:
            tell(f"Reading {counted(len(sources), 'document')}")
        read = read_all(sources, self._catalogue.reference(), list_facts(self._arguments))
        status = self._together([*(each for each in gathered if isinstance(each, Outcome)), *read])
        if not self._arguments.files and not self._downloads.pages_read:
            raise CommandError("no page could be read")
        return status

    def _gathered(self) -> Iterator[Source | Outcome]:
        pages = self._arguments.links
        if pages == [] and not (pages := self._catalogue.settings.watch):
            raise CommandError("watch in catalogue.yaml names no page; add one there, or give --links an address")
        for name in dict.fromkeys(self._arguments.files):
            if _ADDRESS.match(name):
                yield self._downloads.document_at(name)
            else:
                yield from documents_at(Path(name), self._catalogue.root)
        for page in dict.fromkeys(pages or ()):
            yield from self._downloads.linked_from(page)

    @cached_property
    def _downloads(self) -> "Downloads":
        from site_builder._internal.importing.batch.remote import Downloads

        return Downloads(self._scratch, self._catalogue.root, tell)

    def _alone(self, source: Source, found: FoundDocument) -> int:
        drafted = draft_found(found, self._catalogue, name=source.path.name, url=source.url)
        files = placing.planned_files(drafted.found, drafted.draft, drafted.supplier, self._catalogue.root)
        outcome = Outcome(source.name, Fate.DRAFTED, "it names no file", source, drafted, files or {})
        if self._arguments.write and files:
            if found.kind == "decision" and self._catalogue.holds_decision(number := found.facts["number"].value):
                raise CommandError(
                    f"decision {number} exists in the catalogue and is left as it is; "
                    "without --write the draft is printed"
                )
            placing.write_new(files, self._catalogue.root)
            for path in files:
                print(f"Wrote {printable(path.as_posix())}")
        else:
            sys.stdout.write(str(drafted.draft))
        self._review([outcome], "")
        if self._arguments.write and not files:
            tell(_UNNAMED)
            return 1
        marks = outcome.marks if self._arguments.write else drafted.draft.doubts
        if marks:
            tell(f"The draft has {counted(marks, 'mark')}. {_SETTLE}")
        else:
            tell("Nothing is marked. Read the draft against the document before you commit it.")
        return 1 if marks else 0

    def _together(self, results: Sequence[Read | Outcome]) -> int:
        write: bool = self._arguments.write
        # Without --write the drafts take the standard output, as one stream of YAML documents.
        say = (lambda line: print(printable(line), flush=True)) if write else tell
        outcomes = []
        for outcome in Batch(self._catalogue, write=write).draft_all([r for r in results if isinstance(r, Read)]):
            outcomes.append(outcome)
            for path, draft in outcome.files.items():
                marks = f" with {counted(draft.doubts, 'mark')}" if draft.doubts else ""
                say(f"{'Wrote' if write else 'Drafted'} {path.as_posix()}{marks}")
            if outcome.files and outcome.drafted and not write:
                sys.stdout.write(f"---\n{outcome.drafted.draft}")
        outcomes += [each for each in results if isinstance(each, Outcome)]
        if self._arguments.links is not None:
            outcomes += list(self._downloads.pages_without_decisions(outcomes))
        for fate in (Fate.HELD, Fate.SET_ASIDE, Fate.REFUSED):
            for outcome in (each for each in outcomes if each.fate is fate):
                say(f"{fate.value}: {outcome.name}: {outcome.reason}")
        self._review(outcomes, summary(outcomes, written=write))
        if any(outcome.marks for outcome in outcomes):
            tell(_SETTLE)
        say(summary(outcomes, written=write))
        return 1 if any(outcome.marks or outcome.fate is Fate.REFUSED for outcome in outcomes) else 0

    def _review(self, outcomes: Sequence[Outcome], heading: str) -> None:
        sheet: Path | None = self._arguments.review
        if sheet is None:
            return
        if sheet.exists() and not any(outcome.drafted for outcome in outcomes):
            tell(f"There is nothing to review, so {sheet.as_posix()} is left as it is.")
            return
        from site_builder._internal.importing.batch.review_page import review_sheet

        page = review_sheet(outcomes, heading)
        sheet.parent.mkdir(parents=True, exist_ok=True)
        sheet.write_text(page, encoding="utf-8", errors="replace")
        tell(f"The review sheet is {sheet.as_posix()}")
