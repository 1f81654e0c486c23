"""Skewed and ruled scans, and the marks that say which figures to look at."""

import io
import random

import pypdfium2
import pytest
from PIL import Image, ImageDraw

from site_builder._internal.importing.scans import figures
from site_builder._internal.importing.scans.cleaning import skew_of, without_rules
from site_builder._internal.importing.scans.ocr import ReadWord
from site_builder._internal.importing.scans.strips import lines_on
from tests.imitations import printing
from tests.imitations.scoring import score
from tests.imitations.tables import Table
from tests.support.decisions import HOUSEHOLDS, TERMS, decision
from tests.system_tools import has_slovak_ocr

needs_ocr = pytest.mark.skipif(not has_slovak_ocr(), reason="tesseract with Slovak is not installed")


def ruled_page():
    page = Image.new("L", (1200, 900), 255)
    draw = ImageDraw.Draw(page)
    for y in (200, 400, 600):
        draw.line((100, y, 1100, y), 0, 3)
    draw.line((600, 200, 600, 600), 0, 3)
    draw.rectangle((300, 280, 330, 320), 0)
    return page


@pytest.mark.parametrize("degrees", [-4.2, 0, 0.6])
def test_the_skew_is_found(degrees):
    assert skew_of(ruled_page().rotate(degrees, Image.Resampling.BILINEAR, fillcolor=255)) == pytest.approx(
        -degrees, abs=0.2
    )


def test_rules_are_taken_off_and_print_stays():
    page, level, upright = without_rules(ruled_page())
    assert ([box[1] + 1 for box in level], [box[0] + 1 for box in upright]) == ([200, 400, 600], [600])
    assert page.point(lambda tone: 255 - tone).getbbox() == (300, 280, 331, 321)


@pytest.mark.parametrize(
    ("first", "others", "confidence", "text", "doubt"),
    [
        ("0,0533", ["0,0533", "0.0533"], 95, "0,0533", None),
        ("0,0533", ["0,0533", "0,0538"], 95, "0,0533", '"0,0538"'),
        ("0,0588", ["0,0533", "0,0533"], 95, "0,0533", '"0,0588"'),
        ("113,9682", ["13,9682", "13,9682"], 95, "113,9682", '"13,9682"'),
        ("14,9279", ["14,9279", "144,9279"], 95, "144,9279", '"14,9279"'),
        ("—123,6860", ["123,6860", "123,6860"], 95, "123,6860", None),
        ("0,0533", ["0,0533", "?"], 95, "0,0533", "second time"),
        ("0,0533", ["0,0533", "0,0533"], 85, "0,0533", "85 %"),
    ],
)
def test_a_price_is_in_doubt_unless_all_readings_agree(monkeypatch, first, others, confidence, text, doubt):
    def word(text):
        return ReadWord(text, (10, 10, 90, 40), confidence, ())

    readings = iter(others)
    monkeypatch.setattr(figures, "read_pieces", lambda *_, **__: [[word(next(readings))]])
    ((read, said),) = figures.checked(Image.new("L", (100, 50), 255), [word(first)])
    assert (read.text, said if doubt is None else doubt in said) == (text, doubt and True)


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("JI", "JT"),
        ("VTIEUR", "VT (EUR"),
        ("leur/MWh]", "(eur/MWh]"),
        ("€/YMWh.", "€/MWh."),
        ("DMPA4", "DMP4"),
        ("VI.", "VI."),
        ("TV.", "IV."),
        ("5€/MWh", "5€/MWh"),
        ("DDYO", "DD9"),
        ("DD!", "DD1"),
        ("DD>", "DD>"),
        ("Do", "Do"),
    ],
)
def test_what_ocr_makes_of_headings_and_codes_is_mended(read, meant):
    ((word, _),) = figures.checked(Image.new("L", (100, 50), 255), [ReadWord(read, (10, 10, 90, 40), 90, ())])
    assert word.text == meant


@pytest.mark.parametrize(
    ("read", "meant", "doubted"),
    [
        ("DD4 DD> DD6", "DD4 DD5 DD6", [1]),
        ("DD8 DD DD2", "DD8 DD1 DD2", [1]),
        ("DMP5 DMPE DD1", "DMP5 DMP6 DD1", [1]),
        ("DD6 DD2 DD8", "DD6 DD7 DD8", [1]),
        ("DMP 1 DMP2", "DMP1 DMP2", []),
        ("DD8 sadzby DD", "DD8 sadzby DD", []),
        ("DD3 DD7 DD5", "DD3 DD7 DD5", []),
        ("Tarifa 1 2 j 4", "Tarifa 1 2 3 4", [1, 2, 3, 4]),
        ("(€/M Wh)", "(€/MWh)", []),
    ],
)
def test_an_illegible_code_is_counted_from_its_neighbours_and_marked(read, meant, doubted):
    words = [ReadWord(text, (100 * at, 10, 100 * at + 80, 40), 30, ()) for at, text in enumerate(read.split())]
    checked = figures.checked(Image.new("L", (600, 50), 255), words)
    assert " ".join(word.text for word, _ in checked) == meant
    assert [at for at, (_, doubt) in enumerate(checked) if doubt] == doubted


def test_thin_strokes_are_not_rubbed_out_as_specks():
    page = Image.new("L", (400, 100), 255)
    draw = ImageDraw.Draw(page)
    draw.rectangle((50, 40, 60, 60), 0)
    draw.rectangle((200, 40, 201, 60), 60)
    draw.rectangle((300, 50, 301, 51), 0)
    lines_on(page)
    assert (page.getpixel((200, 50)), page.getpixel((300, 50))) == (60, 255)


@needs_ocr
@pytest.mark.skipif(not printing.has_slovak_font(), reason="the Liberation fonts are not installed")
@pytest.mark.parametrize("seed", [72, pytest.param(5005, id="digits as codes, in small print")])
def test_an_imitated_scan_has_its_prices_right(seed):
    scored = score(seed, "scan")
    assert (scored.right_prices, scored.unmarked) == (scored.prices, [])


@needs_ocr
def test_a_sheet_that_is_upside_down_is_read_and_its_figures_are_found_on_it(drafted):
    rows = [
        ["Sadzba", "Platba (eur/mesiac)", "Cena (eur/MWh)"],
        ["DD1", "1,50", "112,4810"],
        ["DD2", "1,50", "114,2035"],
    ]
    before, after = decision(f"{TERMS}\nII. {HOUSEHOLDS}:\nTABLE").split("TABLE")
    pdf = printing.as_pdf(random.Random(1), [*before.splitlines(), Table(rows, 1, [], [0.3] * 3), *after.splitlines()])
    with pypdfium2.PdfDocument(pdf) as document:
        (width, height), image = document[0].get_size(), document[0].render(scale=3, grayscale=True).to_pil()
    scan = io.BytesIO()
    image.rotate(180).save(scan, "PDF", resolution=216, quality=90)
    printed, scanned = (drafted(content) for content in (pdf, scan.getvalue()))
    (left, top, right, bottom), box = (each.figures[-1].place.box for each in (printed, scanned))
    assert (scanned.figures[-1].value, scanned.found.is_scan, scanned.decision_to_check) == ("114.2035", True, None)
    assert box == pytest.approx((width - right, height - bottom, width - left, height - top), abs=4)
