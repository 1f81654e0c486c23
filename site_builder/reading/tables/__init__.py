"""Price tables as pricing departments keep them, turned into the nodes that the clean YAML would give."""

from collections.abc import Mapping
from pathlib import Path

from site_builder.findings import UnreadableError
from site_builder.reading.document import Document
from site_builder.reading.grid import Sheet
from site_builder.reading.nodes import Node
from site_builder.reading.tables.delimited import read_delimited
from site_builder.reading.tables.layout import TableReader
from site_builder.reading.workbooks import read_workbook

_DELIMITED_SUFFIXES = (".csv", ".tsv", ".txt")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def read_table(path: Path, options: Mapping[str, str], document: Document) -> Node:
    reader = TableReader(document, options)
    for sheet in _sheets_of(path):
        reader.read(sheet)
    return reader.result()


def _sheets_of(path: Path) -> list[Sheet]:
    suffix = path.suffix.lower()
    if suffix in _DELIMITED_SUFFIXES:
        return [read_delimited(path)]
    if suffix in _WORKBOOK_SUFFIXES:
        return read_workbook(path)
    raise UnreadableError("a price list must be YAML, JSON, CSV, TSV, XLSX, XLS or ODS, named accordingly")
