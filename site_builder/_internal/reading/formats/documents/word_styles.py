"""How Word's styles show a run of text, and what its lists put before a paragraph."""

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from site_builder._internal.reading.formats.flow import list_number

_OFF = ("0", "false", "off", "none", "auto", "baseline")
_NUMBERINGS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_WANTED = ("vanish", "color", "shd", "highlight", "strike", "dstrike", "vertAlign", "numPr")
_DEEPEST_STYLE = 20

# The settings of a run or a paragraph, by their tags.
Settings = dict[str, Element]


def value_at(element: Element | None, path: str, default: str = "") -> str:
    found = element.find(path) if element is not None else None
    return default if found is None else found.get("val", default)


def is_set(settings: Settings, name: str) -> bool:
    return name in settings and settings[name].get("val") not in _OFF


def _wanted(settings: Iterable[Element]) -> Settings:
    return {each.tag: each for each in settings if each.tag in _WANTED}


class Styles:
    def __init__(self, root: Element) -> None:
        self._styles = {style.get("styleId"): style for style in root.iter("style")}
        self._known: dict[tuple[str, str], Settings] = {}

    def settings(self, own: Element | None, kind: str) -> Settings:
        """`own` is a pPr or an rPr. `kind` says whether its settings for paragraphs or those for runs are wanted."""
        if own is None:
            return {}
        style = value_at(own, "pStyle" if own.tag == "pPr" else "rStyle")
        if (style, kind) not in self._known:
            lineage = reversed(list(self._lineage(style)))
            self._known[style, kind] = _wanted(each for base in lineage for each in base.findall(f"{kind}/*")[:50])
        return self._known[style, kind] | (_wanted(own) if own.tag == kind else {})

    def _lineage(self, name: str) -> Iterator[Element]:
        for _ in range(_DEEPEST_STYLE):
            if (style := self._styles.get(name)) is None:
                return
            yield style
            name = value_at(style, "basedOn")


class Numbering:
    def __init__(self, root: Element) -> None:
        kinds = {each.get("abstractNumId"): each.findall("lvl") for each in root.iter("abstractNum")}
        self._levels: dict[str, dict[int, Element]] = {}
        for each in root.iter("num"):
            levels = [*kinds.get(value_at(each, "abstractNumId"), [])[:9], *each.iter("lvl")]
            self._levels[each.get("numId", "")] = {int(level.get("ilvl", "0")): level for level in levels}
        self._counts: dict[str, dict[int, int]] = {}

    def next_label(self, numbered: Element | None) -> str:
        """Such as "2.1." or "Tarifa D3". A bullet is no word."""
        name, depth = value_at(numbered, "numId"), int(value_at(numbered, "ilvl", "0"))
        levels = self._levels.get(name, {})
        if depth not in levels:
            return ""
        counts = {level: count for level, count in self._counts.get(name, {}).items() if level <= depth}
        self._counts[name] = counts | {depth: counts.get(depth, 0) + 1}

        def number(blank: re.Match[str]) -> str:
            level = int(blank[1]) - 1
            count = int(value_at(levels.get(level), "start", "1")) + self._counts[name].get(level, 1) - 1
            return list_number(count, _NUMBERINGS.get(value_at(levels.get(level), "numFmt"), "1"))

        label = re.sub("%([1-9])", number, value_at(levels[depth], "lvlText")[:300])
        return "" if value_at(levels[depth], "numFmt") == "bullet" and len(label) < 3 else label
