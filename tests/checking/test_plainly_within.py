"""A list that skips the schema must be one that the schema passes."""

import random
from collections import Counter
from decimal import Decimal

import pytest
from jsonschema import Draft202012Validator

from site_builder._internal.checking.cap_schema import tariffs_schema
from site_builder._internal.checking.lists.maximums import _is_plainly_within
from site_builder._internal.model.decision import Schedule
from site_builder._internal.model.partial_schedule import PartialTariff
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.reading.loading import document_from_text
from tests.support.catalogues import list_yaml, one_tariff

CODES = ("D1", "D2", "D3")
BANDS = ((), ("",), ("",), ("VT", "NT"), ("VT", "NT"), ("VT",), ("VT", "NT", "ST"))
PER_KWH = {"EUR/kWh": 1, "EUR/MWh": 1000}
FEES = (Decimal(1), Decimal(2))
RATES = (Decimal("0.04"), Decimal("0.05"), Decimal("0.0500000000000000000001"))


def energy_in(unit, bands, chance):
    return {band: chance.choice(RATES) * PER_KWH[unit] for band in bands}


def invented_schedule(bands, chance):
    """Its codes may clash, which must not matter either."""
    unit = chance.choice(list(PER_KWH))

    def some_codes():
        return tuple(code for code in CODES if chance.random() < 0.1)

    tariffs = tuple(
        Tariff(code, chance.choice(FEES), energy_in(unit, bands, chance), aliases=some_codes(), replaces=some_codes())
        for code in chance.sample(CODES, 2)
    )
    fragments = tuple(PartialTariff(code, {"monthly_fee": FEES[0]}, {}) for code in some_codes())
    return Schedule(("household",), "supply", "days-of-month", unit, tariffs, some_codes(), fragments=fragments)


def invented_list(bands, unit, chance):
    tariffs = {}
    for code in chance.sample(CODES, chance.choice((1, 1, 2))):
        own = bands if chance.random() < 0.7 else chance.choice(BANDS)
        energy = {band: str(price) for band, price in energy_in(unit, own, chance).items()}
        if chance.random() < 0.1:
            energy[chance.choice(("", "ST"))] = "unreadable"
        tariffs[code] = {"monthly_fee": str(chance.choice(FEES))} | (
            {"energy": energy.get("", energy)} if energy else {}
        )
    return document_from_text(list_yaml(tariffs, unit=unit), "list.yaml", "price-list")


def test_no_list_that_the_schema_refuses_is_plainly_within():
    seen = Counter()
    for seed in range(3000):
        chance = random.Random(seed)
        bands, unit = chance.choice(BANDS), chance.choice(list(PER_KWH))
        schedule, document = invented_schedule(bands, chance), invented_list(bands, unit, chance)
        is_plain = _is_plainly_within(document, unit, schedule)
        passes = Draft202012Validator(tariffs_schema(schedule, unit)).is_valid(document.mapping("tariffs"))
        assert passes or not is_plain, seed
        seen[is_plain, passes] += 1
    assert min(seen[True, True], seen[False, True], seen[False, False]) > 100


@pytest.mark.parametrize(("unit", "price"), [("EUR/kWh", "0.04"), ("EUR/MWh", "40")])
def test_a_list_at_its_maximums_is_plainly_within(unit, price):
    schedule = Schedule(("household",), "supply", "days-of-month", "EUR/kWh", (Tariff("D2", FEES[1], {"": RATES[0]}),))
    document = document_from_text(list_yaml(one_tariff(price, fee="2.00"), unit=unit), "list.yaml", "price-list")
    assert _is_plainly_within(document, unit, schedule)
