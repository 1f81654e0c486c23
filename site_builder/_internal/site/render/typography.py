"""How figures and citations are set, in either language."""

import re
from collections.abc import Sequence
from decimal import ROUND_DOWN, Context, Decimal

from site_builder._internal.model.money import EXACT, decimal_places

_CITATIONS = ("§ ", " č. ", " Z. z.")
_SPACE_IN_AMOUNT = re.compile(
    r"""
    (?<=[0-9]) [ ] (?=[0-9]{3}(?![0-9]))                    # between thousands
    | (?<=[0-9}]) [ ] (?=[€%] | m³ | (?:[kM]Wh|EUR|eur|A)\b)  # before the unit of a number or of a {blank}
    """,
    re.VERBOSE,
)
_TENTH = Decimal("0.1")
# Cut off, a quotient rounds to a tenth as the exact one would.
_QUOTIENT = Context(rounding=ROUND_DOWN)


def with_whole_amounts(text: str) -> str:
    """With no-break spaces inside amounts: "1 930 €"."""
    return _SPACE_IN_AMOUNT.sub("\u00a0", text)


def unbroken(text: str) -> str:
    """With no-break spaces inside amounts and legal citations: "č. 19/2023 Z. z., § 5"."""
    text = with_whole_amounts(text)
    for citation in _CITATIONS:
        text = text.replace(citation, citation.replace(" ", "\u00a0"))
    return text


def with_places(amount: Decimal, fewest: int) -> Decimal:
    """The same amount, with trailing zeros only to make up so many decimals."""
    return EXACT.quantize(amount, Decimal(1).scaleb(-max(decimal_places(amount.normalize(EXACT)), fewest)))


def percent_change(before: Decimal, after: Decimal) -> Decimal:
    # Adding zero drops the sign of a fall that rounds to nothing.
    return EXACT.quantize(_QUOTIENT.divide(EXACT.subtract(after, before).scaleb(2, EXACT), before), _TENTH) + 0


def counting_runs(codes: Sequence[str]) -> list[list[str]]:
    """The codes in runs like DD1, DD2, DD3."""
    runs: list[list[str]] = []
    for code in codes:
        stem = code.rstrip("0123456789")
        number = code.removeprefix(stem)
        if runs and number and runs[-1][-1] == f"{stem}{int(number) - 1}":
            runs[-1].append(code)
        else:
            runs.append([code])
    return runs
