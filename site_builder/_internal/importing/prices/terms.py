"""What the conditions say about a set of prices: bands, what is covered, part months, limits."""

import re
from collections.abc import Iterator, Sequence

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundTariff, missing
from site_builder._internal.importing.text.amounts import LETTERED_CODE
from site_builder._internal.importing.text.source_text import Span

_KWH = r"[0-9]{1,3}(?:\s?[0-9]{3}){0,2}"
# "nad 2 138 kWh do 18 173 kWh". In a table's row a price may follow in place of the unit.
_RANGE = rf"""(?x)
      \b (?: (?P<start>od|nad) \s? (?: (?P<above>{_KWH}) | o ) (?:\skwh)? (?:\svratane)? \s )?
         do \s (?P<through>{_KWH}) (?: \skwh | (?=\s[0-9]+,) )
    | \b nad \s (?P<open>{_KWH}) (?: \skwh | (?=\s[0-9]+,) )
"""
_CODE_MENTION = rf"\b(?:tarif[aye]|skupin[aye]) ([0-9]{{1,2}})\b|\b({LETTERED_CODE})\b"
_NETWORK_EXCLUDED = r"""(?x)
      \b (?: nezah\w{3,6} | neobsahuj\w{1,2} | sa\spripo\w{3,7} | nie\s(?:je|su)\szahrnut\w ) \b
      [\s\S]{0,160}? (?: pristup\sdo | distrib | preprav )
    | \b bez \s (?: (?:poplatkov|ceny|cien|tarif\w?) \s za \s )? (?: distribuci | pristup\sdo )
"""
_NETWORK_INCLUDED = r"\b(?:zah\w{3,6}|obsahuj\w{1,2})\b[^.]{0,60}?distrib\w{1,2}ciu|vratane (?:prepravy a )?distribucie"
_DYNAMIC = r"\bdynamick|\bvazen\w+ priemer"
# Its tariffs are not chosen by consumption, so a range in their descriptions is only advice.
_ELECTRICITY_CODES = ("DD", "DMP", "DSS")


def _digits(text: str) -> str:
    return re.sub(r"\s", "", text)


def _first(spans: Sequence[Span], pattern: str) -> tuple[Span, re.Match[str]] | None:
    """From the schedule's own section if it says, else from the conditions for all."""
    return next(((span, match) for span in spans if (match := span.find(pattern))), None)


def _stated(span: Span, value: str, match: re.Match[str]) -> Found:
    """A term that is told by its words, so that OCR's doubt of some figure among them does not count."""
    return span.found(value, match)._replace(doubt="")


def covers(spans: Sequence[Span]) -> Found:
    # A universal service "includes distribution" even where the approved price excludes it.
    for span in spans:
        for value, pattern in (("supply", _NETWORK_EXCLUDED), ("supply-and-network", _NETWORK_INCLUDED)):
            if match := span.find(pattern):
                return _stated(span, value, match)
    return missing(say("whether the prices include the network: supply or supply-and-network"))


def part_month(spans: Sequence[Span]) -> Found:
    found = _first(spans, r"(1 ?[/,] ?365|365 dni)|po\S{1,2}t(?:om|u) dni[\s\S]{0,40}?mesiac")
    if found is None:
        return missing(say("how a part month is charged: days-of-month or days-of-year"))
    span, match = found
    return _stated(span, "days-of-year" if match[1] else "days-of-month", match)


def small_business_limit(spans: Sequence[Span]) -> Found | None:
    found = _first(spans, rf"najviac ({_KWH}) ([km])wh")
    if found is None:
        return None
    span, match = found
    kwh = _digits(match[1]) + ("000" if match[2] == "m" else "")
    return span.found(f"{{small-business: {{max_annual_kwh: {kwh}}}}}", match)


def overflow(span: Span, codes: Sequence[str]) -> dict[str, Found]:
    """A tariff with no maximum, whose rate applies above the last band."""
    match = span.find(rf"presiahne (?:uroven )?({_KWH}) kwh[\s\S]{{0,400}}?tarify ({LETTERED_CODE})\b")
    code = _digits(match[2]).upper() if match else ""
    if match is None or code in codes:
        return {}
    return {
        "uncapped": span.found(f"[{code}]", match, 2),
        "overflow": span.found(f"{{above: {_digits(match[1])}, tariff: {code}}}", match, 1),
    }


def _codes_in(span: Span) -> list[str]:
    return [_digits(each[1] or each[2]).upper() for each in span.find_all(_CODE_MENTION)]


def _add_dynamic(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> None:
    """A word for a dynamic price belongs to the tariff that it leads up to, or else to the one named before it."""
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for span in spans:
        for match in span.find_all(_DYNAMIC):
            after = span.between(match.end(), match.end() + 30).until(r"[.:,]|(?<![a-z]{4})\n|[0-9] ?€")
            before = span.between(match.start() - 300, match.start()).since(r"[a-z]{4}\.\n(?=[0-9]{1,2}\. )")
            codes = (_codes_in(after)[:1] if after.find(r"sadzb\w+ [a-z]+ ?[0-9]") else []) or _codes_in(before)[-1:]
            # In a table, the first line of a description may stand above its code.
            is_near_dd9 = span.between(match.start() - 100, match.end() + 100).find(r"^dd ?9\b")
            codes = ["DD9"] if is_near_dd9 else codes
            if (tariff := by_code.get(codes[0]) if codes else None) and not tariff.dynamic:
                is_plain = codes[0] == "DD9" or not before.since(LETTERED_CODE).find(r"\.\s|\bnie\b")
                doubt = "" if is_plain else say("check that the dynamic price is this tariff's")
                tariff.dynamic = _stated(span, "true", match).doubted(doubt)


def add_annual_bands(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> list[str]:
    """Each range of kWh belongs to the tariff last named before it. Returns the codes with a range and no prices."""
    unpriced = []
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for span in spans:
        previous_end = span.start
        for match in span.find_all(_RANGE):
            before = span.between(max(previous_end, match.start() - 300), match.start())
            previous_end = match.end()
            is_row = [each[1] for each in before.find_all(r"^([0-9]{1,2}) \Z")]
            # "m3" is a cubic metre when it follows a number.
            codes = [c for c in (*_codes_in(before), *is_row) if c != "M3" or before.find(r"(?<![0-9][^\S\n])\bm3\b")]
            if not codes or codes[-1].startswith(_ELECTRICITY_CODES):
                continue
            tariff = by_code.get(codes[-1])
            if tariff and not tariff.annual_kwh:
                tariff.annual_kwh = _band(span, match, tariffs)
            elif tariff is None and match["through"] and span is spans[0]:
                unpriced.append(codes[-1])
    return list(dict.fromkeys(unpriced))


def _band(span: Span, match: re.Match[str], others: Sequence[FoundTariff]) -> dict[str, Found]:
    above = int(_digits(match["above"] or match["open"] or "0"))
    # After a band that ends with 2 138, both "od 2 139" and "od 2 138" mean above it.
    edges = [other.annual_kwh["through"].value for other in others if "through" in other.annual_kwh]
    above -= match["start"] == "od" and above > 0 and str(above) not in edges
    ends = {"above": str(above) if above else "", "through": _digits(match["through"] or "")}
    return {end: span.found(kwh, match) for end, kwh in ends.items() if kwh}


def _replacing_rows(span: Span) -> Iterator[re.Match[str]]:
    """Of a table of former tariffs beside those that replace them: "DMP1, DMP2, DMP3  DD1"."""
    if announced := span.find(r"\bnahr.dzaju\b"):
        table = span.between(announced.end(), announced.end() + 800)
        yield from table.find_all(rf"^({LETTERED_CODE}(?:, ?{LETTERED_CODE}){{0,12}}) ({LETTERED_CODE})$")


def _replaces_codes(span: Span) -> bool:
    return any(_replacing_rows(span))


def add_replaced_codes(tariffs: Sequence[FoundTariff], span: Span) -> None:
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for row in _replacing_rows(span):
        former = [code for code in _digits(row[1]).upper().split(",") if code not in by_code]
        if former and (tariff := by_code.get(_digits(row[2]).upper())):
            tariff.other_codes["replaces"] = span.found(", ".join(former), row)
