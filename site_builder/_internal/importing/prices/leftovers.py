"""Words that stand with an amount and that the draft does not hold. Any such word may qualify it, so it is marked."""

import re
from collections.abc import Iterable, Set

from site_builder._internal.base.messages import say
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import ENERGY, PER_AMPERE
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.prices.tariff_terms import ELECTRICITY_CODES
from site_builder._internal.importing.text.source_text import Span

# At a price, these only choose the words of its mark. The first two are also looked for in other sentences.
PER_MEASURE = r"""(?x)
    (?: \b (?:za|na) \s (?: (?: kazd | zacat )\w+ \s | aj\s | i\s )* | / \s? )
    (?: [0-9]+ \s? (?: k?w\b | watt | kilowatt(?!hod) | a\b | amper | kva ) | k?w\b | watt | kilowatt(?!hod) | amper )
"""
AREA = r"""(?x)
      \b (?: zapad | stred[no] | vychod )\w* \s (?:\w+\s){0,2} (?: sustav | slovensk[aou]\b | uzem | oblas | distrib )
    | \b (?: uzemi\w* | oblast\w* | sustav[aey] | region\w* ) \W{1,3} (?: zapad | stred | vychod )
    | \b (?: zsd | zsdis | ssd | vsd ) \b
"""
MARKET = r"\b(?:marz|prirazk|trh|spot(?!reb)|burz|okte|index)"
_AROUND = 35


def common_headings(amounts: Iterable[Amount]) -> dict[frozenset[str], set[Span]]:
    """For each group of customers, the headings that stand over all its prices, and so set none of them apart."""
    common: dict[frozenset[str], set[Span]] = {}
    for amount in amounts:
        groups = frozenset(amount.labels.groups)
        common[groups] = common.get(groups, set(amount.headings)) & set(amount.headings)
    return common


def doubt_of_words(amount: Amount, common: Set[Span]) -> str:
    """The `common` headings are left to the rules for other sentences. Every word of a scan is in doubt already."""
    if amount.labels.kind == PER_AMPERE:
        return _for_a_measure(" ".join(words.text for words in amount.attached if words.text)[-2 * _AROUND :])
    if amount.digits.source.is_scan:
        return ""
    is_dynamic = amount.labels.kind == ENERGY and any(words.find(rf"\bdynamick|{MARKET}") for words in amount.around)
    headings = [words for words in reversed(amount.headings) if words not in common]
    if not amount.labels.customers:
        # They may name customers in words that are not known.
        headings += [words.after(each.start()) for words in amount.headings if (each := words.find(r"\bpre\b"))]
    # Only gas tariffs have bands, so a range beside any other price is a step that the draft would lose.
    has_band = any(not code.startswith(ELECTRICITY_CODES) for code in amount.labels.tariffs)
    return doubt_of_leftovers([*amount.attached, *headings], is_dynamic=is_dynamic, has_band=has_band)


def doubt_of_leftovers(
    spans: Iterable[Span], *, is_dynamic: bool = False, are_columns: bool = False, has_band: bool = False
) -> str:
    for words in spans:
        if unknown := unknown_words(words, describes=are_columns, has_band=has_band):
            return explained(words, unknown[0], unknown[-1], is_dynamic=is_dynamic) or say(
                'it stands with "{text}", so it may not be the maximum itself, or not for all',
                text=excerpt(words, unknown[0], unknown[-1]),
            )
    return ""


def explained(words: Span, first: re.Match[str], last: re.Match[str], *, is_dynamic: bool = False) -> str:
    """What the words may mean, if they are of a kind that is known and that the format cannot hold."""
    text = excerpt(words, first, last)
    if words.find(PER_MEASURE):
        return _for_a_measure(text)
    if words.find(rf"{AREA} | \b (?: uzemi[ea]? | oblast | region | okres\w* | lokalit\w* ) \b"):
        return say('"{text}": the prices may depend on the network area, which the format cannot hold', text=text)
    if is_dynamic or words.find(MARKET):
        return say('"{text}": the amount may be a margin over the market price, and no maximum', text=text)
    return ""


def excerpt(words: Span, first: re.Match[str], last: re.Match[str]) -> str:
    """From the first match to the last, with whole words around them."""
    start = words.before(first.start() - _AROUND).since(r"\s").start
    end = words.after(min(last.end(), first.end() + 2 * _AROUND) + _AROUND // 2).until(r"\s").end
    return words.between(start, end).text.strip(" ,;:.")


def _for_a_measure(text: str) -> str:
    return say('"{text}": the fee is for each unit of power or current, which the format cannot hold', text=text)
