"""Tables in a decision, with their columns and without."""

import random

import pypdfium2
import pytest

from tests.imitations import printing
from tests.imitations.tables import Table
from tests.support.catalogues import one_tariff
from tests.support.decisions import HOUSEHOLDS, TERMS, decision
from tests.support.documents import as_pdf

TARIFFS = one_tariff("112.4810", "1.50", "DD1") | one_tariff({"VT": "130.1000", "NT": "90.2000"}, "1.60", "DD3")
FLAT = {
    "described": "Sadzba Popis Mesačná platba (€/mesiac) VT (€/MWh) NT (€/MWh)\n"
    "DD1 nad 1 500 kWh 1,50 112,4810\nDD3 dvojpásmová, hodín NT 8 1,60 130,1000 90,2000",
    "wrapped": "Sadzba Popis Mesačná platba (€/mesiac) VT (€/MWh) NT (€/MWh)\n"
    "DD1 pre odberné miesta\ns malou spotrebou 1,50 112,4810 –\nDD3 dvojpásmová\nsadzba\n1,60\n130,1000\n90,2000",
    "bands as rows": "Sadzba Platba (€/mesiac) Pásmo Cena (€/MWh)\n"
    "DD1 1,50 JT 112,4810\nDD3 1,60 VT 130,1000\nNT 90,2000",
    "tariffs as columns": "Sadzba DD1 DD3\nMesačná platba (€/mesiac) 1,50 1,60\n"
    "Cena za elektrinu\nVT (€/MWh) 112,4810 130,1000\nCena NT (€/MWh) – 90,2000",
    "gross beside net": "Sadzba Platba (€/mesiac) VT (€/MWh) NT (€/MWh)\nbez DPH s DPH bez DPH s DPH bez DPH s DPH\n"
    "DD1 1,50 1,79 112,4810 133,8524\nDD3 1,60 1,90 130,1000 154,8190 90,2000 107,3380",
    "units in cells": "DD1 1,50 €/mesiac 112,4810 €/MWh\nDD3 1,60 €/mesiac VT 130,1000 €/MWh NT 90,2000 €/MWh",
    "under titles": "SADZBA DD1\nMesačná platba (€/mesiac)\tCena (€/MWh)\n1,50\t112,4810\n"
    "SADZBA DD3\nMesačná platba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\n1,60\t130,1000\t90,2000",
}


def with_table(table, heading=HOUSEHOLDS):
    return decision(f"{TERMS}\nII. {heading}:\n{table}")


@pytest.mark.parametrize("form", [str, as_pdf])
@pytest.mark.parametrize("layout", FLAT)
def test_a_table_in_plain_text(draft, layout, form):
    drafted = draft(form(with_table(FLAT[layout])))
    assert (drafted.marks, drafted.data["schedules"][0]["tariffs"]) == ([], TARIFFS)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Sadzba Platba (€/mesiac) Distribúcia (€/MWh)\nDD1 1,50 12,4810", "Distribúcia"),
        ("Sadzba\tPlatba (€/mesiac)\tDistribúcia (€/MWh)\nDD1\t1,50\t12,4810", "not read"),
        ("Sadzba\tPlatba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\nDD3\t\t130,1000\t90,2000", "the net monthly fee"),
        ("Sadzba\tPlatba (€/mesiac)\tCena 2026 (€/MWh)\tCena 2027 (€/MWh)\nDD1\t1,50\t112,4810\t99,0000", "99"),
        ("Cena (EUR MWh)\nSadzba Platba (EUR mesiac) VT NT\nDD1\t1,50\t112,4810\tx", "the net monthly fee"),
        ("Sadzba\tStála platba (€/rok)\tCena (€/MWh)\nDD1\t12,00\t112,4810", "€/rok"),
        ("Sadzba Fixná sadzba (€/štvrťrok) Cena (€/MWh)\nDD1 3,00 112,4810", "€/štvrťrok"),
        ("| Sadzba | Platba (€/mesiac) | Cena (€/MWh) |\n| DD1 | 1,50 | ~~112,4810~~ |", "struck"),
    ],
)
def test_a_table_with_another_meaning_is_marked(drafted, table, words):
    assert words in " ".join(line.doubt for line in drafted(with_table(table)).doubts_on_verdict)


@pytest.mark.parametrize(
    "table",
    [
        "Odberatelia\tSadzba\tPlatba (€/mesiac)\tCena (€/MWh)\n"
        "malé podniky\tDMP1\t1,50\t120,0000\nsociálne služby\tDMP1\t1,50\t110,0000",
        "Sadzba\tPlatba (€/mesiac)\tCena (€/MWh)\nMalé podniky\nDMP1\t1,50\t120,0000\n"
        "Zariadenia sociálnych služieb\nDMP1\t1,50\t110,0000",
        "Sadzba\tPlatba (€/mesiac)\tMalé podniky (€/MWh)\tSociálne služby (€/MWh)\nDMP1\t1,50\t120,0000\t110,0000",
    ],
)
def test_one_table_for_several_groups(draft, table):
    drafted = draft(with_table(table, "Maximálne ceny za dodávku elektriny"))
    assert drafted.marks == []
    assert [(each["customers"], each["tariffs"]) for each in drafted.data["schedules"]] == [
        (["small-business"], one_tariff("120.0000", "1.50", "DMP1")),
        (["social-services"], one_tariff("110.0000", "1.50", "DMP1")),
    ]


def test_a_fee_as_high_as_the_price_of_energy_is_marked(draft):
    assert draft(with_table("Sadzba Platba (€/mesiac) Cena (€/MWh)\nDD1 112,4810 130,1000")).marked("DD1")


def test_each_figure_in_a_pdf_has_the_box_that_it_is_printed_in(drafted):
    rows = [["Sadzba", "Platba (€/mesiac)", "Cena (€/MWh)"], ["DD1", "1,50", "112,4810^1"], ["DD2", "1,50", "114,2035"]]
    before, after = with_table("TABLE").split("TABLE")
    pdf = printing.as_pdf(random.Random(1), [*before.splitlines(), Table(rows, 1, [], [0.3] * 3), *after.splitlines()])
    with pypdfium2.PdfDocument(pdf) as document:

        def text_at(place):
            page, (left, top, right, bottom) = document[place.page - 1], place.box
            height = page.get_height()
            return page.get_textpage().get_text_bounded(left + 1, height - bottom + 2, right - 1, height - top - 4)

        printed = {line.where[-2:]: text_at(line.place).strip() for line in drafted(pdf).figures}
    assert (printed["DD1", "energy"], printed["DD2", "monthly_fee"]) == ("112,4810", "1,50")
    assert (printed["number",], printed["supplier",], printed["issued",]) == (
        "0101/2026/E",
        "99 000 016",
        "28. 11. 2025",
    )
