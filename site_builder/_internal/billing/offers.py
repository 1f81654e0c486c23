"""Every supplier's offers for a request, ranked, and those that had to be left out."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.billing.bill import Bill, bill_for
from site_builder._internal.billing.network import Missing
from site_builder._internal.billing.pricings import (
    Basis,
    Pricing,
    PricingCap,
    label_for,
    pricings_for,
    pricings_of,
    under_legal_limit,
)
from site_builder._internal.billing.request import NoOfferError, Request
from site_builder._internal.billing.selection import Terms, chain_from, opening_tariffs, terms_of, under_government_caps
from site_builder._internal.billing.whole_bill import with_network
from site_builder._internal.model.aid import with_unknown_aid
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.networks import Network
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import COVERS, Label, Text


class Offer(NamedTuple):
    """`bill` is at the listed or approved prices, and `paid` is what the customer would really pay."""

    supplier: Supplier
    terms: list[Terms]
    bill: Bill
    capped_total: Decimal | None
    capped_bill: Bill | None = None
    # A government cap applied but cannot be worked out, so less than `paid` may have been due.
    cap_unknown: bool = False
    # What the network that was asked for lacks. Taxes and levies are in `bill.unknown`.
    missing: tuple[Missing, ...] = ()

    @property
    def paid(self) -> Bill:
        return self.capped_bill or self.bill

    @property
    def whole_bill(self) -> bool:
        return not self.bill.unknown and (self.pricing.covers != "supply" or self.terms[0].network is not None)

    @property
    def aid(self) -> bool:
        return any(each.pricing.aid for each in self.terms)

    @property
    def second_hand(self) -> bool:
        sources = [
            *(line.source for line in self.bill.lines),
            *(each.network.prices.source for each in self.terms if each.network),
            *(held.cap.source for held in self.caps if self.capped_bill),
        ]
        return any(each.pricing.second_hand for each in self.terms) or any(s and s.second_hand for s in sources)

    @property
    def notes(self) -> list[Text]:
        """The doubts about its prices, to be shown wherever it is ranked."""
        return list(dict.fromkeys(doubt for each in self.terms for doubt in each.pricing.doubts))

    @property
    def pricing(self) -> Pricing:
        return self.terms[0].pricing

    @property
    def sheet(self) -> Pricing:
        """The released name of `pricing`."""
        return self.pricing

    @property
    def verified(self) -> bool:
        return all(each.pricing.verified for each in self.terms)

    @property
    def label(self) -> Label:
        return label_for(self.pricing.basis, self.verified)

    @property
    def caps(self) -> list[PricingCap]:
        return _caps_during(self.terms)


class LeftOut(NamedTuple):
    supplier: Supplier
    code: str
    detail: str
    pricing: Pricing | None = None
    tariff: str | None = None

    @property
    def sheet(self) -> Pricing | None:
        """The released name of `pricing`."""
        return self.pricing


class Quote(NamedTuple):
    offers: list[Offer]
    left_out: list[LeftOut]


def quote(catalogue: Catalogue, request: Request) -> Quote:
    market = request.market
    limits = catalogue.reference.consumption_limits.get(market, ())
    caps = with_unknown_aid(catalogue.government_caps)
    pricings = (
        (supplier, [under_legal_limit(each, limits) for each in pricings_of(supplier, market, caps)])
        for supplier in catalogue.suppliers
        if market in supplier.markets
    )
    return quote_from(pricings, request, catalogue.taxes, catalogue.networks)


def quote_from(
    pricings: Iterable[tuple[Supplier, Sequence[Pricing]]],
    request: Request,
    taxes: Taxes,
    networks: Sequence[Network] = (),
) -> Quote:
    """By `bill.total` within groups: whole bills with a network, then by what they cover; aid lists apart."""
    network = next((each for each in networks if each.slug == request.network), None)
    if request.network and (network is None or network.commodity != request.market.commodity):
        raise ValueError(f"there is no {request.market.commodity} network {request.network}")
    results = [
        result
        for supplier, own in pricings
        for result in _supplier_results(supplier, pricings_for(own, request.aid), request, taxes, network)
    ]
    offers = [result for result in results if isinstance(result, Offer)]
    offers.sort(key=lambda offer: (_group_of(offer, request), offer.bill.total))
    return Quote(offers, [result for result in results if isinstance(result, LeftOut)])


def _group_of(offer: Offer, request: Request) -> tuple[int, bool]:
    return -1 if request.network and offer.whole_bill else COVERS.index(offer.pricing.covers), not offer.aid


def _supplier_results(
    supplier: Supplier, pricings: Sequence[Pricing], request: Request, taxes: Taxes, network: Network | None
) -> Iterator[Offer | LeftOut]:
    if supplier.has_ceased_by(request.period.last):
        yield LeftOut(supplier, "ceased", str(supplier.ceased))
        return
    chains, broken = _chains(supplier, pricings, "price-list", request)
    if not chains:
        chains, broken_maximums = _chains(supplier, pricings, "approved-maximum", request)
        if not chains:
            gaps = [each.detail for each in (*broken, *broken_maximums)]
            yield LeftOut(supplier, "no-price", max(gaps, default=str(request.period.first)))
        broken = []
    yield from broken
    for chain in chains:
        try:
            tariffs = opening_tariffs(chain, request)
        except NoOfferError as reason:
            yield LeftOut(supplier, reason.code, reason.detail, chain[0])
            continue
        for tariff in tariffs:
            try:
                yield _offer(supplier, terms_of(chain, tariff, request), request, taxes, network)
            except NoOfferError as reason:
                yield LeftOut(supplier, reason.code, reason.detail, chain[0], tariff.code)


def _chains(
    supplier: Supplier, pricings: Sequence[Pricing], basis: Basis, request: Request
) -> tuple[list[list[Pricing]], list[LeftOut]]:
    """The runs of pricings that hold on every day, and the pricings that hold on only some."""
    period = request.period
    near = [pricing for pricing in pricings if pricing.basis == basis and pricing.period.overlaps(period)]
    chains, broken = [], []
    for first in near:
        if first.period.includes(period.first):
            try:
                chains.append(chain_from(first, near, period))
            except NoOfferError as reason:
                broken.append(LeftOut(supplier, reason.code, reason.detail, first))
    seen = {pricing.source for chain in chains for pricing in chain} | {
        each.pricing.source for each in broken if each.pricing
    }
    late = {pricing.source: pricing for pricing in near if pricing.source not in seen}
    return chains, broken + [LeftOut(supplier, "no-price", str(period.first), pricing) for pricing in late.values()]


def _offer(supplier: Supplier, terms: list[Terms], request: Request, taxes: Taxes, network: Network | None) -> Offer:
    missing: tuple[Missing, ...] = ()
    if network and terms[0].pricing.covers == "supply":
        terms, missing = with_network(terms, network, request, taxes)
    offer = Offer(supplier, terms, bill_for(terms, request, taxes), None, missing=missing)
    if not _caps_during(terms):
        return offer
    capped = under_government_caps(terms)
    if capped is None or not any(held.most_for(each.rate_of) for each in terms for held in _caps_during([each])):
        return offer._replace(cap_unknown=capped is None)
    bill = bill_for(capped, request, taxes)
    return offer._replace(capped_total=bill.total, capped_bill=bill)


def _caps_during(terms: Sequence[Terms]) -> list[PricingCap]:
    held = [held for each in terms for held in each.pricing.caps if held.cap.period.overlaps(each.period)]
    return list({each.cap: each for each in held}.values()) if len(terms) > 1 else held
