"""Gives each amount to the lists that it may be about."""

from collections.abc import Sequence

from site_builder._internal.reading.document import Mention, Role
from site_builder._internal.reading.tables.gathered import Gathered
from site_builder._internal.reading.tables.walk import Walk


def share_out(by_sheet: Sequence[tuple[Walk, list[Mention]]], lists: Sequence[Gathered]) -> None:
    """A note may be about any list of the file, but only the lists next to it can be over because of it."""
    for walk, mentions in by_sheet:
        for mention in mentions:
            having = [each for each in lists if not each.entries.keys().isdisjoint(mention.codes)] or list(lists)
            near = _next_to(mention, walk, having)
            for each in having:
                if each in near:
                    each.document.other_readings.append(mention)
                elif mention.role in (Role.ADDED, Role.UNCLEAR) and not (mention.table and mention.codes):
                    each.document.other_readings.append(mention._replace(is_sure=False))


def _next_to(mention: Mention, walk: Walk, lists: Sequence[Gathered]) -> list[Gathered]:
    """The lists of the nearest table above it, or else all on its sheet, or else all."""
    starts = [(member.block.first_row, each) for each in lists for member in each.members if member.walk is walk]
    nearest = max((row for row, _ in starts if row <= mention.row), default=None)
    return [each for row, each in starts if nearest in (None, row)] or list(lists)
