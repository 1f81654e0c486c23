"""Whether a number is money, and what it is paid per."""

import re
from decimal import ROUND_CEILING, Decimal

from site_builder._internal.model.money import EXACT, FEE_UNIT, decimal_places, trimmed
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.amounts.numbers import Written, numbers_in
from site_builder._internal.reading.amounts.passages import Amount, Passage
from site_builder._internal.reading.amounts.words import (
    CUBIC_METRE,
    IN_A_YEAR,
    OTHER_MEASURE,
    SOME_MEASURE,
    facet_in,
    measures_in,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import PERCENT
from site_builder._internal.reading.tables.statements import plain_text

# "Ročný odber (kWh)", but not "Odber za kWh"
_OF_A_CONSUMPTION = re.compile(r"(?i)(?:spotreba|odber|pásmo|use|consumption) \(?(?:v )?[km]wh")
# No kWh costs this much, and no MWh so little.
_A_EURO = 1
# At the most. It is about 10.55, and a price for a cubic metre is printed only as a guide.
_KWH_IN_A_CUBIC_METRE = Decimal("10.7")


def as_money(number: Written, passage: Passage) -> Written | None:
    """A bare number takes its currency from its row or column. None if it is plainly no money."""
    if number.kind != "bare" or number.value is None:
        return number
    around = [*passage.names, *passage.beside] if passage.names else []
    if passage.text in ("19", "20", "23") and any(
        says("vat", name) and not facet_in(name, "net", "gross") for name in passage.names
    ):
        return None
    for words in [passage.text, *around]:
        if says("cents", words):
            return number._replace(kind="money", value=number.value.scaleb(-2))
        if says("euros", words):
            return number._replace(kind="money")
        if "%" in words and not says("vat", words) and words is not passage.text:
            return number._replace(kind="percent")
    return number if _may_be_money(number, number.value, passage) else None


def _may_be_money(number: Written, value: Decimal, passage: Passage) -> bool:
    after = passage.text[number.end :].lstrip()
    if "=" in after and after.startswith(("×", "x ", "*")):
        return False
    if any(map(_OF_A_CONSUMPTION.search, passage.names)) and value >= _A_EURO:
        return False
    if any(says("money", words) or says("adds", words) for words in [passage.text, *passage.names]):
        return True
    if number.end - number.start < len(passage.text.strip(" +*")):
        is_like_a_price = _is_like_a_kwhs_price(value) and not (
            value > Decimal("0.5") and says("quantity", passage.text)
        )
        return bool(decimal_places(value)) and (is_like_a_price or passage.is_on_a_price)
    if passage.names and any(says("quantity", words) for words in (*passage.names, *passage.beside)):
        return False
    return bool(decimal_places(value) or passage.is_on_a_price or passage.codes)


def _is_like_a_kwhs_price(value: Decimal) -> bool:
    return value < Decimal("0.1") or (value < _A_EURO and decimal_places(value) > 2)


def with_its_measure(amount: Amount) -> Amount:
    if stated := _stated_measure(amount):
        return amount._replace(measure=None if stated == "once" else stated, is_measure_stated=True)
    if amount.says("energy") and not amount.says("fee"):
        is_per_kwh = amount.number.value is None or amount.number.value < _A_EURO
        return amount._replace(measure="EUR/kWh" if is_per_kwh else "EUR/MWh")
    return amount._replace(measure=_likely_measure(amount))


def _stated_measure(amount: Amount) -> str | None:
    """The nearest words decide."""
    clause, names = amount.clause, amount.passage.names
    remarks = amount.passage.beside if names else ()
    if any(measures_in(words) == (OTHER_MEASURE,) for words in (clause.own, *names)):
        return OTHER_MEASURE
    if stated := measures_in(f"eur {clause.ending}") or measures_in(clause.own)[-1:]:
        return stated[0]
    if any(says("once", words) for words in (clause.own, *names, *remarks[:1])):
        return "once"
    for words in (*amount.own_words, *(remark for remark in remarks if not unknown_words(remark))):
        if len(found := measures_in(words)) == 1:
            return found[0]
    if amount.says("fee") != amount.says("energy"):
        return "month" if amount.says("fee") else None
    return _measure_of_the_whole(amount.passage)


def _measure_of_the_whole(passage: Passage) -> str | None:
    """That of a table's title, as in "Stále platby (€/mesiac)", or of a sentence with only one amount."""
    if passage.names:
        whole = " ".join(title for title in passage.above if re.search("(?:€|EUR) ?/", title))
    else:
        whole = passage.text if len(numbers_in(plain_text(passage.text))) == 1 else ""
    found = measures_in(whole)
    return found[0] if len(found) == 1 and found[0] in ("month", *UNITS) else None


def _likely_measure(amount: Amount) -> str | None:
    passage, value = amount.passage, None if amount.is_share else amount.number.value
    marked = measures_in(passage.anchors) or (("month",) if says("fee", passage.anchors) else ())
    if len(marked) == 1 and marked[0] in ("month", *UNITS):
        return marked[0]
    if value and decimal_places(value) > 2 and _is_like_a_kwhs_price(value):
        return "EUR/kWh"
    title = [words for words in passage.above[:1] if passage.names or says("adds", words)]
    near = (passage.text, *passage.names, *passage.beside, *title)
    recurs = any(measures_in(words) or says("fee", words) or says("often", words) for words in near)
    return SOME_MEASURE if recurs else None


def in_our_units(amount: Amount) -> tuple[Decimal | None, str | None]:
    """Its value, for a month, a kWh or a MWh or in percent, and that unit."""
    value, measure = amount.number.value, amount.measure
    if amount.number.kind == "percent":
        return value, PERCENT
    if value is None or measure == OTHER_MEASURE:
        return None, None
    if measure == CUBIC_METRE:
        return round(EXACT.divide(value, _KWH_IN_A_CUBIC_METRE), 6), "EUR/kWh"
    if measure in IN_A_YEAR:
        return for_a_month(value, measure), FEE_UNIT
    return value, measure if measure in UNITS else None


def for_a_month(amount: Decimal, span: str) -> Decimal:
    """Rounded up, and finer than any maximum is, so that rounding lets nothing through."""
    if span == "month":
        return amount
    exact = EXACT.divide(EXACT.multiply(amount, IN_A_YEAR[span]), 12)
    return Decimal(trimmed(exact.quantize(Decimal("0.000001"), ROUND_CEILING, EXACT)))
