"""How `check` finds a guide, and what its report then vouches for."""

import hashlib
import re
from pathlib import Path

import pytest
import yaml

from site_builder._internal.commands import check as check_command
from tests.support.commands import run
from tests.support.paths import ROOT

TABLE = "Tarifa;Mesačná platba;Cena (€/kWh)\nD2;4,15;0,0396\n"
FACTS = """\
facts:
  supplier: "31366937"
  commodity: gas
  customers: household
  valid_from: 2015-01-01
  valid_through: 2015-12-31
"""


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_list(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PRE_COMMIT", raising=False)
    write("cennik.csv", TABLE)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def sha256_of(name):
    return hashlib.sha256(Path(name).read_bytes()).hexdigest()


def check(*arguments):
    return run("check", *arguments, "--format", "json")


def test_each_list_has_the_guide_beside_it_unless_one_is_named():
    write("cennik.csv.guide.yaml", FACTS)
    write("other.csv", TABLE)
    assert [file["verdict"] for file in check(".").json["files"]] == ["within", "invalid"]
    write("ours.yaml", FACTS.replace("2015", "2016"))
    files = check(".", "--guide", "ours.yaml").json["files"]
    assert [(file["verdict"], file["price_list"]["valid_from"]) for file in files] == [("within", "2016-01-01")] * 2


def test_an_option_wins_over_a_fact():
    write("cennik.csv.guide.yaml", FACTS)
    (file,) = check("cennik.csv", "--valid-from", "2015-03-01").json["files"]
    assert (file["verdict"], file["price_list"]["valid_from"]) == ("within", "2015-03-01")
    assert list(file["guide"]["facts"]) == ["supplier", "commodity", "customers", "valid_through"]


@pytest.mark.parametrize("names", [["."], ["*"], ["cennik.csv", "cennik.csv.guide.yaml", "navod.yml", "navod.json"]])
def test_a_guide_is_never_taken_for_a_list(names):
    write("cennik.csv.guide.yaml", FACTS)
    write("navod.yml", "set_aside:\n")
    write("navod.json", '{"$schema": "guide.json", "read_as": []}')
    ran = check(*names)
    assert (ran.status, [file["path"] for file in ran.json["files"]]) == (0, ["cennik.csv"])
    assert "not_read" not in ran.json


def test_a_list_with_a_guides_section_is_still_a_list():
    write("list.yaml", "facts: {}\ntariffs: {}\n")
    assert check("list.yaml").json["files"][0]["verdict"] == "invalid"


def test_a_guide_alone_is_no_pass_except_in_the_hook(monkeypatch):
    write("navod.yaml", FACTS)
    ran = check("navod.yaml")
    assert (ran.status, "--guide" in ran.err) == (2, True)
    assert check("*.yaml").status == 2
    monkeypatch.setenv("PRE_COMMIT", "1")
    assert check("navod.yaml").status == 0


def test_the_hook_leaves_out_a_sidecar():
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text(encoding="utf-8"))
    assert [bool(re.search(hook["exclude"], name)) for name in ("cennik.csv.guide.yaml", "cennik.yaml")] == [
        True,
        False,
    ]


def test_a_missing_guide_stops_the_command():
    assert check("cennik.csv", "--guide", "none.yaml") == (2, "", "cenostrop: no guide found at none.yaml\n")


@pytest.mark.parametrize("content", [FACTS + "read_as: 1\n", "\0\1", "#" * 2_000_000], ids=["value", "binary", "huge"])
def test_no_list_passes_under_a_faulty_guide(content):
    write("second.csv", TABLE)
    write("navod.yaml", content)
    ran = check("cennik.csv", "second.csv", "--guide", "navod.yaml")
    first, second = ran.json["files"]
    assert (ran.status, first["verdict"], second["verdict"]) == (1, "invalid", "invalid")
    assert [finding.get("path") for finding in first["findings"]] == ["navod.yaml", None]
    assert [finding["rule"] for finding in second["findings"]] == ["faulty-guide"]


def test_an_entry_that_matches_nothing_in_the_run_gets_one_warning_at_its_place():
    write("second.csv", TABLE.replace("Tarifa", "Sadzba"))
    write("navod.yaml", FACTS + "read_as:\n  - {text: Sadzba, as: tariff}\n  - {text: Položka, as: tariff}\n")
    ran = check(".", "--guide", "navod.yaml")
    first, second = ran.json["files"]
    (warning,) = first["findings"] + second["findings"]
    assert (warning["rule"], warning["path"], warning["line"]) == ("unused-guide-entry", "navod.yaml", 9)
    assert second["guide"]["used"] == [{"text": "Sadzba", "as": "tariff", "line": 1, "column": 1}]
    assert (ran.status, check(".", "--guide", "navod.yaml", "--strict").status) == (0, 1)


def test_the_report_has_the_hash_of_each_list_and_guide():
    Path("cennik.csv.guide.yaml").write_bytes(FACTS.replace("\n", "\r\n").encode("utf-16"))
    report = check("cennik.csv").json
    assert report["guide"] == {"path": "cennik.csv.guide.yaml", "sha256": sha256_of("cennik.csv.guide.yaml")}
    write("second.csv", TABLE + "\n")
    write("second.csv.guide.yaml", FACTS)
    report = check(".").json
    assert "guide" not in report
    assert [(file["sha256"], file["guide"]["sha256"]) for file in report["files"]] == [
        (sha256_of(name), sha256_of(f"{name}.guide.yaml")) for name in ("cennik.csv", "second.csv")
    ]


def test_a_list_that_is_saved_during_its_check_gets_no_report(monkeypatch):
    load = check_command.load_price_lists

    def load_and_save(*arguments):
        lists = load(*arguments)
        write("cennik.csv", TABLE.replace("0,0396", "0,0999"))
        return lists

    monkeypatch.setattr(check_command, "load_price_lists", load_and_save)
    ran = check("cennik.csv")
    assert (ran.status, ran.out, "changed while" in ran.err) == (2, "", True)


def test_a_fact_that_the_list_contradicts_is_traced_to_the_guide():
    write("cennik.csv", "Komodita;elektrina\n" + TABLE)
    write("cennik.csv.guide.yaml", FACTS)
    ran = run("check", "cennik.csv")
    assert (ran.status, "--commodity comes from commodity in cennik.csv.guide.yaml" in ran.out) == (1, True)
