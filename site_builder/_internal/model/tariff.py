"""A tariff: a monthly fee and a price of energy, perhaps meant for a band of yearly consumption."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from site_builder._internal.base.messages import say
from site_builder._internal.model.terms import Text

# The key under which a price for all hours stands among the time bands (VT, NT).
ALL_HOURS = ""
HIGH_BAND = "VT"
LOW_BAND = "NT"


class AnnualBand(NamedTuple):
    above: Decimal | None = None
    through: Decimal | None = None
    clause: str | None = None
    recommended: bool = False

    def includes(self, yearly_kwh: Fraction) -> bool:
        return (self.above is None or yearly_kwh > self.above) and (self.through is None or yearly_kwh <= self.through)


class Part(NamedTuple):
    """Which of a tariff's prices is meant: the fee, or the energy in one time band."""

    field: str
    band: str = ALL_HOURS

    @property
    def is_fee(self) -> bool:
        return self.field == "monthly_fee"

    def __str__(self) -> str:
        return "monthly fee" if self.is_fee else f"energy {self.band}".strip()

    def in_words(self) -> str:
        return say("monthly fee") if self.is_fee else say("energy {band}", band=self.band).strip()


FEE = Part("monthly_fee")


@cache
def energy_in(band: str) -> Part:
    return Part("energy", band)


class Tariff(NamedTuple):
    code: str
    monthly_fee: Decimal
    energy: Mapping[str, Decimal]
    annual_kwh: AnnualBand | None = None
    name: str | None = None
    aliases: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    clause: str | None = None
    note: Text | None = None
    printed_gross: Mapping[Part, Decimal] = {}
    # The price follows the market, so `energy` is a bill's weighted average at most, and prices no bill.
    dynamic: bool = False
    # What a poor scan made of the code: accepted, and never shown.
    misreadings: tuple[str, ...] = ()
    # The earlier decision that set these prices, where an amendment lets them stand.
    set_by: str | None = None

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.code, *self.aliases, *self.misreadings)

    @property
    def codes(self) -> tuple[str, ...]:
        """Every code that leads to this tariff."""
        return (self.code, *self.aliases, *self.misreadings, *self.replaces)

    def prices(self) -> Iterator[tuple[Part, Decimal]]:
        yield FEE, self.monthly_fee
        for band, price in self.energy.items():
            yield energy_in(band), price

    def ceiling_for(self, part: Part) -> Decimal | None:
        """The maximum that this approved tariff sets for one price of a list.

        A single price is held to the lowest band; a banded price to its band or the single maximum.
        """
        if part.is_fee:
            return self.monthly_fee
        if part.band == ALL_HOURS:
            return min(self.energy.values(), default=None)
        return self.energy.get(part.band, self.energy.get(ALL_HOURS))
