"""Seeded damage to files of every kind: always an answer, never a traceback or a hang."""

import io
import time
import zipfile

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.reading import test_what_a_page_shows as page
from tests.reading import test_what_a_pdf_shows as pdf
from tests.support import documents
from tests.support.catalogues import ENERGY_ONE, TWO_BANDS, one_tariff
from tests.support.commands import check_lists, run
from tests.support.paths import REAL_CATALOGUE
from tests.support.tables import FACTS, HEADER, WRITERS

ROWS = [
    *FACTS,
    [*HEADER, "NT", "Ročná spotreba"],
    ["D1", 1.76, 0.0533, "–", "do 2 110"],
    ["D2 (Dom)", 4.15, 0.0396, 0.03, "nad 2 110"],
]
BANDED = one_tariff("0.04", annual_kwh={"above": "2138", "through": "18173"})
LISTS = {"yaml": ENERGY_ONE.encode() + b"    with_vat: {energy: 0.0475}\n"} | {
    suffix: write(ROWS) for suffix, write in WRITERS.items() if suffix != "centred.pdf"
}
DOCUMENTS = {
    "gas.txt": documents.gas_decision(BANDED, amendment=True).encode(),
    "power.txt": documents.electricity_decision(TWO_BANDS, {}).encode(),
    "list.txt": documents.price_list(
        one_tariff("0.04", "1", name="A", with_vat={"monthly_fee": "1.2", "energy": "0.048"})
    ).encode(),
    "gas.pdf": documents.as_pdf(documents.gas_decision(BANDED)),
    "list.csv": LISTS["csv"],
    "list.yaml": LISTS["yaml"],
}
SPLINTERS = [
    b"",
    b"\n",
    b"\t",
    b" ",
    b"\0",
    b"\xff\xff",
    b"-",
    b",",
    b";",
    b":",
    b'"',
    b"{",
    b"[",
    b"<",
    b"*a",
    b"9",
    b"0",
    b"1e999999",
    b"\\ud800",
    b"NT",
]
damages = st.lists(
    st.tuples(
        st.floats(0, 1),
        st.sampled_from([0, 1, 2, 4, 12, 40, 10**6]),
        st.sampled_from(SPLINTERS) | st.binary(max_size=4),
    ),
    min_size=1,
    max_size=4,
)


def damaged(content, cuts, keep_length=False):
    for share, length, splinter in cuts:
        at = int(share * len(content))
        content = content[:at] + splinter + content[at + (len(splinter) if keep_length else length) :]
    return content


def damaged_inside(archive, cuts):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            is_sheet = name.endswith(("sheet1.xml", "content.xml", "document.xml"))
            target.writestr(name, damaged(source.read(name), cuts) if is_sheet else source.read(name))
    return packed.getvalue()


@pytest.mark.parametrize("suffix", LISTS)
@settings(max_examples=60)
@given(cuts=damages, subtle=st.booleans())
def test_a_damaged_list_gets_a_verdict(tmp_path, suffix, cuts, subtle):
    content = (
        damaged_inside(LISTS[suffix], cuts)
        if subtle and suffix in ("xlsx", "ods", "docx", "odt")
        else damaged(LISTS[suffix], cuts, subtle)
    )
    started = time.process_time()
    (tmp_path / f"list.{suffix}").write_bytes(content)
    lists = check_lists(tmp_path / f"list.{suffix}")
    statuses = {{"within": 0, "unverified": 3}.get(checked.verdict, 1) for checked in lists}
    assert lists[0].status == (1 if 1 in statuses else max(statuses))
    assert all(checked.findings or checked.price_list["tariffs"] for checked in lists)
    assert time.process_time() - started < 5


ADORNED = {
    "html": "".join([*page.SEEN.values(), *page.UNSEEN.values(), f"<img src='{page.inline('price')}'>"]).encode(),
    "pdf": pdf.written(pdf.TABLE + pdf.outlined("0,04", 60, 600), "/Annots[<</Subtype/Widget/Rect[9 9 90 30]/V(1)>>]"),
    "picture.pdf": pdf.drawn(pdf.pasted("price")),
}


@pytest.mark.parametrize("suffix", ADORNED)
@settings(max_examples=40)
@given(cuts=damages, subtle=st.booleans())
def test_damaged_styles_forms_and_pictures_get_a_verdict(tmp_path, capfd, suffix, cuts, subtle):
    (tmp_path / f"list.{suffix}").write_bytes(damaged(ADORNED[suffix], cuts, subtle))
    assert check_lists(tmp_path / f"list.{suffix}")[0].status == 1
    assert "Traceback" not in capfd.readouterr().err


@pytest.mark.parametrize("name", DOCUMENTS)
@settings(max_examples=80)
@given(cuts=damages)
def test_a_damaged_document_gets_a_draft_or_a_refusal(tmp_path, name, cuts):
    (tmp_path / name).write_bytes(damaged(DOCUMENTS[name], cuts))
    ran = run("import", tmp_path / name)
    assert ran.status in (0, 1)
    drafts = list(yaml.load_all(ran.out, yaml.BaseLoader))
    assert all("supplier" in draft for draft in drafts) if drafts else " error " in ran.err or "Refused: " in ran.err


@pytest.mark.parametrize(
    "file", ["taxes.yaml", "government-caps.yaml", "reference.yaml", "suppliers/energy-one/decisions/0005-2015-P.yaml"]
)
@settings(max_examples=50)
@given(cuts=damages)
def test_a_damaged_catalogue_gets_a_report(fictional, file, cuts):
    fictional.supplier("energy-one", "31366937")
    fictional.write(file, "").write_bytes(damaged((REAL_CATALOGUE / file).read_bytes(), cuts))
    validated = fictional.validate()
    assert validated.status == any(finding["severity"] == "error" for finding in validated.findings)
