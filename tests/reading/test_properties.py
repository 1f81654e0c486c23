"""Seeded properties of every format: lists survive a round trip, and no price over its maximum passes."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.catalogues import dump
from tests.support.commands import as_numbers
from tests.support.tables import FACTS, WRITERS

FORMATS = ["yaml", "json", *WRITERS]
MAXIMUMS = {"D1": ("1.76", "0.0533"), "D2": ("4.15", "0.0396"), "D3": ("6.46", "0.0380")}

prices = st.builds(lambda digits, places: Decimal(digits).scaleb(-places), st.integers(0, 10**7), st.integers(0, 8))
names = st.text("aáčľžXY 0=+'\";,-", min_size=1, max_size=12).map(lambda name: f"P{' '.join(name.split())}t")
tariffs = st.dictionaries(
    st.from_regex(r"(D|DD|DMP|M|)[1-9]", fullmatch=True),
    st.fixed_dictionaries(
        {"monthly_fee": prices, "energy": prices | st.fixed_dictionaries({"VT": prices, "NT": prices})},
        optional={"name": names},
    ),
    min_size=1,
    max_size=6,
)


def as_text(value):
    if isinstance(value, dict):
        return {key: as_text(each) for key, each in value.items()}
    return format(value, "f") if isinstance(value, Decimal) else value


def written(listed, unit, suffix):
    if suffix in WRITERS:
        rows = [["Tarifa", "Názov", "Mesačná platba", f"Cena VT ({unit})", f"Cena NT ({unit})"]]
        for code, tariff in listed.items():
            energy = tariff["energy"]
            rows.append(
                [
                    code,
                    tariff.get("name", ""),
                    tariff["monthly_fee"],
                    *((energy["VT"], energy["NT"]) if isinstance(energy, dict) else (energy, "–")),
                ]
            )
        return WRITERS[suffix]([*FACTS, *rows])
    data = {
        "supplier": "31366937",
        "commodity": "gas",
        "customers": "household",
        "valid_from": "2015-01-01",
        "unit": unit,
        "tariffs": as_text(listed),
    }
    return dump(data) if suffix == "yaml" else json.dumps(data)


@pytest.mark.parametrize("suffix", FORMATS)
@settings(max_examples=15)
@given(listed=tariffs, unit=st.sampled_from(["EUR/kWh", "EUR/MWh"]))
def test_a_list_read_back_is_unchanged(check, suffix, listed, unit):
    if suffix.endswith("pdf"):
        listed = {code: {key: each for key, each in tariff.items() if key != "name"} for code, tariff in listed.items()}
    checked = check(written(listed, unit, suffix), name=f"list.{suffix}")
    assert (checked.prices, checked.price_list["unit"]) == (listed, unit)


@pytest.mark.parametrize("suffix", FORMATS)
@settings(max_examples=15)
@given(
    code=st.sampled_from(list(MAXIMUMS)),
    part=st.sampled_from(["monthly_fee", "energy", "VT", "NT"]),
    excess=st.integers(0, 11).map(lambda places: Decimal(1).scaleb(-places)),
    per_mwh=st.booleans(),
)
def test_a_price_over_its_maximum_never_passes(check, suffix, code, part, excess, per_mwh):
    listed = as_numbers({each: {"monthly_fee": fee, "energy": energy} for each, (fee, energy) in MAXIMUMS.items()})
    for tariff in listed.values():
        tariff["energy"] *= 1000 if per_mwh else 1
    raised = listed[code]
    if part in ("VT", "NT"):
        raised["energy"] = dict.fromkeys(("VT", "NT"), raised["energy"])
        raised = raised["energy"]
    raised[part] += excess
    checked = check(
        written(listed, "EUR/MWh" if per_mwh else "EUR/kWh", suffix), "--allow-unverified", name=f"list.{suffix}"
    )
    assert (checked.status, checked.verdict) == (1, "over")


# None of these words is one that the reader knows for a surcharge.
FOR_WHAT = ["Vedenie účtu", "Zelený certifikát", "Fond obnovy", "Komfort Plus"]
PER = {"monthly_fee": [("{} € mesačne", 1), ("{} eur za rok", 12)], "energy": [("{} €/MWh", 1000), ("{} ct/kWh", 100)]}
PLACES = {
    "above": lambda table, what, amount: [[f"{what} stojí {amount}."], *table],
    "below": lambda table, what, amount: [*table, [f"Ceny sú bez DPH. {what}: {amount}."]],
    "with the VAT": lambda table, what, amount: [*table, [f"Účtujeme aj DPH 20 % a {what} {amount}."]],
    "in a row": lambda table, what, amount: [*table, [what, amount]],
    "in a column": lambda table, what, amount: [[*table[0], what], *([*row, amount] for row in table[1:])],
    "in a remark": lambda table, what, amount: [[*table[0], "Poznámka"], [*table[1], f"{what} {amount}"], *table[2:]],
    "among the fees": lambda table, what, amount: [*table, [], ["Služby"], ["Úkon", "Cena"], [what, amount]],
}


@pytest.mark.parametrize("suffix", WRITERS)
@settings(max_examples=15)
@given(
    place=st.sampled_from(list(PLACES)),
    what=st.sampled_from(FOR_WHAT),
    part=st.sampled_from(list(PER)),
    spelling=st.integers(0, 1),
    steps=st.integers(1, 150),
)
def test_an_amount_placed_anywhere_never_passes_on_top_of_the_maximum(
    check, suffix, place, what, part, spelling, steps
):
    template, factor = PER[part][spelling]
    amount = template.format(format(Decimal(steps).scaleb(-2 if part == "monthly_fee" else -4) * factor, "f"))
    table = [["Tarifa", "Mesačná platba", "Cena (EUR/kWh)"], *([code, *prices] for code, prices in MAXIMUMS.items())]
    content = WRITERS[suffix]([*FACTS, *PLACES[place](table, what, amount.replace(".", ","))])
    assert check(content, "--allow-unverified", name=f"list.{suffix}").status == 1
