"""Rows as files of each table format, written by other libraries than those that read them."""

import csv
import io
from datetime import date
from decimal import Decimal
from functools import partial
from html import escape
from itertools import groupby
from pathlib import Path

import openpyxl
import reportlab
import xlwt
from markupsafe import Markup
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer
from reportlab.platypus import Table as PdfTable

from tests.support import word
from tests.support.documents import without_accents

FACTS = [
    ["IČO", "31 366 937"],
    ["Komodita", "plyn"],
    ["Odberatelia", "domácnosti"],
    ["Platnosť od", date(2015, 1, 1)],
    [],
]
HEADER = ["Tarifa", "Mesačná platba", "Cena (EUR/kWh)"]


def _text(value):
    if isinstance(value, date):
        return f"{value.day}. {value.month}. {value.year}"
    return format(value, "f").replace(".", ",") if isinstance(value, Decimal) else value


def delimited(rows, delimiter=";", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([_text(value) for value in row] for row in rows)
    return text.getvalue().encode(encoding)


def _saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def xlsx(*sheets, merges=(), cells=()):
    """Merges are (top, left, bottom, right), from 1."""
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"List{number + 1}")
        for row in rows:
            sheet.append([value if value != "" else None for value in row])
    del book["Sheet"]
    for top, left, bottom, right in merges:
        book["List1"].merge_cells(None, top, left, bottom, right)
    for name, value in cells:
        book["List1"][name] = value
    return _saved(book)


def named_sheets(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    del book["Sheet"]
    return _saved(book)


def xls(rows, merges=()):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List1", cell_overwrite_ok=True)
    day, general = xlwt.easyxf(num_format_str="D.M.YYYY"), xlwt.easyxf()
    for top, left, bottom, right in merges:
        sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            sheet.write(row, column, value, day if isinstance(value, date) else general)
    return _saved(book)


def ods(rows, merges=(), more_rows=()):
    book, table = OpenDocumentSpreadsheet(), Table(name="List1")
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merges}
    for row, values in enumerate(rows, start=1):
        line = TableRow()
        for column, value in enumerate(values or [""], start=1):
            if isinstance(value, date):
                cell = TableCell(valuetype="date", datevalue=value.isoformat())
            elif not isinstance(value, str):
                cell = TableCell(valuetype="float", value=str(value))
            else:
                cell = TableCell(valuetype="string") if value else CoveredTableCell()
                cell.addElement(P(text=value))
            if (row, column) in spans:
                cell.setAttribute("numberrowsspanned", spans[row, column][0])
                cell.setAttribute("numbercolumnsspanned", spans[row, column][1])
            line.addElement(cell)
        table.addElement(line)
    for line in more_rows:
        table.addElement(line)
    book.spreadsheet.addElement(table)
    return _saved(book)


def _shown(rows, merges):
    """Each row's cells as (text, rows spanned, columns spanned), without those that a merge covers."""
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merges}
    covered = {
        (r, c) for top, left, bottom, right in merges for r in range(top, bottom + 1) for c in range(left, right + 1)
    }
    for row, values in enumerate(rows, start=1):
        places = ((row, column) for column in range(1, len(values) + 1))
        yield [
            (str(_text(value)), *spans.get(place, (1, 1)))
            for place, value in zip(places, values, strict=True)
            if place in spans or place not in covered
        ]


def html(rows, merges=()):
    """A row of one cell is a paragraph between tables."""
    parts = []
    for is_text, group in groupby(filter(None, _shown(rows, merges)), lambda cells: len(cells) == 1):
        if is_text:
            parts += [f"<p>{escape(cells[0][0])}" for cells in group]
        else:
            cell = '<td rowspan="{1}" colspan="{2}">{0}'
            lines = ("<tr>" + "".join(cell.format(escape(text), *spans) for text, *spans in cells) for cells in group)
            parts += ["<table>", *lines, "</table>"]
    return "\n".join(["<!doctype html><title>Iný text</title>", *parts]).encode()


def _between_tables(rows, merges, paragraph, table):
    """A row of one cell is a paragraph. `table` gets rows of cells: a text with its spans, or a merge's way in."""
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merges}

    def cell(row, column, value):
        for top, left, bottom, right in merges:
            if top <= row <= bottom and left <= column <= right and (row, column) != (top, left):
                return "from the left" if column > left else ("from above", 0, right - left + 1)
        return (escape(str(_text(value))), *spans.get((row, column), (1, 1)))

    cells = [[cell(r, c, value) for c, value in enumerate(row, 1)] for r, row in enumerate(rows, 1) if row]
    groups = groupby(cells, lambda row: len(row) == 1)
    return "".join("".join(paragraph(row[0][0]) for row in group) if alone else table(group) for alone, group in groups)


def docx(rows, merges=()):
    def cell(text, down, across):
        merge = {0: "<w:vMerge/>", 1: ""}.get(down, '<w:vMerge w:val="restart"/>')
        return word.cell(text if down else "", f'<w:gridSpan w:val="{across}"/>{merge}')

    def table(group):
        return word.table(*([cell(*each) for each in row if each != "from the left"] for row in group))

    return word.docx(_between_tables(rows, merges, word.paragraph, table))


def odt(rows, merges=()):
    def cell(each):
        if each == "from the left" or not each[1]:
            return "<table:covered-table-cell/>"
        spans = f'table:number-rows-spanned="{each[1]}" table:number-columns-spanned="{each[2]}"'
        return f"<table:table-cell {spans}><text:p>{each[0]}</text:p></table:table-cell>"

    def table(group):
        lines = (f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in group)
        return f"<table:table>{''.join(lines)}</table:table>"

    return word.odt(_between_tables(rows, merges, "<text:p>{}</text:p>".format, table))


def markdown(rows, merges=()):
    lines = ([str(_text(value)) for value in row] for row in rows if row)
    return "\n".join(f"| {' | '.join(cells)} |" if len(cells) > 1 else f"\n{cells[0]}\n" for cells in lines).encode()


def pdf(rows, merges=(), *, ruled=True, align="LEFT", page=(842, 595), repeat_rows=0):
    """The bundled font lacks most Slovak letters. Runs of rows with several cells are tables, with wrapped text."""
    registerFont(TTFont("Vera", Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"))
    style = ParagraphStyle("cell", fontName="Vera", fontSize=8, leading=10)
    aligned = ParagraphStyle("aligned", style, alignment={"LEFT": 0, "CENTER": 1, "RIGHT": 2}[align])

    def paragraph(value, look):
        text = without_accents(str(_text(value)))
        return Paragraph(text if isinstance(value, Markup) else escape(text), look)

    story = []
    for width, group in groupby(enumerate(rows, start=1), lambda each: len(each[1])):
        numbered = list(group)
        if width < 2:
            story += [paragraph(row[0], style) if row else Spacer(0, 30) for _, row in numbered]
            continue
        first, last = numbered[0][0], numbered[-1][0]
        looks = [
            ("SPAN", (c - 1, r - first), (right - 1, bottom - first))
            for r, c, bottom, right in merges
            if first <= r <= last
        ]
        looks += [("VALIGN", (0, 0), (-1, -1), "MIDDLE"), *[("GRID", (0, 0), (-1, -1), 0.5, "black")] * ruled]
        cells = [[paragraph(value, aligned if n else style) for n, value in enumerate(row)] for _, row in numbered]
        widths = [min(130, (page[0] - 90) / width)] * width
        story += [
            Spacer(0, 8),
            PdfTable(cells, widths, style=looks, hAlign="LEFT", repeatRows=repeat_rows),
            Spacer(0, 8),
        ]
    content = io.BytesIO()
    SimpleDocTemplate(content, pagesize=page, leftMargin=36, rightMargin=36, topMargin=36, bottomMargin=36).build(story)
    return content.getvalue()


WRITERS = {
    "csv": lambda rows, merges=(): delimited(rows),
    "tsv": lambda rows, merges=(): delimited(rows, "\t", "utf-16"),
    "xlsx": xlsx,
    "xls": xls,
    "ods": ods,
    "docx": docx,
    "odt": odt,
    "html": html,
    "md": markdown,
    "ruled.pdf": pdf,
    "plain.pdf": partial(pdf, ruled=False),
    "centred.pdf": partial(pdf, ruled=False, align="CENTER"),
}
