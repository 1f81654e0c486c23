"""What the words of a heading or a row's label say about the numbers that they stand over or beside."""

import re
from functools import lru_cache
from typing import NamedTuple

from site_builder.reading.scalars import BadValueError, TariffLabel, read_amount, read_tariff_label
from site_builder.reading.vocabulary import COLUMNS, LABELS, PRICE_WORDS, fold, meaning_of, pattern_of

_LONGEST_HEADING = 200
# A rate of VAT, a footnote's or an item's mark, a year or a starting date.
_NO_MEANING = (
    r"\(?[0-9]{1,2} ?%\)?|(?<![0-9(])[0-9]\)$|^[a-z]\) "
    r"|(?<=[a-z)] )(?:od [0-9]{1,2}\. ?[0-9]{1,2}\. ?)?20[0-9]{2}\b"
)


class Facets(NamedTuple):
    """What is known of a price. A heading gives some facets, the row's labels the rest."""

    is_fee: bool = False
    is_price: bool = False
    unit: str | None = None
    vat: str | None = None
    band: str | None = None
    tariff: TariffLabel | None = None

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
    rest = fold(re.sub(_NO_MEANING, " ", text))
    if not rest:
        return None
    found = set()
    for meaning, phrases in PRICE_WORDS.items():
        rest, count = pattern_of(phrases).subn(" ", rest)
        if count:
            found.add(meaning)
    units, vats, bands = (found & set(group) for group in (("EUR/kWh", "EUR/MWh"), ("net", "gross"), ("VT", "NT")))
    if rest.strip() or len(units) > 1 or len(vats) > 1 or ("fee" in found and (units or bands)):
        return None
    return Facets(
        is_fee="fee" in found,
        is_price=bool(found & {"price", "single"} or units or bands),
        unit=min(units, default=None),
        vat=min(vats, default=None),
        band=min(bands) if len(bands) == 1 else None,
    )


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
    try:
        return read_tariff_label(text)
    except BadValueError:
        return None


def looks_like_tariff(text: str) -> bool:
    """Whether the text is a code such as D2 even where nothing says that a code is due."""
    label = tariff_label(text)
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
    return text in ("-", "–", "—", "−", "--", "x", "X", "×")
