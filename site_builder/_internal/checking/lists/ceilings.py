"""The prices that an amount in a note may bear on, each with its lowest maximum on the list's days."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.checking.lists.readings import maximums_of
from site_builder._internal.checking.lists.subject import StatedPrice, Subject
from site_builder._internal.model.money import EXACT, FEE_UNIT
from site_builder._internal.model.tariff import ALL_HOURS, Part
from site_builder._internal.reading.document import Mention
from site_builder._internal.reading.vocabulary import fold


class Ceiling(NamedTuple):
    """`listed` is None for an approved tariff that only a note names."""

    code: str
    part: Part
    listed: Decimal | None
    maximum: Decimal
    unit: str
    decision: str

    @property
    def room(self) -> Decimal:
        """What can be added to the listed price. A price that is over already is reported as such."""
        return Decimal(0) if self.listed is None else max(EXACT.subtract(self.maximum, self.listed), Decimal(0))

    @property
    def details(self) -> dict[str, str]:
        band = {"band": self.part.band} if self.part.band else {}
        return {"tariff": self.code, "field": self.part.field, **band, "unit": self.unit, "decision": self.decision}


def ceilings_for(mention: Mention, subject: Subject) -> list[Ceiling]:
    """Codes that the decision does not know, such as a network's, narrow nothing."""
    if any(subject.covers not in (ruling.schedule.covers, "supply") for ruling in subject.rulings):
        return []
    schedules = [ruling.schedule for ruling in subject.rulings]
    codes = [code for code in mention.codes if any(each.tariff(code) or code in each.uncapped for each in schedules)]
    codes = codes or _tariffs_named_in(mention.text, subject)
    listed = [price for price in subject.prices if not codes or price.code in codes]
    unlisted = [code for code in codes if all(price.code != code for price in listed)]
    ceilings = [
        *_of(listed, subject, are_listed=True),
        *_of([*_approved(unlisted, subject)], subject, are_listed=False),
    ]
    return [each for each in ceilings if _may_bear_on(mention.part, each.part)]


def _tariffs_named_in(text: str, subject: Subject) -> list[str]:
    """By their names in the list, after a word for a tariff: "v tarife Kúrenie"."""
    words = fold(text[:1000])
    names = {
        code: subject.document.mapping("tariffs", code).get("name") for code in subject.document.mapping("tariffs")
    }
    kinds = ("tarife", "tarify", "produkte", "produktu", "sadzbe", "tariff", "product")
    return [code for code, name in names.items() if name and any(f"{kind} {fold(name)} " in words for kind in kinds)]


def _approved(codes: list[str], subject: Subject) -> Iterator[StatedPrice]:
    tariffs = {code: tariff for ruling in subject.rulings for code in codes if (tariff := ruling.schedule.tariff(code))}
    for code, tariff in tariffs.items():
        for part, value in tariff.prices():
            yield StatedPrice(code, part, value, FEE_UNIT if part.is_fee else subject.unit, ())


def _of(prices: list[StatedPrice], subject: Subject, *, are_listed: bool) -> Iterator[Ceiling]:
    for price in prices:
        if lowest := min(maximums_of(subject, price, price.unit), default=None):
            yield Ceiling(price.code, price.part, price.value if are_listed else None, lowest[0], price.unit, lowest[1])


def _may_bear_on(named: Part | None, part: Part) -> bool:
    return named is None or (named.field == part.field and (ALL_HOURS in (named.band, part.band) or named == part))
