"""How each element of a page is styled, and whether it is hidden for good. Where that is unsure, it shows."""

import re
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.web.assets import Assets
from site_builder._internal.reading.formats.web.css import Declarations, Rule, Stylesheet, declarations_in
from site_builder._internal.reading.formats.web.tree import Node

# Names, roles and attributes of what a click usually opens.
_OPENS = re.compile(
    r"(?<![a-z])tabs?(?![a-z])|tab(?:pan|cont)|panel|collaps|accordion|akordeon|modal|dialog|drop|popup|popover|tooltip"
    r"|slide|carousel|faq|answer|odpoved|zalozk|until-found|labelledby|\b(?:x|v|ng)-(?:show|if|cloak)",
    re.IGNORECASE,
)
# The attributes by which one element acts on another.
_ACTS = re.compile("on.*|aria-controls|for|popovertarget|data-.*(?:target|toggle|tab|href).*")


class Style(NamedTuple):
    """`sure` holds what is sure to apply, by side. `unsure` rules apply at some times or to some readers."""

    sure: dict[str, Declarations]
    unsure: list[Rule]

    def value(self, name: str, side: str = "") -> str:
        return self.sure.get(side, {}).get(name, "").partition("!important")[0].strip()


class Showing:
    def __init__(self, root: Node, assets: Assets) -> None:
        self.stylesheet = Stylesheet()
        self._characters = 0
        # Every word by which a script or a link could find an element.
        self._named: set[str] = set()
        self._after_switch: set[Node] = set()
        for node in root.descendants():
            self._add_styles(node, assets)
            self._note_switches(node)

    def style_of(self, node: Node) -> Style:
        rules = self.stylesheet.rules_for(node)
        sure: dict[str, Declarations] = {}
        inline = declarations_in(node.given.get("style", ""))
        for side, declarations in [*((rule.side, rule.declarations) for rule in rules if rule.is_sure), ("", inline)]:
            for name, value in declarations.items():
                own = sure.setdefault(side, {})
                if "!important" in value or "!important" not in own.get(name, ""):
                    own[name] = value
        return Style(sure, [rule for rule in rules if not rule.is_sure])

    def is_gone(self, node: Node, style: Style) -> bool:
        """With all that is within it."""
        display = style.value("display").lower() or ("none" if "hidden" in node.given else "")
        could_show = any(not rule.declarations.get("display", "none").startswith("none") for rule in style.unsure)
        return display == "none" and not could_show and self._stays(node)

    def is_invisible(self, node: Node, style: Style, *, around: bool) -> bool:
        """What is within it may still say that it is visible."""
        visibility = style.value("visibility").lower()
        could_show = any(rule.declarations.get("visibility", "").startswith("visible") for rule in style.unsure)
        if could_show or visibility == "visible":
            return False
        return around or (visibility in ("hidden", "collapse") and self._stays(node))

    def _stays(self, node: Node) -> bool:
        """Whether no click will show it."""
        names = [node.given.get("id", ""), *node.given.get("class", "").split()]
        around = node.parent.given.get("class", "") if node.parent and node.tag not in ("tr", "td", "table") else ""
        hints = " ".join([*names, *node.given, node.given.get("role", ""), node.given.get("hidden", "")])
        is_opened = (
            _OPENS.search(f"{hints} {around}") or not self._named.isdisjoint(names) or node in self._after_switch
        )
        return node.is_bounded and node.tag not in ("html", "body") and not is_opened

    def _add_styles(self, node: Node, assets: Assets) -> None:
        css = node.own_text if node.tag == "style" else ""
        if node.tag == "link" and "stylesheet" in node.given.get("rel", "").lower():
            css = (assets.content(node.given.get("href", "")) or b"").decode(errors="replace")
        self._characters += len(css)
        if self._characters > limits.STYLE_BYTES:
            raise LimitError(say("{size} MiB on a page's styles", size=limits.STYLE_BYTES // limits.MIB))
        if css:
            self.stylesheet.add(css, is_sure=node.given.get("media", "all") == "all")

    def _note_switches(self, node: Node) -> None:
        acting = [value for key, value in node.given.items() if _ACTS.fullmatch(key)]
        code = [node.own_text] if node.tag == "script" else [node.given.get("href", "").partition("#")[2]]
        self._named.update(re.findall(r"[\w-]+", " ".join([*acting, *code])))
        children = [child for child in node.children if isinstance(child, Node)]
        for before, child in pairwise(children):
            if before.tag == "button" or "onclick" in before.given or "aria-expanded" in before.given:
                self._after_switch.add(child)
