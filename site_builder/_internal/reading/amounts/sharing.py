"""Gives each amount to the lists that it may be about."""

from collections.abc import Sequence
from decimal import Decimal

from site_builder._internal.model.money import plain
from site_builder._internal.model.tariff import FEE, Part
from site_builder._internal.reading.document import Mention, Role
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.tables.gathered import Gathered
from site_builder._internal.reading.tables.headings import Facets
from site_builder._internal.reading.tables.priced_text import Priced
from site_builder._internal.reading.tables.walk import Walk

_EVERY_TARIFF = ""
# A lower price is in another unit than its words say.
_LEAST_PER_KWH = Decimal("0.005")


def prices_only_in_words(walks: Sequence[Walk], mentions: Sequence[list[Mention]]) -> list[list[Mention]]:
    """Adds to the walks the prices that plain sentences give and no table does. Returns the other amounts."""
    entries = [entry for walk in walks for block in walk.blocks for entry in (*block.entries.values(), block.common)]
    tabled = {(entry.code, part.field) for entry in entries for part in (*entry.net, *entry.gross, *entry.blank)}
    prices = [each for some in mentions for each in some if _is_plainly_a_price(each)]
    with_energy = {code for code, field in tabled if field == "energy"}
    with_energy |= {code for each in prices if each.part != FEE for code in each.codes or each.likely_codes}
    lacking_fees = [code for code in with_energy if (code, FEE.field) not in tabled]
    given: set[tuple[str, Part, bool]] = set()
    left: list[list[Mention]] = []
    for walk, some in zip(walks, mentions, strict=True):
        left.append([])
        for each in some:
            part, is_gross = each.part or FEE, bool(each.is_gross)
            is_for_all = part == FEE and each.is_sure and (_EVERY_TARIFF, FEE.field) not in tabled
            named = each.codes or each.likely_codes or (sorted(lacking_fees) if is_for_all else ())
            new = [code for code in named if code in with_energy and (code, part.field) not in tabled]
            new = [code for code in new if _is_plainly_a_price(each) and (code, part, is_gross) not in given]
            if new:
                given.update((code, part, is_gross) for code in new)
                walk.add_price_in_words(Cell(", ".join(new), each.place), _priced(each, part))
            if not new or len(new) < len(named):
                left[-1].append(each)
    return left


def _is_plainly_a_price(mention: Mention) -> bool:
    if mention.role is not Role.PRICE or mention.value is None or None in (mention.part, mention.unit):
        return False
    return mention.unit != "EUR/kWh" or mention.value >= _LEAST_PER_KWH


def _priced(mention: Mention, part: Part) -> Priced:
    vat = None if mention.is_gross is None else "gross" if mention.is_gross else "net"
    unit = None if part.is_fee else mention.unit
    facets = Facets(is_fee=part.is_fee, is_price=not part.is_fee, unit=unit, vat=vat, band=part.band or None)
    return Priced(facets, plain(mention.value or 0))  # type: ignore[arg-type]


def share_out(by_sheet: Sequence[tuple[Walk, list[Mention]]], lists: Sequence[Gathered]) -> None:
    """A note may be about any list of the file, but only the lists next to it can be over because of it."""
    for walk, mentions in by_sheet:
        for mention in mentions:
            having = [each for each in lists if not each.entries.keys().isdisjoint(mention.codes)] or list(lists)
            near = _next_to(mention, walk, having)
            for each in having:
                if each in near:
                    each.document.other_readings.append(mention)
                elif mention.role in (Role.ADDED, Role.UNCLEAR) and not (mention.table and mention.codes):
                    each.document.other_readings.append(mention._replace(is_sure=False))


def _next_to(mention: Mention, walk: Walk, lists: Sequence[Gathered]) -> list[Gathered]:
    """The lists of the nearest table above it, or else all on its sheet, or else all."""
    starts = [(member.block.first_row, each) for each in lists for member in each.members if member.walk is walk]
    nearest = max((row for row, _ in starts if row <= mention.row), default=None)
    return [each for row, each in starts if nearest in (None, row)] or list(lists)
