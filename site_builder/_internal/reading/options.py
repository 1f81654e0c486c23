"""Facts about a list that command-line options can supply."""

from collections.abc import Mapping
from datetime import date

from site_builder._internal.model.period import OPEN
from site_builder._internal.reading.scalars import read_choice, read_date, read_decision_number, read_ico

# The list's keys with their values as text.
Options = Mapping[str, str]


def option_name(key: str) -> str:
    return "--" + key.replace("_", "-")


def read_last_day(text: str) -> date | str:
    return OPEN if text.strip().lower() == OPEN else read_date(text)


def read_fact(key: str, text: str) -> str:
    """The one spelling of a fact, so that two statements of it can be compared."""
    if key == "supplier":
        return read_ico(text)
    if key == "valid_from":
        return read_date(text).isoformat()
    if key == "valid_through":
        return str(read_last_day(text))
    if key in ("commodity", "customers", "covers", "unit"):
        return read_choice(text, key)
    return read_decision_number(text) if key == "decision" else text
