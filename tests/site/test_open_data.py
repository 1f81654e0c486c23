import csv
import json
from xml.etree import ElementTree

from jsonschema import Draft202012Validator

from tests.support.commands import check_file, run
from tests.support.sites import BASE_URL, HOSTILE_NAME

ATOM = "{http://www.w3.org/2005/Atom}"


def loaded(path):
    return json.loads(path.read_bytes())


def test_every_api_file_fits_the_schema_and_the_index_leads_to_it(each_site):
    api = each_site / "api/v1"
    validator = Draft202012Validator(loaded(api / "schema.json"))
    index = loaded(api / "index.json")
    linked = {api / entry["url"] for entry in (*index["suppliers"], *index["decisions"])} | {
        api / "taxes.json",
        api / "index.json",
    }
    assert linked == set(api.rglob("*.json")) - {api / "schema.json"}
    for file in linked:
        validator.validate(loaded(file))


def test_amounts_keep_their_digits(known_site):
    (tariff,) = loaded(known_site / "api/v1/decisions/0066-2017-E.json")["schedules"][0]["tariffs"]
    assert (tariff["monthly_fee"], tariff["energy"]) == ("0.0000", "41.5221")


def rows_of(site):
    return list(csv.DictReader((site / "api/v1/prices.csv").read_text(encoding="utf-8-sig").splitlines()))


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
    }
    assert {entry.find(f"{ATOM}link").get("href") for entry in entries} <= pages
    assert {each.text for each in ElementTree.parse(each_site / "sitemap.xml").findall("*/*")} == pages


def test_the_published_schema_and_templates_are_those_of_the_commands(known_site):
    assert (known_site / "schemas/0005-2015-P.json").read_text(encoding="utf-8") == run("schema", "0005/2015/P").out
    downloads = sorted((known_site / "downloads").iterdir())
    assert len(downloads) >= 18
    assert {check_file(path).verdict for path in downloads} == {"within"}
