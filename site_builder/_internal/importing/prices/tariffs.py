"""The ledger's amounts as tariffs. Each amount goes into one, or leaves a doubt."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import say, say_count
from site_builder._internal.importing.found import Found, FoundTariff, Remark
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import ENERGY, EVERY_TARIFF, PERCENT, SINGLE, SUPPLY
from site_builder._internal.importing.ledger.ledger import Ledger
from site_builder._internal.importing.prices.leftovers import common_headings, doubt_of_words
from site_builder._internal.importing.prices.tariff_terms import ELECTRICITY_CODES
from site_builder._internal.importing.text.amounts import coded_tariff, doubt_of_a_whole_number
from site_builder._internal.importing.text.matters import NETWORK
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.tables.codes import family_of

# Stretches of a document's text.
Stretches = list[tuple[int, int]]
_MOST_DOUBTS = 20
# "D2 4,1G O O396": short words with digits, just below a row that was read.
_DAMAGED_ROW = r"""(?x)
    \n ( (?= [^\n]* [0-9] [^\n]+ [0-9] )
         (?! [^\n]* (?: wh | hod | [a-z]{4} ) | (?:nad|od|do) \s [0-9] )       # but no band: "nad 2 138 do 18 173"
         \w{1,5} (?: [^\S\n] [\w,.]{1,9} ){2,6} ) \n
"""


@dataclass(slots=True)
class Priced:
    """`amounts` are those that went into the `tariffs`."""

    tariffs: list[FoundTariff] = field(default_factory=list)
    amounts: list[Amount] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def tariffs_in(ledger: Ledger, used: Stretches, *, is_amendment: bool = False) -> Priced:
    """It leaves alone the stretches of text in `used`, and adds each one that it reads."""
    priced = Priced()
    by_owner: dict[tuple[str, str], FoundTariff] = {}
    free = [each for each in ledger.amounts if each.labels.kind != PERCENT and not is_read(each.digits[1:], used)]
    # An amendment may show the price that it replaces beside the new one.
    free = [each for each in free if not (is_amendment and each.labels.age == "former")]
    common = common_headings(filter(_is_a_price, free))
    unread: list[Amount] = []
    for amount in sorted(free, key=_is_for_all):
        owners = list(_owners(amount, free, by_owner)) if _is_a_price(amount) else []
        for tariff in owners:
            _add(tariff, amount, doubt_of_words(amount, common[frozenset(amount.labels.groups)]))
        (priced.amounts if owners else unread).append(amount)
    if len(by_owner) > limits.TARIFFS:
        raise LimitError(say("{count} tariffs", count=limits.TARIFFS))
    used += [amount.digits[1:] for amount in priced.amounts]
    priced.amounts.sort(key=lambda amount: amount.digits.start)
    priced.tariffs, priced.doubts = _with_shared_fees(list(by_owner.values())), _doubts_of_unread(unread)
    priced.doubts += _damaged_rows(priced.amounts, used)
    return priced


def is_read(stretch: tuple[int, int], used: Stretches) -> bool:
    return any(start < stretch[1] and stretch[0] < end for start, end in used)


def _is_for_all(amount: Amount) -> bool:
    return not amount.labels.tariffs - {EVERY_TARIFF}


def _is_a_price(amount: Amount) -> bool:
    has_measure = amount.is_in_table or amount.labels.kind != ENERGY or amount.labels.unit or _sign_after(amount)
    return bool(amount.labels.kind and has_measure) and not _is_another_matter(amount)


def _is_another_matter(amount: Amount) -> bool:
    return amount.is_for_last_resort or amount.labels.charge not in ("", SUPPLY) or amount.labels.age == "former"


def _owners(
    amount: Amount, amounts: Sequence[Amount], by_owner: dict[tuple[str, str], FoundTariff]
) -> Iterator[FoundTariff]:
    """A fee that names no tariff is for each one of its customers that has none of its own."""
    labels = amount.labels
    if not _is_for_all(amount):
        for code in labels.codes:
            owner = (labels.customers.value if labels.customers else "", code.value)
            if owner not in by_owner:
                by_owner[owner] = coded_tariff(
                    code, amount.digits.start, amount.name if len(labels.codes) == 1 else None
                )
                by_owner[owner].customers = labels.customers
            yield by_owner[owner]
    elif labels.codes or (
        labels.kind != ENERGY and not doubt_of_words(amount, set(amount.headings)) and _is_the_only_fee(amount, amounts)
    ):
        for tariff in by_owner.values():
            own = (tariff.gross if labels.vat == "gross" else tariff.net).get(_part_of(amount))
            if _is_among(tariff.customers, labels.customers) and (own is None or own.value == amount.price.value):
                yield tariff


def _is_the_only_fee(amount: Amount, amounts: Sequence[Amount]) -> bool:
    """In a table whose other rows have fees, a fee with no tariff has lost it."""
    fees = (each for each in amounts if each.is_in_table and each.labels.kind != ENERGY and each.labels.codes)
    return not amount.is_in_table or all(each.labels.groups != amount.labels.groups for each in fees)


def _with_shared_fees(tariffs: list[FoundTariff]) -> list[FoundTariff]:
    """A table may have one column of fees, and a column of energy for each group of customers."""
    kept = []
    for tariff in tariffs:
        same = [each for each in tariffs if each.code.value == tariff.code.value and FEE not in each.net]
        sharing = [each for each in same if each.customers and _is_among(each.customers, tariff.customers)]
        if list(tariff.net) == [FEE] and sharing:
            for each in sharing:
                each.net = tariff.net | each.net
        else:
            kept.append(tariff)
    return kept


def _is_among(customers: Found | None, wider: Found | None) -> bool:
    return not (customers and wider) or set(customers.value.split(", ")) <= set(wider.value.split(", "))


def _part_of(amount: Amount) -> Part:
    labels = amount.labels
    return Part("energy", ALL_HOURS if labels.band == SINGLE else labels.band) if labels.kind == ENERGY else FEE


def _add(tariff: FoundTariff, amount: Amount, doubt: str) -> None:
    part = _part_of(amount)
    digits, is_per_mwh = amount.digits.text, amount.labels.unit and amount.labels.unit.value == "EUR/MWh"
    # With its comma lost, a fee would be tens of euros, and a megawatt-hour thousands.
    is_plausible = re.fullmatch("[1-9][0-9]{1,2}" if is_per_mwh else "[0-9]" * part.is_fee, digits)
    price = amount.price.doubted(
        "" if is_plausible and not amount.digits.source.is_scan else doubt_of_a_whole_number(digits)
    )
    unit = None if part.is_fee else amount.labels.unit
    if unit and part in tariff.net and tariff.units and tariff.units[0].value != unit.value:
        price = in_other_unit(price, unit.value)
    elif unit:
        tariff.units.append(unit)
    tariff.add(part, price.doubted(doubt), gross=amount.labels.vat == "gross")


def in_other_unit(price: Found, unit: str) -> Found:
    if not price.value:
        return price
    written, wanted = UNITS if unit == UNITS[0] else UNITS[::-1]
    value = plain(convert(Decimal(price.value), written, wanted))
    return price._replace(value=value, origin=f"{price.origin}: {price.value} {written}")


def _doubts_of_unread(amounts: Sequence[Amount]) -> list[str]:
    doubts: list[str] = []
    left_out = set()
    for amount in sorted(amounts, key=lambda each: each.digits.start):
        origin, place = amount.price.origin, amount.price.place
        section = next(
            (words for words in amount.headings if _heads_another_matter(amount._replace(headings=(words,)))), None
        )
        if section is None:
            text = amount.digits.text + _sign_after(amount)
            doubts.append(
                Remark(say('{place} has an amount that was not read: "{text}"', place=origin, text=text), place)
            )
        elif section not in left_out:
            left_out.add(section)
            doubt = say("the prices from {place} on are not for ordinary supply, and are left out", place=origin)
            doubts.append(Remark(doubt, place, minor=True))
    if (more := len(doubts) - _MOST_DOUBTS) > 0:
        doubts[_MOST_DOUBTS:] = [
            say_count("{count} more amount was not read", "{count} more amounts were not read", more)
        ]
    return doubts


def _damaged_rows(amounts: Sequence[Amount], used: Stretches) -> Iterator[str]:
    for amount in amounts:
        whole = amount.digits.source.whole
        below = whole.between(amount.digits.end, amount.digits.end + 50).opens_with(_DAMAGED_ROW)
        if below and not is_read(below.span(1), used):
            place, text = whole.origin(below, 1), whole.written(below, 1)
            yield whole.remark(
                say('{place} may be a row that was not read: "{text}"', place=place, text=text), below, 1
            )


def _heads_another_matter(amount: Amount) -> bool:
    (heading,) = amount.headings
    is_network = bool(heading.find(NETWORK)) and not heading.find(r"\bdodav")
    return amount._replace(attached=()).is_for_last_resort or (is_network and amount.labels.charge != SUPPLY)


def _sign_after(amount: Amount) -> str:
    sign = re.match(r" ?(?:€|eur\w?|cent\w*)", amount.digits.source.folded[amount.digits.end : amount.digits.end + 8])
    return sign[0] if sign else ""


def unpriced(ledger: Ledger, tariffs: Sequence[FoundTariff]) -> list[Found]:
    """Tariffs that have a title or a row of their own, and no prices."""
    codes = {code for tariff in tariffs for code in (tariff.code.value, *tariff.other_spellings)}
    codes |= {code for amount in ledger.amounts if _is_another_matter(amount) for code in amount.labels.tariffs}
    # Those of another family may be a network's tariffs, beside the supplier's.
    families = {family_of(code) for code in codes} | set(ELECTRICITY_CODES)
    lacking = (code for code in ledger.titles if code.value not in codes and family_of(code.value) in families)
    return list({code.value: code for code in lacking}.values())
