"""The changes between two catalogues, in Markdown."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from site_builder.billing.sheets import Sheet
from site_builder.diffing.changes import Change, Item, items_of, paired, predecessor, price_changes, yearly_bill
from site_builder.diffing.other_changes import changed_fields, national_changes, supplier_changes
from site_builder.markdown_text import escaped, table
from site_builder.model.catalogue import Catalogue
from site_builder.model.decision import Decision
from site_builder.model.money import plain, round_half_up
from site_builder.model.price_list import PriceList
from site_builder.model.terms import Market

_VERDICTS = {"within": "verified", "over": "over the maximum", "unverified": "unverified", "invalid": "invalid"}


def describe(old: Catalogue, new: Catalogue, revision: str, faulty_files: set[str]) -> list[str]:
    """`faulty_files` have errors now; one that cannot be read must not pass for removed."""
    changes = list(paired(items_of(old), items_of(new)))
    body = _listed("Files with errors (see `cenostrop validate`)", [escaped(file) for file in sorted(faulty_files)])
    body += _listed("Lists whose status changes", list(_verdict_changes(changes)))
    body += _listed("Suppliers", list(supplier_changes(old, new)))
    body += _listed("Taxes, caps and settings", list(national_changes(old, new)))
    for before, after in changes:
        if before and after:
            body += _changed(before, after, new)
        elif after:
            body += _added(after, new)
        elif before and before.held.file not in faulty_files:
            body += _removed(before)
    return [f"## Changes to the catalogue since {escaped(revision)}", "", *(body or ["No changes."])]


def _listed(title: str, entries: list[str]) -> list[str]:
    return [f"### {title}", "", *(f"- {entry}" for entry in entries), ""] if entries else []


def _title(verb: str, item: Item) -> list[str]:
    held = item.held
    facts = [str(held.period)]
    if isinstance(held, PriceList):
        facts.append(_VERDICTS[held.verdict])
    elif held.amends:
        facts.append(f"amends {held.amends}")
    return [f"### {verb}: {escaped(item.label)}, {escaped(item.supplier.name)}", "", "; ".join(facts) + ".", ""]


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
    for market, sheet in item.sheets.items():
        earlier = predecessor(item, market)
        against = f"Old prices are from {escaped(earlier.label)}." if earlier else "Nothing earlier is held."
        yield from (f"**{market}** ({sheet.covers}). {against}", "")
        yield from _comparison(
            catalogue, item, market, earlier.sheets[market] if earlier else None, sheet, only_changed=False
        )


def _removed(item: Item) -> Iterator[str]:
    yield from _title("Removed", item)
    for market, sheet in item.sheets.items():
        rows = [(each.code, str(each.part), each.unit, _shown(each.old)) for each in price_changes(sheet, None)]
        yield from (f"**{market}**", "", *table(("Tariff", "Price", "Unit", "Old"), rows))


def _changed(old: Item, new: Item, catalogue: Catalogue) -> Iterator[str]:
    if old.held == new.held:
        return
    before, after = old.sheets, new.sheets
    by_market = {market: price_changes(before.get(market), after.get(market)) for market in after | before}
    repriced = {
        market: moved for market, prices in by_market.items() if (moved := [p for p in prices if p.old != p.new])
    }
    fields = list(changed_fields(old.held, new.held))
    if not repriced and not fields:
        return
    is_correction = any(price.old is not None for prices in repriced.values() for price in prices)
    yield from _title("Correction" if is_correction else "Changed", new)
    if is_correction:
        yield from (
            "> **This is a correction:** it edits prices that are already published. Check it against the source.",
            "",
        )
    if fields:
        yield from (*(f"- {field}" for field in fields), "")
    for market in repriced:
        yield from (f"**{market}**", "")
        yield from _comparison(catalogue, new, market, before.get(market), after.get(market), only_changed=True)


def _comparison(
    catalogue: Catalogue, item: Item, market: Market, old: Sheet | None, new: Sheet | None, *, only_changed: bool
) -> Iterator[str]:
    comparable = not (old and new) or old.covers == new.covers
    if old and new and not comparable:
        yield from (f"The old prices cover {old.covers} and the new ones {new.covers}, so no percentage is given.", "")

    def compared(before: Decimal | None, after: Decimal | None) -> tuple[str, str, str]:
        return _shown(before), _shown(after), _percentage(before, after) if comparable else "–"

    prices = [each for each in price_changes(old, new) if each.old != each.new or not only_changed]
    rows = [(each.code, str(each.part), each.unit, *compared(each.old, each.new)) for each in prices]
    yield from table(("Tariff", "Price", "Unit", "Old", "New", "Change"), rows)
    bills = []
    for profile in catalogue.reference.profiles_in(market):
        before, after = (
            yearly_bill(catalogue, item.supplier, market, sheet, profile, item.held.period.first) if sheet else None
            for sheet in (old, new)
        )
        if before is not None or after is not None:
            bills.append((f"{profile.name.en}, {plain(profile.kwh)} kWh", *compared(before, after)))
    if bills:
        yield from table(("Typical yearly bill, EUR with VAT", "Old", "New", "Change"), bills)


def _shown(amount: Decimal | None) -> str:
    return "–" if amount is None else plain(amount)


def _percentage(old: Decimal | None, new: Decimal | None) -> str:
    if old is None or new is None or (not old and new):
        return "–"
    return "0 %" if old == new else f"{round_half_up((Fraction(new) / Fraction(old) - 1) * 100, 1):+} %"
