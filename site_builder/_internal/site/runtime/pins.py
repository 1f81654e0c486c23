"""The packages in pins.toml."""

import tomllib
from collections.abc import Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

_FILE = Path(__file__).with_name("pins.toml")


class Pin(NamedTuple):
    name: str
    version: str
    sha256: str
    notice: str = ""
    files: Mapping[str, str] = {}
    only: Sequence[str] = ("*",)


class Pins(NamedTuple):
    python: str
    platforms: Sequence[str]
    node: str
    npm: Sequence[Pin]
    wheels: Sequence[Pin]

    @property
    def digest(self) -> str:
        return sha256(repr(self).encode()).hexdigest()


def pins() -> Pins:
    stated = tomllib.loads(_FILE.read_text(encoding="utf-8"))
    for registry in ("npm", "wheels"):
        stated[registry] = [Pin(name, **pin) for name, pin in stated[registry].items()]
    return Pins(**stated)
