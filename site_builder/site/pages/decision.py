"""A decision's page."""

from typing import NamedTuple

from site_builder.list_templates import WRITERS, templates_for
from site_builder.model.decision import Decision, Ruling, amended_numbers
from site_builder.model.period import Period, merged
from site_builder.model.supplier import Supplier
from site_builder.site import addresses
from site_builder.site.charts import cost_chart
from site_builder.site.context import Site, caps_during
from site_builder.site.pages.keywords import keywords
from site_builder.site.price_tables import schedule_tables
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording


class ChainLink(NamedTuple):
    number: str
    held: Decision | None


def decision_page(site: Site, supplier: Supplier, decision: Decision, words: Wording) -> Page:
    markets = decision.markets
    chain = amendment_chain(decision, supplier)
    rulings = [(market, ruling) for market in markets for ruling in supplier.rulings[market]]
    schedules = [
        (
            schedule,
            list(schedule_tables(schedule, decision.period, decision.commodity, site.catalogue.taxes, words)),
            cost_chart(schedule.tariffs, schedule.unit, words),
        )
        for schedule in decision.schedules
    ]
    tariffs = (tariff for schedule in decision.schedules for tariff in schedule.tariffs)
    return Page(
        path=addresses.decision_path(decision.number),
        template="decision",
        title=words.t("browser.decision", number=decision.number),
        description=" · ".join([supplier.name, *map(words.market, markets), words.period(decision.period)]),
        values={
            "supplier": supplier,
            "decision": decision,
            "schedules": schedules,
            "chain": chain,
            "ruled_days": ruled_days(decision, supplier),
            "replacements": [
                (market, ruling.period.shared_with(decision.period), ruling.decision.number)
                for market, ruling in rulings
                if ruling.decision.number != decision.number and ruling.period.overlaps(decision.period)
            ],
            "caps": caps_during(site, markets, decision.period),
            "templates": templates_for(supplier, decision, None),
            "suffixes": list(WRITERS),
            "price_lists": [
                each
                for each in supplier.price_lists
                if any(
                    each.market == market and _rules(ruling, decision) and each.period.overlaps(ruling.period)
                    for market, ruling in rulings
                )
            ],
        },
        data_file=decision.file,
        api_file=f"decisions/{decision.slug}.json",
        keywords=keywords(words, supplier, markets, tariffs, [decision.number, *(link.number for link in chain)]),
        body=" ".join(words.text(text) for text in (decision.note, decision.conditions) if text),
    )


def _rules(ruling: Ruling, decision: Decision) -> bool:
    return ruling.decision.number == decision.number


def ruled_days(decision: Decision, supplier: Supplier) -> list[Period]:
    """The days on which no amendment replaces the decision for all its customers."""
    rulings = (ruling for market in decision.markets for ruling in supplier.rulings[market])
    return merged(ruling.period for ruling in rulings if _rules(ruling, decision))


def amendment_chain(decision: Decision, supplier: Supplier) -> list[ChainLink]:
    """The original and all its known amendments, oldest first; empty if there are none."""
    held = {each.number: each for each in supplier.decisions}

    def original_of(each: Decision) -> str:
        return [each.number, *amended_numbers(each, held)][-1]

    original = original_of(decision)
    numbers = [original]
    for each in sorted(supplier.decisions, key=lambda each: each.issued):
        if each.amends and original_of(each) == original:
            numbers += [*each.earlier_amendments, each.number]
    return [ChainLink(number, held.get(number)) for number in dict.fromkeys(numbers)] if len(numbers) > 1 else []
