"""Web pages and Markdown to a sheet. `folder` is where the page's own pictures and stylesheets lie."""

from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow_writer import FlowWriter
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.pictures import PictureSorter
from site_builder._internal.reading.formats.web.assets import Assets
from site_builder._internal.reading.formats.web.markdown import as_html
from site_builder._internal.reading.formats.web.page import PageReader
from site_builder._internal.reading.formats.web.tree import tree_of


def read_html(text: str, folder: Path | None = None) -> Sheet:
    if text.count("<") > limits.WORKBOOK_TAGS:
        raise LimitError(say("{count} tags in a page", count=limits.WORKBOOK_TAGS))
    reader = PageReader(tree_of(text), Assets(folder))
    sheet = Sheet(unread=reader.scripted_amounts())
    FlowWriter(sheet, PictureSorter()).write(reader.blocks())
    return sheet


def read_markdown(text: str, folder: Path | None = None) -> Sheet:
    return read_html(as_html(text), folder)
