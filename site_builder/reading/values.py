"""Sound documents to the model's values."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from site_builder.model.catalogue import Settings
from site_builder.model.decision import Decision, Eligibility, Overflow, Schedule
from site_builder.model.government_caps import GovernmentCap, RelativeCap, ReportedRate
from site_builder.model.period import OPEN_END, Period
from site_builder.model.price_list import PriceList, Verdict
from site_builder.model.reference import Profile, Reference
from site_builder.model.tariff import ALL_HOURS, FEE, AnnualBand, Part, Tariff, energy_in
from site_builder.model.taxes import Charge, Rate, Taxes
from site_builder.model.terms import COMMODITIES, Covers, Customers, Market, Source, Text

Data = Mapping[str, Any]


def period_of(data: Data) -> Period:
    return Period(data["valid_from"], data.get("valid_through", OPEN_END))


def prices_in(data: Data) -> Iterator[tuple[Part, Decimal]]:
    """The readable prices of a tariff, or of its with_vat."""
    if data.get("monthly_fee") is not None:
        yield FEE, data["monthly_fee"]
    energy = data.get("energy")
    for band, price in energy.items() if isinstance(energy, dict) else [(ALL_HOURS, energy)]:
        if price is not None:
            yield energy_in(band), price


def _text(value: str | Data) -> Text:
    return Text(value, value) if isinstance(value, str) else Text(value["sk"], value["en"])


def _optional_text(data: Data, key: str) -> Text | None:
    return _text(data[key]) if key in data else None


def _source(data: Data) -> Source:
    return Source(_text(data["title"]), data.get("url"), _optional_text(data, "note"))


def _optional_source(data: Data) -> Source | None:
    return _source(data["source"]) if "source" in data else None


def _eligibility(data: Data) -> dict[Customers, Eligibility]:
    return {group: Eligibility(**limit) for group, limit in data.get("eligibility", {}).items()}


def _tariffs(data: Data) -> tuple[Tariff, ...]:
    return tuple(
        Tariff(
            code=code,
            monthly_fee=tariff["monthly_fee"],
            energy={part.band: price for part, price in prices_in(tariff) if not part.is_fee},
            annual_kwh=AnnualBand(**tariff["annual_kwh"]) if "annual_kwh" in tariff else None,
            name=tariff.get("name"),
            aliases=tuple(tariff.get("aliases", ())),
            replaces=tuple(tariff.get("replaces", ())),
            clause=tariff.get("clause"),
            note=_optional_text(tariff, "note"),
            printed_gross=dict(prices_in(tariff.get("with_vat", {}))),
        )
        for code, tariff in data["tariffs"].items()
    )


def _schedule(data: Data) -> Schedule:
    return Schedule(
        customers=tuple(data["customers"]),
        covers=data["covers"],
        part_month=data["part_month"],
        unit=data["unit"],
        tariffs=_tariffs(data),
        uncapped=tuple(data.get("uncapped", ())),
        eligibility=_eligibility(data),
        overflow=Overflow(**data["overflow"]) if "overflow" in data else None,
        clauses=data.get("clauses", {}),
    )


def decision_from(data: Data, file: str) -> Decision:
    return Decision(
        number=data["number"],
        issued=data["issued"],
        supplier=data["supplier"],
        commodity=data["commodity"],
        period=period_of(data),
        source=_source(data["source"]),
        schedules=tuple(map(_schedule, data["schedules"])),
        file=file,
        amends=data.get("amends"),
        earlier_amendments=tuple(data.get("earlier_amendments", ())),
        conditions=_optional_text(data, "conditions"),
        note=_optional_text(data, "note"),
    )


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
        name=_optional_text(data, "name"),
        decision=data.get("decision"),
        part_month=data.get("part_month"),
        eligibility=_eligibility(data),
        clauses=data.get("clauses", {}),
        source=_optional_source(data),
        conditions=_optional_text(data, "conditions"),
        note=_optional_text(data, "note"),
    )


def settings_from(data: Data) -> Settings:
    links = {key: data[key].strip("/") for key in ("repository", "site", "branch", "directory") if key in data}
    return Settings(_text(data.get("title", "Cenostrop")), **links)


def _rate(data: Data, key: str) -> Rate:
    return Rate(period_of(data), data[key], _source(data["source"]), data.get("inferred", False))


def taxes_from(data: Data) -> Taxes:
    vat = {
        commodity: tuple(_rate(rate, "percent") for rate in data["vat"] if commodity in rate["commodities"])
        for commodity in COMMODITIES
    }
    charges = tuple(
        Charge(
            id=charge["id"],
            kind=charge["kind"],
            name=_text(charge["name"]),
            commodities=tuple(charge["commodities"]),
            rates=tuple(_rate(rate, "eur_per_mwh") for rate in charge["rates"]),
            exempt=tuple(charge.get("exempt", ())),
            note=_optional_text(charge, "note"),
        )
        for charge in data["charges"]
    )
    return Taxes(vat, charges)


def _relative_cap(data: Data) -> RelativeCap:
    reported = tuple(
        ReportedRate(rate["supplier"], tuple(rate["tariffs"]), rate["eur_per_kwh"], _source(rate["source"]))
        for rate in data.get("reported", ())
    )
    return RelativeCap(data["factor"], data["base_year"], reported)


def government_caps_from(data: Data) -> tuple[GovernmentCap, ...]:
    return tuple(
        GovernmentCap(
            commodities=tuple(cap["commodities"]),
            customers=cap["customers"],
            period=period_of(cap),
            source=_source(cap["source"]),
            monthly_fee=cap.get("monthly_fee"),
            energy=cap.get("energy"),
            unit=cap.get("unit", "EUR/MWh"),
            relative=_relative_cap(cap["relative"]) if "relative" in cap else None,
            note=_optional_text(cap, "note"),
        )
        for cap in data["caps"]
    )


def reference_from(data: Data) -> Reference:
    profiles = tuple(
        Profile(
            name=_text(profile["name"]),
            commodity=profile["commodity"],
            customers=tuple(profile["customers"]),
            kwh=profile["kwh"],
            low_kwh=profile.get("low_kwh"),
            typical=profile.get("typical", False),
            source=_optional_source(profile),
        )
        for profile in data["profiles"]
    )
    return Reference(
        {period["number"]: period_of(period) for period in data["regulatory_periods"]},
        tuple(_rate(rate, "kwh_per_m3") for rate in data["gas_energy"]),
        profiles,
    )
