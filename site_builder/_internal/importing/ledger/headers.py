"""A table's headings: which rows they are, and what each column holds."""

import re
from collections.abc import Sequence, Set
from enum import Enum, auto
from functools import cached_property, reduce
from itertools import pairwise

from site_builder._internal.importing.ledger.codes import bare_code, mentions_in
from site_builder._internal.importing.ledger.entries import numbers_in
from site_builder._internal.importing.ledger.grids import TableCell, TableRow, cells_of
from site_builder._internal.importing.ledger.labels import CURRENCY, FEE, Labels, labels_in
from site_builder._internal.importing.ledger.plain_words import unknown_words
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
        (?<! \sa\sjej\s ) (?<! (?:sadzba|tarifa)\sa\s )      # "Sadzba a jej určenie" heads the tariffs
        \b (?: p?opis | charakter | poznam | pozn\b | urcen | pouzit | vyuzit | vhodn | podmien
             | doba | trvanie | dlzka | pocet | hod(?!not) | (?:typ|druh|ucel) \s odberu )
    """,
    Role.CONSUMPTION: r"\b(?:odberu?|odber\w+ pasm\w+|spotreb[ay]|mnozstv\w+|hranica)\b|^\W*(?:od|do|nad)\b(?! [0-9])",
    Role.NETWORK_TARIFF: r"\bdistribucn\w+ (?:sadzb|tarif)|\bsadzba distribucie",
    Role.ITEM: r"\b(?:polozk|zlozk|zlozen|sklada|jednotk|mj\b|(?:druh|typ) (?:ceny|platby))|\bpasmo\b|\bvt ?/ ?nt",
    Role.NAME: r"\bnazov|\bprodukt",
    Role.TARIFF: r"\b(?:tarif|sadzb|kod|oznacenie|skupina\W*\Z)",
}
_LONGEST_PERCENTAGE, _LONGEST_HEADING = 12, 120
_BLANK = r"[\W_x]*|n/a|neuplatnuje sa"


def is_blank(words: Span) -> bool:
    return words.is_all(_BLANK) is not None


def role_of(headings: Sequence[Span]) -> Role:
    """From a column's headings, the lowest first."""
    if any(words.find(f"(?x){CURRENCY}|%") for words in headings):
        is_of_items = len(headings) == 1 and headings[0].opens_with(_ROLES[Role.ITEM]) and not headings[0].find("/")
        return Role.ITEM if is_of_items else Role.PRICE
    return next(filter(None, map(_role_in, headings)), Role.OTHER)


def _role_in(words: Span) -> Role | None:
    """Of one heading that names no money."""
    if words.is_all(r"\w+(?:pasmove|tarifne) (?:sadzby|tarify)"):
        return Role.TARIFF
    labels = labels_in(words)
    role = next((role for role, pattern in _ROLES.items() if words.find(pattern)), None)
    is_price = labels.kind or labels.vat or labels.charge or words.find(r"\bcen[ay]\b(?<!zlozka ceny)(?<!druh ceny)")
    if role is Role.CONSUMPTION and not words.find(r"\b(?:cen[ay]|platb|poplat|sadzba za)"):
        return role
    if role not in (Role.DESCRIPTION, Role.NETWORK_TARIFF) and (is_price or labels.band):
        return Role.PRICE
    return None if role is Role.TARIFF and next(mentions_in(words), None) else role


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
        headed = [column for column in columns if any(column in row for row in self.rows)]
        in_rows = [{row.get(column) for column in headed} for row in reversed(self.rows)]
        shared = [cell for cells in in_rows if len(cells) == 1 for cell in cells if cell]
        if not shared and len(headed) > 1:
            # A price that is merged over the columns of VT and NT is for all hours.
            bands = {self.labels_of(self.over([column])).band for column in headed}
            return (
                self.over([next(each for each in headed if self.labels_of(self.over([each])).band == "VT")])
                if bands == {"VT", "NT"}
                else []
            )
        return list(dict.fromkeys(shared))

    def headings_of(self, row: TableRow, cell: TableCell) -> list[Span]:
        return [each.words for each in self.over([column for column in row if row[column] == cell])]

    def numbers_in(self, row: TableRow, cell: TableCell) -> list[re.Match[str]]:
        column = next(column for column in row if row[column] == cell)
        role = self.role(column)
        if role is Role.CONSUMPTION or role_of([cells_of(row)[0].words]) is Role.CONSUMPTION:
            return [match for match in numbers_in(cell.words) if match["currency"]]
        is_of_prices = role is Role.PRICE or bool(
            self.has_tariffs_as_columns and self.labels_of(self.over([column])).codes
        )
        numbers = list(numbers_in(cell.words, under_a_price_heading=is_of_prices))
        # A description may give a share of the load.
        return [match for match in numbers if not match["percent"] or len(cell.words.text) < _LONGEST_PERCENTAGE]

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
    def fee_columns(self) -> set[int]:
        priced = (column for column in self.columns if self.role(column) is Role.PRICE)
        return {column for column in priced if self.labels_of(self.over([column])).kind == FEE}

    @property
    def names_prices(self) -> bool:
        return self.has_tariffs_as_columns or any(self.role(column) is Role.PRICE for column in self.columns)

    @cached_property
    def has_tariffs_as_columns(self) -> bool:
        return any(
            _heads_tariffs(row) or sum(bool(self._labels_in(c).codes) for c in cells_of(row)) > 1 for row in self.rows
        )

    def other_headings(self, priced: Set[int]) -> list[Span]:
        """Those of the columns that hold no amounts, and are not known to describe the tariffs."""
        columns = [each for each in self.columns if each not in priced and self.role(each) in (Role.OTHER, Role.PRICE)]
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
            if mention is None and (_heads_tariffs(row) or sum(bool(bare_code(c.words)) for c in cells_of(row)) > 1):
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
            is_of_a_set = column - 1 in below and column - 1 in row and column not in row
            if is_of_a_set and _may_head(row[column - 1].words, below[column].words):
                row[column] = row[column - 1]
    return spread


def _may_head(upper: Span, lower: Span) -> bool:
    return role_of([upper]) is not Role.TARIFF and not (labels_in(upper).kind and labels_in(lower).kind)


def is_heading_row(row: TableRow, header: Header, *, follows_headings: bool) -> bool:
    """Whether a row starts or continues the headings, rather than the table's body."""
    first, *rest = cells_of(row)
    if _holds_amounts(row, header if follows_headings else Header()) or _describes_tariffs(row, header):
        return False
    if _heads_tariffs(row) or _are_codes(rest):
        return True
    # A cell that is merged down from the headings starts no row of the body.
    starts_a_row = min(row) <= min(header.columns or row) and first not in header.over([min(row)])
    of_prices = [
        cell for cell in rest if role_of([cell.words]) is Role.PRICE and len(cell.words.text) < _LONGEST_HEADING
    ]
    if starts_a_row and header.has_tariffs_as_columns:
        return follows_headings and of_prices == rest and _are_plain(rest)
    if starts_a_row and _is_coded(first):
        return of_prices == rest != [] and not follows_headings
    return follows_headings or not header.rows or len(of_prices) > len(rest) / 2


def _holds_amounts(row: TableRow, header: Header) -> bool:
    """Under a heading of prices, a whole number is one too, unless it counts the columns."""
    cells = cells_of(row)
    if any(not match["percent"] for cell in cells for match in numbers_in(cell.words)):
        return True
    return bool(header.rows) and any(header.numbers_in(row, cell) for cell in cells) and not _are_codes(cells[1:])


def _describes_tariffs(row: TableRow, header: Header) -> bool:
    """A row of bands or of a network's tariffs, in a form for one tariff or under a column for each."""
    first, *rest = cells_of(row)
    is_of_figures = all(cell.words.find("[0-9]") and not cell.words.find(f"(?x){CURRENCY}") for cell in rest)
    is_in_place = header.has_tariffs_as_columns or (len(rest) == 1 and not header.rows)
    return is_in_place and is_of_figures and role_of([first.words]) in (Role.CONSUMPTION, Role.NETWORK_TARIFF)


def _are_plain(cells: Sequence[TableCell]) -> bool:
    return not any(unknown_words(cell.words) for cell in cells)


def _is_coded(cell: TableCell) -> bool:
    return bool(next(mentions_in(cell.words), None) or bare_code(cell.words))


def _heads_tariffs(row: TableRow) -> bool:
    """As "Sadzba | DD1", which may start a form for one tariff."""
    first, *rest = cells_of(row)
    return bool(rest) and all(map(_is_coded, rest)) and role_of([first.words]) is Role.TARIFF and not _is_coded(first)


def _are_codes(cells: Sequence[TableCell]) -> bool:
    """As the headings of a table with a column for each tariff."""
    numbers = [int(cell.words.text) for cell in cells if cell.words.is_all("[0-9]{1,2}")]
    counts_up = len(numbers) == len(cells) and all(second == first + 1 for first, second in pairwise(numbers))
    return len(cells) > 1 and (counts_up or all(any(mentions_in(cell.words)) for cell in cells))
