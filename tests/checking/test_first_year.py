"""A decision for a regulatory period's first year may hold for the whole period: 2023 is the first of 2023–2027."""

import pytest

from tests.support.catalogues import list_yaml
from tests.support.commands import run

SENTENCE = "Decision 0001/2023/P is for the first year of a regulatory period, so it may hold through 2027-12-31"


@pytest.fixture
def said(fictional, tmp_path):
    def checking(first, last, today="2026-06-15"):
        (tmp_path / "list.yaml").write_text(list_yaml(None, first, last), encoding="utf-8")
        return run("check", tmp_path / "list.yaml", "--today", today, *fictional.option)

    return checking


def test_it_is_said_wherever_the_end_is_shown_and_verifies_nothing(fictional, said, tmp_path):
    fictional.decision("0001/2023/P", "2023-01-01", "2023-12-31")
    assert SENTENCE in said("2023-01-01", "2023-12-31", today="2023-12-01").out
    assert SENTENCE in said("2023-01-01", None).out
    after = said("2025-01-01", "2025-12-31")
    assert (after.status, SENTENCE in after.out) == (3, True)
    assert "first year" not in said("2028-01-01", "2028-12-31").out
    template = run("template", "0001/2023/P", "--out", tmp_path / "new.yaml", *fictional.option)
    assert SENTENCE in template.out + template.err


@pytest.mark.parametrize(
    "spans",
    [
        [("2024-01-01", "2024-12-31")],
        [("2023-01-01", "2023-06-30")],
        [("2023-01-01", "2023-12-31"), ("2026-01-01", "2026-12-31")],
    ],
    ids=["another year", "a part of the year", "a later decision is held"],
)
def test_it_is_said_of_no_other_decision(fictional, said, spans):
    for first, last in spans:
        fictional.decision(f"0001/{first[:4]}/P", first, last)
    ran = said("2025-01-01", "2025-12-31")
    assert (ran.status, "first year" in ran.out) == (3, False)
