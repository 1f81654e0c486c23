"""Old amounts beside new ones."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from site_builder._internal.model.money import plain, round_half_up

CORRECTION = "> **This is a correction:** it edits prices that are already published. Check it against the source."


def listed(title: str, entries: Iterable[str]) -> list[str]:
    lines = [f"- {entry}" for entry in entries]
    return [f"### {title}", "", *lines, ""] if lines else []


def shown(amount: Decimal | None) -> str:
    return "–" if amount is None else plain(amount)


def compared(old: Decimal | None, new: Decimal | None, *, comparable: bool = True) -> tuple[str, str, str]:
    """The cells Old, New and Change."""
    return shown(old), shown(new), _percentage(old, new) if comparable else "–"


def _percentage(old: Decimal | None, new: Decimal | None) -> str:
    if old is None or new is None or (not old and new):
        return "–"
    return "0 %" if old == new else f"{round_half_up((Fraction(new) / Fraction(old) - 1) * 100, 1):+} %"
