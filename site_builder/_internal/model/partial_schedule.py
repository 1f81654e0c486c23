"""What a partial amendment says, which is whole only together with the schedule that it changes."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder._internal.model.money import convert
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND, Tariff
from site_builder._internal.model.terms import Customers, Unit

# A tariff's fields, and its keys in a file, that hold codes beside its own.
OTHER_CODES = ("aliases", "misreadings", "replaces")


class PartialTariff(NamedTuple):
    """`fields` are those of Tariff that the amendment states, apart from the energy."""

    code: str
    energy: Mapping[str, Decimal]
    fields: Mapping[str, Any]

    def converted(self, unit: Unit, to: Unit) -> "PartialTariff":
        return self._replace(energy={band: convert(price, unit, to) for band, price in self.energy.items()})

    def applied_to(self, standing: Tariff) -> Tariff:
        changes = {"energy": self._energy_over(standing.energy), "clause": None, "set_by": None, **self.fields}
        return standing._replace(**changes)

    def added_to(self, earlier: "PartialTariff") -> "PartialTariff":
        return PartialTariff(self.code, self._energy_over(earlier.energy), {**earlier.fields, **self.fields})

    def on_its_own(self, *, may_have_stood: bool) -> Tariff | None:
        """None if a price is missing. Of a tariff that may have stood before, energy or a band left out is unknown."""
        has_all_energy = ALL_HOURS in self.energy or len(self.energy) > 1
        if "monthly_fee" not in self.fields or (may_have_stood and not has_all_energy):
            return None
        return Tariff(self.code, energy=self.energy, **self.fields)

    def _energy_over(self, standing: Mapping[str, Decimal]) -> Mapping[str, Decimal]:
        # One band cannot be the whole day, so a single maximum goes on in the hours that are left.
        if ALL_HOURS in standing and len(self.energy) == 1 and ALL_HOURS not in self.energy:
            standing = dict.fromkeys((HIGH_BAND, LOW_BAND), standing[ALL_HOURS])
        if ALL_HOURS in {*self.energy, *standing}:
            return self.energy or standing
        return {**standing, **self.energy}


class PartialSchedule(NamedTuple):
    """`terms` are the fields of Schedule that the amendment states, apart from the unit."""

    customers: tuple[Customers, ...]
    tariffs: tuple[PartialTariff, ...]
    terms: Mapping[str, Any]
    unit: Unit | None = None
