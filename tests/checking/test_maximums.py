import pytest

from tests.support.catalogues import ENERGY_ONE, OTHER_ICO, TWO_BANDS, list_yaml, one_tariff, schedule


def test_a_price_over_its_maximum_is_reported_in_full(check):
    checked = check(ENERGY_ONE.replace("0.0396", "0.0397"))
    assert (checked.status, checked.verdict) == (1, "over")
    assert checked.findings == [
        {
            "rule": "over-maximum", "severity": "error", "line": 9, "column": 13, "tariff": "D2", "field": "energy",
            "price": "0.0397", "unit": "EUR/kWh", "maximum": "0.0396", "excess": "0.0001", "decision": "0005/2015/P",
            "message": "D2 energy is 0.0397 EUR/kWh, 0.0001 above the maximum of 0.0396 in decision 0005/2015/P "
            "(2015-01-01 to 2016-12-31)",
        }
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("unit", "price", "verdict"),
    [
        ("kWh", "0.0396", "within"),
        ("kWh", "0.03960000000000000001", "over"),
        ("kWh", "0.03960000000000000000000000001", "over"),
        ("MWh", "39.6", "within"),
        ("MWh", "39.6000000000000000000000000001", "over"),
    ],
)
def test_comparison_is_exact_in_either_unit(check, unit, price, verdict):
    assert check(ENERGY_ONE.replace("kWh", unit).replace("0.0396", price)).verdict == verdict


def test_one_run_reports_every_finding(check):
    more = "  D1: {monthly_fee: .nan, energy: 0.9}\n  D9: {monthly_fee: 1, energy: 0.01}\ncolour: red\n"
    checked = check(ENERGY_ONE.replace("4.15", "4.16") + more)
    assert checked.rules == ["over-maximum", "bad-value", "over-maximum", "unknown-tariff", "unknown-key"]
    assert "allowed: D1, D2, D3, D4" in checked.only("unknown-tariff")["message"]


def test_an_uncapped_tariff_is_allowed_but_alone_verifies_nothing(check):
    assert check(ENERGY_ONE + "  D4: {monthly_fee: 99, energy: 0.9}\n").verdict == "within"
    assert check(ENERGY_ONE.replace("D2", "D4")).verdict == "unverified"


def test_replaced_tariffs_are_held_to_their_successor_and_zero_is_a_maximum(check):
    tariffs = one_tariff("41.5221", "0", "DMP1") | one_tariff("41.5221", "0.01", "DMP2")
    daifel = list_yaml(
        tariffs, supplier="46195165", commodity="electricity", customers="small-business", unit="EUR/MWh"
    )
    finding = check(daifel).only("over-maximum")
    assert (finding["tariff"], finding["field"], finding["maximum"]) == ("DMP2", "monthly_fee", "0.0000")


def test_an_alias_is_the_same_tariff(check):
    def checked(tariffs):
        return check(list_yaml(tariffs, "2023-01-01", None, supplier="31366937"))

    assert checked(one_tariff("0.1060", "1.50", "TO2")).verdict == "over"
    assert "702" in checked(one_tariff("0.02", "1", "702") | one_tariff("0.02", "1", "2")).only("duplicate")["message"]


def test_a_price_in_the_wrong_unit_is_suspected(check):
    daifel = list_yaml(one_tariff("0.099", "0", "DD1"), supplier="46195165", commodity="electricity", unit="EUR/MWh")
    assert "probably a price per kWh" in check(daifel).only("implausible-unit")["message"]
    assert (check(daifel).status, check(daifel, "--strict").status) == (0, 1)


@pytest.mark.parametrize(
    ("code", "energy", "rules"),
    [
        ("DD3", {"VT": "0.1371", "NT": "0.0885"}, []),
        ("DD3", {"VT": "0.0885", "NT": "0.1371"}, ["over-maximum"]),
        ("DD3", "0.0885", []),
        ("DD3", "0.0886", ["over-maximum"]),
        ("DD3", {"VT": "0.1"}, ["price-parts"]),
        ("DD3", {"VT": "0.1", "NT": "0.01", "XT": "0.9"}, ["price-parts"]),
        ("DD1", {"VT": "0.1137", "NT": "0.1137"}, []),
        ("DD1", {"VT": "0.01", "NT": "0.1138"}, ["over-maximum"]),
        ("DD1", None, ["price-parts"]),
        ("DMP9", None, []),
        ("DMP9", "0.01", ["price-parts"]),
    ],
)
def test_single_and_banded_prices_meet_single_and_banded_maximums(check, fictional, code, energy, rules):
    fictional.decision(
        "0001/2020/E", tariffs=TWO_BANDS | one_tariff("0.1137", code="DD1") | {"DMP9": {"monthly_fee": "1"}}
    )
    tariff = {"monthly_fee": "1"} | ({"energy": energy} if energy else {})
    assert check(list_yaml({code: tariff}, commodity="electricity"), *fictional.option).rules == rules


def test_a_list_is_held_to_each_decision_on_its_own_days(check, fictional):
    fictional.decision()
    fictional.decision(
        "0002/2020/P",
        "2020-07-01",
        "2020-09-30",
        tariffs=one_tariff("0.0300"),
        amends="0001/2020/P",
        issued="2020-06-01",
    )
    finding = check(list_yaml(), *fictional.option).only("over-maximum")
    assert (finding["decision"], "2020-07-01 to 2020-09-30" in finding["message"]) == ("0002/2020/P", True)
    assert check(list_yaml(last="2020-06-30"), *fictional.option).verdict == "within"
    assert check(list_yaml(first="2020-10-01"), *fictional.option).verdict == "within"
    assert check(list_yaml(last=None), *fictional.option).verdict == "over"


def test_the_later_issued_amendment_wins_and_only_for_the_customers_it_names(check, fictional):
    fictional.decision(schedules=[schedule(customers=["household", "small-business"])])
    fictional.decision(
        "0002/2020/P", "2020-03-01", tariffs=one_tariff("0.03"), amends="0001/2020/P", issued="2020-05-01"
    )
    fictional.decision(
        "0003/2020/P", "2020-06-01", tariffs=one_tariff("0.09"), amends="0001/2020/P", issued="2020-04-01"
    )
    assert check(list_yaml(first="2020-08-01"), *fictional.option).only("over-maximum")["decision"] == "0002/2020/P"
    assert check(list_yaml(customers="small-business"), *fictional.option).verdict == "within"


def test_the_catalogue_selects_the_maximums_whatever_the_list_claims(check):
    claims = "decision: 0022/2023/P\n$schema: http://localhost:1/lenient.json\n"
    assert check(claims + ENERGY_ONE.replace("0.0396", "0.1")).rules == ["wrong-decision", "over-maximum"]
    assert check("decision: 0067/2022/P\n" + ENERGY_ONE).rules == ["wrong-decision"]


def test_a_list_may_cite_what_its_decision_amends(check):
    ksp = list_yaml(
        one_tariff("0.0253", "1.10", "2"),
        "2022-01-01",
        None,
        supplier="35847689",
        customers="small-business",
        decision="0017/2017/P",
    )
    assert check(ksp).findings == []


@pytest.mark.parametrize(
    "changes",
    [{"first": "2019-12-31"}, {"last": "2021-01-01"}, {"supplier": OTHER_ICO}, {"covers": "supply-and-network"}],
)
def test_a_list_that_no_decision_rules_is_unverified_never_passed(check, fictional, changes):
    fictional.decision()
    checked = check(list_yaml(**changes), *fictional.option)
    assert (checked.status, checked.verdict) == (3, "unverified")
    assert check(list_yaml(**changes), *fictional.option, "--allow-unverified", "--strict").status == 0


def test_allowing_unverified_days_excuses_no_price(check):
    over = ENERGY_ONE.replace("0.0396", "0.05")
    assert check("valid_through: 2018-01-01\n" + over, "--allow-unverified").status == 1
    assert check("covers: supply\n" + over, "--allow-unverified").status == 1


def test_with_no_decision_a_list_must_give_its_end_and_what_it_covers(check):
    assert check(list_yaml(last=None, covers=None)).rules.count("missing-key") == 2
