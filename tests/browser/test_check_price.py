"""The price check, as its visitors would use it. Sums are worked out in the comments, from the documents' prices."""

import re
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.test_accessibility import WCAG_22_AA
from tests.support.catalogues import (
    ENERGY_ONE,
    ICO,
    OTHER_ICO,
    TWO_BANDS,
    FictionalCatalogue,
    one_tariff,
    partial,
    schedule,
)
from tests.support.sites import build

# Decision 0005/2015/P: 4.15 a month and 0.0396 a kWh with the network, so 4.98 and 0.04752 with VAT.
D2 = {"supplier": "31366937", "date": "2016-05-01", "tariff": "D2", "fee": "4,15"}
# Decision 0022/2023/P allows 0.1059, and Regulation 19/2023 only 1.15 × 0.0248 = 0.02852.
CAPPED = {"supplier": "31366937", "date": "2023-05-01", "tariff": "2", "fee": "1,50"}
# The invented maximums of 2026 are 0.1371 and 0.0885. Aid takes 0.03124 off each: 0.10586 and 0.05726.
FAMILY = {"commodity": "electricity", "supplier": ICO, "date": "2026-05-01", "tariff": "DD3", "fee": "1,50"}
GAS_2026 = {"supplier": ICO, "date": "2026-05-01", "tariff": "D2", "fee": "1,50"}
DISPUTES = "https://www.urso.gov.sk/alternativne-riesenie-spotrebitelskych-sporov/"


@pytest.fixture(scope="module")
def invented_site(tmp_path_factory):
    """Under the real caps: a supplier with maximums for every group, and one known by its lists alone."""
    folder = tmp_path_factory.mktemp("price-check")
    catalogue = FictionalCatalogue(folder / "catalogue")
    groups = ["household", "small-business", "social-services", "apartment-building"]
    year = {"first": "2026-01-01", "last": "2026-12-31"}
    tariffs = TWO_BANDS | one_tariff("0.1400", "1.50", "DD9", dynamic=True) | one_tariff("0.1200", "2.00", "DD1")
    catalogue.decision("0001/2026/E", **year, schedules=[schedule(tariffs, customers=groups)])
    catalogue.decision(
        "0002/2026/E",
        "2026-09-01",
        "2026-12-31",
        amends="0001/2026/E",
        schedules=[partial({"DD1": {"energy": "0.1100"}})],
    )
    catalogue.decision("0001/2022/P", "2022-01-01", "2022-12-31", tariffs=one_tariff("0.0300", "1.50"))
    catalogue.decision("0001/2021/P", "2021-01-01", "2021-12-31", tariffs=one_tariff("0.0500", "1.50"))
    catalogue.decision("0001/2026/P", **year, schedules=[schedule(one_tariff("0.0500", "1.50"), customers=groups)])
    catalogue.price_list("plain", one_tariff("0.0480", "1.50"), **year)
    catalogue.price_list("aided", one_tariff("0.0350", "1.50"), **year, aid=True)
    catalogue.supplier("iny", OTHER_ICO, "<b>Iný</b> plyn, a.s.")
    for name, rate in (("Lacný", "0.0400"), ("Drahý", "0.0450")):
        source = {"title": "Prepis", "second_hand": True}
        terms = {"supplier": OTHER_ICO, "name": name, "source": source, "doubt": "Only in the west."}
        catalogue.price_list(name[0].lower(), one_tariff(rate, "1.50"), slug="iny", **year, **terms)
    return build(catalogue.root, folder / "site")


class PriceCheck:
    def __init__(self, page):
        self.page = page
        self.status = page.get_by_role("status")
        self.results = page.locator("#results")
        self.letter = page.locator("#letter")

    def press(self, name):
        self.page.get_by_role("button", name=name).click()

    def says(self, tone, words=""):
        """Only a verdict of "within" has anything green, and only "over" anything red."""
        expect(self.status).to_contain_text(words)
        expect(self.status).to_have_class(f"summary {tone}")
        for colour in {"within", "over"} - {tone}:
            expect(self.results.locator(f".{colour}")).to_have_count(0)

    def asks(self, words):
        self.says("question", words)
        expect(self.letter).to_have_count(0)


@pytest.fixture
def opened(visit):
    def open_check(site, state, language="en/", **options):
        return PriceCheck(visit(site, f"{language}check-price/#{urlencode(state)}", **options))

    return open_check


def test_it_agrees_with_check(opened, known_site, check):
    shown = opened(known_site, D2)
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


def test_a_gross_price_is_allowed_its_rounding(opened, known_site):
    # D1's maximum of 0.0533 is 0.06396 with VAT, printed as 0.0640; its fee of 1.76 is 2.112.
    shown = opened(known_site, D2 | {"tariff": "D1", "vat": "gross", "fee": "2,11"})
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


@pytest.mark.parametrize(
    ("slip", "question", "answer", "tone"),
    [
        ({"vat": "gross", "fee": "45", "rate": "0,0475"}, "your advance", "it is my advance", ""),
        ({"vat": "gross", "fee": "4,98", "rate": "0,50"}, "cubic metre", "it is for a m³", "unsure"),
        ({"fee": "4,98", "rate": "0,0475"}, "include VAT", "they include VAT", "within"),
        ({"rate": "39,6"}, "another unit", "price of a MWh", "within"),
        ({"rate": "3,96"}, "another unit", "in cents", "within"),
        ({"rate": "0,0396", "unit": "EUR/MWh"}, "another unit", "price of a kWh", "within"),
    ],
)
def test_a_correctly_billed_customer_is_asked_what_she_meant(opened, known_site, slip, question, answer, tone):
    shown = opened(known_site, D2 | slip)
    shown.asks(question)
    shown.press(answer)
    shown.says(tone)
    expect(shown.letter).to_have_count(0)


@pytest.mark.parametrize(
    ("state", "question", "answer"),
    [
        (D2 | {"fee": "45", "rate": "0,0396"}, "your advance", "it is the fixed fee"),
        (D2 | {"rate": "0,50"}, "cubic metre", "it is for a kWh"),
        (D2 | {"rate": "0,0475"}, "include VAT", "they are without VAT"),
        (D2 | {"vat": "gross", "fee": "4,98", "rate": "0,05"}, "rounded", "the exact price"),
        (CAPPED | {"rate": "0,045"}, "include distribution", "for supply alone"),
        (D2 | {"vat": "gross", "rate": "0,045"}, "really include VAT", "they are without VAT"),
    ],
)
def test_an_answer_leads_to_the_verdict_and_survives_a_reload(opened, known_site, state, question, answer):
    shown = opened(known_site, state)
    shown.asks(question)
    shown.press(answer)
    shown.says("over")
    expect(shown.page.locator("#outcome")).to_be_focused()
    shown.page.reload()
    shown.says("over")


def test_an_answer_holds_only_for_its_own_figure(opened, known_site):
    shown = opened(known_site, D2 | {"fee": "45", "sure": "advance:fee"})
    shown.page.fill("#rate", "0,0396")
    shown.says("over")
    shown.page.fill("#fee", "50")
    shown.asks("your advance")


@pytest.mark.parametrize("rate", [{"rate": "0,004"}, {"rate": "3,96", "unit": "EUR/MWh"}])
def test_an_implausibly_low_price_is_not_waved_through(opened, known_site, rate):
    opened(known_site, D2 | rate).asks("really the whole price")


def test_the_price_of_a_cubic_metre_is_only_ever_an_estimate(opened, known_site):
    # 0.04752 × 10.55 kWh is 0.50 a cubic metre.
    shown = opened(known_site, D2 | {"vat": "gross", "fee": "4,98", "rate": "0,51", "unit": "EUR/m3"})
    shown.says("unsure", "not too high")
    shown.page.fill("#rate", "0,70")
    shown.says("unsure", "Type the price of a kWh before you complain")
    expect(shown.letter).to_have_count(0)


def test_three_times_the_cap_is_over_with_the_excess_a_letter_and_the_next_step(opened, known_site):
    shown = opened(known_site, CAPPED | {"rate": "0,09"}, permissions=["clipboard-read", "clipboard-write"])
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


def test_a_gross_excess_counts_only_what_is_too_high(opened, known_site):
    # 12 × (6.00 − 4.98); the cheaper energy makes up for none of it.
    shown = opened(known_site, D2 | {"vat": "gross", "fee": "6,00", "rate": "0,0400"})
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
def test_it_says_that_it_cannot_tell_before_asking_for_prices(opened, known_site, state, words):
    shown = opened(known_site, D2 | {"rate": "0.03"} | state)
    shown.says("cannot", words)
    expect(shown.page.locator("#preview")).to_be_in_viewport()
    expect(shown.page.locator("#preview")).to_have_text("We cannot tell")
    expect(shown.page.locator("#fee")).to_be_hidden()


@pytest.mark.parametrize("missing", [{"rate": ""}, {"rate": "0"}, {"fee": "", "rate": "0,03"}])
def test_half_of_the_prices_are_never_called_within(opened, known_site, missing):
    opened(known_site, D2 | missing).says("", "to finish")


def test_a_pensioner_goes_from_an_empty_form_to_an_answer_in_slovak(opened, known_site):
    shown = opened(known_site, {}, language="")
    page = shown.page
    page.get_by_label("Dodávateľ").select_option("31366937")
    shown.says("cannot", "Nevieme to overiť")
    shown.press(re.compile(r"31\.\s12\.\s2016"))
    expect(page.locator("#held")).to_contain_text("Vieme to overiť")
    page.get_by_label("Tarifa", exact=True).select_option("D2")
    expect(page.get_by_role("img", name="Vymyslená faktúra")).to_contain_text("Mesačný preddavok")
    page.get_by_label("Stála mesačná platba").fill("45")
    shown.press("Je to preddavok")
    expect(page.locator("#fee")).to_be_focused()
    page.keyboard.type("4,98")
    page.get_by_label("Cena energie").fill("0,0475")
    shown.press("Sú s DPH")
    shown.says("within")
    # Her tariff outlasts a look at a year that we lack, and is not taken for one of another decision.
    page.fill("#date", "2019-05-01")
    shown.says("cannot")
    page.fill("#date", "2023-05-01")
    shown.says("", "Vyberte tarifu")
    page.fill("#date", "2015-05-01")
    shown.says("within")


def test_a_family_with_two_bands(opened, invented_site):
    shown = opened(invented_site, FAMILY, language="")
    page = shown.page
    expect(page.get_by_label("Sadzba", exact=True)).to_have_value("DD3")
    page.get_by_label("Cena v pásme VT").fill("0,0885")
    page.get_by_label("Cena v pásme NT").fill("0,1371")
    shown.asks("Nezamenili ste VT a NT")
    shown.press("Vymeniť ich")
    shown.says("within")
    expect(shown.results).to_contain_text("energopomoc nedostávate")
    page.get_by_label("Cena v pásme NT").fill("0,0890")
    expect(page.locator("#results .badge").first).to_have_text("o 0,0005 €/kWh nad maximom")
    shown.press("Zadať moju spotrebu")
    page.keyboard.type("3000")
    # 3,000 × 0.0005 = 1.50, and 19 % VAT.
    expect(page.locator(".total")).to_have_text("1,79 € s DPH")
    page.reload()
    expect(page.get_by_label("Cena v pásme NT")).to_have_value("0,0890")
    expect(page.get_by_label("Spotreba v pásme NT")).to_have_value("3000")


def test_aid_lowers_the_limit_of_each_band(opened, invented_site):
    shown = opened(invented_site, FAMILY | {"aid": "1", "rate": "0,1058", "rate-NT": "0,0572"})
    shown.says("within")
    expect(shown.results).to_contain_text("We have not read the regulation's annex")
    shown.page.fill("#rate", "0,1059")
    shown.asks("rounded")
    shown.page.fill("#rate", "0,1371")
    shown.asks("get energy aid")
    shown.press("it got the aid")
    shown.press("for supply alone")
    shown.says("over", "energy aid")
    expect(shown.letter).to_contain_text(re.compile(r"0\.10586.*Regulation 353/2025.*0001/2026/E", re.DOTALL))


@pytest.mark.parametrize("customers", ["social-services", "apartment-building"])
def test_the_other_protected_groups_have_their_own_caps(opened, invented_site, customers):
    # 0.1200 − 0.03124 = 0.08876, and 1.50 a month in place of 2.00.
    shown = opened(invented_site, FAMILY | {"customers": customers, "tariff": "DD1", "rate": "0,08876"})
    shown.says("within")
    shown.page.fill("#fee", "1,90")
    shown.says("over", "government's cap")
    expect(shown.page.locator(".total")).to_have_text("€4.80 without VAT")
    expect(shown.letter).to_contain_text("Regulation 359/2025")
    expect(shown.results).to_contain_text("meant for households")


@pytest.mark.parametrize("who", [{"customers": "social-services"}, {"customers": "apartment-building"}, {"aid": "1"}])
def test_a_cap_that_cannot_be_worked_out_is_never_green(opened, invented_site, who):
    shown = opened(invented_site, GAS_2026 | who | {"rate": "0,0300"})
    shown.says("unsure", "cannot work out")
    expect(shown.page.locator("#held")).to_contain_text("We can tell in part")
    shown.page.fill("#rate", "0,1200")
    shown.says("over", "approved maximum")


def test_an_aid_list_stands_in_for_an_unknown_amount_of_aid(opened, invented_site):
    shown = opened(invented_site, GAS_2026 | {"aid": "1", "rate": "0,0480", "sure": "aid:rate,network:rate"})
    shown.says("unsure", "higher than in the supplier's list")
    shown.page.get_by_role("radio", name="No", exact=True).check()
    shown.says("within")
    shown.page.fill("#rate", "0,0490")
    expect(shown.results).to_contain_text("higher than in the supplier's own list")


def test_lists_alone_give_an_enquiry_and_no_accusation(opened, invented_site):
    shown = opened(invented_site, GAS_2026 | {"supplier": OTHER_ICO, "date": "2020-01-01", "rate": "0,0450"})
    shown.press("1 Jan 2026 – 31 Dec 2026")
    shown.says("unsure", "We do not hold the approved maximum")
    expect(shown.page.locator("#held")).to_contain_text("the supplier's own list")
    for words in ("second-hand", "Only in the west.", "we go by the dearest"):
        expect(shown.results).to_contain_text(words)
    shown.page.fill("#rate", "0,0455")
    shown.says("unsure", "higher than in the supplier's list")
    expect(shown.letter).to_contain_text(re.compile(r"<b>Iný</b>.*Request to explain.*\(Drahý\)", re.DOTALL))


def test_a_cap_of_a_fixed_amount_binds_a_supplier_that_we_lack(opened, known_site):
    state = {"commodity": "electricity", "customers": "small-business", "supplier": "other", "date": "2023-05-01"}
    shown = opened(known_site, state | {"rate": "199", "unit": "EUR/MWh"})
    shown.says("unsure", "not above the government's cap")
    expect(shown.page.locator("#fee")).to_be_hidden()
    shown.page.fill("#rate", "450")
    shown.says("over")
    expect(shown.letter).to_contain_text("Regulation 19/2023, § 3")


def test_a_tariff_that_the_decision_lacks_is_still_held_to_the_cap(opened, known_site):
    shown = opened(known_site, CAPPED | {"customers": "small-business", "tariff": "5"})
    shown.page.fill("#rate", "0,099")
    shown.says("unsure", "not above the government's cap")


def test_an_answer_for_today_says_that_an_older_invoice_needs_its_own_date(opened, invented_site):
    shown = opened(invented_site, {"supplier": ICO, "tariff": "D2", "fee": "1,50", "rate": "0,0480"})
    shown.says("within")
    expect(shown.results).to_contain_text("If your invoice is for days before 1 Jan 2026")


def test_a_dynamic_tariff_is_judged_by_its_average(opened, invented_site):
    shown = opened(invented_site, FAMILY | {"tariff": "DD9", "rate": "0,3100"})
    expect(shown.page.locator("#held")).to_contain_text("average of the whole invoice")
    shown.asks("the average")
    shown.press("it is the average")
    shown.says("over")


def test_a_price_that_an_amendment_let_stand_cites_both_decisions(opened, invented_site):
    shown = opened(invented_site, FAMILY | {"date": "2026-12-20", "rate": "0,3", "rate-NT": "0,0885"})
    expect(shown.letter).to_contain_text("ÚRSO decision 0001/2026/E, as amended by 0002/2026/E")


@pytest.mark.parametrize("when", [{"date": "2022-01-20"}, {}])
def test_last_years_price_is_not_held_to_this_years_maximum(opened, invented_site, when):
    state = {"supplier": ICO, "tariff": "D2", "fee": "1,50", "rate": "0,0500"}
    shown = opened(invented_site, state | when, now="2022-08-01T10:00:00Z")
    shown.asks("earlier days")
    shown.press("check that period")
    shown.says("within")
    expect(shown.page.locator("#date")).to_have_value("2021-12-31")


@pytest.mark.parametrize(
    ("state", "limit"), [(D2, "68,575"), (CAPPED | {"customers": "small-business", "tariff": "7O2"}, "100,000")]
)
def test_a_customer_too_large_for_the_limit_is_not_sent_to_complain(opened, known_site, state, limit):
    shown = opened(known_site, state | {"rate": "0,2000"})
    expect(shown.results).to_contain_text(limit)
    expect(shown.page.locator("#tariff")).not_to_contain_text("7O2")
    shown.page.fill("#kwh", "500 000")
    shown.says("cannot", limit)
    expect(shown.letter).to_have_count(0)


def test_a_figure_that_is_no_number_clears_the_verdict(opened, known_site):
    shown = opened(known_site, CAPPED | {"rate": "0,09"})
    shown.page.fill("#kwh", "2.500")
    shown.says("", "2500")
    expect(shown.results).to_be_empty()
    expect(shown.page.locator("#preview")).to_be_empty()


def test_the_drawing_is_there_without_a_script(opened, known_site):
    page = opened(known_site, {}, java_script_enabled=False).page
    expect(page.get_by_role("img", name="A made-up invoice")).to_be_visible()
    expect(page.get_by_role("link", name="How to complain")).to_be_visible()


@pytest.mark.parametrize(("scheme", "language", "width"), [("light", "", 360), ("dark", "en/", 1280)])
def test_no_violation_in_any_kind_of_answer(opened, invented_site, scheme, language, width):
    shown = opened(invented_site, {}, language, color_scheme=scheme, viewport={"width": width, "height": 740})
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
