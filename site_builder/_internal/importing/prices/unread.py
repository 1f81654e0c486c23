"""What looks like a price, but went into no tariff."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from site_builder._internal.base.messages import say, say_count
from site_builder._internal.importing.text.source_text import Span

_AMOUNT = r"""(?x)
    (?<![0-9,]) (?<![0-9]\.)
    (?: [0-9]{1,5} (?:[,.][0-9]{1,8})? \s? (?: € | eur | cent )                 # 12,50 €
      | [0-9]{1,5} , [0-9]{2,8}+ (?! \s? (?: kpa | % | ° | m[3³] | [km]wh | mj ) )   # 131,7742, but not 101,325 kPa
      | (?<=\s) 0 \. [0-9]{3,8} )
"""
# "D2 4,1G O O396": short words with digits, just below a row that was read.
_DAMAGED_ROW = r"""(?x)
    \n ( (?= [^\n]* [0-9] [^\n]+ [0-9] )
         (?! [^\n]* (?:wh|hod) | (?:nad|od|do) \s [0-9] )       # but no band: "nad 2 138 do 18 173"
         \w{1,5} (?: [^\S\n] [\w,.]{1,9} ){2,6} ) \n
"""
_MOST = 20


def unread_amounts(span: Span, used: Sequence[tuple[int, int]]) -> list[str]:
    """`used` are the stretches of text that were read."""
    stretches = sorted(used)
    reach = list(accumulate((end for _, end in stretches), max))

    def is_read(start: int, end: int) -> bool:
        nearest = bisect_right(stretches, (end, 0)) - 1
        return nearest >= 0 and reach[nearest] > start

    doubts = []
    for match in span.find_all(_AMOUNT):
        if not is_read(*match.span()):
            place, text = span.origin(match), span.written(match)
            doubt = say('{place} has an amount that was not read: "{text}"', place=place, text=text)
            doubts.append(span.remark(doubt, match))
    for _, end in stretches:
        below = span.between(end, end + 50).find(_DAMAGED_ROW)
        if below and below.start() == end and not is_read(*below.span(1)):
            place, text = span.origin(below, 1), span.written(below, 1)
            doubt = say('{place} may be a row that was not read: "{text}"', place=place, text=text)
            doubts.append(span.remark(doubt, below, 1))
    if (more := len(doubts) - _MOST) > 0:
        doubts[_MOST:] = [say_count("{count} more amount was not read", "{count} more amounts were not read", more)]
    return doubts
