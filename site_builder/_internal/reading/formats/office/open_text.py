"""OpenDocument's text, tables and shapes to a flow. The text within any element not known here counts as seen."""

import base64
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, tostring

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow import (
    Block,
    Figure,
    Part,
    Table,
    TableCell,
    blocks_of,
    figures_and_words,
    footnote,
    list_number,
    paragraph_of,
)
from site_builder._internal.reading.formats.grid import check_cell_count
from site_builder._internal.reading.formats.office.drawings import points
from site_builder._internal.reading.formats.office.open_styles import OpenStyles
from site_builder._internal.reading.formats.office.package import Package
from site_builder._internal.reading.formats.pictures import Picture, Size
from site_builder._internal.reading.formats.styled_text import Run

_CHARACTERS = {"tab": "\t", "line-break": "\n"}
# Deleted text, macros, a list's number as last worked out, and the patterns of an index.
_UNSEEN = re.compile("tracked-changes|script|number|forms|.*-source|.*-decls|desc")
_SHAPES = {"frame", "g", "custom-shape", "rect", "ellipse", "circle", "caption", "polygon", "path", "line", "connector"}
_OBJECTS = ("object", "object-ole", "plugin", "floating-frame", "applet")
_CONTROLS_TEXTS = ("current-value", "label", "value")

Look = Mapping[str, str]
Content = Iterator[Run | Block]


class OpenText:
    """Reads one of a package's two parts: `root` is content.xml or styles.xml, and `common` is styles.xml."""

    def __init__(self, root: Element, common: Element, package: Package | None) -> None:
        self.styles = OpenStyles([*common.iterfind("styles"), *root.iterfind("automatic-styles")])
        self._package = package
        self._controls = {each.get("id"): each for form in root.iter("forms") for each in form.iter() if each.get("id")}
        self._counts: Counter[str] = Counter()
        self.notes: list[Part] = []

    def blocks(self, element: Element, look: Look | None = None) -> list[Block]:
        return blocks_of(self._within(element, look or {}))

    def margins(self, page: Element, kind: str) -> list[Part]:
        """The headers or the footers of a master page."""
        name = say("page header") if kind == "header" else say("page footer")
        shown = [each for each in page if each.tag.startswith(kind) and each.get("display") != "false"]
        return [Part(name, self.blocks(each), is_head=kind == "header") for each in shown]

    def shape(self, shape: Element) -> Iterator[Block]:
        """Its pictures and its text."""
        if shape.get("display") == "none":
            return
        if shape.tag == "control":
            yield from paragraph_of([Run(self._control(shape))])
        # A frame's children are forms of one thing: an object, say, and then a picture of it.
        figure = next((each for each in shape if each.tag in (*_OBJECTS, "image")), None)
        if figure is not None:
            yield Figure(Picture(self._file_of(figure), _size_of(shape), is_object=figure.tag != "image"))
            yield from (block for each in figure.iterfind("p") for block in self._paragraph(each, {}))
        elif (style := self.styles.properties("graphic", shape.get("style-name"))).get("fill") == "bitmap":
            fill = self.styles.element("data", style.get("fill-image-name"))
            yield Figure(Picture(self._file_of(shape if fill is None else fill), _size_of(shape)))
        for child in shape:
            if child.tag in (*_SHAPES, "control"):
                yield from self.shape(child)
            elif child.tag not in (*_OBJECTS, "image", "title"):
                yield from blocks_of(self._piece(child, {}))

    def _within(self, element: Element, look: Look) -> Content:
        yield from _styled(element.text, look)
        for child in element:
            yield from self._piece(child, look)
            yield from _styled(child.tail, look)

    def _piece(self, piece: Element, look: Look) -> Content:
        tag = piece.tag
        if _UNSEEN.fullmatch(tag) or _is_hidden(piece):
            return
        if tag in ("p", "h"):
            yield from self._paragraph(piece, look)
        elif tag == "span":
            yield from self._within(piece, {**look, **self.styles.properties("text", piece.get("style-name"))})
        elif tag in _CHARACTERS or tag == "s":
            spaces = " " * min(int(piece.get("c", "1")), 3)
            yield from (run._replace(text=_CHARACTERS.get(tag, spaces)) for run in _styled(" ", look))
        elif tag == "list":
            yield from self._list(piece, piece.get("style-name"), 1, look)
        elif tag == "table":
            yield self._table(piece)
        else:
            yield from self._anchored(piece, look)

    def _anchored(self, piece: Element, look: Look) -> Content:
        if piece.tag == "note":
            yield self._note(piece)
        elif piece.tag == "annotation":
            yield Part(say("comment {number}", number=self._count("comment")), self.comment(piece), is_comment=True)
        elif piece.tag == "control":
            yield Run(self._control(piece))
        elif piece.tag in _SHAPES:
            figures, words = figures_and_words(self.shape(piece))
            yield from figures
            if words:
                yield Part(say("text box {number}", number=self._count("box")), words)
        else:
            # A section or a frame may have a colour of its own.
            yield from self._within(piece, {**look, "paper": ""} if piece.tag == "section" else look)

    def comment(self, annotation: Element) -> list[Block]:
        """Without its author and its date."""
        own = [each for each in annotation if each.tag in ("p", "list")]
        return blocks_of(item for each in own for item in self._piece(each, {}))

    def _control(self, shape: Element) -> str:
        """What a form's field or label shows."""
        control = self._controls.get(shape.get("control", ""), shape)
        chosen = [each for each in control.iter("option") if each.get("current-selected") == "true"]
        return next(filter(None, map([*chosen, control][0].get, _CONTROLS_TEXTS)), "")

    def _paragraph(self, paragraph: Element, look: Look, label: str = "") -> list[Block]:
        own = {**look, **self.styles.properties("paragraph", paragraph.get("style-name"))}
        label = label or paragraph.findtext("number", "")
        return paragraph_of([*_styled(label and f"{label} ", own), *self._within(paragraph, own)])

    def _list(self, items: Element, style: str | None, depth: int, look: Look) -> Content:
        levels = self.styles.element("list", style)
        level = levels.find(f"list-level-style-number[@level='{depth}']") if levels is not None else None
        number = int(level.get("start-value", "1")) - 1 if level is not None else 0
        for item in items:
            number, label = int(item.get("start-value", number + (item.tag == "list-item"))), ""
            if level is not None and item.tag == "list-item":
                counted = list_number(number, level.attrib["num-format"]) if level.get("num-format") else ""
                label = f"{level.get('num-prefix', '')}{counted}{level.get('num-suffix', '')}"[:300]
            for index, child in enumerate(item):
                if child.tag == "list":
                    yield from self._list(child, child.get("style-name", style), depth + 1, look)
                elif child.tag in ("p", "h") and not index:
                    yield from self._paragraph(child, look, label)
                else:
                    yield from self._piece(child, look)

    def _note(self, note: Element) -> Run:
        kind = note.get("note-class", "footnote")
        number = self._count(kind)
        name = say("endnote {number}", number=number) if kind == "endnote" else say("footnote {number}", number=number)
        blocks = [block for body in note.iterfind("note-body") for block in self.blocks(body)]
        mark, part = footnote(name, len(self.notes) + 1, blocks)
        self.notes.append(part)
        return mark

    def _table(self, table: Element) -> Table:
        rows: list[list[TableCell]] = []
        for row in rows_of(table):
            cells: list[TableCell] = []
            for cell in row.iterfind("table-cell"):
                spans = (min(count_of(cell, f"{side}-spanned"), limits.TABLE_COLUMNS) for side in ("rows", "columns"))
                made = TableCell(self.blocks(cell), *spans)
                cells += [made] * min(count_of(cell, "columns-repeated"), limits.TABLE_COLUMNS + 1)
                self._counts["repeats"] += count_of(cell, "columns-repeated") - 1
                check_cell_count(self._counts["repeats"], Place())
            self._counts["repeats"] += (count_of(row, "rows-repeated") - 1) * max(len(cells), 1)
            check_cell_count(self._counts["repeats"], Place())
            rows += [cells] * count_of(row, "rows-repeated")
        return Table(rows)

    def _file_of(self, figure: Element) -> bytes:
        name = figure.get("href", "").removeprefix("./").rstrip("/")
        if data := figure.findtext("binary-data"):
            return base64.b64decode(data)
        if not (name and self._package):
            return tostring(figure)
        return self._package.picture(f"{name}/content.xml" if f"{name}/content.xml" in self._package else name)

    def _count(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]


def rows_of(table: Element) -> Iterator[Element]:
    """With those in groups, and without those of the tables in its cells."""
    for child in table:
        if child.tag == "table-row":
            yield child
        elif child.tag in ("table-header-rows", "table-rows", "table-row-group"):
            yield from rows_of(child)


def count_of(element: Element, what: str) -> int:
    return max(1, int(element.get(f"number-{what}", "1")))


def _size_of(shape: Element) -> Size | None:
    width, height = points(shape.get("width", "")), points(shape.get("height", ""))
    return (width, height) if width and height else None


def _is_hidden(element: Element) -> bool:
    """A section, a paragraph or a field. One hidden on a condition is seen, unless the file says that it holds."""
    is_hidden_paragraph = element.find("hidden-paragraph[@is-hidden='true']") is not None
    return is_hidden_paragraph or element.get("display") == "none" or element.get("is-hidden") == "true"


def _styled(text: str | None, look: Look) -> Iterator[Run]:
    """`paper` is set in the look where nothing can lie behind the text."""
    is_clear = look.get("background-color", "transparent") == "transparent" and look.get("fill", "none") == "none"
    is_white_on_white = look.get("color", "").lower() == look.get("paper") and is_clear
    if text and look.get("display") != "none" and not (is_white_on_white and look["paper"]):
        is_raised = re.match("super|[1-9]", look.get("text-position", "")) is not None
        yield Run(re.sub(r"[ \t\n]+", " ", text), look.get("text-line-through-style", "none") != "none", is_raised)
