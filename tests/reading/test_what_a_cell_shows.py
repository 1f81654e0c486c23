"""Merges, strikes, raised marks, formats, comments and formulas, in each format that has them."""

import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from markupsafe import Markup
from openpyxl.comments import Comment

from tests.support import documents
from tests.support.commands import check_lists
from tests.support.paths import ROOT
from tests.support.tables import FACTS, HEADER, WRITERS, ods, pdf, xlsx

OPTIONS = ("--supplier", "31366937", "--commodity", "gas", "--customers", "household", "--valid-from", "2015-01-01")
D2 = ["D2", 4.15, 0.0396]
CASES = ROOT.parent / "shared" / "cases"


def edited(archive, *changes, rename=lambda name: name):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            part = source.read(name).decode()
            for old, new in changes:
                part = part.replace(old, new)
            target.writestr(rename(name), part)
    assert packed.getvalue() != archive
    return packed.getvalue()


def workbook(write_energy):
    """One row, D2, whose price of energy in C2 is written by the function."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, D2[:2])
        write_energy(book, sheet)
    return content.getvalue()


def old_workbook(value, style=""):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("List1")
    for row, values in enumerate([HEADER, D2[:2]]):
        for column, each in enumerate(values):
            sheet.write(row, column, each)
    sheet.write_rich_text(1, 2, value) if isinstance(value, list) else sheet.write(1, 2, value, style)
    book.save(content)
    return content.getvalue()


def open_workbook(cell, style=""):
    """An ODS whose C2 is this XML, in which the style "x" has these text properties."""
    one = '<s:style xmlns:s="s" s:name="x" s:family="{}"><s:text-properties {}/></s:style>'
    both = one.format("text", style) + one.format("table-cell", style)
    styles = f"<office:automatic-styles>{both}</office:automatic-styles>"
    content = ods([HEADER, [*D2[:2], "HERE"]])
    old = '<table:table-cell office:value-type="string"><text:p>HERE</text:p></table:table-cell>'
    return edited(content, ("<office:body>", styles + "<office:body>"), (old, cell))


def page(cell):
    return f"<table><tr><th>{'<th>'.join(HEADER)}<tr><td>D2<td>4,15<td>{cell}</table>"


def markdown(cell):
    return f"|{'|'.join(HEADER)}|\n|-|-|-|\n|D2|4,15|{cell}|"


def formatted(code, value=0.03):
    return workbook(lambda book, sheet: sheet.write("C2", value, book.add_format({"num_format": code})))


def rich(look):
    return workbook(lambda book, sheet: sheet.write_rich_string("C2", "0,0396", book.add_format(look), "1"))


STRUCK, RAISED = 's:text-line-through-style="solid"', 's:text-position="super 58%"'
ODS_SPAN = '<table:table-cell><text:p>0,0396<text:span text:style-name="x">1</text:span></text:p></table:table-cell>'
ODS_NUMBER = '<table:table-cell office:value-type="{}" office:value="0.03" {}><text:p>{}</text:p></table:table-cell>'
REFUSED = {
    "struck.xlsx": (workbook(lambda b, s: s.write("C2", 0.03, b.add_format({"font_strikeout": True}))), "struck"),
    "struck-digit.xlsx": (rich({"font_strikeout": True}), "struck"),
    "struck.xls": (old_workbook(0.03, xlwt.easyxf("font: struck_out on")), "struck"),
    "struck-digit.xls": (old_workbook(["0,03", ("9", xlwt.easyfont("struck_out on"))]), "struck"),
    "struck.ods": (open_workbook(ODS_NUMBER.format("float", 'table:style-name="x"', "0,03"), STRUCK), "struck"),
    "struck-digit.ods": (open_workbook(ODS_SPAN, STRUCK), "struck"),
    "struck.html": (page("<del>0,03</del>"), "struck"),
    "struck-by-class.html": (
        "<style>.old{text-decoration:line-through}</style>" + page("<i class=old>0,03</i>"),
        "struck",
    ),
    "struck.md": (markdown("~~0,03~~"), "struck"),
    "struck.pdf": (pdf([HEADER, ["D2", "4,15", Markup("<strike>0,03</strike>")]]), "struck"),
    "percent.xlsx": (formatted("0.00%", 0.0003), "%"),
    "percent.xls": (old_workbook(0.03, xlwt.easyxf(num_format_str="0%")), "%"),
    "percent.ods": (open_workbook(ODS_NUMBER.format("percentage", "", "3%")), "%"),
    "crowns.xlsx": (formatted("0.00\\ [$Kč-405]"), "not in euros"),
    "cubic-metres.ods": (open_workbook(ODS_NUMBER.format("float", "", "0,03 €/m³")), "EUR/kWh"),
    "cents.xls": (old_workbook(0.03, xlwt.easyxf(num_format_str='0.00" ct/kWh"')), "not in euros"),
    "raised-cents.html": (page("0<sup>03</sup>"), "raised"),
    "formula-zero.ods": (open_workbook('<table:table-cell table:formula="of:=1/9" office:value="0"/>'), "keeps the 0"),
    "formula-zero.xlsx": (
        edited(workbook(lambda _, s: s.write_formula("C2", "=1/9")), ('fullCalcOnLoad="1"', "")),
        "saving alone keeps the 0",
    ),
}
READ = {
    "mark.xlsx": rich({"font_script": 1}),
    "mark.xls": old_workbook(["0,0396", ("1", xlwt.easyfont("escapement superscript"))]),
    "mark.ods": open_workbook(ODS_SPAN, RAISED),
    "mark.html": page("0,0396<sup>1)</sup>"),
    "mark.md": markdown("**0,0396**<sup>1</sup>"),
    "mark.csv": f"{';'.join(HEADER)}\nD2;4,15²;0,0396 1)",
    "mark.pdf": pdf([HEADER, ["D2", "4,15", Markup("0,0396<super>1</super>")]]),
    "mark-unruled.pdf": pdf([HEADER, ["D2", "4,15", Markup("0,0396<super>1</super>")]], ruled=False),
    "underlined.pdf": pdf([HEADER, ["D2", "4,15", Markup("<u>0,0396</u>")]]),
    "euros.xlsx": formatted('_-* #,##0.0000\\ "€/kWh"_-;[Red]-0', 0.0396),
    "line-break.xlsx": xlsx([["Tarifa", "Mesačná_x000D_ platba", HEADER[2]], D2]).replace(b"_x005F", b""),
    "strict.xlsx": edited(
        xlsx([HEADER, D2]),
        ("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"),
        (
            "schemas.openxmlformats.org/officeDocument/2006/relationships",
            "purl.oclc.org/ooxml/officeDocument/relationships",
        ),
    ),
    "renamed.xlsx": edited(
        xlsx([HEADER, D2]), ("workbook.xml", "zosit.xml"), rename=lambda name: name.replace("workbook.xml", "Zosit.xml")
    ),
    "odd-styles.xlsx": edited(
        xlsx([HEADER, D2]), ('<family val="2"', '<family val="34"'), ("</fills>", "<fill/></fills>")
    ),
    "exported.xls": "<html>" + page("0,0396"),
    "by-roles.html": "<div role=table>"
    + "".join("<div role=row>" + "".join(f"<div role=cell>{c}</div>" for c in row) + "</div>" for row in (HEADER, D2))
    + "</div>",
    "with-a-menu.html": "<nav>Elektrina</nav><li><a href=/2014>Cenník 2014</a></li><script>a='<td>9,99'</script>"
    + page("0,0396"),
    "linked.ods": edited(
        ods([HEADER, D2]),
        (
            "</office:spreadsheet>",
            """<table:table table:name="'file:///a.ods'#A"><table:table-source/><table:table-row>"""
            + ODS_NUMBER.format("float", "", "0,03") * 2
            + "</table:table-row></table:table></office:spreadsheet>",
        ),
    ),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_price_that_shows_something_else_is_refused(check, name):
    content, words = REFUSED[name]
    checked = check(content, *OPTIONS, name=name)
    assert (checked.status, words in checked.only("bad-value")["message"]) == (1, True)


@pytest.mark.parametrize("name", READ)
def test_what_is_no_part_of_a_price_is_left_out(check, name):
    checked = check(READ[name], *OPTIONS, name=name)
    assert (checked.findings, checked.set_aside) == ([], ())
    assert checked.price_list["tariffs"] == {"D2": {"monthly_fee": "4.15", "energy": "0.0396"}}


@pytest.mark.parametrize(
    ("shown", "hidden", "rules"), [(0.05, 0.03, ["over-maximum"]), (0.03, 0.05, ["two-readings"]), (0.03, 0.02, [])]
)
@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_merge_shows_its_first_cell_and_hides_no_price(check, suffix, shown, hidden, rules):
    rows = [HEADER, ["D1", 1.76, shown], ["D2", 4.15, hidden]]
    if suffix == "xlsx":
        content = edited(xlsx(rows), ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="C2:C3"/></mergeCells>'))
    else:
        content = WRITERS[suffix](rows, merges=[(2, 3, 3, 3)])
    assert check(content, *OPTIONS, name=f"list.{suffix}").rules == rules


@pytest.mark.parametrize(("comment", "rules"), [("od júla 0,0450", ["two-readings"]), ("overené", [])])
def test_a_comment_is_a_note_on_its_price(check, comment, rules):
    book, content = openpyxl.load_workbook(io.BytesIO(xlsx([HEADER, D2]))), io.BytesIO()
    book["List1"]["C2"].comment = Comment(comment, "")
    book.save(content)
    assert check(content.getvalue(), *OPTIONS, name="list.xlsx").rules == rules


def test_a_text_box_is_a_note(check):
    content = workbook(lambda _, s: (s.write("C2", 0.03), s.insert_textbox("E1", "Od mája je cena 0,05 €/kWh.")))
    assert "two-readings" in check(content, *OPTIONS, name="list.xlsx").rules


def test_a_result_saved_under_manual_calculation_is_a_question(check):
    content = workbook(
        lambda book, sheet: (book.set_calc_mode("manual"), sheet.write_formula("C2", "=1/9", None, 0.03))
    )
    checked = check(content, *OPTIONS, name="list.xlsx")
    assert (checked.status, checked.rules) == (1, ["stale-formula", "unexplained-amount"])


def test_vat_on_a_fee_of_zero_may_be_a_formula(check):
    content = workbook(lambda _, s: (s.write_row("A2", ["D2", 0, 0.03, "=B2*1.2"]), s.write("D1", "Paušál s DPH")))
    assert check(content, *OPTIONS, name="list.xlsx").findings == []


def test_a_typed_zero_for_energy_is_warned_of(check):
    assert check(xlsx([*FACTS, HEADER, ["D2", 0, 0]]), name="list.xlsx").rules == ["zero-price"]


def test_no_sheet_is_lost(check):
    content = xlsx([HEADER, D2], [HEADER, ["D3", 6, 0.09]])
    recased = edited(content, rename=lambda name: name.replace("sheet2", "Sheet2"))
    assert check(recased, *OPTIONS, name="list.xlsx").verdict == "over"
    missing = edited(content, rename=lambda name: name.replace("sheet2", "other"))
    assert '"List2" is missing' in check(missing, *OPTIONS, name="list.xlsx").only("unreadable")["message"]


def test_a_markdown_cell_past_the_last_heading_is_not_lost(check):
    assert check(markdown("0,03|0,09"), *OPTIONS, name="list.md").only("unexplained-amount")["line"] == 3


@pytest.mark.parametrize(
    "rows", ['Dom;D1;1,76;0,05\n";D2;4;9\n";D3;6;0,03', '"Dom;D1;9,76;0,09\nByt";D2;4,15;0,03'], ids=["ditto", "open"]
)
def test_quotation_marks_swallow_no_row(check, rows):
    assert (
        "quotation"
        in check(f"Produkt;{';'.join(HEADER)}\n{rows}", *OPTIONS, name="list.csv").only("unreadable")["message"]
    )


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("repeat_rows", [0, 1])
def test_a_table_goes_on_over_a_page_break(check, ruled, repeat_rows):
    rows = [HEADER, ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0396"], ["D3", "6,46", "0,0381"]]
    finding = check(pdf(rows, ruled=ruled, page=(500, 148), repeat_rows=repeat_rows), *OPTIONS, name="list.pdf").only(
        "over-maximum"
    )
    assert (finding["page"], finding["tariff"], finding["column"]) == (2, "D3", 3)


def test_a_scan_never_passes(check):
    finding = check(documents.as_scan(pdf([HEADER, D2])), *OPTIONS, name="list.pdf").only("unreadable")
    assert (finding["page"], "scan" in finding["message"]) == (1, True)


@pytest.mark.parametrize("name", ["list.xlsx", "list.pdf"])
def test_damaged_is_said_only_of_a_damaged_file(check, name):
    whole = xlsx([HEADER, D2]) if name.endswith("xlsx") else pdf([HEADER, D2])
    assert "damaged" in check(whole[:300], name=name).only("unreadable")["message"]
    assert "true ending" in check("Tarifa;Cena", name=name).only("unreadable")["message"]


@pytest.mark.skipif(not CASES.is_dir(), reason="the collected cases are not beside this clone")
@pytest.mark.parametrize(("folder", "passes"), [("over", False), ("ordinary", True)])
def test_the_collected_cases(folder, passes):
    results = {path.name: check_lists(path, *OPTIONS) for path in (CASES / folder).iterdir()}
    assert [
        name for name, lists in results.items() if (lists[0].status == 0) != passes or (passes and lists[0].findings)
    ] == []
