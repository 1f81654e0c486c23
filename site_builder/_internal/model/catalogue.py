"""The whole catalogue."""

from typing import NamedTuple

from site_builder._internal.model.decision import Decision
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.networks import Network
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import Text

FORMAT = 3


class Settings(NamedTuple):
    title: Text
    repository: str | None = None
    site: str | None = None
    branch: str = "main"
    directory: str = "catalogue"
    watch: tuple[str, ...] = ()
    fictional: bool = False
    provenance: Text | None = None


class Catalogue(NamedTuple):
    settings: Settings
    taxes: Taxes
    government_caps: tuple[GovernmentCap, ...]
    reference: Reference
    suppliers: tuple[Supplier, ...]
    networks: tuple[Network, ...] = ()

    def network(self, slug: str) -> Network | None:
        return next((network for network in self.networks if network.slug == slug), None)

    @property
    def decisions(self) -> list[Decision]:
        return [decision for supplier in self.suppliers for decision in supplier.decisions]

    @property
    def price_lists(self) -> list[PriceList]:
        return [price_list for supplier in self.suppliers for price_list in supplier.price_lists]
