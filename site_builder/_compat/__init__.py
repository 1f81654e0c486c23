"""Keeps the names of earlier releases importable from where they were.

released.toml says where each name now lives. This folder's other modules hold those that have no use left inside.
"""

import sys
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

_PACKAGE = "site_builder."


def install() -> None:
    # First in line, since a leftover __pycache__ folder would otherwise pass for an old package.
    sys.meta_path.insert(0, _OldModules())


@cache
def _table() -> dict[str, dict[str, list[str]]]:
    import tomllib

    return tomllib.loads(Path(__file__).with_name("released.toml").read_text(encoding="utf-8"))


class _OldModule(ModuleType):
    """Setting one of its names, as a program may do to a limit, sets the name in its home too."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._homes: dict[str, tuple[ModuleType, str]] = {}

    def borrow(self, name: str, home: ModuleType, new_name: str) -> None:
        from site_builder._compat.old_words import with_old_words

        value = getattr(home, new_name)
        setattr(self, name, old := with_old_words(value))
        if old is not value:
            # Pickle finds a function by these.
            old.__module__, old.__qualname__ = self.__name__, name
        self._homes[name] = home, new_name

    def __setattr__(self, name: str, value: object) -> None:
        super().__setattr__(name, value)
        if name in self._homes:
            setattr(*self._homes[name], value)


class _OldModules:
    """The finder and the loader of every module in the table."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        old = name.removeprefix(_PACKAGE)
        if old == name or old.startswith(("_", "api")) or old not in _table():
            return None
        return ModuleSpec(name, self, is_package=any(other.startswith(f"{old}.") for other in _table()))  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> _OldModule:
        return _OldModule(spec.name)

    def exec_module(self, module: _OldModule) -> None:
        for home, names in _table()[module.__name__.removeprefix(_PACKAGE)].items():
            for name, _, new_name in (each.partition(" -> ") for each in names):
                module.borrow(name, import_module(_PACKAGE + home), new_name or name)
