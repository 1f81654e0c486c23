"""What the conditions say about a set of prices: what they cover, part months, and limits of consumption."""

import re
from collections.abc import Iterator, Sequence

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundTariff, missing
from site_builder._internal.importing.text.amounts import LETTERED_CODE
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.reading.tables.codes import family_of

_KWH = r"[0-9]{1,3}(?:[\s.]?[0-9]{3}){0,2}"
_NETWORK = (
    r"(?: pristup\sdo | distrib(?!ucn\w+\s(?:sadzb|spolocnost)) | preprav | sietov\w+\s(?:popla|tarif|sluz|naklad) )"
)
_SAME_SENTENCE = r"(?: (?! (?!ods|ism|esp) [a-z]{3}\.\s ) [\s\S] )"
_IS_NOT_PART = r"nie \s (?:je|su) \s (?:\w+\s){0,3} (?: zahrnut | obsiahnut | zapocitan | sucast )"
_APART, _IS_CHARGED = r"(?: osobitne | samostatne | navyse | zvlast )", r"(?: uctuj | fakturuj | plat | uhradz )\w*"
_NETWORK_EXCLUDED = rf"""(?x)
      \b (?: nezah | neobsahuj | nepokryva | sa \s (?:\w+\s)? (?: pripo(?!j) | prirat )       # nezahŕňajú … distribúciu
           | {_IS_NOT_PART} | sucastou \s [\w\s]{{1,40}} nie\s(?:je|su) | {_APART} \s (?:sa\s)? {_IS_CHARGED} )
      {_SAME_SENTENCE}{{0,200}}? {_NETWORK}
    | \b bez \s (?!ohladu) (?: [\w,]+ \s ){{0,12}}? (?: distribuci | pristup\sdo | sietovych\spopl )
    | {_NETWORK} {_SAME_SENTENCE}{{0,200}}?                                             # distribúcia sa účtuje osobitne
      \b (?: {_IS_NOT_PART} | sa \s (?:\w+\s){{0,2}} nezah | pripocit
           | {_IS_CHARGED} \s (?:\w+\s){{0,3}} {_APART} \b (?! \s (?:pre|za) \s kazd ) )
"""
_NETWORK_INCLUDED = r"""(?x)
      (?<!nie\sje\s) (?<!nie\ssu\s) \b (?: zah\w{3,6} | obsahuj\w{1,2} ) \b
      (?: (?! \bnie\b | \bnezah | \bbez\b ) [^.] ){0,160}? distrib\w{1,2}ci[ua]
    | vratane \s (?:\w+\s){0,4} distribuci[eu]
"""
_NETWORK_CHARGES = r"""(?x)
      (?<!prerusenie\s) (?<!obmedzenie\s) \b distribuci
    | \b (?:distribucn|sietov)\w+ \s (?:a\s\w+\s)? (?: popla | tarif | sluz | naklad | plat )
    | \b (?: tarif | poplatk )\w+ \s prevadzkovate
"""
_OF_PRICES = r"""(?x)
    \b (?: cen[aeuy] | cien | sum[ay] | sadzb | poplat | plat[bi] | odplat | tarif | naklad | sluzb | zlozk
         | u?hrad | uctuj | fakturuj | pokryv | kryj | ocenuj | prefaktur | nezah | zahrnut | neobsah | nepatr )
"""
_SETS_APART = r"""(?x)
    \b (?: nie | ani | bez | ne\w+(?:uje|ju|ia|i|a) | okrem | popri | osobitn\w+ | samostatn\w+
         | nad \s (?:\w+\s)? ramec | navyse | zvlast | oddelene | vylucne | iba | len | pripoc\w+ | prirat\w+ ) \b
"""
_SUPPLY_ALONE = r"\b(?:len|iba|vylucne) (?:naklady na |za )?(?:samotn\w+ )?(?:silov|komodit|dodavk[auy]\b)"
# "Distribúcia sa samostatne nefakturuje" has two signs that undo each other.
_NOT_APART = r"\bne(?:faktur|uctuj|plat|pripoc|prirat|uhradz|hrad)"
_OF_A_FEE = r"\b(?:mesacn|fixn|stal[aeuy]|platb|poplat|pausal|pomern|alikvot|jej cast|vydeli)"
_OF_A_MONTH, _OF_DAYS = (
    r"\bmesiac[aei]\b|\bza (?:\w+ ){1,2}mesiac|\bcely mesiac",
    r"\b(?:dni|dnom|dnoch|dnami|den|denn\w+)\b",
)
# Of a share of the year, a month of fixed length, a whole fee, or a day of payment.
_ANOTHER_RULE = r"\brok|\brocn|\bdvanast|\b(?:12|30)\b|\btridsa|\b(?:plnej|celej) vysk|\bnekrat|\bbez ohladu|\bsplatn"
# In a longer sentence, signs meet by chance.
_LONGEST_SENTENCE = 400
_PART_MONTHS = {
    "days-of-year": r"1 ?[/,] ?365|\b365\b|\btristo ?sestdesiat|\bpo\S{1,2}t?\w{1,2} dni (?:\w+ ){0,2}rok",
    "days-of-month": rf"""(?x)
          \b po\S{{1,2}}e?t\w{{0,2}} \s (?:kalendarnych\s)? dni {_SAME_SENTENCE}{{0,60}}? mesiac
        | \b (?: pomern | alikvot ) {_SAME_SENTENCE}{{0,60}}? \b dn(?:i|och|ami) \s (?:\w+\s){{0,3}} mesiac
    """,
}
_AT_MOST = rf"\b(?:najviac|maximalne|nepresah\w+|nepresiah\w+|neprekr\w+|(?<!wh )(?<![0-9] )do) ({_KWH}) ([km])wh"
_USUAL_LIMITS = ("30000", "100000")


def _digits(text: str) -> str:
    return re.sub(r"[\s.]", "", text)


def _stated(span: Span, value: str, match: re.Match[str]) -> Found:
    """A term that is told by its words, so that OCR's doubt of some figure among them does not count."""
    return span.found(value, match)._replace(doubt="")


def what_prices_cover(spans: Sequence[Span]) -> Found:
    """A universal service "includes distribution" even where the approved price excludes it, so that counts last."""
    for span in spans:
        excluded = span.find(_NETWORK_EXCLUDED)
        if included := next((each for each in span.find_all(_NETWORK_INCLUDED) if _is_of_prices(span, each)), None):
            return _included(span, included, excluded and _stated(span, "supply", excluded))
        if excluded:
            return _stated(span, "supply", excluded)
    apart = _in_a_sentence(
        spans, "supply", (_NETWORK_CHARGES, _OF_PRICES, _SETS_APART), rf"{_NOT_APART}|\bnadvaz|\bviacer"
    )
    apart = apart or _in_a_sentence(spans, "supply", (_SUPPLY_ALONE, _OF_PRICES), r"\bzdruzen|\bdistrib|\bplatia\b")
    for span in spans:
        if included := span.find(_NETWORK_INCLUDED):
            return _included(span, included, apart)
    return apart or missing(say("whether the prices include the network: supply or supply-and-network"))


def _included(span: Span, match: re.Match[str], against: Found | None) -> Found:
    doubt = say("{place} gives {value}", place=against.origin, value=against.value) if against else ""
    return _stated(span, "supply-and-network", match).doubted(doubt)


def _in_a_sentence(spans: Sequence[Span], value: str, signs: Sequence[str], unless: str) -> Found | None:
    """For wordings that are not known: a sentence that has all the signs, in any order."""
    for span in spans:
        for match in span.find_all(signs[0]):
            sentence = _sentence_around(span, match)
            is_short = sentence.end - sentence.start < _LONGEST_SENTENCE
            if is_short and all(map(sentence.find, signs)) and not sentence.find(unless):
                return _stated(span, value, match)
    return None


def _sentence_around(span: Span, match: re.Match[str]) -> Span:
    near = span.between(match.start() - _LONGEST_SENTENCE, match.end() + _LONGEST_SENTENCE)
    # Headings and rows have no stops, so a line that opens with a capitalized word starts anew too.
    stops = near.find_all(r"(?:(?<![0-9])\.\)?[0-9¹²³⁴-⁹*]?\s|(?<! \w)(?<! \w\w)\n)(?=(\S\S?))")
    ends = [each.end() for each in stops if near.written(each, 1).istitle() or re.match(r"\..*\n", each[0])]
    start = max((end for end in ends if end <= match.start()), default=near.start)
    return near.between(start, min((end for end in ends if end > match.start()), default=near.end))


def _is_of_prices(span: Span, included: re.Match[str]) -> bool:
    subject = span.between(included.start() - 120, included.start()).since(r"[a-z]{3}\.\s|[:;]|\bktor|\bnezah")
    is_aside = span.between(included.start() - 200, included.start()).since(r"[a-z]{3}\.\s").find(r"\bnezah|\bneobsah")
    return not is_aside and subject.find(r"\b(?:cen[aey]|cenach|sadzb[ay]|sadzbach|tarify)\b") is not None


def part_month(spans: Sequence[Span]) -> Found:
    for span in spans:
        for value, pattern in _PART_MONTHS.items():
            if match := span.find(pattern):
                return _stated(span, value, match)
    by_days = _in_a_sentence(spans, "days-of-month", (_OF_A_MONTH, _OF_DAYS, _OF_A_FEE), _ANOTHER_RULE)
    return by_days or missing(say("how a part month is charged: days-of-month or days-of-year"))


def small_business_limit(spans: Sequence[Span]) -> Found | None:
    for span in spans:
        for match in span.find_all(_AT_MOST):
            kwh = _digits(match[1]) + ("000" if match[2] == "m" else "")
            sentence = span.between(match.start() - 400, match.start()).since(r"[a-z]{3}\.\s")
            is_a_band = sentence.find(r"\btarif\w* [0-9]|\b(?!t-)[a-z]{1,3}[0-9]\b(?!\))|\b(?:od|nad) [0-9]")
            is_defined = sentence.find(r"\bpodnik|\bmimo dom|\bvsetk\w+ (?:\w+ )?odbern")
            signs = (kwh in _USUAL_LIMITS, not match[0].startswith("do"), bool(is_defined and not is_a_band))
            if sum(signs) > 1:
                return span.found(f"{{small-business: {{max_annual_kwh: {kwh}}}}}", match)
    return None


def overflow(span: Span, codes: Sequence[str]) -> dict[str, Found]:
    """A tariff with no maximum, whose rate applies above the last band."""
    match = span.find(rf"(?:presiahne|prekroci) (?:uroven )?({_KWH}) kwh[\s\S]{{0,400}}?tarif[yue] ({LETTERED_CODE})\b")
    code = _digits(match[2]).upper() if match else ""
    if match is None or code in codes or family_of(code) not in {family_of(each) for each in codes}:
        return {}
    return {
        "uncapped": span.found(f"[{code}]", match, 2),
        "overflow": span.found(f"{{above: {_digits(match[1])}, tariff: {code}}}", match, 1),
    }


def _replacing_rows(span: Span) -> Iterator[re.Match[str]]:
    """Of a table of former tariffs beside those that replace them: "DMP1, DMP2, DMP3  DD1"."""
    if announced := span.find(r"\bnahr.dzaju\b"):
        table = span.between(announced.end(), announced.end() + 800)
        yield from table.find_all(rf"^({LETTERED_CODE}(?:, ?{LETTERED_CODE}){{0,12}}) ({LETTERED_CODE})$")


def replaces_codes(span: Span) -> bool:
    return any(_replacing_rows(span))


def add_replaced_codes(tariffs: Sequence[FoundTariff], span: Span) -> None:
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for row in _replacing_rows(span):
        former = [code for code in _digits(row[1]).upper().split(",") if code not in by_code]
        if former and (tariff := by_code.get(_digits(row[2]).upper())):
            tariff.other_codes["replaces"] = span.found(", ".join(former), row)
