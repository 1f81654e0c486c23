"""Decisions that change, extend or repeal another, and those that are on another matter."""

import pytest

from site_builder._internal.importing.found import OtherMatterError
from tests.support.catalogues import OTHER_ICO, one_tariff
from tests.support.decisions import BASE, HOUSEHOLDS, STAYS, decision, prose, restated
from tests.support.documents import without_accents, wrapped

FORMS = {"text": lambda text: text, "wrapped": lambda text: wrapped(without_accents(text), 43)}
CITED = "rozhodnutie č. 0101/2026/E zo dňa 28. 11. 2025"
AMENDS = f"mení {CITED} s účinnosťou od 1. júla 2026 do 31. decembra 2027 takto:"
DD3 = {"VT": "130.1000", "NT": "90.2000"}


def amendment(body, ruling=AMENDS):
    return decision(f"{body}\n{STAYS}", ruling, number="0207/2026/E", issued="12. 06. 2026")


def tariffs(drafted):
    (schedule,) = drafted.data["schedules"]
    assert (schedule["customers"], schedule["partial"]) == (["household"], "true")
    return schedule["tariffs"]


@pytest.fixture
def held(draft):
    assert draft(BASE, "--write").status == 0


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "lead",
    [
        f"V časti II. {HOUSEHOLDS} bod 2 znie:\n",
        "V časti II. sa sadzba DD2 nahrádza týmto znením:\n„",
        "Bod 2 znie: „",
        "",
    ],
)
def test_one_restated_tariff_leaves_the_others(draft, held, fictional, form, lead):
    text = FORMS[form](amendment(lead + prose("DD2", "108,9000")))
    drafted = draft(text)
    assert (drafted.marks, tariffs(drafted)) == ([], one_tariff("108.9000", "1.5000", "DD2"))
    assert (draft(text, "--write").status, fictional.validate().status) == (0, 0)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("V sadzbe DD2 sa cena „114,2035 €/MWh“ nahrádza cenou „108,9000 €/MWh“.", {"DD2": ("1.5000", "108.9000")}),
        ("V sadzbe DD2 sa sadzba „114,2035“ nahrádza sadzbou „108,9000“.", {"DD2": ("1.5000", "108.9000")}),
        ('Číslo "114,2035" v sadzbe DD2 sa nahrádza číslom "108,9000".', {"DD2": ("1.5000", "108.9000")}),
        ("V bode 2 písm. b) sa suma 114,2035 €/MWh nahrádza sumou 108,9000 €/MWh.", {"DD2": ("1.5000", "108.9000")}),
        ("V sadzbe DD2 sa cena „0,1142035 €/kWh“ nahrádza cenou „0,1089 €/kWh“.", {"DD2": ("1.5000", "108.9")}),
        ("V sadzbe DD2 písmeno b) znie: „b) z ceny za elektrinu 108,9000 €/MWh.“", {"DD2": ("1.5000", "108.9000")}),
        (
            "V sadzbe DD3 sa cena v NT znižuje z 90,2000 €/MWh na 88,0000 €/MWh.",
            {"DD3": ("1.5000", DD3 | {"NT": "88.0000"})},
        ),
        (
            "V sadzbe DD1 sa slová „1,5000 €/mesiac“ nahrádzajú slovami „1,4000 €/mesiac“ "
            "a slová „112,4810 €/MWh“ slovami „110,0000 €/MWh“.",
            {"DD1": ("1.4000", "110.0000")},
        ),
        (
            "Vo všetkých sadzbách sa suma „1,5000 €/mesiac“ nahrádza sumou „1,4000 €/mesiac“.",
            {"DD1": ("1.4000", "112.4810"), "DD2": ("1.4000", "114.2035"), "DD3": ("1.4000", DD3)},
        ),
    ],
)
def test_replaced_words_keep_the_tariffs_other_prices(draft, held, form, words, expected):
    drafted = draft(FORMS[form](amendment(words)))
    assert drafted.marks == []
    assert tariffs(drafted) == {
        code: {"monthly_fee": fee, "energy": energy} for code, (fee, energy) in expected.items()
    }


@pytest.mark.parametrize(
    ("words", "mark"),
    [
        ("V sadzbe DD2 sa cena „115,0000 €/MWh“ nahrádza cenou „108,9000 €/MWh“.", "0101/2026/E has 114.2035"),
        ("V sadzbe DD7 sa cena „115,0000 €/MWh“ nahrádza cenou „108,9000 €/MWh“.", "no such price"),
        ("V bode 2 sa suma „1,5000 €/mesiac“ nahrádza sumou „1,4000 €/mesiac“.", "fit several prices"),
        ("V bode 2 sa cena „115,0000 €/MWh“ nahrádza cenou „108,9000 €/MWh“.", "for which tariff"),
        ("Slová „v domácnosti“ sa nahrádzajú slovami „mimo domácnosti“.", "was not applied"),
        ("Slová „do 31. decembra 2027“ sa nahrádzajú slovami „do 31. decembra 2026“.", "cannot shorten"),
        (f"Bod 2 znie:\n{prose('DD2', '108,9000')}\nSadzba DD3 sa vypúšťa.", "strikes something out"),
        (f"Bod 2 znie:\n{prose('DD2', '108,9000')}\nRovnaká cena platí aj pre sadzbu DD1.", "was not applied"),
        (f"Bod 2 znie:\n{prose('DD2', '108,9000')}\nMesačná platba sa odpúšťa.", "was not applied"),
        (f"Bod 2 znie:\n{prose('DD2', '108,9000')}\nZmena sa použije už od 1. júna 2026.", "was not applied"),
        (restated(prose("DD2", "108,9000")), "also has DD1, DD3"),
        ("V časti I. sa pripája veta o reklamáciách.", "no prices were found"),
    ],
)
def test_a_change_that_does_not_fit_is_marked(draft, held, words, mark):
    assert mark in " ".join(draft(amendment(words)).marks)


def test_replaced_words_are_marked_where_the_amended_decision_is_not_held(draft):
    drafted = draft(amendment("V sadzbe DD2 pre domácnosti sa cena „114,2035 €/MWh“ nahrádza cenou „108,9000 €/MWh“."))
    assert tariffs(drafted) == one_tariff("108.9000", "", "DD2")
    assert "0101/2026/E is not held" in drafted.marked("energy")


@pytest.mark.parametrize(("verb", "is_marked"), [("me nírozhodnutie", False), ("upravuje rozhodnutie", True)])
def test_an_amendment_never_passes_for_a_first_decision(drafted, held, verb, is_marked):
    result = drafted(amendment("Bod 2 znie:\n" + prose("DD2", "108,9000")).replace("mení rozhodnutie", verb))
    marks = " ".join(line.doubt for line in result.doubts)
    assert ("amends" in result.found.facts, "whether this one amends" in marks) == (not is_marked, is_marked)


def test_an_amendment_between_that_is_not_held_is_marked(draft, held):
    ruling = AMENDS.replace(" s účinnosťou", " v znení rozhodnutia č. 0150/2026/E s účinnosťou")
    drafted = draft(amendment("Bod 2 znie:\n" + prose("DD2", "108,9000"), ruling))
    assert "0150/2026/E is not held" in drafted.marked("earlier_amendments")


def test_a_whole_table_takes_its_terms_and_its_end_from_what_it_amends(draft, held):
    table = restated("\n".join(prose(f"DD{n}", "100,0000") for n in (1, 2, 3)))
    drafted = draft(amendment(table, f"mení {CITED} s účinnosťou od 1. júla 2026 takto:"))
    (schedule,) = drafted.data["schedules"]
    assert (drafted.marks, drafted.data["valid_through"], "partial" in schedule) == ([], "2027-12-31", False)
    assert (schedule["covers"], schedule["part_month"]) == ("supply", "days-of-year")


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("ruling", "words"),
    [
        (
            f"mení {CITED} s účinnosťou od 1. januára 2028 takto:",
            "Slová „do 31. decembra 2027“ sa nahrádzajú slovami „do 30. júna 2028“.",
        ),
        (
            f"mení {CITED} takto:",
            "Slová „od 1. 1. 2026 do 31. 12. 2027“ sa nahrádzajú slovami „od 1. 1. 2026 do 30. 6. 2028“.",
        ),
        ("predlžuje platnosť rozhodnutia č. 0101/2026/E na obdobie od 1. januára 2028 do 30. júna 2028.", ""),
    ],
)
def test_an_extension_has_the_later_end_and_no_schedules(draft, held, form, ruling, words):
    drafted = draft(FORMS[form](decision(words, ruling, number="0209/2028/E", issued="10. 12. 2027")))
    stated = [drafted.data.get(key) for key in ("amends", "valid_from", "valid_through", "schedules")]
    assert (drafted.marks, stated) == ([], ["0101/2026/E", "2028-01-01", "2028-06-30", None])


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "ruling",
    [
        f"zrušuje {CITED} s účinnosťou od 1. októbra 2026.",
        f"s účinnosťou od 1. 10. 2026 r u š í {CITED} v znení rozhodnutia č. 0150/2026/E.",
        f"zrušuje {CITED}, ktorým úrad schválil ceny na obdobie od 1. 1. 2026 do 31. 12. 2027, dňom 1. 10. 2026.",
    ],
)
def test_a_bare_repeal(draft, held, form, ruling):
    drafted = draft(FORMS[form](decision("", ruling, number="0210/2026/E", issued="12. 06. 2026")))
    stated = [drafted.data.get(key) for key in ("repeals", "valid_from", "valid_through", "schedules")]
    assert (drafted.marks, stated) == ([], [["0101/2026/E"], "2026-10-01", None, None])


@pytest.mark.parametrize(("day", "marked"), [("1. januára 2027", []), ("1. marca 2027", ["repeals"])])
def test_a_decision_may_repeal_the_one_before_it(draft, held, day, marked):
    text = (
        BASE.replace("0101/2026", "0007/2027").replace("januára 2026", "januára 2027").replace("11. 2025", "11. 2026")
    )
    drafted = draft(text.replace("Odôvodnenie", f"Dňom {day} sa zrušuje {CITED}.\nOdôvodnenie"))
    assert (drafted.data["repeals"], [mark.split(":")[0] for mark in drafted.marks]) == (["0101/2026/E"], marked)


def test_a_clash_between_two_other_drafts_is_not_marked_on_a_third(drafted, held):
    text = amendment("Bod 2 znie:\n" + prose("DD2", "108,9000"))
    clashing = [drafted(text.replace("0207/", number)).decision for number in ("0207/", "0208/")]
    repeal = decision("", f"zrušuje {CITED} s účinnosťou od 1. októbra 2026.", "0210/2026/E", "12. 06. 2026")
    assert drafted(repeal, beside=clashing).doubts == []


def test_a_draft_says_so_if_the_catalogue_is_of_format_1(drafted, held, fictional):
    fictional.write("catalogue.yaml", "format: 1\n")
    (line,) = drafted(amendment("Bod 2 znie:\n" + prose("DD2", "108,9000"))).doubts
    assert (line.where[-1], "format: 2" in line.doubt, line.is_minor) == ("partial", True, True)


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("elektriny zraniteľným odberateľom", "elektriny dodávateľom poslednej inštancie", "last resort"),
        ("za dodávku elektriny", "za prístup do distribučnej sústavy a distribúciu elektriny", "network"),
        ("za dodávku elektriny", "elektriny na stanovenie doplatku", "producer"),
        ("na obdobie od 1. januára 2026", "obchodné podmienky od 1. januára 2026", "terms of business"),
        ("schvaľuje", "zamieta návrh", "rejects"),
        ("0101/2026/E", "0101/2026/E-PP", "further ending"),
        ("dodávku elektriny", "výrobu a dodávku tepla", "not about the supply"),
    ],
)
def test_another_matter_is_refused_with_its_reason(drafted, old, new, reason):
    with pytest.raises(OtherMatterError, match=reason) as refusal:
        drafted(BASE.replace(old, new))
    assert refusal.value.number.startswith("0101/2026/E")


def test_a_section_on_last_resort_is_left_out_of_an_ordinary_decision(draft):
    section = f"III. Maximálne ceny v režime poslednej inštancie pre domácnosti:\n{prose('DD1', '189,0000')}\n"
    drafted = draft(BASE.replace("Odôvodnenie", section + "Odôvodnenie"))
    assert (drafted.data["schedules"], len(drafted.marks)) == (draft(BASE).data["schedules"], 1)


@pytest.mark.parametrize(
    ("held_as", "is_marked"),
    [
        ({"name": "Čistá žiara spol. s r. o."}, False),
        ({"name": "Nová žiara, s.r.o.", "aliases": ["Čistá žiara, s.r.o."]}, False),
        ({"name": "Stará žiara, s.r.o."}, True),
        ({"name": "Čistá žiara, a.s."}, True),
    ],
)
def test_another_name_for_a_known_supplier_is_marked_but_bears_on_no_verdict(drafted, fictional, held_as, is_marked):
    fictional.supplier("ziara", OTHER_ICO, **held_as)
    result = drafted(BASE)
    assert (["Čistá žiara" in line.doubt for line in result.doubts], result.doubts_on_verdict) == (
        [True] * is_marked,
        [],
    )


@pytest.mark.parametrize(
    "words",
    [
        "Cena za elektrinu v sadzbe DD2 je 108,9000 €/MWh. Mesačná platba sa nemení.",
        "Namiesto ceny 114,2035 €/MWh sa v sadzbe DD2 uplatní cena 108,9000 €/MWh.",
        "Ceny sa menia takto:\nSadzba\tDoterajšia cena (€/MWh)\tNová cena (€/MWh)\nDD2\t114,2035\t108,9000",
        f"Pôvodné znenie:\n„{prose('DD2', '114,2035')}“\nsa nahrádza novým znením:\n„{prose('DD2', '108,9000')}“",
    ],
)
def test_a_new_price_is_told_from_the_former_and_the_fee_stays(draft, held, words):
    drafted = draft(amendment(words))
    assert (drafted.marks, tariffs(drafted)) == ([], one_tariff("108.9000", "1.5000", "DD2"))


@pytest.mark.parametrize(
    "lead",
    [
        "Článok II. (body 1 až 3) sa vypúšťa a nahrádza sa týmto znením:",
        "Body 1 až 3 sa nahrádzajú bodom, ktorý znie:",
        "Všetky doterajšie sadzby sa nahrádzajú sadzbou DD1:",
    ],
)
def test_new_wording_that_replaces_more_than_it_restates_is_whole_and_marked(draft, held, lead):
    drafted = draft(amendment(f"{lead}\n„{prose('DD1', '108,9000')}“"))
    assert ("partial" in drafted.data["schedules"][0], "also has DD2, DD3" in " ".join(drafted.marks)) == (False, True)


def test_an_extension_with_no_first_day_starts_when_the_decision_ends(draft, held):
    drafted = draft(amendment("Platnosť rozhodnutia sa predlžuje do 30. júna 2028.", f"mení {CITED} takto:"))
    assert (drafted.marks, drafted.data["valid_from"], drafted.data["valid_through"]) == (
        [],
        "2028-01-01",
        "2028-06-30",
    )


def test_one_price_in_place_of_two_bands_is_marked(draft, held):
    assert "a price for each band" in draft(amendment("Cena v sadzbe DD3 je 108,9000 €/MWh.")).marked("energy")
