"""What the words of a table's rows say: whose each row is, and which of a tariff's prices it holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import pairwise, product

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.clauses import name_after
from site_builder._internal.importing.ledger.codes import Mention, bare_code, mentions_in
from site_builder._internal.importing.ledger.grids import TableCell, TableRow
from site_builder._internal.importing.ledger.headers import Header, Role, is_blank
from site_builder._internal.importing.ledger.labels import FEE, Labels, labels_in
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.reading.tables.codes import family_of


@dataclass(slots=True)
class RowWords:
    """What the cells with no amounts say. `items` name the price, as "Mesačná platba" or "NT" does."""

    mention: Mention | None = None
    name: Found | None = None
    items: list[Span] = field(default_factory=list)
    descriptions: list[Span] = field(default_factory=list)

    @property
    def labels(self) -> Labels:
        return reduce(Labels.over, map(labels_in, reversed(self.items)), Labels())


def share_codes(rows: Sequence[TableRow], header: Header, all_words: Sequence[RowWords]) -> None:
    """A code that is merged over its rows may stand in any of them."""
    blocks = _blocks_of_prices(all_words)
    coded = [{each.mention: each for each in block if each.mention} for block in blocks]
    # The first block may have left its code on the page before.
    if blocks and len(coded[0]) <= 1 and all(len(each) == 1 for each in coded[1:]):
        for block, codes in zip(blocks, coded, strict=True):
            for words, named in product(block, codes.values()):
                words.mention, words.name = named.mention, named.name
        return
    for row, (above, words) in zip(rows[1:], pairwise(all_words), strict=True):
        if words.mention is None and _continues(row, header):
            words.mention, words.name = above.mention, above.name


def _blocks_of_prices(all_words: Sequence[RowWords]) -> list[list[RowWords]]:
    """Where the rows name their prices, a tariff starts wherever those start anew."""
    first = all_words[0].labels if all_words else Labels()
    blocks: list[list[RowWords]] = []
    for words in all_words if first.kind or first.band else ():
        labels = words.labels
        starts_anew = labels.kind == FEE if first.kind == FEE else labels.kind != FEE and labels.band != "NT"
        if starts_anew or not blocks:
            blocks.append([])
        blocks[-1].append(words)
    return blocks


def owners_of(all_words: Sequence[RowWords]) -> Iterator[Labels]:
    """Customers that are merged over their rows may stand in any of them. Where the codes start anew, a group does."""
    blocks: list[list[Labels]] = []
    for words in all_words:
        owner = Labels(words.mention.codes if words.mention else words.labels.codes, words.labels.customers)
        if not blocks or _starts_anew(owner, blocks[-1]):
            blocks.append([])
        blocks[-1].append(owner)
    customers = None
    for block in blocks:
        named = {each.customers.value: each.customers for each in block if each.customers}
        customers = next(iter(named.values())) if len(named) == 1 and len(blocks) > 1 else customers
        for owner in block:
            customers = owner.customers or customers
            yield owner._replace(customers=customers)


def _starts_anew(owner: Labels, block: Sequence[Labels]) -> bool:
    families = [{family_of(code) for code in each.tariffs} for each in (owner, block[-1])]
    is_again = owner.tariffs != block[-1].tariffs and any(each.tariffs & owner.tariffs for each in block)
    return is_again or (all(families) and families[0] != families[1])


def _continues(row: TableRow, header: Header) -> bool:
    """Whether the row's cell in the column of tariffs is empty, or goes on describing the tariff above it."""
    own = [column for column in header.columns if header.role(column) is Role.TARIFF] or header.columns[:1]
    return all(row[column].words.text[:1].islower() for column in own if column in row)


def words_of(row: TableRow, header: Header, cells: Sequence[TableCell]) -> RowWords:
    words = RowWords()
    roles = {cell: header.role(next(column for column in row if row[column] == cell)) for cell in cells}
    words.mention, coded = _code_of(roles)
    for cell, role in roles.items():
        rest = cell.words
        if cell == coded and words.mention:
            words.name = words.name or name_after(words.mention, cell.words)
            rest = cell.words.after(words.mention.words.end)
        if role is Role.NAME and cell != coded:
            words.name = next((cell.words.found(cell.words.text, each) for each in cell.words.find_all(".+")), None)
        if is_blank(rest):
            continue
        (words.items if _names_a_price(rest, role, is_coded=cell == coded) else words.descriptions).append(rest)
    return words


def _names_a_price(words: Span, role: Role, *, is_coded: bool) -> bool:
    if role in (Role.PRICE, Role.ITEM) and not is_coded:
        return True
    labels = labels_in(words)
    if role in (Role.DESCRIPTION, Role.CONSUMPTION, Role.NAME, Role.ORDER, Role.NETWORK_TARIFF):
        return role is Role.DESCRIPTION and bool(labels.kind) and not unknown_words(words)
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
