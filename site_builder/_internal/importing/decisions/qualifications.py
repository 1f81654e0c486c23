"""Sentences and descriptions in the operative part that bear on prices or days, and that the draft does not hold.

One that speaks of a price of the draft must be in plain words, as the price's own clause must. The general conditions
are too various for that. In them a day, a share, a measure or a place must not be left over.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

from site_builder._internal.base.messages import say
from site_builder._internal.importing.decisions import signs
from site_builder._internal.importing.decisions.other_days import days_over_prices, other_days
from site_builder._internal.importing.found import Found, FoundDocument
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import Labels
from site_builder._internal.importing.ledger.ledger import Ledger
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.prices import terms
from site_builder._internal.importing.prices.leftovers import AREA, PER_MEASURE, doubt_of_leftovers, excerpt, explained
from site_builder._internal.importing.prices.tariffs import Stretches, is_read
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import SourceText, Span
from site_builder._internal.reading.formats.styled_text import raised

_MARK_OF_A_NOTE = (
    r"\s*(?:<sup>)?(?:(?P<raised>[¹²³⁴-⁹])|(?P<stars>\*+)(?=\s|[A-ZÚČ][^*]*$)|(?P<digit>[0-9])(?=\)|</sup>))"
)
_MOST, _NEAR = 20, 400


class _Statement(NamedTuple):
    """`named` are the tariffs in its words, and `owner` is whose it is by where it stands."""

    words: Span
    owner: Labels
    named: set[str]
    has_prices: bool
    is_heading: bool
    is_description: bool
    is_note: bool

    @property
    def is_known(self) -> bool:
        words = self.words
        return (
            bool(words.find(signs.CHANGES_NOTHING) or terms.what_prices_cover([words]).value) or self.is_on_part_months
        )

    @property
    def is_on_part_months(self) -> bool:
        return bool(terms.part_month([self.words]).value)


class _Drafted(NamedTuple):
    """The draft's tariffs by their codes, and its customers."""

    codes: set[str]
    other_codes: set[str]
    dynamic: set[str]
    fees_alone: set[str]
    groups: set[str]


def _drafted_in(found: FoundDocument) -> _Drafted:
    tariffs = [tariff for schedule in found.schedules for tariff in schedule.tariffs]
    changed = {code.value for change in found.changes for code in change.codes}
    return _Drafted(
        codes={tariff.code.value for tariff in tariffs} | changed,
        other_codes={code for tariff in tariffs for code in tariff.other_spellings},
        dynamic={tariff.code.value for tariff in tariffs if tariff.dynamic},
        fees_alone={tariff.code.value for tariff in tariffs if all(part.is_fee for part in tariff.net)},
        groups=set(re.findall(r"[a-z-]+", " ".join(each.facts["customers"].value for each in found.schedules))),
    )


class Qualifications:
    """`used` are the stretches of the `source` that went into the draft, and `amounts` are its prices."""

    def __init__(
        self, found: FoundDocument, source: SourceText, ledger: Ledger, amounts: Sequence[Amount], used: Stretches
    ) -> None:
        self._found, self._source, self._ledger, self._amounts, self._used = found, source, ledger, amounts, used
        self._days = found.facts["valid_from"].value, found.facts.get("valid_through", Found("")).value
        self._drafted = _drafted_in(found)
        self._attached = list(dict.fromkeys(words for amount in amounts for words in amount.attached))
        self._headings = list(dict.fromkeys(words for amount in amounts for words in amount.headings))
        self._descriptions = {words for amount in amounts for words in amount.around}
        self._read_at = sorted(position for start, end in used for position in (start, end - 1))
        self._headings_at = sorted(words.start for words in self._headings)
        # An amendment that restates no whole table has few sentences, and each of them must be accounted for.
        self._is_strict = "amends" in found.facts and not found.restates_whole_schedules

    def doubts(self) -> list[str]:
        days = (days_over_prices(words, self._days) for words in (*self._attached, *self._headings))
        columns = map(self._doubt_of_column, dict.fromkeys(self._ledger.columns))
        statements = (self._doubt_of(self._statement(words, owner)) for words, owner in self._ledger.statements)
        return list(dict.fromkeys(islice(filter(None, chain(days, columns, statements)), _MOST)))

    def _doubt_of_column(self, heading: Span) -> str:
        start = heading.find(r"\S+")
        doubt = "" if self._source.is_scan else doubt_of_leftovers([heading], are_columns=True)
        return heading.remark(f"{heading.origin(start)}: {doubt}", start) if doubt and start else ""

    def _statement(self, words: Span, owner: Labels) -> _Statement:
        is_in_text = words.source is self._source
        return _Statement(
            words,
            owner,
            named={code.value for mention in mentions_in(words) for code in mention.codes},
            has_prices=is_in_text and _holds_one(words, self._read_at),
            is_heading=is_in_text and _holds_one(words, self._headings_at),
            is_description=not is_in_text or words in self._descriptions,
            is_note=is_in_text and _is_a_note_on_a_price(words),
        )

    def _doubt_of(self, statement: _Statement) -> str:
        words = statement.words
        gross = words.find(signs.INCLUDES_VAT)
        has_gross = any(amount.labels.vat == "gross" for amount in self._amounts) if gross else False
        if (
            gross
            and not (has_gross or words.find("bez dph"))
            and words.before(gross.start()).find(signs.OF_THE_AMOUNTS)
        ):
            doubt = say(
                "{place} says that the prices include VAT; the catalogue takes net ones", place=words.origin(gross)
            )
            return words.remark(doubt, gross)
        cue = next((each for each in self._cues(statement) if not self._is_marked_at_a_price(words, each)), None)
        if cue is None:
            return ""
        place, text = words.origin(cue), excerpt(words, cue, cue)
        if known := explained(
            words, cue, cue, is_dynamic=self._is_dynamic(statement) and cue.re.pattern == signs.ADDED_TO_THE_MARKET
        ):
            return words.remark(f"{place}: {known}", cue)
        doubt = say(
            '{place} may change the prices or their days, and was not applied: "{text}"', place=place, text=text
        )
        return words.remark(doubt, cue)

    def _is_marked_at_a_price(self, words: Span, cue: re.Match[str]) -> bool:
        is_attached = any(
            each.source is words.source and each.holds(cue.end() - 1) and unknown_words(each) for each in self._attached
        )
        return (is_attached and not self._source.is_scan) or (
            words.source is self._source and is_read(cue.span(), self._used)
        )

    def _is_dynamic(self, statement: _Statement) -> bool:
        return bool(self._drafted.dynamic & (statement.named or statement.owner.tariffs))

    def _cues(self, statement: _Statement) -> Iterator[re.Match[str]]:
        words = statement.words
        is_near_prices = statement.is_heading or statement.is_description or statement.is_note
        yield from words.find_all(signs.IN_WORDS) if not words.find(r"\(slovom") else ()
        if is_near_prices or self._is_strict or statement.named or words.find(f"{signs.PRICES}|{signs.CHARGING}"):
            yield from self._in_any_sentence_on_prices(statement)
        elif statement.owner.codes:
            yield from words.find_all(PER_MEASURE)
        if self._drafted.fees_alone & (statement.named or statement.owner.tariffs):
            yield from words.find_all(signs.POWER) if not words.find(signs.A_LIMIT_OF_POWER) else ()
        if statement.is_heading or statement.is_description:
            yield from words.find_all(rf"{signs.FOR_SOME}|{signs.PLACE}")
        if statement.is_heading and "amends" not in self._found.facts:
            yield from words.find_all(signs.NOT_WHOLE_PRICES)
        if not (statement.has_prices or statement.is_known):
            yield from self._on_one_tariff(statement)
            yield from self._for_other_owners(statement)
            yield from self._kept_to_some(statement)
            yield from self._unaccounted(statement) if self._is_strict else ()

    def _in_any_sentence_on_prices(self, statement: _Statement) -> Iterator[re.Match[str]]:
        words = statement.words
        yield from other_days(words, self._days, may_look_back=not self._is_strict)
        if not (words.find(rf"{signs.SHARE_OF_SOMETHING_ELSE}|\(slovom") or statement.is_on_part_months):
            yield from words.find_all(signs.FIGURE)
        yield from words.find_all(PER_MEASURE)
        yield from words.find_all(AREA)
        is_applied = "amends" in self._found.facts and (statement.has_prices or statement.is_heading)
        if not (is_applied or statement.is_on_part_months or words.find(signs.LEAVES_THE_MAXIMUM)):
            yield from words.find_all(signs.ALTERS_ALL)
        if not terms.what_prices_cover([words]).value:
            if self._is_dynamic(statement) and not words.find(r"\bdph\b|\bdan"):
                yield from words.find_all(signs.ADDED_TO_THE_MARKET)
            elif not self._drafted.dynamic and not words.find(r"\bdynamick|\bnakup|\bobstar"):
                yield from words.find_all(signs.MARKET_PRICE)

    def _on_one_tariff(self, statement: _Statement) -> Iterator[re.Match[str]]:
        """How a dynamic price is worked out takes more words than are plain, and it is the same maximum."""
        words, codes = statement.words, statement.owner.codes
        is_pointed_at = statement.is_note or words.find(signs.AS_PRINTED)
        if self._source.is_scan or self._is_dynamic(statement) or not (is_pointed_at or words.find(signs.ONE_PRICE)):
            return
        is_above_its_prices = codes and any(
            a.labels.codes == codes and a.digits.start > words.end for a in self._amounts
        )
        follows_prices = codes or any(0 < words.start - amount.digits.end < _NEAR for amount in self._amounts)
        is_of_a_tariff = statement.is_description or statement.named & self._drafted.codes or is_above_its_prices
        points_back = follows_prices and words.find(signs.POINTS_BACK)
        if is_pointed_at or is_of_a_tariff or points_back:
            yield from unknown_words(words, describes=True)

    def _for_other_owners(self, statement: _Statement) -> Iterator[re.Match[str]]:
        """A tariff or customers that get the draft's prices by a sentence, or a place that a tariff is kept to."""
        words, groups = statement.words, groups_in(statement.words)
        if statement.named & self._drafted.codes:
            yield from words.find_all(signs.PLACE)
            if statement.named - self._drafted.codes - self._drafted.other_codes:
                yield from words.find_all(r"\bcen(?:a|y|u|e|ou|ami|ach)\b")
        if (
            groups
            and self._drafted.groups
            and words.find(r"\bceny\b")
            and not set(groups.value.split(", ")) <= self._drafted.groups
        ):
            yield from words.find_all(signs.APPLIES)

    def _kept_to_some(self, statement: _Statement) -> Iterator[re.Match[str]]:
        """Prices that hold only in some case, or for some of the consumption, and a fee that is counted."""
        words = statement.words
        yield from words.find_all(signs.COUNTED_BY)
        yield from words.find_all(signs.A_QUANTITY) if words.find(signs.CHARGING) else ()
        if only := words.find(signs.ONLY):
            yield from unknown_words(words.after(only.end()).until("[,;]"), describes=True)
        is_of_a_band = statement.named or statement.owner.codes or words.find(r"\bpodnik|\bodberate|\btarif")
        if words.find(r"\bcen[ay]\b") and not is_of_a_band:
            yield from words.find_all(signs.A_STEP)

    def _unaccounted(self, statement: _Statement) -> Iterator[re.Match[str]]:
        """A tariff that the draft does not have, or a word on prices in a sentence that nothing was taken from."""
        words = statement.words
        for mention in mentions_in(words) if self._drafted.codes else ():
            if not {code.value for code in mention.codes} <= self._drafted.codes:
                yield from mention.words.find_all(r"\w+")
        has_band = any(words.holds(band.position) for band in self._ledger.bands)
        is_of_a_title = statement.owner.codes and any(amount.digits.start > words.end for amount in self._amounts)
        is_accounted = statement.is_heading or statement.is_description or has_band or is_of_a_title
        if not (is_accounted or words.find(r":\Z|\bdynamick|\bvazen\w+ priemer")):
            yield from words.find_all(signs.PRICES)


def _holds_one(words: Span, positions: Sequence[int]) -> bool:
    return bisect_left(positions, words.start) < bisect_left(positions, words.end)


def _is_a_note_on_a_price(words: Span) -> bool:
    """A footnote whose mark follows a price or a tariff somewhere in the document."""
    source = words.source
    for line, printed in source.lines_in(words.start, min(words.start + 1, words.end)):
        if words.start - line.start <= len("a)) ") and (mark := re.match(_MARK_OF_A_NOTE, printed.text)):
            number = mark["raised"] or (mark["digit"] and raised(mark["digit"]))
            written = rf"(?:{number}|<sup>{mark['digit']})" if number else rf"{re.escape(mark['stars'])}(?!\*)"
            return _follows_a_price(written, source)
    return False


@lru_cache(maxsize=16)
def _follows_a_price(mark: str, source: SourceText) -> bool:
    lines = source.lines_in(0, len(source.text))
    return any(re.search(rf"(?:,[0-9]+|Wh|mesiac|\b[A-Z]+[0-9]+) ?{mark}", each.text) for _, each in lines)
