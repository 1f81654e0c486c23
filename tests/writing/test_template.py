import openpyxl
import pytest

from tests.support.catalogues import TWO_BANDS, one_tariff, partial, schedule
from tests.support.commands import as_numbers, check_file, run

SUFFIXES = ["yaml", "csv", "xlsx"]


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize(
    ("number", "customers", "code", "energy"),
    [
        ("0005/2015/P", "household", "D3", "0.0380"),
        ("0066/2017/E", "small-business", "DD1", "41.5221"),
        ("0067/2022/P", "small-business", "1", "0.0260"),
        ("0022/2023/P", "household", "3", "0.1059"),
    ],
)
def test_each_template_passes_untouched(tmp_path, suffix, number, customers, code, energy):
    out = tmp_path / f"list.{suffix}"
    assert run("template", number, "--out", out, "--customers", customers).status == 0
    checked = check_file(out)
    assert (checked.status, checked.price_list["customers"], checked.prices[code]["energy"]) == (
        0,
        customers,
        as_numbers(energy),
    )


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_shape_of_tariff_survives_and_an_amendment_ends_the_period(fictional, tmp_path, suffix):
    tariffs = (
        one_tariff("0.1", code="DD1")
        | TWO_BANDS
        | one_tariff({"T1": "0.1", "T2": "0.2"}, code="DD9")
        | {"DMP9": {"monthly_fee": "1"}}
    )
    fictional.decision("0001/2020/E", tariffs=tariffs)
    fictional.decision("0002/2020/E", "2020-07-01", tariffs=one_tariff("0.01", code="DD1"), amends="0001/2020/E")
    run("template", "0001/2020/E", "--out", tmp_path / f"list.{suffix}", *fictional.option)
    checked = check_file(tmp_path / f"list.{suffix}", *fictional.option)
    assert (checked.status, checked.price_list["valid_through"], checked.prices) == (
        0,
        "2020-06-30",
        as_numbers(tariffs),
    )


def test_each_format_suits_its_program(tmp_path):
    for suffix in SUFFIXES:
        run("template", "0005/2015/P", "--out", tmp_path / f"list.{suffix}")
    assert (tmp_path / "list.yaml").read_text().split("\n")[0].endswith("$schema=0005-2015-P.json")
    csv = (tmp_path / "list.csv").read_bytes()
    assert (csv[:3], b"D2;4,15;0,0396\r\n" in csv) == (b"\xef\xbb\xbf", True)
    sheet = openpyxl.load_workbook(tmp_path / "list.xlsx").active
    limits = {str(rule.sqref): rule for rule in sheet.data_validations.dataValidation}
    assert [rule.formula2 for rule in limits.values()] == ["1.76", "0.0533", "4.15", "0.0396", "6.46", "0.0380"]
    assert all(rule.showErrorMessage and rule.errorStyle in (None, "stop") for rule in limits.values())
    assert all(sheet[cell].value == float(rule.formula2) for cell, rule in limits.items())


def test_a_name_like_a_formula_stays_text(fictional, tmp_path):
    fictional.supplier(name="=1+1 <&>")
    fictional.decision()
    for suffix in ("csv", "xlsx"):
        run("template", "0001/2020/P", "--out", tmp_path / f"list.{suffix}", *fictional.option)
    assert ";'=1+1" in (tmp_path / "list.csv").read_text()
    cell = openpyxl.load_workbook(tmp_path / "list.xlsx").active["B1"]
    assert (cell.data_type, cell.value) == ("s", "=1+1 <&>")


def test_an_edited_list_is_not_overwritten_unasked(tmp_path):
    out = tmp_path / "list.yaml"
    out.write_text("mine")
    assert (run("template", "0005/2015/P", "--out", out).status, out.read_text()) == (2, "mine")
    assert run("template", "0005/2015/P", "--out", out, "--force").status == 0


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("customers", ["household", "social-services", "apartment-building"])
def test_a_partial_amendments_template_holds_the_whole_schedule(fictional, tmp_path, suffix, customers):
    fictional.decision(schedules=[schedule(customers=[customers])])
    changed = [partial({"D2": {"energy": "0.0300"}}, customers=[customers])]
    fictional.decision("0002/2020/P", "2020-07-01", amends="0001/2020/P", schedules=changed)
    run("template", "0002/2020/P", "--out", tmp_path / f"list.{suffix}", *fictional.option)
    checked = check_file(tmp_path / f"list.{suffix}", *fictional.option)
    assert (checked.verdict, checked.price_list["customers"]) == ("within", customers)
    assert checked.prices == as_numbers(one_tariff("0.05", "2", "D1") | one_tariff("0.03"))


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_template_with_aid_is_the_maximum_less_the_aid(fictional, tmp_path, suffix):
    fictional.decision("0001/2026/E", "2026-01-01", "2027-12-31", tariffs=TWO_BANDS)
    run("template", "0001/2026/E", "--aid", "--out", tmp_path / f"list.{suffix}", *fictional.option)
    checked = check_file(tmp_path / f"list.{suffix}", *fictional.option)
    assert (checked.rules, checked.price_list["aid"], checked.price_list["valid_through"]) == ([], True, "2026-12-31")
    assert checked.prices["DD3"]["energy"] == as_numbers({"VT": "0.10586", "NT": "0.05726"})


def test_there_is_no_template_for_an_unknown_aid_or_a_repeal(fictional, tmp_path):
    fictional.decision("0001/2026/P", "2026-01-01", "2026-12-31")
    fictional.decision("0002/2026/P", "2026-07-01", None, repeals=["0001/2026/P"], schedules=None)
    for arguments, reason in ((["0001/2026/P", "--aid"], "no amount of aid"), (["0002/2026/P"], "repeals")):
        ran = run("template", *arguments, "--out", tmp_path / "list.yaml", *fictional.option)
        assert (ran.status, reason in ran.err, (tmp_path / "list.yaml").exists()) == (2, True, False)
