"""Adds the network to an offer's terms, where every part of the bill is known on every day."""

from collections.abc import Sequence

from site_builder._internal.billing.network import Missing, network_terms
from site_builder._internal.billing.request import Request
from site_builder._internal.billing.selection import Terms
from site_builder._internal.model.networks import Network
from site_builder._internal.model.taxes import Charge, Taxes, rate_on
from site_builder._internal.model.terms import Market, Text

_UNSTATED = Charge("national", "national", Text("Celoštátne tarify", "National tariffs"), ("electricity",), ())


def national_tariffs(taxes: Taxes, market: Market) -> list[Charge]:
    """Electricity always bears some, so in a catalogue that states none they are unknown."""
    return taxes.national_tariffs_in(market) or ([_UNSTATED] if market.commodity in _UNSTATED.commodities else [])


def with_network(
    terms: list[Terms], network: Network, request: Request, taxes: Taxes
) -> tuple[list[Terms], tuple[Missing, ...]]:
    """The terms of the whole bill, or else the same terms and what is missing apart from taxes and levies."""
    whole, missing = [], []
    for each in terms:
        for days in each.period.split_by(prices.period for prices in network.prices):
            found = network_terms(network, days.first, each.tariff, request)
            if isinstance(found, Missing):
                missing.append(found)
            else:
                whole.append(each._replace(period=days, network=found))
    missing += (Missing(each.id, each.name) for each in _unknown(national_tariffs(taxes, request.market), request))
    if missing or _unknown(taxes.charges_in(request.market), request):
        return terms, tuple(dict.fromkeys(missing))
    return whole, ()


def _unknown(charges: Sequence[Charge], request: Request) -> list[Charge]:
    return [
        charge
        for charge in charges
        if (charge.max_annual_kwh is not None and request.yearly_kwh > charge.max_annual_kwh)
        or any(
            rate_on(days.first, charge.rates) is None
            for days in request.period.split_by(rate.period for rate in charge.rates)
        )
    ]
