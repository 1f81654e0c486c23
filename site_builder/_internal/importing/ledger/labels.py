"""What words say of an amount: whose it is, of which tariff, for what and in which unit."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import Span

FEE, ENERGY, PER_AMPERE, PERCENT = "monthly_fee", "energy", "per_ampere", "percent"
SUPPLY = "supply"
# The band of a price that is expressly for all hours.
SINGLE = "JT"
# Stands for the codes where a price is for every tariff.
EVERY_TARIFF = "*"

# OCR reads € as e or c.
CURRENCY = r"(?: € | eur(?:o|a|ach)? \b | \b[ec] (?=\s?/) )"
_SITE = r"(?: (?: jedno\s | 1\s? | kazde\s )? (?: om | odbern\w+\smiest\w ) \s? (?: / | a | za | na )? \s? )"
_PER = r"\s? (?: bez\sdph\s? )? (?: / | · | za | na ) \s? (?: 1\s? | jed\w+\s | kazd\w+\s )?"
_WATT_HOUR = r"(?: (?P<prefix>[km]) \s?wh | (?P<word>kilo|mega) watthod )"
_UNITS = {
    PER_AMPERE: r"/ ?(?:1 ?)?a\b|(?:/|\bza) ?(?:1 |jeden |kazdy )?amper|\bza 1 ?a\b",
    FEE: rf"(?x) {CURRENCY} \s? (?: {_PER} {_SITE}? (?:kalendarny\s)? mes | mesacne )",
    ENERGY: rf"(?x) {CURRENCY} {_PER} (?:\w+\s)? {_WATT_HOUR}",
}
_KINDS = {
    FEE: r"""(?x)
          \b (?: mesac | mesia | mes\b | fixn | stal[aeuyo] | pausal | pevn | fms\b )
        | \b (?: platb | poplat )\w+ \s za \s (?:\w+\s)? (?: odberne | om\b )
    """,
    ENERGY: rf"""(?x)
          \b za \s (?: 1\s? | \w+\s ){{0,2}} {_WATT_HOUR}
        | \b (?: cen | sadzb | platb )\w* \s (?:za\s)? (?: odobra | spotreb | dodan[uy] | elektr | plyn | energ )
        | \b (?: variabil | silov | sop\b )
    """,
}
_BANDS = {
    "VT": r"\bvt\b|\bvysok\w+ (?:\w+ )?(?:pasm|tarif)|(?:\bvo |^)vysok\w+\Z|\bpasm\w+ vysok",
    "NT": r"\bnt\b|\bnizk\w+ (?:\w+ )?(?:pasm|tarif)|(?:\bv |^)nizk\w+\Z|\bpasm\w+ nizk",
    SINGLE: r"\b(?:jt|1t|jednotarif\w*|jednopasm\w*|jedno pasmo|jednom pasme|jednotn\w+)\b|\bbez rozlisenia",
}
_OTHER_BAND = r"\bpasm[eo] (?P<name>[a-z][0-9]|[0-9][a-z]|[0-9](?![0-9,.]| hod| [0-9]{3}\b(?!,)))\b"
_VAT = {
    "net": r"\bbez (?:dph|dane)|\bnetto\b",
    "gross": r"(?:\bs|\bvratane|\bvr\.|\bvrat\.) (?:[0-9]+ ?% )?(?:dph|dan\w+ z pridanej|danou)|\bbrutto\b",
}
_AID = {
    "false": r"\bbez (?:\w+ ){0,3}(?:energo)?pomoc|\bnedotovan",
    "true": r"\b(?:s|po) (?:\w+ ){0,3}(?:energo)?pomoc|\bdotovan",
}
_COMMODITIES = {"gas": r"\bplyn", "electricity": r"\belektr"}
_AGES = {
    "former": r"""(?x)
        \b (?: povodn | doterajsi | predchadzajuc | star | navrhovan ) [aeuy]\w?
        (?: \s (?:\w+\s)? (?: cen | platb | sadzb | hodnot | vysk ) | \W*\Z | \s znenie :?\Z )
      | \b namiesto \s (?:\w+\s)? \Z
    """,
    "new": r"\b(?:nov[aeuy]|schvalen|nahradz|znie\b|zneju)",
}
# By the catalogue's keys and ids.
_CHARGES = {
    SUPPLY: r"\bza (?:\w+ )?dodavku|\bsilov|\bkomodit",
    "losses": r"\bstr(?:aty|at|atu|atach)\b",
    "distribution": r"\bdistribuci|\bdistribuovan|\bdistribucn\w+ (?:popla|zlozk)",
    "transport": r"\bpreprav",
    "storage": r"\b(?:usklad|sklado|zasobnik)",
    "system-operation": r"\btps\b|\bprevadzkovani\w+ systemu",
    "system-services": r"\btss\b|\bsystemov\w+ sluz",
    "excise": r"\bspotrebn\w+ dan",
    "levy": r"\bodvod|\bjadrov|\bnjf\b",
}
# "bez distribúcie a strát", "vrátane prenosu": what an amount has or lacks is not what it is for.
_WITH_OR_WITHOUT = r"\b(?:bez|vratane|nezah\w+|zah[rf]\w+|neobsah\w+)\b[^;:)]*"
_EVERY_TARIFF = (
    r"\b(?:vsetk|kazd|ktor\w+kolvek|oboch|obidv|obe\b)\w* (?:\w+ ){0,2}(?:sadz|tarif)"
    r"|\bbez ohladu na (?:\w+ ){0,2}(?:sadzb|tarif)"
)
_YEAR = r"(?<![0-9/,-])(?:19|20)[0-9]{2}\b(?![/,-][0-9]| ?(?:[km]wh|z\.))"


class Labels(NamedTuple):
    """What the words do not say is empty. A kind `is_by_unit` if a unit tells it, which is surer than a name."""

    codes: tuple[Found, ...] = ()
    customers: Found | None = None
    kind: str = ""
    is_by_unit: bool = False
    unit: Found | None = None
    band: str = ""
    vat: str = ""
    charge: str = ""
    years: tuple[str, ...] = ()
    age: str = ""
    aid: str = ""
    commodity: str = ""

    def over(self, farther: "Labels") -> "Labels":
        """These labels, with their gaps filled from words that stand farther off."""
        both = Labels(*(own or other for own, other in zip(self, farther, strict=True)))  # type: ignore[arg-type]
        return both._replace(kind=farther.kind) if farther.is_by_unit and not self.is_by_unit else both

    @property
    def tariffs(self) -> set[str]:
        return {code.value for code in self.codes}

    @property
    def groups(self) -> set[str]:
        return set(self.customers.value.split(", ")) if self.customers else set()

    @property
    def owner(self) -> "Labels":
        """Only whose the amount is."""
        return Labels(self.codes, self.customers)


@lru_cache(maxsize=512)
def labels_in(words: Span) -> Labels:
    """All but tariff codes, whose meaning depends on where they stand."""
    by_unit = _last(words, _UNITS)
    every = words.find(_EVERY_TARIFF)
    return Labels(
        codes=(words.found(EVERY_TARIFF, every),) if every else (),
        customers=groups_in(words),
        kind=by_unit or _last(words, _KINDS),
        is_by_unit=bool(by_unit),
        unit=_unit(words),
        band=_band(words),
        vat=_only(words, _VAT),
        charge=_charge(words),
        years=tuple(match[0] for match in words.find_all(_YEAR)),
        age=_only(words, _AGES),
        aid=_only(words, _AID),
        commodity=_only(words, _COMMODITIES),
    )


def bands_in(words: Span) -> list[str]:
    """In the order of their first mention."""
    starts = {band: match.start() for band, pattern in _BANDS.items() if (match := words.find(pattern))}
    return sorted(starts, key=starts.__getitem__)


def vat_in(words: Span) -> list[str]:
    """Each mention of net or gross, in order."""
    return [vat for _, vat in _mentions(words, _VAT)]


def _mentions(words: Span, meanings: Mapping[str, str]) -> list[tuple[int, str]]:
    found = [(match.start(), name) for name, pattern in meanings.items() for match in words.find_all(pattern)]
    return sorted(found, key=lambda each: each[0])


def _last(words: Span, meanings: Mapping[str, str]) -> str:
    return next((name for _, name in reversed(_mentions(words, meanings))), "")


def _only(words: Span, meanings: Mapping[str, str]) -> str:
    names = {name for _, name in _mentions(words, meanings)}
    return names.pop() if len(names) == 1 else ""


def _unit(words: Span) -> Found | None:
    matches: list[re.Match[str]] = [*words.find_all(_UNITS[ENERGY])] or [*words.find_all(_KINDS[ENERGY])]
    matches = [match for match in matches if match["prefix"] or match["word"]]
    matches = matches or [*words.find_all(rf"(?x) (?<![0-9]) (?<![0-9]\s) {_WATT_HOUR}")]
    if not matches:
        return None
    is_kilo = (matches[-1]["prefix"] or matches[-1]["word"]).startswith("k")
    return words.found("EUR/kWh" if is_kilo else "EUR/MWh", matches[-1])._replace(doubt="")


def _band(words: Span) -> str:
    """ "JT/VT" heads a column that holds the single price of a tariff with no NT."""
    bands = bands_in(words)
    if timed := [band for band in bands if band != SINGLE]:
        return timed[0] if len(timed) == 1 else ""
    other = words.find(_OTHER_BAND)
    return other["name"].upper() if other else "".join(bands)


def _charge(words: Span) -> str:
    """The first, as in "straty pri distribúcii"."""
    asides = [words.between(*match.span()) for match in words.find_all(_WITH_OR_WITHOUT)]
    return next((name for at, name in _mentions(words, _CHARGES) if not any(a.holds(at) for a in asides)), "")
