"""Lets a released named tuple gain fields and keep its length, so that a program that unpacks it still works."""

from typing import Any, Self


class WithLaterFields:
    """List it before the named tuple among a class's bases, and give each later field a default in the class.

    As with `os.stat_result`, later fields are reached by name alone. They are set through `_replace`.
    """

    _later_fields: tuple[str, ...] = ()

    def __init_subclass__(cls) -> None:
        cls._later_fields += tuple(cls.__annotations__)

    def _replace(self, /, **changes: Any) -> Self:
        later = vars(self) | {name: changes.pop(name) for name in self._later_fields if name in changes}
        copy: Self = super()._replace(**changes)  # type: ignore[misc]
        vars(copy).update((name, value) for name, value in later.items() if value != getattr(type(self), name))
        return copy

    __replace__ = _replace

    def __eq__(self, other: object) -> bool:
        return super().__eq__(other) is True and vars(self) == getattr(other, "__dict__", {})

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return super().__hash__()

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{name} cannot be set; use _replace")
