"""The price check asks before it accuses."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.price_check import CAPPED, D2, FAMILY
from tests.support.catalogues import (
    ICO,
)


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
def test_a_correctly_billed_customer_is_asked_what_she_meant(price_check, known_site, slip, question, answer, tone):
    shown = price_check(known_site, D2 | slip)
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
def test_an_answer_leads_to_the_verdict_and_survives_a_reload(price_check, known_site, state, question, answer):
    shown = price_check(known_site, state)
    shown.asks(question)
    shown.press(answer)
    shown.says("over")
    expect(shown.page.locator("#outcome")).to_be_focused()
    shown.page.reload()
    shown.says("over")


def test_an_answer_holds_only_for_its_own_figure(price_check, known_site):
    shown = price_check(known_site, D2 | {"fee": "45", "sure": "advance:fee"})
    shown.page.fill("#rate", "0,0396")
    shown.says("over")
    shown.page.fill("#fee", "50")
    shown.asks("your advance")


@pytest.mark.parametrize("rate", [{"rate": "0,004"}, {"rate": "3,96", "unit": "EUR/MWh"}])
def test_an_implausibly_low_price_is_not_waved_through(price_check, known_site, rate):
    price_check(known_site, D2 | rate).asks("really the whole price")


def test_the_price_of_a_cubic_metre_is_only_ever_an_estimate(price_check, known_site):
    # 0.04752 × 10.55 kWh is 0.50 a cubic metre.
    shown = price_check(known_site, D2 | {"vat": "gross", "fee": "4,98", "rate": "0,51", "unit": "EUR/m3"})
    shown.says("unsure", "not too high")
    shown.page.fill("#rate", "0,70")
    shown.says("unsure", "Type the price of a kWh before you complain")
    expect(shown.letter).to_have_count(0)


def test_a_pensioner_goes_from_an_empty_form_to_an_answer_in_slovak(price_check, known_site):
    shown = price_check(known_site, {}, language="")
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


def test_a_family_with_two_bands(price_check, capped_site):
    shown = price_check(capped_site, FAMILY, language="")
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


def test_aid_lowers_the_limit_of_each_band(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"aid": "1", "rate": "0,1058", "rate-NT": "0,0572"})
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


def test_a_dynamic_tariff_is_judged_by_its_average(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"tariff": "DD9", "rate": "0,3100"})
    expect(shown.page.locator("#held")).to_contain_text("average of the whole invoice")
    shown.asks("the average")
    shown.press("it is the average")
    shown.says("over")


@pytest.mark.parametrize("when", [{"date": "2022-01-20"}, {}])
def test_last_years_price_is_not_held_to_this_years_maximum(price_check, capped_site, when):
    state = {"supplier": ICO, "tariff": "D2", "fee": "1,50", "rate": "0,0500"}
    shown = price_check(capped_site, state | when, now="2022-08-01T10:00:00Z")
    shown.asks("earlier days")
    shown.press("check that period")
    shown.says("within")
    expect(shown.page.locator("#date")).to_have_value("2021-12-31")
