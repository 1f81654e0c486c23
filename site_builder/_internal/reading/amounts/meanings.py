"""A passage to its mentions: each amount with its unit, its role, and the tariffs, band and VAT that it is for."""

import re
from collections.abc import Iterator

from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part
from site_builder._internal.reading.amounts.clauses import Clause, clauses_of
from site_builder._internal.reading.amounts.measures import as_money, in_our_units, with_its_measure
from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.amounts.passages import Amount, Passage
from site_builder._internal.reading.amounts.roles import is_no_charge, role_of
from site_builder._internal.reading.amounts.words import (
    CUBIC_METRE,
    IN_A_YEAR,
    OTHER_MEASURE,
    SOME_MEASURE,
    facet_in,
    matter_in,
    purpose_of,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import PERCENT, Mention, Role
from site_builder._internal.reading.tables.codes import codes_in
from site_builder._internal.reading.tables.statements import plain_text
from site_builder._internal.reading.vocabulary import normalized

_FEW_WORDS = 8
_NAMES_A_PRODUCT = re.compile(r"(?:tarif[eyu]|tarifách|produkt\w*|sadzbe|tariff|product) [„\"“]?[A-ZÁ-Ž]")


def mentions_in(passage: Passage) -> Iterator[Mention]:
    passage = passage._replace(text=normalized("NFC", passage.text))
    plain = plain_text(passage.text)
    clauses = list(clauses_of(plain, numbers_in(plain)))
    named_anywhere = codes_in(passage.text) or passage.codes if clauses else ()
    # Words on VAT hold for a whole sentence, unless they tell its amounts apart: "0,50 € (0,60 € s DPH)".
    are_told_apart = any(facet_in(each.ending, "net", "gross") for each in clauses[:-1]) or "(" in plain
    vat = None if len(clauses) > 1 and are_told_apart else facet_in(plain, "net", "gross")
    codes: tuple[str, ...] = ()
    for clause in clauses:
        codes = _codes_beside(clause, passage.text, codes)
        if number := as_money(clause.number, passage):
            amount = with_its_measure(Amount(number, clause, passage, codes or named_anywhere))
            if not is_no_charge(amount):
                yield _mention(amount, vat)


def _codes_beside(clause: Clause, text: str, earlier: tuple[str, ...]) -> tuple[str, ...]:
    """Those before the number, else those of the number before it, else those after it."""
    start, end = clause.number.start, clause.number.end
    before, after = text[max(start - len(clause.lead), 0) : start], text[end : end + len(clause.own)]
    return codes_in(before) or earlier or codes_in(after)


def _mention(amount: Amount, vat: str | None) -> Mention:
    number, clause, passage = amount.number, amount.clause, amount.passage
    role, why = role_of(amount)
    value, unit = in_our_units(amount)
    said = (facet_in(words, "net", "gross") for words in (clause.ending, clause.own, *passage.names))
    vat = next(filter(None, said), vat)
    is_exact = amount.is_measure_stated and amount.measure != CUBIC_METRE
    has_a_sure_size = value is not None and (is_exact or unit == PERCENT)
    return Mention(
        passage.text,
        passage.place,
        value,
        unit,
        _part_of(amount),
        () if _leaves_tariffs_out(amount) else amount.codes,
        is_gross=None if vat is None else vat == "gross",
        role=role,
        why=why,
        is_sure=has_a_sure_size and _is_surely_meant(amount, role, unit),
        is_plain=unit not in (FEE_UNIT, None) or _names_only_a_fee(amount),
        is_exact=is_exact,
        is_unnamed=number.kind == "unnamed",
        likely_codes=next(filter(None, map(codes_in, passage.above)), ()),
        written=passage.text[number.start : number.end + len(clause.ending)].strip(" ."),
    )


def _part_of(amount: Amount) -> Part | None:
    if amount.measure in (None, SOME_MEASURE, OTHER_MEASURE):
        return None
    if amount.measure in IN_A_YEAR:
        return FEE
    near = (amount.clause.own, *amount.own_words, amount.passage.anchors)
    return Part("energy", next(filter(None, (facet_in(words, "VT", "NT") for words in near)), ALL_HOURS))


def _leaves_tariffs_out(amount: Amount) -> bool:
    """As in "okrem D2", where the amount is for the tariffs that are not named."""
    return bool(amount.codes) and says("except", amount.all_words)


def _is_surely_meant(amount: Amount, role: Role, unit: str | None) -> bool:
    """Whether its words leave no doubt of what it is and whose it is."""
    passage = amount.passage
    if role not in (Role.PRICE, Role.ADDED) or matter_in(passage.text) not in (None, "service"):
        return False
    if (
        passage.text.endswith("?")
        or says("unsure", f"{passage.text} {amount.clause.own}")
        or not _is_of_the_supply(amount, role, unit)
    ):
        return False
    if amount.codes or says("all", amount.all_words):
        return not _leaves_tariffs_out(amount)
    near = (*passage.beside, *passage.above)
    return not _NAMES_A_PRODUCT.search(amount.all_words) and not any(map(codes_in, near))


def _is_of_the_supply(amount: Amount, role: Role, unit: str | None) -> bool:
    if unit == PERCENT:
        is_for_a_service = any(map(purpose_of, amount.own_words)) or any(map(matter_in, amount.passage.above))
        return says("price", amount.all_words) and not (is_for_a_service or matter_in(amount.all_words))
    if role is Role.ADDED:
        return amount.says("surcharge") or says("money", amount.all_words)
    # So much a month may be a whole bill, and a number in a table that was not read may be anything.
    return (unit != FEE_UNIT or amount.says("fee")) and not amount.passage.names


def _names_only_a_fee(amount: Amount) -> bool:
    """A fee for "vedenie účtu", or a "servisný mesačný poplatok", may equal the monthly fee and come on top of it."""
    subject = amount.clause.subject
    if not purpose_of(subject) and not amount.adds and len(subject.split()) < _FEW_WORDS:
        # "Mesačná platba platí pri e-faktúre; bez nej je 1,50 €"
        subject += " " + " ".join(plain_text(amount.passage.text).split()[:2])
    return (
        amount.is_multiplied
        or not unknown_words(amount.clause.subject)
        or (says("fee", subject) and "poplat" not in subject)
    )
