import pytest

from tests.support.catalogues import GAS_TARIFFS, OTHER_ICO, network_tariffs, one_tariff, partial, schedule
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


def test_a_partial_amendment_shows_only_what_it_changes(diff, fictional):
    changed = [partial({"D2": {"energy": "0.0500"}})]
    fictional.decision("0002/2020/P", "2020-07-01", amends="0001/2020/P", issued="2020-06-01", schedules=changed)
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", amends="0001/2020/P", schedules=None)
    fictional.decision("0002/2021/P", "2021-07-01", None, repeals=["0001/2020/P"], schedules=None)
    out = diff()
    assert "| D2 | energy | EUR/kWh | 0.0400 | 0.0500 | +25.0 % |" in out
    assert ("| D1 |" in out, "Correction" in out) == (False, False)
    for said in ("extends 0001/2020/P", "No price changes.", "From 2021-07-01; repeals 0001/2020/P"):
        assert said in out


def test_an_edited_network_tariff_shows_what_it_does_to_the_whole_bill(diff, fictional):
    fictional.price_list(
        "prud", one_tariff("0.0833", "1.50", "DD2"), "2023-01-01", "2023-12-31", commodity="electricity"
    )
    held = fictional.root / "networks/zsd/tariffs/households-2023.yaml"
    fictional.write("networks/zsd/tariffs/renamed.yaml", held.read_text().replace("4.5807", "5.5807"))
    held.unlink()
    out = diff()
    assert "### Correction: network tariffs, Západoslovenská" in out
    # A euro a month with 20 % VAT is 14.40 a year, on the network's (54.97 + 29.55 + 26.05) × 1.2 and on the whole.
    assert "2272 kWh, D2 | 132.68 | 147.08 | +10.9 % |" in out
    assert "(second-hand) | 450.83 | 465.23 | +3.2 % |" in out
    assert "Removed" not in out


def test_a_networks_next_year_is_set_against_the_last_without_any_supplier(diff, fictional):
    tariffs = {
        "D2": {"serves": ["DD2"], "monthly_fee": "5", "distribution": "25"},
        "D3": {"serves": ["DD3"], "per_ampere": "0.1", "distribution": "10"},
    }
    fictional.write(
        "networks/zsd/tariffs/2024.yaml", network_tariffs(tariffs, "2024-01-01", "2024-12-31", unit="EUR/MWh")
    )
    (fictional.root / "networks/zsd/tariffs/businesses-2026.yaml").unlink()
    out = diff()
    assert "| D2 | distribution | EUR/MWh | 13.005 | 25 | +92.2 % |" in out
    # (60 + 56.80) × 1.2, and (75 A × 0.1 × 12 + 11) × 1.2
    assert "2272 kWh, D2 | 132.68 | 140.16 | +5.6 % |" in out
    assert "1100 kWh, D3 at 3x25 A | – | 121.20 | – |" in out
    assert ("### Removed: network tariffs" in out, "Correction" in out, "Whole" in out) == (True, False, False)


def summary_of(out):
    return out.split("\n### ")[1].removeprefix("Summary\n")


def test_it_opens_with_the_counts_and_the_warnings_that_are_new(diff, fictional):
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", tariffs=with_d2("0.4000"))
    (fictional.root / "suppliers/vzor/price-lists/stary.yaml").unlink()
    summary = summary_of(diff())
    for said in (
        "- Decisions: 1 added.\n- Price lists: 1 removed.\n",
        "Of the 1 added, 0 name their source's hash and 0 a person's check.",
        "**Look twice:** suppliers/vzor/decisions/0001-2021-P.yaml:",
        "D2 energy is 0.4000 EUR/kWh, about 10 times the 0.0400 EUR/kWh of",
    ):
        assert said in summary
    commit_all(fictional.root.parent)
    fictional.supplier(address="Vzorová 1")
    assert summary_of(diff()) == "\n- Suppliers: 1.\n"


def test_next_years_lower_maximum_is_no_doubt_about_this_years_list(diff, fictional):
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31")
    fictional.decision("0001/2022/P", "2022-01-01", "2022-12-31", tariffs=with_d2("0.0390"))
    assert "lower-maximum-ahead" in fictional.validate("--today", "2021-12-01").rules
    assert "Look twice" not in run("diff", "HEAD", *fictional.option, "--today", "2021-12-01").out


def test_an_edited_price_asks_for_a_correction_and_a_new_check(diff, fictional):
    checked = {"on": "2020-01-05", "by": "vzor"}
    fictional.decision(checked=checked)
    assert "- checked: none → on 2020-01-05 by vzor" in diff()
    commit_all(fictional.root.parent)
    fictional.decision(tariffs=with_d2("0.0410"), checked=checked)
    assert ("no entry under `corrections`" in diff(), "Renew it or delete it" in diff()) == (True, True)
    fictional.decision(tariffs=with_d2("0.0410"), checked=checked, corrections=[{"on": "2020-02-01", "note": "D2"}])
    assert ("Look twice" in diff(), "corrections: none → on 2020-02-01 (D2)" in diff()) == (False, True)


def test_what_happens_to_a_supplier_is_shown_and_a_lost_address_is_asked_for(diff, fictional):
    (fictional.root / "suppliers/vzor").rename(fictional.root / "suppliers/novy")
    assert "Add vzor to `former_slugs`" in summary_of(diff())
    fictional.supplier("novy", former_slugs=["vzor"], ceased="2021-06-30", successor={"name": "Iný"})
    assert "former_slugs: none → vzor; ceased: none → 2021-06-30; successor: none → Iný" in diff().replace("\\", "")
    assert "Look twice" not in diff()
