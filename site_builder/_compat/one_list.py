"""Reading a file that holds one list, as the first release did."""

from collections.abc import Mapping
from pathlib import Path

from site_builder._internal.base.findings import Rule, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.sheets import sheets_of
from site_builder._internal.reading.guides.guide import NO_GUIDE
from site_builder._internal.reading.loading import YAML_SUFFIXES, load_yaml_list
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.table_file import TableFile
from site_builder._internal.reading.values.nodes import Node
from site_builder._internal.reading.values.shaping import shape


class TableReader:
    def __init__(self, document: Document, options: Options) -> None:
        self._document = document
        self._options = options
        self._sheets: list[Sheet] = []

    def read(self, sheet: Sheet) -> None:
        self._sheets.append(sheet)

    def result(self) -> Node:
        """A second list is an error, since the caller would never learn of it."""
        document = self._document
        file = TableFile(self._sheets, document.path, self._options, {}, NO_GUIDE)
        (first, node), *others = file.lists(file.walks())
        document.findings += first.findings
        document.supplier_name, document.noted = first.supplier_name, first.noted
        document.other_readings, document.set_aside = first.other_readings, first.set_aside
        document.is_gross_only = first.is_gross_only
        for _, other in others:
            document.report_at(Rule.CONFLICT, other.place, say("another list starts here, but only one is expected"))
        return node


def read_table(path: Path, options: Mapping[str, str], document: Document) -> Node:
    reader = TableReader(document, options)
    for sheet in sheets_of(path):
        reader.read(sheet)
    return reader.result()


def load_price_list(path: Path, shown: str, options: Options) -> Document:
    """The file's only list."""
    if path.suffix.lower() in YAML_SUFFIXES:
        return load_yaml_list(path, shown, options)
    try:
        document = Document(shown, is_table=True)
        shape(read_table(path, options, document), "price-list", document)
        return document
    except UnreadableError as error:
        return Document(shown, findings=[error.finding(shown)])
