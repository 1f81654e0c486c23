"""The work on a chain of amendments is in step with its length. Steps are counted, since a busy clock would lie."""

import re

import pytest

from site_builder._internal.model.decision import Schedule
from tests.support.catalogues import list_yaml, one_tariff, partial
from tests.support.chains import BASE, SHAPES, write_chain
from tests.support.sites import build, words_of

LENGTH = 120


@pytest.fixture
def steps(monkeypatch):
    """Fails the test once amendments have been applied more than ten times each."""
    applied, amended_by = [], Schedule.amended_by

    def counted(schedule, change):
        applied.append(change)
        if len(applied) > 10 * LENGTH:
            pytest.fail("the work grows faster than the chain")
        return amended_by(schedule, change)

    monkeypatch.setattr(Schedule, "amended_by", counted)
    return applied


@pytest.mark.parametrize("shape", SHAPES)
def test_validate_and_check(fictional, check, steps, shape):
    write_chain(fictional, LENGTH, shape)
    assert fictional.validate().status == 0
    for price, verdict in (("0.04120", "within"), ("0.04121", "over")):
        steps.clear()
        assert check(list_yaml(one_tariff(price), "2020-11-01", "2020-11-30"), *fictional.option).verdict == verdict
        assert len(steps) >= LENGTH


def test_build(fictional, steps, tmp_path):
    write_chain(fictional, LENGTH // 2, "each-on-the-last")
    site = build(fictional.root, tmp_path / "site")
    assert {"0.04059", "0.04060"} <= set(re.findall(r"0\.\d+", words_of(site, "en/decisions/0061-2020-P")))


def test_a_raised_maximum_ends_with_its_amendment_past_the_end_of_the_base_too(fictional, check):
    fictional.decision()
    for serial, first, last, code in ((2, "01-01", "12-31", "D1"), (3, "03-01", "03-31", "D2")):
        terms = {"amends": BASE, "issued": f"2020-12-0{serial}", "schedules": [partial({code: {"energy": "0.09"}})]}
        fictional.decision(f"000{serial}/2021/P", f"2021-{first}", f"2021-{last}", **terms)
    lists = [list_yaml(one_tariff("0.09"), day, day) for day in ("2021-02-28", "2021-03-31", "2021-04-01")]
    assert [check(each, *fictional.option).verdict for each in lists] == ["over", "within", "over"]
