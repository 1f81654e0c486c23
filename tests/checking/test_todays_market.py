"""Aid, the four customer groups, dynamic tariffs, lists with no end, and networks."""

from datetime import date

import pytest

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from tests.support.catalogues import ENERGY_ONE, TWO_BANDS, list_yaml, network_tariffs, one_tariff, partial, schedule
from tests.support.commands import run

GROUPS = ["household", "social-services", "apartment-building"]
DD2 = one_tariff("0.1200", "1.60", "DD2")
DD9 = one_tariff("0.1400", "1.50", "DD9", dynamic=True)
D2 = {"serves": ["DD2"], "monthly_fee": "4", "distribution": "0.013"}


@pytest.fixture
def in_2026(fictional, check):
    approved = [schedule(DD2 | TWO_BANDS | DD9, customers=GROUPS)]
    fictional.decision("0001/2026/E", "2026-01-01", "2026-12-31", schedules=approved)

    def checked(tariffs, **changes):
        text = list_yaml(tariffs, "2026-01-01", "2026-12-31", commodity="electricity", **changes)
        return check(text, *fictional.option)

    return checked


@pytest.mark.parametrize(
    ("energy", "aid", "verdict", "rules"),
    [
        ("0.1200", None, "within", []),
        ("0.08876", True, "within", []),
        ("0.08877", True, "within", ["government-cap"]),
        ("0.1201", True, "over", ["over-maximum", "government-cap"]),
    ],
)
def test_a_list_with_aid_is_held_to_the_maximum_and_warned_of_above_it_less_the_aid(
    in_2026, energy, aid, verdict, rules
):
    checked = in_2026(one_tariff(energy, "1.60", "DD2"), aid=aid)
    assert (checked.verdict, checked.rules) == (verdict, rules)


def test_the_aid_comes_off_each_band_and_each_days_own_maximum(fictional, in_2026):
    lower = [partial({"DD3": {"energy": {"NT": "0.0800"}}})]
    fictional.decision("0002/2026/E", "2026-07-01", "2026-12-31", amends="0001/2026/E", schedules=lower)
    finding = in_2026(one_tariff({"VT": "105.86", "NT": "57.26"}, "1.50", "DD3"), aid=True, unit="EUR/MWh")
    message = finding.only("government-cap")["message"]
    for said in ("energy NT", "above 48.76,", "2026-07-01 to 2026-12-31", "353/2025 (second-hand)"):
        assert said in message


@pytest.mark.parametrize("customers", GROUPS[1:])
def test_the_two_further_groups_have_caps_and_no_aid(in_2026, customers):
    assert [each["cap"] for each in in_2026(DD2, customers=customers).findings] == ["1.5", "0.08876"]
    assert in_2026(one_tariff("0.05", "1", "DD2"), customers=customers, aid=True).rules == ["conflict"]


@pytest.mark.parametrize(
    ("tariffs", "verdict"),
    [
        ({"DD9": {"monthly_fee": "1.50"}}, "within"),
        ({"DD9": {"monthly_fee": "1.51"}}, "over"),
        (one_tariff("0.1401", "1.50", "DD9"), "over"),
        ({"DD2": {"monthly_fee": "1.50", "dynamic": True}}, "invalid"),
    ],
)
def test_only_the_decision_lets_a_dynamic_tariff_give_its_fee_alone(in_2026, tariffs, verdict):
    assert in_2026(tariffs).verdict == verdict


def lists_in(fictional):
    return OpenCatalogue(fictional.root, date(2026, 6, 15)).whole().price_lists


def test_a_listed_tariff_is_dynamic_by_its_decision_or_as_a_dd9_with_no_price(fictional):
    fictional.decision(tariffs=one_tariff("0.05", code="X", dynamic=True))
    fictional.price_list("a", one_tariff("0.04", code="X"))
    fictional.price_list("b", {code: {"monthly_fee": "1"} for code in ("DD9", "DMP9")}, commodity="electricity")
    assert [tariff.dynamic for each in lists_in(fictional) for tariff in each.tariffs] == [True, True, False]


@pytest.mark.parametrize(
    ("today", "later_maximum", "verdict"),
    [
        ("2020-12-31", None, "within"),
        ("2021-01-01", None, "unverified"),
        ("2020-06-01", "0.0400", "within"),
        ("2020-06-01", "0.0399", "over"),
    ],
)
def test_an_open_list_is_held_through_today_and_every_decision(fictional, check, today, later_maximum, verdict):
    fictional.decision()
    if later_maximum:
        fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", tariffs=one_tariff(later_maximum))
    assert check(list_yaml(last="open"), *fictional.option, "--today", today).verdict == verdict
    assert (
        check(list_yaml(last=None), *fictional.option, "--today", today, "--valid-through", "open").verdict == verdict
    )


def test_in_the_catalogue_an_open_list_ends_when_the_next_of_its_kind_starts(fictional):
    fictional.price_list("plyn-2024", first="2024-01-01", last="open")
    fictional.price_list("plyn-2025", first="2025-01-01", last="open")
    fictional.price_list("pomoc", first="2026-01-01", last="open", aid=True)
    ends = [(str(each.period.last), each.open_ended) for each in lists_in(fictional)]
    assert ends == [("2024-12-31", False), ("2026-06-15", True), ("2026-06-15", True)]
    assert "list-overlap" not in fictional.validate().rules


@pytest.mark.parametrize(
    ("more", "today", "is_warned"),
    [("", "2016-12-31", False), ("", "2017-01-01", True), ("valid_through: 2016-12-31\n", "2017-01-01", False)],
)
def test_a_list_with_no_last_day_is_warned_of_once_its_decision_has_ended(tmp_path, more, today, is_warned):
    (tmp_path / "list.yaml").write_text(ENERGY_ONE + more)
    ran = run("check", tmp_path / "list.yaml", "--today", today)
    assert (ran.status, "list-ended" in ran.out) == (0, is_warned)


def test_a_code_like_the_decisions_gets_a_hint_that_shows_no_misreading(check):
    def message(code):
        text = list_yaml(one_tariff("0.02", "1", code), "2023-01-01", "2023-12-31", supplier="31366937")
        return check(text).only("unknown-tariff")["message"]

    assert "If D2 is its 2, write 2, or add D2 to its aliases" in message("D2")
    assert message("D7").endswith("allowed: 2, 3")


@pytest.mark.parametrize(
    ("tariffs", "changes", "rules"),
    [
        ({"D2": D2}, {}, []),
        ({"D2": {"distribution": "0.013"}}, {}, ["missing-key"]),
        ({"D2": {"monthly_fee": "4"}}, {}, ["missing-key"]),
        ({"D2": D2 | {"losses": "-1"}}, {}, ["bad-value"]),
        ({"D2": D2 | {"distribution": {"VT": "13", "NT": "5"}}}, {}, ["implausible-unit"]),
        ({"D2": D2, "D3": D2}, {}, ["overlap"]),
        ({"D2": D2}, {"first": "2023-12-31"}, ["overlap"]),
        ({"D2": D2}, {"first": "2025-01-01"}, ["date-order"]),
        ({"D2": None}, {}, ["bad-value"]),
    ],
)
def test_validate_on_a_networks_tariffs(fictional, tariffs, changes, rules):
    days = {"first": "2024-01-01", "last": "2024-12-31"}
    fictional.write("networks/zsd/tariffs/new.yaml", network_tariffs(tariffs, **days | changes))
    assert fictional.validate().rules == rules


@pytest.mark.parametrize("file", ["networks/new/tariffs/README.md", "networks/zsd/2024.yaml", "networks/zsd.yaml"])
def test_nothing_among_the_networks_is_skipped_in_silence(fictional, file):
    fictional.write(file, "name: x\n")
    assert fictional.validate().rules == ["catalogue-layout"]


def test_check_reads_no_network(fictional, check):
    fictional.decision()
    fictional.write("networks/zsd/network.yaml", "[")
    assert (check(list_yaml(), *fictional.option).verdict, fictional.validate().status) == ("within", 1)
