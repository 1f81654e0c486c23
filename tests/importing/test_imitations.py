"""A small sample of what `python -m tests.imitations` measures."""

import pytest

from tests.imitations.scoring import CLERKS, TRAPPED, score, scores


@pytest.mark.parametrize(
    ("form", "seeds"),
    [
        ("pdf", [*range(25), 100, 112, 187, 1005, 1189]),
        ("text", range(25, 35)),
        ("markdown", range(35, 45)),
        ("text", range(CLERKS, CLERKS + 40)),
    ],
)
def test_a_decision_with_a_text_layer_needs_no_edit(form, seeds):
    assert {seed: edits for seed in seeds if (edits := score(seed, form).edits)} == {}


@pytest.mark.parametrize("seed", [1106, 1393])
def test_a_table_that_is_not_understood_leaves_no_wrong_price_unmarked(seed):
    assert score(seed, "pdf").unmarked == []


def test_the_score_notices_a_wrong_price_with_no_mark(monkeypatch):
    from tests.imitations import scoring

    facts, content = scoring.imitation(14, "text")
    monkeypatch.setattr(scoring, "imitation", lambda *_: (facts, content.replace(b"67,4266", b"67,4267")))
    scored = score(14, "text")
    assert (scored.prices - scored.right_prices, len(scored.unmarked)) == (1, 1)


@pytest.mark.parametrize("form", ["writer", "chromium"])
def test_a_decision_that_another_program_printed_needs_no_edit(form):
    assert {seed: scored.edits for seed, scored in scores(range(12), form) if scored.edits} == {}


def test_a_sentence_that_changes_the_prices_is_marked():
    assert [seed for seed in range(TRAPPED, TRAPPED + 16) if not score(seed, "text").edits] == []
