"""Price tables as pricing departments keep them, turned into the nodes that the clean YAML would give."""

from collections.abc import Mapping
from pathlib import Path

from site_builder.reading.document import Document
from site_builder.reading.nodes import Node


def read_table(path: Path, options: Mapping[str, str], document: Document) -> Node:
    from site_builder.reading._sheets import sheets_of
    from site_builder.reading.tables.layout import TableReader

    reader = TableReader(document, options)
    for sheet in sheets_of(path):
        reader.read(sheet)
    return reader.result()
