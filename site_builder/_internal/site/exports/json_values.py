"""The model's values as the JSON that the API and the calculator share. Amounts are strings."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import msgspec

from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.money import plain
from site_builder._internal.model.period import OPEN_END, Period
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part, Tariff
from site_builder._internal.model.taxes import Charge, Rate
from site_builder._internal.model.terms import Source, Text

Json = dict[str, Any]


def encoded(value: object) -> bytes:
    return msgspec.json.encode(value)


def present(**values: object) -> Json:
    """Without the values that are None or empty collections. Amounts are text here, so "0" stays."""
    return {key: value for key, value in values.items() if value or value is False or value == ""}


def amount(value: Decimal | None) -> str | None:
    return None if value is None else plain(value)


def days(period: Period) -> Json:
    return present(valid_from=period.first, valid_through=None if period.last == OPEN_END else period.last)


def text(value: Text | None) -> Json | None:
    return value._asdict() if value else None


def source(value: Source | None) -> Json | None:
    if value is None:
        return None
    return present(
        title=text(value.title),
        url=value.url,
        note=text(value.note),
        second_hand=value.second_hand or None,
        sha256=value.sha256,
    )


def prices(parts: dict[Part, Decimal]) -> Json:
    return present(**_prices(parts.get(FEE), {part.band: price for part, price in parts.items() if not part.is_fee}))


def _prices(fee: Decimal | None, energy: Mapping[str, Decimal]) -> Json:
    by_band = {band: plain(price) for band, price in energy.items()}
    return {"monthly_fee": amount(fee), "energy": by_band.get(ALL_HOURS, by_band)}


def tariff(value: Tariff) -> Json:
    band = value.annual_kwh
    return present(
        code=value.code,
        name=value.name,
        **_prices(value.monthly_fee, value.energy),
        annual_kwh=band and present(above=amount(band.above), through=amount(band.through)),
        aliases=value.aliases,
        replaces=value.replaces,
        dynamic=value.dynamic or None,
    )


def rate(value: Rate) -> Json:
    return present(
        **days(value.period), value=plain(value.value), inferred=value.inferred or None, source=source(value.source)
    )


def charge(value: Charge) -> Json:
    return present(
        id=value.id,
        kind=value.kind,
        name=text(value.name),
        commodities=value.commodities,
        exempt=value.exempt,
        unknown_for=value.unknown_for,
        max_annual_kwh=amount(value.max_annual_kwh),
        rates=[rate(each) for each in value.rates],
    )


def government_cap(value: GovernmentCap) -> Json:
    relative = value.relative
    return present(
        commodities=value.commodities,
        customers=value.customers,
        **days(value.period),
        monthly_fee=amount(value.monthly_fee),
        energy=amount(value.energy),
        below_maximum=amount(value.below_maximum),
        unit=None if value.energy is None and value.below_maximum is None else value.unit,
        only_with_aid=value.only_with_aid or None,
        relative=relative and {"factor": plain(relative.factor), "base_year": relative.base_year},
        source=source(value.source),
        note=text(value.note),
    )
