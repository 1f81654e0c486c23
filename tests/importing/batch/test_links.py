import subprocess
import sys

import pytest

from site_builder._internal.base import limits
from site_builder._internal.importing.web.links import links_in
from tests.support.batches import SECOND_ICO, amendment, decision, filed
from tests.support.documents import as_pdf, price_list
from tests.support.web import page, redirect, reply

BASE = "http://register.example/list/"
OFFICIAL = f"/CISRES/Agenda.nsf/0/{'C1' * 16}/$FILE/0903_2024_P.pdf"


@pytest.mark.parametrize(
    ("html", "number"),
    [
        ('<a href="/a/$FILE/0013_2019_E.pdf">Zmena rozhodnutia 0001/2019/E</a>', "0013/2019/E"),
        ("<A HREF=get?name=0013%2F2019%2FE&amp;x=1>here", "0013/2019/E"),
        ("<a href='rozhodnutie-0013-2019-e-sk.pdf'>here</a>", "0013/2019/E"),
        ('<a href="a"><b>Rozhodnutie č. 13&nbsp;/ 2019 /</b> E</a>', "0013/2019/E"),
        ('<a href="a" title="0013/2019/E"><img src="i.png"></a>', "0013/2019/E"),
        ('<a href="a"><div><h3>0013/2019/E</h3><p>Cena plynu</p></div></a>', "0013/2019/E"),
        (
            '<p>Platilo 0001/2018/E. Rozhodnutie č. 0013/2019/E je <a href="a">tu</a>. Predtým 0002/2017/E',
            "0013/2019/E",
        ),
        ('<table><tr><td>0001/2018/E<tr><td><p>0013/2019/E</p><td><a href="a">text</a></table>', "0013/2019/E"),
        ('<iframe src="0013_2019_E.pdf"></iframe>', "0013/2019/E"),
        ('<a href="0013_2019_E-OP.pdf">here</a>', "0013/2019/E-OP"),
        ('<a href="a">0013/2019/P‑OZ</a>', "0013/2019/P-OZ"),
        ('<a href="a">Rozhodnutie 0013/2019/E, ktorým sa mení 0001/2018/E</a>', "0013/2019/E"),
        ('<a href="cena_0013_2019_E.pdf">Zmena rozhodnutia 0001/2018/E</a>', "0013/2019/E"),
        ('<tr><td>0013/2019/E<td><a href="/firma">Čistá žiara</a><td><a href="a">PDF</a>', "0013/2019/E"),
        ("<item><title>0013/2019/E</title><link>http://register.example/a</link></item>", "0013/2019/E"),
        ("""<button onclick="window.open('0013_2019_E.pdf')">""", "0013/2019/E"),
        ('<select><option value="a.pdf">0013/2019/E<option>0001/2018/E</select>', "0013/2019/E"),
        ('<a href="a">0013/2019/E – zmena</a>', None),
        ('<a href="a">Zmena rozhodnutia 0013/2019/E</a>', None),
        ('<li>Zmena: <a href="a">0013/2019/E</a>', None),
        ('<a href="zmena_0013_2019_E.pdf">here</a>', None),
        ('<p>0013/2019/E a 0014/2019/E: <a href="a">tu</a>', None),
        ('<a href="priloha.PDF?v=2">here</a>', None),
        ('<a href="download.php?id=7">here</a>', None),
        ('<a href="?id=7">Stiahnuť</a>', None),
    ],
)
def test_a_link_is_found_and_named_only_where_the_number_is_surely_its_own(html, number):
    (link,) = links_in(html, BASE)
    assert (link.number or None) == number


def test_two_links_in_one_sentence_do_not_share_its_number():
    links = links_in('<p>0013/2019/E: <a href="a">text</a>, <a href="b">novší text</a>', BASE)
    assert [link.number for link in links] == ["", ""]


def test_other_links_are_passed_over():
    html = """<a href="/kontakt">Kontakt</a> <a href="#top">PDF</a> <a href="mailto:a@b.example">pdf</a> <a>PDF</a>
    <a href="javascript:open('a.pdf')">PDF</a> <a href="file:///a.pdf">PDF</a> <a href="http://[">PDF</a>
    <a href="pdf.png">logo</a> <!-- <a href="old.pdf"> --> <script>x = '<a href="b.pdf">'</script> <![broken"""
    assert list(links_in(html, BASE)) == []


def test_an_address_is_made_whole_and_given_once():
    html = '<base href="/files/"><a href=" cenové 1.pdf#page=2 ">a</a> <a href="cenov%C3%A9%201.pdf">b</a>'
    assert [link.url for link in links_in(html, BASE)] == ["http://register.example/files/cenov%C3%A9%201.pdf"]


def test_a_page_fills_the_catalogue_and_a_second_run_fetches_no_decision(bulk, fictional, site):
    site.routes = {
        "/": page(f"""<ul><li><a href="/get?id=2">Zmena rozhodnutia 0903/2024/P</a><li><a href="{OFFICIAL}">2024</a>
            <li><a href="detail">0950/2024/P</a><li><a href="0007_2024_P-OP.pdf">Podmienky</a>
            <li><a href="/kontakt">Kontakt</a></ul>"""),
        OFFICIAL: as_pdf(decision()),
        "/get?id=2": redirect("/signed?token=1"),
        "/signed?token=1": reply(as_pdf(amendment(901, 903)), Content_Type="text/html"),
        "/detail": page('<a href="/">Späť na rozhodnutia</a><p><a href="text.pdf">Text</a>'),
        "/text.pdf": as_pdf(decision(950, ico=SECOND_ICO, name="Druhá")),
    }
    first = bulk("--write", "--links", site.url())
    assert "3 written, 0 already held" in first.out
    assert "Set aside" in next(line for line in first.out.splitlines() if "0007/2024/P-OP" in line)
    assert {name: data["source"]["url"] for name, data in filed(fictional).items()} == {
        "0901-2024-P": site.url("/get?id=2"),
        "0903-2024-P": site.url(OFFICIAL),
        "0950-2024-P": site.url("/text.pdf"),
    }
    assert {"/kontakt", "/0007_2024_P-OP.pdf"}.isdisjoint(site.fetched)
    site.requests.clear()
    second = bulk("--write", "--links", site.url())
    assert (second.status, "0 written, 3 already held" in second.out, site.fetched) == (0, True, ["/"])


def test_an_amendment_is_not_taken_for_the_held_decision_that_its_link_names(bulk, fictional, inbox, site):
    bulk("--write", inbox({"a.txt": decision()}))
    site.routes = {"/": page('<a href="b">Zmena rozhodnutia 0903/2024/P</a>'), "/b": amendment(910, 903)}
    bulk("--write", "--links", site.url())
    assert list(filed(fictional)) == ["0903-2024-P", "0910-2024-P"]


def test_a_new_number_at_a_known_address_is_fetched(bulk, fictional, site):
    for year in (2024, 2025):
        site.routes = {"/": page(f'<a href="current">0903/{year}/P</a>'), "/current": decision(year=year)}
        bulk("--write", "--links", site.url())
    assert list(filed(fictional)) == ["0903-2024-P", "0903-2025-P"]


def test_bad_links_stop_nothing(bulk, fictional, site):
    names = ("gone", "busy", "half", "login", "list", "good")
    tariffs = {"M1": {"name": "Mini", "monthly_fee": "1.00", "energy": "0.0400"}}
    tariffs["M1"]["with_vat"] = {"monthly_fee": "1.20", "energy": "0.0480"}
    site.routes = {
        "/": page("".join(f'<a href="{name}.pdf">here</a>' for name in names)),
        "/busy.pdf": reply(status=500),
        "/half.pdf": reply(as_pdf(decision(904))[:900], Content_Length=None),
        "/login.pdf": page("Prihláste sa"),
        "/list.pdf": as_pdf(price_list(tariffs)),
        "/good.pdf": decision(),
    }
    ran = bulk("--write", "--links", site.url("/missing"), site.url())
    assert (ran.status, list(filed(fictional))) == (1, ["0903-2024-P"])
    assert ran.out.endswith("1 written, 0 already held, 0 marked, 6 refused (1 of them set aside).\n")


def test_a_page_in_windows_1250_is_read(bulk, site):
    site.routes = {"/": reply('<html><a href="č.pdf">tu</a>'.encode("cp1250")), "/%C4%8D.pdf": decision()}
    assert "1 drafted" in bulk("--links", site.url()).err


def test_the_limit_on_links_falls_on_the_oldest_and_is_said(bulk, monkeypatch, site):
    monkeypatch.setattr(limits, "WEB_LINKS", 1)
    site.routes = {"/": page("".join(f'<a href="0903_{year}_P.pdf">here</a>' for year in (2023, 2025, 2024)))}
    assert "limit of 1 links to fetch; 2 were left" in bulk("--links", site.url()).err
    assert site.fetched == ["/", "/0903_2025_P.pdf"]


def test_a_page_that_takes_too_long_to_read_is_refused(bulk, monkeypatch, site):
    monkeypatch.setattr(limits, "WEB_PAGE_SECONDS", 0)
    site.routes = {"/": page('<a href="a">here</a>' * 100_000)}
    assert "limit of 0 s to read a page's links" in bulk("--links", site.url()).err


def test_a_page_with_no_link_says_so_and_one_that_is_gone_fails(bulk, site):
    site.routes = {"/": page("<script>list()</script>")}
    assert "no link to a decision was found" in bulk("--links", site.url()).err
    assert bulk("--links", site.url("/gone")).status == 2


def test_with_no_address_the_watched_pages_are_read(bulk, fictional, site):
    empty = bulk("--links")
    assert (empty.status, "watch" in empty.err) == (2, True)
    fictional.write("catalogue.yaml", f"format: 2\ntitle: Ceny\nwatch: [{site.url()}]\n")
    site.routes = {"/": page('<a href="a.pdf">here</a>'), "/a.pdf": decision()}
    assert (bulk("--write", "--links").status, list(filed(fictional))) == (0, ["0903-2024-P"])


def test_one_address_is_imported_like_one_file(bulk, site):
    site.routes = {"/a": decision()}
    ran = bulk(site.url("/a"))
    assert (ran.status, f'url: "{site.url("/a")}"' in ran.out) == (0, True)
    for address in (site.url("/gone"), "ftp://127.0.0.1/a", site.url("/a").replace("//", "//me:secret@")):
        ran = bulk(address)
        assert (ran.status, "secret" in ran.err) == (2, False)


def test_local_files_load_no_code_for_the_network(fictional, inbox):
    program = "import sys; from site_builder.cli import main; main(sys.argv[1:]); sys.exit('urllib3' in sys.modules)"
    command = [sys.executable, "-c", program, "import", inbox({"a.txt": decision()}), *fictional.option]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (ran.returncode, "1 drafted" in ran.stderr) == (0, True)


@pytest.mark.parametrize(
    "html", ["Presunuté", '<a href="0007_2024_P-OP.pdf">Podmienky</a>', '<a href="/download">Na stiahnutie</a>']
)
def test_a_page_that_leads_to_no_decision_is_refused_beside_those_that_do(bulk, site, html):
    listing = page(f'<p>{html}<p><a href="a.pdf">here</a>')
    site.routes = {"/": listing, "/twin": listing, "/moved": page(html), "/download": page(""), "/a.pdf": decision()}
    for _ in ("new", "held"):
        ran = bulk("--write", "--links", site.url(), site.url("/twin"), site.url("/moved"))
        (refused,) = (line for line in ran.out.splitlines() if line.startswith("Refused"))
        assert (ran.status, refused.startswith(f"Refused: {site.url('/moved')}: no link to a decision")) == (1, True)
