"""Words below a sheet's last table may be about another list, so what the user states wins over them."""

import re

from site_builder._internal.reading.document import SetAside
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.tables.prose import Prose
from site_builder._internal.reading.tables.statements import Statement, plain_text
from site_builder._internal.reading.tables.walk import Walk

_POINTS_AT_THIS_LIST = re.compile(
    r"""
      ^ \W* (?: plat | ucinn | valid | effective )                       # "Platné od 1. 1. 2026"
    | \b (?: tento | tohto | tieto | tychto | uveden\w+ | this | these ) \b  # "Tento cenník platí …"
    """,
    re.VERBOSE,
)
# "Ceny platia od …". As a title, "Cenník platný od …" may as well name the next list.
_HAS_THE_LIST_AS_SUBJECT = re.compile(r"\W*(?:[0-9.]+ )?(?:vsetky )?(?:cennik|cen[ay]|sadzby|prices)\b")


def overrule_guesses(walk: Walk, options: Options) -> None:
    """Sets aside each such line that disagrees with an option, with all that it states."""
    for prose in _below_the_tables(walk):
        for statement in list(prose.statements):
            if _is_a_guess(statement, prose) and _disagrees(statement, options):
                prose.statements = [each for each in prose.statements if each.cell != statement.cell]
                walk.set_aside.append(SetAside("overruled", statement.cell.text, statement.cell.place))


def _below_the_tables(walk: Walk) -> list[Prose]:
    below: list[Prose] = []
    for item in reversed(walk.items):
        if not isinstance(item, Prose):
            return below[::-1]
        below.append(item)
    return []


def _is_a_guess(statement: Statement, prose: Prose) -> bool:
    plain = plain_text(statement.cell.text)
    # These two say what the numbers mean, wherever they stand.
    if prose.is_labelled or statement.key in ("unit", "covers") or _POINTS_AT_THIS_LIST.search(plain):
        return False
    return statement.cell == prose.title or not _HAS_THE_LIST_AS_SUBJECT.match(plain)


def _disagrees(statement: Statement, options: Options) -> bool:
    first_day = options.get("valid_from")
    if first_day and statement.key == "year":
        return first_day[:4] not in statement.values
    if first_day and statement.key == "valid_through" and statement.values[0] < first_day:
        return True
    return statement.key in options and options[statement.key] not in statement.values
