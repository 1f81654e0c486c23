"""A price list placed in the catalogue: whose it is, its days, and the decisions that rule them."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.model.decision import Ruling, ruling_on, rulings_during
from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.model.period import OPEN, Period, today_in_bratislava
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import Covers, Market, Unit
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.guides.choices import question_for_fact
from site_builder._internal.reading.values.models import prices_in


class StatedPrice(NamedTuple):
    code: str
    part: Part
    value: Decimal
    unit: str
    where: Where

    @property
    def details(self) -> dict[str, str]:
        band = {"band": self.part.band} if self.part.band else {}
        return {
            "tariff": self.code,
            "field": self.part.field,
            **band,
            "price": plain(self.value),
            "unit": self.unit,
        }

    def __str__(self) -> str:
        return say("{code} {part} is {value} {unit}", code=self.code, part=self.part, value=self.value, unit=self.unit)


def stated_prices(document: Document, owner: Where = (), *, gross: bool = False) -> Iterator[StatedPrice]:
    """The readable prices of a list, or of the schedule at `owner`."""
    unit = document.mapping(*owner).get("unit") or ""
    for code in document.mapping(*owner, "tariffs"):
        where = (*owner, "tariffs", code, *(["with_vat"] if gross else []))
        for part, value in prices_in(document.mapping(*where)):
            leaf = (part.field, part.band) if part.band else (part.field,)
            yield StatedPrice(code, part, value, FEE_UNIT if part.is_fee else unit, (*where, *leaf))


class Subject(NamedTuple):
    document: Document
    ico: str
    supplier: Supplier | None
    market: Market
    period: Period
    covers: Covers | None
    unit: Unit
    timeline: Sequence[Ruling]
    stretches: list[tuple[Period, Ruling | None]]
    prices: list[StatedPrice]

    @property
    def rulings(self) -> list[Ruling]:
        """Each schedule in force on some of the list's days, once."""
        held = [ruling for _, ruling in self.stretches if ruling]
        return [ruling for n, ruling in enumerate(held) if all(ruling[1:] != earlier[1:] for earlier in held[:n])]


def subject_of(document: Document, supplier: Supplier | None, today: date | None = None) -> Subject | None:
    """None if too little of the list could be read to find its decisions."""
    data: dict[str, Any] = document.data
    if any(data.get(key) is None for key in ("supplier", "commodity", "customers", "valid_from", "unit")):
        return None
    market = Market(data["commodity"], data["customers"])
    timeline = supplier.rulings[market] if supplier else ()
    first = data["valid_from"]
    opening = ruling_on(first, timeline)
    if opening is None:
        _require_what_no_decision_gives(document)
    last = data.get("valid_through")
    if last == OPEN:
        last = max([today or today_in_bratislava(), *(ruling.period.last for ruling in timeline)])
    elif last is None:
        last = (opening.decision.days_in_force or opening.period).last if opening else first
    period = Period(first, max(first, last))
    stretches = rulings_during(period, timeline)
    covers = data.get("covers") or next((ruling.schedule.covers for _, ruling in stretches if ruling), None)
    if covers is None and "covers" not in data and not document.is_table:
        message = say("the list lacks covers (supply or supply-and-network), and no decision is held to take it from")
        document.report(Rule.MISSING_KEY, (), message)
    prices = list(stated_prices(document))
    return Subject(
        document, data["supplier"], supplier, market, period, covers, data["unit"], timeline, stretches, prices
    )


def _require_what_no_decision_gives(document: Document) -> None:
    if "valid_through" in document.data:
        return
    if document.is_table:
        message = say(
            "the list lacks valid_through, and no decision is held on its first day to take it from; "
            'add a row "Platnosť do" or pass --valid-through'
        )
    else:
        message = say("the list lacks valid_through, and no decision is held on its first day to take it from; add it")
    document.ask(Rule.MISSING_KEY, document.place_of(("valid_from",)), message, question_for_fact("valid_through"))
