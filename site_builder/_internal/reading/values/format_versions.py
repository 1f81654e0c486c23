"""What each format added. A catalogue that uses any of it must say so, or an older release would misread it."""

from collections.abc import Iterator

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.model.period import OPEN
from site_builder._internal.reading.document import Document, Where

_KEYS_OF_2 = {
    "aid",
    "below_maximum",
    "consumption_limits",
    "doubt",
    "dynamic",
    "fictional",
    "misreadings",
    "national_tariffs",
    "only_with_aid",
    "partial",
    "provenance",
    "recommended",
    "repeals",
    "second_hand",
    "unknown_for",
    "watch",
}
_GROUPS_OF_2 = ("social-services", "apartment-building")
_KEYS_OF_3 = {"ceased", "checked", "corrections", "former_names", "former_slugs", "sha256", "successor"}


def refuse_later_formats(document: Document, kind: str, version: int) -> None:
    """Reports each thing in the file that a catalogue of this version cannot hold."""
    if version < 2:
        _refuse_format_2(document, kind)
    if version < 3:
        for where in document.key_places:
            if where[-1] in _KEYS_OF_3:
                document.report_key(Rule.UNKNOWN_KEY, where, needs_format(3, str(where[-1])))


def needs_format(version: int, addition: str) -> str:
    return say(
        "{addition} belongs to format {version}; say `format: {version}` in catalogue.yaml",
        addition=addition,
        version=version,
    )


def _refuse_format_2(document: Document, kind: str) -> None:
    for where, addition in _additions_of_2(document, kind):
        document.report_key(Rule.UNKNOWN_KEY, where, needs_format(2, addition))
    if kind == "decision" and document.data.get("amends") and not {"schedules", "repeals"} & document.data.keys():
        message = say("the file lacks schedules; if it only extends a decision, say `format: 2` in catalogue.yaml")
        document.report(Rule.MISSING_KEY, (), message)


def _additions_of_2(document: Document, kind: str) -> Iterator[tuple[Where, str]]:
    for where in document.key_places:
        key = str(where[-1])
        if key in _KEYS_OF_2 or key in _GROUPS_OF_2 or (kind, key) in (("supplier", "note"), ("reference", "tariff")):
            yield where, key
        elif key in ("customers", "exempt", "valid_through"):
            value = document.mapping(*where[:-1]).get(key)
            values = value if isinstance(value, list) else [value]
            yield from ((where, f"`{key}: {each}`") for each in values if each in (*_GROUPS_OF_2, OPEN))
