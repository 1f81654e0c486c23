"""The figures of a catalogue file, each with what the file says that it is."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from enum import Enum, auto
from typing import Any, NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place
from site_builder._internal.importing.ledger.labels import ENERGY, FEE, PER_AMPERE, PERCENT, SINGLE, SUPPLY
from site_builder._internal.model.money import plain
from site_builder._internal.reading.document import Document, Where


class Sort(Enum):
    AMOUNT = auto()
    BAND_EDGE = auto()
    LIMIT = auto()
    DAY = auto()
    DECISION = auto()
    ICO = auto()
    OTHER = auto()


class Claim(NamedTuple):
    """As `Labels`, on the file's side. `tariff` is the code, and `spellings` are all that the source may call it."""

    tariff: str = ""
    spellings: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    kind: str = ""
    unit: str = ""
    band: str = ""
    vat: str = "net"
    charge: str = ""
    years: range = range(limits.FIRST_YEAR, limits.LAST_YEAR + 1)
    aid: str = ""
    commodities: tuple[str, ...] = ()


class Figure(NamedTuple):
    """`entry` is the mapping whose `source` it has. `elsewhere` names another document that the file takes it from."""

    where: Where
    value: str
    place: Place
    sort: Sort
    claim: Claim
    entry: Where = ()
    elsewhere: str = ""

    @property
    def key(self) -> str:
        return next(step for step in reversed(self.where) if isinstance(step, str))

    @property
    def name(self) -> str:
        """As "household D2 energy VT"."""
        steps = [step for step in self.where if isinstance(step, str) and step not in _CONTAINERS]
        is_shared = self.where[0] in ("schedules", "caps") and "eligibility" not in self.where
        owner = ", ".join(self.claim.groups) if is_shared else self.claim.charge * ("rates" in self.where)
        return " ".join(filter(None, [owner, *steps]))


_CONTAINERS = ("schedules", "tariffs", "charges", "national_tariffs", "rates", "caps")
# Words of the catalogue's own, and what tells how a figure came to be there.
_NO_FIGURES = (
    "source",
    "checked",
    "corrections",
    "clause",
    "clauses",
    "note",
    "doubt",
    "conditions",
    "name",
    "$schema",
)
_NETWORK_CHARGES = ("distribution", "losses", "transport", "storage")
_KINDS = {"monthly_fee": FEE, "per_ampere": PER_AMPERE, "percent": PERCENT}
_KINDS |= dict.fromkeys(("energy", "below_maximum", "eur_per_mwh", "eur_per_kwh", *_NETWORK_CHARGES), ENERGY)
_UNITS = {"eur_per_mwh": "EUR/MWh", "eur_per_kwh": "EUR/kWh"}
_SORTS = {"supplier": Sort.ICO, "max_annual_kwh": Sort.LIMIT, "factor": Sort.OTHER, "base_year": Sort.OTHER}
_SORTS |= dict.fromkeys(("number", "amends", "earlier_amendments", "repeals", "decision"), Sort.DECISION)
_SORTS |= dict.fromkeys(("issued", "valid_from", "valid_through"), Sort.DAY)
_SORTS |= dict.fromkeys(("above", "through"), Sort.BAND_EDGE)
# A clause such as "223/2016 Z. z., § 15" is one of a law, not of the source.
_A_LAW = re.compile(r"[0-9]+/[0-9]{4} ?Z\. ?z\.")


def figures_of(document: Document, kind: str) -> list[Figure]:
    claim = Claim(charge=SUPPLY if kind in ("decision", "price-list", "government-caps") else "")
    if kind == "price-list":
        claim = claim._replace(aid=str(bool(document.data.get("aid"))).lower())
    figures = _within(document, document.data, Figure((), "", Place(), Sort.OTHER, claim))
    return sorted(figures, key=lambda figure: figure.place[:2])


def _within(document: Document, value: object, outer: Figure) -> Iterator[Figure]:
    """`outer` is at the value's place, and has what the mappings around it say."""
    if isinstance(value, dict):
        outer = _with_facts_of(value, outer)
        for key, each in value.items():
            if key not in _NO_FIGURES:
                yield from _within(document, each, outer._replace(where=(*outer.where, key)))
    elif isinstance(value, list):
        for index, each in enumerate(value):
            yield from _within(document, each, outer._replace(where=(*outer.where, index)))
    elif figure := _figure(value, outer._replace(place=document.place_of(outer.where))):
        yield figure


def _with_facts_of(mapping: Mapping[str, Any], outer: Figure) -> Figure:
    claim, where = outer.claim, outer.where
    if where[-2:-1] == ("tariffs",):
        others = [each for key in ("aliases", "misreadings") for each in mapping.get(key) or ()]
        spellings = (str(where[-1]), *others, *filter(None, [mapping.get("name")]))
        claim = claim._replace(tariff=str(where[-1]), spellings=spellings)
    elif isinstance(mapping.get("tariffs"), list):
        claim = claim._replace(tariff=", ".join(mapping["tariffs"]), spellings=tuple(mapping["tariffs"]), groups=())
    if customers := mapping.get("customers"):
        claim = claim._replace(groups=tuple(customers) if isinstance(customers, list) else (customers,))
    if first := mapping.get("valid_from"):
        last = mapping.get("valid_through")
        claim = claim._replace(years=range(first.year, (last.year if isinstance(last, date) else limits.LAST_YEAR) + 1))
    if "base_year" in mapping:
        claim = claim._replace(years=range(mapping["base_year"], mapping["base_year"] + 1))
    claim = claim._replace(
        unit=mapping.get("unit", claim.unit),
        charge=mapping.get("kind") or mapping.get("id") or claim.charge,
        commodities=tuple(mapping.get("commodities", claim.commodities)),
    )
    law = _A_LAW.search(clause := str(mapping.get("clause", "")))
    elsewhere = f"its clause is {clause}" if law and where[-1] == "annual_kwh" else ""
    return outer._replace(claim=claim, entry=where if "source" in mapping else outer.entry, elsewhere=elsewhere)


def _figure(value: object, at: Figure) -> Figure | None:
    text = plain(value) if isinstance(value, Decimal) else str(value)
    field = next((step for step in at.where[-2:] if step in _KINDS), None)
    if isinstance(field, str) and isinstance(value, Decimal):
        is_banded = at.where[-1] != field
        claim = at.claim._replace(
            kind=_KINDS[field],
            unit=_UNITS.get(field, at.claim.unit) if _KINDS[field] == ENERGY else "",
            band=str(at.where[-1]) if is_banded else SINGLE * bool(at.claim.tariff and _KINDS[field] == ENERGY),
            vat="gross" if "with_vat" in at.where else "" if field == "percent" else "net",
            charge=field if field in _NETWORK_CHARGES else at.claim.charge,
        )
        return at._replace(value=text, sort=Sort.AMOUNT, claim=claim)
    sort = Sort.LIMIT if "overflow" in at.where and at.key == "above" else _SORTS.get(at.key)
    return at._replace(value=text, sort=sort) if sort and value not in (None, "open") else None
