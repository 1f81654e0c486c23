import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect

from tests.support.catalogues import one_tariff
from tests.support.paths import ROOT


@contextmanager
def served(browser, fictional, project=ROOT):
    """Yields the server's process, its address and a page."""
    command = [sys.executable, "-m", "site_builder", "serve", "--port", "0", *fictional.option]
    with (
        subprocess.Popen(command, cwd=project, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server,
        browser.new_context() as context,
    ):
        try:
            addresses = (re.search(r"http://127\.0\.0\.1:\d+/", line) for line in server.stderr)
            yield server, next(filter(None, addresses))[0], context.new_page()
        finally:
            server.terminate()
        assert server.wait() == 0


def test_serve_reloads_on_a_change_and_keeps_the_last_good_site(browser, fictional):
    fictional.decision(tariffs=one_tariff("0.0411"))
    with served(browser, fictional) as (server, address, page):
        page.goto(address + "en/decisions/0001-2020-P/")
        prices, findings = page.locator("main"), page.locator("#preview-findings")
        expect(prices).to_contain_text("0.0411")
        fictional.decision(tariffs=one_tariff("<b>dear"))
        expect(findings).to_contain_text('"<b>dear" is not a number')
        assert any("error bad-value" in line for line in server.stdout)
        page.reload()
        expect(prices).to_contain_text("0.0411")
        fictional.decision(tariffs=one_tariff("0.0422"))
        expect(prices).to_contain_text("0.0422")
        expect(findings).to_have_count(0)
        assert page.goto(address + "no/such/page/").status == 404


def test_search_catches_up_with_an_edit(browser, fictional):
    with served(browser, fictional) as (_, address, page):
        page.goto(address + "en/search/?q=Zubatka")
        fictional.supplier(name="Zubatka, a.s.")
        expect(page.get_by_role("link", name="Zubatka, a.s.")).to_be_visible(timeout=30_000)


def test_edits_to_templates_show_and_a_broken_one_is_located(browser, fictional, tmp_path):
    for name in ("site_builder", "schema", "templates"):
        shutil.copytree(ROOT / name, tmp_path / "project" / name)
    templates = tmp_path / "project/templates"
    layout = (templates / "base.html").read_text(encoding="utf-8")
    with served(browser, fictional, tmp_path / "project") as (_, address, page):
        page.goto(address + "en/")
        for greeting in ("Good morning", "Good night"):
            (templates / "text/en/greeting.yaml").write_text(f"greeting: {greeting}\n")
            if greeting == "Good morning":
                greeted = layout.replace("</body>", '<p id="greeting">{{ "greeting" | t }}</p></body>')
                (templates / "base.html").write_text(greeted, encoding="utf-8")
            expect(page.locator("#greeting")).to_have_text(greeting)
        (templates / "base.html").write_text("\n\n{% if %}")
        expect(page.locator("#preview-findings")).to_contain_text('base.html", line 3')
        expect(page.locator("#greeting")).to_have_text("Good night")
        (templates / "base.html").write_text(layout, encoding="utf-8")
        expect(page.locator("#greeting, #preview-findings")).to_have_count(0)
