"""A page's tree to a flow of what shows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place
from site_builder._internal.reading.formats.flow import Block, Figure, Paragraph, Part, Table, TableCell
from site_builder._internal.reading.formats.grid import Unread
from site_builder._internal.reading.formats.pictures import digest_of
from site_builder._internal.reading.formats.styled_text import Run
from site_builder._internal.reading.formats.web.assets import Assets
from site_builder._internal.reading.formats.web.boxes import as_one_line, columns_in
from site_builder._internal.reading.formats.web.css import words_in
from site_builder._internal.reading.formats.web.figures import picture_of
from site_builder._internal.reading.formats.web.showing import Showing, Style
from site_builder._internal.reading.formats.web.tree import INLINE, Node, Text

_UNSEEN = {"script", "style", "title", "template", "desc", "metadata", "datalist"}
# What is within these is for browsers that cannot show them.
_REPLACED = {"canvas", "iframe", "video"}
# Menus and links name other pages, years and commodities. They count only where they have an amount.
_MENUS = {"nav", "select", "button"}
_AMOUNT = re.compile(
    r"""
      [0-9],[0-9] | (?<![0-9.]) [0-9]+ \. [0-9]+ (?![0-9.])     # 0,0396 or 0.0396, but no date
    | [€%] | (?<![a-z]) (?:eur|cent) (?:[aáosuy]|ov)? \b        # dve eurá, 40 centov
    """,
    re.VERBOSE | re.IGNORECASE,
)
_TOOLTIP = re.compile("title|data-(?:bs-)?(?:(?:original-)?title|content|tooltip|tip)")
_WRITES = re.compile(r"document\.write|innerHTML|innerText|textContent|insertAdjacent|\.(?:html|text|append)\(")
_MONEY = re.compile(r"""[0-9"'`}] ?(?:€|EUR\b|&euro|\\u20ac)""", re.IGNORECASE)
_BY_ROLE = {"table": "table", "grid": "table", "row": "tr"}
_BY_ROLE |= dict.fromkeys(("cell", "gridcell", "columnheader", "rowheader"), "td")


class _Look(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    is_invisible: bool = False
    is_in_menu: bool = False
    is_in_heading: bool = False
    keeps_lines: bool = False


class _Gathered:
    """The blocks of a page or of a cell. `rows` are those of the table that is being read."""

    def __init__(self, *, is_cell: bool) -> None:
        self.blocks: list[Block] = []
        self.rows: list[list[TableCell]] | None = None
        self._is_cell = is_cell
        self._runs: list[Run] = []
        self._anchored: list[Block] = []
        self._place: Place | None = None
        self._has_own_words = False

    def add(self, text: str, look: _Look, place: Place) -> None:
        if look.is_invisible or not (self._runs or text.strip()):
            return
        self._place = self._place or place
        if look.keeps_lines:
            # In letters of one width, two spaces are enough to part columns.
            text = re.sub(r"(?<=[^\s.])  (?=\S)", "   ", text)
        else:
            text = re.sub(r"[ \t\n]+", " ", text)
            text = text.lstrip(" ") if self._runs and self._runs[-1].text.endswith(" ") else text
        self._runs += [Run(text, look.is_struck, look.is_raised)] if text else []
        self._has_own_words |= bool(text.strip()) and (look.is_in_heading or not look.is_in_menu)

    def anchor(self, block: Block) -> None:
        """It follows the paragraph in which it stands."""
        (self._anchored if self._runs else self.blocks).append(block)

    def end_paragraph(self) -> None:
        if self._runs:
            paragraph = Paragraph(self._runs, self._place)
            is_kept = self._is_cell or self._has_own_words or _AMOUNT.search(paragraph.text)
            self.blocks += [paragraph, *self._anchored] if is_kept else self._anchored
            self._runs, self._anchored, self._place, self._has_own_words = [], [], None, False


class PageReader:
    def __init__(self, root: Node, assets: Assets) -> None:
        self._root, self._assets, self._showing = root, assets, Showing(root, assets)

    def blocks(self) -> list[Block]:
        page = _Gathered(is_cell=False)
        self._read(self._root, _Look(), page)
        for content in self._showing.stylesheet.loose_content:
            page.add(words_in(content), _Look(is_in_menu=True), Place())
            page.end_paragraph()
        return page.blocks

    def scripted_amounts(self) -> list[Unread]:
        """Scripts are not run, and one that writes money into the page may show a price."""
        scripts = [(node.own_text, node.place) for node in self._root.descendants() if node.tag == "script"]
        if not any(_WRITES.search(code) for code, _ in scripts):
            return []
        return [Unread("text", place, digest_of(code.encode())) for code, place in scripts if _MONEY.search(code)]

    def _read(self, node: Node, around: _Look, into: _Gathered) -> None:
        style = self._showing.style_of(node)
        if (node.tag in _UNSEEN and node.has_end_tag) or self._showing.is_gone(node, style):
            return
        look, kind = self._look_of(node, style, around), _kind_of(node)
        is_inline = node.tag in INLINE and kind == node.tag and style.value("display") not in ("block", "flex", "grid")
        if not is_inline:
            into.end_paragraph()
        if kind == "table":
            self._read_table(node, style, look, into)
        elif kind == "td" and into.rows is not None:
            into.rows[-1].append(self._cell(node, style, look))
        elif not is_inline and into.rows is None and (width := columns_in(node, style)):
            self._read_side_by_side(node, style, look, into, width)
        else:
            if kind == "tr" and into.rows is not None:
                into.rows.append([])
            self._read_within(node, style, look, into)
        if not is_inline:
            into.end_paragraph()

    def _read_within(self, node: Node, style: Style, look: _Look, into: _Gathered) -> None:
        if not look.is_invisible and (picture := picture_of(node, style, self._assets)):
            into.anchor(Figure(picture, node.place))
        into.add(words_in(style.value("content", "before"), node) + _value_of(node), look, node.place)
        for child in () if node.tag in _REPLACED and node.has_end_tag else node.children:
            if isinstance(child, Text):
                into.add(child.text, look, child.place)
            else:
                self._read(child, look, into)
                # The items of a flexible box stand apart, and so do the lines of a drawing's text.
                if style.value("display").endswith(("flex", "grid")) or "x" in child.given:
                    into.add(" ", look, child.place)
        into.add(words_in(style.value("content", "after"), node), look, node.place)
        for text in () if look.is_invisible else _shown_at_times(node, style):
            into.anchor(Part("", [Paragraph([Run(text)], node.place)], is_comment=True))

    def _read_side_by_side(self, node: Node, style: Style, look: _Look, into: _Gathered, width: int) -> None:
        """Boxes that make a table without its tags."""
        boxes = []
        for child in node.children:
            if isinstance(child, Node) and not self._showing.is_gone(child, self._showing.style_of(child)):
                boxes.append(_Gathered(is_cell=False))
                self._read(child, look, boxes[-1])
                boxes[-1].end_paragraph()
        for start in range(0, len(boxes), width):
            into.blocks += as_one_line([box.blocks for box in boxes[start : start + width]])
        self._read_within(replace(node, children=[]), style, look, into)

    def _read_table(self, node: Node, style: Style, look: _Look, into: _Gathered) -> None:
        """A caption, and any other text that is in no cell, comes before the table."""
        around, into.rows = into.rows, [[]]
        self._read_within(node, style, look, into)
        into.end_paragraph()
        into.blocks.append(Table([row for row in into.rows if row]))
        into.rows = around

    def _cell(self, node: Node, style: Style, look: _Look) -> TableCell:
        cell = _Gathered(is_cell=True)
        self._read_within(node, style, look, cell)
        cell.end_paragraph()
        return TableCell(cell.blocks, _span(node.given.get("rowspan", "")), _span(node.given.get("colspan", "")))

    def _look_of(self, node: Node, style: Style, around: _Look) -> _Look:
        decorations = style.value("text-decoration") + style.value("text-decoration-line")
        is_link = node.tag == "a" and not node.given.get("href", "#").startswith("#")
        return _Look(
            around.is_struck or node.tag in ("s", "del", "strike") or "line-through" in decorations,
            around.is_raised or node.tag == "sup" or style.value("vertical-align") == "super",
            self._showing.is_invisible(node, style, around=around.is_invisible),
            around.is_in_menu or node.tag in _MENUS or is_link,
            around.is_in_heading or re.fullmatch("h[1-6]", node.tag) is not None,
            around.keeps_lines or node.tag in ("pre", "textarea"),
        )


def _kind_of(node: Node) -> str:
    return _BY_ROLE.get(node.given.get("role", ""), "td" if node.tag == "th" else node.tag)


def _value_of(node: Node) -> str:
    """What a field shows."""
    if node.tag != "input" or node.given.get("type", "").lower() in (
        "hidden",
        "checkbox",
        "radio",
        "password",
        "range",
    ):
        return ""
    text = node.given.get("value") or node.given.get("placeholder", "")
    return f" {text} " if re.search("[0-9]", text) else ""


def _shown_at_times(node: Node, style: Style) -> Iterator[str]:
    """Amounts under the pointer, on a narrow screen or in print. A unit alone, as in a cell's label, is none."""
    texts = [value for key, value in node.given.items() if _TOOLTIP.fullmatch(key)]
    texts += [words_in(rule.declarations.get("content", ""), node) for rule in style.unsure]
    texts += [words_in(style.value(name)) for name in ("list-style", "list-style-type")] if style.sure else []
    return (text for text in dict.fromkeys(texts) if _AMOUNT.search(text) and re.search("[0-9]", text))


def _span(written: str) -> int:
    number = re.match(r"\s*([0-9]{1,4})", written)
    return min(max(int(number[1]), 1), limits.TABLE_COLUMNS) if number else 1
