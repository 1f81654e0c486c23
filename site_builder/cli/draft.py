"""`cenostrop import`."""

import sys
from argparse import Namespace
from pathlib import Path

from site_builder.checking.catalogue import OpenCatalogue
from site_builder.checking.reports.report import counted
from site_builder.checking.reports.text import finding_line
from site_builder.cli.arguments import list_facts
from site_builder.cli.common import open_catalogue, tell
from site_builder.findings import CommandError, UnreadableError, printable
from site_builder.importing import placing, review
from site_builder.importing.documents import read_document
from site_builder.importing.draft import Draft, draft_of
from site_builder.importing.found import FoundDocument
from site_builder.importing.from_list import found_in_list
from site_builder.importing.source_text import read_source
from site_builder.model.supplier import Supplier
from site_builder.reading.loading import REVIEW_MARK, TABLE_SUFFIXES, YAML_SUFFIXES, load_price_list
from site_builder.reading.options import Options
from site_builder.resources import PACKAGED_CATALOGUE


def run(arguments: Namespace) -> int:
    path: Path = Path(arguments.files[0])
    if not path.is_file():
        raise CommandError(f"there is no file {path}")
    catalogue = open_catalogue(arguments).usable()
    if arguments.write and arguments.catalogue is None and catalogue.root == PACKAGED_CATALOGUE:
        raise CommandError("--write needs a catalogue of your own: run it in a clone, or pass --catalogue")
    try:
        found = _read(path, list_facts(arguments), catalogue)
        ico = found.facts["supplier"].value
        supplier = catalogue.supplier_despite_faults(ico) if ico else None
        review.compare_with_catalogue(found, supplier)
        title = (
            f"Rozhodnutie {found.facts['number'].value}"
            if found.kind == "decision"
            else f"Cenník {printable(path.name)}"
        )
        draft = draft_of(found, title.strip())
        review.mark_findings(draft, found.kind, supplier, catalogue.list_checker())
    except UnreadableError as error:
        tell(finding_line(error.finding(path.as_posix())))
        return 1
    if arguments.write:
        return _write(found, draft, supplier, catalogue)
    sys.stdout.write(str(draft))
    return _status(draft.doubts)


def _read(path: Path, options: Options, catalogue: OpenCatalogue) -> FoundDocument:
    if path.suffix.lower() in TABLE_SUFFIXES + YAML_SUFFIXES:
        return found_in_list(load_price_list(path, path.as_posix(), options))
    found = read_document(read_source(path), catalogue.reference())
    review.apply_options(found, options)
    return found


def _write(found: FoundDocument, draft: Draft, supplier: Supplier | None, catalogue: OpenCatalogue) -> int:
    files = placing.planned_files(found, draft, supplier, catalogue.root)
    if files is None:
        sys.stdout.write(str(draft))
        tell("Nothing was written: the draft lacks the IČO, number or dates that name its file. It is printed instead.")
        return 1
    if found.kind == "decision" and catalogue.holds_decision(number := found.facts["number"].value):
        raise CommandError(
            f"decision {number} exists in the catalogue and is left as it is; without --write the draft is printed"
        )
    placing.write_new(files, catalogue.root)
    for path in files:
        print(f"Wrote {printable(path.as_posix())}")
    return _status(sum(each.doubts for each in files.values()))


def _status(doubts: int) -> int:
    if doubts:
        tell(
            f"The draft has {counted(doubts, 'mark')}. "
            f'Settle each "{REVIEW_MARK}" against the document, then delete it.'
        )
    else:
        tell("Nothing is marked. Read the draft against the document before you commit it.")
    return 1 if doubts else 0
