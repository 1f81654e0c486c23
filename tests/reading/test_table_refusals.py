"""A table that could be misread is refused, with its cell."""

import io
from datetime import date

import pytest
import xlsxwriter
from odf.table import TableCell, TableRow
from odf.text import P

from tests.support.tables import FACTS, HEADER, delimited, ods, xlsx

D1 = ["D1", 1.76, 0.0533]

# The header is row 6.
REFUSED = {
    "an unknown heading": ([[*HEADER, "Koeficient"], [*D1, 0.01]], "D7", "not explained"),
    "a price in cents": ([["Tarifa", "Mesačná platba", "Cena (ct/kWh)"], D1], "C6", "not understood"),
    "a fee by the ampere": ([["Tarifa", "Mesačná platba (€/A)", "EUR/kWh"], D1], "B6", "not in EUR a month"),
    "a service beside the fee": ([[*HEADER, "Poplatok za služby"], [*D1, 2]], "D7", "not explained"),
    "a number under no heading": ([HEADER, [*D1, 0.9]], "D7", "not explained"),
    "a repeated column": ([[*HEADER, "Sadzba za odobratý plyn"], [*D1, 0.9]], "D7", "C7"),
    "a repeated row": ([HEADER, D1, ["d1", "", 0.9]], "C8", "C7"),
    "a price with no tariff": ([HEADER, D1, ["", 9, 0.9]], "B8", "not explained"),
    "an empty price": ([HEADER, ["D1", 1.76, ""]], "C7", "empty"),
    "an empty fee": ([HEADER, ["D1", "", 0.05]], "B7", "empty"),
    "a tariff with no prices": ([HEADER, D1, ["D2"]], "A8", "no prices"),
    "words for a price": ([HEADER, D1, ["D2", 4, "dohodou"]], "C8", "not a number"),
    "a date for a price": ([HEADER, ["D1", date(2015, 7, 1), 0.05]], "B7", "date"),
    "a formula with no result": ([HEADER, ["D1", 1.76, "=0.9*1"]], "C7", "formula"),
    "an error for a price": ([HEADER, ["D1", 1.76, "#DIV/0!"]], "C7", "not a number"),
    "no unit": ([["Tarifa", "Mesačná platba", "Cena"], D1], "A6", "--unit"),
    "prices above the header": ([["D2", 9, 1], HEADER, D1], "B6", "not explained"),
    "another currency": ([[*HEADER, "Mena"], [*D1, "CZK"]], "D7", "euros"),
    "a single price beside bands": ([[*HEADER, "VT", "NT"], [*D1, 0.02, 0.01]], "C7", "single"),
    "a code in a name": ([HEADER, ["D1 (D2, D3)", 1.76, 0.0533]], "C7", "D2 energy"),
    "a price with words under an unknown heading": (
        [[*HEADER, "Od júla"], [*D1, "0,09 (nová)"]],
        "D7",
        "not explained",
    ),
    "no table": ([["Dobrý deň"]], None, "no table"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_refusal(check, case):
    rows, cell, words = REFUSED[case]
    checked = check(xlsx([*FACTS, *rows]), name="list.xlsx")
    assert checked.status == 1
    assert any(f.get("cell") == cell and words in f["message"] for f in checked.findings), checked.findings


def test_a_sheet_of_prices_is_never_skipped(check):
    finding = check(
        xlsx([*FACTS, HEADER, D1], [["Kategória B", "x", "y"], ["Veľký", 9.5, 0.9]]), name="list.xlsx"
    ).only("unexplained-amount")
    assert (finding["sheet"], finding["cell"]) == ("List2", "B2")


@pytest.mark.parametrize(
    ("header", "row"), [("", "D2,4,15,0,0396"), (",Poznámka", "D2,4,0,0999"), (",Poznámka", "D2,4,0,9")]
)
def test_decimal_commas_between_commas(check, header, row):
    content = delimited(FACTS, ",") + f"{','.join(HEADER)}{header}\n{row}\n".encode()
    finding = check(content, name="list.csv").only("table-layout")
    assert (finding["line"], "decimal comma" in finding["message"]) == (7, True)


def test_an_open_quotation_mark_cannot_hide_rows(check):
    content = delimited([*FACTS, [*HEADER, "Poznámka"]]) + b'D1;1,76;0,05;"pozor\nD2;9,99;0,9;\n'
    assert check(content, name="list.csv").only("unreadable")["line"] == 7


def test_missing_facts_say_what_to_add(check):
    messages = " ".join(f["message"] for f in check(delimited([HEADER, D1]), name="list.csv").findings)
    assert all(option in messages for option in ("--supplier", "--commodity", "--customers", "--valid-from"))


def test_a_row_and_an_option_that_disagree_are_both_named(check):
    finding = check(xlsx([*FACTS, HEADER, D1]), "--commodity", "electricity", name="list.xlsx").only("conflict")
    assert (finding["cell"], "--commodity" in finding["message"]) == ("B2", True)


def test_a_placeholder_result_of_zero_is_no_price(check):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([*FACTS[:3], ["Platnosť od", "1.1.2015"], HEADER, ["D1", 1.76, "=0.9*1"]]):
            sheet.write_row(number, 0, row)
    assert "formula" in check(content.getvalue(), name="list.xlsx").only("bad-value")["message"]


def test_an_ods_formula_with_no_result(check):
    row, code = TableRow(), TableCell(valuetype="string")
    code.addElement(P(text="D1"))
    for cell in (code, TableCell(valuetype="float", value="1"), TableCell(formula="of:=0.9*1")):
        row.addElement(cell)
    finding = check(ods([*FACTS, HEADER], more_rows=[row]), name="list.ods").only("bad-value")
    assert (finding["cell"], "formula" in finding["message"]) == ("C7", True)


def test_an_unknown_heading_is_the_only_error_it_causes(check):
    assert check(xlsx([*FACTS, ["Tarifa", "Fix", "Práca"], D1]), name="list.xlsx").rules == ["table-layout"]
