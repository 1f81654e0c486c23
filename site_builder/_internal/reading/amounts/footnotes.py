"""Which cells a footnote is attached to."""

import re
from collections.abc import Sequence

from site_builder._internal.reading.amounts.surroundings import Surroundings
from site_builder._internal.reading.amounts.words import folded, measures_in

_OPENS_A_NOTE = re.compile(r"\(?(\*+|†|‡|[0-9a-z](?=\)))")
_MOST_NOTES = _MOST_MARKS = 50
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_REFERS_TO_A_NOTE = re.compile(r"(?<=[^*]) ?(\*+|†|‡)(?!\ ?[0-9])|(?<=\S) \(?([0-9a-z])\)$")


class Footnotes:
    def __init__(self, cells: Sequence[Surroundings]) -> None:
        self._marked: dict[str, list[Surroundings]] = {}
        lines = (each.cell.text for each in cells if each.is_alone and each.cell.text.endswith("."))
        self._on_recurring = [line for line in lines if measures_in(line[:300])][:_MOST_NOTES]
        for each in cells:
            found = ("".join(groups) for groups in _REFERS_TO_A_NOTE.findall(each.cell.text[:300]))
            for mark in {*found, *each.cell.marks}:
                self._marked.setdefault(mark.translate(_RAISED), []).append(each)

    def notes_on(self, label: str) -> list[str]:
        """The notes that say how often something is paid, and have the label's mark or repeat its words."""
        stars, words = label[len(label.rstrip("*")) :], folded(label)
        return [
            note
            for note in self._on_recurring
            if (stars and note.startswith(f"{stars} ")) or (words and words in folded(note))
        ]

    def anchors_of(self, note: Surroundings, sentence: str) -> list[Surroundings]:
        """Only the sentence that follows the mark is surely that footnote's."""
        opening = _OPENS_A_NOTE.match(sentence)
        is_first = note.cell.text.startswith(sentence)
        if opening is None and is_first and note.labels:
            opening = _OPENS_A_NOTE.fullmatch(note.labels[0].text.rstrip(")") + ")" * note.labels[0].text[0].isalnum())
        is_raised = is_first and len(note.cell.marks) == 1 and note.is_alone
        mark = opening[1] if opening else note.cell.marks[0] if is_raised else None
        marked = self._marked.get((mark or "").translate(_RAISED), ())
        # So many marks narrow nothing.
        return [each for each in marked if each.row != note.row] if len(marked) <= _MOST_MARKS else []
