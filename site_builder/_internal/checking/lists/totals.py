"""A list may give a total with the network's charges beside the price of supply. The decision says which is capped."""

from collections.abc import Sequence
from typing import Any

from site_builder._internal.checking.lists.subject import StatedPrice, Subject, stated_prices
from site_builder._internal.model.money import convert
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import NETWORK_CHARGE, Document, Mention, Role, Where


def with_totals_if_capped(subject: Subject) -> Subject:
    """Puts the totals in place of the prices of supply, if the maximums are for both and every price has its total."""
    document = subject.document
    are_capped = subject.rulings and all(each.schedule.covers == "supply-and-network" for each in subject.rulings)
    if not are_capped or subject.covers != "supply":
        return subject
    totals = _totals_in(document)
    prices = {(price.code, price.part): price for price in (*stated_prices(document, gross=True), *subject.prices)}
    network_parts = [each.part for each in document.other_readings if each.why == NETWORK_CHARGE and each.part]
    has_network_fees = any(part.is_fee for part in network_parts)
    if not all(key in totals for key, price in prices.items() if has_network_fees or not price.part.is_fee):
        return subject
    for key in prices.keys() & totals.keys():
        _replace(prices[key], totals[key], subject)
    document.data["covers"] = "supply-and-network"
    return subject._replace(covers="supply-and-network", prices=list(stated_prices(document)))


def _totals_in(document: Document) -> dict[tuple[str, Part], list[Mention]]:
    totals: dict[tuple[str, Part], list[Mention]] = {}
    for mention in document.other_readings:
        if mention.role is Role.TOTAL and mention.part and mention.unit:
            is_gross = document.is_gross_only if mention.is_gross is None else mention.is_gross
            for code in mention.codes:
                totals.setdefault((code, mention.part), []).append(mention._replace(is_gross=is_gross))
    return totals


def _replace(price: StatedPrice, totals: Sequence[Mention], subject: Subject) -> None:
    """A total that is given only with VAT leaves the net price to be worked out."""
    document = subject.document
    net = tuple(step for step in price.where if step != "with_vat")
    gross = (*net[:2], "with_vat", *net[2:])
    document.mapping(*gross[:-1]).pop(str(gross[-1]), None)
    document.mapping(*net[:-1])[str(net[-1])] = None
    document.places[net] = totals[0].place
    for total in {each.is_gross: each for each in reversed(totals)}.values():
        value = total.value
        if value is not None and total.unit in UNITS:
            value = convert(value, total.unit, subject.unit)
        _put(document, gross if total.is_gross else net, value)
        document.places[gross if total.is_gross else net] = total.place
        document.other_readings[:] = [
            it for it in document.other_readings if (it.place, it.written) != (total.place, total.written)
        ]
        document.set_aside[:] = [each for each in document.set_aside if each.place not in total.around]


def _put(document: Document, where: Where, value: object) -> None:
    holder: dict[Any, Any] = document.data
    for step in where[:-1]:
        holder = holder.setdefault(step, {})
    holder[where[-1]] = value
