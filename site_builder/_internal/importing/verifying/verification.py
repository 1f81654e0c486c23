"""A file's figures and a source document to the result for each figure."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.importing.decisions.anatomy import Anatomy, anatomy_of
from site_builder._internal.importing.decisions.replacements import former_words
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import Labels
from site_builder._internal.importing.ledger.ledger import ledger_of
from site_builder._internal.importing.text.source_text import SourceText, origin_of
from site_builder._internal.importing.verifying.amounts import AmountFinder
from site_builder._internal.importing.verifying.facts import FactFinder
from site_builder._internal.importing.verifying.figures import Figure, Sort
from site_builder._internal.importing.verifying.names import Names
from site_builder._internal.importing.verifying.results import Result, Search, Sighting
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.reference import Reference


class Verification(NamedTuple):
    """`elsewhere` are figures that the file takes from another document. `left_out` are amounts that it lacks."""

    searches: list[Search]
    elsewhere: list[Figure]
    left_out: list[Sighting]
    is_decision: bool
    cautions: list[str]

    @property
    def is_whole(self) -> bool:
        return bool(self.searches) and all(each.result is Result.FOUND for each in self.searches)


def verified(
    figures: Sequence[Figure], source: SourceText, reference: Reference, amended: Sequence[tuple[str, Figure]] = ()
) -> Verification:
    """`amended` are the figures of the decisions that this one changes, with their numbers, the latest first."""
    anatomy = anatomy_of(source)
    text = anatomy.operative if anatomy else source.whole
    ledger = ledger_of(anatomy.body if anatomy else text)
    amounts = _of_a_decision(ledger.amounts, anatomy) if anatomy else ledger.amounts
    others = ledger_of(anatomy.reasoning).amounts if anatomy else []
    names = Names(figures)
    amounts = list(map(names.amount, amounts))
    facts = FactFinder(text, anatomy, [band for band in map(names.band, ledger.bands) if band.labels.codes], reference)

    def is_stated(figure: Figure) -> bool:
        return prices.gives_another(figure) if figure.sort is Sort.AMOUNT else bool(facts.candidates(figure).in_role)

    prices = AmountFinder(_amounts_among(figures), amounts, others)
    figures = [_kept(each, amended) if amended and not is_stated(each) else each for each in figures]
    own = [figure for figure in figures if not figure.elsewhere]
    prices = AmountFinder(_amounts_among(own), amounts, others)
    searches = [(prices if figure.sort is Sort.AMOUNT else facts).search(figure) for figure in own]
    elsewhere = [figure for figure in figures if figure.elsewhere]
    left_out = prices.left_out(with_gross=anatomy is None)
    return Verification(searches, elsewhere, left_out, anatomy is not None, _cautions(source, anatomy))


def _amounts_among(figures: Sequence[Figure]) -> list[Figure]:
    return [figure for figure in figures if figure.sort is Sort.AMOUNT]


def _of_a_decision(amounts: Sequence[Amount], anatomy: Anatomy) -> list[Amount]:
    """With the customers that the whole decision is for, and with the prices that it replaces told as former ones."""
    former, whom = former_words(anatomy.body), Labels(customers=anatomy.whom)
    labelled = []
    for amount in amounts:
        labels = amount.labels.over(whom)
        if former:
            labels = labels._replace(age="former" * any(words.holds(amount.digits.start) for words in former))
        if amount.is_for_last_resort:
            labels = labels._replace(charge="supply of last resort")
        labelled.append(amount._replace(labels=labels))
    return labelled


def _kept(figure: Figure, amended: Sequence[tuple[str, Figure]]) -> Figure:
    """What an amendment does not state may stay as it stood."""
    if figure.key == "valid_from":
        eve = str(date.fromisoformat(figure.value) - ONE_DAY)
        ended = next((number for number, each in amended if (each.key, each.value) == ("valid_through", eve)), None)
        return figure._replace(elsewhere=f"the day after {ended} ends") if ended else figure
    if figure.key != "valid_through" and figure.where[0] != "schedules":
        return figure
    for number, before in amended:
        is_same_key = before.where[2:] == figure.where[2:] and before.key == figure.key
        if is_same_key and set(before.claim.groups) >= set(figure.claim.groups):
            is_same = (
                before.value == figure.value
                if figure.sort is Sort.DAY
                else Decimal(before.value) == Decimal(figure.value)
            )
            is_same &= before.claim.unit == figure.claim.unit or figure.sort is not Sort.AMOUNT
            return figure._replace(elsewhere=f"as in {number}") if is_same else figure
    return figure


def _cautions(source: SourceText, anatomy: Anatomy | None) -> list[str]:
    cautions = []
    if source.is_scan:
        cautions.append(
            "The source is a scan. OCR can misread a digit just as the file has it, so look at the pages too."
        )
    if anatomy and not anatomy.has_reasoning:
        cautions.append(
            "The heading Odôvodnenie was not found, so the reasoning may have been taken for the operative part."
        )
    for place in anatomy.unread if anatomy else source.unread:
        cautions.append(f"A picture or undecodable text at {origin_of(place)} was not read.")
    return cautions
