"""An amendment's replaced words: "sa cena „114,2035 €/MWh“ nahrádza cenou „108,9000 €/MWh“"."""

import re
from dataclasses import dataclass, field

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, Replacement
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.labels import SINGLE, bands_in, labels_in
from site_builder._internal.importing.text.amounts import (
    DECIMAL,
    price_of,
)
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.identifiers import DATE, end_of_validity, read_date
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part

_QUOTES = '„“”"«»'
# "€/mesiac", "eur za odberné miesto a mesiac", "EUR mesačne", "€ za 1 MWh". OCR reads € as e or c.
_UNIT = r"""
    (?: € | eur[oa]? | e | c ) \s?
    (?: (?:/|za) \s? (?:1\s)? (?: (?: om | (?:jedno\s)? odberne\smiesto ) \s? (?:/|a|za) \s? )?
        (?: mes | [km]\s?wh | (?:kilo|mega)watthod )
      | mesacne )
"""
_PRICE = rf"{DECIMAL} (?: \s? {_UNIT} [a-z]* )?"


def _words(name: str) -> str:
    return rf"(?P<{name}> (?:[{_QUOTES}]|,,) [^{_QUOTES}]{{1,200}} [{_QUOTES}] | (?<![0-9,]) {_PRICE} | {DATE} )"


_REPLACED = rf"""(?x)
    (?: {_words("old")} (?P<between> [^{_QUOTES}0-9:]{{0,60}} (?:[0-9][^{_QUOTES}0-9:]{{1,60}})?? )
        \b (?: slov(?:ami|om) | cenou | sadzbou | platbou | cislom | sumou
             | hodnotou | textom | datumom | nahradza | (?:meni\s)?na )
      | \b (?: meni | znizuje | zvysuje ) \s na )
    \s {_words("new")}
"""
_CHANGES, _NEAR = r"\b(?:nahr.dz|meni|zmen|zniz|zvys|oprav|uprav|predlz|namiesto)", 200
# "V sadzbe DD2 písmeno b) znie: „b) z ceny za elektrinu 108,9000 €/MWh.“"
_RESTATED_ITEM = rf"""(?x)
    \b znie: \s (?P<new> [{_QUOTES}]? (?:[a-z]\)\s)? (?: z\sceny | z\smesacnej ) [^{_QUOTES}]{{0,120}}? {_PRICE} )
"""
_PRICES = rf"(?x) (?<![0-9,.a-z]) (?P<amount>{DECIMAL}) (?: \s? (?P<unit>{_UNIT}) )?"
_COMPANY = r"\b(?:s\. ?r\. ?o|a\. ?s|spol)\."


@dataclass(slots=True)
class Replacements:
    """`ends` are the former last day and the one that replaces it. `used` are the stretches of text that were read."""

    changes: list[Replacement] = field(default_factory=list)
    ends: tuple[Found | None, Found] | None = None
    doubts: list[str] = field(default_factory=list)
    used: list[tuple[int, int]] = field(default_factory=list)


def replacements_in(body: Span, first_day: Found, reference: Reference) -> Replacements:
    read = Replacements()
    previous_end = body.start
    for match in sorted([*body.find_clauses(_REPLACED), *body.find_clauses(_RESTATED_ITEM)], key=re.Match.start):
        new = body.between(*match.span("new"))
        old = body.between(*match.span("old")) if match.groupdict().get("old") else None
        lead = body.between(previous_end, match.start("new"))
        if changes := _changes(lead, old, new, read.changes[-1] if read.changes else None):
            read.changes += changes
            read.used.append(match.span())
        elif (end := _last_day(new, first_day, reference)) and not read.ends:
            read.ends = (old and _last_day(old, first_day, reference), end)
            read.used.append(match.span())
        elif old:
            # A change of wording may still be one of customers or of a figure; only a company's name is harmless.
            doubt = say(
                '{place} replaces "{old}" with "{new}", which was not applied',
                place=body.origin(match),
                old=body.written(match, "old").strip(_QUOTES),
                new=body.written(match, "new").strip(_QUOTES),
            )
            read.doubts.append(body.remark(doubt, match, minor=bool(old.find(_COMPANY) and new.find(_COMPANY))))
        previous_end = match.end()
    return read


def former_words(body: Span) -> list[Span]:
    """Those that an amendment replaces."""
    matches = (match for match in body.find_clauses(_REPLACED) if match["old"])
    # "Sa ocení sumou" replaces nothing.
    changes = (each for each in matches if body.between(each.start() - _NEAR, each.end()).find(_CHANGES))
    return [body.between(*match.span("old")) for match in changes]


def _last_day(words: Span, first_day: Found, reference: Reference) -> Found | None:
    end = end_of_validity(words, first_day, reference)
    if end.origin:
        return end
    alone = words.find(rf"(?<!od )(?<![0-9])({DATE})\W?\Z")
    return read_date(words, alone, 1).doubted(say("check that this is the last day")) if alone else None


def _changes(lead: Span, old: Span | None, new: Span, previous: Replacement | None) -> list[Replacement]:
    """`lead` is the text since the last replacement, whose tariff and customers hold to the end of its sentence."""
    prices = list(new.find_all(_PRICES))
    formers: list[re.Match[str] | None] = list(old.find_all(_PRICES)) if old else [None] * len(prices)
    if len(prices) != len(formers) or new.find(DATE):
        return []
    sentence = lead.since(rf"(?:[a-z]{{5}}|[{_QUOTES}])\.[{_QUOTES}]?\s")
    codes = _codes_of(sentence, lead, previous)
    customers = groups_in(sentence) or groups_in(lead) or (previous and previous.customers)
    is_everywhere = sentence.find(r"\bvsetk") is not None
    changes = []
    label_start = sentence.start
    for price, former in zip(prices, formers, strict=True):
        unit = price["unit"] or (former and former["unit"])
        label = Span(new.source, label_start, price.start())
        part = FEE if unit and not _energy_unit_of(unit) else Part("energy" if unit else "", _band_in(label))
        stated = price_of(new, price, "amount").doubted(_doubt_of_units(price, former))
        was = price_of(new, former, "amount") if former else None
        changes.append(Replacement(stated, was, part, _energy_unit_of(unit or "mes"), codes, customers, is_everywhere))
        label_start = price.end()
    return changes


def _codes_of(sentence: Span, lead: Span, previous: Replacement | None) -> tuple[Found, ...]:
    codes = tuple(code for mention in mentions_in(sentence) for code in mention.codes)
    return previous.codes if previous and not codes and not lead.find(r"\.") else codes


def _doubt_of_units(price: re.Match[str], former: re.Match[str] | None) -> str:
    units = {_energy_unit_of(each["unit"]) for each in (price, former) if each and each["unit"]}
    return say("its unit is not that of the price that it replaces") * (len(units) > 1)


def _energy_unit_of(unit: str) -> str:
    """Empty for the unit of a monthly fee."""
    if "mes" in unit:
        return ""
    return "EUR/kWh" if re.search(r"k\s?wh|kilo", unit) else "EUR/MWh"


def _band_in(label: Span) -> str:
    """The band that is named last."""
    bands = [band for band in bands_in(label) if band != SINGLE]
    return bands[-1] if bands else labels_in(label).band.replace(SINGLE, ALL_HOURS)
