"""Holds a file's days, numbers, IČO and quantities against the source, each in the role that it has in the file."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.importing.decisions.anatomy import Anatomy
from site_builder._internal.importing.decisions.relations import amended_in, repealed_in
from site_builder._internal.importing.decisions.replacements import former_words
from site_builder._internal.importing.decisions.validity import days_of
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.bands import QUANTITY, lower_edge, top_below
from site_builder._internal.importing.ledger.entries import Band
from site_builder._internal.importing.ledger.labels import labels_in
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_as, read_date, read_number
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.importing.verifying.amounts import misfit
from site_builder._internal.importing.verifying.figures import Figure, Sort
from site_builder._internal.importing.verifying.results import Result, Search, settled, sighting_of
from site_builder._internal.model.money import trimmed
from site_builder._internal.model.period import ONE_DAY
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading import scalars

_DAY = rf"(?<![0-9])(?:{DATE}|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}})"
_BEFORE_A_DAY = {
    "valid_from": r"\b(?:odo?(?: dna)?|dnom|k|ku dnu|ucinnost\w*|zaciatok\D*|from)\W{0,3}\Z",
    "valid_through": rf"(?:\b(?:do(?: dna)?|az|koniec\D*|through|until)|{_DAY})\W{{0,3}}\Z",
}
_OF_AN_EARLIER_ONE = (
    r"\b(?:nahradza|rusi|zrusuje|straca|predchadzajuc\w+|povodn\w+|doterajs\w+) (?:\w+ ){0,3}(?:cennik|cen[ay])[^.]*\Z"
)
_YEARLESS = rf"\bod (?P<day>[0-9]{{1,2}}\. ?(?:[a-z]{{3,10}}|[0-9]{{1,2}}\.)) do (?P<end>{DATE})"
_YEARS = r"\b(?:na|pre|v|za) rok(?:y|u|och)? (?P<first>[0-9]{4})(?: ?(?:a|az|[-–]) ?(?P<last>[0-9]{4}))?"
_KWH_IN = {"k": 1, "m": 1000, "g": 1_000_000}


class Candidates(NamedTuple):
    """Values that the source gives in the figure's role, and values of the same sort in a role that is not known."""

    in_role: Sequence[Found]
    unplaced: Sequence[Found] = ()


class FactFinder:
    """`text` is the operative part of a decision, or the whole of any other document."""

    def __init__(self, text: Span, anatomy: Anatomy | None, bands: Sequence[Band], reference: Reference) -> None:
        self._text, self._anatomy, self._bands, self._reference = text, anatomy, bands, reference

    def search(self, figure: Figure) -> Search:
        in_role, unplaced = self.candidates(figure)
        source = self._text.source
        wanted = (
            trimmed(Decimal(figure.value)) if figure.sort in (Sort.BAND_EDGE, Sort.LIMIT, Sort.OTHER) else figure.value
        )
        if own := min((each for each in in_role if each.value == wanted), key=lambda each: each.doubt, default=None):
            return settled(figure, own, sighting_of(own, source))
        if other := next((each for each in in_role if each.value), None):
            return Search(
                figure, Result.NOT_FOUND, sighting_of(other, source), f"the source gives {other.value} for it"
            )
        if seen := next((each for each in unplaced if each.value == wanted), None):
            return Search(figure, Result.CANNOT_TELL, sighting_of(seen, source), "no words beside it say what it is")
        return Search(
            figure, Result.NOT_FOUND, reason="it is not in the source" + "'s operative part" * bool(self._anatomy)
        )

    def candidates(self, figure: Figure) -> Candidates:
        finders = {
            Sort.DAY: self._days,
            Sort.DECISION: self._numbers,
            Sort.ICO: self._icos,
            Sort.BAND_EDGE: self._edges,
            Sort.LIMIT: self._limits,
        }
        return finders.get(figure.sort, self._plain_numbers)(figure)

    def _days(self, figure: Figure) -> Candidates:
        anatomy = self._anatomy
        if figure.key == "issued":
            heading = anatomy.heading if anatomy else self._text
            days = [read_date(heading, match, 0) for match in heading.find_all(_DAY)]
            return Candidates([anatomy.issued] if anatomy and anatomy.issued else [], days)
        every_day = [read_date(self._text, match, 0) for match in self._text.find_all(_DAY)]
        if anatomy is None:
            return Candidates(self._days_in(self._text, figure.key, figure.claim.commodities), every_day)
        cites_another = bool(amended_in(anatomy.ruling) or repealed_in(anatomy.ruling))
        ruled = days_of(anatomy.ruling, anatomy.body, self._reference, cites_another=cites_another)[figure.key]
        if ruled.value:
            return Candidates([ruled])
        return Candidates(self._days_in(anatomy.body if cites_another else anatomy.operative, figure.key), every_day)

    def _days_in(self, text: Span, key: str, commodities: Sequence[str] = ()) -> list[Found]:
        former = former_words(text)
        days = []
        for match in text.find_all(_DAY):
            before, day = text.between(match.start() - 120, match.start()), read_date(text, match, 0)
            is_first_of_two = key == "valid_from" and text.after(match.end()).opens_with(rf"\W{{1,3}}{_DAY}")
            if commodities and labels_in(before.since(r"\n")).commodity not in ("", *commodities):
                continue
            if any(each.holds(match.start()) for each in former):
                # An extension starts after the last day that it replaces.
                if key == "valid_from" and day.value and before.find(_BEFORE_A_DAY["valid_through"]):
                    days.append(day._replace(value=str(date.fromisoformat(day.value) + ONE_DAY)))
            elif (before.find(_BEFORE_A_DAY[key]) or is_first_of_two) and not before.find(_OF_AN_EARLIER_ONE):
                days.append(day)
        days += self._implied_days(text, key)
        years = {day.value[:4] for day in days}
        return days + [day for day in _days_of_years(text, key) if day.value[:4] not in years]

    def _implied_days(self, text: Span, key: str) -> Iterator[Found]:
        for match in text.find_all(_YEARLESS) if key == "valid_from" else ():
            year = match["end"][-4:]
            yield read_as(lambda day, year=year: scalars.read_date(f"{day} {year}"), text, match, "day")  # type: ignore[misc]
        for match in text.find_all(r"\bdo konca [^.]{0,12}\.?[^.]{0,30}") if key == "valid_through" else ():
            yield identifiers.end_of_validity(text.between(*match.span()), Found(""), self._reference)

    def _numbers(self, figure: Figure) -> Candidates:
        anatomy, whole = self._anatomy, self._text.source.whole
        if anatomy is None:
            cited = [read_number(whole, match, 0) for match in whole.find_all(NUMBER)]
            return Candidates(cited if figure.key == "decision" else (), cited)
        in_heading = [read_number(anatomy.heading, match, 0) for match in anatomy.heading.find_all(NUMBER)]
        if figure.key in ("number", "decision"):
            return Candidates([anatomy.number] if anatomy.number else [], in_heading)
        cited = [read_number(anatomy.operative, match, 0) for match in anatomy.operative.find_all(NUMBER)]
        roles = amended_in(anatomy.ruling) | repealed_in(anatomy.operative)
        stated = roles.get(figure.key, Found("")).value
        in_role = [each for each in (*cited, *in_heading) if each.value and each.value in stated]
        return Candidates(in_role, cited)

    def _icos(self, figure: Figure) -> Candidates:
        """In a decision, the first is that of the company that it is for."""
        stated = identifiers.icos_in(self._text)
        bare = self._text.find_all(r"(?<![0-9])[0-9]{2} ?[0-9]{3} ?[0-9]{3}(?![0-9])")
        unplaced = [self._text.found("".join(match[0].split()), match) for match in bare]
        if not stated and self._anatomy:
            stated = identifiers.icos_in(self._anatomy.heading)[-1:]
        return Candidates(stated[:1] if self._anatomy else stated, unplaced)

    def _edges(self, figure: Figure) -> Candidates:
        claim = figure.claim._replace(kind="")
        own = [band for band in self._bands if not misfit(claim, band.labels.owner)]
        # Bands that are stated once, under one group's prices, are for the other groups too.
        own = own or [band for band in self._bands if not misfit(claim._replace(groups=()), band.labels.owner)]
        if figure.key == "through":
            edges = [band.through for band in own]
        else:
            edges = [lower_edge(band, self._bands) or band.above or top_below(band, self._bands) for band in own]
        return Candidates(list(filter(None, edges)), list(self._quantities("")))

    def _limits(self, figure: Figure) -> Candidates:
        if "overflow" in figure.where:
            return Candidates(
                list(self._quantities(r"\b(?:presiahne|prekroci|presahuje)(?: [a-z]+)? ")), list(self._quantities(""))
            )
        stated = list(self._quantities(r"\b(?:najviac|nepresah\w+|nepresiah\w+|neprekr\w+|maximalne)(?: [a-z]+)? "))
        return Candidates(stated or list(self._quantities(r"(?<!wh )(?<![0-9] )\bdo ")), list(self._quantities("")))

    def _quantities(self, lead: str) -> Iterator[Found]:
        """In kWh. With no words to lead up to it, any number counts."""
        unit = r"\s? (?P<unit>[kmg]) wh" if lead else r"(?: \s? (?P<unit>[kmg]) wh )?"
        lead = lead.replace(" ", r"\s")
        for match in self._text.find_all(rf"(?x) {lead} (?P<number>{QUANTITY}) {unit}"):
            number = Decimal(re.sub(r"[\s.]", "", match["number"]).replace(",", "."))
            yield self._text.found(trimmed(number * _KWH_IN[match["unit"] or "k"]), match, "number")

    def _plain_numbers(self, figure: Figure) -> Candidates:
        """A factor, or the year that it multiplies the prices of."""
        text = self._text
        if figure.key == "base_year":
            return Candidates(
                [
                    text.found(match[1], match, 1)
                    for match in text.find_all(r"\b(?:rok\w*|[0-9]\.|decembr\w+) ([0-9]{4})\b")
                ]
            )
        factors = text.find_all(
            r"(?:koeficient\w*|nasob\w*|[x×*]) ?(?:\w+ ){0,3}([0-9]+,[0-9]+)|([0-9]+,[0-9]+)\W{0,3}(?:nasob|[x×*])"
        )
        rises = text.find_all(r"\bo ([0-9]{1,3}) ?%")
        stated = [text.found(trimmed(Decimal((each[1] or each[2]).replace(",", "."))), each) for each in factors]
        stated += [text.found(trimmed(1 + Decimal(each[1]) / 100), each) for each in rises]
        numbers = text.find_all(r"(?<![0-9,])[0-9]+,[0-9]+")
        return Candidates(stated, [text.found(trimmed(Decimal(each[0].replace(",", "."))), each) for each in numbers])


def _days_of_years(text: Span, key: str) -> Iterator[Found]:
    for match in text.find_all(_YEARS):
        day = f"{match['first']}-01-01" if key == "valid_from" else f"{match['last'] or match['first']}-12-31"
        if not text.between(match.start() - 60, match.start()).find(r"spotreb|odober|\bodber\b"):
            yield text.found(day, match)
