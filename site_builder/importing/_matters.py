"""What a decision, or a section of one, is about, where that is not the ordinary supply of gas or electricity."""

from site_builder._language import later, say
from site_builder.importing._doubts import OtherMatterError
from site_builder.importing.found import Found
from site_builder.importing.source_text import Span

LAST_RESORT = r"posledn\w+ in\wtanci"
SUPPLY = r"\b(?:cen\w*|sadzb\w+|tarif\w*) (?:za|pre) (?:\w+ ){0,2}dod.vk\w+ (?:zemneho )?(?:plyn|elektr)"
NETWORK = r"\bza (?:pristup do|distribuciu|prenos|prepravu|pripojenie|uskladn|systemove sluzby|prevadzkovanie systemu)"

_LAST_RESORT = later("this decision is on supply of last resort, which sets no maximum for ordinary supply")
_NOT_SUPPLY = later("this decision is not about the supply of gas or electricity")
_NO_PRICES = (
    (r"\b(?:zastavuje|zamieta|prerusuje)\b", later("this decision halts or rejects a proposal, and sets no prices")),
    (
        r"schva\w+ (?:\w+ ){0,2}(?:obchodn\w+ podmien|prevadzkov\w+ poriad)",
        later("this decision is on terms of business or rules of operation, not on prices"),
    ),
)
_OTHER_PRICES = (
    (NETWORK, later("this decision is on the charges of a network, not on the price of supply")),
    (
        r"\bdoplat(?:ok|ku)\b|\bvyrobc\w+ elektr|\belektriny vyroben|\bza vyrobu elektr",
        later("this decision is on a producer's price, not on the price of supply"),
    ),
    (r"\btepla\b|\b(?:pitn|odpadov)\w+ vod", _NOT_SUPPLY),
    (r"\bobchodn\w+ podmien|\bprevadzkov\w+ poriad", _NO_PRICES[1][1]),
)


def refuse_other_matters(subject: Span, number: Found) -> None:
    """`subject` runs from the document's start to the end of the sentence that says what was decided."""
    if reason := _reason(subject, number.value):
        raise refusal(reason, number)


def refusal(reason: str, number: Found | None = None) -> OtherMatterError:
    error = OtherMatterError(reason, number.place) if number and number.place else OtherMatterError(reason)
    error.number = number.value if number else ""
    return error


def _reason(subject: Span, number: str) -> str:
    supplies = list(subject.find_all(SUPPLY))
    # A decision may set both: "… zraniteľným odberateľom a ceny za dodávku … poslednej inštancie".
    ends = [*(match.start() for match in supplies[1:]), subject.end]
    clauses = [subject.between(match.start(), end) for match, end in zip(supplies, ends, strict=False)]
    if subject.find(LAST_RESORT) and sum(not clause.find(LAST_RESORT) for clause in clauses) * 2 < max(len(clauses), 1):
        return say(_LAST_RESORT)
    for pattern, reason in _NO_PRICES + (() if supplies else _OTHER_PRICES):
        if subject.find(pattern):
            return say(reason)
    if "-" in number:
        return say("a number with a further ending, as in {number}, belongs to another matter", number=number)
    return say(_NOT_SUPPLY) if number and number[-1] not in "EP" and not supplies else ""
