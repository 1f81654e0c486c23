"""The main journeys in Firefox and WebKit. Every other browser test runs in Chromium."""

import random
import shutil
from pathlib import Path
from urllib.parse import urlencode

import pytest
from selenium.webdriver import WebKitGTK

from tests.browser.list_check import DECISION, own_list
from tests.browser.other_browsers import firefox, webkit
from tests.browser.price_check import FAMILY
from tests.invented.invoice_layouts import PRINTERS, Layout, as_text
from tests.invented.invoices import invent, with_fault
from tests.support.serving import serving
from tests.support.sites import own_files

GAS_2022 = "calculator/#commodity=gas&customers=household&kwh=1000&from=2022-01-01&through=2022-12-31"


@pytest.fixture(scope="module", params=[firefox, webkit], ids=["firefox", "webkit"])
def visitor(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as started:
        yield started


@pytest.fixture
def home(visitor, capped_site):
    with serving(capped_site) as address:
        yield address
        assert visitor.text_of("[role=alert]") == ""
        assert visitor.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_home_leads_to_a_bill(visitor, home):
    visitor.go(home)
    visitor.sees("main", "€")
    visitor.click('main a[href*="calculator/"]')
    visitor.sees("#results", "€")


def test_the_calculator_follows_typing(visitor, home):
    visitor.go(home + GAS_2022)
    # 12 months at 1.50 and each kWh at 0.03, with 20 % of VAT.
    visitor.sees("#outcome", "57,60 €")
    visitor.type("#amount", "2000")
    visitor.sees("#outcome", "93,60 €")
    visitor.click("#results summary")
    visitor.sees("#results details", "78,00")


def test_an_invoice_is_read_from_a_pdf_and_from_text_and_corrected(visitor, invoice_site, tmp_path):
    invoice, _ = with_fault(invent(1), "amount", random.Random(1))
    (tmp_path / "invoice.pdf").write_bytes(PRINTERS["ReportLab"]([Layout(1).blocks(invoice)])[0])
    with serving(invoice_site) as address:
        visitor.go(f"{address}en/check-price/")
        visitor.choose("#pdf", tmp_path / "invoice.pdf")
        visitor.sees("#announcement", "do not confirm each other yet")
        visitor.click(".points button:last-child")
        visitor.sees("#letter", "Complaint about invoice")
        visitor.paste("#invoice", as_text(Layout(1).blocks(invent(1))))
        visitor.sees("#announcement", "The invoice adds up")
        visitor.click("[data-line] button")
        visitor.type("[name$=-amount]", "999")
        visitor.sees("#results", "but the amount is €999.00")
        assert visitor.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_an_old_address_shows_a_price_beside_its_limits(visitor, home):
    visitor.go(f"{home}check-price/#{urlencode(FAMILY)}")
    visitor.type("#rate", "0,1400")
    visitor.sees("#results", "vaša je vyššia")


def test_search_leads_to_a_decision(visitor, home):
    visitor.go(home)
    visitor.type("[name=q]", "0001/2022/P")
    visitor.click(".finder button")
    visitor.click('#results a[href$="decisions/0001-2022-P/"]')
    visitor.sees("h1", "0001/2022/P")


@pytest.mark.parametrize(
    ("damage", "words"),
    [(Path.unlink, "Server neposlal"), (lambda module: module.write_text("export export"), "máme chybu")],
    ids=["missing", "faulty"],
)
def test_a_page_says_why_a_module_failed(visitor, capped_site, tmp_path, damage, words):
    site = shutil.copytree(capped_site, tmp_path / "site")
    damage(own_files(site) / "assets/lib/form.js")
    with serving(site) as address:
        visitor.go(address + GAS_2022)
        visitor.sees("[role=alert]", words)


def test_a_cached_page_whose_files_are_gone_reloads_itself(visitor, capped_site, real_site, tmp_path):
    site = shutil.copytree(real_site, tmp_path / "site")
    with serving(site, max_age=600) as address:
        visitor.go(address + "calculator/")
        visitor.go(address + "help/")
        shutil.rmtree(site)
        shutil.copytree(capped_site, site, copy_function=shutil.copyfile)
        # Its scripts are cached too, but not the prices for businesses.
        visitor.go(address + GAS_2022.replace("household", "small-business").replace("2022", "2026"))
        visitor.sees("#outcome", "€")
        assert own_files(site).name in visitor.evaluate("document.querySelector('[data-build]').dataset.build")
        arrival = visitor.evaluate("performance.getEntriesByType('navigation')[0].type")
        if arrival == "navigate" and isinstance(visitor.driver, WebKitGTK):
            pytest.skip("WebKit fetched the new page at once, so it had nothing to reload")
        assert arrival == "reload"


def test_a_list_is_checked_against_a_decision_on_a_first_and_a_second_visit(visitor, runtime_site, tmp_path):
    files = dict([own_list("0,0412"), DECISION])
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    with serving(runtime_site) as address:
        for language, excess in (("", "o 0,0012 viac"), ("en/", "0.0012 above")):
            visitor.go(f"{address}{language}check-list/")
            visitor.sees("#picker", "PDF")
            visitor.driver.find_element("css selector", "#files").send_keys("\n".join(str(tmp_path / n) for n in files))
            # WebKitGTK takes several times as long as the others to start Python.
            visitor.sees("[data-verdict=over]", excess, seconds=400)
            visitor.sees(".as-read mark", "0")
            visitor.click(".to-confirm button")
            visitor.sees(".to-confirm [aria-pressed=true]", ",")
        assert visitor.text_of("[role=alert]") == ""
