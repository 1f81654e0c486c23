"""What the importer has found: values with the place that they came from, and any doubt about them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from site_builder.model.tariff import Part


class Found(NamedTuple):
    """`value` is as the catalogue writes it, and empty if the document does not give it."""

    value: str
    origin: str = ""
    doubt: str = ""

    def doubted(self, doubt: str) -> "Found":
        return self._replace(doubt="; ".join(filter(None, (self.doubt, doubt))))


def missing(what: str) -> Found:
    return Found("", doubt=f"not found: {what}")


@dataclass(slots=True)
class FoundTariff:
    code: Found
    position: int = 0
    name: Found | None = None
    net: dict[Part, Found] = field(default_factory=dict)
    gross: dict[Part, Found] = field(default_factory=dict)
    units: list[Found] = field(default_factory=list)
    annual_kwh: dict[str, Found] = field(default_factory=dict)
    other_codes: dict[str, Found] = field(default_factory=dict)

    def add(self, part: Part, price: Found, *, gross: bool = False) -> None:
        prices = self.gross if gross else self.net
        first = prices.setdefault(part, price)
        if first.value != price.value:
            prices[part] = first.doubted(f"{price.origin} gives {price.value} for it too")


@dataclass(slots=True)
class FoundSchedule:
    """A decision's schedule, or the whole of a price list. `facts` are its keys other than tariffs."""

    facts: dict[str, Found]
    tariffs: list[FoundTariff]


@dataclass(slots=True)
class FoundDocument:
    kind: str
    facts: dict[str, Found]
    schedules: list[FoundSchedule]
    supplier_name: Found
    supplier_address: Found | None = None
    doubts: list[str] = field(default_factory=list)
