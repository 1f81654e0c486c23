import ast
import re
import sys
from importlib.metadata import packages_distributions

from tests.lowest_versions import lower_bounds
from tests.support.paths import ROOT


def normalized(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported_packages():
    for path in (ROOT / "site_builder").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                yield node.module.partition(".")[0]


def test_every_dependency_has_a_lower_bound_and_a_pin():
    pinned = {normalized(line.partition("==")[0]) for line in (ROOT / "constraints.txt").read_text().splitlines()}
    bounds = lower_bounds()
    del bounds["hatchling"]
    assert [name for name, bound in bounds.items() if bound is None or normalized(name) not in pinned] == []


def test_whatever_the_product_imports_is_a_dependency_of_its_own():
    """One that only comes with another has no bound of ours, and one that comes with the tests is not installed."""
    declared = set(map(normalized, lower_bounds()))
    providers = packages_distributions()
    foreign = set(imported_packages()) - sys.stdlib_module_names - {"site_builder"}
    assert [name for name in sorted(foreign) if declared.isdisjoint(map(normalized, providers.get(name, ())))] == []
