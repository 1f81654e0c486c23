"""Reads the public names of each release from its commit, with their parameters.

At a release, add its commit to RELEASES and run: python -m tests.project.released_names
"""

import ast
import io
import subprocess
import tarfile
from pathlib import Path

from tests.support.paths import ROOT

RELEASES = ("f3dd99a", "4a5f89b")
STORED = Path(__file__).with_name("released-names.txt")


def history_is_here():
    asked = (["git", "cat-file", "-e", f"{commit}^{{commit}}"] for commit in RELEASES)
    return all(subprocess.run(each, cwd=ROOT, capture_output=True, check=False).returncode == 0 for each in asked)


def released_names():
    """A line for each module, name and member: `module:Class.method self a b= *c`. See `_parameters`."""
    lines = set()
    for commit in RELEASES:
        for module, source in _public_modules(commit):
            lines.add(module)
            lines.update(f"{module}:{line}" for line in _names_in(ast.parse(source).body))
    return sorted(lines)


def _public_modules(commit):
    archive = subprocess.run(["git", "archive", commit, "site_builder"], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        for file in files:
            module = file.name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            if file.name.endswith(".py") and "._" not in module:
                yield module, files.extractfile(file).read()


def _names_in(body):
    for node in body:
        if isinstance(node, ast.ClassDef) and _is_public(node.name):
            yield " ".join([node.name, *_constructor(node)])
            yield from (f"{node.name}.{line}" for line in _names_in(node.body))
        elif isinstance(node, ast.FunctionDef) and _is_public(node.name):
            yield " ".join([node.name, *_function(node)])
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            yield from ast.literal_eval(node.value)
        elif isinstance(node, ast.Assign):
            names = (name.id for target in node.targets for name in ast.walk(target) if isinstance(name, ast.Name))
            yield from filter(_is_public, names)
        elif isinstance(node, ast.AnnAssign) and _is_public(node.target.id):
            yield node.target.id


def _is_public(name):
    return not name.startswith("_") or name in ("__version__", "__call__", "__iter__", "__len__", "__enter__")


def _function(node):
    decorators = set(map(ast.unparse, node.decorator_list))
    if decorators & {"property", "cached_property"}:
        return []
    return _parameters(node.args)[1:] if "classmethod" in decorators else _parameters(node.args)


def _constructor(node):
    marks = " ".join(map(ast.unparse, [*node.bases, *node.decorator_list]))
    for member in node.body:
        if isinstance(member, ast.FunctionDef) and member.name == "__init__" and "Enum" not in marks:
            return _parameters(member.args)[1:]
    if "NamedTuple" not in marks and "dataclass" not in marks:
        return []
    fields = [member for member in node.body if isinstance(member, ast.AnnAssign)]
    return [field.target.id + "=" * (field.value is not None) for field in fields]


def _parameters(given):
    """As `name`, `name=` with a default, `*name` by keyword only, and `*` and `**` for the rest."""
    positional = [*given.posonlyargs, *given.args]
    required = len(positional) - len(given.defaults)
    by_keyword = zip(given.kwonlyargs, given.kw_defaults, strict=True)
    return [
        *(each.arg + "=" * (index >= required) for index, each in enumerate(positional)),
        *(["*"] if given.vararg else []),
        *("*" + each.arg + "=" * (default is not None) for each, default in by_keyword),
        *(["**"] if given.kwarg else []),
    ]


if __name__ == "__main__":
    STORED.write_text("\n".join(released_names()) + "\n", encoding="utf-8")
