"""A pricing as customers paid it, under the government's caps."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from site_builder._internal.billing.offers import Offer
from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.billing.selection import Terms, under_government_caps
from site_builder._internal.model.money import convert, decimal_places
from site_builder._internal.model.period import Period
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Source
from site_builder._internal.site.render.typography import with_places


class Paid(NamedTuple):
    """Days with the same caps. `tariffs` is by code, in the pricing's unit, and lacks those whose cap is unknown."""

    period: Period
    is_capped: bool
    tariffs: Mapping[str, Tariff]
    second_hand: bool = False


def as_paid(pricing: Pricing, aid: bool) -> Iterator[Paid]:
    """For customers with aid, or for those without."""
    caps = [held for held in pricing.caps if aid or not held.cap.only_with_aid]
    for days in pricing.period.split_by(held.cap.period for held in caps):
        in_force = tuple(held for held in caps if held.cap.period.includes(days.first))
        if not in_force:
            yield Paid(days, False, {tariff.code: tariff for tariff in pricing.tariffs})
            continue
        capped = pricing._replace(period=days, caps=in_force)
        lowered = {tariff.code: each for tariff in pricing.tariffs if (each := _lowered(tariff, capped))}
        is_lower = any(lowered.get(tariff.code, tariff) is not tariff for tariff in pricing.tariffs)
        yield Paid(days, True, lowered, is_lower and any(held.cap.source.second_hand for held in in_force))


def reported_bases(pricing: Pricing, period: Period, codes: Iterable[str]) -> list[Source]:
    """The documents that report the price which these tariffs' cap is worked out from, where we lack its decision."""
    caps = [held.energy for held in pricing.caps if held.cap.period.overlaps(period)]
    bases = (energy[code].reported_in for code in codes for energy in caps if code in energy)
    return list(dict.fromkeys(filter(None, bases)))


def bases_behind(offer: Offer) -> list[Source]:
    """The reported prices that an offer's total rests on."""
    lowered = offer.terms if offer.paid.total < offer.bill.total else ()
    bases = (base for each in lowered for base in reported_bases(each.pricing, each.period, [each.rate_of]))
    return list(dict.fromkeys(bases))


def _lowered(tariff: Tariff, pricing: Pricing) -> Tariff | None:
    """The very same tariff if no cap is below its prices."""
    energy = {band: convert(price, pricing.unit, "EUR/kWh") for band, price in tariff.energy.items()}
    capped = under_government_caps([Terms(pricing.period, pricing, tariff, tariff.monthly_fee, energy, tariff.code)])
    if capped is None:
        return None
    (terms,) = capped
    if (terms.monthly_fee, terms.energy) == (tariff.monthly_fee, energy):
        return tariff
    in_unit = {
        band: with_places(convert(price, "EUR/kWh", pricing.unit), decimal_places(tariff.energy[band]))
        for band, price in terms.energy.items()
    }
    return tariff._replace(monthly_fee=terms.monthly_fee, energy=in_unit, printed_gross={})
