"""Titles, sheets' names and notes supply a fact, start another list, or conflict. Ordinary ones stay silent."""

import pytest

from tests.support.catalogues import ICO, TWO_BANDS, schedule
from tests.support.commands import check_lists, run
from tests.support.tables import FACTS, HEADER, delimited, named_sheets

D2 = ["D2", "4,15", "0,0396"]
OPTIONS = ("--supplier", "31366937", "--commodity", "gas", "--customers", "household", "--valid-from", "2015-01-01")


@pytest.fixture
def lists(tmp_path):
    def write_and_check(content, *options):
        path = tmp_path / ("list.xlsx" if isinstance(content, bytes) else "list.csv")
        path.write_bytes(content if isinstance(content, bytes) else delimited(content))
        return check_lists(path, *options)

    return write_and_check


@pytest.fixture
def power(fictional):
    """The options for a supplier whose maximums in 2020 and 2021 are those of TWO_BANDS, for DD3 and DMP4."""
    business = schedule({"DMP4": TWO_BANDS["DD3"]}, customers=["small-business"])
    fictional.decision(
        "0001/2020/E", last="2021-12-31", commodity="electricity", schedules=[schedule(TWO_BANDS), business]
    )
    return "--catalogue", fictional.root, "--supplier", ICO, "--valid-from", "2020-01-01"


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("Cenník plynu pre domácnosti na rok 2016", "2016-01-01", "2016-12-31"),
        ("Zemný plyn, kategória Domácnosť: ceny od 1.7. do 30.9.2015", "2015-07-01", "2015-09-30"),
        (
            "Cenník plynu pre domácnosti. Nadobúda platnosť dňom 15. 12. 2014 a účinnosť dňom 1. januára 2015.",
            "2015-01-01",
            None,
        ),
        ("Ceny platia pre odberateľov plynu v domácnosti. Cenník je účinný od marca 2015.", "2015-03-01", None),
        ("Gas prices for households, valid from 2015-02-01 to 2015-02-28", "2015-02-01", "2015-02-28"),
        ("Cenník plynu pre domácnosti platný od 1. 1. 2015 do odvolania", "2015-01-01", "open"),
    ],
)
def test_a_title_supplies_what_it_says_plainly(lists, text, first, last):
    (checked,) = lists([[text], HEADER, D2, ["ENERGY ONE, s.r.o., IČO: 31 366 937, tel. 02 1234 5678"]])
    facts = [
        checked.price_list.get(key) for key in ("supplier", "commodity", "customers", "valid_from", "valid_through")
    ]
    assert facts == ["31366937", "gas", "household", first, last]


@pytest.mark.parametrize(
    "text",
    [
        "Cenník na rok 2023",
        "Cenník pre malé podniky",
        "Cenník elektriny",
        "Ceny a služby na rok 2023",
        "Stála platba sa účtuje týždenne.",
        "Ceny 01/2023",
        "Platí pre malé podniky.",
        "Cenník nadobúda účinnosť prvého januára 2023.",
        "* Pri tarife D2 je uvedená suma za týždeň, nie za mesiac.",
        "Cenník plynu platný od 1. 1. 2023",
        "Ceny platia len pre odberateľov mimo domácnosti.",
        "Ceny sú uvedené v €/MWh.",
        "Ceny sú v centoch za kWh.",
        "* Stála platba sa účtuje za každý deň.",
        "* za deň",
        "Mesačná platba je uvedená za rok.",
        "Ceny sú za m³.",
        "Fixná sadzba sa účtuje za každých začatých 28 dní.",
        "Mesačná platba sa platí každé štyri týždne.",
        "Stály plat účtujeme za každý plynový spotrebič.",
        "Sumy sú v českých korunách.",
        "Uvedené ceny sa použijú na dodávku v kalendárnom roku 2023.",
        "Iná firma, a. s., IČO 36 677 281",
    ],
)
@pytest.mark.parametrize("facts", ["rows", "options"])
def test_a_statement_against_what_is_known_is_an_error(lists, text, facts):
    (checked,) = lists([[text], *FACTS, HEADER, D2]) if facts == "rows" else lists([[text], HEADER, D2], *OPTIONS)
    assert (checked.status, "conflict" in checked.rules) == (1, True)


@pytest.mark.parametrize("title", ["Cenník tepla", "Cenník pre veľkoodberateľov"])
def test_so_is_a_title_for_what_has_no_maximum(lists, title):
    (checked,) = lists([[title], HEADER, D2], *OPTIONS)
    assert "is not one of" in checked.only("bad-value")["message"]


@pytest.mark.parametrize("name", ["2023", "Malé podniky", "Elektrina_2015", "od 1.7.2015"])
def test_so_is_a_sheets_name(lists, name):
    (checked,) = lists(named_sheets(**{name: [*FACTS, HEADER, D2]}))
    assert (checked.status, "conflict" in checked.rules) == (1, True)


@pytest.mark.parametrize(
    ("note", "rules"),
    [
        ("Upomienka stojí 2 €.", []),
        ("K cene sa pripočítava príplatok 5 %.", ["over-maximum"] * 2),
        ("Od júla sa ceny zvyšujú o 3 %.", ["over-maximum"] * 2),
        ("Od júla bude cena 0,0390 €/kWh.", []),
        ("Od júla bude cena 45 €/MWh.", ["two-readings"]),
        ("Po troch mesiacoch je poplatok 4,20 €.", ["unexplained-amount"]),
        ("Bez e-faktúry zaplatíte 4,98 € mesačne s DPH.", ["unexplained-amount"]),
        ("Bez e-faktúry zaplatíte 4,99 € mesačne s DPH.", ["unexplained-amount"]),
        ("Ceny nezahŕňajú distribúciu.", ["unverified"]),
        ("Cena 0,0396 €/kWh platí po celý deň.", []),
        ("Ceny s DPH nájdete na webe.", []),
        ("Ceny sú bez spotrebnej dane z plynu (1,32 €/MWh).", []),
        ("Obchodné podmienky platné od 1. 5. 2012 sú na webe.", []),
        ("Ceny vrátane DPH sú uvedené na www.vzor.sk", []),
        ("Preprava sa účtuje podľa cenníka prepravcu, platného od 1. 1. 2014.", []),
        ("D3 6,46 0,05", ["unexplained-amount"]),
        ("V zime sa účtuje dvojnásobok mesačnej platby.", ["unexplained-amount"]),
        ("Od júla stojí kilowatthodina šesť centov.", ["unexplained-amount"]),
        ("Pri e-faktúre získate zľavu 0,20 € mesačne.", []),
        ("# Exported: 2024-06-04", []),
        ("V Bratislave 12. 11. 2014", []),
        ("© 2026 ENERGY ONE", []),
    ],
)
def test_a_note(lists, note, rules):
    assert lists([*FACTS, HEADER, D2, [note]])[0].rules == rules


def test_what_comes_on_top_of_supply_is_silent_under_strict(lists, power):
    notes = [
        ["K cenám sa pripočíta DPH, spotrebná daň a poplatky za distribúciu."],
        ["Odvod do jadrového fondu je 3,27 €/MWh."],
        ["Infolinka", "0850 111 222"],
    ]
    rows = [["Sadzba", "Mesačná platba", "VT €/kWh", "NT €/kWh"], ["DD3/D3", "1,5", "0,1", "0,05"], *notes]
    (checked,) = lists(rows, *power, "--strict", "--today", "2020-02-01")
    assert (checked.status, checked.findings, list(checked.prices)) == (0, [], ["DD3"])


@pytest.mark.parametrize(
    ("energy", "rules"), [("0,0450", ["implausible-unit", "two-readings"]), ("0,0390", ["implausible-unit"])]
)
def test_a_price_per_kwh_under_mwh_is_held_as_it_is_meant(lists, energy, rules):
    assert lists([*FACTS, ["Tarifa", "Mesačná platba", "€/MWh"], ["D2", "4", energy]])[0].rules == rules


BANDS = ["Sadzba", "Mesačná platba", "VT €/kWh", "NT €/kWh"]
WITHIN, OVER = ["DD3", "1,5", "0,13", "0,08"], ["DD3", "1,5", "0,14", "0,08"]
TWO_LISTS = {
    "sheets for areas": (named_sheets(ZSD=[BANDS, WITHIN], VSD=[BANDS, OVER]), ["ZSD", "VSD"], {}),
    "sheets for years": (
        named_sheets(**{"2020": [BANDS, WITHIN], "2021": [BANDS, OVER]}),
        ["2020", "2021"],
        {"valid_from": "2021-01-01"},
    ),
    "a later block": (
        [BANDS, WITHIN, ["Ceny od 1. 7. 2020"], BANDS, OVER],
        ["2020-01-01", "Ceny od 1. 7. 2020"],
        {"valid_from": "2020-07-01"},
    ),
    "products": ([["Klasik"], BANDS, WITHIN, ["Zelená"], BANDS, OVER], ["Klasik", "Zelená"], {}),
    "a column of products": (
        [["Produkt", *BANDS], ["Klasik", *WITHIN], ["Eko", *OVER]],
        ["the other prices", "Eko"],
        {},
    ),
    "a column of areas": ([["Oblasť", *BANDS], ["Západ", *WITHIN], ["Stred", *OVER]], ["Západ", "Stred"], {}),
    "groups under one header": (
        [BANDS, ["Domácnosti"], WITHIN, ["Malé podniky"], ["DMP4", *OVER[1:]]],
        ["household", "small-business"],
        {"customers": "small-business"},
    ),
    "groups side by side": (
        [BANDS * 2, [*WITHIN, "DMP4", *OVER[1:]]],
        ["household", "small-business"],
        {"customers": "small-business"},
    ),
    "aid side by side": (
        [
            ["Sadzba", "Mesačná platba", "Bez energopomoci (€/kWh)", "", "S energopomocou (€/kWh)", ""],
            ["", "", "VT", "NT", "VT", "NT"],
            [*WITHIN, *OVER[2:]],
        ],
        ["Bez energopomoci (€/kWh)", "S energopomocou (€/kWh)"],
        {"aid": True},
    ),
}


@pytest.mark.parametrize("case", TWO_LISTS)
def test_each_list_of_a_file_has_its_own_verdict(lists, power, case):
    content, names, second = TWO_LISTS[case]
    checked = lists(content, *power)
    assert [(each.part, each.verdict, each.status) for each in checked] == [
        (names[0], "within", 1),
        (names[1], "over", 1),
    ]
    assert {key: checked[1].price_list.get(key) for key in second} == second
    assert "aid" not in checked[0].price_list


def test_what_is_set_aside_is_named(lists, power):
    content = named_sheets(
        Cenník=[
            [*BANDS, "Distribúcia (€/kWh)", "Spolu"],
            [*WITHIN, "0,04", "0,17"],
            ["Ceny za distribúciu"],
            HEADER,
            ["D3", "9,5", "0,04"],
            ["Ostatné služby"],
            ["Služba", "Cena bez DPH"],
            ["Upomienka", "3,50"],
        ],
        Interné=[["Nákupná cena", 0.09], ["Marža", 0.04]],
    )
    (checked,) = lists(content, *power)
    assert (checked.status, list(checked.prices)) == (0, ["DD3"])
    assert set(checked.set_aside) == {
        ("column", "Distribúcia (€/kWh)"),
        ("column", "Spolu"),
        ("table", "Ceny za distribúciu"),
        ("table", "Ostatné služby"),
        ("sheet", "Interné"),
    }


@pytest.mark.parametrize("name", ["Interné", "Poplatky"])
def test_a_table_of_tariffs_is_checked_whatever_its_sheet_is_called(lists, name):
    checked = lists(named_sheets(Cenník=[HEADER, D2], **{name: [HEADER, ["D2", "4,15", "0,05"]]}), *OPTIONS)
    assert [each.verdict for each in checked] == ["within", "over"]


@pytest.mark.parametrize(
    "title",
    [
        "Distribučná sieť Sever",
        "Ceny s distribúciou",
        "Ceny bez poplatkov za distribúciu",
        "Tarify podľa distribučných sadzieb",
        "Ceny a služby",
        "Príklad",
    ],
)
def test_only_a_title_of_network_charges_sets_a_table_of_tariffs_aside(lists, title):
    _, second = lists([HEADER, D2, [title], HEADER, ["D2", "4,15", "0,05"]], *OPTIONS)
    assert second.verdict == "over"


def test_last_years_prices_for_comparison_are_set_aside(lists):
    header = ["Tarifa", "Mesačná platba", "Cena 2014 (€/kWh)", "Cena 2015 (€/kWh)", "Zmena (%)"]
    (checked,) = lists([*FACTS, header, ["D2", "4,15", "0,0450", "0,0396", "12"]])
    assert (checked.verdict, {name for _, name in checked.set_aside}) == ("within", {header[2], header[4]})


def test_a_stray_title_sets_no_tariff_aside(lists):
    (checked,) = lists([HEADER, D2, ["Naše služby"], ["D3", "6,46", "0,05"]], *OPTIONS)
    assert (checked.verdict, checked.set_aside) == ("over", ())


def test_prices_beside_their_network_charges_are_not_held_to_a_maximum_for_both(lists):
    assert lists([*FACTS, [*HEADER, "Cena za distribúciu"], [*D2, "0,01"]])[0].verdict == "unverified"


def test_sheet_picks(lists, tmp_path):
    (checked,) = lists(named_sheets(Nový=[HEADER, D2], Starý=[HEADER, ["D2", "9", "9"]]), *OPTIONS, "--sheet", "nový")
    assert (checked.status, checked.set_aside) == (0, (("sheet", "Starý"),))
    mistyped = run("check", tmp_path / "list.xlsx", *OPTIONS, "--sheet", "Nový", "--sheet", "Stary")
    assert (mistyped.status, '"Nový", "Starý"' in mistyped.err) == (2, True)


@pytest.mark.parametrize(
    ("rows", "tariff"),
    [
        (
            [
                ["Tarifa", "Počet pásiem", "€/kWh", "Mesačná platba bez DPH (s DPH)"],
                ["D2", 1, "0,0396", "4,15 € (4,98 €)"],
            ],
            {"with_vat": {"monthly_fee": "4.98"}},
        ),
        (
            [*FACTS, ["Komfort - D2"], ["Mesačná platba: 4,15 €"], ["Cena za plyn: 0,0396 €/kWh bez DPH"]],
            {"name": "Komfort"},
        ),
        (
            [["Tarifa", "€/kWh"], ["D2 Ohrev", "0,0396"], ["Mesačná platba je vo všetkých tarifách 4,15 €."]],
            {"name": "Ohrev"},
        ),
        (
            [
                ["Cena bez DPH", "D2"],
                ["Paušál", "4,15"],
                ["Plyn €/kWh", "0,0396"],
                ["Ročná spotreba", "od 2 138 do 18 173"],
            ],
            {"annual_kwh": {"above": "2138", "through": "18173"}},
        ),
        (
            [["Tarifa", "Fix", "€/MWh bez DPH", "€/kWh s DPH"], ["D2", "4,15", "39,6", "0,0475"]],
            {"with_vat": {"energy": "0.0475"}},
        ),
        (
            [["Ceny bez DPH"], HEADER, D2, ["Ceny s DPH"], HEADER, ["D2", "4,98", "0,0475"]],
            {"with_vat": {"monthly_fee": "4.98", "energy": "0.0475"}},
        ),
    ],
)
def test_more_ways_to_write_one_tariff(lists, rows, tariff):
    (checked,) = lists(rows, *OPTIONS)
    assert (checked.findings, checked.price_list["tariffs"]) == (
        [],
        {"D2": {"monthly_fee": "4.15", "energy": "0.0396", **tariff}},
    )


@pytest.mark.parametrize(
    "line",
    [
        "Nové tarifné skupiny platné od 1. januára 2017",
        "Cenník plynu na rok 2017",
        "Archív: cenník platný do 31. 12. 2014",
        "Nové ceny plynu budú platné od 1. 1. 2017.",
    ],
)
def test_an_option_wins_over_a_line_below_the_table_and_the_report_says_so(lists, line):
    (checked,) = lists([HEADER, D2, [], [line]], *OPTIONS)
    assert (checked.status, checked.price_list["valid_from"]) == (0, "2015-01-01")
    assert checked.set_aside == (("overruled", line),)


@pytest.mark.parametrize(
    "rows",
    [
        [["Nové tarifné skupiny platné od 1. januára 2017"], HEADER, D2],
        [HEADER, D2, [], ["Tento cenník platí od 1. januára 2017."]],
        [HEADER, D2, [], ["Ceny platia od 1. januára 2017."]],
        [HEADER, D2, [], ["Platnosť od", "1. 1. 2017"]],
    ],
)
def test_an_option_does_not_win_over_what_is_plainly_said_of_the_list(lists, rows):
    (checked,) = lists(rows, *OPTIONS)
    assert (checked.status, "conflict" in checked.rules, checked.set_aside) == (1, True, ())
