"""Which of a network's tariffs goes with an offer, and what it charges."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.request import Request
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.networks import Network, NetworkPrices, NetworkTariff
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND, Tariff
from site_builder._internal.model.terms import Text

AMPERE_UNIT = "EUR/A/month"


class Missing(NamedTuple):
    """What keeps a bill from being whole: "network", "network-tariff", "breaker", or a charge's id."""

    part: str
    name: Text


class NetworkCharge(NamedTuple):
    kind: str
    band: str
    price: Decimal
    unit: str


class NetworkTerms(NamedTuple):
    prices: NetworkPrices
    tariff: NetworkTariff
    charges: list[NetworkCharge]


def billable(energy: Mapping[str, Decimal]) -> Mapping[str, Decimal] | None:
    """The prices for all hours, or for the high and the low band. A consumption says nothing of other bands."""
    if not energy or set(energy) in ({ALL_HOURS}, {HIGH_BAND, LOW_BAND}):
        return energy
    return {ALL_HOURS: next(iter(energy.values()))} if len(energy) > 1 and len(set(energy.values())) == 1 else None


def charges_of(tariff: NetworkTariff, unit: str) -> list[NetworkCharge] | None:
    """One for each line of a bill, or None if the tariff's bands cannot be billed."""
    fees = (("network-fee", tariff.monthly_fee, FEE_UNIT), ("network-breaker", tariff.per_ampere, AMPERE_UNIT))
    charges = [NetworkCharge(kind, ALL_HOURS, fee, fee_unit) for kind, fee, fee_unit in fees if fee is not None]
    for part, by_band in tariff.parts.items():
        if (energy := billable(by_band)) is None:
            return None
        bands = (band for band in (ALL_HOURS, HIGH_BAND, LOW_BAND) if band in energy)
        charges += (NetworkCharge(f"network-{part}", band, energy[band], unit) for band in bands)
    return charges


def network_terms(network: Network, day: date, supply: Tariff, request: Request) -> NetworkTerms | Missing:
    held = list(network.tariffs_on(day))
    name = network.name
    if not held:
        return Missing("network", Text(f"Distribúcia ({name})", f"Network charges ({name})"))
    prices, tariff = _chosen(held, supply, request) or (None, None)
    charges = charges_of(tariff, prices.unit) if prices and tariff else None
    if prices is None or tariff is None or charges is None:
        code = request.network_tariff or supply.code
        return Missing(
            "network-tariff", Text(f"Distribúcia pre {code} ({name})", f"Network charges for {code} ({name})")
        )
    if tariff.per_ampere is not None and request.breaker is None:
        return Missing(
            "breaker", Text("Platba za istič, ktorého veľkosť nepoznáme", "Network fee for a breaker of unknown size")
        )
    return NetworkTerms(prices, tariff, charges)


def _chosen(
    held: list[tuple[NetworkPrices, NetworkTariff]], supply: Tariff, request: Request
) -> tuple[NetworkPrices, NetworkTariff] | None:
    if request.network_tariff:
        return next((each for each in held if each[1].code == request.network_tariff), None)
    # The code that the customer names comes first: a supplier may have merged it into another.
    codes = (request.tariff, supply.code, *supply.aliases)
    serving = (each for code in codes for each in held if code in each[1].serves)
    suiting = (each for each in held if each[1].annual_kwh and each[1].annual_kwh.includes(request.yearly_kwh))
    return next(serving, None) or next(suiting, None)
