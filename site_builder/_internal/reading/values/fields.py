"""Values that several kinds of file share, from a sound document."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from site_builder._internal.model.provenance import Check, Correction
from site_builder._internal.model.tariff import ALL_HOURS, AnnualBand
from site_builder._internal.model.terms import Source, Text

Data = Mapping[str, Any]


def text_from(value: str | Data) -> Text:
    return Text(value, value) if isinstance(value, str) else Text(value["sk"], value["en"])


def optional_text(data: Data, key: str) -> Text | None:
    return text_from(data[key]) if key in data else None


def source_from(data: Data) -> Source:
    source = Source(
        text_from(data["title"]), data.get("url"), optional_text(data, "note"), data.get("second_hand", False)
    )
    return source._replace(sha256=data["sha256"]) if "sha256" in data else source


def optional_source(data: Data) -> Source | None:
    return source_from(data["source"]) if "source" in data else None


def check_in(data: Data) -> Check | None:
    return Check(**data["checked"]) if "checked" in data else None


def corrections_in(data: Data) -> tuple[Correction, ...]:
    """The oldest first, and those of one day as they are written."""
    corrections = (Correction(each["on"], text_from(each["note"])) for each in data.get("corrections", ()))
    return tuple(sorted(corrections, key=lambda correction: correction.on))


def annual_band(data: Data) -> AnnualBand | None:
    return AnnualBand(**data["annual_kwh"]) if "annual_kwh" in data else None


def by_band(energy: Decimal | dict[str, Decimal] | None) -> dict[str, Decimal]:
    if isinstance(energy, dict):
        return dict(energy)
    return {} if energy is None else {ALL_HOURS: energy}
