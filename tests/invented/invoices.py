"""Seeded invoices of an invented supplier, each with the lines that a person would read from it.

All prices are exactly those that `write_catalogue` holds, so an invoice is correct until a fault is planted in it.
"""

import calendar
import random
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from tests.support.catalogues import ICO, dump, network_tariffs, schedule

SUPPLIER = "Vzorová energia, s.r.o."
YEARS = (2023, 2024, 2025, 2026)
AID = Decimal("0.03124")
# From the laws and decisions that catalogue/taxes.yaml cites. It holds none for 2025, so those are invented.
NATIONAL = {
    "system-operation": {2023: "0.0159", 2024: "0.0159", 2025: "0.0159", 2026: "0.014071"},
    "system-services": {2023: "0.0062976", 2024: "0.0062976", 2025: "0.0117", 2026: "0.0109796"},
    "nuclear-levy": dict.fromkeys(YEARS, "0.00327"),
}
# In 2023. Each later year is dearer by a step.
SUPPLY = {
    "electricity": {
        "DD1": ("1.30", {"": "0.0951"}),
        "DD2": ("1.40", {"": "0.1033"}),
        "DD4": ("1.45", {"VT": "0.1238", "NT": "0.0806"}),
    },
    "gas": {"D1": ("1.10", {"": "0.0411"}), "D2": ("1.20", {"": "0.0347"}), "D3": ("1.35", {"": "0.0332"})},
}
NETWORK = {
    "DD1": {"monthly_fee": "1.3206", "distribution": "0.038904", "losses": "0.011466"},
    "DD2": {"monthly_fee": "4.5807", "distribution": "0.013005", "losses": "0.011466"},
    "DD4": {"per_ampere": "0.1508", "distribution": "0.003984", "losses": "0.011466"},
    "D1": {"monthly_fee": "1.78", "distribution": "0.0217", "transport": "0.0028", "storage": "0.0029"},
    "D2": {"monthly_fee": "4.76", "distribution": "0.0095", "transport": "0.0028", "storage": "0.0029"},
    "D3": {"monthly_fee": "7.64", "distribution": "0.0092", "transport": "0.0028", "storage": "0.0029"},
}
YEARLY_KWH = {"DD1": 900, "DD2": 2600, "DD4": 5200, "D1": 1100, "D2": 11000, "D3": 27000}


def to_places(value, places):
    value = Fraction(value)
    return (Decimal(value.numerator) / value.denominator).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def energy_price(base, year):
    return Decimal(base) + Decimal("0.0013") * (year - YEARS[0])


def vat_percent(commodity, year):
    return 20 if year < 2025 else {"electricity": 19, "gas": 23}[commodity]


def write_catalogue(fictional):
    """The real taxes, and no cap on gas, so that every line can be held to something."""
    aid = {"commodities": ["electricity"], "customers": "household", "only_with_aid": True, "below_maximum": "31.24"}
    year_2026 = {"valid_from": "2026-01-01", "valid_through": "2026-12-31"}
    cap = aid | year_2026 | {"unit": "EUR/MWh", "source": {"title": "Nariadenie 1/2026"}}
    fictional.write("government-caps.yaml", dump({"caps": [cap]}))
    for commodity, tariffs in SUPPLY.items():
        for year in YEARS:
            prices = {}
            for code, (fee, energy) in tariffs.items():
                by_band = {band: str(energy_price(base, year)) for band, base in energy.items()}
                prices[code] = {"monthly_fee": fee, "energy": by_band.get("", by_band)}
            number = f"0001/{year}/{'P' if commodity == 'gas' else 'E'}"
            fictional.decision(number, f"{year}-01-01", f"{year}-12-31", schedules=[schedule(prices)])
        about = {"name": f"Vzorová distribučná {commodity}, a.s.", "commodity": commodity}
        charges = {f"T{code}": {"serves": [code], **NETWORK[code]} for code in tariffs}
        fictional.write(f"networks/vzor-{commodity}/network.yaml", dump(about))
        fictional.write(f"networks/vzor-{commodity}/tariffs/all.yaml", network_tariffs(charges, last="2026-12-31"))


@dataclass(frozen=True)
class Line:
    """`quantity` is in kWh or months, and `price` is net."""

    commodity: str
    kind: str
    first: date
    last: date
    quantity: Fraction
    price: Decimal
    is_fee: bool = False
    band: str = ""
    amperes: int = 1
    # What a planted fault adds to the amount.
    error: Decimal = Decimal(0)

    @property
    def amount(self):
        return to_places(self.quantity * self.amperes * Fraction(self.price), 2) + self.error

    @property
    def percent(self):
        return vat_percent(self.commodity, self.first.year)


@dataclass
class Invoice:
    tariffs: dict[str, str]
    first: date
    last: date
    lines: list[Line]
    # One-off items, by their labels.
    extras: dict[str, Decimal] = field(default_factory=dict)
    errors: dict[str, Decimal] = field(default_factory=dict)
    supplier: str = SUPPLIER
    ico: str = ICO

    @property
    def bases(self):
        """The net sum under each rate of VAT."""
        bases = {}
        for line in self.lines:
            bases[line.percent] = bases.get(line.percent, 0) + line.amount
        bases[self.lines[-1].percent] += sum(self.extras.values()) + self.errors.get("net", 0)
        return bases

    @property
    def taxes(self):
        taxes = {percent: to_places(base * percent / 100, 2) for percent, base in self.bases.items()}
        taxes[self.lines[-1].percent] += self.errors.get("vat", 0)
        return taxes

    @property
    def net(self):
        return sum(self.bases.values())

    @property
    def total(self):
        return self.net + sum(self.taxes.values()) + self.errors.get("total", 0)


def months_in(first, last):
    days = (first + timedelta(days=offset) for offset in range((last - first).days + 1))
    return sum(Fraction(1, calendar.monthrange(day.year, day.month)[1]) for day in days)


def _stretches(rng):
    year = rng.choice(YEARS)
    month, day = rng.randint(2, 10), rng.choice([1, 1, rng.randint(2, 27)])
    shapes = [
        [(date(year, 1, 1), date(year, 12, 31))],
        [(date(year, month, day), date(year, 12, 31))],
        [(date(year, 1, 1), date(year, month + 1, day) - timedelta(days=1))],
    ]
    if year < YEARS[-1]:
        start = date(year, month, day)
        over_new_year = [(start, date(year, 12, 31)), (date(year + 1, 1, 1), start.replace(year + 1) - timedelta(1))]
        shapes += [over_new_year] * 2
    return rng.choice(shapes)


def _lines(rng, commodity, code, first, last, has_aid, has_excise):
    fee, energy = SUPPLY[commodity][code]
    network, year, months = NETWORK[code], first.year, months_in(first, last)
    use = {band: int(YEARLY_KWH[code] * months / 12 * rng.uniform(0.6, 1.3) / len(energy)) for band in energy}
    kwh = sum(use.values())

    def line(kind, quantity, price, **more):
        return Line(commodity, kind, first, last, Fraction(quantity), Decimal(price), **more)

    lines = [line("supply-energy", use[band], energy_price(energy[band], year), band=band) for band in energy]
    lines.insert(0 if len(code) % 2 else len(lines), line("supply-fee", months, fee, is_fee=True))
    if has_aid and year == 2026 and commodity == "electricity":
        lines.append(line("aid", kwh, -AID))
    if has_excise:
        lines.append(line("excise", kwh, 0))
    amperes = 75 if "per_ampere" in network else 1
    network_fee = network.get("per_ampere") or network["monthly_fee"]
    lines.append(line("network-fee", months, network_fee, is_fee=True, amperes=amperes))
    lines += [line("distribution", use[band], network["distribution"], band=band) for band in energy]
    lines += [line(kind, kwh, network[kind]) for kind in ("losses", "transport", "storage") if kind in network]
    if commodity == "electricity":
        lines += [line(kind, kwh, by_year[year]) for kind, by_year in NATIONAL.items()]
    return lines


def invent(seed):
    rng = random.Random(seed)
    commodities = rng.choice([["electricity"]] * 6 + [["gas"]] * 4 + [["electricity", "gas"]])
    tariffs = {commodity: rng.choice(list(SUPPLY[commodity])) for commodity in commodities}
    stretches, has_aid, has_excise = _stretches(rng), rng.random() < 0.6, rng.random() < 0.3
    lines = [
        line
        for commodity, code in tariffs.items()
        for first, last in stretches
        for line in _lines(rng, commodity, code, first, last, has_aid, has_excise)
    ]
    extras = rng.choice([{}] * 6 + [{"Zaokrúhlenie": Decimal("-0.03")}, {"Poplatok za upomienku": Decimal("3.50")}])
    return Invoice(tariffs, stretches[0][0], stretches[-1][1], lines, extras)


def with_fault(invoice, fault, rng):
    """The invoice with one fault, and the position of its line; None for a fault in the totals."""
    if fault in ("net", "vat", "total"):
        return replace(invoice, errors={fault: Decimal(rng.randint(300, 1500)) / 100}), None
    kinds = {"price": ("supply-energy", "supply-fee"), "levy": ("nuclear-levy",)}.get(fault)
    places = [place for place, line in enumerate(invoice.lines) if line.price > 0 and line.kind in (kinds or line.kind)]
    place = rng.choice(places)
    line = invoice.lines[place]
    if fault == "amount":
        changed = replace(line, error=Decimal(rng.randint(200, 2000)) / 100)
    else:
        changed = replace(line, price=line.price + Decimal("0.90" if line.is_fee else "0.0110"))
    return replace(invoice, lines=[*invoice.lines[:place], changed, *invoice.lines[place + 1 :]]), place
