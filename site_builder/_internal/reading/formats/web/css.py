"""As much of CSS as tells what shows. A rule is *sure* if it has a plain selector and no condition."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.web.tree import Node

_STRING = r""" "(?:[^"\\\n]|\\.)*+"? | '(?:[^'\\\n]|\\.)*+'? """
_PIECE = re.compile(rf"{_STRING} | /\*.*?(?:\*/|\Z) | url\([^()\"']*+\) | [{{}};] | [^{{}};\"'/u]+ | .", re.X | re.S)
_WANTED = re.compile(
    "display|visibility|content|vertical-align|width|height|text-decoration(-line)?"
    "|background(-image)?|list-style(-type)?|flex-(direction|flow)|grid-template-columns"
)
_SIMPLE = re.compile(
    r"""
      (?P<name> [.\#]? [\w-]+ ) | \*                                     # td, .old, #prices
    | \[ (?P<key> [\w-]+ ) (?: = ["']? (?P<value> [^\]"']* ) ["']? )? \]   # [hidden], [data-year="2014"]
    """,
    re.VERBOSE,
)
_GENERATED = re.compile("::?(before|after|marker)$")
_NOT_PLAIN = re.compile(r"::?[\w-]+(?:\([^()]*\))?|\[[\w-]+[~|^$*]=[^\]]*\]|&")
_LONGEST_SELECTOR, _CHARACTERS_IN_A_STEP = 500, 25

Declarations = dict[str, str]


class _Compound(NamedTuple):
    """What a selector asks of one element. `is_parent` says that the next must be its child."""

    names: frozenset[str]
    attributes: tuple[tuple[str, str | None], ...]
    is_parent: bool = False


class Rule(NamedTuple):
    """An unsure rule keeps only what it asks of the element itself. `side` is "before", "after" or empty."""

    compounds: list[_Compound]
    side: str
    is_sure: bool
    rank: tuple[int, ...]
    declarations: Declarations


class Stylesheet:
    def __init__(self) -> None:
        self._rules: dict[str, list[Rule]] = {}
        self._count = self._steps = 0
        # What belongs to no element, such as the text in the margins of a printed page.
        self.loose_content: list[str] = []

    def add(self, css: str, *, is_sure: bool) -> None:
        for selectors, declarations, is_nested in _rule_sets(css):
            if selectors.startswith("@"):
                self.loose_content += [declarations["content"]] if "content" in declarations else []
                continue
            for selector in re.split(r",(?![^(]{0,200}\))", selectors):
                self._add_rule(selector.strip()[-_LONGEST_SELECTOR:], declarations, is_sure and not is_nested)

    def rules_for(self, node: Node) -> list[Rule]:
        """From the weakest to the strongest."""
        if not self._rules:
            return []
        rules = (rule for name in ("", *names_of(node)) for rule in self._rules.get(name, ()))
        found = [rule for rule in rules if self._matches(rule.compounds, node)]
        self._step(sum(len(value) // _CHARACTERS_IN_A_STEP for rule in found for value in rule.declarations.values()))
        return sorted(found, key=lambda rule: rule.rank)

    def _add_rule(self, selector: str, declarations: Declarations, is_sure: bool) -> None:
        self._step()
        generated = _GENERATED.search(selector)
        selector = selector[: generated.start()] if generated else selector
        plain = _NOT_PLAIN.sub("*", selector)
        is_sure &= plain == selector and not re.sub(r"[\s>]", "", _SIMPLE.sub("", plain))
        parts = re.findall(r"((?:\[[^\]]*\]|[^\s>+~\[])+)(\s*>)?", plain) or [("*", "")]
        compounds = [_compound(part, is_parent=bool(child)) for part, child in (parts if is_sure else parts[-1:])]
        signs = [name[0] for compound in compounds for name in compound.names]
        classes = signs.count(".") + sum(len(compound.attributes) for compound in compounds)
        self._count += 1
        rank = (signs.count("#"), classes, len(signs), self._count)
        side = generated[1].replace("marker", "before") if generated else ""
        rarest = min(compounds[-1].names, default="")
        self._rules.setdefault(rarest, []).append(Rule(compounds, side, is_sure, rank, declarations))

    def _matches(self, compounds: list[_Compound], node: Node) -> bool:
        if not self._fits(compounds[-1], node):
            return False
        above = node.parent
        for compound in reversed(compounds[:-1]):
            while above and not self._fits(compound, above):
                above = None if compound.is_parent else above.parent
            if above is None:
                return False
            above = above.parent
        return True

    def _fits(self, compound: _Compound, node: Node) -> bool:
        self._step()
        has_attributes = all(
            key in node.given and value in (None, node.given[key]) for key, value in compound.attributes
        )
        return has_attributes and compound.names <= names_of(node)

    def _step(self, steps: int = 1) -> None:
        self._steps += steps
        if self._steps > limits.STYLE_STEPS:
            raise LimitError(say("{count} steps to apply a page's styles", count=limits.STYLE_STEPS))


def names_of(node: Node) -> set[str]:
    """As selectors write them: td, .old, #prices."""
    classes = node.given.get("class", "")[:_LONGEST_SELECTOR].split()
    return {node.tag, f"#{node.given.get('id', '')}", *(f".{name}" for name in classes)}


def declarations_in(style: str) -> Declarations:
    return next((declarations for _, declarations, _ in _rule_sets(f"*{{{style}}}")), {}) if style else {}


def words_in(content: str, node: Node | None = None) -> str:
    """What a value such as `" + " attr(data-fee) "\\20AC"` shows."""
    pieces = re.findall(rf"url\([^()]*\) | attr\(\s*([\w-]+) | ({_STRING})", content, re.VERBOSE)
    text = "".join(string[1:-1] or (node.given.get(key, "") if node else "") for key, string in pieces)
    return re.sub(r"\\(?:([0-9A-Fa-f]{1,6}) ?|(.))", lambda sign: sign[2] or _letter(int(sign[1], 16)), text)


def _letter(code: int) -> str:
    """Fonts of icons keep theirs among the private characters."""
    return chr(code) if 0x20 <= code < 0xD800 else " "


def _compound(written: str, *, is_parent: bool) -> _Compound:
    simple = list(_SIMPLE.finditer(written))
    names = (each["name"] if each["name"][0] in ".#" else each["name"].lower() for each in simple if each["name"])
    return _Compound(frozenset(names), tuple((each["key"], each["value"]) for each in simple if each["key"]), is_parent)


def _rule_sets(css: str) -> Iterator[tuple[str, Declarations, bool]]:
    """Each with its selectors, and whether it stands within another block."""
    blocks: list[tuple[str, Declarations]] = []
    pieces: list[str] = []
    for piece in (match[0] for match in _PIECE.finditer(css)):
        if piece not in ("{", "}", ";"):
            pieces += [] if piece.startswith("/*") else [piece]
            continue
        written, pieces = "".join(pieces).strip(), []
        name, _, value = written.partition(":")
        if piece == "{":
            blocks.append((written.removeprefix("<!--"), {}))
        elif blocks and _WANTED.fullmatch(name.strip().lower()):
            blocks[-1][1][name.strip().lower()] = value.strip()
        if piece == "}" and blocks and (block := blocks.pop())[1]:
            yield *block, bool(blocks)
