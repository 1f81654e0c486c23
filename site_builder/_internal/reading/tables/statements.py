"""What a title, a sheet's name, a heading or a sentence states about a list: whose it is, and for which days."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from site_builder._internal.model.period import OPEN
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.scalars import BadValueError, read_date
from site_builder._internal.reading.tables.topics import topic_of
from site_builder._internal.reading.vocabulary import VALUES, VARIANTS, Phrases, fold, pattern_of, unaccented

Found = dict[str, tuple[str, ...]]

# All patterns here are for text in lower case without accents.
_MONTH = r"(?:jan|feb|mar|apr|maj|may|jun|jul|aug|sep|okt|oct|nov|dec)[a-z]*"
_DAY = rf"""(?: [0-9]{{1,2}}\.?\ ?(?:[0-9]{{1,2}}\.|{_MONTH})\ ?[0-9]{{4}} | [0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}
    | \bprv\w+\ {_MONTH}\ [0-9]{{4}} | \b{_MONTH}\ [0-9]{{1,2}}(?:st|nd|rd|th)?,\ [0-9]{{4}} )"""
_NO_END = r"(?:do\ odvolania|do\ vydania\ nov\w+|na\ dobu\ neurcitu|until\ further\ notice)"
# "od 1. 1. do 30. 6. 2026", "účinnosť dňom 1. januára 2026", "1.1.2026 – 31.12.2026", "od júla 2026 do odvolania"
_PERIOD = re.compile(
    rf"""
    (?: (?P<since> \b (?: od | from | (?:ucinnost|platnost)\ (?:dnom|dna) ) :?\ (?:dna\ )? )?
        (?P<first> {_DAY}
                 | [0-9]{{1,2}}\.\ ? (?:[0-9]{{1,2}}\.|{_MONTH}) (?=\ ?(?:do|az|[-–]))      # in the last day's year
                 | (?<=od\ ) {_MONTH}\ [0-9]{{4}} )
    )?
    (?: \ ? (?: \b(?:do|az|to|through|until)\b :? | [-–—] ) \ ? (?P<last> {_DAY} ) | ,?\ ? (?P<open> {_NO_END} ) )?
    """,
    re.VERBOSE,
)
# _PERIOD matches nothing at every letter, so most sentences are spared it.
_MAY_HOLD_A_PERIOD = re.compile(rf"[0-9]{{4}}|{_NO_END}")
# Not the year of a law, a decision, a version or a copyright.
_YEAR = re.compile(
    r"(?<![0-9/.©])(?<!© )(?<![0-9]\. )(?:19|20)[0-9]{2}(?![0-9/a-z]|[.,][0-9]|-[0-9]{2}-| ?[km]wh| z\. ?z)"
)
_ICO = re.compile(r"\b(?:ico|company (?:id|no|number)|reg\.? no)\b[ :.]{0,3}([0-9]{2} ?[0-9]{3} ?[0-9]{3})(?![0-9])")
_VERB = re.compile(r"\b(?:sa|su|je|ma|maju|bude|budu|najdete|plati|platia|(?:ne)?(?:zahrn[ae]|obsahuj)\w*|are|is)\b")
_OF_PRICES = re.compile(
    r"\b(?:cennik\w*|cen(?:[ayu]|ach)?|sadzb[ay]|tarif[ay]|dodavk\w+|platn\w+|ucinn\w+|price\w*|tariffs?)\b"
)
_OF_ANOTHER_TEXT = re.compile(
    r"nahrad|\brusi|zrus|predchadz|povodn|doterajs|straca|zakon|vyhlask|podmienk|rozhodnut|zmluv|zlav|akci|replace"
    r"|zverejn|najdete|oznam|\bako\b|oproti|nemen"
)
_STARTS_ON = re.compile(
    rf"""
    (?<![a-z]) (?: od | dnom | pocnuc | ucinn\w* | platnost\w* | start\w* | zaci\w+ | from | effective | as\ of )
    :? \ (?:dna\ |on\ )? (?P<day>{_DAY})
    | (?<![0-9]) (?P<first>{_DAY}) \ ?[-–]\ ? {_DAY}
    """,
    re.VERBOSE,
)
_OF_ANOTHER_START = re.compile(r"nahrad|\brusi|predchadz|zakon|vyhlask|podmienk|zlav|akci|replace|strac|konci|linka")
# "Tento cenník je určený pre …", "Ceny platia len pre …"
_IS_FOR = re.compile(
    r"""
    ^ \W* (?:[0-9.]+\ )? (?: (?:\w+\ ){0,2} (?: cennik | ceny | sadzby ) \b .{0,60}? )?
    (?<!nie\ ) \b (?: plat(?:i|ia|n[ey]) | (?:je|su)\ (?:urcen|platn)\w+ | sa\ (?:vztahuj|uplatnuj)\w+ )
    \ (?:\w+\ )? (?:pre|na) \ (.{0,90})
    """,
    re.VERBOSE,
)
# Days in any other words still name a year: "Ceny sa použijú od začiatku roka 2026"
_IS_FOR_A_YEAR = re.compile(
    r"""
    ^ \W* (?:[0-9.]+\ )? (?:\w+\ ){0,2}
    (?: (?: cennik | cen[ay] | sadzby ) \b .{0,60}? (?: plat[in] | ucinn | pouzij | uplatn | vztahuj | uctuj | urcen )
      | plati | platnost | ucinnost )
    [^;0-9]{0,60}? (?<![0-9/]) (?P<year>20[0-9]{2}) (?![0-9/])
    """,
    re.VERBOSE,
)
# What no maximum is set for. A title that names it agrees with no list.
_UNREGULATED = {
    "commodity": re.compile(r"\b(?:dodavk\w+|cennik|cen[ay] za) (tepl[ao]|vod[yu]|propan)"),
    "customers": re.compile(
        r"\bpre (?:\w+ )?(velkoodber\w*|priemys\w+|neregulovan\w+|velk\w+ (?:odber|podnik|firm)\w+)"
    ),
}
_NETWORK = (
    r"(?:distribuci|distribucn\w+\ (?:poplat|tarif|sluzb)|preprav[uy]|sietov\w+\ poplat|distribution|network\ charges)"
)
_WITHOUT_NETWORK = re.compile(
    rf"""
      \b (?: nezahrn | neobsahuj | nie\ (?:je|su)\ zahrnut | pripocit | priratav | exclud )
      (?: (?! \ (?:zahrn|obsahuj|vratane|includ) ) . ){{0,160}}? {_NETWORK}
    | \b bez\ (?: dph,?\ (?:a\ )? (?:bez\ )? )? (?: poplatkov\ za\ )? {_NETWORK}
    | {_NETWORK} .{{0,120}}? (?: nie\ (?:je|su)\ (?:v\ cen|zahrn|sucast)
                          | osobitne | samostatne | zvlast | navyse | pripocit | on\ top | separately | not\ included )
    """,
    re.VERBOSE,
)
_WITH_NETWORK = re.compile(
    rf"^\W*(?:\w+ )?(?<!ova )cen[ay]\b(?: s |.{{0,60}}?\b(?:zahrn|obsahuj|vratane)).{{0,50}}?{_NETWORK}"
)
# Not after an initial, as in "s. r. o.", nor before an abbreviation, as in "vr. DPH".
_BETWEEN_SENTENCES = re.compile(r"(?<=[\w)€%][.!])(?<!\b[^\W\d]\.) (?=(?:\*+ ?)?[A-ZÁČĎÉÍĽŇÓŠŤÚÝŽ] ?[a-zá-ž])")
_LONGEST_TITLE = 160


class Statement(NamedTuple):
    """Several values are alternatives: "pre domácnosti a malé podniky". A hint only fills a gap."""

    key: str
    values: tuple[str, ...]
    cell: Cell
    is_hint: bool = False


def plain_text(text: str) -> str:
    return unaccented(text).lower()


def sentences_of(text: str) -> list[str]:
    return _BETWEEN_SENTENCES.split(text)


def days_named_in(text: str) -> list[str]:
    """Each whole date in the text, as YYYY-MM-DD if it is a day of the calendar."""
    return [_iso(day) for day in re.findall(_DAY, plain_text(text[:2000]), re.VERBOSE)]


def is_title(text: str) -> bool:
    plain = plain_text(text[: _LONGEST_TITLE + 1])
    if len(text) > _LONGEST_TITLE or re.match(r"[*†]|pozn", plain):
        return False
    ends_as_a_sentence = re.search(r"(?<!\b\w)(?<!\bz\. z)[.!,;]$", plain)
    return plain.endswith(":") or not (ends_as_a_sentence or _VERB.search(re.sub(r"\(.*\)", "", plain)))


def scope_in(text: str) -> tuple[Found, str]:
    """What a title or a heading says that can set a list apart, and its other words."""
    found: Found = {}
    # "07/2026" is a month, unless it is the list's number.
    rest = re.sub(r"(?<!c\. )(?<![0-9/])(?:0[1-9]|1[0-2])/(?=20[0-9]{2}(?!/))", "", plain_text(text))
    if period := next(_periods_in(rest), None):
        found, rest = _days_of(period), rest.replace(period[0], " ")
    if years := _YEAR.findall(rest):
        found["year"], rest = (
            tuple(sorted(set(years))),
            _YEAR.sub(" ", re.sub(r"\b(?:na |pre |v )?rok[uy]?\b", " ", rest)),
        )
    rest = fold(rest.replace("m³", "m3").replace("%", " % "))
    for key, meanings in {"customers": VALUES["customers"], **VARIANTS}.items():
        values, rest = _named(rest, meanings)
        found |= {key: values} if values else {}
    return found, " ".join(rest.split())


def title_statements(cell: Cell, *, names_sheet: bool = False) -> list[Statement]:
    """A title counts if it speaks of prices, or has little in it but what it states."""
    text = cell.text.replace("_", " ") if names_sheet else cell.text
    plain = plain_text(text)
    if older := re.search(r"nahrad|\brusi|podla |v zmysle|v sulade|\bzo dna", plain):
        text = text[: older.start()] + " ".join(re.findall(r", (?:platn|účinn).*", text[older.end() :]))
    found, rest = scope_in(text)
    found.pop("offer", None)
    commodities, rest = _named(rest, VALUES["commodity"])
    found |= {"commodity": commodities} if commodities else {}
    found = {key: (other[1],) for key, words in _UNREGULATED.items() if (other := words.search(plain))} | found
    is_of_prices = names_sheet or _OF_PRICES.search(plain)
    words = [
        word for word in rest.split() if len(word) > 3 and not re.match("odber|zranit|obdob|distrib|oblast|uzem", word)
    ]
    if not is_of_prices and (len(words) > 1 or re.search(r"[0-9]{3}|@|www|vydan|datum|aktualiz|^od ", rest)):
        found = {}
    if names_sheet and (day := re.fullmatch(_DAY, plain, re.VERBOSE)):
        found["valid_from"] = (_iso(day[0]),)
    is_hint = not is_of_prices and bool(words)
    stated = [Statement(key, values, cell, is_hint) for key, values in found.items()]
    return [*stated, *_terms(plain, cell)]


def sentence_statements(sentence: str, cell: Cell) -> Iterator[Statement]:
    """Only a sentence whose subject is this list or its prices counts."""
    plain = plain_text(sentence)
    yield from _terms(plain, cell)
    periods = [period for period in _periods_in(plain) if _is_this_lists(plain, period)]
    # "platný od" may be the day of signing, where "účinný od" follows.
    effective = [match for match in periods if "ucinn" in plain[max(match.start() - 12, 0) : match.end()]]
    days = {key: values for match in [*reversed(periods), *effective] for key, values in _days_of(match).items()}
    yield from (Statement(key, values, cell) for key, values in days.items())
    if not days and (year := _IS_FOR_A_YEAR.match(plain)) and not _is_anothers(year[0]):
        yield Statement("year", (year["year"],), cell)
    if (subject := _IS_FOR.match(plain)) and not topic_of(plain[: subject.start(1)]):
        found, rest = scope_in(re.split(r",? (?:ktor|nie |s vynimkou)", subject[1])[0])
        found |= {"commodity": _named(rest, VALUES["commodity"])[0]}
        keys = ("customers", "commodity", "aid", "year")
        yield from (Statement(key, found[key], cell) for key in keys if found.get(key))


def likely_first_days(text: str) -> list[str]:
    """As in "Od 1. januára 2026 účtujeme …" or "Schválený 28. 11. 2025, nadobúda účinnosť 1. 1. 2026"."""
    plain = plain_text(text[:2000])
    starts = [each for each in _STARTS_ON.finditer(plain) if not _OF_ANOTHER_START.search(plain[: each.start()])]
    return [_iso(each["day"] or each["first"]) for each in starts]


def _terms(plain: str, cell: Cell) -> Iterator[Statement]:
    if (icos := _ICO.findall(plain)) and not re.search("prevadzkovatel|distribucn|distribucia,", plain):
        yield Statement("supplier", tuple(ico.replace(" ", "") for ico in icos), cell)
    is_denied = plain.endswith("?") or re.search(r"neplat|neuctuj|nefakturuj|\bnic\b|\bje vsak", plain)
    if _WITHOUT_NETWORK.search(plain[:600]) and not is_denied:
        yield Statement("covers", ("supply",), cell)
    elif _WITH_NETWORK.search(plain):
        yield Statement("covers", ("supply-and-network",), cell, is_hint=True)


def _is_this_lists(plain: str, period: re.Match[str]) -> bool:
    before = plain[max(period.start() - 300, 0) : period.start()]
    lead = before + (period["since"] or "")
    is_valid = re.search(r"plat[in]|ucinn|uplatn|pouzij|uctuj|obdob|valid|effective|^\W*cen", lead) or re.match(
        " plat", plain[period.end() :]
    )
    has_subject = re.search(r"cenn?[iy]|sadzby|tarify|price|^\W*(?:plat|ucinn|nadobud|valid|s ucinn|s platn|$)", before)
    has_subject = has_subject or re.search(r"\b(?:tieto|nasledujuce|nasledovne) (?:\w+ )?ceny", plain[period.end() :])
    goes_back_to_it = re.search(r"(?: a|,) (?:je |su )?(?:plat|nadobud|ucinn)\w* ?(?:\w+ ){0,2}$", before)
    is_negated = re.search(r"nahrad|\brusi", before) or not re.match(r"\W*(?:\w+ ){0,2}cen", before)
    return bool(is_valid and has_subject and (not _is_anothers(before) or (goes_back_to_it and not is_negated)))


def _is_anothers(words: str) -> bool:
    return bool(_OF_ANOTHER_TEXT.search(words) or topic_of(re.split("cenn?[iy]", words)[0] + " " + words[-25:]))


def _periods_in(plain: str) -> Iterator[re.Match[str]]:
    if _MAY_HOLD_A_PERIOD.search(plain):
        yield from (match for match in _PERIOD.finditer(plain) if match[0] and _days_of(match))


def _days_of(period: re.Match[str]) -> Found:
    first, last, is_open = period["first"], period["last"], period["open"]
    if first and not (period["since"] or last or is_open):
        return {}
    if not first and last and period[0].lstrip()[0] in "-–—":
        return {}
    if first and not re.search("[0-9]{4}", first):
        first = f"{first} {last[-4:]}" if last else None
    found = {"valid_from": first and _iso(first), "valid_through": OPEN if is_open else last and _iso(last)}
    return {key: (value,) for key, value in found.items() if value}


def _iso(day: str) -> str:
    """As written if it is no day, so that the fault is reported where the value is used."""
    with suppress(BadValueError):
        day = re.sub(r"^([a-z]+) ([0-9]{1,2})[a-z]*,", r"\2 \1", re.sub(r"^prv\w+", "1", day))
        return read_date(day if day[0].isdigit() else f"1 {day}").isoformat()
    return day


def _named(words: str, meanings: Phrases) -> tuple[tuple[str, ...], str]:
    """The meanings whose phrases occur, and the other words. "mimo domácnosti" does not name households."""
    named = []
    for meaning in sorted(meanings, key=lambda each: each == "household"):
        words, count = pattern_of(meanings[meaning]).subn(" ", words)
        named += [meaning] if count else []
    return tuple(meaning for meaning in meanings if meaning in named), words
