"""The calculator as its visitors use it, and each way in which a correct sum could mislead them."""

import re
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.catalogues import ICO, OTHER_ICO, TWO_BANDS, FictionalCatalogue, one_tariff, partial, schedule
from tests.support.commands import quote
from tests.support.known_catalogue import known_catalogue
from tests.support.paths import REAL_CATALOGUE
from tests.support.sites import build

ZSE_LISTS = "suppliers/zse-energia/price-lists"
YEAR_2026 = ("2026-01-01", "2026-12-31")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The known real files, with ZSE's electricity of 2023 and 2026."""
    root = shutil.copytree(known_catalogue(), tmp_path_factory.mktemp("bills") / "catalogue")
    for path in (REAL_CATALOGUE / ZSE_LISTS).glob("electricity-household*202[36]*.yaml"):
        shutil.copy(path, root / ZSE_LISTS)
    return build(root, root.parent / "site")


@pytest.fixture(scope="module")
def rivals(tmp_path_factory):
    """Two invented suppliers. Vzorová has two products and a cheap DD8; only Iná has an aid list."""
    fictional = FictionalCatalogue(tmp_path_factory.mktemp("rivals") / "catalogue")
    fictional.supplier("ina", OTHER_ICO, "Iná")
    other, power = {"slug": "ina", "supplier": OTHER_ICO}, {"commodity": "electricity"}
    tariffs = one_tariff("0.12", "1", "DD2") | TWO_BANDS | one_tariff("0.01", "1", "DD8")
    tariffs |= one_tariff("0.1", "1", "DD9", dynamic=True)
    business = schedule(one_tariff("0.10", "1", "DMP1"), customers=["small-business"])
    fictional.decision("0001/2026/E", *YEAR_2026, schedules=[schedule(tariffs), business])
    fictional.price_list("eko", tariffs, *YEAR_2026, name="Eko", **power)
    fictional.price_list("klasik", one_tariff("0.11", "1", "DD2"), *YEAR_2026, name="Klasik", **power)
    fictional.price_list("plna", one_tariff("0.13", "1", "DD2"), *YEAR_2026, **power, **other)
    fictional.price_list("pomoc", one_tariff("0.10", "1", "DD2"), *YEAR_2026, aid=True, **power, **other)
    fictional.decision("0001/2022/P", "2022-01-01", "2022-12-31", tariffs=one_tariff("0.02", "1"))
    fictional.decision("0001/2023/P", "2023-01-01", "2023-12-31", tariffs=one_tariff("0.10", "1"))
    fictional.decision("0002/2023/P", "2023-01-01", "2023-12-31", tariffs=one_tariff("0.01", "1"), **other)
    return build(fictional.root, fictional.root.parent / "site")


def address(market, year, more=""):
    commodity, customers = market.split()
    return f"en/calculator/#commodity={commodity}&customers={customers}&from={year}-01-01&through={year}-12-31&{more}"


def total(page):
    return page.locator(".answer .total")


def test_a_first_visit_answers_on_the_first_screen_and_asks_only_what_matters(visit, site):
    # (18 + 2272 × 0.1233 + 7.43) × 1.19, and with aid 0.0921.
    page = visit(site, "calculator/")
    expect(page.locator("#preview")).to_have_text("Iba dodávka, 2026: 363,63 €")
    expect(page.locator("#preview")).to_be_in_viewport()
    for phrase in ("bez energopomoci", "Z druhej ruky", "Spotreba je odhad", "Nie je to celý účet", "sadzbu DD2"):
        expect(page.locator(".answer")).to_contain_text(phrase)
    for unasked in ("#network", "#breaker", "[value=social-services]"):
        expect(page.locator(unasked)).to_be_hidden()
    page.locator("#aid-field").get_by_label("Áno").check()
    expect(total(page)).to_have_text("279,27 €")
    page.click("#preview")
    expect(total(page)).to_be_in_viewport()
    page.select_option("#year", "2023")
    expect(page.locator("#preview")).to_have_text("Celý účet, 2023: 450,83 €")
    expect(page.locator("#aid-field")).to_be_hidden()
    expect(page.locator(".answer")).to_contain_text("Nie sú to dnešné ceny")


def test_each_line_of_a_whole_bill_has_its_source(visit, site):
    page = visit(site, address("electricity household", 2023, "kwh=2272&network=zsd"))
    page.get_by_text("Full arithmetic").click()
    amounts = ("18.00", "189.26", "54.97", "29.55", "26.05", "36.12", "14.31", "7.43", "375.69", "75.14", "450.83")
    expect(page.locator(".offer td")).to_have_text([f"€{amount}" for amount in amounts])
    number = re.search(r"\[(\d+)\]", page.locator("tr", has_text="(TPS)").inner_text())[1]
    expect(page.locator(".sources li").nth(int(number) - 1)).to_contain_text("Regulation 465/2022")
    expect(page.locator(".sources li").first).to_contain_text("Second-hand")


def test_an_address_with_no_network_stays_supply_alone(visit, site):
    page = visit(site, address("electricity household", 2023, "kwh=2272"))
    expect(total(page)).to_have_text("€257.63")  # (18 + 189.26 + 7.43) × 1.2
    page.get_by_role("button", name="Choose my area").click()
    expect(page.locator("#network")).to_be_focused()


def test_it_leads_with_what_was_paid_under_the_cap(visit, site):
    page = visit(site, address("gas household", 2023, "kwh=14000"))
    expect(total(page)).to_have_text("€500.74")
    expect(page.locator(".answer")).to_contain_text("Without it the total would be €1,800.72")
    page.get_by_text("Full arithmetic").click()
    expect(page.locator(".offer td")).to_have_text(["€18.00", "€399.28", "€417.28", "€83.46", "€500.74"])


def test_a_capped_total_is_never_ranked_against_an_uncapped_one(visit, rivals):
    # Capped: (12 + 1000 × 1.15 × 0.02) × 1.2. Iná's base year is not held.
    page = visit(rivals, address("gas household", 2023, "kwh=1000"))
    expect(page.locator("[data-footing=paid] .total")).to_have_text(["€42.00"])
    expect(page.locator("[data-footing=before-cap] .total")).to_have_text(["€26.40"])
    expect(total(page)).to_have_text("€42.00")
    expect(page.locator(".best, .difference")).to_have_count(0)


def test_aid_lists_are_ranked_apart(visit, rivals):
    page = visit(rivals, address("electricity household", 2026, "kwh=1000&aid=1"))
    expect(page.locator("[data-footing=aid-list] .total")).to_have_text(["€137.17"])  # (12 + 100 + 3.27) × 1.19
    expect(page.locator("[data-footing=paid] .total")).to_have_text(["€123.80"] * 2)  # at 0.12 − 0.03124


def test_one_row_for_each_product_and_no_tariff_that_few_may_have(visit, rivals):
    page = visit(rivals, address("electricity household", 2026, f"kwh=2000&mine={ICO}"))
    expect(page.locator(".offers .total")).to_have_text(["€283.86", "€307.66", "€331.46"])
    expect(page.locator(".others")).to_contain_text("DD8: €45.86")
    page.get_by_label("Your price list").select_option("eko")
    expect(total(page)).to_have_text("€307.66")
    expect(page.locator(".answer")).to_contain_text("would cost €23.80 less")


def test_a_family_types_its_two_bands_as_the_bill_prints_them(visit, rivals):
    page = visit(rivals, address("electricity household", 2026, "kwh=1&tariff=DD2"))
    expect(total(page)).to_be_visible()
    expect(page.locator("#low-kwh")).to_be_hidden()
    page.select_option("#tariff", "DD3")
    page.get_by_label("Use in the high band (VT)").fill("600")
    page.fill("#low-kwh", "400")
    expect(total(page)).to_have_text("€165.33")  # (18 + 82.26 + 35.40 + 3.27) × 1.19


def test_a_business_sees_net_first_and_is_asked_for_its_breaker(visit, rivals):
    page = visit(rivals, address("electricity small-business", 2026, "kwh=1000&network=zsd"))
    expect(page.locator(".cost")).to_contain_text("€116.59a year without VAT · €138.74 with VAT")
    page.get_by_label("Main breaker").select_option("3x25")
    # 116.59 + 12 × 75 × 0.2202 + 25.94 + 10.47 + 14.07 + 10.98
    expect(page.locator("#preview")).to_have_text("Whole bill, 2026: €376.23 without VAT")


def test_a_sources_doubt_goes_with_its_price(visit, site):
    page = visit(site, address("electricity household", 2020, "kwh=2500"))
    for place in (".answer", '[data-supplier="46195165"]'):
        expect(page.locator(f"{place} .doubt").first).to_contain_text("amend")


def test_typed_charges_make_a_whole_bill_only_when_all_are_there(visit, site):
    page = visit(site, address("electricity household", 2026, "kwh=1000&tariff=DD2&mine=36677281&advance=30"))
    covers = page.locator(".covers")
    expect(covers).to_contain_text(re.compile("breaker fee.*transmission.*losses.*TPS.*TSS"))
    page.get_by_role("button", name="Add them from my bill").click()
    page.keyboard.type("5")
    expect(page.locator(".answer h2")).to_contain_text("Supply and some network charges")
    expect(covers).to_contain_text("not the whole bill. It leaves out distribution with transmission, losses")
    page.fill("#network-kwh", "45")
    expect(page.locator("#network-kwh-error")).to_contain_text("If it is a price per MWh, type 0.045")
    expect(page.locator(".total, #preview:not(:empty)")).to_have_count(0)
    page.fill("#network-kwh", "0,02")
    expect(page.locator(".settlement")).to_contain_text("once the missing parts are added")
    page.fill("#losses", "0.01")
    # (18 + 123.30 + 60 + 20 + 10 + 14.07 + 10.98 + 3.27) × 1.19, against 12 × 30.
    expect(page.locator("#preview")).to_have_text("Whole bill, 2026: €308.95")
    page.reload()
    expect(page.locator(".settlement strong")).to_have_text("You would get back €51.05.")


def test_a_pensioner_checks_her_gas_advance_in_a_year_that_we_lack(visit, site):
    page = visit(site, address("gas household", 2026, "unit=m3&amount=1000"))
    page.get_by_role("button", name="Type my own prices").click()
    page.keyboard.type("45")
    expect(page.locator("#results")).to_contain_text("Your own prices are not counted yet")
    page.fill("#own-rate", "0,50")
    expect(page.locator(".answer")).to_contain_text(re.compile("Is it your advance.*Is it a price per m³"))
    page.fill("#own-fee", "6,15")
    page.fill("#own-rate", "0,0615")
    page.get_by_label("with VAT", exact=True).check()
    page.locator("#own-covers-field").get_by_label("Yes").check()
    page.get_by_text("My advance", exact=True).click()
    page.fill("#advance", "60")
    page.fill("#advances", "11")
    # (12 × 5 + 10790 × 0.05) × 1.23 = 737.39, against 660.
    expect(page.locator(".settlement strong")).to_have_text("You would owe €77.39.")
    assert Axe().run(page).response["violations"] == []


def test_national_tariffs_that_we_lack_can_be_typed_too(visit, site):
    own = "own-fee=1&own-rate=0.1&network-monthly=0&network-kwh=0&losses=0&charge-system-operation=0.02"
    page = visit(site, address("electricity household", 2025, f"kwh=1000&{own}"))
    expect(page.locator(".covers")).to_contain_text("not the whole bill")
    page.get_by_label("System services tariff").fill("0.01")
    expect(page.locator("#preview")).to_have_text("Whole bill, 2025: €172.87")  # (12 + 100 + 30 + 3.27) × 1.19


def test_an_advance_is_not_set_against_another_suppliers_bill(visit, site):
    page = visit(site, address("gas household", 2015, "kwh=14000&advance=60"))
    expect(page.locator(".settlement")).to_contain_text("we need your supplier")
    page.select_option("#mine", "31366937")
    expect(page.locator(".settlement")).to_contain_text(re.compile(r"owe €5\.04.*approved maximum"))


def test_what_was_typed_is_never_rewritten(visit, site):
    page = visit(site, address("gas household", 2015))
    page.fill("#amount", "10000")
    page.select_option("#unit", "m3")
    expect(page).to_have_url(re.compile("kwh=105500&"))
    page.get_by_label("Electricity").check()
    expect(page).to_have_url(re.compile("commodity=electricity.*kwh=10000&from=2015"))
    expect(page.locator("#amount")).to_have_value("10000")


def test_a_business_above_the_legal_limit_is_told_so(visit, site):
    page = visit(site, address("electricity small-business", 2020, "kwh=500000"))
    expect(page.get_by_role("status")).to_contain_text("at most 30,000 kWh a year")
    expect(page.locator(".total")).to_have_count(0)


def test_a_dynamic_tariff_gets_no_bill(visit, rivals):
    page = visit(rivals, address("electricity household", 2026, "kwh=2000&tariff=DD9"))
    expect(page.get_by_role("status")).to_contain_text("follows the market")
    expect(page.locator(".total")).to_have_count(0)


def test_no_advice_of_a_tariff_that_is_assigned_by_band(visit, site):
    page = visit(site, address("gas small-business", 2022, "kwh=14000"))
    expect(page.locator(".answer")).to_contain_text("KSP")
    expect(page.locator(".advice")).to_have_count(0)


def test_an_estimate_with_no_price_leads_to_a_year_that_has_one(visit, site):
    page = visit(site, address("gas household", 2023))
    page.get_by_role("button", name="Cooking", exact=True).click()
    page.get_by_role("button", name="Show 1 Jan 2017").click()
    expect(page.locator(".answer")).to_contain_text("560 kWh")


def test_an_address_for_a_group_with_no_data_is_not_answered_for_another(visit, site):
    page = visit(site, address("gas social-services", 2015, "kwh=14000"))
    expect(page.get_by_role("status")).to_have_text("We hold no price for this.")
    expect(page.get_by_label("Social services")).to_be_visible()


@pytest.mark.parametrize("jump", ["document.querySelector('.skip').click()", "location.hash = 'main'"])
def test_the_inputs_outlast_a_jump_within_the_page(visit, site, jump):
    page = visit(site, address("gas household", 2015, "kwh=14000"))
    expect(total(page)).to_have_text("€725.04")
    page.evaluate(jump)
    expect(page).to_have_url(re.compile("kwh=14000"))
    page.reload()
    expect(total(page)).to_have_text("€725.04")


def test_it_works_on_while_the_browser_refuses_to_change_the_address(visit, site):
    page = visit(site, address("gas household", 2015, "kwh=1"))
    page.evaluate("() => { history.replaceState = () => { throw new DOMException('Too often', 'SecurityError') } }")
    page.fill("#amount", "14000")
    expect(total(page)).to_have_text("€725.04")
    page.evaluate("delete history.replaceState")
    expect(page).to_have_url(re.compile("kwh=14000"))


def test_an_offer_in_another_tariff_than_the_presumed_one_says_so(visit, fictional, tmp_path):
    fictional.supplier("ina", OTHER_ICO, "Iná")
    fictional.decision("0001/2020/E", tariffs=one_tariff("0.12", "1", "DD2"))
    fictional.decision("0002/2020/E", tariffs=one_tariff("0.01", "1", "DD8"), slug="ina", supplier=OTHER_ICO)
    page = visit(build(fictional.root, tmp_path / "site"), address("electricity household", 2020, "kwh=2272"))
    expect(page.locator(".answer")).to_contain_text(re.compile("tariff DD8, not DD2.*took the tariff to be DD2"))
    expect(page.locator("li.offer:has(.doubt)")).to_contain_text(["Iná"])


@pytest.mark.parametrize(
    ("market", "year", "amount", "unit"), [("electricity", 2026, 2272, "mwh"), ("gas", 2016, 9000, "m3")]
)
def test_a_consumption_in_the_wrong_unit_is_queried(visit, site, market, year, amount, unit):
    page = visit(site, address(f"{market} household", year, f"kwh={amount}"))
    expect(total(page)).to_be_visible()
    query = page.get_by_text("is a lot for a household")
    expect(query).to_have_count(0)
    page.select_option("[name=unit]", unit)
    expect(query).to_be_visible()


def test_a_visitors_own_prices_are_not_called_second_hand(visit, site):
    typed = "kwh=2272&tariff=DD2&own-fee=1&own-rate=0.1&network-monthly=5&network-kwh=0.01&losses=0.01"
    answer = visit(site, address("electricity household", 2026, typed)).locator(".answer")
    expect(answer).to_contain_text("charges that we added to your prices are second-hand")
    expect(answer.locator(".badge")).to_have_count(0)


def test_a_gas_tariff_whose_band_is_unknown_is_billed_only_when_named(visit, fictional, tmp_path):
    amended = partial(one_tariff("0.01", "1", "D6"), covers="supply", unit="EUR/kWh")
    fictional.decision("0002/2020/P", amends="0001/2019/P", schedules=[amended])
    page = visit(build(fictional.root, tmp_path / "site"), address("gas household", 2020, f"kwh=500&mine={ICO}"))
    expect(page.locator("#left-out")).to_contain_text("We know of no tariff for 500 kWh")
    page.select_option("#tariff", "D6")
    # (12 + 5) × 1.2
    expect(total(page)).to_have_text("€20.40")


def test_a_line_over_two_equal_rates_is_second_hand_if_the_later_is(visit, fictional, tmp_path):
    taxes = (fictional.root / "taxes.yaml").read_text(encoding="utf-8")
    later = "valid_from: 2018-07-01\n        source:\n"
    taxes = taxes.replace("eur_per_mwh: 3.21", "eur_per_mwh: 3.27").replace(
        later, f"{later}          second_hand: true\n"
    )
    fictional.write("taxes.yaml", taxes)
    fictional.decision(
        "0001/2018/E", "2018-01-01", "2018-12-31", issued="2017-12-01", tariffs=one_tariff("0.12", "1", "DD2")
    )
    (offer,) = quote("electricity household", 1000, "2018-01-01", "2018-12-31", *fictional.option)["offers"]
    assert offer["second_hand"]
    assert [line["kind"] for line in offer["lines"]].count("levy") == 1
    page = visit(build(fictional.root, tmp_path / "site"), address("electricity household", 2018, "kwh=1000"))
    expect(page.locator(".answer .badges")).to_contain_text("Second-hand")
