"""What a partial amendment says, which is whole only together with the schedule that it changes."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from site_builder.model.money import convert
from site_builder.model.tariff import ALL_HOURS, Tariff
from site_builder.model.terms import Customers, Unit


class PartialTariff(NamedTuple):
    """`fields` are those of Tariff that the amendment states, apart from the energy."""

    code: str
    energy: Mapping[str, Decimal]
    fields: Mapping[str, Any]

    def applied_to(self, standing: Tariff | None, written_in: Unit, unit: Unit) -> Tariff | None:
        """None for a tariff that did not stand before and is given no fee."""
        energy = {band: convert(price, written_in, unit) for band, price in self.energy.items()}
        if standing is None:
            return Tariff(self.code, energy=energy, **self.fields) if "monthly_fee" in self.fields else None
        if not energy or ALL_HOURS not in {*energy, *standing.energy}:
            energy = {**standing.energy, **energy}
        return standing._replace(**{"energy": energy, "clause": None, "set_by": None, **self.fields})


class PartialSchedule(NamedTuple):
    """`terms` are the fields of Schedule that the amendment states, apart from the unit."""

    customers: tuple[Customers, ...]
    tariffs: tuple[PartialTariff, ...]
    terms: Mapping[str, Any]
    unit: Unit | None = None

    def tariffs_over(self, standing: Sequence[Tariff], unit: Unit) -> tuple[Tariff, ...]:
        tariffs = {tariff.code: tariff for tariff in standing}
        for named in self.tariffs:
            before = next((tariff for tariff in standing if named.code in tariff.spellings), None)
            if after := named.applied_to(before, self.unit or unit, unit):
                tariffs[after.code] = after
        # A former tariff that gets maximums of its own is held to its successor's no more.
        return tuple(
            tariff._replace(replaces=tuple(code for code in tariff.replaces if code not in tariffs))
            for tariff in tariffs.values()
        )
