"""The headings, titles and lead-ins that stand over a place in a document."""

import re
from dataclasses import dataclass, field
from functools import reduce
from itertools import islice

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.clauses import name_after
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.labels import ENERGY, Labels, labels_in
from site_builder._internal.importing.ledger.sentences import Sentence
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import Span

_VERB = r"\b(?:je|su|sa|ma|maju|moze|mozu|plati|platia|nezah\w+|zahr\w+|obsahuj\w+|\w+uje|\w+uju|\w+[^n ]i (?=si))\b"
_PRICES = r"\b(?:cen[ayu]|cien|sadz[bi]|tarif|platb|tabul)"
_CONDITIONS = r"\b(?:podmien|ustanoven|vymedzen|pojm)"
_POINTS_ON = r"\b(?:tieto|tato|tejto|takto|nasled|nizsie|tabul)"
_BEFORE_A_TITLE = (
    r"\W*(?:(?:pre|v|vo|druh|tarifna|sadzb\w+|tarif\w*|skupina|produkt|dodavky|plynu|elektriny|\w+pasmova|c\.) )*"
)
# A footnote's mark may follow the stop.
_CLOSED = r"[.,;][“\"]?(?:(?<![0-9][.,])[0-9¹²³⁴-⁹*]{1,2}\)?)?\Z"
_LONGEST_TITLE, _DEEPEST, _MOST_CITATIONS = 300, 16, 8
_BULLET = "-"
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv"]


@dataclass(slots=True)
class Level:
    """`words` say what stands below, and `description` only describes a tariff.

    A level with no number has no `style`.
    """

    style: str = ""
    ordinal: int = 0
    labels: Labels = field(default_factory=Labels)
    words: Span | None = None
    description: Span | None = None
    name: Found | None = None
    # Nothing but other headings has followed it yet.
    is_fresh: bool = False

    @property
    def rank(self) -> str:
        if self.labels.customers and not (
            self.words and self.words.find(_CONDITIONS) and not self.words.find("cen[ay]")
        ):
            return "customers"
        return "tariff" if self.labels.codes else "other"


class Outline:
    """A numbered level lasts until the next number of its kind, and any other until the next of its rank."""

    def __init__(self, whole: Span) -> None:
        self._whole = whole
        self.levels: list[Level] = []

    @property
    def labels(self) -> Labels:
        return reduce(Labels.over, (level.labels for level in reversed(self.levels)), Labels())

    def enter(self, sentence: Sentence, *, is_before_prices: bool, owner: Labels | None = None) -> None:
        """`owner` is given for a sentence with amounts: the tariff and the customers that it names."""
        level = Level(labels=owner) if owner is not None else self._level_of(sentence, is_before_prices)
        level.style, level.ordinal = self._number_of(sentence)
        if level.style:
            self._close(self._sibling(level), level)
        elif level.words or level.labels != Labels():
            self._close(self._predecessor(level), level)
        if not level.words:
            self.settle()
        if level.style or level.words or level.labels != Labels():
            self.levels.append(level)
            del self.levels[:-_DEEPEST]

    def settle(self) -> None:
        for level in self.levels:
            level.is_fresh = False

    def _close(self, index: int | None, new: Level) -> None:
        """A heading just above a tariff's title stands over it, whatever it followed."""
        if index is not None:
            fresh = [
                each for each in self.levels[index + 1 :] if each.is_fresh and not (each.style or each.labels.codes)
            ]
            self.levels[index:] = fresh if new.labels.codes or not new.style else []

    def _sibling(self, level: Level) -> int | None:
        """Bullets have no order, so a heading between two of them puts them in different lists."""
        for index, other in reversed(list(enumerate(self.levels))):
            if other.style == level.style and other.ordinal < level.ordinal:
                return index
            if level.style == _BULLET and other.words:
                return None
        return None

    def _predecessor(self, level: Level) -> int | None:
        for index, other in reversed(list(enumerate(self.levels))):
            if other.rank == level.rank and not other.style and not other.is_fresh:
                return index
            if level.rank == "other" and (other.style or other.rank != "other"):
                return None
        return None

    def _number_of(self, sentence: Sentence) -> tuple[str, int]:
        """The style of its numbering, and its place in that style's order. Where that is not known, it is the last."""
        match = sentence.numbering
        if match is None or not (match["named"] or match["mark"]):
            return (_BULLET, sentence.text.start) if match and match["bullet"] else ("", 0)
        mark = sentence.text.written(match, "named" if match["named"] else "mark")
        frame = (match["word"] or "")[:2] + (match["open"] or "") + (match["close"] or "").replace(".", "")
        if mark[0].isdigit() or "." in mark:
            steps = [int(step) if step.isdigit() else 0 for step in mark.split(".")]
            return f"{frame}1{'.' * mark.count('.')}", reduce(lambda number, step: number * 100 + step, steps)
        return self._lettered(frame, mark) or (frame, sentence.text.start)

    def _lettered(self, frame: str, mark: str) -> tuple[str, int] | None:
        """An "i" after an "h" is a letter, and any other is a Roman number."""
        letter, ordinal = f"{frame}{'A' if mark.isupper() else 'a'}", ord(mark[0].lower()) * 10
        follows_letter = any((each.style, each.ordinal) == (letter, ordinal - 10) for each in self.levels)
        if mark.lower() in _ROMAN and not follows_letter:
            return f"{frame}{'I' if mark.isupper() else 'i'}", _ROMAN.index(mark.lower()) + 1
        rest = mark[1:].replace("l", "1") or "0"
        return (f"{frame}{'A' if mark[0].isupper() else 'a'}", ordinal + int(rest)) if rest.isdigit() else None

    def _level_of(self, sentence: Sentence, is_before_prices: bool) -> Level:
        words = sentence.words
        mention = next(mentions_in(words), None)
        is_heading = _is_heading(sentence, is_before_prices=is_before_prices)
        opens_with_code = mention and words.before(mention.words.start).is_all(_BEFORE_A_TITLE)
        if mention and (is_heading or (opens_with_code and sentence.starts_paragraph)):
            lead, rest = words.before(mention.words.end), words.after(mention.words.end)
            customers = groups_in(lead) or self._narrower(groups_in(rest.until(r"\b(?:nad|od|do) [0-9]")))
            own = labels_in(lead)._replace(codes=mention.codes, customers=customers, kind="", band="")
            return Level(labels=own, words=lead, description=rest, name=name_after(mention, words), is_fresh=is_heading)
        if not is_heading:
            return Level()
        labels = labels_in(words)
        names_both = labels.unit and words.find(r"\bmes")
        if names_both or (labels.kind == ENERGY and not labels.is_by_unit and not labels.band):
            labels = labels._replace(kind="")
        labels = labels._replace(
            customers=labels.customers or (self._cited_for(sentence) if is_before_prices else None), is_by_unit=False
        )
        return Level(labels=labels, words=words, is_fresh=True)

    def _narrower(self, customers: Found | None) -> Found | None:
        """A tariff's description may speak of a boiler room or a block of flats, and still be for households."""
        wider = self.labels.groups
        return customers if customers and (not wider or set(customers.value.split(", ")) < wider) else None

    def _cited_for(self, sentence: Sentence) -> Found | None:
        """The customers of "Tabuľka A", where a sentence says "malým podnikom … podľa tabuľky A"."""
        match = sentence.numbering
        if not (match and match["word"]):
            return None
        kind = rf"\b{match['word'][:3].rstrip('.')}\w*\.? (?:c\. ?)?"
        for citation in islice(
            self._whole.find_all(rf"{kind}{re.escape(match['named'])}\b(?! [a-z]\b\.)"), _MOST_CITATIONS
        ):
            if sentence.text.holds(citation.start()) or citation[0][-1] != self._whole.written(citation)[-1].lower():
                continue
            ends = r"[a-z0-9]{2}\.\s(?![0-9a-z]\b)|\b[a-z]\.\n|[;:]"
            before = self._whole.between(citation.start() - 400, citation.start()).since(ends)
            after = self._whole.between(citation.end(), citation.end() + 300).until(rf"\.\s|;|{kind}")
            # "V tabuľke A sú ceny pre domácnosti, v tabuľke B …" names the customers after each table.
            is_after = not groups_in(before.until(kind))
            if customers := groups_in(after if is_after else before.since(kind)):
                return customers
        return None


def _is_heading(sentence: Sentence, *, is_before_prices: bool) -> bool:
    words = sentence.words
    has_verb = words.until(r"\bktor").find(_VERB) is not None
    if words.find(r":[“\"]?\Z"):
        return is_before_prices or not has_verb or words.find(_PRICES) is not None
    if is_before_prices and words.find(_PRICES) and words.find(_POINTS_ON):
        return True
    is_item = words.text[:1].islower() and not is_before_prices
    if not sentence.starts_paragraph or is_item or (has_verb and words.find(_CLOSED)):
        return False
    return words.find(_CLOSED) is None or (
        len(words.text) < _LONGEST_TITLE and words.opens_with(r"(?:maxim|ceny|sadzb|tarif|pre )") is not None
    )
