"""Amendments as ÚRSO writes them: one tariff, an extension, a repeal."""

import json
import random
from datetime import date, timedelta
from decimal import Decimal

import pytest
from jsonschema import Draft202012Validator

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.model.amendments import price_changes, ruling_before, with_decisions
from site_builder._internal.model.decision import ruling_on
from site_builder._internal.model.terms import Market
from tests.support.catalogues import ICO, OTHER_ICO, TWO_BANDS, list_yaml, one_tariff, partial, schedule
from tests.support.commands import run

BASE = "0001/2020/P"
GAS = Market("gas", "household")
CHEAPER_D2 = {"D2": {"energy": "0.0300"}}


@pytest.fixture
def amend(fictional):
    """Writes the base for 2020, with D1 at 2.00 and 0.05 and D2 at 4.00 and 0.04, and then decisions on it."""
    fictional.decision()

    def write(*schedules, number="0002/2020/P", first="2020-07-01", last="2020-12-31", **changes):
        usual = {"amends": BASE, "issued": f"2020-06-{number[2:4]}", "schedules": list(schedules) or None}
        return fictional.decision(number, first, last, **{**usual, **changes})

    return write


@pytest.fixture
def checked(fictional, check):
    def on(tariffs, first="2020-08-01", last=None, **changes):
        return check(list_yaml(tariffs, first, last or first, **changes), *fictional.option)

    return on


def supplier_in(fictional):
    return OpenCatalogue(fictional.root, date(2026, 1, 1)).supplier(ICO)


@pytest.mark.parametrize(
    ("tariffs", "day", "verdict"),
    [
        (one_tariff("0.0400"), "2020-06-30", "within"),
        (one_tariff("0.0301"), "2020-07-01", "over"),
        (one_tariff("0.0300"), "2020-07-01", "within"),
        (one_tariff("0.0300", "4.01"), "2020-07-01", "over"),
        (one_tariff("0.0500", "2", "D1"), "2020-09-30", "within"),
        (one_tariff("0.0501", "2", "D1"), "2020-09-30", "over"),
        (one_tariff("0.0400"), "2020-10-01", "within"),
        (one_tariff("0.0100", code="D7"), "2020-07-01", "invalid"),
    ],
)
@pytest.mark.parametrize("change", [partial(CHEAPER_D2), partial({"D2": {"energy": "30"}}, unit="EUR/MWh")])
def test_a_partial_amendment_sets_only_what_it_names_on_its_days(amend, checked, change, tariffs, day, verdict):
    amend(change, last="2020-09-30")
    assert checked(tariffs, day).verdict == verdict


def test_one_band_may_change_alone(fictional, amend, checked):
    fictional.decision(tariffs=TWO_BANDS)
    amend(partial({"DD3": {"energy": {"NT": "0.08"}}}))
    prices = [{"VT": "0.1371", "NT": "0.08"}, {"VT": "0.1372", "NT": "0.08"}, {"VT": "0.1", "NT": "0.081"}]
    assert [checked(one_tariff(each, "1", "DD3")).verdict for each in prices] == ["within", "over", "over"]


@pytest.mark.parametrize(("raised", "other"), [("VT", "NT"), ("NT", "VT")])
def test_a_single_maximum_goes_on_in_the_band_that_an_amendment_leaves_out(amend, checked, raised, other):
    amend(partial({"D2": {"energy": {raised: "0.06"}}}))
    prices = [{raised: "0.06", other: "0.04"}, {raised: "0.06", other: "0.0401"}, "0.04", "0.0401"]
    assert [checked(one_tariff(each)).verdict for each in prices] == ["within", "over", "within", "over"]


def test_a_list_is_held_to_every_schedule_of_one_amendment(amend, checked):
    amend(partial(CHEAPER_D2), first="2020-10-01")
    amend(partial({"D1": {"monthly_fee": "1"}}), number="0003/2020/P")
    excess = checked(one_tariff("0.0350"), "2020-07-01", "2020-12-31").only("over-maximum")
    assert "(2020-10-01 to 2020-12-31)" in excess["message"]
    assert checked(one_tariff("0.03"), "2020-11-01", decision="0002/2020/P").verdict == "within"


def test_an_extension_carries_every_groups_last_maximums(fictional, amend, checked):
    fictional.decision(schedules=[schedule(customers=["household", "small-business"])])
    amend(partial(CHEAPER_D2))
    amend(number="0003/2021/P", first="2021-01-01", last="2021-06-30")
    assert fictional.validate("--strict").status == 0
    assert checked(one_tariff("0.0301"), "2021-06-30").verdict == "over"
    assert checked(one_tariff("0.0400"), "2021-06-30", customers="small-business").verdict == "within"
    assert checked(one_tariff("0.0300"), "2021-07-01").verdict == "unverified"


@pytest.mark.parametrize(("amends", "first"), [(BASE, "2021-02-01"), ("0009/2019/P", "2021-01-01")])
def test_an_extension_of_what_is_not_held_on_the_day_before_sets_nothing(fictional, amend, checked, amends, first):
    amend(first=first, last="2021-12-31", amends=amends)
    assert fictional.validate().rules == ["unverified"]
    assert checked(one_tariff("0.01"), "2021-03-01").verdict == "unverified"


def test_a_repeal_ends_a_decision_and_its_amendments_and_frees_their_days(fictional, amend, checked):
    amend(partial(CHEAPER_D2))
    amend(number="0003/2020/P", first="2020-10-01", last=None, amends=None, repeals=[BASE])
    assert [checked(one_tariff("0.03"), day).verdict for day in ("2020-09-30", "2020-10-01")] == [
        "within",
        "unverified",
    ]
    ran = run(
        "check", fictional.price_list(last=None, tariffs=one_tariff("0.03")), "--format", "json", *fictional.option
    )
    assert ran.json["files"][0]["held_to"][-1]["through"] == "2020-09-30"
    fictional.decision("0004/2020/P", "2020-10-01")
    assert fictional.validate("--strict").status == 0


def test_repealing_an_amendment_brings_back_what_it_amended(amend, checked):
    amend(partial(CHEAPER_D2))
    amend(number="0003/2020/P", first="2020-10-01", last=None, amends=None, repeals=["0002/2020/P"])
    assert [checked(one_tariff("0.04"), day).verdict for day in ("2020-09-30", "2020-10-01")] == ["over", "within"]


@pytest.mark.parametrize(
    ("named", "tariffs", "verdict"),
    [
        (one_tariff("0.03"), one_tariff("0.03"), "within"),
        (one_tariff("0.03"), one_tariff("0.031"), "over"),
        (one_tariff("0.03"), one_tariff("0.03") | one_tariff("0.9", code="D1"), "unverified"),
        (CHEAPER_D2, one_tariff("0.03", "99"), "unverified"),
        (CHEAPER_D2, one_tariff("0.031"), "over"),
        ({"D2": {"monthly_fee": "4"}}, one_tariff("0.9"), "unverified"),
        ({"D2": {"monthly_fee": "4"}}, one_tariff("0.01", "4.01"), "over"),
        (one_tariff({"VT": "0.03"}), one_tariff({"VT": "0.03", "NT": "0.9"}), "unverified"),
    ],
)
def test_what_a_partial_amendment_leaves_to_a_decision_not_held_is_unverified(amend, checked, named, tariffs, verdict):
    amend(partial(named, covers="supply", unit="EUR/kWh"), first="2022-01-01", last="2022-12-31", amends="0009/2019/P")
    assert checked(tariffs, "2022-05-01").verdict == verdict


@pytest.mark.parametrize("key", ["aliases", "misreadings", "replaces"])
def test_a_tariff_keeps_its_maximum_when_an_amendment_gives_its_code_to_a_dearer_one(amend, checked, key):
    amend(partial({"D2": {"energy": "0.06", key: ["D1"]}}))
    assert [checked(one_tariff(price, "2", "D1")).verdict for price in ("0.05", "0.0501")] == ["within", "over"]


@pytest.mark.parametrize("key", ["aliases", "misreadings", "replaces"])
@pytest.mark.parametrize("before", [{"uncapped": ["D9"]}, {"tariffs": {"D2": {"energy": "0.09", "replaces": ["D9"]}}}])
def test_a_code_leads_to_the_tariff_that_was_last_given_it(amend, checked, key, before):
    amend(partial(CHEAPER_D2) | before)
    amend(partial({"D1": {"energy": "0.05", key: ["D9"]}}), number="0003/2020/P", first="2020-08-01")
    assert [checked(one_tariff(price, "2", "D9")).verdict for price in ("0.05", "0.0501")] == ["within", "over"]


@pytest.mark.parametrize("then", [partial({"D9": {"monthly_fee": "4"}}), partial(CHEAPER_D2, uncapped=["D9"])])
def test_a_former_tariff_with_terms_of_its_own_is_not_verified_by_its_successor(amend, checked, then):
    not_held = {"last": "2022-12-31", "amends": "0009/2019/P"}
    amend(partial(one_tariff("0.04", replaces=["D9"]), covers="supply", unit="EUR/kWh"), first="2022-01-01", **not_held)
    amend(then, number="0003/2020/P", first="2022-04-01", **not_held)
    dear = one_tariff("0.9", code="D9")
    assert [checked(dear, day).verdict for day in ("2022-03-31", "2022-04-01")] == ["over", "unverified"]


@pytest.mark.parametrize(
    ("schedules", "changes", "rules"),
    [
        ([schedule(one_tariff("0.03"))], {}, ["tariffs-dropped"]),
        ([schedule(one_tariff("0.03", replaces=["D1"]))], {}, []),
        ([partial(CHEAPER_D2)], {"amends": None, "first": "2021-01-01", "last": "2021-12-31"}, ["amendment"]),
        ([partial({"D7": {"energy": "0.03"}})], {}, ["unknown-tariff"]),
        ([partial(one_tariff("0.03", code="D7"))], {}, []),
        ([partial({"D2": {"energy": "30"}})], {}, ["missing-key"]),
        ([partial(CHEAPER_D2, customers=["small-business"])], {}, ["missing-key", "missing-key", "unverified"]),
        ([schedule(CHEAPER_D2)], {}, ["missing-key"]),
        ([], {"amends": None}, ["missing-key"]),
        ([], {"last": None}, ["missing-key"]),
        ([], {"amends": None, "repeals": [BASE]}, ["conflict"]),
        ([], {"amends": None, "last": None, "repeals": ["0002/2020/P"]}, ["amendment"]),
        (
            [],
            {"amends": None, "last": None, "repeals": [BASE], "commodity": "electricity"},
            ["amendment", "decision-number"],
        ),
        ([], {"amends": None, "last": None, "repeals": [BASE], "issued": "2019-01-01"}, ["amendment"]),
    ],
)
def test_validate_on_amendments(fictional, amend, schedules, changes, rules):
    amend(*schedules, **changes)
    assert sorted(fictional.validate().rules) == rules


def test_no_supplier_repeals_anothers_decision(fictional, amend):
    fictional.supplier("iny", OTHER_ICO)
    amend(slug="iny", supplier=OTHER_ICO, amends=None, last=None, repeals=[BASE])
    assert "another supplier's" in fictional.validate().only("amendment")["message"]


@pytest.mark.parametrize(("code", "rules"), [("D1", []), ("D2", ["overlap"])])
def test_amendments_of_one_day_clash_only_over_the_same_tariff(fictional, amend, code, rules):
    amend(partial(CHEAPER_D2))
    amend(partial({code: {"energy": "0.02"}}), number="0003/2020/P", issued="2020-06-02")
    assert fictional.validate().rules == rules


def test_the_schema_of_a_partial_amendment_holds_the_whole_schedule_and_a_repeals_nothing(fictional, amend):
    amend(partial(CHEAPER_D2))
    amend(number="0003/2020/P", first="2020-10-01", last=None, amends=None, repeals=[BASE])

    def fits(number, tariffs):
        schema = json.loads(run("schema", number, *fictional.option).out)
        Draft202012Validator.check_schema(schema)
        about = {"supplier": ICO, "commodity": "gas", "customers": "household", "valid_from": "2020-07-01"}
        return Draft202012Validator(schema).is_valid({**about, "unit": "EUR/kWh", "tariffs": tariffs})

    lists = [one_tariff(0.03, 4) | one_tariff(0.05, 2, "D1"), one_tariff(0.031, 4), one_tariff(0.051, 2, "D1")]
    assert [fits("0002/2020/P", tariffs) for tariffs in lists] == [True, False, False]
    assert not fits("0003/2020/P", lists[0])


def test_what_an_amendment_changed_and_who_set_the_rest(fictional, amend):
    amend(partial(CHEAPER_D2))
    supplier = supplier_in(fictional)
    amendment = supplier.decisions[1]
    (after,) = amendment.schedules
    (change,) = price_changes(ruling_before(amendment, GAS, supplier.decisions).schedule, after)
    assert (change.code, change.before, change.after) == ("D2", Decimal("0.04"), Decimal("0.03"))
    assert [tariff.set_by for tariff in after.tariffs] == [BASE, None]
    assert with_decisions(supplier, supplier.decisions) == supplier


@pytest.mark.parametrize("seed", range(10))
def test_overlapping_amendments_agree_with_applying_them_day_by_day(fictional, amend, seed):
    rng = random.Random(seed)
    year = [date(2020, 1, 1) + timedelta(days) for days in range(366)]
    expected = {day: {"D1": Decimal("0.05"), "D2": Decimal("0.04")} for day in year}
    for serial in range(2, 9):
        first, last = sorted(rng.sample(year, 2))
        prices = {code: Decimal(rng.randint(10, 99)).scaleb(-3) for code in rng.sample(["D1", "D2"], rng.randint(1, 2))}
        tariffs = {code: {"monthly_fee": "1", "energy": str(price)} for code, price in prices.items()}
        change = schedule(tariffs) if len(prices) == 2 else partial(tariffs)
        amend(change, number=f"{serial:04}/2020/P", first=str(first), last=str(last))
        expected |= {day: expected[day] | prices for day in year if first <= day <= last}
    timeline = supplier_in(fictional).rulings[GAS]
    assert {day: {t.code: t.energy[""] for t in ruling_on(day, timeline).schedule.tariffs} for day in year} == expected
