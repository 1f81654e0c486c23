"""Every tariff has a fee and a price of energy. Where no table gives one, an amount with its unit and tariff is it.

A wrong choice lets nothing through, since all the amounts that are not chosen are still accounted for.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import ALL_HOURS, FEE, HIGH_BAND, LOW_BAND, Part
from site_builder._internal.reading.document import PERCENT, Mention, Role
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.tables.headings import Facets
from site_builder._internal.reading.tables.priced_text import Priced
from site_builder._internal.reading.tables.walk import Walk

_EVERY_TARIFF = ""
# A lower price is in another unit than its words say.
_LEAST_PER_KWH = Decimal("0.005")


class _Slot(NamedTuple):
    code: str
    part: Part
    is_gross: bool


def adopt_missing_prices(walks: Sequence[Walk], mentions: Sequence[list[Mention]]) -> list[list[Mention]]:
    """Adds those prices to the walks. Returns each sheet's other amounts."""
    entries = [entry for walk in walks for block in walk.blocks for entry in (*block.entries.values(), block.common)]
    tabled = {(entry.code, part.field) for entry in entries for part in (*entry.net, *entry.gross, *entry.blank)}
    chosen = _chosen([each for some in mentions for each in some if _may_be_a_price(each)], tabled)
    left: list[list[Mention]] = []
    for walk, some in zip(walks, mentions, strict=True):
        left.append([])
        for each in some:
            if codes := chosen.get(each):
                walk.add_price_in_words(Cell(", ".join(codes), each.place), _priced(each))
            if not codes or not set(each.codes) <= set(codes):
                left[-1].append(each)
    return left


def _may_be_a_price(mention: Mention) -> bool:
    if mention.value is None or mention.part is None or mention.unit in (None, PERCENT) or not mention.is_exact:
        return False
    if mention.unit == "EUR/kWh" and mention.value < _LEAST_PER_KWH:
        return False
    is_a_plain_fee = mention.part == FEE and mention.is_plain and mention.role is Role.ADDED
    return mention.role is Role.PRICE or (mention.role is Role.UNCLEAR and bool(mention.table)) or is_a_plain_fee


def _tariffs_with_energy(candidates: Sequence[Mention], tabled: set[tuple[str, str]]) -> set[str]:
    named = [(code, each.part == FEE) for each in candidates for code in each.codes or each.likely_codes]
    with_fee = {code for code, is_fee in named if is_fee} | {code for code, field in tabled if field == FEE.field}
    # Beside a table, one price in a sentence does not make another tariff.
    in_sentences = {code for code, is_fee in named if not is_fee and (code in with_fee or not tabled)}
    return in_sentences | {code for code, field in tabled if field == "energy"}


def _chosen(candidates: Sequence[Mention], tabled: set[tuple[str, str]]) -> dict[Mention, list[str]]:
    with_energy = _tariffs_with_energy(candidates, tabled)
    by_slot: dict[_Slot, list[Mention]] = {}
    for each in candidates:
        is_for_all = each.part == FEE and (each.is_plain or each.is_sure) and (_EVERY_TARIFF, FEE.field) not in tabled
        for code in each.codes or each.likely_codes or (sorted(with_energy) if is_for_all else ()):
            if each.part and code in with_energy and (code, each.part.field) not in tabled:
                by_slot.setdefault(_Slot(code, each.part, bool(each.is_gross)), []).append(each)
    chosen: dict[Mention, list[str]] = {}
    for slot, mention in _one_for_each(by_slot):
        chosen.setdefault(mention, []).append(slot.code)
    return chosen


def _one_for_each(by_slot: dict[_Slot, list[Mention]]) -> Iterator[tuple[_Slot, Mention]]:
    for slot, some in by_slot.items():
        # Several prices of energy may be time bands under unknown names.
        is_doubtful = slot.part != FEE and some[0].table and len({each.value for each in some}) > 1
        has_bands = any(slot._replace(part=Part("energy", band)) in by_slot for band in (HIGH_BAND, LOW_BAND))
        if not is_doubtful and not (slot.part == Part("energy", ALL_HOURS) and has_bands):
            yield slot, min(some, key=lambda each: (each.role is not Role.PRICE, not each.codes))


def _priced(mention: Mention) -> Priced:
    part = mention.part or FEE
    vat = None if mention.is_gross is None else "gross" if mention.is_gross else "net"
    unit = None if part.is_fee else mention.unit
    facets = Facets(is_fee=part.is_fee, is_price=not part.is_fee, unit=unit, vat=vat, band=part.band or None)
    return Priced(facets, plain(mention.value or Decimal(0)))
