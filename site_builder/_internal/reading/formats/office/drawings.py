"""What Microsoft's shapes show, in Word and in Excel: their text, their pictures, and objects such as charts."""

import re
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from site_builder._internal.reading.formats.flow import Block, Figure, paragraph_of
from site_builder._internal.reading.formats.office.package import Link, Package
from site_builder._internal.reading.formats.pictures import Picture, Size
from site_builder._internal.reading.formats.styled_text import Run

UNITS_PER_POINT = 12_700
_POINTS = {"pt": 1, "px": 0.75, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "pc": 12}
# The attributes by which an element names another part.
_REFERENCES = ("embed", "link", "dm", "relid", "id")
# These links lead to nothing that shows.
_UNSEEN = ("hyperlink", "hdphoto", "ctrlProp")


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true", "on")


def points(length: str) -> float | None:
    """Of a length as CSS and OpenDocument write it: 4.5cm."""
    match = re.fullmatch(r"\s*([0-9]{0,6}\.?[0-9]{1,20})\s*(pt|px|in|cm|mm|pc)\s*", length)
    return float(match[1]) * _POINTS[match[2]] if match else None


def shown_children(element: Element) -> list[Element]:
    """Of the forms of one thing that are kept for programs of different ages, only the fullest."""
    if element.tag == "AlternateContent":
        return sorted(element, key=lambda form: -sum(len(text.text or "") for text in form.iter("t")))[:1]
    return list(element)


class Drawings:
    """The shapes of one part. `read_box` reads a text box that holds Word's own paragraphs."""

    def __init__(self, package: Package, part: str, read_box: Callable[[Element], list[Block]] = lambda _: []) -> None:
        self._package, self._read_box = package, read_box
        self._links = package.links(part, with_external=True)

    def blocks(self, element: Element, size: Size | None = None) -> Iterator[Block]:
        if _is_hidden(element):
            return
        size = _size_of(element) or size
        if element.tag == "txbxContent":
            yield from self._read_box(element)
        elif element.tag in ("p", "textpath") or (element.tag == "div" and element.find("div") is None):
            yield from paragraph_of(_runs(element))
        elif link := next(filter(None, (self._links.get(element.get(key, "")) for key in _REFERENCES)), None):
            yield from self._linked(link, size)
        else:
            for child in shown_children(element):
                yield from self.blocks(child, size)

    def _linked(self, link: Link, size: Size | None) -> Iterator[Block]:
        if link.kind == "diagramData" and link.name in self._package:
            yield from self.blocks_of_text(self._package.xml(link.name))
        elif link.kind not in _UNSEEN:
            yield Figure(Picture(self._package.picture(link.name), size, is_object=link.kind != "image"))

    @staticmethod
    def blocks_of_text(root: Element) -> Iterator[Block]:
        for paragraph in root.iter("p"):
            yield from paragraph_of(_runs(paragraph))


def _is_hidden(element: Element) -> bool:
    names = [*element.findall("docPr"), *element.findall("*/cNvPr")] if element.tag != "graphicData" else []
    is_one_shape = element.tag in ("anchor", "inline", "sp", "pic", "grpSp", "graphicFrame")
    is_marked = is_one_shape and any(is_on(name.get("hidden")) for name in names)
    return is_marked or "visibility:hidden" in element.get("style", "").replace(" ", "")


def _size_of(element: Element) -> Size | None:
    extent = element.find("extent")
    if extent is not None:
        return extent_of(extent)
    sides = dict(re.findall(r"(?<![\w-])(width|height) ?:([^;]*)", element.get("style", "")))
    width, height = points(sides.get("width", "")), points(sides.get("height", ""))
    return (width, height) if width and height else None


def extent_of(extent: Element) -> Size | None:
    width, height = (int(extent.get(side, "0")) / UNITS_PER_POINT for side in ("cx", "cy"))
    return (width, height) if width and height else None


def _runs(paragraph: Element) -> Iterator[Run]:
    """Of a shape's paragraph, of WordArt, or of the HTML in a control's label."""
    if paragraph.tag != "p":
        yield Run(paragraph.get("string") or " ".join("".join(paragraph.itertext()).split()))
        return
    for piece in paragraph:
        look = piece.find("rPr")
        given = look.attrib if look is not None else {}
        text = "\n" if piece.tag == "br" else "".join(each.text or "" for each in piece.iter("t"))
        is_raised = re.match("[1-9]", given.get("baseline", "")) is not None
        yield Run(text, given.get("strike", "noStrike") != "noStrike", is_raised)
