"""Goes through every cell that the table reader did not take for a price, so that no amount is passed over."""

import re
from collections.abc import Collection, Iterator, Sequence

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part
from site_builder._internal.reading.amounts.footnotes import Footnotes
from site_builder._internal.reading.amounts.meanings import mentions_in
from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.amounts.passages import Passage
from site_builder._internal.reading.amounts.sums import A_PART, parts_above_their_total, parts_of_prices
from site_builder._internal.reading.amounts.surroundings import Surroundings, is_figure
from site_builder._internal.reading.amounts.words import matter_in, names_something_else, says
from site_builder._internal.reading.document import PERCENT, Mention, Role
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.guides.applying import GuidedSheet, Told, entry_for_sentence
from site_builder._internal.reading.guides.guide import Guide, Meaning, key_of
from site_builder._internal.reading.guides.rewording import CENTS, SPANS
from site_builder._internal.reading.tables.codes import codes_in
from site_builder._internal.reading.tables.headings import label_of, looks_like_tariff, role_of
from site_builder._internal.reading.tables.priced_text import price_after_a_struck_one
from site_builder._internal.reading.tables.statements import plain_text, sentences_of

# A row and the column of a price in a table, or a row and the words that gave prices.
Taken = Collection[tuple[int, int | str]]

_HIDDEN_CELLS = "hidden cells"
_TOLD_ROLES = {"surcharge": Role.ADDED, "monthly_fee": Role.PRICE, "energy": Role.PRICE, "offer": Role.PRICE}
_IN_WORDS = {"EUR/kWh": "€/kWh", "EUR/MWh": "€/MWh", CENTS: "ct/kWh"} | {
    unit: f"€/{span}" for unit, span in SPANS.items()
}


class Ledger:
    """One sheet's amounts. `names_of_prices` are the keys that a question must not offer to set aside."""

    def __init__(self, sheet: GuidedSheet, taken: Taken, guide: Guide, names_of_prices: Collection[str]) -> None:
        self._sheet, self._taken, self._guide, self._names_of_prices = sheet, taken, guide, names_of_prices
        self._footnotes = Footnotes(sheet.cells)
        self._priced_rows = {row for row, _ in taken}
        self._parts = parts_of_prices(sheet.cells, taken)
        self._excessive_parts = parts_above_their_total(sheet.cells)
        self._with_network = {each.table for each in sheet.cells if _is_beside_supply(each.cell.text)}

    def mentions(self) -> list[Mention]:
        found: dict[Mention, None] = {}
        unsettled = 0
        for each in self._sheet.cells:
            for mention in (*self._in_text(each), *self._in_aside(each)):
                found[mention] = None
                unsettled += mention.role is not Role.ASIDE
            _check_count(unsettled, each.cell.place)
        return list(found)

    def _in_text(self, each: Surroundings) -> Iterator[Mention]:
        cell = each.cell
        is_taken = (each.row, each.column) in self._taken or (each.row, cell.text) in self._taken
        if is_taken or not numbers_in(plain_text(cell.text)) or _is_a_count(each):
            return
        sentences = sentences_of(cell.text)
        without_amounts = [other for other in sentences if not numbers_in(plain_text(other))][:5]
        for sentence in sentences:
            if (each.row, sentence) not in self._taken:
                anchors = self._footnotes.anchors_of(each, sentence)
                passage = self._passage(sentence, each, anchors)
                passage = passage._replace(beside=[*passage.beside, *without_amounts])
                yield from self._mentions(passage, each, self._sheet.told.get((each.row, each.column)))

    def _in_aside(self, each: Surroundings) -> Iterator[Mention]:
        """A comment, or a value that a merge hides, is a footnote to its cell."""
        note = Surroundings(Cell(each.cell.aside or "", each.cell.place), each.row, each.column, each.row)
        for sentence in sentences_of(note.cell.text) if each.cell.aside else ():
            for mention in self._mentions(self._passage(sentence, note, [each]), note, None):
                is_under_a_merge = re.fullmatch("[0-9., ;]+", sentence) and mention.role is not Role.ASIDE
                yield from self._as_hidden(mention) if is_under_a_merge else [mention]

    def _passage(self, sentence: str, each: Surroundings, anchors: Sequence[Surroundings]) -> Passage:
        words_of, sheet = self._sheet.words_of, self._sheet.original
        anchored = [self._codes_of(anchor) or codes_in(words_of(anchor.cell)) for anchor in anchors]
        codes = tuple(dict.fromkeys(code for some in anchored for code in some)) if all(anchored) else ()
        above = [*(words_of(name) for name in (each.continues, each.title, each.corner) if name), sheet.name]
        return Passage(
            sentence,
            each.cell.place,
            names=[words_of(name) for name in (*each.labels, *each.headings)],
            beside=[
                *map(words_of, each.remarks),
                *(note for it in each.labels[:1] for note in self._footnotes.notes_on(it.text)),
            ],
            above=list(filter(None, above)),
            codes=() if says("all", sentence) else self._codes_of(each) or codes,
            anchors=" ".join(words_of(name) for it in anchors for name in (it.cell, *it.labels, *it.headings)),
            is_on_a_price=any(it.row in self._priced_rows for it in (*anchors, *[each][: bool(each.codes)])),
        )

    def _codes_of(self, each: Surroundings) -> tuple[str, ...]:
        to_the_right = [it for it in each.remarks if each.headings and looks_like_tariff(self._sheet.words_of(it))]
        named = (codes_in(self._sheet.words_of(name)[:200]) for name in (*each.labels, *each.headings, *to_the_right))
        return next(filter(None, named), ())

    def _mentions(self, passage: Passage, each: Surroundings, told: Told | None) -> Iterator[Mention]:
        if entry := entry_for_sentence(passage.text, self._guide):
            self._sheet.used.setdefault(entry, passage.place)
            told = Told(entry)
        meaning = told and told.entry.meaning
        if meaning and meaning.unit:
            passage = passage._replace(names=[_IN_WORDS[meaning.unit], *passage.names])
        for found in mentions_in(passage):
            mention = self._named(found, each)
            if self._sheet.is_hidden(each.row, each.column) or price_after_a_struck_one(each.cell):
                is_a_price = (mention.role is Role.PRICE or each.cell.problem) and mention.codes and not told
                yield from self._as_hidden(mention) if is_a_price else []
            elif meaning:
                yield _as_told(mention, meaning)
            elif told is None or (told.is_wide and mention.role is Role.ADDED):
                yield mention

    def _as_hidden(self, mention: Mention) -> Iterator[Mention]:
        """An old price seldom has words of its own, so one entry of a guide covers all that are hidden."""
        if entry := self._guide.entry_for(_HIDDEN_CELLS):
            self._sheet.used.setdefault(entry, mention.place)
        else:
            yield mention._replace(role=Role.HIDDEN, is_sure=False, named_by=_HIDDEN_CELLS, table=None)

    def _named(self, mention: Mention, each: Surroundings) -> Mention:
        """With the words by which a guide can name it, and no price with it."""
        if (each.row, each.column) in self._parts:
            mention = mention._replace(role=Role.ASIDE, why=A_PART, is_sure=False)
        is_a_lone_total = mention.role is Role.TOTAL and each.table not in self._with_network
        if is_a_lone_total or (each.row, each.column) in self._excessive_parts:
            mention = mention._replace(role=Role.UNCLEAR, is_sure=False)
        table = self._sheet.original.place(each.table, 1)
        if each.is_alone or not is_figure(mention.text) or each.cell.text != mention.text:
            return mention._replace(named_by=mention.text, row=each.row)
        names = sorted((*each.labels, *each.headings), key=lambda it: not names_something_else(it.text))
        usable = (it for it in (*names, each.title, each.corner) if it and key_of(it.text) not in self._names_of_prices)
        name = next((it.text for it in usable if any(map(str.isalpha, key_of(it.text)))), mention.text)
        return mention._replace(named_by=name, table=table, row=each.row, around=_places_around(each))


def check_amounts_in_notes(sheet: GuidedSheet) -> None:
    """Before any is read, since that is the slow part."""
    count = 0
    for cell in dict.fromkeys(each.cell for each in sheet.cells):
        notes = f"{'' if is_figure(cell.text) else cell.text} {cell.aside or ''}"
        count += len(numbers_in(plain_text(notes)))
        _check_count(count, cell.place)


def _check_count(amounts: int, place: Place) -> None:
    if amounts > limits.AMOUNTS_IN_NOTES:
        raise LimitError(say("{count} amounts in notes", count=limits.AMOUNTS_IN_NOTES), place)


def names_of_prices(sheet: GuidedSheet, taken: Taken) -> set[str]:
    priced = (each for each in sheet.cells if (each.row, each.column) in taken)
    names = {name.text for each in priced for name in (*each.labels, *each.headings, each.title, each.corner) if name}
    return set(map(key_of, names))


def _places_around(each: Surroundings) -> tuple[Place, ...]:
    return tuple(name.place for name in (*each.labels, *each.headings, each.title, each.corner) if name)


def _is_beside_supply(text: str) -> bool:
    return matter_in(text[:300]) in ("network", "tax")


def _is_a_count(each: Surroundings) -> bool:
    """A whole number under a heading that holds no price, such as a tariff's number or a yearly consumption."""
    names = (*each.labels[:1], *each.headings)
    is_whole = re.fullmatch("[0-9 ]+", each.cell.text) is not None
    is_first_in_its_row = (
        bool(each.headings and each.remarks) and not each.labels and not says("euros", each.headings[0].text)
    )
    is_in_hours = any(re.match(r"hod\b|hodín|hours", name.text) for name in names)
    return is_whole and (
        is_in_hours
        or is_first_in_its_row
        or any(role_of(name.text) not in (None, "remark") or label_of(name.text) for name in names)
    )


def _as_told(mention: Mention, meaning: Meaning) -> Mention:
    if meaning.tariff:
        mention = mention._replace(codes=(meaning.tariff,))
    if meaning.vat:
        mention = mention._replace(is_gross=meaning.vat == "gross")
    # The sentence may name a levy too.
    is_another_matter = mention.role in (Role.ASIDE, Role.NETWORK) and mention.text == mention.named_by
    if meaning.role not in _TOLD_ROLES or (is_another_matter and len(numbers_in(plain_text(mention.text))) > 1):
        return mention
    if meaning.role == "monthly_fee" and mention.unit != PERCENT:
        mention = mention._replace(part=FEE, unit=FEE_UNIT if mention.unit is None else mention.unit)
    elif meaning.band:
        mention = mention._replace(part=Part("energy", meaning.band or ALL_HOURS))
    is_sure = mention.value is not None and mention.unit is not None
    return mention._replace(role=_TOLD_ROLES[meaning.role], is_told=True, is_sure=is_sure)
