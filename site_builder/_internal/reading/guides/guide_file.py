"""A guide's file: where it lies, how it is told from a list, and what is wrong with it."""

import re
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Finding, UnreadableError, in_file_order
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.files import decode, read_bytes, read_text
from site_builder._internal.reading.guides.entries import entries_in
from site_builder._internal.reading.guides.guide import NO_GUIDE, Guide
from site_builder._internal.reading.values.nodes import Broken, Mapping, Node, Scalar, Sequence
from site_builder._internal.reading.values.schemas import schema_file
from site_builder._internal.reading.values.shaping import shape
from site_builder._internal.reading.values.yaml_nodes import parse_yaml

SIDECAR_SUFFIX = ".guide.yaml"
_SECTIONS = ("facts", "read_as", "set_aside")
_ENTRY_KEYS = ("text", "as", "picture", "why")
_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\ud800-\udfff\ufffe\uffff]")


class GuideFile(NamedTuple):
    """With any `faults`, the guide is empty and no list may be checked under it."""

    path: str
    sha256: str | None
    guide: Guide
    faults: tuple[Finding, ...] = ()


def sidecar_of(price_list: Path) -> Path:
    return price_list.with_name(price_list.name + SIDECAR_SUFFIX)


def is_a_guide(path: Path) -> bool:
    """By its name, or because it has a guide's sections and nothing else."""
    if path.name.lower().endswith(SIDECAR_SUFFIX):
        return True
    if path.suffix.lower() not in (".yaml", ".yml", ".json"):
        return False
    try:
        text = read_text(path)
        root = parse_yaml(text) if any(section in text for section in _SECTIONS) else None
    except UnreadableError:
        return False
    keys = {key.text for key, _ in root.pairs} if isinstance(root, Mapping) else set()
    return not keys.isdisjoint(_SECTIONS) and keys <= schema_file("guide")["properties"].keys()


def load_guide(path: Path) -> GuideFile:
    shown, digest = path.as_posix(), None
    try:
        content = read_bytes(path, limits.TEXT_FILE_BYTES)
        digest = sha256(content).hexdigest()
        return guide_from_text(decode(content), shown)._replace(sha256=digest)
    except UnreadableError as error:
        return GuideFile(shown, digest, NO_GUIDE, (error.finding(shown),))


def guide_from_text(text: str, shown: str) -> GuideFile:
    document = Document(shown)
    try:
        shape(guide_nodes(text), "guide", document)
    except UnreadableError as error:
        document.findings.append(error.finding(shown))
    entries = entries_in(document)
    if document.findings:
        return GuideFile(shown, None, NO_GUIDE, tuple(in_file_order(document.findings)))
    facts = {key: str(value) for key, value in document.mapping("facts").items()}
    return GuideFile(shown, None, Guide(entries, facts))


def guide_nodes(text: str) -> Node:
    """A guide that has only been begun may be all comments, or have a heading with nothing under it."""
    is_blank = all(line.strip() in ("", "---") or line.lstrip().startswith("#") for line in text.split("\n"))
    root = parse_yaml("{}" if is_blank else text)
    if isinstance(root, Mapping):
        root.pairs = [(key, value) for key, value in root.pairs if not (key.text in _SECTIONS and _is_empty(value))]
        for _, section in root.pairs:
            for entry in section.items if isinstance(section, Sequence) else ():
                if isinstance(entry, Mapping):
                    entry.pairs = _mended(entry.pairs)
    return root


def without_controls(text: str) -> str:
    """Words copied from a list may hold control characters, which count no more than its spacing does."""
    return _NOT_TEXT.sub(" ", text)


def _is_empty(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text


def _mended(pairs: list[tuple[Scalar, Node]]) -> list[tuple[Scalar, Node]]:
    """`{text: a, b}` parses as a text and an unknown key, and the user needs to hear of the comma."""
    kept: list[tuple[Scalar, Node]] = []
    for key, value in pairs:
        if kept and _is_empty(value) and key.text not in _ENTRY_KEYS:
            cut_key, cut_value = kept.pop()
            problem = say("inside braces a comma ends the text; put the whole text in quotes")
            kept.append((cut_key, Broken(cut_value.place, problem)))
        elif isinstance(value, Scalar):
            kept.append((key, Scalar(without_controls(value.text), value.place)))
        else:
            kept.append((key, value))
    return kept
