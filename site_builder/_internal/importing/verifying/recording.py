"""Writes a source's hash into a file's text, and leaves every other character as it is."""

import json
import re
from typing import Any

import yaml

from site_builder._internal.reading.document import Where


def with_hash(text: str, entry: Where, sha256: str, title: str) -> str:
    """`entry` leads to the mapping that has the `source`. A list that has none gets one with this `title`."""
    owner: Any = yaml.compose(text.replace("\t", " ").replace("\u00a0", " "), yaml.BaseLoader)
    for step in entry:
        owner = owner.value[step] if isinstance(step, int) else _value_of(owner, step)
    is_json = text.lstrip().startswith("{")
    quote = '"' * is_json
    pair = f'{quote}sha256{quote}: "{sha256}"'
    source = _value_of(owner, "source")
    if source is None:
        name = json.dumps(title, ensure_ascii=False)
        return _with_pair(text, owner, f"{quote}source{quote}: {{{quote}title{quote}: {name}, {pair}}}")
    if earlier := _value_of(source, "sha256"):
        return f'{text[: earlier.start_mark.index]}"{sha256}"{text[earlier.end_mark.index :]}'
    return _with_pair(text, source, pair)


def _value_of(mapping: Any, key: str) -> Any:
    return next((value for name, value in mapping.value if name.value == key), None)


def _with_pair(text: str, mapping: Any, pair: str) -> str:
    if mapping.flow_style:
        end = mapping.value[-1][1].end_mark.index
        return f"{text[:end]}, {pair}{text[end:]}"
    last = mapping
    while isinstance(last, yaml.CollectionNode) and not last.flow_style:
        last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
    # A block of text ends after its last line, and any empty lines below it.
    end = len(text[: last.end_mark.index].rstrip())
    end += len(re.split(r"[\r\n]", text[end:], maxsplit=1)[0])
    newline = "\r\n" if "\r\n" in text else "\n"
    return f"{text[:end]}{newline}{' ' * mapping.value[0][0].start_mark.column}{pair}{text[end:]}"
