"""Every maximum holds, in `check` and in check-jsonschema on the printed schema alone."""

import json
import subprocess
from decimal import Decimal
from itertools import product

import pytest
import yaml
from jsonschema import Draft202012Validator

from tests.support.catalogues import ENERGY_ONE, TWO_BANDS, one_tariff, schedule
from tests.support.commands import run
from tests.support.paths import BIN, REAL_CATALOGUE, ROOT

STEP = Decimal("0.0001")


def lists_under(decision):
    """Each list at the maximums, then with each price a step higher, from the decision's file as text."""
    for held in decision["schedules"]:
        for customers, unit in product(held["customers"], ("EUR/kWh", "EUR/MWh")):
            factor = 1 if unit == held["unit"] else Decimal(1000 if unit == "EUR/MWh" else "0.001")
            head = (
                f'supplier: "{decision["supplier"]}"\ncommodity: {decision["commodity"]}\ncustomers: {customers}\n'
                f"valid_from: {decision['valid_from']}\nunit: {unit}\ntariffs:\n"
            )
            for code, tariff in held["tariffs"].items():
                spellings = (code, *tariff.get("aliases", ()), *tariff.get("replaces", ()))
                for spelling, (prices, is_over) in product(spellings, prices_under(tariff, factor)):
                    yield f"{head}  {spelling}: {{{prices}}}\n", is_over


def prices_under(tariff, factor):
    energy = tariff.get("energy", {})
    bands = energy if isinstance(energy, dict) else {"energy": energy}
    maximums = {"monthly_fee": Decimal(tariff["monthly_fee"])} | {key: Decimal(p) * factor for key, p in bands.items()}
    for raised in (None, *maximums):
        fee, *rest = (f"{key}: {price + STEP * (key == raised):f}" for key, price in maximums.items())
        rest = [f"energy: {{{', '.join(rest)}}}"] if rest and isinstance(energy, dict) else rest
        yield ", ".join([fee, *rest]), raised is not None


def refused_by_check_jsonschema(schema, paths):
    command = [BIN / "check-jsonschema", "--schemafile", schema, "-o", "json", *paths]
    report = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    assert not report.get("parse_errors")
    return {error["filename"] for error in report["errors"]}


def printed_schema(folder, number, *options):
    path = folder / "schema.json"
    path.write_text(run("schema", number, *options).out)
    return path


def assert_every_maximum_holds(decision_file, folder, *options):
    decision = yaml.load(decision_file.read_text(), yaml.BaseLoader)
    over = {}
    for number, (text, is_over) in enumerate(lists_under(decision)):
        (folder / f"{number}.yaml").write_text(text)
        over[str(folder / f"{number}.yaml")] = is_over
    assert set(over.values()) == {True, False}
    schema = printed_schema(folder, decision["number"], *options)
    assert refused_by_check_jsonschema(schema, over) == {path for path in over if over[path]}
    verdicts = {
        file["path"]: file["verdict"] for file in run("check", *over, "--format", "json", *options).json["files"]
    }
    assert verdicts == {path: "over" if over[path] else "within" for path in over}


@pytest.mark.parametrize("file", sorted(REAL_CATALOGUE.glob("suppliers/*/decisions/*")), ids=lambda path: path.stem)
def test_every_maximum_in_the_catalogue(fictional, file, tmp_path):
    # Alone in a catalogue, so that no amendment takes its days.
    fictional.write("suppliers/vzor/supplier.yaml", (file.parents[1] / "supplier.yaml").read_text(encoding="utf-8"))
    fictional.write(f"suppliers/vzor/decisions/{file.name}", file.read_text(encoding="utf-8"))
    assert_every_maximum_holds(file, tmp_path, *fictional.option)


def test_bands_and_groups_with_their_own_maximums(fictional, tmp_path):
    business = schedule(
        one_tariff({"VT": "150.1234", "NT": "99.5"}, code="DD3"), customers=["small-business"], unit="EUR/MWh"
    )
    file = fictional.decision(
        "0001/2020/E", schedules=[schedule(TWO_BANDS | {"DMP9": {"monthly_fee": "0.75"}}), business]
    )
    assert_every_maximum_holds(file, tmp_path, *fictional.option)


def test_the_schema_alone_refuses_the_ways_round_it(tmp_path):
    swaps = [("0.0396", price) for price in (".nan", ".inf", "-1", '"0.9"', "true", "", "{VT: 0.9}")]
    swaps += [
        ("D2", "D9"),
        ("energy", "enrgy"),
        ("unit: EUR/kWh", ""),
        ("household", "small-business"),
        ("31366937", "36677281"),
        ("gas", "electricity"),
    ]
    paths = []
    for number, swap in enumerate(swaps):
        paths.append(str(tmp_path / f"{number}.yaml"))
        (tmp_path / f"{number}.yaml").write_text(ENERGY_ONE.replace(*swap))
    assert refused_by_check_jsonschema(printed_schema(tmp_path, "0005/2015/P"), paths) == set(paths)


def parts_of(schema):
    if isinstance(schema, dict):
        yield schema
        schema = list(schema.values())
    for part in schema if isinstance(schema, list) else ():
        yield from parts_of(part)


def test_a_schema_is_self_contained_and_types_each_maximum():
    schema = run("schema", "66-2017-E").json
    Draft202012Validator.check_schema(schema)
    assert {part["type"] for part in parts_of(schema) if "maximum" in part} == {"number"}
    assert {part["$ref"] for part in parts_of(schema) if "$ref" in part} <= {
        f"#/$defs/{name}" for name in schema["$defs"]
    }


def test_an_unknown_decision_cannot_be_printed():
    ran = run("schema", "0003/2015/P")
    assert (ran.status, ran.out, "holds no decision 0003/2015/P" in ran.err) == (2, "", True)


KINDS = {
    "catalogue": "catalogue.yaml", "taxes": "taxes.yaml", "government-caps": "government-caps.yaml",
    "reference": "reference.yaml", "supplier": "suppliers/*/supplier.yaml", "decision": "suppliers/*/decisions/*",
    "price-list": "suppliers/*/price-lists/*",
}  # fmt: skip


@pytest.mark.parametrize("kind", KINDS)
def test_the_catalogue_passes_the_schemas_that_editors_use(kind):
    assert refused_by_check_jsonschema(ROOT / f"schema/{kind}.json", REAL_CATALOGUE.glob(KINDS[kind])) == set()
