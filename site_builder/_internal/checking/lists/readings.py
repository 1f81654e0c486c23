"""Where a file can be read in two ways, each is held to the maximums."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.subject import StatedPrice, Subject
from site_builder._internal.model.money import convert, with_vat
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document, OtherReading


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


def check_amounts_in_notes(subject: Subject, taxes: Taxes) -> None:
    rates = [rate.value for _, rate in taxes.vat_during(subject.period, subject.market.commodity) if rate]
    for reading in subject.document.other_readings:
        unit = reading.unit or subject.unit
        exceeded = (
            (price, maximum, number)
            for price in subject.prices
            if _may_be(reading, price)
            for maximum, number in maximums_of(subject, price, unit)
            if reading.value > (with_vat(maximum, max(rates, default=Decimal(0)), 6) if reading.is_gross else maximum)
        )
        for price, maximum, number in [*exceeded][:1]:
            message = say(
                "a note, a comment or a hidden cell here gives {value}, which as the price of {code} is above the "
                "maximum of {maximum} in decision {number}; correct or remove it: {note}",
                value=reading.value,
                code=price.code,
                maximum=maximum,
                number=number,
                note=quoted(reading.text),
            )
            subject.document.report_at(Rule.TWO_READINGS, reading.place, message, tariff=price.code, decision=number)


def _may_be(reading: OtherReading, price: StatedPrice) -> bool:
    if reading.part is None or reading.part.field != price.part.field:
        return False
    return (not reading.codes or price.code in reading.codes) and reading.part.band in ("", price.part.band)


def maximums_of(subject: Subject, price: StatedPrice, unit: str) -> Iterator[tuple[Decimal, str]]:
    """The price's maximum in each decision that the list is held to, energy in `unit`, with the decision's number."""
    for ruling in subject.rulings:
        tariff, number = ruling.schedule.tariff(price.code), ruling.decision.number
        if tariff and (maximum := tariff.ceiling_for(price.part)) is not None:
            yield (
                maximum if price.part.is_fee else convert(maximum, ruling.schedule.unit, UNITS[unit == UNITS[1]]),
                number,
            )
