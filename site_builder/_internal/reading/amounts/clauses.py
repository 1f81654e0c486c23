"""Gives each number of a sentence the words that are about it, and not about its neighbour."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.reading.amounts.numbers import Written
from site_builder._internal.reading.amounts.words import says, unknown_words

_BETWEEN_CLAUSES = re.compile(
    r"[,;)] |(?<!\bbez dph) (?P<joining>a|aj|and|plus|ale|but|no|pricom|\+) (?!year|month|day)"
)
# What follows a number and can only be about it: "/kWh bez DPH", " za každý mesiac", " vo VT"
_ENDING = re.compile(
    r"""
    (?: \ ?/\ ?\w+\.? | \ (?:za|per)\ (?:1\ |kazd\w+\ |jed\w+\ )?
        (?:[km]wh|\w+watt?h\w+|mesiac|month|rok|year|den|day)\b
      | \ (?:mesacne|rocne|denne|a\ month|a\ year|a\ day)
      | \ \(?(?:bez|s|vratane|vr\.|[ie][nx]cl\w*\.?)\ (?:dph|vat)\)?(?!\ ?:)
      | \ (?:vo?|in)\ [vn]t\b | \ \([vn]t\) )*
    """,
    re.VERBOSE,
)


class Clause(NamedTuple):
    """`own` stands in the number's clause, and `ending` right after it. `lead` is all since the number before.

    `subject` names what the amount is. It is an earlier clause where `own` names nothing: "…, which is 3 €".
    """

    number: Written
    own: str
    ending: str
    lead: str
    subject: str


def clauses_of(plain: str, numbers: Sequence[Written]) -> Iterator[Clause]:
    start, subject = 0, ""
    for number, following in zip(numbers, [*numbers[1:], None], strict=False):
        lead = plain[start : number.start][-300:]
        rest = plain[number.end : following.start if following else None][:300]
        ending = _ENDING.match(rest)[0]  # type: ignore[index]
        boundary = _BETWEEN_CLAUSES.search(rest, len(ending))
        after = rest[: boundary.start()] if boundary else ending if following else rest
        *_, last = [None, *_BETWEEN_CLAUSES.finditer(lead)]
        own = f"{lead[last.end() if last else 0 :]} 0 eur {after}"
        if following and rest[len(ending) :].strip() == "(":
            # In "0,50 € (0,60 € s DPH) mesačne" the last word is about both.
            own += _BETWEEN_CLAUSES.split(plain[following.end :][:300].partition(")")[2])[0]
        if _names_something(own) or (last and last["joining"] and not start):
            subject = own
        elif _names_something(lead) or not start:
            subject = f"{lead} 0 eur {after}"
        yield Clause(number, own, ending, lead, subject)
        start = number.end + len(after)


def _names_something(words: str) -> bool:
    return bool(unknown_words(words)) or says("fee", words) or says("energy", words) or says("charge", words)
