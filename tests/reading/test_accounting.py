"""Every amount is checked, added and checked, set aside for a reason, harmless under any reading, or a question."""

import json

import pytest

from site_builder._internal.base.findings import Place
from site_builder._internal.reading.document import Role
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.guides.guide import NO_GUIDE
from site_builder._internal.reading.table_file import lists_of
from tests.support.commands import check_lists
from tests.support.paths import ROOT
from tests.support.tables import FACTS, HEADER, delimited, html

CASES = ROOT.parent / "shared" / "cases"
# The maximums are 1.76 and 0.0533 for D1, and 4.15 and 0.0396 for D2. They are for supply and network together.
D1, D2, CHEAP_D2 = ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0396"], ["D2", "3,65", "0,0376"]
OPTIONS = ("--supplier", "31366937", "--commodity", "gas", "--customers", "household", "--valid-from", "2015-01-01")


@pytest.fixture
def rows(check):
    return lambda *rows, header=HEADER: check(delimited([*FACTS, *([header] if header else []), *rows]), name="l.csv")


@pytest.mark.parametrize(
    ("note", "field", "price"),
    [
        ("K sadzbe za plyn účtujeme prirážku 0,0021 €/kWh.", "energy", "0.0397"),
        ("Príplatok 0,003 €/kWh sa pripočíta ku každej cene.", "energy", "0.0406"),
        ("Noví zákazníci platia o 2,5 €/MWh viac.", "energy", "0.0401"),
        ("Príplatok za bioplyn je 0,3 centa za kilowatthodinu.", "energy", "0.0406"),
        ("Bez inkasa pripočítame k mesačnej platbe 0,51 €.", "monthly_fee", "4.16"),
        ("Za papierové faktúry účtujeme navyše 7,20 € ročne.", "monthly_fee", "4.25"),
        ("A surcharge of €0.72 a month incl. VAT applies.", "monthly_fee", "4.25"),
        ("Pri platbe poukážkou je cena plynu o 10 % vyššia.", "energy", "0.04136"),
        ("V tarife D2 stojí plyn od októbra 41,30 € za megawatthodinu.", "energy", "0.04130"),
    ],
)
def test_a_plain_surcharge_or_price_is_over_by_its_sum(rows, note, field, price):
    finding = rows(CHEAP_D2, [note]).only("over-maximum")
    assert (finding["line"], finding["field"], finding["price"]) == (8, field, price)
    assert note[:30] in finding["message"]


@pytest.mark.parametrize(
    "note",
    [
        "K sadzbe za plyn účtujeme prirážku 0,0020 €/kWh.",
        "Príplatok za poukážku je 0,50 € (0,60 € s DPH) mesačne.",
        "Za zelený plyn účtujeme 2 €/MWh.",
        "Ceny sa zvyšujú o 5 %.",
    ],
)
def test_an_amount_that_fits_under_the_maximum_passes_and_is_listed(rows, note):
    checked = rows(CHEAP_D2, [note])
    assert (checked.status, checked.set_aside) == (0, (("amount", note),))
    assert rows(D2, [note]).status == 1


@pytest.mark.parametrize(
    "note",
    [
        "Za zelený plyn účtujeme 2 €/MWh.",
        "Správa účtu stojí 0,80 €. Platí sa každý mesiac.",
        "Za papierovú faktúru účtujeme 4,15 € mesačne.",
        "V tarife D2 stojí vedenie účtu 4,15 € mesačne.",
        "K cene sa pripočíta DPH a poplatok za správu 0,50 € mesačne.",
        "Popri zálohe platíte 6 € mesačne za vedenie účtu.",
        "Okrem spotrebnej dane účtujeme 1 €/MWh.",
        "Za prepravu účtujeme 0,002 €/kWh.",
        "Ceny v tabuľke sú už po zľave 0,30 € mesačne za e-faktúru.",
        "Ceny platia pri inkase a zahŕňajú zľavu 5 %.",
        "Za každých 100 kWh zaplatíte 0,20 € do fondu obnovy.",
        "Bez inkasa zaplatíte o dve eurá viac.",
        "V zime účtujeme odber sadzbou tarify D1.",
        "Chaty v sadzbe D2 platia za plyn cenu sadzby D1.",
        "Pri platbe poukážkou účtujeme príplatok.",
        "Bez inkasa sa cena násobí koeficientom 1,05.",
        "Cena nezahŕňa poplatok za správu účtu 1,50 €.",
        "Správa zmluvy stojí 12 € za kalendárny rok.",
        "Pôvodná cena 0,0420 €/kWh platí ďalej pre staršie zmluvy.",
        "Ceny platia pri platbe inkasom, inak sú vyššie.",
        "V tarife D2 je plyn o 0,0016 €/kWh drahší ako v D3.",
        "Účtujete príplatok 1 € mesačne za papierovú faktúru?",
        "Odhadnutý odber oceníme 1,03-násobkom.",
        "Zákazníci bez nároku na bonus platia 0,50 € mesačne.",
        "Zákazníci z minulého roka platia 0,50 € mesačne.",
        "Cena bez spotrebnej dane je pre chaty 45 €/MWh.",
    ],
)
def test_an_amount_that_could_raise_a_price_is_a_question_and_no_excess(rows, note):
    checked = rows(D2, [note])
    assert (checked.verdict, checked.rules) == ("invalid", ["unexplained-amount"])


@pytest.mark.parametrize(("distribution", "status"), [("0,0092", 0), ("0,0093", 0), ("0,0112", 1)])
def test_parts_that_come_to_more_than_their_total_do_not_pass(rows, distribution, status):
    header = ["Tarifa", "Dodávka €/kWh", "Preprava €/kWh", "Distribúcia €/kWh", "Spolu €/kWh", "Stála platba €/mesiac"]
    first = ["D1", "0,0290", "0,0020", "0,0215", "0,0525", "1,76"]
    assert rows(first, ["D2", "0,0280", "0,0020", distribution, "0,0392", "4,15"], header=header).status == status


@pytest.mark.parametrize(
    "note",
    [
        "K cenám sa pripočíta DPH vo výške 20 %.",
        "Zákaznícka linka 0850 111 222 (0,05 € za minútu), po–pi 8.00 – 16.00.",
        "Základné imanie 5 000 €, IBAN SK31 1200 0000 1987 4263 7541, oddiel Sro, vložka 4567/B.",
        "Upomienka stojí 2,50 €, opätovné pripojenie 58 €.",
        "Za preskúšanie plynomera zaplatíte 45 €.",
        "Najnižšia záloha je 10 € mesačne.",
        "Bežná domácnosť v tarife D2 zaplatí približne 35 € mesačne.",
        "Príklad: 12 × 4,15 € + 10 000 kWh × 0,0396 €/kWh = 445,80 € ročne.",
        "1 m³ plynu je približne 10,55 kWh.",
        "Úrok z omeškania je 0,02 % z dlžnej sumy za deň.",
        "Za neúplný mesiac sa účtuje 1/365 dvanásťnásobku mesačnej platby za každý deň.",
        "Mesačná platba sa účtuje za každý, aj začatý, kalendárny mesiac.",
        "Fixnú sadzbu platíte za každé odberné miesto.",
        "Daň vo výške 20 % sa počíta z fakturovanej sumy.",
        "Starý kotol má o 20 % vyššiu spotrebu.",
        "Získate navyše zľavu 0,50 € mesačne.",
        "Konkurencia účtuje v D2 0,0410 €/kWh.",
        "Za distribúciu neplatíte zvlášť.",
        "Sadzba D2 s DPH je 0,0475 €/kWh a 4,98 € mesačne.",
        "Za expresné pripojenie účtujeme príplatok 50 %.",
        "Zákaznícke centrum: Po – Pi 8.00 – 16.00.",
        "Odporúča nás 95 % zákazníkov.",
        "Pri e-faktúre platíte o 0,20 € mesačne menej.",
        "Kubický meter vyjde asi na 0,42 € za m³.",
        "Vlani bola cena 0,0410 €/kWh.",
        "Z ceny pripadá 0,0117 €/kWh na distribúciu.",
        "Spotrebná daň je 1,32 €/MWh; domácnosti ju neplatia.",
        "Mesačná platba v tarife D2 je 4,15 € (4,98 € s DPH).",
    ],
)
def test_an_ordinary_note_raises_no_question(rows, note):
    assert rows(D2, [note]).findings == []


@pytest.mark.parametrize(("marked", "verdict"), [("D2*", "within"), ("D1*", "over"), ("D2", "over")])
def test_a_footnote_bears_on_the_tariff_with_its_mark(rows, marked, verdict):
    table = [[marked if marked[:2] == row[0] else row[0], *row[1:]] for row in (D1, CHEAP_D2)]
    assert rows(*table, ["* Príplatok 0,002 €/kWh."]).verdict == verdict


def test_a_remark_bears_on_its_rows_tariff_whichever_side_that_stands(rows):
    table = [["–", *D1], ["Príplatok 0,002 €/kWh", *CHEAP_D2]]
    assert rows(*table, header=["Poznámka", *HEADER]).verdict == "within"


def test_a_surcharge_for_all_but_one_tariff_is_not_taken_for_that_ones(rows):
    assert rows(D1, CHEAP_D2, ["Vo všetkých tarifách okrem D2 účtujeme príplatok 0,002 €/kWh."]).status == 1


def test_two_surcharges_that_fit_only_one_at_a_time_are_a_question(rows):
    notes = [["Príplatok za bioplyn je 0,0015 €/kWh."], ["Prirážka za poukážku je 1 €/MWh."]]
    assert [rows(CHEAP_D2, note).status for note in notes] == [0, 0]
    assert rows(CHEAP_D2, *notes).rules == ["unexplained-amount"] * 2


@pytest.mark.parametrize(
    ("row", "status"),
    [(["Kópia zmluvy", "3,00", "jednorazovo"], 0), (["Vedenie účtu", "0,40", "mesačne"], 1)],
)
def test_a_table_of_fees_excuses_only_what_does_not_recur(rows, row, status):
    assert rows(D2, [], ["Poplatky za služby"], ["Služba", "Cena (€)", "Účtuje sa"], row).status == status


@pytest.mark.parametrize(("energy", "verdict"), [("3,96", "within"), ("3,97", "over")])
def test_a_list_may_be_all_in_sentences(rows, energy, verdict):
    checked = rows([f"V tarife D2 zaplatíte 4,05 eura mesačne a {energy} centa za kilowatthodinu."], header=None)
    assert (checked.verdict, checked.price_list["tariffs"]["D2"]["monthly_fee"]) == (verdict, "4.05")


GROSS = ["Tarifa", "Mesačná platba s DPH", "Cena s DPH (EUR/kWh)"]


@pytest.mark.parametrize(
    ("fee", "energy", "verdict"),
    # 0.0533 and 1.76 with 20 % are 0.06396 and 2.112.
    [("2,11", "0,0640", "within"), ("2,12", "0,0640", "over"), ("2,11", "0,0641", "over"), ("2,11", "0,06397", "over")],
)
def test_gross_prices_alone_are_held_to_the_maximum_with_vat_as_printed(rows, fee, energy, verdict):
    assert rows(["D1", fee, energy], header=GROSS).verdict == verdict


def test_so_are_prices_that_a_note_calls_gross(rows):
    assert rows(["D1", "2,11", "0,0640"], ["Všetky ceny sú vrátane DPH."]).verdict == "within"


WITH_TOTAL = [*HEADER, "Distribúcia (€/kWh)", "Cena vrátane distribúcie (€/kWh)"]


@pytest.mark.parametrize(
    ("network", "total", "verdict"), [("0,0101", "0,0396", "within"), ("0,0102", "0,0397", "over")]
)
def test_the_total_is_compared_where_the_maximum_covers_the_network(rows, network, total, verdict):
    checked = rows(["D2", "4,15", "0,0295", network, total], header=WITH_TOTAL)
    assert (checked.verdict, checked.price_list["tariffs"]["D2"]["energy"]) == (verdict, total.replace(",", "."))


@pytest.mark.parametrize(("total", "rules"), [("0,0500", []), ("0,0520", ["unexplained-amount"])])
def test_and_the_price_of_supply_where_it_does_not(check, fictional, total, rules):
    fictional.decision()
    content = delimited([WITH_TOTAL, ["D2", "4,00", "0,0400", "0,0100", total]])
    options = (*OPTIONS, *fictional.option, "--supplier", "99000008", "--valid-from", "2020-01-01")
    assert check(content, *options, name="list.csv").rules == rules


@pytest.mark.parametrize(("part", "status"), [("0,0136", 0), ("0,0156", 1)])
def test_numbers_that_add_up_to_a_price_are_its_parts(rows, part, status):
    assert rows([*D2, "0,0260", part], header=[*HEADER, "Nákupca", "Réžia"]).status == status


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (["Materiál SAP", *HEADER], ["700216", *D2]),
        ([*HEADER, "", "", ""], [*D2, "", "kWh v 1 m³", "10,55"]),
        ([*HEADER, "Východisková cena (€/kWh)"], ["D2", "4,15", "0,0380", "0,0396"]),
        (["Tarifa", "Fixná platba za rok (€)", "Cena (ct/kWh)"], ["D2", "49,80", "3,96"]),
        (["Tarifa", "Pevná časť (€/mes.)", "Pohyblivá časť (€/kWh)"], ["D2", "4,98 (4,15)", "0,0475 (0,0396)"]),
        (["Vaša tarifa", "Paušál", "Denný prúd (€/kWh)", "Nočný prúd (€/kWh)"], [*D2, "nemeria sa"]),
        (["Oblasť", "D2 €/mesiac", "D2 €/kWh"], ["Západ", *D2[1:]]),
    ],
)
def test_what_units_and_arithmetic_settle_is_not_asked(rows, header, row):
    assert rows(row, header=header).status == 0


@pytest.mark.parametrize(
    "sentence",
    [
        "Od 1. apríla 2016 vám účtujeme tieto sumy.",
        "Výmer bol schválený 28. 2. 2016 a nadobúda účinnosť 1. 4. 2016.",
        "The rates below apply from April 1st, 2016.",
        "Program štartuje 1. 4. 2016.",
    ],
)
def test_a_sentence_may_give_the_first_day(check, sentence):
    checked = check(delimited([[sentence], HEADER, D2]), *OPTIONS[:-2], name="list.csv")
    assert checked.price_list["valid_from"] == "2016-04-01"


@pytest.mark.parametrize(("energy", "verdict"), [("0,0396", "within"), ("0,0397", "over")])
def test_the_only_amount_in_its_unit_is_the_price_whatever_it_is_called(rows, energy, verdict):
    table = [["D2", "za to, že vás evidujeme", "€/mesiac", "4,15"], ["", "za to, čo spálite", "€/kWh", energy]]
    assert rows(*table, header=["Tarifa", "Položka", "MJ", "Cena bez DPH"]).verdict == verdict


def test_tariffs_may_run_across_after_a_column_of_units(rows):
    table = [["Stála platba", "€/mesiac", D1[1], D2[1]], ["Cena plynu", "€/kWh", D1[2], D2[2]]]
    assert list(rows(*table, header=["Položka", "MJ", "D1", "D2"]).prices) == ["D1", "D2"]


def test_an_earlier_row_of_words_excuses_no_amount_under_it(rows):
    faq = [["Otázka", "Odpoveď"], ["Kto určuje sieť", "distribúcia"], ["A čo účet", "stojí 0,002 €/kWh"]]
    assert rows(D2, [], *faq).status == 1


@pytest.mark.parametrize(("old", "verdict"), [("4,15", "within"), ("4,50", "invalid")])
def test_a_struck_out_price_beside_the_new_one_never_makes_a_list_over(check, old, verdict):
    page = html([*FACTS, HEADER, ["D2", "OLD 3,90 €", "0,0396"]]).replace(b"OLD", f"<s>{old} €</s>".encode())
    assert check(page, name="list.html").verdict == verdict


@pytest.mark.parametrize(("total", "verdict"), [(["4,15", "4,98"], "within"), (["4,16", "4,99"], "over")])
def test_a_tables_title_may_give_its_unit(rows, total, verdict):
    header = ["Tarifa", "Obchod bez DPH", "Distribúcia bez DPH", "Spolu bez DPH", "Spolu s DPH"]
    energy = [["Variabilná časť v EUR/kWh"], header, ["D2", "0,0300", "0,0096", "0,0396", "0,0475"]]
    fees = [["Fixná časť v EUR/mesiac"], header, ["D2", "1,00", "3,15", *total]]
    assert rows(*energy, [], *fees, header=None).verdict == verdict


@pytest.mark.parametrize(
    "table",
    [
        [["Predchádzajúce ceny"], HEADER, ["D2", "4,30", "0,0410"]],
        [["Odporúčané preddavky"], HEADER[:2], ["D2", "45"]],
        [["Ceny s DPH / Bruttó árak"], HEADER, ["D2", "4,98", "0,0475"]],
        [["Pásma"], ["Tarifa", "kWh za 12 mesiacov"], ["D1", "0 – 2 110"], ["D2", "nad 2 110 – 17 935"]],
        [["Položka", "Podiel na cene"], ["Nákup", "55 %"], ["Sieť", "28 %"], ["Dane", "17 %"]],
    ],
)
def test_an_ordinary_further_table_raises_no_question(rows, table):
    assert rows(D2, [], *table).findings == []


def test_a_footnote_may_say_that_a_fee_in_a_table_recurs(rows):
    fees = [["Poplatky"], ["Služba", "Cena (€)"], ["Odpočet*", "5,00"]]
    assert [rows(D2, [], *fees, [f"* Účtuje sa {when}."]).status for when in ("vopred", "každý mesiac")] == [0, 1]


def test_one_row_may_give_the_fee_of_all_tariffs(rows):
    table = [["K1", "všetky", "stála platba", "€/mesiac", "1,50"], ["K2", "D2", "plyn", "€/kWh", "0,0396"]]
    checked = rows(*table, header=["Interný kód", "Sadzba", "Položka", "Jednotka", "Cena bez DPH"])
    assert checked.price_list["tariffs"] == {"D2": {"monthly_fee": "1.50", "energy": "0.0396"}}


CARDS = [
    ["D1 · Varenie", "D2 · Bežná domácnosť"],
    ["0,0533 €/kWh", "4,15 € mesačne"],
    ["1,76 € mesačne", "ENERGY €/kWh"],
]
BESIDE_A_BOX = [
    ["Tarifa", "Bez DPH", "", "", "Parametre"],
    ["", "€/mesiac", "€/kWh", "", "Spaľovacie teplo kWh/m³", "10,55"],
    ["D2", "4,15", "ENERGY", "", "Splatnosť (dni)", "14"],
]


@pytest.mark.parametrize("table", [CARDS, BESIDE_A_BOX])
@pytest.mark.parametrize(("energy", "verdict"), [("0,0396", "within"), ("0,0397", "over")])
def test_where_the_headings_fail_the_prices_are_read_by_their_units(rows, table, energy, verdict):
    assert rows(*([cell.replace("ENERGY", energy) for cell in row] for row in table), header=None).verdict == verdict


@pytest.mark.parametrize(("energy", "status"), [("0,0390", 0), ("0,0397", 1)])
def test_a_further_table_of_one_price_is_checked_and_makes_no_list(rows, energy, status):
    assert rows(D2, [], ["Podľa kraja"], ["Región", "Tarifa", "€/kWh"], ["Západ", "D2", energy]).status == status


def test_a_pages_footer_is_not_excused_by_the_table_above_it():
    sheet = Sheet(text_rows={7})
    table = [HEADER, D2, [], ["Distribúcia je v cene"], ["Tarifa", "z toho distribúcia"], ["D2", "0,01"]]
    for row, cells in enumerate([*table, ["Cez víkend 0,0450 €/kWh", "1"]], start=1):
        for column, text in enumerate(cells, start=1):
            sheet.put(row, column, text, at=Place(row, column))
    (document,) = lists_of([sheet], "list", {}, {}, NO_GUIDE)
    assert [each.role for each in document.other_readings[:2]] == [Role.ASIDE, Role.PRICE]


def test_prices_end_where_the_file_gives_later_ones(tmp_path):
    path = tmp_path / "list.csv"
    path.write_bytes(delimited([[*HEADER, "Platnosť od"], [*D2, "1.1.2015"], [*CHEAP_D2, "1.7.2015"]]))
    assert [each.price_list.get("valid_through") for each in check_lists(path, *OPTIONS[:-2])] == ["2015-06-30", None]


@pytest.mark.skipif(not CASES.is_dir(), reason="the collected cases are not beside this clone")
@pytest.mark.parametrize("folder", ["guessed", "unseen"])
def test_the_collected_cases(folder):
    wrong = []
    for case in json.loads((CASES / folder / "cases.json").read_text(encoding="utf-8")):
        first, *_ = check_lists(CASES / folder / case["file"], *OPTIONS, "--today", "2015-06-01")
        allowed = ["within"] if "-within" in case["file"] else ["over"] if folder == "guessed" else ["over", "invalid"]
        wrong += [] if first.verdict in allowed else [(case["file"], first.verdict)]
    assert wrong == []
