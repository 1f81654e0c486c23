import shutil
from argparse import Namespace
from datetime import date
from pkgutil import resolve_name

import pytest
import yaml

from site_builder._internal.importing.batch import drafting
from tests.support.batches import SECOND_ICO, amendment, decision, filed
from tests.support.documents import as_pdf, as_scan
from tests.support.sites import build
from tests.system_tools import has_slovak_ocr

TABLE = "Tarifa;Mesačná platba (€/mesiac);Cena (€/kWh)\nD1;1,50;{}\n"
OF_TABLE = ("--supplier", "99000008", "--commodity", "gas", "--customers", "household", "--covers", "supply")
OF_TABLE += ("--valid-from", "2024-01-01", "--valid-through", "2024-12-31")


def test_a_folder_fills_the_catalogue_and_a_second_run_adds_nothing(bulk, fictional, inbox):
    folder = inbox(
        {
            "a.txt": amendment(901, 902, "0.0410"),
            "b.txt": amendment(902, 903).replace("júla", "mája").replace("31. decembra", "30. júna"),
            "deep/er/c.TXT": decision(),
            "d.txt": decision(950, ico=SECOND_ICO),
            ".hidden.txt": decision(999),
        }
    )
    first = bulk(folder, "--write")
    assert (first.status, first.out.splitlines()[-1]) == (0, "4 written, 0 already held, 0 marked, 0 refused.")
    assert first.out.index("0903-2024-P") < first.out.index("0902-2024-P") < first.out.index("0901-2024-P")
    assert {path.name for path in (fictional.root / "suppliers").iterdir()} == {
        "vzor",
        "cista-ziara",
        f"cista-ziara-{SECOND_ICO}",
    }
    assert fictional.validate().status == 0
    before = filed(fictional, "**/*.yaml")
    second = bulk(folder, "--write")
    assert (second.status, second.out.splitlines()[-1]) == (0, "0 written, 4 already held, 0 marked, 0 refused.")
    assert filed(fictional, "**/*.yaml") == before


def test_without_write_the_same_drafts_are_printed_and_nothing_is_written(bulk, fictional, inbox):
    folder = inbox({"a.txt": amendment(901, 903, "0.0900"), "b.txt": decision()})
    printed = bulk(folder)
    assert (printed.status, filed(fictional)) == (1, {})
    assert "far from 0.0396 in 0903/2024/P" in printed.out
    assert printed.err.endswith("2 drafted, 0 already held, 1 marked, 0 refused.\n")
    bulk(folder, "--write")
    assert list(yaml.load_all(printed.out, yaml.BaseLoader)) == list(filed(fictional).values())[::-1]


def test_one_bad_document_stops_nothing(bulk, fictional, inbox):
    folder = inbox(
        {
            "broken.pdf": b"%PDF-1.4 broken",
            "no-number.txt": decision().replace("Číslo: 0903/2024/P", ""),
            "photo.jpg": b"\xff\xd8",
            "::error\n.txt": b"\0",
            "no ending": as_pdf(decision()),
        }
    )
    ran = bulk(folder, folder / "missing.pdf", "--write")
    assert (ran.status, list(filed(fictional))) == (1, ["0903-2024-P"])
    for name, words in (("broken.pdf", "damaged"), ("no-number.txt", "lacks"), ("missing.pdf", "no such file")):
        assert words in next(line for line in ran.out.splitlines() if line.startswith(f"Refused: {folder / name}: "))
    assert f"Set aside: {folder}/photo.jpg" in ran.out
    assert "::error\\n.txt" in ran.out


def test_even_a_fault_of_the_importer_costs_one_document(bulk, inbox, monkeypatch):
    whole = drafting.draft_found
    monkeypatch.setattr(drafting, "draft_found", lambda *a, name, **k: whole(*a, **k) if name == "b.txt" else 1 / 0)
    ran = bulk(inbox({"a.txt": decision(), "b.txt": decision(year=2025)}))
    assert ("ZeroDivisionError" in ran.err, "1 drafted" in ran.err, ran.status) == (True, True, 1)


def test_a_decision_on_another_matter_is_set_aside_and_is_no_failure(bulk, fictional, inbox):
    other = decision(904).replace("dodávku plynu", "distribúciu plynu")
    ran = bulk(inbox({"a.txt": other, "b.txt": decision()}), "--write")
    assert (ran.status, list(filed(fictional))) == (0, ["0903-2024-P"])
    assert "network" in next(line for line in ran.out.splitlines() if line.startswith("Set aside"))


@pytest.mark.parametrize(("name", "status"), [("notes.txt", 0), ("failed.pdf", 1), ("0903_2024_P.txt", 1)])
def test_a_garbled_decision_does_not_pass_for_another_matter(bulk, inbox, name, status):
    assert bulk(inbox({name: "Access denied"})).status == status


def test_a_copy_is_held_but_a_number_that_another_supplier_has_is_refused(bulk, inbox):
    folder = inbox({"a.txt": decision(), "b.txt": decision(), "c.txt": decision(ico=SECOND_ICO, name="Druhá")})
    assert "1 written, 1 already held, 0 marked, 1 refused" in bulk(folder, folder / "a.txt", "--write").out
    assert "held for another supplier" in bulk(folder, "--write").out


def test_two_names_for_one_new_supplier_are_marked(bulk, inbox):
    ran = bulk(inbox({"a.txt": decision(), "b.txt": decision(year=2025, name="Druhá")}))
    assert ('calls it "Čistá žiara, s.r.o."' in ran.out, "1 marked" in ran.err) == (True, True)


def test_an_open_draft_is_held_and_left_as_it_is(bulk, fictional, inbox):
    folder = inbox({"a.txt": decision().replace("07. 11. 2023", "")})
    assert bulk(folder, "--write").status == 1
    again = bulk(folder, "--write")
    assert (again.status, "1 already held" in again.out) == (0, True)


def test_lists_for_the_same_days_get_a_file_each_and_are_known_by_their_prices(bulk, fictional, inbox):
    folder = inbox({"a.csv": TABLE.format("0,0400"), "b.csv": TABLE.format("0,0410")})
    assert "2 written" in bulk(folder, "--write", *OF_TABLE).out
    assert list(filed(fictional)) == ["gas-household-2024-2", "gas-household-2024"]
    lists = fictional.root / "suppliers/vzor/price-lists"
    (lists / "gas-household-2024-2.yaml").rename(lists / "eko.yaml")
    inbox({"c.csv": TABLE.format("0,0420")})
    ran = bulk(folder, "--write", *OF_TABLE)
    assert ("0 written, 2 already held, 0 marked, 1 refused" in ran.out, "other prices" in ran.out) == (True, True)


def test_a_folder_that_holds_the_catalogue_does_not_import_it(bulk, fictional, inbox, tmp_path):
    (inbox({"a.txt": decision()}) / "loop").symlink_to(tmp_path)
    assert "1 drafted, 0 already held, 0 marked, 1 refused (1 of them set aside)" in bulk(tmp_path).err


@pytest.mark.skipif(not has_slovak_ocr(), reason="tesseract with Slovak is not installed")
def test_scans_of_several_pages_among_other_documents(bulk, fictional, inbox):
    files = {"a.pdf": as_scan(as_pdf(decision(ico="99000016,") + "\nPoučenie" * 12))}
    files |= {f"{year}.pdf": as_pdf(decision(year=year)) for year in (2025, 2026)} | {"z.txt": decision(year=2027)}
    assert "4 written" in bulk(inbox(files), "--write").out


def test_the_site_links_a_decision_to_the_address_that_was_given(bulk, fictional, inbox, tmp_path):
    url = "https://register.example/$FILE/0903_2024_P.pdf?a=1#page=2"
    assert bulk(inbox({"a.txt": decision()}) / "a.txt", "--write", "--url", url).status == 0
    build(fictional.root, tmp_path / "site")
    assert f'href="{url}"' in (tmp_path / "site/decisions/0903-2024-P/index.html").read_text(encoding="utf-8")


def test_misuse_is_refused(bulk, inbox):
    folder = inbox({"a.txt": decision()})
    assert [bulk().status, bulk(folder, "--url", "https://register.example/").status] == [2, 2]
    shutil.rmtree(folder)
    folder.mkdir()
    assert "holds no file" in bulk(folder).err


def test_a_program_may_still_give_one_file(fictional, inbox, capsys):
    facts = dict.fromkeys(("supplier", "commodity", "customers", "valid_from", "valid_through", "unit", "covers"))
    file = inbox({"a.txt": decision()}) / "a.txt"
    assert (
        resolve_name("site_builder.cli.draft:run")(
            Namespace(file=file, write=False, catalogue=fictional.root, today=date(2026, 6, 15), **facts)
        )
        == 0
    )
    assert "number: 0903/2024/P" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["CON", "Aux", "Nul"])
def test_a_new_suppliers_folder_is_one_that_windows_can_check_out(bulk, fictional, inbox, name):
    bulk("--write", inbox({"a.txt": decision(name=name)}))
    (written,) = fictional.root.glob("suppliers/*/decisions/*")
    assert written.parents[1].name == f"{name.lower()}-99000016"


@pytest.mark.parametrize("is_filed", [True, False], ids=["in the catalogue", "earlier in the run"])
def test_a_decision_that_is_held_with_other_prices_is_refused_with_the_difference(bulk, inbox, is_filed):
    first, second = decision(energy="0.0396"), decision(energy="0.0401")
    if is_filed:
        assert bulk(inbox({"a.txt": first}), "--write").status == 0
    ran = bulk(inbox({"a.txt": first, "b.txt": second}), "--write")
    assert ran.status == 1
    assert "b.txt: decision 0903/2024/P is held with other prices or days" in ran.out
    assert "energy: 0.0401 EUR/kWh in the document, 0.0396 EUR/kWh in " in ran.out
