"""One price in a sentence: its amount, its unit, and the time band that the words around it name."""

import re

from site_builder._internal.importing.text.amounts import DECIMAL
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND

AMOUNT = rf"(?<![0-9,.a-z]) (?P<amount> {DECIMAL} | [0-9]{{1,5}} )"
# "€/mesiac", "eur za odberné miesto a mesiac", "EUR mesačne", "€ za 1 MWh". OCR reads € as e or c.
UNIT = r"""
    (?: € | eur[oa]? | e | c ) \s?
    (?: (?:/|za) \s? (?:1\s)? (?: (?: om | (?:jedno\s)? odberne\smiesto ) \s? (?:/|a|za) \s? )?
        (?: mes | [km]\s?wh | (?:kilo|mega)watthod )
      | mesacne )
"""
_BAND = r"\b(?:(?P<high>vt|vysok\w+)|nt|nizk\w+)\b|\bpasme (?P<other>[a-z]?[0-9][a-z]?)\b"


def energy_unit_of(unit: str) -> str:
    """Empty for the unit of a monthly fee."""
    if "mes" in unit:
        return ""
    return "EUR/kWh" if re.search(r"k\s?wh|kilo", unit) else "EUR/MWh"


def band_in(words: Span) -> str:
    """The band that is named last."""
    bands = list(words.find_all(_BAND))
    if not bands:
        return ALL_HOURS
    return HIGH_BAND if bands[-1]["high"] else (bands[-1]["other"] or LOW_BAND).upper()
