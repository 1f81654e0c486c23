"""Asks what an amount is: once for a note, and once for a whole table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import Answer, Question, Rule, quoted
from site_builder._internal.base.messages import later, say
from site_builder._internal.checking.lists.ceilings import Ceiling
from site_builder._internal.checking.lists.subject import Subject
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.reading.amounts.words import matter_in, purpose_of, says
from site_builder._internal.reading.document import PERCENT, Mention, Role
from site_builder._internal.reading.guides import choices
from site_builder._internal.reading.guides.questions import NO_SUPPLY_PRICE

_NOT_OFFERED = later("they are no longer offered")
_AN_ALTERNATIVE = later("never paid together with the other surcharges")
_WITH_OTHER_CHARGES = later("it includes further taxes or charges of the network, which the table does not show")
_MOST_NAMES, _LONGEST_QUOTE = 6, 300


class Doubt(NamedTuple):
    """`ceiling` is one that the amount could pass. It is None for an amount that cannot be worked out."""

    mention: Mention
    ceiling: Ceiling | None
    is_as_a_price: bool = False
    fits_as_a_price: bool = False
    is_with_others: bool = False
    is_more_than_its_parts: bool = False


def ask_about(doubts: Sequence[Doubt], subject: Subject) -> None:
    groups: dict[object, list[Doubt]] = {}
    for doubt in doubts:
        groups.setdefault(doubt.mention.table or doubt.mention.named_by, []).append(doubt)
    asked = {doubt.mention.place for doubt in doubts}
    subject.document.explained[:] = [each for each in subject.document.explained if each.place not in asked]
    for group in groups.values():
        firsts = list({doubt.mention.named_by: doubt for doubt in reversed(group)}.values())[::-1]
        question = Question(_text(group), _answers(firsts, subject))
        for doubt in firsts:
            mention = doubt.mention
            is_like_a_price = doubt.is_as_a_price and mention.is_plain and mention.role in (Role.PRICE, Role.HIDDEN)
            rule = Rule.TWO_READINGS if is_like_a_price else Rule.UNEXPLAINED_AMOUNT
            details = {"tariff": doubt.ceiling.code, "decision": doubt.ceiling.decision} if doubt.ceiling else {}
            subject.document.ask(rule, mention.place, _message(doubt), question, **details)


def _message(doubt: Doubt) -> str:
    mention, ceiling = doubt.mention, doubt.ceiling
    amount = say("{amount} in {text}", amount=mention.written, text=quoted(mention.named_by))
    if ceiling is None:
        return say("{amount} cannot be worked out in euros a month or a kWh, and it may raise a price", amount=amount)
    limit = say(
        "the maximum of {maximum} {unit} for {code} {part} in decision {number}",
        maximum=ceiling.maximum,
        unit=ceiling.unit,
        code=ceiling.code,
        part=ceiling.part,
        number=ceiling.decision,
    )
    if mention.role is Role.HIDDEN:
        return say(
            "a hidden or struck-out price is {amount}, which is above {limit}", amount=mention.written, limit=limit
        )
    if doubt.is_more_than_its_parts:
        return say("{amount}, less the other charges in its table, is above {limit}", amount=amount, limit=limit)
    if doubt.is_as_a_price:
        return say("{amount} is not explained, and as a price it is above {limit}", amount=amount, limit=limit)
    if doubt.is_with_others:
        return say("{amount}, added together with the list's other extras, passes {limit}", amount=amount, limit=limit)
    return say("{amount} is not explained, and added to the price it passes {limit}", amount=amount, limit=limit)


def _text(doubts: Sequence[Doubt]) -> str:
    """It names all that an answer will cover."""
    first = doubts[0].mention
    if first.role is Role.HIDDEN:
        return say("Are the hidden or struck-out prices out of use? If not, correct them.")
    if first.table:
        names = dict.fromkeys(quoted(doubt.mention.named_by) for doubt in doubts)
        return say("What are the amounts beside or under {names}?", names=", ".join(list(names)[:_MOST_NAMES]))
    amounts = ", ".join(list(dict.fromkeys(quoted(doubt.mention.written) for doubt in doubts))[:_MOST_NAMES])
    text = say("What is {amount} in {text}?", amount=amounts, text=quoted(first.named_by, _LONGEST_QUOTE))
    if doubts[0].ceiling is None:
        return text + " " + say("If it raises a price, give it in figures, for a month or a kWh.")
    return text


def _answers(doubts: Sequence[Doubt], subject: Subject) -> tuple[Answer, ...]:
    why = _why_it_is_no_price(doubts[0])
    charged = [doubt for doubt in doubts if _seems_charged(doubt) or _seems_another_price(doubt)]
    offered = [choices.set_aside([doubt.mention.named_by for doubt in doubts], why)]
    for doubt in doubts[:_MOST_NAMES]:
        own = list(_meanings(doubt, subject))
        if len(doubts) > 1:
            offered.append(choices.set_aside([doubt.mention.named_by], why))
        offered = [*own[:1], *offered, *own[1:]] if charged[:1] == [doubt] else offered + own
    return tuple(offered if len(doubts) > 1 else map(choices.about_one, offered))


def _why_it_is_no_price(doubt: Doubt) -> str:
    if doubt.mention.role is Role.HIDDEN:
        return _NOT_OFFERED
    if doubt.is_more_than_its_parts:
        return _WITH_OTHER_CHARGES
    return _AN_ALTERNATIVE if doubt.is_with_others and doubt.mention.role is Role.ADDED else NO_SUPPLY_PRICE


def _seems_charged(doubt: Doubt) -> bool:
    """Whether its words say that it is paid again and again, and name nothing that would take it out of the price."""
    mention = doubt.mention
    words = f"{mention.named_by} {mention.text}"
    if mention.unit is None or doubt.is_more_than_its_parts or matter_in(words) or says("hedge", words):
        return False
    if says("unsure", words) or mention.text.endswith("?") or mention.unit == PERCENT:
        return False
    is_per_kwh = mention.unit != FEE_UNIT and mention.is_exact
    return mention.role is Role.ADDED or says("we charge", words) or (is_per_kwh and bool(purpose_of(words)))


def _seems_another_price(doubt: Doubt) -> bool:
    mention = doubt.mention
    return doubt.fits_as_a_price and mention.role is Role.PRICE and says("price", f"{mention.named_by} {mention.text}")


def _meanings(doubt: Doubt, subject: Subject) -> Iterator[Answer]:
    mention, name = doubt.mention, doubt.mention.named_by
    if doubt.ceiling is None or doubt.is_with_others or mention.is_told or mention.role is Role.HIDDEN:
        return
    roles = ["surcharge"] if mention.unit == PERCENT else ["surcharge", "offer"]
    roles = roles[::-1] if doubt.is_as_a_price or _seems_another_price(doubt) else roles
    units = [{}] if mention.unit else [{"unit": unit} for unit in (FEE_UNIT, subject.unit)]
    yield from (choices.read_as({name: {"is": role, **unit}}) for role in roles for unit in units)
    codes = list(subject.document.mapping("tariffs"))
    for code in codes[: _MOST_NAMES + 2] if mention.unit and not mention.codes and len(codes) > 1 else ():
        yield choices.read_as({name: {"is": roles[0], "tariff": code}})
