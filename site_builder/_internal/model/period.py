"""Runs of calendar days. Both ends are included."""

from collections.abc import Iterable
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.base.limits import LAST_YEAR
from site_builder._internal.base.messages import say

ONE_DAY = timedelta(days=1)
OPEN_END = date(LAST_YEAR, 12, 31)
# A list's valid_through when it holds until further notice.
OPEN = "open"


class Period(NamedTuple):
    first: date
    last: date

    @staticmethod
    def year(year: int) -> "Period":
        return Period(date(year, 1, 1), date(year, 12, 31))

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def years(self) -> range:
        return range(self.first.year, self.last.year + 1)

    @property
    def is_twelve_months(self) -> bool:
        first, after = self.first, self.last + ONE_DAY
        anniversary = (3, 1) if (first.month, first.day) == (2, 29) else (first.month, first.day)
        return (after.year, after.month, after.day) == (first.year + 1, *anniversary)

    def includes(self, day: date) -> bool:
        return self.first <= day <= self.last

    def overlaps(self, other: "Period") -> bool:
        return self.first <= other.last and other.first <= self.last

    def shared_with(self, other: "Period") -> "Period":
        """The days in both periods, which must overlap."""
        return Period(max(self.first, other.first), min(self.last, other.last))

    def split_by(self, others: Iterable["Period"]) -> list["Period"]:
        """Cut this period wherever one of the others begins or ends."""
        first, last = self
        edges = set()
        for start, end in others:
            if first < start <= last:
                edges.add(start)
            if first <= end < last:
                edges.add(end + ONE_DAY)
        if not edges:
            return [self]
        starts = [first, *sorted(edges), last + ONE_DAY]
        return [Period(start, following - ONE_DAY) for start, following in pairwise(starts)]

    def __str__(self) -> str:
        return f"{self.first} to {self.last}"

    def in_words(self) -> str:
        return say("{first} to {last}", first=self.first, last=self.last)


def merged(periods: Iterable[Period]) -> list[Period]:
    """The same days as the fewest periods, in order."""
    runs: list[Period] = []
    for period in sorted(periods):
        if runs and period.first <= runs[-1].last + ONE_DAY:
            runs[-1] = Period(runs[-1].first, max(runs[-1].last, period.last))
        else:
            runs.append(period)
    return runs


def today_in_bratislava() -> date:
    from datetime import datetime
    from zoneinfo import ZoneInfo

    return datetime.now(ZoneInfo("Europe/Bratislava")).date()
