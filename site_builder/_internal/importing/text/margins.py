"""Headers and footers, which would part a sentence or a table, and lend it the office's own IČO or day."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median

from site_builder._internal.reading.formats.pdf.aligned import is_headings
from site_builder._internal.reading.formats.pdf.lines import Line, lines_of
from site_builder._internal.reading.formats.pdf.page import Page

# Shares of a page's height.
_OUTER, _MARGIN = 0.09, 0.13
_SMALLER = 0.93
# "Strana 2 z 7", "- 2 -": it would part a price from its unit, or pass for a tariff.
_PAGE_NUMBER = re.compile(r"(?:[Ss]tr(?:ana|\.) ?|[-–] ?)?[0-9]{1,3}(?: ?(?:z|/) ?[0-9]{1,3}| ?[-–])?")
_STATIONERY = re.compile(
    r"""
      \b (?: IČO | DIČ | tel | fax | e-mail | pokračovanie | spisu? ) \b
    | \b str (?: ana | \. ) \s? [0-9]
    | ^ (?: [^\W\d]+ \.? :? \s ){0,3} [0-9]{4} / [0-9]{4} / [EP] \b        # the decision's own number
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ON_PRICES = re.compile(
    r"[0-9],[0-9]|€|\b(?:eur|dph|cen[ay]|sadzb|tarif|odberate|domácnos|podnik|príloha č)", re.IGNORECASE
)


def parted(pages: Sequence[Page]) -> Iterator[tuple[list[Line], list[Line]]]:
    """Each page's body and its margins, without its number. What heads the first page is of the body."""
    all_lines = [[line for line in lines_of(page) if not _is_page_number(line, page)] for page in pages]
    repeats: Counter[tuple[str, int]] = Counter()
    for page, lines in zip(pages, all_lines, strict=True):
        repeats.update({_likeness(line) for line in lines if _may_be_margin(line, page)})
    running = {likeness for likeness, count in repeats.items() if count >= max(len(pages) - 1, 2)}
    for page, lines in zip(pages, all_lines, strict=True):
        usual = median([line.height for line in lines] or [0])
        top = 0 if page is pages[0] else _depth(lines, page, usual, running)
        bottom = len(lines) - _depth(lines[top:][::-1], page, usual, running)
        yield lines[top:bottom], lines[:top] + lines[bottom:]


def _depth(inwards: Sequence[Line], page: Page, usual: float, running: set[tuple[str, int]]) -> int:
    """How many lines from a page's edge are its margin: down to the last that repeats, or is small stationery."""
    depth = 0
    for number, line in enumerate(inwards, start=1):
        is_small = line.height < usual * _SMALLER
        is_known = _likeness(line) in running or (is_small and _STATIONERY.search(line.text))
        is_same_edge = abs(line.y - inwards[0].y) < page.height * _MARGIN
        if not (is_same_edge and _may_be_margin(line, page) and (is_known or is_small)):
            break
        depth = number if is_known else depth
    return depth


def _from_edge(line: Line, page: Page) -> float:
    return min(line.y, page.height - line.y) / max(page.height, 1)


def _is_page_number(line: Line, page: Page) -> bool:
    if not _PAGE_NUMBER.fullmatch(line.text):
        return False
    is_own = re.findall("[0-9]+", line.text)[0] == str(page.number)
    return _from_edge(line, page) < (_MARGIN if is_own else _OUTER)


def _may_be_margin(line: Line, page: Page) -> bool:
    """What bears on prices stays where it is, even if two pages happen to start with it."""
    return _from_edge(line, page) < _MARGIN and not _ON_PRICES.search(line.text) and not is_headings(line)


def _likeness(line: Line) -> tuple[str, int]:
    """What a header has in common from page to page: its words but for small numbers, and its height."""
    return re.sub(r"\b[0-9]{1,2}\b(?!\.)", "", line.text), round(line.y / 3)
