"""A decision as a JSON Schema. `check` runs the same parts that the site publishes."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from site_builder._internal.model.decision import Decision, Schedule
from site_builder._internal.model.money import FEE_UNIT, convert, plain
from site_builder._internal.model.partial_schedule import PartialTariff
from site_builder._internal.model.tariff import ALL_HOURS, Tariff
from site_builder._internal.model.terms import UNITS, Unit
from site_builder._internal.reading.values.schemas import Schema, schema_file


def tariffs_schema(schedule: Schedule, unit: Unit) -> Schema:
    """What a schedule allows under `tariffs` in a list with this unit."""
    allowed: Schema = {}
    for tariff in schedule.tariffs:
        allowed |= dict.fromkeys(tariff.codes, _tariff_schema(tariff, schedule.unit, unit))
    for code in schedule.uncapped:
        allowed[code] = {"description": "The decision sets no maximum for this tariff."}
    for fragment in schedule.fragments:
        allowed[fragment.code] = _fragment_schema(fragment.converted(schedule.unit, unit), unit)
    unknown = {"description": "Unverified: the decision that sets this tariff's maximums is not held."}
    return {"type": "object", "properties": allowed, "additionalProperties": schedule.incomplete and unknown}


def _tariff_schema(tariff: Tariff, approved_in: Unit, unit: Unit) -> Schema:
    fee = _at_most(tariff.monthly_fee, FEE_UNIT)
    if not tariff.energy:
        return {"type": "object", "properties": {"monthly_fee": fee}, "not": {"required": ["energy"]}}
    maximums = {band: convert(price, approved_in, unit) for band, price in tariff.energy.items()}
    energy = _energy_schema(maximums, unit, has_every_band=True)
    required = {} if tariff.dynamic else {"required": ["energy"]}
    return {"type": "object", "properties": {"monthly_fee": fee, "energy": energy}, **required}


def _fragment_schema(fragment: PartialTariff, unit: Unit) -> Schema:
    known = {"energy": _energy_schema(fragment.energy, unit, has_every_band=False)} if fragment.energy else {}
    if "monthly_fee" in fragment.fields:
        known["monthly_fee"] = _at_most(fragment.fields["monthly_fee"], FEE_UNIT)
    return {"description": "Only these of the tariff's maximums are known.", "type": "object", "properties": known}


def _energy_schema(maximums: Mapping[str, Decimal], unit: Unit, *, has_every_band: bool) -> Schema:
    single = _at_most(min(maximums.values()), unit)
    if ALL_HOURS in maximums:
        banded: Schema = {"additionalProperties": single}
    else:
        banded = {"properties": {band: _at_most(maximum, unit) for band, maximum in maximums.items()}}
        if has_every_band:
            banded |= {"required": list(maximums), "additionalProperties": False}
    return {"if": {"type": "object"}, "then": banded, "else": single}


def _at_most(maximum: Decimal, unit: str) -> Schema:
    return {"description": f"At most {plain(maximum)} {unit}, net.", "type": "number", "maximum": maximum}


def decision_schema(decision: Decision) -> Schema:
    """A self-contained schema for lists under this decision."""
    shape, definitions = _price_list_shape()
    title = f"A price list under decision {decision.number}"
    if not decision.schedules:
        description = "No list fits: the decision sets no maximums, or extends one that is not held."
        return {"$schema": shape["$schema"], "title": title, "description": description, "not": {}}
    ico, days = decision.supplier, decision.days_in_force or decision.period
    # An IČO with no quotes round it is a number to YAML.
    own = {
        "supplier": {"enum": [ico] if ico.startswith("0") else [ico, int(ico)]},
        "commodity": {"const": decision.commodity},
        "customers": {"enum": [market.customers for market in decision.markets]},
    }
    caps = [
        {
            "if": {
                "properties": {"customers": {"enum": list(schedule.customers)}, "unit": {"const": unit}},
                "required": ["customers", "unit"],
            },
            "then": {"properties": {"covers": {"const": schedule.covers}, "tariffs": tariffs_schema(schedule, unit)}},
        }
        for schedule in decision.schedules
        for unit in UNITS
    ]
    return {
        **shape,
        "title": title,
        "description": f"Maximum net prices from {days}. `cenostrop check` also checks dates and VAT.",
        "properties": shape["properties"] | own,
        "allOf": caps,
        "$defs": definitions,
    }


def schema_json(decision: Decision) -> bytes:
    """The schema with each maximum as a JSON number of exactly its digits."""
    import msgspec

    compact = msgspec.json.Encoder(decimal_format="number").encode(decision_schema(decision))
    return msgspec.json.format(compact, indent=2) + b"\n"


@cache
def _price_list_shape() -> tuple[Schema, Schema]:
    """schema/price-list.json with the shared definitions that it uses brought into it."""
    shared = schema_file("common")["$defs"]
    used: Schema = {}

    def localised(part: Any) -> Any:
        if not isinstance(part, dict):
            return part
        copy = {key: localised(value) for key, value in part.items()}
        if "$ref" in part:
            name = part["$ref"].rpartition("/")[2]
            used[name] = localised(shared[name])
            copy["$ref"] = f"#/$defs/{name}"
        return copy

    return localised(schema_file("price-list")), used
