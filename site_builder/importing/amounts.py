"""Prices and tariff codes as documents, and OCR, write them."""

import re

from site_builder.importing.found import Found, FoundTariff
from site_builder.importing.identifiers import DIGIT, read_as
from site_builder.importing.source_text import Span
from site_builder.model.money import plain
from site_builder.reading.scalars import BadValueError, read_amount, read_tariff_label

DECIMAL = rf"{DIGIT}{{1,4}}[,.]{DIGIT}{{1,8}}"
LETTERED_CODE = r"(?:[a-z]{1,3}[0-9]{1,2}[a-z]?|(?:d|dd|dmp|m|to) [0-9]{1,2}|(?:d|dd|dmp|m)[li])"
MORE_CODES = rf"(?:(?:, ?| a | az | ?[-–] ?){LETTERED_CODE}){{0,12}}"
NAME = r"(?: ?\((?P<name>[^)\n]{1,60})\))?"
GROSS = r"(?:\bs|vratane) dph"


def price_of(span: Span, match: re.Match[str], group: int | str) -> Found:
    price = read_as(lambda text: plain(read_amount(text).value), span, match, group)
    if match[group].isdigit() and match[group] != "0":
        return price.doubted("it has no decimal comma; one may have been lost")
    return price


def energy_unit(span: Span) -> Found | None:
    units = {match[1]: match for match in span.find_all(r"(?:€|eur[oa]?|\be|c) ?(?:/|za) ?(?:1 )?([km]) ?wh")}
    if not units:
        return None
    prefix, match = next(iter(units.items()))
    return Found(
        "EUR/kWh" if prefix == "k" else "EUR/MWh", span.origin(match), "both kWh and MWh are named" * (len(units) > 1)
    )


def tariffs_titled(span: Span, match: re.Match[str]) -> list[FoundTariff]:
    """The tariffs that the match's groups `code` and `name` stand for."""
    written, origin = span.written(match, "code"), span.origin(match, "code")
    mended = re.sub(r"(?<=[dmp])[li]\b", "1", match["code"])
    try:
        codes = read_tariff_label(mended).codes
    except BadValueError as error:
        return [FoundTariff(Found(written, origin, str(error)), match.start())]
    name = Found(span.written(match, "name"), origin) if match["name"] else None
    tariffs = [FoundTariff(Found(code, origin), match.start(), name) for code in codes]
    for tariff in tariffs:
        if mended != match["code"]:
            tariff.code = tariff.code.doubted(f'the document reads "{written}"')
        elif group := re.fullmatch(r"(?:7[0O]|T0)([0-9])", tariff.code.value):
            tariff.other_codes["aliases"] = Found(f'"{tariff.code.value}", TO{group[1]}', origin)
            tariff.code = Found(
                group[1], origin, f'the code reads "{written}", probably TO{group[1]}: tariff group {group[1]}'
            )
        elif re.fullmatch("[0-9]{3}", tariff.code.value):
            tariff.code = tariff.code.doubted("a code of three digits may be misread letters")
    return tariffs
