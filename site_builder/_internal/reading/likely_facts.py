"""Facts that a file implies without stating them plainly. They count only where nothing else gives that fact."""

from collections.abc import Iterator, Sequence

from site_builder._internal.reading.guides.applying import GuidedSheet
from site_builder._internal.reading.tables.statements import Statement, likely_first_days, scope_in, sentences_of

_LONGEST_TEXT = 400


def likely_facts(sheets: Sequence[GuidedSheet]) -> dict[str, Statement]:
    """The first day and the customers, each if the whole file names only one."""
    found: dict[str, dict[tuple[str, ...], Statement]] = {}
    for statement in _statements(sheets):
        found.setdefault(statement.key, {}).setdefault(statement.values, statement)
    only = (next(iter(values.values())) for values in found.values() if len(values) == 1)
    return {statement.key: statement for statement in only if len(statement.values) == 1}


def _statements(sheets: Sequence[GuidedSheet]) -> Iterator[Statement]:
    for sheet in sheets:
        for each in sheet.cells:
            cell = each.cell
            if cell.problem or sheet.is_hidden(each.row, each.column) or (each.row, each.column) in sheet.told:
                continue
            names = [name.text for name in (*each.labels[:1], *each.headings[:1])] if cell.text[:1].isdigit() else []
            for text in (*sentences_of(cell.text), *(f"{name} {cell.text}" for name in names)):
                yield from (Statement("valid_from", (day,), cell) for day in likely_first_days(text))
            if groups := scope_in(cell.text[:_LONGEST_TEXT])[0].get("customers"):
                yield Statement("customers", groups, cell)
