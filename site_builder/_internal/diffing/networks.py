"""Changes to the networks and their tariffs, in Markdown."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from site_builder._internal.billing.network import AMPERE_UNIT
from site_builder._internal.diffing.network_bills import bill_tables
from site_builder._internal.diffing.other_changes import changed_fields
from site_builder._internal.diffing.tables import CORRECTION, compared, listed
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.money import FEE_UNIT, convert
from site_builder._internal.model.networks import Network, NetworkPrices, NetworkTariff
from site_builder._internal.model.terms import Unit
from site_builder._internal.writing.markdown_text import escaped, table

# Each tariff with the file that it stands in.
_Tariffs = Mapping[str, tuple[NetworkPrices, NetworkTariff]]


def network_changes(old: Catalogue, new: Catalogue, faulty_files: set[str]) -> Iterator[str]:
    before, after = ({n.slug: n for n in each.networks} for each in (old, new))
    slugs = [slug for slug, network in (before | after).items() if network.file not in faulty_files]
    yield from listed("Networks", filter(None, (_operator_change(before.get(s), after.get(s)) for s in slugs)))
    for slug in slugs:
        network = after.get(slug) or before[slug]._replace(prices=())
        earlier = before.get(slug) or network._replace(prices=())
        for prices in network.prices:
            if prices not in earlier.prices:
                yield from _added_or_changed(new, network, prices, earlier)
        for prices in earlier.prices:
            gone = _by_code(prices).keys() - _starting_with(prices, network).keys()
            if gone and prices.file not in faulty_files:
                yield from _title("Removed", network, prices)
                yield from _price_table({code: _by_code(prices)[code] for code in sorted(gone)}, {}, prices.unit)


def _operator_change(old: Network | None, new: Network | None) -> str | None:
    if old and new:
        fields = "; ".join(changed_fields(old, new))
        return f"Changed: {escaped(new.name)} ({new.slug}): {fields}" if fields else None
    network = new or old
    return network and f"{'Added' if new else 'Removed'}: {escaped(network.name)} ({network.slug})"


def _by_code(*files: NetworkPrices) -> _Tariffs:
    return {tariff.code: (prices, tariff) for prices in files for tariff in prices.tariffs}


def _starting_with(prices: NetworkPrices, network: Network) -> _Tariffs:
    """A tariff is known by its code and first day, so that renaming a file hides no correction."""
    return _by_code(*(each for each in network.prices if each.period.first == prices.period.first))


def _added_or_changed(catalogue: Catalogue, network: Network, prices: NetworkPrices, was: Network) -> Iterator[str]:
    new = _by_code(prices)
    published = _among(new, _by_code(*(each for each in was.prices if each.period.overlaps(prices.period))))
    edited = [code for code in published if _prices(*published[code], prices.unit) != _prices(*new[code], prices.unit)]
    shown = {code: new[code] for code in new if code in edited or code not in published}
    counterpart = next((held_in for held_in, _ in published.values()), None)
    fields = list(changed_fields(counterpart, prices)) if counterpart else []
    if not shown and not fields:
        return
    if edited:
        yield from (*_title("Correction", network, prices), CORRECTION, "")
    else:
        yield from _title("Changed" if counterpart else "Added", network, prices)
    if fields:
        yield from (*(f"- {field}" for field in fields), "")
    if shown:
        yield from _comparison(catalogue, network, prices, shown, published)


def _comparison(
    catalogue: Catalogue, network: Network, prices: NetworkPrices, shown: _Tariffs, published: _Tariffs
) -> Iterator[str]:
    """Each tariff against what was published for its days, or else against its last prices before them."""
    preceding = _by_code(*(each for each in network.prices if each.period.first < prices.period.first))
    old = _among(shown, {**preceding, **published})
    if periods := sorted({held_in.period for code, (held_in, _) in old.items() if code not in published}):
        yield from (f"Old prices are those from {', '.join(map(str, periods))}.", "")
    yield from _price_table(old, shown, prices.unit)
    yield from bill_tables(catalogue, network, list(old.values()), list(shown.values()))


def _among(codes: Iterable[str], tariffs: _Tariffs) -> _Tariffs:
    """Those with these codes, in the codes' order."""
    return {code: tariffs[code] for code in codes if code in tariffs}


def _title(verb: str, network: Network, prices: NetworkPrices) -> list[str]:
    facts = f"{prices.period}{'; second-hand' if prices.source.second_hand else ''}."
    return [f"### {verb}: network tariffs, {escaped(network.name)}", "", facts, ""]


def _prices(held_in: NetworkPrices, tariff: NetworkTariff, unit: Unit) -> dict[tuple[str, str, str], Decimal]:
    fees = (("monthly fee", FEE_UNIT, tariff.monthly_fee), ("fee by the ampere", AMPERE_UNIT, tariff.per_ampere))
    return {(tariff.code, name, per): fee for name, per, fee in fees if fee is not None} | {
        (tariff.code, f"{part} {band}".strip(), unit): convert(price, held_in.unit, unit)
        for part, bands in tariff.parts.items()
        for band, price in bands.items()
    }


def _price_table(old: _Tariffs, new: _Tariffs, unit: Unit) -> list[str]:
    before, after = ({k: v for each in side.values() for k, v in _prices(*each, unit).items()} for side in (old, new))
    rows = [(*key, *compared(before.get(key), after.get(key))) for key in after | before]
    return list(table(("Tariff", "Price", "Unit", "Old", "New", "Change"), rows))
