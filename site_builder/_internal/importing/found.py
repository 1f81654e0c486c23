"""What the importer has found: values with the place that they came from, and any doubt about them."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple, Self

from site_builder._internal.base.findings import Place, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.model.tariff import Part


class Found(NamedTuple):
    """`value` is as the catalogue writes it, and empty if the document does not give it.

    A doubt `is_minor` if no verdict on a price list depends on it, as with a name or a band of consumption.
    """

    value: str
    origin: str = ""
    doubt: str = ""
    place: Place | None = None
    is_minor: bool = False

    @property
    def typed(self) -> date | Decimal | str:
        """For a message, which writes a day or an amount as its language does."""
        if re.fullmatch(r"[0-9]+\.[0-9]+", self.value):
            return Decimal(self.value)
        with suppress(ValueError):
            return date.fromisoformat(self.value) if self.value.count("-") == 2 else self.value
        return self.value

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
    # Whose the prices are, if their own row or column says.
    customers: Found | None = None

    @property
    def other_spellings(self) -> list[str]:
        return [code for listed in self.other_codes.values() for code in re.findall(r"\w+", listed.value)]

    def add(self, part: Part, price: Found, *, gross: bool = False) -> None:
        prices = self.gross if gross else self.net
        first = prices.setdefault(part, price)
        if first.typed != price.typed:
            prices[part] = first.doubted(say("{place} gives {value} for it too", place=price.origin, value=price.typed))


@dataclass(slots=True)
class FoundSchedule:
    """A decision's schedule, or the whole of a price list. `facts` are its keys other than tariffs."""

    facts: dict[str, Found]
    tariffs: list[FoundTariff]


class Replacement(NamedTuple):
    """A price that an amendment puts in place of another. What its words leave unsaid is empty.

    `part.field` is empty if no unit tells a fee from energy. `is_everywhere` as in "vo všetkých sadzbách".
    """

    new: Found
    old: Found | None
    part: Part
    unit: str
    codes: tuple[Found, ...]
    customers: Found | None
    is_everywhere: bool


@dataclass(slots=True)
class FoundDocument:
    kind: str
    facts: dict[str, Found]
    schedules: list[FoundSchedule]
    supplier_name: Found
    supplier_address: Found | None = None
    doubts: list[str] = field(default_factory=list)
    is_scan: bool = False
    # What only the amended decision can complete: replaced prices, and the last day that an extension replaces.
    changes: list[Replacement] = field(default_factory=list)
    former_end: Found | None = None

    @property
    def restates_whole_schedules(self) -> bool:
        return bool(self.schedules) and not self.changes and all("partial" not in each.facts for each in self.schedules)


class Remark(str):
    """A doubt that is about no single value. `place` and `is_minor` are as in `Found`."""

    place: Place | None
    is_minor: bool

    def __new__(cls, doubt: str, place: Place | None = None, *, minor: bool = False) -> Self:
        remark = super().__new__(cls, doubt)
        remark.place, remark.is_minor = place, minor
        return remark


class OtherMatterError(UnreadableError):
    """A document that was read, but sets no maximum for ordinary supply. `number` is empty if it has none."""

    number = ""
