"""What the page check-list/ asks of Python, without a browser."""

import pytest

from site_builder._internal.commands.browser import reply_to
from tests.imitations.scoring import imitation
from tests.support.catalogues import ENERGY_ONE
from tests.support.commands import TODAY
from tests.support.documents import as_pdf, as_scan, gas_decision
from tests.support.known_catalogue import known_catalogue
from tests.support.tables import FACTS, HEADER, delimited

TABLE = "Tarifa\tMesačná platba\tCena (€/kWh)\nD2\t4,15\t0,0396\n"
DECISION = gas_decision({"D2": {"monthly_fee": "4.00", "energy": "0.0400"}})
SUPPLIER = {"facts": {"supplier": "31366937"}}
NAMELESS = delimited([*FACTS[1:], HEADER, ["D2", "4,15", "0,0396"]])


def ask(task, files, **more):
    contents = {name: each.encode() if isinstance(each, str) else each for name, each in files.items()}
    request = {"task": task, "language": "en", "today": TODAY, "action": "a/b", "catalogue": "site", **more}
    return reply_to(known_catalogue(), request, contents)


def checked(files, answers=()):
    roles = {name: found["role"] for name, found in ask("sort", files).items()}
    given = [{"file": name, "label": "yes", "guide": fragment} for name, fragment in answers]
    return ask("check", files, roles=roles, answers=given)


def verdicts(result):
    return [each["verdict"] for file in result["files"] for each in file["lists"]]


KINDS = {
    "rozhodnutie.yaml": (ENERGY_ONE, "list"),
    "broken.yaml": (ENERGY_ONE + "  - [", "list"),
    "list.json": ('{"supplier": "31366937", "tariffs": {}}', "list"),
    "cennik.yaml": ("number: 0001/2026/P\nsupplier: 1\nschedules:\n  - tariffs: {}\n", "decision"),
    "repeal.yaml": ("number: 0001/2026/P\nrepeals: [0002/2025/P]\n", "decision"),
    "answers.yml": ("set_aside:\n  - {text: a, why: b}\n", "guide"),
    "misspelt.yaml": ("facts: {supplier: 1}\nread-as: [\n", "guide"),
    "both.yaml": (ENERGY_ONE + "facts: {}\n", None),
    "neither.yaml": ("name: a\n", None),
    "cennik.txt": (DECISION, "decision"),
    "citing.txt": ("Cenník plynu\nÚrad vydal rozhodnutie 0005/2015/P a rozhodol o cenách.\n" + TABLE, "list"),
    "citing.pdf": (as_pdf("Ceny plynu\nSchválené rozhodnutím 0005/2015/P\n" + TABLE), "list"),
    "titled.txt": ("Rozhodnutie\n" + TABLE, None),
    "damaged.pdf": (b"%PDF-1.4 and no more", "list"),
}


@pytest.mark.parametrize("name", KINDS)
def test_a_file_is_told_by_its_content(name):
    content, role = KINDS[name]
    assert ask("sort", {name: content}) == {name: {"role": role, "is_scan": False}}


@pytest.mark.parametrize(("form", "ending"), [("text", "txt"), ("markdown", "md"), ("pdf", "pdf")])
def test_imitations_of_decisions_are_decisions(form, ending):
    found = ask("sort", {f"{seed}.{ending}": imitation(seed, form)[1] for seed in range(12)})
    assert [name for name, each in found.items() if each["role"] != "decision"] == []


def test_a_scan_and_a_photograph_are_known_for_such():
    found = ask("sort", {"a.pdf": as_scan(as_pdf(DECISION)), "b.JPG": b"\xff\xd8"})
    assert [each["is_scan"] for each in found.values()] == [True, True]


def test_an_answer_about_one_list_is_not_taken_for_another():
    result = checked({"a.csv": NAMELESS, "b.csv": NAMELESS}, [("b.csv", SUPPLIER)])
    assert verdicts(result) == ["invalid", "within"]
    assert [guide["name"] for guide in result["guides"]] == ["b.csv.guide.yaml"]


def test_an_answer_is_added_to_the_guide_that_was_brought():
    result = checked({"a.csv": NAMELESS, "ours.yaml": "# Ours\nfacts:\n  unit: EUR/kWh\n"}, [("a.csv", SUPPLIER)])
    assert verdicts(result) == ["within"]
    assert result["guides"] == [
        {"name": "ours.yaml", "text": '# Ours\nfacts:\n  unit: EUR/kWh\n  supplier: "31366937"\n'}
    ]


def test_an_answer_that_contradicts_the_guide_gives_no_verdict():
    files = {"a.csv": NAMELESS, "ours.yaml": "set_aside: [{text: Tarifa, why: no price}]\n"}
    result = checked(files, [("a.csv", {"read_as": [{"text": "Tarifa", "as": "tariff"}]})])
    assert result["refusal"][0] == 'the answer "yes" does not fit the guide'


def test_of_two_guides_for_one_list_neither_is_chosen():
    result = checked({"a.csv": NAMELESS, "one.yaml": "facts: {}", "two.yaml": "facts: {}"})
    assert result == {"refusal": ["choose one guide, or name each after its list, such as a.csv.guide.yaml"]}


def test_a_files_name_is_no_expression_in_the_workflow():
    result = checked({"${{ github.token }}.yaml": ENERGY_ONE})
    assert "files: \"${{ '${{' }} github.token }}.yaml\"" in result["workflow"]
