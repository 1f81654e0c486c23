"""What a reviewer reads first: how much changes, and what deserves a second look."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from site_builder._internal.base.findings import Finding
from site_builder._internal.diffing.changes import Change
from site_builder._internal.model.amendments import prices_by_part
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.networks import NetworkPrices
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.provenance import is_checked
from site_builder._internal.writing.markdown_text import escaped

_Held = Decision | PriceList | NetworkPrices
# The report's own headings are counted, so the summary cannot disagree with what follows it.
_HEADING = re.compile(r"### (?P<verb>Added|Correction|Changed|Removed): (?P<kind>decision|list|network tariffs)")
_VERBS = {"Added": "added", "Correction": "corrected", "Changed": "changed beside their prices", "Removed": "removed"}
_KINDS = {"decision": "Decisions", "list": "Price lists", "network tariffs": "Files of network tariffs"}
_MOST_CAUTIONS = 50


def counts_of(body: Sequence[str]) -> Iterator[str]:
    found = Counter(heading.groups() for line in body if (heading := _HEADING.match(line)))
    for kind, title in _KINDS.items():
        if counts := [f"{found[verb, kind]} {words}" for verb, words in _VERBS.items() if found[verb, kind]]:
            yield f"{title}: {', '.join(counts)}."


def provenance_of_added(old: Catalogue, new: Catalogue, changes: Sequence[Change]) -> Iterator[str]:
    added: list[_Held] = [after.held for before, after in changes if after and not before]
    added += [after for before, after in _paired_network_files(old, new) if before is None]
    if added:
        found = sum(bool(each.source and each.source.sha256) for each in added)
        checked = sum(is_checked(each.checked, each.corrections) for each in added)
        yield f"Of the {len(added)} added, {found} name their source's hash and {checked} a person's check."


def cautions(old: Catalogue, new: Catalogue, changes: Sequence[Change], warnings: Sequence[Finding]) -> list[str]:
    edits: list[tuple[_Held | None, _Held]] = [
        (before and before.held, after.held) for before, after in changes if after
    ]
    edits += _paired_network_files(old, new)
    found = [escaped(f"{each.path}:{each.place.line}: {each.message} ({each.rule.code})") for each in warnings]
    found += [caution for before, after in edits if before for caution in _unrecorded_edit(before, after)]
    found += _lost_addresses(old, new)
    if len(found) > _MOST_CAUTIONS:
        return [*found[:_MOST_CAUTIONS], f"And {len(found) - _MOST_CAUTIONS} more; see `cenostrop validate` and below."]
    return found


def _paired_network_files(old: Catalogue, new: Catalogue) -> Iterator[tuple[NetworkPrices | None, NetworkPrices]]:
    earlier = {prices.file: prices for network in old.networks for prices in network.prices}
    return ((earlier.get(prices.file), prices) for network in new.networks for prices in network.prices)


def _unrecorded_edit(old: _Held, new: _Held) -> Iterator[str]:
    if old == new:
        return
    before, after = _stated_prices(old), _stated_prices(new)
    if all(after.get(key) == price for key, price in before.items()) or len(new.corrections) > len(old.corrections):
        return
    yield f"{escaped(new.file)}: a published price changes, and no entry under `corrections` (format 3) tells visitors."
    if new.checked and new.checked == old.checked:
        yield f"{escaped(new.file)}: its `checked` is from before this change. Renew it or delete it."


def _stated_prices(held: _Held) -> dict[object, object]:
    """Only what the file itself states, without what an amendment lets stand."""
    if isinstance(held, NetworkPrices):
        return {each.code: (held.unit, each.monthly_fee, each.per_ampere, each.parts) for each in held.tariffs}
    if isinstance(held, PriceList):
        return dict(prices_by_part(held.tariffs, held.unit, "EUR/kWh").items())
    prices: dict[object, object] = {}
    for market in () if held.only_extends else held.markets:
        if partial := held.partial_for(market):
            prices |= {(market, each.code): (each.fields.get("monthly_fee"), each.energy) for each in partial.tariffs}
        elif whole := held.schedule_for(market):
            prices |= {
                (market, key): price for key, price in prices_by_part(whole.tariffs, whole.unit, "EUR/kWh").items()
            }
    return prices


def _lost_addresses(old: Catalogue, new: Catalogue) -> Iterator[str]:
    now = {supplier.ico: supplier for supplier in new.suppliers}
    for was in (supplier for supplier in old.suppliers if supplier.ico in now):
        supplier = now[was.ico]
        for slug in (was.slug, *was.former_slugs):
            if slug not in (supplier.slug, *supplier.former_slugs):
                yield f"{escaped(supplier.file)}: links to suppliers/{slug}/ will break. Add {slug} to `former_slugs`."
