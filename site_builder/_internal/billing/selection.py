"""Which sheets price a period, and which of their tariffs price a consumption."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.network import NetworkTerms, billable
from site_builder._internal.billing.request import NoOfferError, Request
from site_builder._internal.billing.sheets import Sheet, SheetCap
from site_builder._internal.model.money import convert, round_half_up
from site_builder._internal.model.period import ONE_DAY, Period
from site_builder._internal.model.tariff import Tariff


class Terms(NamedTuple):
    """The prices for some of the days. `energy` is in EUR/kWh, at the rate of tariff `rate_of`."""

    period: Period
    sheet: Sheet
    tariff: Tariff
    monthly_fee: Decimal
    energy: Mapping[str, Decimal]
    rate_of: str
    network: NetworkTerms | None = None


def chain_from(first: Sheet, sheets: Sequence[Sheet], period: Period) -> list[Sheet]:
    """The sheets that follow one another from `first` to the end of the period."""
    chain = [first]
    while chain[-1].period.last < period.last:
        day = chain[-1].period.last + ONE_DAY
        following = _successor(chain[-1], day, sheets)
        if following is None:
            raise NoOfferError("no-price", day)
        chain.append(following)
    return chain


def _successor(ended: Sheet, day: date, sheets: Sequence[Sheet]) -> Sheet | None:
    starting = [sheet for sheet in sheets if sheet.period.first == day]
    running = {sheet.series for sheet in sheets if sheet.period.includes(day - ONE_DAY)}
    new = [sheet for sheet in starting if sheet.series not in running]
    candidates = [
        *(sheet for sheet in starting if sheet.source == ended.source),
        *(sheet for sheet in starting if sheet.series == ended.series),
        *(new if len(new) == 1 else ()),
    ]
    return candidates[0] if candidates else None


def opening_tariffs(chain: Sequence[Sheet], request: Request) -> list[Tariff]:
    """The tariffs that each make an offer: the named one, or those that suit the consumption."""
    if any(sheet.covers != chain[0].covers for sheet in chain):
        raise NoOfferError("covers-change")
    for sheet in chain:
        if sheet.max_annual_kwh is not None and request.kwh_against_limits > sheet.max_annual_kwh:
            raise NoOfferError("not-eligible", sheet.max_annual_kwh)
    return _suitable(chain[0], request)


def _suitable(sheet: Sheet, request: Request) -> list[Tariff]:
    if request.tariff:
        named = sheet.tariff(request.tariff)
        if named is None:
            raise NoOfferError("unknown-tariff", request.tariff)
        return [named]
    yearly = request.yearly_kwh
    suitable = [
        tariff
        for tariff in sheet.tariffs
        if (tariff.annual_kwh.includes(yearly) if tariff.annual_kwh else tariff.code not in sheet.only_by_name)
    ]
    if not suitable and sheet.overflow and yearly > sheet.overflow.above:
        raise NoOfferError("overflow", sheet.overflow.above)
    if not suitable:
        raise NoOfferError("no-tariff", round_half_up(yearly))
    return suitable


def terms_of(chain: Sequence[Sheet], opening: Tariff, request: Request) -> list[Terms]:
    terms = [_terms(chain[0], opening, request)]
    for sheet in chain[1:]:
        suitable = _suitable(sheet, request)
        same = sheet.tariff(opening.code)
        by_band = [tariff for tariff in suitable if tariff.annual_kwh] if opening.annual_kwh else []
        if same is None or same not in suitable:
            if not by_band:
                raise NoOfferError("tariff-ends", sheet.period.first)
            same = by_band[0]
        terms.append(_terms(sheet, same, request))
    return terms


def _terms(sheet: Sheet, tariff: Tariff, request: Request) -> Terms:
    rated: Tariff | None = tariff
    if sheet.overflow and request.kwh_against_limits > sheet.overflow.above:
        rated = sheet.tariff(sheet.overflow.tariff)
    if rated is None or (rated is not tariff and not rated.energy):
        raise NoOfferError("overflow", sheet.overflow and sheet.overflow.above)
    if tariff.dynamic or rated.dynamic:
        raise NoOfferError("dynamic")
    energy = billable({band: convert(price, sheet.unit, "EUR/kWh") for band, price in rated.energy.items()})
    if energy is None:
        raise NoOfferError("other-bands")
    if not energy and (request.kwh or not request.tariff):
        raise NoOfferError("fee-only")
    return Terms(sheet.period.shared_with(request.period), sheet, tariff, tariff.monthly_fee, energy, rated.code)


def under_government_caps(terms: Sequence[Terms]) -> list[Terms] | None:
    """The terms with each price lowered to its cap, or None if some cap cannot be worked out."""
    capped = []
    for each in terms:
        for days in each.period.split_by(held.cap.period for held in each.sheet.caps):
            lowered = each._replace(period=days)
            for held in (held for held in each.sheet.caps if held.cap.period.includes(days.first)):
                if held.most_for(each.rate_of):
                    lowered = _lowered(lowered, held)
                # An aid list has the aid in its prices already.
                elif not (each.sheet.aid and held.cap.only_with_aid):
                    return None
            capped.append(lowered)
    return capped


def _lowered(terms: Terms, held: SheetCap) -> Terms:
    most, fee = held.most_for(terms.rate_of), held.cap.monthly_fee
    return terms._replace(
        monthly_fee=terms.monthly_fee if fee is None else min(terms.monthly_fee, fee),
        energy={band: min(price, most.get(band, min(most.values()))) for band, price in terms.energy.items()},
    )
