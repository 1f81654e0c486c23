"""An XLSX sheet's drawings, controls, header and footer."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow import Figure, Part
from site_builder._internal.reading.formats.office.drawings import (
    UNITS_PER_POINT,
    Drawings,
    extent_of,
    is_on,
    shown_children,
)
from site_builder._internal.reading.formats.office.package import Link, Package, parsed
from site_builder._internal.reading.formats.pictures import Picture, Size
from site_builder._internal.reading.formats.workbooks import floating
from site_builder._internal.reading.formats.workbooks.floating import Anchors, Lengths, margin, margin_text

_MOST_COLUMNS_MEASURED = 300
_CORNERS = ("from/col", "from/row", "to/col", "to/row")


def shapes_of(package: Package, root: Element, links: list[Link], anchors: Anchors) -> Iterator[Part]:
    for kind, part in links:
        if kind == "drawing":
            yield from _drawn(package, part, root, anchors)
        elif kind == "vmlDrawing":
            yield from _drawn_the_old_way(package, part, anchors)
        elif kind == "image" and root.find("picture") is not None:
            yield Part(say("background picture"), [Figure(Picture(package.picture(part)))])
    for margins in root.iterfind("headerFooter"):
        is_shown = {"firs": is_on(margins.get("differentFirst")), "even": is_on(margins.get("differentOddEven"))}
        texts = {each.text or "": each.tag for each in margins if is_shown.get(each.tag[:4], True)}
        yield from (margin(margin_text(unescaped(text)), is_header="Header" in tag) for text, tag in texts.items())


def unescaped(text: str) -> str:
    """_x000D_ is a line end."""
    return re.sub("_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)


def _drawn(package: Package, part: str, sheet: Element, anchors: Anchors) -> Iterator[Part]:
    drawings, (widths, heights) = Drawings(package, part), _lengths_in(sheet)
    for shape in package.xml(part):
        is_wrapped = shape.tag == "AlternateContent"
        for anchor in [each for form in shown_children(shape) for each in form] if is_wrapped else [shape]:
            left, top, right, bottom = (int(anchor.findtext(path, "0")) + 1 for path in _CORNERS)
            size: Size | None = None
            if (extent := anchor.find("ext")) is not None:
                size = extent_of(extent)
                bottom = top + int(size[1] / floating.USUAL_HEIGHT if size else 0)
            elif anchor.find("to") is not None:
                across, down = (_offset(anchor, f"to/{way}") - _offset(anchor, f"from/{way}") for way in ("col", "row"))
                size = (widths.between(left, right) + across, heights.between(top, bottom) + down)
            yield from anchors.parts(drawings.blocks(anchor, size), top, left, bottom)


def _offset(anchor: Element, path: str) -> float:
    return int(anchor.findtext(f"{path}Off", "0")) / UNITS_PER_POINT


def _lengths_in(sheet: Element) -> tuple[Lengths, Lengths]:
    widths: dict[int, float] = {}
    for columns in sheet.findall("cols/col[@width]")[:_MOST_COLUMNS_MEASURED]:
        numbers = range(max(int(columns.attrib["min"]), 1), min(int(columns.attrib["max"]), _MOST_COLUMNS_MEASURED) + 1)
        widths |= dict.fromkeys(numbers, float(columns.attrib["width"]) * floating.POINTS_PER_CHARACTER)
    heights = {int(row.get("r", "0")): float(row.attrib["ht"]) for row in sheet.iterfind("sheetData/row[@ht]")}
    return Lengths(widths, floating.USUAL_WIDTH), Lengths(heights, floating.USUAL_HEIGHT)


def _drawn_the_old_way(package: Package, part: str, anchors: Anchors) -> Iterator[Part]:
    """Controls, embedded objects and the pictures of a header or footer. Comments are read from their own part."""
    drawings = Drawings(package, part)
    # Excel leaves this one tag of its labels open.
    for shape in parsed(package.read(part).replace(b"<br>", b" ")):
        if shape.find("ClientData[@ObjectType='Note']") is not None:
            continue
        if place := re.match("[LCR]([HF])", shape.get("id", "")):
            yield margin(drawings.blocks(shape), is_header=place[1] == "H")
        else:
            corners = [int(number) + 1 for number in re.findall("[0-9]+", shape.findtext("ClientData/Anchor", ""))]
            left, _, top, _, _, _, bottom, _ = corners if len(corners) == 8 else [1] * 8
            yield from anchors.parts(drawings.blocks(shape), top, left, bottom)
