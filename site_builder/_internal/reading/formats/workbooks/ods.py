"""OpenDocument spreadsheets. The libraries for them expand repeated empty cells or hide formulas."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from site_builder._internal.base.messages import say
from site_builder._internal.model.money import plain
from site_builder._internal.reading.formats.flow import Paragraph, Part, text_of
from site_builder._internal.reading.formats.flow_writer import FlowWriter
from site_builder._internal.reading.formats.grid import NO_SAVED_RESULT, SAVED_ZERO, Sheet, number_text
from site_builder._internal.reading.formats.office.drawings import points
from site_builder._internal.reading.formats.office.open_text import Look, OpenText, count_of, rows_of
from site_builder._internal.reading.formats.office.package import Package, parsed
from site_builder._internal.reading.formats.pictures import PictureSorter
from site_builder._internal.reading.formats.styled_text import Run, shown, struck_out
from site_builder._internal.reading.formats.workbooks.floating import USUAL_HEIGHT, USUAL_WIDTH, Anchors

# The digits in "1 234,50 €/deň".
_SHOWN_NUMBER = re.compile(r"-?[0-9]+(?:[.,][0-9]+|\s[0-9]{3}(?![0-9]))*(?:E[+-]?[0-9]+)?")
# A header keeps samples for these, such as "00.00.0000".
_FILLED_IN_PRINT = ("page-number", "page-count", "sheet-name", "date", "time", "title", "file-name")
_IN_A_CELL = ("p", "annotation", "detective")

Numbered = list[tuple[range, Element]]


class _NumberStyle(NamedTuple):
    """An odd one has conditions, words among its digits, or no digits at all."""

    divisor: Decimal = Decimal(1)
    is_odd: bool = False


def read_ods(content: bytes, package: Package | None = None) -> Iterator[Sheet]:
    """`content` is content.xml. The package has the pictures, the headers and the footers."""
    root = parsed(content)
    common = package.xml("styles.xml") if package and "styles.xml" in package else Element("styles")
    reader = _Reader(root, common, package)
    for table in root.iterfind("body/*/table"):
        # A link to another workbook leaves an unseen copy of its cells, named 'file:///…'#Sheet.
        is_cache = table.find("table-source") is not None and re.match("'.*'#", table.get("name", ""))
        if not is_cache:
            yield reader.sheet(table)


class _Reader:
    def __init__(self, root: Element, common: Element, package: Package | None) -> None:
        self._text, self._margins = OpenText(root, common, package), OpenText(common, common, package)
        self._styles, self._sorter = self._text.styles, PictureSorter()
        self._number_style = cache(_number_style)
        self._pages = {page.get("name"): page for page in common.iter("master-page")}
        for field in (each for page in self._pages.values() for each in page.iter() if each.tag in _FILLED_IN_PRINT):
            field.text = ""
        self._hints = {
            rule.get("name"): text_of(self._text.blocks(hint))
            for rule in root.iter("content-validation")
            for hint in rule.iterfind("help-message[@display='true']")
        }

    def sheet(self, table: Element) -> Sheet:
        style = self._styles.properties("table", table.get("style-name"))
        sheet = Sheet(table.get("name", ""), is_hidden=style.get("display") == "false")
        columns, rows = _repeated(table.iter("table-column"), "columns"), _repeated(rows_of(table), "rows")
        shapes = [(shape, *_cell_under(shape)) for shape in table.iterfind("shapes/*")]
        spans = []
        for numbers, row in rows:
            for places, cell in _repeated(row, "columns"):
                shapes += [(each, numbers.start, places.start) for each in cell if each.tag not in _IN_A_CELL]
                self._put(sheet, numbers, places, cell, columns)
                down, across = (count_of(cell, f"{side}-spanned") - 1 for side in ("rows", "columns"))
                if down or across:
                    spans.append((numbers.start, places.start, numbers.start + down, places.start + across))
        for span in spans:
            sheet.merge(*span)
        sheet.hide(self._hidden(rows, "row", "height"), self._hidden(columns, "column", "width"))
        FlowWriter(sheet, self._sorter).write(list(self._floating(sheet, shapes, style.get("master-page-name"))))
        return sheet

    def _floating(self, sheet: Sheet, shapes: list[tuple[Element, int, int]], page: str | None) -> Iterator[Part]:
        anchors = Anchors(sheet)
        for shape, row, column in shapes:
            last_row = row + int((points(shape.get("height", "")) or 0) / USUAL_HEIGHT)
            yield from anchors.parts(self._text.shape(shape), row, column, last_row)
        if (master := self._pages.get(page or "Default")) is not None:
            yield from [*self._margins.margins(master, "header"), *self._margins.margins(master, "footer")]

    def _hidden(self, numbered: Numbered, kind: str, side: str) -> Iterator[range]:
        for numbers, element in numbered:
            length = self._styles.properties(f"table-{kind}", element.get("style-name")).get(f"{kind}-{side}", "")
            if element.get("visibility", "visible") != "visible" or points(length) == 0:
                yield numbers

    def _put(self, sheet: Sheet, rows: range, places: range, cell: Element, columns: Numbered) -> None:
        if not len(cell) and not any("value" in key or key == "formula" for key in cell.attrib):
            return
        index = bisect_right(columns, places.start, key=lambda numbered: numbered[0].stop)
        defaults = (column.get("default-cell-style-name") for _, column in columns[index : index + 1])
        look = self._styles.properties("table-cell", cell.get("style-name") or next(defaults, None))
        text, problem = self._shown(cell, look)
        comments = [text_of(self._text.comment(each)) for each in cell.iterfind("annotation")]
        comment = " ".join([*comments, self._hints.get(cell.get("content-validation-name"), "")]).strip()
        for column in places if text.strip() or problem or comment else ():
            for number in rows:
                sheet.put(number, column, text, problem=problem)
                if comment:
                    sheet.comment(number, column, comment)

    def _shown(self, cell: Element, look: Look) -> tuple[str, str | None]:
        paragraphs = cell.findall("p")
        blocks = [block for each in paragraphs for block in self._text.blocks(each, look)]
        text, problem = shown(run for b in blocks if isinstance(b, Paragraph) for run in (*b.runs, Run(" ")))
        is_formula = "formula" in cell.attrib
        if is_formula and text.startswith(("#", "Err:")):
            return text, problem
        number_style = self._number_style(self._styles.element("data", look.get("data-style-name")))
        text = _value(cell.attrib, text.strip(), number_style, has_text=bool(paragraphs))
        if is_formula and not text and not paragraphs:
            return "", say(NO_SAVED_RESULT)
        if is_formula and text and not float(cell.get("value") or 1):
            return text, say(SAVED_ZERO)
        is_struck = not paragraphs and look.get("text-line-through-style", "none") != "none"
        return text, struck_out() if is_struck and text else problem


def _number_style(style: Element | None) -> _NumberStyle:
    if style is None:
        return _NumberStyle()
    tags = {part.tag for part in style.iter()}
    factor = next(filter(None, (part.get("display-factor") for part in style)), "1")
    has_digits = not tags.isdisjoint(("number", "scientific-number", "fraction"))
    return _NumberStyle(Decimal(factor), not has_digits or not tags.isdisjoint(("map", "embedded-text")))


def _repeated(elements: Iterable[Element], what: str) -> Numbered:
    numbered, numbers = [], range(1)
    for element in elements:
        numbers = range(numbers.stop, numbers.stop + count_of(element, f"{what}-repeated"))
        numbered.append((numbers, element))
    return numbered


def _cell_under(shape: Element) -> tuple[int, int]:
    """Roughly, for a shape that is anchored to the page."""
    down, across = points(shape.get("y", "")) or 0, points(shape.get("x", "")) or 0
    return int(down / USUAL_HEIGHT) + 1, int(across / USUAL_WIDTH) + 1


def _value(stored: Mapping[str, str], text: str, style: _NumberStyle, *, has_text: bool) -> str:
    """The stored value with all its digits, among the words that its format shows."""
    if number := stored.get("value"):
        if stored.get("value-type") == "percentage":
            return f"{number_text(float(number) * 100)} %"
        return _among_words(Decimal(number_text(float(number))), text, style, has_text=has_text)
    if day := stored.get("date-value"):
        return day.partition("T")[0]
    return stored.get("boolean-value") or (text if has_text else stored.get("string-value", ""))


def _among_words(value: Decimal, text: str, style: _NumberStyle, *, has_text: bool) -> str:
    """`text` is what the cell showed when it was saved. Under a plain format it may be stale, and the value wins."""
    scaled = value / style.divisor
    for shown_number in sorted(_SHOWN_NUMBER.finditer(text), key=lambda found: -len(found[0])):
        for candidate in [scaled, value, value / 1000, value / 1000**2] if style.is_odd else [scaled]:
            if _is_rounded(candidate, shown_number[0]):
                signed = (
                    candidate.copy_sign(Decimal(-1 if shown_number[0][0] == "-" else 1)) if style.is_odd else candidate
                )
                return text[: shown_number.start()] + plain(signed.normalize()) + text[shown_number.end() :]
    if style.is_odd and has_text and (value or not text or _SHOWN_NUMBER.search(text)):
        return text
    worded, found = _SHOWN_NUMBER.subn(plain(scaled.normalize()), text, count=1)
    return worded if found else plain(scaled.normalize())


def _is_rounded(value: Decimal, written: str) -> bool:
    """Whether `written` is the value at so many digits. Its last point or comma may part decimals or thousands."""
    digits = re.sub("[^0-9]", "", written)[:30]
    decimals = len(re.split("[.,]", written)[-1]) if re.search("[.,]", written) else 0
    readings = (decimals, 0) if decimals == 3 and digits[0] != "0" else (decimals,)
    return any(abs(abs(value).scaleb(places) - int(digits)) <= 0.5 for places in readings)
