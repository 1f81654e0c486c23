"""The changes that are not to a tariff's net prices."""

from collections.abc import Iterator
from typing import Any

from site_builder._internal.model.aid import as_written
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Repeal
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.money import plain
from site_builder._internal.model.period import Period
from site_builder._internal.model.provenance import Check, Correction
from site_builder._internal.model.supplier import FormerName, Successor
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.taxes import Charge, Rate
from site_builder._internal.model.terms import Source
from site_builder._internal.writing.markdown_text import escaped

# Shown elsewhere in the report, or worked out from the rest.
_PRICES = ("monthly_fee", "energy", "per_ampere", "parts", "prices", "partial_schedules")
_NOT_FIELDS = (*_PRICES, "verdict", "slug", "decisions", "price_lists", "rulings", "set_by")


def changed_fields(old: Any, new: Any, owner: str = "") -> Iterator[str]:
    """The fields in which two of the model's records differ, with short values spelt out."""
    for name in (*new._fields, *getattr(new, "_later_fields", ())):
        before, after = getattr(old, name), getattr(new, name)
        if before == after or name in _NOT_FIELDS:
            continue
        if name == "schedules":
            yield from _changed_members(
                {", ".join(s.customers): s for s in before}, {", ".join(s.customers): s for s in after}, "schedule for "
            )
        elif name == "tariffs":
            yield from _changed_members(_by_code(before), _by_code(after), f"{owner}tariff ")
        elif name == "source" and before and after and before._replace(sha256=after.sha256) == after:
            yield f"{escaped(owner)}source's hash: {before.sha256 or 'none'} → {after.sha256 or 'none'}"
        else:
            values = [_short(value) for value in (before, after)]
            shown = f": {values[0]} → {values[1]}" if all(values) else " changed"
            yield escaped(f"{owner}{name.replace('printed_gross', 'with_vat')}{shown}")


def _by_code(tariffs: tuple[Tariff, ...]) -> dict[str, Tariff]:
    return {tariff.code: tariff for tariff in tariffs}


def _changed_members(old: dict[str, Any], new: dict[str, Any], kind: str) -> Iterator[str]:
    for key in new | old:
        if key in old and key in new:
            yield from changed_fields(old[key], new[key], f"{kind}{key}, ")
        else:
            yield escaped(f"{kind}{key} {'added' if key in new else 'removed'}")


def _short(value: object) -> str:
    if value is None:
        return "none"
    if type(value) is tuple and all(isinstance(each, str | Correction | FormerName) for each in value):
        return ", ".join(map(str, value)) or "none"
    has_words = isinstance(value, Period | Repeal | Check | Successor)
    return str(value) if has_words or not isinstance(value, tuple | dict) else ""


def supplier_changes(old: Catalogue, new: Catalogue) -> Iterator[str]:
    before, after = ({supplier.ico: supplier for supplier in each.suppliers} for each in (old, new))
    for ico, supplier in (before | after).items():
        name = f"{escaped(supplier.name)} (IČO {ico})"
        if ico not in before or ico not in after:
            yield f"{'Added' if ico in after else 'Removed'}: {name}"
        elif fields := list(changed_fields(before[ico], supplier)):
            yield f"Changed: {name}: {'; '.join(fields)}"


def national_changes(old: Catalogue, new: Catalogue) -> Iterator[str]:
    before, after = _rates(old), _rates(new)
    for key, rate in (before | after).items():
        described = f"{escaped(key[0])} from {rate.period}{_second_hand(rate.source)}"
        if key not in before or key not in after:
            yield f"{'Added' if key in after else 'Removed'}: {described}: {plain(rate.value)}"
        elif before[key].value != rate.value:
            yield (
                f"**Correction:** {described}: {plain(before[key].value)} → {plain(rate.value)}. "
                f"It changes published bills"
            )
        elif fields := list(changed_fields(before[key], rate)):
            yield f"Changed: {described}: {'; '.join(fields)}"
    if _without_rates(old.taxes.charges) != _without_rates(new.taxes.charges):
        yield "Changed: the excise and levies, or who pays them"
    if _without_rates(old.taxes.national_tariffs) != _without_rates(new.taxes.national_tariffs):
        yield "Changed: which national tariffs there are, or for whom"
    for verb, caps, others in (("Removed", old, new), ("Added", new, old)):
        for cap in as_written(caps.government_caps):
            if cap not in others.government_caps:
                yield f"{verb}: {_described_cap(cap)}"
    yield from changed_fields(old.settings, new.settings, "catalogue.yaml: ")
    yield from changed_fields(old.reference, new.reference, "reference.yaml: ")


def _without_rates(charges: tuple[Charge, ...]) -> list[Charge]:
    return [charge._replace(rates=()) for charge in charges]


def _described_cap(cap: GovernmentCap) -> str:
    amounts = {
        "fee": cap.monthly_fee,
        cap.unit: cap.energy,
        f"{cap.unit} below the maximum": cap.below_maximum,
        "factor": cap.relative.factor if cap.relative else None,
    }
    shown = "".join(f", {name} {plain(value)}" for name, value in amounts.items() if value is not None)
    whom = f"{' and '.join(cap.commodities)}, {cap.customers}{' with aid' if cap.only_with_aid else ''}"
    return f"government cap for {whom}, {cap.period}{shown}{_second_hand(cap.source)}"


def _second_hand(source: Source) -> str:
    return " (second-hand)" if source.second_hand else ""


def _rates(catalogue: Catalogue) -> dict[tuple[str, object], Rate]:
    named = [(f"VAT on {commodity}, %,", rates) for commodity, rates in catalogue.taxes.vat.items()]
    named += [
        (f"{charge.name.en}, EUR/MWh,", charge.rates)
        for charge in (*catalogue.taxes.charges, *catalogue.taxes.national_tariffs)
    ]
    return {(name, rate.period.first): rate for name, rates in named for rate in rates}
