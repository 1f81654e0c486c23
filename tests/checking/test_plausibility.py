"""`validate` doubts a price that looks mistyped, and only that one."""

from decimal import Decimal

import pytest

from tests.support.catalogues import network_tariffs, one_tariff, partial, schedule
from tests.support.commands import run
from tests.support.paths import REAL_CATALOGUE

# Fees that include the network rise a hundredfold from the first tariff to the last.
LADDER = ["2.78", "5.76", "8.64", "13.36", "42.45", "51.78", "126.67", "283.33"]
ENERGY = ["0.0533", "0.0396", "0.0387", "0.0350", "0.0420", "0.0419", "0.0300", "0.0290"]


def table(fees=LADDER, energy=ENERGY):
    return {f"D{n + 1}": {"monthly_fee": fees[n], "energy": price} for n, price in enumerate(energy)}


def doubted(fictional):
    checked = fictional.validate()
    assert checked.status == 0, checked.findings
    found = [each for each in checked.findings if each["rule"] == "implausible-price"]
    return [(each["path"].rpartition("/")[2], each.get("tariff"), each["field"]) for each in found]


def slipped(prices, index, places):
    return [f"{Decimal(price).scaleb(places if n == index else 0):f}" for n, price in enumerate(prices)]


def test_no_real_price_is_doubted():
    assert "implausible-price" not in run("validate", "--catalogue", REAL_CATALOGUE).out


@pytest.mark.parametrize("places", [1, -1])
@pytest.mark.parametrize("index", range(8))
def test_any_slipped_price_of_energy_is_told_by_its_neighbours(fictional, index, places):
    fictional.decision(tariffs=table(energy=slipped(ENERGY, index, places)))
    assert doubted(fictional) == [("0001-2020-P.yaml", f"D{index + 1}", "energy")]


@pytest.mark.parametrize(("index", "places"), [(0, -1), *((n, p) for n in range(1, 7) for p in (1, -1)), (7, 1)])
def test_a_slipped_fee_is_told_by_its_ladder(fictional, index, places):
    fictional.decision(tariffs=table(fees=slipped(LADDER, index, places)))
    assert doubted(fictional) == [("0001-2020-P.yaml", f"D{index + 1}", "monthly_fee")]


def test_of_two_prices_one_warning_names_both(fictional):
    fictional.decision(tariffs=table(energy=["0.0533", "0.396"]))
    found = fictional.validate().only("implausible-price")
    assert found["message"].startswith("D2 energy is 0.396 EUR/kWh, about 7 times the 0.0533 EUR/kWh of D1 energy")
    assert (found["severity"], fictional.validate("--strict").status) == ("warning", 1)


@pytest.mark.parametrize(
    ("price", "unit", "is_doubted"),
    [("0.248", "EUR/kWh", True), ("0.0026", "EUR/kWh", True), ("230", "EUR/MWh", True), ("105.9", "EUR/MWh", False)],
)
def test_a_price_is_held_to_last_years_in_any_unit_and_the_next_year_is_spared(fictional, price, unit, is_doubted):
    for year, tariffs in ((2019, one_tariff("0.0248")), (2021, one_tariff("0.0300"))):
        fictional.decision(f"0001/{year}/P", f"{year}-01-01", f"{year}-12-31", tariffs=tariffs)
    fictional.decision(schedules=[schedule(one_tariff(price), unit=unit)])
    assert doubted(fictional) == [("0001-2020-P.yaml", "D2", "energy")] * is_doubted


def test_only_like_is_compared_with_like(fictional):
    with_network = [schedule(one_tariff("0.04", "42.45"), covers="supply-and-network")]
    fictional.decision("0001/2019/P", "2019-01-01", "2019-12-31", schedules=with_network)
    unmetered = {"DMP9": {"monthly_fee": "15"}}
    fictional.decision(tariffs=one_tariff("0.04", "1.50") | one_tariff("0.04", "0", "D3") | unmetered)
    fictional.decision("0001/2025/P", "2025-01-01", "2025-12-31", tariffs=one_tariff("0.4", "1.50"))
    assert doubted(fictional) == []


def test_an_amendment_and_a_list_are_held_to_the_decision(fictional):
    fictional.decision()
    changed = [partial({"D1": {"monthly_fee": "20.00"}})]
    fictional.decision("0002/2020/P", "2020-07-01", amends="0001/2020/P", issued="2020-06-01", schedules=changed)
    fictional.price_list("a", one_tariff("0.0040"))
    assert doubted(fictional) == [("0002-2020-P.yaml", "D1", "monthly_fee"), ("a.yaml", "D2", "energy")]


def test_a_price_that_is_over_its_maximum_is_not_also_doubted(fictional):
    fictional.decision()
    fictional.price_list("a", one_tariff("0.4000"))
    assert fictional.validate().rules == ["over-maximum"]


@pytest.mark.parametrize(("low", "count"), [("0.1372", 1), ("0.1371", 0)])
def test_nt_above_vt(fictional, low, count):
    bands = {"VT": "0.1371", "NT": low}
    fictional.decision("0001/2020/E", tariffs=one_tariff(bands, code="DD3"))
    fictional.write("networks/ssd/tariffs/a.yaml", network_tariffs({"D3": {"monthly_fee": "1", "distribution": bands}}))
    assert doubted(fictional) == [("a.yaml", "D3", "distribution"), ("0001-2020-E.yaml", "DD3", "energy")] * count


def test_networks_taxes_and_caps_are_held_to_their_past(fictional):
    tariffs = {"D2": {"monthly_fee": "4.5807", "distribution": "0.13005", "losses": "0.011466"}}
    fictional.write("networks/zsd/tariffs/2024.yaml", network_tariffs(tariffs, "2024-01-01", "2024-12-31"))
    for file, right, wrong in (
        ("taxes", ": 10.9796", ": 109.796"),
        ("government-caps", "1.50\n    below", "15.0\n    below"),
    ):
        fictional.write(f"{file}.yaml", (fictional.root / f"{file}.yaml").read_text("utf-8").replace(right, wrong, 1))
    assert sorted(doubted(fictional)) == [
        ("2024.yaml", "D2", "distribution"),
        ("government-caps.yaml", None, "monthly_fee"),
        ("taxes.yaml", None, "eur_per_mwh"),
    ]
