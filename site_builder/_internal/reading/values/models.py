"""Sound documents to the model's values."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from site_builder._internal.model.catalogue import Settings
from site_builder._internal.model.decision import Decision, Eligibility, Overflow, Schedule
from site_builder._internal.model.government_caps import GovernmentCap, RelativeCap, ReportedRate
from site_builder._internal.model.partial_schedule import OTHER_CODES, PartialSchedule, PartialTariff
from site_builder._internal.model.period import OPEN, OPEN_END, Period
from site_builder._internal.model.price_list import PriceList, Verdict
from site_builder._internal.model.reference import Profile, Reference
from site_builder._internal.model.supplier import FormerName, Successor, Supplier
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part, Tariff, energy_in
from site_builder._internal.model.taxes import Charge, Rate, Taxes
from site_builder._internal.model.terms import COMMODITIES, Covers, Customers, Market
from site_builder._internal.reading.values.fields import (
    annual_band,
    by_band,
    check_in,
    corrections_in,
    optional_source,
    optional_text,
    source_from,
    text_from,
)

Data = Mapping[str, Any]


def period_of(data: Data) -> Period:
    last = data.get("valid_through", OPEN)
    return Period(data["valid_from"], OPEN_END if last == OPEN else last)


def prices_in(data: Data) -> Iterator[tuple[Part, Decimal]]:
    """The readable prices of a tariff, or of its with_vat."""
    if data.get("monthly_fee") is not None:
        yield FEE, data["monthly_fee"]
    energy = data.get("energy")
    for band, price in energy.items() if isinstance(energy, dict) else [(ALL_HOURS, energy)]:
        if price is not None:
            yield energy_in(band), price


def _eligibility(data: Data) -> dict[Customers, Eligibility]:
    return {group: Eligibility(**limit) for group, limit in data.get("eligibility", {}).items()}


def _tariff_fields(data: Data) -> dict[str, Any]:
    """The fields of Tariff that are stated, apart from its code and energy."""
    fields = {key: data[key] for key in ("monthly_fee", "name", "clause", "dynamic") if key in data}
    fields |= {key: tuple(data[key]) for key in OTHER_CODES if key in data}
    if "annual_kwh" in data:
        fields["annual_kwh"] = annual_band(data)
    if "note" in data:
        fields["note"] = text_from(data["note"])
    if "with_vat" in data:
        fields["printed_gross"] = dict(prices_in(data["with_vat"]))
    return fields


def _tariffs(data: Data) -> tuple[Tariff, ...]:
    return tuple(
        Tariff(code, energy=by_band(tariff.get("energy")), **_tariff_fields(tariff))
        for code, tariff in data["tariffs"].items()
    )


def _terms(data: Data) -> dict[str, Any]:
    """The fields of Schedule that are stated, apart from its customers, unit and tariffs."""
    terms = {key: data[key] for key in ("covers", "part_month", "clauses") if key in data}
    if "uncapped" in data:
        terms["uncapped"] = tuple(data["uncapped"])
    if "eligibility" in data:
        terms["eligibility"] = _eligibility(data)
    if "overflow" in data:
        terms["overflow"] = Overflow(**data["overflow"])
    return terms


def _schedule(data: Data) -> Schedule:
    return Schedule(customers=tuple(data["customers"]), unit=data["unit"], tariffs=_tariffs(data), **_terms(data))


def _partial_schedule(data: Data) -> PartialSchedule:
    tariffs = tuple(
        PartialTariff(code, by_band(tariff.get("energy")), _tariff_fields(tariff))
        for code, tariff in data["tariffs"].items()
    )
    return PartialSchedule(tuple(data["customers"]), tariffs, _terms(data), data.get("unit"))


def decision_from(data: Data, file: str) -> Decision:
    schedules = data.get("schedules", ())
    return Decision(
        number=data["number"],
        issued=data["issued"],
        supplier=data["supplier"],
        commodity=data["commodity"],
        period=Period(data["valid_from"], data.get("valid_through", data["valid_from"])),
        source=source_from(data["source"]),
        schedules=tuple(_schedule(schedule) for schedule in schedules if not schedule.get("partial")),
        file=file,
        amends=data.get("amends"),
        earlier_amendments=tuple(data.get("earlier_amendments", ())),
        conditions=optional_text(data, "conditions"),
        note=optional_text(data, "note"),
        partial_schedules=tuple(_partial_schedule(schedule) for schedule in schedules if schedule.get("partial")),
        only_extends=not schedules and "valid_through" in data,
        repeals=tuple(data.get("repeals", ())),
        doubt=optional_text(data, "doubt"),
    )._replace(checked=check_in(data), corrections=corrections_in(data))


def price_list_from(data: Data, *, period: Period, covers: Covers, verdict: Verdict, slug: str, file: str) -> PriceList:
    return PriceList(
        supplier=data["supplier"],
        market=Market(data["commodity"], data["customers"]),
        period=period,
        covers=covers,
        unit=data["unit"],
        tariffs=_tariffs(data),
        verdict=verdict,
        slug=slug,
        file=file,
        name=optional_text(data, "name"),
        decision=data.get("decision"),
        part_month=data.get("part_month"),
        eligibility=_eligibility(data),
        clauses=data.get("clauses", {}),
        source=optional_source(data),
        conditions=optional_text(data, "conditions"),
        note=optional_text(data, "note"),
        aid=data.get("aid", False),
        open_ended=data.get("valid_through") == OPEN,
        doubt=optional_text(data, "doubt"),
    )._replace(checked=check_in(data), corrections=corrections_in(data))


def supplier_from(data: Data, slug: str, file: str) -> Supplier:
    """Without its decisions and lists."""
    former_names = (FormerName(**each) for each in data.get("former_names", ()))
    return Supplier(
        slug=slug,
        name=data["name"],
        ico=data["ico"],
        file=file,
        decisions=(),
        rulings={},
        aliases=tuple(data.get("aliases", ())),
        address=data.get("address"),
        website=data.get("website"),
        note=optional_text(data, "note"),
    )._replace(
        former_names=tuple(sorted(former_names, key=lambda former: former.through)),
        former_slugs=tuple(data.get("former_slugs", ())),
        ceased=data.get("ceased"),
        successor=Successor(**data["successor"]) if "successor" in data else None,
    )


def settings_from(data: Data) -> Settings:
    links = {key: data[key].strip("/") for key in ("repository", "site", "branch", "directory") if key in data}
    title = text_from(data.get("title", "Cenostrop"))
    return Settings(
        title,
        **links,
        watch=tuple(data.get("watch", ())),
        fictional=data.get("fictional", False),
        provenance=optional_text(data, "provenance"),
    )


def _rate(data: Data, key: str) -> Rate:
    return Rate(period_of(data), data[key], source_from(data["source"]), data.get("inferred", False))


def taxes_from(data: Data) -> Taxes:
    vat = {
        commodity: tuple(_rate(rate, "percent") for rate in data["vat"] if commodity in rate["commodities"])
        for commodity in COMMODITIES
    }
    return Taxes(vat, tuple(map(_charge, data["charges"])), tuple(map(_charge, data.get("national_tariffs", ()))))


def _charge(data: Data) -> Charge:
    return Charge(
        id=data["id"],
        kind=data.get("kind", "national"),
        name=text_from(data["name"]),
        commodities=tuple(data["commodities"]),
        rates=tuple(_rate(rate, "eur_per_mwh") for rate in data["rates"]),
        exempt=tuple(data.get("exempt", ())),
        note=optional_text(data, "note"),
        unknown_for=tuple(data.get("unknown_for", ())),
        max_annual_kwh=data.get("max_annual_kwh"),
    )


def _relative_cap(data: Data) -> RelativeCap:
    reported = tuple(
        ReportedRate(rate["supplier"], tuple(rate["tariffs"]), rate["eur_per_kwh"], source_from(rate["source"]))
        for rate in data.get("reported", ())
    )
    return RelativeCap(data["factor"], data["base_year"], reported)


def government_caps_from(data: Data) -> tuple[GovernmentCap, ...]:
    return tuple(
        GovernmentCap(
            commodities=tuple(cap["commodities"]),
            customers=cap["customers"],
            period=period_of(cap),
            source=source_from(cap["source"]),
            monthly_fee=cap.get("monthly_fee"),
            energy=cap.get("energy"),
            unit=cap.get("unit", "EUR/MWh"),
            relative=_relative_cap(cap["relative"]) if "relative" in cap else None,
            note=optional_text(cap, "note"),
            below_maximum=cap.get("below_maximum"),
            only_with_aid=cap.get("only_with_aid", False),
        )
        for cap in data["caps"]
    )


def reference_from(data: Data) -> Reference:
    profiles = tuple(
        Profile(
            name=text_from(profile["name"]),
            commodity=profile["commodity"],
            customers=tuple(profile["customers"]),
            kwh=profile["kwh"],
            low_kwh=profile.get("low_kwh"),
            typical=profile.get("typical", False),
            source=optional_source(profile),
            tariff=profile.get("tariff"),
        )
        for profile in data["profiles"]
    )
    limits: dict[Market, tuple[Rate, ...]] = {}
    for limit in data.get("consumption_limits", ()):
        for market in (Market(commodity, limit["customers"]) for commodity in limit["commodities"]):
            limits[market] = (*limits.get(market, ()), _rate(limit, "max_annual_kwh"))
    return Reference(
        {period["number"]: period_of(period) for period in data["regulatory_periods"]},
        tuple(_rate(rate, "kwh_per_m3") for rate in data["gas_energy"]),
        profiles,
        limits,
    )
