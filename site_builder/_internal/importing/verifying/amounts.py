"""Holds a file's prices and rates against the source's amounts.

A figure is found where an amount has its value, none of the amount's labels says otherwise, and the labels are enough
to tell it from every other figure of the file. So a swap of any two figures would have been noticed.
"""

from collections.abc import Sequence
from decimal import Decimal

from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import EVERY_TARIFF, PERCENT, SINGLE, SUPPLY, Labels
from site_builder._internal.importing.ledger.plain_words import unknown_words
from site_builder._internal.importing.verifying.figures import Claim, Figure
from site_builder._internal.importing.verifying.results import Result, Search, Sighting, settled, sighting_of
from site_builder._internal.model.money import convert

_IN_WORDS = {
    "monthly_fee": "a monthly fee",
    "energy": "a price of energy",
    "per_ampere": "a fee by the ampere",
    PERCENT: "a percentage",
    "gross": "a price with VAT",
    "net": "a price without VAT",
    SINGLE: "for all hours",
    "true": "with energy aid",
    "false": "without energy aid",
}


class AmountFinder:
    """`amounts` are those of the operative part, and `others` those of the reasoning."""

    def __init__(self, figures: Sequence[Figure], amounts: Sequence[Amount], others: Sequence[Amount]) -> None:
        self._figures, self._others = figures, others
        self._amounts = [amount for amount in amounts if amount.value is not None]
        self._accounted: set[int] = set()

    def search(self, figure: Figure) -> Search:
        fitting = [amount for amount in self._amounts if not misfit(figure.claim, amount.labels)]
        own = [amount for amount in fitting if _has_value(amount, figure)]
        if not own:
            return self._missed(figure, fitting)
        self._accounted |= {amount.digits.start for amount in own}
        best = max(own, key=lambda amount: (len(_told(amount, figure.claim)), not amount.price.doubt))
        told = _told(best, figure.claim)
        rivals = [each for each in fitting if not _has_value(each, figure) and _told(each, figure.claim) >= told]
        if rival := next((each for each in rivals if _told(each, figure.claim) > told), None):
            return Search(figure, Result.NOT_FOUND, _sighting(rival), f"the source gives {rival.price.value} for it")
        if reason := self._why_unsure(figure, best, rivals):
            return Search(figure, Result.CANNOT_TELL, _sighting(best), reason)
        search = settled(figure, best.price, _sighting(best))
        return search._replace(reason=search.reason or _qualified(figure, best))

    def gives_another(self, figure: Figure) -> bool:
        """Whether the source expressly sets this price, at whatever value."""
        fitting = (each for each in self._amounts if not misfit(figure.claim, each.labels))
        return any({"tariff", "kind"} <= _told(each, figure.claim) for each in fitting)

    def left_out(self, *, with_gross: bool) -> list[Sighting]:
        """After the searches: the amounts that no figure stands for, and that such a file could hold."""
        has_shares = any(figure.claim.kind == PERCENT for figure in self._figures)
        unused = {each.digits.start: each for each in self._amounts if each.digits.start not in self._accounted}
        return [
            _sighting(amount)
            for amount in unused.values()
            if amount.labels.age != "former"
            and (has_shares or amount.labels.kind != PERCENT)
            and (with_gross or amount.labels.vat != "gross")
        ]

    def _why_unsure(self, figure: Figure, amount: Amount, rivals: Sequence[Amount]) -> str:
        if rivals:
            return f"{rivals[0].price.origin} has {rivals[0].price.value}, which may be this figure just as well"
        if not _told(amount, figure.claim):
            return "no words beside it say what it is"
        if figure.claim.vat == "gross" and not amount.labels.vat:
            return "no words beside it say that it includes VAT"
        for other in self._figures:
            is_rival = other.entry == figure.entry and not _has_value(amount, other)
            is_told_apart = misfit(other.claim, amount.labels) or (other.claim.vat == "gross" and not amount.labels.vat)
            if is_rival and not is_told_apart and not self._has_better(other, amount):
                return f"its words do not tell it from {other.name}"
        return ""

    def _has_better(self, other: Figure, amount: Amount) -> bool:
        """As where one fee is for all tariffs, except one that has its own."""
        fitting = (each for each in self._amounts if _has_value(each, other) and not misfit(other.claim, each.labels))
        return any(_told(each, other.claim) > _told(amount, other.claim) for each in fitting)

    def _missed(self, figure: Figure, fitting: Sequence[Amount]) -> Search:
        reasons = []
        told = [
            each
            for each in fitting
            if _told(each, figure.claim) >= ({"tariff", "kind"} if figure.claim.tariff else {"kind"})
        ]
        instead = max(told, key=lambda each: len(_told(each, figure.claim)), default=None)
        if instead:
            unit = instead.labels.unit.value if instead.labels.unit and figure.claim.unit else figure.claim.unit
            reasons.append(f"the source gives {instead.price.value}{f' {unit}' * (unit != figure.claim.unit)} for it")
        misplaced = next((each for each in self._amounts if _has_value(each, figure)), None)
        reasoned = next((each for each in self._others if _has_value(each, figure)), None)
        if misplaced:
            reasons.append(f"{figure.value} at {misplaced.price.origin} is {misfit(figure.claim, misplaced.labels)}")
        elif reasoned:
            reasons.append(f"{figure.value} is only in the reasoning, at {reasoned.price.origin}")
        shown = instead or misplaced or reasoned
        return Search(
            figure, Result.NOT_FOUND, shown and _sighting(shown), "; ".join(reasons) or "it is not in the source"
        )


def misfit(claim: Claim, labels: Labels) -> str:
    """What the labels make of an amount, if that is not what the file claims."""
    if labels.age == "former":
        return "a former or a proposed price"
    if claim.tariff and labels.tariffs - {EVERY_TARIFF} and labels.tariffs.isdisjoint(claim.spellings):
        return f"for tariff {', '.join(sorted(labels.tariffs))}"
    if labels.groups and not labels.groups >= set(claim.groups):
        return f"for {', '.join(sorted(labels.groups))}"
    if labels.years and not any(int(year) in claim.years for year in labels.years):
        return f"for {', '.join(labels.years)}"
    if claim.kind == PERCENT != labels.kind:
        return "no percentage"
    if claim.commodities and labels.commodity not in ("", *claim.commodities):
        return f"for {labels.commodity}"
    return _other_price(claim, labels)


def _other_price(claim: Claim, labels: Labels) -> str:
    for key in ("kind", "band", "vat", "aid", "charge"):
        claimed, stated = getattr(claim, key), getattr(labels, key)
        if claimed and stated and claimed != stated and (key != "charge" or claim.tariff or stated != SUPPLY):
            return _IN_WORDS.get(stated, f"for {stated}")
    return ""


def _told(amount: Amount, claim: Claim) -> set[str]:
    """Which of the file's claims the labels bear out."""
    labels = amount.labels
    told = {
        key for key in ("kind", "band", "charge", "groups", "years") if getattr(claim, key) and getattr(labels, key)
    }
    told -= {"charge"} if labels.charge == SUPPLY else set()
    told -= {"band"} if labels.band == SINGLE else set()
    told |= {"tariff"} if claim.tariff and labels.codes else set()
    told |= {"own tariff"} if claim.tariff and labels.tariffs - {EVERY_TARIFF} else set()
    told |= {"aid"} if labels.aid == claim.aid == "true" else set()
    told |= {"commodity"} if claim.commodities and labels.commodity else set()
    return told | ({"vat"} if labels.vat == claim.vat == "gross" else set())


def _has_value(amount: Amount, figure: Figure) -> bool:
    value, unit = amount.value, amount.labels.unit
    if value is not None and unit and figure.claim.unit:
        value = convert(value, unit.value, figure.claim.unit)  # type: ignore[arg-type]
    return value == Decimal(figure.value)


def _qualified(figure: Figure, amount: Amount) -> str:
    """A maximum that stands with words of its own may be a margin, or a fee for something else."""
    if figure.where[0] != "schedules" or amount.digits.source.is_scan:
        return ""
    words = [span.written(match) for span in amount.attached for match in unknown_words(span)]
    return f'it stands with the words "{" ".join(words[:8])}"; see that they do not qualify it' if words else ""


def _sighting(amount: Amount) -> Sighting:
    return sighting_of(amount.price, amount.digits.source, amount.digits.start)
