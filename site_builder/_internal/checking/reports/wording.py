"""What every format of report says alike."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from site_builder._internal.base.findings import Place, quoted
from site_builder._internal.base.messages import later, say, written
from site_builder._internal.checking.lists.outcome import Margin, Outcome
from site_builder._internal.checking.own_decision import Maximum, OwnDecision
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.model.money import EXACT
from site_builder._internal.model.period import Period
from site_builder._internal.model.terms import Commodity
from site_builder._internal.reading.key_words import fact_in_words

_FEW = 3
_MOST_PLACES = 20
_VERDICTS = {
    "within": later("within the maximums"),
    "over": later("OVER a maximum"),
    "invalid": later("INVALID"),
    "unverified": later("UNVERIFIED"),
}
_SET_ASIDE = {
    "sheet": later("the sheet {name}"),
    "table": later("the table {name} ({place})"),
    "column": later("the column {name} ({place})"),
    "row": later("the row {name} ({place})"),
    "picture": later("a picture ({place})"),
    "hidden": later("{name} ({place}), which a reader does not see"),
    "overruled": later("the words {name} ({place}), which may be about another list; the option that you gave wins"),
}


def name_of(outcome: Outcome) -> str:
    """A part's name is the same in every language's JSON, so what is ours in it is translated only here."""
    if not outcome.part:
        return outcome.path
    words = [say(word) if word == "the other prices" else fact_in_words(word) for word in outcome.part.split(", ")]
    return f"{outcome.path} [{', '.join(words)}]"


def verdict_of(outcome: Outcome) -> str:
    return say(_VERDICTS[outcome.verdict])


def read_as(outcome: Outcome) -> str | None:
    data = outcome.price_list
    if data is None:
        return None
    facts = say(
        "{supplier}; {commodity}, {customers}; net, energy in {unit}",
        supplier=f"IČO {data['supplier']}" + (f", {outcome.supplier_name}" if outcome.supplier_name else ""),
        commodity=data["commodity"],
        customers=say("household with energy aid") if data.get("aid") else data["customers"],
        unit=data["unit"],
    )
    derived = say("the list gives only prices with VAT, and the net ones are worked out from them")
    return f"{facts}; {derived}" if outcome.is_gross_only else facts


def held_to(days: Period, number: str | None, own: frozenset[str]) -> str:
    if number is None:
        return say("no decision, {days}", days=days)
    if number in own:
        return say("decision {number} (your own copy, unreviewed), {days}", number=number, days=days)
    return say("decision {number}, {days}", number=number, days=days)


class _Aside(NamedTuple):
    """`group` is the same for things of one kind, or with one reason."""

    group: str
    place: Place
    words: str


def set_aside(outcome: Outcome) -> list[str]:
    """All of it, and each text whole."""
    return [aside.words for aside in _asides(outcome, lambda text: say('"{text}"', text=text))]


def set_aside_briefly(outcome: Outcome) -> Iterator[str]:
    """Of many that are alike, the first few and the places of the others."""
    groups: dict[str, list[_Aside]] = {}
    for aside in _asides(outcome, quoted):
        groups.setdefault(aside.group, []).append(aside)
    for group in groups.values():
        shown = len(group) if len(group) <= 2 * _FEW else _FEW
        yield from (aside.words for aside in group[:shown])
        if others := group[shown:]:
            places = [short_place(aside.place) for aside in others[:_MOST_PLACES]]
            listed = ", ".join(places if len(others) <= _MOST_PLACES else [*places, "…"])
            yield say("{count} more like it ({text}); --format html lists them all", count=len(others), text=listed)


def _asides(outcome: Outcome, quote: Callable[[str], str]) -> Iterator[_Aside]:
    for kind, name, place in outcome.set_aside:
        sentence = later("a picture on page {page}") if kind == "picture" and place.page else _SET_ASIDE[kind]
        yield _Aside(kind, place, say(sentence, name=quote(name), place=place, page=place.page))
    for text, place, why in outcome.explained:
        yield _Aside(why, place, f"{quote(text)} ({place}): {why}")


def short_place(place: Place) -> str:
    if place.cell:
        return place.cell if place.sheet is None else f"{place.sheet}!{place.cell}"
    page = say("page {page}", page=place.page) + ":" if place.page else ""
    return f"{page}{place.line}:{place.column}"


def not_read(report: Report) -> list[str]:
    return [
        say("Not read: {path}. A folder gives only its YAML, JSON, CSV and workbooks; name it to check it.", path=path)
        for path in report.not_read
    ]


def about_own(own: OwnDecision) -> Iterator[str]:
    decision = own.decision
    blanks = {"number": decision.number, "path": own.path}
    if own.is_held:
        yield say("Decision {number} is in the catalogue, which rules; {path} was only compared with it.", **blanks)
    else:
        yield say("Decision {number} was read from {path}. It is the supplier's own copy, and unreviewed.", **blanks)
    supplier = f"IČO {decision.supplier}" + (f", {own.supplier_name}" if own.supplier_name else "")
    yield f"{supplier}; {written(decision.commodity)}; {written(decision.period)}"
    if decision.amends:
        yield say("It amends {number}.", number=decision.amends)
    if decision.repeals:
        yield say("It repeals {numbers}.", numbers=", ".join(decision.repeals))


def tariff_heading(commodity: Commodity | None) -> str:
    return say("Tariff", commodity=commodity)


def margin_of(price: Margin) -> str:
    if price.maximum is None:
        return say("not verified")
    margin = EXACT.subtract(price.maximum, price.price)
    if margin < 0:
        return say("{amount} above", amount=margin.copy_abs())
    return say("{amount} below", amount=margin) if margin else say("at the maximum")


def groups_of(maximum: Maximum) -> str:
    return ", ".join(map(written, maximum.customers))


def origin_of(place: Place | None) -> str:
    if place is None:
        return say("as it stood")
    return say("page {page}", page=place.page) if place.page else say("line {line}", line=place.line)


def how_to_contribute(report: Report) -> str | None:
    numbers = [own.decision.number for own in report.own_decisions if not own.is_held]
    if not numbers:
        return None
    return say(
        "To contribute {numbers} to the catalogue, so that it is reviewed and everyone can rely on it: run "
        "`cenostrop import FILE --write` in a clone and open a pull request, or attach the PDF to a "
        '"New decision" issue. CONTRIBUTING.md has the steps.',
        numbers=", ".join(numbers),
    )
