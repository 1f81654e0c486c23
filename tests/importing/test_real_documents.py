"""The regulator's own documents against the catalogue. They are not part of the repository."""

import pytest
import yaml

from tests.support.commands import run
from tests.support.documents import as_pdf, without_accents, wrapped
from tests.support.paths import REAL_CATALOGUE, ROOT

DOCUMENTS = ROOT.parent / "shared" / "documents"
pytestmark = pytest.mark.skipif(not DOCUMENTS.is_dir(), reason="the source documents are not beside this clone")

# Each document, its file in the catalogue, and the keys that it does not state or states unclearly.
SAMPLES = {
    "decision-0005-2015-P.txt": ("energy-one/decisions/0005-2015-P.yaml", []),
    "decision-0066-2017-E.txt": ("daifel-finance/decisions/0066-2017-E.yaml", []),
    "decision-0067-2022-P.txt": ("ksp/decisions/0067-2022-P.yaml", []),
    "decision-0022-2023-P.txt": ("energy-one/decisions/0022-2023-P.yaml", ['"2"', '"3"', '"2"']),
}
ZSE_LIST = "suppliers/zse-energia/price-lists/gas-small-business-2015.yaml"
FORMS = {"text": lambda text: text, "wrapped": lambda text: wrapped(without_accents(text), 61), "pdf": as_pdf}


def figures(value, left_out):
    if isinstance(value, dict):
        return {key: figures(each, left_out) for key, each in value.items() if key not in left_out}
    return [figures(each, left_out) for each in value] if isinstance(value, list) else value


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", SAMPLES)
def test_the_draft_has_the_catalogues_figures_or_marks_them(draft, name, form):
    file, marked = SAMPLES[name]
    drafted = draft(FORMS[form]((DOCUMENTS / name).read_text().replace("\f", "")))
    assert [mark.split(":")[0].strip() for mark in drafted.marks] == marked, drafted.marks
    assert drafted.status == bool(marked)
    left_out = {"source", "note", "conditions", "clause", "clauses", "name", "aliases", *marked}
    left_out |= {"doubt", "misreadings", "recommended"}
    left_out = left_out - {'"2"', '"3"'} | ({"annual_kwh"} if "2023" in name else set())
    held = yaml.load((REAL_CATALOGUE / "suppliers" / file).read_text(), yaml.BaseLoader)
    assert figures(drafted.data, left_out) == figures(held, left_out)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", SAMPLES)
def test_the_catalogues_decisions_verify(tmp_path, name, form):
    content = FORMS[form]((DOCUMENTS / name).read_text().replace("\f", ""))
    (tmp_path / "source").write_bytes(content if isinstance(content, bytes) else content.encode())
    ran = run(
        "verify", REAL_CATALOGUE / "suppliers" / SAMPLES[name][0], "--source", tmp_path / "source", "--format", "json"
    )
    assert ([each for each in ran.json["figures"] if not each["found"]], ran.json["left_out"], ran.status) == (
        [],
        [],
        0,
    )
    assert {each["key"][-2] for each in ran.json["from_elsewhere"]} == ({"annual_kwh"} if "2023" in name else set())


def test_the_price_list_is_drafted_and_verifies_but_for_the_last_day_that_it_does_not_state(draft):
    source, file = DOCUMENTS / "price-list-zse-gas-2015.txt", REAL_CATALOGUE / ZSE_LIST
    left_out = {"clause", "recommended"}
    held = yaml.load(file.read_text(), yaml.BaseLoader)["tariffs"]
    assert draft(source.read_text()).data["tariffs"] == figures(held, left_out)
    ran = run("verify", file, "--source", source, "--format", "json")
    assert [each["name"] for each in ran.json["figures"] if not each["found"]] == ["valid_through"]
