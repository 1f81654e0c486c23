"""`cenostrop quote`."""

import json
from argparse import Namespace

from site_builder._internal.base.findings import printable
from site_builder._internal.billing.request import Request
from site_builder._internal.cli.common import open_catalogue
from site_builder._internal.cli.quote_report import quote_data, quote_text
from site_builder._internal.commands.quote import quote, read_breaker
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import Market


def run(arguments: Namespace) -> int:
    request = Request(
        market=Market(arguments.commodity, arguments.customers),
        period=Period(arguments.first, arguments.last),
        kwh=arguments.kwh,
        low_kwh=arguments.low_kwh,
        tariff=arguments.tariff,
        network_monthly=arguments.network_monthly,
        network_kwh=arguments.network_kwh,
        network=arguments.network,
        network_tariff=arguments.network_tariff,
        breaker=read_breaker(arguments.breaker),
        aid=arguments.aid,
    )
    result = quote(open_catalogue(arguments).whole(), request)
    if arguments.format == "json":
        print(json.dumps(quote_data(result), indent=2))
    else:
        print("\n".join(map(printable, quote_text(result, request))))
    return 0
