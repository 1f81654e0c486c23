"""The invoice check as a visitor goes through it: in, corrected, and on to the calculator."""

import gzip
import io
import random
import re
from urllib.parse import unquote_plus

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from reportlab.pdfgen.canvas import Canvas

from tests.browser.price_check import gas_invoice
from tests.browser.test_accessibility import WCAG_22_AA, tab_to
from tests.invented.invoice_layouts import CUSTOMER, PRINTERS, Layout, as_text
from tests.invented.invoices import SUPPLIER, invent, with_fault
from tests.support.catalogues import ICO

# Its fee of 1.50 is above the invented maximum of 1.20. All else is within.
GAS_2024 = gas_invoice(SUPPLIER, "D2", "1.1.2024 – 31.12.2024", "0,0300")


def text_of(seed, fault=None):
    invoice = with_fault(invent(seed), fault, random.Random(seed))[0] if fault else invent(seed)
    return as_text(Layout(seed).blocks(invoice))


def blank_pdf(**options):
    content = io.BytesIO()
    canvas = Canvas(content, **options)
    canvas.rect(50, 50, 400, 700, fill=1)
    canvas.save()
    return content.getvalue()


def test_it_opens_with_no_verdict_and_fetches_no_prices(price_check, real_site):
    page = price_check(real_site, language="").page
    expect(page.get_by_text("Čo sa dozviete")).to_be_visible()
    expect(page.locator("[data-verdict]")).to_have_count(0)
    expect(page.get_by_text("Otváranie PDF je na tejto kópii stránky vypnuté")).to_be_visible()
    assert [each.url for each in page.requests() if each.url.endswith(".json")] == []


def test_a_bill_is_typed_on_a_phone_and_confirmed(price_check, invoice_site):
    check = price_check(invoice_site, {"commodity": "gas", "customers": "household", "supplier": ICO})
    page = check.page
    check.press("Type its lines instead")
    expect(page.locator("#supplier")).to_be_focused()
    expect(page.locator("#supplier")).to_have_value(ICO)
    page.fill("#from", "2024-01-01")
    page.fill("#through", "2024-12-31")
    lines = [("12", "1,20", "14,40"), ("10 000", "0,036", "360"), (None, "4,76", "57,12"), (None, "0,095", "95")]
    for number, figures in enumerate(lines):
        if number:
            check.press("Add a line")
        expect(page.locator("#lines tbody")).to_have_count(number + 1)
        editor = page.locator("#lines tbody").last
        # The quantity of an earlier line of the same unit is filled in already.
        for label, figure in zip(("Quantity", "Unit price", "Amount"), figures, strict=True):
            if figure:
                editor.get_by_label(label).fill(figure)
    expect(check.results).to_contain_text("10,000 kWh × 0.095 €/kWh is €950.00, but the amount is €95.00")
    check.press("Correct the line")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("0,0095")
    check.press("Correct the totals")
    page.keyboard.type("631,82")  # 526.52 × 1.2
    check.press("Choose my tariff")
    page.locator("select:focus").select_option("D2")
    check.says("within")
    page.reload()
    check.says("within")
    assert [kind for kind, _, _ in check.shown()["lines"]] == [
        "supply-fee",
        "supply-energy",
        "network-fee",
        "distribution",
    ]


def test_a_missed_line_is_pointed_at_and_added_and_a_kind_is_corrected(price_check, invoice_site):
    check = price_check(invoice_site).paste(re.sub("Preprava.*\n", "", GAS_2024))
    expect(check.results).to_contain_text("They differ by €28.00")
    check.results.get_by_role("button", name="Add a line").click()
    added = check.page.locator("#lines tbody").last
    expect(added.get_by_label("What it is for")).to_be_focused()
    added.get_by_label("Unit price").fill("0,0028")
    added.get_by_label("Amount").fill("28")
    check.says("over")
    check.press("Show the line")
    check.page.locator("select:focus").select_option("other")
    check.says("unverified")
    expect(check.page.locator("[data-line]").first).to_have_attribute("data-line", "other")
    check.press("Edit: Dodávka FMS")
    expect(check.page.locator("[data-line]").first.get_by_label("Quantity")).to_be_hidden()
    check.press("Remove this line")
    expect(check.results).to_contain_text("They differ by €28.00")
    check.page.click("#preview")
    expect(check.page.locator("#outcome")).to_be_focused()
    check.paste("")
    expect(check.page.locator("[data-verdict], [data-line]:visible")).to_have_count(0)


def test_the_visitors_word_holds_only_for_the_figures_that_it_was_given_for(price_check, invoice_site):
    check = price_check(invoice_site).paste(text_of(1, "amount"))
    check.press("It is printed so")
    expect(check.letter).to_be_visible()
    check.press("Show the line")
    check.page.locator("[data-status=faulty]").get_by_label("Amount").fill("900")
    check.says("incomplete")
    expect(check.letter).to_have_count(0)


def test_from_a_unit_price_to_the_whole_invoice(price_check, invoice_site):
    check = price_check(invoice_site)
    check.press("I have only a unit price")
    check.page.locator("#supplier:focus").select_option(ICO)
    check.page.select_option("#tariff", "DD2")
    check.page.fill("#rate", "0,11")
    expect(check.results).to_contain_text(re.compile("Approved maximum: 0.1072.€/kWh.*yours is higher"))
    check.press("Paste my invoice")
    check.page.keyboard.insert_text(GAS_2024)
    check.says("over")


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ((blank_pdf(),), "a photograph or a scan"),
        ((b"\xff\xd8\xff", "foto.jpg", "image/jpeg"), "a photograph or a scan"),
        ((blank_pdf(encrypt="heslo"),), "has a password"),
        ((b"%PDF-1.7 and no more",), "not a PDF that we can open"),
    ],
    ids=["scan", "photograph", "locked", "damaged"],
)
def test_a_file_that_cannot_be_read_gets_a_plain_word_and_the_form(price_check, invoice_site, file, words):
    check = price_check(invoice_site).paste(GAS_2024).open(*file)
    expect(check.page.locator("#intake-note")).to_contain_text(words)
    expect(check.page.get_by_label("Quantity")).to_be_visible()
    assert check.shown() == {"verdict": "incomplete", "lines": [], "hasLetter": False}


def test_text_that_is_no_invoice_is_said_to_be_none(price_check, known_site):
    check = price_check(known_site)
    for text in ("Dobrý deň", "<img src=x onerror=alert(1)> 12,50", "1,00 " * 20_000, "0 0,00\n" * 9000):
        expect(check.paste(text).page.locator("#intake-note")).to_contain_text("We found no lines")
    check.open(blank_pdf())
    expect(check.page.locator("#intake-note")).to_contain_text("Opening PDFs is off")


def test_nothing_of_the_customer_is_kept_or_sent(price_check, invoice_site):
    check = price_check(invoice_site).open(PRINTERS["ReportLab"]([Layout(1).blocks(invent(1))])[0])
    check.press("Edit")
    check.page.get_by_label("Quantity").fill(CUSTOMER[0])
    check.says("incomplete")
    stored = check.page.evaluate("JSON.stringify([{...localStorage}, {...sessionStorage}, history.state])")
    kept = unquote_plus(" ".join([check.page.url, check.page.content(), *(each.url for each in check.page.requests())]))
    assert stored == "[{},{},null]"
    assert [each for each in (*CUSTOMER, CUSTOMER[2].replace(" ", ""), "Vymyslen") if each in kept] == []
    assert {each.method for each in check.page.requests()} == {"GET"}


def test_one_click_gives_the_same_bill_in_the_calculator(price_check, invoice_site):
    check = price_check(invoice_site)
    seeds = [seed for seed in range(30) if len(invent(seed).tariffs) == 1 and not invent(seed).extras]
    for seed in [seed for seed in seeds if not Layout(seed).is_gross][:10]:
        check.page.goto("en/check-price/")
        expect(check.page.locator("#intake")).to_be_visible()
        check.paste(text_of(seed)).page.get_by_role("link", name="Open it in the calculator").click()
        expect(check.page.locator(".answer h2")).to_contain_text("Whole bill")
        expect(check.page.locator(".answer .who")).to_contain_text("Your own prices")
        expect(check.page.locator(".settlement strong")).to_be_visible()
        shown = int(re.sub(r"\D", "", check.page.locator(".answer .total").inner_text()))
        # The calculator joins stretches with equal prices, and so rounds fewer lines.
        assert abs(shown - invent(seed).total * 100) <= 2, seed
    check.page.go_back()
    expect(check.page.locator("[data-line]").first).to_be_visible()


def weight_of(page):
    page.wait_for_load_state("networkidle")
    return sum(len(gzip.compress(request.response().body())) for request in page.requests())


def test_it_opens_lighter_than_the_calculator_and_fetches_the_pdf_reader_only_for_a_pdf(
    visit, price_check, runtime_site
):
    calculator = weight_of(visit(runtime_site, "calculator/"))
    check = price_check(runtime_site, language="")
    opened = weight_of(check.page)
    pasted = weight_of(check.paste(text_of(1)).page)
    print(f"Calculator {calculator}, opened {opened}, with an invoice {pasted}")
    assert opened <= calculator
    assert opened < pasted <= 105_000
    assert [each.url for each in check.page.requests() if "pdf" in each.url] == []


def test_by_keyboard_from_the_text_to_the_letter(price_check, invoice_site):
    page = price_check(invoice_site).page
    tab_to(page, "#invoice")
    page.keyboard.insert_text(text_of(1, "amount"))
    expect(page.locator(".points")).to_be_visible()
    tab_to(page, ".points button:last-child")
    page.keyboard.press("Enter")
    expect(page.locator("#outcome")).to_be_focused()
    expect(page.locator("#letter")).to_be_visible()
    tab_to(page, "#letter + .actions button")


@pytest.mark.parametrize(("scheme", "language", "width"), [("light", "", 360), ("dark", "en/", 1280)])
def test_no_violation_in_any_kind_of_answer(price_check, invoice_site, scheme, language, width):
    check = price_check(invoice_site, language=language, color_scheme=scheme, viewport={"width": width, "height": 740})
    for text in ("?", text_of(1), text_of(1, "amount"), text_of(1, "price"), text_of(1, "vat")):
        check.paste(text).page.locator("#lines th + td button").last.click()
        violations = Axe().run(check.page, options=WCAG_22_AA).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"][:200]) for each in violations] == []
        assert check.page.evaluate("document.documentElement.scrollWidth") <= width
