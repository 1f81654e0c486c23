"""Paragraphs and tables as text, as Markdown, as a PDF with a text layer, and as a skewed scan."""

import io
import random
import re
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

import pypdfium2
import reportlab
from PIL import Image, ImageChops, ImageFilter
from reportlab import platypus
from reportlab.lib.enums import TA_CENTER, TA_JUSTIFY, TA_LEFT, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont, registerFontFamily
from reportlab.pdfbase.ttfonts import TTFont

from tests.imitations.tables import Table
from tests.support.documents import without_accents

_MARK = r"\^(1\)?)"
_MARGIN = 62
_RULES = {
    "grid": [("GRID", (0, 0), (-1, -1), 0.6, "black")],
    "across": [("LINEBELOW", (0, 0), (-1, -1), 0.6, "black"), ("LINEABOVE", (0, 0), (-1, 0), 0.6, "black")],
    "none": [],
}


def as_text(blocks, *, markdown=False):
    lines = []
    for number, block in enumerate(blocks, 1):
        if isinstance(block, Table):
            block = block._replace(rows=[[cell.replace("\n", " ") for cell in row] for row in block.rows])
        if not isinstance(block, Table):
            block = re.sub("^1> ", f"{number}. ", block)
            lines += [block, ""] if markdown else [block.replace("**", "")]
        elif markdown:
            first, *rest = (f"| {' | '.join(row)} |" for row in block.rows)
            lines += [first, "|---" * len(block.rows[0]) + "|", *rest, ""]
        else:
            lines += ["\t".join(row) for row in block.rows]
    return re.sub(_MARK, r"<sup>\1</sup>" if markdown else "¹", "\n".join(lines)) + "\n"


@cache
def _fonts():
    """Liberation has the shapes of Times and Arial. ReportLab's own font, the fallback, lacks most Slovak letters."""
    files = {path.name: path for path in Path("/usr/share/fonts").rglob("Liberation*.ttf")}
    pairs = {
        name: (files[f"{name}-Regular.ttf"], files[f"{name}-Bold.ttf"])
        for name in ("LiberationSerif", "LiberationSans")
        if f"{name}-Regular.ttf" in files and f"{name}-Bold.ttf" in files
    }
    bundled = Path(reportlab.__file__).parent / "fonts"
    for name, (regular, bold) in (pairs or {"Vera": (bundled / "Vera.ttf", bundled / "VeraBd.ttf")}).items():
        registerFont(TTFont(name, regular))
        registerFont(TTFont(f"{name}-Bold", bold))
        registerFontFamily(name, normal=name, bold=f"{name}-Bold")
    return list(pairs) or ["Vera"]


def has_slovak_font():
    return _fonts() != ["Vera"]


class _Printer:
    def __init__(self, rng):
        self.rng = rng
        font, size = _fonts()[rng.randrange(2) % len(_fonts())], rng.choice([10, 11, 11, 12])
        alignment = rng.choice([TA_JUSTIFY, TA_JUSTIFY, TA_LEFT])
        self.body = ParagraphStyle("body", fontName=font, fontSize=size, leading=size * 1.25, spaceAfter=6)
        self.body.alignment = alignment
        self.rules = _RULES[rng.choice(["grid", "grid", "grid", "across", "none"])]
        self.rules = self.rules + [("VALIGN", (0, 0), (-1, -1), rng.choice(["MIDDLE", "MIDDLE", "TOP"]))]  # noqa: RUF005
        self.figures = rng.choice([TA_CENTER, TA_CENTER, TA_RIGHT, TA_LEFT])
        self.is_shaded, self.repeats_header = rng.random() < 0.25, rng.random() < 0.5
        self.footer = rng.choice(["{}", "Strana {}", "- {} -", ""])

    def paragraph(self, text, style):
        text = escape(text if has_slovak_font() else without_accents(text))
        text = re.sub(_MARK, r"<super>\1</super>", re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", text))
        return platypus.Paragraph(text, style)

    def flowable(self, block):
        width = A4[0] - 2 * _MARGIN
        if isinstance(block, Table):
            return self.table(block, width)
        if "\t" not in block:
            return self.paragraph(block, self.body)
        sides = [ParagraphStyle("side", self.body, alignment=side) for side in (TA_LEFT, TA_RIGHT)]
        cells = [self.paragraph(text, style) for text, style in zip(block.split("\t"), sides, strict=True)]
        return platypus.Table([cells], [width * 0.62, width * 0.38])

    def table(self, table, width):
        size = self.body.fontSize - 1 if len(table.widths) < 7 else 7
        cell = ParagraphStyle("cell", self.body, fontSize=size, leading=size * 1.2, alignment=self.figures)
        rows = [[self.paragraph(text, cell) for text in row] for row in table.rows]
        commands = [*self.rules, *(("SPAN", *merge) for merge in table.merges)]
        commands += [(side, (0, 0), (-1, -1), 3) for side in ("LEFTPADDING", "RIGHTPADDING") if size == 7]
        commands += [("BACKGROUND", (0, 0), (-1, table.header_rows - 1), "#dddddd")] * self.is_shaded
        repeated = table.header_rows * self.repeats_header
        widths = [share * width for share in table.widths]
        return platypus.Table(rows, widths, style=commands, repeatRows=repeated, spaceBefore=4, spaceAfter=10)

    def number_page(self, canvas, document):
        canvas.setFont(self.body.fontName, 9)
        canvas.drawCentredString(A4[0] / 2, 30, self.footer.format(document.page))


def as_pdf(rng, blocks):
    """A gap of any height under the letterhead lets a page end anywhere, in a table too."""
    printer, content = _Printer(rng), io.BytesIO()
    first, *rest = map(printer.flowable, blocks)
    document = platypus.SimpleDocTemplate(
        content, pagesize=A4, leftMargin=_MARGIN, rightMargin=_MARGIN, topMargin=60, bottomMargin=60, invariant=True
    )
    story = [first, platypus.Spacer(1, rng.uniform(0, 300)), *rest]
    document.build(story, onFirstPage=printer.number_page, onLaterPages=printer.number_page)
    return content.getvalue()


def as_scan(rng, pdf):
    """At 200 or 300 dpi, each page turned by up to 3 degrees, blurred, grainy, specked, and saved as JPEG."""
    dpi = rng.choice([200, 200, 300])
    with pypdfium2.PdfDocument(pdf) as document:
        first, *rest = (_worn(rng, page.render(scale=dpi / 72, grayscale=True).to_pil(), dpi) for page in document)
    content = io.BytesIO()
    first.save(content, "PDF", resolution=dpi, save_all=True, append_images=rest, quality=rng.randint(50, 85))
    return content.getvalue()


def _worn(rng, page, dpi):
    angle = rng.uniform(0.3, 3) * rng.choice([-1, 1])
    page = page.convert("L").rotate(angle, Image.Resampling.BILINEAR, fillcolor=255)
    for _ in range(rng.randint(0, 150)):
        x, y = rng.randrange(page.width - 2), rng.randrange(page.height - 2)
        page.paste(0, (x, y, x + rng.randint(1, 2), y + rng.randint(1, 2)))
    page = page.filter(ImageFilter.GaussianBlur(rng.uniform(0.3, 0.8) * dpi / 200))
    depth = rng.randint(5, 35)
    grain = Image.frombytes("L", page.size, random.Random(rng.random()).randbytes(page.width * page.height))
    return ImageChops.subtract(page, grain.point(lambda value: value * depth // 255))
