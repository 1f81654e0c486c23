"""The releases called a pricing a sheet. Their members and keyword arguments still answer to that word."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any

_NEW_WORDS = {"sheet": "pricing", "sheets": "pricings", "sheets_in": "pricings_in", "sheets_of": "pricings_of"}
_OLD_WORDS = {new: old for old, new in _NEW_WORDS.items()}


def with_old_words(value: Any) -> Any:
    """A class is changed in place, so that its instances have the old members wherever they were made."""
    if inspect.isfunction(value):
        return _taking_old_keywords(value)
    if inspect.isclass(value):
        _add_old_members(value)
    return value


def _add_old_members(kind: Any) -> None:
    for old, new in _NEW_WORDS.items():
        if new in vars(kind) and old not in vars(kind):
            setattr(kind, old, vars(kind)[new])
    if _OLD_WORDS.keys() & getattr(kind, "_fields", ()):
        kind.__new__ = staticmethod(_taking_old_keywords(kind.__new__))
        kind._replace = _translating(kind._replace)


def _taking_old_keywords(function: Callable[..., Any]) -> Any:
    signature = inspect.signature(function)
    if _OLD_WORDS.keys().isdisjoint(signature.parameters):
        return function
    parameters = [each.replace(name=_OLD_WORDS.get(name, name)) for name, each in signature.parameters.items()]
    wrapper = _translating(function)
    wrapper.__signature__ = signature.replace(parameters=parameters)
    return wrapper


def _translating(function: Callable[..., Any]) -> Any:
    @wraps(function)
    def wrapper(*args: Any, **keywords: Any) -> Any:
        return function(*args, **{_NEW_WORDS.get(name, name): value for name, value in keywords.items()})

    return wrapper
