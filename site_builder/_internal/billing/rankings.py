"""Offers by what would really be paid. Only like is ranked against like."""

from collections.abc import Iterable
from itertools import product
from typing import Literal, NamedTuple

from site_builder._internal.billing.offers import Offer

Scope = Literal["whole-bill", "supply", "supply-and-network"]
# From a supplier's aid list; as paid, under any government cap; or before a cap that cannot be worked out.
Footing = Literal["aid-list", "paid", "before-cap"]

_SCOPES: tuple[Scope, ...] = ("whole-bill", "supply", "supply-and-network")
_FOOTINGS: tuple[Footing, ...] = ("aid-list", "paid", "before-cap")


class Ranking(NamedTuple):
    scope: Scope
    footing: Footing
    offers: list[Offer]


def rankings(offers: Iterable[Offer]) -> list[Ranking]:
    """The most telling ranking first: what is known to be paid before what is not, and whole bills before parts."""
    groups: dict[tuple[Scope, Footing], list[Offer]] = {key: [] for key in product(_SCOPES, _FOOTINGS)}
    for offer in sorted(offers, key=lambda offer: (offer.paid.total, offer.bill.total)):
        footing: Footing = "before-cap" if offer.cap_unknown else "aid-list" if offer.aid else "paid"
        groups["whole-bill" if offer.whole_bill else offer.pricing.covers, footing].append(offer)
    found = [Ranking(scope, footing, ranked) for (scope, footing), ranked in groups.items() if ranked]
    return sorted(found, key=lambda ranking: ranking.footing == "before-cap")
