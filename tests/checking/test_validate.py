import pytest

from tests.support.catalogues import GAS_TARIFFS, ICO, OTHER_ICO, list_yaml, one_tariff, schedule
from tests.support.commands import run
from tests.support.paths import SHIPPED_CATALOGUE


def test_the_real_catalogue_is_valid():
    ran = run("validate", "--catalogue", SHIPPED_CATALOGUE)
    assert ran.status == 0, ran.out


def test_an_unverified_list_is_only_a_warning_in_the_catalogue(fictional):
    fictional.price_list()
    validated = fictional.validate()
    assert (validated.status, validated.only("unverified")["severity"]) == (0, "warning")


def second(**changes):
    return lambda c: c.decision("0002/2020/P", "2020-12-31", "2021-12-31", **changes)


def another_supplier(add):
    return lambda c: (c.supplier("iny", OTHER_ICO), add(c))


def edit(file, old, new):
    return lambda c: c.write(file, (c.root / file).read_text().replace(old, new, 1))


def renamed(old, new):
    return lambda c: (c.root / old).rename(c.root / new)


FAULTS = {
    "two decisions on one day": (second(), ["overlap"]),
    "an amendment of something else": (second(amends="0009/2019/P"), ["overlap"]),
    "an amendment": (second(amends="0001/2020/P"), []),
    "another customer group": (second(schedules=[schedule(customers=["small-business"])]), []),
    "amending itself": (lambda c: c.decision(amends="0001/2020/P"), ["amendment"]),
    "amending what came later": (second(amends="0001/2020/P", issued="2019-01-01"), ["amendment"]),
    "amending another commodity": (lambda c: c.decision("0002/2020/E", amends="0001/2020/P"), ["amendment"]),
    "amending another supplier": (
        another_supplier(lambda c: c.decision("0002/2020/P", slug="iny", supplier=OTHER_ICO, amends="0001/2020/P")),
        ["amendment"],
    ),
    "two amendments of one day": (
        lambda c: [c.decision(f"000{n}/2020/P", amends="0001/2020/P") for n in (2, 3)],
        ["overlap"],
    ),
    "a group in two schedules": (lambda c: c.decision(schedules=[schedule(), schedule()]), ["overlap"]),
    "an alias that is a tariff": (
        lambda c: c.decision(tariffs=GAS_TARIFFS | one_tariff("0.1", code="D3", aliases=["D1"])),
        ["duplicate"],
    ),
    "an overflow to nowhere": (
        lambda c: c.decision(schedules=[schedule(overflow={"above": 1, "tariff": "D7"})]),
        ["unknown-tariff"],
    ),
    "dates out of order": (lambda c: c.decision(last="2019-12-31"), ["date-order"]),
    "a number of the other commodity": (lambda c: c.decision(commodity="electricity"), ["decision-number"]),
    "a file in the wrong folder": (lambda c: c.decision(supplier=OTHER_ICO), ["wrong-supplier"]),
    "one IČO twice": (lambda c: c.supplier("iny", ICO), ["duplicate"]),
    "one number twice": (another_supplier(lambda c: c.decision(slug="iny", supplier=OTHER_ICO)), ["duplicate"]),
    "a list over its maximum": (lambda c: c.price_list("a", one_tariff("0.0401")), ["over-maximum"]),
    "two lists at once": (lambda c: [c.price_list(name, name=name) for name in "ab"], []),
    "two nameless lists at once": (lambda c: [c.price_list(name) for name in "ab"], ["list-overlap"]),
    "two lists at one address": (lambda c: [c.price_list(name) for name in ("Ceník", "cenik")], ["catalogue-layout"]),
    "a stray file": (lambda c: c.write("suppliers/vzor/decisions/scan.pdf", "x"), ["catalogue-layout"]),
    "a misnamed national file": (renamed("government-caps.yaml", "government_caps.yaml"), ["unread-file"]),
    "misnamed suppliers": (renamed("suppliers", "supplier"), ["unread-file"]),
    "a supplier in the root": (renamed("suppliers/vzor", "vzor"), ["unread-file"]),
    "a repository's own files": (lambda c: [c.write(name, "x") for name in ("LICENSE", "docs/a.md", ".ci.yml")], []),
    "a name too long for a file": (renamed("suppliers/vzor", "suppliers/" + "a" * 251), ["catalogue-layout"]),
    "a misnamed folder": (lambda c: c.write("suppliers/vzor/price_lists/a.yaml", list_yaml()), ["catalogue-layout"]),
    "a folder unfit for an address": (lambda c: c.supplier("Iný dodávateľ", OTHER_ICO), ["catalogue-layout"]),
    "no supplier file": (lambda c: (c.root / "suppliers/vzor/supplier.yaml").unlink(), ["catalogue-layout"]),
    "a script for an address": (lambda c: c.supplier(website="javascript:alert(1)"), ["bad-value"]),
    "two rates of VAT on one day": (edit("taxes.yaml", "2024-12-31", "2025-01-01"), ["overlap", "overlap"]),
    "a cap with no unit": (edit("government-caps.yaml", "unit: EUR/MWh", ""), ["missing-key"]),
}


@pytest.mark.parametrize("case", FAULTS)
def test_fault(fictional, case):
    damage, rules = FAULTS[case]
    fictional.decision()
    damage(fictional)
    validated = fictional.validate()
    assert validated.rules == rules
    assert validated.status == any(finding["severity"] == "error" for finding in validated.findings)


def test_every_broken_file_is_reported_in_one_run(fictional):
    fictional.decision(issued="včera")
    fictional.price_list("a", unit="litre")
    fictional.write("suppliers/vzor/price-lists/b.yaml", "[")
    assert len({finding["path"] for finding in fictional.validate().findings}) == 3


def test_a_decision_about_to_end_needs_a_successor(fictional):
    fictional.decision()
    assert fictional.validate("--today", "2020-12-01").rules == ["decision-ending"]
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31")
    assert fictional.validate("--today", "2020-12-01").rules == []


def test_check_refuses_a_broken_decision_of_its_supplier_and_reads_no_other_supplier(fictional, tmp_path):
    listed = tmp_path / "list.yaml"
    listed.write_text(list_yaml())
    fictional.decision()
    fictional.supplier("iny", OTHER_ICO)
    fictional.write("suppliers/iny/decisions/0009-2020-P.yaml", "[")
    assert run("check", listed, *fictional.option).status == 0
    fictional.write("suppliers/vzor/decisions/0002-2020-P.yaml", "[")
    ran = run("check", listed, *fictional.option)
    assert (ran.status, ran.out, "0002-2020-P.yaml:2:1" in ran.err) == (2, "", True)


@pytest.mark.parametrize(
    "linked",
    [
        "taxes.yaml",
        "suppliers",
        "suppliers/vzor",
        "suppliers/vzor/supplier.yaml",
        "suppliers/vzor/decisions",
        "suppliers/vzor/decisions/0001-2020-P.yaml",
    ],
)
def test_symbolic_links_are_not_followed(fictional, tmp_path, linked):
    fictional.decision()
    path = fictional.root / linked
    path.symlink_to(path.rename(tmp_path / "outside"))
    assert "symbolic" in fictional.validate().only("catalogue-layout")["message"]
