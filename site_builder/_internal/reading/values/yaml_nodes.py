"""YAML and JSON to nodes. It works on the parser's events, so no scalar ever becomes a float."""

import re
from functools import lru_cache
from typing import Any

import yaml

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, UnreadableError
from site_builder._internal.base.library_messages import relayed
from site_builder._internal.base.messages import say
from site_builder._internal.reading.values.nodes import Broken, Mapping, Node, Scalar, Sequence

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("~", "null", "Null", "NULL")
_HARMLESS_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq")}
_LAYOUT_SPACES = "^[ \u00a0]+|(?<=:)\u00a0"
_JSON_SURROGATE_PAIR = r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})"


def parse_yaml(text: str) -> Node:
    try:
        return _Composer(_as_yaml(text)).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = Place(mark.line + 1, mark.column + 1) if mark else Place()
        problem = " ".join(filter(None, (error.problem, error.context)))
        if "cannot start any token" in problem:
            problem = say("this character cannot start a value; indent with spaces, and put odd text in quotes")
        if "nesting depth" in problem:  # The parser looks ahead and meets a limit of its own first.
            raise _too_deep(place) from error
        raise UnreadableError(
            say("this is not valid YAML or JSON: {problem}", problem=relayed(problem)), place
        ) from error
    except yaml.YAMLError as error:
        control = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 1
        raise UnreadableError(say("the file holds a control character"), Place(line)) from error
    except (ValueError, OverflowError) as error:  # The parser without C, as in a browser, lets these through.
        raise UnreadableError(say("this is not valid YAML or JSON: {problem}", problem=relayed(error))) from error


def _as_yaml(text: str) -> str:
    """Mends no-break spaces pasted from a page, and the two things of JSON that YAML lacks."""
    if "\u00a0" in text:
        text = re.sub(_LAYOUT_SPACES, lambda spaces: " " * len(spaces[0]), text, flags=re.MULTILINE)
    if not text.lstrip().startswith("{"):
        return text

    def joined(pair: re.Match[str]) -> str:
        return bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be")

    return re.sub(_JSON_SURROGATE_PAIR, joined, text.replace("\t", " "), flags=re.IGNORECASE)


class _Composer:
    def __init__(self, text: str) -> None:
        self._next_event = _Loader(text).get_event
        self._values = 0

    def document(self) -> Node:
        self._next_event()
        if isinstance(self._next_event(), yaml.StreamEndEvent):
            raise UnreadableError(say("the file is empty"))
        root = self._node(self._next_event(), depth=1)
        self._next_event()
        following = self._next_event()
        if not isinstance(following, yaml.StreamEndEvent):
            raise UnreadableError(say("a second document starts here; keep one in each file"), _place(following))
        return root

    def _node(self, event: Any, depth: int) -> Node:
        place = _place(event)
        self._values += 1
        if self._values > limits.VALUES_PER_FILE:
            raise LimitError(say("{limit} values in a file", limit=limits.VALUES_PER_FILE), place)
        kind = type(event)
        if kind is yaml.AliasEvent:
            return Broken(place, say("YAML aliases are not read; write the value out"))
        if event.tag and event.tag not in _HARMLESS_TAGS:
            raise UnreadableError(say("YAML tags are not read; remove the word that starts with !"), place)
        if kind is yaml.ScalarEvent:
            return Scalar("" if not event.style and event.value in _NULLS else event.value, place)
        if depth > limits.NESTING_DEPTH:
            raise _too_deep(place)
        if kind is yaml.MappingStartEvent:
            return Mapping(self._pairs(depth, event.flow_style), place)
        items = []
        while type(event := self._next_event()) is not yaml.SequenceEndEvent:
            items.append(self._node(event, depth + 1))
        return Sequence(items, place)

    def _pairs(self, depth: int, in_braces: bool) -> list[tuple[Scalar, Node]]:
        pairs: list[tuple[Scalar, Node]] = []
        while type(event := self._next_event()) is not yaml.MappingEndEvent:
            key = self._node(event, depth + 1)
            if not isinstance(key, Scalar):
                raise UnreadableError(say("a key must be plain text"), key.place)
            if key.text == "<<":
                raise UnreadableError(say("YAML merge keys are not read; write the values out"), key.place)
            value = self._node(self._next_event(), depth + 1)
            if in_braces and pairs and (split := _split_at_comma(pairs[-1][1], key, value)):
                pairs[-1] = (pairs[-1][0], split)
            else:
                pairs.append((key, value))
        return pairs


def _split_at_comma(before: Node, key: Scalar, value: Node) -> Broken | None:
    """In braces, `fee: 1,95` is the fee 1 followed by a key 95 with no value."""
    if not (isinstance(value, Scalar) and not value.text and isinstance(before, Scalar)):
        return None
    decimals = re.match("[0-9]{1,30}", key.text)
    if not (decimals and re.fullmatch("[0-9]{1,30}", before.text)):
        return None
    number = f"{before.text}.{decimals[0]}"
    return Broken(before.place, say("inside braces a comma ends the value; write {number}", number=number))


def _too_deep(place: Place) -> LimitError:
    return LimitError(say("{count} levels of nesting", count=limits.NESTING_DEPTH), place)


def _place(event: Any) -> Place:
    mark = event.start_mark
    return _place_at(mark.line, mark.column)


@lru_cache(maxsize=4096)
def _place_at(line: int, column: int) -> Place:
    """The parser counts from 0. Files are laid out alike, so they share their places."""
    return Place(line + 1, column + 1)
