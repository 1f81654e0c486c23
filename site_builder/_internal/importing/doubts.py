"""What the importer says of a document as a whole."""

from typing import Self

from site_builder._internal.base.findings import Place, UnreadableError


class Remark(str):
    """A doubt that is about no single value. `place` and `is_minor` are as in `Found`."""

    place: Place | None
    is_minor: bool

    def __new__(cls, doubt: str, place: Place | None = None, *, minor: bool = False) -> Self:
        remark = super().__new__(cls, doubt)
        remark.place, remark.is_minor = place, minor
        return remark


class OtherMatterError(UnreadableError):
    """A document that was read, but sets no maximum for ordinary supply. `number` is empty if it has none."""

    number = ""
