"""What a catalogue lacks and doubts: one list for `status`, the coverage page and the weekly issue."""

from collections.abc import Collection
from datetime import date
from typing import NamedTuple

from site_builder._internal.checking.status.doubts import Doubt, doubts_in
from site_builder._internal.checking.status.gaps import Gap, coming_gaps, gaps_on
from site_builder._internal.model.catalogue import Catalogue


class Status(NamedTuple):
    """Each list has the most useful first."""

    day: date
    missing: list[Gap]
    ending: list[Gap]
    doubtful: list[Doubt]


def status_of(catalogue: Catalogue, day: date, faulty_files: Collection[str] = ()) -> Status:
    return Status(day, gaps_on(day, catalogue), coming_gaps(day, catalogue), doubts_in(catalogue, day, faulty_files))
