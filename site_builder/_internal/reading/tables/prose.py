"""A row outside any table: what it states, the prices that it gives in words, and what it warns of."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from site_builder._internal.reading.document import Document
from site_builder._internal.reading.formats.grid import Cell, Row, distinct_cells
from site_builder._internal.reading.tables import notes
from site_builder._internal.reading.tables.codes import Coded, tariff_in
from site_builder._internal.reading.tables.facts import labelled_statements, labelled_values
from site_builder._internal.reading.tables.headings import facets_of
from site_builder._internal.reading.tables.priced_text import Priced, holds_price, prices_in, told_apart
from site_builder._internal.reading.tables.statements import (
    Statement,
    is_title,
    plain_text,
    scope_in,
    sentence_statements,
    sentences_of,
    title_statements,
)
from site_builder._internal.reading.tables.topics import topic_of
from site_builder._internal.reading.vocabulary import VALUES, VARIANTS, fold, pattern_of

_SAYS_THE_UNIT = re.compile(r"^\W*(?:\w+ ){0,2}(?:cen[ay]|sadzby|hodnoty|prices)\b[^,;0-9]{0,60}\b(?:v|in) (?:€|eur)")
_NO_FEE = re.compile(r"(?:mesacn|stal|fixn)\w+ (?:poplatok|platbu|sadzbu) neuctujeme|bez (?:mesacn|stal)\w+ \w+")
_GROUPS = " | ".join([*VALUES["customers"].values(), *VARIANTS["aid"].values()])


class WordedPrices(NamedTuple):
    """As "DD1 až DD8 pre domácnosti: 59,90 €/MWh". With no tariff, they are those of the title above."""

    cell: Cell
    tariff: Cell | None
    prices: list[Priced]
    scope: tuple[Statement, ...] = ()
    # The cells or the sentence that they were read from.
    texts: tuple[str, ...] = ()


@dataclass(slots=True)
class Prose:
    """`document` holds its findings. A title or a labelled row opens what follows; a sentence closes."""

    document: Document
    title: Cell | None = None
    is_labelled: bool = False
    statements: list[Statement] = field(default_factory=list)
    prices: list[WordedPrices] = field(default_factory=list)


def labelled_prose(row: Row, path: str, *, is_text: bool) -> Prose | None:
    """In running text "Odberateľ: fyzická osoba, ktorá…" defines a word, and states nothing."""
    cells = distinct_cells(row)
    pieces = [cell._replace(text=piece) for cell in cells for piece in re.split(r" ?[;|·•] ", cell.text) if piece]
    pairs = labelled_values(dict(enumerate(pieces)))
    if pairs is None or (is_text and not pairs):
        return None
    prose = Prose(Document(path), is_labelled=True)
    for label, cell in pairs:
        statements = labelled_statements(label, cell, prose.document)
        if is_text and _is_a_definition(label, cell, statements):
            return None
        prose.statements += statements
    values = tuple(cell.text for _, cell in pairs if len(cell.text) < 30)
    _add_other_pieces(prose, [piece for piece in pieces if not piece.text.endswith(values)], path)
    return prose


def _is_a_definition(label: str, cell: Cell, statements: list[Statement]) -> bool:
    is_unread = [each.values for each in statements] == [(cell.text,)] and label not in ("supplier_name", "area")
    return is_unread and not re.fullmatch(r"[0-9./ -]+\w?", cell.text) and cell.text not in VALUES.get(label, ())


def _add_other_pieces(prose: Prose, pieces: list[Cell], path: str) -> None:
    """What a label has stated, they do not state again."""
    stated = {statement.key for statement in prose.statements}
    for piece in pieces:
        more = read_prose([piece], path)
        prose.statements += [statement for statement in more.statements if statement.key not in stated]
        prose.prices += more.prices
        prose.document.findings += more.document.findings


def read_prose(cells: list[Cell], path: str, *, names_sheet: bool = False) -> Prose:
    prose = Prose(Document(path))
    whole = cells[0]._replace(text=" ".join(cell.text for cell in cells))
    sentences = [whole._replace(text=sentence) for sentence in sentences_of(whole.text)]
    for sentence in sentences:
        if worded := _worded_prices(sentence, cells if len(sentences) == 1 else [sentence]):
            prose.prices.append(worded)
            continue
        if names_sheet or (sentence is sentences[0] and is_title(sentence.text)):
            prose.title = sentence
            prose.statements += title_statements(sentence, names_sheet=names_sheet)
        else:
            prose.statements += sentence_statements(sentence.text, sentence)
        notes.report_other_measures(sentence._replace(place=cells[-1].place), prose.document)
        prose.statements += _measures(sentence)
    for cell in cells:
        if cell.aside:
            notes.report_other_measures(cell._replace(text=cell.aside), prose.document)
    if any(cell.problem for cell in cells):
        # What is struck out may no longer hold, so it can stop a list but not supply its facts.
        prose.statements = [
            statement._replace(cell=next(c for c in cells if c.problem)) for statement in prose.statements
        ]
    return prose


def _measures(sentence: Cell) -> list[Statement]:
    units = tuple(dict.fromkeys(notes.units_named(sentence.text)))
    is_plain = _SAYS_THE_UNIT.search(plain_text(sentence.text))
    found = [Statement("unit", units, sentence, is_hint=not is_plain)] if units else []
    if _NO_FEE.fullmatch(fold(sentence.text[:80])):
        found.append(Statement("fee", ("0",), sentence._replace(text="0")))
    if notes.says_prices_are_gross(sentence.text):
        found.append(Statement("vat", ("gross",), sentence, is_hint=True))
    elif "bez dph" in fold(sentence.text) and not topic_of(sentence.text.partition("DPH")[0]):
        found.append(Statement("vat", ("net",), sentence, is_hint=True))
    return found


def _without_tariff_and_group(text: str, coded: Coded | None, sentence: Cell) -> tuple[str, tuple[Statement, ...]]:
    """The words that are left for the prices, and the customers that the others named."""
    text = coded.rest if coded else text
    if coded and coded.label.name and not facets_of(coded.label.name):
        text = text.replace(coded.label.name, " ")
    found, _ = scope_in(text)
    scope = tuple(Statement(key, found[key], sentence) for key in ("customers", "aid") if key in found)
    if scope:
        text = pattern_of(_GROUPS).sub(" ", plain_text(text))
    return text.strip(" -–:•."), scope


def _worded_prices(sentence: Cell, cells: list[Cell]) -> WordedPrices | None:
    text = " ; ".join(cell.text for cell in cells) if len(cells) > 1 else sentence.text
    if not re.search("[0-9]", text) or len(text) > 300:
        return None
    coded = tariff_in(text)
    text, scope = _without_tariff_and_group(text, coded, sentence)
    is_priced = holds_price(text) or (len(cells) > 1 and holds_price(cells[-1].text))
    prices = told_apart(prices_in(text), ()) if is_priced else None
    if not prices or not all(price.facets.is_fee or price.facets.is_price for price in prices):
        return None
    holder = next((cell for cell in cells if holds_price(cell.text) or cell.problem), sentence)
    tariff = sentence._replace(text=", ".join(coded.label.codes)) if coded else None
    return WordedPrices(holder, tariff, prices, scope, tuple(cell.text for cell in cells))
