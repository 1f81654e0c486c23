"""Puts each kind of file through a history of prices, in the order of its days."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath

from site_builder._internal.checking.catalogue.plausibility import Price, PriceHistory, prices_of_tariffs
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.money import FEE_UNIT
from site_builder._internal.model.networks import NETWORK_PARTS, NetworkPrices
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.values.models import period_of


def doubt_supplier(supplier: Supplier, documents: Mapping[str, Document]) -> None:
    """Lists and maximums share a history, so each is a yardstick for the other where they cover the same."""
    history = PriceHistory()
    files: list[Decision | PriceList] = [*supplier.decisions, *supplier.price_lists]
    for held in sorted(files, key=lambda each: each.period.first):
        document = documents[held.file]
        if isinstance(held, Decision):
            _doubt_decision(held, document, history)
        else:
            prices = prices_of_tariffs(document, (), ["energy"], held.unit)
            history.check(document, prices, held.period, [(held.market, held.covers)], PurePath(held.file).name)


def _doubt_decision(decision: Decision, document: Document, history: PriceHistory) -> None:
    for index, stated in enumerate(document.data.get("schedules", ())):
        markets = [Market(decision.commodity, group) for group in stated["customers"]]
        # A partial schedule may leave its unit and what it covers to the one that it amends.
        wholes = {market: whole for market in markets if (whole := decision.schedule_for(market))}
        if wholes:
            unit = stated.get("unit") or next(iter(wholes.values())).unit
            prices = prices_of_tariffs(document, ("schedules", index), ["energy"], unit)
            series = [(market, whole.covers) for market, whole in wholes.items()]
            history.check(document, prices, decision.period, series, decision.number)


def doubt_network(held: Sequence[NetworkPrices], documents: Mapping[str, Document]) -> None:
    history = PriceHistory()
    for each in held:
        prices = prices_of_tariffs(documents[each.file], (), NETWORK_PARTS, each.unit)
        history.check(documents[each.file], prices, each.period, [None], PurePath(each.file).name)


def doubt_dated_entries(document: Document, owners: Sequence[Where]) -> None:
    """Rates of one tax, or caps, from a sound file."""
    history = PriceHistory()
    for owner in sorted(owners, key=lambda owner: document.mapping(*owner)["valid_from"]):
        entry = document.mapping(*owner)
        unit = entry.get("unit", "EUR/MWh")
        units = {"percent": "%", "eur_per_mwh": unit, "energy": unit, "below_maximum": unit, "monthly_fee": FEE_UNIT}
        prices = [Price(entry[key], units[key], (*owner, key), key) for key in units if entry.get(key)]
        series = [(commodity, entry.get("customers")) for commodity in entry.get("commodities", [None])]
        history.check(document, prices, period_of(entry), series, str(entry["valid_from"]))
