"""Rows as files of each table format, written by other libraries than those that read them."""

import csv
import io
from datetime import date
from decimal import Decimal

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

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


WRITERS = {
    "csv": lambda rows, merges=(): delimited(rows),
    "tsv": lambda rows, merges=(): delimited(rows, "\t", "utf-16"),
    "xlsx": xlsx,
    "xls": xls,
    "ods": ods,
}
