"""The energy aid has no last year, so a day for which the catalogue gives none is unknown, never without aid."""

from collections.abc import Iterator, Sequence
from datetime import date

from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.period import OPEN_END, Period
from site_builder._internal.model.terms import COMMODITIES, Commodity, Market, Source, Text

_AID_DAYS = Period(date(2026, 1, 1), OPEN_END)
_ACT = Source(
    Text(sk="Zákon č. 260/2025 Z. z., § 4 a 6", en="Act 260/2025, §§ 4 and 6"),
    "https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2025/260/",
)
_NOTE = Text(
    sk="Zákon energopomoc časovo neobmedzuje. Jej výšku určuje vláda a pre tieto dni ju nepoznáme.",
    en="The act gives the energy aid no end. The government sets its amount, which we do not know for these days.",
)


def with_unknown_aid(caps: Sequence[GovernmentCap]) -> tuple[GovernmentCap, ...]:
    """The caps, and one with no amount for each run of days on which none of them gives the aid."""
    unknown = [
        GovernmentCap((commodity,), "household", days, _ACT, note=_NOTE, only_with_aid=True)
        for commodity in COMMODITIES
        for days in _days_without_aid(commodity, caps)
    ]
    return (*caps, *unknown)


def as_written(caps: Sequence[GovernmentCap]) -> list[GovernmentCap]:
    """Without those that `with_unknown_aid` added."""
    return [cap for cap in caps if cap.note != _NOTE]


def is_aid_unknown(caps: Sequence[GovernmentCap], market: Market, period: Period) -> bool:
    """Whether the aid has no amount on some of these days."""
    aided = (cap for cap in with_unknown_aid(caps) if cap.only_with_aid and cap.applies(market, period, aid=True))
    return not all(cap.has_energy_amount for cap in aided)


def _days_without_aid(commodity: Commodity, caps: Sequence[GovernmentCap]) -> Iterator[Period]:
    aided = [cap.period for cap in caps if cap.only_with_aid and commodity in cap.commodities]
    for days in _AID_DAYS.split_by(aided):
        if not any(map(days.overlaps, aided)):
            yield days
