"""What one decision says of its customers and prices, and what the draft tells of each figure."""

import pickle

import pytest

from site_builder._internal.importing.drafts.drafting import find_in
from site_builder._internal.model.reference import Reference
from tests.support.catalogues import one_tariff
from tests.support.decisions import BASE, HOUSEHOLDS, TERMS, decision, prose
from tests.support.documents import without_accents, wrapped

FORMS = {"text": lambda text: text, "wrapped": lambda text: wrapped(without_accents(text), 43)}
WHOM = {
    "pre odberateľov podľa § 2 písm.\nk) piateho bodu": ["social-services"],
    "pre malé podniky": ["small-business"],
    "pre odberateľov mimo domácnosti s odberom najviac 30 000 kWh": ["small-business"],
    "pre odberateľov mimo domácnosti okrem zariadení sociálnych služieb": ["small-business"],
    "pre odberateľov mimo domácnosti na prevádzku zariadenia sociálnych služieb": ["social-services"],
    "na prevádzku bytového domu s nájomnými bytmi": ["social-services"],
    "pre vlastníkov bytov v bytovom dome na výrobu tepla a ohrev vody pre domácnosti": ["apartment-building"],
    "pre odberateľov podľa § 2 písm. k) bodov 5 až 8": ["social-services", "apartment-building"],
    "pre malé podniky a zariadenia sociálnych služieb": ["small-business", "social-services"],
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("whom", WHOM)
def test_each_section_has_its_own_customers(draft, form, whom):
    section = f"III. Maximálne ceny za dodávku elektriny {whom}:\n{prose('DMP1', '120,0000')}\n"
    drafted = draft(FORMS[form](BASE.replace("Odôvodnenie", section + "Odôvodnenie")))
    first, second = drafted.data["schedules"]
    assert (drafted.marks, first["customers"], second["customers"]) == ([], ["household"], WHOM[whom])
    assert (list(first["tariffs"]), second["tariffs"]) == (
        ["DD1", "DD2", "DD3"],
        one_tariff("120.0000", "1.5000", "DMP1"),
    )


def test_short_headings_name_customers_too(draft):
    groups = {"A. Domácnosti": "DD1", "B. Malé podniky": "DMP1", "C. Zariadenia sociálnych služieb": "DMP1"}
    sections = [f"{heading}\n{prose(code, f'12{n},0000')}" for n, (heading, code) in enumerate(groups.items())]
    drafted = draft(decision("\n".join([TERMS, "II. Maximálne ceny:", *sections])))
    assert [(each["customers"], *each["tariffs"].values()) for each in drafted.data["schedules"]] == [
        ([group], {"monthly_fee": "1.5000", "energy": f"12{n}.0000"})
        for n, group in enumerate(["household", "small-business", "social-services"])
    ]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "words",
    [
        prose("DD9", "140,0000").replace("jednopásmová", "dynamická"),
        prose("DD9", "140,0000") + "\nCena je najvyšším váženým priemerom hodinových cien za fakturačné obdobie.",
    ],
)
def test_a_dynamic_tariff(draft, form, words):
    drafted = draft(FORMS[form](BASE.replace("Odôvodnenie", words + "\nOdôvodnenie")))
    tariffs = drafted.data["schedules"][0]["tariffs"]
    assert (drafted.marks, [code for code in tariffs if "dynamic" in tariffs[code]]) == ([], ["DD9"])
    assert tariffs["DD9"] == {"dynamic": "true", "monthly_fee": "1.5000", "energy": "140.0000"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("SADZBA DD2", "„SADZBA DD2"),
        ("2. SADZBA", "„2. SADZBA"),
        ("016 schvaľuje", "016schvaľuje"),
        ("114,2035", "114,2035<sup>1)</sup>"),
        ("114,2035", "114,2035*"),
        ("114,2035 €/MWh", "114,2035 eur za megawatthodinu"),
        ("1,5000 €/mesiac", "1,5000 € mesačne"),
        ("od 1. januára 2026 do 31. decembra 2027", "od 1. 1. 2026 do konca 6. regulačného obdobia"),
        ("na obdobie od 1. januára 2026 do 31. decembra 2027", "na roky 2026 a 2027"),
    ],
)
def test_other_ways_to_write_the_same(draft, old, new):
    assert old in BASE
    drafted = draft(BASE.replace(old, new))
    assert (drafted.marks, drafted.data) == ([], draft(BASE).data)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("114,2035", "114,20351", "footnote"),
        ("114,2035", "114,2035¹", "a footnote that was not found"),
        ("114,2035 €/MWh", "131,7742", '"131,7742"'),
        ("z ceny za elektrinu 114", "z ceny na burze zvýšenej o 114", "margin over the market price"),
        ("1,5000 €/mesiac", "0,0500 €/deň", "€/deň"),
        (HOUSEHOLDS, f"{HOUSEHOLDS} na rok 2027", "other days"),
        ("Odôvodnenie", "Od 1. júla sa ceny za elektrinu určia nanovo.\nOdôvodnenie", "was not applied"),
        ("Odôvodnenie", "Sadzby sa v zime znižujú o 5 %.\nOdôvodnenie", "was not applied"),
        ("Odôvodnenie", "Ceny platia do 30. júna 2027.\nOdôvodnenie", "was not applied"),
        ("Odôvodnenie", "Platba sa v sadzbe DD1 neuplatňuje.\nOdôvodnenie", "was not applied"),
        ("IČO 99 000 016", "", "IČO"),
    ],
)
def test_a_doubt_that_bears_on_a_verdict(drafted, old, new, words):
    result = drafted(BASE.replace(old, new, 1))
    assert (words in " ".join(line.doubt for line in result.doubts_on_verdict), result.decision_to_check) == (
        True,
        None,
    )


def test_a_missing_rule_for_part_months_bears_on_no_verdict(drafted):
    result = drafted(BASE.replace("1/365", "časť"))
    assert ([line.where[-1] for line in result.doubts], result.doubts_on_verdict) == (["part_month"], [])
    assert str(result.decision_to_check.schedules[0].tariff("DD2").energy[""]) == "114.2035"


def test_each_figure_has_its_line_and_column(drafted):
    lines = BASE.split("\n")
    written = {line.where[-2:]: lines[line.place.line - 1][line.place.column - 1 :] for line in drafted(BASE).figures}
    assert written["DD2", "energy"].startswith("114,2035")
    assert written["energy", "NT"].startswith("90,2000")
    assert written["supplier",].startswith("99 000 016")
    assert written["valid_through",].startswith("31. decembra 2027")
    assert written[0, "customers"].startswith("domácnosti")


def test_the_address_becomes_the_source(drafted):
    assert drafted(BASE, url="https://example.org/a#b.pdf").decision.source.url == "https://example.org/a#b.pdf"


def test_a_decision_drafted_beside_another_counts_as_held(drafted):
    ruling = "mení rozhodnutie č. 0101/2026/E s účinnosťou od 1. júla 2026 takto:"
    text = decision("V sadzbe DD2 sa číslo „114,2035“ nahrádza číslom „108,9000“.", ruling, "0207/2026/E", "1. 6. 2026")
    assert (bool(drafted(text).doubts), drafted(text, beside=[drafted(BASE).decision]).doubts) == (True, [])


def test_an_amendment_takes_no_stand_in_for_part_months(drafted):
    ruling = "mení rozhodnutie č. 0101/2026/E s účinnosťou od 1. júla 2026 takto:"
    text = decision(f"Bod 2 znie:\n{prose('DD2', '108,9000')}", ruling, "0207/2026/E", "1. 6. 2026")
    result = drafted(text, beside=[drafted(BASE.replace("1/365", "časť")).decision_to_check])
    assert (result.doubts, "part_month" in result.draft.bare_text) == ([], False)


def test_what_was_found_can_be_sent_to_another_process():
    found = find_in(BASE.replace("114,2035 €/MWh", "131,7742").encode(), Reference({}, (), ()))
    (doubt,) = pickle.loads(pickle.dumps(found)).doubts
    assert (doubt, doubt.place) == (found.doubts[0], found.doubts[0].place)
