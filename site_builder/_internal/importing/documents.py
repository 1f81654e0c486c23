"""What a file holds: a decision, or price lists, which are read by the same code as in `check`."""

import re
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.messages import say
from site_builder._internal.importing.decisions.anatomy import anatomy_of
from site_builder._internal.importing.decisions.decision import read_decision
from site_builder._internal.importing.drafts.from_list import add_what_check_needs_not, found_in_list
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.importing.text.matters import refusal
from site_builder._internal.importing.text.source_text import SourceText
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.pdf import sheet_of
from site_builder._internal.reading.guides.guide import NO_GUIDE
from site_builder._internal.reading.loading import load_price_lists
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.table_file import lists_of

_LETTERS_FOR_AN_ACCENT = 150


class Listed(NamedTuple):
    """A price list, with the text of its file unless that is a table."""

    document: Document
    source: SourceText | None = None

    def found(self) -> FoundDocument:
        """Raises UnreadableError if the list has no prices."""
        found = found_in_list(self.document)
        if self.source:
            add_what_check_needs_not(found, self.source.whole)
            _doubt_the_copy(found, self.source)
        return found


def decision_in(source: SourceText, reference: Reference) -> FoundDocument | None:
    """None if the document is no decision. Raises OtherMatterError for one that sets no maximums for supply."""
    anatomy = anatomy_of(source)
    if anatomy is None:
        return None
    found = read_decision(anatomy, reference)
    _doubt_the_copy(found, source)
    return found


def lists_in(path: Path, shown: str, source: SourceText, options: Options) -> list[Listed]:
    """`check` refuses a scan, and a PDF under another name. Their words go to its reader all the same."""
    if source.is_scan or (source.pages and path.suffix.lower() != ".pdf"):
        documents = lists_of([sheet_of(source.pages)], shown, options, {}, NO_GUIDE)
    else:
        documents = load_price_lists(path, shown, options)
    if not any(each.data.get("tariffs") for each in documents) and not source.whole.find(
        r"\bcennik|\bceny (?:\w+ ){0,3}(?:plyn|elektr|energi)"
    ):
        raise refusal(say("this is neither a decision on maximum prices nor a price list"))
    return [Listed(document, source) for document in documents]


def _doubt_the_copy(found: FoundDocument, source: SourceText) -> None:
    found.is_scan = source.is_scan
    if source.is_scan:
        found.doubts.insert(0, say("this was read from a scan by OCR; compare every figure with the pages"))
    if source.is_scan or len(re.findall("[ľťžčšý]", source.text)) * _LETTERS_FOR_AN_ACCENT < len(source.text):
        found.supplier_name = found.supplier_name.doubted(say("accents may be lost in the name and the address"))
