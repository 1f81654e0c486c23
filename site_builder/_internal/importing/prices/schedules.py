"""All the prices in a stretch of text, gathered into schedules."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError
from site_builder._internal.base.messages import later, say
from site_builder._internal.importing.found import Found, FoundSchedule, FoundTariff, missing
from site_builder._internal.importing.prices import terms
from site_builder._internal.importing.prices.prose_prices import prose_tariffs
from site_builder._internal.importing.prices.sections import Section, sections_of
from site_builder._internal.importing.prices.table_prices import tariffs_in_ruled_tables
from site_builder._internal.importing.prices.unread import unread_amounts
from site_builder._internal.importing.text.amounts import energy_unit
from site_builder._internal.importing.text.customers import HOUSEHOLD, SMALL_BUSINESS
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.model.money import convert, plain
from site_builder._internal.model.terms import UNITS

_UNNAMED = later("no heading names these customers, and the decision is for more groups; check whose the prices are")
_PRICES_ARE_GROSS = r"\bceny\b[^.]{0,60}?(?<!nie )\bsu (?:uvedene )?(?:vratane|s) (?:dph|dan\w+ z pridanej)"


def read_prices(span: Span, used: list[tuple[int, int]] | None = None) -> tuple[list[FoundTariff], list[str]]:
    """The tariffs in the order of the text, and a doubt for each amount that fits none of them.

    It leaves alone the stretches of text in `used`, and adds each one that it reads.
    """
    used = [] if used is None else used
    doubts: list[str] = []
    tariffs = [*tariffs_in_ruled_tables(span, used, doubts), *prose_tariffs(span, used)]
    tariffs.sort(key=lambda tariff: tariff.position)
    if len(tariffs) > limits.TARIFFS:
        raise LimitError(say("{count} tariffs", count=limits.TARIFFS))
    doubts += unread_amounts(span, used)
    if not any(tariff.gross for tariff in tariffs) and (gross := span.find(_PRICES_ARE_GROSS)):
        doubt = say("{place} says that the prices include VAT; the catalogue takes net ones", place=span.origin(gross))
        doubts.append(span.remark(doubt, gross))
    return tariffs, doubts


def decision_schedules(tariffs: Sequence[FoundTariff], operative: Span, whom: Found) -> list[FoundSchedule]:
    """A schedule for each group of customers with prices. `whom` is for headings that name no customers."""
    return [schedule for schedule, _ in schedules_with_doubts(sections_of(tariffs, operative), operative, whom)]


def schedules_with_doubts(
    sections: Sequence[Section], operative: Span, whom: Found
) -> list[tuple[FoundSchedule, list[Section]]]:
    """Each schedule with the sections that it comes from."""
    gathered: dict[str, list[tuple[Found, Section]]] = {}
    has_named = any(section.heading and section.heading.customers for section in sections)
    for section in sections:
        if not section.is_other_matter:
            for customers, tariffs in _by_own_cells(section) or _by_customers(section, whom, operative):
                is_named = section.heading and section.heading.customers
                if has_named and not (is_named or tariffs[0].customers or tariffs[0].code.value.startswith("DD")):
                    customers = customers.doubted(say(_UNNAMED))
                gathered.setdefault(customers.value, []).append((customers, section._replace(tariffs=tariffs)))
    schedules = []
    for parts in gathered.values():
        customers, own = parts[0][0], [section for _, section in parts]
        # Conditions that stand before all prices, or after them all, may be for every schedule.
        spans = [*(s.text for s in own), operative.between(operative.start, sections[0].text.start), sections[-1].text]
        schedule = schedule_of([tariff for section in own for tariff in section.tariffs], spans, customers.value)
        for other, _ in parts[1:]:
            customers = customers.doubted(other.doubt)
        listed = customers._replace(value=f"[{customers.value}]" if customers.value else "")
        codes = [tariff.code.value for tariff in schedule.tariffs]
        schedule.facts = {"customers": listed, **schedule.facts, **terms.overflow(own[0].text, codes)}
        terms.add_replaced_codes(schedule.tariffs, operative)
        schedules.append((schedule, own))
    return schedules


def _by_own_cells(section: Section) -> list[tuple[Found, list[FoundTariff]]]:
    """Where a table has a column of customers, or columns of prices for each group."""
    groups: dict[str, tuple[Found, list[FoundTariff]]] = {}
    for tariff in section.tariffs:
        if tariff.customers is None:
            return []
        groups.setdefault(tariff.customers.value, (tariff.customers, []))[1].append(tariff)
    return [] if len(groups) == 1 and section.heading and section.heading.customers else list(groups.values())


def _by_customers(section: Section, whom: Found, operative: Span) -> list[tuple[Found, list[FoundTariff]]]:
    """Under one heading for several groups, DD tariffs are for households and DMP tariffs for the others."""
    stated = section.heading and section.heading.customers
    customers = stated or whom
    groups = customers.value.split(", ") if customers.value else []
    family = {prefix: [t for t in section.tariffs if t.code.value.startswith(prefix)] for prefix in ("DD", "DMP")}
    others = [group for group in groups if group != HOUSEHOLD]
    unsure = say(_UNNAMED)
    if (groups and HOUSEHOLD not in groups) or not (family["DMP"] or (family["DD"] and not groups)):
        return [(customers.doubted(unsure * (not stated and len(groups) > 2)), section.tariffs)]
    doubt = ""
    if terms._replaces_codes(operative) and family["DD"] and family["DMP"]:
        doubt = say(
            "the groups are guessed from the codes, but these tariffs also replace others; check whose they are"
        )
    parted = [
        (HOUSEHOLD, [tariff for tariff in section.tariffs if not tariff.code.value.startswith("DMP")], doubt),
        (", ".join(others) or SMALL_BUSINESS, family["DMP"], unsure if not stated and len(others) > 1 else doubt),
    ]
    return [
        (Found(group, say("{place}: by the codes", place=own[0].code.origin), doubt, own[0].code.place), own)
        for group, own, doubt in parted
        if own
    ]


def schedule_of(tariffs: Sequence[FoundTariff], spans: Sequence[Span], customers: str) -> FoundSchedule:
    joined = _joined(tariffs)
    if unpriced := terms.add_annual_bands(joined, spans):
        doubt = say("the text has a band but no prices for {codes}", codes=", ".join(unpriced))
        joined[-1].code = joined[-1].code.doubted(doubt)
    terms._add_dynamic(joined, spans)
    _doubt_odd_codes(joined)
    facts = {"covers": terms.covers(spans), "part_month": terms.part_month(spans), "unit": _one_unit(joined, spans[0])}
    if SMALL_BUSINESS in customers and (limit := terms.small_business_limit(spans)):
        facts["eligibility"] = limit
    unbanded = [tariff for tariff in joined if not tariff.annual_kwh]
    refers_elsewhere = spans[0].find(r"tarifn\w+ skupin|distr\w+ tarif\w? prev") is not None
    if (refers_elsewhere or len(unbanded) < len(joined)) and not joined[0].code.value.startswith(("DD", "DMP", "DSS")):
        for tariff in unbanded:
            doubt = say("no band of yearly consumption was found; add annual_kwh and say whence")
            tariff.code = tariff.code.doubted(doubt, minor=True)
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


def _doubt_odd_codes(tariffs: Sequence[FoundTariff]) -> None:
    """Codes of a second family are misread, or stand under a heading that was missed."""
    families = Counter(tariff.code.value.rstrip("0123456789") for tariff in tariffs)
    for tariff in tariffs if len(tariffs) > 2 else ():
        if tariff.code.value.rstrip("0123456789") != families.most_common(1)[0][0]:
            tariff.code = tariff.code.doubted(say("this code is unlike the others"))


def _one_unit(tariffs: Sequence[FoundTariff], section: Span) -> Found:
    """The first tariff's unit, into which the others' prices are converted."""
    unit = next((tariff.units[0] for tariff in tariffs if tariff.units), None) or energy_unit(section)
    if unit is None:
        return missing(say("the unit of the energy prices: EUR/kWh or EUR/MWh"))
    for tariff in tariffs:
        own = {each.value for each in tariff.units}
        if len(own) > 1:
            tariff.code = tariff.code.doubted(say("its prices are in both kWh and MWh"))
        elif own - {unit.value}:
            for prices in (tariff.net, tariff.gross):
                prices.update({part: _in_other_unit(p, *own) for part, p in prices.items() if not part.is_fee})
    return unit


def _in_other_unit(price: Found, unit: str) -> Found:
    if not price.value:
        return price
    written, wanted = UNITS if unit == UNITS[0] else UNITS[::-1]
    value = plain(convert(Decimal(price.value), written, wanted))
    return price._replace(value=value, origin=f"{price.origin}: {price.value} {written}")
