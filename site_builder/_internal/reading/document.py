"""A file's values, the place of each, and what has been found wrong with them."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from typing import Any, NamedTuple, Protocol

from site_builder._internal.base.findings import FILE_START, Finding, Place, Question, Rule, has_errors
from site_builder._internal.base.messages import later, with_workbook_numbers
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.guides.guide import GuideEntry

# The keys and indexes that lead to a value.
Where = tuple[str | int, ...]


PERCENT = "%"
NETWORK_CHARGE = later("a charge of the network")


class Role(Enum):
    """What an amount's words make of it."""

    PRICE = auto()
    ADDED = auto()
    # A charge of the network, and a price together with such charges.
    NETWORK = auto()
    TOTAL = auto()
    # Plainly another matter.
    ASIDE = auto()
    # A tariff's price in a hidden row, column or sheet.
    HIDDEN = auto()
    UNCLEAR = auto()


class Mention(NamedTuple):
    """An amount that is not one of the prices in a table of tariffs. `text` is its sentence or its cell.

    `value` is per month, kWh or MWh, or in percent, as `unit` says. Either is None where the words do not tell.
    Without a `part` it may bear on any price, and without `codes` on any tariff.
    """

    text: str
    place: Place
    value: Decimal | None
    unit: str | None
    part: Part | None
    codes: tuple[str, ...] = ()
    is_gross: bool | None = None
    role: Role = Role.UNCLEAR
    # The other matter, as a phrase that `later` has marked.
    why: str = ""
    # Whether its words, or the guide's, leave so little doubt that it can make a list over.
    is_sure: bool = False
    is_told: bool = False
    # Whether its words name nothing but a price.
    is_plain: bool = True
    is_exact: bool = True
    # A surcharge with no amount at all.
    is_unnamed: bool = False
    # The tariffs in the title above it.
    likely_codes: tuple[str, ...] = ()
    written: str = ""
    # The words by which a guide names it.
    named_by: str = ""
    row: int = 0
    # For a number in a table: where that starts, and the places of the number's labels, headings and title.
    table: Place | None = None
    around: tuple[Place, ...] = ()


class SetAside(NamedTuple):
    """A sheet, table, column, row or picture that was seen and not checked, or words that an option overruled."""

    kind: str
    name: str
    place: Place


class Explained(NamedTuple):
    """Words with an amount that is no price to check, and the reason, as a phrase in the reader's language."""

    text: str
    place: Place
    why: str


class TableSource(Protocol):
    """The file of a list that was read from tables, for the questions that checking raises about it."""

    def words_at(self, place: Place) -> str | None: ...

    def names(self, name: str) -> bool: ...

    def question_at(self, place: Place) -> Question | None:
        """What the headings of the table there mean, if any is in doubt."""


@dataclass(slots=True)
class Document:
    """A value that could not be read stands in `data` as None, so that rules can check the rest."""

    path: str
    data: dict[str, Any] = field(default_factory=dict)
    places: dict[Where, Place] = field(default_factory=dict)
    key_places: dict[Where, Place] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    is_table: bool = False
    supplier_name: str | None = None
    # What a table's titles and notes say of the list's keys.
    noted: list[tuple[str, object, Place]] = field(default_factory=list)
    other_readings: list[Mention] = field(default_factory=list)
    # Where a file holds several lists: the name of this one. The first names what the file has beside them.
    part: str | None = None
    set_aside: list[SetAside] = field(default_factory=list)
    sheets: tuple[str, ...] = ()
    explained: list[Explained] = field(default_factory=list)
    # The guide's entries that matched something in the file, each with the place of its first match.
    guided: dict[GuideEntry, Place] = field(default_factory=dict)
    # The findings on numbers that fit no table. In a list that is whole without them, they are only further amounts.
    unplaced: list[Finding] = field(default_factory=list)
    # The prices that a note takes over their maximums, each at what it comes to.
    raised: dict[tuple[str, Part], Decimal] = field(default_factory=dict)
    is_gross_only: bool = False
    # Whether "supply" only follows from network charges that stand beside the prices.
    infers_covers: bool = False
    source: TableSource | None = None

    @property
    def is_sound(self) -> bool:
        return not has_errors(self.findings)

    def place_of(self, where: Where, *, key: bool = False) -> Place:
        while where:
            if place := (key and self.key_places.get(where)) or self.places.get(where):
                return place
            where = where[:-1]
        return self.places.get((), FILE_START)

    def report(self, rule: Rule, where: Where, message: str, /, **details: str) -> None:
        self.report_at(rule, self.place_of(where), message, **details)

    def report_key(self, rule: Rule, where: Where, message: str, /, **details: str) -> None:
        self.report_at(rule, self.place_of(where, key=True), message, **details)

    def report_at(self, rule: Rule, place: Place, message: str, /, **details: str) -> None:
        self.ask(rule, place, message, None, **details)

    def report_unplaced(self, place: Place, message: str) -> None:
        self.report_at(Rule.TABLE_LAYOUT, place, message)
        self.unplaced.append(self.findings[-1])

    def ask(self, rule: Rule, place: Place, message: str, question: Question | None, /, **details: str) -> None:
        message = with_workbook_numbers(message) if place.sheet else message
        self.findings.append(Finding(rule, self.path, place, message, details, question))

    def mapping(self, *where: str | int) -> dict[str, Any]:
        """The mapping there, or an empty one if it is missing or broken."""
        value: Any = self.data
        for step in where:
            value = value[int(step)] if isinstance(value, list) else (value or {}).get(step)
        return value if isinstance(value, dict) else {}
