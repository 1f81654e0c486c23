"""Nodes to typed values. A scalar stays text until the schema says what it is."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.reading import scalars
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.key_words import in_words
from site_builder._internal.reading.options import read_last_day
from site_builder._internal.reading.scalars import BadValueError
from site_builder._internal.reading.values.nodes import Broken, Mapping, Node, Scalar, Sequence
from site_builder._internal.reading.values.schemas import KIND, Schema, expanded_schema
from site_builder._internal.reading.vocabulary import VALUES

_MOST_HINTS = 100
_READERS: dict[str, Callable[[str], Any]] = {
    **{kind: partial(scalars.read_choice, kind=kind) for kind in VALUES},
    "flag": lambda text: scalars.read_choice(text, "flag") == "true",
    "quantity": lambda text: scalars.read_amount(text).value,
    "kwh": scalars.read_kwh,
    "integer": scalars.read_integer,
    "date": scalars.read_date,
    "lastDay": read_last_day,
    "ico": scalars.read_ico,
    "decisionNumber": scalars.read_decision_number,
    "tariffCode": scalars.read_code,
    "timeBand": scalars.read_code,
    "line": scalars.read_line,
    "clause": scalars.read_line,
    "prose": scalars.read_prose,
    "url": scalars.read_url,
    "sha256": scalars.read_sha256,
    "slug": scalars.read_slug,
    "price": scalars.read_amount,
}
# Short values repeat, and the files that have one then share a single copy.
_SHORT = 40


@lru_cache(maxsize=4096)
def _read_short(kind: str, text: str) -> Any:
    return _READERS[kind](text)


def shape(root: Node, kind: str, document: Document) -> None:
    """Fill the document from the nodes, as the schema of that kind of file describes them."""
    shaper = _Shaper(document)
    document.data = shaper.value(root, expanded_schema(kind), ()) or {}
    shaper.check_written_units()


def name_of(where: Where, is_table: bool = False) -> str:
    """How messages name a value: "D2 energy", "source title"."""
    steps = where[where.index("tariffs") + 1 :] if "tariffs" in where[:-1] else where
    keys = [step for step in steps if isinstance(step, str)]
    return (in_words(keys) if is_table else " ".join(keys)) or say("the file")


class _Shaper:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._written_units: list[tuple[Where, str]] = []
        self._keys = 0

    def value(self, node: Node, schema: Schema, where: Where) -> Any:
        self._document.places[where] = node.place
        if "if" in schema:
            schema = schema["then" if isinstance(node, Mapping) else "else"]
        expected = schema.get("type")
        try:
            if isinstance(node, Broken):
                if node.problem:
                    raise BadValueError(node.problem)
                return None
            if expected == "object":
                return self._mapping(node, schema, where)
            if expected == "array":
                return self._sequence(node, schema, where)
            return self._scalar(node, schema, where)
        except BadValueError as error:
            self._document.report(error.rule, where, f"{self._name(where)}: {error}")
            return None

    def _name(self, where: Where) -> str:
        return name_of(where, self._document.is_table)

    def _scalar(self, node: Node, schema: Schema, where: Where) -> Any:
        if not isinstance(node, Scalar):
            raise BadValueError(say("a single value is expected here"))
        if not node.text.strip():
            raise BadValueError(say("the value is empty"))
        kind = schema.get(KIND)
        if kind is not None:
            value = _read_short(kind, node.text) if len(node.text) <= _SHORT else _READERS[kind](node.text)
            if kind != "price":
                return value
            if value.unit:
                self._written_units.append((where, value.unit))
            return value.value
        if node.text not in schema["enum"]:
            raise BadValueError(
                say("{text} is not one of: {choices}", text=quoted(node.text), choices=", ".join(schema["enum"]))
            )
        return node.text

    def _sequence(self, node: Node, schema: Schema, where: Where) -> list[Any]:
        if not isinstance(node, Sequence):
            raise BadValueError(say("a list is expected here, in [brackets] or as lines that start with -"))
        if len(node.items) < schema.get("minItems", 0):
            raise BadValueError(say("the list is empty"))
        items = [self.value(item, schema["items"], (*where, n)) for n, item in enumerate(node.items)]
        if schema.get("uniqueItems"):
            first: dict[Any, Place] = {}
            for item, item_node in zip(items, node.items, strict=True):
                if item is not None and first.setdefault(item, item_node.place) is not item_node.place:
                    self._report_duplicate(item, item_node.place, first[item])
        return items

    def _mapping(self, node: Node, schema: Schema, where: Where) -> dict[str, Any]:
        if not isinstance(node, Mapping):
            raise BadValueError(say("keys with values are expected here, as `key: value`"))
        if len(node.pairs) < schema.get("minProperties", 0):
            raise BadValueError(say("nothing is listed"))
        data: dict[str, Any] = {}
        for key_node, value_node in node.pairs:
            for key, value in self._entries(key_node, value_node, schema):
                inner = (*where, key)
                if key in data:
                    self._report_duplicate(key, key_node.place, self._document.key_places[inner])
                    continue
                self._document.key_places[inner] = key_node.place
                part = schema["properties"][key] if "properties" in schema else schema["additionalProperties"]
                data[key] = self.value(value, part, inner)
        needed = [
            other for key, others in schema.get("dependentRequired", {}).items() if key in data for other in others
        ]
        for key in (*schema.get("required", ()), *needed):
            if key not in data:
                data[key] = None
                self._document.report_key(
                    Rule.MISSING_KEY, where, say("{name} lacks {key}", name=self._name(where), key=self._name((key,)))
                )
        return data

    def _entries(self, key: Scalar, value: Node, schema: Schema) -> list[tuple[str, Node]]:
        """The pair under its proper key; a label such as "DD5, DD6" makes several."""
        # A label of many codes multiplies the values under it.
        self._keys += 1
        if self._keys > limits.VALUES_PER_FILE:
            raise LimitError(say("{limit} values in a file", limit=limits.VALUES_PER_FILE), key.place)
        if "properties" in schema:
            if key.text in schema["properties"]:
                return [(key.text, value)]
            self._report_unknown(key, [name for name in schema["properties"] if name != "$schema"])
            return []
        kind = schema["propertyNames"][KIND]
        try:
            if kind != "tariffCode":
                return [(_READERS[kind](key.text), value)]
            codes, name = scalars.read_tariff_label(key.text)
        except BadValueError as error:
            self._document.report_at(error.rule, key.place, str(error))
            return []
        self._keys += len(codes) - 1
        if name and isinstance(value, Mapping):
            value = Mapping([(Scalar("name", key.place), Scalar(name, key.place)), *value.pairs], value.place)
        return [(code, value) for code in codes]

    def _report_unknown(self, key: Scalar, allowed: list[str]) -> None:
        from difflib import get_close_matches

        close = (
            get_close_matches(key.text[:40].lower(), allowed, n=1) if len(self._document.findings) < _MOST_HINTS else []
        )
        blanks = {"key": quoted(key.text), "allowed": ", ".join(allowed)}
        if close:
            message = say(
                "unknown key {key} (did you mean {close}?); allowed here: {allowed}", **blanks, close=close[0]
            )
        else:
            message = say("unknown key {key}; allowed here: {allowed}", **blanks)
        self._document.report_at(Rule.UNKNOWN_KEY, key.place, message)

    def _report_duplicate(self, name: str, place: Place, first: Place) -> None:
        message = say("{name} is given twice: at {first} and at {again}", name=name, first=first, again=place)
        self._document.report_at(Rule.DUPLICATE, place, message)

    def check_written_units(self) -> None:
        """A price typed as "53 €/MWh" must not be taken for EUR/kWh because the file says so."""
        for where, written in self._written_units:
            owners = (self._document.mapping(*where[:length]) for length in range(len(where)))
            declared = next((owner["unit"] for owner in owners if "unit" in owner), None)
            declared = FEE_UNIT if {"monthly_fee", "per_ampere"} & set(where) else declared
            if written != declared:
                blanks = {"name": self._name(where), "written": written, "unit": declared}
                if declared:
                    message = say("{name} is written in {written}; write a bare number in {unit}", **blanks)
                else:
                    message = say("{name} is written in {written}; write a bare number, and give the unit", **blanks)
                self._document.report(Rule.CONFLICT, where, message)
                self._document.mapping(*where[:-1])[str(where[-1])] = None
