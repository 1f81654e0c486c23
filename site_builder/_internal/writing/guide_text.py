"""A guide as YAML. An answer is spliced into the text, so that a person's comments and order stay as they are."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import yaml

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.reading.guides.answers import Fragment, merged
from site_builder._internal.reading.guides.guide_file import guide_nodes, without_controls
from site_builder._internal.reading.values import nodes
from site_builder._internal.writing.yaml_text import scalar


def guide_lines(fragment: Fragment) -> list[str]:
    """Each section's heading, and a line for each of its facts or entries."""
    lines = []
    for section, content in _as_text(fragment).items():
        if isinstance(content, str):
            lines.append(f"{section}: {scalar(content)}")
        else:
            lines += [f"{section}:", *(f"  {line}" for line in _block(content))]
    return lines


def with_answer(text: str, fragment: Fragment) -> str:
    """The text of a sound guide, or no text, with the fragment merged in. JSON stays JSON."""
    before = _values_of(guide_nodes(text))
    wanted = merged(before, _as_text(fragment))
    with suppress(yaml.YAMLError, UnreadableError):
        spliced = text if text.endswith("\n") or not text else text + "\n"
        for section in fragment:
            for addition in _additions(before.get(section), wanted[section]):
                spliced = _spliced(spliced, section, addition)
        if _filled(_values_of(guide_nodes(spliced))) == _filled(wanted):
            return spliced
    # A layout too odd to add to is written anew, under its comments.
    comments = re.findall(r"(?:^|\s)(#.*)", text)
    return "".join(f"{line}\n" for line in [*comments, *guide_lines(wanted)])


def _filled(guide: Fragment) -> Fragment:
    return {section: content for section, content in guide.items() if content}


def _values_of(node: nodes.Node) -> Any:
    if isinstance(node, nodes.Mapping):
        return {key.text: _values_of(value) for key, value in node.pairs}
    if isinstance(node, nodes.Sequence):
        return list(map(_values_of, node.items))
    return node.text if isinstance(node, nodes.Scalar) else ""


def _as_text(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _as_text(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_as_text, value))
    return " ".join(without_controls(str(value)).split())


def _additions(before: Any, wanted: Any) -> list[Any]:
    """Each new fact as a mapping of its own, or each new entry as a list of its own."""
    if isinstance(wanted, dict):
        return [{key: value} for key, value in wanted.items() if (before or {}).get(key) != value]
    return [[entry] for entry in wanted[len(before or ()) :]]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(_block(value)) + "}"
    return "[" + ", ".join(map(_flow, value)) + "]" if isinstance(value, list) else scalar(value)


def _block(content: Any) -> list[str]:
    if isinstance(content, dict):
        return [f"{key}: {_flow(value)}" for key, value in content.items()]
    return [f"- {_flow(entry)}" for entry in content]


def _spliced(text: str, section: str, addition: Any) -> str:
    root = yaml.compose(text, yaml.BaseLoader)
    if not isinstance(root, yaml.MappingNode):
        return text + "".join(f"{line}\n" for line in guide_lines({section: addition}))
    flow = _json if root.flow_style else _flow
    node = _under(root, section)
    if node is None and root.flow_style:
        return _within_brackets(text, root, flow({section: addition}))
    if node is None:
        return _below(text, len(text), root.start_mark.column, guide_lines({section: addition}))
    if isinstance(node, yaml.ScalarNode):
        return _below(text, node.end_mark.index, root.start_mark.column + 2, _block(addition))
    if isinstance(addition, dict):
        ((key, value),) = addition.items()
        if old := _under(node, key):
            return text[: old.start_mark.index] + flow(value) + text[old.end_mark.index :]
    if node.flow_style:
        return _within_brackets(text, node, flow(addition))
    return _below(text, _end_of(node), node.start_mark.column, _block(addition))


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _under(mapping: Any, wanted: str) -> Any:
    return next((value for key, value in mapping.value if key.value == wanted), None)


def _last_in(node: Any) -> Any:
    return node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]


def _end_of(node: Any) -> int:
    """A block's own end mark lies past the comments that follow it."""
    while not isinstance(node, yaml.ScalarNode) and not node.flow_style:
        node = _last_in(node)
    return int(node.end_mark.index)


def _within_brackets(text: str, node: Any, bracketed: str) -> str:
    at = _last_in(node).end_mark.index if node.value else node.start_mark.index + 1
    return text[:at] + (", " if node.value else "") + bracketed[1:-1] + text[at:]


def _below(text: str, end: int, indent: int, lines: list[str]) -> str:
    """The lines go under the line that holds the character before `end`."""
    at = text.index("\n", end - 1) + 1
    return text[:at] + "".join(f"{' ' * indent}{line}\n" for line in lines) + text[at:]
