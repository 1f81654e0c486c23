"""A stretch of text as its tables and its sentences, in their order."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.ledger.flat_tables import flat_grids
from site_builder._internal.importing.ledger.grids import TableRow, cells_of, grids_in
from site_builder._internal.importing.ledger.headers import Header, is_heading_row
from site_builder._internal.importing.ledger.tables import Table, read_table
from site_builder._internal.importing.text.lines import PrintedLine
from site_builder._internal.importing.text.source_text import Span

_NUMBERING = r"""(?x)
    [„“",\s]* (?: (?P<bullet> [-–•·*] ) \s )? [„“"]*
    (?: (?P<word> cast | clanok | cl\. | oddiel | kapitola | tabulka | tab\. | priloha ) \s (?:c\.\s?)?    # Časť B:
        (?P<named> [0-9]{1,2} | [ivx]{1,4} | [a-z] ) \b [.:)]? (?: \s? [-–—] )? (?:\s|\Z)
      | (?P<open>\()?
        (?P<mark> [0-9]{1,2} (?:\.[0-9]{1,2}){1,3} (?=\.?\s[a-z]|\.?$)                  # 2.1
                | (?: [0-9]{1,2} | [ivx]{1,4} | [a-z][0-9l]? ) (?=[.)]) )               # 2.  III.  A1)
        (?P<close>[.)]?)
        (?! \s? (?: [0-9]{1,2}\.\s?[0-9] | z\. | [rso]\. | regul\w+\sobd                # but no date, and no "Z. z."
                  | jan | feb | mar[ce] | apr | maja | ju[nl] | aug | sep | okt | novem | dec ) )
        (?: \s | \Z | (?=[a-z]{3}) )
    )?
"""
_SENTENCE_END = r"""(?x)
    (?: (?<=[a-z]{3}) | (?<=[0-9]{4}) | (?<=[a-z][0-9]) | (?<=[%)“"€]) | (?<=\s[vn]t) | (?<=,[0-9]{2}) )
    (?<!pism) (?<!ods) (?<!resp) (?<!napr) (?<!tzv) (?<!max) (?<!min) (?<!tab) (?<!spol) \. [“"]? \s
"""
# A line that ends so goes on in the next.
_UNFINISHED = r"""(?x)
    (?: [,/(§–-] | \b (?: c | ods | pism ) \.
      | \b (?: a | az | aj | v | vo | z | zo | s | so | k | o | za | na | do | od | pre | pri | bez | podla | alebo
             | je | su | sadzb[aeuy] | tarif[aeuy] | pasm[eo] | casti | bodu | bod | eur ) ) \Z
"""
_NEEDS_A_NUMBER = r"\b(?:casti?|bod[eu]?|body|clanku|pismen[eao]|tabulk[ey]|(?:ods|pism|c)\.|az|pasme)\Z"
_ITEM_OF_A_SENTENCE = r"[„\"]?(?:[-–•]|[a-z]\)|zo? )"


class Sentence(NamedTuple):
    """`words` are without the numbering, which only the first sentence of a paragraph can have."""

    text: Span
    words: Span
    numbering: re.Match[str] | None
    starts_paragraph: bool


Part = Table | Sentence


def parts_of(span: Span) -> list[Part]:
    tables = _read(grids_in(span), span)
    tables += [table for gap in _gaps(span, tables) for table in _read(flat_grids(gap), gap)]
    tables.sort(key=lambda table: table.text.start)
    width = _width(span.source.whole)
    sentences = [each for gap in _gaps(span, tables) for text in _paragraphs(gap, width) for each in _sentences(text)]
    return sorted([*tables, *sentences], key=lambda part: part.text.start)


def _gaps(span: Span, tables: Sequence[Table]) -> Iterator[Span]:
    start = span.start
    for table in tables:
        yield span.between(start, table.text.start)
        start = max(start, table.text.end)
    yield span.after(start)


def _read(grids: Iterable[Sequence[TableRow]], span: Span) -> list[Table]:
    """Only those that make sense as tables. The lines of the others are read by the order of their words."""
    tables: list[Table] = []
    taken: set[int] = set()
    header = Header()
    for grid in filter(_is_no_list, grids):
        pieces = list(_pieces(grid, header, span))
        for table in pieces:
            read_table(table, taken)
        if any(table.bands or _is_understood(table) for table in pieces) or not any(table.rows for table in pieces):
            header = pieces[-1].header if pieces else header
            tables += [
                table
                for table in pieces
                if table.rows or (len(table.header.columns) > 1 and _names_prices(table.header))
            ]
    return tables


def _names_prices(header: Header) -> bool:
    return any(header.labels_of(header.over([column])).is_by_unit for column in header.columns)


def _is_understood(table: Table) -> bool:
    has_own_words = any(len(amount.attached) > 2 or amount.labels.codes for amount in table.amounts)
    return has_own_words and any(amount.labels.kind or amount.labels.charge for amount in table.amounts)


def _is_no_list(grid: Sequence[TableRow]) -> bool:
    """Items whose prices are set at a tab are no table: "b) z ceny za elektrinu    41,5221 €/MWh"."""
    priced = [cells_of(row) for row in grid if any(any(numbers_in(cell.words)) for cell in row.values())]
    items = [
        cells for cells in priced if cells[0].words.opens_with(_ITEM_OF_A_SENTENCE) and cells[-1].words.find("€|eur")
    ]
    return not items or any(len(list(numbers_in(cell.words))) > 1 for cells in items for cell in cells)


def _pieces(grid: Sequence[TableRow], inherited: Header, span: Span) -> Iterator[Table]:
    """A table is cut at each subtitle, which is then read as any other heading, and at each new set of headings."""
    headings: list[TableRow] = []
    body: list[TableRow] = []
    header, is_own = inherited, False
    for index, row in enumerate(grid):
        is_title = _is_subtitle(grid, index, follows_headings=bool(headings and not body))
        current = header if is_own else Header()
        is_heading = not is_title and is_heading_row(row, current, follows_headings=bool(headings and not body))
        if (is_title and (headings or body)) or (is_heading and body):
            yield _table(header, headings, body, span)
            headings, body = [], []
        if is_heading:
            headings.append(row)
            header, is_own = Header(headings), True
        elif not is_title:
            # With no headings of its own, a table goes on from the one before it, if it fits.
            header = header if is_own or max(row) <= max(header.columns, default=0) else Header()
            is_own = True
            body.append(row)
    if headings or body:
        yield _table(header, headings, body, span)


def _table(header: Header, headings: list[TableRow], body: list[TableRow], span: Span) -> Table:
    lines = [cell.lines for row in (*headings, *body) for cell in row.values()]
    return Table(span.between(min(each.start for each in lines), max(each.end for each in lines)), header, body)


def _is_subtitle(grid: Sequence[TableRow], index: int, *, follows_headings: bool) -> bool:
    (first, *rest), row = cells_of(grid[index]), grid[index]
    neighbours = [cell for other in grid[max(index - 1, 0) : index + 2] if other is not row for cell in other.values()]
    shares_lines = any(cell.lines.start < first.lines.end and first.lines.start < cell.lines.end for cell in neighbours)
    if rest or shares_lines or min(row) > min(min(other) for other in grid):
        return False
    is_above_body = any(any(numbers_in(cell.words)) for other in grid[index + 1 : index + 2] for cell in other.values())
    is_title = not first.words.text[:1].islower() or bool(first.words.find(r"domacnost|podnik|socialn|bytov"))
    return is_title and (is_above_body or not follows_headings)


def _width(whole: Span) -> float:
    """Of the text's lines, or endless where a line is a whole paragraph."""
    lines = [printed for _, printed in whole.source.lines_in(whole.start, whole.end)]
    ends = sorted(_right(line) for line in lines if "\t" not in line.text and "|" not in line.text)
    if not ends or any(line.cells is not None for line in lines):
        return float("inf")
    usual = ends[-1 - len(ends) // 20]
    return usual if whole.source.pages or ends[-1] < usual * 1.15 < 160 else float("inf")


def _right(line: PrintedLine) -> float:
    return line.words[-1].right if line.words else len(line.text)


def _paragraphs(gap: Span, width: float) -> Iterator[Span]:
    lines = [(gap.between(line.start, line.end), printed) for line, printed in gap.source.lines_in(gap.start, gap.end)]
    lines = [(line, printed) for line, printed in lines if line.start < line.end]
    starts = [line.start for line, _ in lines[:1]]
    for (above, printed_above), (line, printed) in pairwise(lines):
        first_word = (
            printed.words[0].right - printed.words[0].left + 12 if printed.words else len(line.text.split()[0]) + 1
        )
        is_full = _right(printed_above) + first_word > width
        if _starts_paragraph(above, line, is_full=is_full):
            starts.append(line.start)
    return (gap.between(start, end) for start, end in pairwise([*starts, gap.end]))


def _starts_paragraph(above: Span, line: Span, *, is_full: bool) -> bool:
    numbering = line.opens_with(_NUMBERING)
    is_capital = not line.text.lstrip('„“"')[:1].islower()
    if numbering and (numbering["bullet"] or numbering["mark"] or (numbering["word"] and is_capital)):
        return not (is_full and (above.find(_NEEDS_A_NUMBER) or (numbering["bullet"] and not above.find(r"[.:;,]\Z"))))
    # The number of an article stands on a line of its own, above its title.
    if (alone := above.is_all(_NUMBERING)) and (alone["mark"] or alone["word"]):
        return False
    is_title = any(each.words.start == line.start for each in mentions_in(line.before(line.start + 12)))
    if above.find(r":\Z"):
        return line.opens_with("[0-9]+[,.][0-9]") is None
    if above.find(_UNFINISHED) and (is_full or above.find(r"[,–-]\Z")):
        return is_title and above.find(r"(?:wh|mesiac|dph),\Z") is not None
    return (is_capital and not is_full and line.opens_with(r"[0-9(€]") is None) or is_title


def _sentences(paragraph: Span) -> Iterator[Sentence]:
    numbering = paragraph.opens_with(_NUMBERING)
    words = paragraph.after(numbering.end() if numbering else 0)
    text = paragraph.source.text
    ends = [match.end() for match in words.find_all(_SENTENCE_END) if not text[match.end() : match.end() + 1].islower()]
    for start, end in pairwise([words.start, *ends, words.end]):
        own = words.between(start, end).until(r"\s*\Z")
        is_first = start == words.start
        if is_first or own.text:
            yield Sentence(
                paragraph.before(own.end) if is_first else own, own, numbering if is_first else None, is_first
            )
