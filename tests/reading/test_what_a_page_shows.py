"""Web pages and Markdown: what a visitor sees or can open is in the sheet, and what is hidden for good is not."""

import base64

import pytest

from tests.imitations.office import printed
from tests.support.seen import NOTE, cells_of, picture, sheets_in, texts_of

ROW = ["D2", "4,15", "0,0396"]
TABLE = f"<table><tr><td>{'<td>'.join(ROW)}</table>"
# Each is held to what Chromium prints.
UNSEEN = {
    "attribute": f"<p hidden>{NOTE}",
    "inline style": f"<div style='color:red; DISPLAY : none'><p>{NOTE}</p></div>",
    "class": f"<style>/**/ .old, .b {{ display: none !important }} p {{ display: block }}</style><p class=old>{NOTE}",
    "descendant": f"<style>#a > ul li[y='14'] {{display:none}}</style><div id=a><ul><li y=14>{NOTE}</ul></div>",
    "visibility": f"<div style='visibility:hidden'><b>{NOTE}</b></div>",
    "row": f"<table><tr style='display:none'><td>D2<td>{NOTE}</table>",
    "comment": f"<!-- {NOTE} -->",
    "template": f"<template><p>{NOTE}</template>",
    "script": f"<script type='application/ld+json'>['{NOTE}']</script>",
    "hidden field": f"<input type=hidden value='{NOTE}'>",
    "rule for nothing": f"<style>.none::after {{ content: '{NOTE}' }}</style>",
}
SEEN = {
    "shown again": f"<style>p {{ display: none }} p.new {{ display: block }}</style><p class=new>{NOTE}",
    "visible within": f"<div style='visibility:hidden'>9,99<b style='visibility:visible'>{NOTE}</b></div>",
    "after a hidden paragraph": f"<p hidden>9,99<div>{NOTE}</div>",
    "after a hidden item": f"<ul><li hidden>9,99<li>{NOTE}</ul>",
    "after a hidden heading": f"<div><h2 hidden></h3>{NOTE}</div>",
    "other selector": f"<style>div > p {{ display: none }}</style><div><section><p>{NOTE}</section></div>",
    "in print": f"<style>p {{ display: none }} @media print {{ p {{ display: block }} }}</style><p>{NOTE}",
    "generated": r"<style>p::after { content: ' 0,003 \20AC/' attr(data-u) }</style><p data-u=kWh>Príplatok",
    "generated on a condition": f"<style>p:last-child:after {{ content: '{NOTE}' }}</style><p>",
    "page margin": f"<style>@page {{ margin: 2cm; @bottom-center {{ content: '{NOTE}' }} }}</style>",
    "field": f"<input size=40 value='{NOTE}'>",
    "menu": f"<nav><a href=/a>Elektrina 2014</a><br><a href=/b>{NOTE}</a></nav>",
    "spaced": "Príplatok <b> </b> <i>\n0,003</i> €/kWh",
    "button": f"<button>{NOTE}</button>",
    "choice": f"<select><option>{NOTE}</select>",
    "drawing": "<svg><text y=20><tspan>Príplatok 0,0</tspan>03 €/kWh</text></svg>",
    "between cells": f"<table><tr>{NOTE}</table>",
    "unknown element": f"<price-note>{NOTE}</price-note>",
}
OPENED = {
    "details": f"<details><summary></summary>{NOTE}</details>",
    "tab": f"<div role=tabpanel hidden>{NOTE}</div>",
    "target": f"<style>#b {{ display: none }} #b:target {{ display: block }}</style><div id=b>{NOTE}</div>",
    "named by a script": f"<div id=b hidden>{NOTE}</div><script>show('b')</script>",
    "after a button": f"<button>Viac</button><div style='display:none'>{NOTE}</div>",
    "on a wide screen": f"<style>@media (max-width: 600px) {{ p {{ display: none }} }}</style><p>{NOTE}",
    "tooltip": f"<span title='{NOTE}'></span>",
}


def sheet_of(folder, html, name="list.html"):
    return sheets_in(folder, name, html)[0]


@pytest.mark.parametrize("name", UNSEEN)
def test_what_is_hidden_is_left_out(tmp_path, name):
    sheet = sheet_of(tmp_path, TABLE + UNSEEN[name])
    assert (texts_of(sheet), sheet.unread) == ([ROW], [])


@pytest.mark.parametrize("name", SEEN | OPENED)
def test_what_shows_or_opens_is_read(tmp_path, name):
    assert texts_of(sheet_of(tmp_path, TABLE + (SEEN | OPENED)[name])) == [ROW, [NOTE]]


def test_chromium_agrees(tmp_path):
    pages = UNSEEN | SEEN
    files = printed([f"<meta charset=utf-8>{TABLE}{html}" for html in pages.values()])
    sheets = {name: sheet_of(tmp_path, file, "printed.pdf") for name, file in zip(pages, files, strict=True)}
    assert [name for name, sheet in sheets.items() if any("0,003" in c.text for c in cells_of(sheet))] == list(SEEN)


def test_a_narrow_screens_labels_stay_out_of_the_cells(tmp_path):
    style = "<style>@media (max-width: 600px) { td::before { content: attr(data-label) } }</style>"
    sheet = sheet_of(tmp_path, style + TABLE.replace("<td>", "<td data-label='Cena (€/kWh)'>"))
    assert [(cell.text, cell.aside) for cell in cells_of(sheet)] == [(text, None) for text in ROW]


HEADED = [["Sadzba", "Platba", "VT", "NT"], ["DD1", "1,50", "", "66,00"], ["DD2", "1,50", "120,00", "78,00"]]
SPACED = "\n".join(f"{code:8}{fee:>7}{high:>10}{low:>10}" for code, fee, high, low in HEADED)


def boxes(row):
    return "".join(f"<span>{text}</span>" for text in row)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("flex.html", "<style>p { display: flex }</style>" + "".join(f"<p>{boxes(row)}" for row in HEADED)),
        ("framework.html", "".join(f"<div class=row>{boxes(row)}</div>" for row in HEADED)),
        (
            "grid.html",
            "<div style='display: grid; grid-template-columns: 6em repeat(3, minmax(0, 1fr))'>"
            + "".join(map(boxes, HEADED)),
        ),
        ("pre.html", f"<pre>{SPACED}</pre>"),
        ("code.md", f"```\n{SPACED.replace('NT', 'NT' + chr(10) + '-----   -----')}\n```"),
        ("spaces.md", SPACED),
    ],
    ids=lambda value: value[:14],
)
def test_a_table_without_its_tags_has_cells(tmp_path, name, content):
    sheet = sheet_of(tmp_path, content, name)
    rows = [[row[column].text if column in row else "" for column in range(1, 5)] for _, row in sheet.rows()]
    assert (rows, sheet.text_rows) == (HEADED, set())


def test_a_stylesheet_beside_the_page_counts(tmp_path):
    (tmp_path / "a.css").write_text(f'.old {{ display: none }} h1:after {{ content: "{NOTE}" }}', encoding="utf-8")
    html = "<link rel=stylesheet href='a.css?v=2'><h1></h1><p class=old>9,99"
    assert texts_of(sheet_of(tmp_path, html)) == [[NOTE]]


def inline(name):
    return f"data:image/png;base64,{base64.b64encode(picture(name)[0]).decode()}"


@pytest.mark.parametrize(
    ("html", "unread"),
    [
        (f"<img src='{inline('table')}'>", 1),
        (f"<img src='{inline('logo')}' width=200>", 0),
        (f"<img src='{inline('soft photograph')}'>", 0),
        (f"<div style='background: url({inline('table')})'></div>", 1),
        ("<img src=beside.png>", 1),
        ("<img src=soft.png>", 0),
        ("<img src=ceny.png>", 1),
        ("<img src=img/logo.svg>", 0),
        ("<img src=a.png style='height: 2em'>", 0),
        ("<img src=logo.png width=600 height=300>", 1),
        ("<canvas></canvas>", 1),
        ("<iframe src=ceny.html></iframe>", 1),
        ("<iframe src=a.html width=0 height=0></iframe>", 0),
        ("<object data=ceny.pdf></object>", 1),
        ("<script>price.textContent = '0,045 €/kWh'</script>", 1),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_picture_is_unread_if_it_could_hold_prices(tmp_path, html, unread):
    (tmp_path / "beside.png").write_bytes(picture("table")[0])
    (tmp_path / "soft.png").write_bytes(picture("soft photograph")[0])
    sheet = sheet_of(tmp_path, f"{TABLE}\n{html}")
    assert ([each.place.line for each in sheet.unread], len(sheet.pictures)) == ([2] * unread, 1 - unread)


def test_no_file_outside_the_pages_folder_is_read(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "a.css").write_text("p { display: none }", encoding="utf-8")
    links = "".join(f"<link rel=stylesheet href='{name}'>" for name in ("../a.css", tmp_path / "a.css", "%00"))
    assert texts_of(sheet_of(tmp_path / "site", f"{links}<p>{NOTE}")) == [[NOTE]]


def test_markdown(tmp_path):
    text = f"""Ceny[^a] ![][l]

<!--
| D2 | 9,99 |
-->
[//]: # (8,88 €)
<div hidden>

7,77 €

</div>

```
<!-- 0,05 €
```
![Ceny](ceny.png)

[^a]: {NOTE}
[l]: logo.png
"""
    sheet = sheet_of(tmp_path, text, "list.md")
    read = [(cell.text, cell.marks, cell.place.line) for cell in cells_of(sheet)]
    assert read == [("Ceny", ("¹",), 1), ("<!-- 0,05 €", (), 14), (NOTE, ("¹",), 18)]
    assert ([each.place.line for each in sheet.unread], len(sheet.pictures)) == ([16], 1)
