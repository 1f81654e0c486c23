"""No single slip in typing a correct invoice leads to a letter."""

import json
import random
from copy import deepcopy
from datetime import date, timedelta
from pathlib import Path

from tests.invented.invoices import SUPPLY, invent, to_places, with_fault
from tests.support.sites import own_files

KINDS = ["supply-fee", "supply-energy", "network-fee", "distribution", "losses", "transport", "storage"]
KINDS += ["system-operation", "system-services", "nuclear-levy", "excise", "aid", "other"]
CHOICES = {"kind": KINDS, "band": ["", "VT", "NT"], "unit": ["kWh", "MWh", "month", "day", "other"]}


def typed(invoice, in_mwh):
    def entry(line):
        scale = 1000 if in_mwh and not line.is_fee else 1
        return {
            "label": "",
            "commodity": line.commodity,
            "kind": line.kind,
            "band": line.band,
            "from": str(line.first),
            "through": str(line.last),
            "quantity": f"{to_places(line.quantity / scale, 4).normalize():f}",
            "unit": "month" if line.is_fee else "MWh" if in_mwh else "kWh",
            "amperes": str(line.amperes) if line.amperes > 1 else "",
            "price": f"{line.price * scale:f}",
            "amount": str(line.amount),
            "sure": "",
        }

    ((commodity, tariff),) = invoice.tariffs.items()
    totals = {"net": str(invoice.net), "vat": str(sum(invoice.taxes.values())), "total": str(invoice.total)}
    facts = {"commodity": commodity, "tariff": tariff, "aid": any(line.kind == "aid" for line in invoice.lines)}
    return facts | totals | {"from": "", "through": "", "sure": "", "entries": list(map(entry, invoice.lines))}


def mistyped(figure, rng):
    """Left out, a digit wrong, lost, doubled or transposed, the point moved or lost, and VAT added."""
    place = rng.choice([index for index, each in enumerate(figure) if each.isdigit()])
    head, digit, tail = figure[:place], figure[place], figure[place + 1 :]
    whole, _, decimals = figure.partition(".")
    yield from ("", head + str((int(digit) + rng.randint(1, 9)) % 10) + tail, head + tail, head + digit * 2 + tail)
    yield from (head + tail[:1] + digit + tail[1:], whole + decimals, f"{whole}{decimals[:1]}.{decimals[1:]}")
    yield str(to_places(to_places(figure, 8) * 6 / 5, len(decimals)))


def misdated(day):
    return [str(date.fromisoformat(day) + timedelta(days=shift)) for shift in (-365, -31, 10, 31, 365)]


def line_slips(entry, rng):
    for name in ("quantity", "price", "amount", *["amperes"] * bool(entry["amperes"])):
        yield from ({name: slip} for slip in mistyped(entry[name], rng))
    for name in ("from", "through"):
        yield from ({name: slip} for slip in misdated(entry[name]))
    for name, choices in CHOICES.items():
        yield from ({name: choice} for choice in choices)
    for a, b in (("quantity", "price"), ("price", "amount"), ("quantity", "amount")):
        yield {a: entry[b], b: entry[a]}
    # The whole period's fee as one month's.
    yield {"quantity": "1", "price": entry["amount"]}


def slips(bill, rng):
    entries = bill["entries"]
    for place, entry in enumerate(entries):
        others = entries[:place], entries[place + 1 :]
        for replacement in ([], [entry, entry], *([entry | slip] for slip in line_slips(entry, rng))):
            yield bill | {"entries": [*others[0], *replacement, *others[1]]}
    for name in ("net", "vat", "total"):
        yield from (bill | {name: slip} for slip in mistyped(bill[name], rng))
        yield from (bill | {name: bill[other], other: bill[name]} for other in ("net", "vat", "total"))
    # A visitor who gives no VAT has one figure fewer to confirm the total.
    yield from (bill | {"vat": "", "total": slip} for slip in mistyped(bill["total"], rng))
    yield from (bill | {"tariff": code} for code in SUPPLY[bill["commodity"]])


def judged(page, site, bills):
    script = Path(__file__).with_name("slips.js").read_text().rstrip().removesuffix(";")
    assets = f"/katalog/build/{own_files(site).name}/assets/"
    return page.evaluate(f"(text) => ({script}\n)(JSON.parse(text))", json.dumps([assets, bills]))


def plain_invoices(count):
    invoices = (invent(seed) for seed in range(count * 3))
    return [each for each in invoices if len(each.tariffs) == 1 and not each.extras][:count]


def test_no_single_slip_leads_to_a_letter(price_check, invoice_site):
    page, rng, tried = price_check(invoice_site).page, random.Random(24), 0
    for number, invoice in enumerate(plain_invoices(16)):
        bill = typed(invoice, in_mwh=number % 2)
        slipped = list(slips(deepcopy(bill), rng))
        correct, *results = judged(page, invoice_site, [bill, *slipped])
        assert correct["verdict"] in ("within", "unverified")
        for each, result in zip(slipped, results, strict=True):
            changed = [entry for entry in each["entries"] if entry not in bill["entries"]]
            assert not result["hasLetter"], f"{changed} in {each | {'entries': len(each['entries'])}}"
        tried += len(slipped)
    print(f"{tried} slips")


def test_the_same_typing_of_a_wrong_levy_does_get_a_letter(price_check, invoice_site):
    invoices = [each for each in plain_invoices(16) if "electricity" in each.tariffs]
    bills = [typed(with_fault(each, "levy", random.Random(1))[0], in_mwh=False) for each in invoices]
    results = judged(price_check(invoice_site).page, invoice_site, bills)
    assert results == [{"verdict": "faulty", "hasLetter": True}] * len(bills)
