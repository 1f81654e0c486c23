"""A tariff's code among other words, as in "Komfort – D3" or "2. Sadzba DD2/D2, dvojpásmová"."""

import re
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.reading.scalars import BadValueError, TariffLabel, read_tariff_label

_LONGEST_TEXT, _LONGEST_NAME = 200, 40
# The network tariff after a supply tariff: DD1/D1, DD1-D1, DMP1 (C1, C2), DMP2/C2-X3
_NETWORK_TARIFF = re.compile(
    r"""
    (?P<supply> (?:DD|DMP) \ ?[0-9]{1,2} )
    \ ?[-–/(]\ ? (?: [CDX] [0-9]{1,2} (?:-X[0-9])? \b (?: (?:,|/|\ a)\ ?(?=[CDX][0-9]) )? )+ \)?
    """,
    re.VERBOSE,
)
# One code or several: "DD5, DD6", "DMP1 až DMP3", "DD3–8"
_RUN = r"""
    \b (?:{family}) \ ?[0-9]{{1,2}} (?! \w | [.,][0-9] )
    (?: (?: [,;/+] | \ ?(?:[-–—]|a|až|az|and|to) ) \ ? (?:{family}) \ ?[0-9]{{1,2}} \b | [-–][0-9]{{1,2}} \b )*
"""
_RUNS = [re.compile(_RUN.format(family=family), re.VERBOSE) for family in ("DD|DMP", "D|M|TO")]
_NAMED_CODE = re.compile(r"(?:(?<=^Tarifa )|(?<=^Sadzba )|(?<=^Tariff ))[A-Z]{0,4}[0-9]{1,2}(?![\w.,]| ?(?:€|%|EUR))")
_AROUND_A_CODE = re.compile(r"^(?:[0-9IVX.]{1,6}|[a-z]\))\s|\b(?:tarifa|tariff|sadzba|produkt)\b", re.IGNORECASE)
# Whose tariffs these are, where nothing else says.
FAMILIES = {
    "DD": {"commodity": "electricity", "customers": "household"},
    "DMP": {"commodity": "electricity", "customers": "small-business"},
    "D": {"commodity": "gas", "customers": "household"},
    "M": {"commodity": "gas", "customers": "small-business"},
}


class Coded(NamedTuple):
    label: TariffLabel
    rest: str


def without_network_tariff(text: str) -> str:
    return _NETWORK_TARIFF.sub(r"\g<supply>", text)


def family_of(code: str) -> str:
    return code.rstrip("0123456789")


@lru_cache(maxsize=4096)
def tariff_in(text: str) -> Coded | None:
    """The tariffs and the other words, or None unless the text names one run of codes."""
    if len(text) > _LONGEST_TEXT:
        return None
    text = without_network_tariff(text)
    runs = _runs_in(text)
    if len(set(runs)) != 1:
        return None
    try:
        codes = read_tariff_label(
            re.sub(r"([A-Z]+)( ?[0-9]+[-–])(?=[0-9])", r"\1\2\1", runs[0]).replace("+", ",")
        ).codes
    except BadValueError:
        return None
    rest = text.replace(runs[0], " ", 1)
    words = _AROUND_A_CODE.sub(" ", rest).replace("()", " ")
    name = next((piece.strip(' *„“"') for piece in re.split(r"[(),:|/]|(?:^|\s)[-–—]\s?", words) if piece.strip()), "")
    is_name = name[:1].isupper() and len(name) <= _LONGEST_NAME and not re.search(r"\b(?:VT|NT|[Cc]en[ay])\b", name)
    return Coded(TariffLabel(codes, name if is_name else None), " ".join(rest.split()))


def codes_in(text: str) -> tuple[str, ...]:
    """Every tariff that a sentence names."""
    found = (tariff_in(run) for run in _runs_in(without_network_tariff(text)))
    return tuple(dict.fromkeys(code for each in found if each for code in each.label.codes))


def _runs_in(text: str) -> list[str]:
    return next(filter(None, (pattern.findall(text) for pattern in (*_RUNS, _NAMED_CODE))), [])
