"""The energy aid has no last year: where its amount is not held, it is unknown."""

import pytest

from tests.support.catalogues import dump, list_yaml, one_tariff
from tests.support.commands import quote, run
from tests.support.repositories import commit_all

AID_OF_2026 = {
    "commodities": ["electricity"],
    "customers": "household",
    "only_with_aid": True,
    "valid_from": "2026-01-01",
    "valid_through": "2026-12-31",
    "below_maximum": "30",
    "unit": "EUR/MWh",
    "source": {"title": "Vzor"},
}
YEAR_2027 = ("2027-01-01", "2027-12-31")


def with_caps(fictional, *caps):
    fictional.write("government-caps.yaml", dump({"caps": list(caps)}))
    fictional.decision("0001/2026/E", "2026-01-01", "2028-12-31", tariffs=one_tariff("0.10", "1", "DD2"))
    return fictional


@pytest.fixture(params=[[AID_OF_2026], []], ids=["aid that ends with 2026", "no word of aid"])
def stored(request, fictional):
    return with_caps(fictional, *request.param)


def power_list(price, *days, **more):
    return list_yaml(one_tariff(price, "1", "DD2"), *days, commodity="electricity", **more)


def test_a_list_with_aid_is_not_passed_at_the_full_price(stored, check):
    checked = check(power_list("0.10", *YEAR_2027, aid=True), *stored.option)
    assert checked.verdict == "unverified"
    assert "not known from 2027-01-01 to 2027-12-31" in checked.only("unverified")["message"]
    assert check(power_list("0.10", *YEAR_2027), *stored.option).verdict == "within"
    assert check(power_list("0.11", *YEAR_2027, aid=True), *stored.option).verdict == "over"


def test_nor_under_the_suppliers_own_decision(stored, check, tmp_path):
    held = stored.root / "suppliers/vzor/decisions/0001-2026-E.yaml"
    own = held.rename(tmp_path / held.name)
    checked = check(power_list("0.10", *YEAR_2027, aid=True), *stored.option, "--decision", own)
    assert "energy aid" in checked.only("unverified")["message"]


def test_only_the_days_with_no_amount_are_unverified(fictional, check):
    with_caps(fictional, AID_OF_2026, AID_OF_2026 | {"valid_from": "2027-07-01", "valid_through": "2028-12-31"})
    assert check(power_list("0.07", "2026-01-01", "2026-12-31", aid=True), *fictional.option).verdict == "within"
    checked = check(power_list("0.07", "2026-01-01", "2028-12-31", aid=True), *fictional.option)
    assert "from 2027-01-01 to 2027-06-30" in checked.only("unverified")["message"]


@pytest.mark.parametrize(
    ("first", "today", "verdict"),
    [
        ("2026-01-01", "2026-06-15", "within"),
        ("2026-01-01", "2026-12-25", "unverified"),
        ("2026-01-01", "2027-01-02", "unverified"),
        ("2027-01-01", "2026-06-15", "unverified"),
    ],
)
def test_an_open_list_is_unverified_once_the_unknown_days_are_near(fictional, check, first, today, verdict):
    with_caps(fictional, AID_OF_2026)
    assert check(power_list("0.07", first, "open", aid=True), *fictional.option, "--today", today).verdict == verdict


def test_aid_that_is_known_only_to_exist_verifies_no_list(fictional, check):
    fictional.decision("0001/2026/P", "2026-01-01", "2026-12-31")
    assert check(list_yaml(None, "2026-01-01", "2026-12-31", aid=True), *fictional.option).verdict == "unverified"


@pytest.mark.parametrize("days", [YEAR_2027, ("2026-07-01", "2027-06-30")])
def test_what_is_paid_with_aid_is_unknown(stored, days):
    (aided,) = quote("electricity household", 1000, *days, "--aid", *stored.option)["offers"]
    (other,) = quote("electricity household", 1000, *days, *stored.option)["offers"]
    assert aided["paid_total"] is None
    assert other["paid_total"] == other["total"] == aided["total"]
    asked = ("--commodity", "electricity", "--customers", "household", "--kwh", 1000, "--aid")
    text = run("quote", *asked, "--from", days[0], "--through", days[1], *stored.option).out
    assert "The energy aid is unknown" in text
    assert "2199" not in text


def test_a_template_with_aid_stops_where_the_amount_does(fictional, tmp_path):
    with_caps(fictional, AID_OF_2026)
    ran = run("template", "0001/2026/E", "--aid", "--out", tmp_path / "list.yaml", *fictional.option)
    assert "2026-01-01 to 2026-12-31" in ran.out + ran.err
    assert "the aid after the list's last day is unknown" in ran.out + ran.err


def test_a_reviewer_is_told_of_unknown_aid_until_its_amount_is_added(fictional):
    with_caps(fictional, AID_OF_2026)
    commit_all(fictional.root.parent)
    fictional.write("suppliers/vzor/price-lists/aided.yaml", power_list("0.10", *YEAR_2027, aid=True))
    assert "The amount of aid is unknown" in run("diff", "HEAD", *fictional.option).out
    with_caps(fictional, AID_OF_2026, AID_OF_2026 | {"valid_from": "2027-01-01", "valid_through": "2027-12-31"})
    out = run("diff", "HEAD", *fictional.option).out
    assert (out.count("government cap for"), "unknown" in out) == (1, False)
