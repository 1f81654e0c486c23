"""Prices under a tariff's title: in sentences ("z ceny za elektrinu 41,5221 €/MWh") or in labelled rows."""

import re
from collections.abc import Iterator

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import FoundTariff
from site_builder._internal.importing.prices.one_price import AMOUNT, UNIT, band_in, energy_unit_of
from site_builder._internal.importing.prices.sections import headings_in
from site_builder._internal.importing.text.amounts import (
    DECIMAL,
    GROSS,
    LETTERED_CODE,
    MORE_CODES,
    NAME,
    price_of,
    tariffs_titled,
)
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part

# Below the heading "II. Sadzby", the "1." of its first point is no code.
_NUMBERED_CODE = r"(?! (?<=\n) [0-9]{1,2}[.)] ) [0-9]{1,2} (?![.,][0-9])"
# „2. SADZBA DD2 – jednopásmová sadzba", "M1 (FirmaMiniPlyn)", "Tarifná skupina 3:"
_TITLE = rf"""(?x)
    (?: ^ | (?<=znie:\s) ) (?: [-•]\s | [„“"] | ,, ){{0,2}}
    (?: [0-9a-z]{{1,2}} (?:\.[0-9]{{1,2}})? [.)] \s? [„“"]? )?
    (?P<word> (?: sadzb[ay] | tarif[ay] | tarifna\sskupina ) \s )?
    (?P<code> {LETTERED_CODE}{MORE_CODES} | (?(word) {_NUMBERED_CODE} | (?!) ) ) \b {NAME}
    (?P<end> \s?[-–—:] | $ | (?= \s {DECIMAL} \s? {UNIT} ) | \s (?: sa\ssklada | pozostava | je\szlozena ) )?
"""
_PRICE = rf"""(?x)
      {AMOUNT} (?P<note> \s?\*{{1,3}} )? \s? (?P<unit>{UNIT})                   # 1,5000 €/mesiac
    | [\[(] (?P<label_unit>{UNIT}) [a-z.]{{0,4}} [\])] :?                       # [€/mesiac] 1,00 1,20
      \s (?P<first>{DECIMAL}) (?: \s (?P<second>{DECIMAL}) )? [,.;]? $
"""
_OWN_ITEM = r"\bz ceny\b|^(?:- )?[a-z]\) |^(?:cena|sadzba) za\b"
# Words that make an amount something other than the maximum itself.
_NOT_THE_PRICE = r"\b(?:zlav|prirazk|priplat|koeficient|povodn|doterajs|namiesto|distribuc)\w*|\bo \Z|\+ ?\Z"


def prose_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    """Leaves alone the stretches of text in `used`, and adds each one that it reads."""
    taken = list(used)

    def is_free(match: re.Match[str]) -> bool:
        return not any(start < match.end() and match.start() < end for start, end in taken)

    titles = [title for title in span.find_all(_TITLE) if is_free(title) and _is_title(span, title)]
    for title, following in zip(titles, [*titles[1:], None], strict=False):
        block = _block(span.between(title.end(), following.start() if following else span.end))
        prices = list(filter(is_free, block.find_all(_PRICE)))
        if not prices and not _is_capitalised(span, title):
            continue
        used += [price.span() for price in prices]
        read = [price.span() for price in prices]
        amounts = filter(is_free, block.find_all(r"[0-9],[0-9]{2,} ?(?:€|eur)"))
        has_unread = any(not any(start <= each.start() < end for start, end in read) for each in amounts)
        for tariff in tariffs_titled(span, title):
            tariff.code = tariff.code.doubted(say("an amount under this title was not read") * has_unread)
            starts = [block.start, *(price.end() for price in prices)]
            labels = [_label(block.between(start, price.start())) for start, price in zip(starts, prices, strict=False)]
            for price, label, part in zip(prices, labels, _parts_of(block, prices, labels), strict=True):
                _add_price(tariff, block, part, price, label)
            if len(prices) > len(tariff.net) + len(tariff.gross):
                tariff.code = tariff.code.doubted(say("it has too many prices; the next tariff's title may be lost"))
            yield tariff


def _is_title(span: Span, title: re.Match[str]) -> bool:
    """A sentence that wraps may also leave "sadzba DD2" at the start of a line."""
    is_in_sentence = title[0].startswith(("sadzb", "tarif")) and span.written(title)[0].islower()
    return _is_capitalised(span, title) or (title["end"] is not None and not (is_in_sentence and not title["end"]))


def _is_capitalised(span: Span, title: re.Match[str]) -> bool:
    return bool(title["word"]) and span.written(title, "word").isupper()


def _block(rest: Span) -> Span:
    """Past the next heading or the closing sentence, an amount is no longer this tariff's."""
    block = rest.until(r"^(?:[ivx]{1,4}\. |ceny uvedene|[0-9]{1,2}\. ?sadzba \S{2,6} [-–—])")
    heading = next(headings_in(block), None)
    return block.between(block.start, heading.words.start) if heading else block


def _label(before: Span) -> Span:
    """The words of the price's own item, not the description above it."""
    items = list(before.find_all(_OWN_ITEM))
    return before.between(items[-1].start() if items else before.end - 60, before.end)


def _parts_of(block: Span, prices: list[re.Match[str]], labels: list[Span]) -> list[Part]:
    """A band is named before its price or, if the first price has none there, after it."""
    before = [band_in(label) for label in labels]
    follows = (
        block.between(price.end(), price.end() + 30).find(r"(?<=wh) ?\(?(?:vo? )?(?:pasme )?\w+") for price in prices
    )
    after = [band_in(block.between(*match.span())) if match else ALL_HOURS for match in follows]
    is_fee = [not _energy_unit(price) for price in prices]
    first = is_fee.index(False) if False in is_fee else None
    bands = after if first is not None and after[first] and not before[first] else before
    return [FEE if fee else Part("energy", band) for fee, band in zip(is_fee, bands, strict=True)]


def _energy_unit(price: re.Match[str]) -> str:
    return energy_unit_of(price["unit"] or price["label_unit"])


def _add_price(tariff: FoundTariff, block: Span, part: Part, price: re.Match[str], label: Span) -> None:
    if not part.is_fee:
        tariff.units.append(block.found(_energy_unit(price), price, "unit" if price["unit"] else "label_unit"))
    if price["amount"]:
        stated = price_of(block, price, "amount").doubted(_doubt_of(block, price, label))
        after = block.between(price.end(), price.end() + 24)
        is_gross = after.find(rf"(?<!\n)(?<=[hsc]) ?\(?{GROSS}") or label.find(rf"{GROSS}\W{{0,3}}\Z")
        tariff.add(part, stated, gross=is_gross is not None)
        return
    header = block.between(block.start, price.start())
    grosses = list(dict.fromkeys(match[0] != "bez" for match in header.find_all(rf"{GROSS}|bez(?= dph)"))) or [False]
    groups = [group for group in ("first", "second") if price[group]]
    doubt = say("it is not clear which price is without VAT") * (len(groups) != len(grosses))
    for group, gross in zip(groups, grosses, strict=False):
        tariff.add(part, price_of(block, price, group).doubted(doubt), gross=gross)


def _doubt_of(block: Span, price: re.Match[str], label: Span) -> str:
    if block.between(price.start() - 2, price.start()).find(r"[0-9][^\S\n]"):
        return say("a digit stands just before it and may be part of it")
    if price["unit"].startswith("c") and not block.source.is_scan:
        return say("it may be in cents")
    if word := label.since(r"[a-z]{4}\.\s|^sadzba sa sklada").find(_NOT_THE_PRICE):
        return say('it follows "{text}", so it may not be the maximum itself', text=label.written(word))
    return ""
