"""The arithmetic of a bill: each line exact, then rounded half up to a cent; VAT on the rounded lines."""

from calendar import isleap, monthrange
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, reduce
from typing import NamedTuple

from site_builder._internal.billing.network import AMPERE_UNIT, NetworkTerms
from site_builder._internal.billing.request import NoOfferError, Request
from site_builder._internal.billing.selection import Terms
from site_builder._internal.model.money import EXACT, FEE_UNIT, convert, cost_of, percent_of
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND
from site_builder._internal.model.taxes import Charge, Rate, Taxes, rate_on
from site_builder._internal.model.terms import PartMonth, Source


class Line(NamedTuple):
    """`quantity` is in months for a fee, in months times amperes for a breaker, and in kWh otherwise."""

    kind: str
    period: Period
    quantity: Fraction
    price: Decimal
    unit: str
    amount: Decimal
    vat_percent: Decimal
    band: str = ALL_HOURS
    charge: Charge | None = None
    source: Source | None = None


class VatLine(NamedTuple):
    percent: Decimal
    base: Decimal
    amount: Decimal


class Bill(NamedTuple):
    lines: list[Line]
    vat_lines: list[VatLine]
    unknown: list[Charge]
    net: Decimal
    vat: Decimal
    total: Decimal


class _Stretch(NamedTuple):
    period: Period
    terms: Terms
    vat: Rate
    charges: list[tuple[Charge, Rate | None]]

    @property
    def prices(self) -> object:
        terms = self.terms
        charges = [rate.value if rate else None for _, rate in self.charges]
        network = terms.network and _network_prices(terms.network)
        return terms.monthly_fee, terms.energy, terms.pricing.part_month, self.vat.value, charges, network


def _network_prices(network: NetworkTerms) -> object:
    prices = [(kind, band, price / 1000 if unit == "EUR/MWh" else price) for kind, band, price, unit in network.charges]
    return prices, network.prices.part_month


def bill_for(terms: Sequence[Terms], request: Request, taxes: Taxes) -> Bill:
    """Terms that have a network's are billed the national tariffs too."""
    stretches = _stretches(terms, request, taxes)
    lines = [line for stretch in stretches for line in _lines(stretch, request)]
    bases: dict[Decimal, Decimal] = {}
    for line in lines:
        bases[line.vat_percent] = EXACT.add(bases.get(line.vat_percent, 0), line.amount)
    vat_lines = [VatLine(percent, base, percent_of(base, percent)) for percent, base in bases.items()]
    unknown = {charge.id: charge for stretch in stretches for charge, rate in stretch.charges if rate is None}
    net, vat = reduce(EXACT.add, bases.values()), reduce(EXACT.add, (line.amount for line in vat_lines))
    return Bill(lines, vat_lines, list(unknown.values()), net, vat, EXACT.add(net, vat))


def _stretches(terms: Sequence[Terms], request: Request, taxes: Taxes) -> list[_Stretch]:
    """Split only where a price, tax or levy really changes: each split rounds once more."""
    vat_rates = taxes.vat[request.market.commodity]
    national = taxes.national_tariffs_in(request.market) if terms[0].network else []
    charges = national + taxes.charges_in(request.market)
    tax_periods = [rate.period for rates in (vat_rates, *(charge.rates for charge in charges)) for rate in rates]
    stretches: list[_Stretch] = []
    for each in terms:
        for days in each.period.split_by(tax_periods):
            vat = rate_on(days.first, vat_rates)
            if vat is None:
                raise NoOfferError("vat-unknown", days.first)
            stretch = _Stretch(days, each, vat, [(charge, rate_on(days.first, charge.rates)) for charge in charges])
            if stretches and stretches[-1].prices == stretch.prices:
                stretches[-1] = _joined(stretches[-1], stretch)
            else:
                stretches.append(stretch)
    return stretches


def _joined(earlier: _Stretch, later: _Stretch) -> _Stretch:
    """A line cites one source, so of two equal rates it keeps the one that is second-hand."""
    charges = [
        (charge, then if then and then.source.second_hand else rate)
        for (charge, rate), (_, then) in zip(earlier.charges, later.charges, strict=True)
    ]
    return earlier._replace(period=Period(earlier.period.first, later.period.last), charges=charges)


def _lines(stretch: _Stretch, request: Request) -> Iterator[Line]:
    terms, days = stretch.terms, stretch.period
    pricing, kwh = terms.pricing, _kwh_during(days, request.period, request.kwh, request.low_kwh)
    months = months_in(days, pricing.part_month)

    def line(
        kind: str,
        quantity: Fraction,
        price: Decimal,
        unit: str,
        source: Source | None = None,
        band: str = ALL_HOURS,
        charge: Charge | None = None,
    ) -> Line:
        amount = cost_of(quantity, price, unit)
        return Line(kind, days, quantity, price, unit, amount, stretch.vat.value, band, charge, source)

    origin = pricing.origin_of(terms.tariff) if pricing.inherited else pricing.origin
    yield line("fee", months, terms.monthly_fee, FEE_UNIT, origin)
    for band, used in kwh.items():
        if band in terms.energy:
            yield line("energy", used, convert(terms.energy[band], "EUR/kWh", pricing.unit), pricing.unit, origin, band)
    if network := terms.network:
        own_months = months_in(days, network.prices.part_month)
        amperes = request.breaker.phases * request.breaker.amperes if request.breaker else 0
        fees = {FEE_UNIT: own_months, AMPERE_UNIT: own_months * amperes}
        for kind, band, price, unit in network.charges:
            yield line(kind, fees.get(unit, kwh[band]), price, unit, network.prices.source, band)
    elif pricing.covers == "supply":
        if request.network_monthly is not None:
            yield line("network-fee", months, request.network_monthly, FEE_UNIT)
        if request.network_kwh is not None:
            yield line("network-energy", kwh[ALL_HOURS], request.network_kwh, "EUR/kWh")
    for charge, rate in stretch.charges:
        if rate is not None:
            yield line(charge.kind, kwh[ALL_HOURS], rate.value, "EUR/MWh", rate.source, charge=charge)


@lru_cache(maxsize=1024)
def _kwh_during(days: Period, period: Period, kwh: Decimal, low_kwh: Decimal) -> dict[str, Fraction]:
    """The days' share of the consumption, by time band."""
    share = Fraction(days.days, period.days)
    whole, low = Fraction(kwh) * share, Fraction(low_kwh) * share
    return {ALL_HOURS: whole, HIGH_BAND: whole - low, LOW_BAND: low}


@lru_cache(maxsize=1024)
def months_in(period: Period, rule: PartMonth) -> Fraction:
    """How many monthly fees the days cost."""
    months = Fraction(0)
    day = period.first
    while day <= period.last:
        month_days = monthrange(day.year, day.month)[1]
        last = min(period.last, date(day.year, day.month, month_days))
        per_day = Fraction(1, month_days) if rule == "days-of-month" else Fraction(12, 365 + isleap(day.year))
        months += Period(day, last).days * per_day
        day = last + ONE_DAY
    return months
