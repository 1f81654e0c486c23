"""Keys as a message names them to someone who has a table or a PDF before them, and no YAML."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from site_builder._internal.base.messages import later, spoken_language, translated, written

_KEYS = {
    later("above"),
    later("aid"),
    later("aliases"),
    later("amends"),
    later("annual_kwh"),
    later("commodity"),
    later("covers"),
    later("customers"),
    later("decision"),
    later("dynamic"),
    later("earlier_amendments"),
    later("eligibility"),
    later("energy"),
    later("issued"),
    later("misreadings"),
    later("monthly_fee"),
    later("name"),
    later("number"),
    later("overflow"),
    later("part_month"),
    later("partial"),
    later("repeals"),
    later("replaces"),
    later("supplier"),
    later("tariffs"),
    later("through"),
    later("uncapped"),
    later("unit"),
    later("valid_from"),
    later("valid_through"),
    later("with_vat"),
}


def in_words(keys: Sequence[str]) -> str:
    """The keys that lead to a value: D2 with_vat energy VT is "D2 – cena za energiu VT s DPH"."""
    if spoken_language() == "en":
        return " ".join(keys)
    words = [translated(key) if key in _KEYS else key for key in sorted(keys, key=lambda key: key == "with_vat")]
    if len(keys) > 1 and keys[0] not in _KEYS:
        words.insert(1, "–")
    return " ".join(words)


def fact_in_words(spelling: str) -> str:
    """A value as `read_fact` spells it."""
    with suppress(ValueError):
        if str(day := date.fromisoformat(spelling)) == spelling:
            return written(day)
    return written(spelling)
