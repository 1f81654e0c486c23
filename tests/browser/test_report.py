"""The report to send on."""

import pypdfium2
from axe_playwright_python.sync_playwright import Axe

from tests.support.commands import run
from tests.support.tables import FACTS, HEADER, delimited

NOTE = "<img src=x onerror=alert(1)> príplatok 5 %"


def test_it_shows_findings_first_and_each_margin_and_prints_on_a4(browser, tmp_path):
    (tmp_path / "list.csv").write_bytes(
        delimited([*FACTS, HEADER, ["D1", "1,70", "0,0533"], ["D2", "4,15", "0,04"], [NOTE]])
    )
    ran = run("check", tmp_path / "list.csv", "--format", "html")
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.set_content(ran.out)
    assert (ran.status, requests, page.locator("img, script").count()) == (1, [], 0)
    assert page.locator("h2").first.inner_text() == "Findings"
    assert ["over-maximum" in page.locator("li").first.inner_text(), NOTE in page.locator("li").last.inner_text()] == [
        True,
        True,
    ]
    assert [row.split("\t")[:5] for row in page.locator("tbody tr").all_inner_texts()] == [
        ["D1", "monthly fee", "1.70", "1.76", "0.06 below"],
        ["D1", "energy", "0.0533", "0.0533", "at the maximum"],
        ["D2", "monthly fee", "4.15", "4.15", "at the maximum"],
        ["D2", "energy", "0.04", "0.0396", "0.0004 above"],
    ]
    assert Axe().run(page).violations_count == 0
    assert len(pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))) <= 2
    # Without a question and its answers, it takes one sheet.
    (tmp_path / "list.csv").write_bytes(delimited([*FACTS, HEADER, ["D1", "1,70", "0,0533"], ["D2", "4,15", "0,04"]]))
    page.set_content(run("check", tmp_path / "list.csv", "--format", "html").out)
    (printed,) = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    assert [round(side / 72 * 25.4) for side in printed.get_size()] == [210, 297]
    page.close()
