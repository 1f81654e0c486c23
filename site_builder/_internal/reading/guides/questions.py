"""Gives a question to each refusal of the reader that a person could settle."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from site_builder._internal.base.findings import FILE_START, Answer, Finding, Place, Question, Rule, quoted
from site_builder._internal.base.messages import later, say
from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.amounts.surroundings import Surroundings, is_figure
from site_builder._internal.reading.amounts.words import facet_in, unknown_words
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell, Unread
from site_builder._internal.reading.guides import choices
from site_builder._internal.reading.guides.applying import GuidedSheet
from site_builder._internal.reading.guides.guessing import (
    As,
    Series,
    kind_of,
    likely_meanings,
    names_of_tariffs,
    series_in,
)
from site_builder._internal.reading.guides.guide import Guide, key_of
from site_builder._internal.reading.tables.codes import FAMILIES, family_of, tariff_in
from site_builder._internal.reading.tables.headings import likely_facets
from site_builder._internal.reading.tables.statements import days_named_in, likely_first_days, plain_text, sentences_of
from site_builder._internal.reading.tables.topics import other_measure, topic_of
from site_builder._internal.reading.values.models import prices_in
from site_builder._internal.reading.vocabulary import fold

NO_SUPPLY_PRICE = later("neither a price of supply nor a surcharge on one")
_ABOUT_ANOTHER_THING = later("about something else than these prices")
_MANUAL_CALCULATION = "manual calculation"
_SETTLED_BY_WORDS = (Rule.TABLE_LAYOUT, Rule.DUPLICATE, Rule.CONFLICT, Rule.BAD_VALUE, Rule.MISSING_KEY)
_MOST_QUESTIONS, _MOST_ANSWERS = 30, 8


def ask_about_unread(unread: Unread, document: Document) -> None:
    if unread.kind == "picture":
        message = say("a picture here is large enough to hold prices, and pictures are not read")
        text, whys = (
            say("Is this picture free of prices? If it is not, give them as text."),
            [say("a picture with no prices")],
        )
    else:
        message = say("some text here cannot be decoded, and it may hold prices")
        text, whys = (
            say("Is this text, which cannot be decoded, free of prices? If it is not, export the list anew."),
            [say("text with no prices")],
        )
    whys.append(say("it only repeats prices that were checked"))
    offered = (
        Answer(say("Yes: {why}", why=why), {"set_aside": [{"picture": unread.digest, "why": why}]}) for why in whys
    )
    document.ask(Rule.UNREAD_CONTENT, unread.place, message, Question(text, tuple(offered)))


def ask_about_stale_formulas(document: Document, guide: Guide) -> None:
    """A saved result may be within the maximum while its formula's true one is not."""
    stale = next((finding for finding in document.findings if finding.rule is Rule.STALE_FORMULA), None)
    if stale and (entry := guide.entry_for(_MANUAL_CALCULATION)):
        document.guided.setdefault(entry, stale.place)
    elif stale:
        answer = choices.about_one(
            choices.set_aside([_MANUAL_CALCULATION], later("it is recalculated before it is saved"))
        )
        question = Question(say("Are the workbook's results up to date? If not, recalculate and save it."), (answer,))
        message = say("the price may differ from the saved one, which is all that could be checked")
        document.ask(Rule.UNEXPLAINED_AMOUNT, stale.place, message, question)


def add_questions(document: Document, sheets: Sequence[GuidedSheet]) -> None:
    asker = document.source = Asker(sheets)
    open_ones = [n for n, each in enumerate(document.findings) if each.rule in _SETTLED_BY_WORDS]
    for index in open_ones[:_MOST_QUESTIONS]:
        finding = document.findings[index]
        document.findings[index] = replace(finding, question=asker.question_for(finding, document))


class Asker:
    def __init__(self, sheets: Sequence[GuidedSheet]) -> None:
        self._sheets = sheets

    def words_at(self, place: Place) -> str | None:
        found = self._cell_at(place)
        return found[1].cell.text if found else None

    def names(self, name: str) -> bool:
        return fold(name).replace(" ", "") in self._all_words

    @cached_property
    def _all_words(self) -> str:
        return fold(" ".join(each.cell.text for sheet in self._sheets for each in sheet.cells)).replace(" ", "")

    def question_at(self, place: Place) -> Question | None:
        """About the headings of the table there, or of the first table that has any in doubt."""
        if place != FILE_START and (found := self._cell_at(place)):
            return _about_a_statement(found[1], "") if found[1].is_alone else _about_headings(*found)
        figures = ((sheet, each) for sheet in self._sheets for each in sheet.cells if is_figure(each.cell.text))
        tables = {(id(sheet), each.table): (sheet, each) for sheet, each in figures}
        return next(filter(None, (_about_headings(*each) for each in list(tables.values())[:_MOST_QUESTIONS])), None)

    def question_for(self, finding: Finding, document: Document) -> Question | None:
        if finding.question:
            return self._with_likeliest_first(finding.question, document)
        found = self._cell_at(finding.place)
        if found is None or (finding.place == FILE_START and finding.rule is Rule.BAD_VALUE):
            return self.question_at(finding.place)
        sheet, each = found
        if finding.rule is Rule.CONFLICT:
            return _about_a_statement(each, finding.message)
        if finding.rule is Rule.BAD_VALUE and (any(map(str.isdigit, each.cell.text)) or each.cell.problem):
            return _about_words_in_a_price(each) or _about_headings(sheet, each)
        return _about_headings(sheet, each) or _about_a_row(sheet, each, is_given_twice=finding.rule is Rule.DUPLICATE)

    def _with_likeliest_first(self, question: Question, document: Document) -> Question:
        """For a fact. The tariffs' codes tell the market, and the size of the prices their unit."""
        if question.fact == "valid_from":
            return question._replace(answers=self._first_days())
        tariffs = document.mapping("tariffs")
        likely = {value for code in tariffs for value in FAMILIES.get(family_of(code), {}).values()}
        energy = (
            price for code in tariffs for part, price in prices_in(document.mapping("tariffs", code)) if not part.is_fee
        )
        likely.add("EUR/MWh" if max(energy, default=0) >= 1 else "EUR/kWh")
        ranked = sorted(question.answers, key=lambda answer: likely.isdisjoint(answer.guide["facts"].values()))
        return question._replace(answers=tuple(ranked))

    def _cell_at(self, place: Place) -> tuple[GuidedSheet, Surroundings] | None:
        return self._by_place.get(place._replace(option=None))

    @cached_property
    def _by_place(self) -> dict[Place, tuple[GuidedSheet, Surroundings]]:
        cells = [(sheet, each) for sheet in self._sheets for each in sheet.cells]
        return {each.cell.place: (sheet, each) for sheet, each in reversed(cells)}

    def _first_days(self) -> tuple[Answer, ...]:
        sentences = (it for sheet in self._sheets for each in sheet.cells for it in sentences_of(each.cell.text))
        dated = [it for it in dict.fromkeys(sentences) if days_named_in(it) and any(map(str.isalpha, key_of(it)))]
        dated.sort(key=lambda sentence: not likely_first_days(sentence))
        return tuple(choices.read_as({sentence: {"is": "valid_from"}}) for sentence in dated[:_MOST_ANSWERS])


def _about_headings(sheet: GuidedSheet, at: Surroundings) -> Question | None:
    table = [each for each in sheet.cells if each.table == at.table]
    series = series_in(table, sheet)
    likely = _likely_and_untold(series, names_of_tariffs(table, sheet)[:_MOST_QUESTIONS], sheet)
    unknown = {each.name.text: each for each in series if not each.is_known}
    doubtful = [each for text, each in unknown.items() if _can_be_told(text, sheet)]
    if not likely and not doubtful:
        return None
    offered = [choices.read_as(likely)] if likely else []
    for each in doubtful[:_MOST_ANSWERS]:
        offered += _meanings_of(each)
    if at.title:
        offered.append(choices.set_aside([at.title.text], NO_SUPPLY_PRICE))
    names = ", ".join(map(quoted, dict.fromkeys([*likely, *(each.name.text for each in doubtful[:_MOST_ANSWERS])])))
    distinct = {choice.label: choice for choice in offered}
    return Question(say("What does this table mean by {names}?", names=names), tuple(distinct.values()))


def _likely_and_untold(series: Sequence[Series], tariffs: Sequence[Cell], sheet: GuidedSheet) -> dict[str, As]:
    likely: dict[str, As] = {name.text: {"is": "tariff"} for name in tariffs}
    likely |= {name.text: meaning for name, meaning in likely_meanings(series).items()}
    # A guide cannot tell "rok 2014" from "rok 2015".
    keys = Counter(map(key_of, {*likely, *(each.name.text for each in series)}))
    return {text: meaning for text, meaning in likely.items() if keys[key_of(text)] == 1 and _can_be_told(text, sheet)}


def _can_be_told(text: str, sheet: GuidedSheet) -> bool:
    return bool(key_of(text)) and not _is_told(text, sheet)


def _is_told(text: str, sheet: GuidedSheet) -> bool:
    return any(key_of(entry.text) == key_of(text) for entry in sheet.used)


def _meanings_of(series: Series) -> list[Answer]:
    kind = kind_of(series)
    bands = [{**kind, "energy": band} for band in ("VT", "NT") if kind["is"] == "energy"]
    gross = [] if facet_in(series.words, "net", "gross") else [{**kind, "vat": "gross"}]
    meanings = [kind, *bands, *gross, {"is": "offer"}, {"is": "surcharge"}]
    text = series.name.text
    return [choices.set_aside([text], NO_SUPPLY_PRICE), *(choices.read_as({text: each}) for each in meanings)]


def _about_words_in_a_price(at: Surroundings) -> Question | None:
    """As "0,0396 NOVINKA"."""
    text = at.cell.text
    numbers = numbers_in(plain_text(text))
    is_one_price = len(numbers) == 1 and numbers[0].kind != "percent" and not numbers[0].is_negative
    if at.cell.problem or not is_one_price or not unknown_words(text) or other_measure(text) or not at.headings:
        return None
    is_fee = any((facets := likely_facets(name.text)) and facets.is_fee for name in (*at.headings, *at.labels))
    answer = choices.about_one(choices.read_as({text: {"is": "monthly_fee" if is_fee else "energy"}}))
    return Question(say("Is the number in {text} the whole price? If not, correct it.", text=quoted(text)), (answer,))


def _about_a_row(sheet: GuidedSheet, at: Surroundings, *, is_given_twice: bool) -> Question | None:
    """Only words that no other row has can name it. A tariff's only prices are not offered to be set aside."""
    others = {key_of(each.cell.text) for each in sheet.cells if each.row != at.row and each.table == at.table}
    row = [each.cell.text for each in sheet.cells if each.row == at.row]
    name = next((text for text in row if not is_figure(text) and key_of(text) not in {"", *others}), None)
    if name is None or at.is_heading or at.is_alone or _is_told(name, sheet):
        return None
    has_figures, has_a_code = any(map(is_figure, row)), any(map(tariff_in, row))
    if has_figures and has_a_code and not is_given_twice:
        return None
    aside = choices.set_aside([name], NO_SUPPLY_PRICE)
    meanings = [choices.read_as({name: {"is": role}}) for role in ("offer", "surcharge") if has_figures]
    offered = [*meanings[:1], aside, *meanings[1:]] if has_a_code else [aside, *meanings]
    return Question(say("What is the row {name}?", name=quoted(name)), tuple(map(choices.about_one, offered)))


def _about_a_statement(at: Surroundings, message: str) -> Question | None:
    """Words that conflict with the list may be about something else. A title is only renamed, and keeps its table."""
    sentences = sentences_of(at.cell.text)
    text = next((each for each in sentences if each[:40] in message), None) or next(
        (each for each in sentences if days_named_in(each) or topic_of(each) == "network"), at.cell.text
    )
    if not at.is_alone or not key_of(text):
        return None
    has_amounts = any(number.kind == "money" for number in numbers_in(plain_text(text)))
    if has_amounts or len(sentences) > 1:
        answer = choices.set_aside([text], _ABOUT_ANOTHER_THING)
    else:
        answer = choices.read_as({text: {"is": "name"}})._replace(label=f"{quoted(text)}: {say(_ABOUT_ANOTHER_THING)}")
    return Question(
        say("Is {text} about the prices in this list? If it is, correct the list.", text=quoted(text)), (answer,)
    )
