"""Invented prices of the size that Slovak bills have. `age` is how many years before the present they apply."""

from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise

AID = Decimal("0.03124")
GAS_BANDS = [
    {"above": above or None, "through": through}
    for above, through in pairwise((0, 2138, 18173, 42760, 69485, 85000, 100000, 300000, 641400))
]
# Today's prices in ten-thousandths of a euro a kWh, and fees in cents.
_ELECTRICITY = (1150, 1220, (1360, 890), (1430, 1010), (1520, 1070), (1520, 1070), (1400, 950), (1250, 830))
_GAS = (660, 620, 610, 605, 600, 600, 595, 595)
GAS_NETWORK = ((200, 260), (570, 105), (930, 100), (1500, 90), (5000, 80), (6100, 78), (15000, 40), (34000, 35))
_RECENT_PERCENT = (100, 94, 105, 118, 70, 62)


def level(age):
    """A slow rise, with a crisis three years ago."""
    if age < 0:
        return 100 - 2 * age
    return _RECENT_PERCENT[age] if age < len(_RECENT_PERCENT) else 67 - age


def per_kwh(today, percent, places=4):
    return (Decimal(today) * percent / 1_000_000).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def euros(cents):
    return Decimal(cents).scaleb(-2)


def each_band(energy, change):
    return {band: change(price) for band, price in energy.items()} if isinstance(energy, dict) else change(energy)


def maximums(rng, commodity, customers, covers, age):
    percent = level(age) * rng.randint(94, 106) // 100
    fee = 150 if age < 4 else 110
    if commodity == "electricity":
        prefix = "DD" if customers == "household" else "DMP"
        prices = (dict(zip(("VT", "NT"), p, strict=True)) if isinstance(p, tuple) else p for p in _ELECTRICITY)
        return {
            f"{prefix}{number}": {
                "monthly_fee": euros(fee),
                "energy": each_band(price, lambda today: per_kwh(today + rng.randint(-15, 15), percent)),
            }
            for number, price in enumerate(prices, 1)
        }
    network = GAS_NETWORK if covers == "supply-and-network" else [(0, 0)] * len(_GAS)
    return {
        f"D{number}": {
            "monthly_fee": euros(fee + network_fee),
            "energy": per_kwh(price + rng.randint(-8, 8), percent) + per_kwh(network_price, 100),
            "annual_kwh": band,
        }
        for number, (price, (network_fee, network_price), band) in enumerate(
            zip(_GAS, network, GAS_BANDS, strict=True), 1
        )
    }


def vat_percent(commodity, first_year, last_year):
    """None across the change of 2025, for which no one gross price is right."""
    if first_year < 2025 <= last_year:
        return None
    return 20 if last_year < 2025 else 23 if commodity == "gas" else 19


def with_vat(prices, percent):
    def gross(net):
        return (net * (100 + percent) / 100).quantize(net, ROUND_HALF_UP)

    return {key: each_band(price, gross) for key, price in prices.items()}
