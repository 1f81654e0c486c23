"""Claims to days, laid one over another. What a change leaves as it was is not worked out again."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import pairwise
from operator import attrgetter
from typing import Generic, NamedTuple, TypeVar

from site_builder._internal.model.period import ONE_DAY, Period

Result = TypeVar("Result")
_first_day = attrgetter("first")


class _Stretch(NamedTuple, Generic[Result]):
    """From `first` until the next stretch: the claims in force, lowest first, and the result up to each."""

    first: date
    claims: list[int]
    results: list[Result | None]

    @property
    def top(self) -> Result | None:
        return self.results[-1] if self.results else None


class Layers(Generic[Result]):
    """A claim is an index into `periods`, and a greater one lies on top.

    `lay(claim, day, beneath)` gives the result of putting a claim over those beneath it. It may ask `on` about earlier
    days. That result stands for as long as the claims beneath stay the same.
    """

    def __init__(self, periods: Sequence[Period], lay: Callable[[int, date, Result | None], Result | None]) -> None:
        self._periods = periods
        self._lay = lay
        self._counted: set[int] = set()
        self._stretches: list[_Stretch[Result]] = []

    def work_out(self, claims: Sequence[int], through: date) -> None:
        """With only these claims, in rising order. Days before the first difference from the last call are kept."""
        counted = {claim: self._periods[claim] for claim in claims if self._periods[claim].first <= through}
        like = self._forget_days_of(self._counted ^ counted.keys())
        self._counted = set(counted)
        done = self._stretches[-1].first if self._stretches else date.min
        edges = {day for first, last in counted.values() for day in (first, last + ONE_DAY) if done < day <= through}
        for day in sorted(edges):
            if self._stretches and like.first != day:
                like = self._stretches[-1]
            in_force = [claim for claim, (first, last) in counted.items() if first <= day <= last]
            self._stretches.append(self._stretch(day, in_force, like))

    def on(self, day: date) -> Result | None:
        begun = bisect_right(self._stretches, day, key=_first_day)
        return self._stretches[begun - 1].top if begun else None

    def runs(self) -> Iterator[tuple[Period, Result]]:
        """The stretches that have a result and are known to end."""
        for stretch, following in pairwise(self._stretches):
            if stretch.top is not None:
                yield Period(stretch.first, following.first - ONE_DAY), stretch.top

    def _forget_days_of(self, changed: set[int]) -> _Stretch[Result]:
        """Returns the stretch of the first day that changes, since its lower layers may still serve."""
        day = min((self._periods[claim].first for claim in changed), default=date.max)
        kept = bisect_left(self._stretches, day, key=_first_day)
        self._stretches, forgotten = self._stretches[:kept], self._stretches[kept:]
        return forgotten[0] if forgotten and forgotten[0].first == day else _Stretch(date.min, [], [])

    def _stretch(self, day: date, claims: list[int], like: _Stretch[Result]) -> _Stretch[Result]:
        results = []
        for claim, earlier, result in zip(claims, like.claims, like.results, strict=False):
            if claim != earlier:
                break
            results.append(result)
        for claim in claims[len(results) :]:
            results.append(self._lay(claim, day, results[-1] if results else None))
        return _Stretch(day, claims, results)
