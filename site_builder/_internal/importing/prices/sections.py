"""The headings of a decision's operative part, and the tariffs that stand under each."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.importing.found import Found, FoundTariff
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.matters import LAST_RESORT, NETWORK, SUPPLY
from site_builder._internal.importing.text.source_text import Span

_NUMBERING = r"""(?:
      [ivx]{1,4}\. | (?: [a-z][0-9l]? | [0-9]{1,2} ) [.)] | [0-9]\.[0-9]\.?       # III.  A1)  2.  2.1.
    | (?: cast | tabulka\sc\. ) \s \w{1,4} [.:]?                                  # Časť B:
)"""
_START = rf"""(?x)
    ^ \W{{0,2}} (?P<numbering> {_NUMBERING} \s? (?:[-–]\s)? )? [„"]?
    (?P<words>
        (?P<prices> maxim.ln[ea]\scen | (?:sadzby|tarify|ceny) \s (?:a\s\w+\s)? (?:pre|za) \b )
      | (?P<change> v \s (?:casti|clanku|pismene|bode|tabulke) \b | vo \s vyrok )
      | (?P<customers> (?:pre\s)? (?:zranite\w+\s)? (?: odberate | domacnost | mal\w+\spodnik | skupin\w+\s(?:konc|odb)
                     | (?:zariaden\w+\s|prevadzkovate\w+\s){{0,2}} socialn | bytove\sdom | vlastnici | dodavka\s ) )
    )
"""
_END = rf"""(?x)
      : | (?<=[a-z]{{5}}) \. $
    | (?<!pism\.) (?<!ods\.) (?<!casti) (?<!bodu) (?<!bod) \n
      (?= \W{{0,2}} {_NUMBERING} \s (?! bod | pism | ods )                # the next item
           | \W{{0,2}} (?: sadzba | tarifa | tarifna | druh | oznacenie | kod | maxim.lne | fixna | mesacna ) \b
           | [^\n]* (?: € | eur\w?\s?/ | [0-9],[0-9] ) )                     # a table
"""
_LONGEST = 700
_VERB = r"\b(?:je|su|sa|ma|maju|moze|mozu|plati|platia|nezah\w+|zahr\w+|obsahuj\w+)\b"
_ANNOUNCES_PRICES = r"\b(?:tieto|nasled\w+) (?:maximalne )?(?:ceny|sadzby|tarify)|\bsu (?:nasled\w+|tieto)\Z"
_MOST_BETWEEN_HEADINGS = 3


class Heading(NamedTuple):
    """`is_of_prices` as in "Maximálne ceny …"; other headings only name customers, or the part to be changed."""

    words: Span
    is_of_prices: bool
    customers: Found | None

    @property
    def is_other_matter(self) -> bool:
        return bool(self.words.find(LAST_RESORT) or (self.words.find(NETWORK) and not self.words.find(SUPPLY)))


class Section(NamedTuple):
    """`lead` is the text between the section before and the first tariff."""

    heading: Heading | None
    lead: Span
    text: Span
    tariffs: list[FoundTariff]

    @property
    def is_other_matter(self) -> bool:
        return bool(self.heading and self.heading.is_other_matter)


def headings_in(span: Span) -> Iterator[Heading]:
    for match in span.find_all(_START):
        words = span.between(match.start("words"), match.start("words") + _LONGEST).until(_END)
        # A sentence that wraps may leave any of these words at the start of a line.
        if not (match["numbering"] or span.written(match, "words")[0].isupper()):
            continue
        is_sentence = words.until(r"\bktor").find(_VERB) and not words.find(_ANNOUNCES_PRICES)
        heading = Heading(span.between(match.start(), words.end), bool(match["prices"]), groups_in(words))
        if (
            match["change"]
            or (match["prices"] and not is_sentence)
            or (not is_sentence and (heading.customers or heading.is_other_matter))
        ):
            yield heading


def sections_of(tariffs: Sequence[FoundTariff], operative: Span) -> list[Section]:
    headings = list(headings_in(operative))
    starts = [heading.words.start for heading in headings]
    opened: list[tuple[Heading | None, Span, list[FoundTariff]]] = []
    previous = operative.start
    for tariff in tariffs:
        heading = _chosen(headings[bisect_left(starts, previous) : bisect_left(starts, tariff.position + 1)])
        if heading or not opened:
            opened.append((heading, operative.between(previous, tariff.position), []))
        opened[-1][2].append(tariff)
        previous = tariff.position + 1
    edges = [heading.words.start if heading else operative.start for heading, _, _ in opened]
    return [
        Section(heading, lead, operative.between(start, end), own)
        for (heading, lead, own), start, end in zip(opened, edges, [*edges[1:], operative.end], strict=False)
    ]


def _chosen(headings: Sequence[Heading]) -> Heading | None:
    """The last heading above a tariff. If it does not say whose the prices are, one just above it may."""
    if not headings:
        return None
    last = chosen = headings[-1]
    for above in reversed(headings[:-1]):
        is_adjacent = chosen.words.start - above.words.end <= _MOST_BETWEEN_HEADINGS or not chosen.is_of_prices
        if chosen.is_other_matter or not is_adjacent or (chosen.customers and chosen.is_of_prices):
            break
        words = Span(last.words.source, above.words.start, last.words.end)
        chosen = Heading(words, above.is_of_prices or chosen.is_of_prices, chosen.customers or above.customers)
    return chosen
