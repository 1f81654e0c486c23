"""Where a source has no code that the file has, it may have a product's name, or a code of an unusual form."""

import re
from collections.abc import Iterable, Sequence

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.entries import Amount, Band
from site_builder._internal.importing.ledger.labels import EVERY_TARIFF, Labels
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.importing.verifying.figures import Figure
from site_builder._internal.reading.vocabulary import fold


class Names:
    """Gives the ledger's entries the file's own codes."""

    def __init__(self, figures: Sequence[Figure]) -> None:
        self._codes = {spelling: figure.claim.tariff for figure in figures for spelling in figure.claim.spellings}
        self._patterns = {
            spelling: _pattern_of(spelling) for spelling in self._codes if re.search("[a-z]", fold(spelling))
        }

    def amount(self, amount: Amount) -> Amount:
        words = (*amount.around, *amount.attached, *reversed(amount.headings))
        return amount._replace(labels=self._named(amount.labels, words))

    def band(self, band: Band) -> Band:
        return band._replace(labels=self._named(band.labels, band.around))

    def _named(self, labels: Labels, nearest_first: Iterable[Span]) -> Labels:
        if EVERY_TARIFF in labels.tariffs or not labels.tariffs.isdisjoint(self._codes):
            return labels
        # A network may print its voltage level before the code: X4-D2.
        if ends := [
            code._replace(value=end) for code in labels.codes if (end := code.value.partition("-")[2]) in self._codes
        ]:
            return labels._replace(codes=tuple(ends))
        for words in nearest_first if self._patterns else ():
            text = f" {fold(words.text)} "
            named = [spelling for spelling, pattern in self._patterns.items() if pattern.search(text)]
            # Beside a code that the file lacks, another code is only mentioned.
            named = [each for each in named if not (labels.codes and re.search("[0-9]", each))]
            if named:
                return labels._replace(codes=(Found(self._codes[max(named, key=len)]),))
        return labels


def _pattern_of(spelling: str) -> re.Pattern[str]:
    return re.compile(f" {' ?'.join(map(re.escape, fold(spelling).replace(' ', '')))} ")
