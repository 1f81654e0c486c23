"""A guide says what words mean. It is keyed on words alone, so it outlives a moved column and next year's prices."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from site_builder._internal.base.findings import FILE_START, Place
from site_builder._internal.reading.vocabulary import fold, unaccented

_AMOUNTS_AND_YEARS = re.compile(
    r"""
      [0-9]{1,2} \.\ ? (?: [0-9]{1,2}\. | [^\W\d]{3,9} ) \ ? [0-9]{4}            # 1. 7. 2026, 1. júla 2026
    | [0-9]{4} - [0-9]{2} - [0-9]{2}                                            # 2026-07-01
    | (?<![\w.,]) [0-9]{1,3} (?:\ [0-9]{3}){1,4} (?:[.,][0-9]+)? (?=\ ?(?:€|eur))  # 1 200 €
    | (?<![\w.,]) [0-9]+ [.,] [0-9]+                                            # 0,0450
    | (?<![\w.,]) [0-9]+ (?=\ ?(?:€|eur|cent|ct\b|%|,[-–]))                     # 50 €
    | (?:(?<=€)|(?<=€\ )) [0-9]+                                                # € 50
    | (?<![0-9]) (?:19|20) [0-9]{2} (?![0-9])                                   # 2026
    """,
    re.VERBOSE,
)


def key_of(text: str) -> str:
    """What counts in a text. A code's digits do: Z_DOM_02 is not Z_DOM_03."""
    words = fold(_AMOUNTS_AND_YEARS.sub(" ", " ".join(unaccented(text).lower().split())))
    return (words or fold(text)).replace(" ", "")


class Meaning(NamedTuple):
    """An entry's `as`. Whatever is None is left to the file's own words.

    `role` is tariff, name, monthly_fee, energy, surcharge, offer, valid_from or valid_through.
    """

    role: str | None = None
    band: str | None = None
    tariff: str | None = None
    unit: str | None = None
    vat: str | None = None


class GuideEntry(NamedTuple):
    """One line of `read_as`, which has a `meaning`, or of `set_aside`, which has a `why`. `place` is in the guide."""

    text: str
    meaning: Meaning | None = None
    why: str | None = None
    is_picture: bool = False
    place: Place = FILE_START


class Guide:
    def __init__(self, entries: Iterable[GuideEntry] = (), facts: Mapping[str, str] | None = None) -> None:
        self.entries = tuple(entries)
        self.facts = facts or {}
        self._by_key = {key_of(entry.text): entry for entry in self.entries if not entry.is_picture}
        self._by_digest = {entry.text.lower(): entry for entry in self.entries if entry.is_picture}

    def entry_for(self, text: str) -> GuideEntry | None:
        return self._by_key.get(key_of(text)) if self._by_key else None

    def entry_for_picture(self, digest: str) -> GuideEntry | None:
        return self._by_digest.get(digest)


NO_GUIDE = Guide()
