"""How figures and citations are set, in either language."""

from collections.abc import Sequence
from decimal import ROUND_DOWN, Context, Decimal

from site_builder.model.money import EXACT, decimal_places

_CITATIONS = ("§ ", " č. ", " Z. z.")
_TENTH = Decimal("0.1")
# Cut off, a quotient rounds to a tenth as the exact one would.
_QUOTIENT = Context(rounding=ROUND_DOWN)


def unbroken(text: str) -> str:
    """With no-break spaces inside legal citations: "č. 19/2023 Z. z., § 5"."""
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
