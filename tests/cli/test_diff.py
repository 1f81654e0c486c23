import pytest

from tests.support.catalogues import GAS_TARIFFS, OTHER_ICO, one_tariff, schedule
from tests.support.commands import run
from tests.support.repositories import commit_all


@pytest.fixture
def diff(fictional):
    fictional.decision()
    fictional.price_list("stary")
    fictional.price_list("novy", first="2021-01-01", last="2021-12-31")
    commit_all(fictional.root.parent)

    def describe():
        ran = run("diff", "HEAD", *fictional.option)
        assert ran.status == 0, ran.err
        return ran.out

    return describe


def with_d2(energy):
    return GAS_TARIFFS | one_tariff(energy, annual_kwh={"above": 2000})


def test_comments_and_spellings_change_nothing(diff, fictional):
    fictional.decision(tariffs=with_d2("0,04"))
    assert diff().endswith("No changes.\n")


def test_a_new_decision_is_set_against_the_one_before(diff, fictional):
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", tariffs=with_d2("0.0500"))
    out = diff()
    assert "### Added: decision 0001/2021/P, Vzorová energia" in out
    assert "| D2 | energy | EUR/kWh | 0.0400 | 0.0500 | +25.0 % |" in out
    # (48 + 10000 × 0.04) × 1.2 and (48 + 10000 × 0.05) × 1.2
    assert ", 10000 kWh | 537.60 | 657.60 | +22.3 % |" in out
    assert "list novy: now **verified** (was unverified)" in out
    assert "Correction" not in out


def test_an_edited_price_is_a_correction_and_may_put_a_list_over(diff, fictional):
    fictional.decision(tariffs=with_d2("0.0300"))
    out = diff()
    assert "### Correction: decision 0001/2020/P" in out
    assert "| 0.0400 | 0.0300 | -25.0 % |" in out
    assert "list stary: now **over the maximum** (was verified)" in out
    assert "| D1 |" not in out


def test_renaming_a_list_does_not_hide_a_correction(diff, fictional):
    (fictional.root / "suppliers/vzor/price-lists/stary.yaml").unlink()
    fictional.price_list("iny", one_tariff("0.0390"))
    assert "### Correction: list iny" in diff()


def test_a_removal_and_a_file_that_only_looks_removed(diff, fictional):
    file = fictional.write("suppliers/vzor/decisions/0001-2020-P.yaml", "[")
    assert ("Files with errors" in diff(), "Removed" in diff()) == (True, False)
    file.unlink()
    assert "### Removed: decision 0001/2020/P" in diff()
    assert "list stary: now **unverified**" in diff()


def test_changes_beside_the_prices(diff, fictional):
    fictional.decision(last="2021-06-30", schedules=[schedule(part_month="days-of-year")])
    fictional.supplier("iny", OTHER_ICO, "<img> [x](y) | @all")
    fictional.write("taxes.yaml", (fictional.root / "taxes.yaml").read_text().replace("3.27", "3.28"))
    out = diff()
    assert "period: 2020-01-01 to 2020-12-31 → 2020-01-01 to 2021-06-30" in out
    assert "part_month: days-of-month → days-of-year" in out
    assert r"Added: &lt;img&gt; \[x\](y) \| &#64;all" in out
    assert "3.27 → 3.28" in out


@pytest.mark.parametrize("revision", ["nowhere", "--output=x"])
def test_an_unknown_revision_cannot_run(diff, fictional, revision):
    ran = run("diff", *fictional.option, "--", revision)
    assert (ran.status, ran.out) == (2, "")
