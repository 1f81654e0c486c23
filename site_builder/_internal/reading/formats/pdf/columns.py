"""The columns of a table without rules, and which of them each heading stands over."""

import re
from collections.abc import Sequence

from site_builder._internal.reading.formats.pdf.lines import Line, Phrase, joined
from site_builder._internal.reading.formats.pdf.table import Extent, Spanning, overlap
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.headings import facets_of, likely_facets, role_of
from site_builder._internal.reading.tables.statements import scope_in
from site_builder._internal.reading.vocabulary import fold

# A column's headings from the top, each with the columns that it takes and the lines that it wraps onto.
_Stack = list[tuple[range, list[Phrase]]]

_ALIGNED = 2.5
_WIDEST_GROUP = 8
# A heading that needs another above it: "bez DPH", "VT", "€/kWh"
_SUBHEADING = r"(?:(?:bez|s|vratane) dph|[vnj]t|1t|(?:vysok|nizk)\w+ (?:pasmo|tarifa)|eur|[km]wh|mes\w*|[0-9]+|a| )+"


def columns_of(rows: Sequence[Line], between: Sequence[Line]) -> list[Extent]:
    """The fullest rows come first, so that a price set across two columns cannot join them."""
    columns: list[Extent] = []
    for row in sorted(rows, key=lambda line: -len(line.phrases)):
        for phrase in row.phrases:
            under = _under(phrase, columns)
            if not under:
                columns.append((phrase.left, phrase.right))
            elif len(under) == 1:
                left, right = columns[under[0]]
                columns[under[0]] = (min(left, phrase.left), max(right, phrase.right))
    # A label set halfway between its two rows is in neither, nor is a description that wraps around its row.
    for phrase in sorted(
        (phrase for line in between for phrase in line.phrases), key=lambda each: each.left - each.right
    ):
        if phrase.right < max(columns)[0] and not _under(phrase, columns):
            columns.append((phrase.left, phrase.right))
    return sorted(columns)


def taken_by(phrase: Phrase, columns: Sequence[Extent]) -> range:
    under = _under(phrase, columns) or [_nearest(phrase, columns)]
    return range(under[0], under[-1] + 1)


def _under(phrase: Phrase, columns: Sequence[Extent]) -> list[int]:
    return [number for number, column in enumerate(columns) if overlap((phrase.left, phrase.right), column) > 0]


def _nearest(phrase: Phrase, columns: Sequence[Extent]) -> int:
    return max(range(len(columns)), key=lambda number: overlap((phrase.left, phrase.right), columns[number]))


def heading_cells(lines: Sequence[Line], columns: list[Extent]) -> list[Spanning]:
    """Layers of headings, with a wrapped heading as one cell. Widens `columns` to the headings of each."""
    _add_empty_columns(lines, columns)
    stacks: list[_Stack] = [[] for _ in columns]
    for line in reversed(lines):
        spans = [_own_columns(phrase, columns, stacks) for phrase in line.phrases]
        _widen_groups(line.phrases, spans, columns, stacks)
        for phrase, span in reversed(list(zip(line.phrases, spans, strict=True))):
            below = stacks[span.start][0] if stacks[span.start] else None
            # "Domácnosti" over "Sadzba" is a title of its table, not the heading's first line.
            if below and below[0] == span and not (role_of(joined(below[1]).text) and scope_in(phrase.text)[0]):
                below[1].insert(0, phrase)
                continue
            heading = (span, [phrase])
            for number in span:
                stacks[number].insert(0, heading)
    return _layered(stacks)


def _add_empty_columns(lines: Sequence[Line], columns: list[Extent]) -> None:
    """A heading over no cell takes a column that has no heading, if one is next to it, or else is a column."""
    phrases = [phrase for line in reversed(lines) for phrase in line.phrases]
    for index, phrase in enumerate(phrases):
        if _under(phrase, columns):
            continue
        after = sum(column[0] < phrase.left for column in columns)
        others = [each for each in phrases[:index] + phrases[index + 1 :] if each.bottom > phrase.y]
        beside = [number for number in (after - 1, after) if 0 <= number < len(columns)]
        bare = [number for number in beside if not any(number in _under(each, columns) for each in others)]
        if bare:
            number = bare[_nearest(phrase, [columns[each] for each in bare])]
            columns[number] = (min(columns[number][0], phrase.left), max(columns[number][1], phrase.right))
        elif not _stands_over_both(phrase, beside, others, columns):
            columns.insert(after, (phrase.left, phrase.right))


def _stands_over_both(phrase: Phrase, beside: list[int], others: list[Phrase], columns: list[Extent]) -> bool:
    """Whether the columns on both its sides have headings of their own below it."""
    headed = {number for each in others if each.top > phrase.y for number in _under(each, columns)}
    return len(beside) == 2 and headed.issuperset(beside)


def _own_columns(phrase: Phrase, columns: list[Extent], stacks: list[_Stack]) -> range:
    under = _under(phrase, columns)
    if not under:
        after = sum(column[0] < phrase.left for column in columns)
        under = [number for number in (after - 1, after) if 0 <= number < len(columns)]
    groups = [stacks[number][0][0] if stacks[number] else range(number, number + 1) for number in under]
    span = range(groups[0].start, groups[-1].stop)
    if len(span) == 1 and not stacks[span.start]:
        left, right = columns[span.start]
        columns[span.start] = (min(left, phrase.left), max(right, phrase.right))
    return span


def _widen_groups(phrases: list[Phrase], spans: list[range], columns: list[Extent], stacks: list[_Stack]) -> None:
    """A heading takes as many of the headings below as it can stand over and is aligned with."""
    below = [" ".join(joined(words).text for _, words in stack) for stack in stacks]
    for index, phrase in enumerate(phrases):
        own = spans[index]
        low = spans[index - 1].stop if index else 0
        high = spans[index + 1].start if index + 1 < len(spans) else len(columns)
        free = {number for number in range(low, high) if _may_head(phrase.text, below[number])}
        around = _spans_around(own, range(low, high))
        candidates = [span for span in around if free.issuperset(span) and _is_a_group(span, below, stacks)]
        aligned = [span for span in candidates if _is_aligned(phrase, columns[span.start][0], columns[span[-1]][1])]
        leaning = [span for span in candidates if all(_leans(below[number]) for number in span)]
        spans[index] = max(aligned or leaning or [own], key=len)


def _spans_around(own: range, room: range) -> list[range]:
    starts = range(max(room.start, own.start - _WIDEST_GROUP), own.start + 1)
    stops = range(own.stop, min(room.stop, own.stop + _WIDEST_GROUP) + 1)
    return [range(start, stop) for start in starts for stop in stops]


def _is_a_group(span: range, below: list[str], stacks: list[_Stack]) -> bool:
    """One heading does not stand over the same heading twice, nor over a part of a group."""
    if len(set(below[span.start : span.stop])) < len(span):
        return False
    first_group, last_group = stacks[span.start][0][0], stacks[span[-1]][0][0]
    return first_group.start == span.start and last_group.stop == span.stop


def _is_aligned(phrase: Phrase, left: float, right: float) -> bool:
    is_centred = abs((left + right) / 2 - phrase.x) <= max((right - left) * 0.12, _ALIGNED)
    return is_centred or min(abs(left - phrase.left), abs(right - phrase.right)) <= _ALIGNED


def _leans(text: str) -> bool:
    facets = facets_of(text)
    says_which = facets.vat or facets.band if facets else "energopomoc" in fold(text)
    return bool(says_which) and (facets is None or re.fullmatch(_SUBHEADING, fold(text)) is not None)


def _may_head(text: str, lower_text: str) -> bool:
    upper, lower = facets_of(text), likely_facets(lower_text)
    if lower is None or role_of(lower_text):
        return _leans(lower_text)
    if upper is None:
        return _leans(lower_text) or bool(scope_in(text)[0] or tariff_in(text))
    is_other_price = (upper.is_fee and lower.is_price) or (lower.is_fee and (upper.band or upper.unit))
    says_it_again = (upper.vat and lower.vat) or (upper.band and lower.band)
    return not (is_other_price or says_it_again) and bool(upper.vat or _leans(lower_text) or not lower.is_price)


def _layered(stacks: list[_Stack]) -> list[Spanning]:
    """Each column's last heading reaches down to the rows, as a merged cell would."""
    depth = max(map(len, stacks), default=0)
    cells = []
    for number, stack in enumerate(stacks):
        for layer, (span, phrases) in enumerate(stack):
            if number == span.start:
                is_last = len(span) == 1 and layer == len(stack) - 1
                cells.append(Spanning(joined(phrases), range(layer, depth if is_last else layer + 1), span))
    return cells
