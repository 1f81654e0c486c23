"""Prices that bring their own words: "4,15 € (4,98 €)", "VT 85 €/MWh, NT 55 €/MWh", "Mesačná platba: 1,50 €"."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.formats.styled_text import struck_out
from site_builder._internal.reading.scalars import BadValueError, read_amount
from site_builder._internal.reading.tables.headings import NO_FACETS, Facets, facets_of
from site_builder._internal.reading.vocabulary import fold

_LONGEST = 300
_NUMBER = re.compile(r"(?<![\w.,])([0-9]+(?:[.,][0-9]+)?)(?:,[-–])?(?![0-9])")
# The numbers in "s DPH 20 %" and "za 1 kWh", the footnote in "0,05 1)", an item's "2. "
_NO_AMOUNT = re.compile(
    r"""
      (?<=DPH) \ \(? [0-9]{2} \ ?% | (?<=\ ) [0-9]{2} \ ?% (?=\ DPH)
    | (?<=[a-z/]\ ) 1 \ ? (?= [kM]Wh | OM | odb )
    | (?<=[0-9€h]) \ \(? [0-9] \) $ | ^ (?: [0-9]\. | [a-z]\) ) \ (?=[^\W\d])
    """,
    re.VERBOSE,
)
_UNIT = r"\ ?(?:€|euro?)?(?:\ ?(?:/|za\ )\ ?(?:[km]wh|mes\w*\.?|om\b|month))*(?:\ mesačne)?\**"
_VAT = r"(?:\ ?\(?(?:bez|s|vrátane|vr\.)\ DPH\)?(?!\ ?:))?"
_BAND = r"(?:\ ?\(?(?:vo?\ )?[VN]T\b\)?(?!\ ?:))?"
# As in "10,20 centa/kWh". A number under one is in euros, whatever its words say.
_CENTS = re.compile(r"(?<![\w.,])([1-9][0-9]?(?:[.,][0-9]{1,6})?) ?(?:cent(?:a|y|ov|s)?|ct|c)\b")
_FREE = ("zdarma", "zadarmo", "bez poplatku", "bezplatne", "free")


class Priced(NamedTuple):
    facets: Facets
    number: str


@lru_cache(maxsize=4096)
def prices_in(text: str) -> tuple[Priced, ...]:
    """Each number with what the words around it say. Nothing unless all of them are understood."""
    try:
        amount = read_amount(text)
    except BadValueError:
        return (Priced(NO_FACETS, "0"),) if fold(text[:20]) in _FREE else _worded_prices(text)
    unit = None if amount.unit == FEE_UNIT else amount.unit
    return (Priced(Facets(is_fee=amount.unit == FEE_UNIT, is_price=bool(unit), unit=unit), plain(amount.value)),)


def holds_price(text: str) -> bool:
    """A whole number among words is a price only with a currency: "Cena 2015" is a heading."""
    is_plain = re.fullmatch(r"[0-9 ]+|.*(?:[0-9][.,][0-9]|[0-9] ?(?:€|EUR|cent|ct?\b)|€ ?[0-9]).*", text[:_LONGEST])
    return bool(is_plain and prices_in(text))


def price_after_a_struck_one(cell: Cell) -> Cell | None:
    """The second of two prices in a cell that is partly struck out."""
    both = (
        re.fullmatch(r"[0-9]+[.,][0-9]+ ?€? ([0-9]+[.,][0-9]+ ?€?)", cell.text)
        if cell.problem == struck_out()
        else None
    )
    return cell._replace(text=both[1], problem=None) if both else None


def _in_euros(cents: re.Match[str]) -> str:
    return f"{plain(Decimal(cents[1].replace(',', '.')).scaleb(-2))} €"


def _worded_prices(text: str) -> tuple[Priced, ...]:
    if len(text) > _LONGEST or re.search(r"(?:^|[\s(€])[-−–][0-9]|^[-−–(] ?[0-9]|[0-9]\.[0-9]+\.", text):
        return ()
    text = _CENTS.sub(_in_euros, _NO_AMOUNT.sub(" ", text))
    text = re.sub(r"(?<=mes\.|siac|ačne) \+ (?=[0-9,.]+ ?€/[kM]Wh)", " a ", text)
    # Signs that mean something, but that are no words.
    if re.search(r"[%‰$£¢+×=<>≥≤~±]|\* ?[0-9]|[0-9] ?[-–] ?[0-9]", text):
        return ()
    before, *pieces = _NUMBER.split(text)
    # Where the first number has its band or VAT before it, so have the others.
    opening = facets_of(before) or NO_FACETS
    ending = _UNIT + _BAND * (not opening.band) + _VAT * (not opening.vat or bool(opening.is_fee or opening.is_price))
    if opening.vat and len(pieces) > 2:
        ending = ending.removesuffix(_VAT)
    prices = []
    for index, (number, after) in enumerate(zip(pieces[::2], pieces[1::2], strict=True)):
        own = re.match(ending, after, re.VERBOSE | re.IGNORECASE)
        cut = own.end() if own and index < len(pieces) // 2 - 1 else len(after)
        words = f"{before} {after[:cut]}"
        facets = facets_of(words) if fold(words) else NO_FACETS
        if facets is None or (index and not f"{before}{pieces[2 * index - 1]}".strip()):
            return ()
        prices.append(Priced(facets, number.replace(",", ".")))
        before = after[cut:]
    return tuple(prices)


def told_apart(prices: tuple[Priced, ...], pair: tuple[str, ...]) -> list[Priced] | None:
    """With each price's band or VAT, from the heading's `pair` or the price before it. None if they stay alike."""
    told = _named_by_heading(prices, pair)
    for index in range(1, len(told)):
        earlier, later = told[index - 1], told[index]
        if _is_another_price(later.facets, earlier.facets):
            continue
        both = _as_net_and_gross(earlier, later)
        if both is None:
            return None
        told[index - 1], told[index] = both
    return _with_shared_unit(told)


def _named_by_heading(prices: tuple[Priced, ...], pair: tuple[str, ...]) -> list[Priced]:
    """Two prices under "VT / NT" or "bez DPH (s DPH)" take those words in turn, unless they have their own."""
    have_own_words = any(price.facets.vat in pair or price.facets.band in pair for price in prices)
    if len(prices) != 2 or not pair or have_own_words:
        return list(prices)
    return [
        Priced(facets._replace(band=word) if "VT" in pair else facets._replace(vat=word), number)
        for (facets, number), word in zip(prices, pair, strict=True)
    ]


def _is_another_price(later: Facets, earlier: Facets) -> bool:
    if later.band not in (None, earlier.band) or later.unit not in (None, earlier.unit):
        return True
    return not earlier.is_fee if later.is_fee else earlier.is_fee and later.is_price


def _as_net_and_gross(earlier: Priced, later: Priced) -> tuple[Priced, Priced] | None:
    """The same price twice. Unmarked, the greater is taken as gross, which the check of VAT then bears out."""
    facets = earlier.facets
    if not (facets.vat or later.facets.vat) and is_with_vat(Decimal(earlier.number), Decimal(later.number)):
        facets = facets._replace(vat="gross")
    later_vat = later.facets.vat or ("net" if facets.vat == "gross" else "gross")
    is_guessed_gross = later_vat == "gross" and not later.facets.vat
    if later_vat == facets.vat or (is_guessed_gross and Decimal(later.number) < Decimal(earlier.number)):
        return None
    earlier_vat = facets.vat or ("gross" if later_vat == "net" else None)
    return (
        Priced(facets._replace(vat=earlier_vat), earlier.number),
        Priced(facets._replace(vat=later_vat), later.number),
    )


def is_with_vat(gross: Decimal, net: Decimal) -> bool:
    """Whether one is the other plus VAT at some usual rate."""
    return net * Decimal("1.18") < gross < net * Decimal("1.24")


def _with_shared_unit(prices: list[Priced]) -> list[Priced]:
    """A unit that is written once is that of every price of energy."""
    units = {price.facets.unit for price in prices if price.facets.unit}
    if len(units) != 1:
        return prices
    (unit,) = units
    return [Priced(facets if facets.is_fee else facets._replace(unit=unit), number) for facets, number in prices]
