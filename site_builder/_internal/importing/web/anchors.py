"""A page as blocks of text with the addresses in them. Any markup will do, broken or not, and so will a feed."""

import re
from dataclasses import dataclass, field

from site_builder._internal.reading.formats.web.tree import Node, tree_of

_TARGETS = {"a": "href", "area": "href", "iframe": "src", "frame": "src", "embed": "src", "object": "data"}
_TARGETS |= {"enclosure": "url"}
_BLOCKS = {"tr", "li", "dt", "p", "div", "br", "table", "ul", "ol", "section", "article", "nav", "footer", "option"}
_BLOCKS |= {"item", "entry", "url", *(f"h{level}" for level in range(1, 7))}
_BARE_ADDRESS = re.compile(r"""https?://[^\s<>"']*[^\s<>"'.,;:)]""")
# <button onclick="window.open('files/a.pdf')">, <option value="files/a.pdf">
_PDF_IN_ATTRIBUTE = re.compile(r"""(?:^|['"])([^'"\s]+\.pdf(?:\?[^'"\s]*)?)(?:$|['"])""", re.IGNORECASE)
_PLAIN_DASHES = str.maketrans("‐‑–", "---")
_MOST_IN_A_BLOCK = 10_000


@dataclass(slots=True)
class Anchor:
    """`start` and `end` bound its text in the block's. `hints` are its title and the like."""

    target: str
    hints: str
    start: int
    end: int


@dataclass(slots=True)
class Block:
    """A paragraph, an item or a table's row."""

    text: str = ""
    anchors: list[Anchor] = field(default_factory=list)


class Page:
    def __init__(self, html: str) -> None:
        self.base = ""
        self.blocks = [Block()]
        self._open: Anchor | None = None
        self._in_cell = False
        self._read(tree_of(html))

    def _read(self, node: Node) -> None:
        self._start(node.tag, node.given)
        for child in node.children:
            if isinstance(child, Node):
                self._read(child)
            elif node.tag not in ("script", "style"):
                self._add_text(child.text)
        if node.has_end_tag:
            self._end(node.tag)

    def _start(self, tag: str, given: dict[str, str]) -> None:
        self._part_at(tag, opens=True)
        if tag == "base":
            self.base = self.base or given.get("href", "")
        elif tag == "img" and self._open:
            self._open.hints += " " + given.get("alt", "")
        elif target := _target(tag, given):
            hints = [given.get(name, "") for name in ("title", "aria-label", "type")]
            hints += ["download", given["download"]] if "download" in given else []
            anchor = self._add(target, " ".join(hints), len(self.blocks[-1].text))
            self._open = anchor if tag == "a" else self._open

    def _end(self, tag: str) -> None:
        if tag in ("a", "td", "tr", "li"):
            self._open = None
        self._part_at(tag, opens=False)

    def _add_text(self, data: str) -> None:
        if len(self.blocks[-1].text) > _MOST_IN_A_BLOCK and not self._open:
            self.blocks.append(Block())
        block, text = self.blocks[-1], re.sub(r"\s+", " ", data)
        for address in () if self._open else _BARE_ADDRESS.finditer(text):
            self._add(address[0], "", len(block.text) + address.start())
        block.text += text.translate(_PLAIN_DASHES)
        if self._open:
            self._open.end = len(block.text)

    def _add(self, target: str, hints: str, position: int) -> Anchor:
        self.blocks[-1].anchors.append(anchor := Anchor(target, hints, position, position))
        return anchor

    def _part_at(self, tag: str, *, opens: bool) -> None:
        """A row stays whole whatever its cells hold, and so does a link."""
        if tag in ("td", "th", "tr", "table"):
            self._in_cell = opens and tag in ("td", "th")
        is_inside = self._open is not None or (self._in_cell and tag in ("p", "div"))
        if tag in _BLOCKS and not is_inside:
            self.blocks.append(Block())
        elif tag in _BLOCKS or tag in ("td", "th", "dd", "title", "link"):
            self._add_text(" ")


def _target(tag: str, attributes: dict[str, str]) -> str:
    stated = attributes.get(_TARGETS.get(tag, ""), "")
    if stated.strip("# "):
        return stated
    scripted = (_PDF_IN_ATTRIBUTE.search(attributes.get(name, "")) for name in ("data-href", "data-url", "onclick"))
    chosen = _PDF_IN_ATTRIBUTE.search(attributes.get("value", "")) if tag == "option" else None
    return next((match[1] for match in (chosen, *scripted) if match), "")
