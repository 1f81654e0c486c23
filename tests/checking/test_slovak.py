"""Real runs of `check --lang sk` over faulty files."""

import html
import re
import subprocess
import sys
from datetime import date
from decimal import Decimal
from functools import cache
from xml.etree.ElementTree import fromstring

import pytest
import yaml

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say_count, speaking, translated
from site_builder._internal.reading.scalars import read_choice
from site_builder._internal.reading.values import yaml_nodes
from site_builder._internal.reading.vocabulary import VALUES
from tests.support import decisions
from tests.support.catalogues import ENERGY_ONE, OTHER_ICO, list_yaml, one_tariff
from tests.support.commands import run
from tests.support.documents import as_pdf
from tests.support.known_catalogue import known_catalogue
from tests.support.slovak import forms, translations
from tests.support.tables import FACTS, HEADER, WRITERS, delimited, xlsx

OVER = [*FACTS, HEADER, ["D2", Decimal("4.20"), Decimal("0.0401")]]
GROSS = [*HEADER, "Cena s DPH (EUR/kWh)"]
FAULTY = {
    **{f"nad.{suffix}": write(OVER) for suffix, write in WRITERS.items()},
    "nad.md": b"ICO: 31366937\n\n| Tarifa | Mesacna platba | Cena (EUR/kWh) |\n|-|-|-|\n| D2 | 4,20 | 0,0401 |\n",
    "hodnoty.xlsx": xlsx([*FACTS, GROSS, ["D1", "", "veľa", "0,1,2"], ["D2", "-1", "40 €/MWh", "0,1"], ["D9", 1, 0]]),
    "dph.csv": delimited([*FACTS, GROSS, ["D2", "4,15", "0,0396", "0,0500"], ["D2", "4,10", "0,0396", "0,0500"]]),
    "rozpor.csv": delimited([["Komodita", "elektrina"], ["Platnosť od", date(2015, 2, 1)], *OVER]),
    "bez-udajov.csv": delimited([*OVER[-2:], ["Ceny sú v centoch."], ["Príplatok za faktúru je 1,50 €."]]),
    "neznamy.csv": delimited([["IČO", "99000009"], *OVER[1:]]),
    "dva.xlsx": xlsx(OVER, [*FACTS[:2], ["Odberatelia", "malé podniky"], *OVER[3:]], [["Kontakty"], ["Bratislava"]]),
    "strop.yaml": list_yaml(one_tariff("0.09", code="2"), "2023-01-01", "2023-12-31", supplier="31366937").encode(),
    "rozsah.yaml": f"{ENERGY_ONE}covers: supply-and-network\ndecision: 0022/2023/P\n".encode(),
    "kluce.yaml": ENERGY_ONE.replace("gas", "voda").replace("unit:", "unti:").replace("01-01", "02-30").encode(),
    "zatvorka.json": b'{"supplier": [1, 2',
    "prazdny.yaml": b"",
    "hlboky.yaml": b"[" * 30 + b"]" * 30,
    "velky.csv": b"x" * 1_100_000,
    "poskodeny.xlsx": b"PK\x03\x04 nic",
    "poskodeny.pdf": b"%PDF-1.4 nic",
    "iny.docx": b"nic",
}
# What stays as it is: names of rules and options, commands, and the keys of a YAML file.
_CODE = rf"{'|'.join(rule.code for rule in Rule)}|--[a-z-]+|`[^`]*`|(?:prípustné kľúče|má to byť):? .*"


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in FAULTY.items():
        (tmp_path / name).write_bytes(content)


def words_in(text):
    return set(re.findall(r"\b[^\W\d]{2,}\b", text.lower()))


@cache
def english_words():
    english, slovak = (" ".join(" ".join(forms(entry[n])) for entry in translations()) for n in (0, 2))
    return (words_in(english) - words_in(re.sub(r"\{\w+\}", "", slovak))) | {"household", "supply", "energy"}


def assert_slovak(text):
    # The lines to paste into a guide have its keys, and a path has its own words.
    text = re.sub(r"(?m)\b(?:facts|read_as|set_aside):(?:\n  .*)+|\S+\.yaml\b", "", text)
    text = re.sub(rf"{re.escape(str(known_catalogue()))}|Cenostrop [0-9.]+|ENERGY ONE|nad\.[a-z.]+|{_CODE}", "", text)
    for line in text.splitlines():
        assert not words_in(line) & english_words() - {"maximum", "text"}, line
        assert not re.search(r"[0-9]\.[0-9]|[0-9]{4}-[0-9]{2}-[0-9]{2}", re.sub("„.*?“", "", line)), line


def slovak(*arguments):
    return run("check", *arguments, "--lang", "sk")


def messages(*arguments):
    files = slovak(*arguments, "--format", "json").json["files"]
    return [finding["message"] for file in files for finding in file["findings"]]


def without_keys(text):
    return re.sub(r"\b(?:commodity|valid_from|unit)\b", "", text)


@pytest.mark.parametrize("name", FAULTY)
def test_each_faulty_file_is_reported_in_slovak(name):
    ran = slovak(name)
    assert ran.status == run("check", name).status
    assert messages(name)
    assert_slovak(without_keys(ran.out) if name == "kluce.yaml" else ran.out)


def test_every_format_of_report_is_in_slovak(tmp_path, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(summary := tmp_path / "suhrn"))
    names = [name for name in FAULTY if name != "kluce.yaml"]
    github, junit, page = (slovak(*names, "--format", each).out for each in ("github", "junit", "html"))
    assert "::error file=nad.csv,line=7,col=4,title=over-maximum::" in github
    assert '<html lang="sk">' in page
    for text in (
        re.sub(r"(?m)^::(?:error|warning) .*?::", "", github).replace("%0A", "\n"),
        re.sub(r"<[^>]*>|\\", "", summary.read_text(encoding="utf-8")),
        "\n".join(f"{each.text or ''} {each.get('message', '')}" for each in fromstring(junit).iter()),
        html.unescape(re.sub(r"(?s)<style>.*</style>|<[^>]*>", " ", page)),
    ):
        assert "0,0401" in text
        assert_slovak(text)


def test_json_differs_only_in_its_messages():
    reports = [run("check", *FAULTY, "--format", "json", "--lang", language).json for language in ("en", "sk")]
    said = [[found.pop("message") for file in report["files"] for found in file["findings"]] for report in reports]
    for report, words in zip(reports, said, strict=True):
        for file in report["files"]:
            # A document's place is in words.
            placed = [each for key in ("findings", "set_aside", "questions") for each in file.get(key, ())]
            words += [each.pop("cell") for each in placed if " " in each.get("cell", "")]
            words += [aside.pop("why") for aside in file.get("set_aside", ()) if "why" in aside]
            for question in file.get("questions", ()):
                words.append(question.pop("text"))
                for answer in question["answers"]:
                    del answer["label"]
                    words += [entry.pop("why") for entry in answer["guide"].get("set_aside", ())]
    assert reports[0] == reports[1]
    assert set(said[0]).isdisjoint(said[1])


def test_a_price_over_its_maximum():
    assert messages("nad.csv")[0] == (
        "D2 – mesačná platba je 4,20 EUR/mesiac, čo je o 0,05 viac ako maximálna cena 4,15 "
        "podľa rozhodnutia 0005/2015/P (1. 1. 2015 až 31. 12. 2016)"
    )


def test_a_table_has_words_where_yaml_has_keys(tmp_path):
    (tmp_path / "a.yaml").write_text(ENERGY_ONE.replace("4.15", ""))
    assert messages("a.yaml") == ["D2 monthly_fee: hodnota chýba"]
    assert "D1 – mesačná platba: hodnota chýba" in messages("hodnoty.xlsx")
    assert "D1 – cena za energiu s DPH: „0,1,2“ nie je číslo; napíšte ho v tvare 0,0533" in messages("hodnoty.xlsx")


def test_a_workbooks_number_is_quoted_with_a_comma_and_a_typed_one_as_it_was_typed(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(xlsx([*FACTS, HEADER, ["D2", -4.15, "0.03.96"]]))
    (tmp_path / "a.csv").write_bytes(delimited([*FACTS, HEADER, ["D2", "-4.15", "0,0396"]]))
    assert re.findall("„(.*?)“", " ".join(messages("a.xlsx", "a.csv"))) == ["-4,15", "0.03.96", "-4.15"]


def test_files_that_are_checked_in_parallel_are_reported_in_slovak(tmp_path):
    for number in range(100):
        (tmp_path / f"{number}.json").touch()
    assert messages("[0-9]*.json") == ["súbor je prázdny"] * 100


def test_electricity_has_a_sadzba_and_gas_a_tarifa(tmp_path):
    (tmp_path / "r.txt").write_text(decisions.BASE, encoding="utf-8")
    unknown = one_tariff("0.1", "1", "X9")
    (tmp_path / "e.yaml").write_text(
        list_yaml(unknown, "2026-01-01", "2026-12-31", supplier=OTHER_ICO, commodity="electricity")
    )
    (tmp_path / "p.yaml").write_text(ENERGY_ONE.replace("D2", "X9"))
    assert "(elektrina pre domácnosti) neobsahuje sadzbu X9" in messages("e.yaml", "--decision", "r.txt")[0]
    assert "(plyn pre domácnosti) neobsahuje tarifu X9" in messages("p.yaml")[0]
    page = slovak("e.yaml", "--decision", "r.txt", "--format", "html").out
    assert page.count("<th>Sadzba</th>") == 2
    assert "<th>Tarifa</th>" in slovak("p.yaml", "--format", "html").out
    assert_slovak(slovak("e.yaml", "--decision", "r.txt").out)


@pytest.mark.parametrize(
    "text",
    [
        decisions.BASE,
        decisions.BASE.replace("112,4810", "1124810").replace("Odôvodnenie:", "").replace("IČO 99 000 016", ""),
        decisions.BASE.replace("zraniteľným odberateľom", "dodávateľom poslednej inštancie"),
        "Zápisnica z porady",
    ],
    ids=["another supplier's", "in doubt", "last resort", "no decision"],
)
def test_a_decision_is_refused_in_slovak(tmp_path, text):
    (tmp_path / "r.pdf").write_bytes(as_pdf(text))
    ran = slovak("nad.csv", "--decision", "r.pdf")
    assert ran.status == 2
    assert_slovak(ran.err.replace("cenostrop import", ""))


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["nikde.csv"],
        ["nad.csv", "--valid-from", "zajtra"],
        ["nad.csv", "--supplier"],
        ["nad.csv", "--format", "doc"],
        ["nad.csv", "--nic"],
        ["nad.csv", "--catalogue", "."],
        ["nad.csv", "--decision", "nikde.pdf"],
        ["nad.xlsx", "--sheet", "Iný"],
    ],
)
def test_a_command_that_cannot_run_says_why_in_slovak(arguments):
    ran = slovak(*arguments)
    assert ran.status == 2
    assert not ran.err.startswith("usage")
    assert_slovak(ran.err.splitlines()[-1].replace("cenostrop check", "").replace("FILE", ""))
    assert "usage: " in run("check").err


def test_a_broken_catalogue_is_reported_in_slovak(fictional):
    fictional.write("taxes.yaml", "vat: [\n")
    ran = slovak("nad.csv", "--catalogue", "catalogue")
    assert ran.status == 2
    assert_slovak(ran.err)


def test_a_name_that_is_spelt_like_a_term_stays():
    assert slovak("gas").err == "cenostrop: nenašiel sa žiadny cenník: gas\n"


@pytest.mark.parametrize("loader", [yaml.BaseLoader, yaml_nodes._Loader])
@pytest.mark.parametrize(
    "text",
    [
        *("a: b: c", "a: - b", "a: ? b", "a: 1\nb\nc: 2", "a:\n  b: 1\n c: 2", "- a\nb: 1", "a: b\n\tc: d", "a: ]"),
        *('a: "b', 'a: "\\q"', "a: {b: 1", "a: [b", "a: [,]", "a: |x\n b", "a: * b", "a: & b", "a: !x!y b", "a: @b"),
        *("{a: 1} b", "%YAML 2.0\n---\na: 1", "%YAML x\n---\na: 1"),
    ],
)
def test_what_pyyaml_says_is_given_in_slovak(tmp_path, monkeypatch, text, loader):
    monkeypatch.setattr(yaml_nodes, "_Loader", loader)
    (tmp_path / "a.yaml").write_text(text)
    (message,) = messages("a.yaml")
    assert not re.search(r"\b(?:found|expected|while|not)\b", message)
    assert_slovak(message)


def test_each_slovak_choice_that_is_offered_is_accepted():
    with speaking("sk"):
        for kind, choices in VALUES.items():
            assert [read_choice(translated(choice), kind) for choice in choices] == list(choices)


@pytest.mark.parametrize(("count", "words"), [(0, "0 chýb"), (1, "1 chyba"), (4, "4 chyby"), (22, "22 chýb")])
def test_counts(count, words):
    with speaking("sk"):
        assert say_count("{count} error", "{count} errors", count) == words


def test_english_does_not_import_babel():
    script = "import sys, site_builder.cli as cli; cli.main(['check', 'nad.xlsx']); sys.exit('babel' in sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (ran.returncode, "OVER a maximum" in ran.stdout) == (0, True)
