"""Tables whose cells are drawn: the rules around a phrase are its cell."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.reading.formats.pdf.lines import Line, Phrase, joined, merged
from site_builder._internal.reading.formats.pdf.page import Page, Stroke
from site_builder._internal.reading.formats.pdf.table import Spanning, Table, is_price
from site_builder._internal.reading.tables.headings import looks_like_tariff

# More than any table has: the page is a drawing.
_MOST_RULES = 600
_SLACK = 3


class _Box(NamedTuple):
    top: float
    left: float
    bottom: float
    right: float


def ruled_tables(page: Page, lines: Sequence[Line]) -> tuple[list[Table], list[Line]]:
    """The tables, and the lines without the phrases that are in them."""
    level, upright = merged(page.level), merged(page.upright)
    if not upright or len(level) + len(upright) > _MOST_RULES:
        return [], list(lines)
    # An underline or a strike meets no upright rule.
    level = [rule for rule in level if any(_meet(rule, other) for other in upright)]
    boxes: dict[_Box, list[Phrase]] = {}
    for line in lines:
        for phrase in line.phrases:
            if box := _box_around(phrase, level, upright):
                boxes.setdefault(box, []).append(phrase)
    tables, taken = [], set()
    for group in _adjoining(sorted(boxes)):
        if _parts_its_prices([boxes[box] for box in group]):
            tables.append(_table({box: boxes[box] for box in group}))
            taken |= {phrase for box in group for phrase in boxes[box]}
    rest = (line._replace(phrases=[phrase for phrase in line.phrases if phrase not in taken]) for line in lines)
    return tables, [line for line in rest if line.phrases]


def _meet(level: Stroke, upright: Stroke) -> bool:
    is_across = level.start - _SLACK < upright.at < level.end + _SLACK
    return is_across and upright.start - _SLACK < level.at < upright.end + _SLACK


def _box_around(phrase: Phrase, level: Sequence[Stroke], upright: Sequence[Stroke]) -> _Box | None:
    x, y = phrase.x, phrase.y
    above = next((rule for rule in reversed(level) if rule.at < y and rule.start < x < rule.end), None)
    below = next((rule for rule in level if rule.at > y and rule.start < x < rule.end), None)
    if above is None or below is None:
        return None
    # A table may be open at its sides; the frame of a page is not a cell's side.
    start, end = max(above.start, below.start), min(above.end, below.end)
    sides = [rule.at for rule in upright if rule.start < y < rule.end and start - _SLACK < rule.at < end + _SLACK]
    if not sides:
        return None
    left = max((side for side in sides if side < x), default=round(start))
    return _Box(above.at, left, below.at, min((side for side in sides if side > x), default=round(end)))


def _adjoining(boxes: list[_Box]) -> Iterator[list[_Box]]:
    """Runs of rows with no gap between them. A box that is alone in its row holds running text."""
    rows: list[list[_Box]] = []
    for box in boxes:
        if not rows or box.top >= max(other.bottom for other in rows[-1]):
            rows.append([])
        rows[-1].append(box)
    group: list[_Box] = []
    for row in rows:
        is_text = len(row) == 1 and not group
        if group and row[0].top > max(box.bottom for box in group) + _SLACK * 2:
            yield group
            group, is_text = [], len(row) == 1
        group += [] if is_text else row
    if group:
        yield group


def _parts_its_prices(cells: list[list[Phrase]]) -> bool:
    """Where the rules leave several rows or columns in one box, only the positions of the words can tell."""
    for phrases in cells:
        prices = [phrase for phrase in phrases if is_price(phrase) and not phrase.text.startswith("(")]
        codes = sum(looks_like_tariff(phrase.text) for phrase in phrases)
        is_a_pair = len(prices) == 2 and prices[0].place.line != prices[1].place.line and "DPH" in joined(phrases).text
        if (len(prices) > 1 and not is_a_pair) or codes > 2:
            return False
    return True


def _table(boxes: dict[_Box, list[Phrase]]) -> Table:
    xs = _edges([edge for box in boxes for edge in (box.left, box.right)])
    ys = _edges([edge for box in boxes for edge in (box.top, box.bottom)])
    cells = [
        Spanning(joined(phrases), _taken(ys, box.top, box.bottom), _taken(xs, box.left, box.right))
        for box, phrases in boxes.items()
    ]
    return Table(cells, list(pairwise(xs)))


def _edges(positions: list[float]) -> list[float]:
    edges: list[float] = []
    for position in sorted(positions):
        if not edges or position - edges[-1] > _SLACK:
            edges.append(position)
    return edges


def _taken(edges: list[float], start: float, end: float) -> range:
    first, beyond = (sum(edge <= position for edge in edges) - 1 for position in (start, end))
    return range(first, max(beyond, first + 1))
