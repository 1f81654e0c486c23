"""Tariffs gathered into a schedule for each group of customers, with the terms that hold for it."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise

from site_builder._internal.base.messages import later, say
from site_builder._internal.importing.found import Found, FoundSchedule, FoundTariff, missing
from site_builder._internal.importing.ledger.ledger import Ledger, ledger_of
from site_builder._internal.importing.prices import terms
from site_builder._internal.importing.prices.tariff_terms import ELECTRICITY_CODES, add_bands, add_dynamic
from site_builder._internal.importing.prices.tariffs import in_other_unit
from site_builder._internal.importing.text.amounts import energy_unit
from site_builder._internal.importing.text.customers import HOUSEHOLD, SMALL_BUSINESS, SOCIAL_SERVICES
from site_builder._internal.importing.text.source_text import Span
from site_builder._internal.reading.tables.codes import family_of

_UNNAMED = later("no heading names these customers, and the decision is for more groups; check whose the prices are")


def decision_schedules(
    tariffs: Sequence[FoundTariff], operative: Span, whom: Found, ledger: Ledger | None = None
) -> list[FoundSchedule]:
    """`whom` is for prices whose headings name no customers."""
    ledger = ledger or ledger_of(operative)
    gathered: dict[str, tuple[Found, list[FoundTariff]]] = {}
    for tariff in tariffs:
        customers = _customers_of(tariff, tariffs, whom, operative)
        first, own = gathered.get(customers.value, (customers, []))
        gathered[customers.value] = first.doubted(customers.doubt), [*own, tariff]
    schedules = []
    for customers, own in gathered.values():
        spans = _conditions_for(set(customers.value.split(", ")), operative, ledger)
        schedule = schedule_of(own, spans, customers.value, ledger)
        listed = customers._replace(value=f"[{customers.value}]" if customers.value else "")
        overflows = (terms.overflow(span, [tariff.code.value for tariff in schedule.tariffs]) for span in spans)
        schedule.facts = {"customers": listed, **schedule.facts, **next(filter(None, overflows), {})}
        terms.add_replaced_codes(schedule.tariffs, operative)
        schedules.append(schedule)
    return schedules


def _customers_of(tariff: FoundTariff, tariffs: Sequence[FoundTariff], whom: Found, operative: Span) -> Found:
    """Under one heading for several groups, DD tariffs are for households and DMP tariffs for the others."""
    customers, code = tariff.customers or whom, tariff.code
    groups = customers.value.split(", ") if customers.value else []
    families = {_family(each) for each in tariffs if each.customers == tariff.customers}
    is_unnamed = tariff.customers is None and any(each.customers for each in tariffs)
    by_code = _groups_by_code(_family(tariff), groups, families, is_unnamed=is_unnamed)
    if by_code in ([], groups):
        is_odd = _family(tariff) == "DD" and HOUSEHOLD not in groups
        return customers.doubted(say(_UNNAMED) * (is_odd or (is_unnamed and len(groups) > 1)))
    doubt = say(_UNNAMED) * (is_unnamed and len(by_code) > 1)
    if terms.replaces_codes(operative) and families >= {"DD", "DMP"}:
        doubt = say(
            "the groups are guessed from the codes, but these tariffs also replace others; check whose they are"
        )
    elif (
        tariff.customers
        and groups == [HOUSEHOLD]
        and whom.value.replace(SMALL_BUSINESS, "").strip(", ") not in ("", HOUSEHOLD)
    ):
        doubt = say(_UNNAMED)
    return Found(", ".join(by_code), say("{place}: by the codes", place=code.origin), doubt, code.place)


def _family(tariff: FoundTariff) -> str:
    return family_of(tariff.code.value)


def _groups_by_code(family: str, groups: list[str], families: set[str], *, is_unnamed: bool) -> list[str]:
    """Empty where the code tells nothing."""
    if family == "DD":
        is_shared = families == {"DD"} and bool(groups) and not is_unnamed
        return [] if is_shared or (groups and HOUSEHOLD not in groups) else [HOUSEHOLD]
    if family == "DSS" and (not groups or len(families) > 1):
        return [SOCIAL_SERVICES]
    others = [group for group in groups if group != HOUSEHOLD and not (group == SOCIAL_SERVICES and "DSS" in families)]
    return others or [SMALL_BUSINESS] if family == "DMP" else []


def _conditions_for(groups: set[str], operative: Span, ledger: Ledger) -> list[Span]:
    """The operative part in stretches: first those under these customers' headings, then those under none."""
    sentences = [(words, owner.groups) for words, owner in ledger.statements if words.source is operative.source]
    sentences.sort(key=lambda each: each[0].start)
    runs = [(next(run)[0].start, owners) for owners, run in groupby(sentences, key=lambda each: each[1])]
    edges: list[tuple[int, set[str]]] = [(operative.start, set()), *runs, (operative.end, set())]
    stretches = [(operative.between(start, end), owners) for (start, owners), (end, _) in pairwise(edges)]
    ranked = sorted(stretches, key=lambda each: (not each[1] & groups, bool(each[1])))
    return [stretch for stretch, _ in ranked]


def schedule_of(
    tariffs: Sequence[FoundTariff], spans: Sequence[Span], customers: str, ledger: Ledger | None = None
) -> FoundSchedule:
    """The first of the `spans` that states a term counts."""
    joined, groups = _joined(tariffs), set(customers.split(", "))
    ledger = ledger or ledger_of(spans[0])
    if unpriced := add_bands(joined, ledger.bands, groups):
        doubt = say("the text has a band but no prices for {codes}", codes=", ".join(unpriced))
        joined[-1].code = joined[-1].code.doubted(doubt)
    unit = _one_unit(joined, spans)
    add_dynamic(joined, ledger, groups)
    _doubt_odd_codes(joined)
    _doubt_missing_bands(joined, spans)
    facts = {"covers": terms.what_prices_cover(spans), "part_month": terms.part_month(spans), "unit": unit}
    if SMALL_BUSINESS in customers and (limit := terms.small_business_limit(spans)):
        facts["eligibility"] = limit
    return FoundSchedule(facts, joined)


def _doubt_missing_bands(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> None:
    unbanded = [tariff for tariff in tariffs if not tariff.annual_kwh]
    refers_elsewhere = any(
        span.find(r"distr\w+ tarif\w? prev|tarifn\w+ skupin\w+ (?:\w+ ){0,6}vyhlask") for span in spans
    )
    if (refers_elsewhere or len(unbanded) < len(tariffs)) and not tariffs[0].code.value.startswith(ELECTRICITY_CODES):
        for tariff in unbanded:
            doubt = say("no band of yearly consumption was found; add annual_kwh and say whence")
            tariff.code = tariff.code.doubted(doubt, minor=True)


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
    families = Counter(map(_family, tariffs))
    for tariff in tariffs if len(tariffs) > 2 else ():
        if _family(tariff) != families.most_common(1)[0][0]:
            tariff.code = tariff.code.doubted(say("this code is unlike the others"))


def _one_unit(tariffs: Sequence[FoundTariff], spans: Sequence[Span]) -> Found:
    """The first tariff's unit, into which the others' prices are converted."""
    units = [*(unit for tariff in tariffs for unit in tariff.units), *filter(None, map(energy_unit, spans))]
    if not units:
        return missing(say("the unit of the energy prices: EUR/kWh or EUR/MWh"))
    for tariff in tariffs:
        own = {each.value for each in tariff.units}
        if len(own) > 1:
            tariff.code = tariff.code.doubted(say("its prices are in both kWh and MWh"))
        elif own - {units[0].value}:
            for prices in (tariff.net, tariff.gross):
                prices.update({part: in_other_unit(p, *own) for part, p in prices.items() if not part.is_fee})
    return units[0]
