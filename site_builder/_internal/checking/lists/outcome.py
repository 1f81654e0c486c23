"""The result of checking one price list."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.base.findings import Finding, Place, Rule, has_errors
from site_builder._internal.model.later_fields import WithLaterFields
from site_builder._internal.model.period import Period
from site_builder._internal.model.price_list import Verdict
from site_builder._internal.model.tariff import Part
from site_builder._internal.model.terms import Commodity
from site_builder._internal.reading.document import Explained, SetAside
from site_builder._internal.reading.guides.guide import GuideEntry


class Margin(NamedTuple):
    """A price and the lowest maximum on its days, if one is held."""

    code: str
    part: Part
    price: Decimal
    unit: str
    maximum: Decimal | None
    decision: str | None

    @property
    def is_over(self) -> bool:
        return self.maximum is not None and self.price > self.maximum


class _Outcome(NamedTuple):
    path: str
    verdict: Verdict
    findings: list[Finding]
    price_list: dict[str, Any] | None = None
    supplier_name: str | None = None
    held_to: tuple[tuple[Period, str | None], ...] = ()
    # Where a file holds several lists: the name of this one. The first has what was set aside, and the sheets' names.
    part: str | None = None
    set_aside: tuple[SetAside, ...] = ()
    sheets: tuple[str, ...] = ()
    margins: tuple[Margin, ...] = ()
    commodity: Commodity | None = None


class Outcome(WithLaterFields, _Outcome):
    """What became of one list, or of a file with none. `price_list` is the list as read, if all could be."""

    explained: tuple[Explained, ...] = ()
    # The guide's entries that were used, each with the place of its first match.
    guided: tuple[tuple[GuideEntry, Place], ...] = ()
    # The list prints only gross prices, and the net ones were worked out from them.
    is_gross_only: bool = False


def verdict_of(findings: Sequence[Finding]) -> Verdict:
    rules = {finding.rule for finding in findings}
    if Rule.OVER_MAXIMUM in rules:
        return "over"
    if has_errors(findings):
        return "invalid"
    return "unverified" if Rule.UNVERIFIED in rules else "within"
