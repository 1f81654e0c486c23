import json
from xml.etree import ElementTree

from jsonschema import Draft202012Validator

from tests.support.catalogues import one_tariff
from tests.support.commands import check_file, run
from tests.support.sites import BASE_URL, HOSTILE_NAME, build, rows_of

ATOM = "{http://www.w3.org/2005/Atom}"


def loaded(path):
    return json.loads(path.read_bytes())


def test_every_api_file_fits_the_schema_and_the_index_leads_to_it(each_site):
    api = each_site / "api/v1"
    validator = Draft202012Validator(loaded(api / "schema.json"))
    index = loaded(api / "index.json")
    linked = {api / entry["url"] for entry in (*index["suppliers"], *index["decisions"], *index["networks"])} | {
        api / "taxes.json",
        api / "index.json",
    }
    former = {api / f"suppliers/{slug}.json" for file in linked for slug in loaded(file).get("former_slugs", ())}
    assert linked | former == set(api.rglob("*.json")) - {api / "schema.json"}
    for file in linked:
        validator.validate(loaded(file))


def test_amounts_keep_their_digits(known_site):
    (tariff,) = loaded(known_site / "api/v1/decisions/0066-2017-E.json")["schedules"][0]["tariffs"]
    assert (tariff["monthly_fee"], tariff["energy"]) == ("0.0000", "41.5221")


def test_the_csv_has_every_price(known_site):
    rows = rows_of(known_site)
    assert [row["net_price"] for row in rows if row["source"] == "0005/2015/P"] == [
        "1.76",
        "0.0533",
        "4.15",
        "0.0396",
        "6.46",
        "0.0380",
    ]
    assert [
        (row["band"], row["net_price"]) for row in rows if (row["supplier_ico"], row["tariff"]) == ("46113177", "DD3")
    ] == [("", "0.65"), ("VT", "0.059470"), ("NT", "0.039950")]


def test_a_name_like_a_formula_stays_text_in_the_csv(crowded_site):
    assert rows_of(crowded_site)[-1]["supplier"] == "'" + HOSTILE_NAME


def test_the_feed_and_the_sitemap(each_site):
    entries = ElementTree.parse(each_site / "feed.xml").findall(f"{ATOM}entry")
    dates = [entry.findtext(f"{ATOM}updated") for entry in entries]
    assert dates == sorted(dates, reverse=True)
    assert len({entry.findtext(f"{ATOM}id") for entry in entries}) == len(entries) >= 9
    pages = {
        BASE_URL + page.relative_to(each_site).as_posix().removesuffix("index.html")
        for page in each_site.rglob("index.html")
        if b'http-equiv="refresh"' not in page.read_bytes()
    }
    assert {entry.find(f"{ATOM}link").get("href") for entry in entries} <= pages
    assert {each.text for each in ElementTree.parse(each_site / "sitemap.xml").findall("*/*")} == pages


def test_the_published_schema_and_templates_are_those_of_the_commands(known_site):
    assert (known_site / "schemas/0005-2015-P.json").read_text(encoding="utf-8") == run("schema", "0005/2015/P").out
    assert "read_as" in loaded(known_site / "schemas/guide.json")["properties"]
    downloads = sorted((known_site / "downloads").iterdir())
    assert len(downloads) >= 18
    assert {check_file(path).verdict for path in downloads} == {"within"}


def test_the_csv_says_what_was_paid_under_a_cap(known_site):
    def energy(source, customers):
        rows = (row for row in rows_of(known_site) if (row["source"], row["customers"]) == (source, customers))
        row = next(row for row in rows if row["field"] == "energy")
        return row["net_price"], row["paid_net_price"], row["government_cap"]

    # 0.0248 × 1.15, and 99 EUR/MWh.
    assert energy("0022/2023/P", "household") == ("0.1059", "0.02852", "lower")
    assert energy("0022/2023/P", "small-business")[1:] == ("0.0990", "lower")
    assert energy("0005/2015/P", "household") == ("0.0533", "0.0533", "none")


def test_a_row_ends_with_a_cap_and_an_unknown_cap_gives_no_paid_price(fictional, tmp_path):
    fictional.decision("0001/2025/P", "2025-01-01", "2026-12-31", tariffs=one_tariff("0.06"))
    rows = [row for row in rows_of(build(fictional.root, tmp_path / "site")) if row["field"] == "energy"]
    assert [(row["valid_through"], row["paid_net_price"], row["government_cap"]) for row in rows] == [
        ("2025-12-31", "", "unknown"),
        ("2026-12-31", "0.06", "none"),
    ]


def test_aid_and_second_hand_figures_say_so_in_every_export(real_site):
    rows = [
        row for row in rows_of(real_site) if row["supplier_ico"] == "36677281" and row["valid_from"] == "2026-01-01"
    ]
    energy = (row for row in rows if (row["tariff"], row["field"]) == ("DD2", "energy"))
    assert {(row["net_price"], row["aid"], row["second_hand"]) for row in energy} == {
        ("0.1233", "false", "true"),
        ("0.0921", "true", "true"),
    }
    lists = loaded(real_site / "api/v1/suppliers/zse-energia.json")["price_lists"]
    of_2026 = [each for each in lists if each["valid_from"] == "2026-01-01"]
    assert {(each.get("aid"), each["source"]["second_hand"]) for each in of_2026} == {(None, True), (True, True)}
    assert "Z druhej ruky" in (real_site / "feed.xml").read_text(encoding="utf-8")


def test_a_pages_doubts_and_inferences_go_with_its_figures_into_every_csv(real_site):
    by_source = {row["source"]: row for row in rows_of(real_site) if row["supplier_ico"] == "36677281"}
    newest = next(row for row in rows_of(real_site, "trends/electricity-household.csv") if row["series"] == "aided")
    for row in (by_source["electricity-household-aid-2026"], newest):
        assert (row["second_hand"], row["doubtful"]) == ("true", "true")
        assert row["doubt_en"] == "Another transcription gives higher prices for DD1 to DD3."
        assert ("we inferred €1.50" in row["note_en"], "sme odvodili" in row["note_sk"]) == (True, True)
    assert (by_source["gas-small-business-2015"]["doubtful"], by_source["gas-small-business-2015"]["doubt_sk"]) == (
        "false",
        "",
    )
    assert any("unmetered" in row["note_en"] for row in rows_of(real_site, "networks.csv"))


def test_a_doubt_like_a_formula_stays_text_in_its_own_cell(fictional, tmp_path):
    fictional.price_list("a", doubt='=1+1, "vraj"')
    site = build(fictional.root, tmp_path / "site")
    for name in ("prices.csv", "trends/gas-household.csv"):
        assert {(row["doubt_en"], row["note_en"]) for row in rows_of(site, name)} == {('\'=1+1, "vraj"', "")}


def test_a_networks_prices_are_exported(real_site):
    of_2023 = next(p for p in loaded(real_site / "api/v1/networks/zsd.json")["prices"] if p["valid_from"] < "2024")
    (tariff,) = of_2023["tariffs"]
    assert (tariff["monthly_fee"], tariff["distribution"], tariff["losses"]) == ("4.5807", "0.013005", "0.011466")
    rows = rows_of(real_site, "networks.csv")
    assert ("C2-X3", "per_ampere", "0.2202", "true") in [
        (row["tariff"], row["field"], row["net_price"], row["second_hand"]) for row in rows
    ]
    assert len(loaded(real_site / "api/v1/taxes.json")["national_tariffs"]) == 2


def test_fictional_data_says_so_and_a_dynamic_price_is_never_paid(demo_site):
    files = set((demo_site / "api/v1").rglob("*.json")) - {demo_site / "api/v1/schema.json"}
    assert {loaded(file)["fictional"] for file in files} == {True}
    for name in ("prices.csv", "networks.csv", "trends/gas-household.csv"):
        assert {row["fictional"] for row in rows_of(demo_site, name)} == {"true"}
    dynamic = [row for row in rows_of(demo_site) if (row["tariff"], row["field"]) == ("DD9", "energy")]
    assert {(row["dynamic"], row["paid_net_price"]) for row in dynamic} == {("true", "")}


def test_the_feed_stays_the_same_from_night_to_night(fictional, tmp_path):
    fictional.decision()
    fictional.decision("0001/2027/P", "2027-01-01", "2027-12-31", issued="2026-06-01")
    for year in (2027, 2028):
        fictional.price_list(f"list-{year}", first=f"{year}-01-01", last=f"{year}-12-31")
    one, next_one = (
        (build(fictional.root, tmp_path / day, "--today", day) / "feed.xml").read_bytes()
        for day in ("2026-06-15", "2026-06-16")
    )
    assert one == next_one
    assert ElementTree.fromstring(one).findtext(f"{ATOM}updated") == "2026-06-01T00:00:00Z"
