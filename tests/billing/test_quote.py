"""cases.json is shared with the browser's tests. Expected amounts are worked out from the prices."""

import json
from pathlib import Path

import pytest

from tests.support.catalogues import GAS_TARIFFS, TWO_BANDS, one_tariff, schedule
from tests.support.commands import quote, run

CASES = json.loads((Path(__file__).parent / "cases.json").read_text())
YEAR_2020 = ("2020-01-01", "2020-12-31")


def amounts(offer):
    return [line["amount"] for line in offer["lines"]]


def offers_of(result, supplier):
    return [offer for offer in result["offers"] if offer["supplier"] == supplier]


def reasons(result):
    return [each["code"] for each in result["left_out"]]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_shared_case(case):
    options = [f"--{name}={value}" for name, value in case["ask"].items()]
    (offer,) = offers_of(run("quote", *options, "--format", "json").json, case["supplier"])
    assert amounts(offer) == case["lines"]
    assert [offer[key] for key in ("tariff", "net", "vat", "total")] == [
        case[key] for key in ("tariff", "net", "vat", "total")
    ]
    assert f"{case['total']}  Total" in run("quote", *options).out


@pytest.mark.parametrize(
    ("kwh", "tariffs"), [("0", ["D1"]), ("2110", ["D1"]), ("2110.5", ["D2"]), ("68575", ["D3"]), ("68575.01", [])]
)
def test_band_edges(kwh, tariffs):
    result = quote("gas household", kwh, "2016-01-01", "2016-12-31")
    assert [offer["tariff"] for offer in offers_of(result, "31366937")] == tariffs
    assert any("Above 68575 kWh" in each["reason"] for each in result["left_out"]) == (not tariffs)


@pytest.mark.parametrize(
    ("day", "priced"), [("2014-12-31", 0), ("2015-01-01", 1), ("2016-12-31", 1), ("2017-01-01", 0)]
)
def test_a_decision_prices_its_own_days_alone(day, priced):
    assert len(offers_of(quote("gas household", 10, day, day), "31366937")) == priced


def test_twelve_months_count_as_a_year_though_they_have_366_days():
    def tariff(last):
        return offers_of(quote("gas household", 2111, "2015-06-15", last), "31366937")[0]["tariff"]

    assert (tariff("2016-06-14"), tariff("2016-06-15")) == ("D2", "D1")


def test_an_unknown_levy_is_named_and_never_zero():
    offer = offers_of(quote("electricity household", 2500, "2014-01-01", "2014-12-31"), "46113177")[0]
    assert (offer["complete"], offer["unknown"], len(offer["lines"])) == (False, ["Nuclear fund levy"], 2)


def test_a_customer_too_large_for_the_prices_is_left_out():
    result = quote("electricity small-business", 30001, "2019-01-01", "2019-12-31")
    assert (offers_of(result, "46195165"), "not-eligible" in reasons(result)) == ([], True)


@pytest.mark.parametrize(("customers", "capped"), [("household", "500.74"), ("small-business", "1706.98")])
def test_the_total_under_a_government_cap(customers, capped):
    # Households: (18 + 14000 × 1.15 × 0.0248) × 1.2. Businesses: (18 + 14 × 99 + 18.48) × 1.2.
    (offer,) = offers_of(quote(f"gas {customers}", 14000, "2023-01-01", "2023-12-31"), "31366937")
    assert offer["capped_total"] == capped


def test_each_stretch_has_its_own_vat(fictional):
    fictional.decision("0001/2024/E", "2024-01-01", "2025-12-31", tariffs=one_tariff("0.1000", "1.50", "DD1"))
    (offer,) = quote("electricity household", 620, "2024-12-01", "2025-01-31", *fictional.option)["offers"]
    assert amounts(offer) == ["1.50", "31.00", "1.01"] * 2
    assert [(line["percent"], line["amount"]) for line in offer["vat_lines"]] == [("20", "6.70"), ("19", "6.37")]
    assert offer["total"] == "80.09"


@pytest.mark.parametrize(("rule", "fee"), [("days-of-month", "100.00"), ("days-of-year", "95.08")])
def test_part_month_rules_and_a_list_follows_its_decision(fictional, rule, fee):
    fictional.decision(schedules=[schedule(one_tariff("0.04", "100"), part_month=rule)])
    fictional.price_list("a", one_tariff("0.04", "100"), part_month="days-of-month")
    (offer,) = quote("gas household", 0, "2020-02-01", "2020-02-29", *fictional.option)["offers"]
    assert (offer["basis"], amounts(offer)[0]) == ("price-list", fee)


@pytest.mark.parametrize(
    ("later", "lines"), [("0.0400", ["48.00", "146.40"]), ("0.0500", ["24.00", "72.80", "24.00", "92.00"])]
)
def test_the_period_splits_only_where_a_price_changes(fictional, later, lines):
    fictional.decision()
    fictional.decision(
        "0002/2020/P",
        "2020-07-01",
        tariffs=GAS_TARIFFS | one_tariff(later, annual_kwh={"above": 2000}),
        amends="0001/2020/P",
    )
    assert amounts(quote("gas household", 3660, *YEAR_2020, *fictional.option)["offers"][0]) == lines


def test_no_price_stands_in_for_another(fictional):
    fictional.decision()
    fictional.price_list("a", one_tariff("0.01"), last="2020-06-30")
    (offer,) = quote("gas household", 5000, *YEAR_2020, *fictional.option)["offers"]
    assert (offer["basis"], offer["net"]) == ("approved-maximum", "248.00")
    assert reasons(quote("gas household", 100, "2020-01-01", "2020-06-30", *fictional.option)) == ["no-tariff"]


def test_each_named_list_is_an_offer_and_continues_in_its_successor(fictional):
    for name, prices in {"Eko": ("0.01", "0.03"), "Klasik": ("0.02", "0.04")}.items():
        for year, price in zip((2021, 2022), prices, strict=True):
            fictional.price_list(
                f"{name}-{year}", one_tariff(price, "0"), f"{year}-01-01", f"{year}-12-31", name=f"{name} {year}"
            )
    offers = quote("gas household", 2000, "2021-01-01", "2022-12-31", *fictional.option)["offers"]
    assert [(offer["sources"], offer["net"], offer["verified"]) for offer in offers] == [
        (["eko-2021", "eko-2022"], "40.00", False),
        (["klasik-2021", "klasik-2022"], "60.00", False),
    ]


def test_offers_that_cover_different_things_are_ranked_apart(fictional):
    for name, price, covers in (("a", "0.09", "supply"), ("b", "0.05", "supply-and-network"), ("c", "0.01", "supply")):
        fictional.price_list(name, one_tariff(price, "0"), name=name, covers=covers)
    offers = quote("gas household", 100, *YEAR_2020, "--network-kwh", "0.01", *fictional.option)["offers"]
    assert [(offer["covers"], offer["net"]) for offer in offers] == [
        ("supply", "2.00"),
        ("supply", "10.00"),
        ("supply-and-network", "5.00"),
    ]


def test_above_the_last_band_the_rate_comes_from_the_suppliers_own_list(fictional):
    tariffs = one_tariff("0.04", annual_kwh={"through": 9000})
    fictional.decision(schedules=[schedule(tariffs, uncapped=["D4"], overflow={"above": 9000, "tariff": "D4"})])
    named = ("gas household", 10000, *YEAR_2020, "--tariff", "D2", *fictional.option)
    assert reasons(quote(*named)) == ["overflow"]
    fictional.price_list("a", one_tariff("0.04") | {"D4": {"monthly_fee": "9"}})
    assert reasons(quote(*named)) == ["overflow"]
    fictional.price_list("a", one_tariff("0.04") | one_tariff("0.05", "9", "D4"))
    assert amounts(quote(*named)["offers"][0]) == ["48.00", "500.00"]
    assert [offer["tariff"] for offer in quote("gas household", 10, *YEAR_2020, *fictional.option)["offers"]] == ["D2"]


def test_tariffs_that_cannot_price_a_consumption_are_left_out(fictional):
    odd = {"DMP9": {"monthly_fee": "1"}} | one_tariff({"T1": "0.1", "T2": "0.2", "T3": "0.3"}, code="DD9")
    fictional.decision("0001/2020/E", tariffs=TWO_BANDS | odd)
    result = quote("electricity household", 100, *YEAR_2020, *fictional.option)
    assert ([offer["tariff"] for offer in result["offers"]], reasons(result)) == (["DD3"], ["fee-only", "other-bands"])


@pytest.mark.parametrize(
    "wrong", [("--kwh", "abc"), ("--kwh", "2.500"), ("--kwh", "-1"), ("--low-kwh", "11"), ("--through", "2014-01-01")]
)
def test_a_request_that_makes_no_sense_cannot_run(wrong):
    usual = (
        "--commodity",
        "gas",
        "--customers",
        "household",
        "--kwh",
        "10",
        "--from",
        "2015-01-01",
        "--through",
        "2015-12-31",
    )
    ran = run("quote", *usual, *wrong)
    assert (ran.status, ran.out, wrong[0] in ran.err) == (2, "", True)
