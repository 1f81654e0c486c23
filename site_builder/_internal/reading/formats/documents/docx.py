"""Word's DOCX, from its XML. The text within any element that is not known here counts as seen."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from site_builder._internal.base import limits
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.documents.word_styles import Numbering, Settings, Styles, is_set, value_at
from site_builder._internal.reading.formats.flow import (
    Block,
    Figure,
    Part,
    Table,
    TableCell,
    blocks_of,
    each_once,
    figures_and_words,
    footnote,
    paragraph_of,
)
from site_builder._internal.reading.formats.office.drawings import Drawings, shown_children
from site_builder._internal.reading.formats.office.package import Package
from site_builder._internal.reading.formats.pictures import Picture
from site_builder._internal.reading.formats.styled_text import Run

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, and settings.
_UNSEEN = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "sectPr", "tcPr", "trPr", "tblPr"}
_DRAWINGS = ("drawing", "pict", "object", "background")
# These fields have no result: they show a part of their instruction.
_SHOWN_INSTRUCTION = re.compile(r"\s*(?:(?:MACROBUTTON|GOTOBUTTON)\s+\S+|EQ)\s(.*)", re.IGNORECASE | re.DOTALL)

Content = Iterator[Run | Block]


def read_docx(package: Package) -> list[Block] | None:
    """None if the package holds something else."""
    name = dict(package.links("").values()).get("officeDocument", "word/document.xml")
    root = package.xml(name)
    return _Document(package, name, root).blocks() if root.tag == "document" else None


class _Document:
    def __init__(self, package: Package, name: str, root: Element) -> None:
        self.package, self._name, self._root = package, name, root
        self._links = package.links(name)
        self._parts = {kind: part for kind, part in self._links.values() if part in package}
        self.styles, self.numbering = Styles(self._xml("styles")), Numbering(self._xml("numbering"))
        self.counts: Counter[str] = Counter()
        self._notes = {
            (note.tag, note.get("id")): note
            for kind in ("footnotes", "endnotes", "comments")
            for note in self._xml(kind)
        }
        self._readers: dict[str, _Reader] = {}
        self._marks: dict[tuple[str, str | None], Run] = {}
        self._below: list[Block] = []
        # Whether white letters in the main text are sure to be on white paper.
        self.is_on_white = all(root.find(f".//{tag}") is None for tag in ("anchor", "pict", "background"))

    def blocks(self) -> list[Block]:
        headers = self._margins("header", say("page header"))
        self.is_on_white &= not self.counts["drawing"]
        body = self._reader(self._name).blocks(self._root, is_main=True)
        footers = self._margins("footer", say("page footer"))
        return [*headers, *body, *self._below, *footers]

    def note(self, kind: str, name: str | None) -> Content:
        """What stands in the text for a footnote, an endnote or a comment."""
        note = self._notes.pop((kind, name), None)
        if note is not None:
            self.counts[kind] += 1
            number, blocks = self.counts[kind], self._reader(self._parts[f"{kind}s"]).blocks(note)
            if kind == "comment":
                yield Part(say("comment {number}", number=number), blocks, is_comment=True)
                return
            words = say("footnote {number}", number=number)
            words = words if kind == "footnote" else say("endnote {number}", number=number)
            self._marks[kind, name], part = footnote(words, len(self._marks) + 1, blocks)
            self._below.append(part)
        if (kind, name) in self._marks:
            yield self._marks[kind, name]

    def _margins(self, kind: str, words: str) -> list[Part]:
        """Word keeps those of the first page and of even pages even while they are switched off."""
        has_even = is_set({each.tag: each for each in self._xml("settings")}, "evenAndOddHeaders")
        has_first = any(title.get("val") not in ("0", "false") for title in self._root.iter("titlePg"))
        is_shown = {"even": has_even, "first": has_first}
        references = [each for each in self._root.iter(f"{kind}Reference") if is_shown.get(each.get("type", ""), True)]
        names = dict.fromkeys(self._links[each.attrib["id"]].name for each in references)
        contents = (self._reader(name).blocks(self.package.xml(name)) for name in names)
        return each_once(Part(words, blocks, is_head=kind == "header") for blocks in contents)

    def _xml(self, kind: str) -> Element:
        return self.package.xml(self._parts[kind]) if kind in self._parts else Element(kind)

    def _reader(self, part: str) -> "_Reader":
        if part not in self._readers:
            self._readers[part] = _Reader(self, part)
        return self._readers[part]


class _Reader:
    """Of one part of the package."""

    def __init__(self, document: _Document, part: str) -> None:
        self._document, self._links = document, document.package.links(part, with_external=True)
        self._drawings = Drawings(document.package, part, self.blocks)
        self._is_on_white = False
        # The instruction of each field that has begun, or None once its result has.
        self._fields: list[str | None] = []

    def blocks(self, element: Element, *, is_main: bool = False) -> list[Block]:
        around, self._is_on_white = self._is_on_white, is_main and self._document.is_on_white
        blocks = blocks_of(self._within(element, {}))
        self._is_on_white = around
        return blocks

    def _within(self, element: Element, look: Settings) -> Content:
        for child in shown_children(element):
            if child.tag == "p":
                yield from self._paragraph(child)
            elif child.tag == "tbl":
                yield self._table(child)
            elif child.tag == "r":
                own = look | self._document.styles.settings(child.find("rPr"), "rPr")
                yield from () if self._hides(own) else self._within(child, own)
            elif child.tag not in _UNSEEN:
                yield from self._piece(child, look)

    def _piece(self, piece: Element, look: Settings) -> Content:
        if piece.tag in ("fldChar", "instrText"):
            yield _styled(self._field(piece), look)
        elif piece.tag in _DRAWINGS:
            yield from self._drawing(piece)
        elif piece.tag in ("footnoteReference", "endnoteReference", "commentReference"):
            yield from self._document.note(piece.tag.removesuffix("Reference"), piece.get("id"))
        elif piece.tag in ("altChunk", "subDoc", "contentPart"):
            yield from self._inserted_file(piece)
        elif piece.tag in ("t", "sym") or piece.tag in _CHARACTERS:
            if all(instruction is None for instruction in self._fields[-9:]):
                yield _styled(_characters(piece), look)
        else:
            yield from self._within(piece, look)

    def _hides(self, look: Settings) -> bool:
        is_white = "color" in look and look["color"].get("val", "").upper() == "FFFFFF"
        is_on_white = self._is_on_white and "shd" not in look and "highlight" not in look
        return is_set(look, "vanish") or (is_white and is_on_white)

    def _paragraph(self, paragraph: Element) -> list[Block]:
        styles, own = self._document.styles, paragraph.find("pPr")
        settings, look = styles.settings(own, "pPr"), styles.settings(own, "rPr")
        look |= {tag: each for tag, each in settings.items() if tag == "shd"}
        content = list(self._within(paragraph, look))
        # A field that is left open must not hide the rest of the document.
        self._fields = []
        is_gone = paragraph.find("pPr/rPr/del") is not None or paragraph.find("pPr/rPr/vanish") is not None
        label = "" if is_gone else self._document.numbering.next_label(settings.get("numPr"))
        return paragraph_of([Run(f"{label} "), *content] if label else content)

    def _field(self, piece: Element) -> str:
        """Follows a field from its beginning to its end, and returns what it shows besides its result."""
        step = piece.get("fldCharType")
        if step == "begin":
            self._fields.append("")
            choices = [each.get("val", "") for each in piece.iter("listEntry")]
            chosen = int(value_at(piece, "ffData/ddList/result", "0"))
            return "".join(choices[chosen : chosen + 1])
        if not self._fields:
            return ""
        instruction = self._fields.pop()
        if step == "end":
            shown = _SHOWN_INSTRUCTION.match(instruction or "")
            return shown[1] if shown else ""
        self._fields.append(None if step or instruction is None else instruction + (piece.text or ""))
        return ""

    def _drawing(self, drawing: Element) -> Iterator[Block]:
        counts = self._document.counts
        counts["drawing"] += drawing.find("inline") is None
        figures, words = figures_and_words(self._drawings.blocks(drawing))
        # An embedded object comes after a picture of itself, which is what a person sees.
        if drawing.tag == "object" and figures and isinstance(figures[0], Figure):
            figures = [Figure(figures[0].picture._replace(is_object=True))]
        yield from figures
        if words:
            counts["box"] += 1
            yield Part(say("text box {number}", number=counts["box"]), words)

    def _inserted_file(self, piece: Element) -> Iterator[Block]:
        """Word would merge it into the text on opening the document."""
        yield Figure(Picture(self._document.package.picture(self._links[piece.attrib["id"]].name), is_object=True))

    def _table(self, table: Element) -> Table:
        rows: list[list[TableCell]] = []
        # The row and the index in it of the cell that may go on downwards, by its first column.
        above: dict[int, tuple[int, int]] = {}
        for row in _all("tr", table):
            if row.find("trPr/del") is not None:
                continue
            column = min(int(value_at(row, "trPr/gridBefore", "0")), limits.TABLE_COLUMNS)
            cells = [TableCell([], columns=column)] if column > 0 else []
            for cell in _all("tc", row):
                width = min(max(int(value_at(cell, "tcPr/gridSpan", "1")), 1), limits.TABLE_COLUMNS)
                blocks = self.blocks(cell)
                if _continues(cell, "vMerge") and column in above:
                    top, index = above[column]
                    rows[top][index] = rows[top][index]._replace(rows=len(rows) - top + 1)
                    if blocks:
                        rows[top][index].blocks.append(Part(say("a merged cell"), blocks, is_comment=True))
                elif _continues(cell, "hMerge") and cells and not blocks:
                    cells[-1] = cells[-1]._replace(columns=cells[-1].columns + width)
                else:
                    above[column] = (len(rows), len(cells))
                    cells.append(TableCell(blocks, columns=width))
                column += width
            rows.append(cells)
        return Table(rows)


def _all(tag: str, element: Element) -> Iterator[Element]:
    """The rows of a table or the cells of a row, which content controls and the like may wrap."""
    for child in shown_children(element):
        if child.tag == tag:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _all(tag, child)


def _continues(cell: Element, merge: str) -> bool:
    return cell.find(f"tcPr/{merge}") is not None and value_at(cell, f"tcPr/{merge}") != "restart"


def _characters(piece: Element) -> str:
    if piece.tag == "sym":
        # The Symbol font has its digits and punctuation where ASCII has them.
        letter = chr(int(piece.get("char", "20"), 16) & 0xFF)
        return letter if piece.get("font") == "Symbol" and letter in "0123456789.,+%" else " "
    return _CHARACTERS.get(piece.tag) or (piece.text or "").replace("\n", " ")


def _styled(text: str, look: Settings) -> Run:
    is_raised = "vertAlign" in look and look["vertAlign"].get("val") == "superscript"
    return Run(text, is_set(look, "strike") or is_set(look, "dstrike"), is_raised)
