"""XLSX, from its XML. Of the libraries, one refuses valid files and drops sheets, and the other shows no styles."""

import re
from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element

from site_builder._internal.base.findings import Place, UnreadableError, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow_writer import FlowWriter
from site_builder._internal.reading.formats.grid import NO_SAVED_RESULT, SAVED_ZERO, Sheet, check_size, number_text
from site_builder._internal.reading.formats.office.drawings import is_on
from site_builder._internal.reading.formats.office.package import Link, Package
from site_builder._internal.reading.formats.pictures import Picture, PictureSorter
from site_builder._internal.reading.formats.styled_text import Run, shown, struck_out
from site_builder._internal.reading.formats.workbooks.floating import Anchors
from site_builder._internal.reading.formats.workbooks.number_formats import formatted, formatted_text
from site_builder._internal.reading.formats.workbooks.xlsx_shapes import shapes_of, unescaped
from site_builder._internal.reading.formats.workbooks.xlsx_styles import Style, is_struck, styles_in

# A sheet that links to nothing else has nothing behind its cells.
_NO_COLOUR = ("comments", "threadedComment", "vmlDrawing", "printerSettings")
_MOST_CONDITIONAL_FORMATS = 50

Position = tuple[int, int]


def read_xlsx(content: bytes) -> Iterator[Sheet]:
    package = Package(content)
    name = dict(package.links("").values()).get("officeDocument", "xl/workbook.xml")
    if name.endswith(".bin"):
        raise UnreadableError(say("this is a binary workbook (XLSB); save it as XLSX"))
    book, links = package.xml(name), package.links(name)
    if book.tag != "workbook":
        raise UnreadableError(say("this is an office document but no workbook; give it its true ending"))
    reader = _Reader(package, book, dict(links.values()))
    sheets: list[Sheet] = []
    for listed in book.iterfind("sheets/sheet"):
        _, part = links[listed.attrib["id"]]
        if part not in package:
            message = say("the workbook is damaged: its sheet {sheet} is missing", sheet=quoted(listed.attrib["name"]))
            raise UnreadableError(message)
        sheets.append(reader.sheet(listed.attrib["name"], part, is_hidden=listed.get("state", "visible") != "visible"))
        check_size(sheets)
    if sheets:
        reader.add_other_pictures(min(sheets, key=lambda sheet: sheet.is_hidden))
    yield from sheets


class _Reader:
    def __init__(self, package: Package, book: Element, parts: dict[str, str]) -> None:
        self._package = package
        present = {kind: name for kind, name in parts.items() if name in package}
        self._strings = package.xml(present["sharedStrings"]).findall("si") if "sharedStrings" in present else []
        styles = package.xml(present["styles"]) if "styles" in present else Element("styleSheet")
        self._styles, self._sorter = styles_in(styles), PictureSorter()
        self._conditional_formats = {
            str(number): code.get("formatCode", "")
            for number, style in enumerate(styles.iterfind("dxfs/dxf"))
            for code in style.iterfind("numFmt")
        }
        # A theme's own pictures show nowhere.
        package.links(present.get("theme", "theme"))
        self._from_1904 = any(each.get("date1904") in ("1", "true") for each in book.iter("workbookPr"))
        self._is_manual = book.find("calcPr[@calcMode='manual']") is not None

    def sheet(self, name: str, part: str, *, is_hidden: bool) -> Sheet:
        sheet, root = Sheet(name, is_hidden=is_hidden), self._package.xml(part)
        links = [link for link in self._package.links(part).values() if link.name in self._package]
        is_on_white = root.find("conditionalFormatting") is None and all(link.kind in _NO_COLOUR for link in links)
        numbers, hidden_rows, row = {}, [], 0
        for line in root.iterfind("sheetData/row"):
            row, column = int(line.get("r", row + 1)), 0
            hidden_rows += [range(row, row + 1)] if _is_hidden(line, "ht") else []
            for cell in line.iterfind("c"):
                row, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                if not self._shows_nothing(cell, is_on_white=is_on_white):
                    self._put(sheet, row, column, cell)
                if cell.get("t", "n") == "n" and cell.findtext("v"):
                    numbers[row, column] = float(cell.findtext("v", ""))
        for position, text in [*self._comments(root, links), *self._shown_on_a_condition(root, numbers)]:
            sheet.comment(*position, text)
        for span in root.iterfind("mergeCells/mergeCell"):
            sheet.merge(*_corners(span.attrib["ref"]))
        hidden_columns = (each for each in root.iterfind("cols/col") if _is_hidden(each, "width"))
        sheet.hide(hidden_rows, (range(int(c.attrib["min"]), int(c.attrib["max"]) + 1) for c in hidden_columns))
        FlowWriter(sheet, self._sorter).write(list(shapes_of(self._package, root, links, Anchors(sheet))))
        return sheet

    def add_other_pictures(self, sheet: Sheet) -> None:
        """Those that stand in cells, and any others that no drawing has."""
        for number, name in enumerate(self._package.unlinked("xl/media/"), start=1):
            place = Place(cell=say("picture {number} of the workbook", number=number))
            self._sorter.add(sheet, Picture(self._package.picture(name)), place, is_at_head=False)

    def _comments(self, root: Element, links: list[Link]) -> Iterator[tuple[Position, str]]:
        """With the hints that show at a click on a cell. A thread is also kept as a comment, for older programs."""
        comments: dict[str, str] = {}
        threads: dict[str, str] = {}
        for part in (self._package.xml(name) for kind, name in links if kind in ("comments", "threadedComment")):
            for comment in part.iter("comment"):
                comments[comment.attrib["ref"]] = shown(_runs(comment.find("text"), False))[0]
            for reply in part.iter("threadedComment"):
                threads[reply.attrib["ref"]] = f"{threads.get(reply.attrib['ref'], '')} {reply.findtext('text', '')}"
        yield from ((_position(reference), text) for reference, text in (comments | threads).items())
        for rule in root.iterfind("dataValidations/dataValidation[@prompt]"):
            if is_on(rule.get("showInputMessage")):
                yield _corners(rule.attrib["sqref"].split()[0])[:2], unescaped(rule.attrib["prompt"])

    def _shown_on_a_condition(self, root: Element, numbers: dict[Position, float]) -> Iterator[tuple[Position, str]]:
        """A conditional format is not worked out. The other digits that it could show count as a comment."""
        rules = (
            (_corners(span), code)
            for group in root.iterfind("conditionalFormatting")
            for code in {self._conditional_formats.get(rule.get("dxfId", ""), "") for rule in group} - {""}
            for span in group.get("sqref", "").split()
        )
        for (top, left, bottom, right), code in islice(rules, _MOST_CONDITIONAL_FORMATS):
            for (row, column), number in numbers.items():
                if top <= row <= bottom and left <= column <= right:
                    text = formatted(number, code)
                    if re.findall("[0-9.]*[0-9]", text) not in ([], [number_text(abs(number))]):
                        yield (row, column), text

    def _shows_nothing(self, cell: Element, *, is_on_white: bool) -> bool:
        """White letters on no colour, or the error that stands in for a picture in a cell."""
        if "vm" in cell.attrib and cell.get("t") == "e":
            return True
        if not (is_on_white and self._styles.get(cell.get("s", "0"), Style()).is_white):
            return False
        string = self._strings[int(cell.findtext("v") or 0)] if cell.get("t") == "s" else cell
        return string.find(".//rPr") is None

    def _put(self, sheet: Sheet, row: int, column: int, cell: Element) -> None:
        kind, value = cell.get("t", "n"), cell.findtext("v")
        style = self._styles.get(cell.get("s", "0"), Style())
        is_formula = cell.find("f") is not None
        if is_formula and (value is None or (not value and kind != "str")):
            sheet.put(row, column, "", problem=say(NO_SAVED_RESULT))
            return
        if kind == "inlineStr":
            text, problem = shown(_runs(cell.find("is"), style.is_struck))
        elif not value:
            return
        elif kind == "s":
            text, problem = shown(_runs(self._strings[int(value)], style.is_struck))
        else:
            text, problem = self._text(kind, value, style), struck_out() if style.is_struck else None
        if kind in ("s", "str", "inlineStr"):
            text = formatted_text(text, style.number_format)
        if not text.strip():
            return
        if is_formula and kind == "n" and value and not float(value):
            problem = say(SAVED_ZERO)
        doubt = None
        if is_formula and self._is_manual:
            doubt = say("this formula's result was saved under manual calculation; recalculate the workbook (F9)")
        sheet.put(row, column, text, problem=problem, doubt=doubt)

    def _text(self, kind: str, value: str, style: Style) -> str:
        if kind == "n":
            return formatted(float(value), style.number_format, from_1904=self._from_1904)
        if kind == "b":
            return str(value == "1")
        return value.partition("T")[0] if kind == "d" else unescaped(value)


def _runs(string: Element | None, cell_is_struck: bool) -> Iterator[Run]:
    for piece in string if string is not None else ():
        if piece.tag == "t":
            yield Run(unescaped(piece.text or ""), cell_is_struck)
        elif piece.tag == "r":
            font = piece.find("rPr")
            is_raised = piece.find("rPr/vertAlign[@val='superscript']") is not None
            yield Run(
                unescaped(piece.findtext("t", "")), cell_is_struck if font is None else is_struck(font), is_raised
            )


def _is_hidden(element: Element, length: str) -> bool:
    """A row or a column. Filtering and folding set the same flag."""
    return is_on(element.get("hidden")) or float(element.get(length, "1")) == 0


def _corners(span: str) -> tuple[int, int, int, int]:
    first, _, last = span.partition(":")
    return (*_position(first), *_position(last or first))


def _position(reference: str) -> Position:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper().replace("$", "")[:4]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :] or 1), max(column, 1)
