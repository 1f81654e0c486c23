"""What the importer has found: values with the place that they came from, and any doubt about them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from site_builder._language import say
from site_builder.findings import Place
from site_builder.model.tariff import Part


class Found(NamedTuple):
    """`value` is as the catalogue writes it, and empty if the document does not give it.

    A doubt `is_minor` if no verdict on a price list depends on it, as with a name or a band of consumption.
    """

    value: str
    origin: str = ""
    doubt: str = ""
    place: Place | None = None
    is_minor: bool = False

    def doubted(self, doubt: str, *, minor: bool = False) -> "Found":
        if not doubt or doubt in self.doubt:
            return self
        is_minor = minor and (self.is_minor or not self.doubt)
        return self._replace(doubt="; ".join(filter(None, (self.doubt, doubt))), is_minor=is_minor)


def missing(what: str) -> Found:
    return Found("", doubt=say("not found: {what}", what=what))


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
    dynamic: Found | None = None

    def add(self, part: Part, price: Found, *, gross: bool = False) -> None:
        prices = self.gross if gross else self.net
        first = prices.setdefault(part, price)
        if first.value != price.value:
            prices[part] = first.doubted(say("{place} gives {value} for it too", place=price.origin, value=price.value))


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
    is_scan: bool = False
