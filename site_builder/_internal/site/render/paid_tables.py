"""Tables of what customers paid where a government cap lay below a list or a maximum."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.model.period import Period
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import Market, Source
from site_builder._internal.site.figures.paid import Paid, as_paid, reported_bases
from site_builder._internal.site.render.price_tables import PriceTable, tables_of_tariffs
from site_builder._internal.site.render.wording import Wording


class PaidTables(NamedTuple):
    """`unknown` names the tariffs whose cap cannot be worked out."""

    market: Market
    period: Period
    tables: list[PriceTable]
    unknown: str
    second_hand: bool
    reported_in: list[Source]


def paid_tables(pricings: Iterable[Pricing], market: Market, taxes: Taxes, words: Wording) -> Iterator[PaidTables]:
    """For the customers that each pricing is for. Nothing where no price is known to be lowered."""
    for pricing in (each for each in pricings if each.caps):
        for paid in _joined(as_paid(pricing, pricing.aid)):
            if any(paid.tariffs.get(tariff.code, tariff) is not tariff for tariff in pricing.tariffs):
                tariffs = [each._replace(clause=None, set_by=None, aliases=()) for each in paid.tariffs.values()]
                tables = list(tables_of_tariffs(tariffs, pricing.unit, paid.period, market.commodity, taxes, words))
                unknown = words.codes([tariff.code for tariff in pricing.tariffs if tariff.code not in paid.tariffs])
                bases = reported_bases(pricing, paid.period, paid.tariffs)
                yield PaidTables(market, paid.period, tables, unknown, paid.second_hand, bases)


def _joined(stretches: Iterable[Paid]) -> list[Paid]:
    """A cap that is renewed each year with the same amounts makes one table."""
    joined: list[Paid] = []
    for paid in stretches:
        if joined and joined[-1][1:] == paid[1:]:
            paid = paid._replace(period=Period(joined.pop().period.first, paid.period.last))
        joined.append(paid)
    return joined
