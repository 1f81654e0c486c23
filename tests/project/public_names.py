"""Lists the package's public names with their parameters, one a line.

At a release: python -m tests.project.public_names > tests/project/released-names.txt
"""

import ast
import inspect
from enum import Enum
from importlib import import_module
from pathlib import Path
from typing import get_origin

import site_builder


def parameters_of(value):
    """As `name`, `name=` with a default, `*name` by keyword only, and `*` and `**` for the rest."""
    if not callable(value) or get_origin(value) or (inspect.isclass(value) and issubclass(value, Enum)):
        return []
    try:
        parameters = inspect.signature(value).parameters.values()
    except ValueError:
        return []
    rest = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        rest.get(p.kind) or "*" * (p.kind is p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty)
        for p in parameters
    ]


def _defined_in(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name, node
        elif isinstance(node, ast.Assign) or (isinstance(node, ast.AnnAssign) and node.value):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from ((name.id, node) for each in targets for name in ast.walk(each) if isinstance(name, ast.Name))


def _lines(module, owner, body, prefix=""):
    for name, node in _defined_in(body):
        # A field with a default is among its class's parameters.
        if name.startswith("_") or (prefix and isinstance(node, ast.AnnAssign)):
            continue
        value = getattr(owner, name)
        yield " ".join([f"{module}:{prefix}{name}", *parameters_of(value)])
        if isinstance(node, ast.ClassDef):
            yield from _lines(module, value, node.body, f"{name}.")


def public_names():
    package = Path(site_builder.__file__).parent
    for path in sorted(package.rglob("*.py")):
        parts = path.relative_to(package.parent).with_suffix("").parts
        module = ".".join(parts).removesuffix(".__init__")
        if "._" not in module:
            yield from _lines(module, import_module(module), ast.parse(path.read_bytes()).body)


if __name__ == "__main__":
    print("\n".join(public_names()))
