import doctest
import shutil
from datetime import date
from decimal import Decimal

import pytest

from site_builder.api import Cenostrop, render
from tests.support.catalogues import ENERGY_ONE
from tests.support.commands import TODAY, run
from tests.support.known_catalogue import known_catalogue
from tests.support.paths import REAL_CATALOGUE, ROOT

YEAR = date(2015, 1, 1), date(2015, 12, 31)


def test_the_documented_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(REAL_CATALOGUE, "catalogue")
    failed, attempted = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 10) == (0, True)


@pytest.mark.parametrize("form", ["text", "json", "html", "junit"])
def test_a_report_is_the_commands(tmp_path, form):
    (tmp_path / "list.yaml").write_text(ENERGY_ONE.replace("0.0396", "0.04"), encoding="utf-8")
    report = Cenostrop(known_catalogue(), today=date.fromisoformat(TODAY)).check(tmp_path / "list.yaml", lang="sk")
    assert render(report, form) == run("check", tmp_path / "list.yaml", "--lang", "sk", "--format", form).out


def test_a_consumption_is_exact():
    cenostrop = Cenostrop(known_catalogue())
    with pytest.raises(TypeError, match="float"):
        cenostrop.quote("gas", "household", 2110.5, *YEAR)
    (offer,) = cenostrop.quote("gas", "household", Decimal("2.110"), *YEAR).offers
    # Twelve fees of 1.76, and 2.11 kWh at 0.0533.
    assert offer.bill.net == Decimal("21.23")
