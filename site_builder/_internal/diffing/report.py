"""The changes between two catalogues, in Markdown."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from site_builder._internal.base.findings import Finding
from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.diffing.changes import (
    Change,
    Item,
    items_of,
    paired,
    predecessor,
    price_changes,
    yearly_bill,
)
from site_builder._internal.diffing.networks import network_changes
from site_builder._internal.diffing.other_changes import changed_fields, national_changes, supplier_changes
from site_builder._internal.diffing.summary import cautions, counts_of, provenance_of_added
from site_builder._internal.diffing.tables import CORRECTION, compared, listed, shown
from site_builder._internal.model.aid import is_aid_unknown
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.money import plain
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.terms import Market
from site_builder._internal.writing.markdown_text import escaped, table

_VERDICTS = {"within": "verified", "over": "over the maximum", "unverified": "unverified", "invalid": "invalid"}


def describe(
    old: Catalogue, new: Catalogue, revision: str, faulty_files: set[str], warnings: Sequence[Finding] = ()
) -> list[str]:
    """`faulty_files` have errors now; one that cannot be read must not pass for removed. `warnings` are new."""
    changes = list(paired(items_of(old), items_of(new)))
    body = listed("Files with errors (see `cenostrop validate`)", [escaped(file) for file in sorted(faulty_files)])
    lists = {
        "Lists whose status changes": list(_verdict_changes(changes)),
        "Suppliers": list(supplier_changes(old, new)),
        "Taxes, caps and settings": list(national_changes(old, new)),
    }
    for title, lines in lists.items():
        body += listed(title, lines)
    body += network_changes(old, new, faulty_files)
    for before, after in changes:
        if before and after:
            body += _changed(before, after, new)
        elif after:
            body += _added(after, new)
        elif before and before.held.file not in faulty_files:
            body += _removed(before)
        if after and not (before and before.held == after.held):
            body += _aid_caution(after, new)
    heading = [f"## Changes to the catalogue since {escaped(revision)}", ""]
    if not body and not warnings:
        return [*heading, "No changes."]
    counts = [f"**Files that have errors: {len(faulty_files)}.**"] if faulty_files else []
    counts += [*counts_of(body), *provenance_of_added(old, new, changes)]
    counts += [f"{title}: {len(lines)}." for title, lines in lists.items() if lines]
    doubts = [f"**Look twice:** {each}" for each in cautions(old, new, changes, warnings)]
    return [*heading, *listed("Summary", [*counts, *doubts]), *body]


def _title(verb: str, item: Item) -> list[str]:
    held = item.held
    facts = list(_list_facts(held) if isinstance(held, PriceList) else _decision_facts(held))
    if held.source and held.source.second_hand:
        facts.append("second-hand")
    return [f"### {verb}: {escaped(item.label)}, {escaped(item.supplier.name)}", "", "; ".join(facts) + ".", ""]


def _aid_caution(item: Item, catalogue: Catalogue) -> list[str]:
    held = item.held
    if isinstance(held, PriceList) and held.aid and is_aid_unknown(catalogue.government_caps, held.market, held.period):
        return ["**The amount of aid is unknown** on some or all of its days, so its prices may be too high.", ""]
    return []


def _list_facts(held: PriceList) -> Iterator[str]:
    yield f"From {held.period.first} until further notice" if held.open_ended else str(held.period)
    yield _VERDICTS[held.verdict]
    if held.aid:
        yield "for households with energy aid"


def _decision_facts(held: Decision) -> Iterator[str]:
    yield f"From {held.period.first}" if held.only_repeals else str(held.period)
    if held.amends:
        yield f"extends {held.amends}" if held.only_extends else f"amends {held.amends}"
    if held.partial_schedules:
        yield "the prices that it does not name stay as they stood"
    if held.repeals:
        yield f"repeals {', '.join(held.repeals)}"


def _verdict_changes(changes: list[Change]) -> Iterator[str]:
    for old, new in changes:
        if new is None or isinstance(new.held, Decision):
            continue
        was = old.held.verdict if old and isinstance(old.held, PriceList) else None
        if was != new.held.verdict and (was or new.held.verdict == "over"):
            yield (
                f"{escaped(new.supplier.name)}, {escaped(new.label)}: now **{_VERDICTS[new.held.verdict]}**"
                + (f" (was {_VERDICTS[was]})" if was else "")
            )


def _added(item: Item, catalogue: Catalogue) -> Iterator[str]:
    yield from _title("Added", item)
    for market, pricing in item.pricings.items():
        earlier = predecessor(item, market)
        against = f"Old prices are from {_cited(earlier)}." if earlier else "Nothing earlier is held."
        yield from (f"**{market}** ({pricing.covers}). {against}", "")
        only_changed = bool(earlier) and isinstance(item.held, Decision) and item.held.builds_on_another
        before = earlier.pricings[market] if earlier else None
        yield from _comparison(catalogue, item, market, before, pricing, only_changed=only_changed)


def _cited(item: Item) -> str:
    source = item.held.source
    return escaped(item.label) + (" (second-hand)" if source and source.second_hand else "")


def _removed(item: Item) -> Iterator[str]:
    yield from _title("Removed", item)
    for market, pricing in item.pricings.items():
        rows = [(each.code, str(each.part), each.unit, shown(each.old)) for each in price_changes(pricing, None)]
        yield from (f"**{market}**", "", *table(("Tariff", "Price", "Unit", "Old"), rows))


def _changed(old: Item, new: Item, catalogue: Catalogue) -> Iterator[str]:
    if old.held == new.held:
        return
    before, after = old.pricings, new.pricings
    by_market = {market: price_changes(before.get(market), after.get(market)) for market in after | before}
    repriced = {
        market: moved for market, prices in by_market.items() if (moved := [p for p in prices if p.old != p.new])
    }
    fields = list(changed_fields(old.held, new.held))
    if not repriced and not fields:
        return
    if repriced and _only_follows(old.held, new.held):
        yield from (
            *_title("Changed", new),
            "Its file is the same; what it amends has changed, and so has what it leaves standing.",
            "",
        )
        return
    is_correction = any(price.old is not None for prices in repriced.values() for price in prices)
    yield from _title("Correction" if is_correction else "Changed", new)
    if is_correction:
        yield from (CORRECTION, "")
    if fields:
        yield from (*(f"- {field}" for field in fields), "")
    for market in repriced:
        yield from (f"**{market}**", "")
        yield from _comparison(catalogue, new, market, before.get(market), after.get(market), only_changed=True)


def _only_follows(old: Decision | PriceList, new: Decision | PriceList) -> bool:
    if not (isinstance(old, Decision) and isinstance(new, Decision) and new.builds_on_another):
        return False
    whole = [market for market in new.markets if not (new.only_extends or new.partial_for(market))]
    is_same = all(old.schedule_for(market) == new.schedule_for(market) for market in whole)
    return is_same and old._replace(schedules=()) == new._replace(schedules=())


def _comparison(
    catalogue: Catalogue, item: Item, market: Market, old: Pricing | None, new: Pricing | None, *, only_changed: bool
) -> Iterator[str]:
    comparable = not (old and new) or old.covers == new.covers
    if old and new and not comparable:
        yield from (f"The old prices cover {old.covers} and the new ones {new.covers}, so no percentage is given.", "")

    prices = [each for each in price_changes(old, new) if each.old != each.new or not only_changed]
    rows = [
        (each.code, str(each.part), each.unit, *compared(each.old, each.new, comparable=comparable)) for each in prices
    ]
    if not rows:
        yield from ("No price changes.", "")
        return
    yield from table(("Tariff", "Price", "Unit", "Old", "New", "Change"), rows)
    bills = [
        (name, *compared(*pair, comparable=comparable)) for name, pair in _bills(catalogue, item, market, old, new)
    ]
    if bills:
        yield from table(("Typical yearly bill, EUR with VAT", "Old", "New", "Change"), bills)


def _bills(
    catalogue: Catalogue, item: Item, market: Market, old: Pricing | None, new: Pricing | None
) -> Iterator[tuple[str, tuple[Decimal | None, Decimal | None]]]:
    """Each typical customer's name, with the old yearly bill and the new one."""
    first = item.held.period.first
    for usual in catalogue.reference.profiles_in(market):
        # Two bills on different tariffs would show a change that no customer sees.
        is_offered = any(pricing and pricing.tariff(usual.tariff or "") for pricing in (old, new))
        profile = usual if is_offered else usual._replace(tariff=None)
        before = yearly_bill(catalogue, item.supplier, market, old, profile, first) if old else None
        after = yearly_bill(catalogue, item.supplier, market, new, profile, first) if new else None
        if before is not None or after is not None:
            yield f"{profile.name.en}, {plain(profile.kwh)} kWh", (before, after)
