"""Files of every released format keep opening, and a newer format is refused."""

from pathlib import Path

import pytest

from tests.support.commands import check_file, quote, run
from tests.support.sites import build

FROZEN = Path(__file__).parent / "format-1"
OPTION = ("--catalogue", FROZEN / "catalogue")


def test_a_format_1_catalogue_opens_whole(tmp_path):
    assert run("validate", *OPTION, "--strict").status == 0
    (offer,) = quote("electricity household", 3000, "2020-01-01", "2020-12-31", "--low-kwh", 1000, *OPTION)["offers"]
    # (15 + 220 + 50 + 9) × 1.2, and under the cap (12 + 160 + 50 + 9) × 1.2.
    assert (offer["total"], offer["capped_total"]) == ("352.80", "277.20")
    page = (build(FROZEN / "catalogue", tmp_path / "site") / "en/decisions/0003-2020-E/index.html").read_text(
        encoding="utf-8"
    )
    for kept in (
        "<strong>Conditions</strong>",
        "0002/2018/E",
        "replaces DMP1",
        "git.example/vzor/katalog/blob/hlavna/data/",
    ):
        assert kept in page


@pytest.mark.parametrize("file", ["catalogue/suppliers/vzor/price-lists/eko.yaml", "list.csv"])
def test_a_format_1_list_opens(file):
    checked = check_file(FROZEN / file, *OPTION)
    assert (checked.status, checked.price_list["tariffs"]["DD3"]["energy"]) == (0, {"VT": "0.1100", "NT": "0.0500"})


@pytest.mark.parametrize("command", [["validate"], ["check", FROZEN / "list.csv"], ["schema", "1/2020/P"]])
def test_a_newer_format_is_refused_with_advice(fictional, command):
    fictional.write("catalogue.yaml", "format: 3\nsomething_new: true\n")
    ran = run(*command, *fictional.option)
    assert (ran.status, "Upgrade" in ran.err, "something_new" in ran.err) == (2, True, False)
