"""Python and JavaScript give the same offers, lines and reasons on a seeded, deliberately awkward catalogue."""

import json
import random
from collections import Counter
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from urllib.parse import urljoin

from site_builder._internal.billing.offers import quote
from site_builder._internal.billing.rankings import rankings
from site_builder._internal.billing.request import Breaker, Request
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import CUSTOMER_GROUPS, Market
from tests.benchmarks.national import fictional_ico
from tests.support.catalogues import dump, network_tariffs, schedule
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
    date(2026, 7, 1),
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
        "DD8": {"T1": price(), "T2": price(), "T3": price()},
    }
    return {code: {"monthly_fee": fee(), "energy": energy} for code, energy in energies.items()} | {
        "DMP9": {"monthly_fee": fee()},
        "DD9": {"monthly_fee": fee(), "energy": price(), "dynamic": True},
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
                "customers": list(CUSTOMER_GROUPS),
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
        for series in ("Pomoc", "Eko", "Klasik")[index % 5 == 0 : index % 3 + 1]:
            for first, last in runs_of_days(rng):
                if series == "Pomoc" and first.year < 2022:
                    continue
                listed = random_tariffs(rng, commodity, "EUR/kWh", 90_000)
                listed |= (
                    {"D4": {"monthly_fee": "9", "energy": "0.03"}} if commodity == "gas" and rng.random() < 0.5 else {}
                )
                listed.pop(rng.choice(["DD3", "D1", None, None, None]), None)
                name = f"{rng.choice([series] * 4 + ['Novinka'])} {next(numbers)}"
                fictional.price_list(
                    name,
                    listed,
                    first,
                    last,
                    slug=slug,
                    supplier=ico,
                    commodity=commodity,
                    name=name,
                    aid=series == "Pomoc" or None,
                )


def fill_network(fictional, rng, commodity):
    def price():
        return f"{Decimal(rng.randint(1, 40_000)).scaleb(-6 if unit == 'EUR/kWh' else -3):f}"

    fictional.write(f"networks/{commodity}/network.yaml", dump({"name": commodity, "commodity": commodity}))
    tariffs = None
    for first, last in runs_of_days(rng):
        if tariffs is None or rng.random() < 0.7:
            unit = rng.choice(("EUR/kWh", "EUR/MWh"))
            fee = {"monthly_fee": f"{Decimal(rng.randint(1, 90_000)).scaleb(-4)}"}
            if commodity == "gas":
                bands = {"D1": {"through": EDGES[0]}, "D2": {"above": EDGES[0], "through": EDGES[2]}}
                parts = {part: price() for part in ("distribution", "transport", "storage")}
                tariffs = {code: {"annual_kwh": band, **fee, **parts} for code, band in bands.items()}
            else:
                two_bands = {"per_ampere": "0.2202", "distribution": {"VT": price(), "NT": price()}}
                tariffs = {
                    "D1": {"serves": ["DD1"], **fee, "distribution": price(), "losses": price()},
                    "D2": {"serves": ["DD3"], **rng.choice([fee, {}]), **two_bands, "losses": price()},
                }
        part_month = rng.choice(["days-of-month"] * 3 + ["days-of-year"])
        prices = network_tariffs(tariffs, first, last, unit=unit, part_month=part_month)
        fictional.write(f"networks/{commodity}/tariffs/{first}.yaml", prices)


def random_request(rng):
    first = rng.choice(EVENTFUL_DAYS) - timedelta(rng.choice([0, rng.randint(0, 500)]))
    anniversary = date(first.year + 1, first.month, 1) + timedelta(first.day - 2)
    last = rng.choice([anniversary, anniversary + timedelta(1), first, first + timedelta(rng.randint(0, 900))])
    kwh = rng.choice([0, rng.choice(EDGES), rng.randint(1, 60_000), rng.randint(1, 5000)]) + rng.choice(
        [Decimal(0), Decimal(0), Decimal("0.01"), Decimal("0.5")]
    )
    network = [rng.choice([None, Decimal(rng.randint(0, 999)).scaleb(places)]) for places in (-2, -4)]
    tariff = rng.choice([None] * 8 + ["D1", "D3", "DD3", "DMP9"])
    market = Market(rng.choice(("gas", "electricity")), rng.choice([*CUSTOMER_GROUPS, *["household"] * 3]))
    request = Request(market, Period(first, last), kwh, kwh * rng.randint(0, 4) / 4, tariff, *network)
    return request._replace(
        network=rng.choice([None, market.commodity, market.commodity]),
        network_tariff=rng.choice([None] * 8 + ["D2", "D7"]),
        breaker=rng.choice([None, Breaker(1, 25), Breaker(3, 32)]),
        aid=market.customers == "household" and rng.random() < 0.5,
    )


def in_cents(bill):
    return [int(amount * 100) for amount in (*(line.amount for line in bill.lines), bill.net, bill.vat, bill.total)]


def described(offer):
    missing = list(dict.fromkeys(each.part for each in offer.missing))
    named = [offer.supplier.ico, offer.pricing.source, offer.terms[0].tariff.code, len(offer.bill.unknown), missing]
    return [named, in_cents(offer.bill), in_cents(offer.paid)]


def traits(offer):
    """What a seeded run must meet often, or it proves nothing about it."""
    kinds = {line.kind for line in offer.bill.lines}
    return {
        "two prices": len(offer.terms) > 1,
        "two VATs": len(offer.bill.vat_lines) > 1,
        "capped": offer.capped_total,
        "capped by band": offer.capped_total and any(held.by_band for held in offer.caps),
        "capped whole bill": offer.capped_total and offer.whole_bill,
        "unknown cap": offer.cap_unknown,
        "incomplete": offer.bill.unknown,
        "aid list": offer.aid,
        "aid list for some days": offer.aid and not all(each.pricing.aid for each in offer.terms),
        **{kind: kind in kinds for kind in ("national", "network-breaker", "network-storage", "network-energy")},
        **{
            f"no {part}": any(each.part == part for each in offer.missing)
            for part in ("network", "network-tariff", "breaker", "system-services")
        },
    }


def test_python_and_javascript_agree_to_the_cent(visit, fictional, tmp_path):
    rng = random.Random(2110)
    fill(fictional, rng)
    for commodity in ("gas", "electricity"):
        fill_network(fictional, rng, commodity)
    page = visit(build(fictional.root, tmp_path / "site"), "calculator/")
    catalogue = OpenCatalogue(fictional.root, date(2026, 6, 15)).whole()
    requests = [random_request(rng) for _ in range(3000)]
    asks = json.loads(json.dumps([each._asdict() | {"market": each.market.slug} for each in requests], default=str))
    assets = urljoin(page.url, page.locator("[data-build]").get_attribute("data-build") + "assets/")
    answers = json.loads(page.evaluate((Path(__file__).parent / "bills.js").read_text(), [assets, asks]))
    met, reasons = Counter(), set()
    for request, answer in zip(requests, answers, strict=True):
        offers, left_out = quote(catalogue, request)
        assert answer == [
            [[scope, footing, list(map(described, ranked))] for scope, footing, ranked in rankings(offers)],
            [[each.supplier.ico, each.code, each.tariff] for each in left_out],
        ], request
        reasons.update(each.code for each in left_out)
        for offer in offers:
            met.update({trait: bool(is_met) for trait, is_met in traits(offer).items()})
    assert {trait: count for trait, count in met.items() if count < 25} == {}
    assert reasons >= {
        "no-price",
        "no-tariff",
        "covers-change",
        "not-eligible",
        "tariff-ends",
        "overflow",
        "fee-only",
        "other-bands",
        "dynamic",
        "vat-unknown",
    }
