"""A pricing is a list or a decision's maximums in one shape, with all that a list takes from its decision filled in."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from site_builder._internal.model.decision import Decision, Overflow, Ruling, Schedule, ruling_on, rulings_during
from site_builder._internal.model.government_caps import EnergyCap, GovernmentCap
from site_builder._internal.model.money import convert
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, AnnualBand, Tariff, energy_in
from site_builder._internal.model.taxes import Rate
from site_builder._internal.model.terms import Covers, Label, Market, PartMonth, Source, Text, Unit

Basis = Literal["price-list", "approved-maximum"]


class PricingCap(NamedTuple):
    """By tariff: `energy` has one cap for all hours, and `by_band` one in EUR/kWh for each of its prices."""

    cap: GovernmentCap
    energy: Mapping[str, EnergyCap]
    by_band: Mapping[str, Mapping[str, Decimal]] = {}

    def most_for(self, code: str) -> Mapping[str, Decimal]:
        """In EUR/kWh by time band. Empty where the cap cannot be worked out."""
        return {ALL_HOURS: self.energy[code].per_kwh} if code in self.energy else self.by_band.get(code, {})


class Pricing(NamedTuple):
    """Prices that stay the same throughout a period. `source` is a list's slug or a decision's number."""

    basis: Basis
    source: str
    series: str
    name: Text | None
    verified: bool
    period: Period
    covers: Covers
    part_month: PartMonth
    unit: Unit
    tariffs: tuple[Tariff, ...]
    decision: str | None
    max_annual_kwh: Decimal | None
    overflow: Overflow | None
    only_by_name: tuple[str, ...] = ()
    caps: tuple[PricingCap, ...] = ()
    aid: bool = False
    origin: Source | None = None
    doubt: Text | None = None
    # The earlier decisions whose prices an amendment lets stand.
    inherited: tuple[Decision, ...] = ()

    @property
    def second_hand(self) -> bool:
        return bool(self.origin and self.origin.second_hand) or any(d.source.second_hand for d in self.inherited)

    @property
    def doubts(self) -> list[Text]:
        return [doubt for doubt in (self.doubt, *(decision.doubt for decision in self.inherited)) if doubt]

    def origin_of(self, tariff: Tariff) -> Source | None:
        return next((d.source for d in self.inherited if d.number == tariff.set_by), self.origin)

    @property
    def label(self) -> Label:
        return label_for(self.basis, self.verified)

    def tariff(self, code: str) -> Tariff | None:
        own = (tariff for tariff in self.tariffs if tariff.code == code)
        return next(own, None) or next((tariff for tariff in self.tariffs if code in tariff.codes), None)


def label_for(basis: str, verified: bool) -> Label:
    if basis == "approved-maximum":
        return "maximum"
    return "verified" if verified else "unverified"


def pricings_of(supplier: Supplier, market: Market, caps: Sequence[GovernmentCap]) -> list[Pricing]:
    """All of them, for customers with aid and without: `pricings_for` tells the two apart."""
    timeline = supplier.rulings[market]
    pricings = [maximums_pricing(ruling, market, supplier.decisions) for ruling in timeline]
    for price_list in supplier.price_lists:
        if price_list.market == market:
            pricings += list_pricings(price_list, timeline)
    if supplier.ceased:
        pricings = list(_while_supplied(pricings, supplier, supplier.ceased))
    return [pricing._replace(caps=tuple(_caps_on(pricing, supplier, market, caps))) for pricing in pricings]


def _while_supplied(pricings: Sequence[Pricing], supplier: Supplier, last: date) -> Iterator[Pricing]:
    """No later day has a price, so nothing can offer one. Wherever an earlier day is ranked, the end is named."""
    ending = Text(
        sk=f"Posledný deň dodávok tohto dodávateľa: {last.day}.\u00a0{last.month}.\u00a0{last.year}.",
        en=f"This supplier's last day of supply: {last.day} {last:%b %Y}.",
    )
    for pricing in pricings:
        if days := supplier.days_supplied(pricing.period):
            doubt = (
                Text(f"{pricing.doubt.sk} {ending.sk}", f"{pricing.doubt.en} {ending.en}") if pricing.doubt else ending
            )
            yield pricing._replace(period=days, doubt=doubt)


def pricings_for(pricings: Sequence[Pricing], aid: bool) -> list[Pricing]:
    """With aid, a supplier's aid lists replace its others on their days. Without, its lists and caps are gone."""
    if not aid:
        return [_without_aid_caps(pricing) if pricing.caps else pricing for pricing in pricings if not pricing.aid]
    aided = [pricing.period for pricing in pricings if pricing.aid]
    kept: list[Pricing] = []
    for pricing in pricings:
        if pricing.aid or pricing.basis != "price-list":
            kept.append(pricing)
        else:
            runs = pricing.period.split_by(aided)
            kept += (pricing._replace(period=days) for days in runs if not any(map(days.overlaps, aided)))
    return kept


def _without_aid_caps(pricing: Pricing) -> Pricing:
    return pricing._replace(caps=tuple(held for held in pricing.caps if not held.cap.only_with_aid))


def under_legal_limit(pricing: Pricing, limits: Sequence[Rate]) -> Pricing:
    """Prices that do not say who qualifies are still only for those whom the law protects."""
    by_law = [limit.value for limit in limits if limit.period.overlaps(pricing.period)]
    return pricing._replace(max_annual_kwh=min(by_law)) if by_law and pricing.max_annual_kwh is None else pricing


def maximums_pricing(ruling: Ruling, market: Market, decisions: Sequence[Decision] = ()) -> Pricing:
    schedule = ruling.schedule
    set_by = {tariff.set_by for tariff in schedule.tariffs} - {None}
    limit = schedule.eligibility.get(market.customers)
    # Gas tariffs go by consumption, and the bands of these are in a decision that is not held.
    lack_bands = schedule.tariffs if schedule.incomplete and market.commodity == "gas" else ()
    return Pricing(
        basis="approved-maximum",
        source=ruling.decision.number,
        series="",
        name=None,
        verified=True,
        period=ruling.period,
        covers=schedule.covers,
        part_month=schedule.part_month,
        unit=schedule.unit,
        tariffs=schedule.tariffs,
        decision=ruling.decision.number,
        max_annual_kwh=limit.max_annual_kwh if limit else None,
        overflow=schedule.overflow,
        only_by_name=tuple(tariff.code for tariff in lack_bands if tariff.annual_kwh is None),
        origin=ruling.decision.source,
        doubt=ruling.decision.doubt,
        inherited=tuple(decision for decision in decisions if decision.number in set_by) if set_by else (),
    )


def list_pricings(price_list: PriceList, timeline: Sequence[Ruling]) -> Iterator[Pricing]:
    for period, ruling in rulings_during(price_list.period, timeline):
        schedule = ruling.schedule if ruling else None
        limits = {**(schedule.eligibility if schedule else {}), **price_list.eligibility}
        limit = limits.get(price_list.market.customers)
        tariffs = tuple(_inheriting(tariff, schedule) if schedule else tariff for tariff in price_list.tariffs)
        # Beside banded tariffs, one that the decision leaves without a band or a cap suits no one in particular.
        extras = schedule.uncapped if schedule and any(tariff.annual_kwh for tariff in tariffs) else ()
        yield Pricing(
            basis="price-list",
            source=price_list.slug,
            series=price_list.series,
            name=price_list.name,
            verified=price_list.label == "verified",
            period=period,
            covers=price_list.covers,
            part_month=schedule.part_month if schedule else price_list.part_month or "days-of-month",
            unit=price_list.unit,
            tariffs=tariffs,
            decision=ruling.decision.number if ruling else None,
            max_annual_kwh=limit.max_annual_kwh if limit else None,
            overflow=schedule.overflow if schedule else None,
            only_by_name=tuple(t.code for t in tariffs if t.code in extras and t.annual_kwh is None),
            aid=price_list.aid,
            origin=price_list.source,
            doubt=price_list.doubt,
        )


def _inheriting(tariff: Tariff, schedule: Schedule) -> Tariff:
    if approved := schedule.tariff(tariff.code):
        return tariff._replace(
            annual_kwh=tariff.annual_kwh or approved.annual_kwh,
            aliases=tuple(code for code in approved.codes if code not in (tariff.code, *approved.misreadings)),
            misreadings=approved.misreadings,
            dynamic=tariff.dynamic or approved.dynamic,
        )
    overflow = schedule.overflow
    if overflow and overflow.tariff == tariff.code and tariff.annual_kwh is None:
        return tariff._replace(annual_kwh=AnnualBand(above=overflow.above, clause=overflow.clause))
    return tariff


def _caps_on(
    pricing: Pricing, supplier: Supplier, market: Market, caps: Sequence[GovernmentCap]
) -> Iterator[PricingCap]:
    timeline = supplier.rulings[market]
    for cap in caps:
        if cap.applies(market, pricing.period, aid=True):
            # A cap limits supply alone, so it cannot be set against a price that includes the network.
            tariffs = pricing.tariffs if pricing.covers == "supply" else ()
            if cap.below_maximum is None:
                worked_out = ((t.code, cap.energy_cap(supplier.ico, t.codes, timeline)) for t in tariffs)
                yield PricingCap(cap, {code: energy for code, energy in worked_out if energy})
            else:
                ruling = ruling_on(pricing.period.first, timeline)
                yield PricingCap(cap, {}, dict(_below_maximums(cap, tariffs, ruling.schedule)) if ruling else {})


def _below_maximums(
    cap: GovernmentCap, tariffs: Sequence[Tariff], schedule: Schedule
) -> Iterator[tuple[str, dict[str, Decimal]]]:
    for tariff in tariffs if schedule.covers == "supply" else ():
        approved = schedule.tariff(tariff.code)
        by_band = {}
        for band in tariff.energy:
            maximum = approved.ceiling_for(energy_in(band)) if approved else None
            if maximum is not None and (most := cap.less_than(maximum, schedule.unit)) is not None:
                by_band[band] = convert(most, schedule.unit, "EUR/kWh")
        if by_band and len(by_band) == len(tariff.energy):
            yield tariff.code, by_band
