"""A decision and a list, both made into PDF by a program that is not ours, give the right verdict."""

from decimal import Decimal

import pytest

from tests.imitations.office import by_calc, by_chromium, by_writer
from tests.imitations.papers import PAPERS, one_digit_higher
from tests.support.commands import run


@pytest.fixture(scope="module", params=["LibreOffice", "Chromium"])
def folder(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("papers")
    jobs = {}
    for name, papers in PAPERS.items():
        for kind, blocks, look, program in (
            ("decision", papers.decision, papers.decision_look, by_writer),
            ("within", papers.price_list, papers.list_look, by_calc if papers.is_sheet else by_writer),
            ("over", one_digit_higher(papers), papers.list_look, by_calc if papers.is_sheet else by_writer),
        ):
            program = by_chromium if request.param == "Chromium" else program
            jobs.setdefault(program, {})[folder / f"{name} {kind}.pdf"] = (blocks, look)
    for program, documents in jobs.items():
        for path, content in zip(documents, program(list(documents.values())), strict=True):
            path.write_bytes(content)
    return folder


def checked(folder, name, kind):
    ran = run("check", folder / f"{name} {kind}.pdf", "--decision", folder / f"{name} decision.pdf", "--format", "json")
    assert ran.out, ran.err
    (file,) = ran.json["files"]
    return ran, file


@pytest.mark.parametrize("name", PAPERS)
def test_a_list_at_the_maximums_is_within(folder, name):
    ran, file = checked(folder, name, "within")
    assert (ran.status, file["verdict"], file["findings"]) == (0, "within", [])
    written = {code: list(map(Decimal, prices)) for code, *prices in map(str.split, PAPERS[name].maximums.split(","))}
    read = {}
    for each in ran.json["decisions"][0]["maximums"]:
        read.setdefault(each["tariff"], []).append(Decimal(each["maximum"]))
    assert read == written
    assert list(file["price_list"]["tariffs"]) == list(written)


@pytest.mark.parametrize("name", PAPERS)
def test_one_digit_more_is_over(folder, name):
    ran, file = checked(folder, name, "over")
    # The price with VAT beside it no longer follows from it.
    rules = [each["rule"] for each in file["findings"] if each["rule"] != "gross-mismatch"]
    assert (ran.status, file["verdict"], rules) == (1, "over", ["over-maximum"])
