import random

import pytest

from tests.support import documents
from tests.support.catalogues import OTHER_ICO, one_tariff
from tests.support.commands import run
from tests.support.documents import as_pdf, as_scan, without_accents, wrapped
from tests.support.tables import FACTS, HEADER, xlsx
from tests.system_tools import has_slovak_ocr

FORMS = {"text": lambda text: text, "wrapped": lambda text: wrapped(without_accents(text), 47), "pdf": as_pdf}
EDGES = ["", "2138", "18173", "42760", "69485", "85000", "100000"]


def gas_tariffs(count, prefix="D"):
    rng = random.Random(count)
    return {
        f"{prefix}{n}": {
            "monthly_fee": f"{rng.randint(1, 60)}.{rng.randint(10, 99)}",
            "energy": f"0.0{rng.randint(200, 999)}",
            "annual_kwh": {end: kwh for end, kwh in (("above", EDGES[n - 1]), ("through", EDGES[n])) if kwh},
        }
        for n in range(1, count + 1)
    }


def power_tariffs(prefix, count):
    rng = random.Random(count)

    def price():
        return f"{rng.randint(40, 200)}.{rng.randint(1000, 9999)}"

    return {
        f"{prefix}{n}": {"monthly_fee": "1.5000", "energy": price() if n < 3 else {"VT": price(), "NT": price()}}
        for n in range(1, count + 1)
    }


GAS = documents.gas_decision(one_tariff("0.0412", "1.50", "D1") | one_tariff("0.0396", "4.15"))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("count", "prefix", "separator"), [(1, "D", "\t"), (6, "", "\t"), (4, "M", "   "), (3, "D", "|"), (3, "", "\n")]
)
def test_a_table_of_prices(draft, form, count, prefix, separator):
    tariffs = gas_tariffs(count, prefix)
    drafted = draft(FORMS[form](documents.gas_decision(tariffs, separator)))
    assert (drafted.status, drafted.marks) == (0, [])
    assert drafted.data == {
        "number": "0903/2024/P",
        "issued": "2023-11-07",
        "supplier": OTHER_ICO,
        "commodity": "gas",
        "valid_from": "2024-02-01",
        "valid_through": "2024-12-31",
        "source": {"title": "Rozhodnutie 0903/2024/P"},
        "schedules": [
            {
                "customers": ["household"],
                "covers": "supply",
                "part_month": "days-of-month",
                "unit": "EUR/kWh",
                "tariffs": tariffs,
            }
        ],
    }


@pytest.mark.parametrize("form", FORMS)
def test_prices_in_prose_for_two_customer_groups(draft, form):
    household, business = (power_tariffs("DD", 7), power_tariffs("DMP", 12) | {"DMP9": {"monthly_fee": "0.7500"}})
    drafted = draft(FORMS[form](documents.electricity_decision(household, business)))
    usual = {"covers": "supply", "part_month": "days-of-year", "unit": "EUR/MWh"}
    assert drafted.marks == []
    assert drafted.data["schedules"] == [
        {"customers": ["household"], **usual, "tariffs": household},
        {
            "customers": ["small-business"],
            **usual,
            "eligibility": {"small-business": {"max_annual_kwh": "30000"}},
            "tariffs": business,
        },
    ]


def test_a_table_with_high_and_low_bands(draft):
    table = "Sadzba\tPlatba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\nDD1\t1,50\t113,70\t–\nDD5, DD6\t1,50\t153,30\t107,30\n"
    text = documents.electricity_decision({}, {}).replace("Odôvodnenie", table + "Odôvodnenie")
    banded = {"monthly_fee": "1.50", "energy": {"VT": "153.30", "NT": "107.30"}}
    assert draft(text).data["schedules"][0]["tariffs"] == one_tariff("113.70", "1.50", "DD1") | {
        "DD5": banded,
        "DD6": banded,
    }


@pytest.mark.parametrize("form", FORMS)
def test_an_amendment_has_its_own_dates(draft, form):
    data = draft(FORMS[form](documents.gas_decision(gas_tariffs(2), amendment=True))).data
    assert [data[key] for key in ("amends", "earlier_amendments", "valid_from", "valid_through")] == [
        "0901/2023/P",
        ["0902/2023/P"],
        "2024-02-01",
        "2027-12-31",
    ]


LISTED = one_tariff("0.04000", "1.00", "M1", name="Mini", with_vat={"monthly_fee": "1.20", "energy": "0.04800"})


@pytest.mark.parametrize(
    ("form", "name"), [(str, "list.txt"), (str, "list.md"), (as_pdf, "list.pdf"), (as_pdf, "list")]
)
def test_a_price_list_is_drafted_with_the_terms_in_its_text(draft, form, name):
    drafted = draft(form(documents.price_list(LISTED) + "\nDeň stojí 1/365 dvanástich platieb."), name=name)
    assert drafted.marks == []
    assert [drafted.data[key] for key in ("customers", "valid_through", "covers", "part_month", "tariffs")] == [
        "small-business",
        "2024-06-30",
        "supply",
        "days-of-year",
        LISTED,
    ]


def test_an_amount_that_check_cannot_place_is_marked_in_a_list(draft):
    drafted = draft(documents.price_list(LISTED) + "\nZa papierovú faktúru navyše 0,90 € mesačne.")
    assert "papierovú" in " ".join(drafted.marks)


@pytest.mark.skipif(not has_slovak_ocr(), reason="tesseract with Slovak is not installed")
def test_a_scanned_list_is_drafted_and_marked(draft):
    table = "Cennik plynu pre domacnosti\nTarifa\tPlatba (eur/mesiac)\tCena (eur/kWh)\nD1\t1,50\t0,0412"
    drafted = draft(as_scan(as_pdf(table)), name="scan.pdf")
    assert ("OCR" in drafted.marks[0], drafted.data["tariffs"]) == (True, one_tariff("0.0412", "1.50", "D1"))


def test_a_band_may_follow_its_price(draft):
    prose = "SADZBA DD3 – dvojpásmová\nPlatí sa 1,50 €/mesiac, 52,1000 €/MWh vo VT a 31,2000 €/MWh v NT.\nOdôvodnenie"
    drafted = draft(documents.electricity_decision({}, {}).replace("Odôvodnenie", prose))
    assert drafted.data["schedules"][0]["tariffs"] == one_tariff({"VT": "52.1000", "NT": "31.2000"}, "1.50", "DD3")


def test_a_misread_code_still_leads_to_its_tariff(draft):
    assert draft(GAS.replace("D2\t", "702\t")).data["schedules"][0]["tariffs"]["2"]["misreadings"] == ["702", "TO2"]


def test_a_digit_before_a_price_is_marked(draft):
    text = documents.electricity_decision(one_tariff("41.5221", "1.50", "DD1"), {}).replace("41,", "1 041,")
    assert "elektrinu 1" in draft(text).marked("energy")


@pytest.mark.parametrize("whom", ["okrem odberateľov plynu v domácnosti", ", ktorí nie sú odberateľmi v domácnosti"])
def test_all_but_households_are_not_households(draft, whom):
    assert draft(GAS.replace("v domácnosti", whom)).data["schedules"][0]["customers"] == ["small-business"]


def test_each_value_says_where_it_came_from(draft):
    line = GAS.split("\n").index("D2\t4,15\t0,0396") + 1
    assert f"energy: 0.0396  # line {line}\n" in draft(GAS).text
    assert "energy: 0.0396  # page 1, line " in draft(as_pdf(GAS)).text


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        ("D2\t", "702\t", '"2"', "702"),
        ("99 000 016", "99 000 017", "supplier", "check digit"),
        ("0,0396", "0,O396", "energy: 0.0396", "0,O396"),
        ("4,15", "415", "monthly_fee", "comma"),
        ("0,0396", "39,6", "energy", "per MWh"),
        ("\t0,0396", "\t0,0396\t0,05", "# REVIEW", "0,05"),
        ("\t0,0396", "\tdohodou", "D2", "no net price of energy"),
        ("D2\t", "D1\t", "energy", "0.0396"),
        ("b) Podmienky", "Pripojenie stojí 12,50 €.", "# REVIEW", "12,50"),
        ("4,15\t0,0396", "4,1G\tO O396", "# REVIEW", "may be a row"),
        ("b) Podmienky", "Tarifa D3 je pre odber nad 18 173 kWh do 42 760 kWh.", "D2", "no prices for D3"),
        ("b) Podmienky", "Ceny sú vrátane dane z pridanej hodnoty.", "# REVIEW", "include VAT"),
        ("0903/2024/P", "0903/2021/P", "number", "far from"),
        ("decembra 2024", "decembra 2020", "valid_through", "before it starts"),
        ("07. 11. 2023", "", "issued", "not found"),
        ("31. decembra", "31. novembra", "valid_through", "calendar"),
        ("31. decembra 2024", "konca 9. regulačného obdobia", "valid_through", "regulatory period"),
        ("nezahŕňajú", "súvisia", "covers", "not found"),
        ("vydelí počtom dní", "kráti", "part_month", "not found"),
        ("0903/2024/P", "0903/2024/E", "commodity", "0903/2024/E"),
        ("Odôvodnenie:", "", "# REVIEW", "Odôvodnenie"),
    ],
)
def test_a_doubt_is_marked_never_guessed(draft, old, new, key, words):
    drafted = draft(GAS.replace(old, new, 1))
    assert (drafted.status, words in drafted.marked(key)) == (1, True), drafted.text


def test_a_price_far_from_the_last_and_an_overlap_are_marked(draft, fictional):
    fictional.supplier("ziara", OTHER_ICO, "Čistá žiara, spol. s r. o.")
    fictional.decision(
        "0001/2023/P",
        "2023-01-01",
        "2024-02-01",
        tariffs=one_tariff("0.0400", "1.50", "D1") | one_tariff("0.0200"),
        slug="ziara",
        supplier=OTHER_ICO,
    )
    drafted = draft(GAS)
    assert len(drafted.marks) == 2
    assert "far from 0.0200 in 0001/2023/P" in drafted.marked("energy: 0.0396")
    assert "both set the maximums" in drafted.marked("valid_from")


@pytest.mark.parametrize(
    "text", ["", "Milá Zuzka, ceny jabĺk sú 1,20 €.", GAS.replace("dodávku plynu", "pitnú vodu"), "%PDF-1.4 broken"]
)
def test_what_is_no_price_document_is_refused(draft, text):
    drafted = draft(text)
    assert (drafted.status, drafted.text, "error unreadable" in drafted.err) == (1, "", True)


def test_a_table_is_drafted_with_its_cells(draft):
    options = ("--valid-through", "2015-12-31", "--covers", "supply")
    drafted = draft(xlsx([*FACTS, HEADER, ["D1", 1.76, 0.0533]]), *options, name="list.xlsx")
    assert (drafted.status, drafted.data["tariffs"]) == (0, one_tariff("0.0533", "1.76", "D1"))
    assert "energy: 0.0533  # cell C7" in drafted.text
    assert draft(xlsx([HEADER, ["D1", 1.76, 0.0533]]), *options, name="list.xlsx").marked("supplier")


def test_write_places_the_files_and_validate_waits_for_the_marks(draft, fictional):
    doubtful = GAS.replace("0,0396", "0,O396")
    assert draft(doubtful, "--write").status == 1
    folder = fictional.root / "suppliers/cista-ziara"
    assert 'name: "Čistá žiara, s.r.o."' in (folder / "supplier.yaml").read_text()
    assert 'address: "Vymyslená 1, 010 01 Žilina"' in (folder / "supplier.yaml").read_text()
    assert fictional.validate().rules == ["unresolved-mark"]
    file = folder / "decisions/0903-2024-P.yaml"
    settled = "".join(line.partition("# REVIEW")[0].rstrip() + "\n" for line in file.read_text().splitlines())
    file.write_text(settled)
    assert fictional.validate().rules == []
    assert (draft(GAS, "--write").status, file.read_text()) == (2, settled)


@pytest.mark.parametrize("target", ["outside", "catalogue/suppliers/ziara/decisions"])
def test_write_stays_inside_the_catalogue(draft, fictional, tmp_path, target):
    fictional.supplier("ziara", OTHER_ICO)
    (tmp_path / "outside").mkdir()
    (fictional.root / "suppliers/ziara/decisions").symlink_to(tmp_path / target)
    assert (draft(GAS, "--write").status, list((tmp_path / "outside").iterdir())) == (2, [])


@pytest.mark.skipif(not has_slovak_ocr(), reason="tesseract with Slovak is not installed")
def test_a_scan_is_read_and_marked_as_one(draft):
    drafted = draft(as_scan(as_pdf(GAS + "\nPoučenie" * 22)), name="scan.pdf")
    assert (drafted.status, "OCR" in drafted.marks[0], drafted.data["number"]) == (1, True, "0903/2024/P")
    assert drafted.data["schedules"][0]["tariffs"] == one_tariff("0.0412", "1.50", "D1") | one_tariff("0.0396", "4.15")


def test_a_scan_without_tesseract_says_how_to_install_it(draft, monkeypatch):
    monkeypatch.setenv("PATH", "")
    drafted = draft(as_scan(as_pdf(GAS)), name="scan.pdf")
    assert (drafted.status, "tesseract-ocr-slk" in drafted.err) == (2, True)


def test_a_missing_file_cannot_be_imported():
    assert run("import", "nothing.pdf").status == 2


@pytest.mark.parametrize(("write", "status"), [((), 1), (("--write",), 2)])
def test_a_decision_that_is_held_with_other_prices_shows_them(draft, write, status):
    assert draft(GAS, "--write").status == 0
    drafted = draft(GAS.replace("0,0396", "0,0398"), *write)
    assert drafted.status == status
    assert "household D2 energy: 0.0398 EUR/kWh in the document, 0.0396 EUR/kWh in " in drafted.err
    assert "D1" not in drafted.err


def test_a_former_name_is_the_suppliers_own(draft, fictional):
    former = [{"name": "Čistá žiara, s.r.o.", "through": "2024-06-30"}]
    fictional.supplier("nova", OTHER_ICO, "Nová žiara, s.r.o.", former_names=former)
    assert draft(GAS).marks == []


def test_a_new_supplier_takes_no_former_address(draft, fictional):
    fictional.supplier(former_slugs=["cista-ziara"])
    assert (draft(GAS, "--write").status, fictional.validate().status) == (0, 0)
    assert (fictional.root / f"suppliers/cista-ziara-{OTHER_ICO}").is_dir()
