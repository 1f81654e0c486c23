import io
import re
from base64 import b64decode

import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from site_builder._internal.importing.batch.excerpts import Strip, crops_of
from tests.support.batches import SECOND_ICO, decision
from tests.support.documents import as_pdf

YELLOW, RED, BLACK = (255, 236, 140), (255, 180, 170), (0, 0, 0)


@pytest.fixture
def reviewed(bulk, inbox, tmp_path):
    def make(files, *options):
        bulk(inbox(files), "--review", tmp_path / "inbox/review.html", *options)
        return (tmp_path / "inbox/review.html").read_text(encoding="utf-8")

    return make


def rows_of(html):
    return html.split('<div class="row')[1:]


def image_at(address):
    return Image.open(io.BytesIO(b64decode(address.partition(",")[2]))).convert("RGB")


def colours_of(image):
    return {colour for _, colour in image.getcolors()}


def test_a_crop_shows_its_own_part_of_its_own_page(tmp_path):
    canvas = Canvas(str(tmp_path / "a.pdf"), pagesize=(600, 800))
    canvas.showPage()
    canvas.rect(100, 800 - 210, 300, 10, stroke=0, fill=1)
    canvas.save()
    over_it, below_it = (100, 190, 150, 220), (100, 300, 150, 320)
    strips = [Strip(2, 180, 230, [(over_it, False)]), Strip(2, 290, 330, [(below_it, True)]), Strip(1, 180, 230, [])]
    inked, doubted, blank = (image_at(crop.address) for crop in crops_of(tmp_path / "a.pdf", strips))
    assert {YELLOW, BLACK} <= colours_of(inked) - {RED}
    assert inked.size == (2 * 300 + 24, 2 * 50)
    assert (inked.getpixel((60, 30)), inked.getpixel((60, 50)), inked.getpixel((300, 30))) == (
        YELLOW,
        BLACK,
        (255,) * 3,
    )
    assert (colours_of(doubted), colours_of(blank)) == ({(255,) * 3, RED}, {(255,) * 3})


def test_a_page_that_cannot_be_drawn_costs_only_its_crops(tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.4 broken")
    assert crops_of(tmp_path / "a.pdf", [Strip(1, 0, 10, [])]) == [None]


def test_doubts_come_first_and_each_figure_stands_beside_its_line(reviewed):
    html = reviewed({"a.txt": decision(), "b.txt": decision(950, ico=SECOND_ICO, name="Druhá", energy="0.O396")})
    assert html.index("Decision 0950/2024/P") < html.index("Decision 0903/2024/P")
    assert all(words in rows_of(html)[0] for words in ("D2 energy", "the document reads", "D2\t4,15\t0,O396</pre>"))
    (row, _) = (each for each in rows_of(html) if "<b>0.0412</b>" in each)
    assert ("<b>1.50</b>" in row, "D1\t1,50\t0,0412</pre>" in row) == (True, True)


def test_each_price_of_a_pdf_stands_beside_a_crop_that_is_tinted_for_it(reviewed):
    rows = rows_of(reviewed({"a.pdf": as_pdf(decision(energy="0.O396"))}))

    def tints(value):
        crops = (re.search('src="([^"]+)"', row)[1] for row in rows if f"<b>{value}</b>" in row)
        return [colours_of(image_at(crop)) & {YELLOW, RED} for crop in crops]

    assert (tints("0.0412"), tints("0.0396")) == ([{YELLOW}], [{RED}, {YELLOW, RED}])


def test_a_documents_text_stays_text_and_the_page_needs_no_other_file(reviewed):
    html = reviewed({'"><script>a.txt': decision(name="<script>x()"), "<script>.jpg": ""})
    assert ("<script" in html, "&lt;script&gt;x()" in html, "&lt;script&gt;.jpg" in html) == (False, True, True)
    assert re.findall(r'<link|src="(?!data:)', html) == []


def test_the_page_can_be_made_again_and_is_not_imported(reviewed):
    reviewed({"a.txt": decision()}, "--write")
    again = reviewed({}, "--write")
    assert ("0 written, 1 already held, 0 marked, 0 refused." in again, "<b>0.0396</b>" in again) == (True, True)
    assert "Decision 0903/2024/P" not in reviewed({"b.txt": decision(year=2025)}, "--write")


def test_only_a_review_page_is_replaced(bulk, inbox):
    file = inbox({"a.txt": decision()}) / "a.txt"
    assert (bulk(file, "--review", file).status, file.read_text(encoding="utf-8")) == (2, decision())
