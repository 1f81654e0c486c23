"""OpenDocument spreadsheets. The libraries for them expand repeated empty cells or hide formulas."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import NO_SAVED_RESULT, SAVED_ZERO, Sheet, number_text
from site_builder._internal.reading.formats.office.package import parsed
from site_builder._internal.reading.formats.styled_text import Run, shown

_SPACES = ("s", "tab", "line-break")
# The digits in "1 234,50 €/deň".
_SHOWN_NUMBER = re.compile(r"-?[0-9](?:[0-9.,\s]*[0-9])?(?:E[+-]?[0-9]+)?")


class _Styles(NamedTuple):
    struck: set[str]
    raised: set[str]


def read_ods(content: bytes) -> Iterator[Sheet]:
    root = parsed(content)
    looks = [(style.get("name", ""), look) for style in root.iter("style") for look in style.iter("text-properties")]
    styles = _Styles(
        {name for name, look in looks if look.get("text-line-through-style", "none") != "none"},
        {name for name, look in looks if re.match("super|[1-9]", look.get("text-position", ""))},
    )
    for table in root.iter("table"):
        # A link to another workbook leaves an unseen copy of its cells, named 'file:///…'#Sheet.
        is_cache = table.find("table-source") is not None and re.match("'.*'#", table.get("name", ""))
        if not is_cache:
            yield _sheet(table, styles)


def _sheet(table: Element, styles: _Styles) -> Sheet:
    sheet = Sheet(table.get("name", ""))
    columns = _repeated(list(table.iter("table-column")), "columns")
    struck_columns = [numbers for numbers, column in columns if column.get("default-cell-style-name") in styles.struck]
    spans = []
    for rows, row in _repeated(list(table.iter("table-row")), "rows"):
        for numbers, cell in _repeated(list(row), "columns"):
            by_column = "style-name" not in cell.attrib and any(numbers.start in each for each in struck_columns)
            text, problem = _text(cell, styles, is_struck=by_column or cell.get("style-name") in styles.struck)
            comment = " ".join("".join(each.itertext()) for each in cell.iterfind("annotation/p")).strip()
            for column in numbers if text.strip() or problem or comment else ():
                for number in rows:
                    sheet.put(number, column, text, problem=problem)
                    if comment:
                        sheet.comment(number, column, comment)
                bottom, right = rows.start + _count(cell, "rows-spanned"), column + _count(cell, "columns-spanned")
                if (bottom, right) != (rows.start + 1, column + 1):
                    spans.append((rows.start, column, bottom - 1, right - 1))
    for span in spans:
        sheet.merge(*span)
    return sheet


def _repeated(elements: list[Element], what: str) -> Iterator[tuple[range, Element]]:
    numbers = range(1)
    for element in elements:
        numbers = range(numbers.stop, numbers.stop + _count(element, f"{what}-repeated"))
        yield numbers, element


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"number-{what}", "1")))


def _text(cell: Element, styles: _Styles, *, is_struck: bool) -> tuple[str, str | None]:
    paragraphs = cell.findall("p")
    text, problem = shown(run for each in paragraphs for run in (*_runs(each, styles, Run("", is_struck)), Run(" ")))
    is_formula = "formula" in cell.attrib
    if is_formula and text.startswith(("#", "Err:")):
        return text, problem
    text = _value(cell.attrib, text)
    if is_formula and not text and not paragraphs:
        return "", say(NO_SAVED_RESULT)
    if is_formula and not float(cell.get("value") or 1):
        return text, say(SAVED_ZERO)
    return text, problem or shown([Run(text, is_struck and not paragraphs)])[1]


def _value(stored: Mapping[str, str], text: str) -> str:
    """The stored value with all its digits, among the words that its format shows."""
    if number := stored.get("value"):
        if stored.get("value-type") == "percentage":
            return f"{number_text(float(number) * 100)} %"
        worded, found = _SHOWN_NUMBER.subn(number_text(float(number)), text, count=1)
        return worded if found else number_text(float(number))
    if day := stored.get("date-value"):
        return day.partition("T")[0]
    return stored.get("boolean-value") or text or stored.get("string-value", "")


def _runs(element: Element, styles: _Styles, around: Run) -> Iterator[Run]:
    name = element.get("style-name")
    look = Run("", around.is_struck or name in styles.struck, around.is_raised or name in styles.raised)
    yield look._replace(text=" " if element.tag in _SPACES else element.text or "")
    for child in element:
        yield from _runs(child, styles, look)
        yield look._replace(text=child.tail or "")
