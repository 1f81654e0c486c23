"""Files of every released format keep opening, and a newer format is refused."""

import shutil
from pathlib import Path

import pytest

from tests.support.commands import check_file, quote, run
from tests.support.sites import build

FROZEN = Path(__file__).parent / "format-1"
OPTION = ("--catalogue", FROZEN / "catalogue")
SECOND = Path(__file__).parent / "format-2"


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


def test_a_format_2_catalogue_opens_whole(tmp_path):
    option = ("--catalogue", SECOND / "catalogue")
    assert run("validate", *option, "--strict").status == 0
    whole = ("--tariff", "DD2", "--network", "prud", "--breaker", "1x25", "--aid", *option)
    (offer,) = quote("electricity household", 1000, "2026-01-01", "2026-12-31", *whole)["offers"]
    # (18 + 70 for supply; 48 + 30 + 20 + 10 for the network; 15 national) × 1.2
    assert (offer["total"], offer["whole_bill"]) == ("253.20", True)
    ran = run("check", SECOND / "list.yaml", "--format", "json", *option)
    (file,) = ran.json["files"]
    assert (file["verdict"], file["findings"]) == ("within", [])
    assert [(each["decision"], each["through"]) for each in file["held_to"]] == [
        ("0001/2026/E", "2026-06-30"),
        ("0002/2026/E", "2026-12-31"),
        ("0003/2027/E", "2027-06-30"),
    ]
    site = build(SECOND / "catalogue", tmp_path / "site")
    assert len(list(site.glob("en/decisions/*/index.html"))) == 4


def test_a_format_1_catalogue_that_uses_format_2_is_told_to_say_so(tmp_path):
    root = shutil.copytree(SECOND / "catalogue", tmp_path / "catalogue")
    settings = root / "catalogue.yaml"
    settings.write_text(settings.read_text().replace("format: 2", "format: 1"))
    files = run("validate", "--catalogue", root, "--format", "json").json["files"]
    told = {Path(file["path"]).name for file in files for each in file["findings"] if "`format: 2`" in each["message"]}
    assert told == {"networks", *(path.name for path in root.rglob("*.yaml") if "networks" not in path.parts)}


def test_a_list_on_its_own_may_use_format_2_against_a_format_1_catalogue():
    checked = check_file(SECOND / "list.yaml", *OPTION)
    assert (checked.price_list["valid_through"], checked.price_list["aid"]) == ("open", True)
    assert "unknown-key" not in checked.rules


@pytest.mark.parametrize("command", [["validate"], ["check", FROZEN / "list.csv"], ["schema", "1/2020/P"]])
def test_a_newer_format_is_refused_with_advice(fictional, command):
    fictional.write("catalogue.yaml", "format: 4\nsomething_new: true\n")
    ran = run(*command, *fictional.option)
    assert (ran.status, "Upgrade" in ran.err, "something_new" in ran.err) == (2, True, False)
