"""Reads each figure again, alone and at other sizes, and says which ones a person should look at."""

import re
from collections.abc import Iterator, Sequence
from statistics import median

from PIL import Image

from site_builder._internal.base.messages import say
from site_builder._internal.importing.scans.cleaning import Box, ink_of
from site_builder._internal.importing.scans.codes import bare_codes_among, codes_among
from site_builder._internal.importing.scans.ocr import ReadWord
from site_builder._internal.importing.scans.strips import read_pieces

_SURE, _SURE_OF_A_PRICE = 80, 90
# By whether a figure is lower than `_SMALL_PRINT` dots: made smaller still, it would lose digits.
_SMALL_PRINT, _OTHER_SIZES = 30, {False: (0.7, 1.25), True: (1.25, 1.7)}
_MOST_FIGURES = 300
# A 7 without its thin stem would pass for a raised mark.
_FAINTEST_STROKE = 190
# "0,0533", "„114,2035", and "1,50'" where a footnote's mark follows.
_PRICE = re.compile(r"(?P<quote>[„“\"]?)(?P<price>[0-9O]{1,4}[,.][0-9O]{2,})(?P<rest>[^.]{0,3})")

_DIRT = re.compile(r"[|\"'“”„‚‘’`´<>«»~^_=.,;!]+")
# "—123,6860", and "4€/MWh" after a price
_SPECK_BEFORE_A_PRICE, _SPECK_BEFORE_A_UNIT = re.compile("^—(?=[0-9]+,[0-9]{2})"), re.compile("^[0-9](?=€/)")
# A unit or a code that was read as two words: "€/M Wh", "DMP 1"
_PARTED = re.compile(r"\S*[Mk] Wh\S*|(?:DMP|DSS|DD) [0-9]")
# "€/MWh" as "€/YMWh", "eur/MVa" or "€IMWh"
_UNIT = re.compile(r"(?P<euro>€|(?i:eur[oa]?))[^Mk\s]{0,3}(?P<size>[Mk])[WVw][^\s.,;)\]“]{0,3}")
# After a price, a unit that has lost its "€/".
_BARE_UNIT = re.compile(r"[^\s0-9]{0,3}?(?P<per>(?:[Mk]Wh|mesiac)[.,;]?)")
# "VT [EUR" as "VTIEUR"
_BAND_IN_BRACKET = re.compile(r"^(?P<band>[VN]T)[Il1(\[]?(?=€|(?i:eur))")


def checked(page: Image.Image, words: Sequence[ReadWord]) -> list[tuple[ReadWord, str | None]]:
    """Each word, and the doubt of it if it has digits."""
    words = list(_with_units_mended([word for word in words if not _is_dirt(page, word)]))
    result = [(word, _unsure(word.confidence) if _has_digits(word) else None) for word in words]
    for index, text, doubt in (*bare_codes_among(words), *codes_among(words)):
        result[index] = words[index]._replace(text=text), doubt
    prices = [index for index, word in enumerate(words) if _PRICE.fullmatch(word.text)][:_MOST_FIGURES]
    page = page.copy()
    boxes = [_without_mark(page, words[index].box) for index in prices]
    again = _read_again(page, boxes)
    for index, box in zip(prices, boxes, strict=True):
        word, doubt = _agreed(words[index], again[box], has_mark=box != words[index].box)
        # A speck before a price reads as an opening quotation mark, but nothing closes it.
        is_closed = any(re.search('.[“"]', each.text) for each in words[index : index + 5])
        result[index] = word if is_closed else word._replace(text=word.text.lstrip('„“"')), doubt
    return result


def _read_again(page: Image.Image, boxes: Sequence[Box]) -> dict[Box, tuple[list[ReadWord], ...]]:
    readings: dict[Box, tuple[list[ReadWord], ...]] = {}
    for is_small, sizes in _OTHER_SIZES.items():
        own = [box for box in boxes if (box[3] - box[1] < _SMALL_PRINT) == is_small]
        if own:
            at_each_size = (read_pieces(page, own, scale=size) for size in sizes)
            readings.update(zip(own, zip(*at_each_size, strict=True), strict=True))
    return readings


def _with_units_mended(words: Sequence[ReadWord]) -> Iterator[ReadWord]:
    """Also the bands, brackets and numerals of a heading: "NI" is NT, "leur" is "[eur", and "TV." is "IV."."""
    before = ""
    for word in _rejoined(words):
        text = _UNIT.sub(r"\g<euro>/\g<size>Wh", re.sub("[€£]+", "€", word.text))
        text = _SPECK_BEFORE_A_PRICE.sub("", _SPECK_BEFORE_A_UNIT.sub("", text) if _PRICE.fullmatch(before) else text)
        text = re.sub(r"^[T1l](?=[IV]{1,2}\.$)", "I", text)
        text = _BAND_IN_BRACKET.sub(r"\g<band> (", text)
        text = re.sub(r"^[lI](?=€|eur|EUR)", "(", re.sub(r"^([VNJ])[I1l]$", r"\1T", text))
        if (unit := _BARE_UNIT.fullmatch(text)) and (before == "€" or _PRICE.fullmatch(before)):
            text = ("/" if before.endswith("€") else "€/") + unit["per"]
        before = text
        yield word._replace(text=text)


def _rejoined(words: Sequence[ReadWord]) -> list[ReadWord]:
    joined: list[ReadWord] = []
    for word in words:
        if joined and joined[-1].line == word.line and _PARTED.fullmatch(f"{joined[-1].text} {word.text}"):
            start = joined.pop()
            word = start._replace(text=start.text + word.text, box=(*start.box[:2], *word.box[2:]))
        joined.append(word)
    return joined


def _is_dirt(page: Image.Image, word: ReadWord) -> bool:
    """Tesseract also sees a dash in the blank between two cells."""
    if word.text.strip("-–—"):
        return _DIRT.fullmatch(word.text) is not None
    left, top, right, bottom = word.box
    return right - left > 2 and ink_of(page.crop((left + 1, top, right - 1, bottom))).getbbox() is None


def _has_digits(word: ReadWord) -> bool:
    return any(map(str.isdigit, word.text))


def _unsure(confidence: float, least: int = _SURE) -> str | None:
    return say("OCR is only {percent} % sure of it", percent=int(confidence)) if confidence < least else None


def _without_mark(page: Image.Image, box: Box) -> Box:
    """Rubs out what ends well above the line at a figure's end: OCR takes a footnote's mark for one more digit."""
    left, top, right, bottom = box
    ink = ink_of(page.crop(box), _FAINTEST_STROKE)
    glyphs = [
        (match.start(), edges)
        for match in re.finditer(b"\1+", bytes(ink.getprojection()[0]))
        if (edges := ink.crop((match.start(), 0, match.end(), ink.height)).getbbox())
    ]
    if len(glyphs) < 3:
        return box
    _, high, _, line = sorted((edges for _, edges in glyphs), key=lambda edges: edges[3])[len(glyphs) // 2]
    height = max(edges[3] - edges[1] for _, edges in glyphs[:3])
    end = ink.width
    for start, (_, high, _, low) in reversed(glyphs[2:]):
        if low > line - height * 0.25 and high > line - height * 1.2:
            break
        end = start
    if end == ink.width:
        return box
    page.paste(255, (left + end, top - 5, right + 5, bottom + 5))
    return left, top, left + end, bottom


def _agreed(word: ReadWord, others: Sequence[Sequence[ReadWord]], *, has_mark: bool) -> tuple[ReadWord, str | None]:
    """What most readings give. With a mark at its end, the first reading need only start as the others do."""
    first = _PRICE.fullmatch(word.text)
    assert first
    prices = [_price_in("".join(each.text for each in reading)) for reading in others]
    own = _price_in(word.text)
    best = prices[0] if prices[0] and len(set(prices)) == 1 else own
    # OCR reads "11" or "44" as one digit far more often than it invents one.
    best = next((price for price in (*prices, best if has_mark else own) if _undoubled(price, best)), best)
    is_same = own.startswith(best) and len(own) - len(best) < 3 if has_mark else own == best
    rest = first["rest"] if first["quote"] or first["rest"] in ("€", ",", ";") else ""
    read = word._replace(text=first["quote"] + best + rest)
    if other := next((price for price in (*prices, best if is_same else own) if price != best), None):
        return read, say('another reading by OCR gives "{text}"', text=other)
    if "" in prices:
        return read, say("OCR could not read it a second time")
    # All readings may err alike, as with 71 for 77, but then most of them are less than sure.
    usual = median([word.confidence, *(min(each.confidence for each in reading) for reading in others)])
    return read, _unsure(usual, _SURE_OF_A_PRICE)


def _undoubled(price: str, shorter: str) -> bool:
    """Whether `shorter` is the price with one of a pair of like digits lost."""
    return any(price[: pair.start()] + price[pair.start() + 1 :] == shorter for pair in re.finditer(r"(.)\1", price))


def _price_in(text: str) -> str:
    match = _PRICE.match(text)
    return match["price"].replace(".", ",").replace("O", "0") if match else ""
