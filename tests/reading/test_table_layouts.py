"""Each layout, in each format, gives what the clean YAML would."""

from datetime import date
from decimal import Decimal as D

import pytest

from tests.support.commands import as_numbers
from tests.support.tables import FACTS, HEADER, WRITERS, delimited, xlsx

GAS = {"D1": {"monthly_fee": "1.76", "energy": "0.0533"}, "D2": {"monthly_fee": "4.15", "energy": "0.0396"}}
GAS_ROWS = [["D1", D("1.76"), D("0.0533")], ["D2", D("4.15"), D("0.0396")]]
M1 = {
    "M1": {
        "name": "FirmaMiniPlyn",
        "monthly_fee": "1.11",
        "energy": "0.0368",
        "with_vat": {"monthly_fee": "1.33", "energy": "0.04416"},
    }
}
M2 = {
    "M2": {
        "name": "FirmaMediumPlyn",
        "monthly_fee": "1.21",
        "energy": "0.0363",
        "with_vat": {"monthly_fee": "1.45", "energy": "0.04356"},
    }
}
M1_ROW = ["M1 (FirmaMiniPlyn)", D("1.11"), D("1.33"), D("0.0368"), D("0.04416")]
POWER = {
    "DD1": {"monthly_fee": "1.50", "energy": "0.1137"},
    "DD3": {"monthly_fee": "1.50", "energy": {"VT": "0.1371", "NT": "0.0885"}},
}
BANDED = {
    "D1": {**GAS["D1"], "annual_kwh": {"through": "2110"}},
    "D2": {**GAS["D2"], "annual_kwh": {"above": "2110", "through": "17935"}},
}


def block(title, fee, fee_gross, energy, energy_gross):
    return [
        [f"1. {title} – cena za dodávku plynu"],
        [f"Tarifa {title} je pre odber do 2 110 kWh (asi 200 m³)."],
        [title],
        ["Tarifa je zložená z:", "bez DPH [€]", "s DPH [€]"],
        ["Fixná mesačná platba [€/mesiac]", D(fee), D(fee_gross)],
        ["Sadzba za odobratý plyn [€/kWh]", D(energy), D(energy_gross)],
        [],
    ]


def in_both_prices(net, gross):
    return {"monthly_fee": "1.50", "energy": net, "with_vat": {"monthly_fee": "1.79", "energy": gross}}


LAYOUTS = {
    "plain": ([HEADER, *GAS_ROWS], GAS),
    "english": ([["Tariff", "Monthly fee", "Energy price, EUR/kWh excl. VAT"], *GAS_ROWS], GAS),
    "no accents": ([["SADZBA", "MESACNA PLATBA", "CENA ZA ELEKTRINU V EUR/KWH"], *GAS_ROWS], GAS),
    "rate as a heading": ([["Tarifa", "Fix", "Sadzba"], *GAS_ROWS, ["Ceny sú v €/kWh bez DPH."]], GAS),
    "title, gaps and footnotes": (
        [
            ["Cenník platný od 1.1.2015"],
            [],
            HEADER,
            GAS_ROWS[0],
            [],
            GAS_ROWS[1],
            [],
            ["* Spotrebná daň je 1,32 €/MWh."],
            ["Vypracoval", "obchod"],
        ],
        GAS,
    ),
    "footers": ([HEADER, *GAS_ROWS, ["DIČ", 2020123456], ["Sadzba DPH", "20 %"], ["Dátum vydania", "19.12.2014"]], GAS),
    "other words": (
        [
            ["Tarifa / sadzba", "Stály plat za 1 OM", "Cena komodity 2015 (€/kWh)", "Interné"],
            *([*row, 7] for row in GAS_ROWS),
        ],
        GAS,
    ),
    "indented": ([["", "Ceny bez DPH"], ["", *HEADER], *(["", *row] for row in GAS_ROWS)], GAS),
    "units in a second row": (
        [
            [
                "Označenie druhu tarify",
                "Maximálna výška fixnej mesačnej sadzby",
                "Maximálna výška sadzby za odobratý plyn",
            ],
            ["", "(euro/mesiac)", "(euro/kWh)"],
            *GAS_ROWS,
        ],
        GAS,
    ),
    "numbered tariffs": (
        [
            ["Druh tarify", "Fixná mesačná sadzba (euro / mesiac)", "Sadzba za odobratý plyn (euro/kWh)"],
            [1, D("1.10"), D("0.0260")],
        ],
        {"1": {"monthly_fee": "1.10", "energy": "0.0260"}},
    ),
    "units in the cells": (
        [
            ["Tarifa", "Mesačná platba", "Cena"],
            ["D1", "1,76 €", "0,0533 €/kWh"],
            ["D2", "4,15 €/mesiac", "0,0396 €/kWh"],
        ],
        GAS,
    ),
    "row numbers and remarks": (
        [["P. č.", *HEADER, "Poznámka"], [1, *GAS_ROWS[0], "varenie"], [2, *GAS_ROWS[1], ""]],
        GAS,
    ),
    "tariffs across": (
        [
            ["Tarifa", "D1", "D2"],
            ["Mesačná platba", D("1.76"), D("4.15")],
            ["Cena (EUR/kWh)", D("0.0533"), D("0.0396")],
        ],
        GAS,
    ),
    "a row for each price": (
        [
            ["Tarifa", "Položka", "Jednotka", "Cena bez DPH"],
            ["D1", "Mesačná platba", "EUR/mesiac", D("1.76")],
            ["", "Plyn", "EUR/kWh", D("0.0533")],
            ["D2", "Mesačná platba", "EUR/mesiac", D("4.15")],
            ["", "Plyn", "EUR/kWh", D("0.0396")],
        ],
        GAS,
    ),
    "ranges": (
        [[*HEADER, "Ročná spotreba (kWh)"], [*GAS_ROWS[0], "0 – 2 110"], [*GAS_ROWS[1], "nad 2 110 do 17 935 kWh"]],
        BANDED,
    ),
    "range ends": (
        [[*HEADER, "Spotreba od", "Spotreba do"], [*GAS_ROWS[0], 0, 2110], [*GAS_ROWS[1], 2111, 17935]],
        BANDED,
    ),
    "net and gross": ([["Tariff", "Fee net", "Fee gross", "Energy net (EUR/kWh)", "Energy gross"], M1_ROW], M1),
    "merged header": (
        [
            ["Tarifa", "Mesačná platba", "", "Cena (€/kWh)", ""],
            ["", "bez DPH", "s DPH", "bez DPH", "s DPH 20 %"],
            M1_ROW,
        ],
        M1,
        [(1, 1, 2, 1), (1, 2, 1, 3), (1, 4, 1, 5)],
    ),
    "a block for each tariff": (
        block("M1 (FirmaMiniPlyn)", "1.11", "1.33", "0.0368", "0.04416")
        + block("M2 (FirmaMediumPlyn)", "1.21", "1.45", "0.0363", "0.04356"),
        M1 | M2,
    ),
    "bands as columns": (
        [
            ["Sadzba", "Mesačná platba", "Cena za elektrinu (EUR/kWh)", ""],
            ["", "", "VT", "NT"],
            ["DD1", D("1.50"), D("0.1137"), "–"],
            ["DD3", D("1.50"), D("0.1371"), D("0.0885")],
        ],
        POWER,
        [(1, 3, 1, 4)],
    ),
    "bands as rows": (
        [
            ["Sadzba", "Pásmo", *HEADER[1:]],
            ["DD1", "JT", D("1.50"), D("0.1137")],
            ["DD3", "VT", D("1.50"), D("0.1371")],
            ["", "NT", "", D("0.0885")],
        ],
        POWER,
        [(3, 1, 4, 1), (3, 3, 4, 3)],
    ),
    "bands as rows with the fee repeated": (
        [
            HEADER,
            ["DD1", D("1.50"), D("0.1137")],
            ["DD3 VT", D("1.50"), D("0.1371")],
            ["DD3 NT", D("1.50"), D("0.0885")],
        ],
        POWER,
    ),
    "one fee above the table": (
        [
            ["Mesačná platba: 1,50 € (1,79 € s DPH)"],
            ["Jednotka", "EUR/kWh"],
            ["Tariff", "Single or VT net", "gross", "NT net", "gross"],
            ["DD1", D("0.1137"), D("0.1353"), "–", "–"],
            ["DD5, DD6", D("0.1533"), D("0.1824"), D("0.1073"), D("0.1277")],
        ],
        {
            "DD1": in_both_prices("0.1137", "0.1353"),
            **dict.fromkeys(
                ("DD5", "DD6"), in_both_prices({"VT": "0.1533", "NT": "0.1073"}, {"VT": "0.1824", "NT": "0.1277"})
            ),
        },
    ),
    "one fee below a range of tariffs": (
        [["Sadzba", "Cena (EUR/MWh)"], ["DMP3–DMP4", D("62.7514")], ["Mesačná platba", D("0.75")]],
        {key: {"monthly_fee": "0.75", "energy": "62.7514"} for key in ("DMP3", "DMP4")},
    ),
    "a fee alone": ([HEADER, ["DMP9", D("1.50"), "–"]], {"DMP9": {"monthly_fee": "1.50"}}),
}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(check, layout, suffix):
    rows, expected, *merges = LAYOUTS[layout]
    content = WRITERS[suffix]([*rows, [], *FACTS], merges=merges[0] if merges else ())
    assert check(content, name=f"list.{suffix}").prices == as_numbers(expected)


@pytest.mark.parametrize("delimiter", [";", ",", "\t"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_encodings_and_delimiters(check, encoding, delimiter):
    checked = check(delimited([*FACTS, HEADER, *GAS_ROWS], delimiter, encoding), name="list.csv")
    assert (checked.status, checked.price_list["tariffs"]) == (0, GAS)


FACT_LABELS = ["IČO", "Komodita", "Odberatelia", "Platnosť od"]
FACT_VALUES = [31366937, "Plyn", "Domácnosť", date(2015, 1, 1)]
OPTIONS = ("--supplier", "31366937", "--commodity", "gas", "--customers", "household", "--valid-from", "1. 1. 2015")


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        ([*FACTS, HEADER, *GAS_ROWS], ()),
        ([*FACTS, HEADER, *GAS_ROWS], OPTIONS),
        ([HEADER, *GAS_ROWS], OPTIONS),
        ([FACT_LABELS + HEADER, *(FACT_VALUES + row for row in GAS_ROWS)], ()),
        ([FACT_LABELS, FACT_VALUES, HEADER, *GAS_ROWS], ()),
        (
            [
                ["Dodávateľ: ENERGY ONE, s.r.o., IČO 31 366 937"],
                ["Komodita: plyn", "Kategória:", "domácnosti"],
                ["Platnosť", "od 01.01.2015"],
                HEADER,
                *GAS_ROWS,
            ],
            (),
        ),
    ],
)
def test_facts_come_from_rows_columns_or_options(check, rows, options):
    checked = check(xlsx(rows), *options, name="list.xlsx")
    facts = {key: value for key, value in checked.price_list.items() if key != "tariffs"}
    assert facts == {
        "supplier": "31366937",
        "commodity": "gas",
        "customers": "household",
        "valid_from": "2015-01-01",
        "unit": "EUR/kWh",
    }
    assert checked.verdict == "within"


def test_a_period_in_one_cell_and_an_ico_that_lost_its_zeros(check):
    rows = [["IČO", 151700], *FACTS[1:3], ["Platnosť", "1. 1. 2015 – 30. 6. 2015"], HEADER, *GAS_ROWS]
    checked = check(xlsx(rows), name="list.xlsx")
    assert (checked.status, checked.price_list["supplier"], checked.price_list["valid_through"]) == (
        3,
        "00151700",
        "2015-06-30",
    )


def test_a_list_may_span_sheets(check):
    checked = check(xlsx(FACTS, [HEADER, GAS_ROWS[0]], [HEADER, GAS_ROWS[1]]), name="list.xlsx")
    assert checked.prices == as_numbers(GAS)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
@pytest.mark.parametrize(("stored", "read"), [(63.70000000000001, "63.7"), (63.704, "63.704")])
def test_a_workbooks_number_has_fifteen_digits(check, suffix, stored, read):
    content = WRITERS[suffix]([*FACTS, ["Tarifa", "Mesačná platba", "EUR/MWh"], ["D1", 1, stored]])
    assert check(content, name=f"list.{suffix}").price_list["tariffs"]["D1"]["energy"] == read
