"""The amounts of a table, each with the headings of its column and the words of its row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.bands import edge_in, ranges_in
from site_builder._internal.importing.ledger.clauses import amounts_in, name_after
from site_builder._internal.importing.ledger.codes import Mention, bare_code, mentions_in
from site_builder._internal.importing.ledger.entries import Amount, Band
from site_builder._internal.importing.ledger.grids import TableCell, TableRow, cells_of
from site_builder._internal.importing.ledger.headers import Header, Role, is_blank, role_of
from site_builder._internal.importing.ledger.labels import ENERGY, FEE, Labels, labels_in
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.text.amounts import price_of
from site_builder._internal.importing.text.source_text import Span


@dataclass(slots=True)
class Table:
    """`text` is its lines in the document. `unpriced` are the tariffs of rows that hold no amount."""

    text: Span
    header: Header
    rows: list[TableRow]
    amounts: list[Amount] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)
    unpriced: list[Found] = field(default_factory=list)


@dataclass(slots=True)
class _RowWords:
    """What the cells with no amounts say. `items` name the price, as "Mesačná platba" or "NT" does."""

    mention: Mention | None = None
    name: Found | None = None
    items: list[Span] = field(default_factory=list)
    descriptions: list[Span] = field(default_factory=list)


def read_table(table: Table, taken: set[int]) -> None:
    """`taken` are the positions of the numbers that have been read, and it adds its own."""
    above = _RowWords()
    owner = Labels()
    for row in table.rows:
        numbers = {cell: table.header.numbers_in(row, cell) for cell in cells_of(row)}
        words = _words_of(row, table.header, [cell for cell in numbers if not numbers[cell]])
        if words.mention is None and above.mention and _continues(row, table.header):
            words.mention, words.name = above.mention, above.name
        # A cell that is merged over rows may come as empty cells.
        stated = reduce(Labels.over, map(labels_in, words.items), Labels())
        owner = Labels(words.mention.codes if words.mention else stated.codes, stated.customers or owner.customers)
        table.bands += _bands_of(row, table, owner, [cell for cell in numbers if not numbers[cell]])
        for cell in filter(numbers.__getitem__, numbers):
            for amount in amounts_in(cell.words, numbers[cell]):
                placed = _in_document(amount, cell, taken, table.amounts)
                table.amounts += [_labelled(placed, row, cell, table.header, words, owner)] if placed else []
        if words.mention and not any(numbers.values()):
            table.unpriced += words.mention.codes
        above = words


def _continues(row: TableRow, header: Header) -> bool:
    """Whether the row's cell in the column of tariffs is empty."""
    own = [column for column in header.columns if header.role(column) is Role.TARIFF] or header.columns[:1]
    return not any(column in row for column in own) or not own


def _words_of(row: TableRow, header: Header, cells: Sequence[TableCell]) -> _RowWords:
    words = _RowWords()
    roles = {cell: header.role(next(column for column in row if row[column] == cell)) for cell in cells}
    words.mention, coded = _code_of(roles)
    for cell, role in roles.items():
        rest = cell.words
        if cell == coded and words.mention:
            words.name = words.name or name_after(words.mention, cell.words)
            rest = cell.words.after(words.mention.words.end)
        if role is Role.NAME and cell != coded:
            words.name = cell.words.found(cell.words.text, cell.words.opens_with(".*"))  # type: ignore[arg-type]
        if is_blank(rest):
            continue
        (words.items if _names_a_price(rest, role, is_coded=cell == coded) else words.descriptions).append(rest)
    return words


def _names_a_price(words: Span, role: Role, *, is_coded: bool) -> bool:
    if role in (Role.PRICE, Role.ITEM) and not is_coded:
        return True
    if role in (Role.DESCRIPTION, Role.CONSUMPTION, Role.NAME, Role.ORDER, Role.NETWORK_TARIFF):
        return False
    labels = labels_in(words)
    if is_coded:
        return labels.is_by_unit or (not unknown_words(words) and not words.find("pasmov|tarifn"))
    return bool(labels.kind or labels.charge) or not unknown_words(words)


def _code_of(roles: dict[TableCell, Role]) -> tuple[Mention | None, TableCell | None]:
    """From the column of tariffs, or else from any other but one of descriptions."""
    ranks = [Role.TARIFF, Role.OTHER, Role.NAME, Role.ITEM, Role.CONSUMPTION, Role.ORDER, Role.NETWORK_TARIFF]
    cells = sorted((cell for cell in roles if roles[cell] in ranks), key=lambda cell: ranks.index(roles[cell]))
    for cell in cells:
        is_first = cell == next(iter(roles))
        is_of_tariffs = roles[cell] is Role.TARIFF or (is_first and roles[cell] in (Role.ITEM, Role.CONSUMPTION))
        mention = next(mentions_in(cell.words), None)
        mention = mention or (bare_code(cell.words) if is_of_tariffs and not _is_range(cell.words) else None)
        if mention:
            return mention, cell
    first = next(iter(roles), None)
    mention = bare_code(first.words) if first and roles[first] is Role.OTHER else None
    return mention, first if mention else None


def _is_range(words: Span) -> bool:
    return words.opens_with(r"0\b|[0-9]+ [0-9]{3}") is not None


def _in_document(amount: Amount, cell: TableCell, taken: set[int], read: Sequence[Amount]) -> Amount | None:
    """The same amount at its place in the document's text. A merged cell's is the same in each of its rows."""
    digits = re.escape(amount.digits.source.folded[amount.digits.start : amount.digits.end])
    matches = list(cell.lines.find_all(rf"(?<![0-9a-z])(?<![0-9][,.]){digits}(?![0-9]|[,.][0-9])"))
    earlier = next((each for each in reversed(read) if each.attached[:1] == amount.attached[:1]), None)
    if earlier:
        return amount._replace(price=earlier.price, digits=earlier.digits)
    match = next((each for each in matches if each.start() not in taken), None)
    if match is None:
        return None
    taken.add(match.start())
    price = price_of(cell.lines, match, 0).doubted(cell.doubt)
    price = price._replace(place=cell.place, origin=amount.price.origin) if cell.place.cell else price
    return amount._replace(price=price, digits=cell.lines.between(*match.span()))


def _labelled(
    amount: Amount, row: TableRow, cell: TableCell, header: Header, words: _RowWords, owner: Labels
) -> Amount:
    headings = header.over([column for column in row if row[column] == cell])
    in_column = header.labels_of(headings)
    in_row = reduce(Labels.over, map(labels_in, reversed(words.items)), Labels())
    # "Cena za elektrinu" may head a column whose rows say more exactly what each amount is.
    labels = amount.labels.over(in_row._replace(band=in_column.band or in_row.band)).over(in_column)
    labels = labels._replace(codes=amount.labels.codes or owner.codes or labels.codes).over(owner).over(header.corner)
    if in_column.kind == FEE and in_row.kind != FEE and not (in_row.is_by_unit or amount.labels.is_by_unit):
        labels = labels._replace(kind=FEE)
    if not labels.kind and (labels.band or labels.unit):
        labels = labels._replace(kind=ENERGY)
    descriptions = [*words.descriptions, *header.descriptions_over(headings)]
    return amount._replace(
        labels=labels,
        attached=(*amount.attached, *words.items, *header.words_of(headings)),
        around=(*amount.around, *descriptions),
        name=words.name,
    )


def _bands_of(row: TableRow, table: Table, owner: Labels, cells: Sequence[TableCell]) -> Iterator[Band]:
    header, edges = table.header, {}
    first = cells_of(row)[0].words
    for cell in cells:
        column = next(column for column in row if row[column] == cell)
        headings = header.over([column])
        labels = owner.over(header.labels_of(headings).owner)
        naming = [each.words for each in headings] if header.role(column) is Role.CONSUMPTION else []
        naming += [first] if role_of([first]) is Role.CONSUMPTION else []
        unit = _unit_of(naming)
        if unit and (edge := edge_in(cell.words, unit)) and (end := _end_named(naming)):
            edges[end] = edge
        elif labels.codes:
            yield from ranges_in(cell.words, labels, cell.lines.start, unit)
    if edges and owner.codes:
        above = edges.get("nad") or edges.get("od")
        yield Band(above, edges.get("do"), "od" in edges, owner, cells[0].lines.start)


def _unit_of(headings: Sequence[Span]) -> str:
    for words in headings:
        if unit := words.find(r"([km])wh|\bm ?[3³]"):
            return unit[1] or ""
    return "k" * bool(headings)


def _end_named(headings: Sequence[Span]) -> str:
    ends = (words.find(r"\b(?:(?P<od>od|doln\w+)|(?P<nad>nad)|(?P<do>do|horn\w+|najviac))\b") for words in headings)
    return next((match.lastgroup or "" for match in ends if match), "")
