"""What the words of a heading or a row's label say about the numbers that they stand over or beside."""

import re
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.reading.scalars import BadValueError, TariffLabel, read_amount, read_tariff_label
from site_builder._internal.reading.tables.codes import tariff_in, without_network_tariff
from site_builder._internal.reading.tables.topics import other_measure, spelled_out, topic_of
from site_builder._internal.reading.vocabulary import COLUMNS, LABELS, PRICE_WORDS, fold, meaning_of, pattern_of

_LONGEST_HEADING = 200
_NO_MEANING = re.compile(
    r"""
      \(? [0-9]{1,2} \ ?% \)?                                      # a rate of VAT
    | (?<![0-9(]) \(? [0-9] \) $ | ^ (?: [a-z]\) | [0-9]\. ) \ +    # the mark of a footnote or an item
    | (?<=[a-z)]\ ) (?: od\ [0-9]{1,2}\.\ ?[0-9]{1,2}\.\ ? )? 20[0-9]{2} \b
    """,
    re.VERBOSE,
)
_NO_PRICE = ("n a", "neuplatnuje sa", "neuplatnuje", "nie je", "neponuka sa", "not applicable")


class Facets(NamedTuple):
    """What is known of a price. A heading gives some facets, the row's labels the rest."""

    is_fee: bool = False
    is_price: bool = False
    unit: str | None = None
    vat: str | None = None
    band: str | None = None
    tariff: TariffLabel | None = None
    # What two numbers in one cell are, as under "bez DPH (s DPH)" or "VT / NT".
    pair: tuple[str, ...] = ()

    def joined(self, other: "Facets") -> "Facets | None":
        """Both together, or None where they contradict each other."""
        pairs = zip(self, other, strict=True)
        if any(mine and theirs and mine != theirs for mine, theirs in pairs):
            return None
        return Facets._make(mine or theirs for mine, theirs in zip(self, other, strict=True))

    def over(self, lower: "Facets") -> "Facets | None":
        """A heading with the one under it. A fee has neither a band nor a unit of energy."""
        return None if self.is_fee and (lower.unit or lower.band) else self.joined(lower)


NO_FACETS = Facets()


@lru_cache(maxsize=4096)
def facets_of(text: str) -> Facets | None:
    """The facets of a heading, or None unless every word of it is understood."""
    if len(text) > _LONGEST_HEADING:
        return None
    # Bands other than VT and NT are known by the word before them: "pásmo T3".
    if named := re.search(r"(?:[Pp][aá]smo|[Bb]and) (?!JT|1T|EUR)([A-Z0-9][A-Z0-9._+-]*)(?= |$)", text):
        others = facets_of(text.replace(named[0], "cena"))
        return others._replace(band=named[1]) if others and not others.is_fee and not others.band else None
    facets, unknown = _read_heading(text)
    return None if unknown else facets


@lru_cache(maxsize=4096)
def likely_facets(text: str) -> Facets | None:
    """As `facets_of`, past unknown words, unless one could make the number something else than a price."""
    if (facets := facets_of(text)) is not None or len(text) > _LONGEST_HEADING:
        return facets
    facets, _ = _read_heading(text)
    return None if facets == NO_FACETS or topic_of(text) or other_measure(_NO_MEANING.sub(" ", text)) else facets


def price_facets(text: str) -> Facets | None:
    """What the words for a price say, whatever the others do."""
    return _read_heading(text[:_LONGEST_HEADING])[0]


def _read_heading(text: str) -> tuple[Facets | None, str]:
    """The facets, if they agree with each other, and the words that are not known."""
    rest = words = fold(spelled_out(_NO_MEANING.sub(" ", text)))
    starts = {}
    for meaning, phrases in PRICE_WORDS.items():
        if found := pattern_of(phrases).search(rest):
            starts[meaning] = found.start()
            rest = pattern_of(phrases).sub(lambda match: " " * len(match[0]), rest)
    units, vats, bands = (
        tuple(sorted(starts.keys() & group, key=starts.__getitem__))
        for group in ({"EUR/kWh", "EUR/MWh"}, {"net", "gross"}, {"VT", "NT"})
    )
    # A "fixná cena" in €/kWh is a price of energy.
    is_fee = "fee" in starts and not (units and not re.search(r"\bmes|month|fms", words))
    if not words or len(units) > 1 or (is_fee and (units or bands)):
        return None, rest.strip()
    facets = Facets(
        is_fee=is_fee,
        is_price=bool(starts.keys() & {"price", "single"} or units or bands),
        unit=min(units, default=None),
        vat=vats[0] if len(vats) == 1 else None,
        band=bands[0] if len(bands) == 1 else None,
        pair=next((group for group in (vats, bands) if len(group) == 2), ()),
    )
    return facets, rest.strip()


@lru_cache(maxsize=4096)
def role_of(text: str) -> str | None:
    """The role of a column that holds no price."""
    if len(text) > _LONGEST_HEADING:
        return None
    bare, units = re.subn(r"\b(?:(?:v|in) )?(kwh|mwh|m3|m)\b(?: (?:za )?(?:rok|year|a year))?", "", fold(text))
    role = meaning_of(bare, COLUMNS)
    if role is None and units and bare.strip() in ("od", "do"):
        role = "above" if bare.strip() == "od" else "through"
    if role in ("annual", "above", "through"):
        return role if not units or "kwh" in fold(text) else "skipped"
    return None if units else role


@lru_cache(maxsize=4096)
def label_of(text: str) -> str | None:
    return meaning_of(text, LABELS) if len(text) <= _LONGEST_HEADING else None


def tariff_label(text: str) -> TariffLabel | None:
    coded = None if looks_like_tariff(text) else tariff_in(text)
    return coded.label if coded else _whole_label(text)


@lru_cache(maxsize=4096)
def _whole_label(text: str) -> TariffLabel | None:
    try:
        return read_tariff_label(without_network_tariff(text))
    except BadValueError:
        return None


def looks_like_tariff(text: str) -> bool:
    """Whether the text is a code such as D2 even where nothing says that a code is due."""
    label = _whole_label(text)
    digits_suffice = text.lower().startswith("tarif")
    shape = r"[A-Z]{0,4}[0-9]{1,2}[A-Z]?" if digits_suffice else r"[A-Z]{1,4}[0-9]{1,2}[A-Z]?"
    return label is not None and all(re.fullmatch(shape, code) for code in label.codes)


def is_amount(text: str) -> bool:
    try:
        read_amount(text)
    except BadValueError:
        return False
    return True


def is_dash(text: str) -> bool:
    return (
        text in ("x", "X", "×", "/") or bool(re.fullmatch("[-–—−]{1,3}(?: ?€)?", text)) or fold(text[:20]) in _NO_PRICE
    )
