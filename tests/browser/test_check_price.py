"""What the invoice check says of a line. Sums are worked out in the comments, from the documents' prices."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.price_check import CAPPED, D2, DISPUTES, FAMILY, gas_invoice, invoice_text, power_invoice
from tests.support.catalogues import ENERGY_ONE, ICO, FictionalCatalogue, one_tariff
from tests.support.sites import build

ONE = "ENERGY ONE, s.r.o."
IN_2015, IN_2023, IN_2026 = (f"1.1.{year} – 31.12.{year}" for year in (2015, 2023, 2026))


def with_network(tariff, fee, rate, kwh=14000):
    """Decision 0005/2015/P's prices include the network: D1 1.76 and 0.0533, D2 4.15 and 0.0396."""
    return invoice_text(ONE, tariff, IN_2015, [("FMS", "12 mes.", fee), ("SOP plyn", f"{kwh} kWh", rate)])


def has_status(check, kind, status, words=""):
    expect(check.line(kind)).to_have_attribute("data-status", status)
    expect(check.line(kind)).to_contain_text(words)


def test_it_agrees_with_check(price_check, known_site, check):
    shown = price_check(known_site)
    for rate in ("0.0396", "0.0396000001", "0.0100", "0.0397"):
        shown.paste(with_network("D2", "4,15", rate.replace(".", ",")))
        shown.says(check(ENERGY_ONE.replace("0.0396", rate)).verdict)
    expect(shown.results.get_by_role("link", name="Decision 0005/2015/P")).to_be_visible()


def test_a_maximum_that_includes_the_network_binds_the_lines_together(price_check, known_site):
    def invoice(distribution):
        lines = [("Dodávka plynu", "14000 kWh", "0,0300"), ("Distribúcia", "14000 kWh", distribution)]
        return invoice_text(ONE, "D2", IN_2015, lines)

    check = price_check(known_site).paste(invoice("0,0096"))
    has_status(check, "supply-energy", "within")
    check.paste(invoice("0,0106"))
    has_status(check, "supply-energy", "over", "the price is 0.0406 €/kWh")


def test_a_price_over_the_cap_gets_a_letter_with_the_limit_and_the_route(price_check, known_site):
    # Decision 0022/2023/P allows 0.1059, and Regulation 19/2023 only 1.15 × 0.0248 = 0.02852.
    check = price_check(known_site, permissions=["clipboard-read", "clipboard-write"])
    check.paste(gas_invoice(ONE, "D2", IN_2023, "0,0900", kwh=12345))
    check.says("over")
    expect(check.results).to_contain_text("The reasoning of decision 0022/2023/P")
    expect(check.page.get_by_role("link", name="Dispute resolution")).to_have_attribute("href", DISPUTES)
    check.press("Copy the letter")
    expect(check.results).to_contain_text("Copied.")
    copied = check.page.evaluate("navigator.clipboard.readText()").replace("\u00a0", " ")
    # 12,345 × 0.06148 = 758.97, and 20 % VAT.
    for words in (
        f"To: {ONE}, IČO 31366937",
        "0.0285 €/kWh without VAT (Regulation 19/2023, § 1)",
        "€910.76",
        "§ 17a(5)",
    ):
        assert words in copied
    check.page.get_by_role("link", name="The same letter in Slovak").click()
    expect(check.letter).to_contain_text(re.compile(r"Reklamácia faktúry.*Nariadenie vlády.*910,76", re.DOTALL))
    check.page.get_by_role("link", name="Postup a lehoty").click()
    expect(check.page.locator(":target")).to_have_text("Domácnosti")


@pytest.mark.parametrize("deduction", [("10000 kWh", "-0,07738"), ("-773,80",)], ids=["priced", "lump sum"])
def test_the_states_deduction_counts_against_its_cap(price_check, known_site, deduction):
    check = price_check(known_site).paste(
        gas_invoice(ONE, "2", IN_2023, "0,1059", ("Kompenzácia od štátu", *deduction))
    )
    check.says("unverified", "nothing that we could check is wrong")
    has_status(check, "supply-energy", "within", "the price is 0.0285 €/kWh")
    has_status(check, "aid", "within")


def test_a_limit_of_five_decimals_may_be_printed_to_four(price_check, capped_site):
    # 0.1200 − 0.03124 = 0.08876.
    check = price_check(capped_site).paste(
        power_invoice("DD1 s energopomocou", "1.1.2026 – 30.6.2026", "0,0888", months=6)
    )
    has_status(check, "supply-energy", "within", "Limit with energy aid")


def test_the_prices_of_a_neighbouring_tariff_are_named_first(price_check, known_site):
    check = price_check(known_site).paste(with_network("D2", "1,76", "0,0533", kwh=2000))
    expect(check.status).to_have_text(re.compile("^These are exactly the prices of tariff D1"))
    expect(check.letter).to_have_count(0)
    check.press("Check it as D1")
    check.says("within")


def test_the_prices_of_another_period_are_named_first(price_check, capped_site):
    check = price_check(capped_site).paste(
        gas_invoice("Vzorová energia, s.r.o.", "D2", "1.1.2022 – 31.12.2022", "0,0500")
    )
    expect(check.status).to_have_text(re.compile("^These are exactly the prices of another period"))
    expect(check.results).to_contain_text("1 Jan 2021 – 31 Dec 2021")
    expect(check.letter).to_have_count(0)
    check.press("My invoice says all of this")
    expect(check.letter).to_contain_text("€240.00")  # 10,000 × (0.05 − 0.03) × 1.2


@pytest.mark.parametrize(
    ("lines", "doubt"),
    [
        ([("Stála platba za plyn", "1 mes.", "18,00"), ("Distribúcia", "10000 kWh", "0,01")], "price of one month"),
        ([("Cena za plyn", "10000 kWh", "0,2707")], "no line for distribution"),
    ],
    ids=["a year's fee", "the bill divided by its kWh"],
)
def test_a_price_that_may_be_another_thing_accuses_no_one(price_check, known_site, lines, doubt):
    check = price_check(known_site).paste(invoice_text(ONE, "2", IN_2023, lines))
    check.says("unverified", "worth a question")
    expect(check.results).to_contain_text(doubt)
    expect(check.letter).to_have_count(0)


def test_a_sum_under_a_euro_gets_no_letter(price_check, known_site):
    check = price_check(known_site).paste(with_network("D2", "4,20", "0,0396"))
    check.says("over")
    expect(check.results).to_contain_text(re.compile("€0.72 with VAT.*under a euro"))
    expect(check.letter).to_have_count(0)


def test_an_invoice_of_2027_from_an_unknown_supplier(price_check, known_site):
    def invoice(levy="3,27", percent=19):
        lines = [
            ("Silová elektrina", "2 MWh", "130,00"),
            ("Systémové služby", "2 MWh", "12,00"),
            ("Odvod NJF", "2 MWh", levy),
        ]
        return invoice_text("Nová sila, a.s.", "DD2", "1.1.2027 – 31.12.2027", lines, percent)

    check = price_check(known_site).paste(invoice())
    check.says("unverified")
    assert [status for _, _, status in check.shown()["lines"]] == ["unverified", "unverified", "within"]
    # 290.54 and 55.20 of VAT, for 2,000 kWh.
    expect(check.results).to_contain_text(re.compile("Where your €345.74 goes.*Energy €260.00.*0.1729.€/kWh"))
    check.paste(invoice(percent=23))
    check.says("faulty")
    expect(check.results).to_contain_text("The VAT is €66.82. At the legal rate for these days it would be €55.20.")
    check.paste(invoice(levy="4,27"))
    has_status(check, "nuclear-levy", "faulty", "Regulation 21/2019")


def test_a_second_hand_figure_supports_a_question_to_the_supplier_as_the_invoice_names_it(price_check, real_site):
    check = price_check(real_site).paste(power_invoice("DD2", IN_2026, "0,1433", supplier="Energetika Slovensko, a.s."))
    check.says("unverified", "worth a question")
    has_status(check, "supply-energy", "query", "Second-hand")
    check.press("My invoice says all of this")
    # 2,000 × (0.1433 − 0.1233) × 1.19
    expect(check.letter).to_contain_text(
        re.compile(r"^To: Energetika Slovensko, a\.s\.\s+Subject: Request.*€47\.60", re.DOTALL)
    )
    expect(check.letter).not_to_contain_text(re.compile("ZSE Energia|36677281|dispute"))


def test_other_customers_get_their_own_caps_and_route(price_check, capped_site):
    check = price_check(capped_site).paste(
        power_invoice("DD1", "1.1.2026 – 30.6.2026", "0,08876", fee="1,90", months=6)
    )
    has_status(check, "supply-fee", "within")
    check.page.get_by_label("Social services").check()
    has_status(check, "supply-fee", "over", "Regulation 359/2025")
    check.press("My invoice says all of this")
    expect(check.letter).to_contain_text("within 45 days of receiving it (Act 250/2012, § 37)")
    expect(check.letter).not_to_contain_text("30 days")
    expect(check.results.locator(f'a[href="{DISPUTES}"]')).to_have_count(0)


def test_a_household_is_exempt_from_excise(price_check, capped_site):
    check = price_check(capped_site).paste(
        power_invoice("DD1", IN_2026, "0,1000", ("Spotrebná daň", "2000 kWh", "0,00132"))
    )
    check.says("faulty")
    check.press("My invoice says all of this")
    expect(check.letter).to_contain_text(re.compile("Act 609/2007.*€3.14", re.DOTALL))


def test_excise_that_is_shown_and_not_charged_is_no_fault(price_check, capped_site):
    charged = ("Spotrebná daň", "2000 kWh", "0,00132")
    taken_off = power_invoice(
        "DD1", IN_2026, "0,1000", charged, ("Oslobodenie od spotrebnej dane", "2000 kWh", "-0,00132")
    )
    shown = power_invoice("DD1", IN_2026, "0,1000", (*charged[:2], "0,0000")).replace("0,0000", "0,00132")
    check = price_check(capped_site)
    for text in (taken_off, shown):
        check.paste(text).says("unverified", "nothing that we could check is wrong")
        has_status(check, "excise", "within")


def test_a_line_is_held_to_each_maximum_on_its_own_days(price_check, capped_site):
    # From 1 September DD1's maximum falls from 0.12 to 0.11: 2,000 × 122 ÷ 365 × 0.01 × 1.19.
    check = price_check(capped_site).paste(power_invoice("DD1", IN_2026, "0,1200"))
    check.says("over")
    expect(check.results).to_contain_text(re.compile("Decision 0002/2026/E.*€7.95"))


def test_a_dynamic_tariff_is_judged_by_its_average(price_check, capped_site):
    def invoice(dear):
        halves = [
            ("Silová elektrina 1.1.2026 – 30.6.2026", "1000 kWh", "0,1000"),
            ("Silová elektrina 1.7.2026 – 31.12.2026", "1000 kWh", dear),
        ]
        return invoice_text(
            "Vzorová energia, s.r.o.", "DD9", IN_2026, [*halves, ("Distribúcia", "2000 kWh", "0,01")], 19
        )

    check = price_check(capped_site).paste(invoice("0,1800"))
    check.says("unverified", "nothing that we could check is wrong")
    check.paste(invoice("0,1900"))
    check.says("over")


def test_a_customer_too_large_for_the_limit_is_not_sent_to_complain(price_check, known_site):
    check = price_check(known_site).paste(with_network("D2", "4,15", "0,2000", kwh=500000))
    has_status(check, "supply-energy", "unverified", "customers who use less")


def test_a_cap_of_a_fixed_amount_binds_a_supplier_that_we_lack(price_check, known_site):
    check = price_check(known_site).paste(
        power_invoice("DMP1", IN_2023, "0,4500", supplier="Nová sila, a.s.", percent=20)
    )
    has_status(check, "supply-energy", "over", "Regulation 19/2023, § 3")


def test_the_network_is_held_to_its_tariff_once_the_area_is_known(price_check, invoice_site):
    text = invoice_text(
        "Iná, a.s.", "DD4", IN_2023, [("Platba za istič", "12 mes.", "12,31"), ("Straty", "900 kWh", "0,01")]
    )
    check = price_check(invoice_site).paste(text)
    check.press("Choose my area")
    check.page.locator("select:focus").select_option("vzor-electricity")
    check.press("Choose my breaker")
    check.page.locator("select:focus").select_option("3x25")
    has_status(check, "network-fee", "query", "11.31 €/month")  # 75 × 0.1508
    check.page.select_option("#network-tariff", "TDD4")
    check.says("over")


def test_a_line_for_other_kwh_or_more_months_than_the_rest_is_pointed_at(price_check, known_site):
    check = price_check(known_site).paste(
        gas_invoice(ONE, "2", IN_2023, "0,0285", ("Skladovanie", "11000 kWh", "0,0029"))
    )
    has_status(check, "storage", "query", "other kWh")
    check.paste(gas_invoice(ONE, "2", IN_2023, "0,0285").replace("31.12.", "30.11."))
    check.says("incomplete")
    expect(check.results).to_contain_text("Those days would cost €16.50")


def test_a_former_name_finds_the_supplier_and_an_invoice_with_no_tariff_asks_for_it(price_check, tmp_path):
    catalogue = FictionalCatalogue(tmp_path / "catalogue")
    catalogue.write("catalogue.yaml", (catalogue.root / "catalogue.yaml").read_text().replace("format: 2", "format: 3"))
    catalogue.supplier(former_names=[{"name": "Starý plyn, a.s.", "through": "2020-12-31"}])
    catalogue.decision(tariffs=one_tariff("0.0300", "1.50"))
    check = price_check(build(catalogue.root, tmp_path / "site"))
    check.paste(gas_invoice("STARÝ PLYN, a.s.", "", "1.1.2020 – 31.12.2020", "0,0400"))
    expect(check.page.locator("#supplier")).to_have_value(ICO)
    check.press("Choose my tariff")
    check.page.locator("select:focus").select_option("D2")
    check.press("My invoice says all of this")
    expect(check.letter).to_contain_text("To: STARÝ PLYN, a.s.")
    check.page.fill("#addressee", "<b>Nový</b>")
    expect(check.letter).to_contain_text("To: <b>Nový</b>")


@pytest.mark.parametrize(
    ("state", "beside"),
    [
        (D2 | {"rate": "0,0533"}, ["the same", "higher"]),
        (D2 | {"tariff": "D1", "vat": "gross", "fee": "2,11", "rate": "0,0640"}, ["the same", "the same"]),
        (D2 | {"unit": "EUR/MWh", "rate": "39", "kwh": "14000", "sure": "low:rate"}, ["the same", "lower"]),
        (CAPPED | {"rate": "0,09"}, ["the same", "the same", "higher", "lower"]),
    ],
)
def test_an_old_address_shows_its_prices_beside_the_limits_with_no_letter(price_check, known_site, state, beside):
    check = price_check(known_site, state)
    expect(check.results.locator(".badge")).to_have_text([f"yours is {side}" for side in beside])
    check.says("incomplete", "A price alone cannot show")
    expect(check.letter).to_have_count(0)


def test_a_unit_price_for_each_band_and_no_result_for_a_day_that_is_none(price_check, capped_site):
    check = price_check(capped_site, FAMILY | {"rate": "0,1371", "rate-NT": "0,09"})
    expect(check.results.locator(".beside").last).to_contain_text(re.compile("NT: 0.09.*0.0885.*yours is higher"))
    check.page.fill("#date", "")
    expect(check.status).to_contain_text("Give a whole date")
    expect(check.page.locator("[data-verdict], .beside")).to_have_count(0)
