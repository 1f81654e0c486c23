"""Decisions that are each laid out on their own: drafted exactly, or marked for what the format cannot hold."""

import json
from functools import cache

import pytest
import yaml

from tests.imitations.office import Look, by_writer
from tests.imitations.printing import as_text
from tests.imitations.samples import SAMPLES, summary_of
from tests.support.commands import run
from tests.support.paths import ROOT

CASES = ROOT.parent / "shared" / "cases"


@cache
def printed():
    return dict(zip(SAMPLES, by_writer([(sample.blocks, Look()) for sample in SAMPLES.values()]), strict=True))


@pytest.mark.parametrize("form", ["text", "writer"])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_is_exact_and_verifies_or_is_marked(draft, tmp_path, name, form):
    blocks, summary, mark = SAMPLES[name]
    drafted = draft(as_text(blocks) if form == "text" else printed()[name])
    if mark:
        assert mark in " ".join(line.partition("# REVIEW")[2] for line in drafted.marks)
        return
    assert (drafted.marks, summary_of(drafted.data)) == ([], summary)
    (tmp_path / "draft.yaml").write_text(drafted.text)
    ran = run("verify", tmp_path / "draft.yaml", "--source", tmp_path / "document.txt")
    assert (ran.status, "left out" in ran.out) == (0, False), ran.out


@pytest.mark.parametrize("ending", ["docx", "odt"])
def test_a_decision_is_read_from_the_word_processors_own_file(draft, ending):
    names = ["articles with titles on their own lines", "a fee for each lamp in a footnote"]
    exact, marked = (
        draft(each, name=f"a.{ending}") for each in by_writer([(SAMPLES[n].blocks, Look()) for n in names], ending)
    )
    assert (exact.marks, summary_of(exact.data)) == ([], SAMPLES[names[0]].summary)
    assert "svietidlo" in " ".join(marked.marks)


@pytest.mark.skipif(not CASES.is_dir(), reason="the cases are not beside this clone")
def test_the_layouts_that_were_once_misdrafted(draft):
    assert draft((CASES / "decisions/description-column.txt").read_text(), "--write").status == 0
    expected = {
        "fee-per-10-w.txt": "10 W",
        "dynamic-margin.txt": "margin over the market price",
        "whole-article.txt": "also has DD2",
        "prices-by-area.txt": "network area",
        "little-tables.txt": "household: DD2 1.45 107.3319; DD4 1.45 119.6042/87.2758",
        "group-in-part-title.txt": "household: 1 1.45 0.0532; 2 1.45 0.0449 "
        "& small-business: 1 1.45 0.0578; 2 1.45 0.0497",
        "table-by-letter.txt": "small-business: 1 1.45 0.0574; 2 1.45 0.0495 & household: 1 1.45 0.0539; 2 1.45 0.0452",
        "needless-mark.txt": "household: 1 1.45 0.0536 ..2138; 2 1.45 0.0451 2138..18173",
    }
    for case in json.loads((CASES / "misdrafted/cases.json").read_text()):
        drafted, right = draft((CASES / "misdrafted" / case["file"]).read_text()), expected[case["file"]]
        assert right in (" ".join(drafted.marks) or summary_of(yaml.load(drafted.text, yaml.BaseLoader)))
        assert "partial:" not in drafted.text.replace("add partial:", "")
