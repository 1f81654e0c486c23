"""Paragraphs and tables as the PDFs that LibreOffice Writer, LibreOffice Calc and Chromium make of them.

In a text, **…** is bold, __…__ italic, ~~…~~ struck out, ++…++ letter-spaced, @@…@@ has a shadow, and ^1 is raised.
A paragraph that starts with "# " is a title, one with "1> " is numbered by the program, and a tab leads to the right
margin. A cell that starts with "↑" runs upwards.
"""

import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape

import pytest

from tests.imitations.tables import Table
from tests.system_tools import has_libreoffice, launch_chromium

FONTS = ("Liberation Serif", "Liberation Sans", "DejaVu Sans", "DejaVu Serif", "Liberation Sans Narrow", "Carlito")
_STYLED = {"**": "bold", "__": "italic", "~~": "struck", "++": "spaced", "@@": "shadow"}
_NAMESPACES = {
    **{name: name for name in ("office", "style", "text", "table")},
    "fo": "xsl-fo-compatible",
    "number": "datastyle",
}
_BORDERS = {"grid": ("top", "bottom", "left", "right"), "across": ("top", "bottom"), "none": ()}


class Look(NamedTuple):
    """`header` and `footer` may hold {page}. `gap` is in points, under the first block, and moves the page breaks."""

    font: str = FONTS[0]
    size: int = 11
    align: str = "justify"
    rules: str = "grid"
    cells: str = "center"
    valign: str = "middle"
    header: str = ""
    footer: str = ""
    gap: int = 0
    repeats_headings: bool = True
    is_landscape: bool = False
    leader: str = " "

    @property
    def paper(self):
        return (842, 595) if self.is_landscape else (595, 842)

    @property
    def width(self):
        return self.paper[0] - 120


def any_look(rng):
    return Look(
        font=rng.choice(FONTS),
        size=rng.choice([10, 11, 12]),
        align=rng.choice(["justify", "justify", "left"]),
        rules=rng.choice(["grid", "grid", "grid", "across", "none"]),
        cells=rng.choice(["center", "center", "right", "left"]),
        valign=rng.choice(["middle", "top"]),
        header=rng.choice(["", "", "Úrad pre reguláciu sieťových odvetví\tstrana {page}"]),
        footer=rng.choice(["", "{page}", "Strana {page}", "Tomášikova 28C, 821 01 Bratislava\t{page}"]),
        gap=rng.randrange(300),
        repeats_headings=rng.random() < 0.5,
    )


def _spans(text, opening, closing):
    text = re.sub(r"\^([0-9]\)?)", rf"{opening.format('raised')}\1{closing}", escape(text))
    for mark, style in _STYLED.items():
        text = re.sub(rf"{re.escape(mark)}(.+?){re.escape(mark)}", rf"{opening.format(style)}\1{closing}", text)
    return text


def _cells(table, number):
    """Each cell's text, and the columns and rows that it takes. One under a merged cell takes none."""
    for column, text in enumerate(table.rows[number]):
        taken = (1, 1)
        for (left, top), (right, bottom) in table.merges:
            if (column, number) == (left, top):
                taken = (right - left + 1, bottom - top + 1)
            elif left <= column <= right and top <= number <= bottom:
                taken = None
        yield text, taken


def _cell_size(table, look):
    return look.size - 1 if len(table.widths) < 7 or look.is_landscape else 7


class _Office:
    """A flat OpenDocument file."""

    def __init__(self, look):
        self.look, self._styles = look, {}

    def style(self, family, properties):
        return self._styles.setdefault((family, properties), f"s{len(self._styles)}")

    def font(self, size):
        return f'<style:text-properties fo:font-family="\'{self.look.font}\'" fo:font-size="{size}pt"/>'

    def paragraph(self, text, align, size, below=0):
        leader = f'style:leader-text="{self.look.leader}" style:leader-style="dotted"' * (self.look.leader != " ")
        style = self.style(
            "paragraph",
            f'<style:paragraph-properties fo:text-align="{align}" fo:margin-bottom="{below}pt"><style:tab-stops>'
            f'<style:tab-stop style:position="{self.look.width - 25}pt" style:type="right" {leader}/>'
            f"</style:tab-stops></style:paragraph-properties>{self.font(size)}",
        )
        text = _spans(text, '<text:span text:style-name="{}">', "</text:span>")
        text = text.replace("\t", "<text:tab/>").replace("\n", "<text:line-break/>")
        return f'<text:p text:style-name="{style}">{text.replace("{page}", "<text:page-number/>")}</text:p>'

    def cell(self, text, taken, size, *, is_prose=False):
        if taken is None:
            return "<table:covered-table-cell/>"
        look, is_turned = self.look, text.startswith("↑")
        align = "left" if is_prose else look.cells
        borders = "".join(f' fo:border-{side}="0.5pt solid #000000"' for side in _BORDERS[look.rules] if not is_prose)
        style = self.style(
            "table-cell",
            f'<style:table-cell-properties fo:padding="3pt" fo:wrap-option="wrap" style:vertical-align="{look.valign}"'
            f' style:rotation-angle="{90 * is_turned}" style:text-align-source="fix"{borders}/>'
            f'<style:paragraph-properties fo:text-align="{align}"/>{self.font(size)}',
        )
        return (
            f'<table:table-cell table:style-name="{style}" table:number-columns-spanned="{taken[0]}" '
            f'table:number-rows-spanned="{taken[1]}">{self.paragraph(text.lstrip("↑"), align, size)}</table:table-cell>'
        )

    def columns(self, shares):
        widths = (f'<style:table-column-properties style:column-width="{s * self.look.width:.1f}pt"/>' for s in shares)
        return "".join(f'<table:table-column table:style-name="{self.style("table-column", w)}"/>' for w in widths)

    def rows(self, table):
        size = _cell_size(table, self.look)
        cells = ("".join(self.cell(*cell, size) for cell in _cells(table, row)) for row in range(len(table.rows)))
        return [f"<table:table-row>{each}</table:table-row>" for each in cells]

    def written(self, blocks):
        look, parts = self.look, []
        for index, block in enumerate(blocks):
            below = 6 + look.gap * (index == 0)
            if isinstance(block, Table):
                rows, repeated = self.rows(block), block.header_rows * look.repeats_headings
                headings = f"<table:table-header-rows>{''.join(rows[:repeated])}</table:table-header-rows>"
                style = self.style("table", '<style:table-properties table:align="margins" fo:margin-bottom="10pt"/>')
                parts += [f'<table:table table:style-name="{style}">', self.columns(block.widths)]
                parts += [headings * bool(repeated), *rows[repeated:], "</table:table>"]
            elif block.startswith("# "):
                parts.append(self.paragraph(f"**{block[2:]}**", "center", look.size + 3, below))
            elif block.startswith("1> "):
                parts.append('<text:list text:style-name="numbered" text:continue-numbering="true"><text:list-item>')
                parts += [self.paragraph(block[3:], look.align, look.size, below), "</text:list-item></text:list>"]
            else:
                parts.append(self.paragraph(block, look.align, look.size, below))
        return self.file("text", "".join(parts))

    def calculated(self, blocks):
        """One sheet in the columns of its first table. A paragraph is a merged cell across them."""
        shares = next(block.widths for block in blocks if isinstance(block, Table))
        size, rows = self.look.size, []
        for block in blocks:
            if isinstance(block, Table):
                rows += self.rows(block)
                continue
            text = re.sub("^# (.*)", r"**\1**", block).removeprefix("1> ")
            height = (len(text) * size * 0.6 // self.look.width + 1) * size * 1.2 + 8
            style = self.style("table-row", f'<style:table-row-properties style:row-height="{height:.0f}pt"/>')
            cell = self.cell(text, (len(shares), 1), size, is_prose=True)
            rows.append(f'<table:table-row table:style-name="{style}">{cell}</table:table-row>')
        return self.file("spreadsheet", f"<table:table>{self.columns(shares)}{''.join(rows)}</table:table>")

    def file(self, kind, body):
        look = self.look
        margins = "".join(
            f"<style:{side}>{self.paragraph(text, 'left' if chr(9) in text else 'center', 8)}</style:{side}>"
            for side, text in (("header", look.header), ("footer", look.footer))
            if text
        )
        for name, properties in {
            "bold": 'fo:font-weight="bold"',
            "italic": 'fo:font-style="italic"',
            "struck": 'style:text-line-through-style="solid"',
            "spaced": 'fo:letter-spacing="3pt"',
            "shadow": 'fo:text-shadow="1pt 1pt"',
            "raised": 'style:text-position="super 58%"',
        }.items():
            self._styles["text", f"<style:text-properties {properties}/>"] = name
        styles = "".join(
            f'<style:style style:name="{name}" style:family="{family}">{properties}</style:style>'
            for (family, properties), name in self._styles.items()
        )
        namespaces = " ".join(
            f'xmlns:{short}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for short, name in _NAMESPACES.items()
        )
        return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.{kind}">
<office:automatic-styles>{styles}
<text:list-style style:name="numbered">
<text:list-level-style-number text:level="1" style:num-suffix="." style:num-format="1">
<style:list-level-properties text:min-label-width="24pt"/></text:list-level-style-number></text:list-style>
<style:page-layout style:name="paper"><style:page-layout-properties fo:page-width="{look.paper[0]}pt"
fo:page-height="{look.paper[1]}pt" fo:margin-left="58pt" fo:margin-right="58pt" fo:margin-top="56pt"
fo:margin-bottom="56pt"/>
<style:header-style><style:header-footer-properties fo:min-height="22pt" fo:margin-bottom="10pt"/></style:header-style>
<style:footer-style><style:header-footer-properties fo:min-height="22pt" fo:margin-top="10pt"/></style:footer-style>
</style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="{"Standard" if kind == "text" else "Default"}"
style:page-layout-name="paper">{margins}</style:master-page></office:master-styles>
<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document>"""


@cache
def _profile():
    """LibreOffice hands its work to any other process that has the same profile."""
    return tempfile.TemporaryDirectory()


def exported(sources, ending, to="pdf"):
    if not has_libreoffice():
        pytest.skip("LibreOffice is not installed")
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{number}.{ending}") for number in range(len(sources))]
        for file, source in zip(files, sources, strict=True):
            file.write_bytes(source if isinstance(source, bytes) else source.encode())
        profile = f"-env:UserInstallation={Path(_profile().name).as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", folder, *files]
        subprocess.run(command, check=True, capture_output=True, timeout=180 + 5 * len(files))
        return [file.with_suffix(f".{to}").read_bytes() for file in files]


def by_writer(documents, into="pdf"):
    """`documents` are pairs of blocks and a Look."""
    return exported([_Office(look).written(blocks) for blocks, look in documents], "fodt", into)


def by_calc(documents):
    return exported([_Office(look).calculated(blocks) for blocks, look in documents], "fods")


def _html(text):
    return _spans(text, '<span class="{}">', "</span>").replace("\n", "<br>")


def _html_table(table, look):
    rows = []
    for number in range(len(table.rows)):
        rows.append("<tr>")
        for text, taken in filter(lambda cell: cell[1], _cells(table, number)):
            words = f'<div class="turned">{_html(text[1:])}</div>' if text.startswith("↑") else _html(text)
            rows[-1] += f"<td colspan={taken[0]} rowspan={taken[1]}>{words}"
    repeated = table.header_rows * look.repeats_headings
    columns = "".join(f'<col style="width: {share:.1%}">' for share in table.widths)
    body = f"{columns}<thead>{''.join(rows[:repeated])}<tbody>{''.join(rows[repeated:])}"
    return f'<table style="font-size: {_cell_size(table, look)}pt">{body}</table>'


def _web_page(blocks, look):
    parts = []
    for block in blocks:
        if isinstance(block, Table):
            parts.append(_html_table(block, look))
        elif block.startswith("# "):
            parts.append(f"<h1>{_html(block[2:])}</h1>")
        else:
            left, _, right = map(_html, block.removeprefix("1> ").partition("\t"))
            kind = "numbered" * block.startswith("1> ")
            parts.append(f'<p class="{kind}">{left}<span style="float: right">{right}</span></p>')
    borders = "".join(f"border-{side}: 1px solid;" for side in _BORDERS[look.rules])
    margins = ""
    for side, text in (("top", look.header), ("bottom", look.footer)):
        for place, words in zip(("left", "right") if "\t" in text else ("center",), text.split("\t"), strict=True):
            content = words.replace("{page}", '" counter(page) "')
            margins += f'@{side}-{place} {{ content: "{content}"; font-size: 8pt }}'
    return f"""<!doctype html><meta charset="utf-8"><style>
@page {{ size: {look.paper[0]}pt {look.paper[1]}pt; margin: 60pt; {margins} }}
body {{ margin: 0; font: {look.size}pt "{look.font}"; text-align: {look.align}; counter-reset: point }}
body > :first-child {{ padding-bottom: {look.gap}pt }}
h1 {{ font-size: {look.size + 3}pt; text-align: center }} p {{ margin: 0 0 6pt; clear: both }}
table {{ width: 100%; border-collapse: collapse; margin-bottom: 10pt }}
td {{ {borders} padding: 3pt; text-align: {look.cells}; vertical-align: {look.valign} }}
.numbered {{ padding-left: 24pt; counter-increment: point }}
.numbered::before {{ content: counter(point) "."; float: left; margin-left: -24pt }}
.bold {{ font-weight: bold }} .italic {{ font-style: italic }} .struck {{ text-decoration: line-through }}
.spaced {{ letter-spacing: 3pt }} .shadow {{ text-shadow: 0.5pt 0.5pt grey }}
.raised {{ vertical-align: super; font-size: smaller }}
.turned {{ display: inline-block; writing-mode: vertical-rl; rotate: 180deg; max-height: 110pt }}
</style>{"".join(parts)}"""


def by_chromium(documents):
    return printed([_web_page(*document) for document in documents])


def printed(pages):
    from concurrent.futures import ThreadPoolExecutor

    # A thread can run one Playwright, and the browser tests may hold this thread's.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(_printed, pages).result()


def _printed(pages):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        tab, files = launch_chromium(playwright).new_page(), []
        for page in pages:
            tab.set_content(page)
            files.append(tab.pdf(prefer_css_page_size=True))
        return files
