"""Networks, national tariffs and aid. Expected amounts are worked out from the prices."""

import pytest

from tests.support.catalogues import (
    OTHER_ICO,
    TWO_BANDS,
    dump,
    list_yaml,
    network_tariffs,
    one_tariff,
    partial,
    schedule,
)
from tests.support.commands import quote, run
from tests.support.paths import REAL_CATALOGUE

YEAR_2023 = ("2023-01-01", "2023-12-31")
YEAR_2026 = ("2026-01-01", "2026-12-31")
HOME = "electricity household"
FIRM = "small-business"
D2 = {"D2": {"serves": ["DD2"], "monthly_fee": "5", "distribution": "0.01", "losses": "0.02"}}
SECOND_HAND = {"title": "Prepis", "second_hand": True}


def network(fictional, tariffs, first="2023-01-01", last="2026-12-31", commodity="electricity", **more):
    fictional.write("networks/siet/network.yaml", dump({"name": "Sieť", "commodity": commodity}))
    fictional.write(f"networks/siet/tariffs/{first}.yaml", network_tariffs(tariffs, first, last, **more))


def power_list(fictional, name, price, days=YEAR_2026, **more):
    fictional.price_list(name, one_tariff(price, "1", "DD2"), *days, commodity="electricity", name=name, **more)


@pytest.fixture
def ask(fictional):
    """The offers for 1,000 kWh, under maximums of 1.00 a month and 0.10 a kWh for DD2."""
    tariffs = one_tariff("0.10", "1", "DD2") | TWO_BANDS
    fictional.decision("0001/2016/E", "2016-01-01", "2026-12-31", tariffs=tariffs, issued="2015-12-01")

    def offers(days, *options, tariff="DD2"):
        return quote(HOME, 1000, *days, "--tariff", tariff, *options, *fictional.option)["offers"]

    return offers


def lines(offer):
    return [(line["kind"], line["amount"]) for line in offer["lines"]]


def test_the_whole_bill_agrees_with_the_published_end_price():
    asked = (HOME, 2272, *YEAR_2023, "--network", "zsd", "--catalogue", REAL_CATALOGUE)
    (offer,) = [each for each in quote(*asked)["offers"] if (each["supplier"], each["tariff"]) == ("36677281", "DD2")]
    amounts = ["18.00", "189.26", "54.97", "29.55", "26.05", "36.12", "14.31", "7.43"]
    assert [line["amount"] for line in offer["lines"]] == amounts
    assert [offer[key] for key in ("net", "vat", "total", "whole_bill")] == ["375.69", "75.14", "450.83", True]
    assert all(line["source"]["title"] for line in offer["lines"])
    assert (offer["second_hand"], offer["network_tariffs"], offer["unknown"]) == (True, ["D2"], [])


def test_national_tariffs_count_only_in_a_whole_bill(fictional, ask):
    network(fictional, D2)
    (offer,) = ask(YEAR_2023, "--network-monthly", "5", "--network-kwh", "0.03")
    assert [kind for kind, _ in lines(offer)] == ["fee", "energy", "network-fee", "network-energy", "levy"]
    assert (offer["whole_bill"], offer["complete"], offer["unknown"]) == (False, True, [])


@pytest.mark.parametrize(
    ("days", "options", "named"),
    [
        (("2022-12-31", "2023-12-30"), (), ["Network charges (Sieť)"]),
        (("2024-06-01", "2025-01-01"), (), ["System operation tariff (TPS)", "System services tariff (TSS)"]),
        (YEAR_2023, ("--network-tariff", "D7"), ["Network charges for D7 (Sieť)"]),
    ],
)
def test_one_unknown_day_leaves_the_offer_for_supply_alone(fictional, ask, days, options, named):
    network(fictional, D2)
    (offer,), (supply,) = ask(days, "--network", "siet", *options), ask(days)
    assert (offer["whole_bill"], offer["complete"], offer["unknown"]) == (False, False, named)
    assert offer["lines"] == supply["lines"]


def test_an_unknown_levy_too_keeps_a_bill_from_being_whole(fictional, ask):
    network(fictional, D2, "2016-01-01")
    (offer,) = ask(("2016-01-01", "2016-12-31"), "--network", "siet")
    assert (offer["whole_bill"], offer["unknown"], offer["net"]) == (False, ["Nuclear fund levy"], "112.00")


def test_national_tariffs_are_unknown_for_a_site_above_their_limit(fictional, ask):
    network(fictional, D2)
    (offer,) = ask(YEAR_2023, "--network", "siet", "--kwh", "1000001")
    assert (offer["whole_bill"], len(offer["unknown"])) == (False, 2)


def test_a_fee_by_the_ampere_and_distribution_in_two_bands(fictional, ask):
    tariff = {"serves": ["DD3"], "monthly_fee": "1", "per_ampere": "0.2", "distribution": {"VT": "30", "NT": "10"}}
    network(fictional, {"D3": tariff}, unit="EUR/MWh")
    options = (YEAR_2023, "--network", "siet", "--low-kwh", "400")
    assert "breaker" in ask(*options, tariff="DD3")[0]["unknown"][0]
    (offer,) = ask(*options, "--breaker", "3x25", tariff="DD3")
    assert lines(offer)[3:7] == [
        ("network-fee", "12.00"),
        ("network-breaker", "180.00"),
        ("network-distribution", "18.00"),
        ("network-distribution", "4.00"),
    ]


def test_a_change_of_the_networks_prices_splits_the_bill_and_a_new_file_alone_does_not(fictional, ask):
    network(fictional, D2, last="2023-06-30")
    network(fictional, D2, "2023-07-01")
    assert len(ask(YEAR_2023, "--network", "siet")[0]["lines"]) == 8
    network(fictional, {"D2": D2["D2"] | {"monthly_fee": "6"}}, "2023-07-01")
    (offer,) = ask(YEAR_2023, "--network", "siet")
    assert [amount for kind, amount in lines(offer) if kind == "network-fee"] == ["30.00", "36.00"]


def test_gas_goes_by_consumption_and_whole_bills_rank_together(fictional):
    bands = {"1": {"through": 2000}, "2": {"above": 2000}}
    parts = {"distribution": "0.01", "transport": "0.002", "storage": "0.003"}
    tariffs = {code: {"annual_kwh": band, "monthly_fee": code, **parts} for code, band in bands.items()}
    network(fictional, tariffs, "2020-01-01", commodity="gas")
    for name, price, covers in (("a", "0.04", "supply"), ("b", "0.05", "supply-and-network"), ("c", "0.01", "supply")):
        fictional.price_list(name, one_tariff(price, "0"), name=name, covers=covers)
    offers = quote("gas household", 3000, "2020-01-01", "2020-12-31", "--network", "siet", *fictional.option)["offers"]
    # The network: 12 × 2 + 3000 × 0.015 = 69.
    assert [(each["net"], each["whole_bill"]) for each in offers] == [(n, True) for n in ("99.00", "150.00", "189.00")]


def test_a_held_network_is_not_charged_again_by_typed_charges(fictional, ask):
    network(fictional, D2)
    assert ask(YEAR_2023, "--network", "siet", "--network-kwh", "0.03") == ask(YEAR_2023, "--network", "siet")


def test_aid_lists_replace_the_others_and_only_with_aid(fictional, ask):
    power_list(fictional, "Plná", "0.09")
    power_list(fictional, "Pomoc", "0.05", aid=True)
    (without,), (aided,) = ask(YEAR_2026), ask(YEAR_2026, "--aid")
    assert (without["sources"], without["government_caps"], without["capped_total"]) == (["plna"], [], None)
    assert (aided["sources"], aided["aid"], lines(aided)[1]) == (["pomoc"], True, ("energy", "50.00"))


def test_aid_begins_in_the_middle_of_a_list(fictional, ask):
    power_list(fictional, "Plná", "0.09", ("2025-01-01", "2026-12-31"))
    power_list(fictional, "Pomoc", "0.05", aid=True)
    assert ask(("2025-07-01", "2026-06-30"), "--aid")[0]["sources"] == ["plna", "pomoc"]


def test_aid_lowers_each_bands_maximum(ask):
    # (18.00 + 600 × 0.10586 + 400 × 0.05726 + 3.27) × 1.19
    (offer,) = ask(YEAR_2026, "--aid", "--low-kwh", "400", tariff="DD3")
    assert (offer["capped_total"], offer["paid_total"]) == ("128.15", "128.15")


def test_an_aid_list_is_never_ranked_with_another_suppliers_full_price(fictional):
    fictional.supplier("iny", OTHER_ICO, "Iný")
    power_list(fictional, "Pomoc", "0.09", aid=True)
    power_list(fictional, "Plná", "0.05", slug="iny", supplier=OTHER_ICO)
    offers = quote(HOME, 1000, *YEAR_2026, "--aid", *fictional.option)["offers"]
    # With no decision the aid cannot be worked out, but the aid list has it: (12 + 90 + 3.27) × 1.19.
    assert [(each["aid"], each["paid_total"]) for each in offers] == [(True, "125.27"), (False, None)]
    asked = ("--commodity=electricity", "--customers=household", "--kwh=1000", "--from=2026-01-01")
    assert run("quote", *asked, "--through=2026-12-31", "--aid", *fictional.option).out.count("  1. ") == 2


@pytest.mark.parametrize(
    ("customers", "capped", "unknown"),
    [
        ("social-services", "108.71", []),
        ("apartment-building", "108.71", []),
        ("apartment-building", "107.14", ["Excise duty"]),
    ],
)
def test_the_other_protected_groups(fictional, customers, capped, unknown):
    taxes = (fictional.root / "taxes.yaml").read_text(encoding="utf-8")
    if unknown:
        fictional.write("taxes.yaml", taxes.replace("    exempt:", f"    unknown_for: [{customers}]\n    exempt:"))
    # (12 × 1.50 + 1000 × (0.10 − 0.03124) + 3.27, and 1.32 of excise where it is known) × 1.19
    schedules = [schedule(one_tariff("0.10", "2", "DSS1"), customers=[customers])]
    fictional.decision("0001/2026/E", *YEAR_2026, schedules=schedules)
    (offer,) = quote(f"electricity {customers}", 1000, *YEAR_2026, *fictional.option)["offers"]
    assert (offer["capped_total"], offer["unknown"]) == (capped, unknown)


@pytest.mark.parametrize("customers", ["social-services", "apartment-building"])
@pytest.mark.parametrize(("letter", "year"), [("E", 2023), ("E", 2025), ("P", 2023), ("P", 2026)])
def test_their_fee_is_capped_in_each_year_with_a_cap(fictional, check, customers, letter, year):
    days, tariffs = (f"{year}-01-01", f"{year}-12-31"), one_tariff("0.05", "2.00")
    fictional.decision(f"0001/{year}/{letter}", *days, schedules=[schedule(tariffs, customers=[customers])])
    listed = list_yaml(tariffs, *days, customers=customers, commodity="gas" if letter == "P" else "electricity")
    finding = check(listed, *fictional.option).only("government-cap")
    assert (finding["field"], finding["cap"]) == ("monthly_fee", "1.5")


def test_figures_from_a_firms_working_material_are_second_hand_and_unlinked(fictional):
    fictional.price_list("a", one_tariff("0.1", "1", "DMP1"), *YEAR_2026, commodity="electricity", customers=FIRM)
    whole = ("--network", "zsd", "--breaker", "3x25", *fictional.option)
    (offer,) = quote(f"electricity {FIRM}", 1000, *YEAR_2026, *whole)["offers"]
    sources = [line["source"] for line in offer["lines"] if line["source"] and line["source"]["second_hand"]]
    assert {source["url"] for source in sources} == {None}
    assert all(number in str(sources) for number in ("0067/2026/E", "0077/2026/E"))


def test_a_dynamic_tariff_is_never_priced(fictional):
    fictional.decision("0001/2026/E", *YEAR_2026, tariffs=one_tariff("0.1", "1", "DD9", dynamic=True))
    for kwh in (1000, 0):
        result = quote(HOME, kwh, *YEAR_2026, "--tariff", "DD9", *fictional.option)
        assert (result["offers"], [each["code"] for each in result["left_out"]]) == ([], ["dynamic"])
        fictional.price_list("a", {"DD9": {"monthly_fee": "1"}}, *YEAR_2026, commodity="electricity")


def test_an_amendment_keeps_the_other_tariffs_with_their_source_until_a_repeal(fictional):
    fictional.decision(source=SECOND_HAND)
    dearer = partial({"D1": {"energy": "0.06"}})
    fictional.decision("0002/2020/P", "2020-07-01", amends="0001/2020/P", schedules=[dearer])
    fictional.decision("0003/2020/P", "2020-12-01", None, repeals=["0001/2020/P"], schedules=None)
    (offer,) = quote("gas household", 1000, "2020-11-01", "2020-11-30", *fictional.option)["offers"]
    assert (offer["net"], offer["second_hand"], offer["lines"][1]["source"]["title"]) == ("44.00", True, "Prepis")
    assert quote("gas household", 1000, "2020-11-01", "2020-12-01", *fictional.option)["offers"] == []


@pytest.mark.parametrize(("commodity", "limit"), [("electricity", 30_000), ("gas", 100_000)])
def test_a_business_above_the_legal_limit_gets_no_regulated_price(fictional, commodity, limit):
    fictional.price_list(commodity=commodity, customers="small-business")
    within, above = (
        quote(f"{commodity} small-business", kwh, "2020-01-01", "2020-12-31", *fictional.option)
        for kwh in (limit, limit + 1)
    )
    assert (len(within["offers"]), above["offers"], above["left_out"][0]["code"]) == (1, [], "not-eligible")


@pytest.mark.parametrize(
    "wrong",
    [
        ("--network", "nowhere"),
        ("--network", "spp-distribucia"),
        ("--breaker", "3x25"),
        ("--breaker", "25", "--network", "zsd"),
        ("--breaker", "3x0", "--network", "zsd"),
        ("--network-tariff", "D2"),
        ("--aid", "--customers", "small-business"),
    ],
)
def test_options_that_make_no_sense_cannot_run(wrong):
    usual = ("--commodity=electricity", "--customers=household", "--kwh=10", "--from=2023-01-01")
    ran = run("quote", *usual, "--through=2023-12-31", *wrong)
    assert (ran.status, ran.out, wrong[0] in ran.err) == (2, "", True)
