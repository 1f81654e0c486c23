"""A refusal that a person can settle is a question, its answer settles it, and the answer hides nothing else."""

import json

import openpyxl
import pytest

from tests.support.commands import run
from tests.support.tables import FACTS, HEADER, delimited, xlsx

D1, D2, D3 = ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0396"], ["D3", "6,46", "0,0380"]


@pytest.fixture
def guided(tmp_path):
    def check(rows, guide=None, *options):
        path = tmp_path / ("list.xlsx" if isinstance(rows, bytes) else "list.csv")
        path.write_bytes(rows if isinstance(rows, bytes) else delimited(rows))
        (tmp_path / "guide.yaml").write_text(json.dumps(guide or {}), encoding="utf-8")
        ran = run("check", path, "--format", "json", "--guide", tmp_path / "guide.yaml", *options)
        return ran.json["files"][0]

    return check


def merged(guide, fragment):
    return guide | {k: guide.get(k, {}) | v if k == "facts" else guide.get(k, []) + v for k, v in fragment.items()}


def by_first_answers(guided, rows):
    """The guide that makes the list pass, and how many answers that took."""
    guide = {}
    for count in range(4):
        file = guided(rows, guide)
        if file["verdict"] == "within":
            return guide, count
        guide = merged(guide, file["questions"][0]["answers"][0]["guide"])
    raise AssertionError(file)


ASKED = {
    "unknown headings": ([["Položka", "Zložka A", "Zložka B"], D1, D2], 1),
    "unknown labels": ([["", "D1", "D2"], ["Kapacita", "1,76", "4,15"], ["Práca", "0,0533", "0,0396"]], 1),
    "net and gross in unknown words": (
        [["Tarifa", "Fix", "Práca", "Koncová"], [*D1, "0,0640"], [*D2, "0,0475"]],
        1,
    ),
    "internal codes": ([HEADER, ["Z_DOM_01", *D1[1:]], ["Z_DOM_02", *D2[1:]], ["Z_DOM_03", *D3[1:]]], 1),
    "products for codes": ([HEADER, ["Ohrev", *D2[1:]], ["Varenie", *D1[1:]]], 1),
    "both": ([["Balík", "Zložka A", "Zložka B"], ["Varenie", *D1[1:]], ["Ohrev", *D2[1:]]], 2),
    "products across": ([["", "Mini", "Maxi"], ["Mesačná platba", D1[1], D2[1]], ["€/kWh", D1[2], D2[2]]], 2),
    "words in a price": ([HEADER, D1, ["D2", "4,15", "0,0396 NOVINKA"]], 1),
    "a price for 100 kWh": ([["Tarifa", "Fix", "Cena (€/100 kWh)"], ["D1", "1,76", "5,33"], ["D2", "4,15", "3,96"]], 1),
    "no unit": ([["Tarifa", "Mesačná platba", "Cena"], ["D1", "1,76", "53,3"], ["D2", "4,15", "39,6"]], 1),
    "a price on request": ([HEADER, D1, D2, ["D4", "dohodou", "dohodou"]], 1),
    "a note about another list": ([HEADER, D1, D2, ["Ceny sú za m³."]], 1),
    "a table of extras": (
        [HEADER, D1, D2, [], ["Doplnky", "€/mesiac"], ["Poistenie", "2,00"], ["Asistencia", "1,50"], ["TV", "4,00"]],
        1,
    ),
}


@pytest.mark.parametrize("case", ASKED)
def test_the_first_answers_settle_an_honest_list_and_its_twin_is_still_caught(guided, case):
    rows, answers = ASKED[case]
    guide, count = by_first_answers(guided, [*FACTS, *rows])
    assert (count, guided([*FACTS, *rows], guide)["price_list"]["tariffs"]["D2"]["monthly_fee"]) == (answers, "4.15")
    raised = [[cell.replace("4,15", "4,16") for cell in row] for row in rows]
    assert guided([*FACTS, *raised], guide)["verdict"] == "over"
    assert guided([*FACTS, *rows, [], ["Vedenie účtu stojí 0,10 € mesačne."]], guide)["verdict"] == "invalid"


@pytest.mark.parametrize("case", ASKED)
def test_every_answer_is_a_sound_guide_and_settles_its_question(guided, case):
    rows = [*FACTS, *ASKED[case][0]]
    question = guided(rows)["questions"][0]
    for answer in question["answers"]:
        file = guided(rows, answer["guide"])
        assert "unused-guide-entry" not in [finding["rule"] for finding in file["findings"]]
        assert question not in file.get("questions", []), answer


def test_a_guide_survives_a_moved_column_and_new_prices(guided):
    guide, _ = by_first_answers(guided, [*FACTS, *ASKED["unknown headings"][0]])
    moved = guided([*FACTS, ["POLOZKA", "Zložka  B", "Zložka A"], ["D2", "0,0391", "4,05"]], guide)
    assert moved["price_list"]["tariffs"] == {"D2": {"monthly_fee": "4.05", "energy": "0.0391"}}


@pytest.mark.parametrize(("amount", "verdict"), [("2", "within"), ("2,1", "over")])
def test_a_note_that_is_told_to_be_a_surcharge_is_added(guided, amount, verdict):
    guide = {"read_as": [{"text": "Za zelený plyn účtujeme 1 €/MWh", "as": "surcharge"}]}
    rows = [*FACTS, HEADER, ["D2", "4,15", "0,0376"], [f"Ďakujeme. Za zelený plyn účtujeme {amount} €/MWh."]]
    assert guided(rows, guide)["verdict"] == verdict


@pytest.mark.parametrize(("amount", "verdict"), [("0,50", "within"), ("0,51", "over")])
def test_so_is_a_column(guided, amount, verdict):
    guide = {"read_as": [{"text": "Papier", "as": {"is": "surcharge", "unit": "EUR/month"}}]}
    assert (
        guided([*FACTS, [*HEADER, "Papier"], [*D1, "0"], ["D2", "3,65", "0,0396", amount]], guide)["verdict"] == verdict
    )


def test_an_entry_for_a_note_hides_no_other_sentence(guided):
    guide = {"set_aside": [{"text": "Poistenie stojí 2 € mesačne", "why": "insurance"}]}
    notes = ["Poistenie stojí 3 € mesačne.", "Poistenie stojí 3 € mesačne. Správa stojí 1 € mesačne."]
    assert [guided([*FACTS, HEADER, D2, [note]], guide)["verdict"] for note in notes] == ["within", "invalid"]


def test_an_entry_for_a_table_hides_no_plain_surcharge_in_it(guided):
    guide = {"set_aside": [{"text": "Doplnky", "why": "optional"}]}
    rows = [*FACTS, HEADER, D2, [], ["Doplnky"], ["Názov", "€/mesiac"], ["Poistenie", "2,00"]]
    assert guided(rows, guide)["verdict"] == "within"
    assert guided([*rows, ["Príplatok k platbe", "0,10"]], guide)["verdict"] == "over"


def test_an_entry_for_a_row_spares_prices_of_the_same_name(guided):
    guide = {"set_aside": [{"text": "Ohrev", "why": "what a neighbour pays"}]}
    rows = [*FACTS, ["Názov", *HEADER], ["Varenie", *D1], ["Ohrev", "D2", "4,16", "0,0396"], [], ["Ohrev", "35,50"]]
    assert guided(rows, guide)["verdict"] == "over"


@pytest.mark.parametrize(("unit", "fee", "verdict"), [("day", "0,136", "within"), ("day", "0,137", "over")])
def test_a_fee_by_the_day_is_converted(guided, unit, fee, verdict):
    # 0.136 × 365 ÷ 12 is 4.137, and 0.137 gives 4.167.
    guide = {"read_as": [{"text": "Kapacita", "as": {"is": "monthly_fee", "unit": f"EUR/{unit}"}}]}
    assert guided([*FACTS, ["Tarifa", "Kapacita", "€/kWh"], ["D2", fee, "0,0396"]], guide)["verdict"] == verdict


def test_a_missing_fact_is_asked_for(guided):
    questions = guided([["Bratislava 1. 2. 2015"], HEADER, ["DMP1", "1,5", "0,05"]])["questions"]
    assert [question.get("fact") for question in questions] == ["supplier", "valid_from"]
    assert questions[1]["answers"][0]["guide"] == {"read_as": [{"text": "Bratislava 1. 2. 2015", "as": "valid_from"}]}


def test_a_supplier_that_the_list_names_is_offered(guided):
    (question,) = guided([["Predáva ENERGY ONE, s. r. o."], *FACTS[1:], HEADER, D2])["questions"]
    assert [answer["guide"] for answer in question["answers"]] == [{"facts": {"supplier": "31366937"}}]


@pytest.mark.parametrize(
    ("note", "first"),
    [
        ("Za zelený plyn účtujeme 2 €/MWh.", {"as": "surcharge"}),
        ("Chatári platia za vedenie účtu 4,50 € mesačne.", {"as": "offer"}),
        ("Voliteľné poistenie stojí 2 € mesačne.", {"why": "neither a price of supply nor a surcharge on one"}),
    ],
)
def test_the_likeliest_answer_comes_first(guided, note, first):
    ((entry,),) = guided([*FACTS, HEADER, D2, [note]])["questions"][0]["answers"][0]["guide"].values()
    assert entry == {"text": note, **first}


def hiding(tmp_path, old_fee):
    path = tmp_path / "hidden.xlsx"
    path.write_bytes(xlsx([*FACTS, HEADER, ["D2", old_fee, 0.039], ["D2", 4.15, 0.0396]]))
    book = openpyxl.load_workbook(path)
    book.active.row_dimensions[7].hidden = True
    book.save(path)
    return path.read_bytes()


def test_a_hidden_row_never_makes_a_list_over(guided, tmp_path):
    within = guided(hiding(tmp_path, 4.1))
    assert (within["verdict"], [each["kind"] for each in within["set_aside"]]) == ("within", ["hidden"])
    above = guided(hiding(tmp_path, 4.5))
    assert above["verdict"] == "invalid"
    guide = above["questions"][0]["answers"][0]["guide"]
    assert guided(hiding(tmp_path, 4.6), guide)["verdict"] == "within"
