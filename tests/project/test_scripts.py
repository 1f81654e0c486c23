"""The site's modules import one way."""

import re
from graphlib import CycleError, TopologicalSorter

import pytest

from tests.support.paths import ROOT

ASSETS = ROOT / "templates/assets"


def imports_under(folder):
    """Of each module, those that it imports at once or on demand. Types in comments are not loaded."""
    graph = {}
    for path in folder.rglob("*.js"):
        code = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        graph[path] = {(path.parent / name).resolve() for name in re.findall(r'(?:from |import ?\(?)"(\.[^"]+)"', code)}
    return graph


def test_no_modules_import_each_other_in_a_circle():
    graph = imports_under(ASSETS)
    assert ASSETS / "calculator/arithmetic.js" in graph[ASSETS / "calculator/offer.js"]
    assert set(TopologicalSorter(graph).static_order()) == set(graph)


def test_a_circle_through_an_import_on_demand_is_seen(tmp_path):
    (tmp_path / "a.js").write_text('import { b } from "./b.js";')
    (tmp_path / "b.js").write_text('export const b = () => import("./a.js");')
    with pytest.raises(CycleError):
        TopologicalSorter(imports_under(tmp_path.resolve())).prepare()
