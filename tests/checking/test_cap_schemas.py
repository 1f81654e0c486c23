"""Every maximum holds, in `check` and in check-jsonschema on the printed schema alone."""

import json
import subprocess
from decimal import Decimal
from itertools import product

import pytest
import yaml
from jsonschema import Draft202012Validator

from site_builder._internal.reading.folder import CatalogueFolder
from tests.support.catalogues import ENERGY_ONE, TWO_BANDS, FictionalCatalogue, one_tariff, partial, schedule
from tests.support.commands import run
from tests.support.paths import BIN, REAL_CATALOGUE, ROOT, SHIPPED_CATALOGUE

STEP = Decimal("0.0001")


def as_text(file):
    return yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)


def is_partial(held):
    return held.get("partial", "false").lower() != "false"


def unit_for(customers, decision, others):
    """A partial amendment may leave its unit to what it amends."""
    for held in decision.get("schedules", ()):
        if customers in held["customers"] and "unit" in held:
            return held["unit"]
    amended = others.get(decision.get("amends"))
    return unit_for(customers, amended, others) if amended else "EUR/kWh"


def lists_under(decision, others):
    """Each list at the maximums, then with each price a step higher, from the decision's file as text."""
    for held in decision.get("schedules", ()):
        for customers, unit in product(held["customers"], ("EUR/kWh", "EUR/MWh")):
            is_stated_so = unit == unit_for(customers, decision, others)
            factor = 1 if is_stated_so else Decimal(1000 if unit == "EUR/MWh" else "0.001")
            head = (
                f'supplier: "{decision["supplier"]}"\ncommodity: {decision["commodity"]}\ncustomers: {customers}\n'
                f"valid_from: {decision['valid_from']}\nvalid_through: {decision['valid_from']}\n"
                f"unit: {unit}\ntariffs:\n"
            )
            for code, tariff in held["tariffs"].items():
                spellings = (code, *tariff.get("aliases", ()), *tariff.get("replaces", ()))
                for spelling, (prices, is_over) in product(spellings, prices_under(tariff, factor)):
                    yield f"{head}  {spelling}: {{{prices}}}\n", is_over, is_partial(held)


def prices_under(tariff, factor):
    """A fee that a partial amendment leaves out is given as 0, and has no maximum to try."""
    energy = tariff.get("energy", {})
    bands = energy if isinstance(energy, dict) else {"energy": energy}
    maximums = {key: Decimal(price) * factor for key, price in bands.items()}
    maximums |= {"monthly_fee": Decimal(tariff["monthly_fee"])} if "monthly_fee" in tariff else {}
    for raised in (None, *maximums):
        prices = {"monthly_fee": Decimal(0)} | {key: price + STEP * (key == raised) for key, price in maximums.items()}
        fee, *rest = (f"{key}: {price:f}" for key, price in prices.items())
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
    """A list of just what a partial amendment names may be incomplete, yet is over only if a price is."""
    decision = as_text(decision_file)
    others = {each["number"]: each for each in map(as_text, decision_file.parent.iterdir())}
    over, whole = {}, set()
    for number, (text, is_over, of_a_partial) in enumerate(lists_under(decision, others)):
        (path := folder / f"{number}.yaml").write_text(text)
        over[str(path)] = is_over
        whole |= set() if of_a_partial else {str(path)}
    assert False in over.values()
    schema = printed_schema(folder, decision["number"], *options)
    refused = refused_by_check_jsonschema(schema, over)
    for file in run("check", *over, "--format", "json", *options).json["files"]:
        path, rules = file["path"], {finding["rule"] for finding in file["findings"]}
        assert ("over-maximum" in rules) == over.pop(path), path
        if "over-maximum" in rules:
            assert (path in refused, file["verdict"] == "over" or path not in whole) == (True, True), path
        elif path in whole:
            assert (path in refused, file["verdict"]) == (False, "within"), path
    assert over == {}


def decisions_with_prices(root):
    files = CatalogueFolder(root).data_files
    held = (file for folder in sorted(root.glob("suppliers/*/decisions")) for file in files(folder))
    return [file for file in held if "schedules" in as_text(file)]


def assert_holds_by_itself(file, folder):
    """With only what it builds on beside it, so that no later decision and no government's cap takes its days."""
    alone, decision = FictionalCatalogue(folder / "alone"), as_text(file)
    alone.write("government-caps.yaml", "caps: []\n")
    alone.supplier(ico=decision["supplier"])
    builds_on_others = any(map(is_partial, decision["schedules"]))
    for each in CatalogueFolder(file.parents[3]).data_files(file.parent):
        other = as_text(each)
        is_earlier = (other["issued"], other["number"]) < (decision["issued"], decision["number"])
        if each == file or (builds_on_others and is_earlier):
            alone.write(f"suppliers/vzor/decisions/{each.name}", each.read_text(encoding="utf-8"))
    assert_every_maximum_holds(alone.root / "suppliers/vzor/decisions" / file.name, folder, *alone.option)


@pytest.mark.parametrize("file", decisions_with_prices(SHIPPED_CATALOGUE), ids=lambda path: path.stem)
def test_every_maximum_in_the_catalogue(file, tmp_path):
    assert_holds_by_itself(file, tmp_path)


def test_that_takes_every_kind_of_decision_that_may_be_contributed(fictional, tmp_path):
    fictional.decision(schedules=[schedule(TWO_BANDS | one_tariff("0.04") | {"D9": {"monthly_fee": "1"}})])
    kinds = [
        {"schedules": [schedule(TWO_BANDS | one_tariff("0.05") | {"D9": {"monthly_fee": "2"}})]},
        {"schedules": [partial({"D2": {"energy": "0.06"}, "DD3": {"energy": {"NT": "0.07"}}})]},
        {
            "schedules": [
                partial({"D2": {"monthly_fee": "5"}, "D7": {"monthly_fee": "1", "energy": "30"}}, unit="EUR/MWh")
            ]
        },
        {"schedules": [partial(one_tariff("0.05"), customers=["small-business"], covers="supply", unit="EUR/kWh")]},
        {"schedules": None, "last": "2021-03-31"},
        {"schedules": None, "last": None, "amends": None, "repeals": ["0002/2020/P"]},
        {"amends": None, "repeals": ["0001/2020/P"]},
    ]
    for month, kind in enumerate(kinds, 2):
        usual = {"amends": "0001/2020/P", "first": f"2020-0{month}-01", "issued": f"2020-0{month}-01"}
        fictional.decision(f"000{month}/2020/P", **usual | kind)
    fictional.write("suppliers/vzor/decisions/README.md", "Notes\n")
    assert fictional.validate().status == 0
    files = decisions_with_prices(fictional.root)
    assert [file.stem[3] for file in files] == list("123458")
    for file in files:
        assert_holds_by_itself(file, tmp_path / file.stem)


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
    # Not the shipped files: `validate` also takes forms that an editor would mark, such as an amount in quotes.
    assert refused_by_check_jsonschema(ROOT / f"schema/{kind}.json", REAL_CATALOGUE.glob(KINDS[kind])) == set()
