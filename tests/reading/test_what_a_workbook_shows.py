"""One workbook with something in every odd place, as XlsxWriter writes it and as LibreOffice saves it again."""

import io
import zipfile
from functools import cache

import pytest
import xlsxwriter

from site_builder._internal.reading.formats.workbooks.number_formats import formatted, formatted_text
from tests.imitations.office import exported
from tests.reading.test_what_a_cell_shows import edited
from tests.support.seen import NOTE, cells_of, picture, places_of, sheets_in, texts_of
from tests.support.tables import HEADER, xlsx
from tests.support.word import zipped

FORMATS = [
    (53.3, "0.0000,", "0.0533"),
    (39600, "0.00,,", "0.0396"),
    (1234.5, "#,##0.00", "1234.5"),
    (0.0396, '0.00" + 0,002 €"', "0.0396 + 0,002 €"),
    (0.0396, '"od 1. 7. "0.0000', "od 1. 7. 0.0396"),
    (0.0396, '"0,0450"', "0,0450"),
    (450, "0\\,0000", "0,0450"),
    (96, '[<1]0.0000" €/kWh";0.00" €/MWh"', "96 €/MWh"),
    (0.096, '[<1]0.0000" €/kWh";0.00" €/MWh"', "0.096 €/kWh"),
    (-2, '0.00;"príplatok "0.00', "príplatok 2"),
    (0, '0.00;-0.00;"–"', "0"),
    (0.09, ";;;", ""),
]


def written(fill):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet("Ceny")
        sheet.write_row("A6", HEADER)
        sheet.write_row("A7", ["D2", 4.15, 0.0396])
        fill(book, sheet)
    return content.getvalue()


def paste(sheet, cell, name):
    file, *_ = picture(name)
    sheet.insert_image(cell, name, {"image_data": io.BytesIO(file), "x_scale": 2 / 3, "y_scale": 2 / 3})


def everything(book, sheet):
    sheet.write_row("A8", ["D3", 6.9, 0.041, "stará"])
    sheet.set_row(7, options={"hidden": True})
    sheet.set_column("D:F", options={"hidden": True})
    sheet.write_comment("C7", "od júla")
    sheet.insert_textbox("H9", NOTE)
    sheet.set_header('&L&"Arial,Bold"&12Plyn && teplo&R&P')
    sheet.set_footer("&C&KFF0000Poštou o 0,30 € viac")
    paste(sheet, "A1", "logo")
    paste(sheet, "H20", "table")
    paste(sheet, "H40", "soft photograph")
    chart = book.add_chart({"type": "bar"})
    chart.add_series({"values": "=Ceny!$B$7:$B$8"})
    sheet.insert_chart("H60", chart)
    formats = book.add_worksheet("Formáty")
    for row, (value, code, _) in enumerate(FORMATS):
        formats.write(row, 0, value, book.add_format({"num_format": code}))
    formats.set_column(0, 0, 40)
    formats.hide()


@cache
def saved_as(suffix):
    return written(everything) if suffix == "own.xlsx" else exported([saved_as("own.xlsx")], "xlsm", suffix)[0]


@pytest.fixture(params=["own.xlsx", "xlsx", "ods", "xls"])
def sheets(request, tmp_path):
    return sheets_in(tmp_path, f"list.{request.param}", saved_as(request.param))


def test_text_outside_the_cells_is_in_rows_below_them(sheets):
    sheet = sheets[0]
    floating = {cell.text: cell.place.cell for cell in cells_of(sheet) if cell.place.line in sheet.text_rows}
    assert floating == {NOTE: "text box at H9", "Plyn & teplo": "page header", "Poštou o 0,30 € viac": "page footer"}
    assert (min(sheet.text_rows), [cell.aside for cell in cells_of(sheet) if cell.aside]) == (9, ["od júla"])
    assert places_of(sheet)[NOTE] == 'text box at H9 of sheet "Ceny"'


def test_what_is_hidden_is_marked(sheets):
    first, second = sheets
    assert (first.is_hidden, first.hidden_rows, first.hidden_columns, second.is_hidden) == (False, {8}, {4}, True)


def test_a_chart_and_a_picture_of_a_table_are_unread(sheets):
    assert sorted(each.place.cell for each in sheets[0].unread) == ["picture at H20", "picture at H60"]
    assert sorted(place.cell for place in sheets[0].pictures) == ["picture at A1", "picture at H40"]


def test_a_number_is_read_as_its_format_shows_it(sheets):
    assert texts_of(sheets[1]) == [[text] for _, _, text in FORMATS if text]


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (5, '0" %"', "5 %"),
        (0.05, "0%", "5%"),
        (53300, "#,##0,.00", "53.3"),
        (-1.5, "0.00;\\-0.00", "-1.5"),
        (0, '_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-;_-@_-', "0"),
        (151700, "00\\ 000\\ 000", "00151700"),
        (0.04, '0.000"9"', "0.0409"),
        (1200, "General", "1200"),
        (0.0396, "@", "0.0396"),
    ],
)
def test_other_formats(value, code, text):
    assert formatted(value, code) == text


@pytest.mark.parametrize(("code", "text"), [('@" + 2 €"', "D2 + 2 €"), (";;;", ""), ("0.00;-0.00", "D2")])
def test_a_format_applies_to_text_too(code, text):
    assert formatted_text("D2", code) == text


def first_sheet(folder, fill):
    return sheets_in(folder, "list.xlsx", fill if isinstance(fill, bytes) else written(fill))[0]


@pytest.mark.parametrize(
    "fill",
    [
        lambda _, sheet: sheet.insert_button("E2", {"caption": NOTE}),
        lambda _, sheet: sheet.data_validation("C7", {"validate": "any", "input_message": NOTE}),
        lambda book, sheet: sheet.write("A9", NOTE, book.add_format({"font_color": "white", "bg_color": "navy"})),
        lambda book, sheet: sheet.conditional_format(
            "C1:C9", {"type": "no_blanks", "format": book.add_format({"num_format": f'0.0000" {NOTE}"'})}
        ),
    ],
    ids=["button", "hint", "white on a colour", "conditional format"],
)
def test_other_places_are_read(tmp_path, fill):
    assert sum(NOTE in f"{cell.text} {cell.aside}" for cell in cells_of(first_sheet(tmp_path, fill))) == 1


def test_white_letters_on_no_colour_are_left_out(tmp_path):
    sheet = first_sheet(tmp_path, lambda book, sheet: sheet.write("A9", NOTE, book.add_format({"font_color": "white"})))
    assert len(texts_of(sheet)) == 2


@pytest.mark.parametrize(
    "fill",
    [
        lambda _, sheet: sheet.embed_image("A9", "a", {"image_data": io.BytesIO(picture("table")[0])}),
        lambda _, sheet: sheet.set_background(io.BytesIO(picture("table")[0])),
        lambda _, sheet: sheet.set_footer(
            "&C&G", {"image_center": "a", "image_data_center": io.BytesIO(picture("line")[0])}
        ),
    ],
    ids=["in a cell", "behind the cells", "in the footer"],
)
def test_a_picture_in_another_place_is_unread(tmp_path, fill):
    sheet = first_sheet(tmp_path, fill)
    assert (len(sheet.unread), len(texts_of(sheet))) == (1, 2)


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_sheet_that_is_a_chart_is_unread(tmp_path, suffix):
    def fill(book, _):
        chart = book.add_chart({"type": "bar"})
        chart.add_series({"values": "=Ceny!$B$7:$C$7"})
        book.add_chartsheet().set_chart(chart)

    content = written(fill) if suffix == "xlsx" else exported([written(fill)], "xlsx", "xls")[0]
    assert sum(len(sheet.unread) for sheet in sheets_in(tmp_path, f"list.{suffix}", content)) == 1


@pytest.mark.parametrize("is_on", [True, False])
def test_the_first_pages_own_footer_counts_while_it_is_on(tmp_path, is_on):
    margins = f'<headerFooter differentFirst="{int(is_on)}"><firstFooter>{NOTE}</firstFooter></headerFooter>'
    sheet = first_sheet(tmp_path, edited(xlsx([HEADER]), ("</worksheet>", f"{margins}</worksheet>")))
    assert texts_of(sheet) == [HEADER, [NOTE]][: 1 + is_on]


def test_a_row_of_no_height_is_hidden(tmp_path):
    content = edited(xlsx([HEADER, ["D2", 9, 9]]), ('<row r="2"', '<row r="2" ht="0" customHeight="1"'))
    assert first_sheet(tmp_path, content).hidden_rows == {2}


def test_a_thread_of_comments_is_read_once(tmp_path):
    old = written(lambda _, sheet: sheet.write_comment("C7", f"[Threaded comment] linkid=870924 {NOTE}"))
    link = '<Relationship Id="t" Type="a/threadedComment" Target="../thread.xml"/></Relationships>'
    with zipfile.ZipFile(io.BytesIO(edited(old, ("</Relationships>", link)))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    replies = "".join(f'<threadedComment ref="C7"><text>{text}</text></threadedComment>' for text in (NOTE, "Áno"))
    sheet = first_sheet(tmp_path, zipped(parts | {"xl/thread.xml": f"<ThreadedComments>{replies}</ThreadedComments>"}))
    assert cells_of(sheet)[-1].aside == f"{NOTE} Áno"
