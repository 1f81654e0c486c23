"""Holds a decision's figures against each other, to catch a digit that was gained, lost or misread."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from statistics import median

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundDocument, FoundSchedule, FoundTariff
from site_builder._internal.model.tariff import FEE
from site_builder._internal.reading.tables.codes import family_of

# ÚRSO rounds to four decimals, so a fifth is likely a footnote's mark.
_USUAL_DECIMALS = 4
_FAR = 3
# Stands in for the other prices where a dynamic tariff is the only one.
_LOW_PER_MWH = Decimal(80)
# Under any whole price of gas or electricity that the catalogue's years have seen.
_LEAST_PER_MWH = Decimal(15)
# The one tariff that has a fee alone.
UNMETERED = "DMP9"


def doubt_odd_figures(found: FoundDocument, *, is_scan: bool) -> None:
    for schedule in found.schedules:
        for field in ("monthly_fee", "energy"):
            _doubt_odd_prices(schedule, field, is_scan=is_scan)
        _doubt_swapped_prices(schedule)
        _doubt_margins(schedule)
        if is_scan:
            _doubt_gaps(schedule)


def mend_sequence(tariffs: Sequence[FoundTariff]) -> None:
    """Between DD6 and DD8, a code that OCR read as DD2 is DD7."""
    for before, tariff, after in zip(tariffs, tariffs[1:], tariffs[2:], strict=False):
        letters, number = _parts_of(before.code.value)
        implied = f"{letters}{number + 1}"
        if _parts_of(after.code.value) == (letters, number + 2) and tariff.code.value not in (
            before.code.value,
            implied,
            after.code.value,
        ):
            doubt = say('the document reads "{text}"', text=tariff.code.value)
            tariff.code = tariff.code._replace(value=implied).doubted(doubt)


def _parts_of(code: str) -> tuple[str, int]:
    letters = family_of(code)
    return letters, int(code[len(letters) :] or 0)


def _decimals(price: Found) -> int:
    return len(price.value.partition(".")[2])


def _doubt_odd_prices(schedule: FoundSchedule, field: str, *, is_scan: bool) -> None:
    prices = [(t, part, p) for t in schedule.tariffs for part, p in t.net.items() if part.field == field and p.value]
    if not prices:
        return
    counts = Counter(_decimals(price) for _, _, price in prices)
    usual = min(counts, key=lambda decimals: (-counts[decimals], decimals))
    middle = median(Decimal(price.value) for _, _, price in prices)
    for tariff, part, price in prices:
        decimals = _decimals(price)
        is_unrounded = decimals in (_USUAL_DECIMALS + 1, 3 if part.is_fee else -1)
        if (decimals != usual and is_scan) or (is_unrounded and (decimals > usual or len(prices) == 1)):
            doubt = say("its number of decimals is unusual; a digit may be lost, or be a footnote's mark")
            tariff.net[part] = price.doubted(doubt)
        elif is_scan and not part.is_fee and not middle / _FAR <= Decimal(price.value) <= middle * _FAR:
            tariff.net[part] = price.doubted(say("it is far from the other prices"))


def _doubt_swapped_prices(schedule: FoundSchedule) -> None:
    """A month's fee as high as the price of a megawatt-hour comes from the wrong column."""
    for tariff in schedule.tariffs if schedule.facts["unit"].value == "EUR/MWh" else ():
        prices = {part: Decimal(price.value) for part, price in tariff.net.items() if price.value}
        energy = [price for part, price in prices.items() if not part.is_fee]
        if energy and prices.get(FEE, 0) > min(energy) / 2 and tariff.code.value.startswith(("DD", "DMP", "DSS")):
            tariff.code = tariff.code.doubted(say("its table was not fully understood; check which price is which"))


def _doubt_margins(schedule: FoundSchedule) -> None:
    """However it is worded, a margin over the market price is much smaller than a whole price."""
    prices = [(t, part, p) for t in schedule.tariffs for part, p in t.net.items() if p.value and not part.is_fee]
    in_a_mwh = 1 if schedule.facts["unit"].value == "EUR/MWh" else 1000
    for tariff, part, price in prices:
        others = [Decimal(each.value) for other, _, each in prices if other is not tariff and not other.dynamic]
        least = (
            median(others or [_LOW_PER_MWH / in_a_mwh]) / 2 if tariff.dynamic else median(others or [Decimal(0)]) / _FAR
        )
        if not (price.doubt or part.band) and Decimal(price.value) < max(least, _LEAST_PER_MWH / in_a_mwh):
            doubt = say("it is far below the usual prices, so it may be a margin over the market price, and no maximum")
            tariff.net[part] = price.doubted(doubt)


def _doubt_gaps(schedule: FoundSchedule) -> None:
    """Tariffs are numbered in order, so a gap may be a row that OCR lost or a code that it misread."""
    previous = 0
    for tariff in schedule.tariffs:
        _, number = _parts_of(tariff.code.value)
        if "partial" in schedule.facts:
            tariff.code = tariff.code.doubted(say("no other code bears this one out, and OCR often misreads codes"))
        elif number != previous + 1:
            tariff.code = tariff.code.doubted(
                say("it is out of sequence; a tariff may be missing, or its code misread")
            )
        previous = number or previous + 1
