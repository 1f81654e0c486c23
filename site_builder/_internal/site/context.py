"""The catalogue with what many outputs need worked out once."""

from collections.abc import Callable, Hashable, Sequence
from datetime import date
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple, TypeVar

from site_builder._internal.billing.pricings import Pricing, pricings_of
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.reference import Profile
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import CUSTOMER_GROUPS, MARKETS, Market
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.runtime.folder import Runtime

# A list valid "until 2099" gets no comparison page for each of those years.
_YEARS_COMPARED_AHEAD = 5
# Most visitors are households, and nearly all of them buy electricity.
_BY_INTEREST = sorted(MARKETS, key=lambda market: (CUSTOMER_GROUPS.index(market.customers), market.commodity))

_Result = TypeVar("_Result")


class SupplierPricings(NamedTuple):
    supplier: Supplier
    pricings: list[Pricing]


class Site:
    """`earlier` is a site with the same national files and day. Work on the suppliers that it shares is kept."""

    def __init__(
        self,
        catalogue: Catalogue,
        base_url: BaseUrl,
        today: date,
        earlier: "Site | None" = None,
        runtime: Runtime | None = None,
    ) -> None:
        self.catalogue = catalogue
        self.base_url = base_url
        self.today = today
        self.by_ico = {supplier.ico: supplier for supplier in catalogue.suppliers}
        self.runtime = runtime
        self.markets: dict[Market, dict[str, SupplierPricings]] = {market: {} for market in MARKETS}
        self._work: dict[str, tuple[Supplier, dict[Hashable, Any]]] = {}
        for supplier in catalogue.suppliers:
            kept = earlier._work.get(supplier.slug) if earlier and earlier.today == today else None
            self._work[supplier.slug] = kept if kept and kept[0] is supplier else (supplier, {})
            for market in supplier.markets:
                work = partial(pricings_of, supplier, market, catalogue.government_caps)
                self.markets[market][supplier.slug] = SupplierPricings(supplier, self.once(supplier, market, work))
        self._priced = {
            market: merged(pricing.period for _, pricings in suppliers.values() for pricing in pricings)
            for market, suppliers in self.markets.items()
        }
        self.priced_days = merged(period for periods in self._priced.values() for period in periods)
        self.held_markets = [market for market in _BY_INTEREST if self._priced[market]]

    def once(self, supplier: Supplier, key: Hashable, work: Callable[[], _Result]) -> _Result:
        """The result of work on one supplier, remembered under the key."""
        results = self._work[supplier.slug][1]
        if key not in results:
            results[key] = work()
        result: _Result = results[key]
        return result

    def years_of(self, market: Market) -> list[int]:
        return sorted({year for period in self._priced[market] for year in period.years})

    def compared_years(self, market: Market) -> list[int]:
        return [year for year in self.years_of(market) if year <= self.today.year + _YEARS_COMPARED_AHEAD]

    @cached_property
    def newest_years(self) -> dict[Market, int]:
        """The year that each market's comparison opens on: the newest up to today that some supplier prices whole."""
        newest = {}
        for market in self.held_markets:
            runs = {run for _, own in self.markets[market].values() for run in merged(each.period for each in own)}
            years = self.compared_years(market)
            whole = [
                y for y in years if any(run.first <= date(y, 1, 1) and date(y, 12, 31) <= run.last for run in runs)
            ]
            if years:
                newest[market] = min(whole or years, key=lambda y: (y > self.today.year, abs(y - self.today.year)))
        return newest

    def pricings_of(self, supplier: Supplier, market: Market) -> list[Pricing]:
        return self.markets[market][supplier.slug].pricings

    def pricings_in(self, market: Market, period: Period) -> list[SupplierPricings]:
        near = (
            SupplierPricings(supplier, [pricing for pricing in pricings if pricing.period.overlaps(period)])
            for supplier, pricings in self.markets[market].values()
        )
        return [each for each in near if each.pricings]

    def typical_profile(self, market: Market) -> Profile | None:
        profiles = self.catalogue.reference.profiles_in(market)
        return max(profiles, key=lambda profile: profile.typical, default=None)

    def status_of(self, periods: Sequence[Period]) -> Literal["expired", "current", "upcoming"]:
        if any(period.includes(self.today) for period in periods):
            return "current"
        return "upcoming" if any(period.first > self.today for period in periods) else "expired"

    def nearest_day(self, periods: Sequence[Period]) -> date:
        """Today if one of the periods has it, else their last day before it, else their first."""
        past = [min(period.last, self.today) for period in periods if period.first <= self.today]
        return max(past) if past else min(period.first for period in periods)


def caps_during(site: Site, markets: Sequence[Market], period: Period) -> list[GovernmentCap]:
    caps = site.catalogue.government_caps
    return [cap for cap in caps if any(cap.applies(market, period, aid=True) for market in markets)]
