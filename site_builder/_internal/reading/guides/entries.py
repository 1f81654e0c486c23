"""A guide's entries, held to what its schema cannot say: each makes sense, and no two disagree."""

import re
from collections.abc import Iterator
from typing import Any

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.guides.guide import GuideEntry, Meaning, key_of

# The keys of `as`, in the order of Meaning's fields.
_MEANING_KEYS = ("is", "energy", "tariff", "unit", "vat")


def entries_in(document: Document) -> list[GuideEntry]:
    """Entries for the same words become one, at the first one's place. Faults are reported to the document."""
    by_key: dict[tuple[bool, str], GuideEntry] = {}
    for entry in sorted(_each_entry(document), key=lambda each: each.place[:2]):
        key = (entry.is_picture, entry.text if entry.is_picture else key_of(entry.text))
        earlier = by_key.setdefault(key, entry)
        if earlier is entry:
            continue
        if both := _combined(earlier, entry):
            by_key[key] = both
        else:
            message = say(
                "{text} disagrees with the entry for the same words at {place}; keep one of them",
                text=quoted(entry.text),
                place=earlier.place,
            )
            document.report_at(Rule.CONFLICT, entry.place, message)
    return list(by_key.values())


def as_written(entry: GuideEntry) -> dict[str, Any]:
    """The entry with the keys that it has in a guide, in their shortest form."""
    if entry.meaning is None:
        return {"picture" if entry.is_picture else "text": entry.text, "why": entry.why}
    stated = {key: value for key, value in zip(_MEANING_KEYS, entry.meaning, strict=True) if value}
    if "energy" in stated:
        stated.pop("is", None)
    return {"text": entry.text, "as": stated["is"] if stated.keys() == {"is"} else stated}


def _each_entry(document: Document) -> Iterator[GuideEntry]:
    for section, read in (("read_as", _read_as), ("set_aside", _set_aside)):
        for index, data in enumerate(document.data.get(section) or ()):
            # A value that is None has been reported.
            if not data or None in data.values():
                continue
            where = (section, index)
            if "text" in data and not key_of(data["text"]):
                message = say("{text} has no letter or digit to be known by", text=quoted(data["text"]))
                document.report(Rule.BAD_VALUE, (*where, "text"), message)
            elif entry := read(data, where, document):
                yield entry


def _read_as(data: dict[str, Any], where: Where, document: Document) -> GuideEntry | None:
    stated = data["as"] if isinstance(data["as"], dict) else {"is": data["as"]}
    meaning = Meaning(*map(stated.get, _MEANING_KEYS))
    if meaning.band and not meaning.role:
        meaning = meaning._replace(role="energy")
    if contradiction := _contradiction_in(meaning):
        document.report(Rule.CONFLICT, (*where, "as"), contradiction)
        return None
    return GuideEntry(data["text"], meaning, place=document.place_of(where))


def _set_aside(data: dict[str, Any], where: Where, document: Document) -> GuideEntry | None:
    place = document.place_of(where)
    if ("text" in data) == ("picture" in data):
        rule = Rule.CONFLICT if "text" in data else Rule.MISSING_KEY
        document.report(rule, where, say("an entry of set_aside has either text or picture"))
        return None
    if "text" in data:
        return GuideEntry(data["text"], why=data["why"], place=place)
    if not re.fullmatch("[0-9a-f]{8,64}", digest := data["picture"].lower()):
        message = say("{text} is not a picture's hash; copy the one that its question gives", text=quoted(digest))
        document.report(Rule.BAD_VALUE, (*where, "picture"), message)
        return None
    return GuideEntry(digest, why=data["why"], is_picture=True, place=place)


def _contradiction_in(meaning: Meaning) -> str | None:
    if meaning.band and meaning.role != "energy":
        return say("only a price of energy has a time band, and this is {key}", key=meaning.role)
    if meaning.unit and meaning.role == ("monthly_fee" if meaning.unit.endswith("Wh") else "energy"):
        return say("{key} cannot be in {text}", key=meaning.role, text=meaning.unit)
    return None


def _combined(one: GuideEntry, other: GuideEntry) -> GuideEntry | None:
    """Two reasons to set the same words aside agree on what to do, so both are kept."""
    if one.why and other.why:
        return one if other.why in one.why else one._replace(why=f"{one.why}; {other.why}")
    if one.meaning is None or other.meaning is None:
        return None
    pairs = list(zip(one.meaning, other.meaning, strict=True))
    if any(first and second and first != second for first, second in pairs):
        return None
    meaning = Meaning(*(first or second for first, second in pairs))
    return None if _contradiction_in(meaning) else one._replace(meaning=meaning)
