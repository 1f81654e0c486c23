"""What the ledger holds, and how an amount is known in a text."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.labels import CURRENCY, Labels
from site_builder._internal.importing.text.amounts import DECIMAL
from site_builder._internal.importing.text.matters import LAST_RESORT
from site_builder._internal.importing.text.source_text import Span

_MEASURE = r"(?: kpa | ° | m\s?[3³] | [kmg]?wh?\b | mj | hod | a\b(?!\s\w) | kv\b )"
_NUMBER = rf"""(?x)
    (?<![0-9a-z]) (?<![0-9][,./]) (?=\S{{0,12}}[0-9])
    (?P<number> (?>{DECIMAL}) | [0-9]{{1,5}}+ ) (?! [,./][0-9] ) (?:,[-–])? (?! \s? {_MEASURE} )
    (?: \*{{0,3}} \s? (?: (?P<currency> {CURRENCY} | cent | ct\b ) | (?P<percent> % | percent ) ) )?
"""


class Amount(NamedTuple):
    """`digits` is where it stands in the document's text.

    `attached` are the words that say what it is: its clause, its column's heading, and the `headings` over it.
    `around` are the words that describe its tariff.
    """

    price: Found
    digits: Span
    labels: Labels
    attached: tuple[Span, ...] = ()
    around: tuple[Span, ...] = ()
    headings: tuple[Span, ...] = ()
    name: Found | None = None
    is_in_table: bool = False

    @property
    def value(self) -> Decimal | None:
        return Decimal(self.price.value) if self.price.value else None

    @property
    def is_for_last_resort(self) -> bool:
        return any(
            words.until(r"\b(?:okrem|nevztahuj|mimo rezim)").find(LAST_RESORT)
            for words in (*self.headings, *self.attached)
        )


class Band(NamedTuple):
    """A range of yearly consumption in kWh. With `starts_at`, as in "od 2 139", `above` is itself in the range."""

    above: Found | None
    through: Found | None
    starts_at: bool
    labels: Labels
    position: int
    around: tuple[Span, ...] = ()


def numbers_in(span: Span, *, under_a_price_heading: bool = False) -> Iterator[re.Match[str]]:
    """Those that are money or a percentage. Dates, clauses and measures are not."""
    for match in span.find_all(_NUMBER):
        whole, mark, decimals = [*re.split("([,.])", match["number"]), "", ""][:3]
        has_sign = (
            match["currency"] or match["percent"] or span.between(match.start() - 4, match.start()).find(r"€ ?\Z")
        )
        is_like_a_price = (
            len(decimals) >= 2 if mark == "," else len(decimals) > 2 and (whole == "0" or len(decimals) > 3)
        )
        is_alone = under_a_price_heading and not span.text.replace(span.written(match), "").strip(' *„“".,')
        if has_sign or is_like_a_price or is_alone:
            yield match
