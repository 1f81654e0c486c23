"""A table's headings: which rows they are, and what each column holds."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property, reduce
from itertools import pairwise

from site_builder._internal.importing.ledger.codes import bare_code, mentions_in
from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.ledger.grids import TableCell, TableRow, cells_of
from site_builder._internal.importing.ledger.labels import CURRENCY, Labels, labels_in
from site_builder._internal.importing.text.source_text import Span


class Role(Enum):
    PRICE = auto()
    TARIFF = auto()
    # The network's tariff that goes with the supplier's, or the only one in a network's own table.
    NETWORK_TARIFF = auto()
    # Says which of a tariff's prices the row holds.
    ITEM = auto()
    CONSUMPTION = auto()
    NAME = auto()
    DESCRIPTION = auto()
    ORDER = auto()
    OTHER = auto()


# Tried in this order on a heading that names no money.
_ROLES = {
    Role.ORDER: r"\b(?:p\. ?c|por\.|poradov)",
    Role.DESCRIPTION: r"""(?x)
        \b (?: p?opis | charakter | poznam | pozn\b | urcen | pouzit | vyuzit | vhodn | podmien
             | doba | trvanie | dlzka | pocet | hod(?!not) | (?:typ|druh|ucel) \s odberu )
    """,
    Role.CONSUMPTION: r"\b(?:odberu?|spotreb[ay]|mnozstv\w+|hranica)\b|^\W*(?:od|do|nad)\b(?! [0-9])",
    Role.NETWORK_TARIFF: r"\bdistribucn\w+ (?:sadzb|tarif)|\bsadzba distribucie",
    Role.ITEM: r"\b(?:polozk|zlozk|zlozen|sklada|jednotk|mj\b|(?:druh|typ) (?:ceny|platby))|\bpasmo\b|\bvt ?/ ?nt",
    Role.NAME: r"\bnazov|\bprodukt",
    Role.TARIFF: r"\b(?:tarif|sadzb|kod|oznacenie|skupina\W*\Z)",
}
_BLANK = r"[\W_x]*|n/a|neuplatnuje sa"


def is_blank(words: Span) -> bool:
    return words.is_all(_BLANK) is not None


def role_of(headings: Sequence[Span]) -> Role:
    """From a column's headings, the lowest first."""
    if any(words.find(f"(?x){CURRENCY}|%") for words in headings):
        is_of_items = len(headings) == 1 and headings[0].opens_with(_ROLES[Role.ITEM]) and not headings[0].find("/")
        return Role.ITEM if is_of_items else Role.PRICE
    for words in headings:
        labels = labels_in(words)
        role = next((role for role, pattern in _ROLES.items() if words.find(pattern)), None)
        is_price = (
            labels.kind or labels.vat or labels.charge or words.find(r"\bcen[ay]\b(?<!zlozka ceny)(?<!druh ceny)")
        )
        if role not in (Role.DESCRIPTION, Role.NETWORK_TARIFF) and (is_price or labels.band):
            return Role.PRICE
        if role and not (role is Role.TARIFF and next(mentions_in(words), None)):
            return role
    return Role.OTHER


class Header:
    """A table with no headings has an empty one."""

    def __init__(self, rows: Sequence[TableRow] = ()) -> None:
        self.rows = _spread(rows)
        self.columns = sorted({column for row in self.rows for column in row})
        self._roles = {column: role_of([cell.words for cell in self.over([column])]) for column in self.columns}
        self._labels: dict[TableCell, Labels] = {}

    def role(self, column: int) -> Role:
        is_corner = self.has_tariffs_as_columns and column == self.columns[0] and self._roles[column] is Role.TARIFF
        return Role.ITEM if is_corner else self._roles.get(column, Role.OTHER)

    def over(self, columns: Sequence[int]) -> list[TableCell]:
        """The headings that all these columns share, the lowest first."""
        shared = (
            row[columns[0]]
            for row in reversed(self.rows)
            if len({row.get(each) for each in columns}) == 1 and columns[0] in row
        )
        return list(dict.fromkeys(shared)) or (self.over(columns[:1]) if columns[1:] else [])

    def numbers_in(self, row: TableRow, cell: TableCell) -> list[re.Match[str]]:
        column = next(column for column in row if row[column] == cell)
        role = self.role(column)
        if role is Role.CONSUMPTION or role_of([cells_of(row)[0].words]) is Role.CONSUMPTION:
            return [match for match in numbers_in(cell.words) if match["currency"]]
        is_of_prices = role is Role.PRICE or bool(
            self.has_tariffs_as_columns and self.labels_of(self.over([column])).codes
        )
        return list(numbers_in(cell.words, under_a_price_heading=is_of_prices))

    def labels_of(self, headings: Sequence[TableCell]) -> Labels:
        return reduce(Labels.over, map(self._labels_in, headings), Labels())

    def words_of(self, headings: Sequence[TableCell]) -> list[Span]:
        """Of a tariff's heading, only what leads up to its code: the rest describes it."""
        return [cell.words.before(self._end_of_naming(cell)) for cell in headings]

    def descriptions_over(self, headings: Sequence[TableCell]) -> list[Span]:
        return [cell.words.after(self._end_of_naming(cell)) for cell in headings]

    @cached_property
    def corner(self) -> Labels:
        """What the heading of the first column says of the whole table, as "Sadzba DD1" or "Domácnosti" does."""
        return self.labels_of(self.over(self.columns[:1])).owner if self.columns else Labels()

    @cached_property
    def has_tariffs_as_columns(self) -> bool:
        return any(sum(bool(self._labels_in(cell).codes) for cell in cells_of(row)) > 1 for row in self.rows)

    @property
    def other_headings(self) -> list[Span]:
        """Those of the columns that hold no prices."""
        columns = [column for column in self.columns if self.role(column) is not Role.PRICE]
        return [words for column in columns for words in self.words_of(self.over([column]))]

    def _end_of_naming(self, cell: TableCell) -> int:
        codes = self._labels_in(cell).codes
        mention = (next(mentions_in(cell.words), None) or bare_code(cell.words)) if codes else None
        if mention is None or labels_in(cell.words).is_by_unit:
            return cell.words.end
        return mention.words.end if next(mentions_in(cell.words), None) else cell.words.start

    def _labels_in(self, cell: TableCell) -> Labels:
        if cell not in self._labels:
            mention = next(mentions_in(cell.words), None)
            row = next(row for row in self.rows if cell in row.values())
            if mention is None and sum(bool(bare_code(each.words)) for each in cells_of(row)) > 1:
                mention = bare_code(cell.words)
            labels = labels_in(cell.words)
            if mention and not labels.is_by_unit and cell.words.after(mention.words.end).find("[a-z]{4}"):
                labels = labels_in(cell.words.before(mention.words.start))
            self._labels[cell] = labels._replace(codes=mention.codes) if mention else labels
        return self._labels[cell]


def _spread(rows: Sequence[TableRow]) -> list[TableRow]:
    """In text, a heading over several columns stands in the first of them, and the others are empty."""
    spread = [dict(row) for row in rows]
    for row, below in pairwise(spread):
        for column in sorted(below):
            is_of_a_set = column - 1 in below and not labels_in(below[column].words).kind
            if (
                column not in row
                and column - 1 in row
                and is_of_a_set
                and role_of([row[column - 1].words]) is not Role.TARIFF
            ):
                row[column] = row[column - 1]
    return spread


def is_heading_row(row: TableRow, header: Header, *, follows_headings: bool) -> bool:
    """Whether a row starts or continues the headings, rather than the table's body."""
    first, *rest = cells = cells_of(row)
    if any(match for cell in cells for match in numbers_in(cell.words) if not match["percent"]):
        return False
    if follows_headings and any(header.numbers_in(row, cell) for cell in cells) and not _are_codes(rest or cells):
        return False
    is_new_here = all(first not in each.values() for each in header.rows) and min(row) <= min(header.columns, default=0)
    if header.has_tariffs_as_columns and is_new_here and role_of([first.words]) in (Role.CONSUMPTION, Role.DESCRIPTION):
        return False
    names_prices = sum(role_of([cell.words]) is Role.PRICE and len(cell.words.text) < 120 for cell in rest)
    is_coded = next(mentions_in(first.words), None) or bare_code(first.words)
    if is_coded and (is_new_here or not header.rows):
        return _are_codes(rest) or (names_prices == len(rest) > 0 and not follows_headings)
    return follows_headings or not header.rows or names_prices > len(rest) / 2 or _are_codes(rest)


def _are_codes(cells: Sequence[TableCell]) -> bool:
    """As the headings of a table with a column for each tariff."""
    lettered = [next(mentions_in(cell.words), None) for cell in cells]
    numbers = [cell.words.text for cell in cells]
    counts_up = all(text.isdigit() for text in numbers) and [int(each) - int(numbers[0]) for each in numbers] == list(
        range(len(numbers))
    )
    return len(cells) > 1 and (counts_up or all(each and len(each.codes) < 9 for each in lettered))
