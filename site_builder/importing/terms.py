"""What the conditions say about a set of prices: bands, what is covered, part months, limits."""

import re
from collections.abc import Sequence

from site_builder.importing.amounts import LETTERED_CODE
from site_builder.importing.found import Found, FoundTariff, missing
from site_builder.importing.source_text import Span

_KWH = r"[0-9]{1,3}(?: ?[0-9]{3}){0,2}"
_RANGE = (
    rf"\b(?:(?P<start>od|nad) (?P<above>{_KWH})(?: kwh)?(?: vratane)? )?do (?P<through>{_KWH})(?: kwh|(?= [0-9]+,))"
    rf"|\bnad (?P<open>{_KWH})(?: kwh|(?= [0-9]+,))"
)
_CODE_MENTION = rf"\b(?:tarif[ay]|skupin[ay]) ([0-9]{{1,2}})\b|\b({LETTERED_CODE})\b"
_NETWORK_EXCLUDED = (
    r"\b(?:nezah\w{3,6}|neobsahuj\w{1,2})\b[\s\S]{0,160}?(?:pristup do|distrib|preprav)"
    r"|\bsa pripo\w{3,7}\b[\s\S]{0,160}?(?:pristup do|distrib|preprav)|\bbez (?:distribucie|poplatkov za distrib)"
)
_NETWORK_INCLUDED = r"\b(?:zah\w{3,6}|obsahuj\w{1,2})\b[^.]{0,60}?distrib\w{1,2}ciu|vratane (?:prepravy a )?distribucie"


def _digits(text: str) -> str:
    return re.sub(r"\s", "", text)


def _first(spans: Sequence[Span], pattern: str) -> tuple[re.Match[str], str] | None:
    """From the schedule's own section if it says, else from the conditions for all."""
    return next(((match, span.origin(match)) for span in spans if (match := span.find(pattern))), None)


def covers(spans: Sequence[Span]) -> Found:
    # A universal service "includes distribution" even where the approved price excludes it.
    for span in spans:
        for value, pattern in (("supply", _NETWORK_EXCLUDED), ("supply-and-network", _NETWORK_INCLUDED)):
            if match := span.find(pattern):
                return Found(value, span.origin(match))
    return missing("whether the prices include the network: supply or supply-and-network")


def part_month(spans: Sequence[Span]) -> Found:
    found = _first(spans, r"(1 ?/ ?365)|po\S{1,2}tom dni[\s\S]{0,40}?mesiac")
    if found is None:
        return missing("how a part month is charged: days-of-month or days-of-year")
    return Found("days-of-year" if found[0][1] else "days-of-month", found[1])


def small_business_limit(spans: Sequence[Span]) -> Found | None:
    found = _first(spans, rf"najviac ({_KWH}) ([km])wh")
    if found is None:
        return None
    kwh = _digits(found[0][1]) + ("000" if found[0][2] == "m" else "")
    return Found(f"{{small-business: {{max_annual_kwh: {kwh}}}}}", found[1])


def overflow(span: Span, codes: Sequence[str]) -> dict[str, Found]:
    """A tariff with no maximum, whose rate applies above the last band."""
    match = span.find(rf"presiahne (?:uroven )?({_KWH}) kwh[\s\S]{{0,400}}?tarify ({LETTERED_CODE})\b")
    code = _digits(match[2]).upper() if match else ""
    if match is None or code in codes:
        return {}
    origin = span.origin(match)
    return {
        "uncapped": Found(f"[{code}]", origin),
        "overflow": Found(f"{{above: {_digits(match[1])}, tariff: {code}}}", origin),
    }


def add_annual_bands(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> list[str]:
    """Each range of kWh belongs to the tariff last named before it. Returns the codes with a range and no prices."""
    unpriced = []
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for span in spans:
        previous_end = span.start
        for match in span.find_all(_RANGE):
            before = span.between(max(previous_end, match.start() - 300), match.start())
            previous_end = match.end()
            named = [_digits(each[1] or each[2]).upper() for each in before.find_all(_CODE_MENTION)]
            is_row = [each[1] for each in before.find_all(r"^([0-9]{1,2}) \Z")]
            # "m3" is a cubic metre when it follows a number.
            codes = [code for code in (*named, *is_row) if code != "M3" or before.find(r"(?<![0-9] )\bm3\b")]
            tariff = by_code.get(codes[-1]) if codes else None
            if tariff and not tariff.annual_kwh:
                tariff.annual_kwh = _band(match, span.origin(match))
            elif codes and tariff is None and match["through"] and span is spans[0]:
                unpriced.append(codes[-1])
    return list(dict.fromkeys(unpriced))


def _band(match: re.Match[str], origin: str) -> dict[str, Found]:
    above = int(_digits(match["above"] or match["open"] or "0"))
    # "Od 2 139" follows a band that ends with 2 138.
    above -= match["start"] == "od" and above > 0
    ends = {"above": str(above) if above else "", "through": _digits(match["through"] or "")}
    return {end: Found(kwh, origin) for end, kwh in ends.items() if kwh}


def add_replaced_codes(tariffs: Sequence[FoundTariff], span: Span) -> None:
    """From a table of former tariffs beside those that replace them."""
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    if announced := span.find(r"\bnahr.dzaju\b"):
        table = span.between(announced.end(), announced.end() + 800)
        for row in table.find_all(rf"^({LETTERED_CODE}(?:, ?{LETTERED_CODE}){{0,12}}) ({LETTERED_CODE})$"):
            former = [code for code in _digits(row[1]).upper().split(",") if code not in by_code]
            if former and (tariff := by_code.get(_digits(row[2]).upper())):
                tariff.other_codes["replaces"] = Found(", ".join(former), span.origin(row))
