"""What an amount is per, whose it is and what it is, by its own words first and then by those around it."""

import re
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.model.money import EXACT, FEE_UNIT, decimal_places, trimmed
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.amounts.clauses import Clause, clauses_of
from site_builder._internal.reading.amounts.numbers import Written, numbers_in
from site_builder._internal.reading.amounts.roles import Evidence, role_of
from site_builder._internal.reading.amounts.words import (
    CUBIC_METRE,
    IN_A_YEAR,
    OTHER_MEASURE,
    SOME_MEASURE,
    facet_in,
    matter_in,
    measures_in,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import PERCENT, Mention, Role
from site_builder._internal.reading.tables.codes import codes_in
from site_builder._internal.reading.tables.statements import plain_text
from site_builder._internal.reading.vocabulary import normalized

# No kWh costs this much, and no MWh so little.
_A_EURO = 1
# At the most. It is about 10.55, and a price for a cubic metre is printed only as a guide.
_KWH_IN_A_CUBIC_METRE = Decimal("10.7")
_VAT_RATES = (5, 10, 19, 20, 23)


class Passage(NamedTuple):
    """A sentence or a cell, with the words around it.

    `names` are its row's labels and its column's headings. `beside` may say what it is per, but not what it is: the
    row's remarks and the note's other sentences. `anchors` are the words of what a footnote is attached to.
    `above` are its table's title and its sheet's name. `codes` are those of its row, column or footnote.
    """

    text: str
    place: Place
    names: Sequence[str] = ()
    beside: Sequence[str] = ()
    above: Sequence[str] = ()
    codes: tuple[str, ...] = ()
    anchors: str = ""
    is_on_a_price: bool = False


def mentions_in(passage: Passage) -> Iterator[Mention]:
    text = normalized("NFC", passage.text)
    plain = plain_text(text)
    codes: tuple[str, ...] = ()
    earlier: Mention | None = None
    for clause in clauses_of(plain, numbers_in(plain)):
        number = _as_its_headings_say(clause.number, passage)
        if number is None or _is_a_rate_of_vat(number, clause, passage):
            continue
        lead = text[max(number.start - len(clause.lead), 0) : number.start]
        codes = codes_in(lead) or codes_in(text[number.end :][: len(clause.own)]) * (not codes) or codes
        mention = _mention(number, clause, passage, codes or codes_in(text) or passage.codes, earlier)
        if mention:
            earlier = mention._replace(written=text[number.start : number.end + len(clause.ending)].strip(" ."))
            yield earlier


def _as_its_headings_say(number: Written, passage: Passage) -> Written | None:
    """A bare number takes its currency from its row or column. None if it is plainly no money."""
    if number.kind != "bare" or number.value is None:
        return number
    around = [*passage.names, *passage.beside] if passage.names else []
    for words in [passage.text, *around]:
        if says("cents", words):
            return number._replace(kind="money", value=number.value.scaleb(-2))
        if says("euros", words):
            return number._replace(kind="money")
        if "%" in words and not says("vat", words) and words is not passage.text:
            return number._replace(kind="percent")
    is_alone = number.end - number.start >= len(passage.text.strip(" +*"))
    speaks_of_money = any(says("money", words) or says("adds", words) for words in [passage.text, *passage.names])
    if is_alone and not speaks_of_money and any(says("quantity", words) for words in around):
        return None
    if not decimal_places(number.value):
        return number if speaks_of_money or (is_alone and (passage.is_on_a_price or passage.codes)) else None
    return number if is_alone or speaks_of_money or _is_like_a_kwhs_price(number.value) else None


def _is_a_rate_of_vat(number: Written, clause: Clause, passage: Passage) -> bool:
    is_of_vat = any(says("vat", words) for words in (clause.own, clause.subject, *passage.names))
    return number.kind == "percent" and number.value in _VAT_RATES and is_of_vat and not says("surcharge", clause.own)


def _is_like_a_kwhs_price(value: Decimal) -> bool:
    return value < Decimal("0.1") or (value < _A_EURO and decimal_places(value) > 2)


def _mention(
    number: Written, clause: Clause, passage: Passage, codes: tuple[str, ...], earlier: Mention | None
) -> Mention | None:
    measure, is_stated = _measure_of(number, clause, passage)
    role, why = role_of(
        Evidence(number, clause, passage.text, passage.names, passage.above, measure, codes, passage.is_on_a_price)
    )
    if role is None:
        return None
    value, unit = _in_our_units(number, measure)
    own_first = [clause.own, clause.subject, *passage.names]
    band = next(filter(None, (facet_in(words, "VT", "NT") for words in [*own_first, passage.anchors])), ALL_HOURS)
    part = (
        None
        if measure in (None, SOME_MEASURE, OTHER_MEASURE)
        else FEE
        if measure in IN_A_YEAR
        else Part("energy", band)
    )
    vat = _vat_of(clause, passage, earlier)
    whole = " ".join([passage.text, *passage.names])
    leaves_some_out = bool(codes) and says("except", whole)
    may_be_for_some = not codes and _may_be_for_some_tariffs(whole, passage)
    is_exact = is_stated and measure != CUBIC_METRE
    names_its_part = role is not Role.PRICE or part != FEE or any(says("fee", words) for words in own_first)
    is_sure = (
        (is_exact or unit == PERCENT)
        and names_its_part
        and not (leaves_some_out or may_be_for_some)
        and value is not None
    )
    return Mention(
        passage.text,
        passage.place,
        value,
        unit,
        part,
        () if leaves_some_out else codes,
        is_gross=None if vat is None else vat == "gross",
        role=role,
        why=why,
        is_exact=is_exact,
        is_plain=(part is not None and part != FEE) or _names_only_a_fee(clause) or "×" in clause.lead,
        is_unnamed=number.kind == "unnamed",
        likely_codes=next(filter(None, map(codes_in, passage.above)), ()),
        is_sure=is_sure and role in (Role.PRICE, Role.ADDED) and matter_in(passage.text) in (None, "service"),
    )


def _names_only_a_fee(clause: Clause) -> bool:
    """ "Vedenie účtu" and "servisný mesačný poplatok" may cost as much as the monthly fee, and come on top of it."""
    return not unknown_words(clause.subject) or (says("fee", clause.subject) and "poplat" not in clause.subject)


def _measure_of(number: Written, clause: Clause, passage: Passage) -> tuple[str | None, bool]:
    """What the amount is per, and whether the words state it or it is only likely."""
    if any(measures_in(words) == (OTHER_MEASURE,) for words in (clause.own, *passage.names)):
        return OTHER_MEASURE, True
    if stated := measures_in(f"eur {clause.ending}") or measures_in(clause.own)[-1:]:
        return stated[0], True
    if any(says("once", words) for words in (clause.own, *passage.names, *passage.beside[: bool(passage.names)])):
        return None, True
    own = (clause.subject, *passage.names)
    for words in (*own, *(remark for remark in passage.beside if passage.names and not unknown_words(remark))):
        if len(found := measures_in(words)) == 1:
            return found[0], True
    if any(says("fee", words) for words in own) != any(says("energy", words) for words in own):
        is_fee = any(says("fee", words) for words in own)
        return ("month", True) if is_fee else (_unit_by_size(number), number.kind == "percent")
    return _likely_measure(number, passage), False


def _unit_by_size(number: Written) -> str:
    return "EUR/kWh" if number.value is None or number.value < _A_EURO else "EUR/MWh"


def _likely_measure(number: Written, passage: Passage) -> str | None:
    marked = measures_in(passage.anchors) or ("month",) * says("fee", passage.anchors)
    if len(marked) == 1 and marked[0] in ("month", *UNITS):
        return marked[0]
    value = number.value if number.kind != "percent" else None
    if value and decimal_places(value) > 2 and _is_like_a_kwhs_price(value):
        return "EUR/kWh"
    near = (passage.text, *passage.names, *passage.beside, *passage.above[: bool(passage.names)])
    return (
        SOME_MEASURE
        if any(measures_in(words) or says("fee", words) or says("often", words) for words in near)
        else None
    )


def _in_our_units(number: Written, measure: str | None) -> tuple[Decimal | None, str | None]:
    if number.kind == "percent":
        return number.value, PERCENT
    if number.value is None or measure == OTHER_MEASURE:
        return None, None
    if measure == CUBIC_METRE:
        return round(EXACT.divide(number.value, _KWH_IN_A_CUBIC_METRE), 6), "EUR/kWh"
    if measure in IN_A_YEAR:
        return for_a_month(number.value, measure), FEE_UNIT
    return number.value, measure if measure in UNITS else None


def for_a_month(amount: Decimal, span: str) -> Decimal:
    """Rounded up, and finer than any maximum is, so that rounding lets nothing through."""
    if span == "month":
        return amount
    exact = EXACT.divide(EXACT.multiply(amount, IN_A_YEAR[span]), 12)
    return Decimal(trimmed(exact.quantize(Decimal("0.000001"), ROUND_CEILING, EXACT)))


def _vat_of(clause: Clause, passage: Passage, earlier: Mention | None) -> str | None:
    """Words on VAT at a sentence's start or end hold for all its amounts, unless another amount has its own."""
    wider = [passage.text] if earlier is None or earlier.is_gross is None else []
    wider = wider if len(numbers_in(plain_text(passage.text))) != 2 or "(" not in passage.text else []
    said = (facet_in(words, "net", "gross") for words in (clause.ending, clause.own, *passage.names, *wider))
    return next(filter(None, said), None)


def _may_be_for_some_tariffs(words: str, passage: Passage) -> bool:
    if says("all", words):
        return False
    names_a_product = re.search(r"(?:tarif[eyu]|tarifách|produkt\w*|sadzbe|tariff|product) [„\"“]?[A-ZÁ-Ž]", words)
    return bool(names_a_product) or any(codes_in(near) for near in (*passage.beside, *passage.above))
