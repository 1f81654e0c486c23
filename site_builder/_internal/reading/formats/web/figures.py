"""An element's picture, at the size that the page or the picture's own file gives it."""

import re

from site_builder._internal.reading.formats.office.drawings import points
from site_builder._internal.reading.formats.pictures import POINTS_PER_PIXEL, Picture, Size, own_size
from site_builder._internal.reading.formats.web.assets import Assets
from site_builder._internal.reading.formats.web.showing import Style
from site_builder._internal.reading.formats.web.tree import Node

_OBJECTS = ("canvas", "iframe", "frame", "object", "embed", "video")
_ADDRESSES = ("data-src", "src", "data", "href", "xlink:href", "srcset", "srcdoc")
_SMALL_BY_NAME = re.compile(r"logo|icon|ikon|avatar|badge|shields|flag|vlajk|spacer|\bqr", re.IGNORECASE)
# In points: what a picture of unknown size is taken for, and what a browser gives an object.
_ICON, _OBJECT = (48.0, 48.0), (225.0, 112.0)
_USUAL_SHAPE = 3
# Characters of path data: a drawing with fewer has no writing.
_FEWEST_OUTLINES = 1500


def picture_of(node: Node, style: Style, assets: Assets) -> Picture | None:
    address = next(filter(None, map(node.given.get, _ADDRESSES)), "")
    if node.tag in _OBJECTS:
        content = assets.content(address) or f"{node.tag} {address or node.given.get('id')}".encode()
        width, height = _stated(node, style)
        size = (_OBJECT[0] if width is None else width, _OBJECT[1] if height is None else height)
        return Picture(content, size, is_object=True)
    if node.tag == "svg":
        outlines = " ".join(each.given.get("d", "") for each in node.descendants())
        return _sized(outlines.encode(), node, style, "") if len(outlines) > _FEWEST_OUTLINES else None
    if node.tag in ("img", "image") or (node.tag == "input" and node.given.get("type") == "image"):
        return _sized(assets.content(address) or address.encode(), node, style, address) if address else None
    painted = " ".join(style.value(name) for name in ("background", "background-image", "content"))
    if found := re.search(r"""url\(["']?([^"')]+)""", painted):
        # Behind text, a picture that cannot be had is taken for decoration.
        file = assets.content(found[1])
        if file or not (node.children or _stated(node, style)[1] is None):
            return _sized(file or found[1].encode(), node, style, found[1])
    return None


def _sized(content: bytes, node: Node, style: Style, address: str) -> Picture:
    (width, height), own = _stated(node, style), own_size(content)
    shape = own[0] / own[1] if own else _USUAL_SHAPE
    size: Size | None = own
    if width is not None:
        size = (width, width / shape if height is None else height)
    elif height is not None:
        size = (height * shape, height)
    elif own is None and _is_named_small(node, address):
        size = _ICON
    return Picture(content, size)


def _stated(node: Node, style: Style) -> tuple[float | None, float | None]:
    width, height = (_length(style.value(side) or node.given.get(side, "")) for side in ("width", "height"))
    return width, height


def _length(written: str) -> float | None:
    if number := re.fullmatch(r"([0-9]{1,5}(?:\.[0-9]+)?)(r?em)?", written):
        return float(number[1]) * POINTS_PER_PIXEL * (16 if number[2] else 1)
    return points(written)


def _is_named_small(node: Node, address: str) -> bool:
    holders = [node, node.parent] if node.parent else [node]
    names = [each.given.get(key, "") for each in holders for key in ("class", "id", "alt")]
    return bool(_SMALL_BY_NAME.search(" ".join([address[:300], *names])))
