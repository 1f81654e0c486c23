"""All the prices in a stretch of text, gathered into schedules."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from site_builder import limits
from site_builder.findings import LimitError
from site_builder.importing import terms
from site_builder.importing.amounts import LETTERED_CODE, energy_unit
from site_builder.importing.found import Found, FoundSchedule, FoundTariff, missing
from site_builder.importing.identifiers import customer_groups
from site_builder.importing.prose_prices import prose_tariffs
from site_builder.importing.source_text import Span
from site_builder.importing.table_prices import table_tariffs
from site_builder.model.money import convert, plain
from site_builder.model.terms import UNITS

_HEADING = (
    r"^\W{0,2}(?:[a-z0-9]{1,4}[.)] ?)?(?:maxim.lne ceny|sadzby (?:a ceny )?(?:pre|za)|ceny za dod.vku)"
    r"[^:\n]{0,200}(?:\n(?![^\n]*(?:/|sadzba|tarif))[^:\n]{0,120}){0,2}"
)
_UNREAD = (
    rf"^(?:{LETTERED_CODE}|[0-9]{{1,3}})[^\S\n][^\n]{{0,60}}?[0-9],[0-9]{{2}}(?![0-9]? ?kpa)"
    r"|(?<![0-9,.])[0-9]{1,5}(?:[,.][0-9]{1,8})? ?(?:€|eur)|[0-9],[0-9]+[^\S\n][0-9]+,[0-9]+$"
    r"|(?:/ ?mes[a-z]*|[km]wh)[\])]:? [0-9]+,[0-9]+"
)
_DAMAGED_ROW = r"\n((?=[^\n]*[0-9][^\n]+[0-9])\w{1,5}(?:[^\S\n][\w,.]{1,9}){2,6})\n"
_PRICES_ARE_GROSS = r"\bceny\b[^.]{0,60}?(?<!nie )\bsu (?:uvedene )?(?:vratane|s) (?:dph|dan\w+ z pridanej)"
_MOST_UNREAD = 20


def read_prices(span: Span) -> tuple[list[FoundTariff], list[str]]:
    """The tariffs in the order of the text, and a doubt for each amount that fits none of them."""
    used: list[tuple[int, int]] = []
    tariffs = sorted([*table_tariffs(span, used), *prose_tariffs(span, used)], key=lambda tariff: tariff.position)
    if len(tariffs) > limits.TARIFFS:
        raise LimitError(f"{limits.TARIFFS} tariffs")
    used.sort()
    doubts = []
    for match in span.find_all(_UNREAD):
        nearest = bisect_right(used, (match.end(), 0)) - 1
        if nearest < 0 or used[nearest][1] <= match.start():
            doubts.append(f'{span.origin(match)} has an amount that was not read: "{span.written(match)}"')
    read_from = {start for start, _ in used}
    for _, end in used:
        below = span.between(end, end + 50).find(_DAMAGED_ROW)
        if below and below.start() == end and below.start(1) not in read_from:
            doubts.append(f'{span.origin(below, 1)} may be a row that was not read: "{span.written(below, 1)}"')
    if not any(tariff.gross for tariff in tariffs) and (gross := span.find(_PRICES_ARE_GROSS)):
        doubts.append(f"{span.origin(gross)} says that the prices include VAT; the catalogue takes net ones")
    if len(doubts) > _MOST_UNREAD:
        doubts[_MOST_UNREAD:] = [f"{len(doubts) - _MOST_UNREAD} more amounts were not read"]
    return tariffs, doubts


def decision_schedules(tariffs: Sequence[FoundTariff], operative: Span, whom: Found) -> list[FoundSchedule]:
    """A schedule for each heading with prices under it. `whom` is for headings that name no customers."""
    headings = list(operative.find_all(_HEADING))
    starts = [heading.start() for heading in headings]
    under: dict[int, list[FoundTariff]] = {}
    for tariff in tariffs:
        under.setdefault(bisect_right(starts, tariff.position) - 1, []).append(tariff)
    edges = [starts[index] if index >= 0 else operative.start for index in under]
    schedules = []
    for (index, own), start, end in zip(under.items(), edges, [*edges[1:], operative.end], strict=False):
        named = customer_groups(operative.between(*headings[index].span())) if index >= 0 else None
        section = operative.between(start, end)
        # Conditions that stand before all prices, or after them all, may be for every schedule.
        spans = [section, operative.between(operative.start, edges[0]), operative.between(edges[-1], operative.end)]
        for customers, group in _by_customers(own, named or whom):
            schedule = schedule_of(group, spans, customers.value)
            schedule.facts = {
                "customers": customers._replace(value=f"[{customers.value}]" if customers.value else ""),
                **schedule.facts,
            }
            schedule.facts |= terms.overflow(section, [tariff.code.value for tariff in schedule.tariffs])
            terms.add_replaced_codes(schedule.tariffs, operative)
            if len(group) < len(own) and any("replaces" in tariff.other_codes for tariff in schedule.tariffs):
                doubt = (
                    "the groups are guessed from the codes, but these tariffs also replace others; check whose they are"
                )
                schedule.facts["customers"] = schedule.facts["customers"].doubted(doubt)
            schedules.append(schedule)
    return schedules


def _by_customers(tariffs: list[FoundTariff], customers: Found) -> list[tuple[Found, list[FoundTariff]]]:
    """Under one heading for both groups, DD tariffs are for households and DMP tariffs for small businesses."""
    business = [tariff for tariff in tariffs if tariff.code.value.startswith("DMP")]
    others = [tariff for tariff in tariffs if not tariff.code.value.startswith("DMP")]
    if not business or customers.value == "small-business":
        return [(customers, tariffs)]
    groups = (("household", others), ("small-business", business))
    return [(Found(group, f"{own[0].code.origin}: by the codes"), own) for group, own in groups if own]


def schedule_of(tariffs: Sequence[FoundTariff], spans: Sequence[Span], customers: str) -> FoundSchedule:
    joined = _joined(tariffs)
    if unpriced := terms.add_annual_bands(joined, spans):
        joined[-1].code = joined[-1].code.doubted(f"the text has a band but no prices for {', '.join(unpriced)}")
    families = Counter(tariff.code.value.rstrip("0123456789") for tariff in joined)
    for tariff in joined:
        if len(joined) > 2 and len(families) == 2 and families[tariff.code.value.rstrip("0123456789")] == 1:
            tariff.code = tariff.code.doubted("this code is unlike the others")
    facts = {"covers": terms.covers(spans), "part_month": terms.part_month(spans), "unit": _one_unit(joined, spans[0])}
    if "small-business" in customers and (limit := terms.small_business_limit(spans)):
        facts["eligibility"] = limit
    unbanded = [tariff for tariff in joined if not tariff.annual_kwh]
    refers_elsewhere = spans[0].find(r"tarifn\w+ skupin|distr\w+ tarif\w? prev") is not None
    if refers_elsewhere or (len(unbanded) < len(joined) and not joined[0].code.value.startswith(("DD", "DMP"))):
        for tariff in unbanded:
            tariff.code = tariff.code.doubted("no band of yearly consumption was found; add annual_kwh and say whence")
    return FoundSchedule(facts, joined)


def _joined(tariffs: Sequence[FoundTariff]) -> list[FoundTariff]:
    """A tariff that the text comes back to is one tariff; two different prices for it become a doubt."""
    by_code: dict[str, FoundTariff] = {}
    for tariff in tariffs:
        first = by_code.setdefault(tariff.code.value, tariff)
        if first is not tariff:
            first.name = first.name or tariff.name
            first.units += tariff.units
            for gross, prices in ((False, tariff.net), (True, tariff.gross)):
                for part, price in prices.items():
                    first.add(part, price, gross=gross)
    return list(by_code.values())


def _one_unit(tariffs: Sequence[FoundTariff], section: Span) -> Found:
    """The first tariff's unit, into which the others' prices are converted."""
    unit = next((tariff.units[0] for tariff in tariffs if tariff.units), None) or energy_unit(section)
    if unit is None:
        return missing("the unit of the energy prices: EUR/kWh or EUR/MWh")
    for tariff in tariffs:
        own = {each.value for each in tariff.units}
        if len(own) > 1:
            tariff.code = tariff.code.doubted("its prices are in both kWh and MWh")
        elif own - {unit.value}:
            written, wanted = UNITS if UNITS[0] in own else UNITS[::-1]
            for prices in (tariff.net, tariff.gross):
                for part, price in prices.items():
                    if price.value and not part.is_fee:
                        value = plain(convert(Decimal(price.value), written, wanted))
                        prices[part] = Found(value, f"{price.origin}: {price.value} {written}", price.doubt)
    return unit
