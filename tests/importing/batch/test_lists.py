from datetime import date

import pytest

from tests.support.batches import filed
from tests.support.tables import HEADER, xlsx

GIVEN = ("--write", "--supplier", "99000008", "--commodity", "gas", "--customers", "household", "--covers", "supply")
IN_2024 = ("--valid-from", "2024-01-01", "--valid-through", "2024-12-31")


def sheet(year, price, *facts):
    days = [["Platnosť od", date(year, 1, 1)], ["Platnosť do", date(year, 12, 31)]]
    return [*days, *facts, [], HEADER, ["D1", "1,50", price]]


def prices(catalogue):
    return {name: data["tariffs"]["D1"]["energy"] for name, data in filed(catalogue).items()}


def test_each_list_of_a_workbook_is_drafted_once(bulk, fictional, inbox):
    sheets = sheet(2024, "0,0400"), sheet(2025, "0,0500"), sheet(2025, "0,0300", ["Energopomoc", "áno"])
    file = inbox({"a.xlsx": xlsx(*sheets)}) / "a.xlsx"
    assert bulk(file, *GIVEN).out.endswith("3 written, 0 already held, 0 marked, 0 refused.\n")
    assert prices(fictional) == {
        "gas-household-2024": "0.0400",
        "gas-household-2025": "0.0500",
        "gas-household-2025-aid": "0.0300",
    }
    assert filed(fictional)["gas-household-2025-aid"]["aid"] == "true"
    assert fictional.validate().status == 0
    assert "0 written, 3 already held" in bulk(file, *GIVEN).out


def test_a_list_until_further_notice_stays_open(bulk, fictional, inbox):
    table = "Platnosť od;1. 1. 2024\nPlatnosť do;do odvolania\n\n" + ";".join(HEADER) + "\nD1;1,50;0,0400"
    assert bulk(inbox({"a.csv": table}), *GIVEN).status == 0
    assert filed(fictional)["gas-household-2024"]["valid_through"] == "open"


def test_a_web_page_is_read_by_its_table(bulk, fictional, inbox):
    rows = ("".join(f"<td>{cell}</td>" for cell in row) for row in (HEADER, ["D1", "1,50", "0,0400"]))
    bulk(inbox({"a.html": f"<h1>Cenník</h1><table><tr>{'<tr>'.join(rows)}</table>"}), *GIVEN, *IN_2024)
    assert prices(fictional) == {"gas-household-2024": "0.0400"}


@pytest.mark.parametrize(("year", "status"), [(2024, 0), (2025, 1)])
def test_a_title_for_another_year_is_marked(bulk, inbox, year, status):
    table = f"Cenník plynu na rok {year}\n{';'.join(HEADER)}\nD1;1,50;0,0400"
    assert bulk(inbox({"a.csv": table}), *GIVEN, *IN_2024).status == status
