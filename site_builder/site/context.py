"""The catalogue with what many outputs need worked out once."""

from collections.abc import Sequence
from datetime import date
from typing import Literal, NamedTuple

from site_builder.billing.sheets import Sheet, sheets_of
from site_builder.model.catalogue import Catalogue
from site_builder.model.government_caps import GovernmentCap
from site_builder.model.period import Period, merged
from site_builder.model.reference import Profile
from site_builder.model.supplier import Supplier
from site_builder.model.terms import MARKETS, Market
from site_builder.site.addresses import BaseUrl

# A list valid "until 2099" gets no comparison page for each of those years.
_YEARS_COMPARED_AHEAD = 5


class SupplierSheets(NamedTuple):
    supplier: Supplier
    sheets: list[Sheet]


class Site:
    def __init__(self, catalogue: Catalogue, base_url: BaseUrl, today: date) -> None:
        self.catalogue = catalogue
        self.base_url = base_url
        self.today = today
        self.markets: dict[Market, dict[str, SupplierSheets]] = {market: {} for market in MARKETS}
        for supplier in catalogue.suppliers:
            for market in supplier.markets:
                sheets = sheets_of(supplier, market, catalogue.government_caps)
                self.markets[market][supplier.slug] = SupplierSheets(supplier, sheets)
        self._priced = {
            market: merged(sheet.period for _, sheets in suppliers.values() for sheet in sheets)
            for market, suppliers in self.markets.items()
        }
        self.priced_days = merged(period for periods in self._priced.values() for period in periods)

    def years_of(self, market: Market) -> list[int]:
        return sorted({year for period in self._priced[market] for year in period.years})

    def compared_years(self, market: Market) -> list[int]:
        return [year for year in self.years_of(market) if year <= self.today.year + _YEARS_COMPARED_AHEAD]

    def sheets_of(self, supplier: Supplier, market: Market) -> list[Sheet]:
        return self.markets[market][supplier.slug].sheets

    def sheets_in(self, market: Market, period: Period) -> list[SupplierSheets]:
        near = (
            SupplierSheets(supplier, [sheet for sheet in sheets if sheet.period.overlaps(period)])
            for supplier, sheets in self.markets[market].values()
        )
        return [each for each in near if each.sheets]

    def typical_profile(self, market: Market) -> Profile | None:
        profiles = self.catalogue.reference.profiles_in(market)
        return max(profiles, key=lambda profile: profile.typical, default=None)

    def status_of(self, periods: Sequence[Period]) -> Literal["expired", "current", "upcoming"]:
        if any(period.includes(self.today) for period in periods):
            return "current"
        return "upcoming" if any(period.first > self.today for period in periods) else "expired"


def caps_during(site: Site, markets: Sequence[Market], period: Period) -> list[GovernmentCap]:
    return [cap for cap in site.catalogue.government_caps if any(cap.applies(market, period) for market in markets)]
