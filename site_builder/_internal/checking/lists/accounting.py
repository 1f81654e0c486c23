"""Accounts for each amount beside a list's prices. One that could put a price over its maximum is never passed over."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import later, say
from site_builder._internal.checking.lists.amount_questions import Doubt, ask_about
from site_builder._internal.checking.lists.ceilings import Ceiling, ceilings_for
from site_builder._internal.checking.lists.subject import Subject, stated_prices
from site_builder._internal.model.money import EXACT, FEE_UNIT, convert, plain, printed_places, trimmed, with_vat
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import UNITS
from site_builder._internal.reading.document import PERCENT, Explained, Mention, Role

UNREAD_NOTE = later("this note may raise the price, and was not checked: {note}")
# An amount this near to a listed price of energy is another price, and no surcharge.
_NEAR = {Role.PRICE: Decimal("0.75"), Role.TOTAL: Decimal("0.75"), Role.UNCLEAR: Decimal("0.9")}


class Reading(NamedTuple):
    """An amount as it would bear on one price, in that price's unit. `places` are those that it is printed to."""

    ceiling: Ceiling
    value: Decimal
    places: int


def account_for_amounts(subject: Subject, taxes: Taxes) -> None:
    rates = [rate.value for _, rate in taxes.vat_during(subject.period, subject.market.commodity) if rate]
    accounts = _Accounts(subject, min(rates, default=Decimal(0)))
    for mention in subject.document.other_readings:
        accounts.enter(mention)
    ask_about(accounts.doubts + list(accounts.doubts_of_sums()), subject)


class _Accounts:
    def __init__(self, subject: Subject, vat: Decimal) -> None:
        self._subject, self._document, self._vat = subject, subject.document, vat
        self._shows_gross = any(stated_prices(subject.document, gross=True))
        self._extras: dict[Ceiling, dict[tuple[str, Decimal], Mention]] = {}
        self._named = {each.name if each.kind == "sheet" else each.place for each in subject.document.set_aside}
        self._earlier: Mention | None = None
        self.doubts: list[Doubt] = []

    def enter(self, mention: Mention) -> None:
        is_gross_twin = self._is_gross_of(mention, self._earlier)
        self._earlier = mention
        if is_gross_twin and mention.role is not Role.ASIDE:
            return
        if mention.is_gross is None and self._document.is_gross_only:
            mention = mention._replace(is_gross=True)
        ceilings = ceilings_for(mention, self._subject)
        if mention.role is Role.TOTAL and (over := self._over_by_its_total(mention, ceilings)):
            self.doubts.append(Doubt(mention, over, is_more_than_its_parts=True))
        elif self._is_another_matter(mention):
            self._explain(mention, say(mention.why))
        elif not ceilings:
            self._explain(mention, say("no maximum is held for it"))
        elif mention.is_unnamed and all(each.room for each in ceilings):
            self._document.report_at(Rule.UNREAD_NOTE, mention.place, say(UNREAD_NOTE, note=quoted(mention.text)))
        elif mention.value is None:
            self.doubts.append(Doubt(mention, None))
        elif readings := list(_readings_of(mention, mention.value, ceilings)):
            self._settle(mention, readings)
        else:
            self._explain(mention, say("no maximum is held for it"))

    def _is_another_matter(self, mention: Mention) -> bool:
        """Where the maximum is for the network too, so is a charge of the network on top of the listed price."""
        is_of_the_network = mention.role in (Role.NETWORK, Role.TOTAL)
        return mention.role is Role.ASIDE or (is_of_the_network and self._subject.covers != "supply-and-network")

    def _over_by_its_total(self, total: Mention, ceilings: Sequence[Ceiling]) -> Ceiling | None:
        """What is left of a total without the other charges in its table is the price of supply."""
        others = [
            each.value
            for each in self._document.other_readings
            if each.role is Role.ASIDE and each.value and each.table and each.table == total.table
            if (each.unit, bool(each.is_gross)) == (total.unit, bool(total.is_gross))
            and each.codes in ((), total.codes)
            if each.part and total.part and each.part.band in ("", total.part.band)
        ]
        if not others or total.value is None or not total.codes or self._subject.covers != "supply":
            return None
        # Each of the numbers may have been rounded.
        rounding = Decimal(len(others)).scaleb(-printed_places(total.value, total.unit or "")) / 2
        left = list(_readings_of(total, total.value - sum(others) - rounding, ceilings))
        is_over = left and all(self._is_over(total, each, is_added=False) for each in left)
        return left[0].ceiling if is_over else None

    def _is_gross_of(self, mention: Mention, earlier: Mention | None) -> bool:
        """As in "0,50 € (0,60 €)"."""
        if earlier is None or earlier.value is None or mention.value is None or earlier.row != mention.row:
            return False
        is_marked = mention.is_gross or (mention.is_gross is None and f"({mention.written}" in mention.text)
        gross = with_vat(earlier.value, self._vat, printed_places(mention.value, mention.unit or ""))
        return bool(is_marked) and not earlier.is_gross and earlier.part == mention.part and gross == mention.value

    def _settle(self, mention: Mention, readings: Sequence[Reading]) -> None:
        if mention.role is Role.ADDED:
            self._add(mention, readings)
        elif any(self._repeats(mention, each) for each in readings) and len(mention.codes) < 2:
            self._explain(mention, say("it repeats a listed price"))
        elif _is_only_a_price(mention, readings) or all(self._repeats(mention, each) for each in readings):
            self._hold_as_a_price(mention, readings)
        elif mention.unit and (over := self._first_over(mention, readings, is_added=False)):
            self._doubt_or_refuse(mention, readings, over)
        elif over := self._first_over(mention, readings, is_added=True):
            is_like_a_price = bool(mention.unit) and over.value >= (over.ceiling.listed or 0) * _NEAR[Role.PRICE]
            self.doubts.append(
                Doubt(mention, over.ceiling, fits_as_a_price=is_like_a_price and mention.unit != PERCENT)
            )
        else:
            self._remember(mention, readings)
            self._explain(mention, say("within the maximums both as a price and added to one"))

    def _repeats(self, mention: Mention, reading: Reading) -> bool:
        """A fee "for paper" may well equal the monthly fee, so only a plain price can repeat that."""
        listed = reading.ceiling.listed
        is_plain = mention.is_plain and mention.role in (Role.PRICE, Role.HIDDEN, Role.TOTAL)
        if listed is None or mention.unit == PERCENT or (reading.ceiling.part.is_fee and not is_plain):
            return False
        as_gross = mention.is_gross is not False and reading.value == with_vat(listed, self._vat, reading.places)
        return as_gross or (not mention.is_gross and reading.value == listed)

    def _hold_as_a_price(self, mention: Mention, readings: Sequence[Reading]) -> None:
        if over := self._first_over(mention, readings, is_added=False):
            self._doubt_or_refuse(mention, readings, over)
        elif mention.role is not Role.HIDDEN:
            self._explain(mention, say("checked as a price, and within the maximums"))

    def _doubt_or_refuse(self, mention: Mention, readings: Sequence[Reading], over: Reading) -> None:
        own = [each for each in readings if each.ceiling.code == over.ceiling.code]
        is_about_it = mention.is_told or over.ceiling.code in mention.codes
        if (
            mention.is_sure
            and (mention.is_plain or mention.is_told)
            and is_about_it
            and all(self._is_surely_over(mention, it, is_added=False) for it in own)
        ):
            self._report_over(mention, over, self._net(mention, over))
        else:
            self.doubts.append(Doubt(mention, over.ceiling, is_as_a_price=True))

    def _add(self, mention: Mention, readings: Sequence[Reading]) -> None:
        over = [each for each in readings if self._is_over(mention, each, is_added=True)]
        surely = [each for each in over if mention.is_sure and self._is_surely_over(mention, each, is_added=True)]
        if mention.part is None and not mention.is_told and all(each.ceiling.part.is_fee for each in surely):
            # A rise of "the prices" may mean those of energy alone.
            surely = []
        for each in surely:
            self._report_over(mention, each, EXACT.add(each.ceiling.listed or 0, self._net(mention, each)))
        if over and not surely:
            self.doubts.append(Doubt(mention, over[0].ceiling))
        elif not over:
            self._remember(mention, readings)
            self._explain(mention, say("added to the prices, and the sums are within the maximums"))

    def _first_over(self, mention: Mention, readings: Sequence[Reading], *, is_added: bool) -> Reading | None:
        if mention.unit == PERCENT and not is_added:
            return None
        return next((each for each in readings if self._is_over(mention, each, is_added=is_added)), None)

    def _is_over(self, mention: Mention, reading: Reading, *, is_added: bool) -> bool:
        room = reading.ceiling.room if is_added else reading.ceiling.maximum
        is_gross = mention.is_gross and mention.unit != PERCENT
        return reading.value > (with_vat(room, self._vat, reading.places) if is_gross else room)

    def _is_surely_over(self, mention: Mention, reading: Reading, *, is_added: bool) -> bool:
        """In a list that shows gross prices, an amount with no word on VAT may be gross."""
        may_be_gross = mention.is_gross is None and self._shows_gross and not mention.is_told
        is_known = reading.ceiling.listed is not None or not is_added
        lenient = mention._replace(is_gross=True) if may_be_gross else mention
        return is_known and self._is_over(lenient, reading, is_added=is_added)

    def _net(self, mention: Mention, reading: Reading) -> Decimal:
        if not mention.is_gross or mention.unit == PERCENT:
            return reading.value
        return Decimal(trimmed(round(EXACT.divide(reading.value * 100, self._vat + 100), reading.places + 2)))

    def _remember(self, mention: Mention, readings: Sequence[Reading]) -> None:
        """The same words again, as in each page's footer, are one amount."""
        for each in readings:
            self._extras.setdefault(each.ceiling, {})[mention.named_by, self._net(mention, each)] = mention

    def doubts_of_sums(self) -> Iterator[Doubt]:
        """Two surcharges may be alternatives, so their sum is a question and no excess."""
        for ceiling, extras in self._extras.items():
            highest: dict[str, Decimal] = {}
            for name, value in extras:
                highest[name] = max(value, highest.get(name, value)) if len(extras) > 1 else Decimal(0)
            in_sentences = sum(
                value for (name, value), each in extras.items() if not each.table and value != highest[name]
            )
            if len(extras) > 1 and sum(highest.values()) + in_sentences > ceiling.room:
                yield from (Doubt(mention, ceiling, is_with_others=True) for mention in extras.values())

    def _explain(self, mention: Mention, why: str) -> None:
        """A number in a column, row, table or sheet that is named as set aside is not named again."""
        is_named = not self._named.isdisjoint((*mention.around, mention.place.sheet))
        if not (mention.table and is_named and self._is_another_matter(mention)):
            text = mention.text if mention.text == mention.named_by else f"{mention.named_by}: {mention.text}"
            self._document.explained.append(Explained(text, mention.place, why))

    def _report_over(self, mention: Mention, reading: Reading, price: Decimal) -> None:
        ceiling = reading.ceiling
        excess = Decimal(trimmed(EXACT.subtract(price, ceiling.maximum)))
        message = say(
            "by {text}, {code} {part} comes to {price} {unit}, {excess} above the maximum of {maximum} "
            "in decision {number}",
            text=quoted(mention.named_by),
            code=ceiling.code,
            part=ceiling.part,
            price=price,
            unit=ceiling.unit,
            excess=excess,
            maximum=ceiling.maximum,
            number=ceiling.decision,
        )
        self._document.raised[ceiling.code, ceiling.part] = price
        amounts = {"price": plain(price), "maximum": plain(ceiling.maximum), "excess": plain(excess)}
        self._document.report_at(Rule.OVER_MAXIMUM, mention.place, message, **ceiling.details, **amounts)


def _readings_of(mention: Mention, value: Decimal, ceilings: Sequence[Ceiling]) -> Iterator[Reading]:
    for ceiling in ceilings:
        if mention.unit == PERCENT:
            yield Reading(ceiling, Decimal(trimmed((ceiling.listed or ceiling.maximum) * value / 100)), 0)
            continue
        # With no unit, it is per whatever its size allows.
        unit = mention.unit or (FEE_UNIT if ceiling.part.is_fee else UNITS[value >= 1])
        places = printed_places(value, unit)
        if unit in UNITS and ceiling.unit in UNITS:
            shift = 3 * (UNITS.index(unit) - UNITS.index(ceiling.unit))
            yield Reading(ceiling, convert(value, unit, ceiling.unit), places + shift)
        elif unit == ceiling.unit:
            yield Reading(ceiling, value, places)


def _is_only_a_price(mention: Mention, readings: Sequence[Reading]) -> bool:
    if mention.is_told or mention.role is Role.HIDDEN:
        return True
    if mention.role not in _NEAR or mention.unit in (None, PERCENT):
        return False
    listed = [each.ceiling.listed for each in readings if each.ceiling.listed is not None]
    if not listed:
        return mention.role is Role.PRICE
    if mention.unit == FEE_UNIT:
        return mention.role is Role.PRICE and mention.is_plain and readings[0].value >= max(listed)
    return readings[0].value >= min(listed) * _NEAR[mention.role]
