"""Invented suppliers, decisions and lists."""

import shutil

import yaml

from tests.support.commands import Checked, run
from tests.support.paths import REAL_CATALOGUE

ICO = "99000008"
OTHER_ICO = "99000016"
GAS_TARIFFS = {
    "D1": {"monthly_fee": "2.00", "energy": "0.0500", "annual_kwh": {"through": 2000}},
    "D2": {"monthly_fee": "4.00", "energy": "0.0400", "annual_kwh": {"above": 2000}},
}
TWO_BANDS = {"DD3": {"monthly_fee": "1.50", "energy": {"VT": "0.1371", "NT": "0.0885"}}}

ENERGY_ONE = """\
supplier: "31366937"
commodity: gas
customers: household
valid_from: 2015-01-01
unit: EUR/kWh
tariffs:
  D2:
    monthly_fee: 4.15
    energy: 0.0396
"""


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


def dump(data):
    return yaml.dump(
        {k: v for k, v in data.items() if v is not None}, Dumper=_Dumper, allow_unicode=True, sort_keys=False
    )


def one_tariff(energy, fee="4.00", code="D2", **more):
    return {code: {"monthly_fee": fee, "energy": energy, **more}}


def schedule(tariffs=GAS_TARIFFS, **changes):
    usual = {"customers": ["household"], "covers": "supply", "part_month": "days-of-month", "unit": "EUR/kWh"}
    return {**usual, "tariffs": tariffs, **changes}


def partial(tariffs, **changes):
    return {"customers": ["household"], "partial": True, "tariffs": tariffs, **changes}


def network_tariffs(tariffs, first="2023-01-01", last="2023-12-31", **changes):
    usual = {"valid_from": first, "valid_through": last, "source": {"title": "Vzor"}, "unit": "EUR/kWh"}
    return dump({**usual, **changes, "tariffs": tariffs})


def list_yaml(tariffs=None, first="2020-01-01", last="2020-12-31", **changes):
    usual = {"supplier": ICO, "commodity": "gas", "customers": "household", "covers": "supply", "unit": "EUR/kWh"}
    return dump(
        {**usual, "valid_from": first, "valid_through": last, **changes, "tariffs": tariffs or one_tariff("0.0400")}
    )


class FictionalCatalogue:
    def __init__(self, root):
        self.root = root
        self.option = ("--catalogue", root)
        shutil.copytree(REAL_CATALOGUE, root, ignore=shutil.ignore_patterns("suppliers"))
        self.supplier()

    def write(self, relative, text):
        path = self.root / relative
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def supplier(self, slug="vzor", ico=ICO, name="Vzorová energia, s.r.o.", **more):
        return self.write(f"suppliers/{slug}/supplier.yaml", dump({"name": name, "ico": ico, **more}))

    def decision(
        self,
        number="0001/2020/P",
        first="2020-01-01",
        last="2020-12-31",
        *,
        tariffs=GAS_TARIFFS,
        slug="vzor",
        **changes,
    ):
        data = {
            "number": number,
            "issued": "2019-12-01",
            "supplier": ICO,
            "commodity": "gas" if number.endswith("P") else "electricity",
            "valid_from": first,
            "valid_through": last,
            "source": {"title": f"Rozhodnutie {number}"},
            "schedules": [schedule(tariffs)],
            **changes,
        }
        return self.write(f"suppliers/{slug}/decisions/{number.replace('/', '-')}.yaml", dump(data))

    def price_list(self, file="list", *arguments, slug="vzor", **changes):
        return self.write(f"suppliers/{slug}/price-lists/{file}.yaml", list_yaml(*arguments, **changes))

    def validate(self, *options):
        ran = run("validate", *self.option, "--format", "json", *options)
        findings = [{**each, "path": file["path"]} for file in ran.json["files"] for each in file["findings"]]
        return Checked(ran.status, None, None, findings)
