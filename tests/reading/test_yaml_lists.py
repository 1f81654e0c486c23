import json

import pytest
import yaml

from tests.support.catalogues import ENERGY_ONE

D2 = {"D2": {"monthly_fee": "4.15", "energy": "0.0396"}}
AS_JSON = json.dumps(yaml.load(ENERGY_ONE, yaml.BaseLoader), indent="\t")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_encodings_and_slovak_spellings_give_the_same_list(check, encoding):
    slovak = ENERGY_ONE
    for clean, typed in {
        '"31366937"': "31 366 937", "gas": "plyn", "household": "domácnosti", "2015-01-01": "1. 1. 2015",
        "EUR/kWh": "€/kWh", "D2": "d 2", "4.15": "4,15 €", "0.0396": "0,0396", "\n": "\r\n",
        "energy: ": "energy:\u00a0", "    monthly": "\u00a0\u00a0\u00a0\u00a0monthly",
    }.items():  # fmt: skip
        slovak = slovak.replace(clean, typed)
    assert check(slovak.encode(encoding)) == check(ENERGY_ONE)


def test_json_is_read_like_yaml(check):
    checked = check(AS_JSON.replace('"0.0396"', "0.0396"), name="list.json")
    assert (checked.status, checked.price_list["tariffs"]) == (0, D2)


def test_json_may_escape_a_character_as_two_halves(check):
    named = AS_JSON.replace('"energy"', '"name": "Plyn \\ud83d\\udd25", "energy"')
    assert check(named, name="list.json").price_list["tariffs"]["D2"]["name"] == "Plyn 🔥"


@pytest.mark.parametrize(
    ("text", "name", "lines"),
    [
        (ENERGY_ONE + "    energy: 0.01\n", "list.yaml", (9, 10)),
        (ENERGY_ONE + "  d2: {monthly_fee: 1, energy: 0.01}\n", "list.yaml", (7, 10)),
        (AS_JSON.replace('"energy"', '"energy": 9,\n"energy"'), "list.json", (10, 11)),
    ],
)
def test_a_repeat_names_both_places(check, text, name, lines):
    checked = check(text, name=name)
    assert checked.status == 1
    assert all(f"line {line}," in checked.only("duplicate")["message"] for line in lines)


def test_scalars_stay_text_until_the_field_says_what_they_are(check):
    checked = check(ENERGY_ONE.replace('"31366937"', "00151700").replace("4.15", "077"))
    assert checked.price_list["supplier"] == "00151700"
    assert checked.price_list["tariffs"]["D2"]["monthly_fee"] == "77"


def test_a_decimal_comma_in_braces_gets_its_remedy(check):
    checked = check(ENERGY_ONE + "  D1: {monthly_fee: 1,95, energy: 0.05}\n")
    assert checked.rules == ["bad-value"]
    assert "1.95" in checked.findings[0]["message"]


@pytest.mark.parametrize("price", [".nan", ".inf", "Infinity", "-0.01", "", "~", "true", "[0.01]", "{}", "*other"])
def test_a_price_that_is_none_is_a_located_error(check, price):
    checked = check(ENERGY_ONE.replace("0.0396", price))
    assert (checked.status, checked.verdict, checked.price_list) == (1, "invalid", None)
    assert [finding["line"] for finding in checked.findings] == [9]


def test_a_misspelt_key_lists_what_is_allowed(check):
    message = check(ENERGY_ONE.replace("monthly_fee", "montly_fee")).only("unknown-key")["message"]
    assert "did you mean monthly_fee" in message
    assert "with_vat" in message


def test_a_unit_typed_with_a_price_must_be_the_lists(check):
    assert check(ENERGY_ONE.replace("0.0396", "0,0396 €/kWh")).status == 0
    assert check(ENERGY_ONE.replace("0.0396", "0,0396 €/MWh")).rules == ["conflict"]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("", 1),
        ("- a\n", 1),
        (ENERGY_ONE.replace("2015-01-01", "2015-02-30"), 4),
        (ENERGY_ONE + "    <<: {name: x}\n", 10),
        (ENERGY_ONE + "---\nunit: x\n", 10),
        (ENERGY_ONE + "\tname: x\n", 10),
        (ENERGY_ONE + "    name: !!python/name:os.system x\n", 10),
        (ENERGY_ONE + '    name: "\\e[31m"\n', 10),
        (ENERGY_ONE + "    name: \x07\n", 10),
        (ENERGY_ONE.partition("\n  D2")[0] + " {}\n", 6),
    ],
)
def test_bad_input_gets_a_located_error(check, text, line):
    checked = check(text)
    assert (checked.status, checked.verdict, checked.findings[0]["line"]) == (1, "invalid", line)


def test_an_option_may_complete_a_file_but_not_contradict_it(check):
    assert check(ENERGY_ONE.replace("commodity: gas\n", ""), "--commodity", "gas").status == 0
    assert "--unit" in check(ENERGY_ONE, "--unit", "EUR/MWh").only("conflict")["message"]
