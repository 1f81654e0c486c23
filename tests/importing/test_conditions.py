"""The sentences around a table of prices: what they state, and which of them leave a mark."""

import pytest

from tests.support.decisions import HOUSEHOLDS, decision

TABLE = "Sadzba\tPlatba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\nDD1\t1,50\t100,0000\t–\nDD3\t1,50\t120,0000\t80,0000"
COVERS, PART_MONTH = "Ceny nezahŕňajú distribúciu.", "Deň stojí 1/365 dvanástich platieb."
PLAIN = decision(f"I. {HOUSEHOLDS}:\n{TABLE}\nII. Podmienky\n1. {COVERS}\n2. {PART_MONTH}\n3. Spory rieši súd.")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (COVERS, "Tarify za distribúciu nie sú predmetom tohto rozhodnutia."),
        (COVERS, "Okrem týchto cien zaplatí odberateľ aj tarify za distribúciu."),
        (PART_MONTH, "Ročná suma platieb sa vydelí počtom dní kalendárneho roka."),
        ("na obdobie od 1. januára 2026 do 31. decembra 2027", "na obdobie 1. 1. 2026 – 31. 12. 2027"),
        ("na obdobie od 1. januára 2026 do 31. decembra 2027", "pre roky 2026 a 2027"),
        ("Číslo: 0101/2026/E Bratislava 28. 11. 2025", "č. 0101/2026/E zo dňa 28. novembra 2025"),
        ("Platba (€/mesiac)", "MP (€/OM/mes.)"),
        ("rozhodol", "Výrok"),
    ],
)
def test_other_words_for_the_same(draft, old, new):
    drafted = draft(PLAIN.replace(old, new))
    assert (drafted.marks, drafted.data) == ([], draft(PLAIN).data)


def test_a_part_month_by_its_own_days(draft):
    drafted = draft(
        PLAIN.replace(PART_MONTH, "Platba za neúplný mesiac sa kráti v pomere dní dodávky k dňom v mesiaci.")
    )
    assert (drafted.marks, drafted.data["schedules"][0]["part_month"]) == ([], "days-of-month")


@pytest.mark.parametrize(
    "sentence",
    [
        "Sadzbu DD3 možno priznať, ak spotreba v NT dosiahne aspoň 30 % celkovej spotreby.",
        "Cena v NT sa v sadzbe DD3 uplatňuje v čase, ktorý určí prevádzkovateľ sústavy.",
        "Dodávateľ môže poskytnúť zľavu z maximálnych cien.",
        "Na faktúre dodávateľ uvedie ceny bez DPH aj s DPH.",
        "Ceny platia len pre odberateľov, ktorí majú zmluvu o združenej dodávke.",
        "Mesačná platba sa účtuje za každý začatý mesiac, odpočet sa robí dvakrát ročne.",
    ],
)
def test_a_condition_that_leaves_the_maximums_as_they_are(draft, sentence):
    assert draft(PLAIN.replace("Spory rieši súd.", sentence)).marks == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Spory rieši súd.", "Ceny platia len počas vykurovacej sezóny."),
        ("Spory rieši súd.", "Ceny platia pre prvých 2 000 kWh ročnej spotreby."),
        ("Spory rieši súd.", "Mesačná platba sa účtuje za každý byt v dome."),
        ("Spory rieši súd.", "Mesačná platba sa pri troch fázach účtuje trikrát."),
        ("Spory rieši súd.", "Ceny sú konečné a zahŕňajú všetky dane."),
        ("Spory rieši súd.", "Cena za elektrinu je súčtom uvedenej sumy a trhovej ceny."),
        (HOUSEHOLDS, "Maximálna marža dodávateľa pre domácnosti"),
        (HOUSEHOLDS, "Ceny pre domácnosti v regióne Západ"),
        (HOUSEHOLDS, "Ceny pre chatárov"),
    ],
)
def test_words_that_make_the_prices_something_else(drafted, old, new):
    assert drafted(PLAIN.replace(old, new)).doubts_on_verdict
