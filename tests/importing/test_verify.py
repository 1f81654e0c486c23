"""`verify` finds a figure only where the source gives it for the same thing."""

import hashlib

import pytest

from tests.support.commands import run
from tests.support.decisions import BASE, STAYS, TERMS, decision
from tests.support.documents import as_pdf
from tests.support.tables import xlsx

SOURCE = decision(f"""{TERMS}
II. Maximálne ceny pre domácnosti:
Sadzba\tPlatba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)
DD1\t1,50\t112,4810\t–
DD3\t1,60\t130,1000\t90,2000
III. Maximálne ceny pre malé podniky s odberom najviac 30 000 kWh:
Sadzba DD1: platba 1,70 €/mesiac, cena za elektrinu 122,0000 €/MWh.""").replace(
    "vyššie ceny", "v sadzbe DD1 cenu 118,0000 €/MWh"
)
FILE = """\
# A comment.
number: 0101/2026/E
issued: 2025-11-28
supplier: "99000016"
commodity: electricity
valid_from: 2026-01-01
valid_through: 2027-12-31
source:
  title: Rozhodnutie   # as it is filed

schedules:
  - customers: [household]
    covers: supply
    part_month: days-of-year
    unit: EUR/MWh
    tariffs:
      DD1: {monthly_fee: 1.50, energy: 112.4810}
      DD3: {monthly_fee: 1.60, energy: {VT: 130.1000, NT: 90.2000}}
  - customers: [small-business]
    covers: supply
    part_month: days-of-year
    unit: EUR/kWh
    eligibility: {small-business: {max_annual_kwh: 30000}}
    tariffs:
      DD1: {monthly_fee: 1.7, energy: 0.122}
"""
LIST = """\
supplier: "99000016"
commodity: gas
customers: household
valid_from: 2026-01-01
unit: EUR/kWh
tariffs:
  D1: {monthly_fee: 1.50, energy: 0.0500, with_vat: {monthly_fee: 1.85, energy: 0.0615}, annual_kwh: {through: 2138}}
  EKO: {monthly_fee: 1.60, energy: 0.0400, annual_kwh: {above: 2138, through: 18173}}
"""
LIST_ROWS = [
    ["Cenník plynu pre domácnosti platný od 1. 1. 2026 nahrádza cenník platný od 1. 1. 2025"],
    ["IČO: 99 000 016"],
    ["Tarifa", "Odber (kWh)", "€/mesiac bez DPH", "€/mesiac s DPH", "€/kWh bez DPH", "€/kWh s DPH"],
    ["D1", "do 2138", "1,50", "1,85", "0,0500", "0,0615"],
    ["Eko", "nad 2138 do 18173", "1,60", "1,97", "0,0400", "0,0492"],
]
NETWORK = """\
valid_from: 2027-01-01
valid_through: 2027-12-31
source: {title: Cenník}
unit: EUR/kWh
tariffs:
  D2: {monthly_fee: 4.5807, distribution: 0.013005, losses: 0.011466}
  C2-X3: {per_ampere: 0.2202, distribution: 0.025939, losses: 0.010468}
"""
NETWORK_SOURCE = """\
Tarify za prístup do sústavy a distribúciu elektriny na rok 2027
Sadzba\tPevná zložka (€/mesiac)\tIstič (€/A/mesiac)\tDistribúcia vrátane prenosu (€/MWh)\tStraty pri distribúcii (€/MWh)
X4-D2\t4,5807\t–\t13,005\t11,466
C2-X3\t–\t0,2202\t25,939\t10,468
"""
TAXES = """\
vat:
  - {commodities: [electricity], percent: 19, valid_from: 2025-01-01, source: {title: Zákon}}
charges: []
national_tariffs:
  - id: system-operation
    name: TPS
    commodities: [electricity]
    rates:
      - {eur_per_mwh: 15.9, valid_from: 2027-01-01, valid_through: 2027-12-31, source: {title: Oznam}}
  - id: system-services
    name: TSS
    commodities: [electricity]
    rates:
      - {eur_per_mwh: 6.2976, valid_from: 2027-01-01, valid_through: 2027-12-31, source: {title: Oznam}}
"""
NOTICE = """\
Tarifa za prevádzkovanie systému bola v roku 2026 vo výške 14,0710 €/MWh.
Od 1. januára 2027 do 31. decembra 2027 je tarifa za prevádzkovanie systému 15,9000 €/MWh
a tarifa za systémové služby 6,2976 €/MWh.
"""


@pytest.fixture
def verify(tmp_path, fictional):
    def write_and_verify(file, source, *options, name="source.txt", path=tmp_path / "file.yaml"):
        path.write_bytes(file.encode())
        (tmp_path / name).write_bytes(source if isinstance(source, bytes) else source.encode())
        return run("verify", path, "--source", tmp_path / name, *fictional.option, *options)

    return write_and_verify


def failures(ran):
    unfound = {
        each["name"]: f"{each['result']}: {each['message']}" for each in ran.json["figures"] if not each["found"]
    }
    assert ran.status == bool(unfound)
    return unfound


def swapped(text, one, other):
    assert text.count(one) == text.count(other) == 1
    return text.replace(one, "\0").replace(other, one).replace("\0", other)


def test_each_figure_has_its_place_in_both(verify):
    ran = verify(FILE, as_pdf(SOURCE.replace("\t", " ")), "--format", "json", name="source.pdf")
    (low,) = (each for each in ran.json["figures"] if each["name"] == "household DD3 energy NT")
    assert (ran.status, len(ran.json["figures"]), ran.json["left_out"]) == (0, 13, [])
    assert (low["value"], low["found"], low["file"]) == ("90.2000", True, {"line": 18, "column": 59})
    assert (low["source"]["page"], "90,2000" in low["source"]["text"]) == (1, True)


def test_the_text_shows_the_line_around_each_figure(verify):
    line = SOURCE.split("\n").index("DD3\t1,60\t130,1000\t90,2000") + 1
    shown = f"  line 18: household DD3 energy VT 130.1000\n      line {line}: DD3 1,60 130,1000 90,2000\n"
    assert shown in verify(FILE, SOURCE).out


@pytest.mark.parametrize(
    ("old", "new", "name", "words"),
    [
        ("112.4810", "112.4819", "household DD1 energy", "the source gives 112.4810"),
        ("112.4810", "118.0000", "household DD1 energy", "only in the reasoning"),
        ("0.122}", "122}", "small-business DD1 energy", "122.0000 EUR/MWh"),
        ("{VT: 130.1000, NT: 90.2000}", "130.1000", "household DD3 energy", "is for VT"),
        (
            "energy: 112.4810}",
            "energy: 112.4810}\n      DD2: {monthly_fee: 1.50}",
            "household DD2 monthly_fee",
            "tariff DD1",
        ),
        ("0101/2026/E", "0107/2026/E", "number", "0101/2026/E"),
        ("2025-11-28", "2026-01-01", "issued", "2025-11-28"),
        ("2027-12-31", "2026-12-31", "valid_through", "2027-12-31"),
        ("99000016", "99000008", "supplier", "99000016"),
        ("30000", "100000", "eligibility small-business max_annual_kwh", "30000"),
    ],
)
def test_one_wrong_figure_is_the_one_that_is_named(verify, old, new, name, words):
    unfound = failures(verify(FILE.replace(old, new), SOURCE, "--format", "json"))
    assert (list(unfound), unfound[name].startswith("not-found"), words in unfound[name]) == ([name], True, True)


@pytest.mark.parametrize(
    ("file", "source", "one", "other"),
    [
        pytest.param(FILE, SOURCE, "1.50", "1.60", id="tariffs"),
        pytest.param(FILE, SOURCE, "130.1000", "90.2000", id="bands"),
        pytest.param(FILE, SOURCE, "1.50", "1.7", id="customers"),
        pytest.param(FILE, SOURCE, "1.50", "112.4810", id="fee and energy"),
        pytest.param(NETWORK, NETWORK_SOURCE, "0.013005", "0.011466", id="charges"),
        pytest.param(NETWORK, NETWORK_SOURCE, "0.011466", "0.010468", id="a network's tariffs"),
    ],
)
def test_two_swapped_figures_are_both_named(verify, file, source, one, other):
    assert failures(verify(file, source, "--format", "json")) == {}
    ran = verify(swapped(file, one, other), source, "--format", "json")
    assert ({each["value"] for each in ran.json["figures"] if not each["found"]}, ran.status) == ({one, other}, 1)


@pytest.mark.parametrize("name", ["list.xlsx", "list.txt", "list.html"])
def test_a_list_is_held_to_its_columns(verify, name):
    html = "".join("<tr><td>" + "<td>".join(row) for row in LIST_ROWS[2:])
    source = {
        "list.xlsx": xlsx(LIST_ROWS),
        "list.txt": "\n".join(map("\t".join, LIST_ROWS)),
        "list.html": f"<h1>{LIST_ROWS[0][0]}</h1><p>{LIST_ROWS[1][0]}<table>{html}</table>",
    }[name]

    def unfound(file):
        return list(failures(verify(file, source, "--format", "json", name=name)))

    assert unfound(LIST) == []
    assert unfound(swapped(LIST, "0.0500", "0.0615")) == ["D1 energy", "D1 with_vat energy"]
    assert unfound(LIST.replace("2026-01-01", "2025-01-01")) == ["valid_from"]
    assert unfound(LIST.replace("18173", "2138")) == ["EKO annual_kwh through"]


def test_amounts_that_the_file_lacks_are_listed_and_fail_nothing(verify):
    ran = verify(FILE[: FILE.index("  - customers: [small")], SOURCE, "--format", "json")
    assert (ran.status, [each["value"] for each in ran.json["left_out"]]) == (0, ["1.70", "122.0000"])


@pytest.mark.parametrize(
    ("old", "new", "name", "words"),
    [
        (
            "VT (€/MWh)\tNT (€/MWh)",
            "Deň (€/MWh)\tNoc (€/MWh)",
            "household DD3 energy VT",
            "may be this figure just as well",
        ),
        ("130,1000", "13O,1000", "household DD3 energy VT", "13O,1000"),
    ],
)
def test_where_it_cannot_tell_it_says_so(verify, old, new, name, words):
    unfound = failures(verify(FILE, SOURCE.replace(old, new), "--format", "json"))
    assert (unfound[name].startswith("cannot-tell"), words in unfound[name]) == (True, True)


def test_a_layout_that_import_marks_verifies_when_it_is_typed(verify, draft):
    source = SOURCE.replace("Platba (€/mesiac)", "Abonentné (€/mesiac)")
    assert (draft(source).status, failures(verify(FILE, source, "--format", "json"))) == (1, {})


def test_an_amendment_keeps_what_it_does_not_state_and_not_what_it_replaces(verify, draft):
    assert draft(BASE, "--write").status == 0
    words = f"V sadzbe DD2 sa cena „114,2035 €/MWh“ nahrádza cenou „108,9000 €/MWh“.\n{STAYS}"
    ruling = "mení rozhodnutie č. 0101/2026/E s účinnosťou od 1. júla 2026 takto:"
    source = decision(words, ruling, "0207/2026/E", "1. 6. 2026")
    file = draft(source).text
    ran = verify(file, source, "--format", "json")
    assert (ran.status, ran.json["left_out"]) == (0, [])
    assert [each["name"] for each in ran.json["from_elsewhere"]] == ["valid_through", "household DD2 monthly_fee"]
    for old, new, name in (("108.9000", "114.2035", "energy"), ("1.5000", "1.6000", "monthly_fee")):
        assert list(failures(verify(file.replace(old, new), source, "--format", "json"))) == [f"household DD2 {name}"]


def test_dated_taxes_are_verified_entry_by_entry(verify, tmp_path):
    assert "wholly found: --entry 9 --entry 14" in verify(TAXES, NOTICE).out
    entries = ("--entry", 9, "--entry", 14, "--format", "json")
    assert len(failures(verify(swapped(TAXES, "15.9", "6.2976"), NOTICE, *entries))) == 2
    assert (
        "for 2026"
        in failures(verify(TAXES.replace("15.9", "14.071"), NOTICE, *entries))["system-operation eur_per_mwh"]
    )
    assert verify(TAXES, NOTICE, *entries, "--record").json["recorded"]
    assert (tmp_path / "file.yaml").read_text().count("{title: Oznam, sha256: ") == 2
    law = "Od 1. januára 2025 sa na elektrinu uplatňuje sadzba dane 19 % a na plyn 23 %."
    assert [verify(TAXES.replace("19", each), law, "--entry", 2).status for each in ("19", "23")] == [0, 1]


@pytest.mark.parametrize(
    ("old", "new", "recorded"),
    [
        ("", "", "  title: Rozhodnutie   # as it is filed\n  sha256: {}\n\nschedules"),
        (
            "source:\n  title: Rozhodnutie ",
            "source: {title: Rozhodnutie}",
            "source: {{title: Rozhodnutie, sha256: {}}}  #",
        ),
        ("filed\n", f"filed\n  sha256: {'a' * 64}  # old\n", "filed\n  sha256: {}  # old\n"),
        ("filed\n", "filed\n  note: >\n    Žltý\n    spis\n", "    spis\n  sha256: {}\n\nschedules"),
        ("\n", "\r\n", "filed\r\n  sha256: {}\r\n\r\nschedules"),
        ("# A", "\ufeff# A", "filed\n  sha256: {}\n\nschedules"),
    ],
)
def test_record_changes_nothing_but_the_hash(verify, tmp_path, old, new, recorded):
    file, sha256 = FILE.replace(old, new), f'"{hashlib.sha256(SOURCE.encode()).hexdigest()}"'
    assert verify(file, SOURCE, "--record").status == 0
    text = (tmp_path / "file.yaml").read_bytes().decode()
    before, _, after = text.partition(recorded.format(sha256))
    assert (bool(after), file.startswith(before), file.endswith(after)) == (True, True, True)


def test_record_gives_a_list_the_source_that_it_lacks(verify, tmp_path):
    assert verify(LIST, xlsx(LIST_ROWS), "--record", name="cenník.xlsx").status == 0
    assert (tmp_path / "file.yaml").read_text().startswith(LIST + 'source: {title: "cenník.xlsx", sha256: "')


def test_nothing_is_recorded_unless_all_is_found_and_the_format_allows_it(verify, tmp_path, fictional):
    assert verify(FILE.replace("1.60", "1.61"), SOURCE, "--record").status == 1
    assert "sha256" not in (tmp_path / "file.yaml").read_text()
    fictional.write("catalogue.yaml", "format: 2\n")
    ran = verify(FILE, SOURCE, "--record", path=fictional.root / "a.yaml")
    assert (ran.status, "format: 3" in ran.err, (fictional.root / "a.yaml").read_text()) == (2, True, FILE)


@pytest.mark.parametrize(
    ("file", "source", "options", "words"),
    [
        ("name: Vzor\n", SOURCE, (), "is no YAML file of a decision"),
        ("number: [", SOURCE, (), "not valid YAML"),
        (FILE.replace("1.60", "abc"), SOURCE, (), "is not a number"),
        (FILE, b"%PDF-1.4 broken", (), "cannot be read"),
        (FILE, SOURCE, ("--entry", 3), "this one has one"),
    ],
    ids=range(5),
)
def test_what_cannot_be_read_stops_the_command(verify, file, source, options, words):
    ran = verify(file, source, *options)
    assert (ran.status, words in ran.err) == (2, True)


def test_an_empty_source_bears_nothing_out(verify):
    assert not any(each["found"] for each in verify(FILE, "", "--format", "json").json["figures"])
