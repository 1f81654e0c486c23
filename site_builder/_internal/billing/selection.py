"""Which pricings hold during a period, and which of their tariffs price a consumption."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.network import NetworkTerms, billable
from site_builder._internal.billing.pricings import Pricing, PricingCap
from site_builder._internal.billing.request import NoOfferError, Request
from site_builder._internal.model.money import convert, round_half_up
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.tariff import Tariff


class Terms(NamedTuple):
    """The prices for some of the days. `energy` is in EUR/kWh, at the rate of tariff `rate_of`."""

    period: Period
    pricing: Pricing
    tariff: Tariff
    monthly_fee: Decimal
    energy: Mapping[str, Decimal]
    rate_of: str
    network: NetworkTerms | None = None

    @property
    def sheet(self) -> Pricing:
        """The released name of `pricing`."""
        return self.pricing


def chain_from(first: Pricing, pricings: Sequence[Pricing], period: Period) -> list[Pricing]:
    """The pricings that follow one another from `first` to the end of the period."""
    chain = [first]
    while chain[-1].period.last < period.last:
        day = chain[-1].period.last + ONE_DAY
        following = _successor(chain[-1], day, pricings)
        if following is None:
            raise NoOfferError("no-price", day)
        chain.append(following)
    return chain


def _successor(ended: Pricing, day: date, pricings: Sequence[Pricing]) -> Pricing | None:
    starting = [pricing for pricing in pricings if pricing.period.first == day]
    running = {pricing.series for pricing in pricings if pricing.period.includes(day - ONE_DAY)}
    new = [pricing for pricing in starting if pricing.series not in running]
    candidates = [
        *(pricing for pricing in starting if pricing.source == ended.source),
        *(pricing for pricing in starting if pricing.series == ended.series),
        *(new if len(new) == 1 else ()),
    ]
    return candidates[0] if candidates else None


def opening_tariffs(chain: Sequence[Pricing], request: Request) -> list[Tariff]:
    """The tariffs that each make an offer: the named one, or those that suit the consumption."""
    if any(pricing.covers != chain[0].covers for pricing in chain):
        raise NoOfferError("covers-change")
    for pricing in chain:
        if pricing.max_annual_kwh is not None and request.kwh_against_limits > pricing.max_annual_kwh:
            raise NoOfferError("not-eligible", pricing.max_annual_kwh)
    return _suitable(chain[0], request)


def _suitable(pricing: Pricing, request: Request) -> list[Tariff]:
    if request.tariff:
        named = pricing.tariff(request.tariff)
        if named is None:
            raise NoOfferError("unknown-tariff", request.tariff)
        return [named]
    yearly = request.yearly_kwh
    suitable = [
        tariff
        for tariff in pricing.tariffs
        if (tariff.annual_kwh.includes(yearly) if tariff.annual_kwh else tariff.code not in pricing.only_by_name)
    ]
    if not suitable and pricing.overflow and yearly > pricing.overflow.above:
        raise NoOfferError("overflow", pricing.overflow.above)
    if not suitable:
        raise NoOfferError("no-tariff", round_half_up(yearly))
    return suitable


def terms_of(chain: Sequence[Pricing], opening: Tariff, request: Request) -> list[Terms]:
    terms = [_terms(chain[0], opening, request)]
    for pricing in chain[1:]:
        suitable = _suitable(pricing, request)
        same = pricing.tariff(opening.code)
        by_band = [tariff for tariff in suitable if tariff.annual_kwh] if opening.annual_kwh else []
        if same is None or same not in suitable:
            if not by_band:
                raise NoOfferError("tariff-ends", pricing.period.first)
            same = by_band[0]
        terms.append(_terms(pricing, same, request))
    return terms


def _terms(pricing: Pricing, tariff: Tariff, request: Request) -> Terms:
    rated: Tariff | None = tariff
    if pricing.overflow and request.kwh_against_limits > pricing.overflow.above:
        rated = pricing.tariff(pricing.overflow.tariff)
    if rated is None or (rated is not tariff and not rated.energy):
        raise NoOfferError("overflow", pricing.overflow and pricing.overflow.above)
    if tariff.dynamic or rated.dynamic:
        raise NoOfferError("dynamic")
    energy = billable({band: convert(price, pricing.unit, "EUR/kWh") for band, price in rated.energy.items()})
    if energy is None:
        raise NoOfferError("other-bands")
    if not energy and (request.kwh or not request.tariff):
        raise NoOfferError("fee-only")
    return Terms(pricing.period.shared_with(request.period), pricing, tariff, tariff.monthly_fee, energy, rated.code)


def under_government_caps(terms: Sequence[Terms]) -> list[Terms] | None:
    """The terms with each price lowered to its cap, or None if some cap cannot be worked out."""
    capped = []
    for each in terms:
        for days in each.period.split_by(held.cap.period for held in each.pricing.caps):
            lowered = each._replace(period=days)
            for held in (held for held in each.pricing.caps if held.cap.period.includes(days.first)):
                if held.most_for(each.rate_of):
                    lowered = _lowered(lowered, held)
                # An aid list has the aid in its prices already.
                elif not (each.pricing.aid and held.cap.only_with_aid):
                    return None
            capped.append(lowered)
    return capped


def _lowered(terms: Terms, held: PricingCap) -> Terms:
    most, fee = held.most_for(terms.rate_of), held.cap.monthly_fee
    return terms._replace(
        monthly_fee=terms.monthly_fee if fee is None else min(terms.monthly_fee, fee),
        energy={band: min(price, most.get(band, min(most.values()))) for band, price in terms.energy.items()},
    )
