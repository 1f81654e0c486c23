"""Past a limit, a process of its own refuses within two seconds of work and 300 MB, and names the limit."""

import io
import subprocess
import sys
import zipfile
import zlib

import pypdfium2
import pytest
from odf.table import TableCell, TableRow

from tests.support import word
from tests.support.catalogues import ENERGY_ONE
from tests.support.paths import REAL_CATALOGUE
from tests.support.tables import FACTS, HEADER, delimited, ods, xlsx

TABLE = [*FACTS, HEADER, ["D1", 1.76, 0.0533]]
# A child's peak memory starts at its parent's, so a small parent does the measuring.
MEASURED = """
import resource, subprocess, sys
status = subprocess.run([sys.executable, "-m", "site_builder", *sys.argv[1:]], stderr=subprocess.STDOUT).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss // (1024**2 if sys.platform == "darwin" else 1024)
print(status, used.ru_utime + used.ru_stime, megabytes, file=sys.stderr)
"""


def with_sheet_edited(old, new):
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(xlsx(TABLE))) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if "sheet1" in name else source.read(name))
    return packed.getvalue()


def repeated_ods(**cell):
    row = TableRow(numberrowsrepeated=1_000_000)
    row.addElement(TableCell(numbercolumnsrepeated=16_000, **cell))
    return ods(TABLE, more_rows=[row])


def coloured_xlsx():
    rows = (
        f'<row r="{r}">' + "".join(f'<c r="{c}{r}" s="0"/>' for c in "ABCDEFGHIJKLMNOPQRSTUVWXYZ") + "</row>"
        for r in range(9, 9000)
    )
    return with_sheet_edited(b"</sheetData>", "".join(rows).encode() + b"</sheetData>")


def long_pdf():
    document, content = pypdfium2.PdfDocument.new(), io.BytesIO()
    for _ in range(101):
        document.new_page(595, 842)
    document.save(content)
    return content.getvalue()


def pdf_of(drawing, *forms):
    """One page with this content. /X0, /X1 and so on name the forms, each a dictionary's entries with a stream."""
    names = b"".join(b"/X%d %d 0 R" % (number, number + 5) for number in range(len(forms)))
    resources = b"/Resources<</XObject<<%s>>>>" % names
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R%s>>" % resources,
    ]
    for entries, content in ((b"", drawing), *forms):
        packed = zlib.compress(content)
        objects.append(b"<<%s/Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (entries, len(packed), packed))
    numbered = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, start=1))
    return b"%PDF-1.4\n" + numbered + b"trailer<</Root 1 0 R>>\n%%EOF"


FORM = b"/Subtype/Form/BBox[0 0 9 9]"
VAST_IMAGE = b"/Subtype/Image/Width 60000/Height 60000/ColorSpace/DeviceGray/BitsPerComponent 8"
PAST_A_LIMIT = {
    "large.yaml": (lambda: b"#" * 2**21, "1 MiB"),
    "deep.json": (lambda: b"[" * 500_000, "20 levels"),
    "many.yaml": (lambda: b"- 1\n" * 200_000, "20000 values"),
    "ranges.yaml": (
        lambda: (ENERGY_ONE + "".join(f"  {n}{', D1-99' * 25}: {{}}\n" for n in range(4000))).encode(),
        "20000 values",
    ),
    "exponent.yaml": (lambda: ENERGY_ONE.replace("0.0396", "1e999999").encode(), "30 digits"),
    "digits.yaml": (lambda: ENERGY_ONE.replace("0.0396", "9" * 900_000).encode(), "30 digits"),
    "rows.csv": (lambda: delimited(TABLE) + b"x\n" * 400_000, "5000 filled rows"),
    "wide.csv": (lambda: b"x;" * 400_000, "10000 characters"),
    "tariffs.csv": (lambda: delimited([*TABLE, *([f"A{n}", 1, 1] for n in range(600))]), "500 tariffs"),
    "bomb.xlsx": (lambda: with_sheet_edited(b"<sheetData>", b"<sheetData>" + b" " * 2**26), "unpacked size"),
    "tags.xlsx": (lambda: with_sheet_edited(b"</sheetData>", b"<row/>" * 10**6 + b"</sheetData>"), "XML tags"),
    "merged.xlsx": (
        lambda: with_sheet_edited(
            b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="C7:XFD1048576"/></mergeCells>'
        ),
        "filled",
    ),
    "repeated.ods": (lambda: repeated_ods(valuetype="float", value="1"), "5000 filled rows"),
    "bomb.docx": (lambda: word.docx(" " * 2**26), "unpacked size"),
    "tags.docx": (lambda: word.docx("<w:p/>" * 10**6), "XML tags"),
    "rows.docx": (lambda: word.docx(word.paragraph("a") * 6000), "5000 filled rows"),
    "tabs.docx": (lambda: word.docx(word.paragraph("a\t" * 10**6)), "10000 characters"),
    "pictures.docx": (
        lambda: word.docx(word.paragraph(word.drawing('<a:blip r:embed="image"/>') * 5000), image=bytes(2**25)),
        "1000 pictures",
    ),
    "bomb.odt": (lambda: word.odt(" " * 2**26), "unpacked size"),
    "repeated.odt": (
        lambda: word.odt('<table:table><table:table-row table:number-rows-repeated="999999999"/></table:table>'),
        "20000 filled cells",
    ),
    "long.pdf": (long_pdf, "100 pages"),
    "bomb.pdf": (lambda: pdf_of(b" " * 2**28), "to unpack a PDF's page"),
    "nested.pdf": (
        lambda: pdf_of(b"/X0 Do", *((FORM, b"/X%d Do " % (n + 1) * 20) for n in range(9)), (FORM, b"")),
        "to unpack a PDF's page",
    ),
    "slow.pdf": (lambda: pdf_of(b"/X0 Do " * 2000, (FORM, b"q Q " * 10**6)), "1 s to unpack"),
    "pixels.pdf": (lambda: pdf_of(b"/X0 Do", (VAST_IMAGE, b"")), "100000000 pixels"),
    "amounts.csv": (lambda: delimited([*TABLE, *([f"{n} " + "0,1 € " * 1500] for n in range(50))]), "2000 amounts"),
    "prose.html": (lambda: (b"<p>" + b"cena " * 200) * 4000, "1500000 characters"),
    "prose.xlsx": (lambda: xlsx([*TABLE, *([f"{n} " + "Je to tak. " * 100] for n in range(900))]), "25000 sentences"),
    "tags.html": (lambda: b"<b>" * 10**6, "150000 tags"),
    "spans.html": (lambda: b"<table>" + b"<tr><td rowspan=200 colspan=200>1" * 500, "filled"),
    "styles.html": (
        lambda: b"<style>" + b"a b{display:none}" * 3000 + b"</style>" + b"<b>a</b>" * 3000,
        "200000 steps",
    ),
    "generated.html": (
        lambda: b"<style>b:after{content:'" + b"a" * 9000 + b"'}</style>" + b"<p><b></b>" * 9999,
        "steps",
    ),
    "large-styles.html": (lambda: b"<style>" + b"{" * 3 * 2**20 + b"</style>", "2 MiB"),
    "large.html": (lambda: b"a" * 6 * 2**20, "5 MiB"),
    "lines.md": (lambda: b"|\n" * 200_000, "20000 lines"),
    "wide.md": (lambda: b"|" + b"*a" * 400_000, "10000 characters"),
    "lists.csv": (
        lambda: delimited([["Platnosť od", *HEADER], *([f"1.1.{y}", "D1", 1, 1] for y in range(1990, 2199))]),
        "200 lists",
    ),
    "lines.txt": (lambda: b"\n" * 500_000 + b"|\n" * 200_000, "20000 lines"),
    "large.txt": (lambda: b"a" * 2**21, "1 MiB"),
}


def measured(tmp_path, name, content, command=None):
    (tmp_path / name).write_bytes(content)
    command = command or ("import" if name.endswith((".pdf", ".txt")) else "check")
    done = subprocess.run(
        [sys.executable, "-c", MEASURED, command, tmp_path / name, "--catalogue", REAL_CATALOGUE],
        capture_output=True,
        text=True,
        check=True,
    )
    status, seconds, megabytes = done.stderr.split()
    assert int(megabytes) < 300
    return int(status), float(seconds), done.stdout


@pytest.mark.parametrize(
    ("name", "command"),
    [*((name, None) for name in PAST_A_LIMIT), *((name, "check") for name in PAST_A_LIMIT if name.endswith(".pdf"))],
)
def test_past_a_limit(tmp_path, name, command):
    make, words = PAST_A_LIMIT[name]
    status, seconds, out = measured(tmp_path, name, make(), command)
    assert (status, "error limit" in out, words in out, out.count("past the limit")) == (1, True, True, 1), out
    assert seconds < 2


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("stray.xlsx", lambda: xlsx(TABLE, cells=[("XFD1048576", "pozn.")])),
        ("empty.ods", repeated_ods),
        ("coloured.xlsx", coloured_xlsx),
    ],
)
def test_a_vast_empty_expanse_costs_nothing(tmp_path, name, make):
    status, _, out = measured(tmp_path, name, make())
    assert status == 0, out


def test_prose_just_under_the_limits_takes_the_stated_time(tmp_path):
    paragraph = "<p>" + "Odberateľ oznámi dodávateľovi zmenu údajov podľa bodu 4 zmluvy. " * 10
    table = "<table>" + "".join("<tr>" + "".join(f"<td>{cell}" for cell in row) for row in TABLE) + "</table>"
    status, seconds, out = measured(tmp_path, "prose.html", (table + paragraph * 2300).encode())
    assert (status, seconds < 20) == (0, True), (seconds, out)


@pytest.mark.parametrize("name", ["accents.yaml", "accents.txt"])
def test_a_long_run_of_accents_is_no_hang(tmp_path, name):
    status, seconds, _ = measured(tmp_path, name, ("commodity: a" + "\u0301\u0316" * 250_000).encode())
    assert (status, seconds < 5) == (1, True)
