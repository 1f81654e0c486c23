"""Prices and tariff codes as documents, and OCR, write them."""

import re

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundTariff
from site_builder._internal.importing.text.identifiers import DIGIT, read_as
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import plain
from site_builder._internal.reading.scalars import read_amount

DECIMAL = rf"{DIGIT}{{1,4}}[,.]{DIGIT}{{1,8}}"
# "DD1", "DD 1", and "DDl" from OCR
LETTERED_CODE = r"(?:[a-z]{1,3}[0-9]{1,2}[a-z]?|(?:d|dd|dmp|m|to)\s[0-9]{1,2}|(?:d|dd\s?|dmp\s?|m)[li])"
_ENERGY_UNIT = r"(?:€|eur(?:o|a|ach)?|\be|c) ?(?:/|za) ?(?:1 )?([km]) ?wh"


def amount_of(span: Span, match: re.Match[str], group: int | str) -> Found:
    return read_as(lambda text: plain(read_amount(text).value), span, match, group)


def price_of(span: Span, match: re.Match[str], group: int | str) -> Found:
    return amount_of(span, match, group).doubted(doubt_of_a_whole_number(match[group]))


def doubt_of_a_whole_number(digits: str) -> str:
    return say("it has no decimal comma; one may have been lost") * (digits.isdigit() and digits != "0")


def energy_unit(span: Span) -> Found | None:
    units = {match[1]: match for match in span.find_all(_ENERGY_UNIT)}
    if not units:
        return None
    prefix, match = next(iter(units.items()))
    unit = span.found("EUR/kWh" if prefix == "k" else "EUR/MWh", match)
    return unit.doubted(say("both kWh and MWh are named") * (len(units) > 1))


def coded_tariff(code: Found, position: int, name: Found | None) -> FoundTariff:
    tariff = FoundTariff(code, position, name)
    if group := re.fullmatch(r"(?:7[0O]|T0)([0-9])", code.value):
        tariff.other_codes["aliases"] = code._replace(value=f'"{code.value}", TO{group[1]}', doubt="")
        doubt = say(
            'the code reads "{text}", probably TO{group}: tariff group {group}', text=code.value, group=group[1]
        )
        tariff.code = code._replace(value=group[1]).doubted(doubt)
    elif re.fullmatch("[0-9]{3}", code.value):
        tariff.code = code.doubted(say("a code of three digits may be misread letters"))
    return tariff
