import pytest

from tests.support.catalogues import ENERGY_ONE, list_yaml, one_tariff


@pytest.mark.parametrize(
    ("first", "last", "gross", "rules"),
    [
        ("2025-01-01", "2025-12-31", {"monthly_fee": "1.79"}, []),
        ("2025-01-01", "2025-12-31", {"monthly_fee": "1.785"}, []),
        ("2025-01-01", "2025-12-31", {"monthly_fee": "1.80"}, ["gross-mismatch"]),
        ("2025-01-01", "2025-12-31", {"monthly_fee": "1.78"}, ["gross-mismatch"]),
        ("2025-01-01", "2025-12-31", {"monthly_fee": "2"}, ["gross-mismatch"]),
        ("2025-01-01", "2025-12-31", {"energy": "0.1353"}, []),
        ("2025-01-01", "2025-12-31", {"energy": "0.135303"}, []),
        ("2025-01-01", "2025-12-31", {"energy": "0.14"}, ["gross-mismatch"]),
        ("2025-01-01", "2025-12-31", {"energy": {"VT": "0.1353"}}, ["price-parts"]),
        ("2024-01-01", "2024-12-31", {"monthly_fee": "1.80"}, []),
        ("2024-07-01", "2025-06-30", {"monthly_fee": "1.80"}, ["gross-mismatch"]),
        ("2024-07-01", "2025-06-30", {"monthly_fee": "1.79"}, ["gross-uncertain"]),
        ("2010-01-01", "2010-12-31", {"monthly_fee": "1.79"}, ["gross-uncertain"]),
    ],
)
def test_gross_is_net_plus_the_vat_of_the_day(check, first, last, gross, rules):
    checked = check(list_yaml(one_tariff("0.1137", "1.50", with_vat=gross), first, last, commodity="electricity"))
    assert [rule for rule in checked.rules if rule != "unverified"] == rules


@pytest.mark.parametrize(
    ("second", "rules"),
    [
        ({"above": 2000}, []),
        ({"above": 1999}, ["band-order"]),
        ({"through": 9000}, ["band-order"]),
        ({"above": 5000, "through": 3000}, ["band-order"]),
        ({"above": 2001}, ["band-gap"]),
    ],
)
def test_bands_follow_one_another(check, fictional, second, rules):
    fictional.decision()
    tariffs = one_tariff("0.04", "1", "D1", annual_kwh={"through": 2000}) | one_tariff("0.04", annual_kwh=second)
    assert check(list_yaml(tariffs), *fictional.option).rules == rules


def test_dates_out_of_order(check):
    assert check("valid_through: 2014-12-31\n" + ENERGY_ONE).rules == ["date-order"]


def test_an_ico_that_fails_its_check_is_a_warning(check):
    assert check(list_yaml(supplier="31366938")).only("ico-check")["severity"] == "warning"


def test_a_government_cap_is_a_warning_that_cites_its_regulation(check):
    def energy_one(price):
        return check(
            list_yaml(
                one_tariff(price, "1.50", "2"), "2023-01-01", None, supplier="31366937", customers="small-business"
            )
        )

    assert energy_one("0.099").findings == []
    assert energy_one("0.0991").status == 0
    assert "Regulation 19/2023, § 5" in energy_one("0.0991").only("government-cap")["message"]


def test_the_household_cap_is_a_multiple_of_the_suppliers_own_maximum(check, fictional):
    fictional.decision("0001/2022/P", "2022-01-01", "2022-12-31", tariffs=one_tariff("0.0200"))
    fictional.decision("0001/2024/P", "2024-01-01", "2024-12-31", tariffs=one_tariff("0.0900"))
    checked = check(list_yaml(one_tariff("0.0231", "1.51"), "2024-01-01", None), *fictional.option)
    assert {f["field"]: f["cap"] for f in checked.findings} == {"energy": "0.023", "monthly_fee": "1.5"}


def test_a_later_lower_maximum_is_announced(check, fictional):
    fictional.decision()
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", tariffs=one_tariff("0.0399"))
    finding = check(list_yaml(), *fictional.option).only("lower-maximum-ahead")
    assert (finding["decision"], finding["maximum"]) == ("0001/2021/P", "0.0399")
    assert check(list_yaml(one_tariff("0.0399")), *fictional.option).findings == []


@pytest.mark.parametrize(
    ("today", "warned"), [("2016-10-31", False), ("2016-11-01", True), ("2016-12-31", True), ("2017-01-01", False)]
)
def test_a_decision_about_to_end_is_announced(check, today, warned):
    assert check(ENERGY_ONE, "--today", today).rules == ["decision-ending"] * warned
