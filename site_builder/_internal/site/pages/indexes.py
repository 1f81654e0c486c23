"""The rows of the indexes, with the words beyond their text that a filter finds them by."""

from collections.abc import Iterable
from typing import NamedTuple

from site_builder._internal.model.decision import Decision
from site_builder._internal.model.networks import Network
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.site.context import Site
from site_builder._internal.site.pages.decision import amended_days, ruled_days
from site_builder._internal.site.render.wording import Wording

# Prices that hold until further notice are found by no year further off.
_YEARS_AHEAD = 5


class SupplierRow(NamedTuple):
    supplier: Supplier
    periods: list[Period]
    also: str


class DecisionRow(NamedTuple):
    decision: Decision
    supplier: Supplier
    ruled: list[Period]
    amended: list[Period]
    also: str

    @property
    def periods(self) -> list[Period]:
        return merged([*self.ruled, *self.amended])


class NetworkRow(NamedTuple):
    network: Network
    periods: list[Period]
    also: str


def supplier_row(site: Site, supplier: Supplier, words: Wording) -> SupplierRow:
    periods = merged(pricing.period for market in supplier.markets for pricing in site.pricings_of(supplier, market))
    products = [words.text(each.name) for each in supplier.price_lists if each.name]
    products += [tariff.name for each in supplier.price_lists for tariff in each.tariffs if tariff.name]
    markets = [words.market(market) for market in supplier.markets]
    return SupplierRow(supplier, periods, also_found_by(site, [*names_of(supplier), *products, *markets], periods))


def decision_row(site: Site, supplier: Supplier, decision: Decision) -> DecisionRow:
    ruled, amended = ruled_days(decision, supplier), amended_days(decision, supplier)
    days = [Period(decision.issued, decision.issued), *filter(None, [decision.days_in_force]), *amended]
    return DecisionRow(decision, supplier, ruled, amended, also_found_by(site, names_of(supplier), days))


def network_row(site: Site, network: Network) -> NetworkRow:
    periods = merged(prices.period for prices in network.prices)
    return NetworkRow(network, periods, also_found_by(site, [network.slug, network.ico or ""], periods))


def names_of(supplier: Supplier) -> list[str]:
    return [
        supplier.ico,
        supplier.slug,
        *supplier.other_names,
        *([supplier.successor.name] if supplier.successor else []),
    ]


def also_found_by(site: Site, names: Iterable[str], periods: Iterable[Period]) -> str:
    """The names' words and every year of the periods, each once."""
    years = []
    for period in periods:
        furthest = max(period.first.year, site.today.year + _YEARS_AHEAD)
        years += [str(year) for year in period.years if year <= furthest]
    return " ".join(dict.fromkeys([*" ".join(names).split(), *years]))


def unchanged_days(site: Site, rows: Iterable[SupplierRow | DecisionRow]) -> Period:
    """From the day of the build for as long as every one of these rows stays in force."""
    ends = (period.last for row in rows for period in row.periods if period.includes(site.today))
    return Period(site.today, min(ends, default=site.today))
