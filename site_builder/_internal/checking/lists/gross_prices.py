"""A gross price must be its net price plus the VAT of the list's days."""

from decimal import Decimal

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.subject import StatedPrice, Subject, stated_prices
from site_builder._internal.model.money import plain, printed_places, trimmed, with_vat
from site_builder._internal.model.taxes import Taxes


def check_gross_prices(subject: Subject, taxes: Taxes) -> None:
    document = subject.document
    gross_prices = list(stated_prices(document, gross=True))
    if not gross_prices:
        return
    stretches = taxes.vat_during(subject.period, subject.market.commodity)
    rates = [(days, rate.value) for days, rate in stretches if rate]
    if unknown := [days for days, rate in stretches if rate is None]:
        message = say(
            "the VAT from {days} is not known, so the gross prices are not checked for those days", days=unknown[0]
        )
        document.report(Rule.GROSS_UNCERTAIN, gross_prices[0].where, message)
    nets = {(price.code, price.part): price.value for price in subject.prices}
    changed_on = None
    for gross in gross_prices:
        net = nets.get((gross.code, gross.part))
        if net is None:
            if not _has_broken_net(subject, gross.code):
                message = say("{name} has no net price to match", name=_name_of(gross))
                document.report(Rule.PRICE_PARTS, gross.where, message, **gross.details)
            continue
        places = printed_places(gross.value, gross.unit)
        expected = [(with_vat(net, percent, places), days, percent) for days, percent in rates]
        wrong = [each for each in expected if each[0] != gross.value]
        if not wrong:
            continue
        right, days, percent = min(wrong)
        if right > gross.value and len(wrong) < len(expected):
            changed_on = changed_on or (gross.where, days, percent)
            continue
        message = say(
            "{name} is {gross}, but {net} plus {percent} % VAT ({days}) is {right}",
            name=_name_of(gross),
            gross=gross.value,
            net=net,
            percent=Decimal(trimmed(percent)),
            days=days,
            right=right,
        )
        if len(wrong) < len(expected):
            message += "; " + say("VAT changes within the list's days, so split the list there")
        document.report(Rule.GROSS_MISMATCH, gross.where, message, **gross.details, expected=plain(right))
    if changed_on:
        where, days, percent = changed_on
        message = say(
            "VAT is {percent} % from {days}, so the gross prices are too low for those days",
            percent=Decimal(trimmed(percent)),
            days=days,
        )
        document.report(Rule.GROSS_UNCERTAIN, where, message)


def _name_of(gross: StatedPrice) -> str:
    return say("{price} with VAT", price=say("{code} {part}", code=gross.code, part=gross.part))


def _has_broken_net(subject: Subject, code: str) -> bool:
    document = subject.document
    values = [*document.mapping("tariffs", code).values(), *document.mapping("tariffs", code, "energy").values()]
    return any(value is None for value in values)
