"""Running text as paragraphs and sentences, however its lines wrap."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.text.lines import PrintedLine
from site_builder._internal.importing.text.source_text import Span

_NUMBERING = r"""(?x)
    [„“",\s]* (?: (?P<bullet> [-–•·*] ) \s )? [„“"]*
    (?: (?P<word> cast | clanok | cl\. | oddiel | kapitola | hlava | tabulka | tab\. | priloha | § ) \s (?:c\.\s?)?
        (?P<named> [0-9]{1,2} | [ivx]{1,4} | [a-z] | prv[ay] | druh[ay] | treti?a? | stvrt[ay] )        # Časť B:
        \b (?! \s (?: ods | pism | az\s | zakon | vyhl ) ) [.:)]? (?: \s? [-–—] )? (?:\s|\Z)
      | (?P<open>\()?
        (?P<mark> (?: [0-9]{1,2} | [ivx]{1,4} | [a-z] ) (?:\.[0-9]{1,2}){1,3} (?=\.?\s[a-z]|\.?$)      # 2.1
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
_FINISHED = r"(?:[a-z]{4}\.|[0-9]\.|,[0-9]+ (?:€|eur)(?:[^\n]{0,20}(?:wh|mesiac|mes\.|mesacne))?\.?)[“\"]?\Z"
# At the foot of a page, it may stand in the middle of a sentence.
_FOOTNOTE = r"[¹²³⁴-⁹]+\)? ?\w|[0-9] ?[A-ZÚČŠŽĽ][a-zá-ž]"
# A line that ends so goes on in the next.
_UNFINISHED = r"""(?x)
    (?: [,/(§–-] | \b (?: c | ods | pism ) \.
      | \b (?: a | az | aj | v | vo | z | zo | s | so | k | o | za | na | do | od | pre | pri | bez | podla | alebo
             | je | su | sadzb[aeuy] | tarif[aeuy] | pasm[eo] | casti | bodu | bod | eur ) ) \Z
"""
# In characters, and as the longest line against a usual long one.
_WIDEST_WRAPPED_TEXT, _RAGGED = 140, 1.15
# In points: a space, and what a justified line may fall short by.
_SLACK = 12
_NEEDS_A_NUMBER = r"\b(?:casti?|bod[eu]?|body|clanku|pismen[eao]|tabulk[ey]|az|pasme)\Z"


class Sentence(NamedTuple):
    """`words` are without the numbering, which only the first sentence of a paragraph can have."""

    text: Span
    words: Span
    numbering: re.Match[str] | None
    starts_paragraph: bool


def sentences_in(stretches: Sequence[Span]) -> Iterator[Sentence]:
    width = _width(stretches[0].source.whole)
    for stretch in stretches:
        for paragraph in _paragraphs(stretch, width):
            yield from _sentences(paragraph)


def _width(whole: Span) -> float:
    """Of the text's lines, or endless where a line is a whole paragraph."""
    lines = [printed for _, printed in whole.source.lines_in(whole.start, whole.end)]
    ends = sorted(_right(line) for line in lines if "\t" not in line.text and "|" not in line.text)
    if not ends or any(line.cells is not None for line in lines):
        return float("inf")
    usual = ends[-1 - len(ends) // 20]
    is_wrapped = usual < _WIDEST_WRAPPED_TEXT and ends[-1] < usual * _RAGGED
    return usual if whole.source.pages or is_wrapped else float("inf")


def _right(line: PrintedLine) -> float:
    return line.words[-1].right if line.words else len(line.text)


def _paragraphs(gap: Span, width: float) -> Iterator[Span]:
    lines = [(gap.between(line.start, line.end), printed) for line, printed in gap.source.lines_in(gap.start, gap.end)]
    lines = [(line, printed) for line, printed in lines if line.start < line.end]
    starts = [line.start for line, _ in lines[:1]]
    for (above, printed_above), (line, printed) in pairwise(lines):
        first_word = (
            printed.words[0].right - printed.words[0].left + _SLACK if printed.words else len(line.text.split()[0]) + 1
        )
        is_full = _right(printed_above) + first_word > width
        if re.match(_FOOTNOTE, printed.text) or _starts_paragraph(above, line, is_full=is_full):
            starts.append(line.start)
    return (gap.between(start, end) for start, end in pairwise([*starts, gap.end]))


def _starts_paragraph(above: Span, line: Span, *, is_full: bool) -> bool:
    """`is_full` if the line's first word would not have fitted on the line above."""
    by_numbering = _by_numbering(above, line, is_full=is_full)
    if by_numbering is not None:
        return by_numbering
    if above.find(r":\Z"):
        return line.opens_with("[0-9]+[,.][0-9]") is None
    is_capital = line.text.lstrip('„“"')[:1].isupper()
    is_title = any(
        each.words.start == line.start for each in mentions_in(line.before(line.start + len("DMP 12 a DMP")))
    )
    if is_capital and above.find(_FINISHED) and not line.opens_with(r"(?:vt|nt|dph)\b"):
        return True
    if above.find(_UNFINISHED) and (is_full or above.find(r"[,–-]\Z")):
        return is_title and above.find(r"(?:wh|mesiac|dph),\Z") is not None
    return is_title or (not is_full and not line.text[:1].islower() and line.opens_with(r"[0-9(€]") is None)


def _by_numbering(above: Span, line: Span, *, is_full: bool) -> bool | None:
    """None if neither line has a number that tells."""
    if above.find(r"\b(?:ods|pism|c)\.\Z"):
        return False
    own = line.opens_with(_NUMBERING)
    if own and (own["bullet"] or own["mark"] or (own["word"] and not line.text[:1].islower())):
        is_a_dash = own["bullet"] and not above.find(rf"[.:;,]\Z|{_FINISHED}")
        return not (is_full and (is_a_dash or above.find(_NEEDS_A_NUMBER)))
    # The number of an article stands on a line of its own, above its title.
    alone = above.is_all(_NUMBERING)
    return False if alone and (alone["mark"] or alone["word"]) else None


def _sentences(paragraph: Span) -> Iterator[Sentence]:
    numbering = paragraph.opens_with(_NUMBERING)
    words = paragraph.after(numbering.end() if numbering else 0)
    text = paragraph.source.text
    ends = [
        match.end()
        for match in words.find_all(_SENTENCE_END)
        if "“" in match[0] or not text[match.end() : match.end() + 1].islower()
    ]
    for start, end in pairwise([words.start, *ends, words.end]):
        own = words.between(start, end).until(r"\s*\Z")
        is_first = start == words.start
        if is_first or own.text:
            yield Sentence(
                paragraph.before(own.end) if is_first else own, own, numbering if is_first else None, is_first
            )
