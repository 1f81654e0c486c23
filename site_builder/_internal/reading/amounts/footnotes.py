"""Which cells a footnote is attached to."""

import re
from collections.abc import Iterable

from site_builder._internal.reading.amounts.surroundings import Surroundings

_OPENS_A_NOTE = re.compile(r"\(?(\*+|†|‡|[0-9a-z](?=\)))")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_REFERS_TO_A_NOTE = re.compile(r"(?<=[^*]) ?(\*+|†|‡)(?!\ ?[0-9])|(?<=\S) \(?([0-9a-z])\)$")


class Footnotes:
    def __init__(self, cells: Iterable[Surroundings]) -> None:
        self._marked: dict[str, list[Surroundings]] = {}
        for each in cells:
            found = ("".join(groups) for groups in _REFERS_TO_A_NOTE.findall(each.cell.text[:300]))
            for mark in {*found, *each.cell.marks}:
                self._marked.setdefault(mark.translate(_RAISED), []).append(each)

    def anchors_of(self, note: Surroundings, sentence: str) -> list[Surroundings]:
        """Only the sentence that follows the mark is surely that footnote's."""
        opening = _OPENS_A_NOTE.match(sentence)
        is_first = note.cell.text.startswith(sentence)
        if opening is None and is_first and note.labels:
            opening = _OPENS_A_NOTE.fullmatch(note.labels[0].text.rstrip(")") + ")" * note.labels[0].text[0].isalnum())
        is_raised = is_first and len(note.cell.marks) == 1 and note.is_alone
        mark = opening[1] if opening else note.cell.marks[0] if is_raised else None
        return [each for each in self._marked.get((mark or "").translate(_RAISED), ()) if each.row != note.row]
