"""XLSX, from its XML. Of the libraries, one refuses valid files and drops sheets, and the other shows no styles."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from site_builder._internal.base.findings import UnreadableError, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import NO_SAVED_RESULT, SAVED_ZERO, Sheet
from site_builder._internal.reading.formats.office.package import Package
from site_builder._internal.reading.formats.styled_text import Run, shown, struck_out
from site_builder._internal.reading.formats.workbooks.number_formats import formatted

_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(number): "d" for number in _DATE_FORMATS}


class _Style(NamedTuple):
    number_format: str = ""
    is_struck: bool = False


def read_xlsx(content: bytes) -> Iterator[Sheet]:
    package = Package(content)
    name = dict(package.links("").values()).get("officeDocument", "xl/workbook.xml")
    if name.endswith(".bin"):
        raise UnreadableError(say("this is a binary workbook (XLSB); save it as XLSX"))
    book, links = package.xml(name), package.links(name)
    if book.tag != "workbook":
        raise UnreadableError(say("this is an office document but no workbook; save it as PDF"))
    reader = _Reader(package, book, dict(links.values()))
    for listed in book.iterfind("sheets/sheet"):
        kind, part = links[listed.attrib["id"]]
        if part not in package:
            message = say("the workbook is damaged: its sheet {sheet} is missing", sheet=quoted(listed.attrib["name"]))
            raise UnreadableError(message)
        if kind != "chartsheet":
            yield reader.sheet(listed.attrib["name"], part)


class _Reader:
    def __init__(self, package: Package, book: Element, parts: dict[str, str]) -> None:
        self._package = package
        present = {kind: name for kind, name in parts.items() if name in package}
        self._strings = package.xml(present["sharedStrings"]).findall("si") if "sharedStrings" in present else []
        self._styles = _styles_in(package.xml(present["styles"])) if "styles" in present else {}
        self._from_1904 = any(each.get("date1904") in ("1", "true") for each in book.iter("workbookPr"))
        self._is_manual = book.find("calcPr[@calcMode='manual']") is not None

    def sheet(self, name: str, part: str) -> Sheet:
        sheet, root = Sheet(name), self._package.xml(part)
        row = 0
        for line in root.iterfind("sheetData/row"):
            row, column = int(line.get("r", row + 1)), 0
            for cell in line.iterfind("c"):
                row, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                self._put(sheet, row, column, cell)
        floating = []
        for kind, linked in self._package.links(part).values():
            if kind == "comments" and linked in self._package:
                for comment in self._package.xml(linked).iter("comment"):
                    sheet.comment(*_position(comment.attrib["ref"]), shown(_runs(comment.find("text"), False))[0])
            elif kind == "drawing" and linked in self._package:
                floating += ["".join(box.itertext()) for box in self._package.xml(linked).iterfind(".//txBody/p")]
        for span in root.iterfind("mergeCells/mergeCell"):
            first, _, last = span.attrib["ref"].partition(":")
            sheet.merge(*_position(first), *_position(last or first))
        # A text box floats over the cells. It is read as a note below them.
        below = max((number for number, _ in sheet.rows()), default=0) + 1
        for number, text in enumerate(floating, start=below):
            sheet.put(number, 1, text)
            sheet.text_rows.add(number)
        return sheet

    def _put(self, sheet: Sheet, row: int, column: int, cell: Element) -> None:
        kind, value = cell.get("t", "n"), cell.findtext("v")
        style = self._styles.get(cell.get("s", "0"), _Style())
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
        if is_formula and kind == "n" and value and not float(value):
            problem = say(SAVED_ZERO)
        doubt = None
        if is_formula and self._is_manual:
            doubt = say("this formula's result was saved under manual calculation; recalculate the workbook (F9)")
        sheet.put(row, column, text, problem=problem, doubt=doubt)

    def _text(self, kind: str, value: str, style: _Style) -> str:
        if kind == "n":
            return formatted(float(value), style.number_format, from_1904=self._from_1904)
        if kind == "b":
            return str(value == "1")
        return value.partition("T")[0] if kind == "d" else _unescaped(value)


def _styles_in(root: Element) -> dict[str, _Style]:
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("numFmts/numFmt")}
    formats = _BUILT_IN_FORMATS | own
    struck = {str(number) for number, font in enumerate(root.iterfind("fonts/font")) if _is_struck(font)}
    return {
        str(number): _Style(formats.get(style.get("numFmtId", ""), ""), style.get("fontId", "0") in struck)
        for number, style in enumerate(root.iterfind("cellXfs/xf"))
    }


def _is_struck(font: Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind("strike"))


def _runs(string: Element | None, cell_is_struck: bool) -> Iterator[Run]:
    for piece in string if string is not None else ():
        if piece.tag == "t":
            yield Run(_unescaped(piece.text or ""), cell_is_struck)
        elif piece.tag == "r":
            font = piece.find("rPr")
            is_raised = piece.find("rPr/vertAlign[@val='superscript']") is not None
            yield Run(
                _unescaped(piece.findtext("t", "")), cell_is_struck if font is None else _is_struck(font), is_raised
            )


def _unescaped(text: str) -> str:
    """_x000D_ is a line end."""
    return re.sub("_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper().replace("$", "")[:4]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), max(column, 1)
