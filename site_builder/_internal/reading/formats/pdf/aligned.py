"""Tables without rules: lines with prices are rows, and phrases that stand under each other are a column."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from site_builder._internal.reading.formats.pdf.columns import columns_of, heading_cells, taken_by
from site_builder._internal.reading.formats.pdf.lines import Line, Phrase, joined
from site_builder._internal.reading.formats.pdf.page import Stroke
from site_builder._internal.reading.formats.pdf.table import Extent, Spanning, Table, is_price
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.headings import facets_of, is_amount, label_of, looks_like_tariff, role_of
from site_builder._internal.reading.tables.statements import scope_in

# Distances between lines, in heights of a line.
_HALFWAY, _WRAPPED, _APART = 1.1, 1.4, 7
_MOST_HEADING_LINES, _LONGEST_LABEL = 10, 45
# In points.
_OFF_CENTRE, _LABELS_WIDTH, _TOP_MARGIN = 3, 130, 75
_NUMBER_OF_A_POINT = re.compile(r"\(?(?:[0-9]{1,2}|[a-z])\)|(?:[0-9]{1,2}\.)+|[IVX]{1,4}\.")


def aligned_tables(lines: Sequence[Line], level: Sequence[Stroke]) -> Iterator[Table | Line]:
    """Each line is yielded once, by itself or in a table."""
    done = 0
    for first, line in enumerate(lines):
        if first < done or not _is_row(line):
            continue
        beyond = _end_of_rows(lines, first)
        rows = lines[first:beyond]
        columns = columns_of([each for each in rows if _is_row(each)], [each for each in rows if not _is_row(each)])
        start = _start_of_table(lines, max(done, _below_other_rows(lines, first, columns, level)), first, columns)
        body = _start_of_body(lines, start, first, columns, level)
        yield from lines[done:start]
        cells = heading_cells(lines[start:body], columns)
        depth = max((cell.rows.stop for cell in cells), default=0)
        yield Table([*cells, *_body_cells(_rows(lines[body:beyond], columns, level), columns, depth)], columns)
        done = beyond
    yield from lines[done:]


def _is_row(line: Line) -> bool:
    first, *rest = line.phrases
    # A line of prices in brackets holds the gross prices of the line above.
    if any(is_price(phrase) and not phrase.text.startswith("(") for phrase in rest):
        return True
    # Beside labels that wrap, a price may be alone on its line.
    if not rest and first.left > _LABELS_WIDTH and is_price(first) and is_amount(first.text):
        return True
    return len(rest) > 1 and looks_like_tariff(first.text) and any(phrase.text.isdigit() for phrase in rest)


def _is_row_without_prices(line: Line) -> bool:
    return len(line.phrases) > 1 and looks_like_tariff(line.phrases[0].text)


def is_headings(line: Line) -> bool:
    known = [role_of(each.text) == "tariff" or facets_of(each.text) is not None for each in line.phrases]
    return len(known) > 1 and not _is_row(line) and sum(known) > (tariff_in(line.phrases[0].text) is not None)


def _distance(upper: Line, lower: Line) -> float:
    return (lower.y - upper.y) / min(upper.height, lower.height)


def _crosses_prices(line: Line, row: Line) -> bool:
    """Whether a phrase runs from the labels of the row over its prices, as running text does."""
    prices = [phrase for phrase in row.phrases[1:] if is_price(phrase)] or row.phrases[-1:]
    labels_end = min(row.phrases[0].right, prices[0].left - _LABELS_WIDTH / 4)
    return any(each.left < labels_end and each.right > prices[0].x for each in line.phrases)


def _is_a_sentence(line: Line) -> bool:
    return len(line.phrases) == 1 and len(line.words) > 3 and line.text[0].isupper() and line.text.endswith(".")


def _end_of_rows(lines: Sequence[Line], first: int) -> int:
    last = end = first
    for index in range(first + 1, len(lines)):
        line, distance = lines[index], _distance(lines[index - 1], lines[index])
        if distance > _APART or is_headings(line):
            break
        if _is_row(line):
            last = end = index
        elif _crosses_prices(line, lines[last]):
            break
        elif end == index - 1 and not _is_a_sentence(line) and (distance <= _WRAPPED or _is_row_without_prices(line)):
            end = index
    return end + 1


def _start_of_table(lines: Sequence[Line], earliest: int, first: int, columns: list[Extent]) -> int:
    start, has_headings = first, False
    for index in reversed(range(max(earliest, first - _MOST_HEADING_LINES), first)):
        line, distance = lines[index], _distance(lines[index], lines[index + 1])
        is_alone = len(line.phrases) == 1
        if distance > _APART or (is_alone and _crosses_prices(line, lines[first])):
            break
        if index == 0 and _is_running_header(line, lines[first]):
            break
        is_labelled = label_of(line.phrases[0].text.partition(":")[0])
        if (is_labelled or _is_text_at_tabs(line, columns)) and not is_headings(line):
            break
        if has_headings and not is_headings(line) and _is_above_headings(line, lines[index + 1], columns):
            break
        has_headings |= not is_alone
        start = index if has_headings else start
    return start


def _below_other_rows(lines: Sequence[Line], first: int, columns: list[Extent], level: Sequence[Stroke]) -> int:
    """Where each row above the prices has its own label and its own rule, only the nearest holds their headings."""
    if first < 2:
        return 0
    upper, lower = lines[first - 2 : first]
    are_labelled = all(len(line.phrases) > 1 and line.phrases[0].left < columns[0][1] for line in (upper, lower))
    is_ruled = any(upper.y < rule.at < lower.y and rule.start < columns[0][1] for rule in level)
    names_tariffs = all(looks_like_tariff(phrase.text) for phrase in lower.phrases[1:])
    return first - 1 if are_labelled and is_ruled and names_tariffs and not is_headings(upper) else 0


def _is_running_header(line: Line, row: Line) -> bool:
    is_known = any(role_of(each.text) or facets_of(each.text) or tariff_in(each.text) for each in line.phrases)
    return line.y < _TOP_MARGIN and line.height < row.height * 0.9 and not is_known


def _is_text_at_tabs(line: Line, columns: list[Extent]) -> bool:
    """A numbered point, or a firm's name with a date at the right margin."""
    over_labels = [phrase for phrase in line.phrases if phrase.left < columns[0][1]]
    is_a_point = len(line.phrases) == 2 and _NUMBER_OF_A_POINT.fullmatch(line.phrases[0].text) is not None
    return is_a_point or (len(line.phrases) > 1 and any(len(phrase.text) > _LONGEST_LABEL for phrase in over_labels))


def _is_above_headings(line: Line, below: Line, columns: list[Extent]) -> bool:
    """Whether the line is a title over the table rather than a further line of its headings."""
    first, distance = line.phrases[0], _distance(line, below)
    if len(line.phrases) > 1 and all(scope_in(phrase.text)[0] for phrase in line.phrases):
        return False
    if line.height > below.height * 1.12 or distance > 2.4:
        return True
    if len(line.phrases) > 1 or first.left > columns[0][1]:
        return False
    return distance > _WRAPPED or (role_of(first.text) is None and (" " in first.text or first.text[-1] in ".:"))


def _start_of_body(
    lines: Sequence[Line], start: int, first: int, columns: list[Extent], level: Sequence[Stroke]
) -> int:
    """Lines between the headings and the first prices may be a subtitle, or the top of the first row."""
    prices_start = next((each.left for each in lines[first].phrases if is_price(each)), columns[-1][0])
    over_prices = [index for index in range(start, first) if lines[index].phrases[-1].right > prices_start]
    if not over_prices:
        return start
    last = over_prices[-1]
    return last + 1 + _widest_gap(lines[last : first + 1], level, wrapped_only=True)


def _widest_gap(lines: Sequence[Line], level: Sequence[Stroke], *, wrapped_only: bool = False) -> int:
    """The line after which one row ends and the next starts: at a rule, or at the last of the widest gaps."""
    gaps = []
    for upper, lower in pairwise(lines):
        is_ruled = any(upper.y < rule.at < lower.y and rule.end - rule.start > upper.height * 8 for rule in level)
        gaps.append(_APART if is_ruled else _distance(upper, lower))
        if wrapped_only and gaps[-1] > _WRAPPED:
            return len(gaps) - 1
    return max(index for index, gap in enumerate(gaps) if gap > max(gaps) - 0.08)


def _rows(lines: Sequence[Line], columns: list[Extent], level: Sequence[Stroke]) -> list[list[Line]]:
    """Each line with prices, with the lines that its cells wrap onto. Any other line is a row by itself."""
    anchors = [index for index, line in enumerate(lines) if _is_row(line) and not _is_between_rows(lines, index)]
    cuts = {upper + _widest_gap(lines[upper : lower + 1], level) for upper, lower in pairwise(anchors)}
    rows: list[list[Line]] = [[lines[0]]]
    for index, (upper, lower) in enumerate(pairwise(lines)):
        is_apart = _distance(upper, lower) > _WRAPPED or (_is_row(upper) and _is_a_sentence(lower))
        if index in cuts or is_apart or _repeats_code([*rows[-1], lower], columns):
            rows.append([])
        rows[-1].append(lower)
    return rows


def _is_between_rows(lines: Sequence[Line], index: int) -> bool:
    """As a code and its fee, set halfway between the rows of VT and NT."""
    line = lines[index]
    near = [each for each in lines[max(index - 3, 0) : index + 4] if abs(each.y - line.y) < line.height * _HALFWAY]
    sides = {each.y < line.y for each in near if _is_row(each) and each.phrases[-1].left > line.phrases[-1].right}
    return len(sides) == 2


def _repeats_code(lines: list[Line], columns: list[Extent]) -> bool:
    codes = [line.phrases[0].text for line in lines if taken_by(line.phrases[0], columns).start == 0]
    return sum(map(looks_like_tariff, codes)) > 1 and not re.search("(?:,| a)$", codes[-2])


def _body_cells(rows: list[list[Line]], columns: list[Extent], depth: int) -> list[Spanning]:
    cells = []
    for number, lines in enumerate(rows, start=depth):
        stacks: dict[int, list[Phrase]] = {}
        for phrase in (phrase for line in lines for phrase in line.phrases):
            stacks.setdefault(taken_by(phrase, columns).start, []).append(phrase)
        for left, stack in stacks.items():
            taken = taken_by(stack[0], columns) if is_price(stack[0]) else range(left, left + 1)
            cells.append(Spanning(joined(stack), range(number, number + 1), taken))
    heights = {number: _height(lines, columns) for number, lines in enumerate(rows, start=depth)}
    priced = {cell.rows.start for cell in cells if is_price(cell.phrase)}
    groups: set[range] = set()
    spread: dict[Spanning, range] = {}
    for column in range(len(columns)):
        own = [cell for cell in cells if cell.columns.start == column]
        centred = _centred(own, heights, priced)
        # Cells at the top of every other row also look centred, but over two rows for one band.
        if any(_repeats_band(cells, span) for span in centred.values()):
            centred = {}
        are_labels = not any(is_price(cell.phrase) for cell in own)
        groups |= set(centred.values()) if are_labels else set()
        # A price beside empty cells is its own row's, unless the labels group the rows in the same way.
        if groups.issuperset(centred.values()):
            spread |= centred
    return [cell._replace(rows=spread.get(cell, cell.rows)) for cell in cells]


def _repeats_band(cells: list[Spanning], rows: range) -> bool:
    bands = [cell.phrase.text for cell in cells if cell.rows.start in rows and cell.phrase.text in ("VT", "NT")]
    return len(set(bands)) < len(bands)


def _height(lines: Sequence[Line], columns: list[Extent]) -> Extent:
    """From the row's first line to its last, without a label that is set between it and the next."""
    fullest = max(filter(_is_row, lines), key=lambda line: line.phrases[-1].right, default=lines[0])
    own = [line.phrases[-1].y for line in lines if line is fullest or taken_by(line.phrases[0], columns).start > 0]
    return own[0], own[-1]


def _centred(cells: list[Spanning], heights: dict[int, Extent], priced: set[int]) -> dict[Spanning, range]:
    """The rows of each cell, if all of a column's cells are set halfway down their rows, as merged cells are."""
    spans = {}
    first = min(priced or heights)
    for cell, following in zip(cells, [*(cell.rows.start for cell in cells[1:]), max(heights) + 1], strict=False):
        own = cell.rows.start
        mirrored = 2 * cell.phrase.y - heights[min(first, own)][0]
        last = min(range(own, following), key=lambda number: abs(heights[number][1] - mirrored))
        if abs(heights[last][1] - mirrored) > _OFF_CENTRE:
            return {}
        spans[cell], first = range(min(first, own), last + 1), last + 1
    # Cells at the tops of their rows can look centred too, but then the first is level with the first row.
    is_merged = any(
        len(span) > 1 and (span is spans[cells[0]] or len(span) % 2 == 0 or cell.rows.start not in priced)
        for cell, span in spans.items()
    )
    return spans if is_merged and first > max(priced, default=0) else {}
