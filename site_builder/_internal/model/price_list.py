"""A supplier's own prices."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from site_builder._internal.model.decision import Eligibility
from site_builder._internal.model.later_fields import WithLaterFields
from site_builder._internal.model.period import Period
from site_builder._internal.model.provenance import Check, Correction
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Covers, Customers, Label, Market, PartMonth, Source, Text, Unit

Verdict = Literal["within", "over", "invalid", "unverified"]


class _PriceList(NamedTuple):
    supplier: str
    market: Market
    period: Period
    covers: Covers
    unit: Unit
    tariffs: tuple[Tariff, ...]
    verdict: Verdict
    slug: str
    file: str
    name: Text | None = None
    decision: str | None = None
    part_month: PartMonth | None = None
    eligibility: Mapping[Customers, Eligibility] = {}
    clauses: Mapping[str, str] = {}
    source: Source | None = None
    conditions: Text | None = None
    note: Text | None = None
    aid: bool = False
    # Until further notice: `period` ends with the last day on which the list could be checked.
    open_ended: bool = False
    doubt: Text | None = None


class PriceList(WithLaterFields, _PriceList):
    """A list in the catalogue, with its end and what it covers filled in from its decision."""

    checked: Check | None = None
    corrections: tuple[Correction, ...] = ()

    @property
    def label(self) -> Label:
        return "verified" if self.verdict == "within" else "unverified"

    @property
    def series(self) -> str:
        return series_of(self.name, self.slug)


def series_of(name: Text | None, slug: str) -> str:
    """The name without its digits, so that "Eko 2025" is known to continue as "Eko 2026"."""
    return "".join(filter(str.isalpha, name.sk if name else slug)).casefold()
