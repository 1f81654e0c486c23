"""YAML written line by line, because templates and drafts need comments and decimals exactly as read."""

import json
import re
from collections.abc import Mapping
from decimal import Decimal

from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import ALL_HOURS

_WORDS_OF_YAML = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}


def scalar(text: str) -> str:
    """The text bare where every YAML reader takes it for that text, else in quotes."""
    is_bare = re.fullmatch(r"[^\W\d_][\w./-]*( [\w./-]+)*", text) and text.lower() not in _WORDS_OF_YAML
    return text if is_bare else json.dumps(text, ensure_ascii=False).replace("#", "\\u0023")


def energy_value(energy: Mapping[str, Decimal]) -> str:
    if ALL_HOURS in energy:
        return plain(energy[ALL_HOURS])
    return "{" + ", ".join(f"{scalar(band)}: {plain(price)}" for band, price in energy.items()) + "}"


def schema_comment(address: str) -> str:
    return f"# yaml-language-server: $schema={address}"
