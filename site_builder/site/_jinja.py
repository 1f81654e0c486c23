"""Jinja without the steps that the site's templates never need, which a national build would take millions of times."""

import re
from collections.abc import Callable, MutableMapping
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context
from markupsafe import Markup, escape

_needs_escaping = re.compile("[&<>'\"]").search


def escaped(value: object) -> str:
    """The text that `escape` gives. A template only joins it to its page, so it need not become Markup first."""
    if type(value) is Markup or (type(value) is str and not _needs_escaping(value)):
        return value
    return escape(value)


class _CodeGenerator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")


class _Context(Context):
    def call(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        """Jinja would ask each function whether it wants the template's variables. None of ours does."""
        kwargs.pop("_block_vars", None)
        kwargs.pop("_loop_vars", None)
        return function(*args, **kwargs)


class LeanEnvironment(Environment):
    code_generator_class = _CodeGenerator
    context_class = _Context
    # `a.b` is an attribute, as in Python, and never a["b"].
    getattr = staticmethod(getattr)  # type: ignore[assignment]

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """A plain dict: Jinja would walk its usual chain of them for each page and each import."""
        return {**self.globals, **(d or {})}
