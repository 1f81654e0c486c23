"""What the tests of the invoice check share."""

import math
from decimal import Decimal
from pathlib import Path

from playwright.sync_api import expect

from tests.invented.invoices import to_places, write_catalogue
from tests.support.catalogues import (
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


def build_capped_site(folder):
    """Under the real caps: a supplier with maximums for every group, and one known by its lists alone."""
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


def build_invoice_site(folder, runtime):
    """Holds every price of the invented invoices."""
    catalogue = FictionalCatalogue(folder / "catalogue")
    write_catalogue(catalogue)
    return build(catalogue.root, folder / "site", "--runtime", runtime)


def invoice_text(supplier, tariff, days, lines, percent=20, ico=""):
    """A plain invoice. Each line is a label, a quantity with its unit, and a price; or a label and a lump sum."""
    rows, net = [], 0
    for label, *figures in lines:
        factors = [Decimal(figure.split()[0].replace(",", ".")) for figure in figures]
        amount = to_places(math.prod(factors), 2)
        rows.append("\t".join([label, *figures[: len(figures) // 2 * 2], str(amount).replace(".", ",")]))
        net += amount
    vat = to_places(net * percent / 100, 2)
    totals = f"Spolu bez DPH {net}\nDPH {percent} % {vat}\nSpolu s DPH {net + vat}".replace(".", ",")
    heading = f"Dodávateľ: {supplier}\nIČO: {ico}\nFakturačné obdobie: {days}\nTarifa: {tariff}"
    return "\n".join([heading, *rows, totals])


class PriceCheck:
    def __init__(self, page):
        self.page = page
        self.status = page.get_by_role("status")
        self.results = page.locator("#results")
        self.letter = page.locator("#letter")

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()

    def paste(self, text):
        # Playwright's `fill` types line by line, which is slow for a whole invoice.
        pasting = "(box, text) => { box.value = text; box.dispatchEvent(new InputEvent('input')) }"
        self.page.locator("[name=invoice]").evaluate(pasting, text)
        self.page.wait_for_function("() => !document.querySelector('[aria-busy]')")
        return self

    def open(self, content, name="faktura.pdf", kind="application/pdf"):
        self.page.set_input_files("[type=file]", {"name": name, "mimeType": kind, "buffer": content})
        self.page.wait_for_function("() => !document.querySelector('[aria-busy]')")
        return self

    def line(self, kind):
        return self.page.locator(f"[data-line={kind}]").first

    def says(self, verdict, words=""):
        expect(self.status).to_contain_text(words)
        expect(self.page.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)

    def shown(self):
        """The verdict, each line's kind, net amount and status, and whether there is a letter."""
        return self.page.evaluate(Path(__file__).with_name("shown_bill.js").read_text())


def gas_invoice(supplier, tariff, days, rate, *more, kwh=10000):
    supply = [("Dodávka FMS", "12 mes.", "1,50"), ("Dodávka SOP", f"{kwh} kWh", rate), *more]
    network = [("Distribúcia FMS", "12 mes.", "4,76"), ("Distribúcia SOP", f"{kwh} kWh", "0,0095")]
    return invoice_text(supplier, tariff, days, [*supply, *network, ("Preprava SOP", f"{kwh} kWh", "0,0028")])


def power_invoice(tariff, days, rate, *more, fee="1,50", months=12, supplier="Vzorová energia, s.r.o.", percent=19):
    lines = [("Mesačná platba", f"{months} mes.", fee), ("Silová elektrina", "2000 kWh", rate), *more]
    return invoice_text(supplier, tariff, days, [*lines, ("Distribúcia", "2000 kWh", "0,0130")], percent)
