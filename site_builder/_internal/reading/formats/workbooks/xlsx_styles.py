"""What an XLSX style does to the meaning of a cell."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(number): "d" for number in _DATE_FORMATS}


class Style(NamedTuple):
    number_format: str = ""
    is_struck: bool = False
    is_white: bool = False


def styles_in(root: Element) -> dict[str, Style]:
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("numFmts/numFmt")}
    formats = _BUILT_IN_FORMATS | own
    struck = {str(number) for number, font in enumerate(root.iterfind("fonts/font")) if is_struck(font)}
    white = {str(number) for number, font in enumerate(root.iterfind("fonts/font")) if _is_white(font)}
    styles = {}
    for number, style in enumerate(root.iterfind("cellXfs/xf")):
        code, font = formats.get(style.get("numFmtId", ""), ""), style.get("fontId", "0")
        # A format may have a colour of its own, in brackets.
        is_white = font in white and style.get("fillId", "0") == "0" and "[" not in code
        styles[str(number)] = Style(code, font in struck, is_white)
    return styles


def _is_white(font: Element) -> bool:
    return any(c.attrib == {"theme": "0"} or c.get("rgb", "")[-6:].upper() == "FFFFFF" for c in font.iterfind("color"))


def is_struck(font: Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind("strike"))
