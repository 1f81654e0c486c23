"""DOCX and ODT: all that a person sees is in the sheet, once, at a place that they can find, and nothing else is."""

import base64

import pytest

from tests.imitations.office import exported
from tests.support.commands import run as command
from tests.support.seen import NOTE, PICTURES, cells_of, picture, places_of, sheets_in, texts_of
from tests.support.tables import FACTS, HEADER, WRITERS, xlsx
from tests.support.word import cell, docx, drawing, flat_odt, odt, paragraph, run, table, zipped

BOX = f"<w:txbxContent>{paragraph(NOTE)}</w:txbxContent>"
OLD_BOX = f"<w:pict><v:shape><v:textbox>{BOX}</v:textbox></v:shape></w:pict>"
NEW_BOX = drawing(f"<wps:wsp><wps:txbx>{BOX}</wps:txbx></wps:wsp>")
BOTH = "<mc:AlternateContent><mc:Choice>{}</mc:Choice><mc:Fallback>{}</mc:Fallback></mc:AlternateContent>"
WHITE = '<w:color w:val="FFFFFF"/>'
BLIP = '<a:blip r:embed="image"/>'


def field(*steps):
    """Text is a part of the instruction."""
    step, instruction = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>', "<w:r><w:instrText>{}</w:instrText></w:r>"
    kinds = {"begin": step, "separate": step, "end": step}
    return "".join(each if each.startswith("<") else kinds.get(each, instruction).format(each) for each in steps)


def margin(kind, which="default", more=""):
    reference = f'<w:sectPr><w:{kind}Reference w:type="{which}" r:id="{kind}"/>{more}</w:sectPr>'
    return docx(reference, **{kind: paragraph(NOTE)})


def listed(label):
    level = f'<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="{label}"/></w:lvl>'
    kind = f'<w:abstractNum w:abstractNumId="7">{level}</w:abstractNum>'
    return kind + '<w:num w:numId="1"><w:abstractNumId w:val="7"/></w:num>'


SEEN = {
    "cut in pieces": (docx(paragraph("Príplatok 0", ",0", "03 €/kWh")), "paragraph 1"),
    "over a line break": (docx(paragraph("Príplatok", "<w:r><w:br/></w:r>", "0,003 €/kWh")), "paragraph 1"),
    "text box": (docx(paragraph(BOTH.format(NEW_BOX, f"<w:r>{OLD_BOX}</w:r>"))), "text box 1"),
    "old text box": (docx(paragraph(f"<w:r>{OLD_BOX}</w:r>")), "text box 1"),
    "WordArt": (docx(paragraph(f'<w:pict><v:shape><v:textpath string="{NOTE}"/></v:shape></w:pict>')), "text box 1"),
    "SmartArt": (
        docx(
            paragraph(drawing('<a:relIds r:dm="diagramData"/>')), diagramData=f"<a:p><a:r><a:t>{NOTE}</a:t></a:r></a:p>"
        ),
        "text box 1",
    ),
    "header": (margin("header"), "page header"),
    "first page's footer": (margin("footer", "first", "<w:titlePg/>"), "page footer"),
    "content control": (
        docx(f"<w:sdt><w:sdtPr/><w:sdtContent>{paragraph(NOTE)}</w:sdtContent></w:sdt>"),
        "paragraph 1",
    ),
    "unknown element": (docx(paragraph(f"<w:novelty>{run(NOTE)}</w:novelty>")), "paragraph 1"),
    "insertion": (docx(paragraph(f"<w:ins>{run(NOTE)}</w:ins>")), "paragraph 1"),
    "field": (docx(paragraph(field("begin", "IF", run("9,99"), "separate", run(NOTE), "end"))), "paragraph 1"),
    "field left open": (docx(paragraph(field("begin", "PAGE")) + paragraph(NOTE)), "paragraph 1"),
    "button": (docx(paragraph(field("begin", f"MACROBUTTON None {NOTE}", "end"))), "paragraph 1"),
    "white on a colour": (docx(paragraph(run(NOTE, WHITE), settings='<w:shd w:fill="000080"/>')), "paragraph 1"),
    "shown again": (docx(paragraph(run(NOTE, '<w:vanish w:val="0"/>'))), "paragraph 1"),
    "box of one cell": (docx(table([NOTE])), "paragraph 1"),
}
UNSEEN = {
    "hidden": docx(paragraph(run(NOTE, "<w:vanish/>"))),
    "hidden by a style": docx(
        paragraph(NOTE, settings='<w:pStyle w:val="b"/>'),
        styles='<w:style w:styleId="a"><w:rPr><w:vanish/></w:rPr></w:style>'
        '<w:style w:styleId="b"><w:basedOn w:val="a"/></w:style>',
    ),
    "white": docx(paragraph(run(NOTE, WHITE))),
    "moved away": docx(paragraph(f"<w:moveFrom>{run(NOTE)}</w:moveFrom>")),
    "deleted row": docx(table(["D2", "9,99"]).replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>")),
    "header that is off": margin("header", "even"),
    "footnote of nothing": docx("", footnotes=f'<w:footnote w:id="2">{paragraph(NOTE)}</w:footnote>'),
    "hidden shape": docx(paragraph(NEW_BOX.replace('name="a"', 'hidden="1"'))),
    "hidden section": odt(f'<text:section text:display="none"><text:p>{NOTE}</text:p></text:section>'),
}


@pytest.mark.parametrize("name", SEEN)
def test_what_word_shows_is_read_once(tmp_path, name):
    content, place = SEEN[name]
    (sheet,) = sheets_in(tmp_path, "list.docx", content)
    assert (texts_of(sheet), places_of(sheet), sheet.text_rows) == ([[NOTE]], {NOTE: place}, {1})


@pytest.mark.parametrize("name", UNSEEN)
def test_what_is_not_shown_is_left_out(tmp_path, name):
    (sheet,) = sheets_in(tmp_path, "list.docx", UNSEEN[name])
    assert (texts_of(sheet), sheet.unread) == ([], [])


def test_lines_set_with_tabs_are_a_table(tmp_path):
    lines = ["1.\tCeny", "\tPlatba\t\tCena", "D1\t\t1,76\t\t\t0,0533", "D2\t\t0,0396", "Kontakt", "Tel.:\t0800 123"]
    (sheet,) = sheets_in(tmp_path, "list.docx", docx("".join(map(paragraph, lines))))
    table_rows = [{column: cell.text for column, cell in row.items()} for _, row in sheet.rows()][1:4]
    assert table_rows == [{2: "Platba", 3: "Cena"}, {1: "D1", 2: "1,76", 3: "0,0533"}, {1: "D2", 3: "0,0396"}]
    assert (sheet.table_starts, sheet.text_rows, texts_of(sheet)[0]) == ({2}, {1, 5, 6}, ["1. Ceny"])


def test_a_list_may_number_the_tariffs(tmp_path):
    item = paragraph("plyn", settings='<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>')
    (sheet,) = sheets_in(tmp_path, "list.docx", docx(item * 2, numbering=listed("Tarifa D%1")))
    assert texts_of(sheet) == [["Tarifa D1 plyn"], ["Tarifa D2 plyn"]]


def test_a_table_within_a_table_keeps_its_cells(tmp_path):
    inner = table(HEADER, ["D2", "4,15", "0,0396"])
    (sheet,) = sheets_in(tmp_path, "list.docx", docx(table(["Plyn", cell(inner + paragraph(NOTE))])))
    assert texts_of(sheet) == [["Plyn"], HEADER, ["D2", "4,15", "0,0396"], [NOTE]]
    assert places_of(sheet)["0,0396"] == "table 2, row 2, column 3"


@pytest.mark.parametrize("form", ["PNG", "JPEG"])
@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_is_unread_if_it_could_hold_prices(tmp_path, name, form):
    file, *size = picture(name, form)
    (sheet,) = sheets_in(tmp_path, "list.docx", docx(paragraph("Ceny", drawing(BLIP, *size)), image=file))
    assert (len(sheet.unread), len(sheet.pictures)) == ((1, 0) if PICTURES[name][2] else (0, 1))


@pytest.mark.parametrize("mode", ["1", "L", "LA", "P", "RGB"])
def test_every_kind_of_png_is_looked_at(tmp_path, mode):
    def unread(name):
        file, *size = picture(name, mode=mode)
        return len(sheets_in(tmp_path, "a.docx", docx(paragraph("Ceny", drawing(BLIP, *size)), image=file))[0].unread)

    assert (unread("table"), mode == "1" or unread("stripe") == 0) == (1, True)


@pytest.mark.parametrize(("name", "unread"), [("logo", 0), ("table", 1), ("line", 1)])
def test_a_strip_at_the_head_is_a_letterhead_unless_it_is_a_table_or_plain_text(tmp_path, name, unread):
    content = docx(paragraph(drawing(BLIP, 480, 70)) + paragraph("Ceny"), image=picture(name)[0])
    assert len(sheets_in(tmp_path, "list.docx", content)[0].unread) == unread


@pytest.mark.parametrize(
    "content",
    [
        docx(paragraph(drawing('<a:chart r:id="chart"/>')), chart="<a:v>0.05</a:v>"),
        docx('<w:altChunk r:id="aFChunk"/>', aFChunk=b"<p>0,05</p>"),
        docx(paragraph("Ceny", drawing(BLIP)), image=picture("table")[0][:200]),
        docx(
            paragraph(
                '<w:object><v:shape style="width:300pt;height:60pt"><v:imagedata r:id="image"/></v:shape>'
                '<o:OLEObject r:id="package"/></w:object>'
            ),
            image=b"a metafile",
            package=xlsx([HEADER]),
        ),
    ],
    ids=["chart", "inserted file", "damaged picture", "workbook"],
)
def test_what_cannot_be_read_is_unread(tmp_path, content):
    (unread,) = sheets_in(tmp_path, "list.docx", content)[0].unread
    assert (unread.kind, str(unread.place)) == ("picture", "picture 1")


def frame(name):
    file, width, height = picture(name)
    image = f"<draw:image><office:binary-data>{base64.b64encode(file).decode()}</office:binary-data></draw:image>"
    return f'<draw:frame text:anchor-type="as-char" svg:width="{width}pt" svg:height="{height}pt">{image}</draw:frame>'


def text_style(name, properties):
    return f'<style:style style:name="{name}" style:family="text"><style:text-properties {properties}/></style:style>'


WRITTEN = flat_odt(f"""
<office:automatic-styles>
{text_style("hidden", 'text:display="none"')}{text_style("struck", 'style:text-line-through-style="solid"')}
<text:list-style style:name="L">
<text:list-level-style-number text:level="1" style:num-format="a" style:num-suffix=")"/></text:list-style>
</office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="p">
<style:header><text:p>Hore{frame("logo")}</text:p></style:header><style:footer><text:p>Dole</text:p></style:footer>
</style:master-page></office:master-styles>
<office:body><office:text>
<text:tracked-changes><text:changed-region text:id="c"><text:deletion><office:change-info><dc:creator>A</dc:creator>
<dc:date>2015-01-01T00:00:00</dc:date></office:change-info><text:p>9,99</text:p></text:deletion></text:changed-region>
</text:tracked-changes>
<text:p>Ceny<text:change text:change-id="c"/><text:span text:style-name="hidden">8,88</text:span></text:p>
<table:table><table:table-column table:number-columns-repeated="3"/>
<table:table-row><table:table-cell table:number-rows-spanned="2"><text:p>D2</text:p></table:table-cell>
<table:table-cell><text:p>VT</text:p></table:table-cell>
<table:table-cell><text:p>0,0396<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation>
<text:note-body><text:p>{NOTE}</text:p></text:note-body></text:note></text:p></table:table-cell></table:table-row>
<table:table-row><table:covered-table-cell/>
<table:table-cell><text:p>NT<office:annotation><dc:creator>A</dc:creator><text:p>v noci</text:p></office:annotation>
</text:p></table:table-cell>
<table:table-cell><text:p><text:span text:style-name="struck">0,03</text:span></text:p></table:table-cell>
</table:table-row></table:table>
<text:list text:style-name="L"><text:list-item><text:p>Prvý</text:p></text:list-item>
<text:list-item><text:p>Druhý</text:p></text:list-item></text:list>
<text:p><draw:frame text:anchor-type="paragraph" svg:width="5cm"><draw:text-box fo:min-height="1cm">
<text:p>V rámiku</text:p></draw:text-box></draw:frame>{frame("table")}</text:p>
</office:text></office:body>""")


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_a_document_that_libreoffice_saved(tmp_path, suffix):
    (sheet,) = sheets_in(tmp_path, f"list.{suffix}", *exported([WRITTEN], "fodt", suffix))
    cells = {cell.text: cell for cell in cells_of(sheet)}
    assert texts_of(sheet) == [
        *(["Hore"], ["Ceny"], ["D2", "VT", "0,0396"], ["D2", "NT", "0,03"]),
        *(["a) Prvý"], ["b) Druhý"], ["V rámiku"], [NOTE], ["Dole"]),
    ]
    assert (cells["0,0396"].marks, cells[NOTE].marks, str(cells[NOTE].place)) == (("¹",), ("¹",), "footnote 1")
    assert (cells["NT"].aside, "struck" in cells["0,03"].problem) == ("v noci", True)
    assert ([str(each.place) for each in sheet.unread], len(sheet.pictures)) == (["picture 1"], 1)


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_a_price_over_its_maximum_is_found_by_its_table(check, tmp_path, suffix):
    content = WRITERS[suffix]([*FACTS, ["Ceny"], HEADER, ["D2", "4,15", "0,0397"]])
    assert check(content, name=f"list.{suffix}").only("over-maximum")["cell"] == "table 2, row 2, column 3"


def test_a_folder_names_its_documents_as_not_read(tmp_path):
    for suffix in ("docx", "csv"):
        (tmp_path / f"list.{suffix}").write_bytes(WRITERS[suffix]([*FACTS, HEADER, ["D2", "4,15", "0,0396"]]))
    out = command("check", tmp_path).out
    assert ("list.docx" in out, "Checked 1 file" in out) == (True, True)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("old.doc", b"\xd0\xcf\x11\xe0", "save this one as DOCX or PDF"),
        ("old.rtf", b"{\\rtf1 a}", "save this one as DOCX or PDF"),
        ("locked.docx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("locked.odt", zipped({"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        ("text.docx", b"Tarifa", "true ending"),
        ("workbook.docx", xlsx([HEADER]), "no text document"),
        ("cut.docx", docx("")[:90], "damaged"),
        ("deep.docx", docx("<w:ins>" * 5000 + "</w:ins>" * 5000), "damaged"),
        ("entities.odt", zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "entities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_document_that_cannot_be_read_says_why(check, name, content, words):
    assert words in check(content, name=name).only("unreadable")["message"]
