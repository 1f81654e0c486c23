"""A seeded, wholly fictional catalogue. At 150 suppliers it has 2,000 decisions and 2,000 lists over 2011–2030.

Every supplier sells electricity to households in every year, which is the calculator's worst case.
Usage: python -m tests.benchmarks.national FOLDER [SUPPLIERS]
"""

import random
import shutil
import sys
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from pathlib import Path

from tests.support.paths import REAL_CATALOGUE

NATIONAL_SUPPLIERS = 150
FIRST_YEAR, LAST_YEAR = 2011, 2030
GAS_BANDS = (0, 2138, 18173, 42760, 69485, 85000, 100000, 300000, 641400)
OTHER_MARKETS = (("gas", "household"), ("gas", "small-business"), ("electricity", "small-business"))
NAMES = ("Vzorová energia", "Skúšobné teplo a svetlo", "Fiktívna západo-východná energetická spoločnosť", "Ukážka")
CONDITIONS = {
    "sk": "- **Kto má nárok ({a}.1).** Odberatelia, ktorí vlani spotrebovali najviac {b} 000 kWh.\n"
    "- **Zmena tarify ({a}.3).** Žiada sa písomne, najskôr po {b} týždňoch, a platí od ďalšieho mesiaca.\n"
    "- **Neúplný mesiac ({a}.5).** Platí sa pomerná časť podľa počtu dní.\n"
    "- **Čo sa platí navyše ({a}.8).** Preprava, distribúcia, dane a služby podľa sadzobníka {c}.\n"
    "- **Vyúčtovanie ({a}.9).** Najmenej raz za rok; preplatok sa vracia do {b} dní.",
    "en": "- **Who qualifies ({a}.1).** Customers who used at most {b},000 kWh last year.\n"
    "- **Changing tariff ({a}.3).** Ask in writing, after {b} weeks at the earliest; it starts with the next month.\n"
    "- **Part months ({a}.5).** You pay a share by the number of days.\n"
    "- **What comes on top ({a}.8).** Transmission, distribution, taxes, and services under schedule {c}.\n"
    "- **Settlement ({a}.9).** At least once a year; an overpayment comes back within {b} days.",
}


def fictional_ico(number):
    """Real ones do not start with 99."""
    digits = f"99{number:05}"
    return digits + str((11 - sum(int(d) * w for d, w in zip(digits, range(8, 1, -1), strict=True)) % 11) % 10)


def generate(root, suppliers=NATIONAL_SUPPLIERS, seed=1):
    shutil.copytree(REAL_CATALOGUE, root, ignore=shutil.ignore_patterns("suppliers"))
    rng = random.Random(seed)
    numbers = Counter()
    for index in range(suppliers):
        folder = root / "suppliers" / f"vzor-{index:04}"
        ico = fictional_ico(index)
        _write(folder / "supplier.yaml", f'name: {rng.choice(NAMES)} {index}, s.r.o.\nico: "{ico}"\n')
        spans = [("electricity", "household", *span) for span in _spans(rng, FIRST_YEAR, 8)]
        spans += [(*OTHER_MARKETS[index % 3], *span) for span in _spans(rng, 2019, 5 + (index % 3 == 0))]
        previous = None
        for commodity, customers, first, last in spans:
            numbers[first, commodity] += 1
            number = f"{numbers[first, commodity]:04}/{first}/{'P' if commodity == 'gas' else 'E'}"
            amends = previous[0] if previous and previous[1] == (commodity, customers) and rng.random() < 0.3 else None
            previous = (number, (commodity, customers))
            covers = "supply-and-network" if commodity == "gas" and rng.random() < 0.2 else "supply"
            common = (
                f'supplier: "{ico}"\ncommodity: {commodity}\nvalid_from: {first}-01-01\nvalid_through: {last}-12-31\n'
            )
            tariffs = list(_tariffs(rng, commodity, customers))
            _write(
                folder / "decisions" / f"{number.replace('/', '-')}.yaml",
                common + _decision(rng, number, amends, customers, covers, tariffs),
            )
            vat = None if first < 2025 <= last else 20 if last < 2025 else 23 if commodity == "gas" else 19
            _write(
                folder / "price-lists" / f"{commodity}-{customers}-{first}.yaml",
                common + _price_list(rng, number, customers, tariffs, vat),
            )
    return root


def _write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def _spans(rng, first_year, count):
    starts = [first_year, *sorted(rng.sample(range(first_year + 1, LAST_YEAR + 1), count - 1)), LAST_YEAR + 1]
    return [(start, following - 1) for start, following in pairwise(starts)]


def _tariffs(rng, commodity, customers):
    def amount(low, high, places):
        return Decimal(rng.randint(low, high)).scaleb(-places)

    for number in range(1, 9):
        fee = amount(100, 600, 2)
        if commodity == "gas":
            yield f"D{number}", fee, {"": amount(250, 900, 4)}, GAS_BANDS[number - 1 : number + 1]
        else:
            bands = (
                {"": amount(900, 1500, 4)} if number < 3 else {"VT": amount(1100, 1700, 4), "NT": amount(600, 1000, 4)}
            )
            yield f"{'DD' if customers == 'household' else 'DMP'}{number}", fee, bands, None


def _prices(fee, energy, indent):
    rate = energy.get("") or "{" + ", ".join(f"{band}: {price}" for band, price in energy.items()) + "}"
    return f"{indent}monthly_fee: {fee}\n{indent}energy: {rate}\n"


def _decision(rng, number, amends, customers, covers, tariffs):
    text = f"number: {number}\nissued: {int(number[5:9]) - 1}-12-{rng.randint(10, 28)}\n" + (
        f"amends: {amends}\n" if amends else ""
    )
    text += (
        f"source:\n  title: Fiktívne rozhodnutie {number}\nschedules:\n"
        f"  - customers: [{customers}]\n    covers: {covers}\n"
    )
    text += f"    part_month: {rng.choice(('days-of-month', 'days-of-year'))}\n    unit: EUR/kWh\n    tariffs:\n"
    for code, fee, energy, band in tariffs:
        text += f"      {code}:\n{_prices(fee, energy, ' ' * 8)}"
        if band:
            text += f"        annual_kwh: {{{f'above: {band[0]}, ' if band[0] else ''}through: {band[1]}}}\n"
    blanks = {"a": rng.randint(1, 9), "b": rng.randint(10, 99), "c": rng.randint(100, 999)}
    text += "conditions:\n"
    for language, conditions in CONDITIONS.items():
        text += f"  {language}: |\n" + "".join(f"    {line}\n" for line in conditions.format(**blanks).split("\n"))
    return text


def _price_list(rng, number, customers, tariffs, vat):
    def gross(net):
        return (net * (100 + vat) / 100).quantize(net, ROUND_HALF_UP)

    text = f"customers: {customers}\ndecision: {number}\nunit: EUR/kWh\ntariffs:\n"
    for code, most_fee, most_energy, _ in tariffs:
        fee = most_fee - Decimal(rng.randint(0, 20)).scaleb(-2)
        energy = {band: price - Decimal(rng.randint(0, 50)).scaleb(-4) for band, price in most_energy.items()}
        text += f"  {code}:\n{_prices(fee, energy, ' ' * 4)}"
        if vat:
            text += "    with_vat:\n" + _prices(
                gross(fee), {band: gross(price) for band, price in energy.items()}, " " * 6
            )
    return text


if __name__ == "__main__":
    generate(Path(sys.argv[1]), *map(int, sys.argv[2:]))
