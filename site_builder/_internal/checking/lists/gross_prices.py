"""A gross price must be its net price plus the VAT of the list's days."""

from decimal import Decimal

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.readings import maximums_of
from site_builder._internal.checking.lists.subject import StatedPrice, Subject, stated_prices
from site_builder._internal.model.money import EXACT, plain, printed_places, trimmed, with_vat
from site_builder._internal.model.taxes import Taxes


def with_net_prices(subject: Subject, taxes: Taxes) -> Subject:
    """Works out the net prices that a table gives only with VAT, at the lowest rate of its days."""
    document = subject.document
    nets, faulty = {(price.code, price.part) for price in subject.prices}, {each.place for each in document.findings}
    stretches = taxes.vat_during(subject.period, subject.market.commodity)
    percent = min((rate.value for _, rate in stretches if rate), default=None)
    for gross in list(stated_prices(document, gross=True)):
        *owner, leaf = where = tuple(step for step in gross.where if step != "with_vat")
        holder = document.mapping(*owner)
        if (gross.code, gross.part) in nets or leaf not in holder or document.place_of(where) in faulty:
            continue
        if not all(rate for _, rate in stretches):
            message = say("the VAT of some of the list's days is not known, so its gross prices are not verified")
            document.report(Rule.UNVERIFIED, ("tariffs",), message)
        maximum, _ = min(maximums_of(subject, gross, gross.unit), default=(None, None))
        holder[str(leaf)] = gross.value if percent is None else _net_of(gross, percent, maximum)
    return subject._replace(prices=list(stated_prices(document)))


def _net_of(gross: StatedPrice, percent: Decimal, maximum: Decimal | None) -> Decimal:
    """The shortest net price that prints as this gross one. The maximum itself is one if it prints so."""
    places = printed_places(gross.value, gross.unit)
    exact = EXACT.divide(gross.value * 100, percent + 100)
    candidates = [*([maximum] if maximum is not None else []), *(round(exact, more) for more in (places, places + 1))]
    return next(net for net in candidates if with_vat(net, percent, places) == gross.value)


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
