"""Answers to questions, each with the lines of a guide that give it."""

from collections.abc import Iterable, Mapping

from site_builder._internal.base.findings import Answer, Question, quoted
from site_builder._internal.base.messages import later, say, written
from site_builder._internal.reading.vocabulary import VALUES

As = Mapping[str, str]

_ROLES = {
    "tariff": later("the tariff"),
    "name": later("only a name"),
    "monthly_fee": later("the standing fee"),
    "energy": later("the price of energy"),
    "surcharge": later("a surcharge on top of the prices"),
    "offer": later("a price that some customers pay, to be checked too"),
    "valid_from": later("the list's first day"),
    "valid_through": later("the list's last day"),
}
_FACTS = {
    "supplier": later("What is the supplier's IČO?"),
    "commodity": later("Are these prices for gas or for electricity?"),
    "customers": later("Which customers are these prices for?"),
    "valid_from": later("From which day do these prices apply (such as 1. 1. 2027)?"),
    "valid_through": later("Until which day do these prices apply?"),
    "unit": later("Are the prices of energy per kWh or per MWh?"),
    "covers": later("Do these prices include the network's charges?"),
}
_COVERS = {"supply": later("No, they are for supply alone"), "supply-and-network": later("Yes, they include them")}
_UNITS = {"EUR/day": later("EUR/day"), "EUR/year": later("EUR/year")}


def read_as(meanings: Mapping[str, As]) -> Answer:
    """That each text has its meaning."""
    parts = [say("{text} is {meaning}", text=quoted(text), meaning=_in_words(each)) for text, each in meanings.items()]
    entries = [{"text": text, "as": _shortest(each)} for text, each in meanings.items()]
    return Answer("; ".join(parts), {"read_as": entries})


def set_aside(texts: Iterable[str], why: str) -> Answer:
    """`why` is a phrase that `later` has marked."""
    texts = list(texts)
    label = f"{', '.join(map(quoted, texts))}: {say(why)}"
    return Answer(label, {"set_aside": [{"text": text, "why": say(why)} for text in texts]})


def about_one(answer: Answer) -> Answer:
    """Without the text, which its question has just quoted."""
    ((entry,),) = answer.guide.values()
    return answer._replace(label=entry.get("why") or _in_words(_longest(entry["as"])))


def meaning_in_words(meaning: str | As) -> str:
    """Of an entry's `as`."""
    return _in_words(_longest(meaning))


def question_for_fact(key: str, likeliest: str | None = None) -> Question:
    """A fact with few values has them as answers. Any other is typed."""
    values = () if key.startswith("valid") else VALUES.get(key, ())
    choices = tuple(
        Answer(say(_COVERS[value]) if key == "covers" else written(value), {"facts": {key: value}})
        for value in sorted(values, key=lambda each: each != likeliest)
    )
    return Question(say(_FACTS[key]), choices, None if choices else key)


def _in_words(meaning: As) -> str:
    if meaning.keys() == {"tariff"}:
        return say("tariff {code}", code=meaning["tariff"])
    unit = meaning.get("unit")
    details = [
        meaning.get("tariff"),
        meaning.get("energy"),
        unit and (say(_UNITS[unit]) if unit in _UNITS else written(unit)),
        say("with VAT") if meaning.get("vat") == "gross" else None,
    ]
    more = ", ".join(filter(None, details))
    if "is" not in meaning:
        return more or say("without VAT")
    return say(_ROLES[meaning["is"]]) + (f" ({more})" if more else "")


def _longest(meaning: str | As) -> As:
    if isinstance(meaning, str):
        return {"is": meaning}
    return {"is": "energy", **meaning} if "energy" in meaning else meaning


def _shortest(meaning: As) -> str | dict[str, str]:
    if meaning.keys() == {"is"}:
        return meaning["is"]
    return {key: value for key, value in meaning.items() if key != "is" or "energy" not in meaning}
