"""CSV in which users' text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence

# A spreadsheet would run a cell that starts so, unless an apostrophe comes first.
_FORMULA_STARTS = frozenset("=+-@\t\r")


def csv_text(rows: Iterable[Sequence[str]], delimiter: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        ["'" + cell if cell[:1] in _FORMULA_STARTS else cell for cell in row] for row in rows
    )
    return text.getvalue()
