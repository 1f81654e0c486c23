"""Headings that run up or down in a table's cells."""

from collections.abc import Sequence

from site_builder._internal.reading.formats.pdf.page import Stroke, Word

# More than any table has: the page is a drawing.
_MOST_RULES = 3000
_WIDEST_CELL = 300


def laid_level(
    words: Sequence[Word], level: Sequence[Stroke], upright: Sequence[Stroke]
) -> tuple[list[Word], list[Word]]:
    """The text of each ruled cell as one level word in its middle, and the words that are in no cell."""
    if len(level) + len(upright) > _MOST_RULES:
        return [], list(words)
    cells: dict[tuple[float, float, float, float], list[Word]] = {}
    others = []
    for word in words:
        across, down = _around(word.x, word.y, upright), _around(word.y, word.x, level)
        if across and down and across[1] - across[0] < _WIDEST_CELL:
            cells.setdefault((*across, *down), []).append(word)
        else:
            others.append(word)
    laid = []
    for (left, right, top, bottom), own in cells.items():
        x, y, half = (left + right) / 2, (top + bottom) / 2, (own[0].right - own[0].left) / 2
        laid.append(Word(" ".join(word.text for word in own), x - half, y - half, x + half, y + half, after_space=True))
    return laid, others


def _around(position: float, along: float, rules: Sequence[Stroke]) -> tuple[float, float] | None:
    passing = [rule.at for rule in rules if rule.start <= along <= rule.end]
    before, after = [at for at in passing if at < position], [at for at in passing if at > position]
    return (max(before), min(after)) if before and after else None
