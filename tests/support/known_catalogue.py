"""The smaller catalogue that most tests run against: the real decisions, and the lists up to 2020."""

import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

from tests.support.paths import REAL_CATALOGUE

_QUOTED = (
    "daifel-finance/decisions/0066-2017-E.yaml",
    "energie2/price-lists/electricity-household-2014.yaml",
    "energy-one/decisions/0005-2015-P.yaml",
    "energy-one/decisions/0022-2023-P.yaml",
    "ksp/decisions/0067-2022-P.yaml",
    "magna-energia/price-lists/electricity-household-2020.yaml",
    "magna-energia/price-lists/electricity-small-business-2020.yaml",
    "spp/price-lists/gas-household-2017.yaml",
    "zse-energia/price-lists/gas-small-business-2015.yaml",
)


@cache
def known_catalogue():
    root = Path(tempfile.mkdtemp(prefix="known-catalogue-"))
    atexit.register(shutil.rmtree, root, ignore_errors=True)
    shutil.copytree(REAL_CATALOGUE, root, ignore=shutil.ignore_patterns("suppliers"), dirs_exist_ok=True)
    for quoted in _QUOTED:
        for name in (quoted, quoted.partition("/")[0] + "/supplier.yaml"):
            (root / "suppliers" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(REAL_CATALOGUE / "suppliers" / name, root / "suppliers" / name)
    return root
