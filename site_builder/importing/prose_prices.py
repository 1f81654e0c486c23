"""Prices under a tariff's title: in sentences ("z ceny za elektrinu 41,5221 €/MWh") or in labelled rows."""

import re
from collections.abc import Iterator

from site_builder.importing.amounts import DECIMAL, GROSS, LETTERED_CODE, MORE_CODES, NAME, price_of, tariffs_titled
from site_builder.importing.found import Found, FoundTariff
from site_builder.importing.source_text import Span
from site_builder.model.tariff import ALL_HOURS, FEE, HIGH_BAND, LOW_BAND, Part

_TITLE = (
    rf"^(?:[-•] )?(?:[0-9a-z]{{1,2}}(?:\.[0-9]{{1,2}})?[.)] ?)?(?P<word>(?:sadzb[ay]|tarif[ay]) )?"
    rf"(?P<code>{LETTERED_CODE}{MORE_CODES})\b{NAME}(?P<end> ?[-–—:]|$)?"
)
_UNIT = r"(?:€|eur[oa]?|e|c) ?(?:/|za) ?(?:1 )?(?:om ?/ ?)?(?:mes|[km] ?wh)"
_PRICE = (
    rf"(?<![0-9,.a-z])(?P<before>{DECIMAL}|[0-9]{{1,5}}) ?(?P<unit>{_UNIT})"
    rf"|[\[(](?P<label_unit>{_UNIT})[a-z.]{{0,4}}[\])]:? (?P<first>{DECIMAL})(?: (?P<second>{DECIMAL}))?$"
)


def prose_tariffs(span: Span, used: list[tuple[int, int]]) -> Iterator[FoundTariff]:
    """Adds to `used` each stretch of text that it reads."""
    titles = [title for title in span.find_all(_TITLE) if title["end"] is not None or _is_capitalised(span, title)]
    for title, following in zip(titles, [*titles[1:], None], strict=False):
        block = span.between(title.end(), following.start() if following else span.end)
        # Past the next heading or the closing sentence, an amount is no longer this tariff's.
        if closing := block.find(r"^(?:[ivx]{1,4}\. |ceny uvedene)"):
            block = block.between(block.start, closing.start())
        prices = list(block.find_all(_PRICE))
        if not prices and not _is_capitalised(span, title):
            continue
        used += [price.span() for price in prices]
        for tariff in tariffs_titled(span, title):
            for price, part in zip(prices, _parts_of(block, prices), strict=True):
                _add_price(tariff, block, part, price)
            yield tariff


def _is_capitalised(span: Span, title: re.Match[str]) -> bool:
    return bool(title["word"]) and span.written(title, "word").isupper()


def _parts_of(block: Span, prices: list[re.Match[str]]) -> list[Part]:
    """A band is named before its price or, if the first price has none there, after it."""
    starts = [block.start, *(price.end() for price in prices)]
    before = [_band_of(block.between(start, price.start())) for start, price in zip(starts, prices, strict=False)]
    follows = (
        block.between(price.end(), price.end() + 30).find(r"(?<=wh) ?\(?(?:vo? )?(?:pasme )?\w+") for price in prices
    )
    after = [_band_of(block.between(*match.span())) if match else ALL_HOURS for match in follows]
    is_fee = [_unit_of(price).endswith("mes") for price in prices]
    first = is_fee.index(False) if False in is_fee else None
    bands = after if first is not None and after[first] and not before[first] else before
    return [FEE if fee else Part("energy", band) for fee, band in zip(is_fee, bands, strict=True)]


def _unit_of(price: re.Match[str]) -> str:
    return price["unit"] or price["label_unit"]


def _add_price(tariff: FoundTariff, block: Span, part: Part, price: re.Match[str]) -> None:
    unit = _unit_of(price)
    if not part.is_fee:
        tariff.units.append(Found("EUR/kWh" if "k" in unit[-4:] else "EUR/MWh", block.origin(price)))
    if price["before"]:
        stated = price_of(block, price, "before")
        if block.between(price.start() - 2, price.start()).find(r"[0-9][^\S\n]"):
            stated = stated.doubted("a digit stands just before it and may be part of it")
        is_gross = block.between(price.end(), price.end() + 24).find(rf"(?<!\n)(?<=[hsc]) ?\(?{GROSS}") is not None
        tariff.add(part, stated, gross=is_gross)
        return
    header = block.between(block.start, price.start())
    grosses = list(dict.fromkeys(match[0] != "bez" for match in header.find_all(rf"{GROSS}|bez(?= dph)"))) or [False]
    groups = [group for group in ("first", "second") if price[group]]
    doubt = "it is not clear which price is without VAT" * (len(groups) != len(grosses))
    for group, gross in zip(groups, grosses, strict=False):
        tariff.add(part, price_of(block, price, group).doubted(doubt), gross=gross)


def _band_of(label: Span) -> str:
    """The band named in the price's own item, not in the description above it."""
    items = list(label.find_all(r"\bz ceny\b|^(?:- )?[a-z]\) |^(?:cena|sadzba) za\b"))
    own = label.between(items[-1].start() if items else label.end - 60, label.end)
    bands = list(own.find_all(r"\b(?:(vt|vysok\w+)|nt|nizk\w+)\b|\bpasme ([a-z]?[0-9][a-z]?)\b"))
    if not bands:
        return ALL_HOURS
    return HIGH_BAND if bands[-1][1] else (bands[-1][2] or LOW_BAND).upper()
