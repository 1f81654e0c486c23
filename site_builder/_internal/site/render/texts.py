"""The site's text, from the files in templates/text/<language>/.

Both languages have the same keys and {blanks}; those under `browser` also go to scripts.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from site_builder._internal.base.messages import Language
from site_builder._internal.base.resources import TEMPLATES


@cache
def messages_of(language: Language) -> dict[str, str]:
    """By dotted key. A plural's forms end in .one, .few and .other."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = sorted((TEMPLATES / "text" / language).glob("*.yaml"))
    return dict(message for file in files for message in _flattened(yaml.load(file.read_bytes(), loader), ""))


def _flattened(tree: dict[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
