"""The price check, as its visitors would use it. Sums are worked out in the comments, from the documents' prices."""

import re
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.price_check import CAPPED, D2, DISPUTES, FAMILY, GAS_2026
from tests.browser.test_accessibility import WCAG_22_AA
from tests.support.catalogues import (
    ENERGY_ONE,
    ICO,
    OTHER_ICO,
)


def test_it_agrees_with_check(price_check, known_site, check):
    shown = price_check(known_site, D2)
    for unit, rate in (
        ("kWh", "0.0396"),
        ("kWh", "0.03960000000000000001"),
        ("kWh", "0.01"),
        ("MWh", "39.6001"),
        ("MWh", "39.6"),
    ):
        shown.page.select_option("#unit", f"EUR/{unit}")
        shown.page.fill("#rate", rate)
        shown.says(check(ENERGY_ONE.replace("kWh", unit).replace("0.0396", rate)).verdict)
    expect(shown.results.get_by_role("link", name="Decision 0005/2015/P").first).to_be_visible()


def test_a_gross_price_is_allowed_its_rounding(price_check, known_site):
    # D1's maximum of 0.0533 is 0.06396 with VAT, printed as 0.0640; its fee of 1.76 is 2.112.
    shown = price_check(known_site, D2 | {"tariff": "D1", "vat": "gross", "fee": "2,11"})
    for rate, verdict in (
        ("0,0640", "within"),
        ("0,06400", "over"),
        ("0,064", "within"),
        ("0,1", "over"),
        ("0,06396", "within"),
        ("0,0641", "over"),
    ):
        shown.page.fill("#rate", rate)
        shown.says(verdict)
    expect(shown.page.locator(".badge.over")).to_have_text("0.0001 €/kWh above the maximum")


def test_three_times_the_cap_is_over_with_the_excess_a_letter_and_the_next_step(price_check, known_site):
    shown = price_check(known_site, CAPPED | {"rate": "0,09"}, permissions=["clipboard-read", "clipboard-write"])
    shown.says("over", "above the government's cap")
    expect(shown.results).to_contain_text("The reasoning of decision 0022/2023/P")
    # A typical 10,000 kWh × (0.09 − 0.02852) = 614.80, and 20 % VAT.
    expect(shown.page.locator(".total")).to_have_text("about €737.76 with VAT")
    expect(shown.letter).not_to_contain_text("737.76")
    shown.press("Type my consumption")
    shown.page.keyboard.type("12 345")
    # 12,345 × 0.06148 = 758.97, and 151.79 VAT.
    expect(shown.page.locator(".total")).to_have_text("€910.76 with VAT")
    expect(shown.page.get_by_role("link", name="Dispute resolution")).to_have_attribute("href", DISPUTES)
    shown.press("Copy the letter")
    expect(shown.results).to_contain_text("Copied.")
    copied = shown.page.evaluate("navigator.clipboard.readText()").replace("\u00a0", " ")
    for words in ("ENERGY ONE", "0.02852 €/kWh without VAT (Regulation 19/2023, § 1)", "0022/2023/P", "€910.76"):
        assert words in copied
    shown.page.get_by_role("link", name="The same letter in Slovak").click()
    expect(shown.letter).to_contain_text(re.compile(r"Reklamácia faktúry.*Nariadenie vlády.*910,76", re.DOTALL))


def test_a_gross_excess_counts_only_what_is_too_high(price_check, known_site):
    # 12 × (6.00 − 4.98); the cheaper energy makes up for none of it.
    shown = price_check(known_site, D2 | {"vat": "gross", "fee": "6,00", "rate": "0,0400"})
    expect(shown.page.locator(".total")).to_have_text("€12.24 with VAT")
    expect(shown.letter).to_contain_text("ÚRSO decision 0005/2015/P")
    expect(shown.letter).not_to_contain_text("Energy price")


@pytest.mark.parametrize(
    ("state", "words"),
    [
        ({"date": "2019-05-01"}, "we hold no decision"),
        ({"supplier": "other"}, "we hold no decision"),
        ({"supplier": "00000000"}, "we hold no decision"),
        ({"tariff": "D4"}, "sets no maximum"),
        ({"supplier": "", "date": "2019-05-01"}, "no supplier's prices"),
        ({"supplier": "", "customers": "apartment-building"}, "no supplier's prices"),
    ],
)
def test_it_says_that_it_cannot_tell_before_asking_for_prices(price_check, known_site, state, words):
    shown = price_check(known_site, D2 | {"rate": "0.03"} | state)
    shown.says("cannot", words)
    expect(shown.page.locator("#preview")).to_be_in_viewport()
    expect(shown.page.locator("#preview")).to_have_text("We cannot tell")
    expect(shown.page.locator("#fee")).to_be_hidden()


@pytest.mark.parametrize("missing", [{"rate": ""}, {"rate": "0"}, {"fee": "", "rate": "0,03"}])
def test_half_of_the_prices_are_never_called_within(price_check, known_site, missing):
    price_check(known_site, D2 | missing).says("", "to finish")


@pytest.mark.parametrize("customers", ["social-services", "apartment-building"])
def test_the_other_protected_groups_have_their_own_caps(price_check, capped_site, customers):
    # 0.1200 − 0.03124 = 0.08876, and 1.50 a month in place of 2.00.
    shown = price_check(capped_site, FAMILY | {"customers": customers, "tariff": "DD1", "rate": "0,08876"})
    shown.says("within")
    shown.page.fill("#fee", "1,90")
    shown.says("over", "government's cap")
    expect(shown.page.locator(".total")).to_have_text("€4.80 without VAT")
    expect(shown.letter).to_contain_text("Regulation 359/2025")
    expect(shown.letter).to_contain_text("within 45 days of receiving it (Act 250/2012, § 37)")
    expect(shown.letter).not_to_contain_text("30 days")
    expect(shown.results).to_contain_text("out-of-court dispute resolution")
    expect(shown.results.locator(f'a[href="{DISPUTES}"]')).to_have_count(0)


def test_a_households_letter_has_its_own_time_limits(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"tariff": "DD1", "rate": "0,1200", "fee": "2,40", "sure": "gross:fee"})
    expect(shown.letter).to_contain_text("within 30 days (Act 251/2012, § 17a(5))")
    expect(shown.results).not_to_contain_text("45 days")
    shown.page.get_by_role("link", name="The steps and time limits").click()
    expect(shown.page.locator(":target")).to_have_text("Households")


def test_a_fee_is_capped_even_where_the_cap_on_energy_is_unknown(price_check, capped_site):
    state = GAS_2026 | {"customers": "apartment-building", "rate": "0,0300", "fee": "1,90"}
    expect(price_check(capped_site, state).letter).to_contain_text("Government cap: 1.50")


@pytest.mark.parametrize("who", [{"customers": "social-services"}, {"customers": "apartment-building"}, {"aid": "1"}])
def test_a_cap_that_cannot_be_worked_out_is_never_green(price_check, capped_site, who):
    shown = price_check(capped_site, GAS_2026 | who | {"rate": "0,0300"})
    shown.says("unsure", "cannot work out")
    expect(shown.page.locator("#held")).to_contain_text("We can tell in part")
    shown.page.fill("#rate", "0,1200")
    shown.says("over", "approved maximum")


def test_an_aid_list_stands_in_for_an_unknown_amount_of_aid(price_check, capped_site):
    shown = price_check(capped_site, GAS_2026 | {"aid": "1", "rate": "0,0480", "sure": "aid:rate,network:rate"})
    shown.says("unsure", "higher than in the supplier's list")
    shown.page.get_by_role("radio", name="No", exact=True).check()
    shown.says("within")
    shown.page.fill("#rate", "0,0490")
    expect(shown.results).to_contain_text("higher than in the supplier's own list")


def test_lists_alone_give_an_enquiry_and_no_accusation(price_check, capped_site):
    shown = price_check(capped_site, GAS_2026 | {"supplier": OTHER_ICO, "date": "2020-01-01", "rate": "0,0450"})
    shown.press("1 Jan 2026 – 31 Dec 2026")
    shown.says("unsure", "We do not hold the approved maximum")
    expect(shown.page.locator("#held")).to_contain_text("the supplier's own list")
    for words in ("second-hand", "Only in the west.", "we go by the dearest"):
        expect(shown.results).to_contain_text(words)
    shown.page.fill("#rate", "0,0455")
    shown.says("unsure", "higher than in the supplier's list")
    expect(shown.letter).to_contain_text(re.compile(r"<b>Iný</b>.*Request to explain.*\(Drahý\)", re.DOTALL))


def test_a_cap_of_a_fixed_amount_binds_a_supplier_that_we_lack(price_check, known_site):
    state = {"commodity": "electricity", "customers": "small-business", "supplier": "other", "date": "2023-05-01"}
    shown = price_check(known_site, state | {"rate": "199", "unit": "EUR/MWh"})
    shown.says("unsure", "not above the government's cap")
    expect(shown.page.locator("#fee")).to_be_hidden()
    shown.page.fill("#rate", "450")
    shown.says("over")
    expect(shown.letter).to_contain_text("Regulation 19/2023, § 3")


def test_a_tariff_that_the_decision_lacks_is_still_held_to_the_cap(price_check, known_site):
    shown = price_check(known_site, CAPPED | {"customers": "small-business", "tariff": "5"})
    shown.page.fill("#rate", "0,099")
    shown.says("unsure", "not above the government's cap")


def test_an_answer_for_today_says_that_an_older_invoice_needs_its_own_date(price_check, capped_site):
    shown = price_check(capped_site, {"supplier": ICO, "tariff": "D2", "fee": "1,50", "rate": "0,0480"})
    shown.says("within")
    expect(shown.results).to_contain_text("If your invoice is for days before 1 Jan 2026")


def test_a_price_that_an_amendment_let_stand_cites_both_decisions(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"date": "2026-12-20", "rate": "0,3", "rate-NT": "0,0885"})
    expect(shown.letter).to_contain_text("ÚRSO decision 0001/2026/E, as amended by 0002/2026/E")


@pytest.mark.parametrize(
    ("state", "limit"), [(D2, "68,575"), (CAPPED | {"customers": "small-business", "tariff": "7O2"}, "100,000")]
)
def test_a_customer_too_large_for_the_limit_is_not_sent_to_complain(price_check, known_site, state, limit):
    shown = price_check(known_site, state | {"rate": "0,2000"})
    expect(shown.results).to_contain_text(limit)
    expect(shown.page.locator("#tariff")).not_to_contain_text("7O2")
    shown.page.fill("#kwh", "500 000")
    shown.says("cannot", limit)
    expect(shown.letter).to_have_count(0)


def test_a_figure_that_is_no_number_clears_the_verdict(price_check, known_site):
    shown = price_check(known_site, CAPPED | {"rate": "0,09"})
    shown.page.fill("#kwh", "2.500")
    shown.says("", "2500")
    expect(shown.results).to_be_empty()
    expect(shown.page.locator("#preview")).to_be_empty()


def test_the_drawing_is_there_without_a_script(price_check, known_site):
    page = price_check(known_site, {}, java_script_enabled=False).page
    expect(page.get_by_role("img", name="A made-up invoice")).to_be_visible()
    expect(page.get_by_role("link", name="How to complain")).to_be_visible()


@pytest.mark.parametrize(("scheme", "language", "width"), [("light", "", 360), ("dark", "en/", 1280)])
def test_no_violation_in_any_kind_of_answer(price_check, capped_site, scheme, language, width):
    shown = price_check(capped_site, {}, language, color_scheme=scheme, viewport={"width": width, "height": 740})
    for state, tone in (
        (FAMILY | {"date": "2019-01-01"}, "cannot"),
        (FAMILY | {"fee": "45"}, "question"),
        (FAMILY | {"aid": "1", "rate": "0,3", "rate-NT": "0,25"}, "over"),
        (GAS_2026 | {"supplier": OTHER_ICO, "rate": "0,0455"}, "unsure"),
        (GAS_2026 | {"rate": "0,0480"}, "within"),
    ):
        shown.page.evaluate("hash => { location.hash = hash }", urlencode(state))
        shown.says(tone)
        violations = Axe().run(shown.page, options=WCAG_22_AA).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"][:200]) for each in violations] == []
        assert shown.page.evaluate("document.documentElement.scrollWidth") <= width
