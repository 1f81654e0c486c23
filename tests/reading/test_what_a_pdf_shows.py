"""A PDF's sheet has what shows on its pages, and names as unread whatever shows and cannot be decoded."""

import io
import re

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from tests.imitations.office import printed
from tests.support.seen import PICTURES, picture, sheets_in, texts_of
from tests.support.tables import HEADER

ROWS = [["Tarifa", "Platba", "Cena"], ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0396"]]
NOTE = "Priplatok 0,003 EUR/kWh"
LAYERS = b"/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>"


def at(x, y, text):
    return f"BT /F 10 Tf {x} {y} Td ({text}) Tj ET "


TABLE = "".join(at(60 + 120 * x, 700 - 20 * y, text) for y, row in enumerate(ROWS) for x, text in enumerate(row))
BELOW = at(60, 600, NOTE)


def written(drawing, page=""):
    """/F is a font, and /Off a layer that is switched off."""
    resources = "/Resources<</Font<</F 5 0 R>>/Properties<</Off 6 0 R>>>>"
    objects = [
        b"<</Type/Catalog/Pages 2 0 R%s>>" % LAYERS,
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R{resources}{page}>>".encode(),
        f"<</Length {len(drawing)}>>stream\n{drawing}\nendstream".encode(),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
        b"<</Type/OCG/Name(Old)>>",
    ]
    numbered = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, start=1))
    return b"%PDF-1.5\n" + numbered + b"trailer<</Root 1 0 R>>\n%%EOF"


def annotated(entries):
    return written(TABLE, f"/Annots[<</Type/Annot/Rect[60 590 300 610]{entries}>>]")


UNSEEN = {
    "clipped": written(f"{TABLE} 0 0 50 50 re W n {BELOW}"),
    "on a layer that is off": written(f"{TABLE} /OC/Off BDC {BELOW} EMC"),
    "on that layer under a price": written(f"/OC/Off BDC {at(300, 660, '0,0450')} EMC {TABLE}"),
    "the same on that layer": written(f"/OC/Off BDC {TABLE} EMC {TABLE}"),
    "off the page": written(TABLE + at(700, 600, NOTE)),
    "cropped off": written(TABLE + BELOW, "/CropBox[0 640 595 842]"),
    "unpainted": written(f"{TABLE} 3 Tr {BELOW}"),
    "white": written(f"{TABLE} 1 g {BELOW}"),
    "painted over and typed anew": written(f"{at(300, 660, '0,0450')} 1 g 290 650 90 22 re f 0 g {TABLE}"),
    "white on a turned page": written(f"{TABLE} 1 g {BELOW}", "/Rotate 90"),
    "white on a page that lies on its side": written(f"0 1 -1 0 750 0 cm {TABLE} 1 g {BELOW}", "/Rotate 90"),
    "a hidden comment": annotated(f"/Subtype/Text/F 2/Contents({NOTE})"),
}
SEEN = {
    "white on a colour": written(f"{TABLE} 50 590 300 30 re f 1 g {BELOW}"),
    "pale": written(f"{TABLE} .95 g {BELOW}"),
    "tiny": written(TABLE + BELOW.replace("10 Tf", "2 Tf")),
    "half clipped": written(f"{TABLE} 0 603 595 50 re W n {BELOW}"),
    "drawn twice": written(TABLE + BELOW * 2),
    "a comment": annotated(f"/Subtype/Text/Contents({NOTE})"),
    "a highlight's comment": annotated(f"/Subtype/Highlight/Contents({NOTE})"),
    "typed over the page": annotated(f"/Subtype/FreeText/DA(/Helv 10 Tf)/Contents({NOTE})"),
    "a field that the viewer draws": annotated(f"/Subtype/Widget/FT/Tx/T(a)/V({NOTE})"),
}


def sheet_of(folder, content):
    return sheets_in(folder, "list.pdf", content)[0]


@pytest.mark.parametrize("name", UNSEEN)
def test_what_does_not_show_is_left_out(tmp_path, name):
    sheet = sheet_of(tmp_path, UNSEEN[name])
    assert (texts_of(sheet), sheet.unread) == (ROWS, [])


@pytest.mark.parametrize("name", SEEN)
def test_what_shows_is_read_once(tmp_path, name):
    sheet = sheet_of(tmp_path, SEEN[name])
    assert (texts_of(sheet), sheet.unread) == ([*ROWS, [NOTE]], [])


def test_a_sign_for_no_price_is_a_cell_though_it_touches_a_price(tmp_path):
    row = at(60, 640, "D3") + at(180, 640, "6,46") + at(203, 640, "x")
    rows = texts_of(sheet_of(tmp_path, written(row + at(60, 500, "za rok 1,50 x 12"))))
    assert rows == [["D3", "6,46", "x"], ["za rok 1,50 x 12"]]


def test_a_page_in_two_columns_is_read_a_column_at_a_time(tmp_path):
    left = ["Plyn dodavame domacnostiam na severe aj na juhu", "uz dvanast rokov a ceny menime len zriedka."]
    right = ["Kto plati postovou poukazkou, tomu uctujeme aj", "priplatok 0,30 EUR za kazdy mesiac dodavky", "plynu."]
    prose = "".join(at(x, 740 - 12 * y, text) for x, side in ((60, left), (350, right)) for y, text in enumerate(side))
    narrow = "".join(at(60 + 90 * x, 705 - 14 * y, text) for y, row in enumerate(ROWS) for x, text in enumerate(row))
    sheet = sheet_of(tmp_path, written(prose + narrow + at(350, 691, "Volajte nam.")))
    assert texts_of(sheet) == [[" ".join(left)], *ROWS, [" ".join(right)], ["Volajte nam."]]


def test_a_justified_line_with_an_amount_is_no_row_of_prices(tmp_path):
    sentence = "kazda kilowatthodina stoji o 0,3 centa viac"
    assert texts_of(sheet_of(tmp_path, written("9 Tw " + at(60, 700, sentence)))) == [[sentence]]


def test_ruled_rows_above_the_tariffs_are_no_headings(tmp_path):
    rows = [["Dodavatel", "ENERGY ONE"], ["Tarifa", "D1", "D2"], ["Platba", "1,76", "4,15"]]
    text = "".join(at(60 + 120 * x, 700 - 20 * y, text) for y, row in enumerate(rows) for x, text in enumerate(row))
    rules = "".join(f"55 {y} m 400 {y} l S " for y in (694, 674))
    assert texts_of(sheet_of(tmp_path, written(text + rules))) == rows


def test_text_that_is_a_stencil_for_a_colour_is_read(tmp_path):
    assert [NOTE] in texts_of(sheet_of(tmp_path, written(f"{TABLE} 7 Tr {BELOW} 0 0 595 640 re f")))


def drawn(draw, rows=ROWS, before=lambda canvas: None):
    content = io.BytesIO()
    canvas = Canvas(content, pageCompression=0)
    before(canvas)
    for y, row in enumerate(rows):
        for x, text in enumerate(row):
            canvas.drawString(60 + 120 * x, 700 - 20 * y, text)
    draw(canvas)
    canvas.save()
    return content.getvalue()


def test_a_form_has_its_values_in_their_cells(tmp_path):
    def fill(canvas):
        for y, row in enumerate(ROWS[1:]):
            for x, value in enumerate(row[1:]):
                canvas.acroForm.textfield(value, x=178 + 120 * x, y=674 - 20 * y, width=80, height=18)

    sheet = sheet_of(tmp_path, drawn(fill, [ROWS[0], ["D1"], ["D2"]]))
    assert (texts_of(sheet), sheet.text_rows) == (ROWS, set())


def pasted(name, form="PNG", x=60, y=400, size=None):
    file, *own = picture(name, form)
    return lambda canvas: canvas.drawImage(ImageReader(io.BytesIO(file)), x, y, *size or own, mask="auto")


@pytest.mark.parametrize("form", ["PNG", "JPEG"])
@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_is_unread_if_it_could_hold_prices(tmp_path, name, form):
    sheet = sheet_of(tmp_path, drawn(pasted(name, form)))
    assert (len(sheet.unread), len(sheet.pictures)) == ((1, 0) if PICTURES[name][2] else (0, 1))


def test_a_picture_is_known_again_in_another_file(tmp_path):
    files = [pasted("table"), pasted("table", x=91.3, y=207.7, size=(400, 63)), pasted("light table")]
    first, moved, other = (sheet_of(tmp_path, drawn(draw)).unread[0] for draw in files)
    assert (first.digest == moved.digest != other.digest, first.place.page) == (True, 1)


def test_a_picture_in_strips_is_one_picture(tmp_path):
    def draw(canvas):
        whole = Image.open(io.BytesIO(picture("table")[0])).convert("RGB")
        for top in range(0, 120, 4):
            canvas.drawImage(ImageReader(whole.crop((0, top, 760, top + 4))), 60, 500 - top / 2, 380, 2)

    assert len(sheet_of(tmp_path, drawn(draw)).unread) == 1


@pytest.mark.parametrize(("y", "unread"), [(750, 0), (300, 1)])
def test_a_strip_with_words_is_a_letterhead_only_at_the_head(tmp_path, y, unread):
    assert len(sheet_of(tmp_path, drawn(pasted("logo", y=y, size=(330, 80)))).unread) == unread


def test_a_short_list_on_a_background_is_no_scan(tmp_path):
    sheet = sheet_of(tmp_path, drawn(lambda _: None, before=pasted("soft photograph", x=0, y=0, size=(595, 842))))
    assert (texts_of(sheet), sheet.unread) == (ROWS, [])


def test_a_font_with_no_map_is_unread(tmp_path):
    def draw(canvas):
        registerFont(TTFont("Unmapped", "VeraBd.ttf", asciiReadable=False))
        canvas.setFont("Unmapped", 10)
        canvas.drawString(60, 600, NOTE)

    sheet = sheet_of(tmp_path, drawn(draw).replace(b"/ToUnicode", b"/NoUnicode"))
    assert (texts_of(sheet), [each.kind for each in sheet.unread]) == (ROWS, ["text"])


def outlined(text, x, y):
    """The text as shapes, from the glyphs of PDFium's own Helvetica."""
    raw, steps = pypdfium2.raw, []
    font = raw.FPDFText_LoadStandardFont(document := pypdfium2.PdfDocument.new(), b"Helvetica")
    for number, letter in enumerate(text):
        path = raw.FPDFFont_GetGlyphPath(font, ord(letter), 1)
        for index in range(raw.FPDFGlyphPath_CountGlyphSegments(path) if path else 0):
            segment, point = raw.FPDFGlyphPath_GetGlyphPathSegment(path, index), (raw.c_float(), raw.c_float())
            raw.FPDFPathSegment_GetPoint(segment, *point)
            step = "m" if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO else "l"
            steps.append(f"{x + number * 6 + point[0].value * 10:.3f} {y + point[1].value * 10:.3f} {step}")
    raw.FPDFFont_Close(font)
    document.close()
    return " ".join(steps) + " f "


def test_letters_that_are_drawn_as_shapes_are_unread(tmp_path):
    files = [outlined(NOTE, 60, 600), outlined(NOTE, 83.4, 411.2), outlined("0,0450", 60, 600)]
    (first,), (moved,), (price,) = (sheet_of(tmp_path, written(TABLE + shapes)).unread for shapes in files)
    assert (first.kind, first.digest == moved.digest != price.digest) == ("text", True)


def test_a_page_that_chromium_printed(tmp_path):
    cells = "".join("<tr><td>" + "<td>".join(row) for row in [HEADER, *ROWS[1:]])
    (content,) = printed([f"""<meta charset=utf-8><style>td {{ border: 1px dotted; padding: 4px }}</style>
        <h1 style="text-shadow: 2px 2px 3px grey; letter-spacing: 4px">Ceny plynu</h1><table>{cells}</table>
        <ul><li>Platba ✓ vopred</ul><p style="height: 20px; overflow: hidden">Bez DPH<br><br>0,0999
        <p style="opacity: 0">0,0888<p><input value="{NOTE}" size=40>"""])  # fmt: skip
    sheet = sheet_of(tmp_path, content)
    text = " ".join(map(" ".join, texts_of(sheet)))
    assert (re.findall("0,[0-9]+", text), "Ceny plynu" in text) == (["0,0533", "0,0396", "0,003"], True)
    assert sheet.unread == []
