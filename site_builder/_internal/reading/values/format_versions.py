"""What format 2 added. A catalogue that uses any of it must say so, or an older release would misread it."""

from collections.abc import Iterator

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.model.period import OPEN
from site_builder._internal.reading.document import Document, Where

_KEYS = {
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
_GROUPS = ("social-services", "apartment-building")


def refuse_format_2(document: Document, kind: str) -> None:
    for where, addition in _additions(document, kind):
        document.report_key(Rule.UNKNOWN_KEY, where, needs_format_2(addition))
    if kind == "decision" and document.data.get("amends") and not {"schedules", "repeals"} & document.data.keys():
        message = say("the file lacks schedules; if it only extends a decision, say `format: 2` in catalogue.yaml")
        document.report(Rule.MISSING_KEY, (), message)


def needs_format_2(addition: str) -> str:
    return say("{addition} belongs to format 2; say `format: 2` in catalogue.yaml", addition=addition)


def _additions(document: Document, kind: str) -> Iterator[tuple[Where, str]]:
    for where in document.key_places:
        key = str(where[-1])
        if key in _KEYS or key in _GROUPS or (kind, key) in (("supplier", "note"), ("reference", "tariff")):
            yield where, key
        elif key in ("customers", "exempt", "valid_through"):
            value = document.mapping(*where[:-1]).get(key)
            values = value if isinstance(value, list) else [value]
            yield from ((where, f"`{key}: {each}`") for each in values if each in (*_GROUPS, OPEN))
