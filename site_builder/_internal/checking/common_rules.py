"""Rules that lists, decisions and other files share."""

from datetime import date
from decimal import Decimal
from itertools import pairwise

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.subject import stated_prices
from site_builder._internal.model.terms import Unit, ico_passes_check
from site_builder._internal.reading.document import Document, Where

# Retail energy has cost between some 20 and 700 EUR/MWh, so 2 parts the two units with room on both sides.
_BETWEEN_UNITS = Decimal(2)
_NO_END = Decimal("Infinity")


def check_date_order(document: Document, owner: Where = ()) -> bool:
    data = document.mapping(*owner)
    first, last = data.get("valid_from"), data.get("valid_through")
    if first and isinstance(last, date) and last < first:
        message = say("the period ends on {last}, before it starts on {first}", last=last, first=first)
        document.report(Rule.DATE_ORDER, (*owner, "valid_through"), message)
        return False
    return True


def check_ico(document: Document, key: str, owner: Where = ()) -> None:
    ico = document.mapping(*owner).get(key)
    if ico and not ico_passes_check(ico):
        document.report(
            Rule.ICO_CHECK, (*owner, key), say("IČO {ico} fails its check digit; it may be mistyped", ico=ico)
        )


def check_aid(document: Document) -> None:
    customers = document.data.get("customers")
    if document.data.get("aid") and customers not in ("household", None):
        message = say("only households get the energy aid, and this list is for {customers}", customers=customers)
        document.report(Rule.CONFLICT, ("aid",), message)


def likelier_unit(price: Decimal, unit: str | None) -> Unit | None:
    if unit == "EUR/MWh" and 0 < price < _BETWEEN_UNITS:
        return "EUR/kWh"
    return "EUR/MWh" if unit == "EUR/kWh" and price >= _BETWEEN_UNITS else None


def check_plausible_units(document: Document, owner: Where = ()) -> None:
    for price in stated_prices(document, owner):
        likely = likelier_unit(price.value, price.unit)
        if likely == "EUR/kWh":
            message = say("{price}, which is probably a price per kWh; check the unit", price=price)
        elif likely == "EUR/MWh":
            message = say("{price}, which is probably a price per MWh; check the unit", price=price)
        else:
            continue
        document.report(Rule.IMPLAUSIBLE_UNIT, price.where, message, **price.details)


def check_annual_bands(document: Document, owner: Where = ()) -> None:
    bands = []
    for code in document.mapping(*owner, "tariffs"):
        where = (*owner, "tariffs", code, "annual_kwh")
        band = document.mapping(*where)
        if None in band.values() or not band.keys() & {"above", "through"}:
            continue
        above, through = band.get("above", -_NO_END), band.get("through", _NO_END)
        if above < through:
            bands.append((above, through, code, where))
        else:
            message = say(
                "{code}'s band ends at {through} kWh but starts above {above}", code=code, through=through, above=above
            )
            document.report(Rule.BAND_ORDER, where, message, tariff=code)
    for (_, end, earlier, _), (start, _, code, where) in pairwise(sorted(bands, key=lambda band: band[:2])):
        if start < end:
            message = say("{code}'s band overlaps {earlier}'s", code=code, earlier=earlier)
            document.report(Rule.BAND_ORDER, where, message, tariff=code)
        elif start > end:
            message = say(
                "no tariff is meant for more than {end} and up to {start} kWh, between {earlier} and {code}",
                end=end,
                start=start,
                earlier=earlier,
                code=code,
            )
            document.report(Rule.BAND_GAP, where, message, tariff=code)
