"""Asks which approved tariffs a table's own codes stand for."""

from collections.abc import Sequence
from decimal import Decimal

from site_builder._internal.base.findings import Question, quoted
from site_builder._internal.base.messages import later, say
from site_builder._internal.checking.lists.subject import Subject
from site_builder._internal.model.decision import Schedule
from site_builder._internal.model.money import convert
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.reading.guides import choices

_UNREGULATED = later("a product with no regulated price")
_MOST_CODES = 12


def question_about(unknown: Sequence[str], subject: Subject, schedule: Schedule) -> Question | None:
    """The first answer gives each code its likeliest tariff, so that one answer can settle them all."""
    document = subject.document
    if document.source is None:
        return None
    words = {
        code: document.source.words_at(document.place_of(("tariffs", code), key=True)) for code in unknown[:_MOST_CODES]
    }
    texts = {code: text for code, text in words.items() if text}
    if not texts or not schedule.tariffs:
        return None
    free = [tariff for tariff in schedule.tariffs if tariff.code not in document.mapping("tariffs")]
    likely, others = {}, []
    for code, text in texts.items():
        ranked = sorted(schedule.tariffs, key=lambda it: (_distance(code, it, subject, schedule), it not in free))
        likely[text] = {"tariff": ranked[0].code}
        free = [tariff for tariff in free if tariff is not ranked[0]]
        others += [choices.read_as({text: {"tariff": tariff.code}}) for tariff in ranked[len(texts) == 1 :]]
        others.append(choices.set_aside([text], _UNREGULATED))
    text = say("Which tariff is {names}?", names=", ".join(map(quoted, texts.values())), market=subject.market)
    offered = (choices.read_as(likely), *others)
    return Question(text, offered if len(texts) > 1 else tuple(map(choices.about_one, offered)))


def number_in(code: str) -> str:
    return "".join(filter(str.isdigit, code)).lstrip("0")


def _distance(code: str, tariff: Tariff, subject: Subject, schedule: Schedule) -> Decimal:
    """How far the code's prices are from the tariff's maximums. Suppliers keep near them, and seldom pass them."""
    own = [price for price in subject.prices if price.code == code]
    has_its_bands = {price.part for price in own} == {part for part, _ in tariff.prices()}
    distance = Decimal(0 if has_its_bands else 1) - Decimal("0.2") * (number_in(code) == number_in(tariff.code))
    for price in own:
        if maximum := tariff.ceiling_for(price.part):
            maximum = maximum if price.part.is_fee else convert(maximum, schedule.unit, subject.unit)
            distance += abs(price.value / maximum - 1) + (price.value > maximum)
    return distance
