"""Goes through a document's tables and sentences, and gives each amount the labels of the headings over it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.bands import bands_in_sentence
from site_builder._internal.importing.ledger.clauses import amounts_in
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Amount, Band, numbers_in
from site_builder._internal.importing.ledger.labels import ENERGY, FEE, SINGLE, Labels, labels_in
from site_builder._internal.importing.ledger.outline import Outline
from site_builder._internal.importing.ledger.parts import Part, parts_of
from site_builder._internal.importing.ledger.sentences import Sentence
from site_builder._internal.importing.ledger.tables import Table
from site_builder._internal.importing.text.source_text import Span

_FEWEST_MERGED = 3


@dataclass(slots=True)
class Ledger:
    """`titles` are the tariffs that have a title or a row, with prices or not.

    `columns` are the headings of columns with no prices. `statements` are all sentences and all cells that describe a
    tariff, each with whose they are.
    """

    amounts: list[Amount] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)
    titles: list[Found] = field(default_factory=list)
    columns: list[Span] = field(default_factory=list)
    statements: list[tuple[Span, Labels]] = field(default_factory=list)
    sentences: list[Span] = field(default_factory=list)


def ledger_of(span: Span) -> Ledger:
    figures = chain(numbers_in(span), span.find_all(r"[0-9] ?[km]wh"))
    if next(islice(figures, limits.AMOUNTS_IN_A_DOCUMENT, None), None):
        raise LimitError(say("{count} amounts in a document", count=limits.AMOUNTS_IN_A_DOCUMENT))
    ledger, outline = Ledger(), Outline(span)
    parts = parts_of(span)
    for above, part, following in zip([None, *parts], parts, [*parts[1:], None], strict=False):
        if isinstance(part, Table):
            _add_table(ledger, part, outline, above)
        else:
            _add_sentence(ledger, part, outline, is_before_prices=_has_prices(following))
    ledger.amounts += _strays(span, ledger.amounts, [part for part in parts if isinstance(part, Table)])
    ledger.amounts = _with_single_prices(sorted(ledger.amounts, key=lambda amount: amount.digits.start))
    return ledger


def _has_prices(part: Part | None) -> bool:
    if isinstance(part, Sentence):
        mention = next(mentions_in(part.words), None)
        return any(numbers_in(part.words)) or bool(mention and mention.words.start < part.words.start + 10)
    return part is not None and (bool(part.amounts) or not part.rows)


def _add_table(ledger: Ledger, table: Table, outline: Outline, above: Part | None) -> None:
    context = outline.labels
    before = above.amounts if isinstance(above, Table) else []
    own = [_continuing(amount, before, table) for amount in table.amounts]
    amounts = [_under(outline, amount) for amount in (*own, *_merged_fees(table, before))]
    ledger.amounts += amounts
    ledger.bands += [band._replace(labels=band.labels.over(context.owner)) for band in table.bands]
    described = {words: amount.labels.owner for amount in amounts for words in amount.around}
    ledger.statements += [(words, owner) for words, owner in described.items() if not _is_a_title(words, outline)]
    ledger.statements += [(words, owner.over(context.owner)) for words, owner in table.remarks]
    if amounts:
        ledger.columns += table.header.other_headings(table.priced_columns)
        ledger.titles += table.unpriced
    if table.rows:
        outline.settle()


def _continuing(amount: Amount, before: Sequence[Amount], table: Table) -> Amount:
    """The first rows on a page may have left their tariff's code on the page before."""
    is_cut_off = not amount.labels.codes and amount.labels.kind == ENERGY and bool(before)
    if is_cut_off and table.header.names_prices:
        return amount._replace(labels=amount.labels.over(before[-1].labels.owner))
    return amount


def _merged_fees(table: Table, before: Sequence[Amount]) -> list[Amount]:
    """A column with a single fee among empty cells is one merged cell, also over a page break."""
    fees = [amount for amount in table.amounts if amount.labels.kind == FEE]
    fees = fees or [amount for amount in before if amount.labels.kind == FEE]
    priced = {code for amount in fees for code in amount.labels.tariffs}
    others = tuple(code for code in table.without_fee if code.value not in priced)
    if (
        len({amount.digits for amount in fees}) != 1
        or len(priced) + len({code.value for code in others}) < _FEWEST_MERGED
    ):
        return []
    return [fees[0]._replace(labels=fees[0].labels._replace(codes=others), around=(), name=None)] if others else []


def _is_a_title(words: Span, outline: Outline) -> bool:
    return any(words == level.description for level in outline.levels)


def _add_sentence(ledger: Ledger, sentence: Sentence, outline: Outline, *, is_before_prices: bool) -> None:
    numbers = list(numbers_in(sentence.words))
    amounts = list(amounts_in(sentence.words, numbers)) if numbers else []
    owner = None
    if amounts:
        # Only a tariff that leads the sentence holds for the sentences after it.
        lead = sentence.words.before(amounts[0].digits.start)
        leading = next(mentions_in(lead), None)
        owner = Labels(leading.codes if leading else (), labels_in(lead).customers and amounts[0].labels.customers)
    outline.enter(sentence, is_before_prices=is_before_prices, owner=owner)
    ledger.amounts += [_under(outline, amount) for amount in amounts]
    context = outline.labels.owner
    ledger.bands += bands_in_sentence(sentence.words, context, has_prices=bool(amounts))
    ledger.statements.append((sentence.words, context))
    ledger.sentences.append(sentence.text)
    level = outline.levels[-1] if outline.levels else None
    if level and level.is_fresh and level.description and sentence.words.holds(level.description.start - 1):
        ledger.titles += level.labels.codes


def _under(outline: Outline, amount: Amount) -> Amount:
    labels = amount.labels.over(outline.labels)
    if not labels.kind and labels.band:
        labels = labels._replace(kind=ENERGY)
    if labels.kind == FEE:
        labels = labels._replace(band="", unit=None)
    is_titled = labels.codes == outline.labels.codes
    names = [level.name for level in outline.levels if level.name and is_titled]
    return amount._replace(
        labels=labels,
        headings=tuple(level.words for level in outline.levels if level.words and (is_titled or not level.description)),
        around=(*amount.around, *(level.description for level in outline.levels if level.description and is_titled)),
        name=amount.name or next(reversed(names), None),
    )


def _strays(span: Span, amounts: Sequence[Amount], tables: Sequence[Table]) -> Iterator[Amount]:
    """Whatever is on a table's lines and in none of its cells of prices, so that no amount is ever missed."""
    taken = {amount.digits.start for amount in amounts}
    for table in tables:
        lines = (table.text.between(*line.span()) for line in table.text.find_all(r"[^\n]+"))
        for match in (
            match
            for line in lines
            for match in numbers_in(line)
            if not line.after(match.end()).opens_with(" ?[0-9]+,") or "," in match[0]
        ):
            is_consumption = any(band.position <= match.start() for band in table.bands) and not match["currency"]
            if match.start() not in taken and not (is_consumption and _is_in_a_cell(match[0], table)):
                taken.add(match.start())
                (amount,) = amounts_in(span.between(*match.span()), [match])
                yield amount._replace(labels=Labels(kind=amount.labels.kind * bool(match["percent"])))


def _is_in_a_cell(number: str, table: Table) -> bool:
    return any(number in cell.words.text for row in table.rows for cell in row.values())


def _with_single_prices(amounts: list[Amount]) -> list[Amount]:
    """A price in the column of VT, with no NT beside it, is for all hours."""
    banded = {
        (code, *sorted(each.labels.groups))
        for each in amounts
        if each.labels.band == "NT"
        for code in each.labels.tariffs
    }

    def is_single(amount: Amount) -> bool:
        has_low = any((code, *sorted(amount.labels.groups)) in banded for code in amount.labels.tariffs)
        is_in_column = (
            amount.labels.band == "VT" and not labels_in(amount.attached[0]).band and bool(amount.labels.codes)
        )
        return is_in_column and not has_low and not any(words.find("dvoj(?:pasm|tarif)") for words in amount.around)

    return [each._replace(labels=each.labels._replace(band=SINGLE)) if is_single(each) else each for each in amounts]
