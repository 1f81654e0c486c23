"""Where a file can be read in two ways, each is held to the maximums."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.subject import StatedPrice, Subject
from site_builder._internal.model.money import convert
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document


def check_zero_prices(document: Document, prices: Iterable[StatedPrice]) -> None:
    for price in prices:
        if not price.value and not price.part.is_fee:
            message = say("{price}; check that the energy is meant to be free", price=price)
            document.report(Rule.ZERO_PRICE, price.where, message, **price.details)


def check_other_units(subject: Subject) -> None:
    """0.045 EUR/MWh is far within any maximum, but it is meant per kWh.

    A table is published for people, who read it as it is meant. YAML is for programs, which take its unit at its word.
    """
    if not subject.document.is_table:
        return
    doubted = {finding.place for finding in subject.document.findings if finding.rule is Rule.IMPLAUSIBLE_UNIT}
    for price in subject.prices:
        if price.unit == "EUR/MWh" and subject.document.place_of(price.where) in doubted:
            for maximum, number in maximums_of(subject, price, "EUR/kWh"):
                if price.value > maximum:
                    message = say(
                        "{price}; read as EUR/kWh, as it seems to be meant, it is above the maximum of {maximum} "
                        "in decision {number}",
                        price=price,
                        maximum=maximum,
                        number=number,
                    )
                    subject.document.report(Rule.TWO_READINGS, price.where, message, **price.details, decision=number)


def maximums_of(subject: Subject, price: StatedPrice, unit: str) -> Iterator[tuple[Decimal, str]]:
    """The price's maximum in each decision that the list is held to, energy in `unit`, with the decision's number."""
    for ruling in subject.rulings:
        tariff, number = ruling.schedule.tariff(price.code), ruling.decision.number
        if tariff and (maximum := tariff.ceiling_for(price.part)) is not None:
            yield (
                maximum if price.part.is_fee else convert(maximum, ruling.schedule.unit, UNITS[unit == UNITS[1]]),
                number,
            )
