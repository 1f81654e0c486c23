"""Python and JavaScript give the same offers, lines and reasons on a seeded, deliberately awkward catalogue."""

import json
import random
from collections import Counter
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from site_builder.billing.offers import quote
from site_builder.billing.request import Request
from site_builder.checking.catalogue import OpenCatalogue
from site_builder.model.period import Period
from site_builder.model.terms import MARKETS
from tests.benchmarks.national import fictional_ico
from tests.support.catalogues import schedule
from tests.support.sites import build

EDGES = (2138, 18173, 42760)
# Around these days VAT, the levy or a government cap changes, or February has 29 days.
EVENTFUL_DAYS = [
    date(2011, 1, 1),
    date(2017, 1, 1),
    date(2018, 7, 1),
    date(2020, 2, 29),
    date(2023, 1, 1),
    date(2024, 2, 29),
    date(2025, 1, 1),
    date(2026, 1, 1),
]


def random_tariffs(rng, commodity, unit, ceiling):
    def price():
        return f"{Decimal(rng.randint(ceiling // 2, ceiling)).scaleb(-6 if unit == 'EUR/kWh' else -3):f}"

    def fee():
        return f"{Decimal(rng.randint(ceiling // 2, ceiling) // 300).scaleb(-2):f}"

    if commodity == "gas":
        bands = [
            {"through": EDGES[0]},
            {"above": EDGES[0], "through": EDGES[1]},
            {"above": EDGES[1], "through": EDGES[2]},
        ]
        return {
            f"D{n}": {"monthly_fee": fee(), "energy": price(), "annual_kwh": band}
            for n, band in enumerate(bands, start=1)
        }
    energies = {
        "DD1": price(),
        "DD3": {"VT": price(), "NT": price()},
        "DD9": {"T1": price(), "T2": price(), "T3": price()},
    }
    return {code: {"monthly_fee": fee(), "energy": energy} for code, energy in energies.items()} | {
        "DMP9": {"monthly_fee": fee()}
    }


def runs_of_days(rng):
    first = date(2010, 6, 1) + timedelta(rng.randint(0, 300))
    while first.year < 2027:
        last = first + timedelta(rng.randint(40, 1100))
        yield first, last
        first = last + timedelta(1 if rng.random() < 0.85 else 30)


def fill(fictional, rng):
    numbers = iter(range(1, 10_000))
    for index in range(1, 7):
        slug, ico, commodity = f"s{index}", fictional_ico(index), ("gas", "electricity")[index % 2]
        fictional.supplier(slug, ico)
        tariffs = unit = None
        for first, last in runs_of_days(rng):
            if tariffs is None or rng.random() < 0.8:
                unit = rng.choice(("EUR/kWh", "EUR/MWh"))
                tariffs = random_tariffs(rng, commodity, unit, 200_000)
            terms = {
                "customers": ["household", "small-business"],
                "unit": unit,
                "part_month": rng.choice(("days-of-month", "days-of-year")),
            }
            terms |= {
                "covers": rng.choice(["supply"] * 5 + ["supply-and-network"]),
                "eligibility": {"small-business": {"max_annual_kwh": 45000}},
            }
            terms |= {"uncapped": ["D4"], "overflow": {"above": EDGES[2], "tariff": "D4"}} if commodity == "gas" else {}
            number = f"{next(numbers):04}/{first.year}/{'P' if commodity == 'gas' else 'E'}"
            fictional.decision(number, first, last, slug=slug, supplier=ico, schedules=[schedule(tariffs, **terms)])
        for series in ("Eko", "Klasik")[: index % 3]:
            for first, last in runs_of_days(rng):
                listed = random_tariffs(rng, commodity, "EUR/kWh", 90_000)
                listed |= (
                    {"D4": {"monthly_fee": "9", "energy": "0.03"}} if commodity == "gas" and rng.random() < 0.5 else {}
                )
                listed.pop(rng.choice(["DD3", "D1", None, None, None]), None)
                name = f"{rng.choice([series] * 4 + ['Novinka'])} {next(numbers)}"
                fictional.price_list(name, listed, first, last, slug=slug, supplier=ico, commodity=commodity, name=name)


def random_request(rng):
    first = rng.choice(EVENTFUL_DAYS) - timedelta(rng.choice([0, rng.randint(0, 500)]))
    anniversary = date(first.year + 1, first.month, 1) + timedelta(first.day - 2)
    last = rng.choice([anniversary, anniversary + timedelta(1), first, first + timedelta(rng.randint(0, 900))])
    kwh = rng.choice([0, rng.choice(EDGES), rng.randint(1, 60_000), rng.randint(1, 5000)]) + rng.choice(
        [Decimal(0), Decimal(0), Decimal("0.01"), Decimal("0.5")]
    )
    network = [rng.choice([None, Decimal(rng.randint(0, 999)).scaleb(places)]) for places in (-2, -4)]
    tariff = rng.choice([None] * 8 + ["D1", "D3", "DD3", "DMP9"])
    return Request(rng.choice(MARKETS), Period(first, last), kwh, kwh * rng.randint(0, 4) / 4, tariff, *network)


def in_cents(offer):
    bill = offer.bill
    amounts = [*(line.amount for line in bill.lines), bill.net, bill.vat, bill.total]
    capped = -1 if offer.capped_total is None else int(offer.capped_total * 100)
    return [
        [offer.supplier.ico, offer.sheet.source, offer.terms[0].tariff.code, len(bill.unknown)],
        [*(int(a * 100) for a in amounts), capped],
    ]


def test_python_and_javascript_agree_to_the_cent(visit, fictional, tmp_path):
    rng = random.Random(2110)
    fill(fictional, rng)
    page = visit(build(fictional.root, tmp_path / "site"), "")
    catalogue = OpenCatalogue(fictional.root, date(2026, 6, 15)).whole()
    requests = [random_request(rng) for _ in range(2000)]
    asks = [
        [r.market.slug, list(map(str, r.period)), *(value if value is None else str(value) for value in r[2:])]
        for r in requests
    ]
    answers = json.loads(page.evaluate((Path(__file__).parent / "bills.js").read_text(), [page.url + "assets/", asks]))
    met = Counter()
    for request, answer in zip(requests, answers, strict=True):
        offers, left_out = quote(catalogue, request)
        assert answer == [
            list(map(in_cents, offers)),
            [[each.supplier.ico, each.code, each.tariff] for each in left_out],
        ], request
        met.update(each.code for each in left_out)
        for offer in offers:
            kinds = {
                "bill": True,
                "two prices": len(offer.terms) > 1,
                "two VATs": len(offer.bill.vat_lines) > 1,
                "capped": offer.capped_total,
                "incomplete": offer.bill.unknown,
            }
            met.update(kind for kind, is_met in kinds.items() if is_met)
    assert met["bill"] >= 2000
    assert min(met[kind] for kind in ("two prices", "two VATs", "capped", "incomplete")) >= 50
    assert {
        "no-price",
        "no-tariff",
        "covers-change",
        "not-eligible",
        "tariff-ends",
        "overflow",
        "fee-only",
        "other-bands",
        "vat-unknown",
    } <= set(met)
