"""Price tables as pricing departments keep them, turned into the nodes that the clean YAML would give."""

from collections.abc import Mapping
from pathlib import Path

from site_builder._internal.reading.document import Document
from site_builder._internal.reading.values.nodes import Node


def read_table(path: Path, options: Mapping[str, str], document: Document) -> Node:
    from site_builder._compat.one_list import TableReader
    from site_builder._internal.reading.formats.sheets import sheets_of

    reader = TableReader(document, options)
    for sheet in sheets_of(path):
        reader.read(sheet)
    return reader.result()
