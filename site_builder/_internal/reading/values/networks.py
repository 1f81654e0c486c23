"""A network's sound documents to the model's values."""

from site_builder._internal.model.networks import NETWORK_PARTS, Network, NetworkPrices, NetworkTariff
from site_builder._internal.reading.values.fields import (
    Data,
    annual_band,
    by_band,
    check_in,
    corrections_in,
    optional_text,
    source_from,
)
from site_builder._internal.reading.values.models import period_of

NETWORKS = "networks"
NETWORK_FILE = "network.yaml"
TARIFFS = "tariffs"


def network_from(data: Data, slug: str, file: str, prices: tuple[NetworkPrices, ...]) -> Network:
    return Network(
        slug=slug,
        name=data["name"],
        commodity=data["commodity"],
        file=file,
        prices=prices,
        ico=data.get("ico"),
        area=optional_text(data, "area"),
        website=data.get("website"),
        note=optional_text(data, "note"),
    )


def network_prices_from(data: Data, file: str) -> NetworkPrices:
    return NetworkPrices(
        period=period_of(data),
        source=source_from(data["source"]),
        unit=data["unit"],
        part_month=data.get("part_month", "days-of-month"),
        tariffs=tuple(_tariff(code, tariff) for code, tariff in data["tariffs"].items()),
        file=file,
        note=optional_text(data, "note"),
        checked=check_in(data),
        corrections=corrections_in(data),
    )


def _tariff(code: str, data: Data) -> NetworkTariff:
    return NetworkTariff(
        code=code,
        parts={part: by_band(data[part]) for part in NETWORK_PARTS if part in data},
        monthly_fee=data.get("monthly_fee"),
        per_ampere=data.get("per_ampere"),
        serves=tuple(data.get("serves", ())),
        annual_kwh=annual_band(data),
        name=data.get("name"),
        note=optional_text(data, "note"),
    )
