"""The package's shape, as docs/architecture.md describes it."""

import ast
from graphlib import TopologicalSorter

from tests.support.paths import ROOT

PACKAGE = ROOT / "site_builder"
# A room imports only from itself and from those after it.
ROOMS = [
    "cli",
    "commands",
    "site",
    "diffing",
    "importing",
    "checking",
    "billing",
    "writing",
    "reading",
    "model",
    "base",
]


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


MODULES = {name_of(path): ast.parse(path.read_bytes()) for path in PACKAGE.rglob("*.py")}


def imports_of(module):
    """Each of our modules that it imports from, at its top or in a function, with the name that it takes."""
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.Import):
            yield from ((alias.name, "") for alias in node.names if alias.name.startswith("site_builder"))
        elif isinstance(node, ast.ImportFrom) and (node.level or node.module.startswith("site_builder")):
            assert not node.level, f"{module} has a relative import"
            for alias in node.names:
                whole = f"{node.module}.{alias.name}"
                yield (whole, "") if whole in MODULES else (node.module, alias.name)


def room_of(module):
    parts = module.split(".")
    return parts[2] if parts[1:2] == ["_internal"] and len(parts) > 2 else None


def test_the_package_has_only_its_public_face_and_its_rooms():
    assert {module.split(".")[1] for module in MODULES if "." in module} == {"api", "__main__", "_compat", "_internal"}
    assert {room_of(module) for module in MODULES} - {None} == set(ROOMS)


def test_imports_run_one_way():
    wrong = [
        f"{module} imports {source}"
        for module in filter(room_of, MODULES)
        for source, name in imports_of(module)
        if name != "__version__" and room_of(source) not in ROOMS[ROOMS.index(room_of(module)) :]
    ]
    assert wrong == []


def test_imports_form_no_circle():
    graph = {module: {source for source, _ in imports_of(module)} for module in MODULES}
    assert set(TopologicalSorter(graph).static_order()) == MODULES.keys()


def test_the_api_stands_on_the_commands_and_not_on_the_command_line():
    rooms = {room_of(source) for source, _ in imports_of("site_builder.api") if "_compat" not in source}
    assert "commands" in rooms
    assert rooms <= set(ROOMS) - {"cli"}


def test_an_underscore_means_private_to_one_module():
    assert [
        module for module in filter(room_of, MODULES) if "._" in module.removeprefix("site_builder._internal")
    ] == []
    borrowed = [(module, name) for module in MODULES for _, name in imports_of(module) if name.startswith("_")]
    assert [each for each in borrowed if each[1] != "__version__"] == []
