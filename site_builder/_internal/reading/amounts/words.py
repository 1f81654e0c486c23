"""What a few words say of an amount. Words that are not here cost the user one question, never a wrong pass."""

import re
from decimal import Decimal
from functools import lru_cache

from site_builder._internal.reading.amounts.vocabulary import AMOUNT_WORDS, MATTERS, MEASURES
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.statements import plain_text
from site_builder._internal.reading.vocabulary import PRICE_WORDS, fold, pattern_of

# Per so many kWh, per kW or per ampere: nothing that converts exactly to a unit of the maximums.
OTHER_MEASURE = "other measure"
CUBIC_METRE = "cubic metre"
# It recurs, but the words do not say surely what it is per.
SOME_MEASURE = "some measure"
# How many of each make a year.
IN_A_YEAR = {
    "month": Decimal(12),
    "day": Decimal(365),
    "week": Decimal(52),
    "quarter": Decimal(4),
    "half": Decimal(2),
    "year": Decimal(1),
}

_PER_OTHER_MEASURE = re.compile(
    r"""
      (?: / | kazd\w+\  | every\  | per\  | (?:€|eur)\ za\  ) [0-9\ ]{2,6} (?: [km]wh | k?w \b )   # za každých 100 kWh
    | (?: /\ ? | za\  | per\  ) (?:1\ |kazd\w+\ )? (?: gj | kw\b | amper )
    | /\ ?a\b
    """,
    re.VERBOSE,
)
# These say how much is used or for how long, and not what an amount is per.
_QUANTITIES = re.compile(
    r"""
      (?<![0-9,.]) (?!1\ ?[a-z]) [0-9][0-9\ ,.]* \ ? (?: [km]wh | m[3³] | mesiac\w* | months? | dn\w+ | days? )
      (?: \ ?(?:/|za|a|per)\ ?(?:rok|year) | \ rocne )?
    | \b rocn\w+ \ (?: spotreb | odber | vyuctov | faktur )\w* | \b (?:za|na|pre)\ rok\ 20[0-9]{2}
    | \b (?: annual | yearly ) \ (?: consumption | use | bill )
    """,
    re.VERBOSE,
)
_VAT_WORDS = f"{PRICE_WORDS['net']} | {PRICE_WORDS['gross']}"
# With these a price only says what it leaves out, or where it holds.
_NO_MATTER = f"{_VAT_WORDS} | {AMOUNT_WORDS['no matter']}"
_BESIDES = re.compile(r"\b(?:okrem|popri|spolu so?|k|ku|nad ramec|besides|with|top of|addition to) (?:\w+ )?\w+")
_FOR = re.compile(r"\b(?:za|for) ((?:(?!za |for )\w+ ?){1,5})")
_PLAIN = " | ".join([*PRICE_WORDS.values(), *MEASURES.values(), AMOUNT_WORDS["plain"]])


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    return fold(_QUANTITIES.sub(" ", plain_text(text)))


@lru_cache(maxsize=16384)
def says(kind: str, text: str) -> bool:
    return pattern_of(AMOUNT_WORDS[kind]).search(folded(text)) is not None


@lru_cache(maxsize=4096)
def measures_in(text: str) -> tuple[str, ...]:
    """What an amount may be per, in the order of the words."""
    if _PER_OTHER_MEASURE.search(plain_text(text)):
        return (OTHER_MEASURE,)
    if re.search(r"(?:/ ?|za |per )(?:1 |kazd\w+ )?(?:m[3³]|kubi|cubic)", plain_text(text)):
        return (CUBIC_METRE,)
    found = {name: match for name, phrases in MEASURES.items() if (match := pattern_of(phrases).search(folded(text)))}
    return tuple(sorted(found, key=lambda name: found[name].start()))


@lru_cache(maxsize=4096)
def facet_in(text: str, one: str, other: str) -> str | None:
    """Which of two meanings in PRICE_WORDS the text has, such as VT or NT, unless it has both."""
    named = [name for name in (one, other) if pattern_of(PRICE_WORDS[name]).search(folded(text))]
    return named[0] if len(named) == 1 else None


@lru_cache(maxsize=4096)
def unknown_words(text: str) -> str:
    """The words that say more than which price is meant."""
    words = re.sub(r"\b(?:dd|dmp|d|m)? ?[0-9]+\b", " ", folded(text))
    return " ".join(word for word in pattern_of(_PLAIN).sub(" ", words).split() if len(word) > 2)


def names_something_else(label: str) -> bool:
    return bool(unknown_words(label)) and not tariff_in(label)


@lru_cache(maxsize=4096)
def purpose_of(text: str) -> str | None:
    """What an amount is paid for, if that is not the supply itself: "papierovú faktúru"."""
    purposes = (match[1] for match in _FOR.finditer(folded(text)))
    return next((purpose for purpose in purposes if unknown_words(" ".join(purpose.split()[:2]))), None)


@lru_cache(maxsize=4096)
def matter_in(text: str) -> str | None:
    """The other matter that an amount is plainly about. In "besides distribution, 2 € for support" there is none."""
    words = _BESIDES.sub(" ", pattern_of(_NO_MATTER).sub("", folded(text)).strip())
    matter = _first_matter(words)
    purpose = purpose_of(words)
    if purpose and matter in ("network", "tax", "advance"):
        return _first_matter(purpose)
    return matter


def _first_matter(words: str) -> str | None:
    return next((matter for matter, phrases in MATTERS.items() if pattern_of(phrases).search(words)), None)
