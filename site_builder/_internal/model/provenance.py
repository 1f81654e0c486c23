"""What has been done to a file's figures since they were entered."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from site_builder._internal.model.terms import Text


class Check(NamedTuple):
    """A person compared the file with the original."""

    on: date
    by: str

    def __str__(self) -> str:
        return f"on {self.on} by {self.by}"


class Correction(NamedTuple):
    """A published figure was changed."""

    on: date
    note: Text

    def __str__(self) -> str:
        return f"on {self.on} ({self.note.en})"


def is_checked(check: Check | None, corrections: Sequence[Correction]) -> bool:
    """A check says nothing of a figure that was changed after it."""
    return check is not None and all(correction.on <= check.on for correction in corrections)
