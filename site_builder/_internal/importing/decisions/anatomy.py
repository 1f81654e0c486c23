"""The parts of a decision: its heading, the sentence that rules, the rest of its operative part, and its reasoning."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.importing.decisions.relations import APPROVES, VERB
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_date, read_number
from site_builder._internal.importing.text.source_text import SourceText, Span
from site_builder._internal.reading.formats.styled_text import raised

_OWN_NUMBER = rf"""(?x)
      ^ (?: r[o0]zh[o0]dnutie \s )? (?: c\. | cislo )? \s? (?P<alone>{NUMBER})      # on the title's line, or its own
    | (?: sl[o0]\b (?:\srozhodnutia)? :? | \bc\.: ) \s? (?P<labelled>{NUMBER})
"""
_ISSUED = rf"(?:bratislav[ae]|martine?|datum(?: vydania| rozhodnutia)?|vydane|^dna),?:? (?:dna:? )?({DATE})"
# A letter has its references in a row under their labels, and the place is the last of them.
_ISSUED_OVER_A_ROW = rf"\bcislo\b[^\n0-9]*\b(?:bratislava|martin|datum)\n[^\n]*?(?<![0-9])({DATE})$"
_SIGNED = rf"^(?:v )?(?:bratislav[ae]|martine?),? (?:dna:? )?({DATE})"
_START_OF_THE_MATTER = r"\bvo? veci\b|\bako (?:\w+ ){0,2}organ|\bv (?:\w+ )?konani\b"
_START_OF_PROSE = rf"{_START_OF_THE_MATTER}|§|\bzakona c\."
_BEFORE_A_PARTY = (
    r"regul\w+ subjekt\w{0,2}\b:?|\bspolocnost[i]?\b|\bucastni\w+(?: konania)?(?: je)?\b:?"
    r"|\bdodavatel(?:a|ovi|om)?(?: plynu| elektriny)?\b:?"
    r"|(?:(?<=uje )|(?<=uju )|(?<=ze ))pre(?! (?:regul|spol|dodav|odber))"
)

_LONGEST_HEADING, _LONGEST_RULING, _LONGEST_SIGNATURE = 5000, 2500, 400
_RULED = r"\br ?[o0] ?z ?h ?[o0] ?d ?[o0] ?l\b"
_TITLE = r"^(?:cenove )?r ?[o0] ?z ?h ?[o0] ?d ?n ?u ?t ?i ?e\b"
# Where "rozhodol" is missing or garbled.
_IN_ITS_PLACE = rf"^vyrok\b|\brozhoduje\b|(?=\btak,? ze\b)|^(?=[^\n]*\bregul\w+ subjekt)|(?<!ktor.. sa )(?={VERB})"
# "Odôvodnenie:", as OCR may leave it.
_REASONING = (
    r"^\W{0,3}(?:[ivx]{1,4}\. ?)?[o0] ?d ?.{1,2} ?v ?[o0] ?d[a-z ]{1,6}?n ?i ?e\b(?: rozhodnutia)? ?(?::|\W{0,3}$)"
)
_FIRST_WORDS_OF_REASONING = r"\bbol dna [^\n]{0,300}\n?[^\n]{0,300}doru\wen|^\W{0,3}pou\wenie\b"
_START_OF_RULING = r"\btak,? ze\b|\bregul\w+ subjekt"
_END_OF_RULING = r"""(?x)
      (?<!c[o0]) (?<!sidlom) : | (?: (?<=[a-z]{5}) | (?<=[0-9]{4}) | (?<=[a-z]\)) ) \. $
    | \n (?= \W{0,2} (?: [ivx]{1,4}\. | [a-z][0-9l]?\) | [1a]\. | cast | clanok ) \s       # the first heading
             (?: maxim | ceny | vseob | podmien | [i1a]\b ) )
"""
_ANNEX = r"^priloha(?: (?:c\. ?)?[0-9a-z]{1,3}\b\.?)?(?::|$| [-–]| k rozhodnutiu| rozhodnutia)"
_FOOTNOTE = r"\s*(?:([¹²³⁴-⁹])|([0-9])\)? ?[A-ZÚČŠŽĽ§](?![A-Z]))"
# But not the power of a unit.
_CITED_NOTE = r"(?<=\S)(?<!\bm)(?<![-⁻])[¹²³⁴-⁹]"
_MOST_LINES_OF_NOTES = 10


class Anatomy(NamedTuple):
    """`operative` starts after "rozhodol", and has the `ruling` and the `body`. The `reasoning` is all the rest."""

    heading: Span
    ruling: Span
    body: Span
    operative: Span
    reasoning: Span
    has_reasoning: bool

    @property
    def subject(self) -> Span:
        """What says which matter was decided."""
        return self.heading._replace(end=self.ruling.end)

    @property
    def number(self) -> Found | None:
        """The decision's own, which stands above the matter. Those of other decisions stand in it."""
        matter = self.heading.find(_START_OF_THE_MATTER)
        for match in self.heading.find_all(_OWN_NUMBER):
            is_above = matter and match.start() < matter.start()
            if is_above or not self.heading.after(match.end()).opens_with(" z[o0] dna"):
                return read_number(self.heading, match, match.lastgroup or 0)
        return _sole([read_number(self._letterhead, match, 0) for match in self._letterhead.find_all(NUMBER)])

    @property
    def _letterhead(self) -> Span:
        """What stands above the first sentence, however it is labelled."""
        prose = self.subject.find(_START_OF_PROSE)
        return self.subject.before(prose.start() if prose else self.subject.start).until(r"\bzmen[aey]\b|^vec:")

    @property
    def party(self) -> tuple[Found, Found, Found | None]:
        """The supplier's IČO, name and address. The heading may give them, where the ruling only refers to it."""
        above = self.heading.since(identifiers.OFFICES_ICO)
        matter = above.find(_START_OF_THE_MATTER)
        stretches = [self.operative.before(self.ruling.end), *([above.after(matter.start())] if matter else []), above]
        start = next((each.start for each in stretches if identifiers.icos_in(each)), self.operative.start)
        return identifiers.company(self.operative._replace(start=start), _BEFORE_A_PARTY)

    @property
    def issued(self) -> Found | None:
        """The day after a place or a label, the only day in the letterhead, or the day by the signature."""
        if match := self.heading.find(_ISSUED_OVER_A_ROW) or self.heading.find(_ISSUED):
            return read_date(self.heading, match, 1)
        days = self._letterhead.find_all(rf"(?<![0-9])(?<!od )(?<!do )(?<![-–] ){DATE}(?! ?[-–] ?[0-9])")
        signed = self.reasoning.after(self.reasoning.end - _LONGEST_SIGNATURE).find(_SIGNED)
        return _sole([read_date(self._letterhead, match, 0) for match in days]) or (
            read_date(self.reasoning, signed, 1) if signed else None
        )

    @property
    def unread(self) -> list[Place]:
        """Of the pictures and the undecodable text in the operative part."""
        source = self.body.source
        lines = [(each.page or 0, each.number) for _, each in source.lines_in(self.ruling.start, self.operative.end)]
        return [place for place in source.unread if lines and min(lines) <= (place.page or 0, place.line) <= max(lines)]

    @property
    def lost_notes(self) -> list[Place]:
        """Where the operative part has the mark of a footnote that is not in it."""
        source = self.body.source
        notes = (re.match(_FOOTNOTE, each.text) for _, each in source.lines_in(0, self.operative.end))
        held = {_mark_of(note) for note in notes if note}
        lines = (each for _, each in source.lines_in(self.body.start, self.body.end))
        return [Place(each.number, page=each.page) for each in lines if set(re.findall(_CITED_NOTE, each.text)) - held]

    @property
    def whom(self) -> Found | None:
        """The customers of prices whose headings name none."""
        defined = self.operative.find(r"zranite\w+ odberate\w+ (?:\w+ )?(?:sa (?:[^.\n]{0,40} )?rozum\w+|je|su)\b")
        definition = (
            self.operative.between(defined.end(), defined.end() + 600).until(r"(?<=[a-z]{4})\.\s") if defined else None
        )
        stated = self.operative.find(
            r"\b(?:ceny|sadzby|tarify)\b[^.:]{0,80}?\b(?:platia|urcene|uplatnuju|vztahuju)\b[^.:]{0,200}"
        )
        rest_of_ruling = _before_prices(self.body).until(r"[.:;]")
        places = [
            self.ruling,
            self.subject,
            definition,
            stated and self.operative.between(*stated.span()),
            rest_of_ruling,
        ]
        return next(filter(None, (identifiers.customer_groups(each) for each in places if each)), None)


def _sole(values: Sequence[Found]) -> Found | None:
    return values[0] if len({each.value for each in values}) == 1 else None


def anatomy_of(source: SourceText) -> Anatomy | None:
    """None for a document that is no decision. Annexes and footnotes of the operative part are moved into it."""
    anatomy = _parts(source.whole)
    if anatomy is None or not (moved := _belonging_above(anatomy)):
        return anatomy
    lines = [line for line, _ in source.lines_in(anatomy.reasoning.start, anatomy.reasoning.end)]
    rest = [line for line in lines if not any(each.holds(line.start) for each in moved)]
    return _parts(source.rearranged([source.whole.before(lines[0].start), *moved, *rest]).whole)


def _start_of_operative_part(whole: Span) -> re.Match[str] | None:
    """Words before the prices count first, since a condition may say that the office "rozhodol" on another matter."""
    opening = whole.before(_LONGEST_HEADING).until(_REASONING)
    early = _before_prices(opening)
    if ruled := early.find(_RULED):
        return ruled
    if (title := opening.find(_TITLE)) and whole.find(_REASONING):
        return early.find(_IN_ITS_PLACE) or opening.find(_RULED) or title
    return opening.find(_RULED)


def _parts(whole: Span) -> Anatomy | None:
    ruled = _start_of_operative_part(whole)
    if not ruled:
        return None
    rest = whole.after(ruled.end())
    has_reasoning = rest.find(_REASONING) is not None
    operative = rest.until(_REASONING if has_reasoning else _FIRST_WORDS_OF_REASONING)
    ruling = _ruling(operative)
    body = operative.after(ruling.end + bool(operative.after(ruling.end).opens_with("[:.]")))
    return Anatomy(whole.before(ruled.start()), ruling, body, operative, rest.after(operative.end), has_reasoning)


def _ruling(operative: Span) -> Span:
    """The first sentence, past the laws that it cites: "tak, že pre regulovaný subjekt … schvaľuje … tieto ceny:"."""
    opening = operative.before(operative.start + _LONGEST_RULING)
    # The conditions have "regulovaný subjekt" and "určuje" too.
    approves = _before_prices(opening).find(APPROVES)
    first = opening.before(opening.after(approves.end()).until(_END_OF_RULING).end) if approves else opening
    match = None if opening.opens_with(VERB) else _before_prices(first).find(_START_OF_RULING)
    opening = opening.after(min(each.start() for each in (match, approves) if each) if match else 0)
    verb = _before_prices(opening).find(VERB)
    rest = opening.after(verb.end() if verb else 0).until(_END_OF_RULING)
    # Where the sentence itself holds prices, they start with what follows its days.
    if price := next(numbers_in(rest), None):
        rest = rest.before(rest.before(price.start()).since(rf"{DATE}|regulacneho obdobia").start)
    return opening.before(rest.end)


def _before_prices(span: Span) -> Span:
    price = next(numbers_in(span), None)
    return span.before(price.start()) if price else span


def _mark_of(note: re.Match[str]) -> str:
    return note[1] or raised(note[2])


def _belonging_above(anatomy: Anatomy) -> list[Span]:
    """The operative part's footnotes, where they are printed below the reasoning, and an annex that it names."""
    reasoning, source = anatomy.reasoning, anatomy.reasoning.source
    annex = reasoning.find(_ANNEX) if anatomy.operative.find(r"\bpriloh") else None
    lines = list(source.lines_in(reasoning.start, annex.start() if annex else reasoning.end))
    cited = "".join(printed.text for _, printed in source.lines_in(anatomy.body.start, anatomy.body.end))
    notes: list[Span] = []
    for line, printed in (each for each in lines if each[1].page == lines[0][1].page):
        mark = re.match(_FOOTNOTE, printed.text)
        # On a page, a note wraps, and only other notes follow it.
        if (mark and _mark_of(mark) in cited) or (notes and printed.page and not mark):
            notes.append(line)
    return [*notes[:_MOST_LINES_OF_NOTES], *([reasoning.after(annex.start())] if annex else [])]
