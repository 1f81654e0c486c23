"""Our words against those of poppler, and against what was typed, in PDFs that other programs wrote."""

import io
import re
import subprocess
import unicodedata
from collections import Counter

import pytest
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from site_builder._internal.reading.formats.pdf.lines import lines_of
from site_builder._internal.reading.formats.pdf.pdfium import read_pages
from tests.imitations.office import FONTS, Look, by_calc, by_chromium, by_writer
from tests.imitations.papers import PAPERS, table
from tests.imitations.scoring import imitations
from tests.system_tools import has_poppler

PROSE = "Fixný poplatok za typický byt je najvyšší, keď sa spotrebovaný plyn účtuje podľa tarify D2 (0,0487 €/kWh). "
# What is typed, and the phrases of its line.
SETTINGS = {
    "IČO 99 000 016 **++schvaľuje++** na rok": ["IČO 99 000 016 schvaľuje na rok"],
    "++Cena za plyn 0,0487++": ["Cena za plyn 0,0487"],
    "@@Cena s tieňom 1,50@@": ["Cena s tieňom 1,50"],
    "fixná **fin**ančná __tarif of fi__ 0,04**87**": ["fixná finančná tarif of fi 0,0487"],
    "Objem v m^3 stojí 0,0487^2": ["Objem v m³ stojí 0,0487²"],
    "Mesačná platba\t1,50 €": ["Mesačná platba", "1,50 €"],
}


def phrases(content):
    return [[phrase.text for phrase in line.phrases] for page in read_pages(content) for line in lines_of(page)]


def counted(text):
    # poppler joins some words that were typed letter by letter, and not others.
    text = re.sub(r"\b(?:[^\W\d] +){3,}[^\W\d]\b", lambda word: word[0].replace(" ", ""), text)
    return Counter(re.findall(r"[^\W_]+(?:,[0-9]+)?", unicodedata.normalize("NFKC", text)))


def differences(content):
    if not has_poppler():
        pytest.skip("poppler's pdftotext is not installed")
    theirs = subprocess.run(["pdftotext", "-layout", "-", "-"], input=content, capture_output=True, check=True)
    theirs, ours = counted(theirs.stdout.decode()), counted("\n".join(map(" ".join, phrases(content))))
    assert theirs.total() > 20
    return sorted(theirs - ours), sorted(ours - theirs)


@pytest.mark.parametrize("program", [by_writer, by_calc, by_chromium])
def test_the_words_are_popplers_in_any_font(program):
    blocks = [PROSE * 3, f"**{PROSE}**", f"__{PROSE}__", *PAPERS["gas, a page ends in the table"].price_list]
    files = program([(blocks, Look(font=font, size=9 + number % 3)) for number, font in enumerate(FONTS)])
    assert list(map(differences, files)) == [([], [])] * len(FONTS)


@pytest.mark.parametrize("form", ["pdf", "writer", "chromium"])
def test_the_words_of_whole_decisions_are_popplers(form):
    assert [differences(content) for _, content in imitations(range(8, 16), form)] == [([], [])] * 8


@pytest.mark.parametrize("program", [by_writer, by_chromium])
def test_however_text_is_set_it_reads_as_typed(program):
    narrow = table("Cena za odobratý neprerušovane dodávaný plyn | 1,50", (1, 3))
    typed, justified = program([(list(SETTINGS), Look(leader=".")), ([narrow], Look(cells="justify", valign="top"))])
    assert phrases(typed) == list(SETTINGS.values())
    assert phrases(justified)[0] == ["Cena za odobratý", "1,50"]


@pytest.mark.parametrize("program", [by_calc, by_chromium])
def test_a_heading_that_runs_upwards_is_in_its_cell(program):
    (content,) = program([([table("Druh tarify | ↑Cena za plyn\nTarifa D1 na varenie | 0,0487", (1, 1))], Look())])
    assert phrases(content)[0] == ["Druh tarify", "Cena za plyn"]


def drawn(draw):
    content = io.BytesIO()
    canvas = Canvas(content)
    canvas.setFont("Helvetica", 10)
    draw(canvas)
    canvas.save()
    return content.getvalue()


def test_false_bold_is_read_once():
    def draw(canvas):
        for shift in (0, 0.3, 0.6):
            for number, word in enumerate(["D1", "D2", "D3", "D4", "D5", "1,50", "0,0487"]):
                canvas.drawString(50 + 60 * number + shift, 700, word)

    assert phrases(drawn(draw)) == [["D1", "D2", "D3", "D4", "D5", "1,50", "0,0487"]]


def test_an_accent_that_is_drawn_apart_joins_its_letter():
    def draw(canvas):
        registerFont(TTFont("Vera", "Vera.ttf"))
        canvas.setFont("Vera", 10)
        canvas.drawString(50, 700, "mesacna platba")
        for before, accent in (("mesa", "ˇ"), ("mesacn", "´")):
            canvas.drawString(51 + canvas.stringWidth(before), 700, accent)

    assert phrases(drawn(draw)) == [["mesačná platba"]]


def test_text_along_the_margin_stays_out_of_the_lines():
    def draw(canvas):
        canvas.drawString(80, 400, "Cena za odobraty plyn je uvedena v tabulke a plati pre kazde miesto")
        canvas.rotate(90)
        canvas.drawString(380, -40, "Kopia c. 2")

    (page,) = read_pages(drawn(draw))
    assert (len(lines_of(page)), page.asides) == (1, ["Kopia c. 2"])
