"""How a document's prices and days differ from those of the file that the catalogue holds for it."""

from collections.abc import Iterator
from decimal import Decimal

from site_builder._internal.importing.drafts.drafting import Drafted
from site_builder._internal.importing.verifying.figures import Figure, Sort, figures_of
from site_builder._internal.model.money import convert
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.loading import document_from_text

# A customer group, a tariff, and the keys of the figure under it.
_Slot = tuple[str, str, tuple[str | int, ...]]


def differences(drafted: Drafted, held: Document) -> list[str]:
    """A figure that the draft marks is no difference, since whoever settled the mark has put it right."""
    kind = drafted.found.kind
    draft = document_from_text(drafted.draft.bare_text, "draft", kind)
    marked = {line.where for line in drafted.doubts_on_verdict}
    kept = figures_of(held, kind)
    codes = {spelling: figure.claim.tariff for figure in kept for spelling in figure.claim.spellings}
    ours, theirs = dict(_slots(figures_of(draft, kind), codes)), dict(_slots(kept, codes))
    schedules = [schedule for each in (draft, held) for schedule in each.data.get("schedules") or ()]
    are_whole = not marked and not any(schedule and schedule.get("partial") for schedule in schedules)
    lines = []
    for slot in dict.fromkeys([*ours, *theirs]):
        one, other = ours.get(slot), theirs.get(slot)
        if one and other:
            differs = one.where not in marked and _comparable(one) != _comparable(other)
        else:
            differs = are_whole and bool(slot[1])
        if differs and (figure := one or other):
            lines.append(f"{figure.name}: {_shown(one)} in the document, {_shown(other)} in {held.path}")
    return list(dict.fromkeys(lines))


def _slots(figures: list[Figure], codes: dict[str, str]) -> Iterator[tuple[_Slot, Figure]]:
    """Under the held file's codes, since the document may spell one as an alias."""
    for figure in figures:
        claim = figure.claim
        if figure.sort is Sort.AMOUNT and claim.vat == "net":
            keys = figure.where[figure.where.index("tariffs") + 2 :]
            yield from (((group, codes.get(claim.tariff, claim.tariff), keys), figure) for group in claim.groups)
        elif figure.key in ("valid_from", "valid_through"):
            yield ("", "", figure.where), figure


def _comparable(figure: Figure) -> Decimal | str:
    if figure.sort is not Sort.AMOUNT:
        return figure.value
    return convert(Decimal(figure.value), UNITS[figure.claim.unit == UNITS[1]], UNITS[0])


def _shown(figure: Figure | None) -> str:
    return (
        f"{figure.value} {figure.claim.unit or ''}".strip()
        if figure and figure.sort is Sort.AMOUNT
        else figure.value
        if figure
        else "none"
    )
