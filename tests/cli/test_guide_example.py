"""The example in docs/guide.md, and the way from its list to a pass, with the reader's own questions."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from site_builder._internal.reading.guides.answers import merged
from site_builder.api import Cenostrop
from tests.support.commands import TODAY, Keyboard, run
from tests.support.known_catalogue import known_catalogue
from tests.support.paths import ROOT

BLOCKS = dict(re.findall(r"```(csv|yaml)\n(.*?)```", (ROOT / "docs/guide.md").read_text(encoding="utf-8"), re.DOTALL))
LIST, GUIDE = Path("cennik.csv"), Path("cennik.csv.guide.yaml")


@pytest.fixture(autouse=True)
def _beside_the_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    LIST.write_text(BLOCKS["csv"], encoding="utf-8")


def checked(*options):
    (file,) = run("check", LIST, "--format", "json", *options).json["files"]
    return file


def verdict_with_a_higher_surcharge():
    LIST.write_text(BLOCKS["csv"].replace("0,002", "0,003"), encoding="utf-8")
    return checked()["verdict"]


def test_the_documented_guide_passes_its_list_and_still_catches_a_rise():
    assert checked()["questions"]
    GUIDE.write_text(BLOCKS["yaml"], encoding="utf-8")
    file = checked()
    assert (file["verdict"], file["findings"]) == ("within", [])
    assert file["price_list"]["tariffs"] == {"D2": {"monthly_fee": "4.15", "energy": "0.0370"}}
    assert verdict_with_a_higher_surcharge() == "over"


def test_the_api_takes_a_guide_and_gives_the_questions():
    Path("ours.yaml").write_text(BLOCKS["yaml"], encoding="utf-8")
    cenostrop = Cenostrop(known_catalogue())
    assert "Zložka A" in cenostrop.check(LIST).questions[0].question.text
    report = cenostrop.check(LIST, guide="ours.yaml")
    assert (report.exit_status, report.questions, list(report.sha256)) == (0, [], ["cennik.csv", "ours.yaml"])


PLAIN = "Cenník plynu pre domácnosti od 1. 1. 2015 do 31. 12. 2015\nTarifa;Zložka A;Zložka B (€/kWh)\nD2;4,15;0,0396\n"


def test_a_program_can_merge_the_answers_of_the_json_report():
    LIST.write_text(PLAIN, encoding="utf-8")
    guide = {}
    for _ in range(3):
        for question in checked().get("questions", ())[:1]:
            typed = {"facts": {"supplier": "31366937"}}
            guide = merged(guide, typed if "fact" in question else question["answers"][0]["guide"])
            GUIDE.write_text(yaml.safe_dump(guide), encoding="utf-8")
    assert checked()["verdict"] == "within"


def test_a_long_sentence_is_shown_whole_before_it_is_answered_for(monkeypatch):
    note = "Zákazníkom, ktorí sú s nami už dlhé roky a platia vždy načas, patrí každý mesiac aj 5 € od nás."
    LIST.write_text(PLAIN.replace("Zložka A;Zložka B", "Mesačná platba;Cena") + note, encoding="utf-8")
    monkeypatch.setattr("sys.stdin", Keyboard("q\n"))
    assert note in run("check", LIST, "--ask", "--supplier", "31366937").err


def test_a_list_with_only_gross_prices_says_that_the_net_ones_were_worked_out():
    gross = "Tarifa;Mesačná platba s DPH;Cena s DPH (€/kWh)\nD2;4,80;0,0456\n"
    LIST.write_text(PLAIN.splitlines(keepends=True)[0] + gross, encoding="utf-8")
    assert checked("--supplier", "31366937")["net_derived"] is True
    assert "only prices with VAT" in run("check", LIST, "--supplier", "31366937", "--format", "html").out


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")
def test_on_a_real_terminal_the_questions_stay_out_of_the_json():
    LIST.write_text(PLAIN, encoding="utf-8")
    keyboard, terminal = os.openpty()
    options = ["--ask", "--format", "json", "--supplier", "31366937", "--today", TODAY]
    command = [sys.executable, "-m", "site_builder", "check", LIST, *options, "--catalogue", known_catalogue()]
    os.write(keyboard, b"1\n1\nq\n")
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, stdin=terminal, stdout=subprocess.PIPE, stderr=terminal, env=environment, timeout=60)
    screen = os.read(keyboard, 10_000).decode()
    os.close(terminal)
    os.close(keyboard)
    assert (done.returncode, json.loads(done.stdout)["files"][0]["verdict"]) == (0, "within")
    assert ("Zložka A" in screen, "Zložka A" in GUIDE.read_text(encoding="utf-8")) == (True, True)
