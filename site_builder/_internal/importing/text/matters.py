"""What a decision, or a section of one, is about, where that is not the ordinary supply of gas or electricity."""

from collections.abc import Sequence
from itertools import pairwise

from site_builder._internal.base.messages import later, say
from site_builder._internal.importing.found import Found, OtherMatterError
from site_builder._internal.importing.text.source_text import Span

LAST_RESORT = r"posledn\w+ in\wtanci"
SUPPLY = r"\b(?:cen\w*|sadzb\w+|tarif\w*) (?:za|pre) (?:\w+ ){0,2}dod.vk\w+ (?:zemneho )?(?:plyn|elektr)"
NETWORK = r"\bza (?:pristup do|distribuciu|prenos|prepravu|pripojenie|uskladn|systemove sluzby|prevadzkovanie systemu)"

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


def refuse_other_matters(heading: Span, ruling: Span, number: Found) -> None:
    """By what stands before "rozhodol", and by the sentence that says what was decided."""
    if _is_last_resort(heading) or _is_last_resort(ruling):
        raise refusal(
            say("this decision is on supply of last resort, which sets no maximum for ordinary supply"), number
        )
    if reason := _reason([ruling, heading], number.value):
        raise refusal(reason, number)


def refusal(reason: str, number: Found | None = None) -> OtherMatterError:
    error = OtherMatterError(reason, number.place) if number and number.place else OtherMatterError(reason)
    error.number = number.value if number else ""
    return error


def _is_last_resort(words: Span) -> bool:
    """A decision may set both: "ceny za dodávku … zraniteľným odberateľom a ceny za dodávku … poslednej inštancie"."""
    starts = [match.start() for match in words.find_all(SUPPLY)]
    clauses = [words.between(start, end) for start, end in pairwise([*starts, words.end])]
    is_both = len(clauses) > 1 and not all(clause.find(LAST_RESORT) for clause in clauses)
    return words.find(LAST_RESORT) is not None and not is_both


def _reason(spans: Sequence[Span], number: str) -> str:
    is_on_supply = any(span.find(SUPPLY) for span in spans)
    for pattern, reason in _NO_PRICES + (() if is_on_supply else _OTHER_PRICES):
        if any(span.find(pattern) for span in spans):
            return say(reason)
    if "-" in number:
        return say("a number with a further ending, as in {number}, belongs to another matter", number=number)
    return say(_NOT_SUPPLY) if number and number[-1] not in "EP" and not is_on_supply else ""
