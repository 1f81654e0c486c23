"""Boxes that styles set side by side, as the cells of a row."""

import re
from collections.abc import Sequence

from site_builder._internal.reading.formats.flow import Block, Paragraph
from site_builder._internal.reading.formats.styled_text import Run
from site_builder._internal.reading.formats.web.showing import Style
from site_builder._internal.reading.formats.web.tree import Node

# What the usual frameworks call a row, for a page whose stylesheet is elsewhere.
_ROW_CLASSES = {"row", "d-flex", "table-row"}
_LONGEST_CELL = 80


def columns_in(node: Node, style: Style) -> int:
    """How many of its children stand in a row, or 0 if they are not set so."""
    count = sum(isinstance(child, Node) for child in node.children)
    display = style.value("display")
    if count < 2 or node.own_text.strip():
        return 0
    if display == "grid":
        tracks = style.value("grid-template-columns")[:300]
        tracks = re.sub(r"repeat\( *([1-9]) *,", lambda repeat: "a " * (int(repeat[1]) - 1) + "a(", tracks)
        return 0 if "auto-fi" in tracks else len(re.sub(r"\((?:[^()]|\([^()]*\))*\)", "", tracks).split())
    is_row = display in ("flex", "table-row") or not _ROW_CLASSES.isdisjoint(node.given.get("class", "").split())
    return count if is_row and "column" not in style.value("flex-direction") + style.value("flex-flow") else 0


def as_one_line(boxes: Sequence[Sequence[Block]]) -> list[Block]:
    """Parted by tabs, if each box has one short paragraph at most. Larger boxes follow each other."""
    blocks = [block for box in boxes for block in box]
    paragraphs = [[block for block in box if isinstance(block, Paragraph)] for box in boxes]
    filled = [box[0] for box in paragraphs if box]
    are_cells = all("\t" not in each.text and len(each.text) <= _LONGEST_CELL for each in filled)
    if len(filled) < 2 or not are_cells or any(len(box) > 1 for box in paragraphs):
        return blocks
    runs = [run for box in paragraphs for run in (Run("\t"), *(box[0].runs if box else ()))]
    return [Paragraph(runs[1:], filled[0].place), *(block for block in blocks if not isinstance(block, Paragraph))]
