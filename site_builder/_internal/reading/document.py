"""A file's values, the place of each, and what has been found wrong with them."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.base.findings import FILE_START, Finding, Place, Question, Rule, has_errors
from site_builder._internal.base.messages import with_workbook_numbers
from site_builder._internal.model.tariff import Part
from site_builder._internal.reading.guides.guide import GuideEntry

# The keys and indexes that lead to a value.
Where = tuple[str | int, ...]


class OtherReading(NamedTuple):
    """An amount in a note, a comment or a hidden cell. With a `part` it may be a price, of `codes` or of any tariff."""

    text: str
    place: Place
    value: Decimal
    unit: str | None
    part: Part | None
    codes: tuple[str, ...] = ()
    is_gross: bool = False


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
    other_readings: list[OtherReading] = field(default_factory=list)
    # Where a file holds several lists: the name of this one. The first names what the file has beside them.
    part: str | None = None
    set_aside: list[SetAside] = field(default_factory=list)
    sheets: tuple[str, ...] = ()
    explained: list[Explained] = field(default_factory=list)
    # The guide's entries that matched something in the file, each with the place of its first match.
    guided: dict[GuideEntry, Place] = field(default_factory=dict)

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
        message = with_workbook_numbers(message) if place.sheet else message
        self.findings.append(Finding(rule, self.path, place, message, details))

    def ask(self, rule: Rule, place: Place, message: str, question: Question, /, **details: str) -> None:
        self.findings.append(Finding(rule, self.path, place, message, details, question))

    def mapping(self, *where: str | int) -> dict[str, Any]:
        """The mapping there, or an empty one if it is missing or broken."""
        value: Any = self.data
        for step in where:
            value = value[int(step)] if isinstance(value, list) else (value or {}).get(step)
        return value if isinstance(value, dict) else {}
