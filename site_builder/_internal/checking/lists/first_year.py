"""What a command adds where it shows the end of a decision that may last longer than it says."""

from datetime import date
from functools import cache

from site_builder._internal.base.messages import say
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.national import load_reference
from site_builder._internal.model.decision import Ruling
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.folder import CatalogueFolder


def with_longer_life(message: str, ruling: Ruling, supplier: Supplier | None, wanted_on: date = date.min) -> str:
    """The regulatory periods are those of the packaged catalogue, since a list is checked without reference.yaml."""
    decision = ruling.decision
    is_last_of_year = decision.period.last == date(decision.period.last.year, 12, 31)
    day = _packaged_reference().may_last_through(decision, supplier) if supplier and is_last_of_year else None
    if day is None or day < wanted_on:
        return message
    return say(
        "{text}. Decision {number} is for the first year of a regulatory period, so it may hold through {day} "
        "unless ÚRSO changed it (Act 250/2012, § 14(12)); that is not assumed here",
        text=message,
        number=decision.number,
        day=day,
    )


@cache
def _packaged_reference() -> Reference:
    return load_reference(CatalogueFolder(PACKAGED_CATALOGUE))
