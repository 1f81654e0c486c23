"""The network areas in which a market's year can be ranked by whole bills."""

from fractions import Fraction

from site_builder._internal.billing.whole_bill import national_tariffs
from site_builder._internal.model.networks import Network, NetworkTariff
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site


def areas_of(site: Site, market: Market, year: int) -> list[Network]:
    """Those whose charges we hold all year for some typical consumption. No bill is worked out to tell."""
    national = national_tariffs(site.catalogue.taxes, market)
    if not all(_fill(year, [rate.period for rate in tariff.rates]) for tariff in national):
        return []
    profiles = site.catalogue.reference.profiles_in(market)
    networks = [network for network in site.catalogue.networks if network.commodity == market.commodity]
    return [network for network in networks if any(_fill(year, days_serving(network, each)) for each in profiles)]


def ranked_areas(site: Site, market: Market, year: int) -> list[Network]:
    """An area has pages for its newest year that has begun, and for the next. The calculator ranks its other years."""
    if year > site.today.year + 1:
        return []
    areas = areas_of(site, market, year)
    for later in site.compared_years(market):
        if areas and year < later <= site.today.year:
            superseded = areas_of(site, market, later)
            areas = [network for network in areas if network not in superseded]
    return areas


def days_serving(network: Network, profile: Profile) -> list[Period]:
    return [prices.period for prices in network.prices if any(_serves(each, profile) for each in prices.tariffs)]


def ranking_path(market: Market, year: int, network: Network | None) -> str:
    return addresses.comparison_path(market, year) + (f"{network.slug}/" if network else "")


def _serves(tariff: NetworkTariff, profile: Profile) -> bool:
    if tariff.annual_kwh and tariff.annual_kwh.includes(Fraction(profile.kwh)):
        return True
    return profile.tariff in tariff.serves if profile.tariff else bool(tariff.serves)


def _fill(year: int, periods: list[Period]) -> bool:
    whole = Period.year(year)
    return any(run.first <= whole.first and whole.last <= run.last for run in merged(periods))
