"""Every supplier's offers for a request, ranked, and those that had to be left out."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder.billing.bill import Bill, bill_for
from site_builder.billing.request import NoOfferError, Request
from site_builder.billing.selection import Terms, chain_from, opening_tariffs, terms_of, under_government_caps
from site_builder.billing.sheets import Basis, Sheet, SheetCap, label_for, sheets_of
from site_builder.model.catalogue import Catalogue
from site_builder.model.supplier import Supplier
from site_builder.model.taxes import Taxes
from site_builder.model.terms import COVERS, Label


class Offer(NamedTuple):
    supplier: Supplier
    terms: list[Terms]
    bill: Bill
    capped_total: Decimal | None

    @property
    def sheet(self) -> Sheet:
        return self.terms[0].sheet

    @property
    def verified(self) -> bool:
        return all(each.sheet.verified for each in self.terms)

    @property
    def label(self) -> Label:
        return label_for(self.sheet.basis, self.verified)

    @property
    def caps(self) -> list[SheetCap]:
        return _caps_during(self.terms)


class LeftOut(NamedTuple):
    supplier: Supplier
    code: str
    detail: str
    sheet: Sheet | None = None
    tariff: str | None = None


class Quote(NamedTuple):
    offers: list[Offer]
    left_out: list[LeftOut]


def quote(catalogue: Catalogue, request: Request) -> Quote:
    market = request.market
    present = [supplier for supplier in catalogue.suppliers if market in supplier.markets]
    return quote_from(((s, sheets_of(s, market, catalogue.government_caps)) for s in present), request, catalogue.taxes)


def quote_from(sheets: Iterable[tuple[Supplier, Sequence[Sheet]]], request: Request, taxes: Taxes) -> Quote:
    results = [result for supplier, own in sheets for result in _supplier_results(supplier, own, request, taxes)]
    offers = [result for result in results if isinstance(result, Offer)]
    offers.sort(key=lambda offer: (COVERS.index(offer.sheet.covers), offer.bill.total))
    return Quote(offers, [result for result in results if isinstance(result, LeftOut)])


def _supplier_results(
    supplier: Supplier, sheets: Sequence[Sheet], request: Request, taxes: Taxes
) -> Iterator[Offer | LeftOut]:
    chains, broken = _chains(supplier, sheets, "price-list", request)
    if not chains:
        chains, broken_maximums = _chains(supplier, sheets, "approved-maximum", request)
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
                yield _offer(supplier, terms_of(chain, tariff, request), request, taxes)
            except NoOfferError as reason:
                yield LeftOut(supplier, reason.code, reason.detail, chain[0], tariff.code)


def _chains(
    supplier: Supplier, sheets: Sequence[Sheet], basis: Basis, request: Request
) -> tuple[list[list[Sheet]], list[LeftOut]]:
    """The runs of sheets that price every day, and the sheets that price only some."""
    period = request.period
    near = [sheet for sheet in sheets if sheet.basis == basis and sheet.period.overlaps(period)]
    chains, broken = [], []
    for first in near:
        if first.period.includes(period.first):
            try:
                chains.append(chain_from(first, near, period))
            except NoOfferError as reason:
                broken.append(LeftOut(supplier, reason.code, reason.detail, first))
    seen = {sheet.source for chain in chains for sheet in chain} | {each.sheet.source for each in broken if each.sheet}
    late = {sheet.source: sheet for sheet in near if sheet.source not in seen}
    return chains, broken + [LeftOut(supplier, "no-price", str(period.first), sheet) for sheet in late.values()]


def _offer(supplier: Supplier, terms: list[Terms], request: Request, taxes: Taxes) -> Offer:
    capped = under_government_caps(terms) if _caps_during(terms) else None
    return Offer(
        supplier, terms, bill_for(terms, request, taxes), bill_for(capped, request, taxes).total if capped else None
    )


def _caps_during(terms: Sequence[Terms]) -> list[SheetCap]:
    held = (held for each in terms for held in each.sheet.caps if held.cap.period.overlaps(each.period))
    return list({each.cap.period: each for each in held}.values())
