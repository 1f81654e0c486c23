"""Format 3: provenance, and what happens to a supplier. The stored sample uses each of its keys."""

import json
import pickle
import re
import shutil
import subprocess
from datetime import date
from hashlib import sha256
from pathlib import Path
from xml.etree import ElementTree

import pytest

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from tests.support.catalogues import ICO, OTHER_ICO
from tests.support.commands import check_file, quote, run
from tests.support.paths import BIN, ROOT
from tests.support.sites import BASE_URL, build, own_files, rows_of, source_of, words_of

STORED = Path(__file__).parent / "format-3/catalogue"
OPTION = ("--catalogue", STORED)
HASH = sha256(b"Vzor").hexdigest()
ATOM = "{http://www.w3.org/2005/Atom}"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build(STORED, tmp_path_factory.mktemp("format-3") / "site")


def test_a_format_3_catalogue_opens_whole():
    assert run("validate", *OPTION, "--strict").status == 0
    (offer,) = quote("electricity household", 1000, "2026-01-01", "2026-12-31", "--network", "prud", *OPTION)["offers"]
    # (18 + 100 for supply; 48 + 20 + 10 for the network; 15 national) × 1.2
    assert offer["total"] == "253.20"


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        ("supplier", "suppliers/*/supplier.yaml"),
        ("decision", "suppliers/*/decisions/*"),
        ("price-list", "suppliers/*/price-lists/*"),
        ("network-tariffs", "networks/*/tariffs/*"),
    ],
)
def test_editors_schemas_take_it_with_its_bare_on(kind, files):
    command = [BIN / "check-jsonschema", "--schemafile", ROOT / f"schema/{kind}.json", *STORED.glob(files)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("version", [1, 2])
def test_each_key_is_an_error_with_a_way_out_in_an_older_format(tmp_path, version):
    root = shutil.copytree(STORED, tmp_path / "catalogue")
    (root / "catalogue.yaml").write_text(f"format: {version}\n")
    ran = run("validate", "--catalogue", root)
    told = re.findall(r"error unknown-key: (\w+) belongs to format 3; say `format: 3` in catalogue.yaml", ran.out)
    keys = {"sha256", "checked", "corrections", "former_names", "former_slugs", "ceased", "successor"}
    assert (ran.status, set(told)) == (1, keys)


def test_a_list_on_its_own_may_use_format_3_against_an_older_catalogue():
    checked = check_file(
        STORED / "suppliers/vzor/price-lists/eko.yaml", "--catalogue", STORED.parents[1] / "format-2/catalogue"
    )
    assert (checked.verdict, checked.price_list["checked"]) == ("within", {"on": "2026-03-02", "by": "vzor"})


@pytest.mark.parametrize(
    ("keys", "rule", "said"),
    [
        ({"former_slugs": ["vzor"]}, "duplicate", "a supplier's folder today"),
        ({"former_slugs": ["stary"]}, "duplicate", "suppliers/stary/ is given twice"),
        ({"former_slugs": ["../x"]}, "bad-value", "small letters, digits and hyphens"),
        ({"former_slugs": ["aux"]}, "bad-value", "Windows"),
        ({"former_names": [{"name": "A"}]}, "missing-key", "lacks through"),
        ({"ceased": True}, "bad-value", "is not a date"),
        ({"successor": {"ico": OTHER_ICO}}, "missing-key", "lacks name"),
        ({"successor": "A"}, "bad-value", "keys with values"),
        ({"successor": {"name": "A", "ico": ICO}}, "conflict", "use former_names"),
        ({"successor": {"name": "A", "ico": "99000017"}}, "ico-check", "99000017"),
    ],
)
def test_faults_in_a_suppliers_history(fictional, keys, rule, said):
    fictional.supplier("iny", OTHER_ICO, former_slugs=["stary"])
    fictional.supplier(**keys)
    assert said in fictional.validate().only(rule)["message"]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"source": {"title": "A", "sha256": HASH[1:]}}, "64 hexadecimal digits"),
        ({"checked": {"by": "a"}}, "checked lacks on"),
        ({"checked": {True: "2020-01-01", "by": "a"}}, "allowed here: on, by"),
        ({"corrections": [{"on": "2020-02-30", "note": "a"}]}, "not a day of the calendar"),
    ],
)
def test_faults_in_provenance(fictional, keys, said):
    fictional.decision(**keys)
    checked = fictional.validate()
    assert (checked.status, any(said in each["message"] for each in checked.findings)) == (1, True)


@pytest.mark.parametrize(
    ("first", "last", "is_offered"),
    [("2026-01-01", "2026-03-31", True), ("2026-01-01", "2026-04-01", False), ("2026-04-01", "2026-04-30", False)],
)
def test_a_supplier_is_quoted_through_its_last_day_and_no_further(first, last, is_offered):
    quoted = quote("electricity household", 100, first, last, *OPTION)
    offers = [offer["doubts"] for offer in quoted["offers"] if offer["supplier"] == OTHER_ICO]
    assert offers == [["This supplier's last day of supply: 31 Mar 2026."]] * is_offered
    assert [(each["code"], "2026-03-31" in each["reason"]) for each in quoted["left_out"]] == [("ceased", True)] * (
        not is_offered
    )


def test_a_supplier_that_has_ceased_is_in_no_ranking_and_no_later_data(site):
    ranking = source_of(site, "en/compare/electricity-household/2026").partition("<tbody>")[2].partition("</tbody>")[0]
    assert ("Vzorová" in ranking, "Bývalý" in ranking, "Bývalý" in words_of(site, "en")) == (True, False, False)
    data = json.loads((own_files(site) / "calculator/data/electricity-household-2026.json").read_bytes())
    assert [each["valid_through"] for each in data[OTHER_ICO].values()] == ["2026-03-31"]
    assert {row["valid_through"] for row in rows_of(site) if row["supplier_ico"] == OTHER_ICO} == {"2026-03-31"}
    for path in ("en/suppliers/byvaly", "en/decisions/0002-2026-E"):
        words = words_of(site, path)
        assert "last day of supply: 31 Mar 2026" in words
        assert ("In force" in words, "Its successor: Vzorová energia, s.r.o. (IČO 99000008)" in words) == (False, True)


def test_files_for_days_after_the_last_still_have_pages(fictional, tmp_path):
    fictional.supplier(ceased="2025-12-31")
    fictional.decision("0001/2026/P", "2026-01-01", "2026-06-30")
    fictional.price_list("a", None, "2026-01-01", "2026-06-30")
    fictional.supplier("iny", OTHER_ICO)
    fictional.decision("0002/2026/P", "2026-01-01", "2026-12-31", slug="iny", supplier=OTHER_ICO)
    assert [each["rule"] for each in fictional.validate().findings] == []
    built = build(fictional.root, tmp_path / "site")
    for path in ("en/suppliers/vzor", "en/suppliers/vzor/a", "en/decisions/0001-2026-P"):
        words = words_of(built, path)
        assert ("last day of supply: 31 Dec 2025" in words, "In force" in words, "Calculator" in words) == (
            True,
            False,
            False,
        )


@pytest.mark.parametrize(
    ("path", "phrases"),
    [
        (
            "suppliers/vzor",
            [
                "Until 31 Dec 2025 it was called Pokusná žiara",
                "Its successor: Budúci prúd, a.s.",
                "Successor to: Bývalý prúd",
            ],
        ),
        (
            "decisions/0001-2026-E",
            [HASH, "on 3 Feb 2026 by vzor. ", "Corrected on 2 Feb 2026. DD2 120, nie 102.", "(then Pokusná žiara"],
        ),
        ("suppliers/vzor/eko", [HASH, "on 2 Mar 2026 by vzor.", "Corrected on 1 Mar 2026. The fee was 1.05."]),
        ("networks/prud", [HASH, "on 5 Jan 2026 by vzor. It has been corrected since.", "Losses were 0.02."]),
        ("method", [HASH]),
        ("suppliers", ["formerly Pokusná žiara", "last day of supply: 31 Mar 2026"]),
    ],
)
def test_the_site_shows_each_key(site, path, phrases):
    words = words_of(site, f"en/{path}")
    assert [phrase for phrase in phrases if phrase not in words] == []
    assert ("corrected since" in words) == (path == "networks/prud")


def test_each_correction_is_an_entry_of_the_feed(site):
    entries = ElementTree.parse(site / "feed.xml").findall(f"{ATOM}entry")
    corrections = [each for each in entries if each.findtext(f"{ATOM}title").startswith("Oprava: ")]
    assert [
        (each.findtext(f"{ATOM}updated")[:10], each.find(f"{ATOM}link").get("href"), each.findtext(f"{ATOM}summary"))
        for each in corrections
    ] == [
        ("2026-03-01", f"{BASE_URL}suppliers/vzor/eko/", "Platba bola 1,05."),
        ("2026-02-02", f"{BASE_URL}decisions/0001-2026-E/", "DD2 120, nie 102."),
        ("2026-02-01", f"{BASE_URL}networks/prud/", "Straty boli 0,02."),
    ]
    assert len({each.findtext(f"{ATOM}id") for each in entries}) == len(entries)


def test_renaming_a_folder_keeps_every_address_and_every_id_of_the_feed(site, tmp_path):
    root = shutil.copytree(STORED, tmp_path / "catalogue")
    file = (root / "suppliers/vzor").rename(root / "suppliers/pokusna-ziara") / "supplier.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace("former_slugs: [pokusna-ziara]\n", ""), encoding="utf-8")
    before = build(root, tmp_path / "site")
    old = [path.relative_to(before) for path in before.rglob("*") if path.is_file() and "pokusna-ziara" in str(path)]
    assert len(old) == 5
    for path in old:
        new = Path(str(path).replace("pokusna-ziara", "vzor"))
        if path.suffix == ".json":
            assert (site / path).read_bytes() == (site / new).read_bytes()
        else:
            target = re.search(r'http-equiv="refresh" content="0; url=([^"]+)"', source_of(site, path.parent))[1]
            assert (site / path.parent / target).resolve() == site / new.parent
    ids = [re.findall("<id>(.*?)</id>", (each / "feed.xml").read_text(encoding="utf-8")) for each in (before, site)]
    assert ids[0] == ids[1]
    assert "pokusna-ziara" not in (site / "sitemap.xml").read_text(encoding="utf-8")


def test_the_api_has_each_key(site):
    supplier = json.loads((site / "api/v1/suppliers/vzor.json").read_bytes())
    assert supplier["former_names"] == [{"name": "Pokusná žiara, s.r.o.", "through": "2025-12-31"}]
    (listed,) = supplier["price_lists"]
    assert (listed["source"]["sha256"], listed["checked"], listed["corrections"][0]["on"]) == (
        HASH,
        {"on": "2026-03-02", "by": "vzor"},
        "2026-03-01",
    )
    ceased = json.loads((site / "api/v1/suppliers/byvaly.json").read_bytes())
    assert (ceased["ceased"], ceased["successor"]["ico"]) == ("2026-03-31", ICO)


def test_released_tuples_keep_their_length_and_carry_the_later_fields():
    supplier = OpenCatalogue(STORED, date(2026, 6, 15)).whole().suppliers[1]
    (decision,), (price_list,) = supplier.decisions, supplier.price_lists
    assert [len(each) for each in (supplier, decision, price_list, decision.source)] == [11, 17, 20, 4]
    copy = pickle.loads(pickle.dumps(decision._replace(file="elsewhere")))
    assert (copy.checked, copy.source.sha256) == ((date(2026, 2, 3), "vzor"), HASH)
    assert decision._replace(checked=None) != decision == copy._replace(file=decision.file)
    assert decision.source._replace(sha256=None) == tuple(decision.source)
    with pytest.raises(AttributeError):
        supplier.ceased = date(2026, 1, 1)
