"""Prices a consumption under every offer, once the request makes sense."""

import re

from site_builder._internal.base.findings import CommandError
from site_builder._internal.billing import offers
from site_builder._internal.billing.request import Breaker, Request
from site_builder._internal.model.catalogue import Catalogue

# "3x25", "1 × 32 A"
_BREAKER = re.compile(r"(?P<phases>[13]) ?[x×*] ?(?P<amperes>[1-9][0-9]{0,3}) ?A?", re.IGNORECASE)


def quote(catalogue: Catalogue, request: Request) -> offers.Quote:
    request = request._replace(network=None if request.network is None else request.network.lower())
    _check_request(request)
    _check_network(request, catalogue)
    return offers.quote(catalogue, request)


def read_breaker(text: str | None) -> Breaker | None:
    if text is None:
        return None
    if size := _BREAKER.fullmatch(text.strip()):
        return Breaker(int(size["phases"]), int(size["amperes"]))
    raise CommandError(f"--breaker takes one or three phases and the amperes, as in 3x25, not {text!r}")


def _check_request(request: Request) -> None:
    if request.period.last < request.period.first:
        raise CommandError("--through is before --from")
    if request.low_kwh > request.kwh:
        raise CommandError("--low-kwh is a part of --kwh and cannot be more than it")
    if request.aid and request.market.customers != "household":
        raise CommandError("--aid is for households alone")
    for option, value in (("--network-tariff", request.network_tariff), ("--breaker", request.breaker)):
        if value is not None and request.network is None:
            raise CommandError(f"{option} needs --network")


def _check_network(request: Request, catalogue: Catalogue) -> None:
    commodity = request.market.commodity
    slugs = [network.slug for network in catalogue.networks if network.commodity == commodity]
    if request.network is not None and request.network not in slugs:
        held = ", ".join(slugs) or "none"
        raise CommandError(f"--network: no {commodity} network is called {request.network!r}; the catalogue has {held}")
