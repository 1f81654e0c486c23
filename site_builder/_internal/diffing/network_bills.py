"""What a change of a network's tariffs does to typical yearly bills."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from site_builder._internal.billing.network import NetworkTerms
from site_builder._internal.billing.offers import Offer, quote, quote_from
from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.billing.request import Breaker, Request, request_for
from site_builder._internal.diffing.changes import year_from
from site_builder._internal.diffing.tables import compared
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.money import plain
from site_builder._internal.model.networks import Network, NetworkPrices, NetworkTariff
from site_builder._internal.model.period import Period
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, Tariff
from site_builder._internal.model.taxes import Charge, Rate, Taxes
from site_builder._internal.model.terms import Market, Source, Text
from site_builder._internal.writing.markdown_text import table

_Tariffs = Sequence[tuple[NetworkPrices, NetworkTariff]]

_USUAL_BREAKER = Breaker(3, 25)
_NOBODY = Supplier("", "", "", "", (), {})
_NO_NAME = Text("", "")


def bill_tables(catalogue: Catalogue, network: Network, old: _Tariffs, new: _Tariffs) -> Iterator[str]:
    """Both bills of a pair have the same days, supply and taxes, so they differ by the network alone."""
    year = year_from(new[0][0].period.first)
    sides = [_throughout(year, network, tariffs) for tariffs in (old, new)]
    own: list[tuple[str, ...]] = []
    whole: list[tuple[str, ...]] = []
    for name, request in _requests(catalogue, sides[1], year):
        before, after = (_network_alone(catalogue, side, request) for side in sides)
        if after and (terms := after.terms[0].network):
            label = f"{name}, {_described(terms)}"
            own.append((label, *compared(before.bill.total if before else None, after.bill.total)))
            whole += _whole_bill_row(catalogue, sides, request, label)
    if own:
        yield from table(("Network's part of a typical yearly bill, EUR with VAT", "Old", "New", "Change"), own)
    if whole:
        yield from table(("Whole yearly bill with the cheapest supply, EUR with VAT", "Old", "New", "Change"), whole)


def _throughout(year: Period, network: Network, tariffs: _Tariffs) -> Network:
    return network._replace(prices=tuple(prices._replace(period=year, tariffs=(tariff,)) for prices, tariff in tariffs))


def _requests(catalogue: Catalogue, network: Network, year: Period) -> Iterator[tuple[str, Request]]:
    """Each profile; then the first one on each tariff that no profile has."""
    markets = [Market(network.commodity, "household"), Market(network.commodity, "small-business")]
    typical = [
        (
            f"{profile.name.en}, {plain(profile.kwh)} kWh",
            request_for(profile, market, year)._replace(
                tariff=profile.tariff, network=network.slug, breaker=_USUAL_BREAKER
            ),
        )
        for market in markets
        for profile in catalogue.reference.profiles_in(market)
    ]
    yield from typical
    offers = (_network_alone(catalogue, network, request) for _, request in typical)
    reached = {terms.tariff.code for offer in offers if offer and (terms := offer.terms[0].network)}
    for _, tariff in network.tariffs_on(year.first):
        if typical and tariff.code not in reached and not tariff.annual_kwh:
            name, request = typical[0]
            yield name, request._replace(tariff=next(iter(tariff.serves), None), network_tariff=tariff.code)


def _network_alone(catalogue: Catalogue, network: Network, request: Request) -> Offer | None:
    """The bill for free energy with nothing on it but VAT, so that it needs no supplier's prices."""
    year, nothing = request.period, Decimal(0)
    free = Tariff(request.tariff or "", nothing, {ALL_HOURS: nothing})
    pricing = Pricing(
        "price-list", "", "", None, False, year, "supply", "days-of-month", "EUR/kWh", (free,), None, None, None
    )
    national = Charge("", "national", _NO_NAME, (network.commodity,), (Rate(year, nothing, Source(_NO_NAME)),))
    offers = quote_from([(_NOBODY, [pricing])], request, Taxes(catalogue.taxes.vat, (), (national,)), [network]).offers
    return next(_with_network(offers), None)


def _whole_bill_row(
    catalogue: Catalogue, sides: Sequence[Network], request: Request, label: str
) -> Iterator[tuple[str, ...]]:
    old, new = (list(_with_network(quote(catalogue._replace(networks=(side,)), request).offers)) for side in sides)
    if after := min(new, key=lambda offer: offer.paid.total, default=None):
        before = next((offer.paid.total for offer in old if _supply(offer) == _supply(after)), None)
        doubtful = " (second-hand)" if after.second_hand else ""
        yield f"{label}, {after.supplier.name}{doubtful}", *compared(before, after.paid.total)


def _with_network(offers: Iterable[Offer]) -> Iterator[Offer]:
    return (offer for offer in offers if offer.terms[0].network)


def _supply(offer: Offer) -> tuple[str, str, str]:
    return offer.supplier.ico, offer.pricing.source, offer.terms[0].tariff.code


def _described(terms: NetworkTerms) -> str:
    tariff = terms.tariff
    return tariff.code if tariff.per_ampere is None else f"{tariff.code} at {_USUAL_BREAKER} A"
