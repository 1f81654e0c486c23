"""What the tests of the price check share."""

from playwright.sync_api import expect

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
