"""HTML, however broken, to a tree of elements that know their lines."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from site_builder._internal.base.findings import Place

INLINE = {"a", "abbr", "b", "bdi", "big", "cite", "code", "data", "del", "em", "font", "i", "ins", "label", "mark"}
INLINE |= {"nobr", "output", "q", "s", "small", "span", "strike", "strong", "sub", "sup", "time", "tspan", "tt", "u"}
INLINE |= {"wbr", "input", "img"}
_EMPTY = {"br", "hr", "img", "input", "meta", "link", "col", "wbr", "source", "area", "base", "embed", "track"}
_CELLS, _SECTIONS = {"td", "th"}, {"thead", "tbody", "tfoot", "caption", "colgroup"}
# The elements that a start tag ends, and those within which it looks for them.
_ENDS: dict[str, tuple[Collection[str], Collection[str]]] = {
    **dict.fromkeys(_CELLS, (_CELLS, ["table"])),
    "tr": ({*_CELLS, "tr", "caption", "colgroup"}, ["table"]),
    **dict.fromkeys(_SECTIONS, ({*_CELLS, "tr", *_SECTIONS}, ["table"])),
    "li": (["li"], ["ul", "ol", "table"]),
    **dict.fromkeys(("dt", "dd"), (["dt", "dd"], ["dl", "table"])),
    "option": (["option"], ["select"]),
    "a": (["a"], ["table"]),
}
_END_TAG_IS_OPTIONAL = {*_ENDS, "p"} - {"a"}
_DEEPEST, _DEEPEST_INLINE = 120, 60


class Text(NamedTuple):
    text: str
    line: int
    column: int

    @property
    def place(self) -> Place:
        """Of its first word."""
        skipped = self.text[: len(self.text) - len(self.text.lstrip())].count("\n")
        return Place(self.line + skipped, 1 if skipped else self.column)


@dataclass(slots=True, eq=False)
class Node:
    tag: str
    given: dict[str, str]
    parent: "Node | None" = None
    line: int = 1
    column: int = 1
    children: "list[Node | Text]" = field(default_factory=list)
    has_end_tag: bool = False

    @property
    def place(self) -> Place:
        return Place(self.line, self.column)

    @property
    def is_bounded(self) -> bool:
        """Whether it surely ends here where it does in a browser."""
        return self.has_end_tag or self.tag in _EMPTY or self.tag in _END_TAG_IS_OPTIONAL

    @property
    def own_text(self) -> str:
        return "".join(child.text for child in self.children if isinstance(child, Text))

    def descendants(self) -> Iterator["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += [child for child in reversed(node.children) if isinstance(child, Node)]


def tree_of(html: str) -> Node:
    builder = _Builder()
    # Word's conditional comments, <![if …]>, stop Python's parser, and so do other broken declarations.
    with suppress(AssertionError):
        builder.feed(html.replace("<![", "<! ["))
        builder.close()
    return builder.root


class _Builder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.root = Node("", {})
        self._open = [self.root]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _ENDS:
            self._end_outermost(*_ENDS[tag])
        if tag not in INLINE and tag not in ("br", "svg", "button", "select", "script", "style", "template"):
            self._end_outermost(["p"], ["table", "svg", "button", "select", "template"])
        line, offset = self.getpos()
        node = Node(tag, {name: value or "" for name, value in reversed(attrs)}, self._open[-1], line, offset + 1)
        self._open[-1].children.append(node)
        if tag not in _EMPTY and len(self._open) < (_DEEPEST_INLINE if tag in INLINE else _DEEPEST):
            self._open.append(node)

    def handle_endtag(self, tag: str) -> None:
        for depth in reversed(range(1, len(self._open))):
            node = self._open[depth]
            if node.tag == tag:
                node.has_end_tag = True
                del self._open[depth:]
                return
            # A stray end tag does not reach out of its table.
            if node.tag == "table":
                break
        if tag in ("p", "br"):
            self.handle_starttag("br", [])

    def handle_data(self, data: str) -> None:
        line, offset = self.getpos()
        self._open[-1].children.append(Text(data, line, offset + 1))

    def _end_outermost(self, tags: Collection[str], within: Collection[str]) -> None:
        for depth in reversed(range(1, len(self._open))):
            if self._open[depth].tag in within:
                return
            if self._open[depth].tag in tags:
                del self._open[depth:]
